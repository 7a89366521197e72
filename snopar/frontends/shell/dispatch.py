"""Running a typed line: a command, one of the paper's forms, or a sentence."""

import re

from snopar.frontends.shell.registry import PAPER_FORM
from snopar.frontends.shell.state import Leave, Shell
from snopar.text.source import QUOTED

_ONE_NAME = re.compile(rf"\s*(?:({QUOTED})|\.?([^\s(),'\"]*))\s*\)\s*")


def dispatch(shell: Shell, line: str | None) -> None:
    """Do what a line says, and report whatever stops it. None is the end of the input."""
    with shell.reporting_errors():
        if line is None:
            shell.files.close(at_end=True)
            raise Leave
        _run_line(shell, line)


def _run_line(shell: Shell, line: str) -> None:
    line = line.strip()
    if not line:
        return
    if line.startswith("#") and not shell.session.knows(line.split()[0]):
        if reply := shell.session.grammar.declare(line, shell.session.net):
            shell.screen.show([reply])
        return
    if not shell.commands.is_command(line, shell.session.knows):
        shell.commands.find("parse").run(shell, line)
    elif form := PAPER_FORM.match(line):
        _paper_form(shell, form[1].lower(), form[2])
    else:
        name, *arguments = line.removeprefix(":").split(None, 1) or ["help"]
        shell.commands.find(name).run(shell, "".join(arguments))


def _paper_form(shell: Shell, name: str, rest: str) -> None:
    """The simple forms are commands by other names. Anything more is run as SNOBOL."""
    simple = _ONE_NAME.fullmatch(rest)
    argument = (simple[1][1:-1] if simple[1] else simple[2]) if simple else ""
    if simple and name == "trace":
        shell.commands.find(name).run(
            shell, {"": "on", "1": "on", "0": "off"}.get(argument, argument)
        )
    elif simple and name in shell.commands and (simple[1] or argument.upper() not in ("WORD", "Q")):
        shell.commands.find(name).run(shell, argument)
    else:
        from snopar.frontends.shell.statements import run_statement

        run_statement(shell, f"{name.upper()}({rest}")
