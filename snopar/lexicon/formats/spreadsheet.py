"""A word list from a spreadsheet: CSV, TSV or a workbook, with a header over its columns."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from functools import cache

from snopar.lexicon.alternatives import classes_in, forms_in
from snopar.lexicon.entries import GLOSS, Entry, Feature, Rules, feature_from
from snopar.lexicon.formats.left_out import NO_CLASS, NO_WORD, LeftOut
from snopar.lexicon.formats.lines import appended, remove
from snopar.text.diagnostics import Diagnostic, Place, SnoparError
from snopar.text.display import counted
from snopar.text.sheets import Row, Sheet, find_sheet, guarded, rows_of, unguarded
from snopar.text.source import Source, Workbook

__all__ = ["add", "read", "recognise", "remove"]

NAME = "spreadsheet"
EXTENSIONS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
INHERITS = False
COMMENT = "(?!)"
FOREIGN = True

_RULES = Rules(needs_root=False)
# Without their spaces. Of several for one role, the earlier wins: beside pos, class is more
# likely a noun class.
_HEADINGS = {
    "word": "word words headword lexeme lexemeform form wordform citationform lexicalitem entry lx",
    "class": "pos partofspeech wordclass upos ps lexicalcategory grammaticalcategory "
    "grammaticalinfo category class",
    "root": "root lemma",
    "gloss": "gloss englishgloss glossenglish glosseng glossen ge english eng meaning "
    "englishmeaning translation englishtranslation definition englishdefinition glosses "
    "meanings translations definitions",
}
_ROLES = {
    heading: (role, rank)
    for role, headings in _HEADINGS.items()
    for rank, heading in enumerate(headings.split())
}
_ADVICE = "Put a header above the words, with at least the columns word and class."
_TAKEN_FOR_A_FORMULA = (
    "If the spreadsheet took an affix for a formula, format the column as text and type it again."
)
_NOT_APPLICABLE = frozenset(("-", "--", "–", "—", "n/a", "N/A"))
_ERROR_VALUE = re.compile(r"#(?:NAME\?|VALUE!|REF!|N/A)|Err:\d+")


def _columns_by_role(cells: list[str]) -> dict[str, list[int]]:
    """For each role, the columns that could have it, the best first."""
    found = _named_roles(cells)
    if "word" not in found and "root" in found:
        found["word"] = [found["root"].pop()]  # A list of lemmas.
    # Failing those, a heading may have its language after it, as in Headword (Swahili).
    taken = {index for indexes in found.values() for index in indexes}
    bare = [cell.partition("(")[0] * (index not in taken) for index, cell in enumerate(cells)]
    found = _named_roles(bare) | {"root": []} | found
    return {role: indexes for role, indexes in found.items() if indexes}


def _named_roles(cells: list[str]) -> dict[str, list[int]]:
    named = ((_ROLES.get(re.sub(r"[\W_]+", "", cell.lower())), n) for n, cell in enumerate(cells))
    found: dict[str, list[int]] = {}
    for (role, _), index in sorted((role, index) for role, index in named if role):
        found.setdefault(role, []).append(index)
    return found


def _is_header(cells: list[str]) -> bool:
    return {"word", "class"} <= _columns_by_role(cells).keys()


def _sheets(source: Source) -> list[Source]:
    return source.sheets if isinstance(source, Workbook) else [source]


def recognise(source: Source) -> bool:
    return any(find_sheet(each, _is_header) for each in _sheets(source))


def _columns(header: Row) -> dict[str, int]:
    return {role: indexes[0] for role, indexes in _columns_by_role(header.cells).items()}


def _rival_columns(source: Source, header: Row) -> list[Diagnostic]:
    """A gloss beside a definition is no surprise, but a second word or class may be."""
    start, cells = source.offset(header.line), header.cells
    end, advice = start + len(source.line(header.line)), "Rename one, to make plain which is meant."
    messages = (
        f"The column {cells[first]} is read as the {role}, and {cells[other]} as a feature."
        for role, (first, *others) in _columns_by_role(cells).items()
        for other in others
        if role != "gloss"
    )
    return [
        source.problem(start, end, "header", each, advice, severity="warning") for each in messages
    ]


def _feature_name(heading: str) -> str:
    return "_".join(heading.split())


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    found = [(each, find_sheet(each, _is_header)) for each in _sheets(source)]
    if not any(sheet for _, sheet in found) and source.plain.strip():
        message = "No header with the columns word and class was found."
        return [], [source.problem(0, len(source.line(1)), "no-header", message, _ADVICE)]
    entries: list[Entry] = []
    problems: list[Diagnostic] = []
    above = 0
    for each, sheet in found:
        if sheet:
            problems += _rival_columns(each, sheet.header)
            entries += _with_each_form(list(_entries(each, sheet, above, problems)))
        elif each.plain.strip():
            message = "Left out this sheet, which has no columns for word and class."
            problems.append(Diagnostic(Place(each.name, 0), "warning", "left-out", message))
        above += each.text.count("\n")
    return entries, problems


def _entries(
    source: Source, sheet: Sheet, above: int, problems: list[Diagnostic]
) -> Iterator[Entry]:
    """`above` is how many lines of a workbook's text come before this sheet."""
    headings, size = sheet.header.cells, len(sheet.header.cells)
    columns, glosses = _columns(sheet.header), _columns_by_role(headings).get("gloss", [])
    named = [
        (i, _feature_name(cell)) for i, cell in enumerate(headings) if i not in columns.values()
    ]
    unnamed = [index for index, name in named if not name]
    heading = headings[columns["word"]].strip().lower()
    left_out, dittos = LeftOut(source, "row"), list[int]()
    left_out.advice[NO_WORD] = _TAKEN_FOR_A_FORMULA
    signed = cache(lambda: _signed_columns(source, sheet))
    for row in rows_of(source, sheet.delimiter, sheet.header.last_line):
        cells = _cells(row) + [""] * size
        if not _NOT_APPLICABLE.isdisjoint(cells) and cells[columns["word"]] not in _NOT_APPLICABLE:
            cells = _without_dashes(cells, signed(), columns["class"])
        word, category = cells[columns["word"]], cells[columns["class"]]
        root = cells[columns["root"]] if "root" in columns else ""
        if trouble := row.trouble or _trouble(word, any(cells[size:])):
            start = source.offset(row.line)
            end = start + len(source.line(row.line))
            problems.append(source.problem(start, end, "bad-entry", *trouble))
        elif not any(cells) or (word.lower() == heading and _is_header(cells)):
            continue
        elif not word or not (category or root not in ("", word)):
            left_out.add(NO_CLASS if word else NO_WORD, row.line, word)
        else:
            if '"' in cells and word != '"':
                dittos.append(row.line)
            if unnamed:
                left_out.passed_over["unheaded cell"] += sum(bool(cells[i]) for i in unnamed)
            shown = next((index for index in glosses if cells[index]), None)
            features = tuple(
                feature_from(name, cells[i])
                for i, name in named
                if name and cells[i] and i != shown
            )
            lines, root = (above + row.line, above + row.last_line), root * (root != word)
            for each, gloss in _senses(category, "" if shown is None else cells[shown]):
                own = (Feature(GLOSS, gloss), *features) if gloss else features
                yield Entry(word, each, root, own, *lines, _RULES)
    problems += left_out.warnings()
    if dittos:
        message = f'A lone " is read as itself, not as ditto, in {counted(len(dittos), "row")}.'
        advice = "Write the value out in each."
        problems.append(
            Diagnostic(Place(source.name, dittos[0]), "warning", "ditto", message, advice)
        )


