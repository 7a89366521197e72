"""What may be wrong with an entry that a user has just typed."""

import re
from collections.abc import Iterator

from snopar.lexicon.entries import ALTERNATE, GLOSS, Entry, Sense
from snopar.lexicon.feature_strings import read_features
from snopar.lexicon.model import Lexicon
from snopar.parsing.outline import Outline
from snopar.text.display import listed
from snopar.text.words import Spellings, as_name, fold

# A feature with more values than this, or in a smaller lexicon, may well need a new one.
_FEW_VALUES = 6
_ESTABLISHED = 10


def typed_entry(word: str, features: str, lexicon: Lexicon, outline: Outline) -> Entry:
    """`(transitive verb)` is a class, and no feature with a value, if anyone has such a class."""
    asked = (arc.label for arc in outline.arcs() if arc.kind == "class")
    text = " ".join(features.split())
    for name in (*lexicon.categories, *asked):
        if as_name(name) != name and (found := re.match(rf"(?i)\({re.escape(name)}\)", text)):
            return Entry(word, name, *read_features("(X)" + text[found.end() :])[1:])
    category, root, own = read_features(features)
    return Entry(word, lexicon.class_meant(category), root, own)


def senses_of_same_class(lexicon: Lexicon, entry: Entry) -> list[Sense]:
    """The word's senses that have this entry's class."""
    classes = {sense.key for sense in lexicon.senses(entry.root)} if entry.root else set()
    classes = {fold(entry.category)} if entry.category else classes
    return [sense for sense in lexicon.senses(entry.word) if sense.key in classes]


def is_listed(lexicon: Lexicon, entry: Entry) -> bool:
    """Whether the very same sense is written in the lexicon already."""

    def content(each: Entry) -> tuple[object, ...]:
        features = {fold(str(feature)) for feature in each.features}
        return each.word, fold(as_name(each.category)), fold(each.root), features

    written = (each for file in lexicon.files for each in file.index.get(fold(entry.word), ()))
    return content(entry) in map(content, written)


def entry_warnings(entry: Entry, lexicon: Lexicon, outline: Outline) -> Iterator[str]:
    if sum(len(file.entries) for file in lexicon.files) < _ESTABLISHED:
        return
    labels = (arc.label for arc in outline.arcs() if arc.kind != "word")
    if entry.category and entry.category not in Spellings([*lexicon.categories, *labels]):
        yield f"The grammar never asks for the class {entry.category}."
    features = lexicon.features
    names = Spellings(each.name for each in features)
    asked = Spellings([ALTERNATE, *(mention.name for mention in outline.features_read)])
    for name, value in (each for each in entry.features if each.name.upper() != GLOSS):
        values = Spellings(each.text for each in features if fold(each.name) == fold(name))
        if names and name not in names and name not in asked:
            yield f"No other word has the feature {name}; they have {listed(names)}."
        elif isinstance(value, str) and value not in values and 1 < len(values) <= _FEW_VALUES:
            yield f"In other words {name} is {listed(values, 'or')}, never {value}."
