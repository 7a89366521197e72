"""Earley's (1970) algorithm: predict, scan and complete, in one column for each position."""

from collections.abc import Callable, Container
from functools import reduce
from operator import or_

from snopar.engines.chart.automaton import Automaton, Stage
from snopar.engines.chart.forest import Item, Leaf, Phrase
from snopar.engines.chart.lookahead import ANYTHING, NEVER, SOMETHING
from snopar.parsing.job import Job
from snopar.text import faults, limits
from snopar.text.diagnostics import NOWHERE, Place

# What the words from a position on can be read as.
Reader = Callable[[Job, int], list[Leaf]]


def check_steps(job: Job, steps: int, place: Place = NOWHERE) -> int:
    """Stop at the limit, or else report progress. Returns the count at which to check again."""
    if steps > job.max_steps:
        raise faults.too_many_steps(job.max_steps, place)
    if job.on_progress and steps >= limits.STEPS_BETWEEN_REPORTS:
        job.on_progress(steps)
    return min(steps + limits.STEPS_BETWEEN_REPORTS, job.max_steps + 1)


class Column:
    def __init__(self, position: int) -> None:
        self.position = position
        self.items: dict[tuple[Stage, int], Item[Stage]] = {}
        self.phrases: dict[tuple[str, int], Phrase] = {}
        self.waiting: dict[str, list[Item[Stage]]] = {}  # By the label that is wanted.
        self.agenda: list[Item[Stage]] = []
        self.arrivals: list[Leaf] = []  # Words that end here.
        self.predicted: int | None = None  # For a left-corner chart: all that may start here.
        self.projected: set[str] = set()


