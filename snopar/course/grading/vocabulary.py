"""Which words a grammar and its lexicon can tell apart."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from snopar.lexicon.entries import GLOSS, Sense
from snopar.lexicon.queries import words_by_class
from snopar.notations.cfg.programs import rules_of
from snopar.notations.cfg.syntax import PROGRAMS
from snopar.parsing.outline import RETURNS, Network
from snopar.text.words import fold
from snopar.workspace.session import Session

_NAME = re.compile(r"""[^\s()\[\]<>'"‘’“”`,;:|=]+""")
_LONGEST_WORD = 40


def bare(word: str) -> str:
    return word.strip(".,?!")


class Vocabulary:
    def __init__(self, session: Session) -> None:
        self.grammar, self.lexicon = session.grammar, session.lexicon
        comment = re.compile(f"(?m){self.grammar.notation.COMMENT}")
        # A program's other strings, such as sentences to try, are no part of its grammar.
        sources = (rules_of(e)[0] if e.extension in PROGRAMS else e for e in self.grammar.sources)
        # The text shows what an outline cannot: a word in a test or in a pattern.
        self._text = fold("\n".join(comment.sub("", each.plain) for each in sources))
        own = {(fold(e.word), e.line) for each in self.grammar.word_lists for e in each.entries}
        self._mentions = Counter(_NAME.findall(self._text)) - Counter(word for word, _ in own)
        self._arcs: dict[str, set[Hashable]] = {}
        self._in_classes: dict[str, set[Hashable]] = {}
        for network in self.grammar.outline.networks:
            self._note_words(network)

    def _note_words(self, network: Network) -> None:
        """Words are alike if their arcs are: as in one WRD list, or in one category's rules."""
        ends = {
            state.name: tuple((arc.test, arc.actions) for arc in state.arcs)
            for state in network.states
            if all((arc.kind, arc.target) == ("jump", RETURNS) for arc in state.arcs)
        } | {RETURNS: ()}
        for state in network.states:
            for arc in (each for each in state.arcs if each.kind == "word"):
                onward = ends.get(arc.target, arc.target)
                way = network.name, state.name, arc.test, arc.actions, onward
                self._arcs.setdefault(fold(arc.label), set()).add(way)
                alone = state.name in network.initial and arc.target in ends
                if alone and network.name != self.grammar.start:
                    self._in_classes.setdefault(fold(arc.label), set()).add(way)

    def mentions(self, name: str) -> bool:
        if name and not _NAME.fullmatch(name):
            return fold(name) in self._text
        return fold(name) in self._mentions or name in self.grammar.words

    def spells_out(self, word: str) -> bool:
        """Whether the grammar names the word, other than in a rule that only lists a class."""
        return self.mentions(word) and fold(word) not in self._in_classes

    def stands_for(self, twin: str, word: str) -> bool:
        """Whether the two have the same classes and features, but a rule names `word` alone."""

        def classes(each: str) -> tuple[object, ...]:
            senses = [self._sense_profile(sense)[:2] for sense in self.lexicon.senses(each)]
            return senses, self._in_classes.get(fold(each))

        def is_named(each: str) -> bool:
            return self._mentions[fold(each)] > len(self._in_classes.get(fold(each), ()))

        is_alike = any(classes(word)) and classes(word) == classes(twin)
        return is_alike and is_named(word) and not is_named(twin)

    def profile(self, word: str) -> Hashable | None:
        """Equal for words that the grammar is bound to treat alike. None for an unknown word."""
        before, stem, after = self.around_stem(word)
        if not stem:
            return None
        arcs = frozenset(self._arcs.get(fold(stem), ()))
        named = self._mentions[fold(stem)] if arcs else fold(stem) * self.mentions(stem)
        senses = tuple(map(self._sense_profile, self.lexicon.senses(stem)))
        whole = fold(word) * (stem != word and self.mentions(word))
        return fold(before), senses, arcs, named, whole, fold(after)

    def _sense_profile(self, sense: Sense) -> tuple[Hashable, ...]:
        """A gloss or a root belongs to one word, and matters only if the grammar names it."""
        roots = self.lexicon.senses(sense.root) if sense.root != sense.word else ()
        features = [
            frozenset(
                (fold(feature.name), fold(feature.text))
                for feature in each.features
                if feature.name.upper() != GLOSS or self.mentions(feature.text)
            )
            for each in (sense, *(root for root in roots if root.key == sense.key))
        ]
        return sense.key, tuple(features), fold(sense.root) * self.mentions(sense.root)

    def tested_features(self, sense: Sense) -> Hashable:
        """A sense's class, and only those features that the grammar has a name for."""
        return sense.key, frozenset(each for each in sense.features if self.mentions(each.name))

    def around_stem(self, word: str) -> tuple[str, str, str]:
        """The longest known part of a word, between its affixes or punctuation."""
        for size in range(len(word), 0, -1) if len(word) <= _LONGEST_WORD else ():
            for start in range(len(word) - size, -1, -1):
                stem = word[start : start + size]
                if self.lexicon.senses(stem) or stem in self.grammar.words:
                    return word[:start], stem, word[start + size :]
        return word, "", ""

    @cached_property
    def _classes(self) -> dict[str, list[str]]:
        return words_by_class(self.lexicon)

    def of_class(self, name: str) -> Sequence[str]:
        return self._classes.get(fold(name), ())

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
