"""The property lists of nodes and words. A word's features come from the lexicon."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

from snopar.engines.lisp.values import NIL, T, Value
from snopar.lexicon.entries import GLOSS, Sense
from snopar.lexicon.model import Lexicon
from snopar.parsing.job import Job
from snopar.text.structures import show
from snopar.text.words import fold

_WORDS_KEPT = 5_000


class NodeName(str):
    """Such as PARSE-NOUN-GROUP-2."""

    network: str


class _Reading(NamedTuple):
    sense: Sense
    features: tuple[Value, ...]  # The class, the flags and the other values, as in (N SING).
    keys: set[str]


# Each lexicon's senses as this notation sees them, worked out once for all sentences.
_READINGS: WeakKeyDictionary[Lexicon, dict[str, list[_Reading]]] = WeakKeyDictionary()


def _reading(sense: Sense) -> _Reading:
    named = (each for each in sense.features if each.name.upper() != GLOSS)
    features = (sense.category, *[word for each in named for word in each.text.split()])
    return _Reading(sense, features, set(map(fold, features)))


class Properties:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.changes = 0  # Of registers and the like; attaching a node is not counted.
        self._lists: defaultdict[str, dict[str, Value]] = defaultdict(dict)
        self._given_features = False  # Whether the grammar has put FEATURES on anything.
        self._chosen: dict[str, _Reading] = {}  # The sense in which each word was last taken.
        self._known = _READINGS.get(job.lexicon) or {}
        self.lexemes = job.words  # With each headword of several words as one.
        self._starts: Sequence[int] = range(len(job.words) + 1)
        if job.lexicon.has_runs and not all(map(job.lexicon.lone_words.get, job.words)):
            self._join_runs(job.words)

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

    def get(self, owner: Value, name: Value) -> Value:
        key = fold(name if isinstance(name, str) else show(name))
        found = self._lists[fold(owner if isinstance(owner, str) else show(owner))].get(key)
        if found is not None:
            return found
        reading = None if key == "children" else self._reading_of(owner)
        if reading is None:
            return NIL
        if key in ("features", "root"):
            return reading.sense.root if key == "root" else reading.features
        feature = reading.sense.feature(key)
        return NIL if feature is None else T if feature.value is True else feature.value

    def _readings(self, word: str) -> list[_Reading]:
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

    def _reading_of(self, owner: Value) -> _Reading | None:
        if isinstance(owner, tuple | NodeName):
            return None
        if owner in self._chosen:
            return self._chosen[owner]
        readings = self._known.get(owner) or self._readings(owner)
        return readings[0] if readings else None

    def sense(self, owner: Value) -> Sense | None:
        reading = self._reading_of(owner)
        return reading.sense if reading else None

    def has_features(self, owner: Value, features: Value) -> bool:
        """Whether a node, or some sense of a word, has all these features."""
        if not isinstance(owner, str) or not features:
            return not features
        if self._given_features and (own := self._lists[fold(owner)].get("features")) is not None:
            return _keys(features) <= _keys(own)
        lone = isinstance(features, str) and fold(features)
        for reading in self._known.get(owner) or self._readings(owner):
            if lone in reading.keys if lone else _keys(features) <= reading.keys:
                self._chosen[owner] = reading
                return True
        return False


def _keys(features: Value) -> set[str]:
    keys = set()
    for each in (features,) if isinstance(features, str) else features:
        keys.add(fold(each if isinstance(each, str) else show(each)))
    return keys
