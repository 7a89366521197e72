"""How a grammar knows its words: by class or by name, whole or with affixes."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property, lru_cache

from snopar.analysis.generation.word_kinds import WordKinds
from snopar.course.grading.file_names import PROGRAMS
from snopar.lexicon.queries import words_by_class
from snopar.parsing.outline import RETURNS
from snopar.text.source import Source
from snopar.text.words import fold
from snopar.workspace.session import Session

_NAME = re.compile(r"""[^\s()\[\]<>'"‘’“”`,;:|=]+""")
_LONGEST_WORD = 40
_words_by_class = lru_cache(maxsize=1)(words_by_class)


def bare(word: str) -> str:
    return word.strip(".,?!")


class Vocabulary(WordKinds):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        comment = re.compile(f"(?m){self.grammar.notation.COMMENT}")
        self.text = fold("\n".join(comment.sub("", self._rules(e)) for e in self.grammar.sources))
        if any(each.extension in PROGRAMS for each in self.grammar.sources):
            self._mentions = Counter(_NAME.findall(self.text))
        # The words that make up a whole rule or network, as N -> 'dog' does, and their arcs.
        self._in_classes: dict[str, set[tuple[Hashable, ...]]] = {}
        for network in self.grammar.outline.networks:
            ends = {
                state.name: tuple((arc.test, arc.actions) for arc in state.arcs)
                for state in network.states
                if all((arc.kind, arc.target) == ("jump", RETURNS) for arc in state.arcs)
            } | {RETURNS: ()}
            first = (arc for s in network.states if s.name in network.initial for arc in s.arcs)
            for arc in first if network.name != self.grammar.start else ():
                if arc.kind == "word" and arc.target in ends:
                    way = network.name, arc.test, arc.actions, ends[arc.target]
                    self._in_classes.setdefault(fold(arc.label), set()).add(way)

    @cached_property
    def classes(self) -> dict[str, list[str]]:
        """Kept for the lexicon, which the solution and the student's grammar often share."""
        return _words_by_class(self.lexicon)

    def _rules(self, source: Source) -> str:
        """A program's other strings, such as sentences to try, are no part of its grammar."""
        if source.extension not in PROGRAMS:
            return source.plain
        places = {arc.place[:2] for arc in self.grammar.outline.arcs()}
        return "\n".join(source.line(line) for file, line in sorted(places) if file == source.name)

    def mentions(self, name: str) -> bool:
        if name and not _NAME.fullmatch(name):
            return fold(name) in self.text
        return fold(name) in self._mentions or name in self.grammar.words

    def _entries(self, word: str) -> set[Hashable]:
        """Its senses in the lexicon, and the rules that put it in a class."""
        senses = map(self._sense_kind, self.lexicon.senses(word))
        return {*senses, *self._in_classes.get(fold(word), ())}

    def shares_an_entry(self, twin: str, word: str) -> bool:
        """Whether the student has classed the two together, and then given only `word` more."""
        is_named = self._mentions[fold(twin)] > len(self._in_classes.get(fold(twin), ()))
        return not is_named and set() < self._entries(twin) < self._entries(word)

    @cached_property
    def sole_members(self) -> set[str]:
        """The words that have a class to themselves, as in Dog -> 'dog'."""
        names = {word: {way[0] for way in ways} for word, ways in self._in_classes.items()}
        sizes = Counter(name for each in names.values() for name in each)
        return {word for word, each in names.items() if all(sizes[name] == 1 for name in each)}

    def spells_out(self, word: str) -> bool:
        """Whether the grammar names the word, other than in a rule that only lists a class."""
        return self.mentions(word) and fold(word) not in self._in_classes

    def stands_for(self, twin: str, word: str) -> bool:
        """Whether the two have the same classes and features, but a rule names `word` alone."""

        def is_named(each: str) -> bool:
            return self._mentions[fold(each)] > len(self._in_classes.get(fold(each), ()))

        is_alike = bool(self._entries(word)) and self._entries(word) == self._entries(twin)
        return is_alike and is_named(word) and not is_named(twin)

    def profile(self, word: str) -> Hashable | None:
        """Equal for words that the grammar is bound to treat alike. None for an unknown word."""
        before, stem, after = self.around_stem(word)
        if not stem:
            return None
        whole = fold(word) * (stem != word and self.mentions(word))
        return fold(before), self.kind(stem), whole, fold(after)

    def around_stem(self, word: str) -> tuple[str, str, str]:
        """The longest known part of a word, between its affixes or punctuation."""
        for size in range(len(word), 0, -1) if len(word) <= _LONGEST_WORD else ():
            for start in range(len(word) - size, -1, -1):
                stem = word[start : start + size]
                if self.lexicon.senses(stem) or stem in self.grammar.words:
                    return word[:start], stem, word[start + size :]
        return word, "", ""

    def classmates(self, stem: str) -> Sequence[str]:
        """The words among which any with the same profile will be."""
        senses = self.lexicon.senses(stem)
        return self.of_class(senses[0].category) if senses else list(self.grammar.words)

    def unnamed_twins(self, word: str) -> Iterator[str]:
        """Words that the grammar does not name, and that are alike in all that it could test."""

        def features(each: str) -> list[Hashable]:
            return [*map(self.tested_features, self.lexicon.senses(each))]

        own = features(word)
        others = self.classmates(word) if own else ()
        return (each for each in others if not self.mentions(each) and features(each) == own)

    def as_typed(self, word: str) -> str:
        return word.lower() if self.lexicon.in_capitals else word
