"""Unseen sentences: twins of the suite's, made by swapping words for others of the same kind.

A swap is fair when neither the solution nor the student's grammar can tell the two words apart.
A grammar that is right about the suite's sentence is then right about the new one, whatever else
it does. The exception is what the grammar merely lists: a sentence, good or bad, or a phrase.
"""

import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from random import Random
from typing import NamedTuple

from snopar.analysis.testing.suites import Case, Verdict, passes, run_cases
from snopar.course.grading import lists
from snopar.course.grading.vocabulary import Vocabulary, bare
from snopar.parsing.brackets import read_brackets
from snopar.text.diagnostics import Fault
from snopar.text.display import counted, listed
from snopar.text.words import fold
from snopar.workspace.session import Session

_FOR_EACH_CASE = 3
# More are made than are asked, since a student's own lexicon may lack some of the words.
_MADE_FOR_EACH_CASE = 12
_MOST_CASES = 100
_WORDS_SEARCHED = 2_000
# Their features are the same, and only the sound of the next word chooses between them.
_NEVER_SWAPPED = ("a", "an")
# A short word like these may change before a vowel, as in AN OWL and L'AMI.
_BEFORE_A_SOUND = re.compile(r"\w{0,2}[aeiouAEOU]|(?i:an|il|un|el|cet|mon|ton|son)|.*['’-]")


class Variants(NamedTuple):
    """A sentence of the suite and its twins, which have as many words and the same judgment.

    `original` and `fresh` ask only for that judgment. `asked` are the twins with the brackets, the
    count and the `first :` of the suite's line.
    """

    original: Case
    fresh: list[Case]
    asked: list[Case]
    rearranged: list[Case]  # Those of `fresh` that have only words from the suite.


class Choice(NamedTuple):
    cases: list[Case]
    left_out: int = 0  # How many more there would be, had the grammar the solution's words.
    words: Sequence[str] = ()  # Those that it lacks, or treats in its own way.
    memorised: str = ""  # What it lists, in words. To be said if it then fails.
    is_list: bool = False  # It is a list for the most part.

    @property
    def shortfall(self) -> str:
        """A note on the twins that were skipped, if that was most of them."""
        if self.left_out <= 2 * len(self.cases):
            return ""
        words = listed(self.words, most=4)
        why = f": it lacks, or treats in its own way, {words}" * bool(words)
        return f"{counted(self.left_out, 'unseen sentence')} could not fairly be asked{why}."


def without_brackets(session: Session, sentence: str) -> str:
    with suppress(Fault):
        sentence = read_brackets(sentence, session.grammar, session.lexicon)[0]
    return " ".join(sentence.split())


def make_variants(solution: Session, cases: Sequence[Case], seed: str) -> list[Variants]:
    """Twins for the suite's lines. Trees are dropped, as their roots and glosses would differ."""
    plain = [
        case._replace(sentence=without_brackets(solution, case.sentence), structure="", first=False)
        for case in cases
    ]
    random, seen = Random(seed), {fold(case.sentence) for case in plain}
    swapper = _Swapper(Vocabulary(solution), plain, random)
    found = []
    for index in sorted(random.sample(range(len(cases)), min(len(cases), _MOST_CASES))):
        case, original = cases[index]._replace(structure=""), plain[index]._replace(parses=None)
        if not passes(solution, case):
            continue
        # A starred line with brackets may be a good sentence without them.
        original = original if passes(solution, original) else original._replace(parses=0)
        fresh, asked = [], []
        for sentence in swapper.sentences(original.sentence):
            twin = case._replace(sentence=_swapped_in(case.sentence, original.sentence, sentence))
            # Two lines may ask different things of one sentence, and each needs its twins.
            key = fold(sentence) if case == original else f"{case.line} {sentence}"
            if not {fold(sentence), key} & seen and passes(solution, twin):
                fresh.append(original._replace(sentence=sentence))
                asked.append(twin)
            seen.add(key)
        rearranged = [each for each in fresh if swapper.is_familiar(each.sentence)]
        found += [Variants(original, fresh, asked, rearranged)] * bool(fresh)
    return found


def _swapped_in(bracketed: str, old: str, new: str) -> str:
    """A sentence's brackets and labels round the words of its twin."""
    if bracketed == old:
        return new
    pieces, words = re.findall(r"[][]|\s+|[^][\s]+", bracketed), old.split()
    swaps = list(zip(words, new.split(), strict=True))
    for index, piece in enumerate(pieces):
        if swaps and swaps[0][0].startswith(piece) and bare(piece) == bare(swaps[0][0]):
            was, word = swaps.pop(0)  # A full stop may stand after the bracket.
            pieces[index] = word.removesuffix(was[len(piece) :])
    # Where a bracket cuts a word, the twin keeps the judgment alone.
    return new if swaps else "".join(pieces)


def usual_twins(variants: Sequence[Variants]) -> list[Case]:
    return [case for each in variants for case in each.asked[:_FOR_EACH_CASE]]


