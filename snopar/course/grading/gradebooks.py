"""A course system's own sheet of marks: finding its columns, matching its rows, filling it in."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import dropwhile
from typing import NamedTuple

from snopar.course.grading.labels import Person, without_accents
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.encodings import decode

_NUMBER = re.compile(r"\d{1,9}(?:[.,]\d+)?")
_PARTICIPANT = re.compile(r"([^\W\d]{3}\D*?) *(\d+)")  # Participant 11, or Teilnehmer/in11.
_ID_HEADING = re.compile(r"(?i).*(\bs?id|definedid|user ?name|e-?mail( address)?|id number)")
_NAME_HEADING = re.compile(r"(?i)student|((full|last|first|student|sur) ?)?name")
_GROUP_HEADING = re.compile(r"(?i)gr(ou|u|oe)p+[eo]?")
_MAXIMUM_IN_HEADING = re.compile(r"(?:MaxPoints:|Total Pts:(?: up to)?) *(\d+(?:[.,]\d+)?)")

Pairs = dict[int, int]  # For each row, a person.


class _Cell(NamedTuple):
    text: str
    start: int
    end: int


class Marked(NamedTuple):
    student: str
    people: Sequence[Person]
    mark: int


class Filled(NamedTuple):
    data: bytes
    written: int
    warnings: list[str]


class Gradebook:
    """Cells are replaced in the file's own text, so every other byte stays as it was."""

    def __init__(self, data: bytes, name: str, column: str | None, encoding: str | None) -> None:
        self.name, self._form = name, decode(data, name, encoding)[1]
        self._text = data[len(self._form.mark) :].decode(self._form.encoding, "surrogateescape")
        top = re.sub(r'"[^"]*"', "", self._text[:5000]).split("\n")[:5]
        self._delimiter = max(",;\t", key=lambda mark: max(line.count(mark) for line in top))
        # A spreadsheet may have added a title, or a line such as sep=;
        table = _rows(self._text, self._delimiter)
        header, *rows = [*dropwhile(lambda row: sum(bool(c.text) for c in row) < 2, table)] or [[]]
        self._headings = [cell.text for cell in header]
        self._rows = [row for row in rows if any(cell.text for cell in row)]
        if not self._rows:
            raise SnoparError(f"{name} has no rows of students. Export it again, as CSV.")
        self._ids = self._columns(_ID_HEADING)
        self._names = self._columns(_NAME_HEADING)
        self._is_moodle = self._find_moodle_columns(column)
        if not self._is_moodle:
            self._find_columns(column)

    def _columns(self, heading: re.Pattern[str]) -> list[int]:
        return [n for n, each in enumerate(self._headings) if heading.fullmatch(each)]

    def _values(self, column: int) -> list[str]:
        return [_text(row, column) for row in self._rows]

    def _find_moodle_columns(self, wanted: str | None) -> bool:
        """Its headings may be translated. The grade comes just before the unvarying maximum."""
        rows = [row for row in self._rows if _PARTICIPANT.fullmatch(row[0].text)]
        is_other = any(
            e in ("Section", "Username") or _MAXIMUM_IN_HEADING.search(e) for e in self._headings
        )
        if 2 * len(rows) <= len(self._rows) or is_other:
            return False
        is_english = self._headings[0].lower() == "identifier"
        for column in reversed(range(2, len(self._headings))):
            self.maximum, *others = {_text(row, column) for row in rows}
            grades = filter(None, (_text(row, column - 1) for row in rows))
            if not others and _NUMBER.fullmatch(self.maximum) and all(map(_is_grade, grades)):
                self._rows = rows
                self._column = self._named(wanted, range(column + 1)) if wanted else column - 1
                return True
        if is_english:
            raise SnoparError(
                f"{self.name} has no Grade and Maximum Grade. In Moodle, let the assignment be "
                "graded in points, and download the worksheet again."
            )
        return False

    def _find_columns(self, wanted: str | None) -> None:
        """Canvas gives the maxima in a row above the students, and others in the headings."""
        if not (self._ids or self._names):
            raise SnoparError(
                f"{self.name} has no column of ids or names. Give the grading worksheet or the "
                "gradebook just as the course system exports it."
            )
        found = map(_MAXIMUM_IN_HEADING.search, self._headings)
        maxima = {column: each[1] for column, each in enumerate(found) if each}
        while self._rows and self._is_above_students(self._rows[0]):
            row = self._rows.pop(0)
            maxima |= {n: cell.text for n, cell in enumerate(row) if _NUMBER.fullmatch(cell.text)}
        others = [n for n in range(len(self._headings)) if n not in (*self._ids, *self._names)]
        if not wanted and len(maxima) != 1:
            names = listed((f'"{self._headings[n]}"' for n in maxima or others), "or")
            raise SnoparError(f"Say with --column where the marks go in {self.name}: {names}.")
        self._column = self._named(wanted, list(maxima) or others) if wanted else min(maxima)
        self.maximum = maxima.get(self._column, "")
        if self.maximum and not _number(self.maximum):
            raise SnoparError(
                f'"{self.heading}" is worth 0 points in {self.name}. Give the assignment its '
                "points in the course system, and export the sheet again."
            )

    def _is_above_students(self, row: Sequence[_Cell]) -> bool:
        is_canvas = bool(self._ids) and "Section" in self._headings
        has_no_id = not any(_text(row, column) for column in self._ids)
        is_points = bool(self._ids) and any(_NUMBER.fullmatch(cell.text) for cell in row)
        return has_no_id and (is_canvas or is_points or row[0].text in ("", "Points Possible"))

    def _named(self, wanted: str, columns: Collection[int]) -> int:
        """By its whole heading, or without the number that is added to it, or by a part."""
        key = wanted.strip().casefold()
        headings = {column: self._headings[column].casefold() for column in columns}
        found = (
            [n for n, each in headings.items() if each == key]
            or [n for n, each in headings.items() if re.split(r" [(\[]| points ", each)[0] == key]
            or [n for n, each in headings.items() if re.search(rf"\b{re.escape(key)}\b", each)]
        )
        if len(found) != 1:
            names = listed((f'"{self._headings[n]}"' for n in found or columns), "or")
            trouble = "several columns" if found else "no column of marks"
            raise SnoparError(f'{self.name} has {trouble} called "{wanted}". Choose {names}.')
        return found[0]

    @property
    def heading(self) -> str:
        return self._headings[self._column]

    def _name_in(self, row: int) -> str:
        return " ".join(_text(self._rows[row], column) for column in self._names).strip()

    def _shown(self, row: int) -> str:
        ids = [_text(self._rows[row], column) for column in ([0] if self._is_moodle else self._ids)]
        name, number = self._name_in(row), next(filter(None, ids), "")
        return f"{name} ({number})" if name and number else name or number

    def fill(self, marked: Sequence[Marked]) -> Filled:
        people = [(index, person) for index, each in enumerate(marked) for person in each.people]
        by_id, by_name = self._match([person for _, person in people])
        rows = {row: marked[people[n][0]] for row, n in (by_id | by_name).items()}
        placed = {*by_id.values(), *by_name.values()}
        changes = {row: self._scaled(each.mark) for row, each in rows.items()}
        old = self._values(self._column)
        lists = {
            "Matched by name, since no id fits": [self._shown(row) for row in by_name],
            "The id fits but the name differs, so check": [
                f"{people[n][1].name} as {self._shown(row)}"
                for row, n in by_id.items()
                if self._names_differ(row, people[n][1])
            ],
            "These had another mark, which the copy replaces": [
                self._shown(row)
                for row, new in changes.items()
                if _NUMBER.fullmatch(old[row]) and _number(old[row]) != _number(new)
            ],
            f"Work that matches no one row of {self.name}, so enter it by hand": [
                f"{person.name if marked[index].people[1:] else marked[index].student} "
                f"(mark {marked[index].mark})"
                for n, (index, person) in enumerate(people)
                if n not in placed
            ],
            "Rows with no work, left as they were": [
                self._shown(row) for row in range(len(self._rows)) if row not in rows
            ],
        }
        warnings = [f"{what}: {'; '.join(names)}." for what, names in lists.items() if names]
        if not self.maximum:
            warnings.insert(0, f"{self.name} gives no maximum, so the marks are out of 100.")
        return Filled(self._written(changes), len(changes), warnings)

    def _match(self, people: Sequence[Person]) -> tuple[Pairs, Pairs]:
        """The person for each row: those that were found by id, and then by name."""
        found: dict[int, int] = {}

        def pairs(row_keys: Callable[[int], set[str]], keys: Callable[[Person], set[str]]) -> Pairs:
            taken = set(found.values())
            return _unique_pairs(
                {row: row_keys(row) for row in range(len(self._rows)) if row not in found},
                {n: keys(each) for n, each in enumerate(people) if n not in taken},
            )

        def ids(person: Person) -> set[str]:
            """A file or folder with no prefix may be named by a user name."""
            return _id_keys(person.ids if person.ids or self._is_moodle else [person.name])

        def by_column(column: int) -> Pairs:
            def key(row: int) -> set[str]:
                text = _text(self._rows[row], column)
                number = _PARTICIPANT.fullmatch(text) if self._is_moodle else None
                return _id_keys([number[2] if number else text])

            return pairs(key, ids)

        if self._is_moodle:
            # The number in a group's folder is the group's own, and no participant's.
            groups = {each.name: n for n, each in enumerate(people)}
            for column in self._columns(_GROUP_HEADING):
                found |= {r: groups[g] for r, g in enumerate(self._values(column)) if g in groups}
            return found | by_column(0), {}
        # One person's id may be another's in another column, so the column that fits most leads.
        for column in sorted(self._ids, key=lambda each: -len(by_column(each))):
            found |= by_column(column)
        return found, pairs(
            lambda row: _name_keys(self._name_in(row)), lambda p: _name_keys(p.name)
        )

    def _names_differ(self, row: int, person: Person) -> bool:
        own, other = ("".join(_name_parts(each)) for each in (self._name_in(row), person.name))
        in_row = any(person.name == cell.text for cell in self._rows[row])
        is_comparable = own and other and person.ids and not in_row and other != "participant"
        parts = [part for part in _name_parts(self._name_in(row)) if len(part) > 1]
        return bool(is_comparable) and not any(part in other for part in parts or [own])

    def _scaled(self, mark: int) -> str:
        """With the sheet's own decimal mark and number of places, or up to two more."""
        text = f"{mark * _number(self.maximum or '100') / 100:.2f}"
        text = text if re.search("[.,]", self.maximum) else text.rstrip("0").rstrip(".")
        return text.replace(".", ",") if "," in self.maximum else text

    def _written(self, changes: dict[int, str]) -> bytes:
        pieces, done = [], 0
        for index, text in sorted(changes.items()):
            row = self._rows[index]
            missing = self._column + 1 - len(row)  # A row may end before its empty cells.
            start, end = (row[-1].end,) * 2 if missing > 0 else row[self._column][1:]
            if self._delimiter in text or self._text[start:end].startswith('"'):
                text = f'"{text}"'
            pieces += [self._text[done:start], self._delimiter * missing, text]
            done = end
        whole = "".join(pieces) + self._text[done:]
        return self._form.mark + whole.encode(self._form.encoding, "surrogateescape")


