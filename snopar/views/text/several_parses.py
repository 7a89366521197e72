"""The views of the commands for a sentence that has more than one parse."""

from snopar.views.layout import lines_view
from snopar.views.text.brackets import labelled
from snopar.views.text.results import probability_lines
from snopar.views.text.styled import Line
from snopar.workbench.commands.several_parses import NumberedParse


@lines_view.register
def _numbered(value: NumberedParse, room: int) -> list[Line]:
    number, found = value
    return [*labelled(f"{number}.", found.text, room, most=40), *probability_lines(found)]
