"""The shortest sentence found that one grammar accepts and the other does not."""

import time
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from copy import copy
from itertools import chain, combinations, islice, product
from math import inf
from random import Random
from typing import NamedTuple

from snopar.analysis.generation.sampling import Generator
from snopar.analysis.testing.suites import Case
from snopar.course.grading.vocabulary import Vocabulary, bare
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Fault
from snopar.workspace.session import Session

# Equivalence cannot be decided, so each way of looking has a fixed number of sentences.
_STRINGS, _EDITS, _GENERATED = 700, 500, 12
_GENERATED_WORDS = 8
_WORDS_OF_A_CLASS = 200
_STEPS, _FAULTS_BORNE = 20_000, 5

_Words = tuple[str, ...]


class Disagreement(NamedTuple):
    sentence: str
    accepted: bool  # By the student's grammar.

    def __str__(self) -> str:
        verb, other = ("accepts", "rejects") if self.accepted else ("rejects", "accepts")
        return f'The grammar {verb} "{self.sentence}", which the solution {other}.'


def shortest_disagreement(
    student: Session, solution: Session, cases: Sequence[Case], seconds: float = 5
) -> Disagreement | None:
    """Only words that both know are used. With a large grammar, the search is cut at `seconds`."""
    comparison = _Comparison(student, solution, seconds)
    sentences = [tuple(case.sentence.split()) for case in cases]
    words = comparison.one_word_of_each_kind([word for each in sentences for word in each])
    good = [each for each, case in zip(sentences, cases, strict=True) if case.parses != 0]
    edits = [edit for each in sorted(good, key=len)[:20] for edit in _edits(each[:20], words)]
    some_edits = Random(0).sample(edits, _EDITS) if len(edits) > _EDITS else edits
    strings = (each for size in range(1, 9) for each in product(words, repeat=size))
    found = None
    for way in (sentences[:_EDITS], some_edits, islice(strings, _STRINGS), comparison.generated()):
        longest = len(found.sentence.split()) if found else inf
        found = comparison.first_among(each for each in way if len(each) < longest) or found
    while found and (shorter := comparison.first_among(_shortened(found, words))):
        found = shorter
    return found


class _Comparison:
    def __init__(self, student: Session, solution: Session, seconds: float) -> None:
        self.sessions = copy(student), copy(solution)
        for session in self.sessions:
            session.max_steps = min(session.max_steps, _STEPS)
        self.vocabularies = Vocabulary(student), Vocabulary(solution)
        self._known: dict[str, bool] = {}
        self._faults = 0
        self._deadline = time.process_time() + seconds

    @property
    def _is_over(self) -> bool:
        return self._faults >= _FAULTS_BORNE or time.process_time() > self._deadline

    def both_know(self, word: str) -> bool:
        if word not in self._known:
            self._known[word] = all(
                session.knows(bare(word))
                or (session.grammar.splits_words and vocabulary.profile(word) is not None)
                for session, vocabulary in zip(self.sessions, self.vocabularies, strict=True)
            )
        return self._known[word]

    def one_word_of_each_kind(self, familiar: Sequence[str]) -> list[str]:
        """Words are of a kind if they differ in nothing that either grammar mentions."""
        words = list(familiar)
        for each in self.vocabularies:
            arcs = each.grammar.outline.arcs()
            for name in dict.fromkeys(arc.label for arc in arcs if arc.kind == "class"):
                words += map(each.as_typed, each.of_class(name)[:_WORDS_OF_A_CLASS])
            words += map(each.as_typed, islice(each.grammar.words, _WORDS_OF_A_CLASS))
        chosen, seen = [], set[Hashable]()
        for word in filter(self.both_know, dict.fromkeys(words)):
            if " " not in word and not (kinds := self._kinds(word)) <= seen:
                chosen.append(word)
                seen |= kinds
        return chosen

    def _kinds(self, word: str) -> set[Hashable]:
        kinds = set[Hashable]()
        for side, each in enumerate(self.vocabularies):
            senses = each.lexicon.senses(word)
            kinds |= {(side, each.tested_features(sense)) for sense in senses}
            if word in each.grammar.words or not senses:
                kinds.add((side, each.profile(word)))
        return kinds

    def generated(self) -> Iterator[_Words]:
        for session, vocabulary in zip(self.sessions, self.vocabularies, strict=True):
            if self._is_over:
                return
            sentences = islice(Generator(session).sentences(0, _GENERATED_WORDS), _GENERATED)
            with suppress(Fault):
                while not self._is_over and (sentence := next(sentences, None)):
                    yield tuple(vocabulary.as_typed(sentence).split())

    def first_among(self, candidates: Iterable[_Words]) -> Disagreement | None:
        for words in sorted(dict.fromkeys(candidates), key=len):
            if self._is_over:
                break
            if words and all(map(self.both_know, words)):
                sentence = " ".join(words)
                mine, theirs = (each.parse(sentence, net=SemanticNet()) for each in self.sessions)
                if mine.fault or theirs.fault:
                    self._faults += 1
                elif mine.ok != theirs.ok:
                    return Disagreement(sentence, mine.ok)
        return None


def _edits(sentence: _Words, words: Sequence[str]) -> Iterator[_Words]:
    """With one word dropped, moved on a place, replaced or added."""
    for index in range(len(sentence) + 1):
        head, tail = sentence[:index], sentence[index:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for word in words:
            yield (*head, word, *tail[1:])
            yield (*head, word, *tail)


def _shortened(found: Disagreement, words: Sequence[str]) -> list[_Words]:
    """With a run of words dropped, or replaced by one."""
    sentence = tuple(found.sentence.split())
    runs = list(combinations(range(len(sentence) + 1), 2))
    dropped = (sentence[:i] + sentence[j:] for i, j in runs)
    replaced = ((*sentence[:i], w, *sentence[j:]) for i, j in runs if j - i > 1 for w in words)
    return list(islice(chain(dropped, replaced), _EDITS))
