"""Lowering a rule's forms to Python: variables, SETQ and calls, beside everyday Lisp."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, Protocol

from snopar.languages.lisp.code import TermCode
from snopar.languages.lisp.lowering import Form, Lowering
from snopar.languages.lisp.table import Functions, built_in
from snopar.languages.lisp.terms import Apply, Constant, Inliner, Let, Term, applications
from snopar.languages.lisp.values import NIL, Budget, Value, head_of
from snopar.languages.python_writer import PythonWriter
from snopar.languages.winston.properties import Properties
from snopar.languages.winston.rules import PARSE_WORD, VARIABLES, NetworkDefinition
from snopar.parsing.events import Recorder, VariableSet
from snopar.text.structures import show
from snopar.text.words import fold


class Environment(Budget, Protocol):
    """What the functions need of the machine. The notation's six variables are its attributes."""

    this_node: Value
    properties: Properties
    variables: dict[str, Value]
    recorder: Recorder | None
    networks: Mapping[str, Any]

    @property
    def emit(self) -> Callable[..., None]: ...

    def call(self, network: Any, parent: Value, features: Value) -> Value: ...

    def parse_word(self, parent: Value, features: Value) -> Value: ...

    def attach(self, child: Value, parent: Value) -> None: ...


class RuleCode(TermCode):
    """`network` gives the Python for a network."""

    def __init__(self, out: PythonWriter, network: Callable[[str], str]) -> None:
        super().__init__(out, "m")
        self.network = network


def inline(template: str) -> Inliner:
    """Quicker Python for a call, unless an argument may change THIS-NODE before it is read."""

    def inliner(code: RuleCode, term: Apply) -> str | None:
        sets = (each.function.changes == "variable" for each in applications(*term.parts))
        if "this_node" in template and any(sets):
            return None
        return template.format(*code.values(term.parts))

    return inliner


@cache
def _attribute_for(variable: str) -> str:
    """The machine's attribute for one of the notation's six variables; nothing for any other."""
    return variable.lower().replace("-", "_") if variable.upper() in VARIABLES else ""


def SETQ(m: Environment, variable: str, value: Value) -> Value:
    if attribute := _attribute_for(variable):
        setattr(m, attribute, value)
    else:
        m.variables[fold(variable)] = value
        if m.recorder:
            shown = {name.upper(): each or "NIL" for name, each in m.variables.items()}
            m.emit(VariableSet, variable.upper(), shown)
    return value


def _variable(code: RuleCode, term: Apply) -> str:
    if attribute := _attribute_for(term.name):
        return f"m.{attribute}"
    return f"m.variables.get({code.out.literal(fold(term.name))}, {code.constant(NIL)})"


def _assignment(code: RuleCode, term: Apply) -> str:
    attribute = _attribute_for(term.name)
    target = f"m.{attribute}" if attribute else f"m.variables[{code.out.literal(fold(term.name))}]"
    return f"{target} = {code.value(term.parts[0])}"


def _call(code: RuleCode, term: Apply) -> str:
    return f"m.call({code.network(term.name)}, {', '.join(code.values(term.parts))})"


_SETQ = built_in(named=True, changes="variable", statement=_assignment)(SETQ)


@built_in(named=True, code=_variable)
def _VARIABLE(m: Environment, name: str) -> Value:
    attribute = _attribute_for(name)
    return getattr(m, attribute) if attribute else m.variables.get(fold(name), NIL)


@built_in(named=True, code=_call)
def _CALL(m: Environment, network: str, parent: Value, features: Value) -> Value:
    return m.call(m.networks[network], parent, features)


@built_in(code=inline("m.parse_word({}, {})"))
def _PARSE_WORD(m: Environment, parent: Value, features: Value) -> Value:
    return m.parse_word(parent, features)


class RuleLowering(Lowering):
    """`networks` are by their folded names, and hide the functions of those names."""

    def __init__(self, functions: Functions, networks: Mapping[str, NetworkDefinition]) -> None:
        own = {name: each for name, each in functions.items() if fold(name) not in networks}
        super().__init__(Functions(own))
        self.networks = networks

    def symbol(self, name: str) -> Term:
        return Apply(_VARIABLE, (), name)

    def other_form(self, form: Form) -> Term:
        # An explanation shows only the result of a call or assignment, so its parts are not noted.
        key, tracking, self.tracking = fold(head_of(form)), self.tracking, False
        term: Term
        if key in self.networks or key == fold(PARSE_WORD):
            term = Apply(_CALL if key in self.networks else _PARSE_WORD, self.terms(form[1:3]), key)
        else:
            pairs = zip(form[1::2], self.terms(form[2::2]), strict=True)
            steps = tuple(Apply(_SETQ, (value,), show(name)) for name, value in pairs)
            term = Let((), steps) if steps[1:] else steps[0] if steps else Constant(NIL)
        self.tracking = tracking
        return term
