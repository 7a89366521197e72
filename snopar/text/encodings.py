"""Turning bytes into text and back, in the forms that people's programs save."""

import codecs
import re
from typing import NamedTuple

from snopar.text.diagnostics import SnoparError

_LINE_END = re.compile("\r\r\n|\r\n|[\r\n\u2028\u2029]")
STRAY = re.compile("[\udc80-\udcff]")
# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_NOT_TEXT = (
    (b"PK\x03\x04", "a Word, Excel or zip file"),
    (b"\xd0\xcf\x11\xe0", "a Word or Excel file"),
    (b"{\\rtf", "a rich text (RTF) file"),
    (b"%PDF-", "a PDF file"),
    (b"\x1f\x8b", "a compressed file"),
    (b"\xfd7zXZ", "a compressed file"),
    (b"SQLite format 3\0", "an SQLite database"),
)
# Zip files, by the name of a part.
_ZIPPED = (
    (b"word/document.xml", "a Word file", "Save it as plain text"),
    (b"opendocument.text", "an OpenDocument text", "Save it as plain text"),
    (b"xl/workbook.bin", "a binary Excel file", "Save it as .xlsx or CSV"),
    (b"Index/Document.iwa", "a Numbers or Pages file", "Export it as CSV or plain text"),
    (b".fwdata", "a FieldWorks backup", "Export its lexicon as LIFT"),
    (b".lift", "a zip file with a LIFT dictionary in it", "Unzip it"),
)
WORKBOOK = "workbook"  # In place of an encoding, for text that was taken from a workbook.


class Form(NamedTuple):
    """How a file was saved, so that it can be saved the same way."""

    encoding: str = "utf-8"
    mark: bytes = b""
    newline: str = "\n"
    guessed: bool = False
    stray_line: int = 0  # In a guessed file that is otherwise UTF-8, the first line that is not.
    # Each line with its own ending, kept only when the file mixes several kinds.
    mixed: tuple[tuple[str, str], ...] = ()


def detect(data: bytes, encoding: str | None = None) -> Form:
    """The encoding that the start of a file announces. `encoding` serves if it has no mark."""
    for mark, marked in _MARKS:
        if data.startswith(mark):
            return Form(marked, mark)
    even, odd = data[0:4000:2].count(0), data[1:4000:2].count(0)
    wide = Form("utf-16-be" if even > odd else "utf-16-le")
    if encoding:
        name = checked_encoding(encoding)
        return wide if name == "utf-16" else Form(name.removesuffix("-sig"))
    if max(even, odd) > 4 * min(even, odd) and max(even, odd) * 20 > len(data[:4000]):
        return wide
    return Form()


def checked_encoding(name: str) -> str:
    try:
        "a".encode(name)
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise SnoparError(
            f"There is no encoding called {name}. Try utf-8, cp1252, cp1251 or mac-roman."
        ) from None


def decode(data: bytes, name: str, encoding: str | None = None) -> tuple[str, Form]:
    """The text of a file, with every line ending in a newline, and the form it had."""
    for part, kind, advice in _ZIPPED if data.startswith(b"PK\x03\x04") else ():
        if part in data:
            raise SnoparError(f"{name} is {kind}. {advice} and try again.")
    for signature, kind in _NOT_TEXT:
        if data.startswith(signature):
            raise SnoparError(f"{name} is {kind}. Save it as plain text (or CSV) and try again.")
    form = detect(data, encoding)
    body = data[len(form.mark) :]
    try:
        text = body.decode(form.encoding)
    except UnicodeError as error:
        if encoding or form != Form():
            line = body[: getattr(error, "start", 0)].count(b"\n") + 1
            raise SnoparError(
                f"{name}, line {line}: this is not {form.encoding} text. "
                "Save the file as UTF-8, or name its encoding with --encoding."
            ) from None
        text, form = decode_legacy(body)
    if "\0" in text.rstrip("\0"):
        raise SnoparError(f"{name} is not a text file. Save it as plain text and try again.")
    return _unify_line_ends(text, form)


def decode_legacy(data: bytes) -> tuple[str, Form]:
    """Bytes that are not UTF-8: a few strays pasted among good letters, or a whole code page."""
    text = data.decode("utf-8", "surrogateescape")
    strays = len(STRAY.findall(text))
    if len(text) - len(text.encode("ascii", "ignore")) > 2 * strays:
        line = len(_LINE_END.findall(STRAY.split(text, 1)[0])) + 1
        text = STRAY.sub(lambda byte: _code_page(bytes([ord(byte[0]) & 0xFF]))[0], text)
        return text, Form(guessed=True, stray_line=line)
    return _code_page(data)


def _code_page(data: bytes) -> tuple[str, Form]:
    try:
        return data.decode("cp1252"), Form("cp1252", guessed=True)
    except UnicodeDecodeError:
        # Windows-1252 leaves five bytes unassigned; Latin-1 at least loses none of them.
        return data.decode("latin-1"), Form("latin-1", guessed=True)


def _unify_line_ends(text: str, form: Form) -> tuple[str, Form]:
    if not any(end in text for end in "\r\u2028\u2029"):
        return text, form
    ends, lines = _LINE_END.findall(text), _LINE_END.split(text)
    kinds = sorted(set(ends))
    mixed = tuple(zip(lines, ends, strict=False)) if len(kinds) > 1 else ()
    return "\n".join(lines), form._replace(newline=max(kinds, key=ends.count), mixed=mixed)


def encode(text: str, form: Form) -> tuple[bytes, Form]:
    """Text as bytes in its old form, or in UTF-8 if the old encoding cannot hold it."""
    if form.encoding == WORKBOOK:
        raise SnoparError("SNOPAR never writes to a workbook. Save it as CSV, and load that.")
    text = _restore_line_ends(text, form)
    try:
        return form.mark + text.encode(form.encoding), form
    except UnicodeError:
        moved = form._replace(encoding="utf-8", mark=b"", guessed=False)
        return text.encode("utf-8", "backslashreplace"), moved


def can_hold(text: str, form: Form) -> bool:
    """Whether saving this text would leave the bytes of the file's other lines as they are."""
    return not form.stray_line and encode(text, form)[1] == form


def _restore_line_ends(text: str, form: Form) -> str:
    if not form.mixed:
        return text.replace("\n", form.newline)
    old_ends: dict[str, list[str]] = {}
    for line, end in reversed(form.mixed):
        old_ends.setdefault(line, []).append(end)
    *lines, last = text.split("\n")
    return "".join(line + (old_ends.get(line) or [form.newline]).pop() for line in lines) + last
