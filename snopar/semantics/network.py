"""The semantic network that lasts from sentence to sentence.

Nodes are only ever added, each with its arcs, so the number of nodes names a moment in the
network's history. A parse works on a `draft`, which can be rewound and is kept only on success.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from snopar.text.structures import Structure
from snopar.text.words import fold


class Node(str):
    """A node's name, such as M12 or B1. Arcs may also end at words, which are plain text."""

    number: int  # Its place in the order of creation.


Link = tuple[str, str]  # A relation (REL- is the converse of REL), and the other end.
_Key = int | str


def converse(relation: str) -> str:
    return relation[:-1] if relation.endswith("-") else relation + "-"


def key_of(end: str) -> _Key:
    return end.number if isinstance(end, Node) else fold(end)


class SemanticNet:
    def __init__(self, base: "SemanticNet | None" = None, base_size: int = 0) -> None:
        self._base, self._base_size = base, base_size
        self._made: list[tuple[Node, tuple[Link, ...]]] = []
        # By node and relation, and (under None) by relation alone: each other end, with the
        # number of the node whose creation made the arc.
        self._index: dict[tuple[_Key | None, str], list[tuple[int, str]]] = {}
        self._by_name: dict[str, Node] = {}
        self._base_nodes: list[int] = []
        self._bound: dict[str, list[tuple[int, Structure]]] = {}

    def __len__(self) -> int:
        return self._base_size + len(self._made)

    def draft(self, size: int) -> "SemanticNet":
        """A network to add to, on top of this one as it was at that size."""
        return SemanticNet(self, size)

    def copy(self) -> "SemanticNet":
        net = SemanticNet()
        net.keep(self.additions(), self.variables(len(self)))
        return net

    def add(self, links: Iterable[Link] = (), base_node: bool = False) -> Node:
        number = len(self)
        earlier = bisect_left(self._base._base_nodes, self._base_size) if self._base else 0
        bases = earlier + len(self._base_nodes)
        node = Node(f"B{bases + 1}" if base_node else f"M{number - bases + 1}")
        node.number = number
        unique = {
            (relation.upper(), key_of(end)): (relation.upper(), end) for relation, end in links
        }
        self._enter(node, tuple(unique.values()))
        return node

    def _enter(self, node: Node, links: tuple[Link, ...]) -> None:
        self._made.append((node, links))
        if self._base is None:
            self._by_name[node] = node
        if node.startswith("B"):
            self._base_nodes.append(node.number)
        for key, end in _index_entries(node, links):
            self._index.setdefault(key, []).append((node.number, end))

    def rewind(self, size: int) -> None:
        while len(self) > size:
            node, links = self._made.pop()
            if node.startswith("B"):
                self._base_nodes.pop()
            for key, _ in _index_entries(node, links):
                self._index[key].pop()

    def additions(self) -> list[tuple[Node, tuple[Link, ...]]]:
        """Each node made here, with the arcs that it was made with."""
        return list(self._made)

    def keep(
        self, additions: Sequence[tuple[Node, tuple[Link, ...]]], variables: dict[str, Structure]
    ) -> None:
        for node, links in additions:
            self._enter(node, links)
        before = self.variables(len(self))
        for name, value in variables.items():
            if before.get(name) is not value:
                self._bound.setdefault(name, []).append((len(self), value))

    def variables(self, size: int) -> dict[str, Structure]:
        """What each *NAME stood for when the network had this size."""
        found: dict[str, Structure] = {}
        for name, history in self._bound.items():
            if index := bisect_left(history, size + 1, key=lambda entry: entry[0]):
                found[name] = history[index - 1][1]
        return found

    def ends(self, start: str | None, relation: str) -> list[str]:
        """Where the arcs with this relation lead from a node or word, or with None from any."""
        key = (None if start is None else key_of(start), relation)
        older = self._base._index.get(key, ()) if self._base else ()
        found = [end for made, end in older if made < self._base_size]
        return found + [end for _, end in self._index.get(key, ())]

    def fan_out(self, start: str, relation: str) -> int:
        """About how many `ends` there are, found without listing them."""
        key = (key_of(start), relation)
        return len(self._index.get(key, ())) + (
            len(self._base._index.get(key, ())) if self._base else 0
        )

    def newest(self) -> Node | None:
        return self._made[-1][0] if self._made else None

    def node_named(self, word: str, size: int) -> Node | None:
        """The node with this name, such as M12, in any case, among the first so many."""
        node = self._by_name.get(word.upper())
        return node if node and node.number < size else None

    def nodes(self) -> list[Node]:
        return [node for node, _ in self._made]

    def arcs(self) -> Iterator[tuple[str, str, str]]:
        """Every arc, in its forward direction."""
        for node, links in self._made:
            for relation, end in links:
                yield (
                    (end, relation[:-1], node) if relation.endswith("-") else (node, relation, end)
                )


def _index_entries(
    node: Node, links: Iterable[Link]
) -> Iterator[tuple[tuple[_Key | None, str], str]]:
    for relation, end in links:
        back = converse(relation)
        yield from (((node.number, relation), end), ((None, relation), end))
        yield from (((key_of(end), back), node), ((None, back), node))


def as_set(ends: Iterable[str]) -> Structure:
    """Nodes newest first, with a set of one as the node itself."""
    unique = {key_of(end): end for end in ends}.values()
    ordered = sorted(unique, key=lambda end: -end.number if isinstance(end, Node) else 1)
    return ordered[0] if len(ordered) == 1 else tuple(ordered)
