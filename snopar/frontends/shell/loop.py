"""Opening the shell with its welcome and any work to recover, then reading line after line."""

import glob
import os
import re
import sys
from collections.abc import Callable
from contextlib import suppress

from snopar import __version__
from snopar.frontends.shell.command_groups import load_commands
from snopar.frontends.shell.dispatch import dispatch
from snopar.frontends.shell.files import summary
from snopar.frontends.shell.registry import Commands
from snopar.frontends.shell.state import Leave, Shell
from snopar.frontends.shell.terminal.keyboard import DumbKeyboard, Keyboard, PipedKeyboard, Question
from snopar.text.display import listed
from snopar.views.screen import Screen
from snopar.workspace.includes import main_files
from snopar.workspace.library import own_grammars
from snopar.workspace.session import Session

_EXAMPLE = re.compile(r"(?im)^(?:\*|;+|#)[ \t]*try:[ \t]*(\S.*)")
_NOTE = re.compile(r"(?im)^(?:\*|;+|#)[ \t]*note:[ \t]*(\S.*)")


def run_shell(session: Session, classic: bool = False) -> None:
    screen, commands = Screen(sys.stdout, colourless=classic), Commands(load_commands)

    def stack_names() -> list[str]:
        return shell.last.stacks.names() if shell.last else []

    keyboard = _keyboard_for(screen, session, commands, stack_names)
    shell = Shell(session, keyboard, commands, classic)
    with suppress(Leave):
        with shell.reporting_errors():
            if not classic:
                _welcome(shell)
            if not session.is_default:  # The tests see to it that those files have none.
                shell.files.report_problems()
            shell.files.offer_recovery(session.documents)
        if classic:
            from snopar.frontends.shell.dialogues.classic import run_dialogue

            run_dialogue(shell)
        read_lines(shell)


def read_lines(shell: Shell) -> None:
    """Run each line until one raises `Leave`."""
    while True:
        dispatch(shell, shell.keyboard.next_line(Question("snopar> ", "main")))


def _keyboard_for(
    screen: Screen, session: Session, commands: Commands, stack_names: Callable[[], list[str]]
) -> Keyboard:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        return PipedKeyboard(screen, session.encoding)
    if os.environ.get("TERM", "").lower() not in ("dumb", "unknown"):
        from snopar.frontends.shell.terminal.prompt import TerminalKeyboard, has_console

        if has_console():
            return TerminalKeyboard(screen, session, commands, stack_names)
    return DumbKeyboard(screen, session.encoding)


def _welcome(shell: Shell) -> None:
    session = shell.session
    main = main_files(session.grammars)[0].source
    comment = _EXAMPLE.search(main.sample)
    example = comment[1].strip() if comment else session.grammar.example
    shell.screen.say(f"SNOPAR {__version__}. {summary(session)}")
    if note := _NOTE.search(main.sample):
        shell.screen.say(note[1])
    shell.screen.show(
        [
            f"Type a sentence, such as:  {example}" if example else "Type a sentence.",
            "Then try  :pop PATH   :registers   :step   :fixup   :lesson   :help",
        ]
    )
    if session.has_default_grammar and shell.keyboard.is_terminal and (own := own_grammars()):
        shell.screen.say(f"For your own work here, :load {listed(map(str, own), 'or', most=3)}")
    if glob.glob("[0-9][0-9]-*/progress.json"):
        from snopar.course.lessons.folders import bundled_lessons

        for number, lesson in enumerate(bundled_lessons(), 1):
            if lesson.work.is_dir() and not lesson.progress.done:
                shell.screen.say(f":lesson {number} goes on with {lesson.title}.")
