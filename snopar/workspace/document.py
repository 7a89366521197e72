"""A file being worked on: its text now, its text on disk, and the edits between."""

import codecs
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from snopar.lexicon.formats import misnamed, writer_of
from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import can_hold, encode
from snopar.text.saving import write_atomically, write_with_backup
from snopar.text.source import Source, read_source
from snopar.workspace.library import Kind, is_bundled, user_path

_UNDO_CHARACTERS = 200_000_000
_clock = count(1)  # Orders the edits of different files.


class _Version(NamedTuple):
    text: str
    left_at: int


class Document:
    """`source.path` is where it was read from, or None if it has never been on disk."""

    def __init__(self, kind: Kind, source: Source, encoding: str | None = None) -> None:
        self.kind, self.source, self.encoding = kind, source, encoding
        self.saved_text = source.text
        self._as_opened = source
        self.bundled = source.path is not None and is_bundled(source.path)
        self.draft: str | None = None  # The text with lines that are still being typed.
        self.is_deleted = False  # Its file was gone when we last looked.
        self.lacks_later_work = False  # It was recovered from a copy that is older than its file.
        self._stamp = self._stat()
        self._undo: list[_Version] = []
        self._redo: list[_Version] = []

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def unsaved(self) -> bool:
        return self.is_deleted or self.source.text != self.saved_text

    @property
    def save_path(self) -> Path:
        """Where saving writes: for a bundled file, a copy in the current folder."""
        if self.bundled:
            return Path(self.name).absolute()
        return self.source.path or Path(self.name).absolute()

    @property
    def read_only(self) -> bool:
        """Whether it is a lexicon that we could not write back without loss."""
        return self.kind == "lexicon" and not writer_of(self._as_opened)

    def require_writable(self) -> None:
        if self.read_only and (said := misnamed(self._as_opened)):
            raise SnoparError(f"{said} SNOPAR will not change it until it is renamed.")
        if self.read_only:
            raise SnoparError(
                f"SNOPAR never changes {self.name}. Edit it in the program that made it; "
                "it is then read again. Words from :add go to a .lex beside it."
            )

    def change(self, text: str) -> None:
        if text != self.source.text:
            self.require_writable()
            self._remember(text)

    def drop_changes(self) -> None:
        self.change(self.saved_text)
        self.is_deleted = False

    def _remember(self, text: str) -> None:
        if text != self.source.text:
            self._undo.append(_Version(self.source.text, next(_clock)))
            self._redo.clear()
            while len(self._undo) > 1 and len(self._undo) * len(text) > _UNDO_CHARACTERS:
                del self._undo[0]
            self.source = self.source.with_text(text)

    def join_edits_since(self, text: str) -> None:
        if self.source.text is not text:
            marks = [index for index, earlier in enumerate(self._undo) if earlier.text is text]
            del self._undo[marks[-1] + 1 if marks else len(self._undo) :]

    @property
    def last_edit(self) -> int:
        """When the change that `undo` would take back was made; 0 if there is none."""
        return self._undo[-1].left_at if self._undo else 0

    @property
    def last_undoing(self) -> int:
        return self._redo[-1].left_at if self._redo else 0

    def undo(self) -> bool:
        return self._travel(self._undo, self._redo)

    def redo(self) -> bool:
        return self._travel(self._redo, self._undo)

    def _travel(self, back: list[_Version], forth: list[_Version]) -> bool:
        if not back:
            return False
        forth.append(_Version(self.source.text, next(_clock)))
        self.source = self.source.with_text(back.pop().text)
        return True

    def _file(self) -> Path | None:
        """Its file, if that is there. A lexicon that began empty may have been given one since."""
        path = self.source.path
        if path is None and self.kind == "lexicon" and not self._as_opened.text:
            path = None if os.path.islink(self.save_path) else self.save_path
        return path if path and os.path.isfile(path) else None

    def _stat(self) -> tuple[int, int, int] | None:
        found = path.stat() if (path := self._file()) else None
        return found and (found.st_mtime_ns, found.st_size, found.st_ino)

    def newly_deleted(self) -> bool:
        before = self.is_deleted
        self.is_deleted = bool(self.source.path and not self._file() and not self.read_only)
        return self.is_deleted and not before

    def newly_changed_on_disk(self) -> Source | None:
        """The file as it now is, if it has changed since we last looked."""
        stamp = self._stat()
        if stamp == self._stamp:
            return None
        self._stamp = stamp
        return self.changed_on_disk()

    def changed_on_disk(self) -> Source | None:
        """The file as it now is, if its text is not what we know. Its encoding is taken up."""
        if (path := self._file()) is None:
            return None
        source = self._read(path)
        if source.text != self.saved_text:
            return source
        if source.form != self.source.form or self.source.path is None:
            self.source = source.with_text(self.source.text)
        return None

    def _read(self, path: Path) -> Source:
        """The encoding that the user named no longer holds if the file has become UTF-8."""
        with suppress(SnoparError):
            source = read_source(path, self.encoding, self.name)
            if not self.encoding or source.text == self.saved_text:
                return source
        with suppress(SnoparError):
            if not (source := read_source(path, "utf-8", self.name)).text.isascii():
                self.encoding = None
                return source
        return read_source(path, self.encoding, self.name)

    def adopt(self, source: Source) -> None:
        """Take the text that is on disk. Undo brings back what we had."""
        self._remember(source.text)
        self.follow_disk(source)
        self.source = source

    def follow_disk(self, source: Source) -> None:
        """Know what is on disk now, and keep our own text."""
        self.source = Source(self.name, self.source.text, source.path, source.form)
        self._as_opened = source if self.source.path and source.text else self._as_opened
        self.saved_text, self._stamp, self.lacks_later_work = source.text, self._stat(), False

    def would_overwrite(self, path: Path) -> bool:
        """Whether saving there would destroy text that we have not seen."""
        if not os.path.isfile(path):
            return False
        own = self.source.path
        if own is None or self.lacks_later_work or os.path.realpath(own) != os.path.realpath(path):
            return True
        try:
            return self.changed_on_disk() is not None
        except SnoparError:
            return True

    def save(self, path: Path, backup: bool = False) -> tuple[bool, Path | None]:
        """Write the text and belong to that file.

        Returns whether it had to move to UTF-8, and any backup. One is also made unasked if an
        encoding that was only a guess has to change.
        """
        self.require_writable()
        if is_bundled(path):
            raise SnoparError(f"{path} is among the bundled files. Save to a folder of your own.")
        data, form = encode(self.source.text, self.source.form)
        if self.bundled and path == self.save_path:  # An included file keeps its subfolder.
            with suppress(OSError):
                path.parent.mkdir(exist_ok=True)
        moved = form.encoding != self.source.form.encoding
        if moved and path.suffix.lower() in (".csv", ".tsv"):  # Or Excel would misread it.
            data, form = codecs.BOM_UTF8 + data, form._replace(mark=codecs.BOM_UTF8)
        kept = None
        if backup or (
            self.source.form.guessed and not can_hold(self.source.text, self.source.form)
        ):
            kept = write_with_backup(path, data)
        else:
            write_atomically(path, data)
        name = self.name if path.absolute() == self.source.path else shown(path)
        form = form._replace(guessed=False, stray_line=0) if form.stray_line else form
        self.source = Source(name, self.source.text, path.absolute(), form)
        self.saved_text, self.bundled, self._stamp = self.source.text, False, self._stat()
        self.encoding = None if moved else self.encoding
        self.is_deleted = self.lacks_later_work = False
        return moved, kept


@contextmanager
def as_one_edit(documents: Iterable[Document]) -> Iterator[None]:
    """However often these change meanwhile, one undo takes it all back."""
    before = [(document, document.source.text) for document in documents]
    try:
        yield
    finally:
        for document, text in before:
            document.join_edits_since(text)


def output_path(name: str, in_use: Iterable[Document]) -> Path:
    """A path for a picture, log or other output, which may not be one of the files in use."""
    path = user_path(name).absolute()
    refuse_in_use(path, in_use)
    if is_bundled(path):
        raise SnoparError(f"{name} is among the bundled files. Write to a folder of your own.")
    return path


def refuse_in_use(path: Path, documents: Iterable[Document]) -> None:
    for other in documents:
        if os.path.realpath(other.save_path) == os.path.realpath(path):
            raise SnoparError(f"{shown(path)} is the {other.kind} in use. Choose another name.")


def shown(path: Path) -> str:
    """A path as short as it can be from the current folder."""
    here = Path.cwd()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)
