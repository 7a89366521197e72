"""Compiling Winston and Horn's networks: each state becomes a function with an `if` for a rule."""

from collections.abc import Callable, Mapping
from functools import partial

from snopar.engines.descent.backjumping import SenseSearch, Tracker
from snopar.engines.descent.calls import Body, State
from snopar.engines.descent.senses import Machines
from snopar.languages.lisp.functions import NAMES as LISP_NAMES
from snopar.languages.lisp.terms import is_true
from snopar.languages.lisp.values import written
from snopar.languages.python_writer import MemoryWriter, PythonWriter
from snopar.languages.winston.code import SETQ, RuleCode, RuleLowering
from snopar.languages.winston.functions import FUNCTIONS
from snopar.languages.winston.rules import (
    ENDS,
    PARSE_WORD,
    NetworkDefinition,
    Rule,
    StateDefinition,
)
from snopar.notations.winston.machine import LOSE, SUPPLIED, WIN, Machine, Network
from snopar.parsing.job import Job
from snopar.text.words import fold

# What the generated code may name.
NAMES: dict[str, object] = {
    **LISP_NAMES,
    **{name: function.run for name, function in FUNCTIONS.items()},
    **{function.run.__name__: function.run for function in FUNCTIONS.values()},
    "LOSE": LOSE,
    "WIN": WIN,
    "SETQ": SETQ,
}
Definitions = Mapping[str, NetworkDefinition]


class Compiler:
    """Writes a module."""

    def __init__(self, lowering: RuleLowering, out: PythonWriter) -> None:
        self.lowering, self.out, self.code = lowering, out, RuleCode(out, self._network)

    def module(self, settings: Mapping[str, object]) -> str:
        out = self.out
        for key, network in self.lowering.networks.items():
            for state in network.states:
                name = self._state(network, state.name)
                with out.state(name, "m", state.name, state.place, len(state.rules)):
                    self._rules(network, state)
            entry = self._state(network, network.states[0].name)
            out.line()
            out.line()
            out.line(f"{self._network(key)} = grammar.network({network.name!r}, {entry})")
        return out.module(settings)

    def _network(self, key: str) -> str:
        return self.out.identifier("network_", self.lowering.networks[key].name, key)

    def _state(self, network: NetworkDefinition, name: str) -> str:
        return self.out.identifier("state_", f"{network.name}_{name}", (network.name, fold(name)))

    def _begin(self, rule: Rule) -> None:
        after = " ".join([" AFTER", *map(written, rule.actions)]) if rule.actions else ""
        self.out.comment(rule.place, f"({rule.text}{after})")

    def _rules(self, network: NetworkDefinition, state: StateDefinition) -> None:
        for rule in state.rules:
            self._begin(rule)
            if is_true(test := self.lowering.term(rule.test)):
                self._take(network, rule)
                return
            with self.out.block(f"if {self.code.test(test, bare=True)}"):
                self._take(network, rule)
        self.out.line(f"return {self.out.use('LOSE')}")

    def _take(self, network: NetworkDefinition, rule: Rule) -> None:
        self.code.actions(self.lowering.terms(rule.actions))
        end = rule.target.upper()
        target = self.out.use(end) if end in ENDS else self._state(network, rule.target)
        self.out.line(f"return {target}")


class _InMemory(Compiler):
    """Compiles one function, to run among the states and networks of a `Linker`."""

    out: MemoryWriter

    def __init__(self, linker: "Linker") -> None:
        super().__init__(linker.lowering, MemoryWriter(NAMES))
        self.linker = linker

    def state(self, network: NetworkDefinition, state: StateDefinition) -> Body:
        with self.out.block("def run(m)"):
            self._rules(network, state)
        return self.out.function()

    def _network(self, key: str) -> str:
        return self.out.bind(self.linker.networks[key])

    def _state(self, network: NetworkDefinition, name: str) -> str:
        return self.out.bind(self.linker.states[network.name, fold(name)])

    def _begin(self, rule: Rule) -> None:
        self.out.line(f"m.place = {self.out.bind(rule.place)}")


class Linker:
    """Makes a grammar's networks. Each state is compiled, or `traced`, when it is first entered."""

    def __init__(
        self,
        definitions: Definitions,
        traced: "Callable[[Linker, NetworkDefinition, StateDefinition], Body] | None" = None,
    ) -> None:
        self.definitions = definitions
        self.lowering = RuleLowering(FUNCTIONS, definitions)
        self.states: dict[tuple[str, str], State] = {}  # By the network and the folded state.
        self.networks = {fold(PARSE_WORD): SUPPLIED}
        for key, network in definitions.items():
            for each in network.states:
                state = State(each.name, LOSE.body, each.place, len(each.rules))
                state.compile_on_entry(partial(traced or Linker._plain, self, network, each))
                self.states[network.name, fold(each.name)] = state
            entry = self.states[network.name, fold(network.states[0].name)]
            self.networks[key] = Network(network.name, entry)

    def _plain(self, network: NetworkDefinition, state: StateDefinition) -> Body:
        return _InMemory(self).state(network, state)


def machines(linked: Callable[[Job], Mapping[str, Network]]) -> Machines:
    """The machines that run the networks which `linked` gives for a job."""

    def tracking(job: Job, search: SenseSearch) -> Tracker:
        from snopar.notations.winston.tracking import TrackingMachine

        return TrackingMachine(job, linked(job), search)

    return Machines(lambda job: Machine(job, linked(job)), tracking)
