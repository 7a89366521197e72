"""The sheets of Excel and OpenDocument files as tab-separated text, a row on each line."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterable
from datetime import date, time, timedelta

from snopar.text import limits
from snopar.text.diagnostics import SnoparError

_OLD_EXCEL = "Workbook".encode("utf-16-le")
_ODS = b"application/vnd.oasis.opendocument.spreadsheet"
_ODS_WORDINESS = 3  # Its XML is about so many times as long as Excel's for the same cells.
# The library holds every cell from A1 to the furthest, filled or not.
_MOST_CELLS = 8_000_000
_CELL = re.compile(rb'<(?:\w+:)?c(?=\s)[^<>]*?\sr=["\']([A-Za-z]+)(\d+)[^<>]*(?<!/)>')
_SHARED = re.compile(rb'\st=["\']s["\'][^<>]*>\s*<(?:\w+:)?v>(\d{1,9})')
_REPEATS = rb'%s\s*=\s*["\']\+?(\d{1,18})'


def sheets_of(data: bytes, name: str) -> list[tuple[str, str]] | None:
    """The name and text of each visible sheet, or None if this is no workbook."""
    if data.startswith(b"PK"):
        unpacked = _unpacked(data, name)
        if unpacked is None:
            return None
        data = unpacked
    elif _OLD_EXCEL not in data:
        return None
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        sheets = [(each, _text(book.get_sheet_by_name(each).to_python(False))) for each in names]
    except (KeyboardInterrupt, MemoryError):
        raise
    except BaseException:  # A panic in the library's Rust is not an Exception.
        raise _damaged(name) from None
    return sheets


def _damaged(name: str) -> SnoparError:
    return SnoparError(
        f"{name} is a workbook that is damaged or has a password. Save it again, or as CSV."
    )


def _too_large(name: str, how: str) -> SnoparError:
    return SnoparError(f"{name} is over the limit of {how}. Save just the words' columns as CSV.")


def _unpacked(data: bytes, name: str) -> bytes | None:
    """The same archive uncompressed, so that no part can be larger than it claims to be."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        if _ODS in data[:200] or b"xl/" in data[:10_000]:  # It was cut short.
            raise _damaged(name) from None
        return None
    is_ods = _ODS in data[:200] or {"content.xml", "mimetype"} <= set(archive.namelist())
    if not is_ods and "xl/workbook.xml" not in archive.namelist():
        return None
    parts = [p for p in archive.infolist() if p.filename.endswith((".xml", ".rels", "mimetype"))]
    most = limits.FILE_BYTES * (_ODS_WORDINESS if is_ods else 1)
    if sum(part.file_size for part in parts) > most:
        raise _too_large(name, f"{most // 1_000_000} MB when it is unpacked")
    try:
        texts = {part.filename: archive.open(part).read(part.file_size) for part in parts}
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError):
        raise _damaged(name) from None
    if is_ods and not texts.get("mimetype", b"").startswith(_ODS):
        return None
    cells, size = _ods_extent(texts.get("content.xml", b"")) if is_ods else _excel_extent(texts)
    if cells > _MOST_CELLS:
        raise _too_large(name, f"{_MOST_CELLS:,} cells, counting the empty ones among them")
    if size > most:
        raise _too_large(name, f"{most // 1_000_000} MB when it is unpacked")
    stored = io.BytesIO()
    with zipfile.ZipFile(stored, "w") as copy:
        for part, text in texts.items():
            copy.writestr(part, text)
    return stored.getvalue()


def _excel_extent(texts: dict[str, bytes]) -> tuple[int, int]:
    """How many cells the sheets span, and the size of the shared strings at all their uses."""
    shared = b"".join(text for part, text in texts.items() if "sharedstrings" in part.lower())
    lengths = dict(enumerate(map(len, re.split(rb"<(?:\w+:)?si\b", shared)[1:])))
    cells = size = 0
    for text in texts.values():
        if places := _CELL.findall(text):
            columns = max(_column_number(letters) for letters in {each for each, _ in places})
            cells += columns * max(int(row[:18]) for _, row in places)
            size += sum(lengths.get(int(index), 0) for index in _SHARED.findall(text))
    return cells, size


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(letters.upper()[:-9:-1]))


def _ods_extent(content: bytes) -> tuple[int, int]:
    """The same where a row, a cell or a space may say how often it is repeated."""

    def repeats(attribute: bytes, text: bytes) -> list[int]:
        return [*map(int, re.findall(_REPEATS % attribute, text))] if attribute in text else []

    cells = size = 0
    for table in re.split(rb"<table:table[\s>]", content):
        rows = height = width = 0
        for row in table.split(b"<table:table-row")[1:]:
            copies = max(repeats(b"rows-repeated", row), default=1)
            rows += copies
            if (last := row.rfind(b"value")) < 0:
                continue
            filled = row[: row.find(b">", last)].count(b"<table:table-cell")
            height, columns = rows, 0
            for cell in row.split(b"<table:table-cell")[1 : filled + 1]:
                wide = max(repeats(b"columns-repeated", cell), default=1)
                columns += wide
                if b"value" in cell:
                    size += copies * wide * (len(cell) + sum(repeats(b"text:c", cell)))
            width = max(width, columns)
        cells += height * width
    return cells, size


def _text(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerows([*map(_as_shown, row)] for row in rows)
    return text.getvalue()


def _as_shown(cell: object) -> str:
    """A noun class 7 is stored as 7.0."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, bool | date | time | timedelta):
        return str(cell).upper()
    return " ".join(str(cell).split())
