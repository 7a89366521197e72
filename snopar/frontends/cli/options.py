"""The options and steps that several subcommands share."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Iterable, Iterator, Mapping
from io import BufferedIOBase
from typing import cast

from snopar.frontends.cli.subcommands import SUBCOMMANDS
from snopar.notations import NOTATIONS
from snopar.text import limits, saving
from snopar.text.diagnostics import SnoparError
from snopar.text.display import printable
from snopar.text.source import LineStream, from_system
from snopar.views.screen import Screen
from snopar.workspace.document import Document, output_path, shown
from snopar.workspace.session import Session


def _formatter(prog: str) -> RawDescriptionHelpFormatter:
    """Left to find the width itself, argparse imports shutil for every run."""
    return RawDescriptionHelpFormatter(prog, width=(Screen(sys.stdout).width or 80) - 2)


def new_parser(name: str, description: str) -> ArgumentParser:
    return ArgumentParser(
        prog=f"snopar {name}" if name in SUBCOMMANDS else "snopar",
        description=description,
        formatter_class=_formatter,
        # An abbreviation that works today could stop working when a flag is added.
        allow_abbrev=False,
    )


def positive(text: str) -> int:
    digits = text.replace(",", "").replace("_", "")
    if not digits.isdecimal() or len(digits) > 18 or not int(digits):
        raise ArgumentTypeError(f"{printable(text)} is not a whole number above 0")
    return int(digits)


def add_sentences(parser: ArgumentParser) -> None:
    parser.add_argument("sentences", nargs="*", metavar="SENTENCE", help="each one in quotes")


def add_brackets_option(parser: ArgumentParser) -> None:
    text = "take [square brackets] in a sentence as constituents that a parse must have"
    parser.add_argument("--brackets", action="store_true", help=text)


def add_model_option(parser: ArgumentParser) -> None:
    text = "say whether each meaning is true in this model (one of NLTK's .val files)"
    parser.add_argument("--model", metavar="FILE", help=text)


def add_grammar_option(parser: ArgumentParser) -> None:
    text = "a grammar: a path or a bundled name; repeat it to combine files"
    parser.add_argument("-g", "--grammar", action="append", default=[], metavar="FILE", help=text)


def add_grammar_files(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="GRAMMAR", help="a path or a bundled name")
    add_grammar_option(parser)


def add_reading_options(parser: ArgumentParser) -> None:
    text = "a lexicon, in place of the grammar's own; repeat it to combine files"
    parser.add_argument("-l", "--lexicon", action="append", default=[], metavar="FILE", help=text)
    text = "the grammar's notation, if its content does not show it"
    parser.add_argument("--notation", type=str.lower, choices=list(NOTATIONS), help=text)
    text = "the encoding of files that are not UTF-8 or UTF-16, such as cp1251"
    parser.add_argument("--encoding", metavar="NAME", help=text)


def add_parsing_options(parser: ArgumentParser) -> None:
    add_reading_options(parser)
    text = "treat words that differ in case as different, as where Q and q are two sounds"
    parser.add_argument("--exact-case", action="store_true", help=text)
    parser.add_argument("--start", metavar="NETWORK", help="parse from this network")
    text = f"the most steps that one parse may take (default {limits.STEPS:,})"
    parser.add_argument("--max-steps", type=positive, default=limits.STEPS, metavar="N", help=text)


def load(options: Namespace, grammars: list[str], files: list[str] | None = None) -> Session:
    session = Session(options.notation, options.encoding, getattr(options, "exact_case", False))
    session.open(files or [], grammars, options.lexicon)
    if getattr(options, "model", None):
        session.load_model(options.model)
    session.max_steps = getattr(options, "max_steps", limits.STEPS)
    if getattr(options, "start", None) and not session.grammar.errors:
        session.start = session.grammar.start_named(options.start)
    return session


def load_for_batch(options: Namespace, grammars: list[str]) -> Session:
    """A session whose grammar can run, with any notices about its files on standard error."""
    session = load(options, grammars)
    session.require_grammar()
    if notices := session.notices():
        from snopar.views.text.problems import diagnostics_lines

        errors = Screen(sys.stderr)
        errors.show(diagnostics_lines(notices, errors.width, most=10))
        if session.repaired:
            errors.say(
                "Going on with these errors repaired in memory. snopar check --fix keeps that."
            )
    return session


def load_named(options: Namespace, command: str) -> Session:
    """For a subcommand whose arguments are the grammar's files."""
    if not options.files and not options.grammar:
        raise SnoparError(f"Name a grammar, as in: snopar {command} english.sno")
    return load_for_batch(options, [*options.grammar, *options.files])


def sentences_given(options: Namespace, errors: Screen) -> Iterator[str]:
    """The sentences among the arguments, or else the lines of standard input."""
    if options.sentences:
        yield from map(from_system, options.sentences)
        return
    if sys.stdin.isatty():
        errors.say("Type one sentence a line. Ctrl-D (on Windows Ctrl-Z) ends.")
    lines = LineStream(cast(BufferedIOBase, sys.stdin.buffer), options.encoding)
    for line in lines:
        while lines.notices:
            errors.say(lines.notices.pop())
        if line.strip():
            yield line.strip()


def write_output(name: str, content: str | bytes, inputs: Iterable[Document]) -> None:
    from snopar.workspace.naming import refuse_other_kind

    path = output_path(name, inputs)
    refuse_other_kind(name)
    backup = saving.write_output(path, content)
    kept = f" It held something else, which is kept as {shown(backup)}." if backup else ""
    Screen(sys.stderr).say(f"Wrote {name}.{kept}")


def print_json(row: Mapping[str, object]) -> None:
    import json

    text = json.dumps(row, ensure_ascii=False)
    safe = printable(text) == text and sys.stdout.encoding.lower().startswith("utf")
    print(text if safe else json.dumps(row))
