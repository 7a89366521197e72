"""Whether a file's name agrees with what it holds. If not, we must not write to it."""

from pathlib import Path

from snopar.lexicon.formats import format_by_extension, format_of
from snopar.notations import notation_by_extension
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source
from snopar.workspace.library import SUITE_EXTENSION, Kind, user_path

NEVER_TEXT = (".docx", ".doc", ".odt", ".rtf", ".pages", ".pdf", ".pptx", ".odp", ".xlsx", ".ods")
_ANY_LEXICON = (".lex", ".dic", ".db")  # People give these to dictionaries of every format.
_ANY_KIND = (".py", ".ipynb", ".lisp")


def kind_named(name: str) -> Kind | None:
    """What a file of this name would be taken for."""
    source = Source(name, "")
    if source.extension == SUITE_EXTENSION:
        return "suite"
    if source.extension in _ANY_KIND:
        return None
    if notation_by_extension(source):
        return "grammar"
    return "lexicon" if format_by_extension(source) else None


def refuse_other_kind(name: str, kind: Kind | None = None) -> None:
    """Keep output from landing in a grammar, lexicon or suite. A sheet may be output itself."""
    path, found = user_path(name), kind_named(name)
    if found not in (None, kind) and path.suffix.lower() not in (".csv", ".tsv") and path.is_file():
        raise SnoparError(f"Not written: {name} is a {found}. Choose another name.")


def check_new_name(kind: Kind, source: Source, path: Path) -> None:
    """Refuse to save a text under an extension that belongs to something else."""
    renamed = Source(path.name, source.text)
    if renamed.extension == source.extension:
        return
    wrong = renamed.extension in NEVER_TEXT or kind_named(path.name) not in (None, kind)
    if kind == "lexicon" and renamed.extension not in _ANY_LEXICON:
        wrong |= format_by_extension(renamed) not in (None, format_of(source))
    if wrong:
        raise SnoparError(
            f"Not saved: saving does not convert this {kind} to a {renamed.extension} file. "
            f"Save it as {path.stem}{source.extension}."
        )
