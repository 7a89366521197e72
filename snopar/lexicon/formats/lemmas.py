"""Lemmas under headings: `(V)(NP)(THAT): doubt know/knew/known`, with regular endings by rule.

A word may stand under many headings. Those of one class add up to one entry.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from typing import NamedTuple

from snopar.lexicon.entries import Entry, Feature
from snopar.lexicon.feature_strings import BadFeatures, read_features
from snopar.lexicon.formats.lines import appended, checked_feature_string
from snopar.lexicon.guessing import GUESS
from snopar.lexicon.paradigms import LACKING, PARADIGMS, Lemmas, lemma_features, listed_forms
from snopar.text.diagnostics import Diagnostic, SnoparError
from snopar.text.source import Source
from snopar.text.words import fold

NAME = "lemmas"
EXTENSIONS = ()
INHERITS = False
COMMENT = r"^[ \t]*\*.*"

_HEADING = re.compile(r"(?m)^[ \t]*(?:\([^\n()]+\)[ \t]*)+:")
_FIRST_LINE = re.compile(r"(?m)^[ \t]*[^\s*].*")
_MISPLACED = re.compile(r"[():=,;]")
_EXAMPLE = "Write a heading, a colon and its words, as in (N)(IS HUMAN): poet child/children."


class _Line(NamedTuple):
    """The words of one line, with the heading that they stand under."""

    heading: Entry  # It has no word.
    number: int
    text: str


def recognise(source: Source) -> bool:
    first = _FIRST_LINE.search(source.sample)
    if first is None or not first[0].lstrip().startswith("("):
        return False
    # The second heading speaks for a file whose first has a slip in it.
    return bool(_HEADING.match(first[0])) or len(_HEADING.findall(source.sample)) > 1


class _Index(Mapping[str, list[Entry]]):
    """Entries by folded word. Reading only notes each word's lines, which keeps loading quick."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.irregular: dict[tuple[str, str], list[str]] = {}
        self.phrases: list[str] = []
        self.rooted: list[str] = []
        self.endings: dict[str, list[_Line]] = {}
        self.problems: list[Diagnostic] = []
        self.written: list[_Line] = []
        self._lines: dict[str, list[_Line]] = {}
        self.forms: dict[str, list[Entry]] = {}
        self._entries: dict[str, list[Entry]] = {}
        heading: Entry | None = None
        for number, start, line in _lines(source):
            if line.lstrip().startswith("("):
                heading = self._heading(number, line[:start] if start else line, bool(start))
                if heading is None:
                    continue
            if stray := _MISPLACED.search(line, start):
                message = f"A {stray[0]} cannot stand among the words."
                self._report(number, stray.start(), message, f"Use only spaces. {_EXAMPLE}")
            elif heading:
                self._note(_Line(heading, number, line[start:]))

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)

    def __contains__(self, key: object) -> bool:
        return key in self._lines

    def __getitem__(self, key: str) -> list[Entry]:
        if key not in self._entries:
            self._entries[key] = [*_lemmas(key, self._lines[key]), *self.forms.get(key, ())]
        return self._entries[key]

    def _heading(self, number: int, text: str, has_colon: bool) -> Entry | None:
        if not has_colon:
            self._report(number, text.rfind(")") + 1, "This heading has no colon.", _EXAMPLE)
            return None
        try:
            category, root, features = read_features(text[:-1])
        except BadFeatures as bad:
            self._report(number, bad.offset, bad.message, bad.advice)
            return None
        return Entry("", category, root, features)

    def _note(self, line: _Line) -> None:
        text, lines = line.text, self.endings if GUESS in line.heading.features else self._lines
        if text.isascii() and "/" not in text and "_" not in text:
            keys = text.lower().split()
        else:
            words = [(word, forms) for word, forms in _words(text) if self._fits(line, word, forms)]
            keys = [fold(word) for word, _ in words]
            self.phrases += [word for word, _ in words if " " in word]
        for key in keys:
            if key in lines:
                lines[key].append(line)
            else:
                lines[key] = [line]
        if lines is self._lines:
            self.written.append(line)
            self.rooted += keys if line.heading.root else ()

    def _fits(self, line: _Line, word: str, forms: list[str]) -> bool:
        """Note a word's irregular forms, or else report that its class has none such."""
        kind = line.heading.category.upper()
        slots = [form.name for form in PARADIGMS.get(kind, ())]
        if not (word and all(forms) and len(forms) <= len(slots)):
            advice = f"Write {'/'.join(['word', *slots])}, with {LACKING} for a form that it lacks."
            column = max(0, self.source.line(line.number).find("/".join([word, *forms])))
            message = f"These are not the forms of a word of class {kind}."
            advice = advice if slots else "List each form by itself."
            self._report(line.number, column, message, advice)
            return False
        if forms:
            self.irregular[word, kind] = forms
            for entry in listed_forms(word, kind, forms, line.number):
                self._lines.setdefault(fold(entry.word), [])
                self.forms.setdefault(fold(entry.word), []).append(entry)
        return True

    def _report(self, number: int, column: int, message: str, advice: str) -> None:
        start = self.source.offset(number) + column
        self.problems.append(self.source.problem(start, start + 1, "bad-entry", message, advice))


