"""The values that many commands show. Others are defined beside the command that shows them."""

from collections.abc import Sequence
from typing import NamedTuple

from snopar.parsing.grammar import Grammar, Notation
from snopar.text.diagnostics import Diagnostic, SnoparError, errors_in
from snopar.text.display import counted
from snopar.text.source import Source


class Message(NamedTuple):
    """Sentences, to be wrapped. The tone is "", quiet, strong, good, warning or bad."""

    text: str
    tone: str = ""


class Verbatim(NamedTuple):
    """Text whose lines must stay as they are."""

    text: str


class Rows(NamedTuple):
    rows: Sequence[Sequence[str]]
    header: Sequence[str] = ()


class Markdown(NamedTuple):
    text: str


class Indented(NamedTuple):
    value: object


class Problems(NamedTuple):
    diagnostics: Sequence[Diagnostic]
    most: int = 0


def tally(diagnostics: Sequence[Diagnostic]) -> str:
    errors = len(errors_in(diagnostics))
    counts = ((errors, "error"), (len(diagnostics) - errors, "warning"))
    return " and ".join(counted(number, noun) for number, noun in counts if number) or "no problems"


class Refusal(NamedTuple):
    """An error that stopped a command. The grammar supplies the line that it names."""

    error: SnoparError
    grammar: Grammar | None = None


class Listing(NamedTuple):
    source: Source
    numbers: Sequence[int]
    notation: Notation | None = None


class Diff(NamedTuple):
    """Two texts of a file. With no names, only the changed lines are shown."""

    before: str
    after: str
    names: tuple[str, str] | None = None
    context: int = 0
    most: int | None = None


class Difference(NamedTuple):
    """Two structures in bracket form, to be shown where they differ."""

    one: str
    other: str
    names: tuple[str, str]


class Parts(NamedTuple):
    """The files of a grammar, each with its networks."""

    grammar: Grammar
