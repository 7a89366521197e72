"""The search through one sentence: plain backtracking while that is quick, and then memoised."""

from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from functools import partial
from itertools import starmap
from typing import TYPE_CHECKING, Any

from snopar.engines.atn.backtracking import MOST_STEPS_KEPT, Backtracking, Linked, TooLong, path_of
from snopar.engines.atn.configuration import Config, Way
from snopar.engines.atn.spans import Spans
from snopar.parsing.constituents import Constituent, word_constituent
from snopar.parsing.events import Recorder, Returned, WordRead
from snopar.parsing.grammar import Parse, Search
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault

if TYPE_CHECKING:
    from snopar.engines.atn.shared_search import SharedSearch
    from snopar.parsing.forest import Forest

# Most sentences are parsed in fewer steps than this, and sooner than a table could be made.
PLAIN_STEPS = 600
PLAIN_STEPS_AN_ARC = 6


class AtnSearch(Search):
    def __init__(self, job: Job, linked: Linked) -> None:
        self.job, self._linked = job, linked
        self._shared: SharedSearch | None = None

    def parses(self) -> Iterator[Parse]:
        job, linked, recorder = self.job, self._linked, self.job.recorder
        if recorder and recorder.summary and linked.visible:
            return self._summarised(recorder)
        if job.waived and not recorder:
            from snopar.engines.atn.failures import still_fails

            if still_fails(job, linked):
                return iter(())
        return starmap(self._parse, self._ends(Backtracking(job, linked, recorder)))

    def _parse(self, run: Backtracking, c: Config) -> Parse:
        return run.parse_of(c, partial(self._constituents, c.way))

    def _ends(self, run: Backtracking) -> Iterator[tuple[Backtracking, Config]]:
        """The end of each parse, with its run. The table takes over if `run` is slow to one."""
        patience, given, lexicon = None if run.recorder else self._patience(), 0, run.job.lexicon
        keep = not run.job.waived and patience is not None and patience <= MOST_STEPS_KEPT
        try:
            c = run.next_end(patience, keep)
            if patience is not None and run.job.lexicon is lexicon:
                run.remember()
            else:
                run.entered = None
            while c:
                yield run, c
                given += 1
                c = run.next_end(patience)
            return
        except GeneratorExit:  # When Python is ending, the next clause cannot be evaluated.
            raise
        except TooLong:
            pass
        finally:
            run.close()
        shared = self._sharing(run.job)
        for end in shared.ends(given):
            yield end
            given += 1
        if not given and shared.run:
            shared.run.stub().remember()

    def _summarised(self, recorder: Recorder) -> Iterator[Parse]:
        """A short search is traced whole. A longer one runs untraced, and is then retraced."""
        from snopar.engines.atn import failures

        job, linked, given = self.job, self._linked, 0
        known = failures.earlier_search(job, linked)
        known = None if known and known.is_unfinished else known
        is_long = known is not None and known.steps_to_verdict > PLAIN_STEPS
        if is_long and job.on_progress and not recorder.furthest_only:
            job.on_progress(PLAIN_STEPS)  # A long way is slow to retrace, even if it is known.
        with suppress(TooLong), closing(Backtracking(job, linked, recorder)) as traced:
            if not (is_long or recorder.arcs_only or recorder.furthest_only):
                self._check_is_short()
                while c := traced.next_end(PLAIN_STEPS):
                    yield self._parse(traced, c)
                    given += 1
                return
        recorder.restart()
        if known and not known.first_end:
            failures.tell_misses(known, recorder)
            return
        told = None if recorder.furthest_only else recorder
        if known and not given:
            yield self._parse_along(path_of(known.first_end), told)
            given = 1
        plain, found = Backtracking(job, linked, None), 0
        try:
            for found, (run, c) in enumerate(self._ends(plain), 1):
                run.refund_steps()
                if found > given:
                    yield self._parse_along(path_of(c.way), told)
        except Fault:
            if not found:
                with suppress(Fault):
                    way = ((self._shared and self._shared.run) or plain).locator()()
                    Backtracking(job.again(), linked, recorder).retrace(way)
            raise
        if not found:
            failures.tell_misses((self._shared and self._shared.run) or plain, recorder)

    def _check_is_short(self) -> None:
        """TooLong, unless plain search soon comes to a parse, a fault or its end."""
        with suppress(Fault), closing(Backtracking(self.job.again(), self._linked, None)) as run:
            run.next_end(PLAIN_STEPS)

    def _parse_along(self, path: Sequence[int], recorder: Recorder | None) -> Parse:
        if recorder and recorder.arcs_only:
            run = Backtracking(self.job.again(), self._linked, None)
            return self._parse(run, run.tell_arcs(path, recorder))
        with closing(Backtracking(self.job.again(), self._linked, recorder)) as run:
            return self._parse(run, run.retrace(path))

    def _constituents(self, way: Way) -> set[Constituent]:
        recorder = Recorder()
        with closing(Backtracking(self.job.again(), self._linked, recorder)) as run:
            spans = run.spans = Spans(self.job)
            found = spans.constituents(run.retrace(path_of(way)).star)
        record = recorder.record()
        found.update(word_constituent(each.value, *each.span) for each in record.history(WordRead))
        found.update(Constituent(e.call.network, *e.span) for e in record.history(Returned))
        return {each for each in found if each.start < each.end}

    def count(self) -> int:
        job, count = self.job.again(), 0
        run, patience = Backtracking(job, self._linked, None), self._patience()
        with suppress(TooLong), closing(run):
            while run.next_end(None if patience is None else patience - run.steps):
                count += 1
            return count
        return self._sharing(job).count()

    def forest(self, brackets: Sequence[Constituent] = ()) -> "Forest[Any] | None":
        from snopar.engines.atn.forest import AtnForest

        linked = self._linked
        if not linked.visible or (brackets and not linked.visible_with_spans):
            return None
        try:
            table = self._sharing(self.job.again()).finished_table()
        except (Fault, TooLong):
            return None  # Listing meets the same fault, but gives the parses that come before it.
        forest = AtnForest(table, self._parse_along) if table.top.results else None
        return forest.refined(brackets) if forest and brackets else forest

    def plain_states(self) -> int | None:
        return self._sharing(self.job.again()).plain_states() if self._linked.visible else None

    def _patience(self) -> int | None:
        """How long plain search may go without a parse, before the table takes over."""
        linked = self._linked
        return PLAIN_STEPS + PLAIN_STEPS_AN_ARC * linked.size if linked.visible else None

    def _sharing(self, job: Job) -> "SharedSearch":
        from snopar.engines.atn.shared_search import SharedSearch

        if self._shared is None or (job is self.job and self._shared.job is not job):
            self._shared = SharedSearch(job, self._linked)
        return self._shared
