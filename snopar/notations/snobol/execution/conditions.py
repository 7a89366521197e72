"""The tests that stand in a sentence's way: telling the recorder of them, and waiving them.

A condition is one test that is false, such as IS(A,B) or a pattern match, or a whole statement
whose tests are true and lead to FRETURN.
"""

from collections.abc import Sequence
from typing import NamedTuple

from snopar.notations.snobol.machine import Machine
from snopar.notations.snobol.patterns import Value
from snopar.notations.snobol.program import Program
from snopar.notations.snobol.syntax.tree import (
    Call,
    Expression,
    Operation,
    Statement,
    Text,
    inside,
)
from snopar.parsing.events import Blocked, Kind
from snopar.text.words import fold

Compared = Sequence[tuple[Expression, Value]]
Test = Expression | Statement  # A statement stands for its pattern match.
_LONGEST_WAY_OUT = 20


class _Role(NamedTuple):
    """What a statement's tests decide."""

    last: Test | None  # The test that has the last word.
    negated: frozenset[int]  # Where the tests under a ~ start; they are no conditions themselves.
    forbids: bool  # Its success leads straight to FRETURN.
    requires: bool  # Its failure does.


class Conditions:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._spots = {
            statement.place: (block, number)
            for block in program.blocks
            for number, statement in enumerate(block.statements)
        }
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
            compared = [each for each in compared if not self._is_test(each[0])]
            m.emit(Kind.BLOCKED, name, _blocked(m, statement, compared, role))
        return holds

    def _role(self, statement: Statement) -> _Role:
        negations = [each for each in statement.expressions if _is_negation(each)]
        negated = frozenset(part.start for each in negations for part in inside(each)[:-1])
        last: Test | None = statement if self._matches(statement) else None
        for part in () if last else statement.expressions:
            if self._can_fail(part) and part.start not in negated:
                last = part
        on_success, on_failure = (self._gives_up(statement, each) for each in (True, False))
        role = _Role(last, negated, on_success and not on_failure, on_failure)
        self._roles[statement.place] = role
        return role

    def _is_test(self, part: Expression | None) -> bool:
        """Whether its value is always null, so that it counts only by succeeding."""
        function = self.program.function(part) if isinstance(part, Call) else None
        return _is_negation(part) or (
            function is not None and function.returns in ("test", "action")
        )

    def _matches(self, statement: Statement) -> bool:
        return statement.pattern is not None and not self._is_test(statement.subject)

    def _can_fail(self, part: Expression) -> bool:
        if not isinstance(part, Call):
            return _is_negation(part)
        function = self.program.function(part)
        return function is None or function.returns in ("test", "partial")

    def _gives_up(self, statement: Statement, succeeded: bool) -> bool:
        """Whether FRETURN follows this outcome, with no decision on the way."""
        for _ in range(_LONGEST_WAY_OUT if statement.place in self._spots else 0):
            block, number = self._spots[statement.place]
            goto = statement.on_success if succeeded else statement.on_failure
            if goto is None and number + 1 < len(block.statements):
                statement = block.statements[number + 1]
            else:
                following = None if goto else block.following
                name = goto.target.value if goto and isinstance(goto.target, Text) else ""
                following = following or self.program.label(name, block.file)
                if following is None:
                    return fold(name) == "freturn"
                statement = following.statements[0]
            if self._matches(statement) or any(map(self._can_fail, statement.expressions)):
                return False
            succeeded = True
        return False


def _is_negation(part: Expression | None) -> bool:
    return isinstance(part, Operation) and part.operator == "~"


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
