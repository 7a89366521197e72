"""Fitting a network and its key on a slide, or on several if one could not be read."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from snopar.parsing.outline import Network
from snopar.views.pictures.diagrams import SIZE, Diagram, Layout, step_mark
from snopar.views.pictures.files import LONGEST_SIDE
from snopar.views.pictures.labels import Label, rules_of
from snopar.views.pictures.shapes import (
    BLUE,
    GREY,
    INK,
    RED,
    Group,
    Picture,
    Point,
    Shape,
    Text,
    cut,
    line,
    text_width,
    wrapped,
)

WIDTH, HEIGHT = 1280, 720
SMALLEST_TEXT, _LARGE_ENOUGH = 12, 15.5
_MARGIN, _HEADING, _GAP = 20, 48, 16
_ROOM = WIDTH - 2 * _MARGIN, HEIGHT - _HEADING - _MARGIN / 2
_LARGEST_SCALE = 1.75
_KEY_SIZES = (20, 17, 15, 14, 13, SMALLEST_TEXT)
_MOST_CROSSINGS = 10
_MOST_ARROWS, _MOST_LABELS = 50, 70  # More can never be read on one slide.


class _Key(NamedTuple):
    picture: Picture
    size: float
    beside: bool  # On the right of the diagram, and not below it.


class Part(NamedTuple):
    """As much of a network as fits in some room."""

    diagram: Diagram
    layout: Layout
    scale: float
    key: _Key

    @property
    def text_size(self) -> float:
        """A key may be a little smaller than its diagram."""
        return min(SIZE * self.scale, self.key.size * 1.25)

    @property
    def is_legible(self) -> bool:
        return SIZE * self.scale >= SMALLEST_TEXT and self.layout.crossings <= _MOST_CROSSINGS

    @property
    def merit(self) -> float:
        """A layout's score: the size of its text, less for folds, crossings or running down."""
        plainness = (1 if self.layout.across else 0.88) * (1, 0.88, 0.85)[min(2, self.layout.folds)]
        plainness *= 0.98**self.layout.crossings
        return 1000 * self.is_legible + (self.text_size + SIZE * self.scale / 10) * plainness


def parts_of(
    network: Network, labels: Sequence[Label], room: Point = _ROOM, only: Sequence[Label] = ()
) -> list[Part]:
    """A network whole if its text can then be read, or else in parts, each of some of its arcs.

    A replay wants `only` the parts that have certain labels, and no key.
    """
    parts, pending, wanted = [], [labels], set(map(id, only))
    while pending:
        some = pending.pop()
        if only and wanted.isdisjoint(map(id, some)):
            continue
        diagram = Diagram(network, some, labels)
        count = max(diagram.arrow_count / _MOST_ARROWS, len(some) / _MOST_LABELS)
        if count <= 1:
            rules = rules_of(network) if some[:1] == labels[:1] else []
            keys = list(_keys(() if only else [*rules, *some]))
            best = max(_arrangements(diagram, keys, room), key=lambda part: part.merit)
            if best.is_legible or len(some) < 2:
                parts.append(best)
                continue
        pending += reversed(_divided(some, max(2, math.ceil(count * 1.8))))
    return parts


def _divided(labels: Sequence[Label], count: int) -> list[Sequence[Label]]:
    """Runs of about one length, divided between two states where that is near enough."""
    length = len(labels) / count
    between = [n for n in range(1, len(labels)) if labels[n].state != labels[n - 1].state]
    cuts = {0, len(labels)}
    for ideal in (length * n for n in range(1, count)):
        nearest = min(between, key=lambda n: abs(n - ideal), default=0)
        cuts.add(nearest if abs(nearest - ideal) < length / 2 else round(ideal))
    return [labels[start:end] for start, end in pairwise(sorted(cuts))]


def _arrangements(diagram: Diagram, keys: Sequence[_Key], room: Point) -> Iterator[Part]:
    for layout in diagram.layouts():
        parts = [Part(diagram, layout, _scale(layout, key, room), key) for key in keys]
        yield from parts
        is_plain = layout.across and layout.crossings < 3
        if is_plain and any(part.text_size >= _LARGE_ENOUGH for part in parts):
            return


def _scale(layout: Layout, key: _Key, room: Point) -> float:
    across, down = _left_by(key, room)
    scale = min(across / layout.width, down / layout.height, _LARGEST_SCALE)
    return scale if key.picture.height <= room[1] else 0


def _left_by(key: _Key, room: Point) -> Point:
    if key.beside:
        return room[0] - key.picture.width - _GAP, room[1]
    return room[0], room[1] - key.picture.height - _GAP * bool(key.picture.shapes)


