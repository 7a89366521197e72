"""The views of the commands for the lexicon."""

from snopar.views.layout import lines_view
from snopar.views.text.styled import Line
from snopar.workbench.commands.words import Glossed


@lines_view.register
def _glossed(value: Glossed, room: int) -> list[Line]:
    return [[("word", value.word), ("", f"  {value.gloss}  "), ("quiet", f"({value.category})")]]
