"""The views of the commands that run suites."""

from snopar.analysis.testing.suites import Report
from snopar.views.layout import lines_view
from snopar.views.text.reports import change_lines, coverage_lines, report_lines
from snopar.views.text.styled import Line
from snopar.workbench.commands.suites import SuiteChanges, Untaken

lines_view.register(Report, report_lines)
lines_view.register(SuiteChanges, lambda value, room: change_lines(*value))


@lines_view.register
def _untaken(value: Untaken, room: int) -> list[Line]:
    *lines, total = coverage_lines(value.gaps, value.grammar, room)
    if value.most and len(lines) > value.most:
        lines[value.most :] = ["... snopar test --coverage lists the rest."]
    return [*lines, total]
