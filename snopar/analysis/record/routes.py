"""Following a record through the outline, to learn which arcs it tried and took.

A place alone does not tell. Networks share states, one line can be several arcs, and a line that
only fills a register is an arc when it is fallen through to, but not when it follows a success.
"""

from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from snopar.lexicon.entries import Sense
from snopar.parsing.events import Call, Event, Kind, Record, Restarted
from snopar.parsing.outline import FAILS, OFF_THE_END, RETURNS, Arc, Outline, State
from snopar.text.diagnostics import Place
from snopar.text.words import fold

_ENDED = (RETURNS, FAILS, OFF_THE_END)
_VERDICTS = (Kind.TAKEN, Kind.REFUSED)


class Way(NamedTuple):
    """An arc, in the network and state where it is drawn."""

    network: str
    state: str
    arc: Arc


class Move(NamedTuple):
    """An arc on the way to an outcome, with the words that it or its call read."""

    way: Way
    words: str


class Attempt:
    """One try of one line of the grammar."""

    def __init__(self, first: Event) -> None:
        self.call, self.place, self.state = first.call, first.place, first.state
        self.verdict: Event | None = None
        self.reads: list[Event] = []  # A WORD or CALL for each thing that it read.
        self.ways: list[Way] = []  # The arcs that the line stands for, one after another.
        self.taken: list[tuple[Way, Event]] = []  # Each with its read, or else the verdict.


def attempts_in(outline: Outline, events: Sequence[Event], whole: bool) -> dict[Event, Attempt]:
    """The attempt of each TRY, TAKEN, REFUSED, WORD and CALL. `whole` if no event is left out."""
    found: dict[Event, Attempt] = {}
    latest: dict[Call, Attempt] = {}
    story: list[Attempt | Event] = []
    for event in events:
        kind = event.kind
        call = event.call.caller if kind is Kind.CALL else event.call
        attempt = latest.get(call) if call else None
        if kind is Kind.STATE:
            latest.pop(event.call, None)
            story.append(event)
        elif kind is Kind.TRY or kind in _VERDICTS:
            if kind is Kind.TRY or not attempt or attempt.verdict or attempt.place != event.place:
                attempt = latest[event.call] = Attempt(event)
                story.append(attempt)
            attempt.verdict = event if kind in _VERDICTS else None
            found[event] = attempt
        elif attempt and kind in (Kind.WORD, Kind.CALL):
            attempt.reads.append(event)
            found[event] = attempt
    failed = {event.call for event in events if event.kind is Kind.FAIL}
    follower = _Follower(outline, whole and outline.search == "descent", failed)
    for each in story:
        if isinstance(each, Attempt):
            follower.follow(each)
        else:
            follower.arrive(each.call, each.name)
    return found


class _Follower:
    """Descent does not name every state that it passes, so there we keep each call's place."""

    def __init__(self, outline: Outline, in_order: bool, failed: set[Call]) -> None:
        self.outline, self.in_order, self.failed = outline, in_order, failed
        self._networks: dict[str, tuple[str, dict[str, State], dict[Place, list[State]]]] = {}
        self._next: dict[Call, tuple[str, int]] = {}  # A state, and the index of its next arc.

    def _network(self, call: Call) -> tuple[str, dict[str, State], dict[Place, list[State]]]:
        if call.network not in self._networks:
            network, owners = self.outline.network(call.network), dict[Place, list[State]]()
            states = {state.name: state for state in network.states} if network else {}
            for state in states.values():
                for place in {arc.place for arc in state.arcs}:
                    owners.setdefault(place, []).append(state)
            self._networks[call.network] = network.name if network else "", states, owners
        return self._networks[call.network]

    def arrive(self, call: Call, state: str) -> None:
        self._next[call] = state, 0

    def _state_of(self, attempt: Attempt) -> State | None:
        _, states, owners = self._network(attempt.call)
        name, index = self._next.get(attempt.call, (attempt.state, 0))
        if self.in_order and name in states:
            attempt.state = name
            expected = states[name].arcs[index : index + 1]
            return states[name] if expected and expected[0].place == attempt.place else None
        found = [] if self.in_order and name in _ENDED else owners.get(attempt.place, [])
        return min(found, key=lambda state: state.name != attempt.state, default=None)

    def follow(self, attempt: Attempt) -> None:
        state, (network, states, _) = self._state_of(attempt), self._network(attempt.call)
        if state is None:
            return
        attempt.state, verdict = state.name, attempt.verdict
        runs = (
            _run_from(Way(network, state.name, arc), states, self.outline.search == "descent")
            for arc in state.arcs
            if arc.place == attempt.place and not arc.on_failure
        )
        ways = attempt.ways = max(runs, key=lambda run: _likeness(run, attempt), default=[])
        if verdict is None or not ways:
            return
        reads = [read for read in attempt.reads if not self._has_failed(read)]
        done = ways if verdict.kind is Kind.TAKEN else ways[: min(len(reads), len(ways) - 1)]
        for way in done:
            reading = reads and way.arc.kind != "jump"
            attempt.taken.append((way, reads.pop(0) if reading else verdict))
        if verdict.kind is Kind.REFUSED:
            self._give_up(attempt, network, states[ways[len(done)].state], verdict)
        else:
            self.arrive(attempt.call, ways[-1].arc.target)

    def _has_failed(self, read: Event) -> bool:
        return read.kind is Kind.CALL and read.call in self.failed

    def _give_up(self, attempt: Attempt, network: str, state: State, verdict: Event) -> None:
        index, arc = [pair for pair in enumerate(state.arcs) if pair[1].place == attempt.place][-1]
        self._next[attempt.call] = state.name, index + 1
        if arc.on_failure:
            attempt.taken.append((Way(network, state.name, arc), verdict))
            self.arrive(attempt.call, arc.target)


