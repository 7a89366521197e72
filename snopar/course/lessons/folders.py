"""Lessons, which are folders of plain files, and a student's progress in each."""

import json
import os
import re
from copy import copy
from itertools import chain, count
from pathlib import Path
from typing import Any, NamedTuple

from snopar.course.lessons.markdown import heading_of, sections_of
from snopar.text.diagnostics import SnoparError
from snopar.text.saving import write_atomically
from snopar.text.source import read_bytes, read_source
from snopar.workspace.companions import companion_lexicons, is_link
from snopar.workspace.library import LESSONS, SUITE_EXTENSION, is_bundled, user_path
from snopar.workspace.loading import kind_of, open_path
from snopar.workspace.session import Session

FORMAT = 1
TEXT, HINTS, PROGRESS, SOLUTION = "lesson.md", "hints.md", "progress.json", "solution"
UNSEEN = "unseen.json"  # In a packed lesson, it stands in for the solution.
UNPACKED = ".lesson"  # The folder, in the student's own, where a zip's files are kept.
MOST_PACKED_BYTES, _MOST_PACKED_FILES = 100_000_000, 500
_NO_SUGGESTIONS = re.compile(r"(?im)^(?:<!--)? *suggest(?:ions)? *: *(?:off|no|false) *(?:-->)? *$")


class Progress(NamedTuple):
    part: int = 1  # Of the text, the one being read.
    hints: int = 0
    passed: int = 0
    total: int = 0  # 0 until the first :submit.
    done: bool = False
    edition: int = 1  # Of the lesson, when the student's copy was made.


# The solution and the starter, kept from one :submit to the next while their files are unchanged.
_RECENT: dict[tuple[tuple[str, str], ...], Session] = {}


def _loaded(path: Path, beside: Session | None) -> Session:
    """A large lexicon is slow to go through, so one that is open `beside` it is shared."""
    session = Session()
    documents = session.completed([open_path(path, "grammar", None)])
    if beside is None or beside.notation or beside.exact_case:
        session.use(documents)
        return session
    if (key := tuple((e.name, e.source.text) for e in documents)) not in _RECENT:
        shared = copy(beside)
        read_already = {
            (e.name, e.source.text): e.source for e in beside.documents if e.source.text
        }
        for document, same in zip(documents, key, strict=True):
            document.source = read_already.get(same, document.source)
        grammars = [each for each in documents if each.kind == "grammar"]
        if tuple(each.source for each in grammars) == beside.written.sources:
            shared.grammars = grammars
        shared.use(documents)
        shared.max_steps, shared.start = session.max_steps, None
        shared.net, shared.model = session.net, session.model
        if len(_RECENT) > 1:
            _RECENT.clear()
        _RECENT[key] = shared
    return copy(_RECENT[key])


