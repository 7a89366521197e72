"""The view of what `:submit` finds."""

from snopar.text.display import counted
from snopar.views.layout import lines_view
from snopar.views.text.feedback import mark_lines, slip_lines
from snopar.views.text.reports import HEADINGS, as_written, detail_lines
from snopar.views.text.styled import Line, Prose, indented
from snopar.workbench.commands.course import Submitted

_FAILURES_SHOWN = 4


@lines_view.register
def _submitted(value: Submitted, room: int) -> list[Line]:
    """Unseen sentences are shown once the suite passes. Until then they would only distract."""
    judgment, lines = value.judgment, list[Line]()
    trial, mark = judgment.trial, judgment.mark
    failed = trial.failed_twins
    if trial.unseen and not any(each.problem for each in trial.for_the_mark):
        for verdict in failed[:_FAILURES_SHOWN]:
            lines.append(Prose(f"{HEADINGS[verdict.problem]} {as_written(verdict.case)}", "bad"))
            lines += indented(detail_lines(verdict, room and room - 2))
        score = f"{len(trial.unseen) - len(failed)} of {len(trial.unseen)}"
        lines.append(Prose(f"Unseen sentences: {score} passed.", "bad" if failed else "good"))
    elif failed:
        lines.append(Prose(f"{counted(len(failed), 'unseen sentence')} failed too.", "quiet"))
    if judgment.as_handed_in.tried_seen:  # If not, its errors have just been shown.
        lines += slip_lines(judgment.slips)
    lines.append(Prose(f"Mark: {mark.total} out of 100.", "strong"))
    return lines + mark_lines(mark, room) * (mark.total < 100)
