"""The parses that are still in the running, with how many of them have each trait."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, Protocol

from snopar.parsing.constituents import Attachment, Constituent, Trait
from snopar.parsing.forest import Forest
from snopar.parsing.job import Choice
from snopar.parsing.outcome import Outcome, guarded
from snopar.parsing.selection import Selection
from snopar.text.diagnostics import SnoparError

# A listed parse has two more traits, kept as constituents with these labels and no words.
MEANING, STRUCTURE = "<meaning>", "<structure>"
_FEW = 30  # So many are quickly listed, and then every kind of difference can be seen.
_MOST_LISTED = 2_000


class Candidates(Protocol):
    @property
    def size(self) -> int: ...

    @property
    def tally(self) -> Counter[Trait]: ...

    @property
    def choice(self) -> Choice:
        """What makes a job find just these parses."""

    def narrowed(
        self, required: Sequence[Constituent], excluded: Collection[Trait]
    ) -> "Candidates": ...


def candidates_of(outcome: Outcome, listed: bool = False) -> Candidates:
    """For the one way of splitting the words that is the outcome's job's."""
    search = next(each for each in outcome.searches if each.job.words == outcome.words)
    with guarded():
        selection = search.selection if outcome.job.choice.only is None else None
        size = selection.size if selection else int(search.count())
    if selection and size > _FEW and not listed:
        packed = Packed(selection.forest, search.brackets, outcome.job.choice)
        packed.selection = selection
        return packed
    if size > _MOST_LISTED:
        raise SnoparError(
            f"These {size:,} parses can be compared only one by one, and the limit is "
            f"{_MOST_LISTED:,}. Put [brackets] round a phrase, or try a shorter sentence."
        )
    numbers = outcome.job.choice.only or tuple(range(size))
    every = outcome.chosen(outcome.job.choice._replace(only=numbers))
    traits = {number: frozenset(_traits(every, index)) for index, number in enumerate(numbers)}
    return Listed(traits, outcome.job.choice)


class Packed:
    """Parses in a packed forest, however many. Nothing is counted until it is asked for."""

    def __init__(
        self, forest: Forest[Any], brackets: Sequence[Constituent], choice: Choice
    ) -> None:
        self._forest, self._brackets, self.choice = forest, brackets, choice

    @cached_property
    def selection(self) -> Selection:
        required, excluded, _ = self.choice
        return Selection(self._forest, [*self._brackets, *required], excluded)

    @property
    def size(self) -> int:
        return self.selection.size

    @property
    def tally(self) -> Counter[Trait]:
        return self.selection.tally

    def narrowed(self, required: Sequence[Constituent], excluded: Collection[Trait]) -> "Packed":
        choice = Choice((*self.choice.required, *required), self.choice.excluded.union(excluded))
        return Packed(self._forest, self._brackets, choice)


class Listed:
    """A few parses, by their numbers, each with its traits."""

    def __init__(self, traits: dict[int, frozenset[Trait]], choice: Choice) -> None:
        self._traits, self.size = traits, len(traits)
        self.choice = choice._replace(only=tuple(traits))

    @cached_property
    def tally(self) -> Counter[Trait]:
        return Counter(trait for traits in self._traits.values() for trait in traits)

    def narrowed(self, required: Sequence[Constituent], excluded: Collection[Trait]) -> "Listed":
        kept = {
            number: traits
            for number, traits in self._traits.items()
            if traits.isdisjoint(excluded)
            and all(
                any(each.satisfies(wanted) for each in constituents_in(traits))
                for wanted in required
            )
        }
        return Listed(kept, self.choice)


def constituents_in(traits: Iterable[Trait]) -> Iterator[Constituent]:
    return (each for each in traits if isinstance(each, Constituent))


def _traits(outcome: Outcome, index: int) -> Iterator[Trait]:
    found, own = outcome.parse(index), outcome.constituents(index)
    assert found
    yield from own
    yield Constituent(STRUCTURE, 0, 0, found.text)
    yield Constituent(MEANING, 0, 0, found.meaning)
    calls = {network.name for network in outcome.grammar.outline.networks}
    by_size = sorted(own, key=lambda each: (each.end - each.start, each.label not in calls, each))
    for gap in range(1, len(outcome.words)):
        if around := next((each for each in by_size if each.start < gap < each.end), None):
            yield Attachment(gap, around.start, around.label)
