"""Depth-first search with backtracking, for interpreted and compiled ATNs alike."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from snopar.engines.atn.configuration import DONE, Config, Level, State
from snopar.engines.atn.run import Run
from snopar.engines.lisp.values import Value, as_list
from snopar.parsing.events import Kind
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.semantics.network import Node
from snopar.text import faults
from snopar.text.diagnostics import Fault
from snopar.text.structures import show
from snopar.text.words import fold


class Linked(NamedTuple):
    """A grammar ready to run. Keys are folded names."""

    states: Mapping[str, State]
    base_nodes: Sequence[str] = ()
    replies: bool = False  # It uses the semantic network, so a list of words is a sentence.
    sets_lex: bool = False
    shows_nil: bool = False


class Backtracking(Run):
    """One search through one sentence."""

    def __init__(self, job: Job, linked: Linked) -> None:
        super().__init__(job)
        self.linked, self.sets_lex = linked, linked.sets_lex
        self._open: list[tuple[Config, Iterator[Config]]] = []

    def trail(self) -> list[str]:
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

    def _with_nil(self, value: Value) -> Value:
        if isinstance(value, str):
            return value
        self.step()
        return tuple([self._with_nil(item) for item in value]) or "NIL"

    def _parse(self, c: Config) -> Parse:
        value, job = c.star, self.job
        if self.linked.shows_nil:
            value = self._with_nil(value)
        if not self.linked.replies:
            return Parse(show(value), value)
        additions = self.net.additions()
        words = all(isinstance(each, str) and not isinstance(each, Node) for each in as_list(value))
        is_reply = bool(value) and isinstance(value, tuple) and words
        return Parse(show(value), value, is_reply, lambda: job.net.keep(additions, c.variables))
