"""The lexicon file formats. Each is a module with the surface that `Format` describes."""

import gc
from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import Protocol, cast, runtime_checkable
from weakref import WeakKeyDictionary

from snopar.lexicon.entries import Entry
from snopar.lexicon.formats.other_kinds import other_kind
from snopar.lexicon.formats.xml_files import root_element
from snopar.lexicon.model import WordList
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.encodings import WORKBOOK
from snopar.text.source import Source

# In the order of asking.
_MODULES = (
    "snopar",
    "lemmas",
    "table",
    "shapiro",
    "property_lists",
    "toolbox",
    "lift",
    "conllu",
    "spreadsheet",
    "unimorph",
)
_FOR_NEW_FILES = "snopar"
_ANY_FORMAT = (".lex", ".dic")  # These names say only that a file is a lexicon.
_QUICKLY_READ = 100_000  # Characters.
_HOPELESS = 10  # With so many bad lines and no good one, a file is of some other kind.
_found: "WeakKeyDictionary[Source, Format]" = WeakKeyDictionary()


class Format(Protocol):
    """One that makes entries by rule also has `word_list(source)`, giving its own `WordList`.

    One that other programs write has `FOREIGN`, so that loading says what was read from it.
    """

    NAME: str
    EXTENSIONS: tuple[str, ...]
    INHERITS: bool  # Whether an entry can take its class from its root.
    COMMENT: str  # A regular expression.

    def recognise(self, source: Source) -> bool:
        """Whether the content is plainly in this format."""

    def read(self, source: Source) -> tuple[list[Entry], list[Diagnostic]]:
        """The good entries, and a diagnostic for each bad one."""


@runtime_checkable
class Writer(Protocol):
    """What a format also has if it can be written back without loss.

    If an entry cannot be read without the file's first lines, `header(source)` gives them.
    If `remove` takes more than the entries show, `removal_notes(source, entries)` says what.
    """

    def add(self, source: Source, entry: Entry) -> str:
        """The text with one more entry, and all else as it was."""

    def remove(self, source: Source, entries: Sequence[Entry]) -> str:
        """The text without these entries, and all else as it was."""


def _module(name: str) -> Format:
    return cast(Format, import_module(f"{__name__}.{name}"))


def formats() -> Iterator[Format]:
    return map(_module, _MODULES)


def recognised_format(source: Source) -> Format | None:
    """The format that the content has. An XML document is LIFT or is no lexicon."""
    candidates = formats() if root_element(source) is None else [_module("lift")]
    return next((each for each in candidates if each.recognise(source)), None)


def format_by_extension(source: Source) -> Format | None:
    return next((each for each in formats() if source.extension in each.EXTENSIONS), None)


def format_of(source: Source) -> Format:
    if source not in _found:
        _found[source] = _format_of(source)
    return _found[source]


def _format_of(source: Source) -> Format:
    if source.form.encoding == WORKBOOK:
        return _module("spreadsheet")
    if not source.text and source.extension == ".lex":  # Asking every format would slow start-up.
        return _module(_FOR_NEW_FILES)
    named = format_by_extension(source)
    if named and root_element(source) is None and named.recognise(source):
        return named
    return recognised_format(source) or named or _module(_FOR_NEW_FILES)


def misnamed(source: Source) -> str | None:
    """If the file's name and its content disagree about its format, a sentence that says so."""
    if source.extension in _ANY_FORMAT or source.form.encoding == WORKBOOK:
        return None
    named = format_by_extension(source)
    if named is None:
        return None
    held = "XML" if root_element(source) not in (None, "lift", "") else format_of(source).NAME
    if held == named.NAME or (named.NAME == "spreadsheet" and held in ("UniMorph", "CoNLL-U")):
        return None
    return f"{source.name} is named as a {named.NAME} file, but its content is {held}."


def writer_of(source: Source) -> Writer | None:
    """None if the file must never be written: by its format, or because it is misnamed."""
    chosen = format_of(source)
    is_writable = isinstance(chosen, Writer) and source.form.encoding != WORKBOOK
    return cast(Writer, chosen) if is_writable and not misnamed(source) else None


def keeps_encoding(source: Source) -> bool:
    """Whether it is another program's file, in a code page that must stay.

    A Toolbox project's settings depend on it. If we only guessed a sheet's, we may have misread it.
    """
    if source.form.encoding.startswith("utf") and not source.form.guessed:
        return False
    name = format_of(source).NAME
    return name == "Toolbox" or (name == "spreadsheet" and source.form.guessed)


def wrong_kind(source: Source) -> tuple[str, str] | None:
    """A message and advice for a file that is plainly something other than a lexicon."""
    return None if recognised_format(source) else other_kind(source)


def read_word_list(source: Source) -> WordList:
    chosen = format_of(source)
    # Entries hold no cycles, and searching them for some would make a long file slow to read.
    collecting = gc.isenabled()
    gc.disable()
    try:
        if own_way := getattr(chosen, "word_list", None):
            return cast(WordList, own_way(source))
        entries, problems = chosen.read(source)
        if problems and not entries and not chosen.recognise(source):
            problems = _as_one(source, problems)
        if entries and (message := misnamed(source)):
            advice = "It is read by its content, and is never written. Rename it to match."
            problems.append(Diagnostic(Place(source.name, 1), "warning", "name", message, advice))
        return WordList(source, entries, [*source.encoding_warnings(chosen.COMMENT), *problems])
    finally:
        if collecting:
            gc.enable()


def read_with_addition(before: WordList, source: Source) -> WordList:
    """As `read_word_list`, but of a long file that has only grown, just the end is read."""
    old = before.source.text
    if len(old) < _QUICKLY_READ or type(before) is not WordList or not source.text.startswith(old):
        return read_word_list(source)
    chosen = format_of(source)
    header = getattr(chosen, "header", lambda _: "")(source)
    entries, problems = chosen.read(Source(source.name, header + source.text[len(old) :]))
    # A slip may swallow what follows it. In most formats, records may also bear on each other.
    unsure = any(each.is_error or "main entry" in each.message for each in before.diagnostics)
    words = [entry.word for entry in entries]
    related = any(word[-1].isdigit() or before.find(word) for word in words)
    if problems or not entries or ((unsure or related) and chosen is not _module(_FOR_NEW_FILES)):
        return read_word_list(source)
    down = old.count("\n") - header.count("\n")
    entries = [e._replace(line=e.line + down, last_line=e.last_line + down) for e in entries]
    return before.extended(WordList(source, entries), source)


def _as_one(source: Source, problems: list[Diagnostic]) -> list[Diagnostic]:
    said = other_kind(source)
    if not said and len(problems) >= _HOPELESS and not any(each.repair for each in problems):
        said = (
            f"{source.name} is not in a lexicon format that SNOPAR reads.",
            "Write entries as BOY= (N)(NBR SING). or use a sheet with the columns word and class.",
        )
    return (
        [Diagnostic(Place(source.name, 1), "error", "not-a-lexicon", *said)] if said else problems
    )
