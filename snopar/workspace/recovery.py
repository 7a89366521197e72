"""Copies of unsaved work, kept up as it is made so that a crash loses nothing."""

import os
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from snopar.text.diagnostics import SnoparError
from snopar.text.saving import state_folder, write_atomically
from snopar.workspace.document import Document

FORMAT = 1


def _checksum(text: str) -> str:
    return f"{crc32(text.encode('utf-8', 'backslashreplace')):08x}"


class RecoveredText(NamedTuple):
    file: Path
    text: str
    when: str
    stale: bool  # The file itself has changed since.


class Recovery:
    """Each shell writes its own files, so two on one grammar do not overwrite each other."""

    def __init__(self) -> None:
        self.folder = state_folder() / "recovery"
        self._owner = os.urandom(4).hex()
        self._kept: dict[Path, str] = {}

    def _prefix(self, document: Document) -> str:
        return _checksum(os.path.realpath(document.save_path))

    def keep(self, documents: Iterable[Document]) -> None:
        """Bring the copies up to date: one for each unsaved document, and no others."""
        wanted = {
            self.folder / f"{self._prefix(document)}-{self._owner}.json": document
            for document in documents
            if document.unsaved or document.draft
        }
        for file, document in wanted.items():
            if self._kept.get(file) is not (document.draft or document.source.text):
                self._write(file, document)
        for file in self._kept.keys() - wanted.keys():
            del self._kept[file]
            with suppress(OSError):
                file.unlink()

    def _write(self, file: Path, document: Document) -> None:
        import json  # The first prompt comes without it.

        text = document.draft or document.source.text
        content = {
            "format": FORMAT,
            "path": os.path.realpath(document.save_path),
            "time": time.strftime("%Y-%m-%d %H:%M"),
            "base": "" if document.lacks_later_work else _checksum(document.saved_text),
            "text": text,
        }
        try:
            write_atomically(file, json.dumps(content), private=True)
        except SnoparError:
            raise SnoparError(
                f"A recovery copy cannot be kept in {self.folder}. Use :save often."
            ) from None
        self._kept[file] = text
        if document.is_deleted:  # A file that is gone cannot be opened, to be offered its copy.
            write_atomically(self.plain_copy(document), text)

    def plain_copy(self, document: Document) -> Path:
        return self.folder / f"{self._prefix(document)}-{self._owner}-{document.save_path.name}"

    def find(self, document: Document) -> list[RecoveredText]:
        """Unsaved work that other shells left for this file, newest first."""
        found = []
        with suppress(OSError):
            for file in self.folder.glob(f"{self._prefix(document)}-*.json"):
                if file not in self._kept and (recovered := _read(file, document)):
                    found.append(recovered)
        return sorted(found, key=lambda recovered: recovered.when, reverse=True)

    def set_aside(self, recovered: RecoveredText, document: Document) -> Path:
        """Stop offering a copy, but keep its text where the user can still find it."""
        path = self.folder / f"{recovered.file.stem[-8:]}-{document.save_path.name}"
        write_atomically(path, recovered.text)
        self.discard(recovered)
        return path

    def discard(self, recovered: RecoveredText) -> None:
        with suppress(OSError):
            recovered.file.unlink()


def _read(file: Path, document: Document) -> RecoveredText | None:
    import json

    try:
        content = json.loads(file.read_bytes())
        if content["format"] > FORMAT or content["path"] != os.path.realpath(document.save_path):
            return None
        stale = content["base"] != _checksum(document.saved_text)
        text = str(content["text"])
        return (
            RecoveredText(file, text, str(content["time"]), stale)
            if text != document.saved_text
            else None
        )
    except (OSError, ValueError, KeyError, TypeError):
        return None
