"""Turning a picture into an SVG, PNG or PDF file. Graphviz renders the last two, from xdot."""

import sys
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed, printable
from snopar.views.escaping import dot
from snopar.views.pictures import graphviz
from snopar.views.pictures.shapes import (
    Curve,
    Ellipse,
    Group,
    Picture,
    Point,
    Shape,
    Text,
    text_width,
)
from snopar.views.pictures.svg import svg

# The drawing library on macOS takes one name, and the others take a list.
_FONT = "Helvetica" if sys.platform == "darwin" else "Arial,Liberation Sans,Arimo,Sans"
_BOLD = "Helvetica-Bold" if sys.platform == "darwin" else f"{_FONT} Bold"
_SAMPLE = "12: PUSH NP (SETR SUBJ) the dog"
_IN_NO_FONT = "\u0378\U0001fff0"  # A missing letter is drawn as a box of its four or six digits.
LONGEST_SIDE = 14_400  # Of a PDF's page.
_PNG_SCALE, _MOST_PIXELS = 1.5, 60_000_000  # A slide is then 1920 by 1080.


class File(NamedTuple):
    name: str
    content: str | bytes
    note: str = ""  # Something that the user should be told about it.


def picture_file(picture: Picture, name: str, extension: str) -> File:
    if extension == ".svg":
        return File(name, svg(picture) + "\n")
    across, down = picture.width, picture.height
    scale = min(LONGEST_SIDE / max(across, down), 1 if extension == ".pdf" else _PNG_SCALE)
    if extension == ".png":
        scale = min(scale, (_MOST_PIXELS / (across * down)) ** 0.5)
        if scale < 0.5:
            raise SnoparError("This is too large for a PNG picture. End the name in .svg or .pdf.")
    stretch, missing = _try_fonts(picture)
    across, down = max(3, round(across * scale)), max(3, round(down * scale))
    background = " ".join(_xdot(picture.shapes, _Pen(0, down, scale, stretch)))
    page = (
        f'graph {{ viewport="{across},{down},1,{across / 2},{down / 2}"; pad=0; margin=0; dpi=72; '
        "notranslate=true; node [shape=point, style=invis]; "
        f'a [pos="0,0"]; b [pos="{across},{down}"] }}'
    )
    note = (
        f"No font on this computer has {listed(missing, most=6)}, so {name} shows boxes there. "
        "Install one, or end the name in .svg, which uses the reader's fonts."
    )
    return File(name, graphviz.draw(page, extension[1:], "nop2", background), note * bool(missing))


def _texts(shapes: Iterable[Shape]) -> Iterator[str]:
    for shape in shapes:
        if isinstance(shape, Group):
            yield from _texts(shape.shapes)
        elif isinstance(shape, Text):
            yield printable(shape.text)


def _try_fonts(picture: Picture) -> tuple[float, list[str]]:
    """How much wider this computer's font is than we allowed for, and the letters that it lacks."""
    used = dict.fromkeys("".join(_texts(picture.shapes)))
    letters = [each for each in used if unicodedata.category(each)[0] in "LS"][:500]
    samples = [_SAMPLE, *_IN_NO_FONT, *letters]
    nodes = "".join(f"n{index} [label={dot(text)}];" for index, text in enumerate(samples))
    graph = graphviz.laid_out(
        f'graph {{ node [shape=plain, fontsize=720, fontname="{_FONT}"]; {nodes} }}'
    )
    sizes = [(node["width"], node["height"]) for node in graph["objects"]]
    missing = [each for each, size in zip(letters, sizes[3:], strict=True) if size in sizes[1:3]]
    stretch = max(1, float(sizes[0][0]) / text_width(_SAMPLE, 10))
    return stretch, [] if sys.platform == "darwin" else missing  # That has fonts for all scripts.


class _Pen(NamedTuple):
    """Where a group's corner is on Graphviz's page, whose y runs upwards."""

    x: float
    y: float
    scale: float
    stretch: float

    def at(self, x: float, y: float) -> Point:
        return self.x + x * self.scale, self.y - y * self.scale

    def points(self, *points: Point) -> str:
        return " ".join("{:.2f} {:.2f}".format(*self.at(*point)) for point in points)


def _string(text: str) -> str:
    return f"{len(text.encode())} -{text}"


def _xdot(shapes: Iterable[Shape], pen: _Pen) -> Iterator[str]:
    for shape in shapes:
        if isinstance(shape, Group):
            inner = _Pen(*pen.at(shape.x, shape.y), pen.scale * shape.scale, pen.stretch)
            yield from _xdot(shape.shapes, inner)
        elif isinstance(shape, Text):
            size, font = shape.size * pen.scale / pen.stretch, _BOLD if shape.bold else _FONT
            text = printable(shape.text)
            if {"R", "AL"} & set(map(unicodedata.bidirectional, text)):
                text = "\u200e" + text  # So that a label's number stays on the left.
            yield f"c {_string(shape.colour)} F {size:.2f} {_string(font)}"
            yield f"T {pen.points((shape.x, shape.baseline))} {shape.centred - 1} 0 {_string(text)}"
        elif isinstance(shape, Curve | Ellipse):
            yield f"S {_string(f'setlinewidth({shape.thickness * pen.scale:.2f})')}"
            yield f"S {_string('dashed' if shape.dashed else 'solid')} c {_string(shape.colour)}"
            if isinstance(shape, Curve):
                yield f"B {len(shape.points)} {pen.points(*shape.points)}"
            else:
                size_of = f"{shape.rx * pen.scale:.2f} {shape.ry * pen.scale:.2f}"
                yield f"C {_string(shape.fill)} E {pen.points((shape.x, shape.y))} {size_of}"
        else:
            yield f"S {_string('solid')} S {_string('setlinewidth(0.5)')}"
            yield f"c {_string(shape.fill)} C {_string(shape.fill)}"
            yield f"P {len(shape.points)} {pen.points(*shape.points)}"
