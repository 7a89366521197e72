"""What an edit did to the user's sentences, in a line or two."""

import math
from collections.abc import Sequence

from snopar.analysis.changes.versions import Difference, Result
from snopar.text.display import counted, shorten
from snopar.text.words import fold
from snopar.views.layout import lines_view
from snopar.views.text.styled import Line, Prose
from snopar.workbench.changes import EditReport


def quoted(sentences: Sequence[str], most: int = 1) -> str:
    """Such as `"dogs bark" and 3 more`."""
    shown = ", ".join(f'"{shorten(each, 60)}"' for each in sentences[:most])
    return shown + f" and {len(sentences) - most:,} more" * (len(sentences) > most)


def parses(result: Result) -> str:
    return "endless parses" if result.parses == math.inf else counted(int(result.parses), "parse")


def _clause(change: str, found: Sequence[Difference], starred: frozenset[str]) -> str:
    # What goes against the user's judgment matters most.
    def is_bad(each: Difference) -> bool:
        return (fold(each.sentence) in starred) == (change == "gained")

    found = sorted(found, key=lambda each: not is_bad(each))
    first, rest = found[0], len(found) - 1
    star = "*" * (fold(first.sentence) in starred)
    if change in ("gained", "lost"):
        fault = " (the parse goes wrong)" * bool(first.after.fault)
        return f"{change} {quoted([star + first.sentence, *[''] * rest])}{fault}"
    if change == "count":
        more = f", and {rest:,} more changed in number" * bool(rest)
        was = "endless" if first.before.parses == math.inf else f"{first.before.parses:,}"
        return f"{quoted([first.sentence])} has {parses(first.after)}, not {was}{more}"
    what = "another tree" if change == "structure" else "another parse first"
    return f"{what} for {quoted([each.sentence for each in found])}"


@lines_view.register
def _report(value: EditReport, room: int) -> list[Line]:
    differences, tried, total = value.effects
    if not tried:
        return [Prose("Your sentences are slow to parse. :diff says what the edit did.", "quiet")]
    whose = f"your {counted(total, 'sentence')}"
    rest = ""
    if tried < total:
        whose, rest = f"the first {tried:,} of {whose}", " :diff compares the rest."
    if not differences:
        said = f"none of {whose}" if total > 1 else "nothing for your sentence"
        return [Prose(f"The edit changed {said}.{rest or ' :diff looks for others.'}", "quiet")]
    groups: dict[str, list[Difference]] = {}
    for each in differences:
        groups.setdefault(each.change, []).append(each)
    clauses = "; ".join(_clause(*group, value.starred) for group in groups.items())
    heading = f"The edit changed {len(differences):,} of {whose}" if total > 1 else "With the edit"
    return [Prose(f"{heading}: {clauses}.{rest}", "strong")]
