"""Showing values and asking questions."""

import re
from collections import deque
from collections.abc import Generator, Iterable, Sequence
from typing import Literal, NamedTuple, NoReturn

from snopar.parsing.grammar import Notation
from snopar.text.diagnostics import Diagnostic, Stopped
from snopar.text.display import listed
from snopar.workbench.front_end import FrontEnd
from snopar.workbench.values import Message, Problems, Verbatim

_PROBLEMS_SHOWN = 5


class Question(NamedTuple):
    """Awaiting one hands it to the front end, and gives the line that comes back."""

    prompt: str
    kind: Literal["main", "fixup", "answer"] = "answer"  # Each kind has its own history.
    default: str = ""  # Already typed, ready to be edited.
    choices: Sequence[str] = ()  # What Tab offers.
    notation: Notation | None = None  # If the answer is a line of a grammar.

    def __await__(self) -> Generator["Question", str, str]:
        return (yield self)


class Dialogue:
    """Answers come from the waiting lines of a script or a paste first, then from the front end."""

    def __init__(self, front: FrontEnd) -> None:
        self.front, self.display = front, front.display
        self.waiting: deque[str] = deque()
        self.scripts_run = 0  # Since a line was last typed.
        self._handed_back: str | None = None

    def show(self, *values: object) -> None:
        for value in values:
            self.display.present(value)

    def say(self, text: str, tone: str = "") -> None:
        self.show(Message(text, tone))

    def show_problems(self, problems: Sequence[Diagnostic]) -> None:
        if problems:
            self.show(Problems(problems, _PROBLEMS_SHOWN))

    def echo(self, question: Question, line: str) -> None:
        self.show(Verbatim(question.prompt + line.expandtabs()))

    @property
    def is_typing(self) -> bool:
        """Whether a person gives the next line. A script could not foresee a new question."""
        return self.front.has_person and not self.waiting

    @property
    def has_next_line(self) -> bool:
        return bool(self.waiting) or self._handed_back is not None

    def queue_first(self, lines: Iterable[str]) -> None:
        self.waiting.extendleft(reversed(list(lines)))

    def hand_back(self, line: str) -> NoReturn:
        """End a dialogue, because this line is the next thing to do and not an answer."""
        self._handed_back = line
        raise Stopped

    async def ask(self, question: Question) -> str:
        """Raises EOFError at the end of the input, and KeyboardInterrupt for Ctrl-C."""
        if self._handed_back is not None:
            line, self._handed_back = self._handed_back, None
        elif self.waiting:
            line = self.waiting.popleft()
        else:
            return await question
        self.echo(question, line)
        return line

    async def next_line(self, question: Question) -> str | None:
        """A line from a main prompt, where Ctrl-C only clears the line. None means Ctrl-D."""
        while True:
            if not self.waiting:
                self.scripts_run = 0
            try:
                return await self.ask(question)
            except EOFError:
                return None
            except KeyboardInterrupt:
                if not self.front.is_terminal:
                    raise
                self.say("To leave, press Ctrl-D or type quit.", "quiet")

    async def choose(self, prompt: str, meanings: dict[str, str], or_else: str = "") -> str:
        """Ask until the answer is a key of `meanings`, or its first letter, and give its value.

        An answer that fits the pattern `or_else` is given as it is.
        """
        while True:
            answer = (await self.ask(Question(prompt, choices=list(meanings)))).strip()
            word = answer.lower().rstrip(" .!")
            for key, meaning in meanings.items():
                if word in (key.lower(), key[0].lower()):
                    return meaning
            if or_else and re.fullmatch(or_else, answer):
                return answer
            if answer.startswith(":") or " " in word or word in ("quit", "exit"):
                self.hand_back(answer)
            first_names = {meaning: key for key, meaning in reversed(meanings.items())}.values()
            self.say(f"Please type {listed([k for k in meanings if k in first_names], 'or')}.")

    async def confirm(self, question: str) -> bool:
        self.say(question, "warning")
        return await self.choose("yes or no? ", {"yes": "yes", "no": ""}) == "yes"
