"""Lowering: turning a form as it was written into a term, with every macro expanded."""

from collections.abc import Iterable

from snopar.languages.lisp.functions import FAULT
from snopar.languages.lisp.macros import LET, bindings_of, expanded
from snopar.languages.lisp.table import Functions
from snopar.languages.lisp.terms import And, Apply, Constant, If, Let, Local, Noted, Or, Term
from snopar.languages.lisp.values import NIL, Literal, T, Value, head_of, unquoted
from snopar.text.diagnostics import Fault
from snopar.text.display import shorten
from snopar.text.structures import show
from snopar.text.words import fold

Form = tuple[Value, ...]


class Lowering:
    """A notation's subclass says what a bare symbol means, and adds its own special forms.

    With `tracking`, every part is `Noted`, so that a false test can be explained.
    """

    def __init__(self, functions: Functions, tracking: bool = False) -> None:
        self.functions, self.tracking = functions, tracking
        self._scope: dict[str, Local] = {}
        self._variables = 0

    def symbol(self, name: str) -> Term:
        raise NotImplementedError

    def other_form(self, form: Form) -> Term:
        """A form that is neither a control form nor in `functions`."""
        message = f"{shorten(show(form), 60)} cannot be evaluated."
        return fault(message, "Start the list with the name of a function.")

    def term(self, form: Value) -> Term:
        term = self._atom(form) if isinstance(form, str) else self._list(form)
        return Noted(form, (term,)) if self.tracking else term

    def terms(self, forms: Iterable[Value]) -> tuple[Term, ...]:
        return tuple([self.term(form) for form in forms])

    def in_turn(self, forms: Form) -> Term:
        return Let((), self.terms(forms)) if forms[1:] else self.term(forms[0] if forms else NIL)

    def _atom(self, atom: str) -> Term:
        if isinstance(atom, Literal):
            return Constant(atom)
        if self._scope and fold(atom) in self._scope:
            return self._scope[fold(atom)]
        return Constant(T) if atom in ("T", "t") else self.symbol(atom)

    def _list(self, form: Form) -> Term:
        if not form:
            return Constant(NIL)
        head, parts = head_of(form), form[1:]
        function = self.functions.get(head)
        if function is None:
            return self._control(head, parts) or self.other_form(form)
        is_usual = not function.macro and len(parts) <= function.most
        if not is_usual and (plain := expanded(form, self.functions)) is not form:
            return self._atom(plain) if isinstance(plain, str) else self._list(plain)
        name = unquoted(parts[0]) if function.named and parts else ""
        if not function.least <= len(parts) <= function.most or not isinstance(name, str):
            return fault(f"{head} was given the wrong arguments.", f"Write {function.usage}.")
        if function.run is LET:
            return self._let(parts[0], parts[1:])
        return Apply(function, self.terms(parts[function.named :]), name)

    def _control(self, head: str, parts: Form) -> Term | None:
        match head, parts:
            case "QUOTE", (quoted,):
                return Constant(quoted)
            case "AND", _:
                return And(self.terms(parts)) if parts else Constant(T)
            case "OR", _:
                return Or(self.terms(parts)) if parts else Constant(NIL)
            case "IF", (test, then, *_):
                return If((self.term(test), self.term(then), self.in_turn(parts[2:])))
            case "COND", _:
                return self._cond([each for each in parts if isinstance(each, tuple) and each])
        return None

    def _cond(self, clauses: list[Form]) -> Term:
        term: Term = Constant(NIL)
        for clause in reversed(clauses):
            test = self.term(clause[0])
            if not clause[1:]:
                term = Or((test, term))
            elif type(test) is Constant and test.value:
                term = self.in_turn(clause[1:])
            else:
                term = If((test, self.in_turn(clause[1:]), term))
        return term

    def _let(self, written: Value, body: Form) -> Term:
        try:
            bindings = bindings_of(written)
        except Fault as error:
            return fault(error.message, error.advice)
        values, outer = self.terms(form for _, form in bindings), self._scope
        variables = tuple([Local(self._variables + n) for n in range(len(bindings))])
        self._variables += len(variables)
        self._scope = outer | dict(zip([fold(n) for n, _ in bindings], variables, strict=True))
        term = Let(variables, (*values, self.in_turn(body)))
        self._scope = outer
        return term


def fault(message: str, advice: str) -> Term:
    """A malformed form is a fault only if it is reached. Only EVAL can meet one."""
    return Apply(FAULT, (Constant(message), Constant(advice)))
