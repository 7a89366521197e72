"""Lines of styled text, which no library ever reads as markup."""

import re
import sys
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from snopar.text.display import pad, printable, width

# Middle tones, so that they read on light and dark backgrounds. Rich and prompt_toolkit
# both understand these strings.
STYLES = {
    "strong": "bold",
    "emphasis": "italic",
    "strong emphasis": "bold italic",
    "quiet": "#808080",
    "state": "bold #0087d7",
    "label": "#0087d7",
    "word": "#00a05f",
    "keyword": "#af5fd7",
    "good": "bold #00a05f",
    "bad": "bold #e03c3c",
    "warning": "bold #d77800",
    "changed": "bold underline #d77800",
    "current": "reverse",
}

Span = tuple[str, str]  # A key of STYLES (or ""), and text.


class Prose(NamedTuple):
    """Sentences, which a terminal wraps at word ends. Other lines are printed as they are."""

    text: str
    style: str = ""


Line = str | Prose | list[Span]


def spans(line: Line) -> list[Span]:
    if isinstance(line, Prose):
        return [(line.style, line.text)]
    return [("", line)] if isinstance(line, str) else line


def plain(line: Line) -> str:
    return "".join(text for _, text in spans(line))


def as_text(lines: Iterable[Line]) -> str:
    return "".join(plain(line).rstrip() + "\n" for line in lines)


def indented(lines: Iterable[Line], margin: str = "  ") -> list[Line]:
    return [
        Prose(margin + line.text, line.style)
        if isinstance(line, Prose)
        else [("", margin), *spans(line)]
        for line in lines
    ]


def clipped(line: Line, room: int, mark: str = "...") -> list[Span]:
    """A line cut to fit, with a mark where it was cut."""
    found = spans(line)
    if sum(width(text[: room * 4]) for _, text in found) <= room:
        return found
    kept, left = [], room - len(mark)
    for style, text in found:
        part = text[: max(0, left)]
        while width(part) > max(0, left):
            part = part[:-1]
        kept.append((style, part))
        left = left - width(part) if part == text else 0
    return [*kept, ("quiet", mark)]


def wrap(text: str, room: int, hang: int | None = None) -> list[str]:
    """Break text at blanks, measuring as a terminal does. Later lines keep its indent."""
    text = printable(text)
    if width(text) <= room:
        return [text]
    margin = len(text) - len(text.lstrip(" "))
    lines, used = [" " * margin], margin
    for word in text.split():
        size = width(word)
        if lines[-1].strip() and used + 1 + size > room:
            used = margin if hang is None else hang
            lines.append(" " * used)
        gap = " " if lines[-1].strip() else ""
        lines[-1] += gap + word
        used += len(gap) + size
    return lines


def flowed(line: list[Span], room: int, hang: int) -> list[Line]:
    """Break styled text at blanks to fit, indenting the later rows."""
    if not room or width(plain(line)) <= room:
        return [line]
    rows: list[list[Span]] = [[]]
    text, start, used = plain(line), 0, 0
    for style, part in line:
        for piece in re.findall(r"\S+|\s+", part):
            starts_word = text[start - 1 : start] == " " and not piece.isspace()
            word = text[start : start + room].partition(" ")[0] if starts_word else ""
            if word and used > hang and used + width(word) > room:
                rows[-1] = [*rows[-1][:-1], (rows[-1][-1][0], rows[-1][-1][1].rstrip())]
                rows.append([("", " " * hang)])
                used = hang
            rows[-1].append((style, piece))
            start, used = start + len(piece), used + width(piece)
    return [*rows]


def table(rows: Sequence[Sequence[str]], header: Sequence[str] = (), room: int = 0) -> list[Line]:
    """Columns that line up. Given `room`, the widest columns wrap to fit."""
    everything = [header, *rows] if header else list(rows)
    columns = list(zip(*everything, strict=True))
    sizes = [min(max(map(width, column)), room or sys.maxsize) for column in columns]
    least = [
        max((width(w) for cell in column for w in cell.split()), default=0) for column in columns
    ]
    while room and sum(sizes) + 2 * len(sizes) - 2 > room:
        shrinkable = [index for index, size in enumerate(sizes) if size > least[index]]
        if not shrinkable:
            break
        sizes[max(shrinkable, key=sizes.__getitem__)] -= 1
    lines: list[Line] = []
    for row in everything:
        for cells in zip_longest(*map(wrap, row, sizes), fillvalue=""):
            text = "".join(pad(cell, size + 2) for cell, size in zip(cells, sizes, strict=True))
            lines.append([("strong" if row is header else "", text.rstrip())])
    return lines
