"""Joining two sets of edits to one text."""

from difflib import SequenceMatcher
from typing import NamedTuple


class _Edit(NamedTuple):
    start: int
    end: int
    lines: list[str]


def merge(base: str, ours: str, theirs: str) -> tuple[str, bool]:
    """Both sides' edits, and whether any of ours gave way because they changed the same lines."""
    lines = _lines(base)
    given = _edits(lines, _lines(theirs))
    own = [edit for edit in _edits(lines, _lines(ours)) if edit not in given]
    kept = [edit for edit in own if not any(_overlap(edit, other) for other in given)]
    for edit in sorted([*kept, *given], key=lambda edit: edit[:2])[::-1]:
        lines[edit.start : edit.end] = edit.lines
    return "".join(lines), kept != own


def _lines(text: str) -> list[str]:
    return [line + "\n" for line in text.removesuffix("\n").split("\n")] if text else []


def _edits(before: list[str], after: list[str]) -> list[_Edit]:
    changes = SequenceMatcher(None, before, after).get_opcodes()
    return [_Edit(i, j, after[k:m]) for kind, i, j, k, m in changes if kind != "equal"]


def _overlap(one: _Edit, other: _Edit) -> bool:
    return one.start < other.end and other.start < one.end
