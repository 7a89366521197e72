"""Text as it is printed: telling quotation marks from apostrophes, and dashes from hyphens."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple

PUNCTUATION = (
    '.,;:!?…¿¡‽"“”„‟‚«»‹›()[]–—―'
    "\u037e\u0387·،؛؟۔։׃।॥።፣፤፧။၊។។།᠃᠂᙮。、，．！？；：（）「」『』《》〈〉【】"
)
APOSTROPHES = "'‘’"
PART_OF_WORDS = APOSTROPHES + "-‐‑_"
# A dash or a row of dots parts two words even with no space. Between figures, – is a range.
_DASH = r"(-{2,}|[—―…]+|\.{3,}|(?<!\d)–|–(?!\d))"
_LONGEST_QUOTATION = 200  # Words.
_QUOTES = APOSTROPHES + "`"
_SHORT_YEAR = r"\d\ds?"

# What a language makes of ' at the edge of a word. If we cannot tell, it may be a glottal stop.
Apostrophe = Literal["letter", "punctuation", "unclear"]


def is_mark(character: str) -> bool:
    return character not in PART_OF_WORDS and unicodedata.category(character)[0] == "P"


def apart_from_dashes(run: str) -> list[str]:
    return [part for part in re.split(_DASH, run) if part]


def with_spaced_dashes(texts: Sequence[str]) -> list[str]:
    """A hyphen that stands alone between words is a dash. Before a figure it may be a minus."""
    return [
        "–" if text == "-" and before and after and not after[0].isdigit() else text
        for before, text, after in zip(["", *texts], texts, [*texts[1:], ""], strict=False)
    ]


class Run(NamedTuple):
    """Text with no space in it. A quotation mark is a run of its own."""

    text: str
    is_quote: bool = False


class _Edges(NamedTuple):
    """A run as its word, and the quotes and other marks on each side."""

    before: str
    word: str
    after: str


def _edges(run: str) -> _Edges:
    if run.isalnum():
        return _Edges("", run, "")
    inside = [n for n, each in enumerate(run) if each not in _QUOTES and not is_mark(each)]
    start, end = (inside[0], inside[-1] + 1) if inside else (0, 0)
    return _Edges(run[:start], run[start:end], run[end:])


class Quotations(NamedTuple):
    """Finds single quotation marks by pairing them, and by asking the lexicon about the rest."""

    apostrophe: Apostrophe
    is_listed: Callable[[str], bool]
    knows: Callable[[str], bool]  # Whole or in pieces.
    may_end_a_word: Callable[[str], bool]  # Of a mark such as the colon, which may be a letter.

    def runs(self, texts: Sequence[str]) -> Iterator[Run]:
        edges = [*map(_edges, texts)]
        is_open = False
        for number, (before, word, after) in enumerate(edges):
            if not (before or after):
                yield Run(word)
                continue
            if not word:  # Only the word before it shows that a lone ' is a possessive.
                is_word = self.is_listed(after) and not self._ends_in_a_stop(texts[:number])
                yield from [Run(after)] if is_word else _apart(after)
                continue
            opens, closes = self._may_open(edges[number]), self._may_close(edges[number])
            later = [] if not (opens or closes) else edges[number + 1 : number + _LONGEST_QUOTATION]
            if opens and self.apostrophe == "letter":
                # One quotation is enough, and only the first word may give up a letter to it.
                is_inside = is_open or not set(before[:-1]).isdisjoint(APOSTROPHES)
                opens = not is_inside and not (number and self.knows(f"'{word}"))
            opens = opens and self._opens(edges[number], later)
            # The quote that touches the word is its own, unless it opens or closes.
            start = len(before) - (not opens and before.endswith(tuple(_QUOTES)))
            is_open |= not set(before[:start]).isdisjoint(_QUOTES)
            closes = closes and self._closes(edges[number], later, is_open)
            end = self._own_end(after) if not closes else 0
            is_open &= not any(each in _QUOTES for each in after[end:])
            lead, tail = [*_apart(before[:start])], [*_apart(after[end:])]
            left = lead.pop().text if lead and not lead[-1].is_quote else ""
            right = tail.pop(0).text if tail and not tail[0].is_quote else ""
            yield from (*lead, Run(left + before[start:] + word + after[:end] + right), *tail)

    def _ends_in_a_stop(self, texts: Sequence[str]) -> bool:
        return not texts or is_mark(texts[-1][-1]) or texts[-1].endswith("--")

    def _own_end(self, after: str) -> int:
        """How many of the marks after a word may be its letters, as in `ka:'`."""
        own = (each in APOSTROPHES or self.may_end_a_word(each) for each in after)
        return [*own, False].index(False)

    def _may_open(self, run: _Edges) -> bool:
        """Not in a word that is known with its apostrophe, such as 'tis, nor in '90s."""
        if run.before[-1:] not in ("'", "‘", "`"):
            return False
        if run.before[-1] == "`":
            return not self.knows(f"`{run.word}")
        if self.apostrophe == "letter":
            return self.knows(run.word) or not self.knows(f"'{run.word}")
        return not (self.knows(f"'{run.word}") or re.fullmatch(_SHORT_YEAR, run.word))

    def _may_close(self, run: _Edges) -> bool:
        return run.after[:1] in ("'", "’") and not self.is_listed(f"{run.word}'")

    def _closes_for_certain(self, run: _Edges) -> bool:
        after = run.after if not run.word else run.after[self._own_end(run.after) :]
        return "'" in after or "’" in after

    def _opens(self, run: _Edges, later: Sequence[_Edges]) -> bool:
        if self.apostrophe == "punctuation" or run.before.endswith("``"):
            return True
        return any(
            self._closes_for_certain(each)
            or (self.apostrophe != "letter" and self._may_close(each))
            for each in (run, *later)
        )

    def _closes(self, run: _Edges, later: Sequence[_Edges], is_open: bool) -> bool:
        if run.after.startswith("''") and self.apostrophe != "letter":
            return True
        if self.apostrophe == "letter" or not (is_open or self.apostrophe == "punctuation"):
            return False
        if not (run.word[-1] in "sxzSXZ" and self.is_listed("'")):
            return is_open or not self.knows(f"{run.word}'") or self.is_listed("'")
        # The ' of boys' is a possessive, unless nothing else could close the quotation.
        for each in later if is_open else ():
            if self._may_open(each):
                break
            if self._may_close(each) or self._closes_for_certain(each):
                return False
        return is_open


def _apart(marks: str) -> Iterator[Run]:
    return (Run(part, part in _QUOTES) for part in re.split(f"([{_QUOTES}])", marks) if part)
