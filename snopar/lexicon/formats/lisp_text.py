"""Writing and removing entries, for the two Lisp-like formats."""

import re
from collections.abc import Iterable

from snopar.text.diagnostics import Edit, apply_edits
from snopar.text.sexpr import Node
from snopar.text.source import Source
from snopar.text.structures import Structure


def spelt(value: Structure, as_string: bool = False) -> str:
    """A value as Lisp text that reads back the same."""
    if isinstance(value, tuple):
        return "(" + " ".join(map(spelt, value)) + ")"
    if not as_string and re.fullmatch(r"\w[\w'/-]*", value) and value.upper() not in ("T", "NIL"):
        return value
    return '"' + re.sub(r'(["\\])', r"\\\1", value) + '"'


def without(source: Source, forms: Iterable[Node]) -> str:
    """The text without these forms, and without the lines that they had to themselves."""
    edits = []
    for form in forms:
        start, end = form.start, form.end
        before = source.text[source.text.rfind("\n", 0, start) + 1 : start]
        after = re.compile(r"[ \t]*(?:\n|\Z)").match(source.text, end)
        if after and not before.strip():
            start, end = start - len(before), after.end()
        edits.append(Edit(start, end, ""))
    return apply_edits(source.text, edits)
