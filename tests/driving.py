"""Driving the shell and the batch commands in this process, and reading transcripts in docs."""

import io
import re
from contextlib import suppress
from pathlib import Path

from snopar.frontends.shell.command_groups import load_commands
from snopar.frontends.shell.dialogues.classic import run_dialogue
from snopar.frontends.shell.loop import read_lines
from snopar.frontends.shell.registry import Commands
from snopar.frontends.shell.state import Leave, Shell
from snopar.frontends.shell.terminal.keyboard import Keyboard
from snopar.views.screen import Screen
from snopar.workspace.session import Session

ROOT = Path(__file__).absolute().parent.parent
GRAMMARS = sorted((ROOT / "coursework/grammars").glob("*.*"))
# The reference grammar is so large that it has tests of its own.
SMALL_GRAMMARS = [path for path in GRAMMARS if path.stem != "reference"]
COMMANDS = Commands(load_commands)
PROMPT = re.compile(
    r"(?:snopar>|FIXUP>|STEP>|>|WORD\?|FEATURE STRING|yes or no\?|yes, no or cancel\?"
    r"|(?:NETWORK|STATES OF|ARC \d|WHICH|TO STATE|REGISTER \[)[^?]*\?)(?: (.*))?"
)


class _Screen(Screen):
    width = 0


class _Script(Keyboard):
    def __init__(self, screen, lines):
        super().__init__(screen)
        self.lines, self.marks = list(lines), []

    def _read(self, question):
        self.marks.append(self.screen.stream.tell())
        if not self.lines:
            raise EOFError
        self._echo(question, self.lines[0])
        return self.lines.pop(0)


def replies(lines, files_to_open=(), width=0, classic=False):
    """What the shell shows on starting and then for each typed line, which is echoed first."""
    session, screen = Session(), _Screen(io.StringIO())
    screen.width = width
    session.open([str(name) for name in files_to_open])
    shell = Shell(session, _Script(screen, lines), COMMANDS, classic)
    with suppress(Leave):
        shell.files.report_problems()
        run_dialogue(shell) if classic else read_lines(shell)
    text, marks = screen.stream.getvalue(), shell.keyboard.marks
    return [text[start:end] for start, end in zip([0, *marks], [*marks, None], strict=True)]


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
    """Type a page's examples, and see that each reply is as shown. `...` stands for any lines."""
    turns = transcript_of(text)
    got = replies([*first, *(typed for typed, _ in turns)], width=76)[1 + len(first) :]
    for (typed, shown), real in zip(turns, got, strict=False):
        lines = (line.rstrip() for line in shown if line.strip())
        pattern = "".join(r"(?:.*\n)*?" if x == "..." else re.escape(x) + "\n" for x in lines)
        bare = "".join(line + "\n" for line in real.split("\n") if line.strip())
        assert re.fullmatch(pattern, bare), f"The reply to {typed!r} is really:\n{real}"
    assert len(got) >= len(turns)
    return len(turns)
