"""Reading, adding and removing whole lines, for the formats that give each entry its own."""

import re
from collections.abc import Iterator, Sequence

from snopar.lexicon.entries import Entry, feature_string
from snopar.lexicon.feature_strings import BadFeatures, read_features
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source
from snopar.text.words import as_name


def numbered_lines(source: Source) -> Iterator[tuple[int, str]]:
    """One at a time, so that a long file is not held twice."""
    return enumerate((found[0] for found in re.finditer(r"(?m)^.*", source.plain)), 1)


def appended(source: Source, lines: str) -> str:
    """A file may be padded with nulls, but only at its very end."""
    text = source.text.rstrip("\0")
    gap = "\n" if text and not text.endswith("\n") else ""
    return f"{text}{gap}{lines}\n{source.text[len(text) :]}"


def remove(source: Source, entries: Sequence[Entry]) -> str:
    doomed = {line for entry in entries for line in range(entry.line, entry.last_line + 1)}
    kept = (line for number, line in enumerate(source.lines, 1) if number not in doomed)
    return "".join(f"{line}\n" for line in kept)


def checked_feature_string(entry: Entry) -> str:
    """An entry's feature string, if it will read back."""
    if re.search(r"[\s()]", entry.category):
        entry = entry._replace(category=as_name(entry.category))
    text = feature_string(entry)
    try:
        read_features(text)
    except BadFeatures:
        raise SnoparError(
            f"This lexicon cannot hold {text}. Leave brackets out of values."
        ) from None
    return text
