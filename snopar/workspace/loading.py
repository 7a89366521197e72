"""Opening files, and telling from their content what they are."""

from collections.abc import Sequence
from pathlib import Path

from snopar.lexicon.formats import format_by_extension, recognised_format, wrong_kind
from snopar.notations import NOTATIONS, notation_by_extension, notation_named, recognised_notation
from snopar.parsing.grammar import Grammar, Notation
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.source import Source, read_source
from snopar.workspace.document import Document
from snopar.workspace.library import SUITE_EXTENSION, Kind, find_file, is_bundled


def open_file(
    name: str, kind: Kind | None, encoding: str | None = None, notation_given: bool = False
) -> Document:
    """Open a path or a bundled name. With no `kind`, the content decides."""
    document = open_path(find_file(name, kind), kind or "grammar", encoding)
    source = document.source
    if not notation_given and not document.bundled:
        _refuse_foreign(source)
    found = kind_of(source)
    if source.extension == SUITE_EXTENSION and not (found or kind):
        raise SnoparError(
            f"{source.name} is a suite of sentences. Run it with :test or snopar test, "
            "and change it with :edit."
        )
    as_grammar = "grammar" in (kind, found) or (notation_given and not found)
    if not as_grammar and (said := wrong_kind(source)):
        raise SnoparError(" ".join(said))
    if kind is None and found is None and not notation_given:
        what = "is empty" if not source.plain.strip() else "is not plainly a grammar or a lexicon"
        raise SnoparError(
            f"{source.name} {what}. Give it an extension such as .sno or .lex, "
            "or start snopar with -g (grammar) or -l (lexicon) before its name."
        )
    if kind and found and found != kind and _has_content_of(source, found):
        flag = "-g" if found == "grammar" else "-l"
        raise SnoparError(f"{source.name} is a {found}, not a {kind}. Name it after {flag}.")
    document.kind = kind or found or "grammar"
    return document


def _refuse_foreign(source: Source) -> None:
    from snopar.notations.foreign import refuse_foreign  # Bundled files start up without it.

    refuse_foreign(source)


def open_suite(name: str, encoding: str | None) -> Source:
    source = open_path(find_file(name, "suite"), "suite", encoding).source
    hinted = notation_by_extension(source) or format_by_extension(source)
    if hinted and hinted.NAME != "CoNLL-U" and hinted.recognise(source):  # A treebank is a corpus.
        raise SnoparError(f"{source.name} is a {kind_of(source)}. A suite is a file of sentences.")
    return source


def open_path(path: Path, kind: Kind, encoding: str | None) -> Document:
    if is_bundled(path):
        return Document(kind, read_source(path, None, path.name))
    return Document(kind, read_source(path, encoding), encoding)


def _has_content_of(source: Source, kind: Kind) -> bool:
    return bool(recognised_notation(source) if kind == "grammar" else recognised_format(source))


def kind_of(source: Source) -> Kind | None:
    if (hinted := notation_by_extension(source)) and hinted.recognise(source):
        return "grammar"
    if format_by_extension(source) and recognised_format(source):
        return "lexicon"
    if recognised_notation(source):
        return "grammar"
    if recognised_format(source) or format_by_extension(source):
        return "lexicon"
    return "grammar" if notation_by_extension(source) else None


def notation_of(sources: Sequence[Source], forced: str | None = None) -> Notation:
    if forced:
        return notation_named(forced)
    for source in sources:
        if source.path is None:  # A file was looked at when it was opened.
            _refuse_foreign(source)
    found = [(s, recognised_notation(s) or notation_by_extension(s)) for s in sources]
    known = [(source, notation) for source, notation in found if notation]
    if not known:
        source = sources[0]
        if not source.plain.strip():
            raise SnoparError(
                f"{source.name} is empty. Write a grammar in it, or build one with :new."
            )
        raise SnoparError(
            f"{source.name} is not in a notation that SNOPAR recognises. "
            f"Name one with --notation: {listed(NOTATIONS, 'or')}."
        )
    first, chosen = known[0]
    for source, notation in known:
        if notation is not chosen:
            raise SnoparError(
                f"{first.name} is {chosen.TITLE} but {source.name} is {notation.TITLE}. "
                "Load files of one notation at a time."
            )
    return chosen


def read_grammar(sources: Sequence[Source], forced: str | None = None) -> Grammar:
    return notation_of(sources, forced).read(sources)
