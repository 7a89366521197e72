"""Narrowing a sentence's parses down answer by answer, and stating the choice as brackets."""

from collections.abc import Sequence

from snopar.analysis.choosing.candidates import Packed, candidates_of, constituents_in
from snopar.analysis.choosing.discriminants import Answer, Discriminant, discriminants
from snopar.parsing.brackets import nested, with_brackets
from snopar.parsing.constituents import Constituent
from snopar.parsing.job import NO_CHOICE
from snopar.parsing.outcome import Outcome, guarded
from snopar.parsing.selection import Selection

_SPLITS_SHOWN = 9


def questions_about(outcome: Outcome) -> list[Discriminant]:
    """None if its parses differ only in the path that was taken."""
    with guarded():
        sizes = (
            [(search, search.count()) for search in outcome.searches]
            if outcome.searches[1:]
            else []
        )
        answers = [
            Answer(" ".join(map(str, search.job.grouped())), int(size), NO_CHOICE, search.job.words)
            for search, size in sizes
            if 0 < size < float("inf")
        ]
        if answers[1:]:
            return [Discriminant("The words divide as", tuple(answers[:_SPLITS_SHOWN]))]
        candidates = candidates_of(outcome)
        found = discriminants(candidates, outcome.job.typed)
        if not found and isinstance(candidates, Packed):
            found = discriminants(candidates_of(outcome, listed=True), outcome.job.typed)
        return found


def after(outcome: Outcome, answer: Answer) -> Outcome:
    return outcome.chosen(answer.choice, answer.words)


def as_brackets(chosen: Outcome) -> str:
    """The sentence, with as few brackets as say what the chosen parses have that others lack.

    Brackets may not say it all: two parses can differ in nothing but a meaning.
    """
    whole, candidates = chosen.with_brackets([]).unconstrained, candidates_of(chosen)
    shared = sorted(
        (c for c in constituents_in(candidates.tally) if c.label and c.start < c.end),
        key=lambda each: (each.start - each.end, each),
    )
    shared = [each for each in shared if candidates.tally[each] >= candidates.size]
    kept = nested(dict.fromkeys([*(each._replace(features="") for each in shared), *shared]))
    with guarded():
        forest = whole.searches[0].forest(kept)

        def count(brackets: Sequence[Constituent]) -> int | float:
            return (
                Selection(forest, brackets).total
                if forest
                else whole.with_brackets(brackets).count()
            )

        fewest = count(kept)
        # Words' brackets go first and labels last, since phrases are the easiest to read.
        for bracket in sorted(
            kept, key=lambda c: (not c.features, c.end - c.start > 1, c.start - c.end)
        ):
            if count(fewer := [each for each in kept if each != bracket]) == fewest:
                kept = fewer
        for at, bracket in enumerate(kept):
            bare = [*kept[:at], Constituent("", bracket.start, bracket.end), *kept[at + 1 :]]
            if bracket.end - bracket.start > 1 and count(bare) == fewest:
                kept = bare
    return with_brackets(chosen.job, chosen.grammar, kept)
