"""Problems: what is wrong, where, and what to do next."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from snopar.text.display import printable, underline

Severity = Literal["error", "warning"]


class Place(NamedTuple):
    """A position in a file. Lines and columns count from 1; line 0 is nowhere in particular."""

    file: str
    line: int
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}" if self.line else self.file


NOWHERE = Place("", 0)


class Edit(NamedTuple):
    """Replace the characters from `start` up to `end` of a source's text."""

    start: int
    end: int
    text: str


class Diagnostic(NamedTuple):
    """A problem in a file. It has a repair only if one change is plainly right.

    A change that could alter the meaning is one of its `choices`, which only the user makes.
    """

    place: Place
    severity: Severity
    code: str
    message: str
    advice: str = ""
    excerpt: str = ""
    length: int = 1
    repair: tuple[Edit, ...] = ()
    choices: tuple[tuple[Edit, ...], ...] = ()

    @property
    def is_error(self) -> bool:
        return self.severity == "error"

    def marked_excerpt(self, room: int = 72) -> tuple[str, str]:
        return underline(self.excerpt, self.place.column - 1, self.length, room)

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.severity}: {self.message}"]
        if self.excerpt.strip():
            lines += ["    " + part for part in self.marked_excerpt()]
        if self.advice:
            lines.append("  " + self.advice)
        return "\n".join(map(printable, lines))


def errors_in(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    return [diagnostic for diagnostic in diagnostics if diagnostic.is_error]


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """Make the edits, passing over any that overlaps an earlier one."""
    pieces, done = [], 0
    for edit in sorted(dict.fromkeys(edits), key=lambda edit: edit[:2]):
        if edit.start >= done:
            pieces += [text[done : edit.start], edit.text]
            done = edit.end
    return "".join(pieces) + text[done:]


class SnoparError(Exception):
    """Something the user can put right. The message says what, where and how."""


class GrammarError(SnoparError):
    """A file has errors that keep it from being used."""

    def __init__(self, diagnostics: Sequence[Diagnostic]) -> None:
        super().__init__("\n".join(map(str, diagnostics[:20])))
        self.diagnostics = tuple(diagnostics)


class Fault(SnoparError):
    """The grammar went wrong, or reached a limit, while it was parsing."""

    def __init__(self, message: str, advice: str = "", place: Place = NOWHERE) -> None:
        super().__init__(message)
        self.message, self.advice, self.place = message, advice, place

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place.file else ""
        return f"{where}{self.message} {self.advice}".rstrip()


class Stopped(Exception):
    """The user chose to stop a parse or a dialogue."""
