"""The search through one sentence: plain while that is quick, and tabulating when it is not."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING

from snopar.engines.atn.backtracking import Backtracking, Linked, TooLong
from snopar.parsing.grammar import Parse, Search
from snopar.parsing.job import Job

if TYPE_CHECKING:
    from snopar.engines.atn.shared_search import SharedSearch

# A short sentence is parsed in fewer steps than this, sooner than a table could be made.
PLAIN_STEPS = 600


class AtnSearch(Search):
    def __init__(self, job: Job, linked: Linked) -> None:
        self.job, self._linked = job, linked
        self._shared: SharedSearch | None = None

    def parses(self) -> Iterator[Parse]:
        recorder, given = self.job.recorder, 0
        run = Backtracking(self.job, self._linked, recorder)
        may_share = self._linked.visible and (not recorder or recorder.summary)
        try:
            for c in run.ends(PLAIN_STEPS if may_share else None):
                given += 1
                yield run.parse_of(c)
            return
        except TooLong:
            if recorder:
                recorder.restart()
        yield from islice(self._sharing(self.job).parses(), given, None)

    def count(self) -> int:
        job, count = self.job.again(), 0
        run = Backtracking(job, self._linked, None)
        if not self._linked.visible:
            return sum(1 for _ in run.ends())
        with suppress(TooLong):
            for _ in run.ends(PLAIN_STEPS):
                count += 1
                if run.steps > PLAIN_STEPS:
                    raise TooLong
            return count
        return self._sharing(job).count()

    def plain_states(self) -> int | None:
        return self._sharing(self.job.again()).plain_states() if self._linked.visible else None

    def _sharing(self, job: Job) -> "SharedSearch":
        from snopar.engines.atn.shared_search import SharedSearch

        if self._shared is None or (job is self.job and self._shared.job is not job):
            self._shared = SharedSearch(job, self._linked)
        return self._shared
