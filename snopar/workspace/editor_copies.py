"""Copies of documents that an editor may still have open, since some editors return at once."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from snopar.text.diagnostics import SnoparError
from snopar.text.source import read_source
from snopar.workspace.document import Document


class EditorCopy(NamedTuple):
    path: Path
    encoding: str | None
    text: str  # As we last saw it.


class EditorCopies(dict[Document, EditorCopy]):
    def saved_since(self, documents: Sequence[Document]) -> Iterator[tuple[Document, str, bool]]:
        """For each changed copy: the document, its text with those edits, and if they clash."""
        for document, copy in [*self.items()]:
            try:
                text = read_source(copy.path, copy.encoding).text
            except SnoparError:
                continue  # An editor that saves by renaming leaves no file for a moment.
            if text != copy.text and document in documents:
                self[document] = copy._replace(text=text)
                if document.source.text == copy.text:
                    yield document, text, False
                else:
                    from snopar.text.merging import merge

                    yield document, *merge(copy.text, document.source.text, text)
