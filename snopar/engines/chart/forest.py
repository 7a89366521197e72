"""The shared packed parse forest: counting its trees, and building any one from its number."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from snopar.lexicon.entries import Sense
from snopar.parsing.forest import Derivation
from snopar.text import faults, limits
from snopar.text.structures import Structure

# The dotted rules or states that an item has reached. Its `title` labels the finished tree.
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

    def __hash__(self) -> int:
        return hash(self[:5])


class Item(Generic[Stage]):
    """An Earley item. Each of its `ways` is a back-pointer: the previous item, and a child."""

    __slots__ = ("end", "serial", "stage", "start", "ways")

    def __init__(self, stage: Stage, start: int, end: int, serial: int) -> None:
        self.stage, self.start, self.end, self.serial = stage, start, end, serial
        self.ways: list[tuple[Item[Stage], Phrase | Leaf] | tuple[()]] = []


class Phrase:
    """A packed node: one label over a span, made by complete items or by words of that class."""

    __slots__ = ("end", "label", "serial", "start", "ways")

    def __init__(self, label: str, start: int, end: int, serial: int) -> None:
        self.label, self.start, self.end, self.serial = label, start, end, serial
        self.ways: list[tuple[Item[Any] | Leaf]] = []


Packed = Item[Any] | Phrase
Way = tuple[Packed | Leaf, ...]


class Branch(NamedTuple):
    """An inner node of one tree. `stage` is that of the item that made it."""

    label: str
    start: int
    end: int
    parts: list["Branch | Leaf"]
    stage: Any = None

    @property
    def title(self) -> str:
        """The label with its features."""
        return self.stage.title if self.stage else self.label


class _Cycle(Exception):
    pass


class TreeCounts:
    """The number of trees under each node (inside counts), by which trees are also unranked."""

    def __init__(self, root: Phrase) -> None:
        self.root = root
        self._counts: dict[Packed | Leaf, int] = {}
        self.infinite = False
        with limits.deep_recursion():
            try:
                self._count(root)
            except _Cycle:
                self.infinite, self._counts = True, {}
                self._count(root)

    @property
    def total(self) -> int | float:
        return math.inf if self.infinite else self.listed

    @property
    def listed(self) -> int:
        """How many trees can be listed. In a forest with cycles, only trees that avoid them are."""
        return self._counts[self.root]

    def under(self, node: Packed | Leaf) -> int:
        return 1 if isinstance(node, Leaf) else self._counts[node]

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

    def _count(self, node: Packed) -> int:
        counts, total = self._counts, 0
        counts[node] = 0  # Until it is known. Every node has a tree, so this marks a cycle.
        for way in self._ways(node) if self.infinite else node.ways:
            product = 1
            for part in way:
                if not isinstance(part, Leaf):
                    product *= counts[part] if part in counts else self._count(part)
            if not product:
                raise _Cycle
            total += product
        counts[node] = total
        return total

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
                    branch = Branch(part.label, part.start, part.end, [], item.stage)
                    siblings.append(branch)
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
    """Wrap a sentence that is one word of the start network's own class, so it has no arcs."""
    if isinstance(tree, Branch):
        return tree
    return Branch(tree.label, 0, tree.end, [tree._replace(category="")])


def first_parts(item: Item[Any]) -> list[Branch | Leaf]:
    """The children of an unfinished item, each in the derivation that was found first."""
    holder = Phrase("", item.start, item.end, item.serial + 1)
    holder.ways.append((item,))
    return as_branch(TreeCounts(holder).tree(0)).parts


def tree_of(derivation: Derivation[Any]) -> Branch | Leaf:
    top: list[Branch | Leaf] = []
    pending = [(derivation, top)]
    while pending:
        (node, _, children), siblings = pending.pop()
        if isinstance(node, Leaf):
            siblings.append(node)
        elif isinstance(node, Phrase) and isinstance(item := children[0].node, Item):
            siblings.append(branch := Branch(node.label, node.start, node.end, [], item.stage))
            siblings = branch.parts
        pending += [(child, siblings) for child in reversed(children)]
    return top[0]


def nodes_of(tree: Branch | Leaf) -> list[Branch | Leaf]:
    """In postorder: each node after its children."""
    order, pending = [], [tree]
    while pending:
        order.append(part := pending.pop())
        pending += part.parts if isinstance(part, Branch) else ()
    return order[::-1]


def structure_of(tree: Branch | Leaf, known: dict[int, Structure] | None = None) -> Structure:
    """A tree as nested tuples. `known` is given that of every node, by its identity."""
    known = {} if known is None else known
    for part in nodes_of(tree):
        if isinstance(part, Leaf):
            known[id(part)] = (part.category, part.text) if part.category else part.text
        else:
            known[id(part)] = (part.title, *[known[id(each)] for each in part.parts])
    return known[id(tree)]
