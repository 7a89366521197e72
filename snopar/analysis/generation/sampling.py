"""Distinct random sentences, each of which has been parsed."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product
from random import Random

from snopar.analysis.generation.derivations import Derivations
from snopar.analysis.generation.preferences import Preferences
from snopar.analysis.generation.prefixes import Prefixes
from snopar.analysis.generation.spelling import as_written, spelt
from snopar.analysis.generation.variations import Variations, example_cases
from snopar.parsing.events import Recorder
from snopar.parsing.outcome import Outcome
from snopar.parsing.outline import Arc
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.diagnostics import Fault
from snopar.text.words import fold
from snopar.workspace.session import Session

# With no length given we start short, and allow more words only when short sentences run out.
_LENGTHS = (8, 16, 40)
_FAULTS_BORNE = 4

_Attempt = Callable[[Random, int], str | None]


class Generator:
    """A class that has any of the words in `using` gives only those; others give everyday words."""

    def __init__(self, session: Session, using: Sequence[str] = ()) -> None:
        self.session, self.grammar = session, session.require_grammar()
        self._words = Preferences(session, using)
        self._faults: list[Fault] = []  # Met since the last sentence was found.

    def sentences(self, seed: int | str | None, most_words: int | None) -> Iterator[str]:
        """It ends when no more can be found. Raises a Fault if the grammar keeps going wrong."""
        random, seen = Random(seed), set[str]()
        lengths = [min(most_words, limits.SENTENCE_WORDS)] if most_words else _LENGTHS
        for (attempt, patience), length in product(self._methods(), lengths):
            misses = 0
            while (misses := misses + 1) <= patience:
                sentence = attempt(random, length)
                sentence = sentence and spelt(self.session, sentence)
                if sentence and fold(sentence) not in seen:
                    seen.add(fold(sentence))
                    if len(sentence.split()) <= length and self._parse(sentence).ok:
                        misses, self._faults = 0, []
                        yield as_written(self.session, sentence)
        if self._faults and not seen:
            raise self._faults[0]

    def _methods(self) -> Iterator[tuple[_Attempt, int]]:
        """Each way to try, with how many attempts in a row may find nothing new."""
        outline = self.grammar.outline
        start = self.session.start or outline.start
        cases = example_cases(self.session) if self._words.is_large else ()
        if examples := [case.sentence for case in cases if case.parses != 0]:
            yield Variations(examples, self._words, self._parse).attempt, 300
        if own_way := self.grammar.sampler(self.session.lexicon, start):
            yield partial(self._preferring, own_way), 300
        elif not outline.traits.has_tests or self.grammar.splits_words:
            walks = Derivations(outline, start, self._words_for)
            yield (
                partial(self._joined, walks)
                if outline.traits.has_tests
                else partial(self._preferring, walks.attempt),
                2_000,
            )
        if outline.traits.has_tests and not own_way:
            every = [*self.session.lexicon.headwords, *self.grammar.words]
            takes_any = any(arc.kind == "any" for arc in outline.arcs())
            yield (
                Prefixes(self._parse, self._words.of_class, every if takes_any else []).attempt,
                60,
            )

    def _preferring(self, attempt: _Attempt, random: Random, most_words: int) -> str:
        return self._words.applied_to(attempt(random, most_words) or "", random)

    def _joined(self, walks: Derivations, random: Random, most_words: int) -> str | None:
        """A walk gives morphemes. We guess which are joined, then join all that can be."""
        first, *rest = (walks.attempt(random, most_words * 3) or "").split() or [""]
        text = first + "".join(random.choice(("", "", " ")) + piece for piece in rest)
        if not self._parse(text).ok:
            return None
        for index in range(len(text) - 1, 0, -1):
            if text[index] == " " and self._parse(closer := text[:index] + text[index + 1 :]).ok:
                text = closer
        return text

    def _words_for(self, arc: Arc) -> Sequence[str]:
        spelt = arc.kind == "word" or arc.label in self.grammar.words
        return (self._words.of_class(arc.label) if arc.kind == "class" else ()) or [
            arc.label
        ] * spelt

    def _parse(self, sentence: str, recorder: Recorder | None = None) -> Outcome:
        outcome = self.session.parse(sentence, recorder, net=SemanticNet())
        if outcome.fault:
            self._faults.append(outcome.fault)
            if len(self._faults) >= _FAULTS_BORNE:
                raise outcome.fault
        return outcome
