"""The user's sentences, and the report of what an edit did to them."""

import os
from typing import TYPE_CHECKING, NamedTuple

from snopar.analysis.changes.versions import Allowance, Effects, Version, effects
from snopar.lexicon.tokens import STARS
from snopar.text.diagnostics import SnoparError
from snopar.text.words import fold
from snopar.workspace.library import SUITE_EXTENSION
from snopar.workspace.loading import open_suite

if TYPE_CHECKING:
    from snopar.analysis.changes.suggestions import Suggestions
    from snopar.analysis.testing.suites import Case
    from snopar.workspace.session import Session

_SECONDS = 0.25  # The longest that the prompt waits for the report.


class History:
    """Versions of the loaded grammar that could run: the first, and the last two."""

    def __init__(self, session: "Session") -> None:
        self.loaded = self.now = Version(session)
        self.before: Version | None = None
        self.typed = 0  # How many sentences had been typed when `now` was last seen in use.
        self.suggestions: Suggestions | None = None


class EditReport(NamedTuple):
    effects: Effects
    starred: frozenset[str]  # Folded.


def is_current(version: Version, session: "Session") -> bool:
    return version.grammar is session.grammar and version.lexicon is session.lexicon


def typed_cases(typed: dict[str, bool]) -> "list[Case]":
    """The latest first. A star stands, even if the sentence was also typed without one."""
    from snopar.analysis.testing.suites import Case

    found: dict[str, Case] = {}
    for line, starred in reversed(typed.items()):
        sentence = " ".join((line.strip().lstrip(STARS) if starred else line).split())
        if sentence and (starred or fold(sentence) not in found):
            found[fold(sentence)] = Case(sentence, 0 if starred else None)
    return list(found.values())


def suite_cases(session: "Session", path: "os.PathLike[str] | None") -> "list[Case]":
    """Those of the suite in use, or else of the one beside the user's own grammar."""
    from snopar.analysis.testing.suites import read_suite

    grammar = session.grammars[-1]
    if not path and not grammar.bundled:
        path = grammar.save_path.with_suffix(SUITE_EXTENSION)
    if not path or not os.path.isfile(path):
        return []
    return read_suite(open_suite(os.fspath(path), session.encoding), True).cases


def merged(suite: "list[Case]", typed: "list[Case]") -> "list[Case]":
    """A sentence typed with no star may only have been a trial, so the suite's judgment stands."""
    stars = {fold(case.sentence) for case in typed if case.parses == 0}
    kept = [case for case in suite if fold(case.sentence) not in stars or case.parses == 0]
    known = {fold(case.sentence) for case in kept}
    return [*kept, *(case for case in typed if fold(case.sentence) not in known)]


def edit_report(
    history: History, session: "Session", typed: dict[str, bool], path: "os.PathLike[str] | None"
) -> EditReport | None:
    """What has changed since the last call. None if there was no edit, or is nothing to say."""
    earlier, history.typed = dict(list(typed.items())[: history.typed]), len(typed)
    old = history.now
    if session.grammar.errors or is_current(old, session):
        return None
    history.now = new = Version(session)
    if old.grammar.errors:
        history.loaded = new
    if old.grammar.errors or old.has_same_text(new):
        return None
    history.before = old = old.starting_like(new)
    allowance, own = Allowance(_SECONDS), typed_cases(earlier)
    try:
        suite = suite_cases(session, path)
    except SnoparError:  # :test says what is wrong with it.
        suite = []
    found = effects(old, new, (case.sentence for case in (*own, *suite)), allowance)
    if not found.differences and (old.grammar is new.grammar or not found.total):
        return None
    starred = (fold(case.sentence) for case in merged(suite, own) if case.parses == 0)
    return EditReport(found, frozenset(starred))
