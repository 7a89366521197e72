"""Commands that run suites, and keep sentences in one."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakKeyDictionary

from snopar.lexicon.tokens import STARS
from snopar.parsing.grammar import Grammar
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.source import Source, read_source
from snopar.text.words import fold
from snopar.workbench import results
from snopar.workbench.arguments import first_and_rest, unquoted
from snopar.workbench.commands import command
from snopar.workbench.state import LastParse, Setup, Workbench
from snopar.workspace.document import Document, output_path, shown
from snopar.workspace.library import SUITE_EXTENSION, find_bundled, is_bundled
from snopar.workspace.loading import open_suite
from snopar.workspace.naming import refuse_other_kind

if TYPE_CHECKING:
    from snopar.analysis.corpora.summary import Tally
    from snopar.analysis.record.coverage import Coverage, Gaps
    from snopar.analysis.testing.suites import Case, Report

HEADING = "Testing"
_COVERAGE_LINES = 200
_examples: WeakKeyDictionary[Setup, list[str]] = WeakKeyDictionary()  # Of the last report.


class SuiteChanges(NamedTuple):
    mended: Sequence["Case"]
    broken: Sequence["Case"]
    report: "Report"


class Untaken(NamedTuple):
    gaps: Sequence["Gaps"]
    grammar: Grammar
    most: int | None  # Lines to show.


@command("test [add] [SUITE|N]", "add FILE")
async def test(bench: Workbench, arguments: str) -> None:
    """Run a suite or a corpus, or add the last sentence to a suite.

    Write one sentence to a line, and star the bad ones. A line may have [brackets] round phrases,
    3 : before it for three parses, first : for what the first parse must have, or => and a tree.
    ## starts a group. With no name, the suite is the one last run, or the one named after the
    grammar. :test add records what the grammar does now, so it stars a sentence that failed. A star
    or brackets that you typed are kept, and so is a choice that you made with :which.

    A corpus is plain or interlinear text, or a treebank. Its report says what to do next, and
    :test 2 then parses the report's second example.

        :test english
    """
    from snopar.analysis.corpora.summary import Tally
    from snopar.analysis.testing.explained import with_reasons
    from snopar.analysis.testing.suites import changes

    first, rest = first_and_rest(arguments)
    if first.lower() == "add":
        await _keep_last_sentence(bench, unquoted(rest))
        return
    if re.fullmatch("[0-9]{1,4}", arguments) and not os.path.exists(arguments):
        await _parse_example(bench, int(arguments))
        return
    bench.files.reread()
    before, tally = bench.setup.report, Tally()
    report = run_suite(bench, suite_source(bench, unquoted(arguments)), tally=tally)
    broken = frozenset(changes(before, report)[1] if before else ())
    bench.show(with_reasons(bench.session, report)._replace(new_failures=broken), tally.agreement())
    _examples[bench.setup], bench.new_words.missing = [], []
    if tally.wants_advice(bool(report.suite.kind)):
        summary = tally.summary(bench.session, bench.display.is_terminal)
        _examples[bench.setup], bench.new_words.missing = summary.examples, summary.missing
        bench.new_words.forms_on_offer = []
        hints = [":add + adds the missing words in order."] * bool(summary.missing)
        if number := len(summary.examples):
            which = f"example 1 of {number:,}" if summary.other_causes else "example 1"
            hints.append(f":test 1 parses {which}, for :why or :suggest.")
        bench.show(summary)
        bench.say(" ".join(hints), "quiet")


async def _parse_example(bench: Workbench, number: int) -> None:
    examples = _examples.get(bench.setup, [])
    if not 0 < number <= len(examples):
        has = f"has {counted(len(examples), 'example')}" if examples else "has no examples"
        raise SnoparError(f"The last report {has}. To run a corpus, type :test and its name.")
    bench.say(examples[number - 1], "strong")
    # A corpus's square brackets are only punctuation.
    is_corpus = bench.setup.report and bench.setup.report.suite.kind
    marks = str.maketrans("[]", "()") if is_corpus else {}
    await results.parse(bench, examples[number - 1].translate(marks), "off")
    results.show_result(bench)


@command("coverage [SUITE]", "FILE")
def coverage(bench: Workbench, arguments: str) -> None:
    """Show the states and arcs that no sentence of a suite took.

    Each is untested, or of no use. Only the ways that ended in a parse count.

        :coverage english
    """
    from snopar.analysis.record.coverage import Coverage

    bench.files.reread()
    grammar = bench.session.require_grammar()
    taken = Coverage(grammar.outline)
    run_suite(bench, suite_source(bench, unquoted(arguments)), taken)
    most = _COVERAGE_LINES if bench.display.is_terminal else None
    bench.show(Untaken(taken.gaps(), grammar, most))


def _own_suite(bench: Workbench) -> Path:
    """The suite last run, else the one named after the grammar, whether or not it is there."""
    if bench.setup.suite_path:
        return bench.setup.suite_path
    grammar = bench.session.grammars[-1]
    beside = grammar.save_path.with_suffix(SUITE_EXTENSION)
    if os.path.isfile(beside) or not find_bundled(grammar.save_path.name, "grammar"):
        return beside
    return find_bundled(beside.name, "suite") or beside


def suite_source(bench: Workbench, name: str) -> Source:
    if not name and not os.path.isfile(path := _own_suite(bench)):
        raise SnoparError(
            f"There is no suite {shown(path)} yet. Name a file of sentences, as in :test mine.txt, "
            "or parse a sentence and keep it with :test add."
        )
    return open_suite(name or shown(path.absolute()), bench.session.encoding)


def run_suite(
    bench: Workbench,
    source: Source,
    coverage: "Coverage | None" = None,
    tally: "Tally | None" = None,
) -> "Report":
    """Run a suite, and make it the one that FIXUP's `run` compares with."""
    from snopar.analysis.corpora.findings import findings
    from snopar.analysis.testing.suites import Report, read_suite

    suite = read_suite(source)
    bench.show_problems(suite.warnings)
    report = Report(suite, [])
    for found in findings(
        bench.session, bench.display.progress(suite.cases, source.name), coverage
    ):
        report.verdicts.append(found.verdict)
        if tally:
            tally.add(found)
    bench.setup.suite_path, bench.setup.report = source.path, report
    return report


