"""The typed events of a parse. The trace, stacks, explanations and stepper all read them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from snopar.lexicon.entries import Sense
from snopar.parsing.outline import ArcId
from snopar.text import limits
from snopar.text.diagnostics import NOWHERE, Place

# A value of the grammar's own language. `structures.show` turns it into text.
Datum = object
_Value = TypeVar("_Value", covariant=True)
_Event = TypeVar("_Event", bound="Event[Any]")

_MISSES_KEPT = 5_000
_LONG = (10_000, limits.EVENTS_KEPT)


class Blocked(NamedTuple):
    """The index of the word that a test was about, and each part of the test with its value."""

    word_index: int
    values: tuple[tuple[str, object], ...]
    rank: int = 1  # Higher if it came nearer to passing; 0 for a mere choice between ways.
    lacking: tuple[str, ...] = ()  # Features that were asked for by name, and are not there.


# A test, or one conjunct of it: the `place` and `name` of the TestFailed events that it causes.
Condition = tuple[Place, str]


class Unread:
    """The words from a position on, joined only when someone looks."""

    __slots__ = ("position", "words")

    def __init__(self, words: Sequence[str], position: int) -> None:
        self.words, self.position = words, position

    def __str__(self) -> str:
        return " ".join(self.words[self.position :])


class Call:
    """One call of a network. `label` is how it is shown, if not by the network's name."""

    __slots__ = ("caller", "depth", "label", "network", "start")

    def __init__(self, network: str, caller: "Call | None", label: str = "") -> None:
        self.network, self.caller, self.label = network, caller, label or network
        self.depth: int = caller.depth + 1 if caller else 0
        self.start = 0  # How many words had been read when it began.

    @property
    def returns_to(self) -> str:
        """The state that the caller will go on from, in notations whose trace shows it."""
        return ""

    def rule_at(self, state: str) -> str:
        """For a grammar of rules: the rule as written, with a dot where this state is in it."""
        return ""

    def chain(self) -> list["Call"]:
        """The calls that are running, outermost first."""
        calls: list[Call] = []
        call: Call | None = self
        while call:
            calls.append(call)
            call = call.caller
        return calls[::-1]


class Event(Generic[_Value]):
    """One thing that happened. Each subclass says what its `name` and `value` are.

    `arc` is the outline's arc that was being tried, in the network of `call`. The event is about
    the words from `start` up to `position`, and `rest` is the input that is still unread.
    `previous` is the last lasting event of the same attempt, so attempts share their past, and
    whatever backtracking undid is not on the way back.
    """

    __slots__ = (
        *("call", "state", "place", "position", "rest"),
        *("name", "value", "level", "arc", "start", "previous"),
    )
    lasts: ClassVar[bool] = False  # Whether it stays in the history of its attempt.

    def __init__(
        self,
        call: Call,
        state: str,
        place: Place,
        position: int,
        rest: Datum,
        name: str,
        value: _Value,
        level: Call | None = None,
        arc: ArcId | None = None,
        start: int | None = None,
    ) -> None:
        self.call, self.state, self.place, self.arc = call, state, place, arc
        self.position, self.rest = position, rest
        self.name, self.value, self.level = name, value, level or call
        self.start = position if start is None else start
        self.previous: Event[Any] | None = None

    @property
    def span(self) -> tuple[int, int]:
        return self.start, self.position

    @property
    def where(self) -> str:
        """Such as `state NP/1`, or for someone who wrote rules, `the rule NP -> Det • N`."""
        rule = self.call.rule_at(self.state)
        return f"the rule {rule}" if rule else f"state {self.state}"

    def history(self) -> list["Event[Any]"]:
        """The events that led here and were not undone, oldest first, ending with this one."""
        events: list[Event[Any]] = []
        event: Event[Any] | None = self
        while event:
            events.append(event)
            event = event.previous
        return events[::-1]


AnyEvent = Event[object]


class Called(Event[None]):
    """A network began. `call` is the new call, and `arc` is in the network of its caller."""

    __slots__ = ()
    lasts = True


class Returned(Event[Datum]):
    """The call returned `value`, which goes on SAVEQ. The span is all that it read."""

    __slots__ = ()
    lasts = True


class Failed(Event[Datum]):
    """The call failed, with `value` as the build structure."""

    __slots__ = ()


class StateEntered(Event[Datum]):
    """State `name` was entered and goes on PATH. `value` is the build structure."""

    __slots__ = ()
    lasts = True


class WordRead(Event[Sense | None]):
    """The word `name` was read in the sense `value`, and goes on SAVEW."""

    __slots__ = ()
    lasts = True


class RegisterSet(Event[Datum]):
    """Register `name` of the call `level` got `value`."""

    __slots__ = ()
    lasts = True


class RegisterPopped(Event[Datum]):
    """`value` was popped off register `name` of the call `level`."""

    __slots__ = ()
    lasts = True


class VariableSet(Event[Mapping[str, Datum]]):
    """Variable `name` changed. `value` maps every variable to its value."""

    __slots__ = ()


class Held(Event[Datum]):
    """`value` was put on hold, as class `name`."""

    __slots__ = ()
    lasts = True


class Unheld(Event[Datum]):
    """`value`, of class `name`, was taken off hold."""

    __slots__ = ()
    lasts = True


class Attached(Event[Datum]):
    """Node `name` now has the children `value`."""

    __slots__ = ()
    lasts = True


