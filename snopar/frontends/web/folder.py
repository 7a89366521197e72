"""The visitor's folder, which is in memory. The page stores each change that is made to it."""

import io
import os
import zipfile
from base64 import b64decode, b64encode
from collections.abc import Iterable, Mapping
from pathlib import Path
from zlib import error as ZlibError

from snopar.text import limits
from snopar.text.diagnostics import SnoparError
from snopar.text.saving import write_atomically
from snopar.workspace.companions import path_inside
from snopar.workspace.document import Document

Files = Mapping[str, str | None]  # Contents in base 64, by path. None is a file that has gone.

_MOST_MEMBERS = 2_000


def encoded(content: bytes) -> str:
    return b64encode(content).decode()


def zipped(files: Mapping[str, bytes], compression: int = zipfile.ZIP_DEFLATED) -> bytes:
    """The same files always give the same bytes."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in sorted(files.items()):
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o100644 << 16
            archive.writestr(member, content, compression)
    return data.getvalue()


def unzipped(data: bytes, name: str) -> dict[str, bytes]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        members = [each for each in archive.infolist() if not each.is_dir()]
        if members[_MOST_MEMBERS:] or sum(each.file_size for each in members) > limits.FILE_BYTES:
            raise SnoparError(f"{name} holds too much. Unzip it, and choose the files you need.")
        return {each.filename: archive.open(each).read(each.file_size) for each in members}
    except (zipfile.BadZipFile, ZlibError, RuntimeError, EOFError, OSError, ValueError):
        raise SnoparError(f"{name} is damaged or has a password. Get it again.") from None


def files_under(folder: Path) -> dict[str, bytes]:
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def inside(name: str, folder: Path) -> Path:
    if (path := path_inside(name, folder)) is None or not name.isprintable():
        raise SnoparError(f"{name} cannot be the name of a file here. Choose another.")
    return path


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    for path, content in [(inside(name, folder), content) for name, content in files.items()]:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, content)


def side_by_side(documents: Iterable[Document], main: Document) -> dict[str, Document]:
    """Each by its path from the main grammar's folder, or by its bare name if it is elsewhere."""
    home, found = main.save_path.parent, dict[str, Document]()
    for document in documents:
        path = Path(os.path.normpath(document.save_path))
        name = path.relative_to(home).as_posix() if path.is_relative_to(home) else path.name
        if found.setdefault(name, document) is not document:
            raise SnoparError(f"Two of these files are called {name}. Rename one.")
    return found


def bytes_of(document: Document) -> bytes:
    path = document.source.path
    return path.read_bytes() if path and not document.unsaved else document.source.text.encode()


class Folder:
    """The current folder. An unsaved document counts as its file, so that no edit is lost."""

    def __init__(self) -> None:
        self.root = Path.cwd()
        self.stored: dict[str, object] = {}

    def name_of(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.root)).as_posix()

    def versions(self, documents: Iterable[Document] = ()) -> dict[str, object]:
        """For each file its unsaved text, or else something that changes whenever it is written."""
        found: dict[str, object] = {}
        for folder, _, names in os.walk(self.root):
            for path in (os.path.join(folder, name) for name in names):
                stat = os.stat(path)
                name = path[len(str(self.root)) + 1 :].replace(os.sep, "/")
                found[name] = stat.st_mtime_ns, stat.st_size, stat.st_ino
        for each in documents:
            if each.unsaved or each.draft is not None:
                found[self.name_of(each.save_path)] = each.draft or each.source.text
        return found

    def contents(self, documents: Iterable[Document]) -> dict[str, bytes]:
        return {name: self._content(name, it) for name, it in self.versions(documents).items()}

    def _content(self, name: str, version: object) -> bytes:
        return version.encode() if isinstance(version, str) else (self.root / name).read_bytes()

    def changes(self, documents: Iterable[Document]) -> Files:
        """What the page has yet to store."""
        before, now = self.stored, self.versions(documents)
        self.stored = now
        changed = {name: version for name, version in now.items() if before.get(name) != version}
        written = {name: encoded(self._content(name, it)) for name, it in changed.items()}
        return dict.fromkeys(before.keys() - now.keys()) | written

    def take(self, files: Files) -> None:
        """Write files that the page has stored already."""
        for name, content in files.items():
            if content is not None:
                write_files(self.root, {name: b64decode(content)})

    def note_stored(self, documents: Iterable[Document] = ()) -> None:
        self.stored = self.versions(documents)