def _keys(labels: Sequence[Label]) -> Iterator[_Key]:
    """The key in each size and shape."""
    noted = [label for label in labels if label.note]
    if not noted:
        yield _Key(Picture(0, 0, ()), math.inf, False)
    for size in _KEY_SIZES if noted else ():
        for columns in (1, 2, 3):
            yield _Key(_key(noted, size, _ROOM[0], columns), size, False)
        for across in (660, 580, 500, 420, 340):
            yield _Key(_key(noted, size, across, 1), size, True)


def _key(labels: Sequence[Label], size: float, across: float, columns: int) -> Picture:
    column, indent, pitch = (across + _GAP) / columns, size * 2, size * 1.2
    room = column - _GAP - indent
    entries = [wrapped(label.note, size, room) for label in labels]
    heights = [len(entry) * pitch + size * 0.2 for entry in entries]
    share, tops = sum(heights) / columns, [0.0] * columns
    shapes: list[Shape] = []
    for label, entry, height, end in zip(
        labels, entries, heights, accumulate(heights), strict=True
    ):
        index = int((end - height / 2) / share) if len(labels) > 1 else 0
        x, y = index * column, tops[index] + pitch / 2
        if label.number:
            shapes.append(Text(x, y, f"{label.number}:", size, RED if label.steps else BLUE, True))
        shapes += [Text(x + indent, y + n * pitch, text, size) for n, text in enumerate(entry)]
        tops[index] += height
    return Picture(across, max(tops), shapes)


def part_numbers(parts: Sequence[Part]) -> dict[str, int]:
    """For each state, the part that has its first arc, counting from 1."""
    numbered = reversed(list(enumerate(parts, 1)))
    return {label.state: number for number, part in numbered for label in part.diagram.labels}


def slides_of(
    network: Network, labels: Sequence[Label], sentence: str, trim: bool
) -> list[Picture]:
    """With `trim`, each is only as high as it need be."""
    parts = parts_of(network, labels)
    numbers = part_numbers(parts)
    sentence = sentence if any(label.steps for label in labels) else ""
    return [
        _slide(
            part,
            part.diagram.drawn(part.layout, numbers),
            f"Network {network.name}" + f", part {number} of {len(parts)}" * (len(parts) > 1),
            sentence,
            trim,
        )
        for number, part in enumerate(parts, 1)
    ]


def _slide(part: Part, diagram: Picture, title: str, sentence: str, trim: bool) -> Picture:
    key, scale = part.key, min(part.scale, 1.3) if trim else part.scale
    across, down = diagram.width * scale, diagram.height * scale
    x = _MARGIN + (_left_by(key, _ROOM)[0] - across) / 2
    used = max(down, key.picture.height) if key.beside else down + _GAP + key.picture.height
    spare = 0 if trim else max(0, _ROOM[1] - used)
    if key.beside:
        y, key_x = _HEADING + (used + spare - down) / 2, WIDTH - _MARGIN - key.picture.width
        key_y = _HEADING + (used + spare - key.picture.height) / 2
    else:
        y, key_x = _HEADING + spare * (0.35 if key.picture.shapes else 0.5), _MARGIN
        key_y = y + down + _GAP + spare * 0.3
    title = cut(title, 24, WIDTH / 2, True)
    shapes: list[Shape] = [Text(_MARGIN, _HEADING / 2, title, 24, INK, True)]
    if sentence:
        left = _MARGIN + text_width(title, 24, True) + 32
        legend = f"the path of “{cut(sentence, SIZE, WIDTH - left - 200)}”"
        shapes += step_mark(left, _HEADING / 2 + 2, "1, 2, …", legend)
    shapes += [Group(diagram.shapes, x, y, scale), Group(key.picture.shapes, key_x, key_y)]
    return Picture(WIDTH, _HEADING + used + _MARGIN if trim else HEIGHT, shapes, title)


def sheet_of(slides: Sequence[Picture]) -> Picture:
    """Slides one below another, in as few columns as a page's greatest height allows."""
    shapes: list[Shape] = []
    x = y = height = 0.0
    for slide in slides:
        if y + slide.height > LONGEST_SIDE:
            x, y = x + WIDTH, 0
        shapes += [line((x, y), (x + WIDTH, y), GREY, 1)] * bool(y)
        shapes.append(Group(slide.shapes, x, y))
        y += slide.height
        height = max(height, y)
    return Picture(x + WIDTH, height, shapes, "; ".join(slide.title for slide in slides))
