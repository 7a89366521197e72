"""The arcs that a parse tried and took, read off its events, for drawings and the replay."""

from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from snopar.parsing.events import (
    AnyEvent,
    ArcRefused,
    ArcTaken,
    ArcTried,
    Call,
    Called,
    Failed,
    Record,
    Restarted,
    Returned,
    WordRead,
)
from snopar.parsing.outline import Arc, ArcId, Outline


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

    def __init__(self, first: AnyEvent) -> None:
        self.call, self.state, self.first = first.call, first.state, first
        self.verdict: ArcTaken | ArcRefused | None = None
        self.reads: list[AnyEvent] = []  # A WordRead or Called for each thing that it read.
        self.ways: list[Way] = []  # The arcs that were tried, one after another.
        self.taken: list[tuple[Way, AnyEvent]] = []  # Each with its read, or else the verdict.


def attempts_in(
    outline: Outline, events: Sequence[AnyEvent], whole: bool = True
) -> dict[AnyEvent, Attempt]:
    """The attempt that each event about an arc, a word or a call belongs to."""
    found: dict[AnyEvent, Attempt] = {}
    latest: dict[Call | None, Attempt] = {}
    failed = {event.call for event in events if isinstance(event, Failed)}
    for event in events:
        attempt = latest.get(event.call.caller if isinstance(event, Called) else event.call)
        if isinstance(event, ArcTried | ArcTaken | ArcRefused):
            is_open = attempt and not attempt.verdict and attempt.first.place == event.place
            if isinstance(event, ArcTried) or not (attempt and is_open):
                attempt = latest[event.call] = Attempt(event)
            attempt.verdict = None if isinstance(event, ArcTried) else event
            found[event] = attempt
        elif attempt and isinstance(event, WordRead | Called):
            found[event] = attempt
            attempt.reads += [event] * (isinstance(event, WordRead) or event.call not in failed)
    ways: dict[tuple[str, ArcId | None], Way] = {
        (network.name, ArcId(state.name, number)): Way(network.name, state.name, arc)
        for network, state in outline.states()
        for number, arc in enumerate(state.arcs)
    }
    for attempt in dict.fromkeys(found.values()):
        _add_ways(attempt, ways)
    return found


def _add_ways(attempt: Attempt, ways: Mapping[tuple[str, ArcId | None], Way]) -> None:
    last, network = attempt.verdict or attempt.first, attempt.call.network
    reads = {read.arc: read for read in attempt.reads}
    for index, arc in enumerate(attempt.verdict.value if attempt.verdict else ()):
        if way := ways.get((network, arc)):
            # Two alternatives of one rule may begin alike, and then the read names the first.
            read = reads.get(arc) or next(iter(attempt.reads[index:]), last)
            attempt.taken.append((way, last if way.arc.kind == "jump" else read))
    attempt.ways = [way for way, _ in attempt.taken if not way.arc.on_failure]
    tried = ways.get((network, last.arc if attempt.ways else attempt.first.arc))
    if tried and tried.arc.place == last.place and not isinstance(last, ArcTaken):
        attempt.ways.append(tried)
    if first := next(iter(attempt.ways), tried):
        attempt.state = first.state


def every_event(record: Record) -> list[AnyEvent]:
    """In order, with what the record leaves out but knows.

    That is the start of a second run with other senses, and the way to the outcome of a record that
    was cut short.
    """
    events: list[AnyEvent] = []
    for event in record.events:
        events += [*event.past, event] if isinstance(event, Restarted) else [event]
    return list(dict.fromkeys([*events, *(record.last.history() if record.last else ())]))


def lies_on(event: AnyEvent, history: Container[AnyEvent]) -> bool:
    """A history leaves out failures, though they were met on the way."""
    return event in history or (isinstance(event, ArcRefused) and event.previous in history)


def route_of(outline: Outline, record: Record) -> list[Move]:
    """The arcs on the way to an outcome, in order. One that led to a dead end was not taken."""
    history = record.last.history() if record.last else []
    # Without backtracking, a failed test can be part of the route.
    events = every_event(record) if outline.traits.takes_first_arc else history
    order, on_the_way = {event: index for index, event in enumerate(events)}, set(history)
    calls = {event.call for event in history}
    taken = [
        (order[event], way, event)
        for attempt in dict.fromkeys(attempts_in(outline, events).values())
        for way, event in attempt.taken
        if event.call in calls and lies_on(event, on_the_way)
    ]
    words = _words_read(history)
    taken.sort(key=lambda each: each[0])
    return [Move(way, words.get(event, "")) for _, way, event in taken]


def _words_read(history: Sequence[AnyEvent]) -> dict[AnyEvent, str]:
    """The words that each WordRead or Called covers, with a long middle left out."""
    words: list[str] = []
    found: dict[AnyEvent, str] = {}
    starts: dict[AnyEvent, int] = {}
    ends: dict[Call, int] = {}
    for event in history:
        if isinstance(event, WordRead):
            words.append(event.name)
            found[event] = event.name
        elif isinstance(event, Called):
            starts[event] = len(words)
        elif isinstance(event, Returned):
            ends[event.call] = len(words)
    for event, start in starts.items():
        end = ends.get(event.call, len(words))
        long = end - start > 4
        read = [*words[start : start + 2], "…", words[end - 1]] if long else words[start:end]
        found[event] = " ".join(read)
    return found
