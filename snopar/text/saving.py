"""The one place that writes files. Every write is atomic, and backups are never overwritten."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from snopar.text.diagnostics import SnoparError


def state_folder() -> Path:
    """Where recovery copies, history and the checksums of our output are kept."""
    from platformdirs import user_state_dir

    return Path(user_state_dir("snopar", appauthor=False))


def write_atomically(path: Path, data: bytes | str, private: bool = False) -> None:
    """Replace a file in one step, keeping its permissions and any link to it. Text is UTF-8.

    It keeps no backup, so it is for files that only SNOPAR writes, or whose text the user has seen.
    """
    with _explaining_failure(path):
        if private:
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if path.exists() and not path.is_file() and not path.is_dir():
            path.write_bytes(_bytes(data))  # A pipe or device must be written to, never replaced.
        else:
            target = _writable(path)
            _replace(target, _bytes(data), like=target)


def write_with_backup(path: Path, data: bytes | str) -> Path | None:
    """Write a file. If it held something else, that is kept, and the copy's path is returned.

    Copies are called NAME.bak, NAME.2.bak and so on, and have the original's permissions.
    """
    backup = None
    with _explaining_failure(path):
        if path.is_file() and (old := path.read_bytes()) not in (b"", _bytes(data)):
            original = _writable(path)
            names = (Path(f"{path}{f'.{n}' * (n > 1)}.bak") for n in count(1))
            backup = next(each for each in names if not os.path.lexists(each) or _holds(each, old))
            if not backup.exists():
                _replace(backup, old, like=original)
    write_atomically(path, data)
    return backup


def write_output(path: Path, data: bytes | str) -> Path | None:
    """Write a picture, page or module, with a backup unless it replaces our own earlier output."""
    backup = None
    if is_own_output(path):
        write_atomically(path, data)
    else:
        backup = write_with_backup(path, data)
    if path.is_file():
        with suppress(SnoparError):  # Without this note, the next write only keeps a backup more.
            write_atomically(_note_on(path), _checksum(_bytes(data)), private=True)
    return backup


def is_own_output(path: Path) -> bool:
    """Whether a file is exactly as `write_output` left it."""
    try:
        return path.is_file() and _note_on(path).read_text("ascii") == _checksum(path.read_bytes())
    except (OSError, ValueError):
        return False


def append_text(path: Path, text: str) -> None:
    """Add to the end of a log."""
    with _explaining_failure(path), path.open("a", encoding="utf-8") as file:
        file.write(text)


def _note_on(path: Path) -> Path:
    return state_folder() / "outputs" / _checksum(os.fsencode(os.path.realpath(path)))


def _checksum(data: bytes) -> str:
    from hashlib import sha256

    return sha256(data).hexdigest()[:32]


def _bytes(data: bytes | str) -> bytes:
    return data.encode("utf-8", "backslashreplace") if isinstance(data, str) else data


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and not path.is_symlink() and path.read_bytes() == data


@contextmanager
def _explaining_failure(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise SnoparError(
            f"Cannot write {path}: {getattr(error, 'strerror', None) or error}. "
            "Nothing was changed; try another name or folder."
        ) from None


def _writable(path: Path) -> Path:
    """The file behind any link. Renaming could replace a read-only file, so we check first."""
    target = Path(os.path.realpath(path))
    if target.exists() and not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, "the file is read-only")
    return target


def _replace(target: Path, data: bytes, like: Path) -> None:
    """Write a temporary file with the permissions of `like`, then rename it."""
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            if like.exists():
                old = like.stat()
                draft.chmod(stat.S_IMODE(old.st_mode))
                if hasattr(os, "chown"):
                    with suppress(OSError):
                        os.chown(draft, old.st_uid, old.st_gid)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            draft.unlink()
