"""An ATN as the rest of the program sees it, whatever notation its arcs were read from."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from snopar.engines.atn.arcs import StateDefinition, lists_in
from snopar.engines.atn.backtracking import Linked
from snopar.engines.atn.evaluation import sets_lex
from snopar.engines.atn.linking import Linker
from snopar.engines.atn.outline import networks
from snopar.engines.atn.search import AtnSearch
from snopar.engines.lisp.values import key
from snopar.parsing.grammar import Grammar, Notation, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Mention, Outline
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.structures import show
from snopar.text.words import fold

if TYPE_CHECKING:
    from snopar.engines.atn.visibility import Wants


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
        states, own_lex = Linker(self.states).states, sets_lex(self.states.values())
        settings = (self.base_nodes, self.uses_network, own_lex, self.shows_nil)
        size = sum(state.size for state in states.values())
        return Linked(states, lambda: self._wants.visible, *settings, size=size)

    @cached_property
    def _wants(self) -> "Wants":
        from snopar.engines.atn.visibility import wants_of

        return wants_of(self.states)

    def search_warnings(self) -> Iterator[Diagnostic]:
        from snopar.engines.atn.costs import costs

        with limits.deep_recursion():
            found = costs(self.states, self._wants)
        for arc, message, advice in found:
            if source := self.source_named(arc.place.file):
                start = source.offset(arc.place.line, arc.place.column)
                end = start + len(source.line(arc.place.line)[arc.place.column - 1 :].rstrip())
                yield source.problem(start, end, "slow-search", message, advice, severity="warning")

    def declare(self, line: str, net: SemanticNet) -> str | None:
        """#NAME makes a base node, as it does in a grammar's file, if the grammar uses *NAME."""
        name = fold(line.removeprefix("#"))
        arcs = (arc for state in self.states.values() for arc in state.plain_arcs())
        items = (item for arc in arcs for form in lists_in([arc.forms]) for item in form)
        if name not in map(fold, self.base_nodes) and f"*{name}" not in map(key, items):
            return None
        node = net.add(base_node=True)
        net.keep([], {name: node})
        return show((node,))

    def search(self, job: Job) -> Search:
        return AtnSearch(job, self._linked)

    def python(self) -> str:
        from snopar.engines.atn.compiler import ModuleCompiler

        settings = {"start": self.start, "words": list(self.words), "base_nodes": self.base_nodes}
        flags = {"replies": self.uses_network, "shows_nil": self.shows_nil}
        seen = {"visible": tuple(self._wants.visible)}
        return ModuleCompiler(self.states, self.sources).module(settings | flags | seen)
