"""Write a transition-network grammar, type a sentence, and watch it parse.
With no arguments, the shell opens with a bundled English grammar."""

import os
from argparse import ArgumentParser, Namespace

from snopar import __version__
from snopar.frontends.cli.options import add_grammar_option, add_parsing_options, load
from snopar.frontends.cli.subcommands import OK, SUBCOMMANDS
from snopar.text.diagnostics import SnoparError
from snopar.text.spelling import nearest


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="grammars and lexicons to load")
    add_grammar_option(parser)
    add_parsing_options(parser)
    parser.add_argument("--classic", action="store_true", help="hold the dialogue of 1976")
    parser.add_argument("--version", action="version", version=f"snopar {__version__}")
    batch = (f"  snopar {name:<9} {summary}" for name, summary in SUBCOMMANDS.items())
    parser.epilog = "\n".join(["batch commands, each with its own --help:", *batch])


def run(options: Namespace) -> int:
    first = options.files[0] if options.files else ""
    if first and not os.path.exists(first) and (near := nearest(first, SUBCOMMANDS)):
        raise SnoparError(
            f"There is no file {first}. For the command, start with: snopar {near[0]}"
        )
    options.run_shell(load(options, options.grammar, options.files), options.classic)
    return OK
