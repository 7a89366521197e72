"""Why a sentence parses, but not with its brackets: what the grammar grouped there instead."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from snopar.parsing.brackets import brackets_over_words, nested
from snopar.parsing.constituents import Constituent
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.text.display import listed


class Clash(NamedTuple):
    reason: str
    grouping: str  # The words around the bracket, as the grammar's first parse groups them.


def bracket_clash(outcome: Outcome) -> Clash:
    """For an outcome that is `misbracketed`. It blames the first bracket that leaves no parse."""
    plain = outcome.unconstrained
    brackets = _brackets(outcome, plain)
    if any(each.start < 0 for each in brackets):
        return Clash("A bracket cuts a word where the lexicon does not divide it.", "")
    blamed = next(
        (each for n, each in enumerate(brackets, 1) if not plain.with_brackets(brackets[:n]).ok),
        brackets[-1],
    )
    written, own = _written(plain.job, blamed), plain.constituents()
    if plain.with_brackets([blamed]).ok:
        others = listed(_written(plain.job, each) for each in brackets[: brackets.index(blamed)])
        return Clash(
            f"No parse has {written} together with {others}.", _grouping(plain.job, own, blamed)
        )
    bare = plain.with_brackets([blamed._replace(label="", features="")])
    if blamed.label and bare.ok:
        reason = f"No parse has {written}: those words are a constituent, with another label."
        return Clash(reason, _grouping(bare.job, bare.constituents(), blamed))
    return Clash(f"No parse has {written} as a constituent.", _grouping(plain.job, own, blamed))


def first_parse_clash(outcome: Outcome) -> Clash | None:
    """Whether the parse that the sentence gets first, with no brackets, lacks one of them."""
    plain = outcome.unconstrained
    brackets = _brackets(outcome, plain)
    own = plain.constituents() if brackets else ()
    for bracket in brackets:
        if not any(each.satisfies(bracket) for each in own):
            reason = f"A later parse has {_written(plain.job, bracket)}, but the first does not."
            return Clash(reason, _grouping(plain.job, own, bracket))
    return None


def _brackets(outcome: Outcome, plain: Outcome) -> list[Constituent]:
    job = plain.job.again()
    job.brackets = outcome.job.brackets
    return brackets_over_words(job)


def _written(job: Job, bracket: Constituent) -> str:
    words = " ".join(job.typed[bracket.start : bracket.end])
    return f"[{f'{bracket.label}{bracket.features} {words}'.strip()}]"


def _grouping(job: Job, own: Collection[Constituent], bracket: Constituent) -> str:
    """The smallest constituent around a bracket's words, and those that begin or end inside it."""
    start, end = bracket.start, bracket.end
    if same := [each for each in own if each.label and (each.start, each.end) == (start, end)]:
        shown = {each._replace(features=each.features * bool(bracket.features)) for each in same}
        return " ".join(_written(job, each) for each in sorted(shown))
    around = [each for each in own if each.start <= start and end <= each.end]
    whole = min(around, key=_size, default=Constituent("", 0, len(job.words)))
    inside = [each for each in own if whole.start <= each.start < each.end <= whole.end]
    near = [
        each
        for each in inside
        if each.end - each.start > 1 and each.start < end and start < each.end
    ]
    spans = {(each.start, each.end): each for each in sorted([whole, *near], reverse=True)}
    return grouped(job.typed, nested(sorted(spans.values(), key=_size)), whole.start, whole.end)


def _size(constituent: Constituent) -> tuple[int, Constituent]:
    return constituent.end - constituent.start, constituent


def grouped(words: Sequence[str], spans: Sequence[Constituent], start: int, end: int) -> str:
    """Some of the words, with labelled brackets round spans that do not cross."""
    shown = list(words)
    for each in sorted(spans, key=_size):
        shown[each.start] = "[" + f"{each.label} {shown[each.start]}".lstrip()
        shown[each.end - 1] += "]"
    return " ".join(shown[start:end])
