"""SNOBOL4 patterns, matched by backtracking with generators. Matching ignores case."""

import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import repeat
from typing import NamedTuple

from snopar.text import limits
from snopar.text.diagnostics import Fault
from snopar.text.words import fold

Assign = Callable[[str], object]
Captures = tuple[tuple[Assign, str], ...]
# Each way that a pattern matches: where it ends, and what it has captured.
Ways = Iterator[tuple[int, Captures]]


def fold_letters(text: str) -> str:
    """Fold text without changing its length, so that positions still agree."""
    if text.isascii():
        return text.lower()
    composed = unicodedata.normalize("NFC", text)
    return "".join(folded if len(folded := fold(each)) == 1 else each for each in composed)


class Subject(NamedTuple):
    text: str
    folded: str
    step: Callable[[], None]
    # Unless `$` shows each try, matching is memoised: no position is tried twice.
    every_way: bool


class Pattern(NamedTuple):
    ways: Callable[[Subject, int], Ways]
    depth: int = 1
    anchored: bool = False  # It can match only at the start, so nowhere else is tried.
    key: int = 0  # Equal for patterns that were built alike.
    assigns_at_once: bool = False


Value = str | Pattern


def simple(ends: Callable[[str, int], Iterable[int]]) -> Pattern:
    """A pattern from a function of the folded subject and a position to where it can end."""
    return Pattern(
        lambda subject, at: ((end, ()) for end in ends(subject.folded, at)), key=id(ends)
    )


def as_pattern(value: Value) -> Pattern:
    if isinstance(value, Pattern):
        return value
    wanted = fold_letters(value)

    def ways(subject: Subject, at: int) -> Ways:
        return iter([(at + len(wanted), ())] if subject.folded.startswith(wanted, at) else ())

    return Pattern(ways, key=hash(value))


def _built_on(
    parts: Sequence[Pattern],
    ways: Callable[[Subject, int], Ways],
    how: Hashable,
    anchored: bool = False,
) -> Pattern:
    depth = 1 + max(part.depth for part in parts)
    if depth > limits.BRACKET_DEPTH:
        raise Fault(
            f"A pattern is nested past the limit of {limits.BRACKET_DEPTH}.",
            "Look for a loop that keeps adding to it.",
        )
    key = hash((how, *[part.key for part in parts]))
    return Pattern(ways, depth, anchored, key, any(part.assigns_at_once for part in parts))


def sequence(*values: Value) -> Pattern:
    parts = [as_pattern(value) for value in values]

    def ways(subject: Subject, at: int) -> Ways:
        trying: list[tuple[Ways, Captures]] = [(parts[0].ways(subject, at), ())]
        tried: set[tuple[int, int]] = set()
        while trying:
            subject.step()
            rest, before = trying[-1]
            way = next(rest, None)
            if way is None:
                trying.pop()
            elif len(trying) == len(parts):
                yield way[0], before + way[1]
            elif subject.every_way or (len(trying), way[0]) not in tried:
                tried.add((len(trying), way[0]))
                trying.append((parts[len(trying)].ways(subject, way[0]), before + way[1]))

    return _built_on(parts, ways, " ", parts[0].anchored)


def either(*values: Value) -> Pattern:
    parts = [as_pattern(value) for value in values]

    def ways(subject: Subject, at: int) -> Ways:
        for part in parts:
            subject.step()
            yield from part.ways(subject, at)

    return _built_on(parts, ways, "|")


def capture(value: Value, assign: Assign, at_once: bool = False) -> Pattern:
    """`P . X` assigns when the whole match succeeds; `P $ X` as soon as P matches."""
    part = as_pattern(value)

    def ways(subject: Subject, at: int) -> Ways:
        for end, captures in part.ways(subject, at):
            if at_once:
                assign(subject.text[at:end])
            yield end, captures if at_once else (*captures, (assign, subject.text[at:end]))

    built = _built_on([part], ways, (at_once, getattr(assign, "args", ())[1:]))
    return built._replace(assigns_at_once=True) if at_once else built


def repeated(value: Value) -> Pattern:
    """ARBNO: nothing at first, then one more match each time that another way is wanted."""
    part = as_pattern(value)

    def ways(subject: Subject, at: int) -> Ways:
        yield at, ()
        trying: list[tuple[Ways, int, Captures]] = [(part.ways(subject, at), at, ())]
        tried: set[int] = set()
        while trying:
            subject.step()
            rest, start, before = trying[-1]
            way = next(rest, None)
            if way is None:
                trying.pop()
            elif way[0] > start and (subject.every_way or way[0] not in tried):
                tried.add(way[0])
                yield way[0], before + way[1]
                trying.append((part.ways(subject, way[0]), way[0], before + way[1]))

    return _built_on([part], ways, "ARBNO")


def search(text: str, value: Value, step: Callable[[], None]) -> tuple[str, str] | None:
    """Find the leftmost match and make its captures. Returns the text before and after it."""
    text = unicodedata.normalize("NFC", text)
    if isinstance(value, str):
        wanted = fold_letters(value)
        start = fold_letters(text).find(wanted)
        return None if start < 0 else (text[:start], text[start + len(wanted) :])
    subject = Subject(text, fold_letters(text), step, value.assigns_at_once)
    try:
        for start in range(1 if value.anchored else len(text) + 1):
            step()
            for end, captures in value.ways(subject, start):
                for assign, captured in captures:
                    assign(captured)
                return text[:start], text[end:]
    except _Aborted:
        pass
    return None


class _Aborted(Exception):
    """The whole match fails, with no other way tried."""


def _abort(text: str, at: int) -> Iterable[int]:
    raise _Aborted


def _fence(text: str, at: int) -> Iterator[int]:
    yield at
    raise _Aborted


def _balanced(text: str, at: int) -> Iterator[int]:
    depth = 0
    for index in range(at, len(text)):
        depth += (text[index] == "(") - (text[index] == ")")
        if depth < 0:
            return
        if not depth:
            yield index + 1


AT_THE_START = simple(lambda text, at: [] if at else [0])._replace(anchored=True)

_NAMED_LIKE_FLAGS: dict[str, Value] = {
    "abort": simple(_abort),
    "bal": simple(_balanced),
    "fail": simple(lambda text, at: ()),
    "fence": simple(_fence),
    "succeed": simple(lambda text, at: repeat(at)),
}
# A grammar may well have its own variable FAIL, so where text is needed these are null.
ALSO_NULL = tuple(_NAMED_LIKE_FLAGS.values())
# The patterns that are variables in SNOBOL4.
BUILT_IN: dict[str, Value] = {
    "arb": simple(lambda text, at: range(at, len(text) + 1)),
    "rem": simple(lambda text, at: [len(text)]),
    **_NAMED_LIKE_FLAGS,
}
