"""The meanings of parses, as values to be shown."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from snopar.parsing.outcome import Outcome
from snopar.parsing.parse import Parse

if TYPE_CHECKING:
    from snopar.workspace.models import ModelFile


class Meaning(NamedTuple):
    formula: str
    model: "ModelFile | None"


class Readings(NamedTuple):
    """The distinct meanings among a sentence's parses."""

    outcome: Outcome
    model: "ModelFile | None"


def meanings_row(parses: Sequence[Parse], model: "ModelFile | None") -> dict[str, object]:
    """The keys of JSON, each with an item for each parse."""
    meanings = [each.meaning or None for each in parses]
    row: dict[str, object] = {"meanings": meanings} if any(meanings) else {}
    if row and model:
        found = {each: model.truth_of(each) for each in set(filter(None, meanings))}
        row["truth"] = [found[each].value if each else None for each in meanings]
        row["reasons"] = [found[each].reason or None if each else None for each in meanings]
    return row
