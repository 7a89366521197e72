"""Plain depth-first search with backtracking, for interpreted and compiled ATNs alike."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import NamedTuple, Self

from snopar.engines.atn.arcs_taken import ArcRecorder
from snopar.engines.atn.configuration import DEAD_END, DONE, Config, Level, State
from snopar.engines.atn.input_stack import Cell
from snopar.engines.atn.keys import Visible
from snopar.engines.atn.run import Run
from snopar.languages.lisp.values import Value, as_list
from snopar.parsing.events import Kind, Recorder
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.semantics.network import Node
from snopar.text import limits
from snopar.text.diagnostics import Fault
from snopar.text.structures import show
from snopar.text.words import fold

# The limit is meant for a search that gets nowhere, and not for one that lists many parses.
_STEPS_FREE_A_PARSE = 200


class Linked(NamedTuple):
    """A grammar ready to run. Keys are folded names."""

    states: Mapping[str, State]
    visible: Callable[[], Visible] | None  # None for a module compiled before there were tables.
    base_nodes: Sequence[str] = ()
    replies: bool = False  # It uses the semantic network, so a list of words is a sentence.
    sets_lex: bool = False
    shows_nil: bool = False
    knows_arcs: bool = True  # Its code keeps `Run.place` at the arc being taken.
    size: int = 0  # Of all its states.


class TooLong(Exception):
    """One way of searching has gone on for so long that the other should take over."""


class Backtracking(Run):
    """One search through one sentence."""

    _has_begun = False
    _parses_given = 0
    _last_step: int | None = None  # At which its patience runs out.

    def __init__(self, job: Job, linked: Linked, recorder: Recorder | None) -> None:
        super().__init__(job, recorder)
        self.linked, self.sets_lex = linked, linked.sets_lex
        self.open: list[tuple[Config, Iterator[Config]]] = []
        self._waived = [place for place, _ in job.waived]

    def trail(self) -> list[str]:
        return [config.state.name for config, _ in self.open[-200:]]

    def next_end(self, patience: int | None = None) -> Config | None:
        """The next attempt that ends in a parse. After more than `patience` steps, TooLong."""
        open_states = self.open
        if not self._has_begun:
            first = self.beginning()
            open_states.append((first, iter((first,))))
        is_plain = not (self.recorder or self._waived)
        if patience is not None:
            self._last_step = self.steps + patience
            self.next_check = min(self.next_check, self._last_step)
        try:
            while open_states:
                ways = open_states[-1][1]
                while (c := next(ways, None)) is not None:
                    state = c.state
                    if state is DONE:
                        return c
                    self.steps += state.size
                    if self.steps > self.next_check:
                        self.check_steps()
                    ways = state.arcs(c) if is_plain else self.ways_out(c)
                    open_states.append((c, ways))
                open_states.pop()
        except Fault as fault:
            self._place(fault)
            raise
        return None

    def check_steps(self) -> None:
        super().check_steps()
        if self._last_step is not None:
            if self.steps > self._last_step:
                raise TooLong
            self.next_check = min(self.next_check, self._last_step)

    def ends(self) -> Iterator[Config]:
        try:
            yield from iter(self.next_end, None)
        finally:
            self.close()

    def close(self) -> None:
        self.open.clear()  # Or the run and its attempts would be left in a cycle.

    def enter(self, c: Config) -> None:
        self.step(c.state.size)
        self.open.append((c, self.ways_out(c)))

    def ways_out(self, c: Config) -> Iterator[Config]:
        state = c.state
        if self._waived and not state.places.isdisjoint(self._waived):
            return state.interpreted(c)
        if not self.recorder:
            return state.arcs(c)
        if isinstance(self.recorder, ArcRecorder):
            return self.recorder.ways_out(c)
        may_leave_words = state.pops and not c.level.waiting
        is_told = c.read >= self.tells_from or state.tests_returns or may_leave_words
        return state.interpreted(c) if is_told else state.arcs(c)

    def finish(self) -> None:
        for _ in self.ends():
            pass

    def tell_furthest_misses(self, recorder: Recorder) -> None:
        """Make this finished search again, interpreting only the states that read furthest."""
        for position in (self.most_read, 0):
            recorder.restart()
            run = self.again(recorder)
            run.tells_from = position
            run.finish()
            if recorder.reach >= position or not position:
                return

    def again(self, recorder: Recorder) -> Self:
        return type(self)(self.job.again(), self.linked, recorder)

    def retrace(self, path: Iterable[int]) -> Config:
        """Take the way out of each state that the path numbers, and give where that ends."""
        c = self.beginning()
        with self.placing_faults():
            for index in path:
                self.enter(c)
                c = next(islice(self.open[-1][1], index, None))
                if c.state is DEAD_END:
                    break
        return c

    @contextmanager
    def placing_faults(self) -> Iterator[None]:
        try:
            yield
        except Fault as fault:
            self._place(fault)
            raise

    def _place(self, fault: Fault) -> None:
        if not self.linked.knows_arcs and self.open:
            fault.place = self.open[-1][0].state.place
        elif not fault.place.file:
            fault.place = self.place

    def beginning(self) -> Config:
        c, job = Config(), self.job
        c.run, c.state = self, self.linked.states[fold(job.start)]
        words = [self._as_node(word) for word in job.words] if self.linked.replies else job.words
        cell, index, known = None, len(words), self.lone_readings
        for word in reversed(words):
            index -= 1
            cell = Cell(word, index, cell)
            cell.readings = known.get(word)
        c.input = self.sentence = cell
        self._has_begun = True
        c.level = level = Level(c.state.name, None)
        level.waiting, level.entry, level.sent, level.stalled = None, c.input, {}, 0
        c.registers, c.hold, c.lifts, c.star, c.anchor = {}, (), (), "", None
        c.read = c.idle = 0
        c.variables = job.net.variables(job.net_size)
        for name in self.linked.base_nodes:
            if fold(name) not in c.variables:
                c.variables[fold(name)] = self.net.add(base_node=True)
                self.net_size += 1
        c.net_size = self.net_size
        self.place = c.state.place
        if self.recorder:
            self.recorder.tip = None
            c.emit(Kind.CALL)
        return c

    def _as_node(self, word: str) -> str:
        """A node's name, such as M12, is that node, so that a grammar can generate from it."""
        node = self.job.net.node_named(word, self.job.net_size)
        return node if node and not self.job.lexicon.senses(word) else word

    def parse_of(self, c: Config) -> Parse:
        self._parses_given += 1
        if self._parses_given <= limits.PARSES_LISTED:
            self.steps = max(0, self.steps - _STEPS_FREE_A_PARSE)
        try:
            value = self._with_nil(c.star) if self.linked.shows_nil else c.star
            text = show(value)
        except Fault as fault:
            self._place(fault)
            raise
        if not self.linked.replies:
            return Parse(text, value)
        net, additions = self.job.net, self.net.additions()
        words = all(isinstance(each, str) and not isinstance(each, Node) for each in as_list(value))
        is_reply = bool(value) and isinstance(value, tuple) and words
        return Parse(text, value, is_reply, lambda: net.keep(additions, c.variables))

    def _with_nil(self, value: Value) -> Value:
        if isinstance(value, str):
            return value
        self.step()
        return tuple([self._with_nil(item) for item in value]) or "NIL"
