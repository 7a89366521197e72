"""The search through one sentence: plain while that is quick, and tabulating when it is not."""

from collections.abc import Iterator
from contextlib import closing, suppress
from typing import TYPE_CHECKING

from snopar.engines.atn.arcs_taken import ArcRecorder
from snopar.engines.atn.backtracking import Backtracking, Linked, TooLong
from snopar.parsing.events import Recorder
from snopar.parsing.grammar import Parse, Search
from snopar.parsing.job import Job

if TYPE_CHECKING:
    from snopar.engines.atn.shared_search import SharedSearch

# Most sentences are parsed in fewer steps than this, and sooner than a table could be made.
PLAIN_STEPS = 600
PLAIN_STEPS_AN_ARC = 6


class AtnSearch(Search):
    def __init__(self, job: Job, linked: Linked) -> None:
        self.job, self._linked = job, linked
        self._shared: SharedSearch | None = None

    def parses(self) -> Iterator[Parse]:
        recorder = self.job.recorder
        if recorder and recorder.furthest_only:
            return self._parses_or_furthest_misses(recorder)
        return self._parses(Backtracking(self.job, self._linked, recorder))

    def _parses_or_furthest_misses(self, recorder: Recorder) -> Iterator[Parse]:
        untold = AtnSearch(self.job.again(), self._linked)
        run, is_parsed = Backtracking(untold.job, self._linked, None), False
        for found in untold._parses(run):
            is_parsed = True
            yield found
        if not is_parsed:
            ((untold._shared and untold._shared.run) or run).tell_furthest_misses(recorder)

    def _parses(self, run: Backtracking) -> Iterator[Parse]:
        recorder, patience, given = run.recorder, self._patience(run.recorder), 0
        try:
            while c := run.next_end(patience):
                yield run.parse_of(c)
                given += 1
            return
        except GeneratorExit:  # When Python is ending, the next clause cannot be evaluated.
            raise
        except TooLong:
            if recorder:
                recorder.restart()
        finally:
            run.close()
        yield from self._sharing(self.job).parses(given)

    def count(self) -> int:
        job, count = self.job.again(), 0
        run, patience = Backtracking(job, self._linked, None), self._patience(None)
        with suppress(TooLong), closing(run):
            while run.next_end(None if patience is None else patience - run.steps):
                count += 1
            return count
        return self._sharing(job).count()

    def plain_states(self) -> int | None:
        return self._sharing(self.job.again()).plain_states() if self._linked.visible else None

    def _patience(self, recorder: Recorder | None) -> int | None:
        """How long plain search may go without a parse, before the table takes over."""
        if not self._linked.visible or (recorder and not recorder.summary):
            return None
        if recorder and not isinstance(recorder, ArcRecorder):
            return PLAIN_STEPS  # With every event told, the table is ahead much sooner.
        return PLAIN_STEPS + PLAIN_STEPS_AN_ARC * self._linked.size

    def _sharing(self, job: Job) -> "SharedSearch":
        from snopar.engines.atn.shared_search import SharedSearch

        if self._shared is None or (job is self.job and self._shared.job is not job):
            self._shared = SharedSearch(job, self._linked)
        return self._shared
