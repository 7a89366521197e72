"""Dependency-directed backjumping among word senses, with nogood learning.

The grammar is deterministic, so it is run once for each choice of senses. Every value of a run has
a serial number and records what it was made from. When a run fails, the search jumps back to the
latest choice that some test depended on. When all runs through a choice have failed, the values
that their tests read are kept as a nogood: a later run that reaches the same point with the same
values must fail too, and is cut short. So choices that no later test can see add to the number of
runs, and do not multiply it.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from snopar.engines.descent.calls import Descent
from snopar.lexicon.entries import Sense
from snopar.text import limits

# Tracking dependencies is slow, so such a step counts for more towards the limit.
_TRACKED_STEP = 10

Location = tuple[Hashable, ...]  # Where a value is kept, in terms that hold from run to run.
Source = int | Location  # A value's serial number, or a location that was found empty.


class Situation(NamedTuple):
    """A snapshot at a choice. `shape` is the control state, which a nogood must match exactly."""

    shape: Hashable
    cells: dict[Location, tuple[Source, Hashable]]  # An empty location counts as holding None.

    def values(self, locations: Iterable[Location]) -> tuple[Hashable, ...]:
        return tuple(self.cells[each][1] if each in self.cells else None for each in locations)


class DeadEnd(Exception):
    """This run matches a nogood, so it must fail."""


class _Choice:
    """The senses still to try for one reading of a word. The first is the one in use."""

    def __init__(self, order: list[int], serial: int, situation: Situation) -> None:
        self.order, self.serial, self.situation = order, serial, situation
        self.observed: set[Source] = set()  # By the run under way, since this choice.
        self.needed: set[Source] = set()  # Of what was there before, by all runs so far.


class SenseSearch:
    """Only the `bound` words must keep their sense when they are given back and read again."""

    def __init__(self, bound: frozenset[Hashable] = frozenset()) -> None:
        self.bound = bound
        self._choices: list[_Choice] = []
        self._nogoods: dict[Hashable, dict[tuple[Location, ...], set[Hashable]]] = {}
        self._begin_run()

    def _begin_run(self) -> None:
        self._made_from: list[tuple[Source, ...]] = []
        self._passed = 0
        self._observed: set[Source] = set()
        self._serials: dict[Hashable, int] = {}
        self.senses: dict[Hashable, int] = {}  # The latest choice for each word.
        self.inconsistent: set[Hashable] = set()  # The words that this run took in two senses.

    def derive(self, *sources: Source) -> int:
        """The serial number of a new value."""
        self._made_from.append(sources)
        return len(self._made_from) - 1

    def observe(self, source: Source) -> None:
        """Note that what the grammar does next depends on a value."""
        self._observed.add(source)

    def observe_everything(self) -> None:
        self._observed.update(range(len(self._made_from)))

    def choose(self, word: Hashable, count: int, look: Callable[[], Situation]) -> tuple[int, int]:
        """The index of the sense to take, and its serial number. May raise DeadEnd."""
        if word in self.bound and word in self.senses:
            return self.senses[word], self._serials[word]
        if self._passed == len(self._choices):
            situation = look()
            for each in self.bound.intersection(self.senses):
                situation.cells["sense", each] = self._serials[each], self.senses[each]
            self._check_nogoods(situation)
            order = sorted(range(count), key=lambda index: index != self.senses.get(word))
            self._choices.append(_Choice(order, len(self._made_from), situation))
        choice = self._choices[self._passed]
        self._passed, self._observed = self._passed + 1, choice.observed
        if self.senses.setdefault(word, choice.order[0]) != choice.order[0]:
            self.inconsistent.add(word)
        self.senses[word], self._serials[word] = choice.order[0], self.derive()
        return choice.order[0], choice.serial

    def _check_nogoods(self, situation: Situation) -> None:
        cells = situation.cells
        for locations, failures in self._nogoods.get(situation.shape, {}).items():
            if situation.values(locations) in failures:
                self._observed.update(cells[at][0] if at in cells else at for at in locations)
                raise DeadEnd

    def next_run(self) -> bool:
        """After a run has failed, change the latest choice that mattered, if any is left."""
        while self._choices:
            choice = self._choices[-1]
            choice.needed |= self._origins(choice.observed, choice.serial)
            choice.observed.clear()
            del choice.order[0]
            if choice.order and choice.serial in choice.needed:
                self._begin_run()
                return True
            self._choices.pop()
            choice.needed.discard(choice.serial)
            self._learn_nogood(choice.situation, choice.needed)
            if self._choices:
                self._choices[-1].observed |= choice.needed
        return False

    def _origins(self, observed: set[Source], latest: int) -> set[Source]:
        """The values, up to this serial number, from which the observed ones were made."""
        origins, done, pending = set[Source](), set[Source](), list(observed)
        while pending:
            source = pending.pop()
            if not isinstance(source, int) or source <= latest:
                origins.add(source)
            elif source not in done:
                done.add(source)
                pending += self._made_from[source]
        return origins

    def _learn_nogood(self, situation: Situation, needed: set[Source]) -> None:
        cells: Mapping[Location, tuple[Source, Hashable]] = situation.cells
        held = {at: source for at, (source, _) in cells.items() if source in needed}
        empty = [source for source in needed if not isinstance(source, int)]
        # A value that was in no location, but in the middle of an expression, cannot be compared.
        if needed <= {*held.values(), *empty}:
            locations = tuple(sorted({*held, *empty}, key=hash))
            failures = self._nogoods.setdefault(situation.shape, {}).setdefault(locations, set())
            failures.add(situation.values(locations))


class Tracker(Descent):
    """A machine that tells the search which values its tests read."""

    def track(self, search: SenseSearch) -> None:
        self.search, self.senses, self.next_check = search, {}, -1
        self.least_left = self.input_left()  # How far it got.
        self.changed: dict[str, None] = {}  # The words that it took in a later sense.
        self.chosen = -1  # The serial number of the latest choice.
        self._steps_checked: int | None = None

    def situation(self) -> Situation:
        """By default a snapshot matches no other, so that no run is cut short."""
        return Situation(object(), {})

    def choose(self, word: Hashable, senses: Sequence[Sense]) -> int:
        def look() -> Situation:
            shape, cells = self.situation()
            self.step(len(cells) // 10)
            return Situation((word, shape), cells)

        index, self.chosen = self.search.choose(word, len(senses), look)
        if index:
            self.changed[senses[index].word] = None
        if self.choice_matters(senses):
            self.search.observe(self.chosen)
        return index

    def choice_matters(self, senses: Sequence[Sense]) -> bool:
        """Whether the choice counts as observed, whatever tests come after it."""
        return True

    def check_steps(self) -> None:
        before = self._steps_checked or self.steps
        self.steps = self._steps_checked = before + (self.steps - before) * _TRACKED_STEP
        interval = limits.STEPS_BETWEEN_REPORTS
        self.next_check = (before // interval + 1) * interval - 1
        super().check_steps()
        self.next_check = -1
