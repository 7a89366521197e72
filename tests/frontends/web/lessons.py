"""A teacher's lesson, and a terminal's text to compare the page's with."""

import io
from pathlib import Path

from snopar.views.screen import Screen
from snopar.workbench.conversation import Conversation, whole_session
from snopar.workbench.front_end import FrontEnd
from snopar.workbench.state import Workbench
from snopar.workspace.session import Session

SECRET = "NP -> DET N | DET ADJ N  # the teacher's answer"
_START = "# lexicon: owls.lex\nS -> NP V\nNP -> DET N\n"
LESSON = {
    "lesson.md": "# Owls <script>\n\nAllow an adjective.\n\n    snopar> the owl hoots\n",
    "hints.md": "## First\n\nLook at NP.\n",
    "owls.cfg": _START,
    "owls.lex": "".join(
        f"{word}= ({name}).\n"
        for name, words in {
            "DET": "THE A",
            "N": "OWL BAT",
            "V": "HOOTS FLIES",
            "ADJ": "OLD GREY",
        }.items()
        for word in words.split()
    ),
    "owls.suite": "the owl hoots\nthe old owl hoots\n*old the owl hoots\n",
    "solution/owls.cfg": _START.replace("NP -> DET N", SECRET),
}

# Sentences, commands and dialogues, in each engine.
SCRIPT = [
    "did you walk to the village",
    ":pop PATH",
    ":registers",
    "the dog walk quickly the",
    ":why",
    ":step",
    "n",
    "b",
    "q",
    ":draw NP",
    ":trace off",
    "the zorp sleeps",
    "(N)(NBR SING)",
    "",
    ":fixup",
    "p 5",
    "a 3 * A comment: ŋ 猫 𝔞",
    "u",
    "q",
    ":looklex zorp",
    ":check",
    ":test",
    ":save",
    ":load questions",
    "which dog did the boys chase",
    "the dogs sleeps",
    ":load simple",
    "the girl saw [a man with a hat]",
    "the girl saw a man with a hat",
    ":next",
    ":all",
    ":generate 3 seed 1",
    ":help pop",
    ":nonsense",
]


def write_lesson(folder):
    for name, text in LESSON.items():
        Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_text(text)
    return folder


class _Person(FrontEnd):
    is_terminal = has_person = True
    keeps_recovery_files = False


class _Terminal(Screen):
    width, height = 0, 1_000


def terminal_text(lines, width):
    """What a terminal shows for each line. The current folder should be empty."""
    screen, session = _Terminal(io.StringIO()), Session()
    screen.is_terminal, screen.width = True, width
    session.open()
    bench = Workbench(session, _Person(screen))
    conversation = Conversation(bench, whole_session(bench, greeting=False))
    for line in lines:
        screen.stream.seek(0)
        screen.stream.truncate()
        conversation.send(line, echo=True)
        yield screen.stream.getvalue()
