"""Guessing an unknown English word's class from its ending, where a lexicon asks for it."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from snopar.lexicon.entries import Entry, Feature

GUESS = Feature("GUESS")
_ORDINARY = r"(?=.*[aeiouy])[^\W\d_]{2,}(?:-[^\W\d_]+)*"
_SHORTEST_WORD = 4
_SHORTEST_STEM = 3
_LONGEST_WORD = 40


def is_ordinary(key: str) -> bool:
    """Not a pronoun such as hisself, which would be a mistake and no new word."""
    fits = _SHORTEST_WORD <= len(key) <= _LONGEST_WORD and re.fullmatch(_ORDINARY, key)
    return bool(fits) and not key.endswith(("self", "selves", "selfs"))


def is_slip(key: str, is_known: Callable[[str], bool]) -> bool:
    """Whether it is a known word with two letters swapped, a doubling wrong, or no apostrophe."""

    def mended() -> Iterator[str]:
        for cut in range(1, len(key)):
            head, letter, tail = key[: cut - 1], key[cut - 1], key[cut:]
            yield head + tail[0] + letter + tail[1:]
            yield head + tail if letter == tail[0] else head + letter * 2 + tail
            yield f"{head}{letter}'{tail}"

    return any(map(is_known, mended()))


def by_ending(stem: str, endings: Mapping[str, Sequence[Entry]]) -> Iterator[tuple[int, Entry]]:
    """A lemma for each ending that the stem has, with that ending's length. `-` fits any stem."""
    for size in range(len(stem) - _SHORTEST_STEM + 1):
        for model in endings.get("-" + stem[len(stem) - size :], ()):
            yield size, model._replace(word=stem)