class _LazyLemmas(Lemmas):
    """Finds the entries of one kind without making all the others."""

    index: _Index

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {key: number for number, key in enumerate(self.index)}

    def with_roots(self) -> Iterable[Entry]:
        lemmas = (e for key in set(self.index.rooted) for e in self.index[key] if e.root)
        found = chain(lemmas, *self.index.forms.values())
        return sorted(found, key=lambda entry: (entry.line, self._numbers[fold(entry.word)]))

    def of_class(self, key: str) -> Iterator[Entry]:
        for line in self.index.written:
            if fold(line.heading.category) == key:
                kind = key.upper()
                lemmas = [each for each in _words(line.text) if each[1] and kind in PARADIGMS]
                forms = (listed_forms(word, kind, written, 0) for word, written in lemmas)
                keys = {*_spellings(line.text), *(fold(entry.word) for entry in chain(*forms))}
                for each in sorted(keys & self._numbers.keys(), key=self._numbers.__getitem__):
                    yield from (entry for entry in self.index[each] if entry.line == line.number)


def _words(text: str) -> Iterator[tuple[str, list[str]]]:
    """Each lemma, with its irregular forms."""
    for token in text.split():
        word, *forms = token.replace("_", " ").split("/")
        yield word, forms


def _lemmas(key: str, lines: Iterable[_Line]) -> Iterator[Entry]:
    """One entry for each spelling and class, with the features of all its headings."""
    senses: dict[tuple[str, str, str], list[_Line]] = {}
    for line in lines:
        kind, root = line.heading.category.upper(), line.heading.root
        for word in _spellings(line.text).get(key, ()):
            senses.setdefault((word, kind, root), []).append(line)
    for (word, _, root), under in senses.items():
        first, features = under[0], _sum(each.heading for each in under)
        category = first.heading.category
        features = features if root else lemma_features(category, features)
        yield Entry(word, category, root, features, first.number, first.number)


@lru_cache(maxsize=512)
def _spellings(text: str) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for word, _ in _words(text):
        found.setdefault(fold(word), []).append(word)
    return found


def _sum(headings: Iterable[Entry]) -> tuple[Feature, ...]:
    """Where two features share a name, their values are joined."""
    total: dict[str, Feature] = {}
    for heading in headings:
        for feature in heading.features:
            known = total.setdefault(name := feature.name.upper(), feature)
            if known is not feature and feature.value is not True:
                values = f"{'' if known.value is True else known.text} {feature.text}".split()
                total[name] = Feature(known.name, " ".join(dict.fromkeys(values)))
    return tuple(total.values())


def _lines(source: Source) -> Iterator[tuple[int, int, str]]:
    """Each line that is no comment, with its number and the column at which its words begin."""
    for number, line in enumerate(source.plain.split("\n"), 1):
        first = line.lstrip()[:1]
        if first not in ("", "*"):
            colon = line.find(":", line.find(")")) if first == "(" else -1
            yield number, colon + 1, line


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    index = _Index(source)
    return [entry for entries in index.values() for entry in entries], index.problems


def word_list(source: Source) -> Lemmas:
    index = _Index(source)
    problems = [*source.encoding_warnings(COMMENT), *index.problems]
    endings = {key: [*_lemmas(key, lines)] for key, lines in index.endings.items()}
    notes = index.irregular, index.phrases, index.rooted
    return _LazyLemmas(source, index, problems, *notes, endings)


def add(source: Source, entry: Entry) -> str:
    if _MISPLACED.search(entry.word) or re.search(r"[/_]|^\*", entry.word):
        raise SnoparError(
            f"This lexicon cannot hold {entry.word}. Leave ( ) : = , ; / and _ out of a word."
        )
    implied = () if entry.root else lemma_features(entry.category, ())
    own = tuple(feature for feature in entry.features if feature not in implied)
    heading = checked_feature_string(entry._replace(features=own))
    return appended(source, f"{heading}: {entry.word.replace(' ', '_')}")


def remove(source: Source, entries: Sequence[Entry]) -> str:
    """Take each word from under its headings. An irregular form leaves its lemma behind."""
    doomed = {(e.word.replace(" ", "_"), e.category.upper(), e.root) for e in entries}
    lines: list[str | None] = [*source.lines]
    kind = root = ""
    for number, start, line in _lines(source):
        if start:
            try:
                category, root, _ = read_features(line[: start - 1])
            except BadFeatures:
                category = ""
            kind = category.upper()
        words = line[start:].split()
        kept = [rest for word in words if (rest := _without(word, kind, root, doomed))]
        if kept != words:
            indent = line[start : len(line) - len(line[start:].lstrip())]
            text = (source.line(number)[:start] + indent + " ".join(kept)).rstrip()
            lines[number - 1] = text if kept or (start and _heads(source, number)) else None
    return "".join(f"{line}\n" for line in lines if line is not None)


def _heads(source: Source, number: int) -> bool:
    """Whether a heading must stay: it has words on later lines, or is the only one."""
    others = [(at, start) for at, start, _ in _lines(source) if at != number]
    following = next((start for at, start in others if at > number), True)
    return not following or not others


def _without(token: str, kind: str, root: str, doomed: set[tuple[str, str, str]]) -> str:
    word, *slots = token.split("/")
    if (word, kind, root) in doomed:
        return ""
    kept = ([f for f in slot.split("|") if (f, kind, word) not in doomed] for slot in slots)
    return "/".join([word, *("|".join(forms) or LACKING for forms in kept)])
