"""The prompt on a real terminal: history, completion, highlighting and the status bar."""

import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache, partial
from typing import Any

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.lexers import Lexer
from prompt_toolkit.styles import Style

from snopar.frontends.shell.keyboard import Keyboard
from snopar.text.display import printable, shorten
from snopar.text.saving import state_folder
from snopar.text.source import plain_spaces
from snopar.views.text.styled import STYLES, Span
from snopar.workbench.completion import completions, marked_line
from snopar.workbench.dialogue import Question
from snopar.workbench.state import Workbench
from snopar.workspace.includes import main_files

STYLE = Style.from_dict(STYLES | {"command": STYLES["state"], "unknown": "underline #e03c3c"})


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

    def load_history_strings(self) -> Iterable[str]:
        try:
            return super().load_history_strings()
        except OSError:
            return []

    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):
            state_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
            super().store_string(string)


@cache
def _prompt_session(kind: str) -> PromptSession[str]:
    history: History = InMemoryHistory()
    if kind != "answer":
        history = _KeptHistory(state_folder() / f"{kind}.history")
    session: PromptSession[str] = PromptSession(
        history=history,
        style=STYLE,
        complete_while_typing=False,
        enable_history_search=True,
        reserve_space_for_menu=0,
    )
    # A terminal that cannot report its cursor only loses the status bar.
    session.app.renderer.cpr_not_supported_callback = None
    return session


class _Assistant(Completer, Lexer):
    """Completes and colours the answer to one question."""

    def __init__(self, bench: Workbench, question: Question) -> None:
        self.bench, self.question = bench, question
        self.colour: Callable[[str], list[Span]] = partial(marked_line, bench)
        if question.kind != "main":
            from snopar.views.text.listing import highlighted

            lexer = question.notation.new_lexer() if question.notation else None
            self.colour = partial(highlighted, lexer=lexer)

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterable[Completion]:
        found = completions(self.bench, self.question, document.text_before_cursor)
        return (Completion(text, -size, printable(text), note) for text, size, note in found)

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        return lambda n: [
            (f"class:{style}", text) for style, text in self.colour(document.lines[n])
        ]


class TerminalKeyboard(Keyboard):
    """With a colourless screen, as in the dialogue of 1976, there is no status bar."""

    is_terminal = has_person = True

    def read(self, question: Question) -> str:
        session, colour = _prompt_session(question.kind), self.screen.is_terminal
        session.completer = session.lexer = _Assistant(self.bench, question)
        session.bottom_toolbar = self._status if colour else None
        self.screen.stream.flush()
        prompt = ("class:strong" * colour, printable(question.prompt))
        typed = session.prompt([prompt], default=question.default)
        return plain_spaces(typed).replace("\r", "\n").removesuffix("\n")

    def step_through(self, moves: Any) -> str | None:
        from snopar.frontends.shell.stepper_screen import StepperScreen

        return StepperScreen(moves, self.screen).run() if self.bench.is_typing else None

    def _status(self) -> str:
        session = self.bench.session
        mains = main_files(session.grammars)
        groups = ([g for g in session.grammars if g in mains or g.unsaved], session.lexicons)
        names = " | ".join(
            ", ".join(each.name + "*" * each.unsaved for each in group) for group in groups
        )
        start = f" | start {session.start}" if session.start else ""
        state = "unsaved changes (:save)" if session.unsaved else ":help"
        state = "errors (:check) | " + state if session.written.errors else state
        return printable(f" {shorten(names + start, self.screen.width - len(state) - 5)} | {state}")
