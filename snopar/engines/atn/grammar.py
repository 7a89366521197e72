"""An ATN as the rest of the program sees it, whatever notation its arcs were read from."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from snopar.engines.atn.arcs import StateDefinition
from snopar.engines.atn.evaluation import sets_lex
from snopar.engines.atn.interpreter import Interpreter
from snopar.engines.atn.outline import networks
from snopar.engines.atn.search import Backtracking, Linked
from snopar.parsing.grammar import Grammar, Notation, Parse, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Mention, Outline
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source


class AtnGrammar(Grammar):
    """`states` are by their folded names. With `shows_nil`, results print () as Lisp does."""

    backtracks = True

    def __init__(
        self,
        notation: Notation,
        sources: Sequence[Source],
        problems: Iterable[Diagnostic],
        states: Mapping[str, StateDefinition],
        start: str,
        words: Iterable[str],
        *,
        base_nodes: Sequence[str] = (),
        uses_network: bool = False,
        registers_set: Iterable[Mention] = (),
        registers_read: Iterable[Mention] = (),
        features_read: Iterable[Mention] = (),
        shows_nil: bool = False,
    ) -> None:
        super().__init__(notation, sources, problems, words)
        self.states, self._start = states, start
        self.base_nodes, self.uses_network, self.shows_nil = base_nodes, uses_network, shows_nil
        self._mentions = (registers_set, registers_read, features_read)

    @property
    def start(self) -> str:
        return self._start

    def entry_points(self) -> Iterable[str]:
        return [state.name for state in self.states.values()]

    def make_outline(self) -> Outline:
        with limits.deep_recursion():
            found = networks(self.states, self.start)
        were_set, were_read, features = map(tuple, self._mentions)
        return Outline(found, self.start, "backtracking", were_set, were_read, features)

    @cached_property
    def _linked(self) -> Linked:
        states, own_lex = Interpreter(self.states).states, sets_lex(self.states.values())
        return Linked(states, self.base_nodes, self.uses_network, own_lex, self.shows_nil)

    def search(self, job: Job) -> Search:
        return Search(job, self._run)

    def _run(self, job: Job) -> Iterator[Parse]:
        return Backtracking(job, self._linked).parses()

    def python(self) -> str:
        from snopar.engines.atn.compiler import Compiler

        settings = {"start": self.start, "words": list(self.words), "base_nodes": self.base_nodes}
        flags = {"replies": self.uses_network, "shows_nil": self.shows_nil}
        return Compiler(self.states, self.sources).module(settings | flags)
