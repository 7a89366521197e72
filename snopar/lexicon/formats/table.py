"""SNOPAR's table format: `L<'AS'> = '(NOUN)(ENG DOG)'`."""

import re

from snopar.lexicon.entries import Entry
from snopar.lexicon.feature_strings import BadFeatures, read_features
from snopar.lexicon.formats.lines import appended, checked_feature_string, remove
from snopar.text.diagnostics import Diagnostic, SnoparError
from snopar.text.source import QUOTED, Source

__all__ = ["add", "read", "recognise", "remove"]

NAME = "SNOPAR table"
EXTENSIONS = ()
INHERITS = True
COMMENT = r"^\*.*"

_START = r"(?:[\w.]+[ \t]+|[ \t]*)[Ll][ \t]*[<\[]"
_ENTRY = re.compile(rf"{_START}\s*({QUOTED})\s*[>\]]\s*=\s*({QUOTED})\s*(?::\s*\(.*\)\s*)?")
_PASSED_OVER = re.compile(r"\s*(?:\*.*|END|EOG|EOL)?\s*", re.IGNORECASE)
_CLOSING_LINE = re.compile(r"(?im)^(?:END|EOG|EOL)\s*\Z")


def recognise(source: Source) -> bool:
    lines = [line for line in source.sample.split("\n") if not _PASSED_OVER.fullmatch(line)]
    return 2 * sum(bool(re.match(_START, line)) for line in lines) > len(lines)


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    entries, problems = [], []
    for number, line in enumerate(source.plain.split("\n"), 1):
        found = _ENTRY.fullmatch(line)
        word = " ".join(found[1][1:-1].split()) if found else ""
        if found and word:
            try:
                entries.append(Entry(word, *read_features(found[2][1:-1]), number, number))
            except BadFeatures as bad:
                start = source.offset(number) + found.start(2) + 1 + bad.offset
                problems.append(
                    source.problem(start, start + 1, "bad-entry", bad.message, bad.advice)
                )
        elif not _PASSED_OVER.fullmatch(line):
            start = source.offset(number)
            advice = "Write an entry as L<'AS'> = '(NOUN)(ENG DOG)', with all four quotes."
            message = "This is not an entry."
            problems.append(source.problem(start, start + len(line), "bad-entry", message, advice))
    return entries, problems


def add(source: Source, entry: Entry) -> str:
    line = f"        L<{_quoted(entry.word)}> = {_quoted(checked_feature_string(entry))}"
    if closing := _CLOSING_LINE.search(source.plain):
        return f"{source.text[: closing.start()]}{line}\n{source.text[closing.start() :]}"
    return appended(source, line)


def _quoted(text: str) -> str:
    if "'" in text and '"' in text:
        raise SnoparError(f"This lexicon cannot hold both kinds of quote in {text}. Use one kind.")
    return f'"{text}"' if "'" in text else f"'{text}'"
