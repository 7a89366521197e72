"""Carrying questions and answers between the workbench and a keyboard."""

import os
import sys

from snopar.frontends.shell.keyboard import DumbKeyboard, Keyboard
from snopar.views.screen import Screen
from snopar.workbench.conversation import Conversation
from snopar.workbench.state import Workbench
from snopar.workspace.session import Session


def run_shell(session: Session, classic: bool = False) -> None:
    keyboard = _keyboard_class()(Screen(sys.stdout, colourless=classic), session.encoding)
    keyboard.bench = Workbench(session, keyboard, classic)
    Conversation(keyboard.bench).hold(keyboard.read, echo=not keyboard.is_terminal)


def _keyboard_class() -> type[Keyboard]:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        return Keyboard
    if os.environ.get("TERM", "").lower() not in ("dumb", "unknown"):
        from snopar.frontends.shell.prompt import TerminalKeyboard, has_console

        if has_console():
            return TerminalKeyboard
    return DumbKeyboard
