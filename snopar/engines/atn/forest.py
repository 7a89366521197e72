"""A finished memo table, read backwards as a shared packed parse forest."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from snopar.engines.atn.backtracking import Linked
from snopar.engines.atn.configuration import Config, State
from snopar.engines.atn.memo_table import CallEdge, Entry, Node, PathCounts, Popped
from snopar.engines.atn.spans import Spans
from snopar.engines.atn.tabulation import Tabulation
from snopar.parsing.constituents import Constituent, word_constituent
from snopar.parsing.events import Recorder
from snopar.parsing.forest import Derivation, Forest
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.text.diagnostics import Place

# An edge that leads to some node: its source, its number, and for a call the result that came back.
_Arrival = tuple[Node, int, Node | None]
# A node of the table, which stands for the paths to it from the start of its call; or a word.
Item = Node | Constituent


class _Refining(Tabulation):
    def __init__(
        self,
        job: Job,
        linked: Linked,
        brackets: Sequence[Constituent],
        useful: set[tuple[State, int]],
    ) -> None:
        self._useful = useful
        self.spans = Spans(job, brackets)
        super().__init__(job, linked, None)
        self.reviews.clear()  # Plain search would do no better, so this may run to the limit.

    def ways_out(self, c: Config) -> Iterator[Config]:
        return super().ways_out(c) if (c.state, c.read) in self._useful else iter(())


class AtnForest(Forest[Item]):
    """A derivation is a path, and its sort key is the numbers of the path's edges."""

    has_sort_key = first_is_least = True

    def __init__(
        self, table: Tabulation, parse_along: Callable[[Sequence[int], Recorder | None], Parse]
    ) -> None:
        self._table, self._parse_along = table, parse_along
        self._arrivals: dict[Item, list[_Arrival]] = defaultdict(list)
        for entry in table.finished:
            for node in entry.order:
                for number, edge in enumerate(node.edges):
                    if isinstance(edge, Node):
                        self._arrivals[edge].append((node, number, None))
                    else:
                        for result, onward in edge.onward.items():
                            self._arrivals[onward].append((node, number, result))
        for item, arrivals in self._arrivals.items():
            if isinstance(item, Node) and item.previous:  # The search came first by the least path.
                first = arrivals.index((item.previous, item.index, item.returned))
                arrivals.insert(0, arrivals.pop(first))
        self._structures = {each.node: each.popped.star for each in table.top.results.values()}
        self._words: dict[tuple[int, int, int], Constituent] = {}
        last = next(iter(table.top.results.values())).popped
        self.root = Node(table.top, last, None, 0)
        self.root.read = len(table.words)

    def refined(self, brackets: Sequence[Constituent]) -> "AtnForest":
        """The same parses, with nodes split wherever their structures differ about the brackets.

        Only the arcs that some parse takes are analysed, and only their states are searched again.
        """
        nodes, pending, places = set[Node](), [*self._structures], set[Place]()
        while pending:
            if (node := pending.pop()) not in nodes:
                nodes.add(node)
                for source, edge, result in self._arrivals[node]:
                    places.add(source.moves[edge][0])
                    pending += (source, result) if result else (source,)
        job, linked = self._table.job.again(), self._table.linked
        assert linked.visible_with_spans
        visible = linked.visible_with_spans(job.start, places)
        useful = {(node.state, node.read) for node in nodes}
        table = _Refining(job, linked._replace(visible=lambda: visible), brackets, useful)
        table.finish()
        return AtnForest(table, self._parse_along)

    def packings(self, node: Item) -> Sequence[Sequence[Item]]:
        if node is self.root:
            return [(each,) for each in self._structures]
        if not isinstance(node, Node) or not node.previous:
            return [()]
        return [self._children(node, each) for each in self._arrivals[node]]

    def _children(self, node: Node, arrival: _Arrival) -> tuple[Item, ...]:
        source, edge, result = arrival
        before = (source, result) if result else (source,)
        if (start := before[-1].read) == node.read:
            return before
        sense = None if result else source.moves[edge][1]
        if (key := (start, node.read, id(sense))) not in self._words:
            self._words[key] = word_constituent(sense, start, node.read)
        return *before, self._words[key]

    def size(self, node: Item) -> int | None:
        if node is self.root:
            return self._counts.count(self._table.top)
        return self._counts.ways_to(node) if isinstance(node, Node) else 1

    def span(self, node: Item) -> tuple[int, int]:
        return (node.entry.start.read, node.read) if isinstance(node, Node) else node[1:3]

    def network(self, node: Item) -> str:
        return node.entry.network if isinstance(node, Node) else node.label

    def constituents(self, node: Item) -> Iterable[Constituent]:
        if not isinstance(node, Popped):
            return () if isinstance(node, Node) else (node,)
        start, end = self.span(node)
        found = {Constituent(node.entry.network, start, end)} if start < end else set()
        if self._table.spans and node in self._structures:
            found |= self._table.spans.constituents(self._structures[node])
        return found

    def sort_key(self, node: Item, packing: int, keys: Sequence[Any]) -> Any:
        if node is self.root or not keys:
            return keys[0] if keys else ()
        _, edge, result = self._arrivals[node][packing]
        return (*keys[0], edge, *(keys[1] if result else ()))

    def parse(self, derivation: Derivation[Item], recorder: Recorder | None) -> Parse:
        path, pending = list[int](), list[Derivation[Item] | int](derivation.children)
        while pending:
            part = pending.pop()
            if isinstance(part, int):
                path.append(part)
            elif part.children:
                _, edge, result = self._arrivals[part.node][part.packing]
                pending += (*part.children[1 : 1 + bool(result)], edge, part.children[0])
        if recorder:
            recorder.restart()
        return self._parse_along(path, recorder)

    @cached_property
    def _counts(self) -> PathCounts:
        return PathCounts(self._table.finished)

    def derivation_at(self, index: int) -> Derivation[Item] | None:
        if index >= self._counts.count(self._table.top):
            return None
        path, _ = self._unrank(self._table.top, dict.fromkeys(self._structures, 1), index)
        return Derivation(self.root, [*self._structures].index(path.node), [path])

    def _unrank(
        self, entry: Entry, after: Mapping[Node, int], index: int
    ) -> tuple[Derivation[Any], int]:
        """A parse's path through one call, and its number among the parses that share that path.

        `after` has the number of ways to finish the parse after each of the call's results.
        """
        counts, node = self._counts, entry.start
        onward = counts.completions(entry, after)
        path = Derivation[Any](node, 0, ())
        while not isinstance(node, Popped):
            number = 0
            while index >= (size := counts.through(node.edges[number], onward)):
                index, number = index - size, number + 1
            edge, children, result = node.edges[number], [path], None
            if isinstance(edge, CallEdge):
                later = {end: onward.get(then, 0) for end, then in edge.onward.items()}
                inner, index = self._unrank(edge.entry, later, index)
                children.append(inner)
                edge = edge.onward[result := inner.node]
            arrival = (node, number, result)
            words = self._children(edge, arrival)[len(children) :]
            children += [Derivation(word, 0, ()) for word in words]
            path, node = Derivation(edge, self._arrivals[edge].index(arrival), children), edge
        return path, index
