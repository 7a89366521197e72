"""Comparing words, and finding them in a typed sentence."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator

from snopar.text import limits
from snopar.text.diagnostics import Fault
from snopar.text.source import plain_spaces

_STRAIGHT = str.maketrans("‘’‐‑“”", "''--\"\"")
_PART_OF_WORDS = "'‘’-‐‑_"
_LONGEST_EDGE = 8


class _Folded(dict[str, str]):
    """Every engine folds at every step, and a dictionary is much quicker than a function."""

    def __missing__(self, word: str) -> str:
        if word.isascii():
            folded = word.lower()
        else:
            decomposed = unicodedata.normalize("NFD", word.translate(_STRAIGHT))
            folded = unicodedata.normalize("NFC", decomposed.casefold())
        if len(word) < 100:
            if len(self) > 5_000:
                self.clear()
            self[word] = folded
        return folded


# The form in which words and names are compared: no case, one Unicode form.
fold: Callable[[str], str] = _Folded().__getitem__


class Spellings:
    """A set of words that can be asked for in any case."""

    def __init__(self, words: Iterable[str] = ()) -> None:
        self.exact = dict.fromkeys(words)
        self._folded = {fold(word): word for word in reversed(self.exact)}

    def get(self, word: str) -> str | None:
        """The word as it is spelt here, preferring an exact match."""
        return word if word in self.exact else self._folded.get(fold(word))

    def __contains__(self, word: str) -> bool:
        return fold(word) in self._folded

    def __iter__(self) -> Iterator[str]:
        return iter(self.exact)

    def __len__(self) -> int:
        return len(self.exact)


def split_sentence(sentence: str, spell: Callable[[str], str | None]) -> tuple[str, ...]:
    """The words of a sentence. `spell` gives a known word's own spelling, else None."""
    words: list[str] = []
    for run in plain_spaces(sentence).split():
        known = spell(run)
        if known is None:
            words += split_run(run, spell)
        else:
            words.append(known)
        if len(words) > limits.SENTENCE_WORDS:
            raise Fault(
                f"The sentence is over the limit of {limits.SENTENCE_WORDS:,} words.",
                "Put one sentence on each line.",
            )
    return tuple(words)


def split_run(run: str, spell: Callable[[str], str | None]) -> list[str]:
    """Take punctuation off the edges of a run, stopping early at a known word (`p.m.`)."""
    start, end = 0, len(run)
    while start < end and _is_punctuation(run[start]):
        start += 1
    while end > start and _is_punctuation(run[end - 1]):
        end -= 1
    if not run[start:end].strip(_PART_OF_WORDS):
        return _known_marks(run, spell)
    spans = [
        (left, right)
        for left in range(max(0, start - _LONGEST_EDGE), start + 1)
        for right in range(end, min(len(run), end + _LONGEST_EDGE) + 1)
    ]
    spans.sort(key=lambda span: span[0] - span[1])
    start, end = next((span for span in spans if spell(run[span[0] : span[1]])), (start, end))
    word = spell(run[start:end]) or run[start:end]
    return [*_known_marks(run[:start], spell), word, *_known_marks(run[end:], spell)]


def _is_punctuation(character: str) -> bool:
    return character not in _PART_OF_WORDS and unicodedata.category(character)[0] == "P"


def _known_marks(marks: str, spell: Callable[[str], str | None]) -> list[str]:
    whole = spell(marks) if marks else None
    return [whole] if whole else [known for mark in marks if (known := spell(mark))]
