"""Finding and running the user's own editor."""

import os
import shlex
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path

from snopar.text.diagnostics import SnoparError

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


def run_editor(command: list[str], has_terminal: bool, path: Path) -> int:
    stdin = None if has_terminal else subprocess.DEVNULL
    editor = subprocess.Popen([*command, str(path)], stdin=stdin)
    while editor.returncode is None:
        # Ctrl-C belongs to the editor while it is running.
        with suppress(KeyboardInterrupt):
            editor.wait()
    return editor.returncode
