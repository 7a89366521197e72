"""Turn a SNOPAR, Winston or Woods grammar into a Python module to read beside it, or to run."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.frontends.cli.options import (
    add_grammar_files,
    add_reading_options,
    load_named,
    write_output,
)
from snopar.frontends.cli.subcommands import OK
from snopar.runtime.in_memory import compile_grammar


def add_arguments(parser: ArgumentParser) -> None:
    add_grammar_files(parser)
    add_reading_options(parser)
    parser.add_argument("-o", "--output", metavar="FILE.py", help="write here, not to the screen")


def run(options: Namespace) -> int:
    session = load_named(options, "compile")
    text, _ = compile_grammar(session.grammar)
    if options.output:
        write_output(options.output, text, session.documents)
    else:
        sys.stdout.write(text)
    return OK
