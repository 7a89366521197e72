"""Networks without registers or output, as the chart takes them."""

from collections.abc import Mapping, Sequence

from snopar.engines.chart import networks as chart
from snopar.engines.chart.networks import WORD, Net
from snopar.notations.rtn.reader import JUMP, Abbreviation, Network
from snopar.text.sexpr import Atom
from snopar.text.words import Spellings, fold


def chart_nets(
    networks: Mapping[str, Network], abbreviations: Sequence[Abbreviation]
) -> dict[str, Net]:
    nets = {key: _net(network) for key, network in networks.items()}
    for name, file, members in abbreviations:
        net = nets.setdefault(fold(name.text), Net(name.text, file.source, name.start))
        # An offset means something only in the network's own file.
        own = net.source is file.source
        words = [word for word in members if isinstance(word, Atom) and word.text.strip()]
        net.words |= {word.text: word.start if own else net.offset for word in words}
    _unify_labels(nets)
    return {net.name: net for net in nets.values()}


def _net(network: Network) -> Net:
    net = Net(network.name.text, network.file.source, network.name.start)
    nodes: dict[str, chart.Node] = {}

    def node(atom: Atom) -> chart.Node:
        if fold(atom.text) not in nodes:
            nodes[fold(atom.text)] = net.add_node(f"{net.name}/{atom.text}", atom.start)
        return nodes[fold(atom.text)]

    for part in network.parts:
        if part.kind == "Initial":
            net.initial += map(node, part.states)
        elif part.kind == "Final":
            for atom in part.states:
                node(atom).exit = atom.start
        elif isinstance(part.label, Atom):
            text = part.label.text
            label = chart.JUMP if text == JUMP else " ".join(text.lstrip(WORD).split())
            origin, end = map(node, part.states)
            origin.arcs.setdefault(label, []).append((end, part.label.start))
    return net


def _unify_labels(nets: dict[str, Net]) -> None:
    """Spell each label one way, and give it a second arc as a word."""
    nodes = [node for net in nets.values() for node in net.nodes]
    spelt = Spellings([net.name for net in nets.values()])
    first: dict[str, str] = {}
    for node in nodes:
        arcs, node.arcs = node.arcs, {}
        for label, ends in arcs.items():
            name = spelt.get(label) or first.setdefault(fold(label), label)
            for reading in (name, WORD + name) if label else (chart.JUMP,):
                node.arcs.setdefault(reading, []).extend(ends)
