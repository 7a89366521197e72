"""Draw a grammar's networks: as text, or into a .dot, .svg, .png, .pdf or .txt file.

The three picture formats need Graphviz."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.analysis.coverage import Coverage
from snopar.cli.options import add_grammar_files, add_reading_options, load_named, write_output
from snopar.cli.subcommands import OK
from snopar.text.source import from_system
from snopar.views.networks import chosen_networks, drawing_for, networks_lines
from snopar.views.screen import Screen


def add_arguments(parser: ArgumentParser) -> None:
    add_grammar_files(parser)
    add_reading_options(parser)
    parser.add_argument("--network", default="", metavar="NAME", help="draw only this one")
    parser.add_argument("--sentence", metavar="TEXT", help="mark the path of this sentence")
    parser.add_argument("-o", "--output", metavar="FILE", help="write here, not to the screen")


def run(options: Namespace) -> int:
    session, out = load_named(options, "draw"), Screen(sys.stdout)
    outline = session.grammar.outline
    networks, path = chosen_networks(outline, from_system(options.network)), Coverage(outline)
    if options.sentence:
        outcome = session.parse(from_system(options.sentence))
        path.add_record(outcome.record())
        if not outcome.ok:
            Screen(sys.stderr).say("The sentence did not parse. The marks show how far it got.")
    if options.output:
        write_output(options.output, drawing_for(options.output, networks, path), session.documents)
    else:
        out.show(networks_lines(networks, path, out.width))
    return OK
