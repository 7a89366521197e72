"""The notations. Each is a package with the surface that `Notation` describes."""

from collections.abc import Iterator
from importlib import import_module
from itertools import chain
from typing import cast

from snopar.parsing.grammar import Notation
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.source import Source

# The name that --notation takes, and its package, in the order of asking.
NOTATIONS = {
    "snopar": "snobol",
    "onlisp": "onlisp",
    "rtn": "rtn",
    "winston": "winston",
    "woods": "woods",
    "cfg": "cfg",
    "fcfg": "fcfg",
}


def notation_named(name: str) -> Notation:
    if name.lower() not in NOTATIONS:
        raise SnoparError(f"There is no notation {name}. Choose {listed(NOTATIONS, 'or')}.")
    return cast(Notation, import_module(f"{__name__}.{NOTATIONS[name.lower()]}"))


def notations() -> Iterator[Notation]:
    return map(notation_named, NOTATIONS)


def _hinted(source: Source) -> Iterator[Notation]:
    """The notations that use a file's extension, its namesake first to save imports."""
    names = sorted(NOTATIONS, key=lambda name: f".{name}" != source.extension)
    return (each for each in map(notation_named, names) if source.extension in each.EXTENSIONS)


def notation_by_extension(source: Source) -> Notation | None:
    return next(_hinted(source), None)


def recognised_notation(source: Source) -> Notation | None:
    """The notation that the content is in; the extension decides if several would do."""
    asked = chain(_hinted(source), notations())
    return next((each for each in asked if each.recognise(source)), None)