def _cells(row: Row) -> list[str]:
    return [unguarded(" ".join(cell.split())) for cell in row.cells]


def _signed_columns(source: Source, sheet: Sheet) -> set[int]:
    """The columns in which - means minus. Beside values such as nom, it means none."""
    plus, worded = set[int](), set[int]()
    for row in rows_of(source, sheet.delimiter, sheet.header.last_line):
        for index, cell in enumerate(_cells(row)):
            if cell and cell not in _NOT_APPLICABLE:
                (plus if cell.lower() in ("+", "yes", "true") else worded).add(index)
    columns = _columns(sheet.header)
    features = set(range(len(sheet.header.cells))) - set(columns.values())
    return features - (worded - plus) | {columns.get("gloss", -1)}


def _without_dashes(cells: list[str], signed: set[int], class_column: int) -> list[str]:
    """Empty the cells that say "not applicable". As a class, n/a is a noun or adjective."""

    def is_meant(index: int, cell: str) -> bool:
        return index in signed if cell == "-" else index == class_column and "/" in cell

    return [c if c not in _NOT_APPLICABLE or is_meant(n, c) else "" for n, c in enumerate(cells)]


def _senses(category: str, gloss: str) -> list[tuple[str, str]]:
    """Each class with its gloss: `n; v` and `bed; sleep` pair off."""
    classes = classes_in(category)
    if classes[1:] and category.count(";") == gloss.count(";") == len(classes) - 1:
        return list(zip(classes, map(str.strip, gloss.split(";")), strict=True))
    return [(each, gloss) for each in classes]


def _with_each_form(entries: list[Entry]) -> Iterator[Entry]:
    """`au, wau` is two forms. In `Hund, der`, the article has its own row and is not one."""
    words = cache(lambda: {entry.word for entry in entries})
    for entry in entries:
        first, *others = forms_in(entry.word)
        yield entry if first == entry.word else entry._replace(word=first)
        for form in others:
            if form not in words():
                yield entry._replace(word=form)


def _trouble(word: str, overflows: bool) -> tuple[str, str] | None:
    if overflows:
        return (
            "This row has more cells than the header.",
            "Put quotes round a cell that has a comma in it.",
        )
    if _ERROR_VALUE.fullmatch(word):
        message = f"The spreadsheet turned this word into the error {word}."
        return message, "Format the column as text and type the word again."
    return None


def header(source: Source) -> str:
    sheet = find_sheet(source, _is_header)
    lines = sheet.header.last_line if sheet else 0
    return "".join(f"{line}\n" for line in source.text.split("\n", lines)[:lines])


def add(source: Source, entry: Entry) -> str:
    if not source.sample.strip():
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
