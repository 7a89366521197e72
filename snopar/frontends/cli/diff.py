"""Find the shortest sentences on which two grammars differ, and compare them on any suites.

They can be in different notations. With -g, OLD and NEW can be two lexicons for one grammar.

Exit status: 0 if no difference was found, 1 if one was, 2 for an unusable file."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.analysis.changes.differences import SECONDS, find_differences, share_lexicon
from snopar.analysis.changes.versions import Allowance, Version
from snopar.analysis.generation.enumeration import chosen_words
from snopar.analysis.testing.suites import read_suite
from snopar.frontends.cli.options import (
    add_grammar_option,
    add_parsing_options,
    load,
    positive,
    print_json,
)
from snopar.frontends.cli.subcommands import FAILED, OK
from snopar.text.diagnostics import SnoparError
from snopar.text.source import from_system
from snopar.views.screen import Screen
from snopar.views.text.differences import difference_row, reach_text
from snopar.workbench.values import Problems
from snopar.workspace.loading import open_suite


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="a path or a bundled name")
    parser.add_argument("new", metavar="NEW")
    parser.add_argument("suites", nargs="*", default=[], metavar="SUITE")
    add_grammar_option(parser)
    add_parsing_options(parser)
    text = "search with just these words: a,b,c or a file"
    parser.add_argument("--words", type=from_system, metavar="LIST", help=text)
    text = f"the longest to search (default {SECONDS}); more also tries more sentences"
    parser.add_argument("--seconds", type=positive, default=SECONDS, metavar="N", help=text)
    parser.add_argument("--json", action="store_true", help="print one JSON object a sentence")


def run(options: Namespace) -> int:
    out, errors = Screen(sys.stdout), Screen(sys.stderr)
    old, new = (load(options, options.grammar, [name]) for name in (options.old, options.new))
    for session in (old, new):
        session.require_grammar()
        if session.chosen_alone and not options.grammar:
            raise SnoparError("To compare two lexicons, name a grammar for them with -g.")
    if notices := list(dict.fromkeys([*old.notices(), *new.notices()])):
        errors.present(Problems(notices, 5))
    if note := share_lexicon(old, new):
        errors.say(note)
    suites = [read_suite(open_suite(name, new.encoding)) for name in options.suites]
    found = find_differences(
        Version(old),
        Version(new),
        [case.sentence for suite in suites for case in suite.cases],
        Allowance(options.seconds, errors.show_steps),
        words=chosen_words(options.words, old, new) if options.words is not None else (),
        effort=max(1, options.seconds / SECONDS),
    )
    errors.clear_steps()
    if options.json:
        for difference in (*found.given, *found.found):
            if difference.change != "order":
                print_json(difference_row(difference))
        errors.say(reach_text(found.reach, found.differs))
    else:
        cases = (case for suite in suites for case in suite.cases)
        out.present(found.with_stars(case.sentence for case in cases if case.parses == 0))
    return FAILED if found.differs else OK
