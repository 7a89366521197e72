"""Propose up to three small edits for the sentences of some suites that are judged wrongly.

Exit status: 0 if every sentence is judged rightly (with --apply, in the end), 1 if one is not,
2 for an unusable file."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.analysis.changes.suggestions import SECONDS, repeated, suggest
from snopar.analysis.changes.versions import Allowance, Version
from snopar.analysis.testing.suites import read_suite
from snopar.frontends.cli.options import (
    add_grammar_option,
    add_parsing_options,
    load_for_batch,
    positive,
    print_json,
)
from snopar.frontends.cli.subcommands import FAILED, OK
from snopar.text.diagnostics import SnoparError
from snopar.views.screen import Screen
from snopar.views.text.suggestions import suggestion_lines, suggestion_row, verdict_lines
from snopar.workspace.document import shown
from snopar.workspace.loading import open_suite


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("suites", nargs="+", metavar="SUITE", help="a path or a bundled name")
    add_grammar_option(parser)
    add_parsing_options(parser)
    text = "make the best edit for as long as it mends something and breaks nothing; keep a backup"
    parser.add_argument("--apply", action="store_true", help=text)
    text = f"the longest to search for one edit (default {SECONDS})"
    parser.add_argument("--seconds", type=positive, default=SECONDS, metavar="N", help=text)
    parser.add_argument("--json", action="store_true", help="print one JSON object for each edit")


def run(options: Namespace) -> int:
    if not options.grammar:
        raise SnoparError("Name the grammar, as in: snopar suggest -g mine.sno mine.suite")
    session = load_for_batch(options, options.grammar)
    suites = [read_suite(open_suite(name, session.encoding)) for name in options.suites]
    cases, errors = [case for suite in suites for case in suite.cases], Screen(sys.stderr)
    out = errors if options.json else Screen(sys.stdout)
    version = Version(session)
    allowance = Allowance(options.seconds, (out if out.is_terminal else errors).show_steps)
    if options.apply:
        rounds = repeated(version, cases, allowance)
    else:
        rounds = iter([suggest(version, cases, allowance)])
    for found in rounds:
        errors.clear_steps()
        for edit in found.best:
            if options.json:
                print_json(suggestion_row(found.version, edit) | {"applied": options.apply})
            elif options.apply:
                out.show([*suggestion_lines("", found.version, edit, out.width), ""])
    if options.apply or options.json:
        out.show(verdict_lines(found, again=found.version is not version))
    else:
        out.present(found)
        out.show(["With --apply, the best edit that breaks nothing is made."] * bool(found.best))
    for document in found.version.put_into(session) if found.version is not version else ():
        path, was_bundled = document.save_path, document.bundled
        backup = document.save(path, backup=True)[1]
        kept = f" The old text is in {shown(backup)}." if backup else ""
        out.say(f"Wrote {shown(path)}{', a copy of the bundled file' * was_bundled}.{kept}")
    return FAILED if found.wrong or found.stopped else OK
