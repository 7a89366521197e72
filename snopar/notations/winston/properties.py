"""The property lists of nodes and words. A word's features come from the lexicon."""

from functools import lru_cache

from snopar.core.structures import show
from snopar.core.words import fold
from snopar.lexicon.entries import GLOSS, Sense
from snopar.notations.job import Job
from snopar.notations.lisp.values import NIL, T, Value, as_list


class NodeName(str):
    """Such as PARSE-NOUN-GROUP-2."""

    network: str


def features_of(sense: Sense) -> tuple[Value, ...]:
    """The class and the flags, and the value of each other feature, as in (N SING)."""
    named = (each for each in sense.features if each.name.upper() != GLOSS)
    return (sense.category, *[word for each in named for word in each.text.split()])


class Properties:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.changes = 0  # Of registers and the like; attaching a node is not counted.
        self._lists: dict[tuple[str, str], Value] = {}
        self._chosen: dict[str, Sense] = {}  # The sense in which each word was last taken.
        self._starts: list[int] = []
        lexemes, position, words = [], 0, job.words
        while position < len(words):
            runs = job.lexicon.matches(words, position) if job.lexicon.has_runs else []
            length = runs[0][0] if runs else 1
            lexemes.append(words[position] if length == 1 else runs[0][1].word)
            self._starts.append(position)
            position += length
        self._starts.append(position)
        self.lexemes = tuple(lexemes)  # The words, with each headword of several words as one.

    def position(self, lexemes_left: int) -> int:
        return self._starts[max(0, len(self.lexemes) - lexemes_left)]

    def put(self, owner: Value, name: str, value: Value) -> None:
        key = fold(owner if isinstance(owner, str) else show(owner)), fold(name)
        if name not in ("CHILDREN", "PARENT"):
            old = self._lists.get(key)
            self.changes += old is not value and not (isinstance(value, str) and old == value)
        self._lists[key] = value

    def get(self, owner: Value, name: str) -> Value:
        found = self._lists.get(
            (fold(owner if isinstance(owner, str) else show(owner)), fold(name))
        )
        if found is not None:
            return found
        sense = None if name == "CHILDREN" else self.sense(owner)
        if sense is None:
            return NIL
        if name.upper() in ("FEATURES", "ROOT"):
            return sense.root if name.upper() == "ROOT" else features_of(sense)
        feature = sense.feature(name)
        return NIL if feature is None else T if feature.value is True else feature.value

    def features(self, owner: Value) -> Value:
        return self.get(owner, "FEATURES")

    def _senses(self, owner: Value) -> tuple[Sense, ...]:
        if isinstance(owner, tuple | NodeName):
            return ()
        senses = self.job.lexicon.senses(owner)
        if not senses and self.job.ask and owner in self.job.words:
            return tuple(sense for _, sense in self.job.look_up((owner,)))
        return senses

    def sense(self, owner: Value) -> Sense | None:
        chosen = self._chosen.get(owner) if isinstance(owner, str) else None
        return chosen or next(iter(self._senses(owner)), None)

    def has_features(self, owner: Value, features: Value) -> bool:
        """Whether a node, or some sense of a word, has all these features."""
        if not isinstance(owner, str):
            return not features
        wanted = _keys(features)
        own = self._lists.get((fold(owner), "features"))
        if own is not None or not wanted:
            return wanted <= _keys(own or NIL)
        for sense in self._senses(owner):
            if wanted <= _sense_keys(sense):
                self._chosen[owner] = sense
                return True
        return False


def _keys(features: Value) -> set[str]:
    if isinstance(features, str):
        return {fold(features)}
    return {fold(each if isinstance(each, str) else show(each)) for each in as_list(features)}


@lru_cache(maxsize=4096)
def _sense_keys(sense: Sense) -> set[str]:
    return _keys(features_of(sense))
