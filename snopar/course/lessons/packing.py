"""Packing a lesson into a zip for students: unseen sentences ready made, and no solution."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from snopar.analysis.testing.suites import read_suite
from snopar.course.grading.assignments import doubts, set_assignment, to_json
from snopar.course.lessons.folders import HINTS, MOST_PACKED_BYTES, TEXT, UNSEEN, Lesson
from snopar.course.lessons.markdown import heading_of, sections_of
from snopar.text.diagnostics import SnoparError
from snopar.text.source import read_bytes, read_source
from snopar.text.words import fold
from snopar.workspace.session import Session

_LEFTOVERS = (".zip", ".bak", ".html")
# A text gives the answer away if it has this share of the word pairs that the solution adds.
_SHARE_IN_A_FILE, _SHARE_IN_A_HINT = 0.75, 0.5
_TYPED_EDITS = re.compile(r"(?m)^\s*:fixup\b")  # So does a last hint that has edits to type.


class Packed(NamedTuple):
    name: str
    data: bytes
    notes: list[str]


def pack(lesson: Lesson, all_hints: bool = False) -> Packed:
    """Make the zip. The same lesson always gives the same bytes."""
    solution, starter = lesson.open_solution(), lesson.open_starter()
    answer = _word_pairs(_texts(solution)) - _word_pairs(_texts(starter)) if solution else set()
    files, notes = dict[str, bytes](), list[str]()

    def gives_away(text: str, share: float = _SHARE_IN_A_FILE) -> bool:
        return bool(answer) and len(answer & _word_pairs([text])) >= share * len(answer)

    needed = {TEXT, lesson.suite.name, *(each.save_path.name for each in starter.documents)}
    for path in (each for each in lesson.handouts if each.suffix.lower() not in _LEFTOVERS):
        data = read_bytes(path, path.name)
        if path.name not in needed and gives_away(data.decode("utf-8", "replace")):
            notes.append(f"Left out {path.name}, which has much of the solution in it.")
        else:
            files[path.name] = data
    if gives_away(read_source(lesson.folder / TEXT).plain):
        notes.append(f"{TEXT} has much of the solution in it, and students can read all of it.")
    editions = [lesson.folder / f"edition-{n}" for n in range(1, lesson.edition)]
    for folder in (lesson.folder, *editions):
        prefix = f"{folder.name}/" * (folder != lesson.folder)
        if (path := folder / HINTS).is_file():
            parts = sections_of(read_source(path).plain)
            telling = [each for each in parts if gives_away(each, _SHARE_IN_A_HINT)]
            telling += filter(_TYPED_EDITS.search, parts[-1:])
            kept = [each for each in parts if all_hints or each not in telling]
            files[prefix + HINTS] = ("\n\n".join(kept) + "\n").encode()
            notes += [
                f"Left out {heading_of(each, 2) or 'a part'} of {prefix}{HINTS}, which gives the "
                "answer away. --all-hints keeps it."
                for each in parts
                if each not in kept
            ]
        if (path := folder / lesson.suite.name).is_file():
            cases = read_suite(read_source(path)).cases
            files[prefix + path.name] = read_bytes(path, path.name)
            if not solution and (folder / UNSEEN).is_file():
                files[prefix + UNSEEN] = read_bytes(folder / UNSEEN, UNSEEN)
                continue
            # With another seed, `snopar grade` makes other sentences than those handed out.
            assignment = set_assignment(cases, solution, "packed")
            files[prefix + UNSEEN] = to_json(assignment).encode()
            notes += doubts(assignment, solution) if solution and not prefix else []
    if not solution and not (lesson.folder / UNSEEN).is_file():
        notes.append("The lesson has no solution/, so :submit will try no unseen sentences.")
    if sum(map(len, files.values())) > MOST_PACKED_BYTES:
        raise SnoparError(f"{lesson.name} is too large to pack. Move its largest files out of it.")
    return Packed(lesson.name, _zipped(files), notes)


def _texts(session: Session) -> Iterator[str]:
    comment = re.compile(f"(?m){session.grammar.notation.COMMENT}")
    return (comment.sub("", each.source.plain) for each in session.documents)


def _word_pairs(texts: Iterable[str]) -> set[tuple[str, str]]:
    lines = (line for text in texts for line in fold(text).split("\n"))
    return {pair for line in lines for pair in pairwise(re.findall(r"\w+", line))}


def _zipped(files: dict[str, bytes]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return data.getvalue()
