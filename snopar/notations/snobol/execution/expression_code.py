"""Turning SNOBOL expressions into Python: steps that may fail, and then a value."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from snopar.languages.python_writer import PythonWriter
from snopar.notations.snobol.execution.interpreter import stack_argument
from snopar.notations.snobol.program import Program
from snopar.notations.snobol.syntax.tree import (
    Call,
    Expression,
    Lookup,
    Operation,
    Statement,
    Text,
    Variable,
    operands,
)
from snopar.text.words import fold

_ATTRIBUTES = {"q": "m.q", "word": "m.word", "str": "m.text"}


class Step(NamedTuple):
    """A test, which ends the statement if it is false, or something to do."""

    code: str
    is_test: bool = False
    target: str = ""  # What the value of `code` is assigned to.


class Code(NamedTuple):
    python: str
    is_text: bool = True  # It cannot be a pattern.
    settled: bool = False  # No later step can change it.
    constant: bool = False  # It is the same in every parse.


_NULL = Code("''", settled=True, constant=True)


def all_true(steps: Sequence[Step]) -> str:
    """Steps as one expression. A list round something to do makes it true."""
    return " and ".join(
        step.code if step.is_test else f"[{step.target + ' := ' if step.target else ''}{step.code}]"
        for step in steps
    )


class Steps:
    """The steps of one statement or goto, in the order that the interpreter takes them."""

    def __init__(self, program: Program, out: PythonWriter, network: Callable[[str], str]) -> None:
        self.program, self.out, self._network = program, out, network
        self.steps: list[Step] = []
        self._temporaries = 0

    def of_statement(self, statement: Statement) -> list[Step]:
        subject, pattern, replacement = statement.subject, statement.pattern, statement.replacement
        if subject and pattern:
            values = self._values((subject, pattern))
            match = f"m.match({values[0].python}, {values[1].python})"
            if values != [_NULL, _NULL]:
                self.steps.append(Step(f"(around := {match})" if replacement else match, True))
        elif subject and not replacement:
            self._discard(self.value(subject))
        if subject and replacement:
            self._assign(subject, replacement, spliced=pattern is not None)
        return self.steps

    def _assign(self, target: Expression, replacement: Expression, spliced: bool) -> None:
        assign = "" if isinstance(target, Variable) else self._kept(self._assigner(target)).python
        value = self.value(replacement)
        if spliced:
            value = Code(f"m.join(around[0], {value.python}, around[1])", value.is_text)
        if not isinstance(target, Variable):
            self.steps.append(Step(f"{assign}({value.python})"))
        elif (key := fold(target.name)) == "q":
            self.steps.append(Step(_text(value), target="m.q"))
        elif key in (*_ATTRIBUTES, "output"):
            self.steps.append(Step(f"m.put({key!r}, {value.python})"))
        else:
            table = "lists" if key in self.program.levels else "variables"
            self.steps.append(Step(value.python, target=f"m.{table}[{key!r}]"))

    def _assigner(self, target: Expression) -> Code:
        is_plain = isinstance(target, Variable)
        name = repr(target[0]) if is_plain else _text(self.value(operands(target)[0]))
        table = target.table if isinstance(target, Lookup) else ""
        return Code(f"{self.out.use('assigner')}(m, {table!r}, {name})")

    def value(self, expression: Expression) -> Code:
        match expression:
            case Text(text):
                return Code(repr(text), settled=True, constant=True)
            case Variable(name):
                if (key := fold(name)) in _ATTRIBUTES:
                    return Code(_ATTRIBUTES[key])
                own = key in self.program.levels
                return Code(f"m.lists[{key!r}]" if own else f"m.variables.get({key!r}, '')", False)
            case Lookup(table, subscript):
                function = self.out.use("TESTR" if table == "R" else "entry_of")
                return Code(f"{function}(m, {_text(self.value(subscript))})")
            case Call():
                return self._call(expression)
            case Operation():
                return self._operation(expression)

    def _values(self, expressions: Sequence[Expression]) -> list[Code]:
        """Values from left to right, each kept aside if a later one has steps of its own."""
        found = [(self.value(each), len(self.steps)) for each in expressions]
        end = len(self.steps)
        kept = [self._kept(code, at) if at < end else code for code, at in reversed(found)]
        return kept[::-1]

    def _kept(self, code: Code, at: int | None = None) -> Code:
        if code.settled:
            return code
        name = self._temporary()
        self.steps.insert(len(self.steps) if at is None else at, Step(code.python, target=name))
        return Code(name, code.is_text, settled=True)

    def _temporary(self) -> str:
        self._temporaries += 1
        return "found" if self._temporaries == 1 else f"found{self._temporaries}"

    def _unless_none(self, python: str, is_text: bool) -> Code:
        name = self._temporary()
        self.steps.append(Step(f"({name} := {python}) is not None", True))
        return Code(name, is_text, settled=True)

    def _discard(self, code: Code) -> None:
        if not code.settled:
            self.steps.append(Step(code.python))

    def _call(self, call: Call) -> Code:
        values, function = self._values(call.arguments), self.program.function(call)
        if function is None:
            network = self._network(self.program.network_name(call.name))
            given = f", [{', '.join(each.python for each in values)}]" if values else ""
            return self._unless_none(f"m.call({network}{given})", False)
        if stack := stack_argument(call):
            values = [Code(f"{self.out.use('named')}(m, {stack!r})")]
        texts = [each.python if function.takes_a_pattern else _text(each) for each in values]
        python = f"{self.out.use(function.name)}({', '.join(['m', *texts])})"
        if function.name in ("DIFFER", "IDENT") and len(values) == 1:
            python = "not " * (function.name == "IDENT") + _text(values[0])
        if function.name == "POS" and values == [self.value(Text("0", 0, 0))]:
            return Code(self.out.use("AT_THE_START"), False, True, True)
        if function.returns == "partial":
            return self._unless_none(python, True)
        if function.returns in ("value", "pattern"):
            return Code(python, function.returns == "value")
        self.steps.append(Step(python, function.returns == "test"))
        return _NULL

    def _operation(self, operation: Operation) -> Code:
        operator, parts = operation.operator, operation.operands
        if operator in ".$" and len(parts) == 2:
            pattern = self.value(parts[0])
            pattern = pattern if isinstance(parts[1], Variable) else self._kept(pattern)
            arguments = f"{pattern.python}, {self._assigner(parts[1]).python}, {operator == '$'}"
            return Code(f"{self.out.use('capture')}({arguments})", False)
        if operator == "~":
            outer, self.steps = self.steps, []
            self._discard(self.value(parts[0]))
            self.steps = [*outer, Step(f"not ({all_true(self.steps) or True})", True)]
            return _NULL
        values = self._values(parts)
        listed = ", ".join(each.python for each in values)
        match operator:
            case " " if set(values) == {_NULL}:
                return _NULL
            case " " | "|" if _is_constant_pattern(operator, values):
                function = self.out.use("either" if operator == "|" else "sequence")
                return Code(
                    self.out.constant("pattern", f"{function}({listed})"), False, True, True
                )
            case " ":
                return Code(f"m.join({listed})", all(each.is_text for each in values))
            case "|":
                return Code(f"{self.out.use('either')}({listed})", False)
            case "?":
                self._discard(values[0])
                return _NULL
            case "$":
                return Code(f"m.get({self.out.use('fold')}({_text(values[0])}))", False)
        left = values[0].python if len(values) == 2 else "'0'"
        return Code(f"m.calculate({left}, {operator!r}, {values[-1].python})")


def _is_constant_pattern(operator: str, values: Sequence[Code]) -> bool:
    is_pattern = operator == "|" or not all(each.is_text for each in values)
    return is_pattern and all(each.constant for each in values)


def _text(code: Code) -> str:
    return code.python if code.is_text else f"m.string({code.python})"
