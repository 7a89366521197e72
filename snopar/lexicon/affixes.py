"""Splitting a word into known pieces: stems, affixes, clitics and contractions."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from snopar.lexicon.word_list import BOUNDARIES, boundaries_of
from snopar.text.words import fold, normalised

MOST_SPLITS = 5_000  # Of a word, and of a sentence.
_LONGEST_WORD = 120
_STEMS_WEIGHED = 200
# Clitics that spelling marks with an apostrophe. Any other apostrophe may be a glottal stop.
ENCLITICS = ("n't", "'s", "'ll", "'re", "'ve", "'d", "'m", "'")
_ELIDED = re.compile(r"(?:[cdjlmnst]|[a-z]*(?:qu|ll)|un)'")
_BEFORE_NOT = {"ca": "can", "wo": "will", "sha": "shall"}


class Split(NamedTuple):
    """One way to read a typed word. There is a joint, - or =, between each two pieces."""

    pieces: tuple[str, ...]
    joints: str = ""
    stem: str = ""  # The one piece that nobody knows, if there is one.
    typed: tuple[str, ...] = ()  # The letters of each piece, if they were cut from a word.

    def __str__(self) -> str:
        return joined(self.pieces, self.joints)


def joined(pieces: Iterable[str], joints: str) -> str:
    """Such as `ev-ler=de`, whether or not the pieces have their own marks."""
    texts = [piece.strip(BOUNDARIES) or piece if joints else piece for piece in pieces]
    return "".join(text + joint for text, joint in zip(texts, [*joints, ""], strict=True))


class _Piece(NamedTuple):
    typed: str
    spelling: str
    left: str = ""  # The mark on each side where it is bound.
    right: str = ""
    known: bool = True


class Splitter:
    """Two pieces may meet where the user typed a boundary, or where either is bound."""

    def __init__(
        self, spell: Callable[[str], str | None], keys: Iterable[str], glottal: Callable[[], bool]
    ) -> None:
        """`keys` are folded words, with every affix among them. `glottal` says if ' is a letter."""
        self._spell, self._glottal = spell, glottal
        self._shapes = sorted({boundaries_of(key) for key in keys} - {("", "")})
        # Where - or = is a word, as in arithmetic, it must not vanish as a boundary.
        self._boundaries = "".join(mark for mark in BOUNDARIES if not spell(mark))

    def spelling_by(self, spell: Callable[[str], str | None]) -> "Splitter":
        """The same, with another way to look a piece up."""
        from copy import copy

        other = copy(self)
        other._spell = spell
        return other

    def splits(self, word: str) -> list[Split]:
        """Every split into known pieces, with the fewest first; one too many if over the limit."""
        found = dict.fromkeys(islice(self._search(word, False), MOST_SPLITS + 1))
        return sorted(found, key=lambda split: len(split.pieces))

    def led_by_clitic(self, word: str) -> list[Split]:
        """A clitic may be written apart from its host, with any suffixes of its own: mi, misin."""

        def spell(text: str) -> str | None:
            return self._spell(text) or (None if any(boundaries_of(text)) else self._clitic(text))

        if not any("=" in shape for shape in self._shapes):
            return []
        if clitic := self._clitic(word):
            return [Split((clitic,), typed=(word,))]
        splits = self.spelling_by(spell).splits(word)
        return [split for split in splits if "=" in split.pieces[0] and "=" not in split.joints]

    def _clitic(self, text: str) -> str | None:
        return self._spell(f"={text}") or self._spell(f"{text}=")

    def around_stems(self, word: str) -> list[Split]:
        """Splits into known affixes and one unknown stem, the shortest stem first."""
        found = dict.fromkeys(islice(self._search(word, True), _STEMS_WEIGHED))
        return sorted(found, key=lambda split: (len(split.stem), len(split.pieces)))

    def around_marked_stem(self, word: str) -> Split | None:
        """The split of `xyz-ler` or `Xyz's`, in which the user has shown where the stem ends."""
        text = normalised(word)
        for split in self.around_stems(word) if re.search("[-=']", text) else ():
            if re.search(rf"(?i)(?:^|[-=']){re.escape(split.stem)}(?:$|[-=']|n't)", text):
                return split
        return None

    def bound_forms(self, text: str) -> list[str]:
        """The affixes and clitics that have these letters."""
        return [piece.spelling for piece in self._readings(text, "") if piece.left or piece.right]

    def _search(self, word: str, stem_wanted: bool) -> Iterator[Split]:
        word = normalised(word)
        if len(word) > _LONGEST_WORD or not (self._shapes or re.search("[-=']", word)):
            return
        dead_ends: set[tuple[int, str, bool]] = set()

        def onward(start: int, joint: str, stem_wanted: bool) -> Iterator[Split]:
            """The splits from `start`, each with the joint before it. `joint` is any so far."""
            if (state := (start, joint, stem_wanted)) in dead_ends:
                return
            dead_ends.add(state)
            for piece, end in self._pieces_at(word, start, stem_wanted):
                mark = piece.left or joint
                if bool(mark) != bool(start) or (end == len(word) and piece.right):
                    continue
                stem, still_wanted = piece.spelling * (not piece.known), stem_wanted and piece.known
                if end < len(word):
                    typed = self._boundary_at(word, end)
                    rests = onward(end + len(typed), typed or piece.right, still_wanted)
                    if not start and word[end] == "'" and word[end + 1 :] and self._is_name(piece):
                        rests = chain(rests, onward(end + 1, "", still_wanted))
                else:
                    rests = iter([Split(())] * (bool(start) and not still_wanted))
                for rest in rests:
                    dead_ends.discard(state)
                    pieces, texts = (piece.spelling, *rest.pieces), (piece.typed, *rest.typed)
                    yield Split(pieces, mark + rest.joints, stem or rest.stem, texts)

        for split in onward(0, "", stem_wanted):
            # With no affixes about, x-ray is one new word and not a new x before ray.
            if not split.stem or self._shapes or "-" not in split.joints:
                yield split

    def _is_name(self, piece: _Piece) -> bool:
        """An apostrophe may stand between a name or number and its suffixes: İstanbul'da."""
        first = piece.spelling[0]
        return (first.isupper() or first.isdigit()) and not self._glottal()

    def _boundary_at(self, word: str, index: int) -> str:
        numbers = word[index - 1].isdigit() and word[index + 1 : index + 2].isdigit()
        return word[index] if word[index] in self._boundaries and not numbers else ""

    def _pieces_at(self, word: str, start: int, stem_wanted: bool) -> Iterator[tuple[_Piece, int]]:
        for end in range(len(word), start, -1):
            text = word[start:end]
            if text[0] in BOUNDARIES or text[-1] in BOUNDARIES:
                continue
            known = list(self._readings(text, word[end:]))
            yield from ((piece, end) for piece in known)
            free = any(not piece.left and not piece.right for piece in known)
            if stem_wanted and not free and len(text) > 1 and not re.search("[-=]", text):
                if text[-1] == "'" and self._is_name(_Piece(text, text)):
                    continue
                yield _Piece(text, text, known=False), end

    def _readings(self, text: str, rest: str) -> Iterator[_Piece]:
        for left, right in self._shapes:
            if spelling := self._spell(left + text + right):
                yield _Piece(text, spelling, left, right)
        key, spelling = fold(text), self._spell(text)
        if not spelling and key in _BEFORE_NOT and fold(rest).startswith("n't"):
            spelling = self._spell(_BEFORE_NOT[key])
        if spelling:
            elided = rest[:1].isalpha() and _ELIDED.fullmatch(key)
            yield _Piece(text, spelling, "=" * (key in ENCLITICS), "=" * bool(elided))
