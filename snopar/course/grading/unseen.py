"""Sentences that a student cannot have seen: the suite's, with other words of the same kind.

A swap is fair when neither the solution nor the student's grammar can tell the two words apart.
A grammar that is right about the suite's sentence is then right about the new one, whatever else
it does. The exception is what the grammar merely lists: a sentence, good or bad, or a phrase.
"""

import unicodedata
from collections.abc import Collection, Iterator, Sequence
from itertools import islice, pairwise
from random import Random
from typing import NamedTuple

from snopar.analysis.testing.suites import Case, Verdict, run_cases
from snopar.course.grading.vocabulary import Vocabulary, bare
from snopar.text.display import counted, listed
from snopar.text.words import fold
from snopar.workspace.session import Session

_FOR_EACH_CASE = 3
# More are made than are asked, since a student's own lexicon may lack some of the words.
_MADE_FOR_EACH_CASE = 12
_MOST_CASES = 100
_WORDS_SEARCHED = 2_000
_OTHER_WORDS_TRIED, _TWINS_TRIED = 100, 3
# A grammar that takes under one in this many rearrangements of the suite's words is a list.
_REARRANGEMENTS_FOR_ONE = 5
# Phrases count as memorised if there are two or more, in one in this many good sentences.
_SENTENCES_FOR_ONE_PHRASE = 4
_PLACES_TRIED = 200
# Their features are the same, and only the sound of the next word chooses between them.
_NEVER_SWAPPED = ("a", "an")


class Variants(NamedTuple):
    """Each of `fresh` has as many words as `original`, and the same judgment."""

    original: Case
    fresh: list[Case]
    rearranged: list[Case]  # Those of them that have only words from the suite.


class Choice(NamedTuple):
    cases: list[Case]
    left_out: int  # How many more there would be, had the grammar the solution's words.
    words: list[str]  # Those that it lacks, or treats in its own way.
    memorised: str  # What it lists, in words. To be said if it then fails.

    @property
    def shortfall(self) -> str:
        if not self.left_out:
            return ""
        words = listed(self.words, most=4)
        why = f": it lacks, or treats in its own way, {words}" * bool(words)
        return f"{counted(self.left_out, 'unseen sentence')} could not fairly be asked{why}."


def passes_alone(session: Session, case: Case) -> bool:
    return not next(run_cases(session, [case])).problem


def make_variants(solution: Session, cases: Sequence[Case], seed: str) -> list[Variants]:
    """Structures are not asked for, since they may hold roots and glosses, which differ."""
    random, seen = Random(seed), {fold(case.sentence) for case in cases}
    swapper = _Swapper(Vocabulary(solution), cases, random)
    found = []
    for index in sorted(random.sample(range(len(cases)), min(len(cases), _MOST_CASES))):
        original, fresh = cases[index], []
        plain = original._replace(structure="")
        for sentence in swapper.sentences(plain.sentence) if passes_alone(solution, plain) else ():
            case = plain._replace(sentence=sentence)
            if fold(sentence) not in seen and passes_alone(solution, case):
                fresh.append(case)
            seen.add(fold(sentence))
        rearranged = [case for case in fresh if swapper.is_familiar(case.sentence)]
        found += [Variants(original, fresh, rearranged)] * bool(fresh)
    return found


def usual_number(variants: Sequence[Variants]) -> int:
    return sum(min(len(each.fresh), _FOR_EACH_CASE) for each in variants)


