"""Warnings about lines whose outcome lets through a sentence that they were meant to stop."""

from collections.abc import Iterator

from snopar.languages.snobol.program import Program
from snopar.languages.snobol.tree import Call, Statement, Variable, inside, is_negation
from snopar.notations.snobol.checks.warnings import warning
from snopar.text.diagnostics import Diagnostic
from snopar.text.words import fold

# Tests, and values, that change nothing.
_COMPARISONS = ("is", "ident", "differ", "agree", "eq", "ne", "lt", "le", "gt", "ge", "hasnam")
_ONLY_LOOKING = {*_COMPARISONS, "getf", "getcl", "testr", "size", "shared"}


def check_outcomes(program: Program) -> Iterator[Diagnostic]:
    for statement in program.statements:
        if not program.decides(statement):
            yield from _cannot_fail(statement)
        elif not program.matches(statement):
            yield from _lost_words(program, statement)
            yield from _idle_test(statement)


def _cannot_fail(statement: Statement) -> Iterator[Diagnostic]:
    subject, value, goto = statement.subject, statement.replacement, statement.on_failure
    if not goto or goto == statement.on_success or subject is None:
        return
    if value:
        one, other = (statement.written(each.start, each.end) for each in (subject, value))
        advice = f"= gives a value. To compare two values, write IS({one},{other})."
    elif isinstance(subject, Call) and fold(subject.name) in ("getf", "getr", "testr"):
        advice = f"To ask whether there is a value, write DIFFER({statement.text})."
    else:
        return
    message = "This line cannot fail, so its F(...) is never taken."
    yield warning(statement, subject, "never-fails", message, advice)


def _idle_test(statement: Statement) -> Iterator[Diagnostic]:
    if statement.replacement or statement.on_success != statement.on_failure:
        return
    names = {fold(part.name) for part in statement.expressions if isinstance(part, Call)}
    if names <= _ONLY_LOOKING and statement.subject:
        message = "This test decides nothing: the same line comes next whether it holds or not."
        advice = "To reject the phrase when it fails, end the line with :F(FRETURN)."
        yield warning(statement, statement.subject, "unused-test", message, advice)


def _lost_words(program: Program, statement: Statement) -> Iterator[Diagnostic]:
    """Only a network that fails gives back its words. A line that fails does not."""
    parts = [part for part in statement.expressions if program.can_fail(part)]
    reading = next((part for part in parts if program.reads(part)), None)
    if reading is None or reading is parts[-1] or any(map(is_negation, parts)):
        return
    test = parts[parts.index(reading) + 1]
    *passed, last = program.way_on(statement, False)
    if isinstance(last, Statement):
        passed.append(last)
    goes_on = (
        last == "return" if isinstance(last, str) else any(map(program.reads, last.expressions))
    )
    if goes_on and reading not in inside(test) and not any(map(_sets_input, passed)):
        name = statement.written(reading.start, reading.end)
        message = f"If this fails, what {name} has read is skipped, and the parse goes on."
        advice = (
            "Put it on the next line with :F(FRETURN). Or make this line a network of its own, "
            "since a network that fails gives back its words."
        )
        yield warning(statement, test, "lost-word", message, advice)


def _sets_input(statement: Statement | str) -> bool:
    subject = None if isinstance(statement, str) or not statement.replacement else statement.subject
    return isinstance(subject, Variable) and fold(subject.name) == "str"
