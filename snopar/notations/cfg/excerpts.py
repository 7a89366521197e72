"""Text taken from another file's strings, with a source map from each letter to that file."""

import json
import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from snopar.text.diagnostics import Diagnostic, Place, Severity
from snopar.text.source import Source

_JSON_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*+)"(\s*:)?|[{}\[\]]')
_JSON_ESCAPE = re.compile(r"\\u[dD][89abAB]\w\w\\u\w{4}|\\u[\da-fA-F]{4}|\\[^u]")
_PYTHON_ESCAPE = re.compile(r"""\\(?:[\n\\'"nt]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5})""")
_PYTHON_LETTERS = {"\n": "", "n": "\n", "t": "\t"}


class Traced(NamedTuple):
    text: str
    offsets: Sequence[int]  # For each letter, where it starts in the file.

    def part(self, start: int, end: int) -> "Traced":
        return Traced(self.text[start:end], self.offsets[start:end])


def _unescaped(
    outer: Traced, start: int, end: int, escape: re.Pattern[str], meaning: Callable[[str], str]
) -> Traced:
    pieces, offsets = [], list[int]()
    for found in escape.finditer(outer.text, start, end):
        letters = meaning(found[0])
        pieces += [outer.text[start : found.start()], letters]
        offsets += outer.offsets[start : found.start()]
        offsets += [outer.offsets[found.start()]] * len(letters)
        start = found.end()
    return Traced("".join(pieces) + outer.text[start:end], [*offsets, *outer.offsets[start:end]])


def _python_letter(escape: str) -> str:
    if escape[2:]:
        return chr(int(escape[2:], 16))
    return _PYTHON_LETTERS.get(escape[1], escape[1])


def _json_letter(escape: str) -> str:
    try:
        return str(json.loads(f'"{escape}"'))
    except ValueError:
        return escape


def string_value(literal: re.Match[str], code: Traced) -> Traced:
    start, end = literal.span("body")
    if "r" in (literal["prefix"] or "").lower():
        return code.part(start, end)
    return _unescaped(code, start, end, _PYTHON_ESCAPE, _python_letter)


def code_of(source: Source) -> Traced:
    """A Python file, or the code cells of a notebook with a NUL after each."""
    whole = Traced(source.plain + "\n", range(len(source.text) + 1))
    if source.extension != ".ipynb":
        return whole
    pieces, cell = list[Traced](), list[Traced]()
    keys, is_code = list[str](), False  # For each open bracket, the latest key inside it.
    for token in _JSON_TOKEN.finditer(whole.text):
        if token[0] in ("{", "["):
            keys.append("")
        elif token[0] in ("}", "]"):
            if len(keys) == 3:
                pieces += [*cell, Traced("\n\0\n", [token.start()] * 3)] if is_code else []
                cell, is_code = [], False
            del keys[-1:]
        elif token[2] and keys:
            keys[-1] = token[1]
        elif keys[:3] == ["cells", "", "source"]:
            cell.append(_unescaped(whole, *token.span(1), _JSON_ESCAPE, _json_letter))
        elif keys == ["cells", "", "cell_type"]:
            is_code = token[1] == "code"
    return joined(pieces)


def joined(pieces: Sequence[Traced]) -> Traced:
    return Traced("".join(each.text for each in pieces), [at for e in pieces for at in e.offsets])


class Excerpt(Source):
    """Rules for a reader. Their places, problems and repairs are those of the whole file."""

    def __init__(self, whole: Source, rules: Traced) -> None:
        super().__init__(whole.name, rules.text, whole.path)
        self._whole, self._offsets = whole, rules.offsets

    def _outer(self, offset: int) -> int:
        return self._offsets[offset] if offset < len(self._offsets) else self._after(offset)

    def _after(self, offset: int) -> int:
        """Where the letter before this offset ends. It may have been written as an escape."""
        letter, start = self.text[offset - 1], self._offsets[offset - 1]
        if self._whole.text[start] != "\\":
            return start + 1
        escape = (
            r"\\{1,4}"
            if letter == "\\"
            else r"\\+(?:x\w\w|u\w{4}(?:\\u[dD][c-fC-F]\w\w)?|U\w{8}|.)"
        )
        found = re.compile(escape).match(self._whole.text, start)
        return found.end() if found else start + 1

    def place(self, offset: int) -> Place:
        return self._whole.place(self._outer(offset))

    def problem(
        self,
        start: int,
        end: int,
        code: str,
        message: str,
        advice: str = "",
        *,
        replace_with: str | None = None,
        choices: Iterable[str] = (),
        severity: Severity = "error",
    ) -> Diagnostic:
        first = self._outer(start)
        last = self._after(end) if end > start else first
        # What runs from one string into another cannot be replaced as one piece.
        in_one = first <= last and not re.search(r"\n", self._whole.text[first:last])
        offered = [each for each in choices if in_one and self._fits(first, each)]
        offered = [as_written(self._whole, each) for each in offered]
        repair = replace_with if in_one else None
        return self._whole.problem(
            first,
            max(first, last),
            code,
            message,
            advice,
            replace_with=repair,
            choices=offered,
            severity=severity,
        )

    def _fits(self, at: int, text: str) -> bool:
        """A quote or a new line is sure to leave a string whole only between triple quotes."""
        before = self._whole.text[:at].replace('\\"', '"')
        in_a_block = before.count('"""') % 2 or before.count("'''") % 2
        at_its_end = re.match(r"""\S*(\\?["']){3}""", self._whole.text[at : at + 200])
        return bool(in_a_block and not at_its_end) or not re.search(r"""['"\n]""", text)


def as_written(whole: Source, code: str) -> str:
    """Some Python as it stands in this kind of file."""
    return json.dumps(code, ensure_ascii=False)[1:-1] if whole.extension == ".ipynb" else code
