"""Find every mistake in grammars and lexicons, and show the repairs that are sure.
Exit status: 0 if no error is left, 1 if one is, 2 for an unusable file."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from snopar.analysis.checks.repairs import repairs
from snopar.analysis.checks.warnings import diagnose
from snopar.frontends.cli.options import add_grammar_option, add_reading_options, print_json
from snopar.frontends.cli.subcommands import FAILED, OK, UNUSABLE
from snopar.text.diagnostics import Diagnostic, SnoparError, errors_in
from snopar.text.display import counted
from snopar.views.screen import Screen
from snopar.views.text.problems import diagnostics_lines, diff_lines, error_lines
from snopar.workbench.values import tally
from snopar.workspace.document import Document, shown
from snopar.workspace.includes import main_files
from snopar.workspace.library import DEFAULT_GRAMMAR, Kind
from snopar.workspace.loading import notation_of, open_file, read_grammar
from snopar.workspace.session import Session


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="grammars and lexicons")
    add_grammar_option(parser)
    add_reading_options(parser)
    parser.add_argument("--fix", action="store_true", help="make the repairs, keeping a .bak")
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def run(options: Namespace) -> int:
    if not (options.files or options.grammar or options.lexicon):
        raise SnoparError("Name the files to check, as in: snopar check mine.sno")
    out, errors = Screen(sys.stdout), Screen(sys.stderr)
    named: list[tuple[str, Kind | None]]
    named = [(name, None) for name in options.files]
    named += [(name, "grammar") for name in options.grammar]
    named += [(name, "lexicon") for name in options.lexicon]
    documents, status = [], OK
    for name, kind in named:
        try:
            document = open_file(name, kind, options.encoding, bool(options.notation))
            if document.kind == "grammar":
                notation_of([document.source], options.notation)
            documents.append(document)
        except SnoparError as error:
            errors.show(error_lines(error, errors.width))
            status = UNUSABLE
    left: dict[Diagnostic, None] = {}
    for session, mine in _sessions(documents, options):
        for line in () if options.json else session.understood():
            out.say(line)
        if options.fix:
            status = max(status, _fix(session, mine, errors if options.json else out, errors))
        found = _problems(session, mine)
        for problem in (each for each in found if each not in left):
            left[problem] = None
            if options.json:
                print_json(_row(problem))
            else:
                out.show(diagnostics_lines([problem], out.width))
        if not options.json and not options.fix and any(each.repair for each in found):
            _show_repairs(session, mine, out)
    if documents and not options.json:
        refused = counted(len(named) - len(documents), "file")
        rest = f" in what was read, but {refused} could not be checked" * (
            len(named) > len(documents)
        )
        found_text = tally(list(left)) if left or not rest else "nothing else wrong"
        out.say(f"{'Left' if options.fix else 'Found'} {found_text}{rest}.")
    return max(status, FAILED if errors_in(left) else OK)


def _sessions(
    documents: list[Document], options: Namespace
) -> Iterator[tuple[Session, list[Document]]]:
    """Each grammar alone, unless together they make a sounder grammar than they do apart."""
    grammars = [each for each in documents if each.kind == "grammar"]
    lexicons = [each for each in documents if each.kind == "lexicon"]
    groups = [[each] for each in main_files(grammars)]
    if len(groups) > 1 and _belong_together(grammars, options.notation):
        groups = [grammars]
    for group in groups or [[]] * bool(lexicons):
        session = Session(options.notation, options.encoding)
        session.use(
            session.completed([*(group or [open_file(DEFAULT_GRAMMAR, "grammar")]), *lexicons])
        )
        yield session, session.documents if group else lexicons


def _belong_together(grammars: list[Document], notation: str | None) -> bool:
    try:
        together = read_grammar([each.source for each in grammars], notation)
    except SnoparError:
        return False
    apart = [read_grammar([each.source], notation) for each in grammars]
    return len(together.errors) < sum(len(each.errors) for each in apart)


def _fix(session: Session, mine: list[Document], out: Screen, errors: Screen) -> int:
    """A file that cannot be written does not keep the others from being repaired."""
    status = OK
    for document, text in repairs(session).items():
        if document in mine:
            out.show(diff_lines(document.source.text, text, (document.name, "repaired"), context=0))
            try:
                document.change(text)
                _, backup = document.save(document.save_path, backup=True)
            except SnoparError as error:
                errors.say(str(error), "bad")
                document.undo()
                status = UNUSABLE
            else:
                kept = f" The old text is in {shown(backup)}." if backup else ""
                out.say(f"Repaired {document.name}.{kept}")
    session.refresh()
    return status


def _problems(session: Session, mine: list[Document]) -> list[Diagnostic]:
    """A lexicon that is named alone gets no advice about the default grammar."""
    has_grammar = any(document.kind == "grammar" for document in mine)
    found, names = diagnose(session) if has_grammar else session.notices(), {d.name for d in mine}
    return [each for each in found if each.place.file in names]


def _show_repairs(session: Session, mine: list[Document], out: Screen) -> None:
    for document, text in repairs(session).items():
        if document in mine:
            out.say(f"snopar check --fix would make these repairs to {document.name}:", "strong")
            out.show(diff_lines(document.source.text, text, ("", ""), context=0)[2:])


def _row(problem: Diagnostic) -> dict[str, object]:
    return {
        **problem.place._asdict(),
        "severity": problem.severity,
        "code": problem.code,
        "message": f"{problem.message} {problem.advice}".strip(),
        "fixable": bool(problem.repair),
    }
