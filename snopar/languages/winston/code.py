"""Lowering a rule's forms to Python: variables, SETQ and calls, beside everyday Lisp."""

from collections.abc import Callable, Mapping
from typing import Protocol

from snopar.languages.lisp.code import TermCode
from snopar.languages.lisp.lowering import Form, Lowering
from snopar.languages.lisp.table import Functions, built_in
from snopar.languages.lisp.terms import Apply, Constant, Function, Inliner, Let, Term, applications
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

    @property
    def emit(self) -> Callable[..., None]: ...

    def attach(self, child: Value, parent: Value) -> None: ...


class RuleCode(TermCode):
    """`network` gives the Python for a network. Code that is `traced` must emit every event."""

    def __init__(self, out: PythonWriter, network: Callable[[str], str], traced: bool) -> None:
        super().__init__(out, "m")
        self.network, self.traced = network, traced


def inline(template: str, events: bool = False) -> Inliner:
    """Quicker Python for a call. It is not used where it would lose `events`, or would look at
    THIS-NODE before an argument has changed that.
    """

    def inliner(code: RuleCode, term: Apply) -> str | None:
        sets = (each.function.changes == "variable" for each in applications(*term.parts))
        if (events and code.traced) or ("this_node" in template and any(sets)):
            return None
        return template.format(*code.values(term.parts))

    return inliner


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


def _assignment(code: RuleCode, term: Apply) -> str | None:
    attribute = _attribute_for(term.name)
    if code.traced and not attribute:
        return None
    target = f"m.{attribute}" if attribute else f"m.variables[{code.out.literal(fold(term.name))}]"
    return f"{target} = {code.value(term.parts[0])}"


def _call(code: RuleCode, term: Apply) -> str:
    return f"m.call({code.network(term.name)}, {', '.join(code.values(term.parts))})"


_SETQ = built_in(named=True, changes="variable", statement=_assignment)(SETQ)
# These are always written inline.
_VARIABLE = Function("a variable", NotImplemented, 0, 0, code=_variable)
_CALL = Function("a network", NotImplemented, 2, 2, code=_call)
_PARSE_WORD = Function(PARSE_WORD, NotImplemented, 2, 2, code=inline("m.parse_word({}, {})"))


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
