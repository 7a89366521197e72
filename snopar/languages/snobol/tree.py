"""The syntax tree of a SNOBOL4 statement. Each node knows its offsets in the source."""

from typing import Literal, NamedTuple

from snopar.text.diagnostics import Place
from snopar.text.source import Source

NAME = r"\w[\w.\u0300-\u036f]*"


class Text(NamedTuple):
    """A string, a number, or `.NAME`. The offsets leave out quotes and the dot."""

    value: str
    start: int
    end: int


class Variable(NamedTuple):
    name: str
    start: int
    end: int


class Call(NamedTuple):
    name: str
    arguments: tuple["Expression", ...]
    start: int
    end: int


class Lookup(NamedTuple):
    """`R<'SUBJ'>` or `L<'BOY'>`."""

    table: str
    subscript: "Expression"
    start: int
    end: int


class Operation(NamedTuple):
    """A blank (concatenation), `|`, arithmetic, a capture, or one of `$ - ~ ?` on one operand."""

    operator: str
    operands: tuple["Expression", ...]
    start: int
    end: int


Expression = Text | Variable | Call | Lookup | Operation


class Goto(NamedTuple):
    """A `Text` target is a label; any other is worked out while parsing."""

    how: Literal["plain", "TO", "BACK"]
    target: Expression


class Statement(NamedTuple):
    source: Source
    place: Place
    start: int
    end: int
    label: str = ""
    text: str = ""  # As written, without the label and gotos.
    subject: Expression | None = None
    pattern: Expression | None = None
    replacement: Expression | None = None
    on_success: Goto | None = None
    on_failure: Goto | None = None
    damaged: bool = False  # It could not be read beyond its label.
    expressions: tuple[Expression, ...] = ()  # Each one and each part, in the order of evaluation.

    def written(self, start: int, end: int) -> str:
        """A stretch of the statement on one line."""
        return " ".join(
            self.source.plain[start:end].replace("\n+", " ").replace("\n.", " ").split()
        )

    @property
    def parts(self) -> list[Expression]:
        return [part for part in (self.subject, self.pattern, self.replacement) if part]

    @property
    def gotos(self) -> list[Goto]:
        return list(dict.fromkeys(goto for goto in (self.on_success, self.on_failure) if goto))

    def with_expressions(self) -> "Statement":
        wholes = (*self.parts, *(goto.target for goto in self.gotos))
        return self._replace(expressions=tuple(part for each in wholes for part in inside(each)))


def operands(expression: Expression) -> tuple[Expression, ...]:
    if isinstance(expression, Call):
        return expression.arguments
    if isinstance(expression, Lookup):
        return (expression.subscript,)
    return expression.operands if isinstance(expression, Operation) else ()


def inside(expression: Expression) -> list[Expression]:
    """An expression's parts and then itself, in the order of evaluation."""
    found, pending = [], [expression]
    while pending:
        found.append(pending.pop())
        pending += operands(found[-1])
    return found[::-1]


def literal(call: Call, position: int = 0) -> Text | None:
    """An argument of a call, if it is written out."""
    argument = call.arguments[position] if position < len(call.arguments) else None
    return argument if isinstance(argument, Text) else None


def is_negation(expression: Expression | None) -> bool:
    return isinstance(expression, Operation) and expression.operator == "~"


def is_assignable(expression: Expression) -> bool:
    if isinstance(expression, Operation):
        return expression.operator == "$" and len(expression.operands) == 1
    return isinstance(expression, Variable | Lookup)
