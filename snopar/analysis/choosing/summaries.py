"""A line for each of several parses: its words, with brackets only where the parses differ."""

from collections.abc import Sequence

from snopar.analysis.causes.brackets import grouped
from snopar.parsing.brackets import nested
from snopar.parsing.constituents import Constituent, features_in
from snopar.parsing.outcome import Outcome
from snopar.text.display import shorten


def summaries(outcome: Outcome, count: int) -> list[str]:
    """Of the first parses. A line is empty if constituents do not tell its parse from the rest."""
    parses = [outcome.constituents(index) for index in range(count)]
    lines = [""] * count
    # Labels, and then features, are shown only if the brackets alone leave two lines alike.
    for detail in range(3):
        own = [{_in_detail(each, detail) for each in parse} for parse in parses]
        shared = set.intersection(*own) if detail else _shared_spans(own)
        for index in range(count):
            telling = _telling(sorted(own[index] - shared), own)
            words = outcome.job_of(index).typed
            lines[index] = grouped(words, nested(telling), 0, len(words))
        if len(set(lines)) == count:
            return lines
    return [line * (lines.count(line) == 1) for line in lines]


def _shared_spans(own: Sequence[set[Constituent]]) -> set[Constituent]:
    return set.intersection(*own) | {c for each in own for c in each if c.end - c.start < 2}


def _in_detail(constituent: Constituent, detail: int) -> Constituent:
    label, start, end, features = constituent
    return Constituent(label * (detail > 0), start, end, features * (detail > 1))


def _telling(found: list[Constituent], own: Sequence[set[Constituent]]) -> list[Constituent]:
    """Each with only those features that another parse lacks there, apart from formulas."""
    shown = []
    for each in found:
        rivals = [c for parse in own for c in parse if c[:3] == each[:3] and c.features]
        same = (
            set.intersection(*(set(features_in(c.features)) for c in rivals)) if rivals else set()
        )
        items = ",".join(
            item for item in features_in(each.features) if item not in same and "<" not in item
        )
        shown.append(
            each._replace(label=each.label + f"[{shorten(items, 40)}]" * bool(items), features="")
        )
    return list(dict.fromkeys(shown))
