"""The views of the commands for a sentence that has more than one parse."""

import math
from collections.abc import Iterable, Sequence
from itertools import count, zip_longest
from typing import TYPE_CHECKING

from snopar.parsing.grammar import Parse
from snopar.text.display import counted, width
from snopar.text.structures import Structure, Tree, show
from snopar.views.layout import File, files_view, lines_view, picture_view
from snopar.views.text.brackets import labelled
from snopar.views.text.results import probability_lines
from snopar.views.text.styled import Line, Prose, Span, as_text, flowed, plain, spans
from snopar.views.text.trees import tree_lines
from snopar.workbench.commands.several_parses import Choices, ParseList, SideBySide

if TYPE_CHECKING:
    from snopar.views.pictures.shapes import Picture

_GAP = 3


@lines_view.register
def _parse_list(value: ParseList, room: int) -> list[Line]:
    lines: list[Line] = []
    digits = len(str(len(value.parses)))
    for number, found, summary in zip(
        count(1), value.parses, value.summaries or [""] * len(value.parses)
    ):
        if summary:
            chance = "" if found.probability is None else f"  ({found.probability:.3g})"
            pieces = [("quiet", f"{number:>{digits}}. "), ("", summary), ("quiet", chance)]
            lines += flowed(pieces, room, digits + 2)
        else:
            lines += [*labelled(f"{number}.", found.text, room, most=40), *probability_lines(found)]
    return lines


@lines_view.register
def _choices(value: Choices, room: int) -> list[Line]:
    total = "Endless parses" if value.total == math.inf else f"{value.total:,} parses"
    lines: list[Line] = [Prose(f"{total} differ in this:", "strong")]
    numbers = count(1)
    for subject, answers in value.questions:
        lines.append(Prose(subject))
        for answer, number in zip(answers, numbers, strict=False):
            parses = ("quiet", f" ({counted(answer.parses, 'parse')})")
            pieces = [("label", f"  {number}  "), ("", answer.text), parses]
            lines += flowed(pieces, room, 5) if room else [pieces]
    return lines


@lines_view.register
def _side_by_side(value: SideBySide, room: int) -> list[Line]:
    """Drawn trees stand in rows as wide as the screen. Other formats come one after another."""
    from snopar.views.tree_formats import formatted

    if value.format == "svg":
        from snopar.views.pictures.svg import svg

        return list(svg(_picture(value)).splitlines())
    if value.format != "tree":
        parses = (Parse(show(each), each) for each in map(_structure, value.trees))
        return [line for each in parses for line in formatted(each, value.format, room)]
    rows: list[list[list[Line]]] = []
    left = 0
    for tree, caption in zip(value.trees, value.captions, strict=True):
        drawn = [*[[("strong", caption)]] * bool(caption), *tree_lines(tree, (room or 100) - 1)]
        if (left := left - _width(drawn) - _GAP) < 0:
            rows.append([])
            left = (room or 100) - _width(drawn) - 1
        rows[-1].append(drawn)
    return [line for row in rows for line in ("", *_beside(row))][1:]


def _width(lines: Sequence[Line]) -> int:
    return max(width(plain(line)) for line in lines)


def _beside(columns: Sequence[list[Line]]) -> Iterable[Line]:
    sizes = [_width(each) + _GAP for each in columns]
    for parts in zip_longest(*columns, fillvalue=""):
        line: list[Span] = []
        for part, size in zip(parts, sizes, strict=True):
            line += [*spans(part), ("", " " * (size - width(plain(part))))]
        yield line[:-1]


def _structure(tree: Tree | str) -> Structure:
    return tree if isinstance(tree, str) else (tree.label, *map(_structure, tree.children))


def _picture(value: SideBySide) -> "Picture":
    from snopar.views.pictures.trees import trees_picture

    return trees_picture(value.trees, value.captions)


picture_view.register(SideBySide, lambda value: _picture(value) if value.format == "tree" else None)


@files_view.register
def _file(value: SideBySide, name: str) -> Iterable[File]:
    from snopar.views.pictures.files import picture_file

    if value.format in ("png", "pdf"):
        return [picture_file(_picture(value), name, f".{value.format}")]
    return [(name, as_text(_side_by_side(value, 0)), "")]
