"""Searching the choices among senses, by running a deterministic grammar once for each.

Every value of a run has a serial number and knows what it was made from. When all runs through
some choice have failed, we know which values of that moment their tests ever looked at. A later
run that comes to the same place with the same such values must fail too, and is cut short. So
choices that no later test can see add to the number of runs, and do not multiply it.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import NamedTuple

Location = tuple[Hashable, ...]  # Where a value is kept, in terms that hold from run to run.
Source = int | Location  # A value's serial number, or a location that was found empty.


class Situation(NamedTuple):
    """A machine at one moment. Two are alike only if their shapes are equal."""

    shape: Hashable
    cells: dict[Location, tuple[Source, Hashable]]  # An empty location counts as holding None.

    def values(self, locations: Iterable[Location]) -> tuple[Hashable, ...]:
        return tuple(self.cells[each][1] if each in self.cells else None for each in locations)


class DeadEnd(Exception):
    """This run is in a situation from which earlier ones failed."""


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
        self._dead: dict[Hashable, dict[tuple[Location, ...], set[Hashable]]] = {}
        self._begin_run()

    def _begin_run(self) -> None:
        self._made_from: list[tuple[Source, ...]] = []
        self._passed = 0
        self._observed: set[Source] = set()
        self._serials: dict[Hashable, int] = {}
        self.senses: dict[Hashable, int] = {}  # The latest choice for each word.
        self.wavering: set[Hashable] = set()  # The words that this run took in two senses.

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
            self._stop_if_dead(situation)
            order = sorted(range(count), key=lambda index: index != self.senses.get(word))
            self._choices.append(_Choice(order, len(self._made_from), situation))
        choice = self._choices[self._passed]
        self._passed, self._observed = self._passed + 1, choice.observed
        if self.senses.setdefault(word, choice.order[0]) != choice.order[0]:
            self.wavering.add(word)
        self.senses[word], self._serials[word] = choice.order[0], self.derive()
        return choice.order[0], choice.serial

    def _stop_if_dead(self, situation: Situation) -> None:
        cells = situation.cells
        for locations, failures in self._dead.get(situation.shape, {}).items():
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
            self._remember(choice.situation, choice.needed)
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

    def _remember(self, situation: Situation, needed: set[Source]) -> None:
        cells: Mapping[Location, tuple[Source, Hashable]] = situation.cells
        held = {at: source for at, (source, _) in cells.items() if source in needed}
        empty = [source for source in needed if not isinstance(source, int)]
        # A value that was in no location, but in the middle of an expression, cannot be compared.
        if needed <= {*held.values(), *empty}:
            locations = tuple(sorted({*held, *empty}, key=hash))
            failures = self._dead.setdefault(situation.shape, {}).setdefault(locations, set())
            failures.add(situation.values(locations))
