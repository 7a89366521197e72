"""Vector shapes, and estimates of the width of text. Sizes are in pixels; y runs downwards."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from snopar.text.display import printable, width

Point = tuple[float, float]

INK, GREY, PAPER = "#1a1a1a", "#5c5c5c", "#ffffff"
BLUE, PALE_BLUE = "#14508c", "#eaf2fa"
RED, PALE_RED = "#b2182b", "#fde7e2"


class Text(NamedTuple):
    """One line. `y` is its middle; `x` is its left end, or its middle if it is `centred`."""

    x: float
    y: float
    text: str
    size: float
    colour: str = INK
    bold: bool = False
    centred: bool = False

    @property
    def baseline(self) -> float:
        return self.y + self.size * 0.35


class Curve(NamedTuple):
    """A first point, and three more for each cubic piece."""

    points: Sequence[Point]
    colour: str = INK
    thickness: float = 1.3
    dashed: bool = False


class Polygon(NamedTuple):
    points: Sequence[Point]
    fill: str


class Ellipse(NamedTuple):
    x: float
    y: float
    rx: float
    ry: float
    colour: str = INK
    fill: str = PAPER
    thickness: float = 1.3
    dashed: bool = False


class Group(NamedTuple):
    """Shapes that are scaled and then moved. A web page can find it by its `name`."""

    shapes: Sequence["Shape"]
    x: float = 0
    y: float = 0
    scale: float = 1
    name: str = ""


Shape = Text | Curve | Polygon | Ellipse | Group


class Picture(NamedTuple):
    width: float
    height: float
    shapes: Sequence[Shape]
    title: str = ""  # For those who cannot see it.


def line(start: Point, end: Point, colour: str = INK, thickness: float = 1.3) -> Curve:
    return Curve((start, start, end, end), colour, thickness)


def box(x: float, y: float, across: float, down: float, fill: str) -> Polygon:
    return Polygon(((x, y), (x + across, y), (x + across, y + down), (x, y + down)), fill)


# Arial's widths, roughly, in ems. A picture is laid out alike whatever fonts a computer has.
_EMS = {
    character: ems
    for ems, characters in {
        0.23: "'ijl",
        0.28: " !,./:;I[\\]ft|",
        0.36: '"()*-`r{}',
        0.5: "Jcksvxyz^",
        0.56: "#$0123456789?L_abdeghnopqu",
        0.61: "+<=>FTZ~",
        0.67: "&ABEKPSVXY",
        0.73: "CDHNRUw",
        0.78: "GOQ",
        0.84: "Mm",
        1.0: "%@W…→",
    }.items()
    for character in characters
}


@lru_cache(10_000)
def _ems(text: str) -> float:
    return sum(_EMS.get(each) or (0, 0.7, 1.05)[min(2, width(each))] for each in printable(text))


def text_width(text: str, size: float, bold: bool = False) -> float:
    return _ems(text) * size * (1.08 if bold else 1)


def cut(text: str, size: float, room: float, bold: bool = False) -> str:
    """Text that fits, with a mark if it was cut."""
    if len(text) < room and text_width(text, size, bold) <= room:
        return text
    return text[: _fitting(text, size * (1.08 if bold else 1), room - size)].rstrip() + "…"


def _fitting(text: str, size: float, room: float) -> int:
    for index, character in enumerate(text):
        room -= text_width(character, size)
        if room < 0:
            return max(1, index)
    return len(text)


def _break_in(code: str, size: float, room: float) -> int:
    """After the last comma or opening bracket that fits, if there is one."""
    end = _fitting(code, size, room)
    return end if end == len(code) else max(code.rfind(c, 0, end) for c in ",(") + 1 or end


def wrapped(text: str, size: float, room: float) -> list[str]:
    lines, used = [""], 0.0
    for word in text.split():
        while word:
            needed = text_width(f" {word}", size)
            if lines[-1] and used + needed > room:
                lines.append("")
                used = 0
            end = len(word) if needed <= room else _break_in(word, size, room)
            lines[-1] = f"{lines[-1]} {word[:end]}".lstrip()
            word, used = word[end:], used + needed
    return lines
