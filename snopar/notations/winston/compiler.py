"""Compiling Winston and Horn's networks: each state becomes a function with an `if` for a rule."""

from collections.abc import Mapping, Sequence

from snopar.engines.descent.calls import Body
from snopar.engines.descent.hot_states import StateWriter
from snopar.languages.lisp.form_code import Form, FormCode, is_true
from snopar.languages.lisp.values import Value, head_of, is_constant, written
from snopar.languages.python_writer import PythonWriter
from snopar.notations.winston.functions import attribute_for, functions_beside
from snopar.notations.winston.interpreter import Interpreter
from snopar.notations.winston.linking import NAMES
from snopar.notations.winston.rules import (
    ENDS,
    PARSE_WORD,
    NetworkDefinition,
    Rule,
    StateDefinition,
)
from snopar.text.source import Source
from snopar.text.structures import show
from snopar.text.words import fold


class Compiler(FormCode):
    context = "m"

    def __init__(self, networks: Mapping[str, NetworkDefinition], out: PythonWriter) -> None:
        super().__init__(out)
        self.networks, self.functions = networks, functions_beside(networks)

    def module(self, settings: Mapping[str, object]) -> str:
        out = self.out
        for key, network in self.networks.items():
            for state in network.states:
                self._function(network, state)
            entry = self._state(network, network.states[0].name)
            out.line()
            out.line()
            out.line(f"{self._network(key)} = grammar.network({network.name!r}, {entry})")
        return out.module(settings)

    def _function(self, network: NetworkDefinition, state: StateDefinition) -> None:
        out, name = self.out, self._state(network, state.name)
        with out.state(name, "m", state.name, state.place, len(state.rules)):
            for rule in state.rules:
                self._rule(network, rule)
            if not is_true(state.rules[-1].test):
                out.line(f"return {out.use('LOSE')}")

    def _network(self, key: str) -> str:
        return self.out.identifier("network_", self.networks[key].name, key)

    def _state(self, network: NetworkDefinition, name: str) -> str:
        if name.upper() in ENDS:
            return self.out.use("WIN" if name.upper() == "WIN" else "LOSE")
        return self.out.identifier("state_", f"{network.name}_{name}", (network.name, fold(name)))

    def _begin(self, rule: Rule) -> None:
        after = " ".join([" AFTER", *map(written, rule.actions)]) if rule.actions else ""
        self.out.comment(rule.place, f"({rule.text}{after})")

    def _rule(self, network: NetworkDefinition, rule: Rule) -> None:
        self._begin(rule)
        if is_true(rule.test):
            self._take(network, rule)
        else:
            with self.out.block(f"if {self.test(rule.test, bare=True)}"):
                self._take(network, rule)

    def _take(self, network: NetworkDefinition, rule: Rule) -> None:
        self.actions(rule.actions)
        self.out.line(f"return {self._state(network, rule.target)}")

    def symbol(self, name: str) -> str:
        attribute = attribute_for(name)
        return (
            f"m.{attribute}" if attribute else f"m.variables.get({fold(name)!r}, {self.value(())})"
        )

    def function(self, name: str, arguments: Form) -> str:
        # Working out a register's name could change THIS-NODE, which GETR must read afterwards.
        if name == "GETR" and is_constant(arguments[0]):
            return f"m.properties.get(m.this_node, {self.value(arguments[0])})"
        if name == "GETF":
            return f"m.properties.get({self.value(arguments[0])}, 'FEATURES')"
        if name == "GET":
            return f"m.properties.get({', '.join(map(self.value, arguments))})"
        return super().function(name, arguments)

    def other_form(self, form: Form) -> str:
        key = fold(head_of(form))
        if key in self.networks:
            return f"m.call({self._network(key)}, {self.value(form[1])}, {self.value(form[2])})"
        if key == fold(PARSE_WORD):
            return f"m.parse_word({self.value(form[1])}, {self.value(form[2])})"
        pairs = zip(form[1::2], form[2::2], strict=True)
        return self.in_turn([self.call("SETQ", repr(show(n)), self.value(v)) for n, v in pairs])

    def test(self, form: Value, bare: bool = False) -> str:
        if head_of(form) == "TESTF" and "TESTF" in self.functions:
            return f"m.properties.has_features({self.value(form[1])}, {self.value(form[2])})"
        return super().test(form, bare)

    def action(self, form: Value) -> None:
        head = "" if fold(head_of(form)) in self.networks else head_of(form)
        if head == "SETQ":
            self._assignments(form)
        elif head == "SETR" and "SETQ" not in show(form).upper():
            register, value = map(self.value, form[1:])
            self.out.line(f"m.properties.put(m.this_node, {register}, {value})")
        else:
            super().action(form)

    def _assignments(self, form: Value) -> None:
        for name, value in zip(map(show, form[1::2]), form[2::2], strict=True):
            attribute = attribute_for(name)
            target = f"m.{attribute}" if attribute else f"m.variables[{fold(name)!r}]"
            self.out.line(f"{target} = {self.value(value)}")


class StateCompiler(Compiler):
    """Compiles one state to run among an interpreter's others."""

    out: StateWriter

    def __init__(
        self,
        networks: Mapping[str, NetworkDefinition],
        interpreter: Interpreter,
        sources: Sequence[Source],
    ) -> None:
        super().__init__(networks, StateWriter(sources, NAMES))
        self.interpreter = interpreter

    def body(self, network: NetworkDefinition, state: StateDefinition) -> Body:
        self._function(network, state)
        return self.out.body()

    def _network(self, key: str) -> str:
        return self.out.bind(super()._network(key), self.interpreter.networks[key])

    def _state(self, network: NetworkDefinition, name: str) -> str:
        state = self.interpreter.states.get((fold(network.name), fold(name)))
        identifier = super()._state(network, name)
        return self.out.bind(identifier, state) if state else identifier

    def _begin(self, rule: Rule) -> None:
        self.out.note_place(rule.place)
