"""Telling a %%lexicon cell that is run again from another one, when neither has a name."""

from collections.abc import Sequence
from itertools import count
from typing import Any

from snopar.lexicon.formats import read_word_list
from snopar.text.source import Source
from snopar.text.words import fold
from snopar.workspace.document import Document


class UnnamedCells:
    def __init__(self, ipython: Any) -> None:
        self._ipython = ipython
        self._ids: dict[str, str | None] = {}  # By the name that each cell was given.

    def name_for(self, source: Source, in_use: Sequence[Document]) -> str:
        """Jupyter and Colab say which cell is running. Where nothing does, the words must tell."""
        request: dict[str, Any] = getattr(self._ipython, "get_parent", dict)() or {}
        metadata = request.get("metadata") or {}
        cell_id = metadata.get("cellId") or (metadata.get("colab") or {}).get("cell_id")
        if cell_id:
            same = [name for name, known in self._ids.items() if known == cell_id]
        else:
            cells = [each for each in in_use if each.name in self._ids]
            likeness = {each.name: _likeness(each.source, source) for each in cells}
            same = [n for n, share in likeness.items() if share >= max(0.5, *likeness.values())]
        taken = {*self._ids, *(each.name for each in in_use)}
        names = ("cell.lex" if number == 1 else f"cell{number}.lex" for number in count(1))
        name = same[0] if same else next(each for each in names if each not in taken)
        self._ids[name] = cell_id
        return name


def _likeness(old: Source, new: Source) -> float:
    """The share of the shorter's entries that both have. 1 if they have just the same words."""
    first, second = (
        {(fold(entry.word), fold(entry.category)) for entry in read_word_list(each).entries}
        for each in (old, new)
    )
    if not first or {word for word, _ in first} == {word for word, _ in second}:
        return 1
    return len(first & second) / max(1, min(len(first), len(second)))


def words_lost(old: Source, new: Source) -> list[str]:
    kept = {fold(entry.word) for entry in read_word_list(new).entries}
    words = (entry.word for entry in read_word_list(old).entries)
    return [word for word in dict.fromkeys(words) if fold(word) not in kept]
