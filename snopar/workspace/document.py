"""A file being worked on: its text now, its text on disk, and the edits between."""

import codecs
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from snopar.lexicon.formats import writer_of
from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import can_hold, encode
from snopar.text.saving import write_atomically
from snopar.text.source import Source, read_bytes, read_source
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
        self._stamp = self._stat()
        self._undo: list[_Version] = []
        self._redo: list[_Version] = []

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def unsaved(self) -> bool:
        return self.source.text != self.saved_text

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
        if self.read_only:
            raise SnoparError(
                f"SNOPAR never changes {self.name}. Edit it in the program that made it; "
                "it is then read again. Words from :add go to a .lex beside it."
            )

    def change(self, text: str) -> None:
        if text != self.source.text:
            self.require_writable()
            self._remember(text)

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

    def _stat(self) -> tuple[int, int, int] | None:
        path = self.source.path
        if path is None or not os.path.isfile(path):
            return None
        found = path.stat()
        return found.st_mtime_ns, found.st_size, found.st_ino

    def newly_changed_on_disk(self) -> Source | None:
        """The file as it now is, if it has changed since we last looked."""
        stamp = self._stat()
        if stamp == self._stamp:
            return None
        self._stamp = stamp
        return self.changed_on_disk()

    def changed_on_disk(self) -> Source | None:
        if self.source.path is None or self._stat() is None:
            return None
        source = read_source(self.source.path, self.encoding, self.name)
        return None if source.text == self.saved_text else source

    def adopt(self, source: Source) -> None:
        """Take the text that is on disk. Undo brings back what we had."""
        self._remember(source.text)
        self.source, self.saved_text, self._stamp = source, source.text, self._stat()

    def follow_disk(self, source: Source) -> None:
        """Know what is on disk now, and keep our own text."""
        self.saved_text, self._stamp = source.text, self._stat()

    def would_overwrite(self, path: Path) -> bool:
        """Whether saving there would destroy text that we have not seen."""
        if not os.path.isfile(path):
            return False
        own = self.source.path
        if own is None or os.path.realpath(own) != os.path.realpath(path):
            return True
        try:
            return self.changed_on_disk() is not None
        except SnoparError:
            return True

    def backup_for(self, path: Path) -> Path | None:
        """Where saving there keeps the old bytes, if it changes an encoding that was a guess."""
        form, own = self.source.form, self.source.path
        if not (form.guessed and own and os.path.isfile(own)) or can_hold(self.source.text, form):
            return None
        same = os.path.realpath(own) == os.path.realpath(path)
        return path.with_name(path.name + ".bak") if same else None

    def save(self, path: Path) -> bool:
        """Write the text and belong to that file. Returns whether it had to move to UTF-8."""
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
        if backup := self.backup_for(path):
            write_atomically(backup, read_bytes(path, shown(path)))
        write_atomically(path, data)
        name = self.name if path.absolute() == self.source.path else shown(path)
        form = form._replace(guessed=False, stray_line=0) if form.stray_line else form
        self.source = Source(name, self.source.text, path.absolute(), form)
        self.saved_text, self.bundled, self._stamp = self.source.text, False, self._stat()
        self.encoding = None if moved else self.encoding
        return moved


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
