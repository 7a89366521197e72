"""Structures in bracket form, coloured and broken at constituents."""

import re

from snopar.analysis.testing.differences import Part, difference
from snopar.text.display import counted, shorten, width
from snopar.views.text.styled import Line, Span, flowed

# A formula in a label's features is part of the label, brackets and all.
_PIECE = re.compile(r"\((?:=<(?:->|[^>]){1,2000}+>|[^\s()])*|\)+|[^\s()]+|\s+")
_DEEPEST_INDENT = 30


def coloured(text: str) -> list[Span]:
    found: list[Span] = []
    for piece in _PIECE.findall(text):
        if piece[0] == "(":
            found += [("quiet", "("), ("label", piece[1:])]
        else:
            found.append(("quiet" if piece[0] == ")" else "word", piece))
    return found


def broken(text: str, room: int, most: int = 0) -> list[str]:
    """Lines of at most `room` columns: a constituent that does not fit gives each child a line.

    Given `most`, it stops once there are more lines than that.
    """
    pieces = _PIECE.findall(text)
    widths = [*map(len if text.isascii() and text.isprintable() else width, pieces)]
    sizes = _constituent_sizes(pieces, widths)
    lines, used = [""], 0
    opened: list[bool] = []  # For each open bracket, whether its children go on separate lines.
    after_close = False
    for index, piece in enumerate(pieces):
        if most and len(lines) > most:
            break
        size = sizes.get(index, widths[index])
        splits = bool(opened) and opened[-1] and (piece[0] == "(" or after_close)
        overflows = used + min(size, widths[index]) > room
        if (
            lines[-1].strip()
            and not piece.isspace()
            and ((splits and piece[0] != ")") or overflows)
        ):
            used = min(len(opened), _DEEPEST_INDENT, room // 3)
            lines[-1] = lines[-1].rstrip()
            lines.append(" " * used)
        if piece[0] == "(":
            opened.append(used + size > room)
        elif piece[0] == ")":
            del opened[max(0, len(opened) - len(piece)) :]
        after_close = piece[0] == ")" or (after_close and piece.isspace())
        lines[-1] += piece
        used += widths[index]
    return lines


def _constituent_sizes(pieces: list[str], widths: list[int]) -> dict[int, int]:
    """For each opening piece, the columns up to the end of the run of brackets that closes it."""
    sizes, opened, column = {}, [], 0
    for index, piece in enumerate(pieces):
        if piece[0] == "(":
            opened.append((index, column))
        column += widths[index]
        for _ in range(min(len(piece), len(opened)) if piece[0] == ")" else 0):
            start, start_column = opened.pop()
            sizes[start] = column - start_column
    return sizes


def labelled(label: str, text: str, room: int, margin: str = "", most: int = 0) -> list[Line]:
    """A label and a structure: on one line if they fit, and cut to `most` lines if given."""
    head: list[Span] = [("", margin), ("quiet", label)]
    if not room:
        return [[*head, ("", f" {text}" if label else text)]]
    if len(text) < room and width(f"{margin}{label} {text}") <= room:
        return [[*head, ("", " " if label else ""), *coloured(text)]]
    margin += "  " if label else ""
    lines = broken(text[: most * room * 2] if most else text, room - len(margin), most)
    shown: list[Line] = [[("", margin), *coloured(line)] for line in lines[: most or None]]
    if most and len(lines) > most:
        shown.append([("quiet", f"{margin}... {counted(len(text), 'character')} in all")])
    return [head, *shown] if label else shown


def difference_lines(one: str, other: str, names: tuple[str, str], room: int) -> list[Line]:
    """The smallest constituent in which two structures differ, as each of them has it."""
    size = max(map(len, names)) + 1
    lines: list[Line] = []
    for name, part in zip(names, difference(one, other), strict=True):
        lines += _marked(f"  {name + ':':<{size}} ", part, room)
    return lines


def _marked(label: str, part: Part, room: int) -> list[Line]:
    if not room or width(label + "".join(part)) <= room:
        return [
            [("quiet", label), ("", part.before), ("changed", part.different), ("", part.after)]
        ]
    before = shorten(part.before[::-1], room)[::-1]
    pieces = [
        ("", before),
        ("changed", shorten(part.different, room * 6)),
        ("", shorten(part.after, room)),
    ]
    return flowed([("quiet", label), *pieces], room, len(label))
