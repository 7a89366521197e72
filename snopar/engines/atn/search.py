"""The search through one sentence: plain backtracking while that is quick, and then memoised."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeVar

from snopar.engines.atn.backtracking import Backtracking, Linked, Numbered, TooLong, path_of
from snopar.engines.atn.configuration import Config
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
_T = TypeVar("_T")


class AtnSearch(Search):
    def __init__(self, job: Job, linked: Linked) -> None:
        self.job, self._linked = job, linked
        self._shared: SharedSearch | None = None
        self._paths: tuple[list[list[int]], Iterator[list[int]]] | None = None

    def parses(self) -> Iterator[Parse]:
        job, linked, recorder = self.job, self._linked, self.job.recorder
        if recorder and recorder.summary and linked.visible:
            return self._summarised(recorder)
        if job.waived and not recorder:
            from snopar.engines.atn.failures import still_fails

            if still_fails(job, linked):
                return iter(())
        return self._ends(Backtracking(job, linked, recorder), self._parse)

    def _parse(self, run: Backtracking, c: Config, index: int) -> Parse:
        return run.parse_of(c, partial(self._constituents_at, index))

    def _paths_of(self, run: Numbered) -> Iterator[list[int]]:
        def path(run: Backtracking, c: Config, index: int) -> list[int]:
            run.refund_steps()
            return path_of(c.way)

        return self._ends(run, path)

    def _ends(
        self, run: Backtracking, give: Callable[[Backtracking, Config, int], _T]
    ) -> Iterator[_T]:
        """Something from the end of each parse. The table takes over if `run` is slow to one."""
        patience, given = None if run.recorder else self._patience(), 0
        try:
            while c := run.next_end(patience):
                yield give(run, c, given)
                given += 1
            return
        except GeneratorExit:  # When Python is ending, the next clause cannot be evaluated.
            raise
        except TooLong:
            pass
        finally:
            run.close()
        for index, (other, c) in enumerate(self._sharing(run.job).ends(type(run), given), given):
            yield give(other, c, index)

    def _summarised(self, recorder: Recorder) -> Iterator[Parse]:
        """A short search is traced whole. A longer one runs untraced, and is then retraced."""
        from snopar.engines.atn import failures

        job, linked, given = self.job, self._linked, 0
        last: Backtracking | None = failures.known_failure(job, linked)
        with suppress(TooLong), closing(Backtracking(job, linked, recorder)) as traced:
            if not (recorder.arcs_only or recorder.furthest_only):
                self._check_is_short()
                while c := traced.next_end(PLAIN_STEPS):
                    yield self._parse(traced, c, given)
                    given += 1
                return
        recorder.restart()
        if last is None:
            told = None if recorder.furthest_only else recorder
            last, found = Numbered(job, linked, None), 0
            try:
                for found, path in enumerate(self._paths_of(last), 1):
                    if found > given:
                        yield self._parse_along(path, told)
            except Fault:
                if not found:
                    with suppress(Fault):
                        way = ((self._shared and self._shared.run) or last).locator()()
                        Backtracking(job.again(), linked, recorder).retrace(way)
                raise
            if found:
                return
            last = (self._shared and self._shared.run) or failures.remember(last)
        failures.tell_misses(last, recorder)

    def _check_is_short(self) -> None:
        """TooLong, unless plain search soon comes to a parse, a fault or its end."""
        with suppress(Fault), closing(Backtracking(self.job.again(), self._linked, None)) as run:
            run.next_end(PLAIN_STEPS)

    def _parse_along(self, path: Sequence[int], recorder: Recorder | None) -> Parse:
        with closing(Backtracking(self.job.again(), self._linked, recorder)) as run:
            return run.parse_of(run.retrace(path), partial(self._constituents_along, path))

    def _constituents_at(self, index: int) -> set[Constituent]:
        """Plain search keeps no paths, so they are found by a second search when first needed."""
        if self._paths is None:
            again = AtnSearch(self.job.again(), self._linked)
            self._paths = [], again._paths_of(Numbered(again.job, self._linked, None))
        paths, ends = self._paths
        paths += islice(ends, max(0, index + 1 - len(paths)))
        return self._constituents_along(paths[index])

    def _constituents_along(self, path: Sequence[int]) -> set[Constituent]:
        recorder = Recorder()
        with closing(Backtracking(self.job.again(), self._linked, recorder)) as run:
            spans = run.spans = Spans(self.job)
            found = spans.constituents(run.retrace(path).star)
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
