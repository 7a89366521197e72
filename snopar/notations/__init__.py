"""The notations. Each is a package with the surface that `Notation` describes."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Protocol, cast

from snopar.core.diagnostics import SnoparError
from snopar.core.display import listed
from snopar.core.text import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.notations.grammar import Grammar

# The name that --notation takes, and its package, in the order of asking.
NOTATIONS = {
    "snopar": "snobol",
    "winston": "winston",
    "rtn": "rtn",
    "woods": "woods",
    "cfg": "cfg",
}


class Notation(Protocol):
    """A notation's `__init__` stays light: it imports its reader only inside these functions."""

    NAME: str
    TITLE: str
    EXTENSIONS: tuple[str, ...]
    COMMENT: str  # A regular expression.

    def recognise(self, source: Source) -> bool:
        """Whether the content is plainly in this notation, even if it has slips."""

    def read(self, sources: Sequence[Source]) -> "Grammar":
        """Read and combine files. Problems become diagnostics; this never raises for them."""

    def new_lexer(self) -> "Lexer": ...

    def help_topics(self) -> dict[str, str]:
        """The text of `:help NAME` for the notation and each of its functions, with examples."""


def notation_named(name: str) -> Notation:
    if name.lower() not in NOTATIONS:
        raise SnoparError(f"There is no notation {name}. Choose {listed(NOTATIONS, 'or')}.")
    return cast(Notation, import_module(f"{__name__}.{NOTATIONS[name.lower()]}"))


def notations() -> Iterator[Notation]:
    return map(notation_named, NOTATIONS)


def notation_by_extension(source: Source) -> Notation | None:
    return next((each for each in notations() if source.extension in each.EXTENSIONS), None)


def recognised_notation(source: Source) -> Notation | None:
    """The notation that the content is in; the extension decides if several would do."""
    hinted = notation_by_extension(source)
    if hinted and hinted.recognise(source):
        return hinted
    return next((each for each in notations() if each.recognise(source)), None)
