"""The search through one sentence, and everything that can be asked about it."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property
from itertools import islice, repeat
from typing import TYPE_CHECKING, cast

from snopar.parsing.events import AnyEvent, ArcTaken, Record, Recorder, StateEntered
from snopar.parsing.failure import Failure, find_failure
from snopar.parsing.grammar import Grammar, Parse, Search
from snopar.parsing.job import Choice, Job
from snopar.text import faults, limits
from snopar.text.diagnostics import Fault

if TYPE_CHECKING:
    from snopar.parsing.constituents import Constituent
    from snopar.parsing.constrained import ConstrainedSearch


class guarded(limits.deep_recursion):
    """Give an engine room to nest, and turn running out of it into a fault."""

    def __exit__(self, *exception: object) -> None:
        super().__exit__()
        if exception[0] is RecursionError:
            raise faults.too_deep() from None
        if exception[0] is MemoryError:
            raise Fault("The parse ran out of memory.", "Try a shorter sentence.") from None


class _RecordTooLong(Exception):
    """Plain search is given up, since an engine can reach the same verdict by sharing its work."""


class Outcome:
    """The first parse is found at once; further parses and explanations only when asked for.

    A sentence may split into words in several ways, which are tried in turn. `job` is that of the
    split that parsed first, or else got furthest.
    """

    def __init__(
        self,
        sentence: str,
        grammar: Grammar,
        job: Job,
        fault: Fault | None = None,
        other_splits: Sequence[tuple[str, ...]] = (),
    ) -> None:
        self.sentence, self.grammar, self.job, self.fault = sentence, grammar, job, fault
        self.first: Parse | None = None
        self.wider: Outcome | None = None  # What this one's parses were chosen from.
        # How many states of plain search the record leaves out; None if that is not known.
        self.states_skipped: int | None = 0
        self._splits = (job.words, *other_splits)
        self._found: list[tuple[Parse, Job]] = []
        self._skipped_to: dict[int, tuple[Parse, Job]] = {}
        self._searches: dict[int, Search] = {}
        self._records: dict[int, Record] = {}
        self._later_fault: Fault | None = None
        self._rest: Iterator[tuple[Parse, Job]] = iter(())
        try:
            if not fault and (job.recorder or other_splits):
                self._rest = self._parses(job)
            elif not fault:  # The usual case in a batch, kept quick.
                search = self._searches[0] = self._search(job)
                self._rest = zip(search.parses(), repeat(job))
            self.first = self.parse(0)
        except Fault as met:
            self.fault = met.with_traceback(None)
        if self.first:
            self.job = self._found[0][1]
        elif job.recorder and self.fault:
            self._records[0] = job.recorder.record()
        elif job.brackets and not (self.fault or self.misbracketed):
            self.job.brackets = ()  # They are not why it fails, and would only hide why.

    def _search(self, job: Job) -> Search:
        return self._constrained(job) if job.is_constrained else self.grammar.search(job)

    def _constrained(self, job: Job) -> "ConstrainedSearch":
        from snopar.parsing.constrained import ConstrainedSearch

        return ConstrainedSearch(job, self.grammar)

    @cached_property
    def misbracketed(self) -> bool:
        """Whether the sentence parses, but not with the brackets that it was given."""
        searches = () if self.ok or self.fault else self._searches.values()
        return any(getattr(each, "parses_unconstrained", False) for each in searches)

    @cached_property
    def unconstrained(self) -> "Outcome":
        """The same sentence with all its parses."""
        if not self.job.is_constrained:
            return self
        job = self.job.unconstrained()
        job.words = self._splits[0]
        return Outcome(job.sentence, self.grammar, job, None, self._splits[1:])

    def with_brackets(self, spans: "Sequence[Constituent]") -> "Outcome":
        """The same words, with these spans of them as brackets too."""
        from snopar.parsing.brackets import word_offsets

        job, offsets = self.job.again(), word_offsets(self.job)
        job.brackets += tuple(
            each._replace(start=offsets[each.start][0], end=offsets[each.end - 1][1])
            for each in spans
        )
        return Outcome(self.sentence, self.grammar, job)

    def chosen(self, choice: Choice, words: tuple[str, ...] = ()) -> "Outcome":
        """Only these parses, of the same words or of another way to split them."""
        job = self.job.again()
        job.choice, job.words = choice, words or job.words
        narrower = Outcome(self.sentence, self.grammar, job)
        narrower.wider = self
        return narrower

    def untraced(self, steps: int | None = None) -> "Outcome":
        """The same parses found afresh, perhaps with a lower limit. May raise a Fault."""
        job = self.job.again()
        job.words, job.max_steps = self._splits[0], min(steps or job.max_steps, job.max_steps)
        outcome = Outcome(self.sentence, self.grammar, job, None, self._splits[1:])
        if outcome.fault:
            raise outcome.fault
        return outcome

    @cached_property
    def searches(self) -> list["ConstrainedSearch"]:
        """A search that can select from the forest, for each way of splitting the words."""
        own = self._searches.get(0)
        if self.job.is_constrained and own and not self._splits[1:] and not self.job.recorder:
            return [cast("ConstrainedSearch", own)]
        jobs = [self.job.again() for _ in self._splits]
        for job, words in zip(jobs, self._splits, strict=True):
            job.words = words
        return [self._constrained(job) for job in jobs]

    def constituents(self, index: int = 0) -> "set[Constituent]":
        from snopar.parsing.constituents import constituents_of

        found = self.parse(index) if self.ok else None
        with guarded():
            if found and found.constituents:
                return constituents_of(found)
            return constituents_of(found, self.record(index)) if found else set()

    def _parses(self, job: Job) -> Iterator[tuple[Parse, Job]]:
        """The parses of each split in turn. With none, `job` ends as the one that got furthest."""
        failures: list[tuple[Job, Record | None]] = []
        for number, words in enumerate(self._splits):
            if number:
                job = _with_words(job, words)
            search = self._searches[number] = self._search(job)
            for found in self._recorded(search) if job.recorder else search.parses():
                yield found, job
            if not self._found:
                failures.append((job, job.recorder.record_of_failure() if job.recorder else None))
        if not self._found:
            self.job, record = max(failures, key=self._reach) if failures[1:] else failures[0]
            if record:
                self._records[0] = record

    def _reach(self, failure: tuple[Job, Record | None]) -> int:
        """How many letters a split had read when it failed."""
        job, record = failure
        record = record or Outcome("", self.grammar, job.unconstrained()).record()
        position = max((miss.position for miss in record.misses), default=0)
        return sum(map(str.isalnum, "".join(job.words[:position])))

    def _recorded(self, search: Search) -> Iterator[Parse]:
        """Plain search with its dead ends, until that proves too long to be worth waiting for."""
        job, recorder, given = search.job, search.job.recorder, 0
        assert recorder
        if not recorder.summary:
            recorder.on_long_record = lambda: self._review(job, recorder, given)
        try:
            for found in search.parses():
                given += 1
                yield found
        except _RecordTooLong:
            recorder.turn_to_summary()
            yield from islice(self._search(job).parses(), given, None)
        finally:
            recorder.on_long_record = None  # Or the record would outlive the outcome, in a cycle.

    def _review(self, job: Job, recorder: Recorder, given: int) -> None:
        """Learn from a search with no record, which is much quicker, where this one is heading."""
        search = self._search(job.again())
        if not given:
            next(search.parses(), None)  # If it meets a limit, so would we.
        states = search.plain_states()
        if states is not None and (states > recorder.most_states or recorder.is_full):
            shown = sum(isinstance(event, StateEntered) for event in recorder.events)
            self.states_skipped = None if given else max(1, states - shown)
            raise _RecordTooLong

    @property
    def ok(self) -> bool:
        return self.first is not None

    @property
    def words(self) -> tuple[str, ...]:
        return self.job.words

    def words_in(self, index: int) -> tuple[str, ...]:
        """The words as the sentence was split for one of its parses."""
        return self.job_of(index).words

    def job_of(self, index: int) -> Job:
        if not (self.ok and self.parse(index)):
            return self.job
        return (self._skipped_to.get(index) or self._found[index])[1]

    def parse(self, index: int) -> Parse | None:
        """One parse, counting from 0, or None if there are not so many. May raise a Fault."""
        if index > len(self._found) > 0 and self.grammar.backtracks:
            # Counting may meet a fault or a limit that lies beyond this parse.
            with suppress(Fault), guarded():
                if index >= self.count():
                    return None
                self._skip_to(index)
        if index in self._skipped_to:
            return self._skipped_to[index][0]
        if index - len(self._found) > limits.PARSES_LISTED:
            raise Fault(
                f"These parses can be reached only one by one, up to {limits.PARSES_LISTED:,}.",
                "Narrow them down with :which, or with brackets in the sentence.",
            )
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
        return self._found[index][0]

    def _skip_to(self, index: int) -> None:
        """Take a later parse from the forest, if there is one, without finding those before it."""
        left, own = index, self.job.recorder
        for search in () if index in self._skipped_to else self.searches:
            if self._splits[1:] and left >= (size := search.count()):
                left -= int(size)
                continue
            recorder = own and Recorder(own.listener, own.summary)
            if found := search.parse_at(left, recorder):
                self._skipped_to[index] = found, search.job
                if recorder:
                    self._records[index] = recorder.record()
            return

    @contextmanager
    def listening(self, listener: Callable[[AnyEvent], None]) -> Iterator[None]:
        """Let a listener hear the search for further parses."""
        recorder = self.job.recorder or Recorder()
        before, recorder.listener = recorder.listener, listener
        try:
            yield
        finally:
            recorder.listener = before

    def _search_of(self, words: tuple[str, ...]) -> Search:
        job = self.job.again()
        job.words = words
        return self._search(job)

    def every_parse(self) -> Iterator[Parse]:
        """A fresh search that keeps nothing, for going through many parses."""
        if self.first is None or not (self.grammar.backtracks or self._splits[1:]):
            yield from [self.first] if self.first else []
            return
        rest = (found for words in self._splits for found in self._search_of(words).parses())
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
        if not self.ok or not (self.grammar.backtracks or self._splits[1:]):
            return int(self.ok)
        with guarded():
            return sum(
                (self._searches.get(number) or self._search_of(words)).count()
                for number, words in enumerate(self._splits)
            )

    def record(self, index: int = 0) -> Record:
        """The record of one parse, or of the failure.

        If nobody listened we parse again, for a summary: dead ends may be missing from it.
        """
        if self.misbracketed:
            return self.unconstrained.record()
        if self.job.recorder:
            if self.ok:
                self.parse(index)
            return self._records[index]
        return self._replay.record(index)

    @cached_property
    def arcs_taken(self) -> list[ArcTaken]:
        """Those on the way to the first parse. They are quicker to find than its `record`."""
        if not (self.job.recorder or self._splits[1:] or "_replay" in vars(self)):
            job = self.job.again(Recorder(summary=True, arcs_only=True))
            return Outcome(self.sentence, self.grammar, job).arcs_taken
        return list(self.record().history(ArcTaken))

    @cached_property
    def _replay(self) -> "Outcome":
        refused = None if self.words else self.fault
        job = self.job.again(Recorder(summary=True))
        later = self._splits[self._splits.index(self.words) + 1 :] if self.ok else ()
        return Outcome(self.sentence, self.grammar, job, refused, later)

    @property
    def has_failure(self) -> bool:
        """Whether there is a `failure`, which may take another search to find."""
        return not (self.ok or self.fault or self.misbracketed) and self.grammar.explains

    @cached_property
    def failure(self) -> Failure | None:
        if not self.has_failure:
            return None
        if self.job.recorder or "_replay" in vars(self):
            return find_failure(self.record(), self.words, self.job.start)
        job = self.job.again(Recorder(summary=True, furthest_only=True))
        return Outcome(self.sentence, self.grammar, job).failure

    def missing_words(self) -> list[str]:
        """The unknown words that may be to blame. One that is cut into pieces needs no entry."""
        if not self.grammar.splits_words:
            return self.job.unknown()
        failure = self.failure
        stuck = failure and (failure.piece or failure.word)
        known = not stuck or self.job.lexicon.spell(stuck) or stuck in self.job.known
        return [stuck] if stuck and not known else []


def _with_words(job: Job, words: tuple[str, ...]) -> Job:
    """The job for the next split, with a record of its own."""
    other = job.again(job.recorder)
    other.words, other.ask = words, job.ask
    if job.recorder:
        job.recorder.restart()
    return other
