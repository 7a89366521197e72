"""Handing a document to the user's own editor."""

import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import encode
from snopar.text.saving import write_atomically
from snopar.text.source import read_source
from snopar.workbench.files import Files
from snopar.workspace.document import Document, shown
from snopar.workspace.editor_copies import EditorCopy


def _editor(files: Files) -> Callable[[Path], None]:
    program = files.user.front.editor_program()
    if program is None:
        raise SnoparError("No editor can be started from here. Use :fixup.")

    def run(path: Path) -> None:
        if status := program(path):
            files.user.say(f"The editor ended with status {status}.", "warning")

    return run


def edit_suite(files: Files, path: Path) -> None:
    _editor(files)(path)
    files.user.say(f":test {shown(path.absolute())} runs it as it is saved.")


def edit_outside(files: Files, document: Document) -> None:
    if files.user.front.edit(document):
        return
    editor, before = _editor(files), files.problems()
    text, path = document.source.text, document.source.path
    if path and path.is_file() and not (document.unsaved or document.bundled):
        editor(path)
        files.in_editor.add(document)
        document.adopt(document.changed_on_disk() or document.source)
    else:
        _edit_a_copy(files, editor, document)
    if document.source.text == text:
        files.user.say(
            f"{document.name} is as it was. If your editor is still open, save there: "
            "the change will be read before your next sentence."
        )
    else:
        files.user.say("Your edits are in use." + " :save writes them." * document.unsaved)
    files.check_change(before)


def _edit_a_copy(files: Files, editor: Callable[[Path], None], document: Document) -> None:
    earlier = files.editor_copies.pop(document, None)
    reusable = earlier.path.parent if earlier and earlier.path.parent.is_dir() else None
    folder = reusable or Path(tempfile.mkdtemp(prefix="snopar-"))
    copy = folder / document.save_path.name
    data, form = encode(document.source.text, document.source.form)
    write_atomically(copy, data)
    editor(copy)
    # If the copy cannot be read, its folder stays, and the message says where it is.
    named = document.encoding if form == document.source.form else None
    text = read_source(copy, named).text
    if text == document.source.text or earlier:
        files.editor_copies[document] = EditorCopy(copy, named, text)
    else:
        shutil.rmtree(folder, ignore_errors=True)
    document.change(text)
