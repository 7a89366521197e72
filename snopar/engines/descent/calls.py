"""Recursive descent without backtracking: the call stack, limits, loop detection and events."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, TypeVar

from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.parsing.events import ArcRefused, ArcTaken, ArcTried, Call, Called, Event, WordRead
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.parsing.outline import ArcId, Traits
from snopar.text import faults, limits
from snopar.text.diagnostics import NOWHERE, Fault, Place

TRAITS = Traits(takes_first_arc=True, has_tests=True)

# Cycle detection begins after this many moves or nested calls that read no word.
IDLE_MOVES_BEFORE_LOOP_CHECK = 6
# A situation must come round this often, since a fingerprint leaves out lists that only grow.
_REPEATS = 3

_Value = TypeVar("_Value")
Body = Callable[[Any], "State"]  # Given the notation's machine.


class State:
    """`body` runs the state and returns the next. Entering it counts as `size` steps."""

    __slots__ = ("body", "name", "place", "remembered", "size")

    def __init__(
        self, name: str, body: Body, place: Place = NOWHERE, size: int = 1, remembered: bool = False
    ) -> None:
        self.name, self.body, self.place, self.size = name, body, place, size
        self.remembered = remembered  # Some BACK may return here.

    def compile_on_entry(self, compiled: Callable[[], Body]) -> None:
        """Lazy compilation, so that a parse pays only for the states that it reaches."""

        def first_run(machine: Any) -> State:
            self.body = compiled()
            return self.body(machine)

        self.body = first_run


class Frame(Call):
    """A running call, with the arc that it is trying and the counts that detect a loop."""

    __slots__ = (
        *("arc", "done", "tried_at", "way"),
        *("entered_with", "idle", "idle_since", "least_left", "seen", "stalled", "visited"),
    )

    def __init__(self, network: str, caller: "Frame | None", left: int, label: str = "") -> None:
        self.network, self.caller, self.label = network, caller, label or network
        self.depth = caller.depth + 1 if caller else 0
        self.entered_with = self.least_left = left
        # How many calls in a row have begun with no less input than their caller did.
        self.stalled: int = caller.stalled + 1 if caller and left >= caller.entered_with else 0
        self.idle = 0  # Moves since a word was last read.
        self.arc: ArcId | None = None
        # Set for a recorder: the arcs of the line being tried, and how many have been crossed.
        self.way: Sequence[ArcId]
        self.done: int
        self.tried_at: int
        # Set once loop detection has begun.
        self.idle_since: int
        self.seen: dict[int, int]
        self.visited: list[str]

    def cross(self) -> None:
        """Go on to the line's next arc, after reading a word or returning from a call."""
        if self.arc:
            self.done += 1
            if self.done < len(self.way):
                self.arc = self.way[self.done]


class Descent(ABC):
    """The part of a machine that SNOPAR and Winston and Horn's networks share."""

    frame: Frame
    had_choice = False  # Whether a word had several senses of a class that was wanted.
    senses: Mapping[Hashable, int] | None = None  # Those to take, if not in the first run.
    on_choice: Callable[[Hashable, int, Sense], None] | None = None

    def __init__(self, job: Job) -> None:
        self.job, self.recorder = job, job.recorder
        self.steps = 0
        self.next_check = min(job.max_steps, limits.STEPS_BETWEEN_REPORTS)
        self.state = job.start
        self.place: Place = NOWHERE
        self._top: Frame | None = None
        self._calls_seen: dict[int, int] = {}
        if self.recorder:
            self.recorder.every_state = []

    def attempt(self) -> Parse | None:
        """Run the grammar once."""
        try:
            return self.run()
        except Fault as fault:
            fault.place = fault.place if fault.place.file else self.place
            raise

    def lexicon_as_given(self) -> Lexicon:
        """The job's lexicon, without any entries that this run has made."""
        return self.job.lexicon

    def choose(self, word: Hashable, senses: Sequence[Sense]) -> int:
        """Which of several senses to take. `word` says where in the input, and in what class."""
        self.had_choice = True
        index = self.senses.get(word, 0) if self.senses else 0
        if self.on_choice:
            self.on_choice(word, index, senses[index])
        return index

    @abstractmethod
    def run(self) -> Parse | None: ...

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
        self,
        kind: type[Event[_Value]],
        name: str,
        value: _Value,
        level: Call | None = None,
        start: int | None = None,
    ) -> None:
        if self.recorder:
            frame, (at, rest) = self.frame, self.progress()
            arc = getattr(frame.caller, "arc", None) if kind is Called else frame.arc
            event = kind(frame, self.state, self.place, at, rest, name, value, level, arc, start)
            self.recorder.add(event)

    def try_line(self, text: str, way: Sequence[ArcId], arc: ArcId | None = None) -> None:
        """Begin a statement or rule. `way` is its arcs; one with none is an action of `arc`."""
        frame = self.frame
        frame.way, frame.done, frame.arc = way, 0, way[0] if way else arc
        frame.tried_at = self.progress()[0]
        self.emit(ArcTried, text, None)

    def end_line(self, text: str, succeeded: bool, crossed: Sequence[ArcId]) -> None:
        start = min(self.frame.tried_at, self.progress()[0])
        self.emit(ArcTaken if succeeded else ArcRefused, text, crossed, start=start)

    def word_read(self, word: str, sense: Sense | None, start: int) -> None:
        self.emit(WordRead, word, sense, start=start)
        self.frame.cross()

    def step(self, cost: int = 1) -> None:
        self.steps += cost
        if self.steps > self.next_check:
            self.check_steps()

    def check_steps(self) -> None:
        job, interval = self.job, limits.STEPS_BETWEEN_REPORTS
        if self.steps > job.max_steps:
            raise faults.too_many_steps(job.max_steps, self.place)
        if job.on_progress and self.steps > self.next_check:
            job.on_progress(self.steps)
        self.next_check = min(job.max_steps, (self.steps // interval + 1) * interval)

    def enter(self, network: str, left: int, label: str = "") -> Frame:
        """Begin a call, unless it is left recursion or too deep. To end it, restore `_top`."""
        frame = Frame(network, self._top, left, label)
        if frame.stalled >= IDLE_MOVES_BEFORE_LOOP_CHECK or frame.depth >= limits.CALL_DEPTH:
            self._watch_recursion(frame)
        self.frame = self._top = frame
        return frame

    def _watch_recursion(self, frame: Frame) -> None:
        too_deep = frame.depth >= limits.CALL_DEPTH
        if too_deep:
            stalled = [call.network for call in frame.chain()[-frame.stalled - 1 : -1]]
            if frame.stalled < limits.CALL_DEPTH // 2 or frame.network not in stalled:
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
