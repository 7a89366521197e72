"""Why a sentence was accepted, when its writer says that it should not be.

The causes come from contrasting its parse with those of good sentences. If there are enough of
those, small edits are tried too (mutation-based fault localisation): the line whose edit rejects
the sentence and spares the good ones is to blame, and so is a cause that names it.
"""

import re
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from snopar.analysis.causes.contrast import contrasting_reasons
from snopar.analysis.causes.reasons import Reason as Reason
from snopar.analysis.changes.suggestions import suggest
from snopar.analysis.changes.versions import Allowance, Version
from snopar.analysis.testing.suites import Case
from snopar.lexicon.tokens import STARS
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Place
from snopar.text.words import fold
from snopar.workspace.session import Session

_LONGEST = 30
_GOOD_NEEDED, _GOOD_USED, _STARRED_USED = 3, 60, 30
_MOST_ARCS = 300  # A larger grammar takes too long to read again after each edit.
_SECONDS = 1.2
_PLAUSIBLE, _SURE = 0.45, 1.05


class _Blame(NamedTuple):
    place: Place
    names: set[str]  # Those that the edit adds, removes or speaks of.
    is_addition: bool
    explains_all: bool  # Whether the edit mends every sentence that is judged wrongly.


def reasons_accepted(
    session: Session, outcome: Outcome, good: Iterable[str] = (), starred: Iterable[str] = ()
) -> list[Reason]:
    """The likeliest first. `good` and `starred` are other sentences that the user has judged."""
    if not outcome.ok or not outcome.grammar.explains or len(outcome.words) > _LONGEST:
        return []
    sentence = outcome.sentence.strip().lstrip(STARS).strip()
    good = _nearest(sentence, good)[:_GOOD_USED]
    found = list(contrasting_reasons(session, outcome, good))
    is_small = sum(1 for _ in outcome.grammar.outline.arcs()) <= _MOST_ARCS
    is_open = len(good) >= _GOOD_NEEDED and all(each.likelihood < _SURE for each in found)
    if is_open and is_small and outcome.grammar is session.grammar:
        bad = [sentence, *_nearest(sentence, starred)[:_STARRED_USED]]
        if (blame := _blame(session, good, bad)) and _is_on_the_way(blame.place, outcome):
            found = [*(_weighed(each, blame) for each in found), _suspect_line(blame)]
    ranked = sorted(found, key=lambda each: -each.likelihood)
    return list({each.message: each for each in reversed(ranked)}.values())[::-1]


def _names(text: str) -> set[str]:
    return set(re.findall(r"\w+", fold(text)))


def _nearest(sentence: str, others: Iterable[str]) -> list[str]:
    """Those that share most words with a sentence are the sharpest contrast."""
    own, distinct = _names(sentence), {fold(each): each for each in others}
    distinct.pop(fold(sentence), None)
    return sorted(distinct.values(), key=lambda each: -len(_names(each) & own))


def _blame(session: Session, good: Sequence[str], bad: Sequence[str]) -> _Blame | None:
    cases, old = [*(Case(each, 0) for each in bad), *map(Case, good)], Version(session)
    found = suggest(old, cases, Allowance(_SECONDS), safe=True, examples=False)
    edit = next((each for each in found.best if cases[0] in each.mended), None)
    for before, after in zip(old.sources, edit.version.sources, strict=True) if edit else ():
        matcher = SequenceMatcher(None, before.lines, after.lines, autojunk=False)
        changes = (
            [e for e in matcher.get_opcodes() if e[0] != "equal"] if before is not after else []
        )
        if changes and edit:
            # An edit that adds a test may first add a line that keeps a value for it.
            kind, first, last, start, end = changes[-1]
            was, now = " ".join(before.lines[first:last]), " ".join(after.lines[start:end])
            number = max(1, first) if kind == "insert" else first + 1
            names = _names(was) ^ _names(now) | _names(edit.description)
            return _Blame(
                Place(before.name, number),
                names,
                kind == "insert",
                len(edit.mended) == len(found.wrong),
            )
    return None


def _is_on_the_way(place: Place, outcome: Outcome) -> bool:
    """An edit far from the parse rejects the sentence only by accident."""
    if not outcome.grammar.source_named(place.file):
        return True
    arcs = sorted(arc.place[:2] for arc in outcome.grammar.outline.arcs())
    nearest = max((each for each in arcs if each <= place[:2]), default=None)
    return any(event.place[:2] in (nearest, place[:2]) for event in outcome.record().events)


def _weighed(reason: Reason, blame: _Blame) -> Reason:
    is_on_the_line = reason.place[:2] == blame.place[:2]
    is_borne_out = fold(reason.feature) in blame.names if reason.feature else is_on_the_line
    if is_borne_out and reason.likelihood > _PLAUSIBLE - 0.3 * is_on_the_line:
        return reason._replace(likelihood=reason.likelihood + 2 + 0.5 * is_on_the_line)
    return reason


def _suspect_line(blame: _Blame) -> Reason:
    message = (
        "Something is missing after this line: one more line there rejects the sentence"
        if blame.is_addition
        else "This line lets it through: a small change to it rejects the sentence"
    )
    message += ", and spares your good ones."
    return Reason(
        "suspect-line",
        message,
        ":suggest shows the change.",
        blame.place,
        2 if blame.explains_all else 0.55,
    )
