"""The views of the command for interlinear glosses."""

from snopar.views.layout import lines_view
from snopar.views.text.glosses import doubts, gb4e, interlinear
from snopar.views.text.styled import Line
from snopar.workbench.commands.glossing import GlossDoubts, Interlinear

lines_view.register(GlossDoubts, lambda value, room: doubts(value[0], value[1], "type :gloss"))


@lines_view.register
def _example(value: Interlinear, room: int) -> list[Line]:
    pairs, translation, starred, latex = value
    if latex:
        return gb4e(pairs, translation, starred)
    return interlinear(pairs, room, translation, starred)
