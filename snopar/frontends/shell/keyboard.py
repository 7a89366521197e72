"""The shell's front end, reading lines from a pipe or from a terminal that cannot draw."""

import os
import sys
from collections.abc import Callable
from functools import partial
from io import BufferedIOBase
from pathlib import Path
from typing import cast

from snopar.text.diagnostics import SnoparError
from snopar.text.display import printable
from snopar.text.source import LineStream
from snopar.views.screen import Screen
from snopar.workbench.dialogue import Question
from snopar.workbench.front_end import FrontEnd
from snopar.workbench.state import Workbench


class Keyboard(FrontEnd):
    """Reads from a pipe. The lines are then echoed, so that the output reads like a session."""

    bench: Workbench

    def __init__(self, screen: Screen, encoding: str | None) -> None:
        super().__init__(screen)
        self.screen = screen
        self._stream = LineStream(cast(BufferedIOBase, sys.stdin.buffer), encoding)
        self._lines = iter(self._stream)

    def read(self, question: Question) -> str:
        """Raises EOFError at the end of the input."""
        self.screen.stream.flush()
        if sys.stdin.isatty():
            print(question.prompt, end="", file=sys.stderr, flush=True)
        if (line := self._next_line()) is None:
            self.screen.show([question.prompt])
            raise EOFError
        return line

    def _next_line(self) -> str | None:
        try:
            line = next(self._lines, None)
        except SnoparError as error:
            self.screen.say(str(error))
            line = None
        except KeyboardInterrupt:
            self._lines = iter(self._stream)
            raise
        while self._stream.notices:
            self.screen.say(self._stream.notices.pop())
        return line

    def editor_program(self) -> Callable[[Path], int]:
        from snopar.frontends.shell.editor import editor_command, run_editor

        setting = os.environ.get("VISUAL") or os.environ.get("EDITOR") or ""
        if not setting and not self.is_terminal:
            raise SnoparError("There is no terminal for an editor. Use :fixup, or set EDITOR.")
        self.screen.stream.flush()
        return partial(run_editor, editor_command(setting), self.is_terminal)


class DumbKeyboard(Keyboard):
    """A terminal that cannot move its cursor, as in an editor's window. It does its own echo."""

    is_terminal = has_person = True

    def read(self, question: Question) -> str:
        self.screen.show([question.prompt + question.default] * bool(question.default))
        print(printable(question.prompt), end="", file=self.screen.stream, flush=True)
        if (line := self._next_line()) is None:
            self._lines = iter(self._stream)  # Ctrl-D ends one question, not all of them.
            self.screen.show([""])
            raise EOFError
        return line
