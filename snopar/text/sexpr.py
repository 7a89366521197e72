"""One reader of s-expressions, with positions, for every Lisp-like format."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from snopar.text import limits
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source

COMMENT = r";.*|#\|(?s:.*?)\|#"

_TOKEN = re.compile(
    r"""\s*(?:(?P<open>\()|(?P<close>\))|(?P<comment>;[^\n]*)|(?P<block>\#\|)
    |(?P<quote>['‘’])
    |(?P<string>"(?:[^"\\]|\\.)*+"|["“”„](?:[^"“”\\\n]|\\.)*+["“”])
    |(?P<atom>(?:[^\s()";“”„|\\]|\\.|\|(?:[^|\\]|\\.)*+\|)++)
    |(?P<stray>\S)|\Z)""",
    re.VERBOSE | re.DOTALL,
)
_BLOCK_EDGE = re.compile(r"#\||\|#")
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_ESCAPE_OR_BAR = re.compile(r"\\(.)|\|", re.DOTALL)


class Atom(NamedTuple):
    """A symbol or string. `literal` is true if it was in double quotes or escaped."""

    text: str
    start: int
    end: int
    literal: bool = False


class Group(NamedTuple):
    """A list in brackets. `'X` is read as the group `(QUOTE X)`."""

    items: tuple["Atom | Group", ...]
    start: int
    end: int

    @property
    def head(self) -> str:
        """The first item in capitals, if it is an atom."""
        first = self.items[0] if self.items else None
        return first.text.upper() if isinstance(first, Atom) else ""


Node = Atom | Group


class Reading(NamedTuple):
    """`damaged` has our best guess at forms that do not balance: good for their names only."""

    forms: list[Node]
    damaged: list[Node]
    diagnostics: list[Diagnostic]


_Token = tuple[str, int, int]


class _TooDeep(Exception):
    def __init__(self, offset: int) -> None:
        self.offset = offset


def read_forms(source: Source) -> Reading:
    """Read a whole file. A slip costs only the top-level form that it is in."""
    text = source.plain
    try:
        forms, sound = _build(text, 0, len(text))
        return Reading(forms, [], []) if sound else _read_piecemeal(source)
    except _TooDeep as deep:
        message = f"Brackets are nested past the limit of {limits.BRACKET_DEPTH}."
        advice = "Close the brackets before this one, or split the form into smaller ones."
        problem = source.problem(deep.offset, deep.offset + 1, "limit", message, advice)
        return Reading([], [], [problem])


def written(source: Source, node: Node) -> str:
    """A form as it stands in the file, on one line."""
    return " ".join(source.plain[node.start : node.end].split())


def _tokens(text: str, position: int, stop: int) -> Iterator[_Token]:
    while position < stop:
        for found in _TOKEN.finditer(text, position, stop):
            kind = found.lastgroup
            if kind == "block":
                position = _block_end(text, found.end(), stop)
                if position < 0:
                    yield "stray", *found.span(kind)
                    return
                break
            if kind and kind != "comment":
                yield kind, *found.span(kind)
        else:
            return


def _block_end(text: str, position: int, stop: int) -> int:
    depth = 1
    for edge in _BLOCK_EDGE.finditer(text, position, stop):
        depth += 1 if edge[0] == "#|" else -1
        if not depth:
            return edge.end()
    return -1


def _build(text: str, position: int, stop: int) -> tuple[list[Node], bool]:
    """The forms of a stretch of text, and whether its brackets and quotes are sound."""
    items: list[Node] = []
    waiting: list[tuple[list[Node], int, bool]] = []  # Outer items, start, is it a quote?
    sound = True
    node: Node
    for kind, start, end in _tokens(text, position, stop):
        if kind == "atom":
            word = text[start:end]
            if "\\" in word or "|" in word:
                node = Atom(_ESCAPE_OR_BAR.sub(r"\1", word), start, end, True)
            else:
                node = Atom(word, start, end)
        elif kind == "open" or kind == "quote":
            if len(waiting) >= limits.BRACKET_DEPTH:
                raise _TooDeep(start)
            waiting.append((items, start, kind == "quote"))
            items = []
            continue
        elif kind == "string":
            word = text[start + 1 : end - 1]
            node = Atom(_ESCAPE.sub(r"\1", word) if "\\" in word else word, start, end, True)
        else:
            while kind == "close" and waiting and waiting[-1][2]:
                items, sound = waiting.pop()[0], False
            if kind == "stray" or not waiting:
                sound = False
                continue
            outer, opened, _ = waiting.pop()
            node, items = Group(tuple(items), opened, end), outer
        while waiting and waiting[-1][2]:
            items, opened, _ = waiting.pop()
            node = Group((Atom("QUOTE", opened, opened + 1), node), opened, end)
        items.append(node)
    for outer, opened, _ in reversed(waiting):
        items, sound = [*outer, Group(tuple(items), opened, stop)], False
    return items, sound


def _read_piecemeal(source: Source) -> Reading:
    """Take each bracket in column 1 as the start of a form, so that slips stay local."""
    text = source.plain
    blanked = re.sub(COMMENT, lambda found: " " * len(found[0]), text)
    starts = [found.start() for found in re.finditer(r"(?m)^\(", blanked)]
    # A lone bracket round the whole file holds its forms together whatever their column.
    wrapped = re.match(r"\s*'?\(\s*\(", blanked)
    reading = Reading([], [], [])
    for start, stop in pairwise([0, *([] if wrapped else starts), len(text)]):
        forms, sound = _build(text, start, stop)
        (reading.forms if sound else reading.damaged).extend(forms)
        if not sound:
            reading.diagnostics.append(_diagnose(source, list(_tokens(text, start, stop))))
    return reading


def _diagnose(source: Source, tokens: list[_Token]) -> Diagnostic:
    text = source.plain
    if any(kind == "stray" for kind, _, _ in tokens):
        # A lost quote pairs up with the next one, so the first string to span lines is it.
        start = next(s for kind, s, e in tokens if kind == "stray" or "\n" in text[s:e])
        mark = "#|" if text.startswith("#|", start) else text[start]
        closing = {"#|": "|#", "\\": "a letter"}.get(mark, mark if mark in '"|' else "its mark")
        message, advice = f"This {mark} is never closed.", f"Put {closing} after it, or remove it."
        return source.problem(start, start + len(mark), "quote", message, advice)
    surplus = sum((kind == "open") - (kind == "close") for kind, _, _ in tokens)
    ended = [*tokens, ("close", 0, 0)]
    for (kind, start, end), (following, _, _) in pairwise(ended):
        if kind == "quote" and following == "close":
            advice = "Put a word or a list after it, or remove it."
            return source.problem(start, end, "quote", "This quote mark quotes nothing.", advice)
    return _misplaced_bracket(source, tokens, missing=surplus > 0)


def _misplaced_bracket(source: Source, tokens: list[_Token], missing: bool) -> Diagnostic:
    """Find where the brackets first disagree with the indentation."""
    opened: list[tuple[int, int]] = []  # The offset and column of each open bracket.
    closed: tuple[int, int, int] | None = None  # The list just closed: ")", column, "(".
    text, line, last_end = source.plain, 0, 0
    for kind, start, end in tokens:
        place = source.place(start)
        column = len(source.line(place.line)[: min(place.column - 1, 400)].expandtabs())
        if place.line != line and kind != "close":
            outdented = missing and opened and column <= opened[-1][1]
            if outdented and (column or len(opened) > 1 or _is_doubled(opened, closed)):
                break
            beside_a_list = closed and column == closed[1] and text[closed[2] + 1].isalpha()
            if not missing and kind == "atom" and (not opened or beside_a_list):
                message = f"A ( seems to be missing before {text[start:end][:30]}."
                return source.problem(
                    start, end, "bracket", message, "Add it, or remove a later )."
                )
            if not missing and closed and column > closed[1]:
                return _closed_early(source, closed[0])
        line, last_end = place.line, end
        if kind == "close" and not opened:
            return _closed_early(source, start)
        closed = (start, *opened.pop()[::-1]) if kind == "close" else None
        if kind == "open":
            quoted = source.plain[start - 1 : start] == "'"
            opened.append((start, column - quoted))
    if _is_doubled(opened, closed):
        message, advice = "This ( is never closed.", "Remove it, or add a ) for it."
        return source.problem(opened[-1][0], opened[-1][0] + 1, "bracket", message, advice)
    begun = source.place(opened[-1][0])
    name = re.match(r"\(+\s*[^\s()]{0,30}", source.plain[opened[-1][0] : opened[-1][0] + 60])
    return source.problem(
        last_end - 1,
        last_end,
        "bracket",
        f"A ) is missing: {name[0] if name else '('} on line {begun.line} is still open here.",
        "Add a ) on or just before this line, or remove an extra (.",
    )


def _is_doubled(opened: list[tuple[int, int]], closed: tuple[int, int, int] | None) -> bool:
    """Whether all that the open bracket holds is one list that starts right beside it."""
    return closed is not None and closed[2] == opened[-1][0] + 1


def _closed_early(source: Source, offset: int) -> Diagnostic:
    message = "There is one ) too many by this point."
    advice = "Remove a ) on or just before this line, or add the ( that is missing."
    return source.problem(offset, offset + 1, "bracket", message, advice)
