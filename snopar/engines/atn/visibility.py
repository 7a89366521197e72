"""Backward dataflow analysis: finds the details of each register that can affect a test.

A test demands some detail of the registers that it reads. That is passed backwards, along arcs
and through calls, lifts and the hold list, to the terms that gave them their values. The other
registers only build structure, and are left out of the memo table's key.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from functools import cached_property

from snopar.engines.atn.arcs import Arc, StateDefinition
from snopar.engines.atn.configuration import HOLD_LIST, INPUT
from snopar.engines.atn.effects import ArcTerms
from snopar.engines.atn.keys import ANY, VALUE, Details, Visible
from snopar.engines.atn.network_forms import NETWORK
from snopar.languages.lisp.details import EMPTY, SPANS, WHOLE, WORD, state_needed
from snopar.languages.lisp.terms import Term
from snopar.text import limits
from snopar.text.diagnostics import Place
from snopar.text.words import fold

_KEYED = WHOLE | SPANS  # The other bits only say why a value is demanded.


class Step:
    """An arc, with the folded names of the states that it joins."""

    __slots__ = ("arc", "callee", "effects", "source", "target")

    def __init__(self, source: str, terms: ArcTerms) -> None:
        self.arc = arc = terms.arc
        self.source, self.effects = source, terms.effects
        self.target = "" if arc.kind == "POP" else fold(arc.target)
        self.callee = fold(arc.callee)


class Flow:
    """The control-flow graph of a grammar, indexed for going backwards."""

    def __init__(self, steps: Iterable[Step], start: str = "") -> None:
        self.steps = list(steps)
        self.leaving: dict[str, list[Step]] = defaultdict(list)
        self.entering: dict[str, list[Step]] = defaultdict(list)
        self.calling: dict[str, list[Step]] = defaultdict(list)
        for step in self.steps:
            self.leaving[step.source].append(step)
            self.entering[step.target].append(step)
            if step.callee:
                self.calling[step.callee].append(step)
        self.networks = {name: self.reached(name) for name in (*self.calling, start) if name}

    def reached(self, start: str, through_pushes: bool = False) -> set[str]:
        found, pending = {start}, [start]
        while pending:
            for step in self.leaving.get(pending.pop(), ()):
                pushed = step.callee if through_pushes and step.arc.kind == "PUSH" else ""
                new = {step.target, pushed} - found - {""}
                found |= new
                pending += new
        return found

    def effects_of_kind(self, kind: str, steps: Iterable[Step]) -> list[tuple[Step, int]]:
        return [
            (step, index)
            for step in steps
            for index, effect in enumerate(step.effects)
            if effect.kind == kind
        ]

    @cached_property
    def holds(self) -> list[tuple[Step, int]]:
        return self.effects_of_kind("hold", self.steps)

    @cached_property
    def inputs(self) -> list[tuple[Step, int]]:
        return self.effects_of_kind("input", self.steps)

    @cached_property
    def results(self) -> dict[str, dict[str, list[tuple[Step, int]]]]:
        """For each network, where it lifts each register, and where it pops its `VALUE`."""
        found: dict[str, dict[str, list[tuple[Step, int]]]] = {}
        for name, members in self.networks.items():
            steps = [step for member in members for step in self.leaving.get(member, ())]
            found[name] = {VALUE: self.effects_of_kind("pop", steps)}
            for step, index in self.effects_of_kind("lift", steps):
                found[name].setdefault(step.effects[index].name, []).append((step, index))
        return found


class Demands:
    """The least fixed point of the demands given so far, found with a worklist."""

    def __init__(self, flow: Flow) -> None:
        self.flow = flow
        self.registers: dict[str, Details] = defaultdict(dict)  # On entering each state.
        self.results: dict[str, Details] = defaultdict(dict)  # Of each network.
        self.hold: Details = {}
        self.input = 0
        self._terms: dict[tuple[Step, int], int] = {}
        self._pending: list[tuple[Step, int, str, int]] = []

    def of_tests(self, steps: Iterable[Step]) -> "Demands":
        """Add the demands of whatever decides if these arcs can be taken."""
        self._demand_input(WORD)
        for step in steps:
            for index, effect in enumerate(step.effects):
                if effect.kind in ("test", "input"):
                    self._demand_effect(step, index, EMPTY)
                elif effect.kind in ("network", "variable", "abort", "fault", "scan", "anything"):
                    self._demand_effect(step, index, WHOLE)
                elif effect.kind == "checked":
                    self._demand_effect(step, index, WORD)
                elif effect.kind == "hold":
                    self._demand_terms(step, index, effect.guards, EMPTY)
                if effect.kind == "anything":
                    self._pending += [(step, index, name, WHOLE) for name in (ANY, "*", HOLD_LIST)]
        return self.settled()

    def with_spans(self, start: str, places: Set[Place]) -> Visible:
        """As `visible`, with what decides the words under each node of a parse by these arcs."""
        start = fold(start)
        both = Demands(Flow((step for step in self.flow.steps if step.arc.place in places), start))
        both.demand_result(start, VALUE, SPANS | EMPTY)
        both.settled().input |= self.input
        for own, tests in ((both.registers, self.registers), (both.results, self.results)):
            for key, details in tests.items():
                own[key] = _joined(own[key], details)
        both.hold = _joined(both.hold, self.hold)
        return both.visible

    def settled(self) -> "Demands":
        while self._pending:
            self._demand_register(*self._pending.pop())
        return self

    @cached_property
    def visible(self) -> Visible:
        hold = {category: detail & _KEYED for category, detail in self.hold.items()}
        registers, results = _without_flags(self.registers), _without_flags(self.results)
        return Visible(dict(registers), dict(results), hold, self.input & _KEYED)

    def demand_result(self, network: str, name: str, detail: int) -> None:
        if _raised(self.results[network], name, detail):
            for key, places in self.flow.results[network].items():
                if name == key or (name == ANY and key != VALUE):
                    for step, index in places:
                        self._demand_effect(step, index, detail)

    def _demand_held(self, category: str, detail: int) -> None:
        if _raised(self.hold, category, detail):
            for step, index in self.flow.holds:
                if category in (ANY, step.effects[index].name):
                    self._demand_effect(step, index, detail)

    def _demand_input(self, detail: int) -> None:
        if detail | self.input != self.input:
            self.input |= detail
            for step, index in self.flow.inputs:
                self._demand_effect(step, index, detail)

    def _demand_effect(self, step: Step, index: int, detail: int) -> None:
        known, effect = self._terms.get((step, index), 0), step.effects[index]
        if known | detail != known:
            self._terms[step, index] = known | detail
            self._demand_terms(step, index, (effect.term,), detail)
            if not known:
                self._demand_terms(step, index, effect.guards, EMPTY)

    def _demand_terms(self, step: Step, index: int, terms: Iterable[Term], detail: int) -> None:
        for term in terms:
            for name, wanted in state_needed(term, detail):
                if name != NETWORK:  # The key has all of that.
                    self._pending.append((step, index, "*" if name == INPUT else name, wanted))

    def _demand_register(self, step: Step, before: int, name: str, detail: int) -> None:
        """Follow a register back from a point on an arc to wherever it gets its value."""
        if name == HOLD_LIST:
            self._demand_held(ANY, detail)
            return
        effects = step.effects
        for index in range(before - 1, -1, -1):
            effect = effects[index]
            if effect.kind in ("set", "local") and name in (effect.name, ANY):
                self._demand_effect(step, index, detail)
                if effect.is_certain and name != ANY:
                    return
            elif effect.kind == "return":
                if name in (effect.name, ANY):
                    self.demand_result(step.callee, VALUE, detail)
                    if name != ANY:
                        return
                self.demand_result(step.callee, name, detail)
        if name != "*":
            self._demand_on_entry(step.source, name, detail)
        elif step.arc.kind == "VIR":
            self._demand_held(fold(step.arc.labels[0]), detail)
        elif step.arc.kind not in ("CAT", "WRD"):
            self._demand_input(detail)
        elif detail & SPANS:
            self._demand_input(SPANS | EMPTY)

    def _demand_on_entry(self, state: str, name: str, detail: int) -> None:
        if not _raised(self.registers[state], name, detail):
            return
        for step in self.flow.entering.get(state, ()):
            self._pending.append((step, len(step.effects), name, detail))
        for step in self.flow.calling.get(state, ()):
            for index, effect in enumerate(step.effects[: step.effects.end_of_call]):
                if effect.kind == "send" and name in (effect.name, ANY):
                    self._demand_effect(step, index, detail)


def _joined(one: Details, other: Details) -> Details:
    return other | {name: detail | other.get(name, 0) for name, detail in one.items()}


def _raised(details: Details, name: str, detail: int) -> bool:
    known = details.get(name, 0)
    details[name] = known | detail
    return known | detail != known


def demands_of(
    states: Mapping[str, StateDefinition], terms_of: Callable[[Arc], ArcTerms]
) -> Demands:
    with limits.deep_recursion():
        flow = Flow(Step(key, terms_of(arc)) for key in states for arc in states[key].plain_arcs())
        return Demands(flow).of_tests(flow.steps)


def _without_flags(table: Mapping[str, Details]) -> Iterator[tuple[str, Details]]:
    for key, details in table.items():
        yield key, {name: detail & _KEYED for name, detail in details.items()}
