"""The words that could stand in another's place: its other forms, and the rest of a small class."""

from weakref import WeakKeyDictionary

from snopar.lexicon.inflection import ENDINGS, inflect
from snopar.lexicon.model import Lexicon
from snopar.text.words import fold

_SMALL_CLASS = 60  # Articles, pronouns and auxiliaries.
_EXAMPLES = 3

# For each lexicon, its words by their folded root and by their folded class.
_Index = dict[str, dict[str, None]]
_indexes: "WeakKeyDictionary[Lexicon, tuple[_Index, _Index]]" = WeakKeyDictionary()


class Paradigms:
    def __init__(self, lexicon: Lexicon) -> None:
        if lexicon not in _indexes:
            by_root, _ = _indexes[lexicon] = (_Index(), _Index())
            for entry in (each for file in lexicon.files for each in file.with_roots()):
                by_root.setdefault(fold(entry.root), {})[entry.word] = None
        self._lexicon, (self._by_root, self._by_class) = lexicon, _indexes[lexicon]

    def _first_words(self, key: str) -> dict[str, None]:
        """All the words of a small class, and enough of another to show that it is not small."""
        if key not in self._by_class:
            words: dict[str, None] = {}
            for entry in (each for file in self._lexicon.files for each in file.of_class(key)):
                words[entry.word] = None
                if len(words) > _SMALL_CLASS:
                    break
            self._by_class[key] = words
        return self._by_class[key]

    def forms(self, word: str) -> list[str]:
        """The other words that have one of this word's roots."""
        lexicon = self._lexicon
        roots = {fold(sense.root): sense.root for sense in lexicon.senses(word)}
        found: dict[str, str] = {}
        for key, root in roots.items():
            regular = (inflect(root, ending) for ending in ENDINGS)
            for form in (root, *self._by_root.get(key, ()), *regular):
                if any(fold(sense.root) in roots for sense in lexicon.senses(form)):
                    found.setdefault(fold(form), form)
        return [form for key, form in found.items() if key != fold(word)]

    def small_class(self, word: str) -> list[str]:
        """The other words of this one's small classes, those spelt most like it first."""
        classes = (self._first_words(sense.key) for sense in self._lexicon.senses(word))
        others = {each: None for words in classes if len(words) <= _SMALL_CLASS for each in words}
        letters = set(enumerate(fold(word)))
        return sorted(
            (each for each in others if fold(each) != fold(word)),
            key=lambda each: -len(letters.intersection(enumerate(fold(each)))),
        )

    def examples(self, category: str) -> list[str]:
        return [*self._first_words(fold(category))][:_EXAMPLES]
