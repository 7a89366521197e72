"""Finding the nodes of a semantic network that fit a pattern."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from snopar.semantics.network import Node, SemanticNet, converse, key_of
from snopar.text.words import fold


class Free(str):
    """`%X`: any node, but the same one wherever it recurs in a pattern."""


class Pattern(NamedTuple):
    """The arcs that a node must have. An arc may end at any one of several things."""

    arcs: tuple[tuple[str, "tuple[str, ...] | Free | Pattern"], ...]


_Bindings = dict[str, str]


class Retrieval:
    """Pattern matching that starts from the most selective arc, so that it stays quick."""

    def __init__(self, net: SemanticNet, step: Callable[[int], None]) -> None:
        self.net, self.step = net, step
        self._keys: dict[int, set[int | str]] = {}

    def find(self, pattern: Pattern) -> list[str]:
        most = 8
        while (found := self._candidates(pattern, most)) is None and most < len(self.net):
            most *= 8
        if found is None:
            found = self.net.ends(None, converse(pattern.arcs[0][0])) if pattern.arcs else []
        candidates = {key_of(each): each for each in found}.values()
        self.step(len(candidates))
        return [
            node
            for node in candidates
            if isinstance(node, Node) and next(self._fits(node, pattern, 0, {}), None) is not None
        ]

    def _candidates(self, pattern: Pattern, most: int) -> list[str] | None:
        """Some nodes among which are all that fit, or None if there may be more than `most`."""
        best: tuple[str, Sequence[str]] | None = None
        for relation, end in pattern.arcs:
            ends = self._candidates(end, most) if isinstance(end, Pattern) else end
            if ends is not None and not isinstance(end, Free):
                size = sum(self.net.fan_out(each, converse(relation)) for each in ends)
                if size <= most:
                    best, most = (converse(relation), ends), size
        if best is None:
            return None
        return [node for end in best[1] for node in self.net.ends(end, best[0])]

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
