"""An ATN as the rest of the program sees it, whatever notation its arcs were read from."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from snopar.engines.atn.arcs import StateDefinition, lists_in
from snopar.engines.atn.backtracking import Linked
from snopar.engines.atn.linking import Linker
from snopar.engines.atn.outline import networks
from snopar.engines.atn.search import AtnSearch
from snopar.languages.lisp.values import key
from snopar.parsing.grammar import Grammar, Notation, Search
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.parsing.outline import Mention, Outline, Traits
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.structures import show
from snopar.text.words import fold

if TYPE_CHECKING:
    from snopar.engines.atn.visibility import Demands
    from snopar.parsing.comparisons import Comparison

_NODE_NAME = re.compile("[MBmb][0-9]+")
_NETWORKS_TRIED, _STEPS_A_TRIAL = 50, 5_000


class AtnGrammar(Grammar):
    """`states` are by their folded names. With `shows_nil`, results print () as Lisp does."""

    backtracks = True
    traits = Traits(has_tests=True, builds_from_registers=True)
    gives_words = False  # Each result is a sentence, and not a tree.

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
        return Outline(found, self.start, self.traits, were_set, were_read, features)

    @cached_property
    def _linker(self) -> Linker:
        return Linker(self.states)

    @cached_property
    def _linked(self) -> Linked:
        states, own_lex = self._linker.states, self._linker.sets_lex
        settings = (self.base_nodes, self.uses_network, own_lex, self.shows_nil)
        size = sum(state.size for state in states.values())
        linked = Linked(states, lambda: self._demands.visible, {}, *settings, size=size)
        return linked._replace(
            visible_with_spans=lambda *route: self._demands.with_spans(*route),
            gives_words=self.gives_words,
        )

    @cached_property
    def _demands(self) -> "Demands":
        from snopar.engines.atn.visibility import demands_of

        return demands_of(self.states, self._linker.terms_of)

    def search_warnings(self) -> Iterator[Diagnostic]:
        from snopar.engines.atn.costs import costs

        with limits.deep_recursion():
            found = costs(self.states, self._demands)
        for arc, message, advice in found:
            if source := self.source_named(arc.place.file):
                start = source.offset(arc.place.line, arc.place.column)
                end = start + len(source.line(arc.place.line)[arc.place.column - 1 :].rstrip())
                yield source.problem(start, end, "slow-search", message, advice, severity="warning")

    def comparisons(self) -> "list[Comparison]":
        from snopar.engines.atn.comparisons import feature_comparisons

        with limits.deep_recursion():
            return list(feature_comparisons(self.states.values()))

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

    def hints(self, job: Job) -> Iterator[str]:
        names = [word for word in job.words if self.uses_network and _NODE_NAME.fullmatch(word)]
        for name in [each for each in names if not job.lexicon.senses(each)][:1]:
            if not job.net.node_named(name, job.net_size):
                yield f"The semantic network has no node {name}. Type :net to see its nodes."
            elif job.start == self.start and (network := self._network_to_say(name, job)):
                yield f"{name} is a node. To generate from it, first type :start {network}"

    def _network_to_say(self, node: str, job: Job) -> str | None:
        """The network that generates the longest reply from a node."""
        replies: dict[str, str] = {}
        for network in self.outline.networks[:_NETWORKS_TRIED]:
            trial = job.again()
            trial.words, trial.start, trial.max_steps = (node,), network.name, _STEPS_A_TRIAL
            found = Outcome(node, self, trial).first
            if found and found.is_reply:
                replies[network.name] = found.text
        return max(replies, key=lambda name: len(replies[name]), default=None)

    def search(self, job: Job) -> Search:
        return AtnSearch(job, self._linked)

    def python(self) -> str:
        settings = {"start": self.start, "words": list(self.words), "base_nodes": self.base_nodes}
        flags = {"replies": self.uses_network, "shows_nil": self.shows_nil}
        seen = {"visible": tuple(self._demands.visible)}
        return self._linker.module(self.sources, settings | flags | seen)
