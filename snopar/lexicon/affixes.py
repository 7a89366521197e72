"""Splitting a word into known pieces: stems, affixes, clitics and contractions."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from itertools import chain, combinations_with_replacement, islice
from typing import Literal, NamedTuple

from snopar.lexicon.processes import COPY, INFIX, MARKS, Process, Sounds, is_affix, unmarked
from snopar.lexicon.word_list import BOUNDARIES, NULL, boundaries_of
from snopar.text.words import fold, normalised

MOST_SPLITS = 5_000  # Of a word, and of a sentence.
_MOST_NULLS = 3  # Of one spelling in one word.
_LONGEST_WORD = 120
_STEMS_WEIGHED = 200
_LONGEST_NEW_AFFIX = 5
_NEW_INFIX_SIZES = (2, 3)
_LONGEST_BASE, _LONGEST_NEW_BASE = 40, 16  # With its infixes and copies.
# Clitics that spelling marks with an apostrophe. Any other apostrophe may be a glottal stop.
ENCLITICS = ("n't", "'s", "'ll", "'re", "'ve", "'d", "'m", "'")
_ELIDED = re.compile(r"(?:[cdjlmnst]|[a-z]*(?:qu|ll)|un)'")
_BEFORE_NOT = {"ca": "can", "wo": "will", "sha": "shall"}

_Wanted = Literal["", "stem", "affix"]  # The kind of unknown piece that a split must have.


class Split(NamedTuple):
    """One way to read a typed word. There is a joint between each two pieces.

    It is - or =, or else it ties an infix or a copy to its base.
    """

    pieces: tuple[str, ...]
    joints: str = ""
    new: str = ""  # The one piece that nobody knows, if there is one.
    typed: tuple[str, ...] = ()  # The letters of each piece, if they were cut from a word.
    # How each piece is shown, if that is not as listed. A base shows its infixes and copies.
    forms: tuple[str, ...] = ()

    def __str__(self) -> str:
        if not self.forms:
            return joined(self.pieces, self.joints)
        outer = "".join(joint for joint in self.joints if joint in BOUNDARIES)
        return joined(filter(None, self.forms), outer)

    @property
    def has_new_affix(self) -> bool:
        return any(boundaries_of(self.new)) or is_affix(self.new)

    def then(self, joint: str, other: "Split") -> "Split":
        if not (self.pieces and other.pieces):
            return self if self.pieces else other
        forms = (*(self.forms or self.pieces), *(other.forms or other.pieces))
        return Split(
            self.pieces + other.pieces,
            self.joints + joint + other.joints,
            self.new or other.new,
            self.typed + other.typed,
            forms if self.forms or other.forms else (),
        )

    def part(self, start: int, end: int) -> "Split":
        cut = slice(start, end)
        joints = self.joints[start : max(start, end - 1)]
        return Split(self.pieces[cut], joints, self.new, self.typed[cut], self.forms[cut])


def joined(pieces: Iterable[str], joints: str) -> str:
    """Such as `ev-ler=de` or `<AV>IPFV~write`, whether or not the pieces have their own marks."""
    texts = [piece.strip(BOUNDARIES + MARKS) or piece if joints else piece for piece in pieces]
    pairs = zip(texts, [*joints, ""], strict=True)
    return "".join("<" * (joint == INFIX) + text + joint for text, joint in pairs)


class Morphology(NamedTuple):
    """What a lexicon has besides stems and ordinary affixes."""

    processes: Sequence[Process]
    sounds: Sounds
    nulls: Mapping[str, int]  # Each null affix, with its number of senses.
    hyphenated: Sequence[Process]  # Such as -um- and CV-, which are ordinary affixes as well.


class _Piece(NamedTuple):
    """A stem or affix, with any infixes and copies that it has."""

    split: Split
    left: str = ""  # The mark on each side where it is bound.
    right: str = ""


def _plain(typed: str, spelling: str, left: str = "", right: str = "", new: str = "") -> _Piece:
    return _Piece(Split((spelling,), "", new, (typed,)), left, right)


class Splitter:
    """Morphological segmentation, by depth-first search that memoises its dead ends.

    Two pieces may meet where the user typed a boundary, or where either is a bound form.
    """

    def __init__(
        self,
        spell: Callable[[str], str | None],
        keys: Iterable[str],
        glottal: Callable[[], bool],
        morphology: Morphology,
    ) -> None:
        """`keys` are folded words, with every affix among them. `glottal` says if ' is a letter."""
        self._spell, self._glottal = spell, glottal
        self._processes, self._sounds, self._nulls, self._hyphenated = morphology
        self._has_processes = bool(self._processes or self._hyphenated)
        self._shapes = sorted({boundaries_of(key) for key in keys} - {("", "")})
        self.has_affixes = bool(self._shapes or self._processes)
        # Where - or = is a word, as in arithmetic, it must not vanish as a boundary.
        self._boundaries = "".join(mark for mark in BOUNDARIES if not spell(mark))

    def spelling_by(self, spell: Callable[[str], str | None]) -> "Splitter":
        """The same, with another way to look a piece up."""
        other = copy(self)
        other._spell = spell
        return other

    def _with_hyphenated(self, word: str) -> "Splitter":
        """The same, but taking `-um-` for an infix and `CV-` for a copy."""
        other, key = copy(self), fold(word)
        possible = (each for each in self._hyphenated if fold(each.letters) in key)
        other._processes, other._hyphenated = [*self._processes, *possible], ()
        return other

    def splits(self, word: str) -> list[Split]:
        """Every split into known pieces, with the fewest first; one too many if over the limit."""
        found = dict.fromkeys(islice(self._search(word, ""), MOST_SPLITS + 1))
        # Only as a last resort, for Swahili's -li- and German's -s- stand between other pieces.
        if not found and self._hyphenated:
            return self._with_hyphenated(word).splits(word)
        return sorted(found, key=lambda split: len(split.pieces))

    def with_nulls(self, splits: Sequence[Split]) -> Sequence[Split]:
        """These splits, then the same with null affixes in each place where they could stand."""
        for null, senses in self._nulls.items():
            more = (each for split in splits for each in _with_null(split, null, senses))
            splits = [*splits, *islice(more, MOST_SPLITS)]
        return splits

    def written(self, pieces: Sequence[str]) -> list[str]:
        """Pieces as they are spoken: with infixes and copies in their bases, and no null affix."""
        words = [piece for piece in pieces if piece not in self._nulls]
        # With nothing before it to join, -um- can only be an infix.
        certain = (p for p in self._hyphenated if p.joint == COPY or p.spelling in words[:1])
        processes = {fold(each.spelling): each for each in reversed([*self._processes, *certain])}
        for at in reversed(range(len(words))):
            if process := processes.get(fold(words[at])):
                host = at - 1 if process.follows else at + 1
                base = words[host] if 0 <= host < len(words) else ""
                if shown := base and process.marked(base.rstrip(BOUNDARIES), self._sounds):
                    words[host] = unmarked(shown) + boundaries_of(base)[1]
                    del words[at]
        return words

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
        """Splits with one unknown piece, be it the stem or an affix. The least unknown is first."""
        stems = islice(self._search(word, "stem"), _STEMS_WEIGHED)
        # In English, a word that begins with another is seldom made from it.
        wanted = self._shapes or not self._spell("the")
        search = self._with_hyphenated(word)._search(word, "affix")
        affixes = islice(search, _STEMS_WEIGHED) if wanted else ()
        found = dict.fromkeys([*stems, *(each for each in affixes if _is_likely(each, word))])
        return sorted(found, key=_doubt)

    def around_marked_stem(self, word: str) -> Split | None:
        """The split of `xyz-ler`, `Xyz's` or `ev-xyz`, whose new piece the user has marked off."""
        text = normalised(word)
        for split in self.around_stems(word) if re.search("[-='<~]", text) else ():
            if split.forms and str(split) == text:
                return split
            new = re.escape(split.new.strip(BOUNDARIES))
            is_marked = re.search(rf"(?i)(?:^|[-=']){new}(?:$|[-=']|n't)", text)
            if is_marked and (self.has_affixes or not split.has_new_affix):
                return split
        return None

    def bound_forms(self, text: str) -> list[str]:
        """The affixes and clitics that have these letters."""
        return [
            each.split.pieces[0] for each in self._readings(text, "") if each.left or each.right
        ]

    def _search(self, word: str, wanted: _Wanted) -> Iterator[Split]:
        word = normalised(word)
        may_split = self.has_affixes or wanted == "affix" or re.search("[-=']", word)
        if len(word) > _LONGEST_WORD or not may_split:
            return
        dead_ends: set[tuple[int, str, str]] = set()

        def onward(start: int, joint: str, wanted: _Wanted) -> Iterator[tuple[str, Split]]:
            """The splits from `start`, each with the joint before it. `joint` is any so far."""
            if (state := (start, joint, wanted)) in dead_ends:
                return
            dead_ends.add(state)
            for piece, end in self._pieces_at(word, start, wanted):
                mark = piece.left or joint
                if bool(mark) != bool(start) or (end == len(word) and piece.right):
                    continue
                still: _Wanted = "" if piece.split.new else wanted
                if end < len(word):
                    typed = self._boundary_at(word, end)
                    rests = onward(end + len(typed), typed or piece.right, still)
                    name = piece.split.pieces[0]
                    if not start and word[end] == "'" and word[end + 1 :] and self._is_name(name):
                        rests = chain(rests, onward(end + 1, "", still))
                else:
                    is_split = bool(start or piece.split.joints)
                    rests = iter([("", Split(()))] * (is_split and not still))
                for inner, rest in rests:
                    dead_ends.discard(state)
                    yield mark, piece.split.then(inner, rest)

        for _, split in onward(0, "", wanted):
            # With no affixes about, x-ray is one new word and not a new x before ray.
            if wanted != "stem" or self.has_affixes or "-" not in split.joints:
                yield split

    def _is_name(self, word: str) -> bool:
        """An apostrophe may stand between a name or number and its suffixes: İstanbul'da."""
        return (word[0].isupper() or word[0].isdigit()) and not self._glottal()

    def _boundary_at(self, word: str, index: int) -> str:
        numbers = word[index - 1].isdigit() and word[index + 1 : index + 2].isdigit()
        return word[index] if word[index] in self._boundaries and not numbers else ""

    def _pieces_at(self, word: str, start: int, wanted: _Wanted) -> Iterator[tuple[_Piece, int]]:
        for end in range(len(word), start, -1):
            text = word[start:end]
            if text[0] in BOUNDARIES or text[-1] in BOUNDARIES:
                continue
            known = [*self._readings(text, word[end:]), *self._changed(text, False)]
            yield from ((piece, end) for piece in known)
            is_free = any(not piece.left and not piece.right for piece in known)
            if wanted == "affix" and not known and self._has_processes:
                yield from ((piece, end) for piece in self._newly_changed(text))
            if wanted == "stem" and not is_free and len(text) > 1:
                yield from ((piece, end) for piece in self._changed(text, True))
                if not re.search("[-=<>~]", text) and not (text[-1] == "'" and self._is_name(text)):
                    yield _plain(text, text, new=text), end
            elif wanted == "affix" and not known and not re.search("[-='<>~]", text):
                before, after = (
                    "=" if each == "=" else "-" for each in (word[start - 1], word[end : end + 1])
                )
                yield _plain(text, before + text, before, "", before + text), end
                yield _plain(text, text + after, "", after, text + after), end

    def _readings(self, text: str, rest: str) -> Iterator[_Piece]:
        for left, right in self._shapes:
            if spelling := self._spell(left + text + right):
                yield _plain(text, spelling, left, right)
            elif text == NULL:
                nulls = (each for each in self._nulls if boundaries_of(each) == (left, right))
                yield from (_Piece(_null(each), left, right) for each in nulls)
        key, spelling = fold(text), self._spell(text)
        if not spelling and key in _BEFORE_NOT and fold(rest).startswith("n't"):
            spelling = self._spell(_BEFORE_NOT[key])
        if spelling and not any(each.spelling == spelling for each in self._processes):
            elided = rest[:1].isalpha() and _ELIDED.fullmatch(key)
            yield _plain(text, spelling, "=" * (key in ENCLITICS), "=" * bool(elided))

    def _changed(self, text: str, is_new: bool) -> Iterator[_Piece]:
        """The text as a stem or prefix with infixes or copies. Marks that were typed must fit."""
        if not self._processes or text[0] in ">~" or text[-1] in "<~":
            return
        if len(text) > (_LONGEST_NEW_BASE if is_new else _LONGEST_BASE):
            return
        letters = unmarked(text).replace("-", "")
        for piece in self._undone(letters, self._processes, is_new):
            if letters == text or _fits_marks(piece.split, text):
                yield piece

    def _newly_changed(self, text: str) -> Iterator[_Piece]:
        """The text as a stem or prefix with an unlisted infix in the usual place, or with CV~."""
        letters = unmarked(text).replace("-", "")
        if not min(_NEW_INFIX_SIZES) + 2 <= len(letters) <= _LONGEST_NEW_BASE:
            return
        first, kind = self._sounds.segments(letters)[0]
        rest = letters[len(first) * (kind == "C") :].lower()
        guesses = [Process(f"<{rest[:n]}>", INFIX, "C", False, rest[:n]) for n in _NEW_INFIX_SIZES]
        listed = {(each.template, fold(each.letters)) for each in self._processes}
        for process in (*guesses, Process("CV~", COPY, "CV")):
            if (process.template, process.letters) in listed:
                continue
            for base in process.bases(letters, self._sounds):
                hosts = [each for each in self._readings(base, "") if each.right or not each.left]
                for piece in (*hosts, *self._undone(base, self._processes, False)):
                    split = self._applied(process, piece.split)
                    if split and _fits_marks(split, text):
                        yield piece._replace(split=split._replace(new=process.spelling))

    def _undone(self, text: str, processes: Sequence[Process], is_new: bool) -> Iterator[_Piece]:
        """Each process applies once, and the last to apply is the furthest from the base."""
        for process in processes:
            others = [each for each in processes if each.spelling != process.spelling]
            for base in process.bases(text, self._sounds):
                listed = [each for each in self._readings(base, "") if each.right or not each.left]
                if is_new:
                    listed = [_plain(base, base, new=base)] * (not listed and len(base) > 2)
                for piece in (*listed, *self._undone(base, others, is_new)):
                    if split := self._applied(process, piece.split):
                        yield piece._replace(split=split)

    def _applied(self, process: Process, base: Split) -> Split | None:
        forms = base.forms or (base.pieces[0].strip(BOUNDARIES),)
        before = next(filter(None, forms))
        shown, change = (
            process.marked(before, self._sounds),
            process.change(unmarked(before), self._sounds),
        )
        if not (shown and change):
            return None
        base = base._replace(forms=tuple(each and shown for each in forms))
        own = Split((process.spelling,), "", "", (change[1],), ("",))
        return base.then(process.joint, own) if process.follows else own.then(process.joint, base)


