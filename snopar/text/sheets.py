"""Rows and cells from CSV and TSV files as spreadsheets save them."""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from snopar.text.source import Source

_DELIMITERS = ",;\t|"
_HEADER_CHARACTERS = 100_000
_TITLE_ROWS = 30
_LINES_IN_A_ROW = 500
_FORMULA_STARTS = ("=", "+", "-", "@")


class Row(NamedTuple):
    cells: list[str]
    line: int
    last_line: int
    trouble: tuple[str, str] | None = None  # What is wrong with it, and what to do.


class Sheet(NamedTuple):
    delimiter: str
    header: Row


def find_sheet(source: Source, is_header: Callable[[list[str]], bool]) -> Sheet | None:
    """The header, below any title, and the delimiter that makes it one."""
    top = Source(source.name, source.sample)
    for delimiter in _DELIMITERS:
        for row in islice(rows_of(top, delimiter), _TITLE_ROWS):
            if is_header(row.cells):
                beginning = Source(source.name, source.text[:_HEADER_CHARACTERS])
                whole = next(rows_of(beginning, delimiter, row.line - 1))
                return Sheet(delimiter, whole)
    return None


def rows_of(source: Source, delimiter: str, skip: int = 0) -> Iterator[Row]:
    """The rows after `skip` lines. A stray quote, such as a ditto mark, costs no other row."""
    lines = source.plain.split("\n")
    width = lines[skip - 1].count(delimiter) + 1 if 0 < skip <= len(lines) else 0
    while skip < len(lines):
        line = lines[skip].rstrip(" ")
        if '"' in line:
            row = _quoted_row(lines, skip, delimiter, width) or _lone_row(line, delimiter, skip + 1)
        else:
            cells = [cell.lstrip(" ") for cell in line.split(delimiter)] if line else []
            row = Row(cells, skip + 1, skip + 1)
        yield row._replace(cells=[*map(_uncurled, row.cells)]) if "“" in line else row
        skip = row.last_line


def _quoted_row(lines: list[str], start: int, delimiter: str, width: int) -> Row | None:
    """A row as CSV has it, unless its quotes would swallow what are plainly other cells."""
    stop = min(len(lines), start + _LINES_IN_A_ROW)
    rest = (lines[index].rstrip(" ") + "\n" for index in range(start, stop))
    reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        cells = next(reader)
    except csv.Error:
        return None
    bare = [cell.strip() for cell in lines[start].split(delimiter)]
    if reader.line_num == 1:
        lone = delimiter == "\t" or (bare[0] != '"' and '"' in bare)
        short = delimiter == "\t" and '"' in bare and len(bare) < width
        swallows = len(cells) < len(bare) and (short or (lone and len(bare) == width))
    else:
        # In prose a comma has a space after it. Between cells it has none, unless all do.
        spaced = delimiter == "\t" or f'{delimiter} "' in lines[start]
        between = re.compile(re.escape(delimiter) + ("" if spaced else "(?! )"))
        inside = max(len(between.findall(cell)) for cell in cells if "\n" in cell)
        doubtful = delimiter == "\t" or len(cells) != width or '"' in bare
        swallows = inside > 0 and (inside >= width - 1 or doubtful)
    return None if swallows else Row(cells, start + 1, start + reader.line_num)


def _lone_row(line: str, delimiter: str, number: int) -> Row:
    """A line whose quotes are not as CSV has them, as in a gloss like `"to go" (away)`."""
    mark = re.escape(delimiter)
    inside = '[^"\t]' if delimiter == "\t" else '[^"]'
    cell = rf' *(?:"(?! *{mark})((?:{inside}|"")*)" *|([^{mark}]*)){mark}'
    found = re.findall(cell, line + delimiter)
    # Tab-separated files often have no quoting at all, so there a quote is just a character.
    if delimiter != "\t" and any(re.fullmatch(r'" *[^" ][^"]*', bare) for _, bare in found):
        trouble = "A quote in this row is never closed.", 'Close it, or write it as "".'
        return Row([], number, number, trouble)
    return Row(
        [quoted.replace('""', '"') or bare.strip() for quoted, bare in found], number, number
    )


def _uncurled(cell: str) -> str:
    """A cell without the quotes that a word processor has curled."""
    return cell[1:-1] if cell[:1] == "“" and cell[-1:] == "”" else cell


def guarded(cell: str) -> str:
    """A cell that a spreadsheet will keep as text, not run as a formula."""
    return "'" + cell if len(cell) > 1 and cell.lstrip("' ").startswith(_FORMULA_STARTS) else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and cell.lstrip("' ").startswith(_FORMULA_STARTS) else cell
