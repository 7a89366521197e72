"""The spelling of regular English endings. Analysis runs the same rules backwards."""

import re
from collections.abc import Iterator
from typing import Literal

Ending = Literal["s", "ed", "ing"]
ENDINGS: tuple[Ending, ...] = ("s", "ed", "ing")

_CONSONANT_Y = re.compile("[^aeiou]y$")
_HISSING = re.compile("(?:s|x|z|ch|sh)$")
_SHORT_LAST_SYLLABLE = re.compile("(?:^|[^aeiou]|qu)[aeiou][b-df-hj-np-tvz]$")
_ONE_SYLLABLE = re.compile("(?:[^aeiou]*|s?qu)[aeiou][^aeiou]$")
_SILENT_E = re.compile("(?:[aeiouy].*[^aeioy]|[aeiou].*u|y[^aeiou]+|gu|su)e$")


def inflect(stem: str, ending: Ending) -> str:
    """The usual spelling of a stem with an ending, in the stem's own case."""
    keep, suffix = next(_spellings(stem.lower(), ending))
    return stem[:keep] + (suffix.upper() if stem.isupper() else suffix)


def _spellings(stem: str, ending: Ending) -> Iterator[tuple[int, str]]:
    """How much of the stem stays and what follows it: the usual spelling, then any other."""
    whole = len(stem)
    if ending != "ing" and _CONSONANT_Y.search(stem):
        yield whole - 1, "ies" if ending == "s" else "ied"
    elif ending == "s":
        yield whole, "es" if _HISSING.search(stem) else "s"
        # Spelling alone cannot tell HEROES from PIANOS, or STOMACHS from CHURCHES.
        if stem.endswith(("o", "ch")):
            yield whole, "es" if stem.endswith("o") else "s"
    elif ending == "ing" and stem.endswith("ie"):
        yield whole - 2, "ying"
    elif stem.endswith("e") and (ending == "ed" or _SILENT_E.search(stem)):
        yield whole - 1, ending
    elif _ONE_SYLLABLE.match(stem) and _SHORT_LAST_SYLLABLE.search(stem):
        yield whole, stem[-1] + ending
    else:
        yield whole, ending
        # Doubling depends on stress, which spelling does not show: VISITED but ADMITTED.
        if _SHORT_LAST_SYLLABLE.search(stem):
            yield whole, stem[-1] + ending


def analyses(word: str) -> Iterator[tuple[str, Ending]]:
    """Each stem (in lower case) and ending that would be spelt as this word."""
    word = word.lower()
    for ending in ENDINGS:
        if word.endswith(ending):
            bare = word.removesuffix(ending)
            guesses = [bare, bare + "e", bare[:-1], bare[:-1] + "y", bare[:-2] + "y"]
            for stem in dict.fromkeys([*guesses, bare[:-1] + "ie"]):
                spelt = (stem[:keep] + suffix for keep, suffix in _spellings(stem, ending))
                if len(stem) > 1 and word in spelt:
                    yield stem, ending
