"""Writes docs/commands.md from the registry of commands: python -m tests.reference"""

import textwrap
from inspect import cleandoc
from itertools import groupby

from tests.driving import COMMANDS, ROOT

PAGE = ROOT / "docs/commands.md"
INTRODUCTION = """\
# The shell

    snopar [FILE...] [-g GRAMMAR]... [-l LEXICON]... [--start NETWORK] [--notation NAME]
           [--encoding NAME] [--max-steps N] [--classic]

Give each file by its path, or by its name if it is bundled; what it holds shows what kind it is.
Grammar files in the same notation can be loaded together, and where two define a network, the last
wins. A grammar's comments can say more about it:

| Comment | Effect |
| --- | --- |
| `lexicon: NAME, ...` | Loads those lexicons. Without it, `mine.sno` gets `mine.lex` |
| `include: FILE, ...` | Loads those grammar files before this one |
| `trace: off` | Shows no trace until you type `:trace on` |
| `try: SENTENCE`, `note: TEXT` | Shown when the shell starts |

These can name only bundled files and those inside the grammar's own folder.

| What you type | What it means |
| --- | --- |
| `:name arguments` | A command. Case does not matter, and a unique prefix will do |
| `POP(PATH)`, `GETR('SUBJ')`, `LOOKLEX('BOY')`, `FIXUP`, `NEW` | The forms of the 1976 paper |
| `pop path` | A command, unless POP is a known word |
| `help`, `quit`, `exit` | Always commands |
| Anything else | A sentence |

Tab completes, the up arrow and Ctrl-R recall, Ctrl-C interrupts whatever is going on, and Ctrl-D
leaves. `NO_COLOR` turns colour off. A session can be piped in, with the answers to its questions,
and its output is then plain text. `--classic` holds the dialogue of 1976, whose `*` prompt runs
SNOBOL statements such as `OT OUTPUT = POP(PATH) :S(OT)F(EXAMIN)`.

## Nothing is lost

A save is atomic, and keeps the file's encoding, line ends and permissions. Saving a bundled file
makes a copy in the current folder, which is used whenever you start there. A file that someone
else has changed is replaced only after asking, with a `.bak`. Unsaved edits are copied to a
recovery file as you make them, and offered when you next open that file on a terminal. Recovery
files and history are in your platform's state folder (on Linux, `~/.local/state/snopar`).
"""


def page():
    parts = [INTRODUCTION.rstrip()]
    for title, group in groupby(COMMANDS.values(), key=lambda each: each.group):
        parts.append(f"## {title}")
        for each in group:
            parts.append(f"### `{each.usage}`")
            for text in cleandoc(each.help).split("\n\n"):
                prose = textwrap.fill(" ".join(text.split()).replace("*", "\\*"), 100)
                parts.append(text if text.startswith("    ") else prose)
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