def _fits_marks(split: Split, typed: str) -> bool:
    """Each Leipzig mark may be left out, or typed as a hyphen."""
    shown = fold(next(filter(None, split.forms)))
    pattern = "".join(f"[-{each}]?" if each in MARKS else re.escape(each) for each in shown)
    return bool(re.fullmatch(pattern, fold(typed)))


def _null(spelling: str) -> Split:
    return Split((spelling,), "", "", (NULL,), (NULL,))


def _with_null(split: Split, null: str, senses: int) -> Iterator[Split]:
    """A null suffix may follow the stem or any suffix, and a null prefix may come before either."""
    left, right = boundaries_of(null)
    split = split._replace(typed=split.typed or split.pieces)
    sides = [boundaries_of(piece) for piece in split.pieces]
    size, joints = len(sides), f"-{split.joints}-"
    places = [
        at
        for at in range(size + 1)
        if joints[at] in BOUNDARIES
        and (not left or (at and (right or not sides[at - 1][1])))
        and (not right or (at < size and (left or not sides[at][0])))
    ]
    # An affix that is typed apart from its stem takes none.
    most = (
        min(senses, _MOST_NULLS) - split.pieces.count(null)
        if any(map(any, sides)) <= (size > 1)
        else 0
    )
    for count in range(1, most + 1):
        for chosen in combinations_with_replacement(places, count):
            longer = split
            for at in reversed(chosen):
                head, tail = longer.part(0, at), longer.part(at, len(longer.pieces))
                old = f"-{longer.joints}-"[at]
                longer = head.then(left or old, _null(null)).then(right or old, tail)
            yield longer


def _doubt(split: Split) -> tuple[bool, int, bool, int, bool]:
    """An affix is seldom used twice. A stem and an affix are likelier than a compound.

    A copy has no letters of its own. An infix at the start of its base is likelier a prefix.
    """
    repeats = len(set(split.pieces)) < len(split.pieces)
    size = 0 if COPY in split.new else len(split.new.strip(BOUNDARIES + MARKS))
    at_start = any(form.startswith(split.new) for form in split.forms if split.new[0] == "<")
    return repeats, size, not split.has_new_affix, len(split.pieces), at_start


def _is_likely(split: Split, word: str) -> bool:
    """A new affix needs one known stem. Unless it was marked off, it is short beside that stem."""
    stems = [
        each for each in split.pieces if not any(boundaries_of(each)) and each == unmarked(each)
    ]
    new = split.new.strip(BOUNDARIES + MARKS)
    if len(stems) != 1:
        return False
    is_marked = split.new.casefold() in word.casefold()
    return is_marked or (
        len(new) <= min(_LONGEST_NEW_AFFIX, len(stems[0]) + 1) and len(stems[0]) > 1
    )