class Lesson(NamedTuple):
    folder: Path
    work: Path  # The student's copy.

    @property
    def name(self) -> str:
        return (self.folder.parent if self.folder.name == UNPACKED else self.folder).name

    @property
    def edition(self) -> int:
        """A revised lesson keeps the suite and hints of each earlier edition in a folder."""
        return next(n for n in count(1) if not (self.folder / f"edition-{n}").is_dir())

    @property
    def earlier_edition(self) -> Path | None:
        """The folder of the edition that the student began with, if there is a later one."""
        folder = self.folder / f"edition-{self.progress.edition}"
        return folder if self.work.is_dir() and folder.is_dir() else None

    def file(self, name: str) -> Path:
        """The path of a lesson's file, in the edition that the student began with."""
        if earlier := self.earlier_edition:
            path = self.work / name if name == TEXT else earlier / name
            if path.is_file():
                return path
        return self.folder / name

    def sections(self, name: str = TEXT) -> list[str]:
        path = self.file(name)
        return sections_of(read_source(path).plain) if path.is_file() else []

    @property
    def title(self) -> str:
        return heading_of(next(iter(self.sections()), ""), 1) or self.name

    @property
    def hints(self) -> list[str]:
        return [part for part in self.sections(HINTS) if heading_of(part, 2)]

    @property
    def allows_suggestions(self) -> bool:
        return not _NO_SUGGESTIONS.search(read_source(self.folder / TEXT).plain)

    @property
    def handouts(self) -> list[Path]:
        """The files copied to a student: all but the hints, the unseen sentences and folders."""
        files = (path for path in sorted(self.folder.iterdir()) if path.is_file())
        return [p for p in files if p.name not in (HINTS, PROGRESS, UNSEEN) and p.name[0] != "."]

    @property
    def suite(self) -> Path:
        suites = [path for path in self.handouts if path.suffix.lower() == SUITE_EXTENSION]
        if len(suites) != 1:
            raise SnoparError(
                f"The lesson {self.name} needs one {SUITE_EXTENSION} file, and has "
                f"{len(suites)}. Give it the same name as the starting grammar."
            )
        return self.file(suites[0].name)

    @property
    def grammar_name(self) -> str:
        """The file that has the suite's name and is not its lexicon."""
        suite = self.suite
        for path in self.handouts:
            named = path.stem == suite.stem and path.name != suite.name
            if named and kind_of(read_source(path)) == "grammar":
                return path.name
        raise SnoparError(
            f"The lesson {self.name} has no starting grammar. "
            f"Add one called {suite.stem}.sno, or the like."
        )

    @property
    def solution(self) -> Path | None:
        """The teacher's grammar, which is named as the starting one is, or has its stem."""
        same = self.folder / SOLUTION / self.grammar_name
        others = (path for path in sorted(same.parent.glob("*.*")) if path.stem == same.stem)
        paths = (path for path in (same, *others) if path.is_file())
        return next((path for path in paths if kind_of(read_source(path)) == "grammar"), None)

    def open_solution(self, beside: Session | None = None) -> Session | None:
        """Load the solution with its own lexicon, or else with the starter's."""
        if (path := self.solution) is None:
            return None
        session = _loaded(path, beside)
        if not session.lexicons[0].source.path:
            start = open_path(self.folder / self.grammar_name, "grammar", None)
            session.use([*session.grammars, *companion_lexicons([start], None)[0]])
        session.require_grammar()
        return session

    def open_starter(self, beside: Session | None = None) -> Session:
        return _loaded(self.folder / self.grammar_name, beside)

    def hand_out(self) -> list[Path]:
        """Copy the files that the student does not have yet, and return those."""
        missing = [path for path in self.handouts if not os.path.lexists(self.work / path.name)]
        try:
            self.work.mkdir(exist_ok=True)
        except OSError as error:
            raise SnoparError(
                f"The folder {self.work.name} cannot be made here: {error.strerror}. "
                "Start snopar in a folder of your own."
            ) from None
        if missing == self.handouts:
            self.keep(self.progress._replace(edition=self.edition))
        for path in missing:
            write_atomically(self.work / path.name, read_bytes(self.file(path.name), path.name))
        return missing

    @property
    def progress(self) -> Progress:
        stored, usual = _stored(self.work), Progress()._asdict()
        return Progress(**{k: stored[k] for k in usual if type(stored.get(k)) is type(usual[k])})

    def keep(self, progress: Progress) -> None:
        """Save the progress. Unknown keys are kept, since a later release may have written them."""
        is_known = is_bundled(self.folder) or self.folder.name == UNPACKED
        name = self.folder.name if is_known else str(self.folder)
        content = {"format": FORMAT} | _stored(self.work) | {"lesson": name} | progress._asdict()
        write_atomically(self.work / PROGRESS, json.dumps(content, indent=1) + "\n")


def _stored(work: Path) -> dict[str, Any]:
    try:
        content = json.loads(read_source(work / PROGRESS).plain)
    except (SnoparError, ValueError, RecursionError):
        return {}
    return content if isinstance(content, dict) else {}


def bundled_lessons() -> list[Lesson]:
    return [_lesson_in(text.parent) for text in sorted(LESSONS.glob(f"*/{TEXT}"))]


