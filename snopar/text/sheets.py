"""Rows and cells from CSV and TSV files as spreadsheets save them."""

import csv
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from snopar.text.source import Source

_DELIMITERS = ",;\t|"
_TITLE_ROWS = 30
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
                whole = next(rows_of(source, delimiter, row.line - 1))
                return Sheet(delimiter, whole)
    return None


def rows_of(source: Source, delimiter: str, skip: int = 0) -> Iterator[Row]:
    """The rows after `skip` lines. A quote that is never closed costs only its own line."""
    lines = source.plain.split("\n")
    while skip < len(lines):
        start, rest = skip, (lines[index].rstrip(" ") + "\n" for index in range(skip, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                yield Row([_uncurled(cell) for cell in cells], skip + 1, start + reader.line_num)
                skip = start + reader.line_num
            return
        except csv.Error:
            skip += 1
            yield _lone_row(lines[skip - 1], delimiter, skip)


def _lone_row(line: str, delimiter: str, number: int) -> Row:
    """A line whose quotes are not as CSV has them, as in a gloss like `"to go" (away)`."""
    cells = [cell.strip() for cell in line.split(delimiter)]
    if all(cell.count('"') % 2 == 0 for cell in cells):
        return Row([c[1:-1] if c[:1] == c[-1:] == '"' else c for c in cells], number, number)
    return Row(
        [], number, number, ("A quote in this row is never closed.", 'Close it, or write it as "".')
    )


def _uncurled(cell: str) -> str:
    """A cell without the quotes that a word processor has curled."""
    return cell[1:-1] if cell[:1] == "“" and cell[-1:] == "”" else cell


def guarded(cell: str) -> str:
    """A cell that a spreadsheet will keep as text, not run as a formula."""
    return "'" + cell if len(cell) > 1 and cell.lstrip("' ").startswith(_FORMULA_STARTS) else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and cell.lstrip("' ").startswith(_FORMULA_STARTS) else cell
