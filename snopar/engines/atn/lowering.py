"""Lowering the forms that only an ATN has: symbols, BUILDQ, EVAL and the network forms."""

from collections.abc import Iterable, Iterator

from snopar.engines.atn.arcs import StateDefinition, lists_in
from snopar.engines.atn.configuration import Aborted, Config
from snopar.engines.atn.functions import (
    FUNCTIONS,
    QUOTING,
    SETTERS,
    STAR,
    STORES,
    TYPED_WORD,
    overlaps,
)
from snopar.engines.atn.network_forms import BASE_NODE, BIND, FREE, NETWORK_FORMS, PATTERN, VARIABLE
from snopar.languages.lisp import functions
from snopar.languages.lisp.closures import closure_of
from snopar.languages.lisp.functions import CONTROL
from snopar.languages.lisp.lowering import Form, Lowering, fault
from snopar.languages.lisp.table import built_in
from snopar.languages.lisp.terms import Apply, Constant, Term
from snopar.languages.lisp.values import DOT, NIL, Literal, Value, head_of, key, unquoted
from snopar.semantics.network import Node
from snopar.semantics.retrieval import Free
from snopar.text.diagnostics import Fault
from snopar.text.words import fold

_SPECIAL = ("BUILDQ", "EVAL", "^", *QUOTING)
_SET_REGISTERS = frozenset(SETTERS) - {"HOLD"}
_DEEPEST_EVAL = 200
_GETR, _LIST, _NCONC = FUNCTIONS["GETR"], FUNCTIONS["LIST"], FUNCTIONS["NCONC"]


def sets_lex(states: Iterable[StateDefinition]) -> bool:
    """Whether LEX is one of a grammar's own registers, and so not the word as typed."""
    arcs = [arc for state in states for arc in state.plain_arcs() if "lex" in arc.text.lower()]
    forms = lists_in(form for arc in arcs for form in arc.forms)
    names = [unquoted(form[1]) for form in forms if form[1:] and head_of(form) in _SET_REGISTERS]
    return "lex" in map(key, [*names, *(arc.register for arc in arcs)])


def is_form(value: Value) -> bool:
    head = head_of(value)
    return head in FUNCTIONS or head in NETWORK_FORMS or head in CONTROL or head in _SPECIAL


