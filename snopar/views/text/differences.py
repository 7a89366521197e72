"""The sentences on which two grammars differ, and how far the search for them went."""

import math
from collections.abc import Sequence

from snopar.analysis.changes.differences import Comparison, Reach
from snopar.analysis.changes.versions import Difference, Result
from snopar.text.display import counted, listed
from snopar.views.layout import lines_view
from snopar.views.text.brackets import difference_lines
from snopar.views.text.changes import parses
from snopar.views.text.styled import Line, Prose, flowed, indented

_SHOWN, _TREES_SHOWN = 30, 3
_STYLES = {"gained": "good", "lost": "bad"}


def _lines(differences: Sequence[Difference], room: int) -> list[Line]:
    lines: list[Line] = []
    trees = 0
    for each in differences[: _SHOWN if room else None]:
        sentence, change, before, after = each
        note = f"  ({parses(before)}, now {parses(after)})" * (change == "count")
        line = [
            (_STYLES.get(change, "warning"), f"  {change:<10}"),
            ("", sentence),
            ("quiet", note),
        ]
        lines += flowed(line, room, 12)
        if fault := before.fault or after.fault:
            lines.append(Prose(f"    {'Before' if before.fault else 'Now'}: {fault}"))
        elif change in ("structure", "order") and (trees := trees + 1) <= _TREES_SHOWN:
            names, narrower = ("before", "now"), room and room - 4
            lines += indented(
                difference_lines(before.trees[0], after.trees[0], names, narrower), "    "
            )
    if room and differences[_SHOWN:]:
        lines.append(
            Prose(f"  And {len(differences) - _SHOWN:,} more: snopar diff --json lists all.")
        )
    return lines


def reach_text(reach: Reach, found_any: bool) -> str:
    if reach.is_same_text:
        return "The two grammars have the same text, and so have their lexicons."
    done = []
    if reach.given_total:
        part = f"{reach.given:,} of " * (reach.given < reach.given_total)
        done.append(f"{part}your {counted(reach.given_total, 'sentence')}")
    if reach.length:
        which = "one of each kind" if reach.every_kind else "not every kind"
        done.append(
            f"every sentence of up to {counted(reach.length, 'word')} from a list of "
            f"{len(reach.words):,} ({which})"
        )
    if reach.others:
        done.append(
            counted(reach.others, "other " * bool(done) + "string")
            + " of words"
            + " (the longer by their first parse)" * reach.first_only
        )
    said = [f"Compared {listed(done) or 'nothing'}."]
    if reach.faults:
        said.append(f"In {reach.faults:,} of them a parse went wrong or met a limit.")
    if reach.stopped:
        said.append(f"Stopped {reach.stopped}.")
    if not found_any:
        said.append("The two may still differ on others.")
    return " ".join(said)


@lines_view.register
def _comparison(value: Comparison, room: int) -> list[Line]:
    lines: list[Line] = []
    if value.given:
        lines += [Prose("Your sentences:"), *_lines(value.given, room)]
    if value.found:
        lines += [
            Prose(f"The shortest {'others ' * bool(lines)}found:"),
            *_lines(value.found, room),
        ]
    lines = lines or [Prose("No difference was found.", "strong")]
    return [*lines, Prose(reach_text(value.reach, value.differs), "quiet")]


def difference_row(difference: Difference) -> dict[str, object]:
    """`before` and `after` are trees if the structure changed, and otherwise numbers of parses."""

    def side(result: Result) -> object:
        if difference.change == "structure":
            return result.trees[0]
        return None if result.parses == math.inf else result.parses

    sentence, change, before, after = difference
    row = {"sentence": sentence, "change": change, "before": side(before), "after": side(after)}
    return row | ({"error": fault} if (fault := before.fault or after.fault) else {})
