"""Errors for SNOBOL4's own names and numbers, which would otherwise be read as null variables."""

import re
from collections.abc import Iterator

from snopar.languages.snobol.program import Program
from snopar.languages.snobol.tree import Call, Expression, Statement, Text, Variable
from snopar.notations.snobol.syntax import refusals
from snopar.text.diagnostics import Diagnostic, Severity
from snopar.text.words import fold

_DEVICES = ("input", "terminal", "punch")
_REAL = re.compile(r"(?i)[0-9]+(?:\.[0-9]*(?:[ED][0-9]*)?|[ED][0-9]+)")


def unsupported(program: Program) -> Iterator[Diagnostic]:
    names = [each.subject for each in program.statements if each.replacement and not each.pattern]
    written = {id(each) for each in names}
    read = {
        fold(part.name)
        for statement in program.statements
        for part in statement.expressions
        if isinstance(part, Variable) and id(part) not in written
    }
    for statement in program.statements:
        for part in statement.expressions:
            if real := _real_number(program, statement, part):
                message = f"SNOPAR has only whole numbers, and {real} is a real number."
                advice = f"Use a whole number, or put it in quotes as text: '{real}'."
                span = part.end - len(real), part.end
                yield statement.source.problem(*span, "unsupported", message, advice)
            elif isinstance(part, Variable) and fold(part.name) in _DEVICES:
                yield from _device(program, statement, part, fold(part.name) in read)


def _device(
    program: Program, statement: Statement, variable: Variable, is_read: bool
) -> Iterator[Diagnostic]:
    """A grammar that both sets and reads such a name is using it as a variable of its own."""
    is_set = fold(variable.name) in program.assigned
    if not (is_set and is_read):
        message = refusals.refusal(f"variable {variable.name.upper()}")
        severity: Severity = "warning" if is_set else "error"
        yield statement.source.problem(
            *variable[1:], "unsupported", message, refusals.INPUT, severity=severity
        )


def _real_number(program: Program, statement: Statement, part: Expression) -> str:
    if isinstance(part, Variable):
        is_real = _REAL.fullmatch(part.name) and fold(part.name) not in program.assigned
        return part.name if is_real else ""
    # .5 is read as the name 5, which is right if it is a label.
    if isinstance(part, Text) and re.fullmatch(
        r"\.\d+", statement.source.plain[part.start - 1 : part.end]
    ):
        is_goto = any(goto.target is part for goto in statement.gotos)
        return "" if is_goto or fold(part.value) in program.labels else "." + part.value
    return ""


def refused_call(statement: Statement, call: Call) -> Diagnostic | None:
    """For a call that is of no function or network. A bare DATE() may be a network to come."""
    name = call.name.upper()
    if name not in refusals.FUNCTIONS:
        return None
    advice = refusals.FUNCTIONS[name]
    if not call.arguments:
        advice += f" If it is your own network, start a line with the label {name}."
    span = call.start, call.start + len(call.name)
    return statement.source.problem(
        *span, "unsupported", refusals.refusal(f"function {name}"), advice
    )
