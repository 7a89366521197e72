"""The input of an ATN. It is a stack, as in Shapiro (1982), section 4."""

from snopar.engines.lisp.values import Value
from snopar.text.structures import show

# The top of the input, its index in the sentence (-1 if it is not a word of it), and the rest.
Cell = tuple[Value, int, "Cell | None"]


def words_ahead(cell: Cell | None, most: int) -> list[str]:
    """The words at the top of the input."""
    words: list[str] = []
    while cell and len(words) < most and isinstance(cell[0], str):
        words.append(cell[0])
        cell = cell[2]
    return words


class InputText:
    """The input as text, made only when someone looks."""

    __slots__ = ("cell",)

    def __init__(self, cell: Cell | None) -> None:
        self.cell = cell

    def __str__(self) -> str:
        items, cell = [], self.cell
        while cell:
            items.append(cell[0])
            cell = cell[2]
        return show(tuple(items))[1:-1]