def _lesson_in(folder: Path) -> Lesson:
    folder, work = folder.resolve(), Path(folder.resolve().name).absolute()
    if Path.cwd().resolve() != folder and (own := lesson_of(Path.cwd())) and own.folder == folder:
        return own
    return Lesson(folder, work.with_name(f"{work.name}-work") if work.resolve() == folder else work)


def lesson_of(work: Path) -> Lesson | None:
    """The lesson that a folder is a student's copy of."""
    name = _stored(work).get("lesson")
    home = work if name == UNPACKED else LESSONS
    folder = home / name if isinstance(name, str) and name else None
    return Lesson(folder.resolve(), work) if folder and os.path.isfile(folder / TEXT) else None


def find_lesson(name: str) -> Lesson:
    """Find a lesson by its number, its name, or the path of its folder, text or zip."""
    lessons = bundled_lessons()
    for number, lesson in enumerate(lessons, 1):
        names = (str(number), lesson.folder.name, *lesson.folder.name.split("-", 1))
        if name.lower() in names:
            return lesson
    path = user_path(name)
    if path.suffix.lower() == ".zip" and os.path.isfile(path):
        return _unpacked(path)
    folder = path.parent if path.name == TEXT else path
    if os.path.isfile(folder / TEXT):
        return lesson_of(folder.absolute()) or _lesson_in(folder)
    raise SnoparError(
        f"There is no lesson {name}. Give a number from 1 to {len(lessons)}, "
        f"or the path of a packed lesson's zip, or of a folder that has a {TEXT}."
    )


def teachers_lesson(name: str) -> Lesson:
    """A lesson to pack or mark: its latest edition, whatever students' copies are nearby."""
    if name.lower().endswith(".zip"):
        raise SnoparError(f"{name} has no solution in it. Name the folder that it was packed from.")
    lesson = find_lesson(name)
    return lesson._replace(work=lesson.folder / UNPACKED)


def _unpacked(path: Path) -> Lesson:
    """A zip is unpacked inside the student's folder, which then works without it."""
    from snopar.course.grading.archives import members_of_zip, read_member
    from snopar.course.grading.unpacking import safe_name

    members = [each for each in members_of_zip(path, path.name) if each.name]
    tops = [each.parts[:-1] for each in members if each.name == TEXT]
    if not tops:
        raise SnoparError(f"{path.name} has no {TEXT}, so it is no lesson. snopar pack makes one.")
    if len(members) > _MOST_PACKED_FILES or sum(e.size for e in members) > MOST_PACKED_BYTES:
        raise SnoparError(f"{path.name} is too large for a lesson. Ask for a smaller one.")
    # A second download is called "lab (1).zip", and must find the work that was begun.
    name = safe_name(re.sub(r" ?\(\d+\)$", "", path.stem)).lstrip(".") or "lesson"
    names = (Path(name + ("-work" + f"-{n}" * (n > 1)) * bool(n)).absolute() for n in count())
    homes = [Path.cwd()] * (Path.cwd().name == name and _is_unpacked(Path.cwd()))
    work = next(e for e in chain(homes, names) if not os.path.lexists(e) or _is_unpacked(e))
    top, folder = min(tops, key=len), work / UNPACKED
    files = {
        folder.joinpath(*map(safe_name, each.parts[len(top) :])): read_member(each)
        for each in members
        if each.parts[: len(top)] == top
    }
    try:
        for stale in [each for each in folder.rglob("*") if each.is_file() and each not in files]:
            stale.unlink()
        for each, data in files.items():
            each.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(each, data)
    except OSError as error:
        raise SnoparError(
            f"{path.name} cannot be unpacked here: {error.strerror}. "
            "Start snopar in a folder of your own."
        ) from None
    return Lesson(folder.resolve(), work)


def _is_unpacked(work: Path) -> bool:
    return os.path.isdir(work / UNPACKED) and not is_link(work / UNPACKED)
