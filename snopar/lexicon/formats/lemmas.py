"""Lemmas under headings: `(V)(NP)(THAT): doubt know/knew/known`, with regular endings by rule.

A word may stand under many headings. Those of one class add up to one entry.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from snopar.lexicon.entries import Entry, Feature
from snopar.lexicon.feature_strings import BadFeatures, read_features
from snopar.lexicon.formats.lines import appended, checked_feature_string
from snopar.lexicon.paradigms import LACKING, PARADIGMS, Lemmas, lemma_features, listed_forms
from snopar.text.diagnostics import Diagnostic, SnoparError
from snopar.text.source import Source

NAME = "lemmas"
EXTENSIONS = ()
INHERITS = False
COMMENT = r"^[ \t]*\*.*"

_HEADING = re.compile(r"(?m)^[ \t]*(?:\([^\n()]+\)[ \t]*)+:")
_FIRST_LINE = re.compile(r"(?m)^[ \t]*[^\s*].*")
_MISPLACED = re.compile(r"[():=,;]")
_EXAMPLE = "Write a heading, a colon and its words, as in (N)(IS HUMAN): poet child/children."


class _Heading:
    """It is compared by identity, which keeps it quick as a key."""

    def __init__(self, category: str, root: str, features: tuple[Feature, ...]) -> None:
        self.category, self.root, self.features = category, root, features


def recognise(source: Source) -> bool:
    first = _FIRST_LINE.search(source.sample)
    if first is None or not first[0].lstrip().startswith("("):
        return False
    # The second heading speaks for a file whose first has a slip in it.
    return bool(_HEADING.match(first[0])) or len(_HEADING.findall(source.sample)) > 1


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        # The headings that each word stands under, and the line of the first.
        self.lemmas: dict[tuple[str, str, str], tuple[int, tuple[_Heading, ...]]] = {}
        self.irregular: dict[tuple[str, str], tuple[int, list[str]]] = {}
        self.problems: list[Diagnostic] = []
        heading: _Heading | None = None
        for number, start, line in _lines(source):
            if line.lstrip().startswith("("):
                heading = self._heading(number, line[:start] if start else line, bool(start))
                if heading is None:
                    continue
            if stray := _MISPLACED.search(line, start):
                message = f"A {stray[0]} cannot stand among the words."
                self._report(number, stray.start(), message, f"Use only spaces. {_EXAMPLE}")
            elif heading:
                self._words(heading, number, line[start:])

    def _heading(self, number: int, text: str, has_colon: bool) -> _Heading | None:
        if not has_colon:
            self._report(number, text.rfind(")") + 1, "This heading has no colon.", _EXAMPLE)
            return None
        try:
            category, root, features = read_features(text[:-1])
        except BadFeatures as bad:
            self._report(number, bad.offset, bad.message, bad.advice)
            return None
        return _Heading(category, root, features)

    def _words(self, heading: _Heading, number: int, text: str) -> None:
        lemmas, kind, root = self.lemmas, heading.category.upper(), heading.root
        alone = (number, (heading,))
        for word in text.split():
            if "_" in word:
                word = word.replace("_", " ")
            if "/" in word:
                word, *forms = word.split("/")
                if not self._note_forms(word, kind, number, forms):
                    continue
            key = (word, kind, root)
            earlier = lemmas.get(key)
            lemmas[key] = (earlier[0], (*earlier[1], heading)) if earlier else alone

    def _note_forms(self, word: str, kind: str, number: int, forms: list[str]) -> bool:
        slots = [form.name for form in PARADIGMS.get(kind, ())]
        if word and all(forms) and len(forms) <= len(slots):
            self.irregular[word, kind] = (number, forms)
            return True
        advice = f"Write {'/'.join(['word', *slots])}, with {LACKING} for a form that it lacks."
        column = max(0, self.source.line(number).find("/".join([word, *forms])))
        message = f"These are not the forms of a word of class {kind}."
        self._report(number, column, message, advice if slots else "List each form by itself.")
        return False

    def _report(self, number: int, column: int, message: str, advice: str) -> None:
        start = self.source.offset(number) + column
        self.problems.append(self.source.problem(start, start + 1, "bad-entry", message, advice))

    def entries(self) -> list[Entry]:
        features = cache(_features)
        found = [
            Entry(word, headings[0].category, root, features(headings), line, line)
            for (word, _, root), (line, headings) in self.lemmas.items()
        ]
        for (word, kind), (line, forms) in self.irregular.items():
            found += listed_forms(word, kind, forms, line)
        return found


def _features(headings: tuple[_Heading, ...]) -> tuple[Feature, ...]:
    """Those of all the headings, with the values of each where they share a name."""
    total: dict[str, Feature] = {}
    for heading in headings:
        for feature in heading.features:
            known = total.setdefault(name := feature.name.upper(), feature)
            if known is not feature and feature.value is not True:
                values = f"{'' if known.value is True else known.text} {feature.text}".split()
                total[name] = Feature(known.name, " ".join(dict.fromkeys(values)))
    first, features = headings[0], tuple(total.values())
    return features if first.root else lemma_features(first.category, features)


def _lines(source: Source) -> Iterator[tuple[int, int, str]]:
    """Each line that is no comment, with its number and the column at which its words begin."""
    for number, line in enumerate(source.plain.split("\n"), 1):
        first = line.lstrip()[:1]
        if first not in ("", "*"):
            colon = line.find(":", line.find(")")) if first == "(" else -1
            yield number, colon + 1, line


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    reader = _Reader(source)
    return reader.entries(), reader.problems


def word_list(source: Source) -> Lemmas:
    reader = _Reader(source)
    irregular = {key: forms for key, (_, forms) in reader.irregular.items()}
    problems = [*source.encoding_warnings(COMMENT), *reader.problems]
    return Lemmas(source, reader.entries(), problems, irregular)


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
    """Whether a heading has words on later lines, or is all that shows the file's format."""
    others = [(at, start) for at, start, _ in _lines(source) if at != number]
    following = next((start for at, start in others if at > number), True)
    return not following or not others


def _without(token: str, kind: str, root: str, doomed: set[tuple[str, str, str]]) -> str:
    word, *slots = token.split("/")
    if (word, kind, root) in doomed:
        return ""
    kept = ([f for f in slot.split("|") if (f, kind, word) not in doomed] for slot in slots)
    return "/".join([word, *("|".join(forms) or LACKING for forms in kept)])
