"""The memo table of a search, and counting its paths by dynamic programming.

Each `Entry` is one call of a network, and an acyclic graph. A node's edges are in the order
in which its state gives its ways out, so a list of edge numbers is enough to retrace a parse.
"""

from collections.abc import Hashable, Iterable, Mapping
from typing import NamedTuple

from snopar.engines.atn.configuration import Config
from snopar.engines.atn.keys import Details
from snopar.lexicon.entries import Sense
from snopar.text.diagnostics import Place


class Node:
    """A packed node. It merges every configuration of one call that has the same key."""

    __slots__ = (
        "edges",
        "entry",
        "index",
        "is_open",
        "moves",
        "previous",
        "read",
        "returned",
        "state",
    )

    def __init__(
        self,
        entry: "Entry",
        c: Config,
        previous: "Node | None",
        index: int,
        returned: "Node | None" = None,
    ) -> None:
        self.entry, self.state, self.read = entry, c.state, c.read
        # How the first of them came: by this edge, which if it is a call gave this result.
        self.previous, self.index, self.returned = previous, index, returned
        self.edges: list[Node | CallEdge] = []
        self.moves: list[tuple[Place, Sense | None]] = []  # Each edge's arc, and any word read.
        self.is_open = True

    def edges_from_start(self) -> list[int]:
        """The first way here from the start of its network, calls included."""
        found, pending = list[int](), list[Node | int]((self,))
        while pending:
            node = pending.pop()
            if isinstance(node, int):
                found.append(node)
            elif node.previous:
                pending += [node.returned] if node.returned else []
                pending += (node.index, node.previous)
        return found


class Popped(Node):
    """The node of a result. It has no edges, since each caller goes on from it in its own way."""

    __slots__ = ()


class Result(NamedTuple):
    """What another caller needs in order to go on as if it had run the network itself."""

    node: Node
    popped: Config
    still_held: tuple[int, ...]  # Places in the hold list that the network was called with.


class Entry:
    __slots__ = (
        "held",
        "is_shareable",
        "key",
        "network",
        "nodes",
        "order",
        "results",
        "seen",
        "start",
    )

    def __init__(
        self, first: Config, key: Hashable, seen: Details, held: Mapping[int, int] | None
    ) -> None:
        self.network, self.key, self.seen = first.state.name, key, seen
        self.held = held  # The place of each item that was on hold, by its identity.
        self.start = Node(self, first, None, 0)
        self.nodes: dict[Hashable, Node] = {}
        self.results: dict[Hashable, Result] = {}
        self.order: list[Node] = []  # Those that are finished, each after all that it leads to.
        self.is_shareable = True


class CallEdge:
    __slots__ = ("entry", "index", "onward", "source")

    def __init__(self, source: Node | None, index: int, entry: Entry) -> None:
        self.source, self.index, self.entry = source, index, entry
        self.onward: dict[Node, Node] = {}  # Where the caller goes with each result.


class PathCounts:
    """`entries` are the finished ones, each after those that it calls."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._ways: dict[Node, int] = {}  # To each node, from the start of its network.
        self._states: dict[Entry, int] = {}  # That plain search would enter inside each call.
        self._leading: dict[tuple[Entry, frozenset[Node]], set[Node]] = {}
        for entry in entries:
            self._count_ways(entry)

    def _count_ways(self, entry: Entry) -> None:
        ways, states = self._ways, 0
        ways[entry.start] = 1
        for node in reversed(entry.order):
            here = ways[node]
            states += here
            for edge in node.edges:
                if isinstance(edge, Node):
                    ways[edge] = ways.get(edge, 0) + here
                else:
                    states += here * self._states[edge.entry]
                    for result, onward in edge.onward.items():
                        ways[onward] = ways.get(onward, 0) + here * ways[result]
        self._states[entry] = states

    def ways_to(self, node: Node) -> int:
        return self._ways[node]

    def count(self, entry: Entry) -> int:
        return sum(self._ways[result.node] for result in entry.results.values())

    def completions(self, entry: Entry, after: Mapping[Node, int]) -> dict[Node, int]:
        """The number of ways to finish a parse from each node, given those after each result."""
        counts = dict(after)
        for node in entry.order:
            counts[node] = sum(self.through(edge, counts) for edge in node.edges)
        return counts

    def through(self, edge: Node | CallEdge, counts: Mapping[Node, int]) -> int:
        """What an edge adds to a count that is known for the nodes that it leads to."""
        if isinstance(edge, Node):
            return counts.get(edge, 0)
        return sum(self._ways[result] * counts.get(node, 0) for result, node in edge.onward.items())

    def leading_to(self, entry: Entry, results: frozenset[Node]) -> set[Node]:
        """The nodes from which one of these results can be reached."""
        found = self._leading.get((entry, results))
        if found is None:
            found = self._leading[entry, results] = set(results)
            for node in entry.order:
                for edge in node.edges:
                    onward = (edge,) if isinstance(edge, Node) else edge.onward.values()
                    if not found.isdisjoint(onward):
                        found.add(node)
                        break
        return found

    def plain_states(self, top: Entry, path: Iterable[int] | None) -> int:
        """How many states plain search enters up to the end of a path, or with none in all."""
        if path is None:
            return self._states[top]
        total, node = 0, top.start
        costs, callers = self._costs(top, {}), list[tuple[CallEdge, dict[Node, int]]]()
        for index in path:
            total += 1 + sum(self._cost(edge, costs) for edge in node.edges[:index])
            edge = node.edges[index]
            if isinstance(edge, CallEdge):
                callers.append((edge, costs))
                after = {result: costs.get(onward, 0) for result, onward in edge.onward.items()}
                node, costs = edge.entry.start, self._costs(edge.entry, after)
            elif not (callers and isinstance(edge, Popped)):
                node = edge
            else:
                call, costs = callers.pop()
                node = call.onward[edge]
        return total

    def _costs(self, entry: Entry, costs: dict[Node, int]) -> dict[Node, int]:
        """The states entered from each finished node on, given those after each result."""
        for node in entry.order:
            costs[node] = 1 + sum(self._cost(edge, costs) for edge in node.edges)
        return costs

    def _cost(self, edge: Node | CallEdge, costs: Mapping[Node, int]) -> int:
        inside = self._states[edge.entry] if isinstance(edge, CallEdge) else 0
        return inside + self.through(edge, costs)
