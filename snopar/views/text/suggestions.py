"""Proposed edits, each with its diff, what it mends and breaks, and what else it changes."""

import re
from collections.abc import Iterator, Sequence

from snopar.analysis.changes.suggestions import Suggestion, Suggestions
from snopar.analysis.changes.versions import Difference, Version
from snopar.analysis.testing.suites import Case
from snopar.text.display import counted
from snopar.views.layout import lines_view
from snopar.views.text.changes import parses, quoted
from snopar.views.text.styled import Line, Prose, flowed


def _marked(cases: Sequence[Case]) -> list[str]:
    return ["*" * (case.parses == 0) + case.sentence for case in cases]


def _diff_lines(diff: str, room: int) -> Iterator[Line]:
    """Each changed line with its number. A file is named before its first."""
    numbers, in_header = {"-": 0, "+": 0}, 2
    lines = diff.split("\n")[:-1]
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        if line.startswith("--- ") and following == f"+++ {line[4:]}":
            in_header = 2
            yield [("quiet", f"   {line[4:]}")]
        if in_header:
            in_header -= 1
        elif hunk := re.match(r"@@ -(\d+)\S* \+(\d+)", line):
            numbers = {"-": int(hunk[1]), "+": int(hunk[2])}
        else:
            sign, text = line[0], line[1:].expandtabs()
            if room and len(text) > room - 9:
                text = re.sub(r"(?<=\S) {3,}", "  ", text)
            number = ("quiet", f"{numbers[sign]:>6} ")
            yield from flowed(
                [number, ("good" if sign == "+" else "bad", f"{sign} {text}")], room, 13
            )
            numbers[sign] += 1


def _example(example: Difference) -> str:
    sentence = quoted([example.sentence])
    if example.change in ("gained", "lost"):
        return f"{'let in' if example.change == 'gained' else 'keep out'} {sentence}"
    return (
        f"give {sentence} {parses(example.after) if example.change == 'count' else 'another tree'}"
    )


def suggestion_lines(title: str, old: Version, edit: Suggestion, room: int) -> list[Line]:
    lines: list[Line] = flowed([("strong", f"{title}{edit.description}.")], room, len(title))
    lines += _diff_lines(old.diff(edit.version), room)
    lines.append(
        Prose(f"   Mends {quoted(_marked(edit.mended), 2)}.{' Breaks none.' * (not edit.broken)}")
    )
    if edit.broken:
        lines.append(Prose(f"   Breaks {quoted(_marked(edit.broken), 2)}.", "bad"))
    if edit.examples:
        first, *rest = edit.examples
        said = _example(first)
        for each in rest:
            is_alike = each.change == first.change in ("gained", "lost")
            said += f" and {quoted([each.sentence])}" if is_alike else f", and {_example(each)}"
        lines.append(Prose(f"   It would also {said}."))
    return lines


def verdict_lines(found: Suggestions, again: bool = False) -> list[Line]:
    """Which sentences are wrong, and why nothing is offered for them if nothing is."""
    stopped = f"Stopped {found.stopped}, after trying {counted(found.tried, 'edit')}."
    if not found.wrong and found.stopped:
        return [Prose(stopped, "warning")]
    if not found.wrong:
        which = f"All {found.judged:,} sentences are" if found.judged > 1 else "The sentence is"
        return [
            Prose(
                f"{which} judged rightly{' now' if again else ', so there is nothing to mend'}.",
                "good",
            )
        ]
    verb = "is" if len(found.wrong) == 1 else "are"
    lines: list[Line] = [
        Prose(
            f"{len(found.wrong):,} of {counted(found.judged, 'sentence')} {verb} "
            f"{'still ' * again}judged wrongly: {quoted(_marked(found.wrong), 2)}."
        )
    ]
    if found.stopped:
        lines.append(Prose(stopped + " These are the best so far." * bool(found.best), "warning"))
    if not found.best:
        tried = f" ({found.tried:,} tried)" * (not found.stopped)
        said = f"No small edit was found that helps{' and breaks nothing' * found.is_safe}{tried}."
        lines.append(
            Prose(f"{said} Type one of those sentences in the shell, and ask :why.", "strong")
        )
    return lines


@lines_view.register
def _suggestions(value: Suggestions, room: int) -> list[Line]:
    lines = verdict_lines(value)
    for number, edit in enumerate(value.best, 1):
        lines += ["", *suggestion_lines(f"{number}. ", value.version, edit, room)]
    return lines + [""] * bool(value.best)


def suggestion_row(old: Version, edit: Suggestion) -> dict[str, object]:
    return {
        "description": edit.description,
        "diff": old.diff(edit.version),
        "mends": _marked(edit.mended),
        "breaks": _marked(edit.broken),
        "examples": [{"sentence": e.sentence, "change": e.change} for e in edit.examples],
    }
