"""Which states and arcs a parse, or a suite's parses, took."""

from typing import NamedTuple

from snopar.parsing.events import ArcRefused, ArcTaken, Called, Record, Recorder
from snopar.parsing.outcome import Outcome
from snopar.parsing.outline import FAILS, OFF_THE_END, Arc, Network, Outline, State
from snopar.text import limits
from snopar.text.diagnostics import Place


class Gaps(NamedTuple):
    """What no sentence took in one network."""

    network: Network
    states: list[State]
    arcs: list[Arc]
    state_count: int
    arc_count: int


class Coverage:
    """Only the way to an outcome counts: an arc that led to a dead end was not taken."""

    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self._taken: set[tuple[Place, bool]] = set()

    def add_record(self, record: Record) -> None:
        history = list(record.history(ArcTaken, Called))
        self._taken.update((event.place, False) for event in history if isinstance(event, ArcTaken))
        calls = {event.call for event in history}
        refused = (e for e in record.events if isinstance(e, ArcRefused) and e.call in calls)
        self._taken.update((event.place, True) for event in refused)

    def add_outcome(self, outcome: Outcome) -> None:
        job = outcome.job
        if outcome.ok and not job.recorder and job.tokens.ways == 1:
            recorder = Recorder(summary=True, arcs_only=True)
            outcome = Outcome(outcome.sentence, outcome.grammar, job.again(recorder))
        for index in range(limits.PARSES_COVERED if outcome.ok else 0):
            if outcome.parse(index) is None:
                return
            self.add_record(outcome.record(index))

    def took(self, arc: Arc) -> bool:
        return (arc.place, arc.on_failure) in self._taken

    def _visited(self, network: Network) -> set[str]:
        """One line can be an arc of a named and of an implied state."""
        taken = [(state, arc) for state in network.states for arc in state.arcs if self.took(arc)]
        entered = {*network.initial, *(arc.target for _, arc in taken)}
        real = [(state, arc) for state, arc in taken if not state.implied or state.name in entered]
        return {name for state, arc in real for name in (state.name, arc.target)}

    def gaps(self) -> list[Gaps]:
        """For each network, leaving out arcs that only fail and states counted in another."""
        found, counted = [], set[Place]()
        for network in self.outline.networks:
            own = [state for state in network.states if state.place not in counted or state.implied]
            if network.lexical and all(state.implied for state in own):
                continue
            counted.update(state.place for state in own if self.outline.traits.has_tests)
            arcs = {
                (arc.place, arc.on_failure): arc
                for state in reversed(own)
                for arc in state.arcs
                if arc.target not in (FAILS, OFF_THE_END)
            }
            named, visited = [state for state in own if not state.implied], self._visited(network)
            missed = sorted((a for a in arcs.values() if not self.took(a)), key=lambda a: a.place)
            unvisited = [state for state in named if state.name not in visited]
            found.append(Gaps(network, unvisited, missed, len(named), len(arcs)))
        return found
