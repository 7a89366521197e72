"""The search through one sentence, and everything that can be asked about it."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property

from snopar.parsing.events import Event, Record, Recorder
from snopar.parsing.failure import Failure, find_failure
from snopar.parsing.grammar import Grammar, Parse
from snopar.parsing.job import Job
from snopar.text import faults, limits
from snopar.text.diagnostics import Fault


class guarded(limits.deep_recursion):
    """Give an engine room to nest, and turn running out of it into a fault."""

    def __exit__(self, *exception: object) -> None:
        super().__exit__()
        if exception[0] is RecursionError:
            raise faults.too_deep() from None
        if exception[0] is MemoryError:
            raise Fault("The parse ran out of memory.", "Try a shorter sentence.") from None


class Outcome:
    """The first parse is found at once; further parses and explanations only when asked for."""

    def __init__(
        self, sentence: str, grammar: Grammar, job: Job, fault: Fault | None = None
    ) -> None:
        self.sentence, self.grammar, self.job, self.fault = sentence, grammar, job, fault
        self.first: Parse | None = None
        self._found: list[Parse] = []
        self._records: dict[int, Record] = {}
        self._later_fault: Fault | None = None
        self._rest: Iterator[Parse] = iter(())
        if fault is None:
            if job.recorder:
                job.recorder.when_full = self._look_for_a_fault
            try:
                self._search = grammar.search(job)
                self._rest = self._search.parses()
                self.first = self.parse(0)
            except Fault as met:
                self.fault = met.with_traceback(None)
        if job.recorder:
            job.recorder.when_full = None  # Or the record would outlive the outcome, in a cycle.
        if job.recorder and self.first is None:
            recorder = job.recorder
            self._records[0] = recorder.record() if self.fault else recorder.record_of_failure()

    def _look_for_a_fault(self) -> None:
        """A very long parse will probably meet a limit, and gets there sooner with no record."""
        if fault := Outcome(self.sentence, self.grammar, self.job.again()).fault:
            raise fault

    @property
    def ok(self) -> bool:
        return self.first is not None

    @property
    def words(self) -> tuple[str, ...]:
        return self.job.words

    def parse(self, index: int) -> Parse | None:
        """One parse, counting from 0, or None if there are not so many. May raise a Fault."""
        while len(self._found) <= index:
            if self._later_fault:
                raise self._later_fault
            try:
                with guarded():
                    found = next(self._rest, None)
            except Fault as fault:
                self._later_fault = fault
                raise
            except BaseException:
                # An interrupted search cannot go on, and must not pass for a finished one.
                self._later_fault = Fault("The search was stopped.", "Parse the sentence again.")
                raise
            if found is None:
                return None
            if self.job.recorder:
                self._records[len(self._found)] = self.job.recorder.record()
            self._found.append(found)
        return self._found[index]

    @contextmanager
    def listening(self, listener: Callable[[Event], None]) -> Iterator[None]:
        """Let a listener hear the search for further parses."""
        recorder = self.job.recorder or Recorder()
        before, recorder.listener = recorder.listener, listener
        try:
            yield
        finally:
            recorder.listener = before

    def every_parse(self) -> Iterator[Parse]:
        """A fresh search that keeps nothing, for going through many parses."""
        if not self.grammar.backtracks or not self.ok:
            yield from self._found
            return
        rest = self.grammar.search(self.job.again()).parses()
        while True:
            with guarded():
                found = next(rest, None)
            if found is None:
                return
            yield found

    def all_parses(self) -> list[Parse]:
        """Every parse; of infinitely many, some in which no network contains just itself."""
        parses, size = [], 0
        too_many = limits.PARSES_LISTED < self.count() < math.inf
        for found in () if too_many else self.every_parse():
            parses.append(found)
            size += len(found.text)
            if too_many := len(parses) > limits.PARSES_LISTED or size > limits.TEXT_BUILT // 4:
                break
        if too_many:
            message = f"There are too many parses to list: the limit is {limits.PARSES_LISTED:,}."
            raise Fault(message, "Count them with --count, or try a shorter sentence.")
        return parses

    def count(self) -> int | float:
        """The number of parses, perhaps `math.inf`. May raise a Fault."""
        return self._count

    @cached_property
    def _count(self) -> int | float:
        if not self.ok or not self.grammar.backtracks:
            return int(self.ok)
        with guarded():
            return self._search.count()

    def record(self, index: int = 0) -> Record:
        """The record of one parse, or of the failure. If nobody listened, we parse again."""
        if self.job.recorder:
            if self.ok:
                self.parse(index)
            return self._records[index]
        return self._replay.record(index)

    @cached_property
    def _replay(self) -> "Outcome":
        refused = None if self.words else self.fault
        return Outcome(self.sentence, self.grammar, self.job.again(Recorder()), refused)

    @cached_property
    def failure(self) -> Failure | None:
        if self.ok or self.fault or not self.grammar.explains:
            return None
        return find_failure(self.record(), self.words, self.job.start)

    def missing_words(self) -> list[str]:
        """The unknown words that may be to blame. One that is cut into pieces needs no entry."""
        if not self.grammar.splits_words:
            return self.job.unknown()
        failure = self.failure
        stuck = failure and (failure.piece or failure.word)
        known = not stuck or self.job.lexicon.spell(stuck) or stuck in self.job.known
        return [stuck] if stuck and not known else []
