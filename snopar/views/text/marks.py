"""Marks for a teacher: the table, the sheet, and the summary of the class."""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence
from statistics import median

from snopar.analysis.testing.suites import Report, Verdict
from snopar.course.grading.classes import Grade
from snopar.course.grading.formula import is_accepted, lacking_words
from snopar.course.grading.remarks import CAP_REASONS
from snopar.text.display import counted, listed, printable
from snopar.text.sheets import guarded
from snopar.text.source import from_system
from snopar.views.text.reports import as_written
from snopar.views.text.styled import Line, Prose, table

_MOST_IN_SUMMARY = 5
# Opened with another separator, a cell is cut here, and what follows would be a formula.
_FORMULA_INSIDE = re.compile(r"""([,;:|\s]"*)(?=[=+@]|-(?!> ))""")


def table_lines(grades: Sequence[Grade], by_student: bool, unseen: bool, room: int) -> list[Line]:
    who = "STUDENT" if by_student else "GRAMMAR"
    header = (who, "PASSED", *["UNSEEN"] * unseen, "MARK", "NOTE")
    rows = [
        (
            from_system(each.student),
            _score(each.report.passed, each.report.verdicts),
            *[_unseen(each)] * unseen,
            f"{each.mark.total:>4}",
            _note(each),
        )
        for each in grades
    ]
    return table(rows, header, room) + _on_unseen_skipped(grades)


def _unseen(grade: Grade) -> str:
    """A grammar that parses nothing would pass every starred twin, which shows nothing."""
    good = [each for each in grade.report.verdicts if each.case.parses != 0]
    is_telling = grade.unseen and (not good or any(map(is_accepted, good)))
    return _score(grade.unseen_passed, grade.unseen) if is_telling else "-"


def _on_unseen_skipped(grades: Sequence[Grade]) -> list[Line]:
    """Said once for the class. The sheet has it in each row."""
    choices = [choice for each in grades if (choice := each.judgment.trial.choice).shortfall]
    if not choices:
        return []
    words = Counter(word for each in choices for word in each.words).most_common(3)
    such = f", such as {listed(word for word, _ in words)}" * bool(words)
    said = (
        f"Most unseen sentences were skipped for {counted(len(choices), 'grammar')}, at no cost in "
        f"marks. They have words that the grammar lacks or treats in its own way{such}. "
        "To have more asked, give the students your words, in the starter or a lexicon."
    )
    return ["", Prose(said, "quiet")]


def _score(passed: int, verdicts: Sequence[Verdict]) -> str:
    return f"{passed} of {len(verdicts)}"


def _note(grade: Grade) -> str:
    """Advice is for a full mark. Where some was lost, the sentences that lost it say enough."""
    advice = grade.feedback.advice if grade.all_passed else ""
    late = "Handed in late." * grade.submission.late
    note = grade.note_without(grade.judgment.trial.choice.shortfall)
    parts = [late, note, _weak_groups(grade), advice and f"Advice: {advice}"]
    return " ".join(filter(None, parts))


def _weak_groups(grade: Grade) -> str:
    if grade.mark.cap or not grade.mark.total:
        return ""
    scores = Report(grade.report.suite, grade.judgment.trial.for_the_mark).scores().items()
    weak = [f"{group} {passed} of {total}" for group, (passed, total) in scores if passed < total]
    return ("; ".join(weak) if len(scores) > 1 else "").strip()


def sheet(grades: Sequence[Grade], by_student: bool, unseen: bool) -> bytes:
    """Scores are plain numbers, since a spreadsheet would read 3/4 as a date."""
    groups = {name: total for name, (_, total) in grades[0].report.scores().items() if name}
    header = ["grammar", "passed", "total", *(f"{g} (of {n})" for g, n in groups.items()), "note"]
    header += ["student"] * by_student + ["unseen", "unseen total", "advice"] * unseen
    rows: list[Sequence[object]] = [[*header, "mark", "id", "late"]]
    for each in grades:
        report, scores = each.report, each.report.scores()
        passed = [scores[group][0] for group in groups]
        rows.append(
            [
                *(each.grammar, report.passed, len(report.verdicts), *passed, each.note),
                *[each.student] * by_student,
                *[each.unseen_passed, len(each.unseen), each.feedback.advice] * unseen,
                each.mark.total,
                " ".join(person.ids[0] for person in each.submission.people if person.ids),
                "yes" * each.submission.late,
            ]
        )
    text = io.StringIO()
    csv.writer(text).writerows([_cell(str(cell)) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")  # Excel needs the mark to see that it is UTF-8.


def _cell(text: str) -> str:
    text = printable(from_system(text))
    return guarded(_FORMULA_INSIDE.sub(r"\1'", re.sub(r'^("+)(?=[-=+@])', r"\1'", text)))


def summary(grades: Sequence[Grade], room: int) -> list[Line]:
    """The class as a whole: its marks, the sentences most often missed, the commonest causes."""
    if len(grades) < 2:
        return []
    totals = [each.mark.total for each in grades]
    spread = f"median {median(totals):g}, lowest {min(totals)}, highest {max(totals)}"
    lines: list[Line] = ["", Prose(f"{counted(len(grades), 'submission')}: {spread}.", "strong")]
    # Work that parses nothing misses every sentence, and says nothing about any one of them.
    running = [each.judgment for each in grades if each.mark.uncapped]
    missed = Counter(
        f"line {verdict.case.line}: {as_written(verdict.case)}"
        for each in running
        for verdict in each.trial.for_the_mark
        if verdict.problem or lacking_words(verdict, each.assignment.non_words)
    )
    causes = Counter(cause for each in grades for cause in dict.fromkeys(_causes(each)))
    for title, counts in (("SENTENCES MOST OFTEN MISSED", missed), ("COMMONEST CAUSES", causes)):
        rows = [(f"{n:>8}", what) for what, n in counts.most_common(_MOST_IN_SUMMARY)]
        lines += ["", *table(rows, ("STUDENTS", title), room)] if rows else []
    return lines


def _causes(grade: Grade) -> list[str]:
    if not grade.judgment.trial.tried_seen:
        return ["No grammar could be run"]
    if grade.mark.cap and grade.mark.cap != "list":
        return [CAP_REASONS[grade.mark.cap].removesuffix(".")]
    slips = ["Slips of typing"] * bool(grade.judgment.slips)
    return slips + [cause.kind for cause in grade.feedback.causes]
