"""Words as an ATN's registers hold them: a root, with the sense in which it was read."""

from collections.abc import Container, Sequence
from weakref import WeakKeyDictionary

from snopar.languages.lisp.values import NIL, T, Value
from snopar.lexicon.entries import GLOSS, Sense
from snopar.lexicon.model import Lexicon
from snopar.text.words import fold

_ROOT = ("root", "form")


class Word(str):
    """A word that keeps its sense wherever it is put. It is shown and compared as text."""

    sense: Sense
    length: int  # How many words of the sentence it was.
    features: "_Features"
    words: int  # Which they were, if the run tracks spans.

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


class _Features(dict[str, Value]):
    """The values of a sense's features, each worked out when it is first asked for."""

    __slots__ = ("sense",)
    sense: Sense

    def __missing__(self, name: str) -> Value:
        value = self[name] = feature_value(self.sense, name)
        return value


def word_of(sense: Sense, length: int = 1, text: str | None = None) -> Word:
    word = Word(sense.root if text is None else text)
    word.sense, word.length, word.features = sense, length, _Features()
    word.features.sense = sense
    return word


class Readings(dict[str, list[Word]]):
    """The ways to read what is next in the input, by folded class. `words` has all in order."""

    __slots__ = ("words",)

    def __init__(self, words: list[Word]) -> None:
        self.words = words
        for word in words:
            self.setdefault(word.sense.key, []).append(word)

    def among(self, keys: Container[str]) -> list[Word]:
        return [word for word in self.words if word.sense.key in keys]


NO_READINGS = Readings([])
_LONE_READINGS: WeakKeyDictionary[Lexicon, dict[str, Readings]] = WeakKeyDictionary()


def lone_readings(lexicon: Lexicon) -> dict[str, Readings]:
    """The cache of readings for words that are never part of a longer headword."""
    found = _LONE_READINGS.get(lexicon)
    if found is None or len(found) > len(lexicon.lone_words):
        found = _LONE_READINGS[lexicon] = {}
    return found


def feature_value(sense: Sense, name: str) -> Value:
    found = sense.feature(name)
    if found is None:
        key = fold(name)
        return (sense.category or NIL) if key == "ctgy" else sense.root if key in _ROOT else NIL
    if found.value is True:
        return T
    if isinstance(found.value, str) and " " in found.value and name.upper() != GLOSS:
        return tuple(found.value.split())
    return found.value


def feature_of(lexicon: Lexicon, word: Value, name: str) -> Value:
    """A word's feature: from the form that was read, or its root, or for plain text any sense."""
    senses: Sequence[Sense]
    if isinstance(word, Word):
        if value := word.features[name]:
            return value
        senses = _roots_not_inherited(lexicon, word.sense)
    else:
        senses = lexicon.senses(word) if isinstance(word, str) else ()
    for sense in senses:
        if value := feature_value(sense, name):
            return value
    return NIL


def _roots_not_inherited(lexicon: Lexicon, sense: Sense) -> Sequence[Sense]:
    """In some formats a form lists only its own features, and its root has the rest."""
    if sense.own < len(sense.features) or fold(sense.root) == fold(sense.word):
        return ()
    roots = [root for root in lexicon.senses(sense.root) if root.key == sense.key]
    complete = any(all(sense.feature(each.name) for each in root.features) for root in roots)
    return () if complete else roots