def compare_with_last_run(bench: Workbench) -> None:
    from snopar.analysis.testing.suites import changes

    if before := bench.setup.report:
        present = bench.setup.suite_path and os.path.isfile(bench.setup.suite_path)
        now = run_suite(bench, suite_source(bench, "") if present else before.suite.source)
        bench.show(SuiteChanges(*changes(before, now), now))


def _is_unambiguous(bench: Workbench, sentence: str, last: LastParse) -> bool:
    """Whether brackets alone leave just the parses that the user has in view."""
    again = bench.session.parse(sentence, net=SemanticNet(), brackets=True)
    return bool(again.job.brackets) and not last.index and again.count() == last.outcome.count()


async def _keep_last_sentence(bench: Workbench, name: str) -> None:
    from snopar.analysis.corpora.formats import PLAIN
    from snopar.analysis.testing.suites import line_for, read_suite

    last, session = bench.require_last(), bench.session
    if last.outcome.fault:
        raise SnoparError("The last parse went wrong, so it has no outcome to keep. Mend it first.")
    # A star is the user's judgment, which stands whatever the grammar does.
    sentence, starred = last.outcome.sentence, last.outcome.job.tokens.starred
    if last.outcome.wider:
        from snopar.analysis.choosing.chooser import as_brackets

        sentence = as_brackets(last.outcome)
    sentence = " ".join((sentence.strip().lstrip(STARS) if starred else sentence).split())
    is_good = last.outcome.ok and not starred
    says_it_all = "[" in sentence and is_good and _is_unambiguous(bench, sentence, last)
    line = line_for(
        sentence, ("" if says_it_all else last.require_parse().text) if is_good else None
    )
    if name:
        refuse_other_kind(name, "suite")
    origin = output_path(name, session.documents) if name else _own_suite(bench).absolute()
    path = Path(origin.name).absolute() if is_bundled(origin) else origin
    origin = path if os.path.isfile(path) else origin
    source = Source(shown(path), "")
    if os.path.isfile(origin):
        source = read_source(origin, session.encoding, shown(path))
    lines, key, suite = list(source.lines), fold(sentence), read_suite(source, True)
    if suite.kind not in ("", PLAIN):
        raise SnoparError(
            f"{source.name} is a corpus ({suite.kind}), which is never changed. "
            "Name a suite, as in :test add mine.suite"
        )
    old = next((case for case in suite.cases if fold(case.sentence) == key), None)
    if old and lines[old.line - 1].strip() == line:
        bench.say(f"{source.name} has this already, on line {old.line}.")
        return
    if old and await bench.confirm(
        f"Line {old.line} of {source.name} says: {lines[old.line - 1].strip()}\nReplace it?"
    ):
        lines[old.line - 1] = line
    elif old:
        bench.say("The suite is as it was.")
        return
    else:
        lines.append(line)
    document = bench.setup.last_kept = Document("suite", source)
    document.change("".join(f"{each}\n" for each in lines))
    moved = " The file is now UTF-8, to hold its letters." * document.save(path)[0]
    bench.setup.suite_path = path
    what = f"as {sentence}" if says_it_all else "with its structure"
    what = what if is_good else "as one that must not parse"
    bench.say(f"Kept in {source.name}, {what}.{moved}")
