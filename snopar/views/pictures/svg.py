"""A picture as SVG. Its text stays text, in the reader's own fonts."""

from collections.abc import Iterable, Iterator

from snopar.views.escaping import xml
from snopar.views.pictures.shapes import Curve, Ellipse, Group, Picture, Point, Shape, Text

_FONTS = "Arial, Helvetica, 'Liberation Sans', sans-serif"


def svg(picture: Picture) -> str:
    across, down = round(picture.width), round(picture.height)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{across}" height="{down}" '
            f'viewBox="0 0 {across} {down}" font-family="{_FONTS}" role="img" '
            f'aria-label="{xml(picture.title)}"><rect width="100%" height="100%" fill="white"/>',
            *_elements(picture.shapes),
            "</svg>",
        ]
    )


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)


def _stroke(shape: Curve | Ellipse) -> str:
    dashes = ' stroke-dasharray="6 4"' * shape.dashed
    return f'stroke="{shape.colour}" stroke-width="{shape.thickness}"{dashes}'


def _elements(shapes: Iterable[Shape]) -> Iterator[str]:
    for shape in shapes:
        if isinstance(shape, Group):
            moved = f"translate({_points([(shape.x, shape.y)])}) scale({shape.scale:.3f})"
            yield f'<g class="{shape.name}">' if shape.name else f'<g transform="{moved}">'
            yield from _elements(shape.shapes)
            yield "</g>"
        elif isinstance(shape, Text):
            looks = ' font-weight="bold"' * shape.bold + ' text-anchor="middle"' * shape.centred
            yield (
                f'<text x="{_number(shape.x)}" y="{_number(shape.baseline)}" '
                f'font-size="{_number(shape.size)}" fill="{shape.colour}"{looks}>'
                f"{xml(shape.text)}</text>"
            )
        elif isinstance(shape, Curve):
            first, rest = _points(shape.points[:1]), _points(shape.points[1:])
            yield f'<path d="M{first}C{rest}" fill="none" {_stroke(shape)}/>'
        elif isinstance(shape, Ellipse):
            x, y, rx, ry = map(_number, shape[:4])
            size = f'cx="{x}" cy="{y}" rx="{rx}" ry="{ry}"'
            yield f'<ellipse {size} fill="{shape.fill}" {_stroke(shape)}/>'
        else:
            yield f'<polygon points="{_points(shape.points)}" fill="{shape.fill}"/>'
