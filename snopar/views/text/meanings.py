"""A parse's meaning, and its truth in a model. A formula is never broken over lines."""

from itertools import islice
from typing import TYPE_CHECKING

from snopar.text import limits
from snopar.text.display import counted, listed
from snopar.views.layout import lines_view
from snopar.views.text.styled import Line, Prose
from snopar.workbench.meanings import Meaning, Readings

if TYPE_CHECKING:
    from snopar.workspace.models import ModelFile

_VERDICTS = {True: ("TRUE", "good"), False: ("FALSE", "bad"), None: ("UNDEFINED", "warning")}


def meaning_lines(meaning: str, model: "ModelFile | None", note: str = "") -> list[Line]:
    if not meaning:
        return []
    lines: list[Line] = [[("", f"MEANING: {meaning}"), ("quiet", note)]]
    if model:
        value, reason = model.truth_of(meaning)
        (verdict, style), (first, *rest) = _VERDICTS[value], reason.split("\n")
        lines += [Prose(f"{verdict} in {model.name}. {first}".rstrip(), style), *rest]
    return lines


@lines_view.register
def _meaning(value: Meaning, room: int) -> list[Line]:
    return meaning_lines(*value)


@lines_view.register
def _readings(value: Readings, room: int) -> list[Line]:
    """Each distinct meaning once, with the parses that have it."""
    from snopar.analysis.testing.meanings import PARSES_COMPARED, readings

    found = readings(islice(value.outcome.every_parse(), PARSES_COMPARED))
    lines: list[Line] = []
    for meaning, numbers in islice(found.items(), limits.PARSES_SHOWN):
        note = f"  (parse{'s' * bool(numbers[1:])} {listed(map(str, numbers), most=8)})"
        lines += meaning_lines(meaning, value.model, note)
    total = counted(len(found), "distinct reading")
    if value.outcome.count() > PARSES_COMPARED:
        return [*lines, Prose(f"The first {PARSES_COMPARED:,} parses have {total}.")]
    return [*lines, Prose(f"There {'is' if len(found) == 1 else 'are'} {total}.")]


def wrong_meaning_lines(wanted: str, got: str) -> list[Line]:
    """`got` has a line for each meaning that the sentence does have."""
    meanings = got.split("\n") if got else []
    lines: list[Line] = [f"wanted {wanted}", *(f"got    <{each}>" for each in meanings[:5])]
    if not meanings:
        lines.append(Prose("It has no meaning. The rule at the top of its tree must give a SEM."))
    return lines + [Prose(f"and {len(meanings) - 5:,} more.")] * (len(meanings) > 5)
