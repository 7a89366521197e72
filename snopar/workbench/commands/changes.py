"""The commands that propose edits, and compare versions of a grammar."""

import os
from typing import TYPE_CHECKING

from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.workbench.arguments import unquoted, words_of
from snopar.workbench.commands import command
from snopar.workbench.state import Workbench
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from snopar.analysis.testing.suites import Case

HEADING = "Debugging"


@command("suggest [N]")
def suggest(bench: Workbench, arguments: str) -> None:
    """Propose small edits for the sentences that the grammar judges wrongly.

    It uses the suite and the sentences that you have typed: star those that should not parse.
    Each edit has been tried on them all, and comes with other sentences that it would change, for
    you to judge. :suggest 1 makes the first edit, and :undo takes it back.

        :suggest
    """
    from snopar.analysis.changes import suggestions
    from snopar.analysis.changes.versions import Allowance
    from snopar.workbench.commands.course import before_suggesting

    before_suggesting(bench)
    bench.files.reread()
    bench.session.require_grammar()
    if arguments.strip():
        _make_edit(bench, arguments.strip())
        return
    bench.report_edits()
    # A word that nobody knows was more likely mistyped than left out.
    cases = _cases(bench, with_unknown_words=False)
    if not cases:
        raise SnoparError(
            "There are no sentences to go by. Type some, with a * before those that should not "
            "parse, or run a suite with :test."
        )
    allowance = Allowance(suggestions.SECONDS, bench.display.show_steps)
    found = bench.history.suggestions = suggestions.suggest(bench.history.now, cases, allowance)
    bench.show(found)
    if found.best:
        bench.say(":suggest 1 makes the first edit, and :undo takes it back.", "quiet")


def _cases(bench: Workbench, with_unknown_words: bool = True) -> "list[Case]":
    from snopar.workbench.changes import merged, suite_cases, typed_cases

    typed = typed_cases(bench.setup.typed)
    if not with_unknown_words:
        outcomes = ((case, bench.history.now.parse(case.sentence)) for case in typed)
        typed = [e for e, got in outcomes if e.parses == 0 or got.ok or not got.missing_words()]
    lesson = bench.setup.lesson
    path = bench.setup.suite_path or (lesson.suite if lesson else None)
    return merged(suite_cases(bench.session, path), typed)


def _make_edit(bench: Workbench, number: str) -> None:
    found, session = bench.history.suggestions, bench.session
    if not number.isdecimal() or len(number) > 9:
        raise bench.commands.wrong_usage("suggest")
    if not found or not found.best:
        raise SnoparError("No edit has been suggested. Type :suggest alone first.")
    if not 0 < int(number) <= len(found.best):
        numbers = listed((str(each + 1) for each in range(len(found.best))), "or")
        raise SnoparError(f"There is no edit {number}. Choose {numbers}.")
    bench.report_edits()
    if not found.version.has_same_text(bench.history.now):
        raise SnoparError("The files have changed since that was suggested. Type :suggest again.")
    chosen = found.best[int(number) - 1]
    changed = chosen.version.put_into(session)
    undo = ":undo takes it back" + ", one file at a time" * (len(changed) > 1)
    names = listed(each.name for each in changed)
    bench.say(f"Edited {names}. {undo}, and :save keeps it.")


@command("diff [loaded|GRAMMAR [GRAMMAR]]", "loaded GRAMMAR", aliases=("compare",))
def diff(bench: Workbench, arguments: str) -> None:
    """Find the sentences that the last edit changed, or on which two grammars differ.

    It compares your sentences, then searches for the shortest others, and says how far it went.
    loaded compares with the files as they were loaded. One grammar is compared with the one in
    use, and two with each other, in any notations.

        :diff loaded
    """
    from snopar.analysis.changes.differences import SECONDS, find_differences, share_lexicon
    from snopar.analysis.changes.versions import Allowance, Version

    bench.files.reread()
    bench.report_edits()
    names = [unquoted(arguments)] if os.path.isfile(unquoted(arguments)) else words_of(arguments)
    if names[2:]:
        raise bench.commands.wrong_usage("diff")
    if not names[1:]:
        bench.session.require_grammar()
    if names and [each.lower() for each in names] != ["loaded"]:
        sessions = [*(_opened(e, bench.session) for e in names), Version(bench.session).session]
        if note := share_lexicon(sessions[0], sessions[1]):
            bench.say(note)
        old, new = Version(sessions[0]), Version(sessions[1])
        heading = f"From {names[0]} to {names[1] if names[1:] else 'this grammar'}:"
    elif before := (bench.history.loaded if names else bench.history.before):
        old, new = before, bench.history.now
        heading = f"Since {'it was loaded' if names else 'before the last edit'}:"
    else:
        raise SnoparError("Nothing has been edited yet. To compare two grammars, type :diff FILE")
    bench.say(heading, "strong")
    cases, allowance = _cases(bench), Allowance(SECONDS, bench.display.show_steps)
    found = find_differences(old.starting_like(new), new, [e.sentence for e in cases], allowance)
    bench.show(found.with_stars(case.sentence for case in cases if case.parses == 0))


def _opened(name: str, settings: Session) -> Session:
    session = Session(None, settings.encoding, settings.exact_case)
    session.open(grammars=[name])
    session.require_grammar()
    return session
