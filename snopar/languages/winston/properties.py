"""The property lists of nodes and words. A word's features come from the lexicon."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple, Protocol
from weakref import WeakKeyDictionary, proxy

from snopar.languages.lisp.values import NIL, T, Value, as_list
from snopar.lexicon.entries import GLOSS, Sense
from snopar.lexicon.model import Lexicon
from snopar.parsing.job import Job
from snopar.text.structures import show
from snopar.text.words import fold

_WORDS_KEPT = 5_000


class NodeName(str):
    """Such as PARSE-NOUN-GROUP-2."""

    __slots__ = ("network",)
    network: str


class Lexeme(str):
    """One occurrence of a word that has several senses. Wherever it is kept, it keeps its own."""

    left: int  # How many words there are from this one to the end.


class SenseFeatures(NamedTuple):
    sense: Sense
    features: tuple[Value, ...]  # The class, the flags and the other values, as in (N SING).
    keys: set[str]


class SenseChooser(Protocol):
    """The machine, as property lists need it."""

    job: Job
    had_choice: bool
    senses: Mapping[Hashable, int] | None

    def input_left(self) -> int: ...

    def choose(self, word: Hashable, senses: Sequence[Sense]) -> int: ...


# A cache for all sentences: each lexicon's senses as flat lists of features.
_READINGS: WeakKeyDictionary[Lexicon, dict[str, list[SenseFeatures]]] = WeakKeyDictionary()


def _reading(sense: Sense) -> SenseFeatures:
    named = (each for each in sense.features if each.name.upper() != GLOSS)
    features = (sense.category, *[word for each in named for word in each.text.split()])
    return SenseFeatures(sense, features, set(map(fold, features)))


class Properties:
    def __init__(self, machine: SenseChooser) -> None:
        self.machine: SenseChooser = proxy(machine)
        self.job = job = machine.job
        self.changes = 0  # Of registers and the like; attaching a node is not counted.
        self._lists: defaultdict[str, dict[str, Value]] = defaultdict(dict)
        self._given_features = False  # Whether the grammar has put FEATURES on anything.
        # The senses that each Lexeme may still have, by its `left`. For a word that the grammar
        # names, or a root, the one that it last passed a test in.
        self._fitting: dict[int | str, Sequence[SenseFeatures]] = {}
        self._known = _READINGS.get(job.lexicon) or {}
        self.lexemes = job.words  # With each headword of several words as one.
        self._starts: Sequence[int] = range(len(job.words) + 1)
        if job.lexicon.has_runs and not all(map(job.lexicon.lone_words.get, job.words)):
            self._join_runs(job.words)
        senses, count = job.lexicon.senses, len(self.lexemes)
        self.lexemes = tuple(
            [
                word if len(senses(word)) == 1 else _lexeme(word, count - index)
                for index, word in enumerate(self.lexemes)
            ]
        )

    def _join_runs(self, words: tuple[str, ...]) -> None:
        lexemes, starts = [], [0]
        while (position := starts[-1]) < len(words):
            matches = self.job.lexicon.matches(words, position)
            length = matches[0][0] if matches else 1
            lexemes.append(matches[0][1].word if length > 1 else words[position])
            starts.append(position + length)
        self.lexemes, self._starts = tuple(lexemes), starts

    def position(self, lexemes_left: int) -> int:
        return self._starts[max(0, len(self.lexemes) - lexemes_left)]

    def attach(self, child: Value, parent: Value) -> tuple[Value, ...]:
        """Returns the parent's children."""
        self._lists[fold(child if isinstance(child, str) else show(child))]["parent"] = parent
        own = self._lists[fold(parent if isinstance(parent, str) else show(parent))]
        elder = own.get("children", NIL)
        own["children"] = children = (elder, child) if isinstance(elder, str) else (*elder, child)
        return children

    def put(self, owner: Value, name: Value, value: Value) -> None:
        own = self._lists[fold(owner if isinstance(owner, str) else show(owner))]
        key = fold(name if isinstance(name, str) else show(name))
        old, own[key] = own.get(key), value
        if key == "features":
            self._given_features = True
        if old is not value and (isinstance(value, tuple) or old != value):
            self.changes += 1

    def add(self, owner: Value, name: Value, item: Value) -> tuple[Value, ...]:
        """Put an item in front of a property's list, and return the list."""
        items = item, *as_list(self.get(owner, name))
        self.put(owner, name, items)
        return items

    def get(self, owner: Value, name: Value) -> Value:
        key = fold(name if isinstance(name, str) else show(name))
        found = self._lists[fold(owner if isinstance(owner, str) else show(owner))].get(key)
        if found is not None:
            return found
        if key == "children" or isinstance(owner, tuple | NodeName):
            return NIL
        readings = self._possible(owner)
        if not readings:
            return NIL
        value = _property(readings[0], key)
        if readings[1:] and isinstance(owner, Lexeme):
            self._narrow(owner, [each for each in readings if _property(each, key) == value])
        return value

    def _readings(self, word: str) -> list[SenseFeatures]:
        if isinstance(word, NodeName):
            return []
        job = self.job
        if job.ask and word in job.words and not job.lexicon.senses(word):
            job.look_up((word,))
        self._known = _READINGS.setdefault(job.lexicon, {})
        if len(self._known) > _WORDS_KEPT:
            self._known.clear()
        self._known[word] = found = [_reading(sense) for sense in job.lexicon.senses(word)]
        return found

    def _all_readings(self, word: str) -> Sequence[SenseFeatures]:
        return self._known.get(word) or self._readings(word)

    def _possible(self, word: str) -> Sequence[SenseFeatures]:
        """The senses that a word may have by now. The first gives its properties."""
        if not isinstance(word, Lexeme):
            return self._fitting.get(word) or self._all_readings(word)
        if word.left in self._fitting and (self.machine.senses is None or self._is_read(word)):
            return self._fitting[word.left]
        latest = self._fitting.get(word.left) or self._all_readings(word)
        return self._senses_with(word, {latest[0].sense.key}) if latest else ()

    def _is_read(self, word: Lexeme) -> bool:
        return word.left > self.machine.input_left()

    def _senses_with(self, word: Lexeme, keys: set[str]) -> Sequence[SenseFeatures]:
        """The senses that have these features. After the first run, one stands for each class."""
        readings = self._all_readings(word)
        found = [each for each in readings if keys <= each.keys]
        for key in dict.fromkeys(each.sense.key for each in found):
            rivals = [each for each in readings if each.sense.key == key]
            if rivals[1:] and self.machine.senses is None:
                self.machine.had_choice = True
            elif rivals[1:]:
                chosen = rivals[self.machine.choose((word.left, key), [r.sense for r in rivals])]
                found = [each for each in found if each is chosen or each.sense.key != key]
        return found

    def sense(self, owner: Value) -> Sense | None:
        """The sense that a word has just been read in."""
        if not isinstance(owner, str):
            return None
        key = owner.left if isinstance(owner, Lexeme) else owner
        return next((r.sense for r in self._fitting.get(key) or self._all_readings(owner)), None)

    def _feature_lists(self, owner: Value) -> list[tuple[Value, ...]]:
        own = self._lists[fold(show(owner))].get("features")
        readings = self._all_readings(owner) if own is None and isinstance(owner, str) else ()
        return [each.features for each in readings] or [as_list(own or NIL)]

    def features_of(self, owner: Value, wanted: Value) -> Value:
        """For messages, choosing nothing: the features of the first sense that has this one."""
        lists = self._feature_lists(owner)
        return next((each for each in lists if _keys(wanted) <= _keys(each)), lists[0]) or "NIL"

    def lacking(self, owner: Value, wanted: Sequence[Value]) -> tuple[str, ...]:
        """For messages: those of the features that no sense has."""
        keys = {key for each in self._feature_lists(owner) for key in _keys(each)}
        return tuple(show(each) for each in wanted if fold(show(each)) not in keys)

    def take(self, word: Value, features: Value) -> bool:
        """Whether a word can be read with these features. Its senses are then those that fit."""
        if not isinstance(word, Lexeme) or self._own_features(word) is not None:
            return not features or self.has_features(word, features)
        found = self._senses_with(word, _keys(features))
        if found and not features and (latest := self._fitting.get(word.left)):
            found = sorted(found, key=lambda each: each not in latest)
        if found:
            self._narrow(word, found)
        return bool(found or not features)

    def has_features(self, owner: Value, features: Value) -> bool:
        """Whether a node, or some sense that a word may still have, has all these features."""
        if not isinstance(owner, str) or not features:
            return not features
        if self._given_features and (own := self._own_features(owner)) is not None:
            return _keys(features) <= _keys(own)
        if isinstance(owner, Lexeme):
            return self._may_have(owner, _keys(features))
        lone = isinstance(features, str) and fold(features)
        readings = self._known.get(owner) or self._readings(owner)
        for reading in readings:
            if lone in reading.keys if lone else _keys(features) <= reading.keys:
                if len(readings) > 1:
                    self._narrow(owner, [reading])
                return True
        return False

    def _own_features(self, owner: str) -> Value | None:
        return self._lists[fold(owner)].get("features") if self._given_features else None

    def _may_have(self, word: Lexeme, keys: set[str]) -> bool:
        if not self._is_read(word) or word.left not in self._fitting:
            found = self._senses_with(word, keys)
        else:
            possible = self._possible(word)
            found = [each for each in possible if keys <= each.keys]
            # A test that names another class asks what else the word could have been.
            others = keys - {each.sense.key for each in possible}
            if not found:
                readings = self._all_readings(word)
                return any(each.sense.key in others and keys <= each.keys for each in readings)
        if found:
            self._narrow(word, found)
        return bool(found)

    def _narrow(self, word: str, readings: Sequence[SenseFeatures]) -> None:
        self._fitting[word.left if isinstance(word, Lexeme) else word] = readings


def _lexeme(word: str, left: int) -> Lexeme:
    lexeme = Lexeme(word)
    lexeme.left = left
    return lexeme


def _property(reading: SenseFeatures, key: str) -> Value:
    if key in ("features", "root"):
        return reading.sense.root if key == "root" else reading.features
    feature = reading.sense.feature(key)
    return NIL if feature is None else T if feature.value is True else feature.value


def _keys(features: Value) -> set[str]:
    keys = set()
    for each in (features,) if isinstance(features, str) else features:
        keys.add(fold(each if isinstance(each, str) else show(each)))
    return keys
