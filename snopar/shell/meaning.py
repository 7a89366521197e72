"""What a typed line means: a command, one of the paper's forms, or a sentence."""

import re
from typing import TYPE_CHECKING

from snopar.core.text import QUOTED
from snopar.shell.commands import commands, find_command
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from snopar.shell.shell import Shell

_ALWAYS = ("help", "quit", "exit", "fixup", "?")
_PAPER_FORM = re.compile(
    r"(?i)(?:OUTPUT\s*=\s*)?(POP|GETR|TESTR|OUT|LOOKLEX|GETENG|TRACE|GETF|GETCL|FIXUP|NEW)\s*\((.*)"
)
_ONE_NAME = re.compile(rf"\s*(?:({QUOTED})|\.?([^\s(),'\"]*))\s*\)\s*")


def is_command(session: Session, line: str) -> bool:
    line = line.strip()
    if line.startswith(":") or line.lower() in _ALWAYS or _PAPER_FORM.match(line):
        return True
    first = line.split()[0]
    if line.lower() == "new":
        return line == "NEW" or not session.knows(line)
    if re.fullmatch(r"(?i)lesson\s+[0-9]+", line):
        return not session.knows(line.split()[1])
    return first.lower() in commands() and not session.knows(first)


def obey(shell: "Shell", line: str) -> None:
    line = line.strip()
    if not line or (line.startswith("#") and not shell.session.knows(line.split()[0])):
        return
    if not is_command(shell.session, line):
        find_command("parse").run(shell, line)
    elif form := _PAPER_FORM.match(line):
        _paper_form(shell, form[1].lower(), form[2])
    else:
        name, *arguments = line.removeprefix(":").split(None, 1) or ["help"]
        find_command(name).run(shell, "".join(arguments))


def _paper_form(shell: "Shell", name: str, rest: str) -> None:
    """The simple forms are commands by other names. Anything more is run as SNOBOL."""
    simple = _ONE_NAME.fullmatch(rest)
    argument = (simple[1][1:-1] if simple[1] else simple[2]) if simple else ""
    if simple and name == "trace":
        find_command(name).run(shell, {"": "on", "1": "on", "0": "off"}.get(argument, argument))
    elif simple and name in commands() and (simple[1] or argument.upper() not in ("WORD", "Q")):
        find_command(name).run(shell, argument)
    else:
        from snopar.shell.classic import run_statement

        run_statement(shell, f"{name.upper()}({rest}")
