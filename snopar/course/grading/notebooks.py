"""The grammars and lexicons in a notebook that was handed in. No cell is run."""

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from textwrap import dedent

from snopar.notations import notation_named, recognised_notation
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source

EXTENSION = ".ipynb"
_CELL = re.compile(
    r"(?s)\s*%%(grammar|lexicon|writefile|file)\b( +(?:-a|--append) )?([^\n]*)\n(.*)"
)


def files_in_notebook(data: bytes, name: str, note: Callable[[str], None]) -> dict[str, str]:
    """Each cell under a file's name. A later cell replaces an earlier, as when they are run.

    The cells of Python come last, under the notebook's own name, if their strings hold a grammar.
    """
    try:
        cells = [cell for cell in json.loads(data)["cells"] if cell["cell_type"] == "code"]
        sources = ["".join(cell["source"]) for cell in cells]
    except (ValueError, LookupError, TypeError, RecursionError):
        raise SnoparError(f"{name} cannot be read as a notebook.") from None
    stem, lexicons = name[: -len(EXTENSION)], 0
    versions: dict[str, list[tuple[str, str]]] = {}
    for found in filter(None, map(_CELL.fullmatch, sources)):
        kind, appends, argument, text = found.groups()
        key = file = re.split(r"[/\\]", argument.strip().strip("'\""))[-1]
        if kind == "grammar" and "." not in file:
            key, file = "%%grammar", stem + _extension(file)
        elif kind == "lexicon" and not file:
            lexicons += 1
            key = file = f"{stem}.lex" if lexicons == 1 else f"{stem}_{lexicons}.lex"
        earlier = versions.setdefault(key, [])
        before = earlier.pop()[1] + "\n" if appends and earlier else ""
        earlier.append((file, before + dedent(text)))
    for key, each in versions.items():
        if len(set(each)) > 1:
            note(f"Took the last of its {len(each)} {key} cells, which replaces the others.")
    files = dict(each[-1] for each in versions.values())
    python = _as_notebook([each for each in sources if not _CELL.fullmatch(each)])
    return files | ({name: python} if recognised_notation(Source(name, python)) else {})


def _as_notebook(sources: Sequence[str]) -> str:
    cells = [{"cell_type": "code", "source": each.splitlines(keepends=True)} for each in sources]
    return json.dumps({"cells": cells}, indent=0, ensure_ascii=False)


def _extension(notation: str) -> str:
    """A notation's extension, or else .txt, so that the content will decide."""
    with suppress(SnoparError):
        if notation:
            return notation_named(notation).EXTENSIONS[0]
    return ".txt"
