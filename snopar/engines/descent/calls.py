"""Deterministic descent: calls, limits and events for the notations that never backtrack."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import count
from typing import Any

from snopar.engines.descent.sense_search import SenseSearch, Situation
from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.parsing.events import Call, Event, Kind
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.text import faults, limits
from snopar.text.diagnostics import NOWHERE, Fault, Place

# Moves or nested calls without reading that are ordinary; after that we watch for a cycle.
IDLE_MOVES_BEFORE_LOOP_CHECK = 6
# A situation must come round this often, since a fingerprint leaves out lists that only grow.
_FEW_WORDS = 12
_REPEATS = 3
# Compiling a state costs about as much as interpreting it this many times.
RUNS_BEFORE_COMPILING = 20
# Following where values come from is slow, so such a step counts for more towards the limit.
_FOLLOWED_STEP = 10

Body = Callable[[Any], "State"]  # Given the notation's machine.


class State:
    """`body` runs the state and returns the next. Entering it counts as `size` steps."""

    __slots__ = ("body", "name", "place", "remembered", "size")

    def __init__(
        self, name: str, body: Body, place: Place = NOWHERE, size: int = 1, remembered: bool = False
    ) -> None:
        self.name, self.body, self.place, self.size = name, body, place, size
        self.remembered = remembered  # Some BACK may return here.

    def compile_when_hot(self, compiled: Callable[[], Body]) -> None:
        interpreted, runs = self.body, count(1)

        def counting(machine: Any) -> State:
            if next(runs) == RUNS_BEFORE_COMPILING:
                try:
                    self.body = compiled()
                except (SyntaxError, RecursionError, MemoryError):
                    self.body = interpreted  # It nests more deeply than Python allows.
            return interpreted(machine)

        self.body = counting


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


def _in_one_block(run: Callable[[], Parse | None]) -> Parse | None:
    """CPython keeps frames in small blocks, and a search at the edge of one gets and frees it for
    every call. This function's frame is so large that its block has room for the whole search.
    """
    return run()


_in_one_block.__code__ = _in_one_block.__code__.replace(co_stacksize=2**16)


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
            return _in_one_block(self.run) if len(self.job.words) > _FEW_WORDS else self.run()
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
        self, kind: Kind, name: str = "", value: object = "", level: Call | None = None
    ) -> None:
        if self.recorder:
            position, rest = self.progress()
            self.recorder.add(
                Event(kind, self.frame, self.state, self.place, position, rest, name, value, level)
            )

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

    def attend(self, state: State) -> State:
        """Called on entering a state once the steps pass `next_check`. Returns what to run."""
        self.check_steps()
        return state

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


class Follower(Descent):
    """A machine that tells a search which values its tests depend on. It attends every state."""

    def follow(self, search: SenseSearch) -> None:
        self.search, self.senses, self.next_check = search, {}, -1
        self.least_left = self.input_left()  # How far it got.
        self.changed: dict[str, None] = {}  # The words that it took in a later sense.
        self.chosen = -1  # The serial number of the latest choice.
        self._steps_checked: int | None = None

    @abstractmethod
    def situation(self) -> Situation: ...

    def choose(self, word: Hashable, senses: Sequence[Sense]) -> int:
        def look() -> Situation:
            shape, cells = self.situation()
            self.step(len(cells) // 10)
            return Situation((word, shape), cells)

        index, self.chosen = self.search.choose(word, len(senses), look)
        if index:
            self.changed[senses[index].word] = None
        return index

    def check_steps(self) -> None:
        before = self._steps_checked or self.steps
        self.steps = self._steps_checked = before + (self.steps - before) * _FOLLOWED_STEP
        interval = limits.STEPS_BETWEEN_REPORTS
        self.next_check = (before // interval + 1) * interval - 1
        super().check_steps()
        self.next_check = -1
