"""Deterministic networks by lazy subset construction, and one word of lookahead.

Two paths with the same labels count as one parse, cycles of jumps vanish, and rules that start
alike are followed together. The lookahead is that of FIRST and FOLLOW sets (a left-corner filter),
worked out backwards from each word, so a large grammar needs no full table.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

from snopar.engines.chart.networks import JUMP, Net, Node
from snopar.engines.chart.rules import Rule, RuleNet

_LOOKAHEADS_KEPT = 3_000


class Stage:
    """A state of the deterministic network: all that one sequence of labels can lead to.

    `labels` are those of its arcs, and `arcs` has the stages after them that are known so far.
    """

    __slots__ = ("arcs", "final", "labels", "network", "probability")
    arcs: "dict[str, Stage]"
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
        known[nodes] = self

    def after(self, label: str) -> Stage:
        ends = [end for node in self.nodes for end, _ in node.arcs.get(label, ())]
        nodes = frozenset(_closure(ends, (JUMP,)))
        found = self.arcs[label] = self.known.get(nodes) or _Subset(self.network, nodes, self.known)
        return found


class _Prefix(Stage):
    """A node of a trie: the rules without operators that share their first `depth` parts."""

    __slots__ = ("depth",)

    def __init__(self, network: str, rules: Sequence[Rule], depth: int) -> None:
        self.network, self.depth, self.arcs = network, depth, {}
        self.final, self.probability = False, 0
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


class Lookahead(NamedTuple):
    """The labels that can start with the next word, and the networks that can end before it."""

    starting: set[str]
    ending: set[str]
    useful: dict[Stage, list[str]]  # The labels of each stage that are among `starting`.


class Automaton:
    def __init__(self, nets: Mapping[str, Net]) -> None:
        self.nets = nets
        self._lookaheads: dict[frozenset[str], Lookahead] = {}
        self._endings: dict[str, Lookahead] = {}
        self._ending_in: dict[frozenset[str], set[str]] = {}
        self.entries: dict[str, Stage] = {}
        self._rules: dict[str, Sequence[Rule]] = {}  # Of the networks that need no states.
        for name, net in nets.items():
            if isinstance(net, RuleNet) and not any(rule.has_operators for rule in net.rules):
                self._rules[name] = net.rules
                self.entries[name] = _Prefix(name, net.rules, 0)
            elif net.initial:
                self.entries[name] = _Subset(name, frozenset(_closure(net.initial, (JUMP,))), {})
        self.empty = self._nullable()
        # By label: the networks that can start with it, the networks that can come just before it,
        # and the labels that its own network can end with.
        self._starts, self._before, self._ends_in = (defaultdict[str, set[str]](set) for _ in "123")
        for name, net in nets.items():
            if name in self._rules:
                self._index_rules(name, self._rules[name])
            else:
                self._index_states(name, net)

    def _nullable(self) -> set[str]:
        """The networks that can return without reading a word."""
        empty = {name for name, stage in self.entries.items() if stage.final}
        size = 0
        while size < len(empty):
            size, silent = len(empty), {JUMP, *empty}
            for name, stage in self.entries.items():
                if name in empty or silent.isdisjoint(stage.labels):
                    continue
                if name in self._rules:
                    ends = (empty.issuperset(rule.labels) for rule in self._rules[name])
                else:
                    ends = (e.exit is not None for e in _closure(self.nets[name].initial, silent))
                if any(ends):
                    empty.add(name)
        return empty

    def _index_rules(self, name: str, rules: Sequence[Rule]) -> None:
        starts, before, nets, empty = self._starts, self._before, self.nets, self.empty
        for rule in rules:
            # The networks that can come just before a part; "" if the rule can start there.
            previous = [""]
            for label in rule.labels:
                for each in previous:
                    if each:
                        before[label].add(each)
                    else:
                        starts[label].add(name)
                previous = [*previous, label] if label in empty else [label] * (label in nets)
            self._ends_in[name].update(filter(None, previous))

    def _index_states(self, name: str, net: Net) -> None:
        silent = {JUMP, *self.empty}
        for node in _closure(net.initial, silent):
            for label in node.arcs:
                self._starts[label].add(name)
        calls = {(label, end) for node in net.nodes for label, end, _ in node.each_arc()}
        for label, end in calls:
            for onward in _closure((end,), silent) if label in self.nets else ():
                if onward.exit is not None:
                    self._ends_in[name].add(label)
                for following in onward.arcs:
                    self._before[following].add(label)

    def lookahead(self, labels: frozenset[str]) -> Lookahead:
        """For a word that these labels match."""
        found = self._lookaheads.get(labels)
        if found is None:
            if len(self._lookaheads) > _LOOKAHEADS_KEPT:
                self._lookaheads.clear()
                self._ending_in.clear()
            starting = _reachable(labels, self._starts)
            before = frozenset[str]().union(*filter(None, map(self._before.get, starting)))
            if before not in self._ending_in:
                self._ending_in[before] = _reachable(before, self._ends_in)
            found = Lookahead(starting | self.empty, self._ending_in[before], {})
            self._lookaheads[labels] = found
        return found

    @cached_property
    def _first_labels(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for label, networks in self._starts.items():
            for network in networks:
                found.setdefault(network, set()).add(label)
        return found

    def left_corners(self, labels: Iterable[str]) -> set[str]:
        """These labels, and all that they can start with."""
        return _reachable(labels, self._first_labels)

    def at_the_end(self, start: str) -> Lookahead:
        if start not in self._endings:
            self._endings[start] = Lookahead(self.empty, _reachable([start], self._ends_in), {})
        return self._endings[start]


def _closure(nodes: Iterable[Node], silent: Iterable[str]) -> set[Node]:
    reached = set(nodes)
    pending = list(reached)
    while pending:
        arcs = pending.pop().arcs
        for label in arcs.keys() & silent:
            for end, _ in arcs[label]:
                if end not in reached:
                    reached.add(end)
                    pending.append(end)
    return reached


def _reachable(labels: Iterable[str], onward: Mapping[str, set[str]]) -> set[str]:
    """The reflexive and transitive closure of a relation, from these labels."""
    reached = set(labels)
    fresh = reached
    while fresh := set().union(*filter(None, map(onward.get, fresh))) - reached:
        reached |= fresh
    return reached
