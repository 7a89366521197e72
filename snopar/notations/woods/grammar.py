"""A Woods or Shapiro ATN as the rest of the program sees it."""

from collections.abc import Sequence

from snopar.engines.atn.arcs import USAGE
from snopar.engines.atn.grammar import AtnGrammar
from snopar.notations import notation_named
from snopar.notations.woods.reader import WoodsReader
from snopar.text import limits
from snopar.text.source import Source
from snopar.text.words import Spellings, fold


class WoodsGrammar(AtnGrammar):
    def __init__(self, sources: Sequence[Source]) -> None:
        with limits.deep_recursion():
            self._readers = readers = [WoodsReader(source) for source in sources]
        self.states = {key: state for reader in readers for key, state in reader.states.items()}
        base_nodes = [name for reader in readers for name in reader.base_nodes]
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
        first = self.states.get("s") or next(iter(self.states.values()), None)
        super().__init__(
            notation_named("woods"),
            sources,
            problems,
            self.states,
            first.name if first else "",
            words,
            base_nodes=base_nodes,
            uses_network=bool(base_nodes) or any(each.uses_network for each in readers),
            registers_set=[each for reader in readers for each in reader.registers_set],
            registers_read=[each for reader in readers for each in reader.registers_read],
            features_read=[each for reader in readers for each in reader.features_read],
        )

    def _check_state_names(self) -> None:
        known = set(self.states).union(*(reader.maybe_states for reader in self._readers))
        names = self.entry_points()
        for reader in self._readers:
            for name in (each for each in reader.state_uses if fold(each.text) not in known):
                message, advice = f"There is no state {name.text}.", f"Add ({name.text} ARC...)."
                reader.report_unknown_state(name, "unknown-state", message, names, advice)
