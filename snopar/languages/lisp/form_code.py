"""Turning forms into Python expressions and statements. It mirrors `evaluator`."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from snopar.languages.lisp.functions import Functions
from snopar.languages.lisp.macros import bindings_of, expanded, is_let
from snopar.languages.lisp.values import Literal, Value, as_list, head_of, is_constant, unquoted
from snopar.languages.python_writer import PythonWriter
from snopar.text.words import fold

Form = tuple[Value, ...]


def tuple_of(items: Sequence[str]) -> str:
    return f"({', '.join(items)}{',' * (len(items) == 1)})"


class FormCode(ABC):
    functions: Functions
    context: str  # The name of the first argument of every function.

    def __init__(self, out: PythonWriter) -> None:
        self.out = out
        self.bound: dict[str, str] = {}  # The Python name of each variable of a LET.

    @abstractmethod
    def symbol(self, name: str) -> str: ...

    @abstractmethod
    def other_form(self, form: Form) -> str: ...

    def constant(self, value: Value) -> str:
        if isinstance(value, Literal):
            return f"{self.out.use('Literal')}({str(value)!r})"
        if isinstance(value, str):
            return repr(value)
        return tuple_of([self.constant(item) for item in value]) if value else self.out.use("NIL")

    def call(self, function: str, *arguments: str) -> str:
        return f"{self.out.use(function)}({', '.join([self.context, *arguments])})"

    def value(self, form: Value) -> str:
        form = expanded(form, self.functions)
        if is_constant(form):
            is_t = isinstance(form, str) and not isinstance(form, Literal)
            return self.out.use("T") if is_t else self.constant(unquoted(form))
        if isinstance(form, str):
            return self.bound.get(fold(form)) or self.symbol(form)
        if is_let(form, self.functions):
            return self._let(form)
        match head_of(form), form[1:]:
            case "AND", tests:
                return f"({' and '.join(map(self.value, tests or ('T',)))})"
            case "OR", tests:
                return f"({' or '.join(map(self.value, (*tests, ())))})"
            case "IF", (test, then, *otherwise):
                return self._cond(((test, then), ("T", *(otherwise or [()]))))
            case "COND", clauses:
                return self._cond(clauses)
            case name, arguments if name in self.functions:
                return self.function(name, arguments)
        return self.other_form(form)

    def function(self, name: str, arguments: Form) -> str:
        function = self.functions[name]
        named = [self.constant(unquoted(each)) for each in arguments[: function.named]]
        values = map(self.value, arguments[function.named :])
        return self.call(function.run.__name__, *named, *values)

    def in_turn(self, expressions: Sequence[str]) -> str:
        return expressions[0] if len(expressions) == 1 else f"{tuple_of(expressions)}[-1]"

    def _let(self, form: Form) -> str:
        outer, names, steps = self.bound, {}, []
        for name, part in bindings_of(form[1]):
            names[fold(name)] = local = self.out.identifier("let_", name, object())
            steps.append(f"({local} := {self.value(part)})")
        self.bound = outer | names
        steps += map(self.value, form[2:] or [()])
        self.bound = outer
        return self.in_turn(steps)

    def _cond(self, clauses: Form) -> str:
        code = self.value(())
        for test, *body in map(as_list, reversed(clauses)):
            result = self.in_turn([self.value(each) for each in body]) if body else ""
            if not body:
                code = f"({self.value(test)} or {code})"
            else:
                code = result if is_true(test) else f"({result} if {self.test(test)} else {code})"
        return code

    def test(self, form: Value, bare: bool = False) -> str:
        """An expression that is true when the form is, whatever its value."""
        form = expanded(form, self.functions)
        head = head_of(form)
        name = self.functions[head].run.__name__ if head in self.functions else head
        if name in ("AND", "OR") and len(form) > 1:
            code = f" {name.lower()} ".join(map(self.test, form[1:]))
            return code if bare else f"({code})"
        if head in self.functions and name == "NOT":
            return f"not {self.test(form[1])}"
        if head in self.functions and name in ("EQUAL", "MEMBER") and is_constant(form[2]):
            wanted = unquoted(form[2])
            words = as_list(wanted) if name == "MEMBER" else (wanted,)
            # A longer list would count towards the limit on steps.
            if 0 < len(words) < 8 and all(isinstance(word, str) for word in words):
                keys = [repr(fold(str(word))) for word in words]
                among = f"== {keys[0]}" if len(keys) == 1 else f"in {tuple_of(keys)}"
                return f"{self.out.use('key')}({self.value(form[1])}) {among}"
        return self.value(form)

    def action(self, form: Value) -> None:
        """Write a form whose value is not wanted."""
        form = expanded(form, self.functions)
        if head_of(form) != "COND" and head_of(form) != "IF":
            self.out.line(self.value(form))
            return
        clauses = form[1:] if head_of(form) == "COND" else (form[1:3], ("T", *form[3:]))
        for index, (test, *body) in enumerate(map(as_list, clauses)):
            last = bool(index) and is_true(test)
            if body or not last:
                opening = "else" if last else f"{'elif' if index else 'if'} {self.test(test, True)}"
                with self.out.block(opening):
                    self.actions(body)
            if last:
                return

    def actions(self, forms: Sequence[Value]) -> None:
        for form in forms:
            self.action(form)


def is_true(form: Value) -> bool:
    return is_constant(form) and bool(unquoted(form))
