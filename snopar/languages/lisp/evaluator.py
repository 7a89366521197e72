"""Working out the value of a form, and saying afterwards why a test was false."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from copy import copy
from typing import Generic, TypeVar

from snopar.languages.lisp.explanation import Seen, culprit, why_false
from snopar.languages.lisp.functions import Functions
from snopar.languages.lisp.macros import bindings_of, expanded, is_let
from snopar.languages.lisp.values import (
    NIL,
    Budget,
    Literal,
    T,
    Value,
    head_of,
    unquoted,
)
from snopar.text.diagnostics import Fault
from snopar.text.display import shorten
from snopar.text.structures import show
from snopar.text.words import fold

Context = TypeVar("Context", bound=Budget)
__all__ = ["Evaluator", "Seen", "culprit", "why_false"]


class Evaluator(ABC, Generic[Context]):
    functions: Functions
    bound: Mapping[str, Value] = {}  # The variables of the LETs round the form in hand.

    @abstractmethod
    def symbol(self, c: Context, name: str) -> Value:
        """The value of a bare symbol."""

    def other_form(self, c: Context, form: tuple[Value, ...], seen: Seen | None) -> Value:
        """A form that is neither a control form nor in `functions`."""
        text = shorten(show(form), 60)
        raise Fault(f"{text} cannot be evaluated.", "Start the list with the name of a function.")

    def evaluate(self, c: Context, form: Value, seen: Seen | None = None) -> Value:
        value = self._value(c, form, seen)
        if seen is not None:
            seen[id(form)] = value
        return value

    def _value(self, c: Context, form: Value, seen: Seen | None) -> Value:
        if isinstance(form, str):
            if isinstance(form, Literal):
                return form
            if self.bound and fold(form) in self.bound:
                return self.bound[fold(form)]
            return T if form.upper() == "T" else self.symbol(c, form)
        if not form:
            return NIL
        head = head_of(form)
        function = self.functions.get(head)
        if function and not function.macro and len(form) <= function.most + 1:
            return self._apply(c, head, form[1:], seen)  # The usual case, spared the tests below.
        match head, form[1:]:
            case "QUOTE", (quoted,):
                return quoted
            case "AND", tests:
                return self._and(c, tests, seen)
            case "OR", tests:
                return self._or(c, tests, seen)
            case "IF", (test, then, *otherwise):
                chosen = (then,) if self.evaluate(c, test, seen) else tuple(otherwise)
                return self.evaluate_in_turn(c, chosen, seen)
            case "COND", clauses:
                return self._cond(c, clauses, seen)
            case name, arguments if name in self.functions:
                if (plain := expanded(form, self.functions)) is not form:
                    return self._value(c, plain, seen)
                if is_let(form, self.functions):
                    return self._let(c, form, seen)
                return self._apply(c, name, arguments, seen)
        return self.other_form(c, form, seen)

    def _apply(self, c: Context, name: str, forms: tuple[Value, ...], seen: Seen | None) -> Value:
        function = self.functions[name]
        values = [unquoted(forms[0])] if function.named and forms else []
        if not function.least <= len(forms) <= function.most or tuple in map(type, values):
            raise Fault(f"{name} was given the wrong arguments.", f"Write {function.usage}.")
        for form in forms[len(values) :]:
            values.append(self.evaluate(c, form, seen))
        result: Value = function.run(c, *values)
        return result

    def _let(self, c: Context, form: tuple[Value, ...], seen: Seen | None) -> Value:
        values = {fold(name): self.evaluate(c, part, seen) for name, part in bindings_of(form[1])}
        inner = copy(self)
        inner.bound = {**self.bound, **values}
        return inner.evaluate_in_turn(c, form[2:], seen)

    def evaluate_in_turn(
        self, c: Context, forms: tuple[Value, ...], seen: Seen | None = None
    ) -> Value:
        value = NIL
        for form in forms:
            value = self.evaluate(c, form, seen)
        return value

    def _and(self, c: Context, tests: tuple[Value, ...], seen: Seen | None) -> Value:
        value = T
        for test in tests:
            if not (value := self.evaluate(c, test, seen)):
                break
        return value

    def _or(self, c: Context, tests: tuple[Value, ...], seen: Seen | None) -> Value:
        for test in tests:
            if value := self.evaluate(c, test, seen):
                return value
        return NIL

    def _cond(self, c: Context, clauses: tuple[Value, ...], seen: Seen | None) -> Value:
        for clause in clauses:
            if (
                isinstance(clause, tuple)
                and clause
                and (value := self.evaluate(c, clause[0], seen))
            ):
                return self.evaluate_in_turn(c, clause[1:], seen) if clause[1:] else value
        return NIL
