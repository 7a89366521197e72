"""The files of a folder or a zip. No link is followed, and a zip's own paths are never written."""

import os
import re
import stat
import unicodedata
import zipfile
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from snopar.text import limits
from snopar.text.diagnostics import SnoparError
from snopar.text.source import from_system, read_bytes
from snopar.workspace.companions import is_link

_MOST_MEMBERS = 20_000
_DEEPEST = 20
_LITTER = re.compile(
    r"(?i)\..*|~\$.*|__MACOSX|__pycache__|Thumbs\.db|desktop\.ini|.*-feedback\.txt"
)
_LINK = "is a link, and links are not followed"
_NAMES_IN_UTF8, _ENCRYPTED = 0x800, 0x1


class Member(NamedTuple):
    """A file in a download. An entry with an empty name stands for a folder."""

    parts: tuple[str, ...]
    origin: str  # Where it is in the download, for the teacher to find it.
    path: Path  # The file, or the zip that holds it.
    position: int | None = None  # Its place in the zip.
    size: int = 0
    trouble: str = ""  # Why it will not be read.
    earlier: bool = False  # It came with an attempt before the last.
    shared: bool = False  # It may be another student's, so it is used only if the grammar names it.

    @property
    def name(self) -> str:
        return self.parts[-1]


def members_of_folder(
    folder: Path, excepted: Collection[str] = (), deep: bool = True
) -> list[Member]:
    """Every file below a folder, except those whose real paths are in `excepted`."""

    def walk(here: Path, parts: tuple[str, ...]) -> Iterator[Member]:
        for name in sorted(os.listdir(here)):
            path, inner = here / name, (*parts, _composed(from_system(name)))
            origin = str(folder.joinpath(*inner))
            if _LITTER.fullmatch(name) or str(path) in excepted:
                continue
            if is_link(path):
                yield Member(inner, origin, path, trouble=_LINK)
            elif path.is_file():
                yield Member(inner, origin, path, size=path.stat().st_size)
            elif path.is_dir() and deep and len(inner) < _DEEPEST:
                yield Member((*inner, ""), origin, path)
                try:
                    yield from walk(path, inner)
                except OSError as error:
                    trouble = f"cannot be read: {error.strerror}"
                    yield Member((*inner, name), origin, path, trouble=trouble)

    return _limited(walk(Path(os.path.realpath(folder)), ()), str(folder))


def members_of_zip(path: Path, origin: str) -> list[Member]:
    with _opened(path, Path(origin).name) as archive:
        found = (_member(path, origin, *each) for each in enumerate(archive.infolist()))
        return _limited(filter(None, found), Path(origin).name)


def _limited(members: Iterable[Member], name: str) -> list[Member]:
    found = []
    for member in members:
        found.append(member)
        if len(found) > _MOST_MEMBERS:
            raise SnoparError(
                f"{name} is over the limit of {_MOST_MEMBERS:,} files. Grade a part at a time."
            )
    return found


def _member(path: Path, origin: str, index: int, info: zipfile.ZipInfo) -> Member | None:
    name = info.filename
    if not info.flag_bits & _NAMES_IN_UTF8:
        with suppress(UnicodeError):  # A Mac writes UTF-8 without saying so.
            name = name.encode("cp437").decode("utf-8")
    *folders, last = re.split(r"[/\\]", _composed(name))
    parts = (*(each for each in folders if each.strip(".")), last)
    if not any(parts) or len(parts) > _DEEPEST or any(map(_LITTER.fullmatch, parts)):
        return None
    trouble = ""
    if stat.S_ISLNK(info.external_attr >> 16):
        trouble = _LINK
    elif info.flag_bits & _ENCRYPTED:
        trouble = "needs a password"
    elif info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        # Python unpacks the other methods in pieces of any size, so no limit would hold.
        trouble = "is compressed in an unusual way; unpack the zip first"
    return Member(
        parts, "/".join([origin, *parts]), path.absolute(), index, info.file_size, trouble
    )


def _composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)


def read_member(member: Member, most: int = limits.FILE_BYTES) -> bytes:
    if member.trouble:
        raise SnoparError(f"{member.name} {member.trouble}.")
    if member.size > most:
        raise SnoparError(f"{member.name} is over the limit of {most // 1_000_000} MB.")
    if member.position is None:
        return read_bytes(member.path, member.name)
    with (
        _opened(member.path, member.name) as archive,
        archive.open(archive.infolist()[member.position]) as file,
    ):
        return file.read(member.size + 1)  # With no size, one that lies is unpacked whole.


@contextmanager
def _opened(path: Path, name: str) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield archive
    except (SnoparError, MemoryError):
        raise
    except Exception:  # A damaged zip raises many kinds.
        raise SnoparError(f"{name} cannot be unpacked. Fetch the zip again.") from None
