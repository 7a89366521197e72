"""Patches that correct a word's entry, in whatever format its lexicon has."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from snopar.lexicon.entries import GLOSS, Entry, Feature, feature_from, feature_string
from snopar.lexicon.formats import keeps_encoding, writer_of
from snopar.lexicon.model import Lexicon, WordList
from snopar.parsing.editing import Editor, Patch, patch
from snopar.text.diagnostics import Edit, SnoparError
from snopar.text.words import fold
from snopar.workspace.library import is_bundled

_MODELS = 8
_BUNDLED = 2  # The slip is far more likely to be in the user's own files.


class EntryEditor:
    """An entry is changed where it stands, and nothing else in its record is touched."""

    def __init__(self, lexicon: Lexicon, files: list[WordList], editor: Editor) -> None:
        self._lexicon, self._features, self._values = lexicon, editor.features, editor.values
        self._files = [e for e in files if writer_of(e.source) and not keeps_encoding(e.source)]

    def _entries(self, word: str) -> Iterator[tuple[WordList, Entry]]:
        """The word's own, and those of its root."""
        for each in dict.fromkeys([word, *(sense.root for sense in self._lexicon.senses(word))]):
            yield from ((file, entry) for file in self._files for entry in file.find(each))

    def with_other_features(self, word: str) -> Iterator[Patch]:
        for file, entry in self._entries(word):
            senses = self._lexicon.senses(entry.word)
            key = fold(entry.category) or next((sense.key for sense in senses), "")
            own = {feature.name: feature for feature in entry.features}
            yield from self._renamed(file, entry, key)
            for name, values in self._features.get(key, {}).items():
                old = own.get(name)
                for value in (
                    each
                    for each in dict.fromkeys([*values, *self._values[name]])
                    if each != (old.text if old else "")
                ):
                    new = [feature_from(name, value)] * bool(value)
                    kept = [e for f in entry.features for e in (new if f is old else [f])]
                    changed = entry._replace(features=(*kept, *(() if old else new)))
                    said = f"Give {entry.word} {_named(new[0])}" if new else ""
                    said = said or f"Take {_named(old or Feature(name))} from {entry.word}"
                    swap = (old.text, value) if old and new and old.value is not True else None
                    cost = (1 if new else 1.3) - 0.6 * bool(old and new and self._is_odd(old))
                    yield from self._changed(file, entry, changed, swap, said, cost)

    @cached_property
    def _counts(self) -> Counter[Feature]:
        return Counter(feature for entry in self._lexicon.entries() for feature in entry.features)

    def _is_odd(self, feature: Feature) -> bool:
        """No other word has this value, though two others are in use: it is probably misspelt."""
        others = (n for each, n in self._counts.items() if each.name == feature.name and n > 1)
        return self._counts[feature] == 1 and sum(1 for _ in others) > 1

    def _renamed(self, file: WordList, entry: Entry, key: str) -> Iterator[Patch]:
        """A feature that no other word has may be one of its class's, under another name."""
        own = {feature.name for feature in entry.features}
        for old in entry.features:
            is_lone = sum(n for each, n in self._counts.items() if each.name == old.name) == 1
            for name in (e for e in self._features.get(key, {}) if is_lone and e not in own):
                features = tuple(e._replace(name=name) if e is old else e for e in entry.features)
                said = f"In the entry for {entry.word}, change {old.name} to {name}"
                new = entry._replace(features=features)
                yield from self._changed(file, entry, new, (old.name, name), said, 0.1)

    def with_class(self, word: str, category: str) -> Iterator[Patch]:
        """Its class corrected; or a new entry, with features like those of others in the class."""
        for file, entry in self._entries(word):
            if entry.category and fold(entry.category) != fold(category):
                said = f"Change {entry.word} from {entry.category} to {category}"
                swap = entry.category, category
                yield from self._changed(
                    file, entry, entry._replace(category=category), swap, said, 1
                )
        if not self._files or not (writer := writer_of(source := self._files[-1].source)):
            return
        models: dict[tuple[Feature, ...], int] = {}
        for entry in self._lexicon.entries():
            if fold(entry.category) == fold(category):
                named = self._features.get(fold(category), {})
                features = tuple(e for e in entry.features if e.name in named and e.name != GLOSS)
                models[features] = models.get(features, 0) + 1
        cost = 2.2 if self._lexicon.senses(word) else 0.8
        word = word.upper() if self._lexicon.in_capitals else word
        for rank, features in enumerate(sorted(models, key=lambda e: -models[e])[:_MODELS] or [()]):
            with suppress(SnoparError):
                text = writer.add(source, Entry(word, category, "", features))
                edit = Edit(0, len(source.text), text)
                yield patch(f"Add {word} as {category}", cost + rank / 50, source, edit)

    def _changed(
        self,
        file: WordList,
        old: Entry,
        new: Entry,
        swap: tuple[str, str] | None,
        description: str,
        cost: float,
    ) -> Iterator[Patch]:
        source = file.source
        start, end = source.offset(old.line), source.offset(max(old.line, old.last_line) + 1)
        text, cost = source.text[start:end], cost + _BUNDLED * _is_bundled(file)
        if sum(entry.line == old.line for entry in file.entries) > 1:
            return  # Other words share the line.
        found = list(re.finditer(rf"(?<![\w-]){re.escape(swap[0])}(?![\w-])", text)) if swap else []
        if swap and len(found) == 1:
            edit = Edit(start + found[0].start(), start + found[0].end(), swap[1])
            yield patch(description, cost, source, edit)
        elif (written := feature_string(old)) and written in text:
            edit = Edit(start, end, text.replace(written, feature_string(new)))
            yield patch(description, cost, source, edit)
        elif (lines := _as_added(file, old)) and lines.split() == text.split():
            # The format's own writer gives back these very lines, so it will lose nothing.
            lines = (_as_added(file, new) or lines).strip() + text[len(text.rstrip()) :]
            yield patch(description, cost, source, Edit(start, end, lines))


def _is_bundled(file: WordList) -> bool:
    return bool(file.source.path and is_bundled(file.source.path))


def _as_added(file: WordList, entry: Entry) -> str:
    """The lines that the file's format would append for an entry."""
    writer, old = writer_of(file.source), file.source.text.rstrip()
    with suppress(SnoparError):
        if writer and (text := writer.add(file.source, entry)).startswith(old):
            return text[len(old) :]
    return ""


def _named(feature: Feature) -> str:
    return str(feature).strip("()")
