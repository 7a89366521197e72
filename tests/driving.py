"""Driving the workbench without a terminal, and reading transcripts in docs."""

import io
import re
from pathlib import Path

from snopar.frontends.shell.keyboard import Keyboard
from snopar.views.screen import Screen
from snopar.workbench.conversation import Conversation, whole_session
from snopar.workbench.front_end import FrontEnd
from snopar.workbench.registry import Commands
from snopar.workbench.state import Workbench
from snopar.workspace.session import Session

ROOT = Path(__file__).absolute().parent.parent
GRAMMARS = sorted((ROOT / "coursework/grammars").glob("*.*"))
# The reference grammar is so large that it has tests of its own.
SMALL_GRAMMARS = [path for path in GRAMMARS if path.stem != "reference"]
COMMANDS = Commands()
PROMPT = re.compile(
    r"(?:snopar>|FIXUP>|STEP>|>|WORD\?|FEATURE STRING|yes or no\?|yes, no or cancel\?"
    r"|(?:NETWORK|STATES OF|ARC \d|WHICH|TO STATE|REGISTER \[|LEXICON \[)[^?]*\?)(?: (.*))?"
)


class _Screen(Screen):
    width = height = 0

    def _print(self, line):
        super()._print([("", text) for _, text in line])

    def show_steps(self, steps):
        pass

    def progress(self, items, title):
        return iter(items)


class _Script(FrontEnd):
    editor_program = Keyboard.editor_program

    def __init__(self, screen, typing):
        super().__init__(screen)
        self.screen = screen
        self.is_terminal = self.has_person = typing or self.is_terminal


class Chat:
    """A workbench to send lines to. With `typing`, it takes us for a person at a terminal."""

    def __init__(self, *files, width=0, classic=False, typing=False, **settings):
        self.session, self.screen = Session(**settings), _Screen(io.StringIO())
        self.screen.width, self._seen = width, 0
        self.screen.is_terminal = bool(typing and width)
        self.session.open([str(name) for name in files])
        self.bench = Workbench(self.session, _Script(self.screen, typing), classic)
        self.conversation = Conversation(self.bench, whole_session(self.bench, greeting=False))

    def news(self):
        text = self.screen.stream.getvalue()
        fresh, self._seen = text[self._seen :], len(text)
        return fresh

    def send(self, *lines):
        """What is shown for these lines, each of which is echoed."""
        for line in lines:
            self.conversation.send(line, echo=True)
        return self.news()


def replies(lines, files_to_open=(), width=0, classic=False, typing=False):
    """What the shell shows on starting and then for each typed line, which is echoed first."""
    chat = Chat(*files_to_open, width=width, classic=classic, typing=typing)
    found = [chat.news()]
    found += [chat.send(line) for line in lines if chat.conversation.question]
    while chat.conversation.question:
        chat.conversation.throw(EOFError())
        found.append(chat.news())
    return found


def talk(*lines, load=(), width=0, classic=False):
    """Everything that the shell shows for these lines."""
    return "".join(replies(lines, [load] if isinstance(load, str) else load, width, classic))


def last_reply(*lines, load=(), width=0):
    return replies(lines, [load] if isinstance(load, str) else load, width)[len(lines)]


def transcript_of(text):
    """The typed lines in a page's examples, each with the lines shown as its reply."""
    turns = []
    for example in re.findall(r"(?m)^    (?:snopar|FIXUP|STEP)>.*(?:\n+    .*)*", text):
        for line in example.split("\n"):
            if typed := PROMPT.fullmatch(line[4:]):
                turns.append((typed[1] or "", []))
            turns[-1][1].append(line[4:])
    return turns


def check_transcript(text, first=()):
    """Type a page's examples, and see that each reply is as shown. `...` stands for any lines.

    The replies are a script's, unless the page has the comment <!-- on a terminal -->.
    """
    turns = transcript_of(text)
    lines = [*first, *(typed for typed, _ in turns)]
    typing = "<!-- on a terminal -->" in text
    got = replies(lines, width=76, typing=typing)[1 + len(first) :]
    for (typed, shown), real in zip(turns, got, strict=False):
        lines = (line.rstrip() for line in shown if line.strip())
        pattern = "".join(r"(?:.*\n)*?" if x == "..." else re.escape(x) + "\n" for x in lines)
        bare = "".join(line + "\n" for line in real.split("\n") if line.strip())
        assert re.fullmatch(pattern, bare), f"The reply to {typed!r} is really:\n{real}"
    assert len(got) >= len(turns)
    return len(turns)
