"""A grammar's networks drawn in text and in DOT, with the arcs of a parse marked."""

from collections.abc import Sequence
from pathlib import Path

from snopar.analysis.coverage import Coverage
from snopar.parsing.outline import (
    COMPUTED,
    FAILS,
    OFF_THE_END,
    RETURNS,
    Arc,
    Network,
    Outline,
    State,
)
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed, shorten, width
from snopar.text.spelling import did_you_mean, nearest
from snopar.views import graphviz
from snopar.views.escaping import dot
from snopar.views.styled import Line, Span, plain, wrap

_ENDS = {RETURNS: "return", FAILS: "fail", COMPUTED: "(decided then)", OFF_THE_END: "(the end)"}
_LONGEST_TEST = 36


def chosen_networks(outline: Outline, name: str) -> Sequence[Network]:
    if not name:
        return outline.networks
    if network := outline.network(name):
        return [network]
    names = [network.name for network in outline.networks]
    advice = did_you_mean(nearest(name, names), f"Choose {listed(names, 'or')}.")
    raise SnoparError(f"The grammar has no network {name}. {advice}")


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


def network_lines(network: Network, path: Coverage | None, room: int) -> list[Line]:
    where = f"  {network.place}" if network.place.file else ""
    lines: list[Line] = [[("strong", f"Network {network.name}"), ("quiet", where)]]
    room = room or 120
    names = [state.name for state in network.states]
    name_size = min(max(map(width, names), default=0), room // 4)
    arcs = [arc for state in network.states for arc in state.arcs]
    target_size = min(
        max((width(_ENDS.get(a.target, a.target)) for a in arcs), default=0), room // 4
    )
    label_size = max((width(" ".join([arc_label(a), *_notes(a)]).strip()) for a in arcs), default=0)
    sizes = name_size, min(label_size, room - name_size - target_size - 15), target_size
    taken = path.path_in(network) if path else set()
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
        target = shorten(_ENDS.get(arc.target, arc.target), sizes[2])
        lines.append(
            [
                *([] if index else head),
                ("quiet", f"{lead}{branch}{stroke} "),
                (style, label),
                ("quiet", f" {stroke * (sizes[1] - width(label) + 1)}▶ "),
                ("keyword" if arc.target in _ENDS else "", target),
                ("warning", " *" * took),
            ]
        )
    return lines


def networks_lines(networks: Sequence[Network], path: Coverage | None, room: int) -> list[Line]:
    lines = [line for each in networks for line in ["", *network_lines(each, path, room)]][1:]
    marked = path and any(path.visited(network) for network in networks)
    return [*lines, [("quiet", "* marks the path of the sentence.")]] if marked else lines


def networks_dot(networks: Sequence[Network], path: Coverage | None) -> str:
    lines = ["digraph grammar {", "  rankdir=LR;", *graphviz.FONTS, "  node [shape=ellipse];"]
    # Graphviz stacks clusters from the bottom up.
    for number, network in reversed(list(enumerate(networks))):
        lines += [f"  subgraph cluster{number} {{", f"    label={dot(network.name)}; labeljust=l;"]
        lines += ["    color=gray; fontsize=16;"]
        lines += ["    " + line for line in _dot_lines(network, f"n{number}_", path)]
        lines.append("  }")
    return "\n".join([*lines, "}\n"])


def _dot_lines(network: Network, prefix: str, path: Coverage | None) -> list[str]:
    arcs = [(state, arc) for state in network.states for arc in state.arcs]
    names = [*(state.name for state in network.states), *(arc.target for _, arc in arcs)]
    nodes = {name: f"{prefix}{index}" for index, name in enumerate(dict.fromkeys(names))}
    implied = {state.name for state in network.states if state.implied}
    visited, taken = (path.visited(network), path.path_in(network)) if path else (set(), set())
    lines = [f"{prefix}start [shape=point, style=invis];"]
    for name, node in nodes.items():
        looks = [f"label={dot(shorten(_ENDS.get(name, name), 60))}"]
        looks += ["shape=box, peripheries=2" if name == RETURNS else "shape=box"] * (name in _ENDS)
        looks += ["shape=point, width=0.12"] * (name in implied)
        lines.append(f"{node} [{', '.join(looks + [graphviz.MARKED] * (name in visited))}];")
    lines += [f"{prefix}start -> {nodes[name]};" for name in network.initial if name in nodes]
    for state, arc in arcs:
        notes = [line for note in _notes(arc) for line in wrap(note, _LONGEST_TEST)[:3]]
        notes[:2] = [" ".join(notes[:2])] if notes[:1] == ["if"] else notes[:2]
        label = "\n".join(shorten(each, 60) for each in [arc_label(arc), *notes] if each)
        looks = [f"label={dot(label)}", *["style=dashed"] * (arc.kind == "jump")]
        looks += [graphviz.MARKED] * ((state.name, arc) in taken)
        lines.append(f"{nodes[state.name]} -> {nodes[arc.target]} [{', '.join(looks)}];")
    return lines


def drawing_for(file: str, networks: Sequence[Network], path: Coverage | None) -> str | bytes:
    """What belongs in a file of this name: text, DOT or a picture."""
    if Path(file).suffix.lower() == ".txt":
        return "".join(plain(line).rstrip() + "\n" for line in networks_lines(networks, path, 0))
    return graphviz.rendered(networks_dot(networks, path), file)
