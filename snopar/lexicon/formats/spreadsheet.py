"""A word list from a spreadsheet: CSV or TSV, with a header that names its columns."""

import csv
import io
import re
from collections.abc import Sequence

from snopar.lexicon.entries import GLOSS, Entry, Rules, feature_from
from snopar.lexicon.formats.lines import appended, remove
from snopar.text.diagnostics import Diagnostic, SnoparError
from snopar.text.sheets import Row, Sheet, find_sheet, guarded, rows_of, unguarded
from snopar.text.source import Source

__all__ = ["add", "read", "recognise", "remove"]

NAME = "spreadsheet"
EXTENSIONS = (".csv", ".tsv")
INHERITS = False
COMMENT = "(?!)"

_RULES = Rules(needs_root=False)
_ROLES = {
    **dict.fromkeys(["word", "words", "headword", "lexeme"], "word"),
    **dict.fromkeys(["class", "pos", "category", "part of speech", "word class"], "class"),
    **dict.fromkeys(["root", "lemma"], "root"),
    **dict.fromkeys(["gloss", "english", "eng"], "gloss"),
}
_ADVICE = "Put a header above the words, with at least the columns word and class."


def _role(heading: str) -> str:
    return _ROLES.get(" ".join(re.split(r"[\s_-]+", heading.strip().lower())), "")


def _is_header(cells: list[str]) -> bool:
    return {"word", "class"} <= set(map(_role, cells))


def recognise(source: Source) -> bool:
    return find_sheet(source, _is_header) is not None


def _columns(header: Row) -> dict[str, int]:
    """The column for each role. Beside `pos`, a column `class` is more likely a noun class."""
    columns = sorted(enumerate(header.cells), key=lambda pair: pair[1].strip().lower() == "class")
    return {_role(cell): index for index, cell in reversed(columns) if _role(cell)}


def _rival_columns(source: Source, header: Row) -> list[Diagnostic]:
    columns, start = _columns(header), source.offset(header.line)
    end, advice = start + len(source.line(header.line)), "Rename one, to make plain which is meant."
    messages = (
        f"The column {header.cells[columns[role]]} is read as the {role}, and {cell} as a feature."
        for index, cell in enumerate(header.cells)
        if (role := _role(cell)) and columns[role] != index
    )
    return [
        source.problem(start, end, "header", each, advice, severity="warning") for each in messages
    ]


def _feature_name(heading: str) -> str:
    return "_".join(heading.split())


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    sheet = find_sheet(source, _is_header)
    if sheet is None:
        message = "No header with the columns word and class was found."
        empty = not source.plain.strip()
        return [], [] if empty else [
            source.problem(0, len(source.line(1)), "no-header", message, _ADVICE)
        ]
    columns, size = _columns(sheet.header), len(sheet.header.cells)
    named = [
        (i, _feature_name(cell))
        for i, cell in enumerate(sheet.header.cells)
        if i not in columns.values()
    ]
    named = [(columns["gloss"], GLOSS), *named] if "gloss" in columns else named
    entries, problems = [], _rival_columns(source, sheet.header)
    for row in rows_of(source, sheet.delimiter, sheet.header.last_line):
        cells = [unguarded(" ".join(cell.split())) for cell in row.cells] + [""] * size
        if (not any(cells) and not row.trouble) or _is_header(cells):
            continue
        word, category = cells[columns["word"]], cells[columns["class"]]
        root = cells[columns["root"]] if "root" in columns else ""
        trouble = row.trouble or _trouble(word, category or root, any(cells[size:]))
        if trouble:
            start = source.offset(row.line)
            problems.append(
                source.problem(start, start + len(source.line(row.line)), "bad-entry", *trouble)
            )
        else:
            features = tuple(feature_from(name, cells[i]) for i, name in named if name and cells[i])
            root = root if root != word or not category else ""
            classes = [each.strip() for each in re.split("[,;]", category) if each.strip()]
            for each in classes or [category]:
                entries.append(Entry(word, each, root, features, row.line, row.last_line, _RULES))
    return entries, problems


def _trouble(word: str, category: str, overflows: bool) -> tuple[str, str] | None:
    if overflows:
        return (
            "This row has more cells than the header.",
            "Put quotes round a cell that has a comma in it.",
        )
    if not word:
        return "This row has no word.", "Fill in its word, or delete the row."
    if re.fullmatch(r"#(?:NAME\?|VALUE!|REF!|N/A)", word):
        message = f"The spreadsheet turned this word into the error {word}."
        return message, "Format the column as text and type the word again."
    return None if category else (f"{word} has no class.", "Fill in its class.")


def add(source: Source, entry: Entry) -> str:
    if not source.plain.strip():
        source = source.with_text("word\tclass\n" if source.extension == ".tsv" else "word,class\n")
    sheet = find_sheet(source, _is_header)
    if sheet is None:
        raise SnoparError(f"{source.name} has no header. {_ADVICE}")
    headings, columns = list(sheet.header.cells), _columns(sheet.header)
    values = {"word": entry.word, "class": entry.category, "root": entry.root}
    cells = [""] * len(headings)
    for feature in entry.features:
        name = "gloss" if feature.name.upper() == GLOSS else feature.name
        values.setdefault(name, feature.text)
    for name, value in values.items():
        names = [_feature_name(heading).lower() for heading in headings]
        index = columns.get(name, names.index(name.lower()) if name.lower() in names else None)
        if index is not None:
            cells[index] = guarded(value)
        elif value:
            headings.append(name)
            cells.append(guarded(value))
    new_headings = headings[len(sheet.header.cells) :]
    if new_headings:
        source = source.with_text(_widened(source, sheet, new_headings))
    return appended(source, _row_text(cells, sheet.delimiter))


def _row_text(cells: Sequence[str], delimiter: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="").writerow(cells)
    return text.getvalue()


def _widened(source: Source, sheet: Sheet, headings: list[str]) -> str:
    """The text with more columns: headings for the header, and empty cells for full rows."""
    lines, delimiter = list(source.lines), sheet.delimiter
    lines[sheet.header.last_line - 1] += delimiter + _row_text([*map(guarded, headings)], delimiter)
    for row in rows_of(source, delimiter, sheet.header.last_line):
        if len(row.cells) == len(sheet.header.cells):
            lines[row.last_line - 1] += delimiter * len(headings)
    return "\n".join(lines) + "\n"
