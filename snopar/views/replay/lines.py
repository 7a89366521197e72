"""Lines of styled text as data for a web page."""

import re
from collections.abc import Iterable
from typing import Any

from snopar.text.display import printable, width
from snopar.views.text.styled import Line, Prose, Span, plain, spans

Data = dict[str, Any]

_CARETS = re.compile(r"( *)(\^+) *")


def lines_data(lines: Iterable[Line]) -> list[Data]:
    """What carets point at is marked itself. They are hidden where they might not line up."""
    found: list[Data] = []
    for line in lines:
        parts = [(style, printable(text)) for style, text in spans(line)]
        data: Data = {"spans": parts, "prose": isinstance(line, Prose)}
        if found and (carets := _CARETS.fullmatch(plain(line))):
            above = found[-1]["spans"]
            data["hidden"] = not plain(above).isascii()
            found[-1]["spans"] = _marked(above, *carets.span(2))
        found.append(data)
    return found


def _marked(line: list[Span], start: int, end: int) -> list[Span]:
    """The line with a style of its own for these columns."""
    marked: list[Span] = []
    column, inside = 0, False
    for style, text in [*line, ("", " " * (width(plain(line)) <= start))]:
        for letter in text:
            if size := width(letter):  # A combining mark stays with its letter.
                inside, column = start <= column < end, column + size
            name = "marked" if inside else style
            before = marked.pop()[1] if marked and marked[-1][0] == name else ""
            marked.append((name, before + letter))
    return marked
