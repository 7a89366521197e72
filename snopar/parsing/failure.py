"""Where a parse that failed came nearest to going on."""

from collections.abc import Sequence
from typing import NamedTuple

from snopar.parsing.events import (
    AnyEvent,
    Blocked,
    ClassMissing,
    Record,
    TestFailed,
    WordMissing,
    WordsLeftOver,
    rank_of,
)
from snopar.text.diagnostics import Place
from snopar.text.structures import show
from snopar.text.words import fold


class Failure(NamedTuple):
    position: int  # The index of the furthest word; the number of words if it wanted more.
    word: str | None
    classes: tuple[str, ...]  # What the grammar would have taken there.
    words: tuple[str, ...]
    state: str
    place: Place
    blocked: tuple[AnyEvent, ...]  # The tests that closed the way.
    left_over: str  # The words that were unread when the start network was ready to return.
    piece: str  # What was next in the input, if the grammar had cut the word into pieces.
    where: str  # The state or rule, in words.

    @property
    def expected(self) -> list[str]:
        return list(dict.fromkeys([*self.classes, *self.words]))


def word_index(miss: AnyEvent) -> int:
    """The word that a miss is about. A test may be about the word just read."""
    return miss.value.word_index if isinstance(miss.value, Blocked) else miss.position


def find_failure(record: Record, words: Sequence[str], start: str) -> Failure:
    misses = record.misses
    wanted = [miss for miss in misses if isinstance(miss, ClassMissing | WordMissing)]
    tests = {m.place: m for m in reversed(misses) if isinstance(m, TestFailed)}
    blocked = sorted(tests.values(), key=rank_of)[::-1]
    blocked = [miss for miss in blocked if rank_of(miss) or not wanted]
    chief = next(iter(blocked or wanted[-1:] or misses), record.last)
    position = max(map(word_index, misses), default=chief.position if chief else 0)
    early = [event for event in (*record.events, *misses) if isinstance(event, WordsLeftOver)]
    return Failure(
        position,
        words[position] if position < len(words) else None,
        _names(wanted, ClassMissing),
        _names(wanted, WordMissing),
        chief.state if chief else start,
        chief.place if chief else record.place,
        tuple(blocked),
        show(max(early, key=lambda event: event.position).rest) if early else "",
        piece_at(wanted[-1], words) if wanted else "",
        chief.where if chief else f"state {start}",
    )


def piece_at(miss: AnyEvent, words: Sequence[str]) -> str:
    first = miss.rest.strip().partition(" ")[0] if isinstance(miss.rest, str) else ""
    return "" if fold(first) in map(fold, words[miss.position : miss.position + 1]) else first


def _names(misses: Sequence[AnyEvent], kind: type[AnyEvent]) -> tuple[str, ...]:
    names: dict[str, str] = {}
    for miss in misses:
        if isinstance(miss, kind):
            names.setdefault(fold(miss.name), miss.name)
    return tuple(names.values())
