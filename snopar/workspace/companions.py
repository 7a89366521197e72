"""The lexicons that a grammar brings with it."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source, read_source
from snopar.workspace.document import Document, shown
from snopar.workspace.library import LESSONS, find_bundled
from snopar.workspace.loading import kind_of, open_path

_LEXICON_COMMENT = re.compile(r"(?im)^[ \t]*(?:\*|;+|#)[ \t]*lexicon[ \t]*:[ \t]*(\S.*?)[ \t]*$")


def companion_lexicons(
    grammars: Sequence[Document], encoding: str | None
) -> tuple[list[Document], list[Diagnostic]]:
    """For each grammar, the lexicons that its comment names, else the .lex of its own stem."""
    paths: list[Path] = []
    problems = []
    for grammar in grammars:
        home, named = _home(grammar), []
        for comment in _LEXICON_COMMENT.finditer(grammar.source.plain):
            for name in map(str.strip, comment[1].split(",")):
                if path := _named_lexicon(name.strip("'\"").removesuffix("."), home.parent):
                    named.append(path)
                elif " " not in name or "." in name[:-1]:
                    problems.append(_not_found(grammar.source, comment, name))
        own = home.with_suffix(".lex")
        paths += named or ([own] if os.path.isfile(own) and own != home else [])
    unique = {os.path.realpath(path): path for path in paths}.values()
    return [open_path(Path(shown(path)), "lexicon", encoding) for path in unique], problems


def _home(grammar: Document) -> Path:
    """A bundled grammar is at home in the current folder, unless it is part of a lesson."""
    path = grammar.source.path
    return path if path and path.resolve().is_relative_to(LESSONS.resolve()) else grammar.save_path


def _named_lexicon(name: str, folder: Path) -> Path | None:
    """A grammar is only data, so it can name a lexicon in its own folder but no other file."""
    for path in (folder / name, folder / f"{name}.lex"):
        inside = Path(os.path.realpath(path.parent)).is_relative_to(os.path.realpath(folder))
        if inside and os.path.isfile(path) and kind_of(read_source(path)) == "lexicon":
            return path
    return find_bundled(name, "lexicon")


def _not_found(source: Source, comment: re.Match[str], name: str) -> Diagnostic:
    message = f"The lexicon {name} is not in this grammar's folder, and is not bundled."
    advice = "Put it beside the grammar, or give its path with -l or :load."
    return source.problem(*comment.span(1), "no-lexicon", message, advice, severity="warning")


def empty_lexicon(grammar: Document) -> Document:
    """A lexicon for the user to fill, named so that the grammar will find it next time."""
    return Document("lexicon", Source(shown(grammar.save_path.with_suffix(".lex")), ""))
