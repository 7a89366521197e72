"""Comparing the meanings of parses, up to the names of bound variables (alpha-equivalence)."""

import math
import re
from collections.abc import Iterable
from itertools import islice

from snopar.parsing.outcome import Outcome
from snopar.parsing.parse import Parse
from snopar.semantics import logic
from snopar.text.diagnostics import Fault

PARSES_COMPARED = 1_000
_VARIABLE = re.compile(r"\b[A-Za-z]\d*\b")


def readings(parses: Iterable[Parse]) -> dict[str, list[int]]:
    """Each distinct meaning, with the numbers of the parses that have it, counted from 1."""
    found: dict[str, list[int]] = {}
    alike: dict[str, list[str]] = {}  # Only those that differ in nothing but variables can match.
    for number, meaning in enumerate((parse.meaning for parse in parses), 1):
        if meaning:
            known = alike.setdefault(_VARIABLE.sub("x", meaning), [])
            same = next((each for each in known if logic.are_equivalent(each, meaning)), None)
            known += [] if same else [meaning]
            found.setdefault(same or meaning, []).append(number)
    return found


def formula_in(wanted: str) -> str:
    """What stands between < and > after a suite's =>, if that is how it is written."""
    return wanted[1:-1].strip() if wanted[:1] + wanted[-1:] == "<>" else ""


def other_meanings(formula: str, outcome: Outcome, first_only: bool) -> list[str] | None:
    """None if some parse has this meaning, and otherwise the meanings that the parses do have."""
    parses = list(islice(outcome.every_parse(), 1 if first_only else PARSES_COMPARED))
    found = list(readings(parses))
    if any(logic.are_equivalent(formula, each) for each in found):
        return None
    if not first_only and PARSES_COMPARED < outcome.count() < math.inf:
        raise Fault(
            f"None of the first {PARSES_COMPARED:,} parses means this, and there are more.",
            "Put [brackets] in the sentence, to narrow them down.",
        )
    if found and (reason := logic.unreadable(formula)) and not logic.unreadable(found[0]):
        raise Fault("The formula after => cannot be read.", reason)
    return found
