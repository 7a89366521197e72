"""Which words to make random sentences from: those that the user names, or else everyday ones."""

from collections.abc import Hashable, Sequence
from functools import cached_property
from random import Random

from snopar.analysis.generation.word_kinds import WordKinds
from snopar.lexicon.formats import read_word_list
from snopar.lexicon.model import Lexicon
from snopar.text.source import read_source
from snopar.text.words import fold
from snopar.workspace.library import find_file
from snopar.workspace.session import Session

_LARGE_LEXICON, _OPEN_CLASS, _LARGE_CLASS, _FEWEST = 3_000, 150, 12, 3
_ENGLISH = 500  # A lexicon that has so many of the everyday words is English.


class Preferences:
    def __init__(self, session: Session, using: Sequence[str]) -> None:
        self._session, self._kinds = session, WordKinds(session)
        self._using = {fold(word) for word in using}
        self._named = set[str]()
        self._chosen: dict[str, Sequence[str]] = {}

    def of_class(self, name: str) -> Sequence[str]:
        if (key := fold(name)) not in self._chosen:
            words = self._kinds.of_class(name)
            named = [word for word in words if self._using and self._is_named(word, key)]
            self._named.update([key] * bool(named))
            self._chosen[key] = named or self._everyday(words, key)
        return self._chosen[key]

    def is_named_in(self, key: str) -> bool:
        """Whether the user named any word of a class."""
        return bool(self.of_class(key)) and key in self._named

    def is_open(self, key: str) -> bool:
        """Whether a class's words can stand for each other, as nouns can and auxiliaries cannot."""
        return len(self._kinds.of_class(key)) > _OPEN_CLASS or self.is_named_in(key)

    def _is_named(self, word: str, key: str) -> bool:
        """To name a root is to name its forms, in the classes that it has in everyday use."""
        roots = (sense.root for sense in self._session.lexicon.senses(word) if sense.key == key)
        named = next((each for each in (word, *roots) if fold(each) in self._using), None)
        usual = self._english.senses(named) if named and self.is_large and self._english else ()
        classes = {sense.key for sense in usual if self._kinds.of_class(sense.key)}
        return bool(named) and (key in classes or not classes)

    @cached_property
    def is_large(self) -> bool:
        return sum(map(len, self._kinds.classes.values())) > _LARGE_LEXICON

    @cached_property
    def _english(self) -> Lexicon | None:
        """The small bundled lexicon, as a list of everyday words."""
        everyday = Lexicon([read_word_list(read_source(find_file("english.lex", "lexicon")))])
        shared = sum(bool(self._session.lexicon.headword(e.lower())) for e in everyday.headwords)
        return everyday if shared > _ENGLISH else None

    def _everyday(self, words: Sequence[str], key: str) -> Sequence[str]:
        """In a language of which we know nothing, short words are likely to be the common ones."""
        if len(words) <= _LARGE_CLASS or not self.is_large:
            return words
        if english := self._english:
            listed = [word for word in words if english.senses(word)]
            # "Dog" can be a verb, but that is not its everyday use.
            usual = [word for word in listed if english.senses(word)[0].key == key]
            if found := next((each for each in (usual, listed) if len(each) >= _FEWEST), None):
                return found
        return sorted(words, key=len)[: max(10 * _LARGE_CLASS, len(words) // 10)]

    @cached_property
    def _stand_ins(self) -> dict[Hashable, list[str]]:
        """The preferred words by their kind, for sentences that were made without them in mind."""
        found: dict[Hashable, list[str]] = {}
        listed = (word for word in self._kinds.spelt_out if fold(word) in self._using)
        classed = (word for name in self._kinds.classes for word in self.of_class(name))
        for word in dict.fromkeys([*classed, *listed]):
            found.setdefault(self._kinds.kind(word), []).append(word)
        return found

    def applied_to(self, sentence: str, random: Random) -> str:
        """With each word changed for a preferred one of its kind."""
        words = sentence.split()
        if (self._using or self.is_large) and not self._session.grammar.splits_words:
            for index, word in enumerate(words):
                senses = self._session.lexicon.senses(word)
                named = next(
                    (self.of_class(e.key) for e in senses if self.is_named_in(e.key)), None
                )
                alike = self._stand_ins.get(self._kinds.kind(word), [])
                others = [e for e in alike if not named or e in named] or named or [word]
                words[index] = word if word in others else random.choice(others)
        return " ".join(words)
