"""Print distinct random sentences that a grammar accepts, one a line.

Exit status: 0 if any was found, 1 if none was, 2 for a fault or an unusable file."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.analysis.generation.sampling import Generator, shortfall
from snopar.frontends.cli.options import (
    add_grammar_option,
    add_parsing_options,
    load_for_batch,
    positive,
)
from snopar.frontends.cli.subcommands import FAILED, OK
from snopar.views.screen import Screen


def add_arguments(parser: ArgumentParser) -> None:
    add_grammar_option(parser)
    add_parsing_options(parser)
    parser.add_argument("-n", type=positive, default=10, help="how many (default 10)")
    parser.add_argument("--seed", metavar="S", help="the same seed gives the same sentences")
    parser.add_argument("--max-words", type=positive, metavar="N", help="the longest to make")


def run(options: Namespace) -> int:
    session, out, found = load_for_batch(options, options.grammar), Screen(sys.stdout), 0
    for sentence in Generator(session).sentences(options.seed, options.max_words):
        out.show([sentence])
        sys.stdout.flush()
        if (found := found + 1) == options.n:
            return OK
    Screen(sys.stderr).say(shortfall(found, options.max_words))
    return OK if found else FAILED
