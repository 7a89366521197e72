"""What a tabulating search can tell about a sentence: its parses, their number, its misses."""

from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from itertools import islice
from typing import NamedTuple, TypeVar

from snopar.engines.atn.backtracking import Backtracking, Linked, TooLong
from snopar.engines.atn.configuration import DEAD_END, POPPED, Config, Level
from snopar.engines.atn.forest import CallEdge, Entry, Forest, Node
from snopar.engines.atn.tabulation import Tabulation
from snopar.parsing.events import MISSES, Event, Recorder
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault

_T = TypeVar("_T")


class SharedSearch:
    def __init__(self, job: Job, linked: Linked) -> None:
        self.job, self._linked = job, linked
        self.run: Backtracking | None = None  # The one that looked for the first parse.
        self._table: Tabulation | None = None
        self._fault: Fault | TooLong | None = None

    def parses(self, given: int = 0) -> Iterator[Parse]:
        """Those after the ones already given."""
        recorder = self.job.recorder
        try:
            path = self._first_path()
        except TooLong:
            run = self.run = Backtracking(self.job, self._linked, recorder)
            return map(run.parse_of, islice(run.ends(), given, None))
        self.run = self._table
        if path is None and recorder:
            self._tell_misses(recorder)
        return iter(()) if path is None else self._parses_from(path, given)

    def _parses_from(self, first: list[int], given: int) -> Iterator[Parse]:
        if not given:
            with closing(self._run(self.job.recorder)) as run:
                found = run.parse_of(run.retrace(first))
            yield found
        run = self._run(self.job.recorder)
        try:
            ends = _along_forest(run, *self._whole_forest())
        except (Fault, TooLong):
            ends = run.ends()  # There may be more parses on the way to a fault.
        yield from map(run.parse_of, islice(ends, given or 1, None))

    def count(self) -> int:
        with suppress(TooLong):
            self._first_path()
            forest, top = self._whole_forest()
            return forest.count(top)
        return sum(1 for _ in self._run(None).ends())

    def plain_states(self) -> int | None:
        try:
            path = self._first_path()
        except (Fault, TooLong):
            return None
        return self._using(lambda table: Forest(table.finished).plain_states(table.top, path))

    def _run(self, recorder: Recorder | None) -> Backtracking:
        return Backtracking(self.job.again(), self._linked, recorder)

    def _first_path(self) -> list[int] | None:
        while True:
            lexicon = self.job.lexicon
            path = self._using(Tabulation.first_path)
            if self.job.lexicon is lexicon:
                return path
            self._table = None  # A word was added, and the table knew the lexicon without it.

    def _whole_forest(self) -> tuple[Forest, Entry]:
        def finish(table: Tabulation) -> tuple[Forest, Entry]:
            table.job = self.job.again()
            table.finish()
            return Forest(table.finished), table.top

        return self._using(finish)

    def _using(self, action: Callable[[Tabulation], _T]) -> _T:
        """A table whose search was cut short must never pass for a finished one."""
        if self._fault:
            raise self._fault
        table, self._table = self._table or Tabulation(self.job, self._linked, None), None
        try:
            found = action(table)
        except TooLong:
            self._fault = TooLong()
            table.close()
            raise
        except Fault as fault:
            self._fault = fault.with_traceback(None)
            if self.job.recorder and not table.top.results:
                with suppress(Fault):
                    self._run(self.job.recorder).retrace(table.path_to(*table.at))
            raise
        self._table = table
        return found

    def _tell_misses(self, recorder: Recorder) -> None:
        """Give each miss once. Only the most telling one has the events that led to it."""
        misses = _Misses()
        misses.table = table = self._using(lambda table: table.again(misses))
        table.finish()
        for event, _ in misses.found.values():
            recorder.add(event)
        chief = recorder.record_of_failure().last
        if chief is None:
            run = self._run(recorder)
            next(run.ways_out(run.beginning()), None)
            return
        same: list[Event] = []
        run = self._run(Recorder(lambda e: same.append(e) if _kind(e) == _kind(chief) else None))
        c = run.retrace(table.path_to(*misses.found[_kind(chief)][1]))
        if c.state is not DEAD_END:
            next((c for c in run.ways_out(c) if same), None)
        for name in Event.__slots__ if same else ():
            setattr(chief, name, getattr(same[0], name))


def _kind(miss: Event) -> object:
    return miss.kind, miss.place, miss.name, miss.position


class _Misses(Recorder):
    """Keeps the first of each miss, with where the search then was."""

    table: Tabulation

    def __init__(self) -> None:
        super().__init__(summary=True)
        self.found: dict[object, tuple[Event, tuple[Node, Level]]] = {}

    def add(self, event: Event) -> None:
        if event.kind in MISSES:
            self.found.setdefault(_kind(event), (event, self.table.at))


class _Call(NamedTuple):
    """A call that is running, with the nodes of its entry from which there will be a parse."""

    hopeful: set[Node]
    edge: CallEdge | None = None
    caller: "_Call | None" = None


def _along_forest(run: Backtracking, forest: Forest, top: Entry) -> Iterator[Config]:
    """Plain search without its dead ends."""
    run.defers_returns = True
    stack: list[tuple[Iterator[tuple[Node | CallEdge, Config]], _Call]] = []

    def enter(c: Config, node: Node, call: _Call) -> None:
        run.step(c.state.size)
        stack.append((zip(node.edges, run.ways_out(c), strict=False), call))

    parses = frozenset(result.node for result in top.results.values())
    enter(run.beginning(), top.start, _Call(forest.leading_to(top, parses)))
    with run.placing_faults():
        while stack:
            ways, call = stack[-1]
            for edge, c in ways:
                if isinstance(edge, CallEdge):
                    wanted = [end for end, node in edge.onward.items() if node in call.hopeful]
                    if not wanted:
                        continue
                    hopeful = forest.leading_to(edge.entry, frozenset(wanted))
                    enter(c, edge.entry.start, _Call(hopeful, edge, call))
                elif edge not in call.hopeful:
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
