"""Write one web page that steps through the parse of each sentence, or of each line of
standard input. It needs no server and fetches nothing."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.frontends.cli.options import (
    add_brackets_option,
    add_grammar_option,
    add_parsing_options,
    add_sentences,
    load_for_batch,
    sentences_given,
    write_output,
)
from snopar.frontends.cli.subcommands import OK
from snopar.parsing.events import Recorder
from snopar.text.diagnostics import SnoparError
from snopar.text.display import shorten
from snopar.views.replay.page import EXTENSIONS, Page
from snopar.views.screen import Screen


def add_arguments(parser: ArgumentParser) -> None:
    add_sentences(parser)
    add_grammar_option(parser)
    add_parsing_options(parser)
    add_brackets_option(parser)
    parser.add_argument("-o", "--output", default="", metavar="FILE.html", help="the page to write")


def run(options: Namespace) -> int:
    if not options.output.lower().endswith(EXTENSIONS):
        raise SnoparError("Name the page, ending in .html, as in: -o lecture.html")
    session, errors = load_for_batch(options, options.grammar), Screen(sys.stderr)
    page, outcome = Page(session.grammar), None
    for sentence in sentences_given(options, errors):
        outcome = session.parse(sentence, Recorder(), brackets=options.brackets)
        page.add(outcome)
        if not outcome.ok:
            errors.say(f'"{shorten(sentence, 60)}" did not parse. Its replay ends on the reason.')
    if outcome is None:
        raise SnoparError("There is no sentence to replay. Give one in quotes, after the grammar.")
    write_output(options.output, page.html(), session.documents)
    return OK
