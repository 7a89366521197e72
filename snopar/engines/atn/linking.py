"""Making a grammar's states ready to run, with tiered compilation.

A state runs in its traced form, which is cheap to compile, until it has been used often enough to
repay compiling its plain form, which is quick to run.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition
from snopar.engines.atn.compiler import InliningCompiler
from snopar.engines.atn.configuration import Config, State
from snopar.engines.atn.effects import ArcTerms
from snopar.engines.atn.lowering import NAMES, sets_lex
from snopar.engines.atn.tracing import TracedState
from snopar.languages.lisp.terms import is_true
from snopar.languages.python_writer import MemoryWriter, PythonWriter
from snopar.text.source import Source

VISITS_BEFORE_INLINING = 30


class Linker:
    def __init__(self, definitions: Mapping[str, StateDefinition]) -> None:
        self._definitions, self.sets_lex = definitions, sets_lex(definitions.values())
        self._terms: dict[int, ArcTerms] = {}
        self.states: dict[str, State] = {}
        for key, each in definitions.items():
            state = self.states[key] = State(each.name, partial(self._visit, key), each.place)
            state.size = each.size
            state.traced = TracedState(each, self.states, self.sets_lex).ways_out
            arcs = each.plain_arcs()
            state.places = frozenset([arc.place for arc in arcs])
            state.pops = "POP" in [arc.kind for arc in arcs]

    def terms_of(self, arc: Arc) -> ArcTerms:
        if id(arc) not in self._terms:
            self._terms[id(arc)] = ArcTerms(arc, self.sets_lex)
        return self._terms[id(arc)]

    def _visit(self, key: str, at: Config) -> Iterator[Config]:
        state, definition = self.states[key], self._definitions[key]
        state.visits += 1
        if state.visits <= VISITS_BEFORE_INLINING:
            return state.traced(at)
        calls = [self.terms_of(arc) for arc in definition.plain_arcs() if arc.kind in CALLS]
        state.tests_returns = any(t.may_abort or not is_true(t.test_on_return) for t in calls)
        out = MemoryWriter(NAMES)
        with out.block("def run(at)"):
            InliningCompiler(out, self.terms_of, lambda k: out.bind(self.states[k])).body(
                definition
            )
        arcs: Callable[[Config], Iterator[Config]] = out.function()
        state.arcs = arcs
        return state.arcs(at)

    def module(self, sources: Sequence[Source], settings: Mapping[str, object]) -> str:
        """The plain form of every state, as a module that runs without the grammar."""
        out = PythonWriter("woods", sources)

        def identifier(key: str) -> str:
            return out.identifier("state_", self.states[key].name, key)

        for key, state in self._definitions.items():
            with out.state(identifier(key), "at", state.name, state.place, state.size):
                InliningCompiler(out, self.terms_of, identifier).body(state)
        return out.module({**settings, "sets_lex": self.sets_lex})
