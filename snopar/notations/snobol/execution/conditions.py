"""The tests that stand in a sentence's way: telling the recorder of them, and waiving them.

A condition is one test that is false, such as IS(A,B) or a pattern match, or a whole statement
whose tests are true and lead to FRETURN.
"""

from collections.abc import Sequence
from typing import NamedTuple

from snopar.notations.snobol.machine import Machine
from snopar.notations.snobol.patterns import Value
from snopar.notations.snobol.program import Program
from snopar.notations.snobol.syntax.tree import Expression, Statement, Text, inside, is_negation
from snopar.parsing.events import Blocked, Kind

Compared = Sequence[tuple[Expression, Value]]
Test = Expression | Statement  # A statement stands for its pattern match.


class _Role(NamedTuple):
    """What a statement's tests decide."""

    last: Test | None  # The test that has the last word.
    negated: frozenset[int]  # Where the tests under a ~ start; they are no conditions themselves.
    forbids: bool  # Its success leads straight to FRETURN.
    requires: bool  # Its failure does.


class Conditions:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._roles: dict[object, _Role] = {}

    def decide(
        self, m: Machine, statement: Statement, test: Test, holds: bool, compared: Compared
    ) -> bool:
        """Whether a test counts as true."""
        role = self._roles.get(statement.place) or self._role(statement)
        if test.start in role.negated and test is not statement:
            return holds
        if role.forbids:
            if not holds or test is not role.last:
                return holds
            name = statement.written(statement.start + len(statement.label), statement.end)
        elif holds:
            return True
        elif test is statement:
            name = statement.text
        else:
            name = statement.written(test.start, test.end)
        if (statement.place, name) in m.job.waived:
            return not holds
        if m.recorder:
            compared = [each for each in compared if not self.program.is_test(each[0])]
            m.emit(Kind.BLOCKED, name, _blocked(m, statement, compared, role))
        return holds

    def _role(self, statement: Statement) -> _Role:
        negations = [each for each in statement.expressions if is_negation(each)]
        negated = frozenset(part.start for each in negations for part in inside(each)[:-1])
        last: Test | None = statement if self.program.matches(statement) else None
        for part in () if last else statement.expressions:
            if self.program.can_fail(part) and part.start not in negated:
                last = part
        ends = (self.program.way_on(statement, each)[-1] for each in (True, False))
        on_success, on_failure = (end == "freturn" for end in ends)
        role = _Role(last, negated, on_success and not on_failure, on_failure)
        self._roles[statement.place] = role
        return role


def _blocked(m: Machine, statement: Statement, compared: Compared, role: _Role) -> Blocked:
    values = tuple(
        (statement.written(part.start, part.end), str(value))
        for part, value in compared
        if not isinstance(part, Text) and isinstance(value, str)
    )
    position, _ = m.progress()
    # After a piece of a word, the count of whole words read already points at that word.
    about_last_word = position and m.savew and m.savew[0] == m.word and not m.within_word()
    closes = role.forbids or role.requires or m.text is not m.text_at_statement
    return Blocked(position - bool(about_last_word), values, rank=int(closes and bool(values)))