class AtnLowering(Lowering):
    def __init__(self, sets_lex: bool, tracking: bool = False) -> None:
        super().__init__(FUNCTIONS, tracking)
        self.sets_lex = sets_lex

    def _list(self, form: Form) -> Term:
        term = super()._list(form)
        if type(term) is not Apply or not term.function.named:
            return term
        if term.function is _GETR:
            return self._register(term.name)
        if term.function.changes in STORES and len(term.parts) != 1:
            # Several forms give a list of their values, and none gives the register's own.
            value = Apply(_LIST, term.parts) if term.parts else self._register(term.name)
            return term._replace(parts=(value,))
        return term

    def _register(self, name: str) -> Term:
        name = fold(name)
        if name == "lex" and not self.sets_lex:
            return Apply(TYPED_WORD)
        return Apply(STAR) if name == "*" else Apply(_GETR, (), name)

    def symbol(self, name: str) -> Term:
        if isinstance(name, Node | Free):
            return Constant(name)
        match _mark_of(name):
            case "*":
                return Apply(VARIABLE, (), name[1:])
            case "#":
                return Apply(BASE_NODE, (), name[1:])
            case "%":
                return Apply(FREE, (), name)
            case ":":
                return Constant(name)
        return self._register(name)

    def other_form(self, form: Form) -> Term:
        # An explanation gives the value of one of these as a whole, and not its parts.
        tracking, self.tracking = self.tracking, False
        term = self._special(head_of(form), form[1:]) or super().other_form(form)
        self.tracking = tracking
        return term

    def _special(self, head: str, parts: Form) -> Term | None:
        if head == "BUILDQ" and parts:
            # Each # is a slot too, unless the + marks alone use up the forms.
            slots = "+" if _pluses(parts[0]) >= len(parts) - 1 else "+#"
            return self.template(parts[0], slots, iter(self.terms(parts[1:])))
        if head in QUOTING:
            return self.term((QUOTING[head], *parts[:1], *[("QUOTE", each) for each in parts[1:]]))
        if head in ("^", "EVAL") and len(parts) == 1:
            return self.term(parts[0]) if head == "^" else Apply(EVAL, self.terms(parts))
        return Apply(NETWORK_FORMS[head], self._arcs(parts)) if head in NETWORK_FORMS else None

    def template(self, pattern: Value, slots: str, values: Iterator[Term]) -> Term:
        """The pattern of a BUILDQ, as the calls of LIST and NCONC that fill it in."""
        if _is_mark(pattern, slots):
            return next(values, Constant(NIL))
        if isinstance(pattern, str) or not pattern:
            return Apply(STAR) if _is_mark(pattern, "*") else Constant(pattern)
        if _is_mark(pattern[0], "@"):
            lists = ["." if item is DOT else item for item in pattern[1:]]
            return Apply(_NCONC, tuple([self.template(each, slots, values) for each in lists]))
        items = tuple([self.template(item, slots, values) for item in pattern])
        if len(pattern) > 2 and pattern[-2] is DOT:
            return Apply(FUNCTIONS["LISP-APPEND"], (Apply(_LIST, items[:-2]), items[-1]))
        return Apply(_LIST, items)

    def _arcs(self, parts: Form) -> tuple[Term, ...]:
        """The arguments of a network form, as pairs of a relation and where it ends."""
        arcs: list[tuple[str, Term]] = []
        for name, value in zip(map(unquoted, parts[::2]), parts[1::2], strict=False):
            if not isinstance(name, str):
                advice = "Write RELATION VALUE in turn."
                return (fault("A list stands where a relation belongs.", advice),)
            if name != "=":
                arcs.append((str(name), self._end(value)))
            elif arcs and isinstance(value, str):
                arcs[-1] = (arcs[-1][0], Apply(BIND, (arcs[-1][1],), value))
        return tuple([Apply(_LIST, (Constant(name), end)) for name, end in arcs])

    def _end(self, value: Value) -> Term:
        """Here a bare symbol is a word, not a register."""
        if isinstance(value, str):
            return self.term(value) if value == "*" or _mark_of(value) else Constant(value)
        if head_of(value) == "TBUILD":
            return Apply(PATTERN, self._arcs(value[1:]))
        return self.term(value) if is_form(value) else Constant(value)


def _mark_of(symbol: str) -> str:
    """The first character, if it gives a symbol a special meaning."""
    return symbol[0] if len(symbol) > 1 and symbol[0] in "*%#:" else ""


def _is_mark(item: Value, marks: str) -> bool:
    return isinstance(item, str) and len(item) == 1 and item in marks and type(item) is not Literal


def _pluses(pattern: Value) -> int:
    return _is_mark(pattern, "+") if isinstance(pattern, str) else sum(map(_pluses, pattern))


@built_in(changes="anything")
def EVAL(c: Config, form: Value) -> Value:
    """A form made while parsing may be of any size, or may evaluate itself."""
    for each in lists_in([form]):
        c.step(2 + len(each))
    if c.run.eval_depth >= _DEEPEST_EVAL:
        message = f"Forms under EVAL are nested past the limit of {_DEEPEST_EVAL}."
        raise Fault(message, "Look for a form that evaluates itself.")
    c.run.eval_depth += 1
    try:
        return closure_of(AtnLowering(c.run.sets_lex).term(form))(c, {})
    finally:
        c.run.eval_depth -= 1


# Everything that generated code may refer to. Compiled modules import it, so a name must stay.
NAMES = functions.NAMES | {"Aborted": Aborted, "Free": Free, "overlaps": overlaps}
NAMES |= {f.run.__name__: f.run for f in (FUNCTIONS | NETWORK_FORMS).values() if not f.macro}
NAMES |= {each.run.__name__: each.run for each in (EVAL, BASE_NODE, BIND, PATTERN, VARIABLE)}
