"""The one place where text is read: files, and lines from standard input."""

import codecs
import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property
from io import BufferedIOBase
from itertools import islice
from pathlib import Path

from snopar.text import encodings, limits
from snopar.text.diagnostics import Diagnostic, Edit, Place, Severity, SnoparError
from snopar.text.encodings import Form

_ODD_SPACE = re.compile("[\0\v\f\x1a\x85\xa0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]")
_UTF8 = Form()
_PIECE = 1 << 16

# A string on one line. A word processor may have curled its quotes, or only one of them;
# a curly quote inside a word is an apostrophe.
QUOTED = (
    r"""'[^'\n]*'|"[^"\n]*\""""
    r"""|['‘’](?:[^'‘’\n]|(?<=\w)’(?=\w))*['‘’]|["“”„][^"“”\n]*["“”]"""
)


def plain_spaces(text: str) -> str:
    """Turn non-breaking and other odd spaces into ordinary ones, keeping the length."""
    return _ODD_SPACE.sub(" ", text)


class Source:
    """The text of a grammar, lexicon or suite. Offsets into `text` and `plain` agree."""

    def __init__(self, name: str, text: str, path: Path | None = None, form: Form = _UTF8) -> None:
        self.name, self.text, self.path, self.form = name, text, path, form

    def with_text(self, text: str) -> "Source":
        return Source(self.name, text, self.path, self.form)

    @cached_property
    def plain(self) -> str:
        """What readers read."""
        return plain_spaces(self.text)

    @cached_property
    def sample(self) -> str:
        """Enough of the text to tell its kind by, with long lines cut."""
        lines = plain_spaces(self.text[:60_000]).split("\n")
        return "\n".join(line[:400] for line in lines[:600])

    @cached_property
    def lines(self) -> list[str]:
        """The lines as written, without their ends."""
        return self.text.removesuffix("\n").split("\n") if self.text else []

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(found.end() for found in re.finditer("\n", self.text))]

    @property
    def extension(self) -> str:
        return Path(self.name).suffix.lower()

    def line(self, number: int) -> str:
        return self.lines[number - 1] if 0 < number <= len(self.lines) else ""

    def place(self, offset: int) -> Place:
        line = bisect_right(self._line_starts, offset)
        return Place(self.name, line, offset - self._line_starts[line - 1] + 1)

    def offset(self, line: int, column: int = 1) -> int:
        if line > len(self._line_starts):
            return len(self.text)
        return self._line_starts[max(line, 1) - 1] + column - 1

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
        """A diagnostic that marks these offsets, and may repair them with `replace_with`.

        `choices` are replacements to offer when none is sure.
        """
        place = self.place(start)
        repair = () if replace_with is None else (Edit(start, end, replace_with),)
        excerpt = plain_spaces(self.line(place.line))
        offered = tuple((Edit(start, end, text),) for text in choices)
        return Diagnostic(
            place, severity, code, message, advice, excerpt, end - start, repair, offered
        )

    def encoding_warnings(self, comment: str) -> list[Diagnostic]:
        """Say that the encoding was guessed, unless only matches of `comment` depend on it."""
        if not self.form.guessed:
            return []
        bare = re.sub(f"(?m){comment}", lambda found: " " * len(found[0]), self.text)
        found = re.compile("[^\0-\x7f]").search(bare, self.offset(self.form.stray_line))
        if not found:
            return []
        message = "This file is not UTF-8, so it was read as Windows-1252."
        if self.form.stray_line:
            message = "A letter on this line is not UTF-8, so it was read as Windows-1252."
        advice = "If this letter is wrong, save the file as UTF-8 or use --encoding NAME."
        return [self.problem(*found.span(), "encoding", message, advice, severity="warning")]


class Workbook(Source):
    """Its text is that of all its sheets, one after another."""

    def __init__(self, name: str, sheets: list[tuple[str, str]], path: Path) -> None:
        super().__init__(name, "".join(text for _, text in sheets), path, Form(encodings.WORKBOOK))
        self.sheets = [
            Source(f"{name}, sheet {title}" if sheets[1:] else name, text) for title, text in sheets
        ]


def read_source(path: Path, encoding: str | None = None, name: str | None = None) -> Source:
    name = name or str(path)
    data = read_bytes(path, name)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from snopar.text.workbooks import sheets_of

        if (sheets := sheets_of(data, name)) is not None:
            return Workbook(name, sheets, path.absolute())
    text, form = encodings.decode(data, name, encoding)
    return Source(name, text, path.absolute(), form)


def read_bytes(path: Path, name: str) -> bytes:
    try:
        if path.is_dir():
            raise SnoparError(f"{name} is a folder. Name a file in it.")
        with path.open("rb") as file:
            pieces = iter(lambda: file.read(_PIECE), b"")
            data = b"".join(islice(pieces, limits.FILE_BYTES // _PIECE + 1))
    except FileNotFoundError:
        raise SnoparError(f"There is no file {name}. Check its name and folder.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise SnoparError(f"Cannot read {name}: {reason}. Check the file and try again.") from None
    if len(data) > limits.FILE_BYTES:
        megabytes = limits.FILE_BYTES // 1_000_000
        raise SnoparError(f"{name} is over the limit of {megabytes} MB. Split it into parts.")
    return data


class LineStream:
    """Lines from a pipe, each given as soon as it is complete, in any encoding we read."""

    def __init__(self, stream: BufferedIOBase, encoding: str | None = None) -> None:
        self._stream, self._encoding = stream, encoding
        self.notices: list[str] = []
        self._warned = False

    def __iter__(self) -> Iterator[str]:
        pending, after_return = "", False
        for text in self._pieces():
            if after_return:
                text = text.removeprefix("\n")
            after_return = text.endswith("\r")
            *lines, last = re.split("\r\r\n|\r\n|[\r\n\u2028\u2029]", text)
            for line in lines:
                yield self._decoded(pending + line)
                pending = ""
            pending += last
            if len(pending) > limits.VALUE_CHARACTERS:
                raise SnoparError(
                    f"An input line is over the limit of {limits.VALUE_CHARACTERS:,} characters. "
                    "Put one sentence on each line."
                )
        if pending:
            yield self._decoded(pending)

    def _pieces(self) -> Iterator[str]:
        data = self._stream.read1(65536)
        form = encodings.detect(data, self._encoding)
        errors = "surrogateescape" if form.encoding == "utf-8" else "replace"
        decoder = codecs.getincrementaldecoder(form.encoding)(errors)
        yield decoder.decode(data[len(form.mark) :])
        while data := self._stream.read1(65536):
            yield decoder.decode(data)
        yield decoder.decode(b"", final=True)

    def _decoded(self, line: str) -> str:
        mended = from_system(line)
        if mended != line and not self._warned:
            self._warned = True
            self.notices.append(
                "The input is not UTF-8, so it was read as Windows-1252. "
                "If letters come out wrong, use --encoding NAME."
            )
        return plain_spaces(mended)


def from_system(text: str) -> str:
    """Read again any bytes that Python could not decode, as in arguments under an ASCII locale."""
    if text.isascii() or not encodings.STRAY.search(text):
        return text
    data = text.encode("utf-8", "surrogateescape")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return encodings.decode_legacy(data)[0]
