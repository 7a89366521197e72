"""Equivalence classes of words: which of them a grammar and its lexicon can tell apart."""

import re
from collections import Counter
from collections.abc import Hashable, Sequence
from functools import cached_property

from snopar.lexicon.entries import GLOSS, Sense
from snopar.lexicon.queries import words_by_class
from snopar.parsing.outline import RETURNS, Network
from snopar.text.words import fold
from snopar.workspace.session import Session

_NAME = re.compile(r"""[^\s()\[\]<>'"‘’“”`,;:|=]+""")


class WordKinds:
    def __init__(self, session: Session) -> None:
        self.grammar, self.lexicon = session.grammar, session.lexicon
        comment = re.compile(f"(?m){self.grammar.notation.COMMENT}")
        # The text shows what an outline cannot: a word in a test or in a pattern.
        text = "\n".join(comment.sub("", each.plain) for each in self.grammar.sources)
        own = {(fold(e.word), e.line) for each in self.grammar.word_lists for e in each.entries}
        self._mentions = Counter(_NAME.findall(fold(text))) - Counter(word for word, _ in own)
        self._arcs: dict[str, set[Hashable]] = {}
        for network in self.grammar.outline.networks:
            self._note_words(network)

    def _note_words(self, network: Network) -> None:
        """Words are alike if their arcs are: as in one WRD list, or in one category's rules."""
        ends = {
            state.name: frozenset((arc.test, arc.actions) for arc in state.arcs)
            for state in network.states
            if all((arc.kind, arc.target) == ("jump", RETURNS) for arc in state.arcs)
        }
        for state in network.states:
            for arc in (each for each in state.arcs if each.kind == "word"):
                way = network.name, state.name, arc.test, arc.actions
                onward = ends.get(arc.target, arc.target)
                self._arcs.setdefault(fold(arc.label), set()).add((way, onward))

    @cached_property
    def classes(self) -> dict[str, list[str]]:
        """The words of each class, by its folded name."""
        return words_by_class(self.lexicon)

    @cached_property
    def spelt_out(self) -> list[str]:
        """The words, and runs of words, that the grammar itself names."""
        arcs = list(self.grammar.outline.arcs())
        names = {arc.label for arc in arcs if arc.kind == "call" or self.of_class(arc.label)}
        others = (word for word in self.grammar.words if word not in names)
        return list(dict.fromkeys([*(arc.label for arc in arcs if arc.kind == "word"), *others]))

    def of_class(self, name: str) -> Sequence[str]:
        return self.classes.get(fold(name), ())

    def mentions(self, name: str) -> bool:
        return any(part in self._mentions for part in _NAME.findall(fold(name)))

    def kind(self, word: str) -> Hashable:
        """Equal for words that the grammar treats alike, as far as its text shows."""
        key = fold(word)
        arcs = frozenset(self._arcs.get(key, ()))
        named = self._mentions[key] if arcs else key * (key in self._mentions)
        return tuple(map(self._sense_kind, self.lexicon.senses(word))), arcs, named

    def _sense_kind(self, sense: Sense) -> Hashable:
        """A gloss or a root belongs to one word, and matters only if the grammar names it."""
        roots = self.lexicon.senses(sense.root) if sense.root != sense.word else ()
        features = tuple(
            frozenset(
                feature
                for feature in each.features
                if feature.name.upper() != GLOSS or fold(feature.text) in self._mentions
            )
            for each in (sense, *(root for root in roots if root.key == sense.key))
        )
        return sense.key, features, fold(sense.root) * (fold(sense.root) in self._mentions)

    def tested_features(self, sense: Sense) -> Hashable:
        """A sense's class, and only those features whose name or value is in the grammar."""
        named = (e for e in sense.features if self.mentions(e.name) or self.mentions(e.text))
        return sense.key, frozenset(each for each in named if each.name.upper() != GLOSS)