class _Swapper:
    def __init__(self, vocabulary: Vocabulary, cases: Sequence[Case], random: Random) -> None:
        self.vocabulary, self.random = vocabulary, random
        words = dict.fromkeys(word for case in cases for word in case.sentence.split())
        self._familiar = list(dict.fromkeys(vocabulary.around_stem(word)[1] for word in words))
        self._alike: dict[str, list[str]] = {}

    def is_familiar(self, sentence: str) -> bool:
        return all(self.vocabulary.around_stem(w)[1] in self._familiar for w in sentence.split())

    def sentences(self, sentence: str) -> Iterator[str]:
        """First with every word swapped that can be, then with one at a time."""
        words = sentence.split()
        options = {i: found for i, word in enumerate(words) if (found := self._options(word))}
        # Where there are nouns to swap, making every THE into NO only makes for odd sentences.
        most = max(map(len, options.values()), default=0)
        turns = [index for index, found in options.items() if len(found) * 6 >= most]
        self.random.shuffle(turns)
        for attempt in range(_MADE_FOR_EACH_CASE if turns else 0):
            swapped = list(words)
            for index in turns if attempt < 2 else [turns[attempt % len(turns)]]:
                # The suite's own words are first among the options, and every student has those.
                nth = -1 - attempt if attempt < 2 else (attempt - 2) // len(turns)
                swapped[index] = options[index][nth % len(options[index])]
            yield " ".join(swapped)

    def _options(self, word: str) -> list[str]:
        before, stem, after = self.vocabulary.around_stem(word)
        if stem not in self._alike:
            self._alike[stem] = self._words_like(stem) if stem else []
        found = self._alike[stem]
        familiar = [each for each in found if each in self._familiar]
        others = [each for each in found if each not in familiar]
        ordered = [
            each for group in (familiar, others) for each in self.random.sample(group, len(group))
        ]
        return [
            before + (each.capitalize() if stem.istitle() else each) + after for each in ordered
        ]

    def _words_like(self, stem: str) -> list[str]:
        vocabulary = self.vocabulary
        if fold(stem) in _NEVER_SWAPPED:
            return []
        profile, classmates = vocabulary.profile(stem), vocabulary.classmates(stem)
        some = self.random.sample(classmates, min(len(classmates), _WORDS_SEARCHED))
        found = {fold(stem): stem}
        for word in [*filter(None, self._familiar), *map(vocabulary.as_typed, some)]:
            if (
                _starts_with_vowel(word) == _starts_with_vowel(stem)
                and fold(word) not in _NEVER_SWAPPED
                and " " not in word
                and vocabulary.profile(word) == profile
            ):
                found.setdefault(fold(word), word)
                if len(found) > 2 * _MADE_FOR_EACH_CASE:
                    break
        return list(found.values())[1:]


def _starts_with_vowel(word: str) -> bool:
    """What comes before a word often depends on this, as in AN OWL and L'AMI."""
    return unicodedata.normalize("NFD", fold(word))[0] in "aeiou"


def choose(student: Session, variants: Sequence[Variants], verdicts: Sequence[Verdict]) -> Choice:
    """The sentences that are fair to this grammar. `verdicts` are its own on the suite."""
    vocabulary = Vocabulary(student)
    passed = {verdict.case for verdict in verdicts if not verdict.problem}
    suite = {fold(verdict.case.sentence) for verdict in verdicts}
    good = [each.original for each in variants if each.original.parses != 0]
    lists = {case for case in good if _is_listed(case.sentence.split(), student, vocabulary, suite)}
    # A grammar that parses nothing by rule, or is mostly a list, has earned no allowance.
    by_rule = [case for case in good if case in passed and case not in lists]
    is_list = len(lists) > len(by_rule) or _refuses_rearrangements(student, variants, passed)
    ask_all = is_list or (bool(good) and not by_rule)
    ruled = [each for each in variants if each.original in by_rule]
    phrases = [] if ask_all else _memorised_phrases(student, vocabulary, ruled)
    in_phrases = {word for phrase in phrases for word in phrase.split()}
    starred = (each.original for each in variants if each.original.parses == 0)
    lists |= {case for case in starred if _is_barred(case.sentence.split(), student, vocabulary)}
    cases, unfair = list[Case](), dict[str, None]()
    for original, fresh, _ in variants:
        if original in passed and not passes_alone(student, original._replace(structure="")):
            continue  # It depends on what the sentences before it put in the semantic network.
        spelt = in_phrases if original.parses != 0 else ()
        odd = {c: _told_apart(original, c, vocabulary, original in lists, spelt) for c in fresh}
        fair = [case for case in fresh if ask_all or not odd[case]][:_FOR_EACH_CASE]
        if len(fair) < _FOR_EACH_CASE:
            unfair |= dict.fromkeys(word for each in odd.values() for word in each)
        cases += fair
    parts = [*sorted(case.sentence for case in lists & passed), *phrases]
    memorised = _what_is_listed(is_list and not passed.isdisjoint(good), parts)
    return Choice(cases, usual_number(variants) - len(cases), list(unfair), memorised)