def _run_from(first: Way, states: dict[str, State], descent: bool) -> list[Way]:
    """An arc and those after it on the same line, when that line reads several things."""
    run = [first]
    while descent and len(run) <= len(states):
        state = states.get(run[-1].arc.target)
        if not (state and state.implied and state.arcs and state.arcs[0].place == first.arc.place):
            break
        run.append(Way(first.network, state.name, state.arcs[0]))
    return run


def _likeness(run: Iterable[Way], attempt: Attempt) -> int:
    arcs = (way.arc for way in run if way.arc.kind != "jump")
    return sum(_fit(arc, read) for arc, read in zip(arcs, attempt.reads, strict=False))


def _fit(arc: Arc, read: Event) -> int:
    label, sense = fold(arc.label), read.value
    if read.kind is Kind.CALL:
        return 3 * (arc.kind == "call" and label == fold(read.call.network))
    if arc.kind == "word":
        return 2 * (label == fold(read.name))
    if arc.kind == "class" and isinstance(sense, Sense):
        return 3 if label == sense.key else int(sense.feature(label) is not None)
    return 0


def every_event(record: Record) -> list[Event]:
    """In order, with what the record leaves out but knows.

    That is the start of a second run with other senses, and the way to the outcome of a record that
    was cut short.
    """
    events: list[Event] = []
    for event in record.events:
        events += [*event.past, event] if isinstance(event, Restarted) else [event]
    return list(dict.fromkeys([*events, *(record.last.history() if record.last else ())]))


def lies_on(event: Event, history: Container[Event]) -> bool:
    """A history leaves out failures, though they were met on the way."""
    return event in history or (event.kind is Kind.REFUSED and event.previous in history)


def route_of(outline: Outline, record: Record) -> list[Move]:
    """The arcs on the way to an outcome, in order. One that led to a dead end was not taken."""
    history = record.last.history() if record.last else []
    # In descent, an arc's failing can be the way on.
    events = every_event(record) if outline.search == "descent" else history
    order, on_the_way = {event: index for index, event in enumerate(events)}, set(history)
    calls = {event.call for event in history}
    taken = [
        (order[event], way, event)
        for attempt in dict.fromkeys(attempts_in(outline, events, record.complete).values())
        for way, event in attempt.taken
        if event.call in calls and lies_on(event, on_the_way)
    ]
    words = _words_read(history)
    taken.sort(key=lambda each: each[0])
    return [Move(way, words.get(event, "")) for _, way, event in taken]


def _words_read(history: Sequence[Event]) -> dict[Event, str]:
    """For each WORD its word, and for each CALL the words of that call, without a long middle."""
    words: list[str] = []
    found: dict[Event, str] = {}
    starts: dict[Event, int] = {}
    ends: dict[Call, int] = {}
    for event in history:
        if event.kind is Kind.WORD:
            words.append(event.name)
            found[event] = event.name
        elif event.kind is Kind.CALL:
            starts[event] = len(words)
        elif event.kind is Kind.RETURN:
            ends[event.call] = len(words)
    for event, start in starts.items():
        end = ends.get(event.call, len(words))
        long = end - start > 4
        read = [*words[start : start + 2], "…", words[end - 1]] if long else words[start:end]
        found[event] = " ".join(read)
    return found
