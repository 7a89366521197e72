"""Running suites in the shell, and keeping sentences in one."""

import os
from pathlib import Path

from snopar.analysis.record.coverage import Coverage
from snopar.analysis.testing.suites import Report, changes, line_for, read_suite, run_cases
from snopar.frontends.shell.state import Shell
from snopar.lexicon.tokens import STARS
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source, read_source
from snopar.text.words import fold
from snopar.views.text.reports import change_lines
from snopar.workspace.document import Document, output_path, shown
from snopar.workspace.library import SUITE_EXTENSION, find_bundled, is_bundled
from snopar.workspace.loading import open_suite


def _own_suite(shell: Shell) -> Path:
    """The suite last run, else the one named after the grammar, whether or not it is there."""
    if shell.bench.suite_path:
        return shell.bench.suite_path
    grammar = shell.session.grammars[-1]
    beside = grammar.save_path.with_suffix(SUITE_EXTENSION)
    if os.path.isfile(beside) or not find_bundled(grammar.save_path.name, "grammar"):
        return beside
    return find_bundled(beside.name, "suite") or beside


def suite_source(shell: Shell, name: str) -> Source:
    if not name and not os.path.isfile(path := _own_suite(shell)):
        raise SnoparError(
            f"There is no suite {shown(path)} yet. Name a file of sentences, as in :test mine.txt, "
            "or parse a sentence and keep it with :test add."
        )
    return open_suite(name or shown(path.absolute()), shell.session.encoding)


def run_suite(shell: Shell, source: Source, coverage: Coverage | None = None) -> Report:
    """Run a suite, and make it the one that FIXUP's `run` compares with."""
    suite = read_suite(source)
    shell.files.show_problems(suite.warnings)
    cases = shell.screen.progress(suite.cases, source.name)
    report = Report(suite, [*run_cases(shell.session, cases, coverage)])
    shell.bench.suite_path, shell.bench.report = source.path, report
    return report


def compare_with_last_run(shell: Shell) -> None:
    if before := shell.bench.report:
        present = shell.bench.suite_path and os.path.isfile(shell.bench.suite_path)
        now = run_suite(shell, suite_source(shell, "") if present else before.suite.source)
        shell.screen.show(change_lines(*changes(before, now), now))


def keep_last_sentence(shell: Shell, name: str) -> None:
    last, session = shell.require_last(), shell.session
    if last.outcome.fault:
        raise SnoparError("The last parse went wrong, so it has no outcome to keep. Mend it first.")
    # A star is the user's judgment, which stands whatever the grammar does.
    sentence, starred = last.outcome.sentence, last.outcome.job.tokens.starred
    sentence = " ".join((sentence.strip().lstrip(STARS) if starred else sentence).split())
    is_good = last.outcome.ok and not starred
    line = line_for(sentence, last.require_parse().text if is_good else None)
    origin = output_path(name, session.documents) if name else _own_suite(shell).absolute()
    path = Path(origin.name).absolute() if is_bundled(origin) else origin
    origin = path if os.path.isfile(path) else origin
    source = Source(shown(path), "")
    if os.path.isfile(origin):
        source = read_source(origin, session.encoding, shown(path))
    lines, key = list(source.lines), fold(sentence)
    old = next((c for c in read_suite(source, True).cases if fold(c.sentence) == key), None)
    if old and lines[old.line - 1].strip() == line:
        shell.screen.say(f"{source.name} has this already, on line {old.line}.")
        return
    if old and shell.keyboard.confirm(
        f"Line {old.line} of {source.name} says: {lines[old.line - 1].strip()}\nReplace it?"
    ):
        lines[old.line - 1] = line
    elif old:
        shell.screen.say("The suite is as it was.")
        return
    else:
        lines.append(line)
    document = shell.bench.last_kept = Document("suite", source)
    document.change("".join(f"{each}\n" for each in lines))
    moved = " The file is now UTF-8, to hold its letters." * document.save(path)
    shell.bench.suite_path = path
    what = "with its structure" if is_good else "as one that must not parse"
    shell.screen.say(f"Kept in {source.name}, {what}.{moved}")
