"""Keeping a Python file or a notebook valid while the rules in it are edited line by line."""

import ast
import json
import re
import warnings
from contextlib import suppress

from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source

_STRING_LINE = re.compile(r'(\s*)"(.*)",?\s*')


def kept_valid(source: Source, edited: str) -> str:
    """An edited file as it should stand. An edit that would spoil it is refused."""
    if source.extension == ".ipynb" and _cells(source.text) is not None:
        edited = _as_json(source.text.split("\n"), edited.split("\n"))
        cells = _cells(edited)
        if cells is None:
            raise SnoparError(
                f"After that edit {source.name} would no longer open as a notebook, so it was not "
                "made. Change only the lines of a cell."
            )
        before, after = _cells(source.text) or [], cells
    elif source.extension == ".py":
        before, after = [source.text], [edited]
    else:
        return edited
    for old, new in zip(before, after, strict=False):
        if old != new and (error := _python_error(new)) and not _python_error(old):
            raise SnoparError(
                f"After that edit {source.name} would no longer be Python ({error}), so it was not "
                "made. Keep the quotes round the rules, or change part of a line with s."
            )
    return edited


def _python_error(code: str) -> str:
    # A notebook's %magic and !command lines are not Python.
    code = re.sub(r"(?m)^[%!](?!\s*start\b).*", "", code)
    try:
        with warnings.catch_warnings(action="ignore"):
            ast.parse(code)
    except SyntaxError as error:
        return str(error.msg)
    except (ValueError, RecursionError, MemoryError):
        return "it cannot be read"
    return ""


def _cells(notebook: str) -> list[str] | None:
    try:
        return ["".join(cell["source"]) for cell in json.loads(notebook)["cells"]]
    except (ValueError, LookupError, TypeError, RecursionError):
        return None


def _as_json(old: list[str], new: list[str]) -> str:
    """Put each changed line of a cell in quotes, and give the cell's lines their commas."""
    first = _same_start(old, new)
    kept = _same_start(old[first:][::-1], new[first:][::-1])
    inside = (n for n in range(first - 1, -1, -1) if not _STRING_LINE.fullmatch(old[n]))
    top = next(inside, 0)
    if not re.fullmatch(r'\s*"source"\s*:\s*\[\s*', old[top]):
        return "\n".join(new)
    end = len(new) - kept
    while end < len(new) and _STRING_LINE.fullmatch(new[end]):
        end += 1
    margin = " " * (len(old[top + 1]) - len(old[top + 1].lstrip()))
    for number in range(top + 1, end):
        text, comma = _text_of(new[number]), "," * (number < end - 1)
        if first <= number < len(new) - kept or (comma and not text.endswith("\n")):
            text = text.removesuffix("\n") + "\n" * bool(comma)
            new[number] = margin + json.dumps(text, ensure_ascii=False)
        new[number] = new[number].rstrip().removesuffix(",") + comma
    return "\n".join(new)


def _same_start(one: list[str], other: list[str]) -> int:
    most = min(len(one), len(other))
    return next((number for number in range(most) if one[number] != other[number]), most)


def _text_of(line: str) -> str:
    """What a line stands for: it may be as the file has it, or a bare rule, or a mixture."""
    quoted = _STRING_LINE.fullmatch(line)
    if quoted:
        inside = re.sub(
            r'\\["\\nt]|\\u\w{4}|(["\\])', lambda e: "\\" * bool(e[1]) + e[0], quoted[2]
        )
        with suppress(ValueError):
            return str(json.loads(f'"{inside}"', strict=False))
    return line
