"""A network's state diagram. Graphviz's layered (Sugiyama) layout places it, and we draw it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from snopar.parsing.outline import RETURNS, Network
from snopar.views.pictures import graphviz
from snopar.views.pictures.labels import Label
from snopar.views.pictures.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_RED,
    PAPER,
    RED,
    Curve,
    Ellipse,
    Group,
    Picture,
    Point,
    Polygon,
    Shape,
    Text,
    box,
    cut,
    line,
    text_width,
)
from snopar.views.text.networks import ENDS

SIZE = 16  # Of the text, before the diagram is scaled.
_DEAD_ENDS = ENDS.keys() - {RETURNS}
_BEHIND = "#f1f1ee"
_LINE, _RING, _MARGIN, _ARROW = 19, 4, 4, 9
_LONGEST_STATE, _LONGEST_WORDS, _MOST_STEPS = 220, 190, 4


class _Node(NamedTuple):
    """A state, or else the labels of all the arcs from one state to another.

    Labels are nodes so that they stand on their arrow, where they cannot be taken for another's.
    """

    size: Point
    state: str = ""
    text: str = ""
    final: bool = False
    elsewhere: bool = False  # Its arcs are in another part of the network.
    labels: Sequence[Label] = ()


class _Edge(NamedTuple):
    tail: int
    head: int
    labels: Sequence[Label]  # Empty for the arrow that shows where to begin.


class Layout(NamedTuple):
    width: float
    height: float
    across: bool  # From left to right, and not from the top down.
    folds: int  # How often it turns back on itself, to fill a slide.
    crossings: int
    graph: Any


class Diagram:
    """Some of a network's arcs, with their states. `every` label is needed to know the others."""

    def __init__(self, network: Network, labels: Sequence[Label], every: Sequence[Label]) -> None:
        self.network, self.labels = network, labels
        self._final = {label.state for label in every if label.is_exit}
        own = dict.fromkeys(label.state for label in labels)
        # A state with no name in the grammar is shown with ours only where parts meet.
        self._implied = {state.name for state in network.states if state.implied}
        self._implied -= {label.target for label in every if label.state not in own}
        self._elsewhere = {label.state for label in every} - own.keys()
        self._visited = {end for each in every if each.steps for end in (each.state, each.target)}
        self._nodes: list[_Node] = []
        self._indexes: dict[str, int] = {}
        self._edges: list[_Edge] = []
        if labels[:1] == every[:1]:  # States that no arc touches go in the first part.
            touched = {end for label in every for end in (label.state, label.target)}
            own |= {state.name: None for state in network.states if state.name not in touched}
        for name in own:
            state = self._state(name)
            if name in network.initial:
                self._edges.append(_Edge(self._add(_Node((1, 1))), state, ()))
        arrows: dict[tuple[str, str, bool], list[Label]] = {}
        for label in labels:
            if label.text:
                arrows.setdefault((label.state, label.target, label.is_exit), []).append(label)
        self.arrow_count = len(arrows)
        for together in arrows.values():
            self._join(together)

    def _add(self, node: _Node) -> int:
        self._nodes.append(node)
        return len(self._nodes) - 1

    def _state(self, name: str) -> int:
        if name not in self._indexes:
            elsewhere, final = name in self._elsewhere, name in self._final or name == RETURNS
            nameless = name == RETURNS or (name in self._implied and not elsewhere)
            # Long names differ at their ends, so it is the beginning that is cut.
            text = "" if nameless else cut(name[::-1], SIZE, _LONGEST_STATE, True)[::-1]
            down = 48 if elsewhere else 34 if text else 16
            across = max(down, text_width(text, SIZE, True) * 1.08 + 16, 72 * elsewhere)
            size = across + 2 * _RING * final, down + 2 * _RING * final
            self._indexes[name] = self._add(_Node(size, name, text, final, elsewhere))
        return self._indexes[name]

    def _join(self, labels: Sequence[Label]) -> None:
        tail, target = self._state(labels[0].state), labels[0].target
        middle = self._add(_Node(_block_size(labels), labels=labels))
        self._edges.append(_Edge(tail, middle, labels))
        if target not in ENDS or (target == RETURNS and not labels[0].is_exit):
            self._edges.append(_Edge(middle, self._state(target), labels))

    def layouts(self) -> Iterator[Layout]:
        """The plainest first. A long network is also folded into two or three rows."""
        ranks = self._ranks()
        length = max(ranks.values(), default=0)
        yield self._lay_out(True, 0, self._turned(ranks, length + 2))
        yield self._lay_out(False, 0, self._turned(ranks, length + 2))
        rows = (
            math.ceil(length / 2),
            length // 2 + 1,
            math.ceil(length * 0.7),
            math.ceil(length / 3),
        )
        for row in dict.fromkeys(row for row in rows if 2 <= row < length):
            yield self._lay_out(True, (length - 1) // row, self._turned(ranks, row))

    def _ranks(self) -> dict[str, int]:
        """How far along each state is, as Graphviz would place the states alone."""
        numbers = {name: number for number, name in enumerate(self._indexes)}
        ends = ((each.state, each.target) for each in self.labels if each.target in numbers)
        lines = [*map(str, numbers.values()), *(f"{numbers[a]} -> {numbers[b]}" for a, b in ends)]
        graph = graphviz.laid_out(f"strict digraph {{ node [shape=point]; {'; '.join(lines)} }}")
        heights = [y for _, y in _centres(graph)]
        rows = sorted(set(heights), reverse=True)
        return {name: rows.index(y) for name, y in zip(numbers, heights, strict=True)}

    def _turned(self, ranks: Mapping[str, int], row: int) -> set[int]:
        """The edges that point backwards when the states go to and fro in rows of this length."""

        def column(rank: int) -> int:
            return row - abs(rank % (2 * row) - row)

        def goes_back(label: Label) -> bool:
            start = ranks[label.state]
            end = start + 1 if label.is_exit else ranks.get(label.target, start + 1)
            return (column(end), end) < (column(start), start)

        return {
            n for n, edge in enumerate(self._edges) if edge.labels and goes_back(edge.labels[0])
        }

    def _lay_out(self, across: bool, folds: int, turned: set[int]) -> Layout:
        spacing = "rankdir=LR; ranksep=0.3; nodesep=0.16" if across else "ranksep=0.22; nodesep=0.2"
        lines = [f'digraph {{ {spacing}; node [label="", fixedsize=true]; edge [arrowsize=0.9];']
        for index, node in enumerate(self._nodes):
            shape, (width, height) = "ellipse" if node.state else "box", node.size
            lines.append(f"{index} [shape={shape}, width={width / 72}, height={height / 72}];")
        onward = {edge.tail for edge in self._edges}
        for number, (tail, head, labels) in enumerate(self._edges):
            looks = [f"id={number}"]
            if labels and labels[0].state == labels[0].target:  # A loop goes beside its state.
                lines.append(f"{{ rank=same; {tail}; {head} }}")
                looks.append("minlen=2, weight=9")
            if self._nodes[head].labels and head in onward:
                looks.append("dir=none")
            elif number in turned:
                looks.append("dir=back")
            tail, head = (head, tail) if number in turned else (tail, head)
            lines.append(f"{tail} -> {head} [{', '.join(looks)}];")
        graph = graphviz.laid_out("\n".join([*lines, "}"]))
        *_, width, height = map(float, graph["bb"].split(","))
        return Layout(
            width + 2 * _MARGIN, height + 2 * _MARGIN, across, folds, _crossings(graph), graph
        )

    def drawn(self, layout: Layout, parts: Mapping[str, int]) -> Picture:
        """`parts` says where each state's arcs are. Groups are named for the replay to light."""

        centres = _centres(layout.graph)
        begins_low = layout.folds and centres[0][1] < layout.height / 2  # It is read from the top.

        def at(point: Point) -> Point:
            x, y = point[0] + _MARGIN, point[1] + _MARGIN
            return x, y if begins_low else layout.height - y

        shapes: list[Shape] = []
        for placed in layout.graph.get("edges", ()):
            labels, (points, tip) = self._edges[int(placed["id"])].labels, _curve_of(placed)
            name = " ".join(["arrow", *(f"arc{label.number}" for label in labels)])
            shapes.append(Group(_arrow([*map(at, points)], tip and at(tip), labels), name=name))
        numbers = {state.name: index for index, state in enumerate(self.network.states)}
        for node, centre in zip(self._nodes, centres, strict=True):
            if node.state:
                rings = list(self._rings(node, at(centre), parts))
                shapes.append(Group(rings, name=f"state state{numbers.get(node.state, '')}"))
            elif node.labels:
                shapes += _block(node.labels, at(centre))
        return Picture(layout.width, layout.height, shapes, f"The network {self.network.name}")

    def _rings(self, node: _Node, centre: Point, parts: Mapping[str, int]) -> Iterator[Shape]:
        (x, y), visited, (across, down) = centre, node.state in self._visited, node.size
        colour, fill, thickness = (RED, PALE_RED, 2.4) if visited else (BLUE, PALE_BLUE, 1.4)
        for ring in (0, _RING)[: 1 + node.final]:
            inside = PAPER if node.elsewhere or (node.final and not ring) else fill
            rx, ry = across / 2 - ring, down / 2 - ring
            yield Ellipse(x, y, rx, ry, colour, inside, thickness, node.elsewhere)
        if node.text:
            yield Text(x, y - 7 * node.elsewhere, node.text, SIZE, INK, True, True)
        if node.elsewhere:
            where = f"part {parts[node.state]}" if parts else "goes on"
            yield Text(x, y + 10, where, SIZE - 2, GREY, centred=True)


def _point(text: str) -> Point:
    x, y = text.split(",")
    return float(x), float(y)


def _centres(graph: Any) -> list[Point]:
    return [_point(node["pos"]) for node in graph.get("objects", ()) if "pos" in node]


def _curve_of(edge: Any) -> tuple[list[Point], Point | None]:
    """The points of an edge as Graphviz placed it, leading to its arrow's tip if it has one."""
    pieces = edge.get("pos", "").split()
    if not pieces or pieces[0][0] not in "se":
        return [*map(_point, pieces)], None
    points = [*map(_point, pieces[1:])]
    return points[::-1] if pieces[0][0] == "s" else points, _point(pieces[0][2:])


def _crossings(graph: Any) -> int:
    lines = [list(pairwise(_curve_of(edge)[0][::3])) for edge in graph.get("edges", ())]
    pairs = combinations(lines, 2)
    return sum(any(_cross(*a, *b) for a in one for b in other) for one, other in pairs)


def _cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    def side(p: Point, q: Point, r: Point) -> float:
        return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])

    return side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0


