"""Which tests of a statement are conditions: those that `:why` may blame, and waive to check.

A condition is one test that is false, such as IS(A,B) or a pattern match, or a whole statement
whose tests are true and lead to FRETURN.
"""

from collections.abc import Sequence
from typing import NamedTuple

from snopar.languages.snobol.program import Program
from snopar.languages.snobol.tree import Expression, Statement, Text, is_negation
from snopar.text.diagnostics import Place

Test = Expression | Statement  # A statement stands for its pattern match.


class Condition(NamedTuple):
    place: Place
    name: str
    labels: tuple[str, ...]  # Each operand as written, or empty if its value says nothing.
    forbids: bool  # It blocks the parse by being true.
    is_final: bool  # When it blocks, the network fails with no other test.


def condition_of(
    program: Program, statement: Statement, test: Test, operands: Sequence[Expression]
) -> Condition | None:
    negations = [each for each in statement.expressions if is_negation(each)]

    def is_negated(part: Test) -> bool:
        return any(each.start < part.start < each.end for each in negations)

    if test is not statement and is_negated(test):
        return None
    on_success, on_failure = (program.way_on(statement, each)[-1] for each in (True, False))
    forbids = on_success == "freturn" != on_failure
    if forbids:
        tests = [p for p in statement.expressions if program.can_fail(p) and not is_negated(p)]
        if test is not (statement if program.matches(statement) or not tests else tests[-1]):
            return None
        name = statement.written(statement.start + len(statement.label), statement.end)
    else:
        name = statement.text if test is statement else statement.written(test.start, test.end)
    labels = tuple(
        "" if isinstance(part, Text) or program.is_test(part) else statement.written(*part[-2:])
        for part in operands
    )
    return Condition(statement.place, name, labels, forbids, forbids or on_failure == "freturn")
