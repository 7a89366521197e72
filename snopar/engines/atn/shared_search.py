"""What a memoised search can tell about a sentence: its parses, and their number."""

from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from itertools import count, islice
from typing import NamedTuple, TypeVar

from snopar.engines.atn.backtracking import Backtracking, Linked, TooLong
from snopar.engines.atn.configuration import POPPED, Config, Way
from snopar.engines.atn.memo_table import CallEdge, Entry, Node, PathCounts
from snopar.engines.atn.tabulation import Tabulation
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault

_T = TypeVar("_T")


class SharedSearch:
    def __init__(self, job: Job, linked: Linked) -> None:
        self.job, self._linked = job, linked
        self.run: Backtracking | None = None  # The one that looked for the first parse.
        self._table: Tabulation | None = None
        self._fault: Fault | TooLong | None = None

    def ends(self, given: int) -> Iterator[tuple[Backtracking, Config]]:
        """The last configuration of each parse after those given, with its run."""
        try:
            first = self._first_path()
        except TooLong:
            run = self.run = Backtracking(self.job, self._linked, None)
            yield from ((run, c) for c in islice(run.ends(), given, None))
            return
        if first is None:
            return
        if not given:
            with closing(Backtracking(self.job.again(), self._linked, None)) as run:
                yield run, run.retrace(first)
        run = Backtracking(self.job.again(), self._linked, None)
        try:
            table = self.finished_table()
            ends = _along_table(run, PathCounts(table.finished), table.top)
        except (Fault, TooLong):
            ends = run.ends()  # There may be more parses on the way to a fault.
        yield from ((run, c) for c in islice(ends, given or 1, None))

    def count(self) -> int:
        with suppress(TooLong):
            table = self.finished_table()
            return PathCounts(table.finished).count(table.top)
        return sum(1 for _ in Backtracking(self.job.again(), self._linked, None).ends())

    def plain_states(self) -> int | None:
        try:
            path = self._first_path()
        except (Fault, TooLong):
            return None
        return self._using(lambda table: PathCounts(table.finished).plain_states(table.top, path))

    def _first_path(self) -> list[int] | None:
        while True:
            lexicon = self.job.lexicon
            path = self._using(Tabulation.first_path)
            if self.job.lexicon is lexicon:
                return path
            self._table = None  # A word was added, and the table knew the lexicon without it.

    def finished_table(self) -> Tabulation:
        def finish(table: Tabulation) -> Tabulation:
            table.job = self.job.again()
            table.finish()
            return table

        self._first_path()
        return self._using(finish)

    def _using(self, action: Callable[[Tabulation], _T]) -> _T:
        """A table whose search was cut short must never pass for a finished one."""
        if self._fault:
            raise self._fault
        table = self.run = self._table or Tabulation(self.job, self._linked, None)
        self._table = None
        try:
            found = action(table)
        except TooLong:
            self._fault, self.run = TooLong(), None
            table.close()
            raise
        except Fault as fault:
            self._fault = fault.with_traceback(None)
            raise
        self._table = table
        return found


class _Call(NamedTuple):
    """A call that is running, with the nodes of its entry from which there will be a parse."""

    useful: set[Node]
    edge: CallEdge | None = None
    caller: "_Call | None" = None


def _along_table(run: Backtracking, counts: PathCounts, top: Entry) -> Iterator[Config]:
    """Plain search, guided by the table so that it meets no dead end."""
    run.defers_returns = True
    stack: list[tuple[Iterator[tuple[int, Node | CallEdge, Config]], Way, _Call]] = []

    def enter(c: Config, node: Node, call: _Call) -> None:
        run.step(c.state.size)
        stack.append((zip(count(), node.edges, run.ways_out(c)), c.way, call))

    parses = frozenset(result.node for result in top.results.values())
    enter(run.beginning(), top.start, _Call(counts.leading_to(top, parses)))
    with run.placing_faults():
        while stack:
            ways, way, call = stack[-1]
            for number, edge, c in ways:
                c.way = way, number
                if isinstance(edge, CallEdge):
                    wanted = [end for end, node in edge.onward.items() if node in call.useful]
                    if not wanted:
                        continue
                    useful = counts.leading_to(edge.entry, frozenset(wanted))
                    enter(c, edge.entry.start, _Call(useful, edge, call))
                elif edge not in call.useful:
                    continue
                elif c.state is not POPPED:
                    enter(c, edge, call)
                elif call.edge and call.caller:
                    enter(c.return_to_caller(), call.edge.onward[edge], call.caller)
                else:
                    yield c
                break
            else:
                stack.pop()