def _rows(text: str, delimiter: str) -> list[list[_Cell]]:
    """CSV, with the place of each cell, which Python's csv module does not give."""
    cell = re.compile(rf'(?:"((?:[^"]++|"")*+)"|([^{delimiter}\r\n]*))({delimiter}|\r\n?|\n|\Z)')
    rows: list[list[_Cell]] = [[]]
    for found in cell.finditer(text):
        content = found[2] if found[1] is None else found[1].replace('""', '"')
        rows[-1].append(_Cell(content.strip(), found.start(), found.start(3)))
        if found[3] != delimiter:
            rows.append([])
    return [row for row in rows if row]


def _text(row: Sequence[_Cell], column: int) -> str:
    return row[column].text if column < len(row) else ""


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _is_grade(text: str) -> bool:
    return text == "-" or bool(_NUMBER.fullmatch(text))


def _id_keys(ids: Iterable[str]) -> set[str]:
    """Brightspace puts # before an id, and a spreadsheet may put .0 after it."""
    return {each.lstrip("#").removesuffix(".0").casefold() for each in ids} - {""}


def _name_parts(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", without_accents(name))


def _name_keys(name: str) -> set[str]:
    """The same for "Byron, Ada", "Ada Byron" and "byronada": each rotation of its parts."""
    parts = _name_parts(name)
    return {"".join(parts[n:] + parts[:n]) for n in range(len(parts))}


def _unique_pairs(rows: dict[int, set[str]], people: dict[int, set[str]]) -> Pairs:
    """Each row that shares a key with just one person, who shares one with no other row."""
    owners: dict[str, set[int]] = {}
    for person, keys in people.items():
        for key in keys:
            owners.setdefault(key, set()).add(person)
    fits = {row: {p for key in keys for p in owners.get(key, ())} for row, keys in rows.items()}
    times = Counter(person for each in fits.values() for person in each)
    return {row: min(each) for row, each in fits.items() if len(each) == 1 == times[min(each)]}
