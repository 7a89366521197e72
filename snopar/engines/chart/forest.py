"""The packed forest: counting its trees without listing them, and building any one by number."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from snopar.lexicon.entries import Sense
from snopar.text import faults, limits
from snopar.text.structures import Structure

# How far a network has got. Its `title` is the label of the tree that ends there.
Stage = TypeVar("Stage")


class Leaf(NamedTuple):
    """Words read by one arc: a word of the grammar (with no `category`), or one of a class."""

    label: str
    category: str
    text: str
    start: int
    end: int
    sense: Sense | None = None
    features: Any = None  # For a grammar that has them.


class Item(Generic[Stage]):
    """A network, begun at `start`, that is at a stage. A way is a shorter item and a part."""

    __slots__ = ("serial", "stage", "start", "ways")

    def __init__(self, stage: Stage, start: int, serial: int) -> None:
        self.stage, self.start, self.serial = stage, start, serial
        self.ways: list[tuple[Item[Stage], Phrase | Leaf] | tuple[()]] = []


class Phrase:
    """A network over some words. A way is an item that can return, or a word of its class."""

    __slots__ = ("end", "label", "serial", "start", "ways")

    def __init__(self, label: str, start: int, end: int, serial: int) -> None:
        self.label, self.start, self.end, self.serial = label, start, end, serial
        self.ways: list[tuple[Item[Any] | Leaf]] = []


Packed = Item[Any] | Phrase
Way = tuple[Packed | Leaf, ...]


class Branch(NamedTuple):
    """One tree's use of a network."""

    label: str
    start: int
    parts: list["Branch | Leaf"]
    stage: Any = None


class Forest:
    """Nothing here recurses, since a tree may be thousands of levels deep."""

    def __init__(self, root: Phrase) -> None:
        self.root = root
        self._counts: dict[Packed | Leaf, int] = {}
        self.infinite = False
        if not self._count():
            self.infinite, self._counts = True, {}
            self._count()

    @property
    def total(self) -> int | float:
        return math.inf if self.infinite else self.listed

    @property
    def listed(self) -> int:
        """How many trees are given: all, or of infinitely many those that repeat nothing."""
        return self._counts[self.root]

    def _ways(self, node: Packed) -> Sequence[Way]:
        if not self.infinite:
            return node.ways
        # A part made before its whole cannot contain it, and the first way is always of that kind.
        return [
            way
            for way in node.ways
            if all(
                isinstance(p, Leaf) or p.serial < node.serial or p.start > node.start for p in way
            )
        ]

    def _count(self) -> bool:
        """Count the trees under every node. Returns False on meeting a cycle."""
        counts = self._counts
        open_nodes: set[Packed] = set()
        pending: list[Packed] = [self.root]
        while pending:
            node, total = pending[-1], 0
            for way in () if node in counts else self._ways(node):
                product = 1
                for part in way:
                    if isinstance(part, Leaf):
                        continue
                    if part in counts:
                        product *= counts[part]
                    elif part in open_nodes or part is node:
                        return False
                    else:
                        pending.append(part)
                total += product
            if pending[-1] is node:  # No part was left to count first.
                counts.setdefault(pending.pop(), total)
            else:
                open_nodes.add(node)
        return True

    def _trees(self, way: Way) -> int:
        product = 1
        for part in way:
            if not isinstance(part, Leaf):
                product *= self._counts[part]
        return product

    def _choose(self, node: Packed, number: int) -> tuple[Way, int]:
        for way in self._ways(node):
            if number < (size := self._trees(way)):
                return way, number
            number -= size
        raise IndexError(number)

    def branches(self) -> Iterator[Branch]:
        for number in range(self.listed):
            yield as_branch(self.tree(number))

    def tree(self, wanted: int) -> Branch | Leaf:
        top: list[Branch | Leaf] = []
        pending: list[tuple[Phrase | Leaf, int, list[Branch | Leaf]]] = [(self.root, wanted, top)]
        made = 0
        while pending:
            part, number, siblings = pending.pop()
            if (made := made + 1) * 4 > limits.VALUE_CHARACTERS:
                raise faults.value_too_long()
            if isinstance(part, Phrase):
                way, number = self._choose(part, number)
                if isinstance(item := way[0], Item):
                    siblings.append(branch := Branch(part.label, part.start, [], item.stage))
                    pending += [(*each, branch.parts) for each in self._parts(item, number)]
                    continue
                assert isinstance(way[0], Leaf)
                part = way[0]
            siblings.append(part)
        return top[0]

    def _parts(self, item: Item[Any], number: int) -> Iterator[tuple[Phrase | Leaf, int]]:
        """An item's parts from the last to the first, each with the number of its own tree."""
        while True:
            way, number = self._choose(item, number)
            if not way:
                return
            shorter, part = way
            assert isinstance(shorter, Item) and not isinstance(part, Item)
            number, own = divmod(number, self._trees((part,)))
            yield part, own
            item = shorter


def as_branch(tree: Branch | Leaf) -> Branch:
    """A sentence may be one word of the start network's own class, which no arc has read."""
    return tree if isinstance(tree, Branch) else Branch(tree.label, 0, [tree._replace(category="")])


def first_parts(item: Item[Any]) -> list[Branch | Leaf]:
    """The parts of an unfinished item, each in the way that was found first."""
    holder = Phrase("", item.start, -1, item.serial + 1)
    holder.ways.append((item,))
    return next(Forest(holder).branches()).parts


def structure_of(tree: Branch | Leaf, known: dict[int, Structure] | None = None) -> Structure:
    """A tree as nested tuples. `known` is given that of every branch, by identity."""
    known = {} if known is None else known
    order, pending = [], [tree]
    while pending:
        order.append(part := pending.pop())
        pending += part.parts if isinstance(part, Branch) else ()
    for part in reversed(order):
        if isinstance(part, Leaf):
            known[id(part)] = (part.category, part.text) if part.category else part.text
        else:
            title = part.stage.title if part.stage else part.label
            known[id(part)] = (title, *[known[id(each)] for each in part.parts])
    return known[id(tree)]
