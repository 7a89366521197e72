"""Feedback for a student: the mark, how it came about, and the failures by cause, on one screen."""

from collections.abc import Iterable, Iterator, Sequence

from snopar.analysis.testing.suites import Verdict
from snopar.course.grading.classes import Grade
from snopar.course.grading.feedback import Cause
from snopar.course.grading.formula import ALL_RIGHT, CAPS, FOR_SLIPS, Mark, PartName
from snopar.course.grading.remarks import CAP_REASONS, where
from snopar.course.grading.slips import Slip
from snopar.course.grading.unseen import without_brackets
from snopar.semantics.network import SemanticNet
from snopar.text.display import counted, printable, shorten
from snopar.text.source import from_system
from snopar.views.layout import lines_of
from snopar.views.text.reports import as_written, detail_lines
from snopar.views.text.styled import Line, Prose, indented, plain, table, wrap
from snopar.workbench.failures import explain
from snopar.workspace.session import Session

COLUMNS, _ROWS = 80, 30
_EXPLANATION_ROWS, _SLIPS_SHOWN = 7, 3
_PARTS: dict[PartName, str] = {
    "accepts": "Good sentences accepted",
    "rejects": "Starred sentences rejected",
    "structure": "Structures right",
}


def mark_lines(mark: Mark, room: int) -> list[Line]:
    """The sum that gives the mark."""
    rows = [
        (f"  {_PARTS[p.name]}", f"{_figure(p.right)} of {p.lines}", _points(p.earned, p.points))
        for p in mark.parts
    ]
    rows.append(("  Everything right", "", _points(ALL_RIGHT * mark.is_all_right, ALL_RIGHT)))
    rows += [("  Slips in the file", "", f"-{FOR_SLIPS} points")] * mark.has_slips
    lines = table(rows, room=room)
    if mark.cap:
        lines.append(Prose(f"  {CAP_REASONS[mark.cap]} So it gets at most {CAPS[mark.cap]}."))
    return lines


def _figure(number: float) -> str:
    return f"{number:.1f}".removesuffix(".0")


def _points(earned: float, points: float) -> str:
    return f"{_figure(earned)} of {_figure(points)} points"


def slip_lines(slips: Sequence[Slip]) -> list[Line]:
    lines: list[Line] = [
        Prose(
            " ".join(
                filter(None, [f"In {where(e.place)}:", e.said, f"For the mark, we {e.change}."])
            )
        )
        for e in slips[:_SLIPS_SHOWN]
    ]
    more = len(slips) - _SLIPS_SHOWN
    return lines + [Prose(f"{counted(more, 'more slip')}: :check lists errors.")] * (more > 0)


def explained(session: Session, verdict: Verdict) -> str:
    """What the shell would say of this sentence. It never suggests an edit."""
    room = COLUMNS - 4
    lines = detail_lines(verdict, room)
    if verdict.reason:
        lines = [Prose(f"{verdict.reason.message} See {where(verdict.reason.place)}.")]
    elif verdict.problem == "did-not-parse":
        sentence = without_brackets(session, verdict.case.sentence)
        lines = lines_of(explain(session.parse(sentence, net=SemanticNet())), room) or lines
    return "\n".join(_rows(lines, room))


def feedback_text(grade: Grade) -> str:
    feedback, judgment = grade.feedback, grade.judgment
    mistakes = (f"In {where(e.place)}: {e.message} {e.advice}" for e in feedback.mistakes[:2])
    head: list[Line] = [Prose(f"{from_system(grade.student)}: {grade.mark.total} out of 100")]
    head += [*slip_lines(judgment.slips), *map(Prose, mistakes)]
    head += [Prose(shorten(" ".join(grade.notes), 3 * COLUMNS - 20))] * bool(grade.notes)
    head += ["", *mark_lines(grade.mark, COLUMNS), *map(Prose, _how_counted(grade))]
    rows = _rows(head, COLUMNS)
    causes = list(feedback.causes)
    while causes:
        block = ["", *_cause_rows(causes[0])]
        if causes[0] is not feedback.causes[0] and len(rows + block) > _ROWS - 2 * bool(causes[1:]):
            break
        rows, causes = rows + block, causes[1:]
    if causes:
        rest = counted(sum(each.sentences for each in causes), "more sentence")
        example = shorten(as_written(causes[0].example.case), COLUMNS - len(rest) - 22)
        rows += ["", printable(f"{rest} failed, such as: {example}")]
    elif feedback.advice and not feedback.causes:
        rows += _rows(["", Prose(f"Advice, which costs no marks: {feedback.advice}")], COLUMNS)
    return "\n".join(rows) + "\n"


def _how_counted(grade: Grade) -> Iterator[str]:
    """The reasons for which a line that passed has earned less than its share."""
    trial = grade.judgment.trial
    if trial.failed_twins:
        failed = counted(len(trial.failed_twins), "unseen sentence")
        yield f"  A sentence counts as far as it passes with other words too: {failed} failed."
    passed = {each.case for each in trial.for_the_mark if not each.problem and not each.unknown}
    passed -= {each for each in passed if each.line in {t.case.line for t in trial.failed_twins}}
    if any(e.share < 1 and e.case.parses == 0 and e.case in passed for e in grade.judgment.credits):
        yield "  A rejection counts as far as the good sentences nearest to it are accepted."
    if len({case.weight for case in grade.judgment.assignment.cases}) > 1:
        yield "  Each line's points are in proportion to its group's weight."


def _cause_rows(cause: Cause) -> list[str]:
    title = f"{cause.kind}: {counted(cause.sentences, 'sentence')}, such as"
    example = "  " + as_written(cause.example.case) + " (unseen)" * cause.is_unseen
    said = cause.explanation.split("\n") if cause.explanation else []
    lines = [row if len(row) <= COLUMNS - 4 else Prose(row) for row in said]
    details = _rows(indented(lines or detail_lines(cause.example, COLUMNS - 4), "    "), COLUMNS)
    cut = ["    ... Type the sentence in snopar to see the rest."]
    if len(details) > _EXPLANATION_ROWS:
        details[_EXPLANATION_ROWS - 1 :] = cut
    if not cause.is_unseen and details[0].strip() == cause.example.case.sentence:
        return [*_rows([Prose(title)], COLUMNS), *(row[6:] for row in details[:2]), *details[2:]]
    return [*_rows([Prose(title), Prose(example)], COLUMNS), *details]


def _rows(lines: Iterable[Line], room: int) -> list[str]:
    rows = (wrap(each.text, room) if isinstance(each, Prose) else [plain(each)] for each in lines)
    return [printable(text).rstrip() for row in rows for text in row]
