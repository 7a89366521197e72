"""The files that a grammar brings with it, which can only be those of its own folder."""

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source, read_source
from snopar.workspace.document import Document, shown
from snopar.workspace.library import FOLDERS, LESSONS, find_bundled
from snopar.workspace.loading import kind_of, open_path

_LEXICON_COMMENT = re.compile(r"(?im)^[ \t]*(?:\*|;+|#)[ \t]*lexicon[ \t]*:[ \t]*(\S.*?)[ \t]*$")


def path_inside(name: str, folder: Path, follow_links: bool = False) -> Path | None:
    """The path that a grammar's comment names, if that is within the folder. It may not exist.

    The name is judged as text before the disk is asked, since on Windows merely looking at
    //host/x connects to the host. A link could lead anywhere, so it is refused unread.
    """
    folder = Path(os.path.abspath(folder))
    path = Path(os.path.normpath(folder / name.replace("\\", "/")))
    if "\0" in name or folder not in path.parents:
        return None
    steps = path.parents[: path.parents.index(folder)]
    if follow_links:
        inside = Path(os.path.realpath(path.parent)).is_relative_to(os.path.realpath(folder))
        return path if inside else None
    return None if any(map(is_link, [*reversed(steps), path])) else path


def is_link(path: Path) -> bool:
    """A symbolic link, or a junction on Windows."""
    try:
        os.readlink(path)
    except (OSError, ValueError):
        return False
    return True


def lexicon_names(source: Source) -> list[str]:
    """What a grammar's `lexicon:` comments ask for. If this changes, its lexicons may have."""
    return [name for _, name in _mentions(source)]


def _mentions(source: Source) -> Iterator[tuple[re.Match[str], str]]:
    for comment in _LEXICON_COMMENT.finditer(source.plain):
        for name in comment[1].split(","):
            yield comment, name.strip().strip("'\"").removesuffix(".")


def companion_lexicons(
    grammars: Sequence[Document], encoding: str | None
) -> tuple[list[Document], list[Diagnostic]]:
    """For each grammar, the lexicons that its comment names, else the .lex of its own stem."""
    paths: list[Path] = []
    problems = []
    for grammar in grammars:
        home, named = _home(grammar), []
        for comment, name in _mentions(grammar.source):
            if path := named_lexicon(name, grammar, follow_links=True):
                named.append(path)
            elif " " not in name or "." in name:
                problems.append(_not_found(grammar.source, comment, name))
        own = home.with_suffix(".lex")
        paths += named or ([own] if os.path.isfile(own) and own != home else [])
    unique = {os.path.realpath(path): path for path in paths}.values()
    return [open_path(Path(shown(path)), "lexicon", encoding) for path in unique], problems


def _home(grammar: Document) -> Path:
    """A bundled grammar is at home in the current folder, unless it is part of a lesson."""
    path = grammar.source.path
    return path if path and path.resolve().is_relative_to(LESSONS.resolve()) else grammar.save_path


def named_lexicon(name: str, grammar: Document, follow_links: bool) -> Path | None:
    """A grammar is only data, so it can name a lexicon in its own folder but no other file.

    A user may link a lexicon to their own grammar. Links in others' work are not to be followed.
    """
    for spelling in (name, f"{name}.lex"):
        path = path_inside(spelling, _home(grammar).parent, follow_links)
        if path and os.path.isfile(path) and kind_of(read_source(path)) == "lexicon":
            return path
    found = find_bundled(name, "lexicon")
    return (
        FOLDERS["lexicon"] / found.name if found and not follow_links and is_link(found) else found
    )


def _not_found(source: Source, comment: re.Match[str], name: str) -> Diagnostic:
    message = f"The lexicon {name} is not in this grammar's folder, and is not bundled."
    advice = "Put it beside the grammar, or give its path with -l or :load."
    return source.problem(*comment.span(1), "no-lexicon", message, advice, severity="warning")


def empty_lexicon(grammar: Document) -> Document:
    """A lexicon for the user to fill, named so that the grammar will find it next time."""
    return Document("lexicon", Source(shown(grammar.save_path.with_suffix(".lex")), ""))
