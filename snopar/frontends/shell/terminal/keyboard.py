"""Where lines come from: a terminal, a pipe, or a script that stands in for either."""

import re
import sys
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Iterable, Sequence
from io import BufferedIOBase
from typing import TYPE_CHECKING, Literal, NamedTuple, NoReturn, cast

from snopar.text.diagnostics import SnoparError, Stopped
from snopar.text.display import listed, printable
from snopar.text.source import LineStream
from snopar.views.screen import Screen

if TYPE_CHECKING:
    from pygments.lexer import Lexer


class Question(NamedTuple):
    prompt: str
    kind: Literal["main", "fixup", "answer"] = "answer"  # Each kind has its own history.
    default: str = ""  # Already typed, ready to be edited.
    choices: Sequence[str] = ()  # What Tab offers.
    lexer: "Lexer | None" = None


class Keyboard(ABC):
    is_terminal = False

    def __init__(self, screen: Screen) -> None:
        self.screen = screen
        self.waiting: deque[str] = deque()  # Lines of a script or a paste.
        self.scripts_run = 0  # Since a line was last typed.
        self._handed_back: str | None = None

    @property
    def has_screen(self) -> bool:
        """Whether the next input is keys at a terminal that can draw anywhere."""
        return False

    @property
    def is_typing(self) -> bool:
        """Whether a person gives the next line. A script could not foresee a new question."""
        return self.is_terminal and not self.waiting

    @abstractmethod
    def _read(self, question: Question) -> str:
        """A fresh line. Raises EOFError at the end of the input."""

    def ask(self, question: Question | str) -> str:
        question = Question(question) if isinstance(question, str) else question
        if self._handed_back is not None:
            line, self._handed_back = self._handed_back, None
        elif self.waiting:
            line = self.waiting.popleft()
        else:
            return self._read(question)
        self._echo(question, line)
        return line

    def next_line(self, question: Question) -> str | None:
        """A line from a main prompt, where Ctrl-C only clears the line. None means Ctrl-D."""
        while True:
            if not self.waiting:
                self.scripts_run = 0
            try:
                return self.ask(question)
            except EOFError:
                return None
            except KeyboardInterrupt:
                if not self.is_terminal:
                    raise
                self.screen.say("To leave, press Ctrl-D or type quit.", "quiet")

    def _echo(self, question: Question, line: str) -> None:
        self.screen.show([question.prompt + line.expandtabs()])

    def queue_first(self, lines: Iterable[str]) -> None:
        self.waiting.extendleft(reversed(list(lines)))

    def hand_back(self, line: str) -> NoReturn:
        """End a dialogue, because this is the next thing to do and not an answer."""
        self._handed_back = line
        raise Stopped

    def choose(self, prompt: str, meanings: dict[str, str], or_else: str = "") -> str:
        """Ask until the answer is a key of `meanings`, or its first letter, and give its value.

        An answer that fits the pattern `or_else` is given as it is.
        """
        while True:
            answer = self.ask(Question(prompt, choices=list(meanings))).strip()
            word = answer.lower().rstrip(" .!")
            for key, meaning in meanings.items():
                if word in (key.lower(), key[0].lower()):
                    return meaning
            if or_else and re.fullmatch(or_else, answer):
                return answer
            if answer.startswith(":") or " " in word or word in ("quit", "exit"):
                self.hand_back(answer)
            first_names = {meaning: key for key, meaning in reversed(meanings.items())}.values()
            self.screen.say(
                f"Please type {listed([k for k in meanings if k in first_names], 'or')}."
            )

    def confirm(self, question: str) -> bool:
        self.screen.say(question, "warning")
        return self.choose("yes or no? ", {"yes": "yes", "no": ""}) == "yes"


class PipedKeyboard(Keyboard):
    """Echoes each line after its prompt, so that the output reads like a session."""

    def __init__(self, screen: Screen, encoding: str | None) -> None:
        super().__init__(screen)
        self._stream = LineStream(cast(BufferedIOBase, sys.stdin.buffer), encoding)
        self._lines = iter(self._stream)

    def _read(self, question: Question) -> str:
        self.screen.stream.flush()
        if sys.stdin.isatty():
            print(question.prompt, end="", file=sys.stderr, flush=True)
        line = self._next_line()
        self._echo(question, line or "")
        if line is None:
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


class DumbKeyboard(PipedKeyboard):
    """A terminal that cannot move its cursor, as in an editor's window. It does its own echo."""

    is_terminal = True

    def _read(self, question: Question) -> str:
        self.screen.show([question.prompt + question.default] * bool(question.default))
        print(printable(question.prompt), end="", file=self.screen.stream, flush=True)
        line = self._next_line()
        if line is None:
            self._lines = iter(self._stream)  # Ctrl-D ends one question, not all of them.
            self.screen.show([""])
            raise EOFError
        if self.screen.on_output:
            self.screen.on_output(printable(question.prompt + line))
        return line
