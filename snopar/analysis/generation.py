"""Distinct random sentences, each of which has been parsed."""

from collections.abc import Iterator, Sequence
from random import Random

from snopar.analysis.derivations import Derivations
from snopar.analysis.prefixes import Prefixes
from snopar.core import limits
from snopar.core.diagnostics import Fault
from snopar.core.display import counted
from snopar.core.events import Recorder
from snopar.core.outline import Arc
from snopar.core.semantic import SemanticNet
from snopar.core.words import fold
from snopar.lexicon.queries import words_by_class
from snopar.notations.outcome import Outcome
from snopar.workspace.session import Session

# With no length given we start short, and allow more words only when short sentences run out.
_LENGTHS = (8, 16, 40)
_FAULTS_BORNE = 4
_PATIENCE = {Derivations: 2_000, Prefixes: 60}  # Attempts in a row that may find nothing new.


class Generator:
    def __init__(self, session: Session) -> None:
        self.session, self.grammar = session, session.require_grammar()
        self._classes = words_by_class(session.lexicon)
        self._faults: list[Fault] = []  # Met since the last sentence was found.

    def sentences(self, seed: int | str | None, most_words: int | None) -> Iterator[str]:
        """It ends when no more can be found. Raises a Fault if the grammar keeps going wrong."""
        random, seen, source = Random(seed), set[str](), self._source()
        for length in [min(most_words, limits.SENTENCE_WORDS)] if most_words else _LENGTHS:
            misses = 0
            while (misses := misses + 1) <= _PATIENCE[type(source)]:
                sentence = source.attempt(random, length)
                if sentence and fold(sentence) not in seen:
                    seen.add(fold(sentence))
                    if len(sentence.split()) <= length and self._parse(sentence).ok:
                        misses, self._faults = 0, []
                        yield sentence
        if self._faults and not seen:
            raise self._faults[0]

    def _source(self) -> Derivations | Prefixes:
        outline = self.grammar.outline
        if outline.search == "chart":
            return Derivations(outline, self.session.start or outline.start, self._words_for)
        every = [*self.session.lexicon.headwords, *self.grammar.words]
        takes_any = any(arc.kind == "any" for arc in outline.arcs())
        return Prefixes(self._parse, self._of_class, every if takes_any else [])

    def _of_class(self, name: str) -> Sequence[str]:
        return self._classes.get(fold(name), ())

    def _words_for(self, arc: Arc) -> Sequence[str]:
        spelt = arc.kind == "word" or arc.label in self.grammar.words
        return (self._of_class(arc.label) if arc.kind == "class" else ()) or [arc.label] * spelt

    def _parse(self, sentence: str, recorder: Recorder | None = None) -> Outcome:
        outcome = self.session.parse(sentence, recorder, net=SemanticNet())
        if outcome.fault:
            self._faults.append(outcome.fault)
            if len(self._faults) >= _FAULTS_BORNE:
                raise outcome.fault
        return outcome


def shortfall(found: int, most_words: int | None) -> str:
    """What to say when there were fewer sentences than were asked for."""
    length = f" of up to {counted(most_words, 'word')}" if most_words else ""
    if found:
        return f"Only {counted(found, 'different sentence')}{length} could be found."
    return f"No sentence{length} could be found. Check that the lexicon has words of each class."
