"""Copying one student's files to a temporary folder, where nobody else's are within reach."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from snopar.course.grading import notebooks, word_processors
from snopar.course.grading.archives import Member, members_of_zip, read_member
from snopar.course.grading.file_names import FileName, may_be_work
from snopar.course.grading.prose import grammar_in_document
from snopar.text.diagnostics import SnoparError
from snopar.text.saving import write_atomically

_MOST_FILES, _MOST_BYTES, _DEEPEST_ZIP = 500, 100_000_000, 3
# What Windows cannot have in a file's name.
_UNSAFE = re.compile(r'(?i)[\0-\x1f<>:"/\\|?*]|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))')


def safe_name(name: str) -> str:
    return _UNSAFE.sub("_", name if len(name) <= 60 else name[:48] + name[-12:])


class Unpacker:
    """Copies files within limits of number and size. `note` is told of each that is left out."""

    def __init__(self, folder: Path, note: Callable[[str], None]) -> None:
        self.folder, self.note = folder, note
        self._files = self._bytes = 0

    def copies(self, members: Iterable[Member], depth: int = 0) -> Iterator[tuple[Member, Path]]:
        """Zips are unpacked beside the other files, as a lexicon may be handed in with one."""
        for member in members:
            is_zip = member.name.lower().endswith(".zip")
            if not is_zip and not may_be_work(member.name):
                continue
            self._files += 1
            if self._files > _MOST_FILES or self._bytes > _MOST_BYTES:
                raise SnoparError(
                    f"The work is over the limit of {_MOST_FILES} files "
                    f"or {_MOST_BYTES // 1_000_000} MB."
                )
            try:
                if is_zip and depth == _DEEPEST_ZIP:
                    raise SnoparError(f"{member.name} is inside too many other zips.")
                if member.name.lower().endswith(notebooks.EXTENSION):
                    yield from self._cells(member)
                    continue
                data = read_member(member)
                if member.name.lower().endswith(word_processors.EXTENSIONS):
                    data = grammar_in_document(data, member.name).text.encode("utf-8", "replace")
                path = self._copy(member, data)
                inner = members_of_zip(path, member.origin) if is_zip else []
            except SnoparError as error:
                self.note(str(error))
                continue
            if not is_zip:
                yield member, path
            moved = (
                each._replace(parts=(*member.parts[:-1], *each.parts), earlier=member.earlier)
                for each in inner
            )
            yield from self.copies(moved, depth + 1)

    def _cells(self, notebook: Member) -> Iterator[tuple[Member, Path]]:
        files = notebooks.files_in_notebook(read_member(notebook), notebook.name, self.note)
        for name, text in islice(files.items(), _MOST_FILES):
            self._files += 1
            member = notebook._replace(parts=(*notebook.parts[:-1], name))
            yield member, self._copy(member, text.encode("utf-8", "replace"))

    def _copy(self, member: Member, data: bytes) -> Path:
        self._bytes += len(data)
        name = str(FileName.of(member.name, keep_case=True))
        path = self.folder.joinpath(*map(safe_name, (*member.parts[:-1], name)))
        try:
            while path.exists():
                path = path.with_stem(f"{path.stem} copy")
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, data)
        except (OSError, ValueError, SnoparError):
            raise SnoparError(f"{member.name} cannot be copied to a temporary folder.") from None
        return path
