"""Writes docs/commands.md from the registry of commands: python -m tests.reference"""

import textwrap
from itertools import groupby, takewhile

from tests.driving import COMMANDS, ROOT

PAGE = ROOT / "docs/commands.md"
INTRODUCTION = """\
# The shell

    snopar [FILE...] [-g GRAMMAR]... [-l LEXICON]... [--start NETWORK] [--notation NAME]
           [--encoding NAME] [--max-steps N] [--classic]

Give each file by its path or bundled name; its content shows its kind.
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
| `POP(PATH)`, `GETR('SUBJ')`, `LOOKLEX('BOY')`, `NEW` and the like | The 1976 paper's forms |
| `pop path` | A command, unless POP is a known word |
| `help`, `quit`, `exit` | Always commands |
| Anything else | A sentence |

`:help NAME` adds an example, and the subcommands of `:fixup` and `:step`.
Tab completes, the up arrow and Ctrl-R recall, Ctrl-C interrupts whatever is going on, and Ctrl-D
leaves. `NO_COLOR` turns colour off. A session can be piped in, with the answers to its questions,
and its output is then plain text. `--classic` holds the dialogue of 1976, whose `*` prompt runs
SNOBOL statements such as `OT OUTPUT = POP(PATH) :S(OT)F(EXAMIN)`.

## Nothing is lost

A save is atomic, and keeps the file's encoding, line ends and permissions. Saving a bundled file
makes a copy in the current folder, which is used whenever you start there. Text that you have not
seen is replaced only after asking, and is kept as `NAME.bak`, `NAME.2.bak` and so on; so is any
file that output replaces, unless SNOPAR wrote it. A loaded file that is deleted counts as unsaved.
Unsaved edits are copied to a recovery file as you make them, and offered when you next open that
file on a terminal. Recovery files and history are in your platform's state folder (on Linux,
`~/.local/state/snopar`).
"""


def page():
    parts = [INTRODUCTION.rstrip()]
    for title, group in groupby(COMMANDS.values(), key=lambda each: each.group):
        parts.append(f"## {title}")
        for each in group:
            summary, *rest = each.help.split("\n\n")
            # The example ends the description. A table of subcommands may follow it in the help.
            rest = list(takewhile(lambda text: not text.startswith("    :"), rest))
            prose = " ".join(" ".join([summary, *rest]).split()).replace("*", "\\*")
            parts.append(textwrap.fill(f"**`{each.usage}`** {prose}", 100, break_on_hyphens=False))
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
