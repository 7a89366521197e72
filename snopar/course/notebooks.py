"""The grammars and lexicons in a notebook that was handed in. No cell is run."""

import json
import re
from contextlib import suppress
from textwrap import dedent

from snopar.notations import notation_named
from snopar.text.diagnostics import SnoparError

EXTENSION = ".ipynb"
_CELL = re.compile(r"(?s)\s*%%(grammar|lexicon)\b([^\n]*)\n(.*)")


def files_in_notebook(data: bytes, name: str) -> dict[str, str]:
    """Each cell under a file's name. A later cell replaces an earlier, as when they are run."""
    try:
        cells = [cell for cell in json.loads(data)["cells"] if cell["cell_type"] == "code"]
        found = [_CELL.fullmatch("".join(cell["source"])) for cell in cells]
    except (ValueError, LookupError, TypeError, RecursionError):
        raise SnoparError(f"{name} cannot be read as a notebook.") from None
    files: dict[str, tuple[str, str]] = {}
    for kind, argument, text in (each.groups() for each in found if each):
        given = re.split(r"[/\\]", argument.strip().strip("'\""))[-1]
        is_named = "." in given or (kind == "lexicon" and bool(given))
        file = given if is_named else name[: -len(EXTENSION)] + _extension(kind, given)
        files[file if is_named else kind] = file, dedent(text)
    return dict(files.values())


def _extension(kind: str, notation: str) -> str:
    """A .txt file is known by its content."""
    with suppress(SnoparError):
        if notation:
            return notation_named(notation).EXTENSIONS[0]
    return ".lex" if kind == "lexicon" else ".txt"
