"""Bottom-up left-corner chart parsing, filtered from the top down by the context-free backbone."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from snopar.engines.chart.automaton import Automaton
from snopar.engines.chart.features.rules import FeatureRule
from snopar.engines.chart.features.transitions import Category, Family, Ignored, State, Transitions
from snopar.engines.chart.forest import Item, Leaf, Phrase
from snopar.engines.chart.lookahead import SOMETHING
from snopar.engines.chart.parser import check_steps
from snopar.parsing.job import Job
from snopar.text.diagnostics import NOWHERE

# What the words from a position on can be read as. A word of the grammar has no category.
Reader = Callable[[Job, int], list[tuple[Leaf, Category | None]]]

# A feature that is copied or compared takes about this fraction of the time of a step.
_FEATURES_A_STEP = 2


class Column:
    def __init__(self, position: int) -> None:
        self.position = position
        self.items: dict[tuple[State, int], Item[State]] = {}
        self.phrases: dict[tuple[Category, int], Phrase] = {}
        self.waiting: dict[str, list[Item[State]]] = {}  # By the label that is wanted.
        self.predicted: set[str] = set()  # The labels that may start here.
        self.arrivals: list[tuple[Leaf, Category | None]] = []  # Words that end here.


class Combination(NamedTuple):
    """An active item, and a phrase with the name that it wants next."""

    item: Item[State]
    phrase: Phrase
    category: Category


class FeatureChart:
    """A chart of items with features. `top` is a rule whose one part is the sentence.

    To explain a failure, ask for `explaining`: nothing is then passed over for the sake of the
    next word, and each combination is kept, as `refused` or `accepted`.
    """

    def __init__(
        self,
        transitions: Transitions,
        backbone: Automaton,
        job: Job,
        read: Reader,
        top: FeatureRule,
        ignored: Ignored,
        explaining: bool = False,
    ) -> None:
        self.transitions, self.backbone, self.job = transitions, backbone, job
        self.top, self.ignored, self.explaining = top, ignored, explaining
        self.columns = [Column(position) for position in range(len(job.words) + 1)]
        self.refused: list[Combination] = []
        self.accepted: list[Combination] = []
        self.steps = self._next_check = self._serial = 0
        self._starts: dict[str, list[State]] = {}
        self._agenda: list[Item[State]] = []
        self._empty: dict[str, list[tuple[Phrase, Category]]] = {}
        # The lookahead: the next word's labels as bits, and networks that may end whatever it is.
        self._word, self._may_end = 0, set[str]()
        self._first, self._follow = backbone.lookahead.first, backbone.lookahead.follow
        self.beginning = self.begun(transitions.initial(Family([top], ignored), top.labels[0]), 0)
        self.columns[0].items[self.beginning.stage, 0] = self.beginning
        for position, column in enumerate(self.columns):
            if column.arrivals or not position:
                leaves = read(job, position) if position < len(job.words) else []
                self._look_ahead(position, leaves)
                self._fill(position)
                for leaf, category in leaves:
                    if leaf.label in column.predicted:
                        self.columns[leaf.end].arrivals.append((leaf, category))

    def sentences(self, end: int) -> list[Item[State]]:
        """The top rule, finished at this position."""
        items = self.columns[end].items.values()
        return [item for item in items if item.stage.category and item.stage.rule is self.top]

    def _look_ahead(self, position: int, leaves: Sequence[tuple[Leaf, object]]) -> None:
        lookahead = self.backbone.lookahead
        self._word = SOMETHING | lookahead.bits_of([leaf.label for leaf, _ in leaves])
        if position == len(self.job.words):
            self._may_end = lookahead.at_the_end(self.job.start)

    def begun(self, state: State, start: int) -> Item[State]:
        item = Item(state, start, start, 0)
        item.ways.append(())
        return item

    def _fill(self, position: int) -> None:
        column = self.columns[position]
        self._agenda, self._empty = list(column.items.values()), {}
        for state in self.transitions.starting_with(""):
            for finished in self._move(state, None):
                self._item(finished, position, column).ways.append(())
        # The grammar's own words come first, so that a lexicon's entry can give way to them.
        for leaf, category in column.arrivals:
            if category is None:
                self._offer(leaf, None, column)
        self._work(position)
        spelt = {
            (item.stage.category, item.start)
            for item in (self._agenda if any(each for _, each in column.arrivals) else ())
            if any(way and not way[0].serial and isinstance(way[1], Leaf) for way in item.ways)
        }
        self._agenda = []
        for leaf, category in column.arrivals:
            if category and (category, leaf.start) not in spelt:
                self._phrase(category, leaf.start, position).ways.append((leaf,))
        self._work(position)
        self._predict(position)

    def _work(self, position: int) -> None:
        column = self.columns[position]
        for item in self._agenda:
            state = item.stage
            if not state.category:
                column.waiting.setdefault(state.wants, []).append(item)
                for phrase, category in self._empty.get(state.wants, ()):
                    self._advance(item, phrase, category, column)
            elif state.rule is not self.top:
                self._phrase(state.category, item.start, position).ways.append((item,))

    def _predict(self, position: int) -> None:
        """The top-down filter: find the labels that may start here, and drop other empty items."""
        column = self.columns[position]
        wanted = {
            label
            for label, items in column.waiting.items()
            if any(item.start < position or item is self.beginning for item in items)
        }
        column.predicted = predicted = self.backbone.lookahead.left_corners(wanted)
        for items in column.waiting.values():
            items[:] = [
                item
                for item in items
                if item.start < position or item.stage.network in predicted or not item.serial
            ]

    def _phrase(self, category: Category, start: int, end: int) -> Phrase:
        column = self.columns[end]
        phrase = column.phrases.get((category, start))
        if phrase is None:
            self._serial += 1
            phrase = Phrase(category.name, start, end, self._serial)
            column.phrases[category, start] = phrase
            if start == end:
                self._empty.setdefault(category.name, []).append((phrase, category))
            self._offer(phrase, category, column)
        return phrase

    def _offer(self, part: Phrase | Leaf, category: Category | None, column: Column) -> None:
        """Give a word or phrase to the rules that wait for it, and those that start with it."""
        origin = self.columns[part.start]
        waiting, starts = origin.waiting.get(part.label, ()), self._starts_with(part, category)
        self.steps += len(waiting) + len(starts)
        if self.steps >= self._next_check:
            place = waiting[0].stage.rule.place if waiting else NOWHERE
            self._next_check = check_steps(self.job, self.steps, place)
        for item in waiting:
            self._advance(item, part, category, column)
        for state in starts:
            is_wanted = origin is column or state.network in origin.predicted
            if is_wanted and (state.after.get(category, True) or self.explaining):
                self._advance(self.begun(state, part.start), part, category, column)

    def _starts_with(self, part: Phrase | Leaf, category: Category | None) -> list[State]:
        transitions, label = self.transitions, part.label
        if not (self.explaining or self.ignored):
            return transitions.starts_of(category) if category else transitions.starting_with(label)
        if label not in self._starts:
            states = transitions.starting_with(label)
            self._starts[label] = [transitions.ignoring(state, self.ignored) for state in states]
        return self._starts[label]

    def _advance(
        self, item: Item[State], part: Phrase | Leaf, category: Category | None, column: Column
    ) -> None:
        state = item.stage
        if not self.explaining and state.then is not None:
            if state.then:
                if not self._first[state.then] & self._word:
                    return
            elif item is not self.beginning and not (
                self._follow[state.network] & self._word or state.network in self._may_end
            ):
                return
        onward = state.after.get(category)
        if onward is None:
            hopeless = category and state.atoms_clashing(category)
            onward = () if hopeless else self._move(state, category)
        for each in onward:
            self._item(each, item.start, column).ways.append((item, part))
        if self.explaining and category and isinstance(part, Phrase):
            (self.accepted if onward else self.refused).append(Combination(item, part, category))

    def _move(self, state: State, category: Category | None) -> tuple[State, ...]:
        if category in state.after:
            return state.after[category]
        before = self.transitions.work
        found = self.transitions.move(state, category)
        self.steps += (self.transitions.work - before) // _FEATURES_A_STEP
        if self.steps >= self._next_check:
            self._next_check = check_steps(self.job, self.steps, state.rule.place)
        return found

    def _item(self, state: State, start: int, column: Column) -> Item[State]:
        item = column.items.get((state, start))
        if item is None:
            self._serial += 1
            item = column.items[state, start] = Item(state, start, column.position, self._serial)
            self._agenda.append(item)
        return item
