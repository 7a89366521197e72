"""Opening the shell: the welcome, any problems in the files, and any work to recover."""

import glob
import os
import re
import sys
from contextlib import suppress

from snopar import __version__
from snopar.shell import files
from snopar.shell.keyboard import DumbKeyboard, Keyboard, PipedKeyboard
from snopar.shell.shell import Leave, Shell
from snopar.views.screen import Screen
from snopar.workspace.session import Session

_EXAMPLE = re.compile(r"(?im)^(?:\*|;+|#)[ \t]*try:[ \t]*(\S.*)")
_NOTE = re.compile(r"(?im)^(?:\*|;+|#)[ \t]*note:[ \t]*(\S.*)")


def run_shell(session: Session, classic: bool = False) -> None:
    shell = Shell(session, Screen(sys.stdout, colourless=classic), classic)
    shell.keyboard = _keyboard_for(shell)
    with suppress(Leave):
        with shell.surviving():
            if not classic:
                _welcome(shell)
            files.report_problems(shell)
            files.offer_recovery(shell, session.documents)
        if classic:
            from snopar.shell.classic import converse

            converse(shell)
        shell.loop()


def _keyboard_for(shell: Shell) -> Keyboard:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        return PipedKeyboard(shell.screen, shell.session.encoding)
    if os.environ.get("TERM", "").lower() not in ("dumb", "unknown"):
        from snopar.shell.prompt import TerminalKeyboard, has_console

        if has_console():
            return TerminalKeyboard(shell)
    return DumbKeyboard(shell.screen, shell.session.encoding)


def _welcome(shell: Shell) -> None:
    session = shell.session
    example = _EXAMPLE.search(session.grammars[0].source.sample)
    shell.screen.say(f"SNOPAR {__version__}. {files.summary(session)}")
    if note := _NOTE.search(session.grammars[0].source.sample):
        shell.screen.say(note[1])
    shell.screen.show(
        [
            f"Type a sentence, such as:  {example[1].strip()}" if example else "Type a sentence.",
            "Then try  :pop PATH   :registers   :step   :fixup   :lesson   :help",
        ]
    )
    if glob.glob("[0-9][0-9]-*/progress.json"):
        from snopar.workspace.lessons import bundled_lessons

        for number, lesson in enumerate(bundled_lessons(), 1):
            if lesson.work.is_dir() and not lesson.progress.done:
                shell.screen.say(f":lesson {number} goes on with {lesson.title}.")
