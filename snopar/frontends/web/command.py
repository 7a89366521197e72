"""Open the shell in a browser, or with -o write it as a static site for any web server.
It opens on the grammars, lexicons, suites and lessons named. A lesson's solution is left out."""

import os
import sys
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from threading import Thread

from snopar.frontends.cli.options import add_grammar_option, add_parsing_options, positive
from snopar.frontends.cli.subcommands import OK
from snopar.frontends.web.building import built_parts, digest
from snopar.frontends.web.folder import unzipped
from snopar.frontends.web.handouts import handouts
from snopar.frontends.web.site import check_folder, local_server, site_files, write_site
from snopar.text.display import listed
from snopar.views.screen import Screen
from snopar.workspace.library import user_path


def add_arguments(parser: ArgumentParser) -> None:
    text = "a grammar, lexicon or suite; or a lesson's number, folder or zip"
    parser.add_argument("files", nargs="*", metavar="FILE", help=text)
    add_grammar_option(parser)
    add_parsing_options(parser)
    text = "keep even the hints that give a lesson's answer away"
    parser.add_argument("--all-hints", action="store_true", help=text)
    parser.add_argument("-o", "--output", metavar="FOLDER", help="write the site here")
    text = "the port on 127.0.0.1 (default 1976)"
    parser.add_argument("--port", type=positive, default=1976, metavar="N", help=text)


def run(options: Namespace) -> int:
    say = Screen(sys.stderr).say
    if options.output:
        check_folder(user_path(options.output))
    given = handouts(options, say)
    parts = built_parts(say)
    if not unzipped(parts["logic.zip"], "NLTK"):
        say("NLTK is missing or would not run, so formulas will not work in the page.")
    files = site_files(parts, given)
    if options.output:
        write_site(user_path(options.output), files)
        names = listed([name.partition("/")[2] for name in given if "/" in name], most=50)
        say(f"Wrote {options.output}, with the bundled course{f' and {names}' * bool(names)}.")
        say("Put that folder on a web server, and give out its address.")
        return OK
    # A browser keeps work by address, so the same command in the same folder gets the same one.
    path = f"/{digest({os.getcwd(): repr([options.files, options.grammar]).encode()})[:8]}/"
    with local_server(files, path, options.port) as server, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{options.port}{path}"
        say(f"SNOPAR is at {address} until you press Ctrl-C.")
        say("Edits are kept in the browser, not in this folder. Download gets them.")
        Thread(target=webbrowser.open, args=[address], daemon=True).start()
        server.serve_forever()
    return OK
