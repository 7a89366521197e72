"""Telling a grammar that lists the suite's sentences or phrases from one that has rules."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import islice, pairwise

from snopar.analysis.testing.suites import Case, passes
from snopar.course.grading.vocabulary import Vocabulary, bare
from snopar.parsing.outline import State, reachable
from snopar.text.words import fold
from snopar.workspace.session import Session

_OTHER_WORDS_TRIED, _TWINS_TRIED, _PLACES_TRIED = 100, 3, 200
# A grammar that takes under one in this many rearrangements of the suite's words is a list.
_REARRANGEMENTS_FOR_ONE = 5
# Phrases count as memorised if there are two or more, in one in this many good sentences.
_SENTENCES_FOR_ONE_PHRASE = 4
# A grammar is a list of phrases if it spells out, side by side, this share of the words it reads.
_SHARE_SPELT_OUT = 0.4

Twins = tuple[Case, Sequence[Case]]  # A sentence of the suite, and its unseen twins.


def lists_phrases(
    student: Session,
    vocabulary: Vocabulary,
    accepted: Sequence[Twins],
    rearranged: Sequence[Case],
    suite: Collection[str],
) -> bool:
    """Whether runs of two or more particular words do much of the work, as in 'the' 'dog'."""
    sentences = [_words(original) for original, _ in accepted]
    pairs = set(
        _word_pairs(student, {bare(word.strip("[]")) for each in suite for word in each.split()})
    )
    # A class for each word is a list in disguise, unless the vocabulary is simply small.
    alone = vocabulary.sole_members
    alone = alone if alone and not all(passes(student, each) for each in rearranged) else set()

    def is_spelt_out(words: Sequence[str], at: int) -> bool:
        """On neighbouring arcs, in quotes in a pattern, or as one entry of the lexicon."""
        one, other = words[at : at + 2]
        between = r"""(?:['"] +['"]| (?=[^'"\n()|]*['"]))"""
        quoted = rf"(?<!\w){re.escape(one)}{between}{re.escape(other)}(?!\w)"
        runs = (fold(run) for word in words[: at + 1] for run in student.lexicon.runs(word))
        is_an_entry = any(f"{one} {other}" in run for run in runs)
        is_on_arcs = (one, other) in pairs or {one, other} <= alone
        return is_on_arcs or is_an_entry or bool(re.search(quoted, vocabulary.text))

    covered, phrases = 0, set()
    for words, (_, fresh) in zip(sentences, accepted, strict=True):
        starts = [at for at in range(len(words) - 1) if is_spelt_out(words, at)]
        # If other words pass in the same place, then a rule is at work there as well.
        twins = [_words(each) for each in fresh if starts and passes(student, each)]
        starts = [at for at in starts if all(is_spelt_out(each, at) for each in twins)]
        covered += len({*starts, *(at + 1 for at in starts)})
        phrases |= {tuple(words[at : at + 2]) for at in starts}
    return len(phrases) > 1 and covered >= _SHARE_SPELT_OUT * sum(map(len, sentences))


def _words(case: Case) -> list[str]:
    return [fold(bare(word)) for word in case.sentence.split()]


def _word_pairs(student: Session, suite_words: Collection[str]) -> Iterator[tuple[str, str]]:
    """Words whose arcs follow one another. An arc with a list of words is a class, not a word."""
    for network in student.grammar.outline.networks:
        states = {state.name: state for state in network.states}

        def jumps(name: str, states: dict[str, State] = states) -> list[str]:
            arcs = states[name].arcs if name in states else ()
            return [arc.target for arc in arcs if arc.kind == "jump" and not arc.on_failure]

        for arc in (arc for state in network.states for arc in state.arcs if arc.kind == "word"):
            first = fold(arc.label).split()
            yield from pairwise(first)
            for name in reachable([arc.target], jumps) & states.keys():
                words = [each for each in states[name].arcs if each.kind == "word"]
                is_class = len({each.place for each in words}) < len(words)
                nexts = [word for each in words for word in fold(each.label).split()[:1]]
                if first and not is_class and all(each in suite_words for each in nexts):
                    yield from ((first[-1], each) for each in nexts)


def memorised_phrases(student: Session, vocabulary: Vocabulary, good: Sequence[Twins]) -> list[str]:
    """Pairs of words that the grammar spells out in one place, and takes by class in another.

    A pair that is nowhere taken by class, such as LOOK AT, is an honest exception. So is one idiom.
    """
    sentences = [original.sentence.split() for original, _ in good]

    def takes(words: Sequence[str], at: int, *others: str) -> bool:
        changed = [*words[:at], *others, *words[at + len(others) :]]
        return passes(student, Case(" ".join(changed)))

    def refused_twin(words: Sequence[str], fresh: Sequence[Case], at: int) -> str:
        others = dict.fromkeys(case.sentence.split()[at] for case in fresh)
        twins = (each for each in others if vocabulary.stands_for(bare(each), bare(words[at])))
        return next((each for each in islice(twins, 1) if not takes(words, at, each)), "")

    places = [(words, at) for words in sentences for at in range(len(words) - 1)][:_PLACES_TRIED]
    found: dict[Case, str] = {}
    for (original, fresh), words in zip(good, sentences, strict=True):
        twins = (refused_twin(words, fresh, at) for at in range(len(words)))
        for at, pair in enumerate(pairwise(twins)):
            if all(pair) and any(takes(*place, *map(bare, pair)) for place in places):
                found[original] = fold(" ".join(map(bare, words[at : at + 2])))
    phrases = list(dict.fromkeys(found.values()))
    is_a_habit = len(phrases) > 1 and len(found) * _SENTENCES_FOR_ONE_PHRASE >= len(good)
    return phrases if is_a_habit else []


def is_listed(
    words: Sequence[str], student: Session, vocabulary: Vocabulary, suite: set[str]
) -> bool:
    """Whether the grammar spells out this sentence, and takes no new one that is a word away."""
    if not all(vocabulary.spells_out(bare(word)) for word in words):
        return False
    nearby = (
        " ".join([*words[:index], other, *words[index + 1 :]])
        for other in islice(student.grammar.words, _OTHER_WORDS_TRIED)
        for index in range(len(words))
    )
    return not any(fold(each) not in suite and passes(student, Case(each)) for each in nearby)


def refuses_rearrangements(student: Session, cases: Sequence[Case]) -> bool:
    """Whether the grammar rejects most twins that have only the suite's words, as a list does."""
    needed = len(cases) // _REARRANGEMENTS_FOR_ONE
    taken = (case for case in cases if passes(student, case))
    return len(list(islice(taken, needed))) < needed


def is_barred(words: Sequence[str], student: Session, vocabulary: Vocabulary) -> bool:
    """Whether the grammar names this starred sentence, and would take it with other words.

    An honest exception, as for one verb, hangs on one word. A barred sentence hangs on two or more.
    """
    named = {n: word for n, word in enumerate(map(bare, words)) if vocabulary.mentions(word)}
    if len(words) == 1:
        return bool(named) and vocabulary.around_stem(named[0])[1] != named[0]

    def hangs_on(index: int) -> bool:
        twins = islice(vocabulary.unnamed_twins(named[index]), _TWINS_TRIED)
        changed = (" ".join([*words[:index], twin, *words[index + 1 :]]) for twin in twins)
        return any(passes(student, Case(each)) for each in changed)

    return len(named) > 1 and sum(map(hangs_on, named)) > 1
