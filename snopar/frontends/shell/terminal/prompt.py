"""The prompt on a real terminal: history, completion, highlighting and the status bar."""

import sys
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import Completer, WordCompleter
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.styles import Style

from snopar.frontends.shell.registry import Commands
from snopar.frontends.shell.terminal.completion import LineCompleter
from snopar.frontends.shell.terminal.highlighting import LineLexer, SourceLexer
from snopar.frontends.shell.terminal.keyboard import Keyboard, Question
from snopar.text.display import printable, shorten
from snopar.text.saving import state_folder
from snopar.text.source import plain_spaces
from snopar.views.screen import Screen
from snopar.views.text.styled import STYLES
from snopar.workspace.includes import main_files
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from collections.abc import Iterable


STYLE = Style.from_dict(STYLES | {"unknown": "underline #e03c3c"})


def has_console() -> bool:
    """On Windows, prompt_toolkit refuses a window that only passes for a console."""
    if sys.platform == "win32":
        from prompt_toolkit.application import get_app_session
        from prompt_toolkit.output.win32 import NoConsoleScreenBufferError

        try:
            get_app_session().output.get_size()
        except NoConsoleScreenBufferError:
            return False
    return True


class _KeptHistory(FileHistory):
    """History is a convenience, so a folder that cannot be used is passed over."""

    def load_history_strings(self) -> "Iterable[str]":
        try:
            return super().load_history_strings()
        except OSError:
            return []

    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):
            state_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
            super().store_string(string)


class TerminalKeyboard(Keyboard):
    is_terminal = True

    def __init__(
        self,
        screen: Screen,
        session: Session,
        commands: Commands,
        stack_names: Callable[[], list[str]],
    ) -> None:
        super().__init__(screen)
        self.session, self.commands, self.stack_names = session, commands, stack_names
        self.plain = not screen.is_terminal  # As in the dialogue of 1976.
        self._sessions: dict[str, PromptSession[str]] = {}

    @property
    def has_screen(self) -> bool:
        return not self.waiting

    def _session(self, kind: str) -> PromptSession[str]:
        if kind not in self._sessions:
            history: History = InMemoryHistory()
            if kind != "answer":
                history = _KeptHistory(state_folder() / f"{kind}.history")
            session: PromptSession[str] = PromptSession(
                history=history,
                style=STYLE,
                complete_while_typing=False,
                enable_history_search=True,
                reserve_space_for_menu=0,
                bottom_toolbar=None if self.plain else self._status,
            )
            # A terminal that cannot report its cursor only loses the status bar.
            session.app.renderer.cpr_not_supported_callback = None
            self._sessions[kind] = session
        return self._sessions[kind]

    def _read(self, question: Question) -> str:
        session = self._session(question.kind)
        completer: Completer = LineCompleter(
            self.session, self.commands, self.stack_names, question.kind == "fixup"
        )
        if question.kind == "answer":
            completer = WordCompleter(list(question.choices), ignore_case=True, sentence=True)
        session.completer = completer
        session.lexer = (
            LineLexer(self.session, self.commands)
            if question.kind == "main"
            else SourceLexer(question.lexer)
        )
        self.screen.stream.flush()
        style = "" if self.plain else "class:strong"
        typed = session.prompt([(style, printable(question.prompt))], default=question.default)
        line, *more = plain_spaces(typed).replace("\r", "\n").removesuffix("\n").split("\n")
        self.queue_first(more)
        if self.screen.on_output:
            self.screen.on_output(printable(question.prompt + line))
        return line

    def _status(self) -> str:
        session = self.session
        mains = main_files(session.grammars)
        groups = ([g for g in session.grammars if g in mains or g.unsaved], session.lexicons)
        names = " | ".join(
            ", ".join(each.name + "*" * each.unsaved for each in group) for group in groups
        )
        start = f" | start {session.start}" if session.start else ""
        state = "unsaved changes (:save)" if session.unsaved else ":help"
        state = "errors (:check) | " + state if session.written.errors else state
        return printable(f" {shorten(names + start, self.screen.width - len(state) - 5)} | {state}")
