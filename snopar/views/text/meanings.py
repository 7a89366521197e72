"""A parse's meaning, and its truth in a model. A formula is never broken over lines."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.parsing.parse import Parse
from snopar.text.display import listed
from snopar.views.text.styled import Line, Prose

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


def reading_lines(parses: Sequence[Parse], model: "ModelFile | None") -> list[Line]:
    """Each distinct meaning once, with the parses that have it."""
    from snopar.analysis.testing.meanings import readings

    notes = {
        meaning: f"  (parse{'s' * bool(numbers[1:])} {listed(map(str, numbers))})"
        for meaning, numbers in readings(parses).items()
    }
    return [line for each, note in notes.items() for line in meaning_lines(each, model, note)]


def wrong_meaning_lines(wanted: str, got: str) -> list[Line]:
    """`got` has a line for each meaning that the sentence does have."""
    meanings = got.split("\n") if got else []
    lines: list[Line] = [f"wanted {wanted}", *(f"got    <{each}>" for each in meanings[:5])]
    if not meanings:
        lines.append(Prose("It has no meaning. The rule at the top of its tree must give a SEM."))
    return lines + [Prose(f"and {len(meanings) - 5:,} more.")] * (len(meanings) > 5)
