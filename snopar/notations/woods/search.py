"""Depth-first search with backtracking, for interpreted and compiled ATNs alike."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from snopar.core import faults
from snopar.core.diagnostics import NOWHERE, Fault
from snopar.core.events import Kind
from snopar.core.semantic import Node
from snopar.core.structures import show
from snopar.core.words import fold
from snopar.lexicon.entries import Sense
from snopar.notations.grammar import Parse
from snopar.notations.job import Job
from snopar.notations.lisp.values import as_list
from snopar.notations.woods.attempts import DONE, Cell, Config, Level, State


class Linked(NamedTuple):
    """A grammar ready to run. Keys are folded names."""

    states: Mapping[str, State]
    base_nodes: Sequence[str] = ()
    replies: bool = False  # It uses the semantic network, so a list of words is a sentence.


class Run:
    """One search through one sentence."""

    def __init__(self, job: Job, linked: Linked) -> None:
        self.job, self.linked, self.recorder = job, linked, job.recorder
        self.net, self.net_size = job.net.draft(job.net_size), job.net_size
        self.steps = self.built = 0
        self.place = NOWHERE
        self.looked_at: Cell | None = None
        self.matches: list[tuple[int, Sense]] = []
        self._open: list[tuple[Config, Iterator[Config]]] = []

    def step(self, cost: int = 1) -> None:
        self.steps += cost
        if self.steps > self.job.max_steps:
            raise faults.too_many_steps(self.job.max_steps, self.place)

    def rewind(self, size: int) -> None:
        self.net.rewind(size)
        self.net_size = size

    def look_up(self, at: Config, cell: Cell) -> None:
        lexicon, top = self.job.lexicon, cell[0]
        if not isinstance(top, str) or isinstance(top, Node):
            self.matches = []
        elif matches := lexicon.lone_words.get(top):
            self.matches = matches
        else:
            words = at.ahead(lexicon.longest_run) if lexicon.has_runs else (top,)
            self.matches = self.job.look_up(words) if cell[1] >= 0 else lexicon.matches(words)
        self.looked_at = cell

    def trail(self) -> list[str]:
        """The latest states of the attempt under way."""
        return [config.state.name for config, _ in self._open[-200:]]

    def parses(self) -> Iterator[Parse]:
        first, open_states, limit = self._beginning(), self._open, self.job.max_steps
        open_states.append((first, iter((first,))))
        try:
            while open_states:
                for c in open_states[-1][1]:
                    state = c.state
                    if state is DONE:
                        yield self._parse(c)
                        continue
                    self.steps += state.size
                    if self.steps > limit:
                        raise faults.too_many_steps(limit, self.place)
                    open_states.append((c, state.arcs(c)))
                    break
                else:
                    open_states.pop()
        except Fault as fault:
            fault.place = fault.place if fault.place.file else self.place
            raise

    def _beginning(self) -> Config:
        c, words = Config(), self.job.words
        c.run, c.state, c.input = self, self.linked.states[fold(self.job.start)], None
        for index in range(len(words) - 1, -1, -1):
            c.input = (words[index], index, c.input)
        c.level = level = Level(c.state.name, None)
        level.waiting, level.entry, level.sent, level.stalled = None, c.input, {}, 0
        c.registers, c.hold, c.lifts, c.star, c.anchor = {}, (), (), "", None
        c.read = c.idle = 0
        c.variables = self.job.net.variables(self.job.net_size)
        for name in self.linked.base_nodes:
            if fold(name) not in c.variables:
                c.variables[fold(name)] = self.net.add(base_node=True)
        c.net_size = self.net_size = len(self.net)
        self.place = c.state.place
        c.emit(Kind.CALL)
        return c

    def _parse(self, c: Config) -> Parse:
        value, job = c.star, self.job
        if not self.linked.replies:
            return Parse(show(value), value)
        additions = self.net.additions()
        words = all(isinstance(each, str) and not isinstance(each, Node) for each in as_list(value))
        is_reply = bool(value) and isinstance(value, tuple) and words
        return Parse(show(value), value, is_reply, lambda: job.net.keep(additions, c.variables))
