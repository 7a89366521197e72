"""Draw a grammar's networks: as text, or into a .svg, .png, .pdf, .dot or .txt file.
A picture of one network is a slide of 1280 by 720. Several go one below another."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.analysis.record.routes import route_of
from snopar.frontends.cli.options import (
    add_grammar_files,
    add_reading_options,
    load_named,
    write_output,
)
from snopar.frontends.cli.subcommands import OK
from snopar.text.diagnostics import SnoparError
from snopar.text.source import from_system
from snopar.views.screen import Screen
from snopar.views.text.networks import chosen_networks, networks_lines


def add_arguments(parser: ArgumentParser) -> None:
    add_grammar_files(parser)
    add_reading_options(parser)
    parser.add_argument("--network", default="", metavar="NAME", help="draw only this one")
    parser.add_argument("--sentence", metavar="TEXT", help="mark the path of this sentence")
    parser.add_argument("-o", "--output", metavar="FILE", help="write here, not to the screen")
    text = "write a file for each slide: with -o g.png, g-S.png, g-NP.png and so on"
    parser.add_argument("--each", action="store_true", help=text)


def run(options: Namespace) -> int:
    if options.each and not options.output:
        raise SnoparError("--each writes files. Say how to name them, as in: -o slide.png")
    session, out, errors = load_named(options, "draw"), Screen(sys.stdout), Screen(sys.stderr)
    outline, sentence = session.grammar.outline, from_system(options.sentence or "")
    networks, route = chosen_networks(outline, from_system(options.network)), []
    if sentence:
        outcome = session.parse(sentence)
        route = route_of(outline, outcome.record())
        if not outcome.ok:
            errors.say("The sentence did not parse. The marks show how far it got.")
            sentence = f"*{sentence}"
    if not options.output:
        out.show(networks_lines(networks, route, out.width))
        return OK
    from snopar.views.pictures.networks import Drawing

    drawing = Drawing(networks, outline.search, route, sentence)
    if options.each:
        files = list(drawing.file_for_each(options.output))
    else:
        files = [drawing.file(options.output, "Add --each to get a file for each.")]
    for file in files:
        write_output(file.name, file.content, session.documents)
        if file.note:
            errors.say(file.note)
    return OK
