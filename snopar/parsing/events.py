"""The record of a parse. The trace, stacks, explanations and stepper all read it."""

from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from snopar.text import limits
from snopar.text.diagnostics import NOWHERE, Place


class Kind(Enum):
    """What happened, and what an event's `name` and `value` then hold."""

    CALL = auto()  # A network began; the event's `call` is the new one.
    STATE = auto()  # Entered state `name`, with `value` as the build structure. Goes on PATH.
    WORD = auto()  # Read the word `name`; `value` is its Sense, or None. Goes on SAVEW.
    SET = auto()  # Register `name` of the call `level` got `value`.
    UNSET = auto()  # The top `value` was popped off that register.
    ASSIGN = auto()  # Variable `name` changed; `value` maps every variable to its value.
    HOLD = auto()  # Put `value` on hold as class `name`.
    UNHOLD = auto()  # Took `value`, of class `name`, off hold.
    ATTACH = auto()  # Node `name` now has the children `value`.
    RETURN = auto()  # The call returned `value`. Goes on SAVEQ.
    FAIL = auto()  # The call failed.
    TRY = auto()  # About to try the arc or statement at `place`; `name` is its text.
    TAKEN = auto()  # That arc or statement succeeded.
    REFUSED = auto()  # That arc or statement failed.
    NO_CLASS = auto()  # The word at `position` does not have the class `name`.
    NO_WORD = auto()  # The word at `position` is not the word `name`.
    BLOCKED = auto()  # The test written `name` closed the way; `value` is a `Blocked`.
    LEFT_OVER = auto()  # The start network was ready to return with words unread.
    BACKTRACK = auto()  # Went back to state `name` to try another way; `value` may say which.
    OUTPUT = auto()  # The grammar printed `value`.
    TRACE = auto()  # The grammar turned the trace on or off, as `value` says.

    __hash__ = object.__hash__  # Enum's own is written in Python, and every event is hashed.


_LASTING = frozenset(
    {Kind.CALL, Kind.STATE, Kind.WORD, Kind.SET, Kind.HOLD, Kind.UNHOLD, Kind.ATTACH, Kind.RETURN}
    | {Kind.UNSET, Kind.TAKEN}
)
MISSES = frozenset({Kind.NO_CLASS, Kind.NO_WORD, Kind.BLOCKED, Kind.LEFT_OVER})
_MISSES_KEPT = 5_000
_LONG = (10_000, limits.EVENTS_KEPT)


class Blocked(NamedTuple):
    """The index of the word that a test was about, and each part of the test with its value."""

    word_index: int
    values: tuple[tuple[str, object], ...]
    rank: int = 1  # Higher if it came nearer to passing; 0 for a mere choice between ways.
    lacking: tuple[str, ...] = ()  # Features that were asked for by name, and are not there.


# A test, or one conjunct of it: the `place` and `name` of the BLOCKED events that it causes.
Condition = tuple[Place, str]


class Unread:
    """The words from a position on, joined only when someone looks."""

    __slots__ = ("position", "words")

    def __init__(self, words: Sequence[str], position: int) -> None:
        self.words, self.position = words, position

    def __str__(self) -> str:
        return " ".join(self.words[self.position :])


class Call:
    """One run of a network: a level. `label` is how it is shown, if not by the network's name."""

    __slots__ = ("caller", "depth", "label", "network")

    def __init__(self, network: str, caller: "Call | None", label: str = "") -> None:
        self.network, self.caller, self.label = network, caller, label or network
        self.depth: int = caller.depth + 1 if caller else 0

    @property
    def returns_to(self) -> str:
        """The state that the caller will go on from, in notations whose trace shows it."""
        return ""

    def chain(self) -> list["Call"]:
        """The calls that are running, outermost first."""
        calls: list[Call] = []
        call: Call | None = self
        while call:
            calls.append(call)
            call = call.caller
        return calls[::-1]


class Event:
    """One thing that happened. `structures.show` turns `rest` and `value` into text.

    `previous` is the last lasting event of the same attempt, so attempts share their past
    and whatever was undone is simply not on the way back.
    """

    __slots__ = (
        *("kind", "call", "state", "place", "position", "rest"),
        *("name", "value", "level", "previous"),
    )

    def __init__(
        self,
        kind: Kind,
        call: Call,
        state: str,
        place: Place,
        position: int,
        rest: object,
        name: str = "",
        value: object = "",
        level: Call | None = None,
    ) -> None:
        self.kind, self.call, self.state, self.place = kind, call, state, place
        self.position, self.rest = position, rest  # How many words are read; what is not.
        self.name, self.value, self.level = name, value, level or call
        self.previous: Event | None = None

    def history(self) -> list["Event"]:
        """The events that led here and were not undone, oldest first, ending with this one."""
        events: list[Event] = []
        event: Event | None = self
        while event:
            events.append(event)
            event = event.previous
        return events[::-1]


