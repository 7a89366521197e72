"""Finding a file by its path, or by the name of a bundled one."""

import os
from pathlib import Path
from typing import Literal

from snopar.text.diagnostics import SnoparError
from snopar.text.spelling import did_you_mean, nearest

Kind = Literal["grammar", "lexicon", "suite"]

DEFAULT_GRAMMAR = "english.sno"
SUITE_EXTENSION = ".suite"
# Scripts rely on these names. Any other bundled grammar gives way to a user's of the same stem.
_ALWAYS_BUNDLED = (
    "angas",
    "attachment",
    "clauses",
    "dialogue",
    "embedding",
    "english",
    "questions",
    "simple",
)

_PACKAGE = Path(__file__).absolute().parent.parent
# A wheel has these folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent
FOLDERS: dict[Kind, Path] = {
    "grammar": _ROOT / "coursework/grammars",
    "lexicon": _ROOT / "lexicons",
    "suite": _ROOT / "coursework/suites",
}
LESSONS = _ROOT / "coursework/lessons"


def is_bundled(path: Path) -> bool:
    real = Path(os.path.realpath(path))
    folders = (_ROOT / "coursework", _ROOT / "lexicons")
    return any(real.is_relative_to(os.path.realpath(folder)) for folder in folders)


def bundled(kind: Kind | None = None) -> list[Path]:
    folders = [FOLDERS[kind]] if kind else [FOLDERS["grammar"], FOLDERS["lexicon"]]
    return [path for folder in folders for path in sorted(folder.glob("*.*"))]


def find_bundled(name: str, kind: Kind | None) -> Path | None:
    """A bundled file by name or stem, or the copy that was saved in the current folder."""
    for path in bundled(kind):
        if name.lower() in (path.name, path.stem):
            return Path(path.name) if os.path.isfile(path.name) else path
    return None


def own_grammars() -> list[Path]:
    """The files in the current folder that are named as grammars are."""
    extensions = {path.suffix for path in bundled("grammar")}
    return sorted(path for path in Path().glob("*.*") if path.suffix in extensions)


def user_path(name: str) -> Path:
    if "\0" in name:
        raise SnoparError(f"{name} cannot be the name of a file. Type it again.")
    return Path(os.path.expanduser(name))


def find_file(name: str, kind: Kind | None = None) -> Path:
    path = user_path(name)
    if os.path.exists(path) and not os.path.isdir(path):
        return path
    if found := find_bundled(name, kind):
        gives_way = kind in (None, "grammar") and name.lower() not in _ALWAYS_BUNDLED
        return (
            next((each for each in own_grammars() if each.stem == name), found)
            if gives_way
            else found
        )
    if os.path.isdir(path):
        raise SnoparError(f"{name} is a folder. Name a file in it.")
    try:
        names = [str(path.parent / each) for each in os.listdir(path.parent)[:5000]]
    except (OSError, ValueError):
        names = []
    same_stem = [each for each in names if os.path.splitext(each)[0] == str(path)]
    shipped = [each.name for each in bundled(kind)]
    near = same_stem or nearest(name, [*names, *shipped, *(Path(each).stem for each in shipped)])
    advice = f"Check its name and folder. The bundled files are {', '.join(shipped)}."
    raise SnoparError(f"There is no file {name}. {did_you_mean(near, advice)}")