def _arrow(points: list[Point], tip: Point | None, labels: Sequence[Label]) -> list[Shape]:
    taken = any(label.steps for label in labels)
    colour, half, thickness = (RED, _ARROW * 0.65, 3.2) if taken else (GREY, _ARROW * 0.45, 1.3)
    if not (points and tip):
        return [Curve(points, colour, thickness)] * bool(points)
    x, y = points[-1]
    angle = math.atan2(tip[1] - y, tip[0] - x)
    cos, sin = math.cos(angle), math.sin(angle)
    head = Polygon(
        [tip, (x + half * sin, y - half * cos), (x - half * sin, y + half * cos)], colour
    )
    if not labels:
        return [line((x - 14 * cos, y - 14 * sin), (x, y), BLUE, 3), head._replace(fill=BLUE)]
    return [Curve(points, colour, thickness), head]


def _caption(label: Label) -> str:
    """An arc that leads to no state says where it does lead."""
    return f"{label.text} → {ENDS[label.target]}" if label.target in _DEAD_ENDS else label.text


def _step_rows(label: Label) -> list[tuple[str, str]]:
    """The steps that took an arc, as their numbers and words. Those with no words share a row."""
    silent = ", ".join(str(number) for number, words in label.steps if not words)
    rows = [(cut(silent, SIZE, _LONGEST_WORDS), "")] * bool(silent)
    rows += [(str(n), cut(words, SIZE, _LONGEST_WORDS)) for n, words in label.steps if words]
    if len(rows) > _MOST_STEPS:
        rows[_MOST_STEPS - 1 :] = [("+", f"{len(rows) - _MOST_STEPS + 1:,} more")]
    return rows


