"""Deterministic descent: calls, limits and events for the notations that never backtrack."""

from abc import ABC, abstractmethod
from collections.abc import Hashable

from snopar.parsing.events import Call, Event, Kind
from snopar.parsing.job import Job
from snopar.text import faults, limits
from snopar.text.diagnostics import NOWHERE, Fault, Place

# Moves or nested calls without reading that are ordinary; after that we watch for a cycle.
IDLE_MOVES_BEFORE_LOOP_CHECK = 6
# A situation must come round this often, since a fingerprint leaves out lists that only grow.
_REPEATS = 3


class Frame(Call):
    """A running call, with what is needed to notice that it is getting nowhere."""

    __slots__ = ("entered_with", "idle", "idle_since", "least_left", "seen", "stalled", "visited")

    def __init__(self, network: str, caller: "Frame | None", left: int, label: str = "") -> None:
        self.network, self.caller, self.label = network, caller, label or network
        self.depth = caller.depth + 1 if caller else 0
        self.entered_with = self.least_left = left
        # How many calls in a row have begun with no less input than their caller did.
        self.stalled: int = caller.stalled + 1 if caller and left >= caller.entered_with else 0
        self.idle = 0
        # Set only once patience has run out.
        self.idle_since: int
        self.seen: dict[int, int]
        self.visited: list[str]


class Descent(ABC):
    """The part of a machine that SNOPAR and Winston and Horn's networks share."""

    frame: Frame

    def __init__(self, job: Job) -> None:
        self.job, self.recorder = job, job.recorder
        self.steps = 0
        self.state = job.start
        self.place: Place = NOWHERE
        self._top: Frame | None = None
        self._calls_seen: dict[int, int] = {}
        if self.recorder:
            self.recorder.every_state = []

    @abstractmethod
    def input_left(self) -> int:
        """A number that falls as words are read."""

    @abstractmethod
    def fingerprint(self) -> Hashable:
        """Everything, besides the state, that decides what the grammar will do next."""

    @abstractmethod
    def progress(self) -> tuple[int, object]:
        """For events: how many words are read, and the rest."""

    def emit(
        self, kind: Kind, name: str = "", value: object = "", level: Call | None = None
    ) -> None:
        if self.recorder:
            position, rest = self.progress()
            self.recorder.add(
                Event(kind, self.frame, self.state, self.place, position, rest, name, value, level)
            )

    def step(self, cost: int = 1) -> None:
        self.steps += cost
        if self.steps > self.job.max_steps:
            raise faults.too_many_steps(self.job.max_steps, self.place)

    def enter(self, network: str, left: int, label: str = "") -> Frame:
        """Begin a call, unless it is left recursion or too deep. To end it, restore `_top`."""
        frame = Frame(network, self._top, left, label)
        if frame.stalled >= IDLE_MOVES_BEFORE_LOOP_CHECK or frame.depth >= limits.CALL_DEPTH:
            self._watch_recursion(frame)
        self.frame = self._top = frame
        return frame

    def _watch_recursion(self, frame: Frame) -> None:
        too_deep = frame.depth >= limits.CALL_DEPTH
        if too_deep and frame.stalled < limits.CALL_DEPTH // 2:
            raise faults.too_deep(self.place)
        mark = hash((frame.network, self.fingerprint()))
        self._calls_seen[frame.depth] = mark
        nearby = range(
            frame.depth - min(frame.stalled - IDLE_MOVES_BEFORE_LOOP_CHECK, 60), frame.depth
        )
        if too_deep or sum(self._calls_seen[depth] == mark for depth in nearby) >= _REPEATS:
            fault = faults.left_recursion([call.network for call in frame.chain()], self.place)
            if too_deep:
                fault.message += f" It passed the limit of {limits.CALL_DEPTH:,} nested networks."
            raise fault

    def moved(self, state: str) -> None:
        """Note a move to a state, and stop a loop that reads no word."""
        frame, left = self.frame, self.input_left()
        if left < frame.least_left:
            frame.least_left, frame.idle = left, 0
            return
        frame.idle += 1
        if frame.idle < IDLE_MOVES_BEFORE_LOOP_CHECK:
            return
        if frame.idle == IDLE_MOVES_BEFORE_LOOP_CHECK:
            frame.idle_since, frame.seen, frame.visited = self.steps, {}, []
        frame.visited.append(state)
        mark = hash((state, self.fingerprint()))
        frame.seen[mark] = frame.seen.get(mark, 0) + 1
        idle_too_long = self.steps - frame.idle_since > limits.IDLE_STEPS
        if frame.seen[mark] >= _REPEATS or (
            idle_too_long and frame.visited.count(state) > _REPEATS
        ):
            raise faults.endless_loop(frame.visited, self.place)

    def loop_or(self, fault: Fault) -> Fault:
        """Blame a loop for using something up, if the running call is plainly in one."""
        if self.frame.idle > 100:
            return faults.endless_loop(self.frame.visited, self.place)
        return fault
