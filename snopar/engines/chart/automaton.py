"""Indexing networks so that the chart does only work that the next word can use.

Each network is made deterministic as it is needed. Two paths with the same labels then count
as one parse, cycles of jumps vanish, and rules that start alike are followed together.
"""

from collections.abc import Iterable, Mapping
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from snopar.engines.chart.networks import JUMP, Net, Node

_LOOKAHEADS_KEPT = 3_000


class Stage:
    """The states of one network that a run of labels can lead to."""

    __slots__ = ("arcs", "final", "labels", "network", "nodes")

    def __init__(self, network: str, nodes: frozenset[Node]) -> None:
        self.network, self.nodes = network, nodes
        self.final, self.labels = False, dict[str, object]()  # Only their order matters.
        for node in sorted(nodes, key=attrgetter("offset")):
            self.final |= node.exit is not None
            self.labels |= node.arcs
        self.labels.pop(JUMP, None)
        self.arcs: dict[str, Stage] = {}

    @property
    def title(self) -> str:
        return self.network

    @property
    def probability(self) -> float:
        return max(node.probability for node in self.nodes if node.exit is not None)


class Lookahead(NamedTuple):
    """The labels that can start with the next word, and the networks that can end before it."""

    starting: set[str]
    ending: set[str]
    useful: dict[Stage, list[str]]  # The labels of each stage that are among `starting`.


class Automaton:
    def __init__(self, nets: Mapping[str, Net]) -> None:
        self.nets = nets
        self._has_jumps = any(JUMP in node.arcs for net in nets.values() for node in net.nodes)
        self._stages: dict[frozenset[Node], Stage] = {}
        self._lookaheads: dict[frozenset[str], Lookahead] = {}
        self._endings: dict[str, Lookahead] = {}
        self._ending_in: dict[frozenset[str], set[str]] = {}
        self.entries = {
            name: self._stage(name, net.initial) for name, net in nets.items() if net.initial
        }
        self.empty = self._empty_networks()
        self._starts: dict[str, set[str]] = {}  # By label: the networks that can start with it,
        self._before: dict[str, set[str]] = {}  # the networks that can come just before it,
        self._ends_in: dict[str, set[str]] = {}  # and those that its network can end with.
        for name, net in nets.items():
            self._index(name, net)

    def _stage(self, network: str, nodes: Iterable[Node]) -> Stage:
        reached = frozenset(_closure(nodes, (JUMP,)) if self._has_jumps else nodes)
        if reached not in self._stages:
            self._stages[reached] = Stage(network, reached)
        return self._stages[reached]

    def after(self, stage: Stage, label: str) -> Stage:
        found = stage.arcs.get(label)
        if found is None:
            ends = [end for node in stage.nodes for end, _ in node.arcs.get(label, ())]
            found = stage.arcs[label] = self._stage(stage.network, ends)
        return found

    def _empty_networks(self) -> set[str]:
        """The networks that can return without reading a word."""
        empty = {name for name, stage in self.entries.items() if stage.final}
        size = 0
        while size < len(empty):
            size, silent = len(empty), {JUMP, *empty}
            for name, stage in self.entries.items():
                if name in empty or silent.isdisjoint(stage.labels):
                    continue
                if any(node.exit is not None for node in _closure(stage.nodes, silent)):
                    empty.add(name)
        return empty

    def _index(self, name: str, net: Net) -> None:
        silent, before = {JUMP, *self.empty}, self._before
        for node in _closure(net.initial, silent):
            for label in node.arcs:
                self._starts.setdefault(label, set()).add(name)
        for node in net.nodes:
            for label, ends in node.arcs.items():
                for end, _ in ends if label in self.nets else ():
                    for onward in (
                        (end,) if silent.isdisjoint(end.arcs) else _closure((end,), silent)
                    ):
                        if onward.exit is not None:
                            self._ends_in.setdefault(name, set()).add(label)
                        for following in onward.arcs:
                            before.setdefault(following, set()).add(label)

    def lookahead(self, labels: frozenset[str]) -> Lookahead:
        """For a word that these labels match."""
        found = self._lookaheads.get(labels)
        if found is None:
            if len(self._lookaheads) > _LOOKAHEADS_KEPT:
                self._lookaheads.clear()
                self._ending_in.clear()
            starting = _spread(labels, self._starts)
            before = frozenset[str]().union(*filter(None, map(self._before.get, starting)))
            if before not in self._ending_in:
                self._ending_in[before] = _spread(before, self._ends_in)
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
        return _spread(labels, self._first_labels)

    def at_the_end(self, start: str) -> Lookahead:
        if start not in self._endings:
            self._endings[start] = Lookahead(self.empty, _spread([start], self._ends_in), {})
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


def _spread(labels: Iterable[str], onward: Mapping[str, set[str]]) -> set[str]:
    reached = set(labels)
    fresh = reached
    while fresh := set().union(*filter(None, map(onward.get, fresh))) - reached:
        reached |= fresh
    return reached
