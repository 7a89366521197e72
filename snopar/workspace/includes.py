"""A grammar in several files: a comment `include: NAME, ...` loads those before the file itself."""

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from snopar.text.diagnostics import GrammarError
from snopar.text.source import Source, read_source
from snopar.workspace.companions import path_inside
from snopar.workspace.document import Document, shown
from snopar.workspace.library import FOLDERS, find_bundled, is_bundled
from snopar.workspace.loading import open_path

_INCLUDE_COMMENT = re.compile(r"(?im)^[ \t]*(?:\*|;+|#)[ \t]*include[ \t]*:[ \t]*(\S.*?)[ \t]*$")
_FILE_NAME = re.compile(r"[^,]+\.[A-Za-z]{2,4}")
_MOST_FILES = 200


def _mentions(source: Source) -> Iterator[tuple[str, re.Match[str]]]:
    for comment in _INCLUDE_COMMENT.finditer(source.plain):
        for name in (each.strip().strip("'\"") for each in comment[1].split(",")):
            # A comment in prose, such as "include: questions and commands", names no file.
            if _FILE_NAME.fullmatch(name) or find_bundled(name, "grammar"):
                yield name, comment


def included_names(source: Source) -> list[str]:
    return [name for name, _ in _mentions(source)]


def with_included(
    grammars: Sequence[Document], encoding: str | None, already_open: Sequence[Document] = ()
) -> list[Document]:
    """Each grammar after those that it includes, so that its own states replace theirs."""
    known = {document.save_path: document for document in (*already_open, *grammars)}
    seen: set[Path] = set()
    ordered: list[Document] = []

    def visit(document: Document) -> None:
        if document.save_path in seen:
            return
        seen.add(document.save_path)
        for name, comment in _mentions(document.source):
            part = _opened(name, document, encoding) if len(seen) < _MOST_FILES else None
            if part is None:
                raise _not_found(document.source, comment, name, len(seen) >= _MOST_FILES)
            visit(known.setdefault(part.save_path, part))
        ordered.append(document)

    for grammar in grammars:
        visit(grammar)
    return ordered


def main_files(grammars: Sequence[Document]) -> list[Document]:
    """Those that no other includes."""
    names = {Path(name).name.lower() for g in grammars for name in included_names(g.source)}
    mains = [g for g in grammars if not {g.save_path.name.lower(), g.save_path.stem} & names]
    return mains or list(grammars[-1:])


def _opened(name: str, including: Document, encoding: str | None) -> Document | None:
    """From the grammar's own folder, else among the bundled ones. It can name no other file."""
    own = including.source.path
    folders = [including.save_path.parent, *([own.parent] if own and including.bundled else [])]
    for folder in (*folders, FOLDERS["grammar"]):
        path = path_inside(name, folder)
        if path and os.path.isfile(path) and path not in (own, including.save_path):
            if is_bundled(path):
                return Document("grammar", read_source(path, None, name.replace("\\", "/")))
            return open_path(Path(shown(path)), "grammar", encoding)
    path = find_bundled(name, "grammar")
    return open_path(path, "grammar", encoding) if path else None


def _not_found(source: Source, comment: re.Match[str], name: str, too_many: bool) -> GrammarError:
    message = f"The file {name} is not in this grammar's folder, and is not bundled."
    advice = "Put it beside the grammar, or correct its name."
    if too_many:
        message, advice = f"This is past the limit of {_MOST_FILES} files.", "Join some of them."
    return GrammarError([source.problem(*comment.span(1), "no-include", message, advice)])
