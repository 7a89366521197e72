"""The files that a site hands out: the teacher's and the bundled course's, with no solutions."""

import json
import os
import re
from argparse import Namespace
from collections.abc import Callable, Mapping
from pathlib import Path, PurePosixPath

from snopar.course.lessons.folders import SOLUTION, TEXT, bundled_lessons, teachers_lesson
from snopar.course.lessons.packing import pack
from snopar.frontends.web.folder import bytes_of, files_under, side_by_side, unzipped, zipped
from snopar.lexicon.formats import recognised_format
from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import decode
from snopar.text.source import Source, read_bytes
from snopar.text.workbooks import sheets_of
from snopar.workspace.includes import main_files
from snopar.workspace.library import FOLDERS, LESSONS, SUITE_EXTENSION, user_path
from snopar.workspace.session import Session

_BEFORE_A_LEXICON = r"(?im)^(\W*lexicon\s*:(?:.*,)?[ \t]*)"
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")


def bundled_files() -> dict[str, bytes]:
    """The bundled grammars, lexicons and lessons, by their paths in a wheel."""
    folders = {"coursework": LESSONS.parent, "lexicons": FOLDERS["lexicon"]}
    return {
        f"{top}/{name}": content
        for top, folder in folders.items()
        for name, content in files_under(folder).items()
        if SOLUTION not in name.split("/")
    }


def packed_course() -> dict[str, bytes]:
    """What the bundled lessons need in place of their solutions."""
    return {
        f"coursework/lessons/{lesson.folder.name}/{name}": content
        for lesson in bundled_lessons()
        for name, content in unzipped(pack(lesson, all_hints=True).data, lesson.title).items()
    }


def handouts(options: Namespace, say: Callable[[str], None]) -> dict[str, bytes]:
    """`start.json`, the files for the visitor's folder in `work/`, and zips in `lessons/`."""
    lessons = [name for name in options.files if _is_lesson(name)]
    suites = [name for name in options.files if name.lower().endswith(SUITE_EXTENSION)]
    models = [name for name in options.files if name.lower().endswith(".val")]
    session = Session(options.notation, options.encoding, options.exact_case)
    others = [name for name in options.files if name not in lessons + suites + models]
    session.open(others, options.grammar, options.lexicon)
    if options.start:
        session.grammar.start_named(options.start)
    mains = main_files(session.grammars)
    documents = side_by_side(session.documents, mains[-1])
    own = {name: it for name, it in documents.items() if it.source.path and not it.bundled}
    for path in [*(it.save_path for it in own.values()), *map(user_path, suites + models)]:
        _refuse_solution(path)
    work = {name: bytes_of(document) for name, document in own.items()}
    work |= {Path(name).name: read_bytes(user_path(name), name) for name in suites + models}
    work, sheets = _without_workbooks(work)
    if options.encoding:  # The page reads and stores UTF-8.
        converted = {part for parts in sheets.values() for part in parts}
        for name in work.keys() - converted:
            work[name] = decode(work[name], name, options.encoding)[0].encode()
    files, to_open = {f"work/{name}": content for name, content in work.items()}, []
    for named in lessons:
        if named.lower().endswith(".zip"):
            title, data = Path(named).name, read_bytes(user_path(named), named)
        elif (lesson := teachers_lesson(named)).folder.is_relative_to(LESSONS.resolve()):
            to_open.append(lesson.folder.name)
            continue
        else:
            title, data, notes = pack(lesson, options.all_hints)
            for note in notes:
                say(note)
        members, name = unzipped(data, title), f"lessons/{title.removesuffix('.zip')}.zip"
        if any(SOLUTION in each.lower().split("/") for each in members) or not any(
            PurePosixPath(each).name == TEXT for each in members
        ):
            raise SnoparError(f"{title} is not a packed lesson. Name the lesson's folder instead.")
        if name in files:
            raise SnoparError(f"Two of these lessons are called {title}. Rename one.")
        files[name] = zipped(_without_workbooks(members)[0])
        to_open.append(name)
    chosen = [name for name, each in documents.items() if each in session.chosen_lexicons]
    start = {
        "grammars": [name for name, each in documents.items() if each in mains],
        "lexicons": [part for name in chosen for part in sheets.get(name, [name])],
        "model": Path(models[0]).name if models else None,
        "lesson": "".join(to_open[:1]),
        "options": {
            name: getattr(options, name)
            for name in ("notation", "exact_case", "start", "max_steps")
        },
    }
    return files | {"start.json": json.dumps(start).encode()}


def _is_lesson(name: str) -> bool:
    path = user_path(name)
    if os.path.exists(path):
        return path.is_dir() or path.name == TEXT or path.suffix.lower() == ".zip"
    return name.isdecimal() or (LESSONS / name / TEXT).is_file()


def _refuse_solution(path: Path) -> None:
    for folder in Path(os.path.realpath(path)).parents:
        if folder.name == SOLUTION and folder.with_name(TEXT).is_file():
            raise SnoparError(
                f"{path.name} is a lesson's solution, which a site never holds. "
                f"Name the lesson's folder, {folder.parent.name}, instead."
            )


def _without_workbooks(files: Mapping[str, bytes]) -> tuple[dict[str, bytes], dict[str, list[str]]]:
    """Each workbook's sheets of words as .tsv files, and their names. Comments follow suit."""
    found, renamed = dict(files), dict[str, list[str]]()
    for name, content in files.items():
        if name.lower().endswith(_WORKBOOKS) and (sheets := sheets_of(content, name)):
            texts = [text for _, text in sheets if recognised_format(Source("a.tsv", text))]
            numbers = [f"-{number}" * (len(texts) > 1) for number in range(1, len(texts) + 1)]
            renamed[name] = [f"{name.replace('.', '-')}{number}.tsv" for number in numbers]
            found |= dict(zip(renamed[name], map(str.encode, texts), strict=True))
            del found[name]
    for name, content in found.items():
        folder = name[: name.rfind("/") + 1]
        for old, new in renamed.items():
            comment = _BEFORE_A_LEXICON + f"['\"]?{re.escape(old.removeprefix(folder))}['\"]?"
            names = ", ".join(each.removeprefix(folder) for each in new).encode()
            content = found[name] = re.sub(comment.encode(), rb"\g<1>" + names, content)
    return found, renamed
