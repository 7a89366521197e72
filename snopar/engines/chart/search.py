"""The parses in a filled chart, and its packed forest in the form that all engines share."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from snopar.engines.chart.forest import (
    Branch,
    Item,
    Leaf,
    Packed,
    Phrase,
    TreeCounts,
    as_branch,
    nodes_of,
    structure_of,
    tree_of,
)
from snopar.parsing.constituents import Constituent, labelled
from snopar.parsing.events import Recorder
from snopar.parsing.forest import Derivation, Forest
from snopar.parsing.grammar import Parse, Search
from snopar.parsing.job import Job
from snopar.text import limits
from snopar.text.structures import show


class ChartSearch(Search):
    """The parses under `root`, the sentence's phrase if it parsed. A subclass emits the events."""

    def __init__(self, job: Job, root: Phrase | None, has_probabilities: bool = False) -> None:
        self.job, self.root, self.has_probabilities = job, root, has_probabilities

    @cached_property
    def counts(self) -> TreeCounts:
        assert self.root
        return TreeCounts(self.root)

    def count(self) -> int | float:
        return self.counts.total if self.root else 0

    def forest(self, brackets: Sequence[Constituent] = ()) -> "ChartForest | None":
        return ChartForest(self, self.root) if self.root else None

    def parses(self) -> Iterator[Parse]:
        recorder = self.job.recorder
        if self.root is None:
            if recorder:
                self.tell(None, recorder)
        elif self.has_probabilities:
            from snopar.engines.chart.probabilities import likeliest_first

            for _, each in zip(range(self.counts.listed), likeliest_first(self.root), strict=False):
                yield self.parse_of(tree_of(each), recorder)
        else:
            for number in range(self.counts.listed):
                yield self.parse_of(self.counts.tree(number), recorder)

    def parse_of(self, top: Branch | Leaf, recorder: Recorder | None) -> Parse:
        tree = as_branch(top)
        structure, probability = structure_of(tree), None
        text = show(structure)
        if self.has_probabilities:
            used = [each.stage for each in nodes_of(tree) if isinstance(each, Branch)]
            probability = math.prod([stage.probability for stage in used if stage], start=1.0)
        if recorder:
            self.tell(tree, recorder)
        return Parse(text, structure, probability=probability, constituents=lambda: _spans(top))

    def tell(self, tree: Branch | None, recorder: Recorder) -> None:
        """Emit the events of a parse or, with no tree, of the attempt that got furthest."""
        raise NotImplementedError


class ChartForest(Forest[Packed | Leaf]):
    """A view of the chart's own nodes: phrases, Earley items and words."""

    def __init__(self, search: ChartSearch, root: Phrase) -> None:
        self.search, self.root, self.has_sort_key = search, root, search.has_probabilities

    def packings(self, node: Packed | Leaf) -> Sequence[Sequence[Packed | Leaf]]:
        return ((),) if isinstance(node, Leaf) else node.ways

    def size(self, node: Packed | Leaf) -> int | None:
        return None if self.search.counts.infinite else self.search.counts.under(node)

    def span(self, node: Packed | Leaf) -> tuple[int, int]:
        return node.start, node.end

    def network(self, node: Packed | Leaf) -> str:
        return node.stage.network if isinstance(node, Item) else node.label

    def constituents(self, node: Packed | Leaf) -> Sequence[Constituent]:
        if not isinstance(node, Phrase) or not node.label:
            return ()
        first = node.ways[0][0]
        return _constituents(node, first.stage.title if isinstance(first, Item) else first.category)

    def parse(self, derivation: Derivation[Any], recorder: Recorder | None) -> Parse:
        return self.search.parse_of(tree_of(derivation), recorder)

    def sort_key(self, node: Packed | Leaf, packing: int, keys: Sequence[float]) -> float:
        from snopar.engines.chart.probabilities import rule_cost

        return sum(keys) + (0 if isinstance(node, Leaf) else rule_cost(node, node.ways[packing]))

    def derivation_at(self, index: int) -> Derivation[Any] | None:
        """Equally likely parses must come in the order in which `parses` gives them."""
        if not self.has_sort_key or index > limits.PARSES_LISTED:
            return None
        from snopar.engines.chart.probabilities import likeliest_first

        assert isinstance(self.root, Phrase)
        return next(islice(likeliest_first(self.root), index, None), None)


def _constituents(node: Phrase | Branch | Leaf, title: str) -> Sequence[Constituent]:
    if node.start == node.end or not title:
        return ()
    found = labelled(title, node.start, node.end)
    # A phrase with a gap, such as VP/NP, is a VP as well.
    return (found,) if found.label == node.label else (found, found._replace(label=node.label))


def _spans(tree: Branch | Leaf) -> Iterator[Constituent]:
    for node in nodes_of(tree):
        yield from _constituents(node, node.category if isinstance(node, Leaf) else node.title)
