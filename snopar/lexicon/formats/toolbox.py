r"""Toolbox and Shoebox files (SFM): `\lx kaa`, `\ps V`, `\ge gag`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from snopar.lexicon.entries import GLOSS, Entry, Feature, Rules, feature_from
from snopar.lexicon.formats.lines import appended, remove
from snopar.text.diagnostics import Diagnostic, SnoparError
from snopar.text.source import Source
from snopar.text.words import fold

__all__ = ["add", "read", "recognise", "remove"]

NAME = "Toolbox"
EXTENSIONS = (".dic", ".sfm", ".db")
INHERITS = False
COMMENT = r"^\\_.*"

_RULES = Rules(needs_root=False)
_FIELD = re.compile(r"\s*\\(\S+)(.*)")


class _Field(NamedTuple):
    marker: str
    value: str
    line: int
    last_line: int


def recognise(source: Source) -> bool:
    return bool(re.search(r"(?im)^[ \t]*\\(?:lx|_sh)\b", source.sample))


def _records(source: Source) -> Iterator[list[_Field]]:
    record: list[_Field] = []
    for number, line in enumerate(source.plain.split("\n"), 1):
        found = _FIELD.match(line)
        if found and found[1].lower() == "lx" and record:
            yield record
            record = []
        if found and (record or found[1].lower() == "lx"):
            record.append(_Field(found[1], " ".join(found[2].split()), number, number))
        elif record and line.strip():
            wrapped = " ".join([*record[-1].value.split(), *line.split()])
            record[-1] = record[-1]._replace(value=wrapped, last_line=number)
    if record:
        yield record


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    entries, problems = [], []
    for head, *fields in _records(source):
        senses = [_entry(head, sense, fields) for sense in _senses(fields)]
        entries += [entry for entry in senses if entry.word and (entry.category or entry.root)]
        if not head.value or not all(entry.category or entry.root for entry in senses):
            message = (
                f"{head.value} has no part of speech." if head.value else "This \\lx has no word."
            )
            start, advice = source.offset(head.line), "A record needs \\lx WORD and \\ps CLASS."
            problems.append(source.problem(start, start + 3, "bad-entry", message, advice))
    if (
        not entries
        and not problems
        and re.search(r"(?m)^[ \t]*[^\s]", re.sub(f"(?m){COMMENT}", "", source.plain))
    ):
        advice = "Start each record with \\lx and its word."
        problems.append(source.problem(0, 1, "bad-entry", "This file has no \\lx marker.", advice))
    return entries, problems


def _senses(fields: list[_Field]) -> list[list[_Field]]:
    """Each \\ps starts a sense, and what comes before the first belongs to all of them."""
    starts = [index for index, field in enumerate(fields) if field.marker.lower() == "ps"]
    shared = fields[: starts[0]] if starts else fields
    ends = [*starts[1:], len(fields)]
    own = [fields[start:end] for start, end in zip(starts, ends, strict=False)]
    return [
        [*sense, *(f for f in shared if all(f.marker != g.marker for g in sense))] for sense in own
    ] or [shared]


def _entry(head: _Field, sense: list[_Field], record: list[_Field]) -> Entry:
    values: dict[str, list[str]] = {}
    for field in sense:
        values.setdefault(fold(field.marker), []).extend([field.value] * bool(field.value))
    text = {marker: "; ".join(parts) for marker, parts in values.items() if parts}
    category, root = text.pop("ps", ""), text.pop("root", "")
    features = tuple(
        Feature(GLOSS, value) if marker == "ge" else feature_from(marker, value)
        for marker, value in text.items()
    )
    return Entry(
        head.value, category, root, features, head.line, (record or [head])[-1].last_line, _RULES
    )


def add(source: Source, entry: Entry) -> str:
    lines = [f"\\lx {entry.word}", f"\\ps {entry.category}"] + [f"\\root {entry.root}"] * bool(
        entry.root
    )
    for feature in entry.features:
        marker = "ge" if feature.name.upper() == GLOSS else feature.name.lower()
        if marker in ("lx", "ps"):
            raise SnoparError(
                f"\\{marker} has its own meaning in Toolbox. Give the feature another name."
            )
        lines.append(f"\\{marker} {feature.text}")
    gap = "\n" if source.text.strip() and not source.text.endswith("\n\n") else ""
    return appended(source, gap + "\n".join(lines))
