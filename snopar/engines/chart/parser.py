"""Earley's (1970) algorithm: predict, scan and complete, in one column for each position."""

from collections.abc import Callable

from snopar.engines.chart.automaton import Automaton, Lookahead, Stage
from snopar.engines.chart.forest import Item, Leaf, Phrase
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


class Chart:
    """To explain a failure, give `stuck_at`: that column then shows all that was wanted there."""

    def __init__(
        self, automaton: Automaton, job: Job, read: Reader, stuck_at: int | None = None
    ) -> None:
        self.automaton, self.job = automaton, job
        size = len(job.words)
        self.columns = [Column(position) for position in range(size + 1)]
        self.furthest = self.steps = self._next_check = 0
        self._lookahead: Lookahead | None = None
        self.columns[0].waiting[job.start] = []
        if job.start in automaton.entries:
            self._predict(job.start, 0)
        for position, column in enumerate(self.columns):
            if position and not column.arrivals:
                continue
            self.furthest = position
            leaves = read(job, position) if position < size else []
            lookahead = self._lookahead = self._look_ahead(position, leaves, stuck_at)
            for leaf in column.arrivals:
                self._scan(leaf, column)
            self._fill(position, lookahead)
            for leaf in leaves:
                if leaf.label in column.waiting:
                    self.columns[leaf.end].arrivals.append(leaf)

    def _look_ahead(
        self, position: int, leaves: list[Leaf], stuck_at: int | None
    ) -> Lookahead | None:
        if position == stuck_at:
            return None
        if position == len(self.job.words):
            return self.automaton.at_the_end(self.job.start)
        found = self.automaton.lookahead(frozenset([leaf.label for leaf in leaves]))
        if stuck_at is None:
            return found
        # Let the start network finish anywhere, to see whether words would be left over.
        return found._replace(
            ending=found.ending | self.automaton.at_the_end(self.job.start).ending
        )

    @property
    def root(self) -> Phrase | None:
        return self.columns[-1].phrases.get((self.job.start, 0))

    def _predict(self, network: str, position: int) -> None:
        column, stage = self.columns[position], self.automaton.entries[network]
        self.steps += 1
        item = column.items.get((stage, position))
        if item is None:
            item = column.items[stage, position] = Item(stage, position, position, self.steps)
            column.agenda.append(item)
        item.ways.append(())

    def _scan(self, leaf: Leaf, column: Column) -> None:
        if leaf.category:
            self._complete(leaf.label, leaf.start, leaf.end, leaf)
        else:
            self._advance(self.columns[leaf.start].waiting[leaf.label], leaf, column)

    def _complete(self, label: str, start: int, end: int, way: Item[Stage] | Leaf) -> None:
        column = self.columns[end]
        phrase = column.phrases.get((label, start))
        if phrase is None:
            self.steps += 1
            phrase = column.phrases[label, start] = Phrase(label, start, end, self.steps)
            self._advance(self.columns[start].waiting[label], phrase, column)
        phrase.ways.append((way,))

    def _advance(self, waiting: list[Item[Stage]], part: Phrase | Leaf, column: Column) -> None:
        items, ahead, label = column.items, self._lookahead, part.label
        self.steps += len(waiting)
        if self.steps >= self._next_check:
            self._next_check = check_steps(self.job, self.steps)
        for shorter in waiting:
            stage = shorter.stage.arcs.get(label) or shorter.stage.after(label)
            # Most items could neither take the next word nor end before it.
            if (
                ahead
                and not (stage.final and stage.network in ahead.ending)
                and ahead.starting.isdisjoint(stage.labels)
            ):
                continue
            item = items.get(key := (stage, shorter.start))
            if item is None:
                item = items[key] = Item(stage, shorter.start, column.position, self.steps)
                column.agenda.append(item)
            item.ways.append((shorter, part))

    def _fill(self, position: int, lookahead: Lookahead | None) -> None:
        column, automaton = self.columns[position], self.automaton
        waiting, entries, empty = column.waiting, automaton.entries, automaton.empty
        useful = lookahead.useful if lookahead else {}
        may_start = lookahead.starting.__contains__ if lookahead else None
        for item in column.agenda:
            stage = item.stage
            labels = useful.get(stage) if stage.labels else ()
            if labels is None:
                labels = useful[stage] = [*filter(may_start, stage.labels)]
            self.steps += len(labels)
            for label in labels:
                if label in waiting:
                    waiting[label].append(item)
                else:
                    waiting[label] = [item]
                    if label in entries:
                        self._predict(label, position)
                # A network that reads nothing may have returned before this item asked for it.
                if empty and (phrase := column.phrases.get((label, position))):
                    self._advance([item], phrase, column)
            if stage.final and (not lookahead or stage.network in lookahead.ending):
                self._complete(stage.network, item.start, position, item)
        if self.steps >= self._next_check:
            self._next_check = check_steps(self.job, self.steps)
