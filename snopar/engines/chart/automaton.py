"""Deterministic networks, by lazy subset construction.

Two paths with the same labels count as one parse, cycles of jumps vanish, and rules that start
alike are followed together.
"""

from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import Any

from snopar.engines.chart.lookahead import Lookahead
from snopar.engines.chart.networks import JUMP, Net, Node, closure
from snopar.engines.chart.rules import Rule, RuleNet

_WORDS_KEPT = 3_000


class Stage:
    """A state of the deterministic network: all that one sequence of labels can lead to.

    `labels` are those of its arcs, and `arcs` has the stages after them that are known so far.
    """

    __slots__ = ("arcs", "expects", "final", "labels", "network", "probability")
    arcs: "dict[str, Stage]"
    expects: int  # The next words that it can take or end before, as bits; 0 until that is needed.
    final: bool
    labels: Mapping[str, Any]
    network: str
    probability: float  # That of returning from it.

    @property
    def title(self) -> str:
        return self.network

    def after(self, label: str) -> "Stage":
        raise NotImplementedError


class _Subset(Stage):
    """A set of a network's states. `known` has the other subsets, to be reached again."""

    __slots__ = ("known", "nodes")

    def __init__(self, network: str, nodes: frozenset[Node], known: dict[object, Stage]) -> None:
        self.network, self.nodes, self.known, self.arcs = network, nodes, known, {}
        ordered = sorted(nodes, key=attrgetter("offset"))
        self.labels = {label: None for node in ordered for label in node.arcs if label != JUMP}
        exits = [node.probability for node in nodes if node.exit is not None]
        self.final, self.probability = bool(exits), max(exits, default=0)
        known[nodes], self.expects = self, 0

    def after(self, label: str) -> Stage:
        ends = [end for node in self.nodes for end, _ in node.arcs.get(label, ())]
        nodes = frozenset(closure(ends, (JUMP,)))
        found = self.arcs[label] = self.known.get(nodes) or _Subset(self.network, nodes, self.known)
        return found


class _Prefix(Stage):
    """A node of a trie: the rules without operators that share their first `depth` parts."""

    __slots__ = ("depth",)

    def __init__(self, network: str, rules: Sequence[Rule], depth: int) -> None:
        self.network, self.depth, self.arcs = network, depth, {}
        self.final, self.probability, self.expects = False, 0, 0
        self.labels = labels = dict[str, list[Rule]]()
        for rule in rules:
            if len(rule.labels) == depth:
                self.final, self.probability = True, max(self.probability, rule.probability or 0)
            elif (label := rule.labels[depth]) in labels:
                labels[label].append(rule)
            else:
                labels[label] = [rule]

    def after(self, label: str) -> Stage:
        found = self.arcs[label] = _Prefix(self.network, self.labels[label], self.depth + 1)
        return found


class Automaton(dict[str, Stage]):
    """The first stage of each network that `has_entry`, made when it is first looked up."""

    def __init__(self, nets: Mapping[str, Net]) -> None:
        self.nets = nets
        self._rules = {
            name: net.rules
            for name, net in nets.items()
            if isinstance(net, RuleNet) and not net.has_operators
        }
        self.has_entry = {name for name, net in nets.items() if name in self._rules or net.initial}
        self.lookahead = Lookahead(nets, self._rules)
        self._useful: dict[int, dict[Stage, list[str]]] = {}

    def useful_labels(self, word: int) -> dict[Stage, list[str]]:
        """A memo table for the parser: the labels of each stage that can start with this word."""
        if len(self._useful) > _WORDS_KEPT:
            self._useful.clear()
        return self._useful.setdefault(word, {})

    def __missing__(self, name: str) -> Stage:
        if name in self._rules:
            self[name] = _Prefix(name, self._rules[name], 0)
        else:
            self[name] = _Subset(name, frozenset(closure(self.nets[name].initial, (JUMP,))), {})
        return self[name]
