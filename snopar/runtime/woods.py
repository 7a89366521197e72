"""The runtime of compiled ATNs. Each action, form and test is here under its own name."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from snopar.engines.atn.backtracking import Linked
from snopar.engines.atn.configuration import Config, State
from snopar.engines.atn.functions import SETR, register_value
from snopar.engines.atn.keys import Visible
from snopar.engines.atn.lowering import NAMES
from snopar.engines.atn.search import AtnSearch
from snopar.languages.lisp.functions import NOT
from snopar.languages.lisp.lists import joined
from snopar.languages.lisp.values import Value
from snopar.parsing.grammar import Parse, Search
from snopar.parsing.job import Job
from snopar.runtime.program import CompiledProgram
from snopar.text.diagnostics import Place
from snopar.text.words import fold

globals().update(NAMES)

# Modules compiled by earlier releases call these, which are now macros.


def ADDR(c: Config, register: str, *values: Value) -> Value:
    return SETR(c, register, joined(c, register_value(c, register), *values))


def NULLR(c: Config, register: str) -> Value:
    return NOT(c, register_value(c, register))


def ADDL(c: Config, register: str, *values: Value) -> Value:
    return SETR(c, register, joined(c, *values, register_value(c, register)))


Arcs = Callable[[Config], Iterator[Config]]


class Program(CompiledProgram):
    backtracks = True

    def __init__(
        self,
        start: str,
        words: Sequence[str] = (),
        base_nodes: Sequence[str] = (),
        replies: bool = False,
        sets_lex: bool = False,
        shows_nil: bool = False,
        visible: Sequence[Any] = (),
    ) -> None:
        super().__init__("woods", start, words)
        self._states: dict[str, State] = {}
        seen = partial(Visible, *visible) if visible else None
        settings = (base_nodes, replies, sets_lex, shows_nil)
        self._linked = Linked(self._states, seen, {}, *settings, knows_arcs=False)

    def state(self, name: str, file: str, line: int, size: int) -> Callable[[Arcs], State]:
        def register(arcs: Arcs) -> State:
            self._states[fold(name)] = state = State(name, arcs, Place(file, line), size)
            self._linked = self._linked._replace(size=self._linked.size + size)
            return state

        return register

    def run(self, job: Job) -> Iterator[Parse]:
        return self.search(job).parses()

    def search(self, job: Job) -> Search:
        return AtnSearch(job.again() if job.recorder else job, self._linked)