def step_mark(x: float, y: float, number: str, words: str) -> list[Shape]:
    across = _badge_width(number)
    return [
        box(x, y - SIZE / 2, across, SIZE, RED),
        Text(x + across / 2, y, number, SIZE - 2, PAPER, True, True),
        *[Text(x + across + 4, y, words, SIZE, RED)] * bool(words),
    ]


def _badge_width(number: str) -> float:
    return text_width(number, SIZE - 2, True) + 8


def _block_size(labels: Sequence[Label]) -> Point:
    widths = [text_width(_caption(label), SIZE, bool(label.steps)) for label in labels] + [
        _badge_width(number) + 4 + text_width(words, SIZE)
        for label in labels
        for number, words in _step_rows(label)
    ]
    return max(widths, default=0) + 10, len(widths) * _LINE + 2


def _block(labels: Sequence[Label], centre: Point) -> Iterator[Shape]:
    """The labels of one arrow, one below another, each followed by its steps."""
    across, down = _block_size(labels)
    left, top = centre[0] - across / 2, centre[1] - down / 2
    x, y = left + 5, top + _LINE / 2 + 1
    yield box(left, top, across, down, _BEHIND)
    for label in labels:
        taken, behind = bool(label.steps), box(left, y - _LINE / 2, across, _LINE, _BEHIND)
        text = Text(x, y, _caption(label), SIZE, RED if taken else INK, taken)
        yield Group([behind, text], name=f"label arc{label.number}")
        for number, words in _step_rows(label):
            y += _LINE
            yield from step_mark(x, y, number, words)
        y += _LINE