def rank_of(miss: Event) -> float:
    """How telling a miss is: a test that nearly passed says more than a word that did not fit."""
    return miss.value.rank if isinstance(miss.value, Blocked) else 0.5


class Record(NamedTuple):
    """What happened up to one outcome."""

    events: Sequence[Event]  # Everything in order, dead ends too, up to `limits.EVENTS_KEPT`.
    last: Event | None  # The end of the attempt that is the outcome.
    path: Sequence[Event]  # The STATE events that PATH holds.
    misses: Sequence[Event]  # The misses that were furthest into the sentence.
    complete: bool
    blocked: Sequence[Event] = ()  # Each condition's first failure at each position.

    def history(self, *kinds: Kind) -> Iterator[Event]:
        """The events of these kinds on the way to the outcome."""
        return (
            event for event in (self.last.history() if self.last else ()) if event.kind in kinds
        )

    @property
    def place(self) -> Place:
        return self.last.place if self.last else NOWHERE


class Recorder:
    """Collects events. An engine undoes things by setting `tip` back to an earlier value.

    A `summary` wants only the way to each parse, the furthest misses and each condition that
    failed, so an engine may pass over any work that would tell it the same again. With
    `furthest_only` it wants less still: the furthest misses, and any words left over.
    """

    def __init__(
        self,
        listener: Callable[[Event], None] | None = None,
        summary: bool = False,
        furthest_only: bool = False,
    ) -> None:
        self.listener, self.summary, self.furthest_only = listener, summary, furthest_only
        # Past this many states, a summary will do in place of plain search.
        self.most_states = limits.STATES_RECORDED
        self.on_long_record: Callable[[], None] | None = None
        self._before_summary: tuple[Event, ...] | None = None
        self.restart()

    @property
    def is_full(self) -> bool:
        return len(self.events) >= limits.EVENTS_KEPT

    def turn_to_summary(self) -> None:
        """Keep the events so far as all that there is to show, and tell the listener no more."""
        self._before_summary, self.summary, self.on_long_record = tuple(self.events), True, None
        self.restart()

    def restart(self) -> None:
        """Begin a new record, for an engine that tells each parse from its start."""
        self.events: list[Event] = []
        self.tip: Event | None = None
        # An engine that never undoes PATH sets this to a list, and we fill it.
        self.every_state: list[Event] | None = None
        self._misses: list[Event] = []
        self.reach = -1  # The position of the furthest miss.
        self._blocked: dict[tuple[Place, str, int], Event] = {}
        self._complete = True

    def add(self, event: Event) -> None:
        event.previous = self.tip
        kind = event.kind
        if kind in _LASTING:
            self.tip = event
            if kind is Kind.STATE and self.every_state is not None:
                self.every_state.append(event)
        elif kind in MISSES:
            self._note_miss(event)
        if len(self.events) < limits.EVENTS_KEPT:
            self.events.append(event)
            if len(self.events) in _LONG and self.on_long_record:
                self.on_long_record()
        else:
            self._complete = False
        if self.listener and self._before_summary is None:
            self.listener(event)

    def keep_blocked(self, events: Sequence[Event]) -> None:
        """Count these among the failed conditions, though their attempts are not on record."""
        for event in events:
            self._blocked.setdefault((event.place, event.name, event.position), event)

    def _note_miss(self, event: Event) -> None:
        if event.kind is Kind.BLOCKED:
            self._blocked.setdefault((event.place, event.name, event.position), event)
        if event.position > self.reach:
            self.reach, self._misses = event.position, [event]
        elif event.position == self.reach and len(self._misses) < _MISSES_KEPT:
            self._misses.append(event)

    def record(self) -> Record:
        """The record of the attempt now under way."""
        return self._ending_at(self.tip)

    def record_of_failure(self) -> Record:
        """The record of the attempt that read furthest, or of the only one there was."""
        if self.every_state is not None or not self._misses:
            return self.record()
        return self._ending_at(max(self._misses, key=rank_of))

    def _ending_at(self, last: Event | None) -> Record:
        path = self.every_state
        if path is None:
            path = [event for event in last.history() if event.kind is Kind.STATE] if last else []
        misses, blocked = tuple(self._misses), tuple(self._blocked.values())
        events = self._before_summary or tuple(self.events)
        complete = self._complete and not self._before_summary
        return Record(events, last, tuple(path), misses, complete, blocked)
