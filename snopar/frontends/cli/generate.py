"""Print distinct random sentences that a grammar accepts, one a line.

With --words, print every short sentence of just those words, shortest first.

Exit status: 0 if any was found, 1 if none was, 2 for a fault or an unusable file."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.analysis.generation.requests import LISTED, RANDOM, Request
from snopar.frontends.cli.options import (
    add_grammar_option,
    add_parsing_options,
    load_for_batch,
    positive,
)
from snopar.frontends.cli.subcommands import FAILED, OK
from snopar.text.source import from_system
from snopar.views.screen import Screen


def add_arguments(parser: ArgumentParser) -> None:
    add_grammar_option(parser)
    add_parsing_options(parser)
    text = f"how many (default {RANDOM}; with --words, {LISTED})"
    parser.add_argument("-n", type=positive, help=text)
    parser.add_argument("--seed", metavar="S", help="the same seed gives the same sentences")
    parser.add_argument("--max-words", type=positive, metavar="N", help="the longest to make")
    words = parser.add_mutually_exclusive_group()
    text = "list every sentence of just these words: a,b,c or a file"
    words.add_argument("--words", type=from_system, metavar="LIST", help=text)
    text = "draw on these words, in each class that has any of them: a,b,c or a file"
    words.add_argument("--using", type=from_system, metavar="LIST", help=text)


def run(options: Namespace) -> int:
    session, out, errors = (
        load_for_batch(options, options.grammar),
        Screen(sys.stdout),
        Screen(sys.stderr),
    )
    request = Request(options.n, options.seed, options.max_words, options.words, options.using)

    def show(sentence: str) -> None:
        errors.clear_steps()
        out.show([sentence])
        sys.stdout.flush()

    found, note = request.run(session, show, errors.show_steps)
    if note:
        errors.say(note)
    return OK if found else FAILED
