"""Plain depth-first search with chronological backtracking."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import NamedTuple, Self, cast

from snopar.engines.atn.configuration import DEAD_END, DONE, POPPED, Config, Level, State, Way
from snopar.engines.atn.input_stack import Cell
from snopar.engines.atn.keys import Visible
from snopar.engines.atn.run import Run
from snopar.engines.atn.spans import tagged
from snopar.languages.lisp.values import Value, as_list
from snopar.parsing.constituents import Constituent
from snopar.parsing.events import ArcTaken, Called, Condition, Recorder
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.semantics.network import Node
from snopar.text import limits
from snopar.text.diagnostics import Fault, Place
from snopar.text.structures import show
from snopar.text.words import fold

_STEPS_FREE_A_PARSE = 200
MOST_STEPS_KEPT = 45_000  # A failed search of up to this many keeps its configurations.


class Linked(NamedTuple):
    """A grammar ready to run. Keys are folded names."""

    states: Mapping[str, State]
    visible: Callable[[], Visible] | None  # None for a module compiled before there were tables.
    # The latest search to reach a verdict, and those since then, by the conditions they waived.
    latest: "dict[frozenset[Condition], Backtracking]"
    base_nodes: Sequence[str] = ()
    replies: bool = False  # It uses the semantic network, so a list of words is a sentence.
    sets_lex: bool = False
    shows_nil: bool = False
    gives_words: bool = False  # Every list that it builds is a sentence.
    knows_arcs: bool = True  # Its code keeps `Run.place` at the arc being taken.
    size: int = 0  # Of all its states.
    # From a start network along some arcs: `visible`, and what decides the words under each node.
    visible_with_spans: Callable[[str, Set[Place]], Visible] | None = None


class TooLong(Exception):
    """One way of searching has gone on for so long that the other should take over."""


class Backtracking(Run):
    """One search through one sentence."""

    traces_from = 0  # States that have read fewer words need not tell their misses.
    first_end: Way = None  # The way to its first parse.
    # If it was asked to `keep` them: every configuration entered, until there is a parse.
    entered: list[Config] | None = None
    is_unfinished = False  # It was given up before its verdict.
    steps_to_verdict = 0
    _stopped_at: Way = None
    _has_begun = False
    _parses_given = 0
    _last_step: int | None = None  # At which its patience runs out.

    def __init__(self, job: Job, linked: Linked, recorder: Recorder | None) -> None:
        super().__init__(job, recorder)
        self.linked, self.sets_lex = linked, linked.sets_lex
        self.open: list[tuple[Config, Iterator[Config]]] = []

    def trail(self) -> list[str]:
        return [config.state.name for config, _ in self.open[-200:]]

    def next_end(self, patience: int | None = None, keep: bool = False) -> Config | None:
        """The last configuration of the next parse. After more than `patience` steps, TooLong."""
        open_states, is_plain = self.open, not (self.misses or self.job.waived)
        if patience is not None:
            self._last_step = self.steps + patience
            self.next_check = min(self.next_check, self._last_step)
        try:
            if not self._has_begun:
                self.enter(first := self.beginning())
                self.entered = [first] if keep else None
            entered = self.entered
            while open_states:
                at, ways = open_states[-1]
                while (c := next(ways, None)) is not None:
                    state, c.way, c.taken = c.state, (at.way, at.taken), 0
                    at.taken += 1
                    if state is DONE:
                        self.first_end, self.entered = self.first_end or c.way, None
                        return c
                    self.steps += state.size
                    if self.steps > self.next_check:
                        self.check_steps()
                    if entered:
                        entered.append(c)
                    at, ways = c, state.arcs(c) if is_plain else self.ways_out(c)
                    open_states.append((at, ways))
                open_states.pop()
        except Fault as fault:
            self._stopped_at = open_states[-1][0].way if open_states else None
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
        """Let go of the configurations, which would be left in a cycle with the run."""
        if self.open:
            self.entered = None
            self.open.clear()

    def enter(self, c: Config) -> None:
        self.step(c.state.size)
        c.taken = 0
        self.open.append((c, self.ways_out(c)))

    def ways_out(self, c: Config) -> Iterator[Config]:
        state = c.state
        if self.recorder:
            return state.traced(c)
        for place, _ in self.job.waived:
            if place in state.places:
                return state.traced(c)
        if not self.misses:
            return state.arcs(c)
        may_leave_words = state.pops and not c.level.waiting
        is_told = c.read >= self.traces_from or state.tests_returns or may_leave_words
        return state.traced(c) if is_told else state.arcs(c)

    def finish(self) -> None:
        for _ in self.ends():
            pass

    def again(self, recorder: Recorder | None) -> Self:
        return type(self)(self.job.again(), self.linked, recorder)

    def stub(self) -> Self:
        """A stand-in for a failed search, which holds none of its memory."""
        light = self.again(None)
        light.most_read, light.steps = self.most_read, self.steps
        return light

    def remember(self) -> None:
        """Keep the verdict, since an explanation of it often comes next."""
        latest = self.linked.latest
        while latest and not self.job.waived:
            latest.popitem()[1].entered = None
        latest[self.job.waived], self.steps_to_verdict = self, self.steps

    def locator(self) -> Callable[[], list[int]]:
        """A function that gives the path to where the search is now."""
        return partial(path_of, self.open[-1][0].way if self.open else self._stopped_at)

    def retrace(self, path: Iterable[int]) -> Config:
        """Take the way out of each state that the path numbers, and give where that ends."""
        c = self.beginning()
        with self.placing_faults():
            for index in path:
                self.enter(c)
                way, c = c.way, next(islice(self.open[-1][1], index, None))
                c.way = way, index
                if c.state is DEAD_END:
                    break
        return c

    def tell_arcs(self, path: Iterable[int], recorder: Recorder) -> Config:
        """As `retrace`, in untraced code, which knows no more of an arc than its place."""
        c, self.defers_returns, recorder.tip = self.beginning(), True, None
        for index in path:
            at, c = c, next(islice(self.ways_out(c), index, None))
            recorder.add(ArcTaken(at.level, at.state.name, self.place, at.read, "", "", ()))
            c = c.return_to_caller() if c.state is POPPED else c
            c.way = at.way, index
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
        if self.spans:
            self.words = tuple([cast(str, tagged(w, 1 << at)) for at, w in enumerate(job.words)])
        words = [self._as_node(word) for word in self.words] if self.linked.replies else self.words
        cell, index, known = None, len(words), {} if self.spans else self.lone_readings
        for word in reversed(words):
            index -= 1
            cell = Cell(word, index, cell)
            cell.readings = known.get(word)
        c.input = self.sentence = cell
        self._has_begun = True
        c.level = level = Level(c.state.name, None)
        level.waiting, level.entry, level.sent, level.stalled = None, c.input, {}, 0
        c.registers, c.hold, c.lifts, c.star, c.anchor = {}, (), (), "", None
        c.read, c.idle, c.way = 0, 0, None
        c.variables = job.net.variables(job.net_size)
        for name in self.linked.base_nodes:
            if fold(name) not in c.variables:
                c.variables[fold(name)] = self.net.add(base_node=True)
                self.net_size += 1
        c.net_size = self.net_size
        self.place = c.state.place
        if self.recorder:
            self.recorder.tip = None
            c.emit(Called, "", None)
        return c

    def _as_node(self, word: str) -> str:
        """A node's name, such as M12, is that node, so that a grammar can generate from it."""
        node = self.job.net.node_named(word, self.job.net_size)
        return node if node and not self.job.lexicon.senses(word) else word

    def refund_steps(self) -> None:
        """The limit is meant for a search that gets nowhere, not for one that lists many parses."""
        self._parses_given += 1
        if self._parses_given <= limits.PARSES_LISTED:
            self.steps = max(0, self.steps - _STEPS_FREE_A_PARSE)

    def parse_of(self, c: Config, constituents: Callable[[], Iterable[Constituent]]) -> Parse:
        self.refund_steps()
        try:
            value = self._with_nil(c.star) if self.linked.shows_nil else c.star
            text = show(value)
        except Fault as fault:
            self._place(fault)
            raise
        if not self.linked.replies:
            is_reply = self.linked.gives_words and isinstance(value, tuple)
            return Parse(text, value, is_reply, None, None, "", constituents)
        net, additions = self.job.net, self.net.additions()
        words = all(isinstance(each, str) and not isinstance(each, Node) for each in as_list(value))
        is_reply = bool(value) and isinstance(value, tuple) and words
        commit = partial(net.keep, additions, c.variables)
        return Parse(text, value, is_reply, commit, constituents=constituents)

    def _with_nil(self, value: Value) -> Value:
        if isinstance(value, str):
            return value
        self.step()
        return tuple([self._with_nil(item) for item in value]) or "NIL"


def path_of(way: Way) -> list[int]:
    """The number of the way out that was taken from each state, first to last."""
    path = []
    while way:
        way, number = way
        path.append(number)
    return path[::-1]
