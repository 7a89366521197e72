"""Tokenisation: a typed sentence as its words, its punctuation and any star before it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import chain, islice, product, starmap
from math import prod
from operator import add
from typing import NamedTuple

from snopar.lexicon.affixes import MOST_SPLITS, Split, Splitter
from snopar.lexicon.model import Lexicon
from snopar.lexicon.orthography import MAY_BE_LETTERS, Orthography
from snopar.lexicon.punctuation import (
    APOSTROPHES,
    PART_OF_WORDS,
    PUNCTUATION,
    Quotations,
    apart_from_dashes,
    is_mark,
    with_spaced_dashes,
)
from snopar.lexicon.word_list import BOUNDARIES, boundaries_of
from snopar.text import limits
from snopar.text.diagnostics import Fault
from snopar.text.source import plain_spaces
from snopar.text.words import WITHOUT_LAYOUT, Spellings, same_but_for_case

STARS = "*∗＊"
_CLOSING = ".?!"
_BEFORE_A_SENTENCE = frozenset(".?!\"“‘'`«„")
_NO_WORD = PUNCTUATION + APOSTROPHES + "`"
_NO_WORD_OR_DASH = _NO_WORD + "-"
# The letters for which people type : ? and ! when their keyboards lack them.
_AS_LETTERS = (str.maketrans(":?!", "ːʔǃ"), str.maketrans(":?!", "꞉ɂǃ"))
_ABBREVIATION = r"(?:[^\W\d_]{1,2}\.){2,}|[^\W\d_]{1,4}\."
_DASH = re.compile(r"--|\.\.|[—―…–]")
_DASH_OR_QUOTE = re.compile(r"--|\.\.|[—―…–'‘’`]")
_LONGEST_EDGE = 8
_CACHED_RUNS = 20_000


class Token(NamedTuple):
    """A word as it was typed, and each way to read it."""

    typed: str
    splits: tuple[Split, ...]


class Tokens(NamedTuple):
    """A word lattice: any split of one word may go with any split of the next."""

    words: tuple[Token, ...] = ()
    marks: tuple[str, ...] = ("",)  # The punctuation dropped before each word, and at the end.
    starred: bool = False  # The user has judged it ungrammatical.

    @property
    def dropped(self) -> list[str]:
        return list("".join(self.marks))

    @property
    def ways(self) -> int:
        return prod(len(token.splits) for token in self.words)

    def splits(self, beginnings: Sequence[tuple[str, ...]] = ((),)) -> list[tuple[str, ...]]:
        """Each run of pieces that an engine could try, after each of these beginnings."""
        if len(beginnings) * self.ways > MOST_SPLITS:
            worst = max(self.words, key=lambda token: len(token.splits))
            raise Fault(
                f"The words of this sentence split in more than {MOST_SPLITS:,} ways, the limit.",
                f"Type hyphens to show where they divide, as in {worst.splits[0]}.",
            )
        choices = product(beginnings, *([s.pieces for s in token.splits] for token in self.words))
        return list(dict.fromkeys(tuple(chain(*choice)) for choice in choices))

    def grouped(self, pieces: Sequence[str]) -> list[Split] | None:
        """How each word was split to give these pieces; None if they are not from here."""
        ways: dict[int, list[Split]] = {0: []}
        for token in self.words:
            ways = {
                start + len(split.pieces): [*way, split]
                for start, way in ways.items()
                for split in reversed(token.splits)
                if tuple(pieces[start : start + len(split.pieces)]) == split.pieces
            }
        return ways.get(len(pieces))


def _chained(parts: Iterable[Tokens]) -> Tokens:
    words: list[Token] = []
    marks = [""]
    for part in parts:
        words += part.words
        if part.marks == ("", ""):
            marks.append("")
        else:
            marks[-1:] = marks[-1] + part.marks[0], *part.marks[1:]
        if len(words) > limits.SENTENCE_WORDS:
            raise _too_long()
    return Tokens(tuple(words), tuple(marks))


def _too_long() -> Fault:
    return Fault(
        f"The sentence is over the limit of {limits.SENTENCE_WORDS:,} words.",
        "Put one sentence on each line.",
    )


def _alone(token: Token) -> Tokens:
    return Tokens((token,), ("", ""))


class Tokenizer:
    """Divides sentences by a lexicon and a grammar's own words. Get one from `tokenizer`."""

    def __init__(self, lexicon: Lexicon, known: Spellings) -> None:
        self.lexicon, self.known = lexicon, known
        self._orthography = Orthography(lexicon, known, self.spell)
        self._runs: dict[tuple[str, bool], Tokens] = {}
        self._plain: dict[str, str] = {}  # Runs that are one word wherever they stand.

    def spell(self, word: str) -> str | None:
        """A word that is known on its own, as it is spelt there."""
        if word in self.known.exact:
            return word
        return self.lexicon.headword(word) or self.known.get(word, self.lexicon.exact_case)

    @cached_property
    def splitter(self) -> Splitter:
        def spell(piece: str) -> str | None:
            return self.spell(piece) or (piece if self.lexicon.expansions(piece) else None)

        contracts = any(file.contractions for file in self.lexicon.files)
        return Splitter(
            spell if contracts else self.spell,
            self._orthography.unusual_keys,
            lambda: self._orthography.has_glottal_letter,
            self._orthography.morphology(),
        )

    def plain_words(self, sentence: str) -> tuple[str, ...] | None:
        """The fast path, for a sentence whose words are all cached as having just one reading."""
        runs = sentence.split()
        try:
            words = tuple([self._plain[run] for run in runs])
        except KeyError:
            return None
        return words if len(words) <= limits.SENTENCE_WORDS else None

    def read(self, sentence: str) -> Tokens:
        if not (sentence.isascii() and sentence.isprintable()):
            sentence = plain_spaces(sentence).translate(WITHOUT_LAYOUT)
        texts = sentence.split()
        starred = bool(texts) and self._is_starred(texts[0])
        if starred:
            texts[:1] = texts[0].lstrip(STARS).split()
        if "-" in texts and not self._is_listed("-"):
            texts = with_spaced_dashes(texts)
        runs, quotes = self._runs_in(texts)
        last = len(runs) - 1
        while last > 0 and not runs[last].strip(_NO_WORD_OR_DASH):
            last -= 1
        tokens = _chained(
            Tokens((), (run,)) if n in quotes else self.read_run(run, n >= last)
            for n, run in enumerate(runs)
        )
        words = [*tokens.words]
        for number, marks in enumerate(tokens.marks[:-1]):
            if not number or (marks and not _BEFORE_A_SENTENCE.isdisjoint(marks)):
                words[number] = _with_splits(words[number], self._without_capital(words[number]))
        if words[1:]:
            words[0], words[-1] = self._at_edge(words[0], 0), self._at_edge(words[-1], -1)
        return Tokens(tuple(words), tokens.marks, starred)

    def _runs_in(self, texts: list[str]) -> tuple[list[str], set[int]]:
        """The texts parted further at dashes and quotation marks, and which of them are quotes."""
        line = " ".join(texts)
        if not _DASH_OR_QUOTE.search(line):
            return texts, set()
        if len(texts) > limits.SENTENCE_WORDS * _LONGEST_EDGE:
            raise _too_long()
        parts = texts
        if _DASH.search(line):
            parts = [part for text in texts for part in self._apart_from_dashes(text)]
        # With no possessive beside it, a ' that is known is a word in its own right.
        if not re.search(r"\B['‘’`]|['’]\B", " ".join(parts)) or (
            self.spell("'") and not self.spell("'s")
        ):
            return parts, set()
        apostrophe = self._orthography.apostrophe
        runs = [
            *Quotations(apostrophe, self._is_listed, self.knows, self._may_end_a_word).runs(parts)
        ]
        return [run.text for run in runs], {n for n, run in enumerate(runs) if run.is_quote}

    def _apart_from_dashes(self, text: str) -> list[str]:
        parts = [text] if text.isalnum() else apart_from_dashes(text)
        is_whole = not parts[1:] or self._is_listed(text) or self._is_listed(text.strip(_NO_WORD))
        return [text] if is_whole else parts

    def _at_edge(self, token: Token, side: int) -> Token:
        """A suffix cannot start a sentence, nor a prefix end one: it would have nothing to join."""

        def has_host(split: Split) -> bool:
            piece = split.pieces[side]
            if split.forms and not split.forms[side]:  # An infix or copy is within its base.
                return True
            if not boundaries_of(piece)[side] or not piece.strip(BOUNDARIES)[0].isalpha():
                return True
            return piece in self.known or not self.spell(piece)

        is_plain = len(token.splits) == 1 and token.splits[0].pieces[side].isalnum()
        if is_plain or all(map(has_host, token.splits)):
            return token
        # Without its mark it is an unknown word, and is explained as one.
        bare = token.typed.strip(BOUNDARIES)
        unknown = () if self.spell(bare) else (Split((bare,)),)
        return token._replace(splits=(*filter(has_host, token.splits),) or unknown or token.splits)

    def _without_capital(self, token: Token) -> Iterator[Split]:
        """Further readings of a sentence's first word, or its first piece, in lower case."""
        yield from (Split((word,)) for word in self._uncapitalised(token.typed))
        for split in token.splits:
            for word in self._uncapitalised(split.typed[0]) if split.typed else ():
                yield split._replace(pieces=(word, *split.pieces[1:]))

    def unknown_runs(self, line: str) -> set[str]:
        """The space-separated parts of a line that have an unknown word, for highlighting."""
        runs = line.split()[: limits.SENTENCE_WORDS]
        try:
            typed = (token.typed for token in self.read(line[: limits.VALUE_CHARACTERS]).words)
            unknown = {word for word in typed if not self.knows(word)}
        except Fault:
            return set()
        bare = ((run, run.translate(WITHOUT_LAYOUT)) for run in runs)
        return {run for run, text in bare if any(_has_word(text, word) for word in unknown)}

    def _is_starred(self, run: str) -> bool:
        """A star may also be a word, as in arithmetic, or begin a reconstructed form."""
        if run[0] not in STARS or run[0] in self.known:
            return False
        if self.spell(run[0]) and not run[1:2].isalpha():
            return False
        return not self.lexicon.spell(run.rstrip(PUNCTUATION))

    def _uncapitalised(self, word: str) -> list[str]:
        if not word[0].isupper() or self.lexicon.exact_case:
            return []
        spelt = self.known.near(word) if word in self.known.exact else []
        small = (each for each in spelt if not each[0].isupper() and same_but_for_case(word, each))
        return [*self.lexicon.uncapitalised(word), *small]

    def read_run(self, run: str, closes: bool = True) -> Tokens:
        """Tokenise a run: text with no space in it. With `closes`, no word comes after it."""
        found = self._runs.get((run, closes))
        if found is None:
            if len(self._runs) > _CACHED_RUNS:
                self._runs.clear()
                self._plain.clear()
            found = self._runs[run, closes] = self._read_run(run, closes)
            spelling = run.isalnum() and (self.spell(run) or self.lexicon.spell(run))
            is_whole = spelling and found.words[0].splits == (Split((spelling,)),)
            if spelling and is_whole and not self._uncapitalised(run):
                self._plain[run] = spelling
        return found

    def _read_run(self, run: str, closes: bool) -> Tokens:
        if run in self.lexicon.punctuation and not self._is_listed(run):
            return Tokens((), (run,))
        start, end = 0, len(run)
        while start < end and self._stands_apart(run[start]):
            start += 1
        while end > start and self._stands_apart(run[end - 1]):
            end -= 1
        if not run[start:end].strip(PART_OF_WORDS):
            return self._marks(run, closes)
        if run[start].isdigit() and re.search(r"(?<!\.)\.$", run[:start]) and not self.spell("."):
            start -= 1  # The point of .5 ends no sentence.
        start, end = self._with_own_marks(run, start, end, closes)
        token = self._token(word := run[start:end])
        last_mark = closes and _closing_mark(run, start) == end - 1 and self._is_letter(word[-1])
        # The I. of "So do I. He left." is no initial.
        is_initial = word[1:] == "." and word[0].isupper() and self.spell(word[0]) == word[0]
        if (last_mark or is_initial) and self.knows(word[:-1]):  # A word with the mark and without.
            token = _with_splits(token, self._splits_of(word[:-1]))
        before, after = self._marks(run[:start], False), self._marks(run[end:], closes)
        return _chained([before, _alone(token), after])

    def _stands_apart(self, character: str) -> bool:
        """Punctuation does, and so does a $ that is a word or a | that a treebank has as a mark."""
        kind = unicodedata.category(character)
        if kind[0] != "S":
            return is_mark(character)
        return character in self.lexicon.punctuation or (
            kind == "Sc" and bool(self.spell(character))
        )

    def _with_own_marks(self, run: str, start: int, end: int, closes: bool) -> tuple[int, int]:
        """Widen a word over the marks that are its letters, or that make it known (`p.m.`)."""
        if (start, end) == (0, len(run)):
            return start, end
        lefts = range(max(0, start - _LONGEST_EDGE), start + 1)
        rights = range(min(len(run), end + _LONGEST_EDGE), end - 1, -1)
        spans = sorted(product(lefts, rights), key=lambda span: span[0] - span[1])
        start, end = next((s for s in spans if self._is_listed(run[s[0] : s[1]])), (start, end))
        end += self._is_abbreviation(run[start : end + 1], closes)
        stop = _closing_mark(run, end) if closes else len(run)
        while start and self._is_letter(run[start - 1]):
            start -= 1
        while end < stop and self._is_letter(run[end]):
            end += 1
        if end == stop < len(run) and self._is_letter(run[end]):
            # The closing mark may be the last letter of a suffix.
            end += not self.knows(run[start:end]) and self.knows(run[start : end + 1])
        # If kaː is a word, ka: is a slip for it, and must not pass for ka.
        for left, right in product((max(0, start - 1), start), (max(end, min(stop, end + 1)), end)):
            if self._stand_for_letters(run[left:start] + run[end:right], run[left:right]):
                return left, right
        return start, end

    def _is_abbreviation(self, word: str, closes: bool) -> bool:
        """An initial, U.S. or Corp. keeps its stop, if the lexicon takes such a word for a name."""
        if not (word[0].isupper() and word.endswith(".") and re.fullmatch(_ABBREVIATION, word)):
            return False
        if (closes and "." not in word[:-1]) or (word[2:] and self._is_listed(word[:-1])):
            return False
        return bool(self.lexicon.senses(word))

    def _stand_for_letters(self, marks: str, word: str) -> bool:
        if not marks or marks.strip(":?!") or any(map(self.spell, marks)):
            return False
        return any(self.knows(word.translate(letters)) for letters in _AS_LETTERS)

    def _may_end_a_word(self, mark: str) -> bool:
        """As the colon does in ka:', but not a full stop, which ends the sentence first."""
        return mark != "." and self._is_letter(mark)

    def _is_letter(self, mark: str) -> bool:
        return (
            mark in MAY_BE_LETTERS
            and mark in self._orthography.marks_as_letters
            and not self.spell(mark)
        )

    def _is_listed(self, word: str) -> bool:
        """A mark does not become a word by standing in a phrase such as `go ( away )`."""
        return bool(self.spell(word) or (word[1:] and self.lexicon.spell(word)))

    def knows(self, word: str) -> bool:
        """Whether a word is known, whole or in pieces."""
        return (
            self._is_listed(word)
            or bool(self.lexicon.expansions(word))
            or any(not split.new and split.pieces[1:] for split in self._token(word).splits)
        )

    def _marks(self, marks: str, closes: bool) -> Tokens:
        """Marks outside any word. Only ordinary punctuation that nobody knows is dropped."""
        if marks and self._is_listed(marks):
            return _alone(self._token(marks))
        if marks in self.lexicon.punctuation and not any(map(self._is_letter, marks)):
            return Tokens((), (marks,))
        stop = _closing_mark(marks, 0) if closes else len(marks)

        def read_mark(index: int, mark: str) -> Tokens:
            dash = mark == "-" and "--" in marks
            ordinary = mark in _NO_WORD or mark in self.lexicon.punctuation or dash
            kept = self._is_listed(mark) or (index < stop and self._is_letter(mark))
            return Tokens((), (mark,)) if ordinary and not kept else _alone(self._token(mark))

        return _chained(starmap(read_mark, enumerate(marks)))

    def _token(self, word: str) -> Token:
        splits = [*self._splits_of(word)]
        if self.lexicon.nulls and all(map(self.lexicon.senses, splits[0].pieces)):
            splits = [*self.splitter.with_nulls(splits)]
        return Token(word, tuple(splits))

    def _expansions(self, word: str) -> list[Split]:
        """The words that a contraction stands for."""
        return [
            Split(tuple(self.spell(each) or each for each in words), "=" * (len(words) - 1))
            for words in map(str.split, self.lexicon.expansions(word))
        ]

    def _expanded(self, split: Split) -> Iterator[Split]:
        """A piece may itself be a contraction, as in qu'au."""
        inner = [*map(self._expansions, split.pieces)]
        if not any(inner):
            yield split
            return
        whole = ([Split((piece,))] * bool(self.spell(piece)) for piece in split.pieces)
        for parts in islice(product(*map(add, whole, inner)), MOST_SPLITS):
            joints = (
                part.joints + joint for part, joint in zip(parts, [*split.joints, ""], strict=True)
            )
            yield Split(tuple(chain(*(part.pieces for part in parts))), "".join(joints))

    def _splits_of(self, word: str) -> Iterator[Split]:
        if spelling := self.spell(word):
            yield Split((spelling,))
        yield from (expansions := self._expansions(word))
        if not spelling and not expansions:
            splits = self.splitter.splits(word) or self.splitter.led_by_clitic(word)
            yield from (each for split in splits for each in self._expanded(split))
            if inside_headword := self.lexicon.spell(word):
                yield Split((inside_headword,))
            elif not splits:
                yield self.splitter.around_marked_stem(word) or Split((word,))


def _has_word(run: str, word: str) -> bool:
    return bool(re.search(rf"(?<!\w){re.escape(word)}(?!\w)", run))


def _with_splits(token: Token, more: Iterable[Split]) -> Token:
    splits = [*token.splits, *more]
    return Token(token.typed, tuple(dict.fromkeys(splits))) if splits[1:] else token


def _closing_mark(run: str, start: int) -> int:
    """Where the sentence's last . ? ! or row of dots begins, or the run's end if it has none."""
    index = max(run.rfind(mark, start) for mark in _CLOSING)
    while index > start and run[index - 1 : index + 1] == "..":
        index -= 1
    return len(run) if index < 0 else index


# A tokenizer caches its results, so the same one should serve every sentence.
tokenizer = lru_cache(maxsize=2)(Tokenizer)
