"""Working out what the tests of a grammar can see.

Each test wants some detail of the registers that it reads. That want is passed backwards, along
the arcs and through calls, lifts and the hold list, to the forms that gave them their values.
What no want reaches only builds structure. docs/search.md has the whole story.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition
from snopar.engines.atn.details import HOLD_LIST, registers_wanted
from snopar.engines.atn.effects import Effects
from snopar.engines.atn.keys import ANY, EMPTY, VALUE, WHOLE, WORD, Details, Visible
from snopar.languages.lisp.values import Value
from snopar.text import limits
from snopar.text.words import fold


class Step:
    """An arc, with the folded names of the states that it joins."""

    __slots__ = ("arc", "callee", "effects", "source", "target")

    def __init__(self, source: str, arc: Arc) -> None:
        self.source, self.arc, self.effects = source, arc, Effects(arc)
        self.target = "" if arc.kind == "POP" else fold(arc.target)
        self.callee = fold(arc.labels[0]) if arc.kind in CALLS else ""


class Flow:
    """The arcs of a grammar, indexed for going backwards."""

    def __init__(self, states: Mapping[str, StateDefinition]) -> None:
        self.leaving = {
            key: [Step(key, arc) for arc in state.plain_arcs()] for key, state in states.items()
        }
        self.steps = [step for steps in self.leaving.values() for step in steps]
        self.entering: dict[str, list[Step]] = defaultdict(list)
        self.calling: dict[str, list[Step]] = defaultdict(list)
        for step in self.steps:
            self.entering[step.target].append(step)
            if step.callee:
                self.calling[step.callee].append(step)
        self.networks = {name: self.reached(name) for name in self.calling}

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


class Wants:
    """Everything that follows from the wants given so far."""

    def __init__(self, flow: Flow) -> None:
        self.flow = flow
        self.registers: dict[str, Details] = defaultdict(dict)  # On entering each state.
        self.results: dict[str, Details] = defaultdict(dict)  # Of each network.
        self.hold: Details = {}
        self.input = 0
        self._forms: dict[tuple[Step, int], int] = {}
        self._pending: list[tuple[Step, int, str, int]] = []

    def of_tests(self, steps: Iterable[Step]) -> "Wants":
        """Add the wants of whatever decides if these arcs can be taken."""
        self._want_input(WORD)
        for step in steps:
            for index, effect in enumerate(step.effects):
                if effect.kind in ("test", "input"):
                    self._want_effect(step, index, EMPTY)
                elif effect.kind in ("strict", "scan", "eval"):
                    self._want_effect(step, index, WHOLE)
                elif effect.kind == "checked":
                    self._want_effect(step, index, WORD)
                elif effect.kind == "hold":
                    self._want_forms(step, index, effect.guards, EMPTY)
                if effect.kind == "eval":
                    self._pending += [(step, index, name, WHOLE) for name in (ANY, "*", HOLD_LIST)]
        return self.settled()

    def settled(self) -> "Wants":
        while self._pending:
            self._want_register(*self._pending.pop())
        return self

    @cached_property
    def visible(self) -> Visible:
        hold = {category: detail & WHOLE for category, detail in self.hold.items()}
        registers, results = _without_flags(self.registers), _without_flags(self.results)
        return Visible(dict(registers), dict(results), hold, self.input & WHOLE)

    def want_result(self, network: str, name: str, detail: int) -> None:
        if _raised(self.results[network], name, detail):
            for key, places in self.flow.results[network].items():
                if name == key or (name == ANY and key != VALUE):
                    for step, index in places:
                        self._want_effect(step, index, detail)

    def _want_held(self, category: str, detail: int) -> None:
        if _raised(self.hold, category, detail):
            for step, index in self.flow.holds:
                if category in (ANY, step.effects[index].name):
                    self._want_effect(step, index, detail)

    def _want_input(self, detail: int) -> None:
        if detail | self.input != self.input:
            self.input |= detail
            for step, index in self.flow.inputs:
                self._want_effect(step, index, detail)

    def _want_effect(self, step: Step, index: int, detail: int) -> None:
        known, effect = self._forms.get((step, index), 0), step.effects[index]
        if known | detail != known:
            self._forms[step, index] = known | detail
            self._want_forms(step, index, (effect.form,), detail)
            if not known:
                self._want_forms(step, index, effect.guards, EMPTY)

    def _want_forms(self, step: Step, index: int, forms: Iterable[Value], detail: int) -> None:
        for form in forms:
            for name, wanted in registers_wanted(form, detail):
                self._pending.append((step, index, name, wanted))
                if name == "lex":
                    self._pending.append((step, index, "*", wanted))

    def _want_register(self, step: Step, before: int, name: str, detail: int) -> None:
        """Follow a register back from a point on an arc to wherever it gets its value."""
        if name == HOLD_LIST:
            self._want_held(ANY, detail)
            return
        effects = step.effects
        for index in range(before - 1, -1, -1):
            effect = effects[index]
            if effect.kind == "set" and name in (effect.name, ANY):
                self._want_effect(step, index, detail)
                if effect.is_certain and name != ANY:
                    return
            elif effect.kind == "return":
                if name in (effect.name, ANY):
                    self.want_result(step.callee, VALUE, detail)
                    if name != ANY:
                        return
                self.want_result(step.callee, name, detail)
        if name != "*":
            self._want_on_entry(step.source, name, detail)
        elif step.arc.kind == "VIR":
            self._want_held(fold(step.arc.labels[0]), detail)
        elif step.arc.kind not in ("CAT", "WRD"):
            self._want_input(detail)

    def _want_on_entry(self, state: str, name: str, detail: int) -> None:
        if not _raised(self.registers[state], name, detail):
            return
        for step in self.flow.entering.get(state, ()):
            self._pending.append((step, len(step.effects), name, detail))
        for step in self.flow.calling.get(state, ()):
            for index, effect in enumerate(step.effects[: step.effects.end_of_call]):
                if effect.kind == "send" and name in (effect.name, ANY):
                    self._want_effect(step, index, detail)


def _raised(details: Details, name: str, detail: int) -> bool:
    known = details.get(name, 0)
    details[name] = known | detail
    return known | detail != known


def wants_of(states: Mapping[str, StateDefinition]) -> Wants:
    with limits.deep_recursion():
        flow = Flow(states)
        return Wants(flow).of_tests(flow.steps)


def _without_flags(table: Mapping[str, Details]) -> Iterator[tuple[str, Details]]:
    for key, details in table.items():
        yield key, {name: detail & WHOLE for name, detail in details.items()}
