"""Statements that are good SNOBOL, but hardly ever mean what a student wanted."""

import re
from collections.abc import Iterator
from itertools import pairwise

from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS
from snopar.languages.snobol.patterns import ALSO_NULL, BUILT_IN
from snopar.languages.snobol.program import Program, calls_in
from snopar.languages.snobol.tree import (
    Call,
    Expression,
    Operation,
    Statement,
    Text,
    Variable,
    literal,
    operands,
)
from snopar.text.diagnostics import Diagnostic
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import fold

_OPENING = re.compile(r"[ \t]+(?=\()")


def warning(
    statement: Statement, part: Expression, code: str, message: str, advice: str
) -> Diagnostic:
    return statement.source.problem(part.start, part.end, code, message, advice, severity="warning")


class StatementWarnings:
    def __init__(self, program: Program) -> None:
        self.program = program
        parts = [part for statement in program.statements for part in statement.expressions]
        self.variables = {fold(part.name) for part in parts if isinstance(part, Variable)}
        private = (name for each in program.prototypes.values() for name in each.private)
        patterns = (name for name, pattern in BUILT_IN.items() if pattern not in ALSO_NULL)
        self.given = {*program.assigned, *patterns, *map(fold, private)}
        filling = (c for c in calls_in(program.statements) if fold(c.name) == "setr")
        self.registers = {fold(text.value) for call in filling if (text := literal(call, 1))}
        # With $X, or a statement that could not be read, any variable may have a value.
        self.unsure = any(each.damaged for each in program.statements) or any(
            isinstance(part, Operation) and part.operator == "$" for part in parts
        )

    def problems(self) -> Iterator[Diagnostic]:
        for block in self.program.blocks:
            yield from self._dead_line(block.statements)
        for statement in self.program.statements:
            yield from self._loose_values(statement)
            for part in statement.expressions:
                if isinstance(part, Variable):
                    yield from self._call_with_a_gap(statement, part)
                    yield from self._goto_without_colon(statement, part)
                elif isinstance(part, Call) and self.program.function(part):
                    yield from self._levels(statement, part)
                    yield from self._unquoted(statement, part)
                elif isinstance(part, Operation) and part.operator == "|":
                    yield from self._choice_of_tests(statement, part)

    def _dead_line(self, statements: list[Statement]) -> Iterator[Diagnostic]:
        for before, line in pairwise(statements):
            if before.on_success and before.on_failure and not isinstance(line.subject, Variable):
                message = f"This line never runs: line {before.place.line} always goes elsewhere."
                advice = (
                    "Take the F(...) off that line, move this one above it, or give it a label."
                )
                yield warning(line, Text("", line.start, line.end), "hidden-arc", message, advice)
                return

    def _loose_values(self, statement: Statement) -> Iterator[Diagnostic]:
        """After a test, a value is matched against nothing, and so fails unless it is null."""
        pattern = statement.pattern
        if pattern is None or not self.program.is_test(statement.subject):
            return
        joined = isinstance(pattern, Operation) and pattern.operator == " "
        for part in operands(pattern) if joined else (pattern,):
            function = self.program.function(part) if isinstance(part, Call) else None
            # GETR may be there only to pop its register.
            if function and function.returns == "value" and function.name != "GETR":
                text = statement.written(part.start, part.end)
                message = f"The value of {text} is not used, and makes this line fail."
                advice = f"Keep it, as in SETR(.S,'NAME',{text}), or test it with IS or DIFFER."
                yield warning(statement, part, "unused-value", message, advice)

    def _call_with_a_gap(self, statement: Statement, variable: Variable) -> Iterator[Diagnostic]:
        key, source = fold(variable.name), statement.source
        gap = _OPENING.match(source.plain, variable.end)
        is_network = gap and key in self.program.labels and source.plain.startswith("()", gap.end())
        if gap and (is_network or (key in FUNCTIONS and key not in self.given)):
            message = f"With a space before its (, {variable.name} is read as a variable."
            yield source.problem(
                *gap.span(), "syntax", message, "Remove the space.", replace_with=""
            )

    def _goto_without_colon(self, statement: Statement, variable: Variable) -> Iterator[Diagnostic]:
        name = variable.name.upper()
        is_stray = name in ("RETURN", "FRETURN") and fold(name) not in self.given
        if is_stray and variable is not statement.subject:
            message = f"Without a colon before it, {name} is only a variable."
            advice = f"Write :({name}), :S({name}) or :F({name})."
            yield warning(statement, variable, "goto", message, advice)

    def _levels(self, statement: Statement, call: Call) -> Iterator[Diagnostic]:
        name, text, networks = fold(call.name), literal(call), self.program.networks
        if text is None or not text.value:
            return
        key = fold(text.value)
        if name == "builds" and key in self.program.levels:
            message = f"In quotes, {text.value} is only a name, so no register is built in."
            yield warning(statement, text, "quote", message, f"Write BUILDS({text.value}).")
        known = key in self.variables or key in self.program.labels
        if name == "setr" and not known and (near := nearest(text.value, networks)):
            message = f"Nothing builds the level {text.value}, and no network has that name."
            yield warning(statement, text, "unknown-level", message, did_you_mean(near))

    def _unquoted(self, statement: Statement, call: Call) -> Iterator[Diagnostic]:
        later = call.arguments[FUNCTIONS[fold(call.name)].names :]
        # The second argument of CAT is a switch, which may well be left null.
        for part in (
            ()
            if self.unsure
            or self.program.stack_argument(call)
            or fold(call.name) in ("cat", "arbno")
            else later
        ):
            unset = isinstance(part, Variable) and fold(part.name) not in self.given
            if unset and not _OPENING.match(statement.source.plain, part.end):
                name = statement.written(part.start, part.end)
                message = f"{name} is read as a variable here, and nothing gives it a value."
                advice = f"To mean the text itself, put it in quotes: '{name}'."
                if fold(name) in self.registers:
                    advice = f"For the register of that name, write TESTR('{name}')."
                elif len(name) > 2 and (near := nearest(name, sorted(self.program.assigned))):
                    advice = f"{did_you_mean([each.upper() for each in near])} {advice}"
                yield warning(statement, part, "quote", message, advice)

    def _choice_of_tests(self, statement: Statement, choice: Operation) -> Iterator[Diagnostic]:
        if any(map(self.program.is_test, choice.operands)):
            message = "| chooses between patterns, so every test here must succeed."
            advice = "To try one thing and then another, give each a line with its own :S(...)."
            yield warning(statement, choice, "choice", message, advice)