class _Swapper:
    def __init__(self, vocabulary: Vocabulary, cases: Sequence[Case], random: Random) -> None:
        self.vocabulary, self.random = vocabulary, random
        words = dict.fromkeys(word for case in cases for word in case.sentence.split())
        self._familiar = list(dict.fromkeys(vocabulary.around_stem(word)[1] for word in words))
        self._alike: dict[str, list[str]] = {}

    def is_familiar(self, sentence: str) -> bool:
        return all(self.vocabulary.around_stem(w)[1] in self._familiar for w in sentence.split())

    def sentences(self, sentence: str) -> Iterator[str]:
        """Candidate twins: first with every possible word swapped, then with one at a time."""
        words = sentence.split()
        pairs = enumerate(pairwise(["", *words]))
        options = {i: found for i, pair in pairs if (found := self._options(*pair))}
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

    def _options(self, previous: str, word: str) -> list[str]:
        before, stem, after = self.vocabulary.around_stem(word)
        if stem not in self._alike:
            self._alike[stem] = self._words_like(stem) if stem else []
        found = self._alike[stem]
        if before or _BEFORE_A_SOUND.fullmatch(previous):
            found = [e for e in found if _starts_with_vowel(e) == _starts_with_vowel(stem)]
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
                fold(word) not in _NEVER_SWAPPED
                and " " not in word
                and vocabulary.profile(word) == profile
            ):
                found.setdefault(fold(word), word)
                if len(found) > 2 * _MADE_FOR_EACH_CASE:
                    break
        return list(found.values())[1:]


def _starts_with_vowel(word: str) -> bool:
    return unicodedata.normalize("NFD", fold(word))[0] in "aeiou"


def choose(
    student: Session, variants: Sequence[Variants], cases: Sequence[Case], passed: Collection[int]
) -> Choice:
    """The twins that are fair to this grammar, which has `passed` some lines of the suite."""
    if not variants:
        return Choice([])
    vocabulary = Vocabulary(student)
    right = {each.original for each in variants if passes(student, each.original)}
    suite = {fold(case.sentence) for case in (*cases, *(each.original for each in variants))}
    good = [each for each in variants if each.original.parses != 0]
    accepted = [each for each in good if each.original in right]
    spelt = {
        original
        for original, *_ in good
        if lists.is_listed(original.sentence.split(), student, vocabulary, suite)
    }
    ruled = [each for each in accepted if each.original not in spelt]
    rearranged = [case for each in accepted for case in each.rearranged]
    is_list = bool(accepted) and (
        len(spelt) > len(ruled)
        or lists.refuses_rearrangements(student, rearranged)
        or lists.lists_phrases(
            student, vocabulary, [each[:2] for each in accepted], rearranged, suite
        )
    )
    # A grammar that parses nothing by rule, or is mostly a list, has earned no allowance.
    ask_all = is_list or (bool(good) and not ruled)
    twins = [(each.original, each.fresh) for each in ruled]
    phrases = [] if ask_all else lists.memorised_phrases(student, vocabulary, twins)
    in_phrases = {word for phrase in phrases for word in phrase.split()}
    starred = (each.original for each in variants if each.original.parses == 0)
    spelt |= {c for c in starred if lists.is_barred(c.sentence.split(), student, vocabulary)}
    chosen, unfair = list[Case](), dict[str, None]()
    for original, fresh, asked, _ in variants:
        if original.line in passed and original not in right and original.parses == asked[0].parses:
            continue  # It depends on what the sentences before it put in the semantic network.
        odd = [_told_apart(original, c, vocabulary, original in spelt, in_phrases) for c in fresh]
        fair = [case for case, words in zip(asked, odd, strict=True) if ask_all or not words]
        if len(fair) < _FOR_EACH_CASE:
            unfair |= dict.fromkeys(word for each in odd for word in each)
        chosen += fair[:_FOR_EACH_CASE]
    memorised = _what_is_listed(is_list, [*sorted(c.sentence for c in spelt & right), *phrases])
    left_out = len(usual_twins(variants)) - len(chosen)
    return Choice(chosen, left_out, list(unfair), memorised, is_list)


def _what_is_listed(is_list: bool, parts: Sequence[str]) -> str:
    quoted = listed((f'"{each}"' for each in parts), most=3)
    what = (
        "mostly lists the suite's own sentences or phrases" if is_list else f"spells out {quoted}"
    )
    said = f"The grammar {what}, where it needs rules for classes of words."
    return said if is_list or parts else ""


def _told_apart(
    old: Case, new: Case, vocabulary: Vocabulary, is_listed: bool, in_phrases: Collection[str]
) -> list[str]:
    """The new words that the grammar need not treat as the old. For a list, the unknown ones."""

    def is_fair(was: str, word: str) -> bool:
        if vocabulary.profile(word) is None:
            return False
        if is_listed or vocabulary.profile(word) == vocabulary.profile(was):
            return True
        was, word = bare(was), bare(word)
        is_memorised = fold(was) in in_phrases and vocabulary.stands_for(word, was)
        return old.parses != 0 and (is_memorised or vocabulary.shares_an_entry(word, was))

    pairs = zip(old.sentence.split(), new.sentence.split(), strict=True)
    return [word for was, word in pairs if word != was and not is_fair(was, word)]


def try_unseen(student: Session, cases: Sequence[Case]) -> Iterator[Verdict]:
    """Judge each twin on an empty semantic network, as the solution did."""
    return (verdict for case in cases for verdict in run_cases(student, [case]))
