"""The semantic network as a list and as a graph. Nodes from `new_from` on are marked as new."""

from collections.abc import Iterable

from snopar.semantics.network import Node, key_of
from snopar.text.display import pad, shorten, width
from snopar.views.escaping import dot
from snopar.views.layout import File, files_view, lines_view
from snopar.views.pictures.graphviz import FONTS, MARKED, rendered
from snopar.views.text.styled import Line, Span
from snopar.workbench.commands.semantic_net import NetGraph, Nodes

Triple = tuple[str, str, str]


def _end(end: str) -> str:
    return end if isinstance(end, Node) else f'"{end}"'


@lines_view.register
def _node_lines(value: Nodes, room: int) -> list[Line]:
    """Each node with its arcs. An arc to a concept also shows the concept's word."""
    net, nodes, new_from = value
    leaving: dict[int | str, list[Triple]] = {}
    for arc in net.arcs():
        leaving.setdefault(key_of(arc[0]), []).append(arc)
    names = {v: f"*{k.upper()}" for k, v in net.variables(len(net)).items() if isinstance(v, Node)}
    size = max(map(len, nodes), default=0)
    lines: list[list[Span]] = []
    for node in nodes:
        is_new = node.number >= new_from
        lines.append([("good", "+ " if is_new else "  "), ("state", pad(node, size))])
        parts = [_arc(arc, leaving) for arc in leaving.get(node.number, ())]
        for part in parts + ([[("quiet", f"  = {names[node]}")]] if node in names else []):
            if room and len(lines[-1]) > 2 and _width([*lines[-1], *part]) > room:
                lines.append([("", " " * (size + 2))])
            lines[-1] += part
    return [*lines]


def _arc(arc: Triple, leaving: dict[int | str, list[Triple]]) -> list[Span]:
    _, relation, end = arc
    onward = leaving.get(end.number, []) if isinstance(end, Node) else []
    word = onward[0][2] if len(onward) == 1 and not isinstance(onward[0][2], Node) else ""
    spans = [("label", f"  {relation} "), ("" if isinstance(end, Node) else "word", _end(end))]
    return [*spans, ("quiet", f" ({shorten(word, 30)})")] if word else spans


def _width(spans: Iterable[Span]) -> int:
    return sum(width(text) for _, text in spans)


@files_view.register
def _graph_file(value: NetGraph, name: str) -> Iterable[File]:
    return [(name, rendered(_dot(value), name), "")]


lines_view.register(NetGraph, lambda value, room: [*_dot(value).splitlines()])


def _dot(value: NetGraph) -> str:
    net, new_from = value
    lines = ["digraph network {", *FONTS, "  node [shape=ellipse];"]
    for node in net.nodes():
        lines.append(f"  {node}" + (f" [{MARKED}];" if node.number >= new_from else ";"))
    words: dict[int | str, str] = {}
    for arc in net.arcs():
        ends = []
        for end in (arc[0], arc[2]):
            if not isinstance(end, Node) and key_of(end) not in words:
                words[key_of(end)] = f"word{len(words)}"
                lines.append(f"  {words[key_of(end)]} [shape=box, label={dot(end)}];")
            ends.append(end if isinstance(end, Node) else words[key_of(end)])
        lines.append(f"  {ends[0]} -> {ends[1]} [label={dot(arc[1])}];")
    return "\n".join([*lines, "}\n"])
