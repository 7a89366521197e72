"""Finding the nodes of a semantic network that fit a pattern."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from snopar.core.semantic import Node, SemanticNet, converse, key_of
from snopar.core.words import fold


class Free(str):
    """`%X`: any node, but the same one wherever it recurs in a pattern."""


class Pattern(NamedTuple):
    """The arcs that a node must have. An arc may end at any one of several things."""

    arcs: tuple[tuple[str, "tuple[str, ...] | Free | Pattern"], ...]


_Bindings = dict[str, str]


class Retrieval:
    """Starts from the arc with the fewest candidates, so time does not grow with the network."""

    def __init__(self, net: SemanticNet, step: Callable[[int], None]) -> None:
        self.net, self.step = net, step
        self._keys: dict[int, set[int | str]] = {}

    def find(self, pattern: Pattern) -> list[str]:
        candidates = {key_of(each): each for each in self._candidates(pattern)}.values()
        self.step(len(candidates))
        return [
            node
            for node in candidates
            if isinstance(node, Node) and next(self._fits(node, pattern, 0, {}), None) is not None
        ]

    def _candidates(self, pattern: Pattern) -> list[str]:
        best: tuple[int, str, tuple[str, ...]] | None = None
        # Plain arcs come first: a nested pattern is worth solving only if it is smaller.
        for relation, end in sorted(pattern.arcs, key=lambda arc: isinstance(arc[1], Pattern)):
            if isinstance(end, Free) or (
                isinstance(end, Pattern) and best and self._cost(end) > best[0]
            ):
                continue
            ends = tuple(self._candidates(end)) if isinstance(end, Pattern) else end
            size = sum(self.net.fan_out(each, converse(relation)) for each in ends)
            if best is None or size < best[0]:
                best = size, relation, ends
        if best is None:
            return self.net.ends(None, converse(pattern.arcs[0][0])) if pattern.arcs else []
        return [node for end in best[2] for node in self.net.ends(end, converse(best[1]))]

    def _cost(self, pattern: Pattern) -> int:
        costs = [
            self._cost(end)
            if isinstance(end, Pattern)
            else sum(self.net.fan_out(each, converse(relation)) for each in end)
            for relation, end in pattern.arcs
            if not isinstance(end, Free)
        ]
        return min(costs, default=len(self.net))

    def _fits(
        self, node: str, pattern: Pattern, index: int, bound: _Bindings
    ) -> Iterator[_Bindings]:
        if index == len(pattern.arcs):
            yield bound
            return
        relation, wanted = pattern.arcs[index]
        ends = self.net.ends(node, relation)
        self.step(len(ends) // 4)
        for end in ends:
            for further in self._matches(end, wanted, bound):
                yield from self._fits(node, pattern, index + 1, further)

    def _matches(
        self, end: str, wanted: tuple[str, ...] | Free | Pattern, bound: _Bindings
    ) -> Iterator[_Bindings]:
        if isinstance(wanted, Pattern):
            self.step(1)
            yield from self._fits(end, wanted, 0, bound)
        elif isinstance(wanted, Free):
            if key_of(bound.get(fold(wanted), end)) == key_of(end):
                yield bound | {fold(wanted): end}
        else:
            if id(wanted) not in self._keys:
                self._keys[id(wanted)] = set(map(key_of, wanted))
            if key_of(end) in self._keys[id(wanted)]:
                yield bound
