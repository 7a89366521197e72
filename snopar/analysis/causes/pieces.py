"""A partial parse of a failed sentence: the fewest, largest phrases that cover its words.

A piece is a run of words that some network parses alone, with no registers from above. The best
cover is a shortest path through the positions between words.
"""

from collections import Counter
from functools import cache, lru_cache
from typing import NamedTuple

from snopar.parsing.events import Recorder, WordsLeftOver
from snopar.parsing.outcome import Outcome
from snopar.parsing.outline import Outline
from snopar.text.structures import Tree
from snopar.text.words import fold

# Parses are counted and not timed, so that the pieces do not depend on the machine.
_PARSES, _PARSES_IN_A_LARGE_GRAMMAR, _LARGE = 1_200, 40, 300
_NETWORKS_OF_A_LARGE_GRAMMAR = 8
_STEPS = 50_000
_LONGEST, _LONGEST_REFINED = 60, 16


class Piece(NamedTuple):
    label: str  # A question mark for a word that has no class.
    words: tuple[str, ...]
    tree: Tree

    def __str__(self) -> str:
        return f"[{self.label} {' '.join(self.words)}]"


@lru_cache(maxsize=1)
def pieces_of(outcome: Outcome) -> list[Piece]:
    """None for a sentence that parsed, or that met a fault."""
    if not outcome.failure or len(outcome.words) > _LONGEST:
        return []
    return _Cover(outcome).best()


class _Cover:
    def __init__(self, outcome: Outcome) -> None:
        self.job, self.grammar, self.size = outcome.job, outcome.grammar, len(outcome.words)
        outline = self.grammar.outline
        is_large = sum(1 for _ in outline.arcs()) > _LARGE and outline.traits.has_tests
        self.budget = _PARSES_IN_A_LARGE_GRAMMAR if is_large else _PARSES
        self.networks = _from_the_top(outline, self.job.start, is_large)
        self.found: list[dict[int, Piece]] = [{} for _ in range(self.size)]
        self._names: dict[tuple[int, int], str] = {}  # The network that read each piece.
        self._pending: dict[int, list[tuple[str, int]]] = {}

    def best(self) -> list[Piece]:
        """The longest phrase from left to right comes first, in case the budget runs out."""
        start = 0
        while start < self.size:
            self._search(start, every_end=False)
            start = max(self.found[start], default=start + 1)
        # Looking for a better cover costs the cube of the length, so a long sentence goes without.
        for start in range(self.size if self.size <= _LONGEST_REFINED else 0):
            self._search(start, every_end=True)

        @cache
        def cover(start: int) -> list[Piece]:
            if start == self.size:
                return []
            found = self.found[start] if start + 1 in self.found[start] else self._with_word(start)
            covers = ([found[end], *cover(end)] for end in sorted(found, reverse=True))
            return min(covers, key=lambda each: (len(each), sum(len(p.words) == 1 for p in each)))

        return cover(0)

    def _search(self, start: int, every_end: bool) -> None:
        pending = self._pending.pop(start, [(name, self.size) for name in self.networks])
        later = self._pending[start] = []
        for name, limit in pending:
            if self.budget > 0 and (end := self._longest(name, start, limit)) > start + 1:
                (pending if every_end else later).append((name, end - 1))

    def _part(self, name: str, start: int, end: int, recorder: Recorder | None = None) -> Outcome:
        job = self.job.part(start, end, recorder)
        job.start, job.max_steps, job.on_progress = name, min(job.max_steps, _STEPS), None
        self.budget -= 1
        return Outcome("", self.grammar, job)

    def _longest(self, name: str, start: int, limit: int) -> int:
        """Where the longest phrase of a network ends, by the words that it would leave over."""
        outcome = self._part(name, start, limit, Recorder(summary=True, left_over_only=True))
        end = limit
        if not outcome.ok:
            record = outcome.record()
            left = (e for e in (*record.events, *record.misses) if isinstance(e, WordsLeftOver))
            end = start + max((event.position for event in left), default=0)
        if start < end and self._is_higher(name, start, end):
            self.budget += 1
            found = (outcome if outcome.ok else self._part(name, start, end)).first
            if found and not found.is_reply:
                words, tree = self.job.typed[start:end], found.tree()
                tree = tree if tree and tree.label and tree.children else Tree(name, words)
                label = name if fold(tree.label) not in fold(name) else tree.label
                self.found[start][end], self._names[start, end] = Piece(label, words, tree), name
        return end if outcome.ok or end < limit else start

    def _is_higher(self, name: str, start: int, end: int) -> bool:
        other = self._names.get((start, end))
        return other is None or self.networks.index(name) < self.networks.index(other)

    def _with_word(self, start: int) -> dict[int, Piece]:
        words, found = self.job.typed, dict(self.found[start])
        matches = self.job.lexicon.matches(self.job.words, start)
        for length in {1, *(length for length, _ in matches)}:
            classes = dict.fromkeys(sense.category for n, sense in matches if n == length)
            label = "|".join(classes) or ("word" if words[start] in self.job.known else "?")
            own = words[start : start + length]
            found.setdefault(start + length, Piece(label, own, Tree(label, own)))
        return found


def _from_the_top(outline: Outline, start: str, only_main: bool) -> list[str]:
    """The networks, those nearest the start first, so that a phrase gets its highest label."""
    calls = {
        network.name: [a.label for s in network.states for a in s.arcs if a.kind == "call"]
        for network in outline.networks
    }
    order = dict.fromkeys([start])
    for name in (pending := [start]):
        new = [each for each in dict.fromkeys(calls.get(name, ())) if each not in order]
        order.update(dict.fromkeys(new))
        pending += new
    names = list(order | dict.fromkeys(calls))
    uses = Counter(name for callees in calls.values() for name in callees)
    main = {start, *(name for name, _ in uses.most_common(_NETWORKS_OF_A_LARGE_GRAMMAR))}
    return [name for name in names if name in main or not only_main]
