"""The runtime of compiled ATNs. Each action, form and test is here under its own name."""

from collections.abc import Callable, Iterator, Sequence

from snopar.core.diagnostics import Place
from snopar.core.retrieval import Free
from snopar.core.words import fold
from snopar.notations.grammar import Parse
from snopar.notations.job import Job
from snopar.notations.lisp.functions import joined
from snopar.notations.lisp.values import NIL, Literal, T, key
from snopar.notations.woods.attempts import Config, State
from snopar.notations.woods.evaluation import EVAL
from snopar.notations.woods.functions import FUNCTIONS
from snopar.notations.woods.network_forms import NETWORK_FORMS, base_node, bind, pattern, variable
from snopar.notations.woods.search import Linked, Run
from snopar.runtime.program import CompiledProgram

__all__ = ["EVAL", "NIL", "Free", "Literal", "T", "joined", "key"]
__all__ += ["base_node", "bind", "pattern", "variable"]
globals().update({name: function.run for name, function in (FUNCTIONS | NETWORK_FORMS).items()})

Arcs = Callable[[Config], Iterator[Config]]


class Program(CompiledProgram):
    backtracks = True

    def __init__(
        self,
        start: str,
        words: Sequence[str] = (),
        base_nodes: Sequence[str] = (),
        replies: bool = False,
    ) -> None:
        super().__init__("woods", start, words)
        self._states: dict[str, State] = {}
        self._linked = Linked(self._states, base_nodes, replies)

    def state(self, name: str, file: str, line: int, size: int) -> Callable[[Arcs], State]:
        def register(arcs: Arcs) -> State:
            self.places[arcs.__code__] = place = Place(file, line)
            self._states[fold(name)] = state = State(name, arcs, place, size)
            return state

        return register

    def run(self, job: Job) -> Iterator[Parse]:
        return Run(job, self._linked).parses()
