"""The mark: how the verdicts on a suite and on its unseen twins become one number out of 100."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from statistics import fmean
from typing import Literal, NamedTuple

from snopar.analysis.testing.suites import Case, Verdict
from snopar.course.grading.vocabulary import bare
from snopar.text.words import fold

PartName = Literal["accepts", "rejects", "structure"]
POINTS: dict[PartName, int] = {"accepts": 35, "rejects": 35, "structure": 20}
ALL_RIGHT = 100 - sum(POINTS.values())
FOR_SLIPS = 5
# The most that a grammar can get if it is only a list, accepts anything, or is the starter.
Cap = Literal["list", "anything", "starter"]
CAPS: dict[Cap, int] = {"list": 25, "anything": 5, "starter": 5}


class Credit(NamedTuple):
    """How far one line of the suite is right, from 0 to 1, in one part of the mark."""

    case: Case
    part: PartName
    share: float


class Part(NamedTuple):
    name: PartName
    lines: int
    right: float  # The lines' credits added up, without their weights.
    earned: float
    points: float


class Mark(NamedTuple):
    parts: Sequence[Part] = ()
    has_slips: bool = False
    cap: Cap | None = None

    @property
    def is_all_right(self) -> bool:
        return bool(self.parts) and all(math.isclose(p.earned, p.points) for p in self.parts)

    @property
    def uncapped(self) -> float:
        bonus, penalty = ALL_RIGHT * self.is_all_right, FOR_SLIPS * self.has_slips
        return max(0, sum(part.earned for part in self.parts) + bonus - penalty)

    @property
    def total(self) -> int:
        return min(math.floor(round(self.uncapped, 6)), CAPS[self.cap] if self.cap else 100)


def is_accepted(verdict: Verdict) -> bool:
    """For a good sentence, whatever structure it got."""
    return verdict.problem not in ("did-not-parse", "error")


def lacking_words(verdict: Verdict, non_words: Collection[str]) -> list[str]:
    return [word for word in verdict.unknown if fold(word) not in non_words]


def credits(
    seen: Sequence[Verdict], unseen: Sequence[Verdict], non_words: Collection[str]
) -> list[Credit]:
    """An unseen sentence has the line of the suite's sentence whose twin it is."""
    twins = defaultdict[int, list[Verdict]](list)
    for verdict in unseen:
        twins[verdict.case.line].append(verdict)

    def share(verdict: Verdict, judged_whole: bool) -> float:
        own, *others = (
            not (each.problem or lacking_words(each, non_words))
            if judged_whole
            else is_accepted(each)
            for each in (verdict, *twins[verdict.case.line])
        )
        return own * fmean(others or [1])

    # A missing word costs the lines that have it. They tell nothing of the rules for other lines.
    unstarred = [each for each in seen if each.case.parses != 0]
    telling = [each for each in unstarred if not each.unknown] or unstarred
    good = [(_word_set(each.case), share(each, False)) for each in telling]

    def of_line(verdict: Verdict) -> Iterator[Credit]:
        case = verdict.case
        has_brackets = case.brackets and "[" in case.sentence
        if case.parses == 0:
            credit = share(verdict, True) * _neighbours_accepted(_word_set(case), good)
            yield Credit(case, "structure" if has_brackets else "rejects", credit)
            return
        yield Credit(case, "accepts", share(verdict, False))
        if has_brackets or case.structure or case.parses:
            yield Credit(case, "structure", share(verdict, True))

    return [credit for verdict in seen for credit in of_line(verdict)]


def _word_set(case: Case) -> frozenset[str]:
    return frozenset(bare(word.strip("[]")) for word in fold(case.sentence).split())


def _neighbours_accepted(
    words: frozenset[str], good: Sequence[tuple[frozenset[str], float]]
) -> float:
    """A starred sentence's neighbours are the good ones that differ from it in fewest words."""
    distances = [len(words ^ other) for other, _ in good]
    least = min(distances, default=0)
    return fmean([s for (_, s), d in zip(good, distances, strict=True) if d == least] or [1])


def parts_of(lines: Sequence[Credit]) -> list[Part]:
    """A part's points are divided among its lines, weighted, and scaled to the same total again."""
    found = []
    is_weighed = any(each.case.weight for each in lines)
    for name, points in POINTS.items():
        if own := [each for each in lines if each.part == name]:
            worth = [points / len(own) * (each.case.weight if is_weighed else 1) for each in own]
            earned = sum(w * each.share for w, each in zip(worth, own, strict=True))
            found.append(Part(name, len(own), sum(e.share for e in own), earned, sum(worth)))
    scale = sum(POINTS.values()) / (sum(part.points for part in found) or 1)
    return [p._replace(earned=p.earned * scale, points=p.points * scale) for p in found]
