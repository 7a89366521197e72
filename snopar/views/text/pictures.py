"""The views of the commands that draw networks and write replays."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from snopar.views.layout import File, files_view, lines_view, picture_view
from snopar.views.text.networks import networks_lines
from snopar.views.text.styled import Line
from snopar.workbench.commands.pictures import Networks, Replay

if TYPE_CHECKING:
    from snopar.views.pictures.networks import Drawing
    from snopar.views.pictures.shapes import Picture


@lines_view.register
def _lines(value: Networks, room: int) -> list[Line]:
    return networks_lines(value.chosen, value.route, room)


def _drawing(value: Networks) -> "Drawing":
    from snopar.views.pictures.networks import Drawing

    return Drawing(value.chosen, value.outline.traits, value.route, value.sentence)


@files_view.register
def _files(value: Networks, name: str) -> Iterable[File]:
    drawing = _drawing(value)
    return drawing.file_for_each(name) if value.one_file_each else [drawing.file(name, value.hint)]


@picture_view.register(Networks)
def _picture(value: Networks) -> "Picture":
    from snopar.views.pictures.slides import sheet_of

    return sheet_of(_drawing(value).slides(trim=True))


@files_view.register
def _replay(value: Replay, name: str) -> Iterable[File]:
    from snopar.views.replay.page import Page

    page = Page(value.outcome.grammar)
    page.add(*value)
    return [(name, page.html(), "")]
