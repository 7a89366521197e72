"""One word of lookahead, by FIRST and FOLLOW sets that are kept as bit vectors.

Each label has a bit. In a very large grammar labels share bits, which only lets more items through.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain, pairwise
from operator import attrgetter, itemgetter

from snopar.engines.chart.networks import JUMP, Net, closure
from snopar.engines.chart.rules import Rule

_BITS = 8_192
_LABELS = attrgetter("labels")
# No label has these two bits. Every next word has SOMETHING, even the end of the sentence, and none
# has NEVER.
SOMETHING, NEVER, ANYTHING = 1, 2, -1


class Lookahead:
    """FIRST, FOLLOW and nullability. Networks in `rules` are read as rules, and not as states."""

    def __init__(self, nets: Mapping[str, Net], rules: Mapping[str, Sequence[Rule]]) -> None:
        self._nets, self._rules = nets, rules
        self.nullable = self._nullable()
        # For each network, the labels that it can start with and those that it can end with.
        self._corners: dict[str, Collection[str]] = {}
        self._endings: dict[str, Collection[str]] = {}
        pairs: set[tuple[str, str]] = set()  # The labels that can stand side by side.
        for name, net in nets.items():
            if name in rules and not self.nullable:
                sides = [*map(_LABELS, rules[name])]
                self._corners[name] = {*map(itemgetter(0), sides)}
                self._endings[name] = {*map(itemgetter(-1), sides)}
                pairs.update(chain.from_iterable(map(pairwise, sides)))
            elif name in rules:
                self._index_rules(name, pairs)
            else:
                self._index_states(net, pairs)
        labels = dict.fromkeys(chain(nets, *[net.labels() for net in nets.values()]))
        bits = [4 << number for number in range(min(len(labels), _BITS))]
        self.bits = {label: bits[number % _BITS] for number, label in enumerate(labels)}
        # A network's own bit is in its FIRST set, since a lexicon may have a class of that name.
        self.first = _propagated(dict(self.bits), self._corners)
        self.follow = self._follow(pairs)
        self.first |= dict.fromkeys(self.nullable, ANYTHING)
        self._at_the_end: dict[str, set[str]] = {}

    def _nullable(self) -> set[str]:
        """The networks that can return without reading a word."""
        empty, size = set[str](), -1
        while size < (size := len(empty)):
            silent = {JUMP, *empty}
            for name, net in self._nets.items():
                if name in empty:
                    continue
                if name in self._rules:
                    if any(map(empty.issuperset, map(_LABELS, self._rules[name]))):
                        empty.add(name)
                elif any(node.exit is not None for node in closure(net.initial, silent)):
                    empty.add(name)
        return empty

    def _index_rules(self, name: str, pairs: set[tuple[str, str]]) -> None:
        corners, endings = set[str](), set[str]()
        for rule in self._rules[name]:
            previous, is_first = list[str](), True
            for label in rule.labels:
                if is_first:
                    corners.add(label)
                for each in previous:
                    pairs.add((each, label))
                if label in self.nullable:
                    previous.append(label)
                else:
                    previous, is_first = [label], False
            endings.update(previous)
        self._corners[name], self._endings[name] = corners, endings

    def _index_states(self, net: Net, pairs: set[tuple[str, str]]) -> None:
        silent, endings = {JUMP, *self.nullable}, set[str]()
        firsts = closure(net.initial, silent)
        self._corners[net.name] = {label for node in firsts for label in node.arcs if label}
        for label, end in {(label, end) for node in net.nodes for label, end, _ in node.each_arc()}:
            for onward in closure((end,), silent) if label in self._nets else ():
                pairs.update((label, following) for following in onward.arcs if following)
                endings.update([label] * (onward.exit is not None))
        self._endings[net.name] = endings

    def _follow(self, pairs: Iterable[tuple[str, str]]) -> dict[str, int]:
        follow, first = dict.fromkeys(self._nets, 0), self.first
        for label, following in pairs:
            if label in follow:
                follow[label] |= first[following]
        ended_by: dict[str, list[str]] = {name: [] for name in self._nets}
        for name, labels in self._endings.items():
            for label in labels:
                if label in ended_by:
                    ended_by[label].append(name)
        return _propagated(follow, ended_by)

    def bits_of(self, labels: Iterable[str]) -> int:
        bits = 0
        for label in labels:
            bits |= self.bits[label]
        return bits

    def left_corners(self, labels: Iterable[str]) -> set[str]:
        """These labels, and all that they can start with."""
        return _reachable(labels, self._corners)

    @cached_property
    def started_by(self) -> dict[str, list[str]]:
        """For each label, the networks that have it as their left corner."""
        found: dict[str, list[str]] = {label: [] for label in self.bits}
        for name, labels in self._corners.items():
            for label in labels:
                found[label].append(name)
        return found

    def at_the_end(self, start: str) -> set[str]:
        """The networks that can end where a sentence does."""
        if start not in self._at_the_end:
            self._at_the_end[start] = _reachable([start], self._endings)
        return self._at_the_end[start]


def _reachable(labels: Iterable[str], onward: Mapping[str, Collection[str]]) -> set[str]:
    fresh = reached = set(labels)
    while fresh := set().union(*filter(None, map(onward.get, fresh))) - reached:
        reached |= fresh
    return reached


def _propagated(sets: dict[str, int], edges: Mapping[str, Collection[str]]) -> dict[str, int]:
    """Add to each set those that its edges lead to: DeRemer and Pennello's (1982) Digraph."""
    depths, stack, finished = dict[str, int](), list[str](), len(edges) + 1
    for root in edges:
        if root in depths:
            continue
        stack.append(root)
        depths[root] = 1
        path = [(root, 1, iter(edges[root]))]
        while path:
            name, depth, onward = path[-1]
            for other in onward:
                if other in edges and other not in depths:
                    stack.append(other)
                    depths[other] = len(stack)
                    path.append((other, len(stack), iter(edges[other])))
                    break
            else:
                path.pop()
                bits, lowest = sets[name], depth
                for other in edges[name]:
                    bits |= sets[other]
                    if depths.get(other, finished) < lowest:
                        lowest = depths[other]
                sets[name], depths[name] = bits, lowest
                while lowest == depth and len(stack) >= depth:  # A strongly connected component.
                    member = stack.pop()
                    sets[member], depths[member] = bits, finished
    return sets
