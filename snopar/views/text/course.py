"""The views of the commands of the coursework."""

from snopar.views.layout import lines_view
from snopar.views.text.marks import unseen_lines
from snopar.workbench.commands.course import UnseenVerdicts

lines_view.register(UnseenVerdicts, lambda value, room: unseen_lines(value.verdicts, room))
