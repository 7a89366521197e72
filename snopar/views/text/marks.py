"""Marks: the table and the sheet for a teacher, and the feedback for a student."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from snopar.analysis.testing.suites import Report, Verdict
from snopar.course.grading.marking import Grade
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import GrammarError
from snopar.text.display import counted, printable
from snopar.text.sheets import guarded
from snopar.text.source import from_system
from snopar.views.text.problems import diagnostics_lines
from snopar.views.text.reports import HEADINGS, as_written, detail_lines, score_lines
from snopar.views.text.results import explanation
from snopar.views.text.styled import Line, Prose, indented, plain, table, wrap
from snopar.workspace.session import Session

_PAGE = 88
_FAILURES_SHOWN = 4
# Opened with another separator, a cell is cut here, and what follows would be a formula.
_FORMULA_INSIDE = re.compile(r"""([,;:|\s]"*)(?=[=+@]|-(?!> ))""")


def table_lines(grades: Sequence[Grade], by_student: bool, unseen: bool, room: int) -> list[Line]:
    header = ("STUDENT" if by_student else "GRAMMAR", "PASSED", *["UNSEEN"] * unseen, "NOTE")
    rows = [
        (
            from_system(each.student),
            _score(each.report.passed, each.report.verdicts),
            *[_score(each.unseen_passed, each.unseen)] * unseen,
            " ".join(filter(None, [each.note or _weak_groups(each.report), _advice(each)])),
        )
        for each in grades
    ]
    return table(rows, header, room)


def _score(passed: int, verdicts: Sequence[Verdict]) -> str:
    return f"{passed} of {len(verdicts)}"


def _advice(grade: Grade) -> str:
    """Where a mark was lost, the sentences that lost it say enough."""
    return f"Advice: {grade.advice}" if grade.advice and grade.all_passed else ""


def _weak_groups(report: Report) -> str:
    scores = report.scores().items()
    weak = [f"{group} {passed} of {total}" for group, (passed, total) in scores if passed < total]
    return ("; ".join(weak) if len(scores) > 1 else "").strip()


def sheet(grades: Sequence[Grade], by_student: bool, unseen: bool) -> bytes:
    """Scores are plain numbers, since a spreadsheet would read 3/4 as a date."""
    groups = {name: total for name, (_, total) in grades[0].report.scores().items() if name}
    header = ["grammar", "passed", "total", *(f"{g} (of {n})" for g, n in groups.items()), "note"]
    rows: list[Sequence[object]] = [
        header + ["student"] * by_student + ["unseen", "unseen total", "advice"] * unseen
    ]
    for each in grades:
        report, scores = each.report, each.report.scores()
        passed = [scores[group][0] for group in groups]
        rows.append(
            [
                *(each.grammar, report.passed, len(report.verdicts), *passed, each.note),
                *[each.student] * by_student,
                *[each.unseen_passed, len(each.unseen), each.advice] * unseen,
            ]
        )
    text = io.StringIO()
    csv.writer(text).writerows([_cell(str(cell)) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")  # Excel needs the mark to see that it is UTF-8.


def _cell(text: str) -> str:
    text = printable(from_system(text))
    return guarded(_FORMULA_INSIDE.sub(r"\1'", re.sub(r'^("+)(?=[-=+@])', r"\1'", text)))


def explained(work: Session | GrammarError, verdict: Verdict | None) -> str:
    """Why a sentence failed; or, with none, the problems in the student's files."""
    room = _PAGE - 4
    if isinstance(work, GrammarError):
        return _text(diagnostics_lines(work.diagnostics, room, most=20), room)
    if verdict is None:
        return _text(diagnostics_lines(work.notices(), room, most=20), room)
    if verdict.problem == "did-not-parse":
        outcome = work.parse(verdict.case.sentence, net=SemanticNet())
        return _text(explanation(outcome, room), room)
    return ""


def feedback(grade: Grade) -> str:
    lines: list[Line] = [Prose(from_system(grade.student)), *score_lines(grade.report, _PAGE)]
    if grade.unseen:
        lines.append(f"Unseen sentences: {_score(grade.unseen_passed, grade.unseen)} passed.")
    lines += ["", Prose(grade.note)] * bool(grade.note)
    if problems := grade.explanations.get(None):
        lines += ["", *problems.split("\n")]
    untried = 0
    for kind, verdicts in (("", grade.report.verdicts), (" (unseen)", grade.unseen)):
        for verdict in (each for each in verdicts if each.problem):
            if verdict.problem == "error" and not verdict.got:
                untried += 1
                continue
            said = grade.explanations.get(verdict.case, "")
            lines += ["", *_failed_lines(verdict, _PAGE, kind, said)]
    lines += ["", f"{counted(untried, 'sentence')} could not be tried."] * bool(untried)
    lines += ["", Prose(f"Advice, which costs no marks: {grade.advice}")] * bool(grade.advice)
    return _text(lines, _PAGE) + "\n"


def _failed_lines(verdict: Verdict, room: int, kind: str = "", said: str = "") -> list[Line]:
    details = said.split("\n") if said else detail_lines(verdict, room and room - 2)
    heading = f"{HEADINGS[verdict.problem]} {as_written(verdict.case)}{kind}"
    return [Prose(heading, "bad"), *indented(details)]


def unseen_lines(verdicts: Sequence[Verdict], room: int) -> list[Line]:
    failed = [verdict for verdict in verdicts if verdict.problem]
    lines = [line for each in failed[:_FAILURES_SHOWN] for line in _failed_lines(each, room)]
    score = f"Unseen sentences: {_score(len(verdicts) - len(failed), verdicts)} passed."
    return [*lines, Prose(score, "bad" if failed else "good")] if verdicts else []


def _text(lines: Iterable[Line], room: int) -> str:
    rows = (wrap(each.text, room) if isinstance(each, Prose) else [plain(each)] for each in lines)
    return "\n".join(printable(text).rstrip() for row in rows for text in row)
