"""The runtime of compiled ATNs. Each action, form and test is here under its own name."""

from collections.abc import Callable, Iterator, Sequence

from snopar.engines.atn.configuration import Aborted, Config, State
from snopar.engines.atn.evaluation import EVAL
from snopar.engines.atn.functions import FUNCTIONS
from snopar.engines.atn.network_forms import NETWORK_FORMS, base_node, bind, pattern, variable
from snopar.engines.atn.search import Backtracking, Linked
from snopar.engines.lisp.functions import joined
from snopar.engines.lisp.values import NIL, Literal, T, key
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.runtime.program import CompiledProgram
from snopar.semantics.retrieval import Free
from snopar.text.diagnostics import Place
from snopar.text.words import fold

__all__ = ["EVAL", "NIL", "Aborted", "Free", "Literal", "T", "joined", "key"]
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
        sets_lex: bool = False,
        shows_nil: bool = False,
    ) -> None:
        super().__init__("woods", start, words)
        self._states: dict[str, State] = {}
        self._linked = Linked(self._states, base_nodes, replies, sets_lex, shows_nil)

    def state(self, name: str, file: str, line: int, size: int) -> Callable[[Arcs], State]:
        def register(arcs: Arcs) -> State:
            self.places[arcs.__code__] = place = Place(file, line)
            self._states[fold(name)] = state = State(name, arcs, place, size)
            return state

        return register

    def run(self, job: Job) -> Iterator[Parse]:
        return Backtracking(job, self._linked).parses()
