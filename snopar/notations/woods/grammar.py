"""A Woods or Shapiro ATN as the rest of the program sees it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from snopar.engines.atn.arcs import USAGE
from snopar.engines.atn.interpreter import Interpreter
from snopar.engines.atn.outline import networks
from snopar.engines.atn.search import Backtracking, Linked
from snopar.notations import notation_named
from snopar.notations.woods.reader import WoodsReader
from snopar.parsing.grammar import Grammar, Parse, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline
from snopar.text import limits
from snopar.text.source import Source
from snopar.text.words import Spellings, fold


class WoodsGrammar(Grammar):
    backtracks = True

    def __init__(self, sources: Sequence[Source]) -> None:
        with limits.deep_recursion():
            self._readers = readers = [WoodsReader(source) for source in sources]
        self.states = {key: state for reader in readers for key, state in reader.states.items()}
        self.base_nodes = [name for reader in readers for name in reader.base_nodes]
        self.uses_network = bool(self.base_nodes) or any(each.uses_network for each in readers)
        self._check_state_names()
        built = Spellings(name for reader in readers for name in reader.relations_built)
        for reader in readers:
            reader.check_relations(built)
        problems = [problem for reader in readers for problem in reader.problems]
        if not problems and not self.states:
            advice = f"Write one as (S {USAGE['CAT']})."
            problems.append(sources[0].problem(0, 0, "empty", "This grammar has no state.", advice))
        arcs = (arc for state in self.states.values() for arc in state.plain_arcs())
        words = [word for arc in arcs if arc.kind == "WRD" for word in arc.labels]
        super().__init__(notation_named("woods"), sources, problems, words)

    def _check_state_names(self) -> None:
        known = set(self.states).union(*(reader.maybe_states for reader in self._readers))
        names = self.entry_points()
        for reader in self._readers:
            for name in (each for each in reader.state_uses if fold(each.text) not in known):
                message, advice = f"There is no state {name.text}.", f"Add ({name.text} ARC...)."
                reader.report_unknown_state(name, "unknown-state", message, names, advice)

    @property
    def start(self) -> str:
        first = self.states.get("s") or next(iter(self.states.values()), None)
        return first.name if first else ""

    def entry_points(self) -> Iterable[str]:
        return [state.name for state in self.states.values()]

    def make_outline(self) -> Outline:
        with limits.deep_recursion():
            found = networks(self.states, self.start)
        were_set = tuple(each for reader in self._readers for each in reader.registers_set)
        were_read = tuple(each for reader in self._readers for each in reader.registers_read)
        features = tuple(each for reader in self._readers for each in reader.features_read)
        return Outline(found, self.start, "backtracking", were_set, were_read, features)

    @cached_property
    def _linked(self) -> Linked:
        return Linked(Interpreter(self.states).states, self.base_nodes, self.uses_network)

    def search(self, job: Job) -> Search:
        return Search(job, self._run)

    def _run(self, job: Job) -> Iterator[Parse]:
        return Backtracking(job, self._linked).parses()

    def python(self) -> str:
        from snopar.engines.atn.compiler import Compiler

        settings = {"start": self.start, "words": list(self.words), "base_nodes": self.base_nodes}
        return Compiler(self.states, self.sources).module(settings | {"replies": self.uses_network})
