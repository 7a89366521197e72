"""Laying out the workbench's values: as lines, as files and as pictures.

A class of values that is defined in a module NAME has its views in `views/text/NAME.py`, which is
imported when the first such value is shown.
"""

from collections.abc import Iterable
from functools import singledispatch
from importlib import import_module
from typing import TYPE_CHECKING

from snopar.views.text.styled import Line, as_text

if TYPE_CHECKING:
    from snopar.views.pictures.shapes import Picture

File = tuple[str, str | bytes, str]  # Its name, its content, and any note for the user.


@singledispatch
def lines_view(value: object, room: int) -> list[Line]:
    raise TypeError(f"{type(value).__name__} has no view")


@singledispatch
def files_view(value: object, name: str) -> Iterable[File]:
    return [(name, as_text(lines_of(value, 0)), "")]


@singledispatch
def picture_view(value: object) -> "Picture | None":
    return None


lines_view.register(list, lambda lines, room: lines)


def _import_views(kind: type) -> None:
    if kind not in lines_view.registry:
        import_module("snopar.views.text.values")
        if kind not in lines_view.registry:
            import_module(f"snopar.views.text.{kind.__module__.rpartition('.')[2]}")


def lines_of(value: object, room: int) -> list[Line]:
    """`room` is the number of columns to fit, or 0 for output that need not fit."""
    _import_views(type(value))
    return lines_view(value, room)


def files_of(value: object, name: str) -> Iterable[File]:
    _import_views(type(value))
    return files_view(value, name)


def picture_of(value: object) -> "Picture | None":
    """For a front end that can show a picture in place of the value's lines."""
    _import_views(type(value))
    return picture_view(value)
