"""Draw a grammar's networks: as text, or into a .svg, .png, .pdf, .dot or .txt file.
A picture of one network is a slide of 1280 by 720. Several go one below another."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.frontends.cli.options import (
    add_brackets_option,
    add_grammar_files,
    add_reading_options,
    load_named,
    write_output,
)
from snopar.frontends.cli.subcommands import OK
from snopar.text.diagnostics import SnoparError
from snopar.text.source import from_system
from snopar.views.screen import Screen
from snopar.workbench.commands.pictures import Networks, networks_with_path


def add_arguments(parser: ArgumentParser) -> None:
    add_grammar_files(parser)
    add_reading_options(parser)
    parser.add_argument("--network", default="", metavar="NAME", help="draw only this one")
    parser.add_argument("--sentence", metavar="TEXT", help="mark the path of this sentence")
    add_brackets_option(parser)
    parser.add_argument("-o", "--output", metavar="FILE", help="write here, not to the screen")
    text = "write a file for each slide: with -o g.png, g-S.png, g-NP.png and so on"
    parser.add_argument("--each", action="store_true", help=text)


def run(options: Namespace) -> int:
    if options.each and not options.output:
        raise SnoparError("--each writes files. Say how to name them, as in: -o slide.png")
    session, out, errors = load_named(options, "draw"), Screen(sys.stdout), Screen(sys.stderr)
    networks = Networks(session.grammar.outline, from_system(options.network))
    if options.sentence:
        outcome = session.parse(from_system(options.sentence), brackets=options.brackets)
        networks = networks_with_path(networks.outline, networks.name, outcome)
        if not outcome.ok:
            errors.say("The sentence did not parse. The marks show how far it got.")
    if not options.output:
        out.present(networks)
        return OK
    networks = networks._replace(
        one_file_each=options.each, hint="Add --each to get a file for each."
    )
    for name, content, note in list(out.files(networks, options.output)):
        write_output(name, content, session.documents)
        if note:
            errors.say(note)
    return OK
