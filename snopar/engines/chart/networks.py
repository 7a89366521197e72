"""Recursive transition networks without registers, as a reader gives them to the chart."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from snopar.text.source import Source

# A label is a network or class as it stands, a word after this mark, or JUMP.
WORD = '"'
JUMP = ""


class Node:
    """A state. Arcs are indexed by label; each keeps its offset in the source."""

    # Where the source gives the features of the arc into it, and what it returns with.
    tested = built = (0, 0)
    probability = 1.0  # That of returning from it.

    def __init__(self, name: str, offset: int) -> None:
        self.name, self.offset = name, offset
        self.arcs: dict[str, list[tuple[Node, int]]] = {}
        self.exit: int | None = None  # The offset of what makes it a final state.

    def each_arc(self) -> Iterator[tuple[str, "Node", int]]:
        return ((label, *end) for label, ends in self.arcs.items() for end in ends)

    @cached_property
    def arc_numbers(self) -> "dict[tuple[Node | None, int], int]":
        """Each arc's number in the outline, by its target and offset. Returning comes last."""
        ends: list[tuple[Node | None, int]] = [end for ends in self.arcs.values() for end in ends]
        ends += [] if self.exit is None else [(None, self.exit)]
        return {end: number for number, end in enumerate(dict.fromkeys(ends))}


class Net:
    def __init__(self, name: str, source: Source, offset: int) -> None:
        self.name, self.source, self.offset = name, source, offset
        self.words: dict[str, int] = {}  # What it abbreviates, each word with its offset.

    @cached_property
    def nodes(self) -> list[Node]:
        return []

    @cached_property
    def initial(self) -> list[Node]:
        return []

    def labels(self) -> Iterable[str]:
        return (label for node in self.nodes for label in node.arcs)

    def add_node(self, name: str, offset: int) -> Node:
        self.nodes.append(Node(name, offset))
        return self.nodes[-1]

    @cached_property
    def is_lexical(self) -> bool:
        """Whether it only lists words, and so is better spoken of as a class."""
        arcs = [arc for node in self.initial for arc in node.each_arc()]
        single = all(label.startswith(WORD) and not end.arcs for label, end, _ in arcs)
        return single and bool(arcs or self.words)


def closure(nodes: Iterable[Node], silent: Iterable[str]) -> set[Node]:
    """These states, and all that arcs with the `silent` labels lead to (the epsilon-closure)."""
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


def looks_like_a_name(label: str, nets: Mapping[str, Net]) -> bool:
    """Whether an RTN's label is more likely a network or class than a word. It parses as either."""
    word = next((word for net in nets.values() for word in net.words if len(word) > 1), "")
    return label in nets or (label.isupper() and not word.isupper())
