"""The name that a student meant, before a browser, an editor or a course system added to it."""

import re
from functools import cache
from typing import NamedTuple

from snopar.lexicon.formats import formats
from snopar.notations import notations
from snopar.text.words import fold
from snopar.workspace.library import Kind

_COPY = r"(?: ?\(\d{1,4}\)|-\d{1,2}| - Copy| copy)*"
# Notepad and some browsers add .txt, and the number of a copy may then follow the true extension.
_NAME = re.compile(rf"(?is)(.+?)({_COPY})(?:(\.[a-z]\w{{0,7}})(?:({_COPY})\.txt)?)?")
_NEVER_WORK = {
    *(".pdf", ".doc", ".rtf", ".pages", ".ppt", ".pptx", ".htm", ".html"),
    *(".png", ".jpg", ".jpeg", ".gif", ".heic", ".svg", ".mp4", ".mov", ".tex", ".json", ".log"),
    *(".suite", ".bak", ".pyc", ".exe", ".zip", ".rar", ".7z", ".tar", ".gz", ".tgz", ".gdoc"),
}
PROGRAMS = (".py", ".ipynb")
MARKDOWN = ".md"
WRITE_UPS = (MARKDOWN, ".docx", ".odt")  # More often about a grammar than the grammar itself.
# Files with these are seldom grammars, so only their content can say that they are.
_GENERAL = {".py", ".ipynb", ".lisp", ".lsp", ".txt"}


class FileName(NamedTuple):
    stem: str
    copy: str  # Such as " (1)" or "-1".
    extension: str

    @classmethod
    def of(cls, name: str, keep_case: bool = False) -> "FileName":
        found = _NAME.fullmatch(name if keep_case else fold(name))
        stem, copy, extension, later = found.groups("") if found else ("",) * 4
        return cls(stem, copy + later, extension)

    @property
    def number(self) -> list[int]:
        """The number of the copy, as a sort key that is greater for a later one."""
        return [int(each) for each in re.findall(r"\d+", self.copy)] or [0] * bool(self.copy)

    def __str__(self) -> str:
        return "".join(self)


def may_be_work(name: str) -> bool:
    return bool(name) and FileName.of(name).extension not in _NEVER_WORK


def kind_by_extension(name: str) -> Kind | None:
    return _kinds().get(FileName.of(name).extension)


@cache
def _kinds() -> dict[str, Kind]:
    kinds: dict[str, Kind] = {each: "lexicon" for form in formats() for each in form.EXTENSIONS}
    kinds |= {each: "grammar" for notation in notations() for each in notation.EXTENSIONS}
    return {extension: kind for extension, kind in kinds.items() if extension not in _GENERAL}
