"""The commands that propose edits, and compare versions of a grammar."""

from typing import TYPE_CHECKING

from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.workbench.arguments import unquoted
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


@command("diff [loaded|GRAMMAR]", "loaded GRAMMAR")
def diff(bench: Workbench, arguments: str) -> None:
    """Find the sentences that the last edit changed, or on which two grammars differ.

    It compares your sentences, then searches for the shortest others, and says how far it went.
    loaded compares with the files as they were loaded. The other grammar can be in any notation.

        :diff loaded
    """
    from snopar.analysis.changes.differences import SECONDS, find_differences, share_lexicon
    from snopar.analysis.changes.versions import Allowance, Version

    bench.files.reread()
    session, name = bench.session, unquoted(arguments)
    session.require_grammar()
    bench.report_edits()
    new = bench.history.now
    if name and name.lower() != "loaded":
        other = Session(None, session.encoding, session.exact_case)
        other.open(grammars=[name])
        other.require_grammar()
        new = Version(session)
        if note := share_lexicon(other, new.session):
            bench.say(note)
        old, new, heading = Version(other), Version(new.session), f"From {name} to this grammar:"
    elif name or bench.history.before:
        old = bench.history.loaded if name else bench.history.before or new
        heading = f"Since {'it was loaded' if name else 'before the last edit'}:"
    else:
        raise SnoparError("Nothing has been edited yet. To compare two grammars, type :diff FILE")
    bench.say(heading, "strong")
    sentences = [case.sentence for case in _cases(bench)]
    allowance = Allowance(SECONDS, bench.display.show_steps)
    bench.show(find_differences(old.starting_like(new), new, sentences, allowance))
