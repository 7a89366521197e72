"""The input of an ATN. It is a stack, as in Shapiro (1982), section 4."""

from snopar.engines.atn.words import Readings
from snopar.languages.lisp.values import Value
from snopar.text.structures import show


class Cell:
    """The input from one item on. `index` is the item's place in the sentence, or else -1."""

    __slots__ = ("index", "key", "readings", "rest", "top")

    def __init__(self, top: Value, index: int, rest: "Cell | None") -> None:
        self.top, self.index, self.rest = top, index, rest
        self.readings: Readings | None = None  # Once it has been looked up.
        self.key = 0  # Once it has been tabulated.


def words_ahead(cell: Cell | None, most: int) -> list[str]:
    """The words at the top of the input."""
    words: list[str] = []
    while cell and len(words) < most and isinstance(cell.top, str):
        words.append(cell.top)
        cell = cell.rest
    return words


class InputText:
    """The input as text, made only when someone looks."""

    __slots__ = ("cell",)

    def __init__(self, cell: Cell | None) -> None:
        self.cell = cell

    def __str__(self) -> str:
        items, cell = [], self.cell
        while cell:
            items.append(cell.top)
            cell = cell.rest
        return show(tuple(items))[1:-1]
