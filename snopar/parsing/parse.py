"""One analysis of a sentence, as any engine gives it."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from snopar.text.structures import Structure, Tree, read_brackets, to_tree


class Parse(NamedTuple):
    text: str  # In bracket form.
    structure: Structure | None = None  # None if the notation builds only text.
    is_reply: bool = False  # It is a list of words to be read as a sentence.
    commit: Callable[[], None] | None = None  # Keeps what it added to the semantic network.
    probability: float | None = None
    meaning: str = ""  # The formula of its SEM, if it has one.
    # Gives each constituent's label, start, end and features, if the engine keeps track of them.
    constituents: Callable[[], Iterable[tuple[str, int, int, str]]] | None = None

    def tree(self) -> Tree | None:
        """None if the text's brackets do not balance."""
        if self.structure is not None:
            return to_tree(self.structure)
        structure = read_brackets(self.text)
        return None if structure is None else to_tree(structure, fold_wrappers=True)
