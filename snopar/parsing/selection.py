"""The parses of a packed forest that meet a constraint: counted, tallied and picked by number."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from functools import cached_property
from heapq import heapify, heappop, heappush
from typing import Any

from snopar.parsing.constituents import Attachment, Constituent, Trait
from snopar.parsing.forest import Derivation, Forest

# Its number in the whole forest, and its children.
_Packing = tuple[int, tuple[int, ...]]
# A sort key, which of a node's packings, and the rank of each child's derivation.
_Candidate = tuple[Any, int, tuple[int, ...]]


class Selection:
    """The forest is copied from the top down, and a node once for each set of brackets it owes.

    A bracket that a node does not satisfy is owed by the one child whose words contain it. So the
    copy is hardly larger than the forest, however many brackets there are. What lies under a node
    that owes nothing is copied only when it is needed, if the engine has already counted it.
    """

    def __init__(
        self,
        forest: Forest[Any],
        required: Sequence[Constituent] = (),
        excluded: Collection[Trait] = (),
    ) -> None:
        self.forest, self.infinite, self._excluded = forest, False, excluded
        self._excludes_gaps = any(isinstance(each, Attachment) for each in excluded)
        self._numbers: dict[tuple[Any, tuple[Constituent, ...]], int] = {}
        self._nodes: list[tuple[Any, tuple[Constituent, ...]]] = []
        self._packings: list[list[_Packing]] = []
        self._inside: list[int] = []
        self._uncopied: set[int] = set()  # Their packings are not listed yet.
        self._least: dict[int, _Candidate] = {}
        self._best: dict[int, tuple[list[_Candidate], list[_Candidate], set[object]]] = {}
        self._number(forest.root, tuple(required))
        for node, _ in enumerate(self._nodes):
            if node not in self._uncopied:
                self._copy(node)
        inside = self._inside
        for node in self._topological_order() or self._without_cycles():
            for _, children in self._packings[node]:
                inside[node] += math.prod([inside[child] for child in children])
        # Of infinitely many parses, these are some in which no phrase contains just itself.
        self.size = inside[0]

    @property
    def total(self) -> int | float:
        return math.inf if self.infinite else self.size

    def _number(self, original: Any, owed: tuple[Constituent, ...]) -> int:
        node = self._numbers.setdefault((original, owed), len(self._nodes))
        if node == len(self._nodes):
            size = None if owed or self._excluded else self.forest.size(original)
            self._nodes.append((original, owed))
            self._packings.append([])
            self._inside.append(size or 0)
            if size:
                self._uncopied.add(node)
        return node

    def _copy(self, node: int) -> None:
        forest, excluded, (original, owed) = self.forest, self._excluded, self._nodes[node]
        own = list(forest.constituents(original)) if owed or excluded else []
        if own and any(each in excluded for each in own):
            return
        if own:
            owed = tuple(b for b in owed if not any(each.satisfies(b) for each in own))
        for number, children in enumerate(forest.packings(original)):
            gaps = forest.attachments(original, children) if self._excludes_gaps else ()
            if gaps and any(each in excluded for each in gaps):
                continue
            shares = [owed and _within(owed, *forest.span(child)) for child in children]
            if not owed or sum(map(len, shares)) >= len(owed):
                self._packings[node].append((number, tuple(map(self._number, children, shares))))

    def _packings_of(self, node: int) -> list[_Packing]:
        if node in self._uncopied:
            self._uncopied.remove(node)
            self._copy(node)
        return self._packings[node]

    def _topological_order(self) -> list[int]:
        """The nodes under the root, each after its children, or none if there is a cycle."""
        order, pending = list[int](), [0]
        is_done: list[bool | None] = [None] * len(self._nodes)
        while pending:
            node = pending.pop()
            if node < 0:
                is_done[~node] = True
                order.append(~node)
            elif is_done[node] is None:
                is_done[node] = False
                pending.append(~node)
                for _, children in self._packings[node]:
                    pending += children
            elif not is_done[node]:
                return []
        return order

    def _without_cycles(self) -> list[int]:
        """Drop the nodes that derive nothing. If a cycle is left, the parses are endless."""
        ranks: dict[int, int] = {}
        ranked = -1
        while ranked < (ranked := len(ranks)):
            for node in reversed(range(len(self._nodes))):
                if any(all(c in ranks for c in each[1]) for each in self._packings[node]):
                    ranks.setdefault(node, len(ranks))
        for packings in self._packings:
            packings[:] = [each for each in packings if all(c in ranks for c in each[1])]
        if order := self._topological_order():
            return order
        self.infinite = True
        for node, packings in enumerate(self._packings):
            packings[:] = [p for p in packings if all(ranks[c] < ranks[node] for c in p[1])]
        return self._topological_order()

    @cached_property
    def tally(self) -> Counter[Trait]:
        """How often each constituent and attachment occurs in all, by inside and outside counts."""
        for node, _ in enumerate(self._nodes):
            self._packings_of(node)
        found, inside, outside = Counter[Trait](), self._inside, [1] + [0] * len(self._nodes)
        for node in reversed(self._topological_order()):
            original = self._nodes[node][0]
            if not (parses := inside[node] * outside[node]):
                continue
            found.update(dict.fromkeys(self.forest.constituents(original), parses))
            for _, children in self._packings[node]:
                if uses := outside[node] * math.prod([inside[child] for child in children]):
                    for child in children:
                        outside[child] += uses // inside[child]
                    parts = [self._nodes[child][0] for child in children]
                    found.update(dict.fromkeys(self.forest.attachments(original, parts), uses))
        return found

    def derivation(self, index: int) -> Derivation[Any]:
        """That of one parse, in the order in which the engine finds them."""
        return self._derivation(0, index)

    def _derivation(self, node: int, index: int) -> Derivation[Any]:
        if self.forest.has_sort_key:
            _, which, ranks = self._kth_best(node, index)
        else:
            which, ranks = self._in_mixed_radix(node, index)
        number, children = self._packings[node][which]
        parts = [self._derivation(*pair) for pair in zip(children, ranks, strict=True)]
        return Derivation(self._nodes[node][0], number, parts)

    def _in_mixed_radix(self, node: int, index: int) -> tuple[int, tuple[int, ...]]:
        for which, (_, children) in enumerate(self._packings_of(node)):
            sizes = [self._inside[child] for child in children]
            if index < math.prod(sizes):
                return which, tuple(
                    index // math.prod(sizes[i + 1 :]) % n for i, n in enumerate(sizes)
                )
            index -= math.prod(sizes)
        raise IndexError(index)

    def _kth_best(self, node: int, index: int) -> _Candidate:
        """Lazy k-best extraction (Huang and Chiang 2005, algorithm 3)."""
        packings, inside = self._packings_of(node), self._inside
        if self.forest.first_is_least and not (index or self._nodes[node][1] or self._excluded):
            if node not in self._least:
                self._least[node] = self._candidate(node, 0, (0,) * len(packings[0][1]))
            return self._least[node]
        if node not in self._best:
            heap = [
                self._candidate(node, which, (0,) * len(children))
                for which, (_, children) in enumerate(packings)
                if all(inside[child] for child in children)
            ]
            heapify(heap)
            self._best[node] = [heappop(heap)], heap, set()
        found, heap, seen = self._best[node]
        while len(found) <= index:
            _, which, ranks = found[-1]
            for at, child in enumerate(packings[which][1]):
                later = (*ranks[:at], ranks[at] + 1, *ranks[at + 1 :])
                if later[at] < inside[child] and (which, later) not in seen:
                    heappush(heap, self._candidate(node, which, later))
                    seen.add((which, later))
            found.append(heappop(heap))
        return found[index]

    def _candidate(self, node: int, which: int, ranks: tuple[int, ...]) -> _Candidate:
        number, children = self._packings[node][which]
        keys = [self._kth_best(*pair)[0] for pair in zip(children, ranks, strict=True)]
        return self.forest.sort_key(self._nodes[node][0], number, keys), which, ranks


def _within(brackets: Sequence[Constituent], start: int, end: int) -> tuple[Constituent, ...]:
    return tuple([each for each in brackets if start <= each.start and each.end <= end])
