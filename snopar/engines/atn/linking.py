"""Making a grammar's states ready to run. Each is interpreted until it is worth compiling."""

from collections.abc import Iterator, Mapping
from functools import cached_property, partial
from typing import TYPE_CHECKING

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition
from snopar.engines.atn.configuration import Config, State
from snopar.engines.atn.evaluation import may_abort
from snopar.engines.atn.interpreter import Interpreter
from snopar.languages.lisp.values import T

if TYPE_CHECKING:
    from snopar.engines.atn.compiler import StateCompiler

# Compiling a state takes about as long as interpreting it this many times.
VISITS_BEFORE_COMPILING = 20


class Linker:
    def __init__(self, definitions: Mapping[str, StateDefinition]) -> None:
        self._definitions = definitions
        self.states: dict[str, State] = {}
        interpreter = Interpreter(self.states)
        for key, each in definitions.items():
            state = self.states[key] = State(each.name, partial(self._visit, key), each.place)
            state.size, state.interpreted = each.size, partial(interpreter.leave, each.arcs)
            state.places = frozenset(arc.place for arc in each.plain_arcs())
            state.pops = any(arc.kind == "POP" for arc in each.plain_arcs())

    def _visit(self, key: str, at: Config) -> Iterator[Config]:
        state = self.states[key]
        state.visits += 1
        if state.visits <= VISITS_BEFORE_COMPILING:
            return state.interpreted(at)
        state.tests_returns = any(map(_tests_return, self._definitions[key].plain_arcs()))
        state.arcs = self._compiler.function(key) or state.interpreted
        return state.arcs(at)

    @cached_property
    def _compiler(self) -> "StateCompiler":
        from snopar.engines.atn.compiler import StateCompiler

        return StateCompiler(self._definitions, self.states)


def _tests_return(arc: Arc) -> bool:
    return arc.kind in CALLS and (arc.test_on_return is not T or may_abort(*arc.forms))
