"""A grammar's networks drawn in text, with the arcs of a parse marked."""

from collections.abc import Sequence

from snopar.analysis.record.routes import Move
from snopar.parsing.outline import (
    COMPUTED,
    FAILS,
    OFF_THE_END,
    RETURNS,
    Arc,
    Network,
    State,
)
from snopar.text.display import shorten, width
from snopar.views.text.styled import Line, Span

ENDS = {RETURNS: "return", FAILS: "fail", COMPUTED: "(decided then)", OFF_THE_END: "(the end)"}


def arc_label(arc: Arc) -> str:
    match arc.kind:
        case "word":
            return f'"{arc.label}"'
        case "call":
            return f"call {arc.label}"
        case "held":
            return f"held {arc.label}"
        case "any":
            return arc.label or "any"
        case "jump":
            return "else" if arc.on_failure else "" if arc.test else "jump"
    return arc.label


def _notes(arc: Arc) -> list[str]:
    return [f"if {arc.test}"] * bool(arc.test) + [f"hold {arc.holds}"] * bool(arc.holds)


def network_lines(network: Network, route: Sequence[Move] | None, room: int) -> list[Line]:
    where = f"  {network.place}" if network.place.file else ""
    lines: list[Line] = [[("strong", f"Network {network.name}"), ("quiet", where)]]
    room = room or 120
    rules = () if network.lexical else network.rules
    lines += [[("keyword", "  " + shorten(rule, room - 2))] for rule in rules]
    names = [state.name for state in network.states]
    name_size = min(max(map(width, names), default=0), room // 4)
    arcs = [arc for state in network.states for arc in state.arcs]
    target_size = min(
        max((width(ENDS.get(a.target, a.target)) for a in arcs), default=0), room // 4
    )
    label_size = max((width(" ".join([arc_label(a), *_notes(a)]).strip()) for a in arcs), default=0)
    sizes = name_size, min(label_size, room - name_size - target_size - 15), target_size
    taken = {(way.state, way.arc) for way, _ in route or () if way.network == network.name}
    for state in network.states:
        lines += _state_lines(state, state.name in network.initial, taken, sizes)
    return lines


def _state_lines(
    state: State, initial: bool, taken: set[tuple[str, Arc]], sizes: tuple[int, int, int]
) -> list[Line]:
    name = shorten(state.name, sizes[0])
    head: list[Span] = [
        ("", "▶ " if initial else "  "),
        ("quiet" if state.implied else "state", name),
    ]
    lines: list[Line] = [] if state.arcs else [head]
    for index, arc in enumerate(state.arcs):
        last, took = index == len(state.arcs) - 1, (state.name, arc) in taken
        branch = ("─" if last else "┬") if not index else "└" if last else "├"
        lead = " " * (sizes[0] + 4) if index else " " + "─" * (sizes[0] - width(name) + 1)
        label = shorten(" ".join([arc_label(arc), *_notes(arc)]).strip(), sizes[1])
        stroke, style = ("═", "changed") if took else ("─", "label")
        target = shorten(ENDS.get(arc.target, arc.target), sizes[2])
        lines.append(
            [
                *([] if index else head),
                ("quiet", f"{lead}{branch}{stroke} "),
                (style, label),
                ("quiet", f" {stroke * (sizes[1] - width(label) + 1)}▶ "),
                ("keyword" if arc.target in ENDS else "", target),
                ("warning", " *" * took),
            ]
        )
    return lines


def networks_lines(
    networks: Sequence[Network], route: Sequence[Move] | None, room: int
) -> list[Line]:
    lines = [line for each in networks for line in ["", *network_lines(each, route, room)]][1:]
    marked = {way.network for way, _ in route or ()} & {network.name for network in networks}
    return [*lines, [("quiet", "* marks the path of the sentence.")]] if marked else lines