class ArcTried(Event[None]):
    """The arc or statement written `name` is about to be tried."""

    __slots__ = ()


class ArcTaken(Event[Sequence[ArcId]]):
    """It succeeded. `value` is the arcs crossed: one statement can stand for several."""

    __slots__ = ()
    lasts = True


class ArcRefused(Event[Sequence[ArcId]]):
    """It failed. `value` is any arcs crossed all the same, such as its branch on failure."""

    __slots__ = ()


class Miss(Event[_Value]):
    """A reason why the parse could not go on at `position`."""

    __slots__ = ()


class ClassMissing(Miss[None]):
    """The next word does not have the class `name`."""

    __slots__ = ()


class WordMissing(Miss[None]):
    """The next word is not the word `name`."""

    __slots__ = ()


class TestFailed(Miss[Blocked]):
    """The test written `name` was false."""

    __slots__ = ()
    __test__ = False  # So that pytest does not collect it.


class WordsLeftOver(Miss[None]):
    """The start network was ready to return, with words unread."""

    __slots__ = ()


class Backtracked(Event[str]):
    """The search went back to state `name` to try another way. `value` may say which."""

    __slots__ = ()


class Restarted(Backtracked):
    """Another run, with other senses, takes over. `past` is what it did before this point."""

    __slots__ = ("past",)
    past: Sequence[AnyEvent]


class Printed(Event[str]):
    """The grammar printed `value`."""

    __slots__ = ()


class TraceSwitched(Event[bool]):
    """The grammar turned the trace on or off."""

    __slots__ = ()


def rank_of(miss: AnyEvent) -> float:
    """How telling a miss is: a test that nearly passed says more than a word that did not fit."""
    return miss.value.rank if isinstance(miss.value, Blocked) else 0.5


class Record(NamedTuple):
    """What happened up to one outcome."""

    events: Sequence[AnyEvent]  # Everything in order, dead ends too, up to `limits.EVENTS_KEPT`.
    last: AnyEvent | None  # The end of the attempt that is the outcome.
    path: Sequence[AnyEvent]  # The states that PATH holds.
    misses: Sequence[AnyEvent]  # The misses that were furthest into the sentence.
    complete: bool
    blocked: Sequence[AnyEvent] = ()  # Each condition's first failure at each position.

    def history(self, *kinds: type[_Event]) -> Iterator[_Event]:
        """The events of these kinds on the way to the outcome."""
        return (e for e in (self.last.history() if self.last else ()) if isinstance(e, kinds))

    @property
    def place(self) -> Place:
        return self.last.place if self.last else NOWHERE


class Recorder:
    """Collects events. An engine undoes things by setting `tip` back to an earlier value.

    A `summary` wants only the way to each parse, the furthest misses and each condition that
    failed, so an engine may pass over any work that would tell it the same again. With
    `furthest_only` it wants less still: the furthest misses, and any words left over, or with
    `left_over_only` just the latter. With `arcs_only` it wants just the place and position of
    each arc taken on the way to a parse.
    """

    def __init__(
        self,
        listener: Callable[[AnyEvent], None] | None = None,
        summary: bool = False,
        furthest_only: bool = False,
        arcs_only: bool = False,
        left_over_only: bool = False,
    ) -> None:
        self.listener, self.summary, self.arcs_only = listener, summary, arcs_only
        self.furthest_only, self.left_over_only = furthest_only or left_over_only, left_over_only
        # Past this many states, a summary will do in place of plain search.
        self.most_states = limits.STATES_RECORDED
        self.on_long_record: Callable[[], None] | None = None
        self._before_summary: tuple[AnyEvent, ...] | None = None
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
        self.events: list[AnyEvent] = []
        self.tip: AnyEvent | None = None
        # An engine that never undoes PATH sets this to a list, and we fill it.
        self.every_state: list[AnyEvent] | None = None
        self._misses: list[AnyEvent] = []
        self.reach = -1  # The position of the furthest miss.
        self._blocked: dict[tuple[Place, str, int], AnyEvent] = {}
        self._complete = True

    def add(self, event: AnyEvent) -> None:
        event.previous = self.tip
        if event.lasts:
            self.tip, kind = event, type(event)
            if kind is StateEntered and self.every_state is not None:
                self.every_state.append(event)
            elif kind is Called:
                event.call.start = event.position
            elif kind is Returned:
                event.start = event.call.start
        elif isinstance(event, Miss):
            self._note_miss(event)
        if len(self.events) < limits.EVENTS_KEPT:
            self.events.append(event)
            if len(self.events) in _LONG and self.on_long_record:
                self.on_long_record()
        else:
            self._complete = False
        if self.listener and self._before_summary is None:
            self.listener(event)

    def keep_blocked(self, events: Sequence[AnyEvent]) -> None:
        """Count these among the failed conditions, though their attempts are not on record."""
        for event in events:
            self._blocked.setdefault((event.place, event.name, event.position), event)

    def _note_miss(self, event: AnyEvent) -> None:
        if isinstance(event, TestFailed):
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

    def _ending_at(self, last: AnyEvent | None) -> Record:
        path = self.every_state
        if path is None:
            path = [e for e in last.history() if isinstance(e, StateEntered)] if last else []
        misses, blocked = tuple(self._misses), tuple(self._blocked.values())
        events = self._before_summary or tuple(self.events)
        complete = self._complete and not self._before_summary
        return Record(events, last, tuple(path), misses, complete, blocked)
