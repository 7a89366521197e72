"""The lexicon file formats. Each is a module with the surface that `Format` describes."""

import gc
from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import Protocol, cast

from snopar.lexicon.entries import Entry
from snopar.lexicon.model import WordList
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source

# In the order of asking; the first is the format of new files.
_MODULES = ("snopar", "table", "shapiro", "property_lists", "toolbox", "spreadsheet")


class Format(Protocol):
    """One that makes entries by rule also has `word_list(source)`, giving its own `WordList`."""

    NAME: str
    EXTENSIONS: tuple[str, ...]
    INHERITS: bool  # Whether an entry can take its class from its root.
    COMMENT: str  # A regular expression.

    def recognise(self, source: Source) -> bool:
        """Whether the content is plainly in this format."""

    def read(self, source: Source) -> tuple[list[Entry], list[Diagnostic]]:
        """The good entries, and a diagnostic for each bad one."""

    def add(self, source: Source, entry: Entry) -> str:
        """The text with one more entry, and all else as it was."""

    def remove(self, source: Source, entries: Sequence[Entry]) -> str:
        """The text without these entries, and all else as it was."""


def formats() -> Iterator[Format]:
    return (cast(Format, import_module(f"{__name__}.{name}")) for name in _MODULES)


def recognised_format(source: Source) -> Format | None:
    return next((each for each in formats() if each.recognise(source)), None)


def format_by_extension(source: Source) -> Format | None:
    return next((each for each in formats() if source.extension in each.EXTENSIONS), None)


def format_of(source: Source) -> Format:
    return recognised_format(source) or format_by_extension(source) or next(formats())


def read_word_list(source: Source) -> WordList:
    chosen = format_of(source)
    # Entries hold no cycles, and searching them for some would make a long file slow to read.
    collecting = gc.isenabled()
    gc.disable()
    try:
        if own_way := getattr(chosen, "word_list", None):
            return cast(WordList, own_way(source))
        entries, diagnostics = chosen.read(source)
        return WordList(source, entries, [*source.encoding_warnings(chosen.COMMENT), *diagnostics])
    finally:
        if collecting:
            gc.enable()