class Chart:
    """An Earley chart. Lookahead is off in column `stuck_at`, to show all that could come next."""

    def __init__(
        self, automaton: Automaton, job: Job, read: Reader, stuck_at: int | None = None
    ) -> None:
        self.automaton, self.job = automaton, job
        size = len(job.words)
        self.columns = [Column(position) for position in range(size + 1)]
        self.furthest = self.steps = self._next_check = 0
        # The lookahead: the next word's labels as bits, and networks that may end whatever it is.
        self._word, self._may_end = ANYTHING, set[str]()
        self._first, self._follow = automaton.lookahead.first, automaton.lookahead.follow
        self._predictable = self._networks_to_predict()
        self.columns[0].waiting[job.start] = []
        if job.start in self._predictable:
            self._predict(job.start, self.columns[0])
        for position, column in enumerate(self.columns):
            if position and not column.arrivals:
                continue
            self.furthest = position
            leaves = read(job, position) if position < size else []
            self._look_ahead(position, leaves, stuck_at)
            for leaf in column.arrivals:
                self._scan(leaf, column)
            self._fill(column)
            for leaf in leaves:
                if self._is_wanted(leaf.label, column):
                    self.columns[leaf.end].arrivals.append(leaf)

    def _networks_to_predict(self) -> Container[str]:
        return self.automaton.has_entry

    def _is_wanted(self, label: str, column: Column) -> bool:
        return label in column.waiting

    def _waiting_for(self, label: str, column: Column) -> list[Item[Stage]]:
        return column.waiting[label]

    def _look_ahead(self, position: int, leaves: list[Leaf], stuck_at: int | None) -> None:
        lookahead = self.automaton.lookahead
        self._word = SOMETHING | lookahead.bits_of([leaf.label for leaf in leaves])
        if position == stuck_at:
            self._word, self._may_end = ANYTHING, self.automaton.has_entry
        elif position == len(self.job.words) or stuck_at is not None:
            # In a failure the start network may end anywhere, to see if words would be left over.
            self._may_end = lookahead.at_the_end(self.job.start)

    @property
    def root(self) -> Phrase | None:
        return self.columns[-1].phrases.get((self.job.start, 0))

    def _predict(self, network: str, column: Column) -> None:
        stage, position = self.automaton[network], column.position
        self.steps += 1
        item = Item(stage, position, position, self.steps)
        column.items[stage, position] = item
        column.agenda.append(item)
        item.ways.append(())

    def _scan(self, leaf: Leaf, column: Column) -> None:
        if leaf.category:
            self._complete(leaf.label, leaf.start, leaf.end, leaf)
        else:
            self._advance(self._waiting_for(leaf.label, self.columns[leaf.start]), leaf, column)

    def _complete(self, label: str, start: int, end: int, way: Item[Stage] | Leaf) -> None:
        column = self.columns[end]
        phrase = column.phrases.get((label, start))
        if phrase is None:
            self.steps += 1
            phrase = column.phrases[label, start] = Phrase(label, start, end, self.steps)
            self._advance(self._waiting_for(label, self.columns[start]), phrase, column)
        phrase.ways.append((way,))

    def _advance(self, waiting: list[Item[Stage]], part: Phrase | Leaf, column: Column) -> None:
        items, label, word, end = column.items, part.label, self._word, column.position
        self.steps = steps = self.steps + len(waiting)
        if steps >= self._next_check:
            self._next_check = check_steps(self.job, steps)
        for shorter in waiting:
            stage = shorter.stage.arcs.get(label) or shorter.stage.after(label)
            # Most items could neither take the next word nor end before it.
            if (stage.expects or self._expects(stage)) & word or (
                stage.final and stage.network in self._may_end
            ):
                item = items.get(key := (stage, shorter.start))
                if item is None:
                    item = items[key] = Item(stage, shorter.start, end, steps)
                    column.agenda.append(item)
                item.ways.append((shorter, part))

    def _expects(self, stage: Stage) -> int:
        bits = NEVER | (self._follow[stage.network] if stage.final else 0)
        for label in stage.labels:
            bits |= self._first[label]
        stage.expects = bits
        return bits

    def _fill(self, column: Column) -> None:
        waiting, position, word, first = column.waiting, column.position, self._word, self._first
        predictable, nullable = self._predictable, self.automaton.lookahead.nullable
        useful = self.automaton.useful_labels(word)
        for item in column.agenda:
            stage = item.stage
            if stage.labels:
                labels = useful.get(stage)
                if labels is None:
                    labels = useful[stage] = [each for each in stage.labels if first[each] & word]
                self.steps += len(labels)
                for label in labels:
                    if label in waiting:
                        waiting[label].append(item)
                    else:
                        waiting[label] = [item]
                        if label in predictable:
                            self._predict(label, column)
                    # A network that reads nothing may have returned before this item asked for it.
                    if nullable and (phrase := column.phrases.get((label, position))):
                        self._advance([item], phrase, column)
            if stage.final and (
                self._follow[stage.network] & word or stage.network in self._may_end
            ):
                self._complete(stage.network, item.start, position, item)
        if self.steps >= self._next_check:
            self._next_check = check_steps(self.job, self.steps)


class LeftCornerChart(Chart):
    """For thousands of networks, none of them nullable, where prediction would be most of the work.

    A network is begun only once its left corner has been found (Rosenkrantz and Lewis 1970; Moore
    2000). The parses are the same, in another order.
    """

    def _networks_to_predict(self) -> Container[str]:
        return ()

    def _predicted(self, column: Column) -> int:
        if column.predicted is None:
            column.predicted = reduce(or_, map(self._first.__getitem__, column.waiting), 0)
        return column.predicted

    def _is_wanted(self, label: str, column: Column) -> bool:
        return bool(self.automaton.lookahead.bits[label] & self._predicted(column))

    def _waiting_for(self, label: str, column: Column) -> list[Item[Stage]]:
        automaton, predicted, at = self.automaton, self._predicted(column), column.position
        waiting, bits = column.waiting.setdefault(label, []), automaton.lookahead.bits
        if label not in column.projected:
            column.projected.add(label)
            for name in automaton.lookahead.started_by[label]:
                if bits[name] & predicted:
                    waiting.append(item := Item(automaton[name], at, at, 0))
                    item.ways.append(())
        return waiting
