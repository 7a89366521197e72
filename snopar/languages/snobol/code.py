"""Lowering a SNOBOL4 statement to Python: a list of steps, any of which may fail.

This is the one definition of each operator and kind of statement. It has three forms. The `plain`
one is the fastest. The `traced` one also announces assignments and sends each condition through
the machine. The `tracking` one is traced, and also lets the machine see every value that is used.
"""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from snopar.languages.python_writer import PythonWriter
from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS, assigner, named
from snopar.languages.snobol.builtins.registry import Function
from snopar.languages.snobol.builtins.word_functions import entry_of
from snopar.languages.snobol.conditions import Test, condition_of
from snopar.languages.snobol.patterns import AT_THE_START, capture, either, sequence
from snopar.languages.snobol.program import Program
from snopar.languages.snobol.tree import (
    Call,
    Expression,
    Lookup,
    Operation,
    Statement,
    Text,
    Variable,
    literal,
    operands,
)
from snopar.text.words import fold

Form = Literal["plain", "traced", "tracking"]

# What the generated code may name.
NAMES: dict[str, object] = {
    **{each.name: each.run for each in FUNCTIONS.values()},
    **{each.__name__: each for each in (assigner, entry_of, named, capture, either, sequence)},
    "AT_THE_START": AT_THE_START,
    "fold": fold,
}
# Python refuses code that nests much more deeply than this.
DEEPEST = 20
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
    """The steps of one statement or goto, in order. `network` gives the Python for a network."""

    def __init__(
        self,
        program: Program,
        statement: Statement,
        out: PythonWriter,
        network: Callable[[str], str],
        form: Form = "plain",
    ) -> None:
        self.program, self.statement, self.out, self._network = program, statement, out, network
        self.is_plain, self.is_tracking = form == "plain", form == "tracking"
        self.steps: list[Step] = []
        self._temporaries = self._depth = 0

    def of_statement(self) -> list[Step]:
        statement = self.statement
        subject, pattern, replacement = statement.subject, statement.pattern, statement.replacement
        if subject and pattern:
            values, is_match = self._values((subject, pattern)), self.program.matches(statement)
            condition = self._condition(statement, (subject, pattern))
            opening = f"m.test_match({condition}, " if condition else "m.match("
            match = f"{opening}{values[0].python}, {values[1].python})"
            if is_match or replacement or values != [_NULL, _NULL]:
                self.steps.append(Step(f"(around := {match})" if replacement else match, True))
        elif subject and not replacement:
            self._discard(self.value(subject))
        if subject and replacement:
            self._assign(subject, replacement, spliced=pattern is not None)
        return self.steps

    def _condition(self, test: Test, parts: Sequence[Expression] = ()) -> str:
        found = not self.is_plain and condition_of(self.program, self.statement, test, parts)
        return self.out.literal(found) if found else ""

    def _assign(self, target: Expression, replacement: Expression, spliced: bool) -> None:
        assign = "" if isinstance(target, Variable) else self._kept(self._assigner(target)).python
        value = self.value(replacement)
        if spliced:
            value = Code(f"m.join(around[0], {value.python}, around[1])", value.is_text)
        if not isinstance(target, Variable):
            self.steps.append(Step(f"{assign}({value.python})"))
        elif (key := fold(target.name)) in ("word", "str", "output") or not self.is_plain:
            self.steps.append(Step(f"m.put({self.out.literal(key)}, {value.python})"))
        elif key == "q":
            self.steps.append(Step(_text(value), target="m.q"))
        else:
            table = "lists" if key in self.program.levels else "variables"
            self.steps.append(Step(value.python, target=f"m.{table}[{self.out.literal(key)}]"))

    def _assigner(self, target: Expression) -> Code:
        if isinstance(target, Variable):
            name = self.out.literal(target.name)
        else:
            name = _text(self.value(operands(target)[0]))
        table = target.table if isinstance(target, Lookup) else ""
        return Code(f"{self.out.use('assigner')}(m, {table!r}, {name})")

    def value(self, expression: Expression) -> Code:
        self._depth += 1
        code = self._value(expression)
        self._depth -= 1
        return self._kept(code) if self._depth % DEEPEST == DEEPEST - 1 else code

    def _value(self, expression: Expression) -> Code:
        match expression:
            case Text(text):
                return Code(self.out.literal(text), settled=True, constant=True) if text else _NULL
            case Variable(name):
                return self._variable(fold(name))
            case Lookup("R", subscript):
                return Code(self._applied(FUNCTIONS["testr"], [_text(self.value(subscript))]))
            case Lookup(_, subscript):
                return Code(f"{self.out.use('entry_of')}(m, {_text(self.value(subscript))})")
            case Call():
                return self._call(expression)
            case Operation():
                return self._operation(expression)

    def _variable(self, key: str) -> Code:
        if key in _ATTRIBUTES:
            return Code(_ATTRIBUTES[key])
        name = self.out.literal(key)
        if self.is_tracking:
            return Code(f"m.get({name})", False)
        own = key in self.program.levels
        return Code(f"m.lists[{name}]" if own else f"m.variables.get({name}, '')", False)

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
        if self.is_tracking and (function is None or function.reads_words):
            # A sense may be chosen here, and a nogood holds only for this point in the grammar.
            self.steps.append(
                Step(f"m.reach({self.out.literal((self.statement.place, call.start))})")
            )
        if function is None:
            network = self._network(self.program.network_name(call.name))
            given = f", [{', '.join(each.python for each in values)}]" if values else ""
            return self._unless_none(f"m.call({network}{given})", False)
        if stack := self.program.stack_argument(call):
            values = [Code(f"{self.out.use('named')}(m, {self.out.literal(stack)})")]
        if function.name == "POS" and (text := literal(call)) and text.value == "0":
            return Code(self.out.use("AT_THE_START"), False, True, True)
        is_condition = function.returns == "test" and not function.reads_words
        if is_condition and (condition := self._condition(call, call.arguments)):
            given = ", ".join([self.out.literal(function), *(each.python for each in values)])
            python = f"m.test({condition}, {given})"
        else:
            texts = [each.python if function.takes_a_pattern else _text(each) for each in values]
            python = self._applied(function, texts)
        if function.returns == "partial":
            return self._unless_none(python, True)
        if function.returns in ("value", "pattern"):
            return Code(python, function.returns == "value")
        self.steps.append(Step(python, function.returns == "test"))
        return _NULL

    def _applied(self, function: Function, arguments: Sequence[str]) -> str:
        if self.is_tracking:
            return f"m.apply({', '.join([self.out.literal(function), *arguments])})"
        if function.inline and len(arguments) == 1:
            return function.inline.format(*arguments)
        return f"{self.out.use(function.name)}({', '.join(['m', *arguments])})"

    def _observed(self, python: str) -> str:
        return f"m.observe({python})" if self.is_tracking else python

    def _negation(self, operation: Operation) -> Code:
        outer, self.steps = self.steps, []
        self._discard(self.value(operation.operands[0]))
        code = f"not ({all_true(self.steps) or True})"
        if self._depth > DEEPEST:
            code = f"{self.out.constant('test', f'lambda m: {code}')}(m)"
        if condition := self._condition(operation):
            code = f"m.decide({condition}, {code})"
        self.steps = [*outer, Step(code, True)]
        return _NULL

    def _operation(self, operation: Operation) -> Code:
        operator, parts = operation.operator, operation.operands
        if operator in ".$" and len(parts) == 2:
            pattern = self.value(parts[0])
            pattern = pattern if isinstance(parts[1], Variable) else self._kept(pattern)
            arguments = f"{self._observed(pattern.python)}, {self._assigner(parts[1]).python}"
            return Code(f"{self.out.use('capture')}({arguments}, {operator == '$'})", False)
        if operator == "~":
            return self._negation(operation)
        values = self._values(parts)
        listed = ", ".join(each.python for each in values)
        match operator:
            case " " if set(values) == {_NULL}:
                return _NULL
            case " " | "|" if _is_constant_pattern(operator, values):
                function = self.out.use("either" if operator == "|" else "sequence")
                name = self.out.constant("pattern", f"{function}({listed})")
                return Code(name, False, True, True)
            case " ":
                return Code(f"m.join({listed})", all(each.is_text for each in values))
            case "|":
                listed = ", ".join(self._observed(each.python) for each in values)
                return Code(f"{self.out.use('either')}({listed})", False)
            case "?":
                self._discard(values[0])
                return _NULL
            case "$":
                name = self._observed(_text(values[0]))
                return Code(f"m.get({self.out.use('fold')}({name}))", False)
        left = values[0].python if len(values) == 2 else "'0'"
        return Code(f"m.calculate({left}, {operator!r}, {values[-1].python})")


def _is_constant_pattern(operator: str, values: Sequence[Code]) -> bool:
    is_pattern = operator == "|" or not all(each.is_text for each in values)
    return is_pattern and all(each.constant for each in values)


def _text(code: Code) -> str:
    return code.python if code.is_text else f"m.string({code.python})"
