"""What marking needs from the teacher, worked out once. It can be stored without the solution."""

import json
import re
from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from snopar.analysis.testing.suites import Case, passes, run_cases
from snopar.course.grading.unseen import Variants, make_variants, without_brackets
from snopar.course.grading.vocabulary import bare
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.words import fold
from snopar.workspace.session import Session

FORMAT = 1
_SCRAMBLED, _LONGEST_SCRAMBLED = 20, 7


class Baseline(NamedTuple):
    """What the starter file earns: each line's credit in each part of the mark, and its slips."""

    credits: list[float]
    slips: int


class Assignment(NamedTuple):
    cases: list[Case]
    variants: Sequence[Variants] = ()
    scrambled: Sequence[str] = ()  # Word salad, which shows a grammar that accepts anything.
    non_words: Sequence[str] = ()  # Folded words of starred sentences that the teacher lacks too.
    notation: str = ""  # The solution's.
    starter: Baseline | None = None


def set_assignment(
    cases: list[Case], solution: Session | None, seed: str = "", lexicon: Session | None = None
) -> Assignment:
    """`lexicon` stands for the teacher's words if there is no solution. `seed` picks the swaps."""
    teacher, variants = (
        solution or lexicon,
        make_variants(solution, cases, seed) if solution else [],
    )
    twins = (case for each in variants for case in each.fresh)
    starred = (_words(case.sentence) for case in (*cases, *twins) if case.parses == 0)
    non_words = {fold(w) for words in starred for w in words if teacher and not teacher.knows(w)}
    notation = solution.grammar.notation.NAME if solution else ""
    return Assignment(cases, variants, _scrambled(cases, solution), sorted(non_words), notation)


def doubts(assignment: Assignment, solution: Session) -> list[str]:
    """What a teacher should know before trusting the marks."""
    found = []
    if failed := [each.case for each in run_cases(solution, assignment.cases) if each.problem]:
        lines = listed(str(case.line) for case in failed)
        found.append(f"The solution fails the suite (line {lines}). Look into it with snopar test.")
    if not assignment.variants:
        found.append(
            "There are no unseen sentences. Give the solution's lexicon more words with the same "
            "class and features as those of the suite."
        )
    return found


def _words(sentence: str) -> list[str]:
    """Without brackets, and so without the first word after one, which may be a label."""
    return [bare(word) for word in re.sub(r"\[[^\s\]]+\s|[][]", " ", sentence).split()]


def _scrambled(cases: Sequence[Case], solution: Session | None) -> list[str]:
    """Good sentences shuffled, with a word doubled so that free word order does not excuse them."""
    random = Random(0)
    good = [case.sentence for case in cases if case.parses != 0]
    plain = (without_brackets(solution, each) if solution else each for each in good)
    sentences = [words[:_LONGEST_SCRAMBLED] for words in map(_words, plain) if words]
    found = []
    for _ in range(_SCRAMBLED if sentences else 0):
        words = random.choice(sentences)
        found.append(" ".join(random.sample([*words, random.choice(words)], len(words) + 1)))
    return [
        each for each in dict.fromkeys(found) if not solution or passes(solution, Case(each, 0))
    ]


def to_json(assignment: Assignment) -> str:
    """The suite is stored beside this, and a sentence is tied to it by its line."""
    unseen = [
        {
            "line": each.original.line,
            "sentence": each.original.sentence,
            "good": each.original.parses != 0,
            "twins": [
                [a.sentence, b.sentence] for a, b in zip(each.fresh, each.asked, strict=True)
            ],
            "rearranged": [case.sentence for case in each.rearranged],
        }
        for each in assignment.variants
    ]
    content = {
        "format": FORMAT,
        "suite": [[case.line, case.sentence] for case in assignment.cases],
        "unseen": unseen,
        "scrambled": assignment.scrambled,
        "non-words": assignment.non_words,
        "notation": assignment.notation,
    }
    return json.dumps(content, ensure_ascii=False) + "\n"


def from_json(text: str, name: str, cases: list[Case]) -> Assignment:
    again = "Ask your teacher to pack the lesson again."
    try:
        content = json.loads(text)
        if content["format"] > FORMAT:
            raise SnoparError(f"{name} was packed by a later SNOPAR. Upgrade yours to use it.")
        if content["suite"] != [[case.line, case.sentence] for case in cases]:
            raise SnoparError(f"The suite has changed since {name} was made from it. {again}")
        by_line, variants = {case.line: case for case in cases}, []
        for each in content["unseen"]:
            case = by_line[each["line"]]._replace(structure="")
            plain = case._replace(parses=None if each["good"] else 0, first=False)
            fresh, asked = zip(*each["twins"], strict=True)
            variants.append(
                Variants(
                    _like(plain, [each["sentence"]])[0],
                    _like(plain, fresh),
                    _like(case, asked),
                    _like(plain, each["rearranged"]),
                )
            )
        scrambled, non_words = ([*map(str, content[key])] for key in ("scrambled", "non-words"))
        return Assignment(cases, variants, scrambled, non_words, str(content["notation"]))
    except (ValueError, LookupError, TypeError, RecursionError):
        raise SnoparError(f"{name} is damaged. {again}") from None


def _like(case: Case, sentences: Sequence[object]) -> list[Case]:
    return [case._replace(sentence=str(each)) for each in sentences]
