"""A sentence of a corpus, with whatever analysis the corpus gives it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from snopar.lexicon.affixes import ENCLITICS
from snopar.lexicon.punctuation import APOSTROPHES, PUNCTUATION
from snopar.text.words import fold

Lines = Iterable[tuple[int, str]]  # Each with its number.
# Places in a sentence are counted in letters, so that two ways of dividing it can be compared.
Span = tuple[float, float]
_OPENING = "([¿¡“„«"


class Glossed(NamedTuple):
    """A word of an interlinear text. It has no glosses if the text gives only its morphemes."""

    start: float
    morphemes: tuple[str, ...]
    glosses: tuple[str, ...]


class Analysis(NamedTuple):
    brackets: tuple[tuple[str, Span], ...] = ()
    subtrees: tuple[Span, ...] = ()  # Each word with all its dependents, if they stand together.
    words: tuple[Glossed, ...] = ()
    unaligned: bool = False  # Its morphemes could not be matched with its words.


class Sentence(NamedTuple):
    text: str
    line: int
    analysis: Analysis | None = None


def letters(text: str) -> int:
    return len(text) if text.isascii() and text.isalnum() else sum(map(str.isalnum, fold(text)))


def boundaries(words: Iterable[tuple[str, Sequence[str]]]) -> list[float]:
    """The place of each piece of these words, then that of the end.

    The pieces of a contraction have no letters of their own, so they are told apart by fractions.
    """
    found: list[float] = [0]
    for word, pieces in words:
        start, sizes = found[-1], [*map(letters, pieces)]
        for number in range(1, len(pieces)):
            found.append(
                start + (sum(sizes[:number]) if sum(sizes) == letters(word) else number / 64)
            )
        found.append(start + letters(word))
    return found


def as_printed(tokens: Iterable[tuple[str, bool]]) -> str:
    """A treebank's tokens as a sentence. With each is whether it is punctuation.

    Marks that only this corpus uses, such as / for a pause, are dropped.
    """
    text, is_bound = "", True
    for token, is_mark in tokens:
        if is_mark and token.strip(PUNCTUATION + APOSTROPHES + "`") and token != "--":
            continue
        closes = is_mark and token[0] not in _OPENING + APOSTROPHES + '`"-–—'
        is_clitic = not is_mark and fold(token) in ENCLITICS and text[-1:].isalnum()
        text += token if is_bound or closes or is_clitic else f" {token}"
        is_bound = is_mark and token in _OPENING
    return re.sub(r"(?<=[$£€]) (?=\d)|(?<=\d) (?=%)", "", text)


def morphemes_in(word: str) -> tuple[str, ...]:
    """The parts of a form or a gloss in Leipzig notation. An infix comes before its base."""
    parts = (
        each
        for part in re.split(r"[-=]", word)
        for each in (*re.findall("<(.*?)>", part), *re.sub("<.*?>", "", part).split("~"))
    )
    return tuple(filter(None, map(str.strip, parts)))


def glossed_words(words: Iterable[tuple[str, str, str]]) -> Iterator[Glossed]:
    """From each word as it is written, as it is segmented, and as it is glossed."""
    start = 0
    for word, segmented, gloss in words:
        if segmented and letters(word):
            yield Glossed(start, morphemes_in(segmented), morphemes_in(gloss))
        start += letters(word)
