"""Parsing under a constraint: the brackets of a sentence, or the answers given to `:which`."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from snopar.parsing.brackets import brackets_over_words
from snopar.parsing.constituents import Constituent, constituents_of
from snopar.parsing.events import Record, Recorder
from snopar.parsing.forest import Forest
from snopar.parsing.grammar import Grammar, Parse, Search
from snopar.parsing.job import NO_CHOICE, Job
from snopar.parsing.selection import Selection
from snopar.text import limits


class ConstrainedSearch(Search):
    """It selects from the engine's forest, or where there is none, filters the listed parses.

    Only a parse that is selected is told to the recorder, and so traced.
    """

    def __init__(self, job: Job, grammar: Grammar) -> None:
        self.job, self._grammar = job, grammar
        self._silent = job.unconstrained()
        self._silent.ask = job.ask
        self._search = grammar.search(self._silent)
        self.brackets = brackets_over_words(job)

    @property
    def parses_unconstrained(self) -> bool:
        return self._first_unconstrained is not None

    @cached_property
    def _first_unconstrained(self) -> Parse | None:
        try:
            return next(self._search.parses(), None)
        finally:
            self.job.lexicon = self._silent.lexicon

    def forest(self, brackets: Sequence[Constituent] = ()) -> Forest[Any] | None:
        return self._search.forest([*self.brackets, *brackets])

    @cached_property
    def selection(self) -> Selection | None:
        choice, forest = self.job.choice, self.forest()
        required = [*self.brackets, *choice.required]
        return Selection(forest, required, choice.excluded) if forest else None

    def parses(self) -> Iterator[Parse]:
        recorder, only, first = self.job.recorder, self.job.choice.only, self._first_unconstrained
        if first is None:
            if recorder:  # The sentence fails in the usual way, with the usual trace.
                yield from self._grammar.search(self.job.unconstrained(recorder)).parses()
            return
        given = 0
        can_tell = first.constituents and not recorder and self.job.choice is NO_CHOICE
        # Equally likely parses may come from the forest in another order.
        if (
            can_tell
            and first.probability is None
            and self._has_the_brackets(constituents_of(first))
        ):
            yield first  # Often no other is wanted, and then no forest is needed.
            given = 1
        if selection := self.selection:
            for index in range(given, selection.size) if only is None else only:
                yield selection.forest.parse(selection.derivation(index), recorder)
        else:
            for found, record in islice(self._listed(), given, None):
                yield self._retold(found, record, recorder) if recorder else found

    def _listed(self) -> Iterator[tuple[Parse, Record]]:
        only = self.job.choice.only
        listed = islice(self._with_the_brackets(), max(only) + 1 if only else None)
        return (each for index, each in enumerate(listed) if only is None or index in only)

    def _with_the_brackets(self) -> Iterator[tuple[Parse, Record]]:
        recorder = Recorder(summary=True)
        for found in self._grammar.search(self.job.unconstrained(recorder)).parses():
            record = recorder.record()
            if not self.brackets or self._has_the_brackets(constituents_of(found, record)):
                yield found, record

    def _has_the_brackets(self, own: Collection[Constituent]) -> bool:
        return all(any(each.satisfies(bracket) for each in own) for bracket in self.brackets)

    def _retold(self, found: Parse, record: Record, recorder: Recorder) -> Parse:
        recorder.restart()
        if not self._grammar.backtracks:
            return next(self._grammar.search(self.job.unconstrained(recorder)).parses())
        for event in record.last.history() if record.last else ():
            recorder.add(event)
        return found

    def count(self) -> int | float:
        if not self.parses_unconstrained:
            return 0
        if (only := self.job.choice.only) is not None:
            return len(only)
        return self.selection.total if self.selection else sum(1 for _ in self._listed())

    def plain_states(self) -> int | None:
        return None if self.parses_unconstrained else self._search.plain_states()

    def parse_at(self, index: int, recorder: Recorder | None) -> Parse | None:
        """One parse, without finding those before it. None if the engine has no forest."""
        if self.job.choice.only is not None:
            return None
        forest = None if self.job.is_constrained else self.forest()
        if forest and (derivation := forest.derivation_at(index)):
            return forest.parse(derivation, recorder)
        selection = self.selection
        if selection is None or selection.infinite:
            return None
        if selection.forest.has_sort_key and index > limits.PARSES_LISTED:
            return None  # Ranking them would take as long as listing them.
        return selection.forest.parse(selection.derivation(index), recorder)
