"""Writing files so that a crash or a full disk leaves the old one whole."""

import errno
import os
import stat
from contextlib import suppress
from pathlib import Path

from snopar.text.diagnostics import SnoparError


def write_atomically(path: Path, data: bytes | str) -> None:
    """Replace a file in one step, keeping its permissions and any link to it. Text is UTF-8."""
    if isinstance(data, str):
        data = data.encode("utf-8", "backslashreplace")
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            path.write_bytes(data)  # A pipe or device must be written to, never replaced.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except (OSError, ValueError) as error:
        raise SnoparError(
            f"Cannot write {path}: {getattr(error, 'strerror', None) or error}. "
            "Nothing was changed; try another name or folder."
        ) from None


def _replace(target: Path, data: bytes) -> None:
    old = target.stat() if target.exists() else None
    if old and not (old.st_mode & 0o222 and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, "the file is read-only")
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            if old:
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
