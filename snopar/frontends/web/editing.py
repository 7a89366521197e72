"""What the page's editor asks for: a file's text, colours and problems; and taking its edits."""

from contextlib import suppress
from pathlib import Path

from snopar.analysis.testing.suites import read_suite
from snopar.frontends.web.folder import Folder, inside
from snopar.notations import notation_by_extension
from snopar.text.diagnostics import Diagnostic, Edit, GrammarError, SnoparError, apply_edits
from snopar.text.display import shorten
from snopar.text.saving import write_atomically
from snopar.text.source import Source, read_source
from snopar.views.replay.lines import Data
from snopar.views.text.listing import highlighted
from snopar.views.text.styled import Span
from snopar.workbench.state import Workbench
from snopar.workspace.document import Document
from snopar.workspace.library import SUITE_EXTENSION
from snopar.workspace.loading import kind_of

_MOST_PROBLEMS, _LONGEST_TEXT = 40, 5_000_000


def utf16_length(text: str) -> int:
    """JavaScript counts a letter outside the basic plane as two."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class Editing:
    def __init__(self, bench: Workbench, folder: Folder) -> None:
        self.bench, self.folder = bench, folder

    def document(self, path: str) -> Document | None:
        documents = self.bench.session.documents
        return next((it for it in documents if self.folder.name_of(it.save_path) == path), None)

    def _source(self, path: str) -> Source:
        document = self.document(path)
        return document.source if document else read_source(Path(path))

    def read(self, path: str) -> Data:
        document, text, why, kind = self.document(path), "", "", None
        try:
            source = self._source(path)
            kind = not document and kind_of(source)
            if len(source.text) > _LONGEST_TEXT:
                raise SnoparError("This file is too long to show here.")
            text = source.text
            if document:
                document.require_writable()
        except SnoparError as error:
            why = str(error)
        return {"text": text, "readOnly": why, "canLoad": bool(kind)}

    def edit(self, path: str, text: str) -> None:
        """An edit is saved as it is made, and :undo takes it back."""
        if document := self.document(path):
            document.change(text)
            document.save(document.save_path)
            self.bench.session.refresh()
            self.bench.files.follow_comments()
        else:
            write_atomically(inside(path, self.folder.root), text)

    def highlight(self, path: str, lines: list[str]) -> list[list[Span]]:
        document = self.document(path)
        notation = notation_by_extension(Source(path, ""))
        if document and document.kind == "grammar":
            notation = self.bench.session.written.notation
        lexer = notation.new_lexer() if notation else None
        return [highlighted(line, lexer) for line in lines]

    def problems(self, path: str) -> list[Data]:
        found: list[Diagnostic] = []
        if document := self.document(path):
            found = [
                each for each in self.bench.files.problems() if each.place.file == document.name
            ]
        elif path.endswith(SUITE_EXTENSION):
            with suppress(SnoparError):
                try:
                    found = read_suite(self._source(path), may_be_empty=True).warnings
                except GrammarError as error:
                    found = list(error.diagnostics)
        return [_problem(each, self._source(path)) for each in found[:_MOST_PROBLEMS]]


def _problem(problem: Diagnostic, source: Source) -> Data:
    line, start = source.line(problem.place.line), problem.place.column - 1
    repairs = [problem.repair] if problem.repair else problem.choices
    return {
        "line": max(1, problem.place.line),
        "from": utf16_length(line[:start]),
        "to": utf16_length(line[: start + problem.length]),
        "severity": problem.severity,
        "message": f"{problem.message} {problem.advice}".strip(),
        "repairs": [
            {"label": _label(edits, source), "text": apply_edits(source.text, edits)}
            for edits in repairs
        ],
    }


def _label(edits: tuple[Edit, ...], source: Source) -> str:
    start, end, text = edits[0]
    old, new = (shorten(" ".join(each.split()), 30) for each in (source.text[start:end], text))
    if edits[1:] or not (old or new):
        return "Repair"
    return f"Change to {new}" if old and new else f"Add {new}" if new else f"Remove {old}"