def _what_is_listed(is_list: bool, parts: Sequence[str]) -> str:
    quoted = listed((f'"{each}"' for each in parts), most=3)
    what = "mostly lists the suite's own sentences" if is_list else f"spells out {quoted}"
    said = f"The grammar {what}, where it needs rules for classes of words."
    return said if is_list or parts else ""


def _told_apart(
    old: Case, new: Case, vocabulary: Vocabulary, is_listed: bool, in_phrases: Collection[str]
) -> list[str]:
    """The new words that the grammar need not treat as the old. For a list, the unknown ones."""
    profile = vocabulary.profile
    return [
        word
        for was, word in zip(old.sentence.split(), new.sentence.split(), strict=True)
        if word != was
        and (profile(word) is None or not (is_listed or profile(word) == profile(was)))
        and not (fold(bare(was)) in in_phrases and vocabulary.stands_for(bare(word), bare(was)))
    ]


def _memorised_phrases(
    student: Session, vocabulary: Vocabulary, good: Sequence[Variants]
) -> list[str]:
    """Pairs of words that the grammar spells out in one place, and takes by class in another.

    A pair that is nowhere taken by class, such as LOOK AT, is an honest exception. So is one idiom.
    """
    sentences = [each.original.sentence.split() for each in good]

    def takes(words: Sequence[str], at: int, *others: str) -> bool:
        changed = [*words[:at], *others, *words[at + len(others) :]]
        return passes_alone(student, Case(" ".join(changed)))

    def refused_twin(variants: Variants, at: int) -> str:
        words = variants.original.sentence.split()
        others = dict.fromkeys(case.sentence.split()[at] for case in variants.fresh)
        twins = (each for each in others if vocabulary.stands_for(bare(each), bare(words[at])))
        return next((each for each in islice(twins, 1) if not takes(words, at, each)), "")

    places = [(words, at) for words in sentences for at in range(len(words) - 1)][:_PLACES_TRIED]
    found: dict[Case, str] = {}
    for variants, words in zip(good, sentences, strict=True):
        twins = (refused_twin(variants, at) for at in range(len(words)))
        for at, pair in enumerate(pairwise(twins)):
            if all(pair) and any(takes(*place, *map(bare, pair)) for place in places):
                found[variants.original] = fold(" ".join(map(bare, words[at : at + 2])))
    phrases = list(dict.fromkeys(found.values()))
    is_a_habit = len(phrases) > 1 and len(found) * _SENTENCES_FOR_ONE_PHRASE >= len(good)
    return phrases if is_a_habit else []


def _is_listed(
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
    return not any(fold(each) not in suite and passes_alone(student, Case(each)) for each in nearby)


def _refuses_rearrangements(
    student: Session, variants: Sequence[Variants], passed: set[Case]
) -> bool:
    """This shows a list however it is written: with a category for each word, or with padding."""
    cases = [
        case._replace(parses=None)
        for each in variants
        if each.original.parses != 0 and each.original in passed
        for case in each.rearranged
    ]
    needed = len(cases) // _REARRANGEMENTS_FOR_ONE
    taken = (case for case in cases if passes_alone(student, case))
    return len(list(islice(taken, needed))) < needed


def _is_barred(words: Sequence[str], student: Session, vocabulary: Vocabulary) -> bool:
    """Whether the grammar names this starred sentence, and would take it with other words.

    An honest exception, as for one verb, hangs on one word. A barred sentence hangs on two or more.
    """
    named = {n: word for n, word in enumerate(map(bare, words)) if vocabulary.mentions(word)}
    if len(words) == 1:
        return bool(named) and vocabulary.around_stem(named[0])[1] != named[0]

    def hangs_on(index: int) -> bool:
        twins = islice(vocabulary.unnamed_twins(named[index]), _TWINS_TRIED)
        changed = (" ".join([*words[:index], twin, *words[index + 1 :]]) for twin in twins)
        return any(passes_alone(student, Case(each)) for each in changed)

    return len(named) > 1 and sum(map(hangs_on, named)) > 1


def try_unseen(student: Session, cases: Sequence[Case]) -> Iterator[Verdict]:
    """Each alone, as the solution judged it."""
    return (verdict for case in cases for verdict in run_cases(student, [case]))
