"""Handing a document to the user's own editor."""

import os
import shlex
import shutil
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

from snopar.analysis.checks.warnings import diagnose
from snopar.frontends.shell.editor_copies import EditorCopy
from snopar.frontends.shell.files import Files
from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import encode
from snopar.text.source import read_source
from snopar.workspace.document import Document, shown

_FALLBACKS = ("nano", "pico", "notepad", "vi")


def editor_command(setting: str, windows: bool = os.name == "nt") -> list[str]:
    """The words of $VISUAL or $EDITOR, which may have options, or blanks in a path."""
    if setting and shutil.which(setting):
        words = [setting]
    else:
        try:
            words = [word.strip('"') for word in shlex.split(setting, posix=not windows)]
        except ValueError:
            words = [setting]
        # The setting is written for a shell, which would expand ~ and $HOME in the program's path.
        words[:1] = [os.path.expandvars(os.path.expanduser(word)) for word in words[:1]]
    # `which` also finds a .cmd or .bat file on Windows, which would not run by its bare name.
    program = next(filter(None, map(shutil.which, words[:1] or _FALLBACKS)), None)
    if program is None:
        what = f"The editor {words[0]} was not found" if words else "No editor was found"
        raise SnoparError(f"{what}. Set EDITOR to one, or use :fixup.")
    return [program, *words[1:]]


def _chosen_editor(files: Files) -> list[str]:
    setting = os.environ.get("VISUAL") or os.environ.get("EDITOR") or ""
    if not setting and not files.keyboard.is_terminal:
        raise SnoparError("There is no terminal for an editor. Use :fixup, or set EDITOR.")
    return editor_command(setting)


def edit_suite(files: Files, path: Path) -> None:
    _run(files, _chosen_editor(files), path)
    files.screen.say(f":test {shown(path.absolute())} runs it as it is saved.")


def edit_outside(files: Files, document: Document) -> None:
    command, before = _chosen_editor(files), diagnose(files.session)
    text, path = document.source.text, document.source.path
    if path and path.is_file() and not (document.unsaved or document.bundled):
        _run(files, command, path)
        files.in_editor.add(document)
        document.adopt(document.changed_on_disk() or document.source)
    else:
        _edit_a_copy(files, command, document)
    if document.source.text == text:
        files.screen.say(
            f"{document.name} is as it was. If your editor is still open, save there: "
            "the change will be read before your next sentence."
        )
    else:
        files.screen.say("Your edits are in use." + " :save writes them." * document.unsaved)
    files.check_change(before)


def _edit_a_copy(files: Files, command: list[str], document: Document) -> None:
    earlier = files.editor_copies.pop(document, None)
    reusable = earlier.path.parent if earlier and earlier.path.parent.is_dir() else None
    folder = reusable or Path(tempfile.mkdtemp(prefix="snopar-"))
    copy = folder / document.save_path.name
    data, form = encode(document.source.text, document.source.form)
    copy.write_bytes(data)
    _run(files, command, copy)
    # If the copy cannot be read, its folder stays, and the message says where it is.
    named = document.encoding if form == document.source.form else None
    text = read_source(copy, named).text
    if text == document.source.text or earlier:
        files.editor_copies[document] = EditorCopy(copy, named, text)
    else:
        shutil.rmtree(folder, ignore_errors=True)
    document.change(text)


def _run(files: Files, command: list[str], path: Path) -> None:
    files.screen.stream.flush()
    stdin = None if files.keyboard.is_terminal else subprocess.DEVNULL
    editor = subprocess.Popen([*command, str(path)], stdin=stdin)
    while editor.returncode is None:
        # Ctrl-C belongs to the editor while it is running.
        with suppress(KeyboardInterrupt):
            editor.wait()
    if editor.returncode:
        files.screen.say(f"The editor ended with status {editor.returncode}.", "warning")
