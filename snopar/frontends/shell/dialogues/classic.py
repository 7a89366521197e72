"""The dialogue of 1976, with its `*` prompt for SNOBOL statements."""

from snopar.frontends.shell.dispatch import dispatch
from snopar.frontends.shell.parsing import parse_and_show
from snopar.frontends.shell.state import Shell
from snopar.frontends.shell.statements import run_statement
from snopar.frontends.shell.terminal.keyboard import Question


def run_dialogue(shell: Shell) -> None:
    while True:
        shell.screen.say("INPUT STRUCTURE TO BE PARSED")
        line = shell.keyboard.next_line(Question("", "main"))
        if line is None or not line.strip() or shell.commands.is_command(line, shell.session.knows):
            dispatch(shell, line)
            continue
        with shell.reporting_errors():
            parse_and_show(shell, line.strip())
            while _wants_to_examine(shell):
                _examine(shell)


def _wants_to_examine(shell: Shell) -> bool:
    shell.screen.say("DO YOU WANT TO EXAMINE THE REGISTERS ?")
    try:
        return shell.keyboard.choose("", {"YES": "examine", "NO": ""}) == "examine"
    except EOFError:
        return False


def _examine(shell: Shell) -> None:
    staying = True
    while staying:
        line = shell.keyboard.next_line(Question("*"))
        if line is None or line.strip().upper() in ("EOF", "EXAMIN"):
            return
        if line.strip().upper() in ("FIXUP", "NEW", "HELP", "QUIT", "EXIT") or _is_colon_command(
            line
        ):
            dispatch(shell, line)
        elif line.strip():
            with shell.reporting_errors():
                staying = run_statement(shell, line)


def _is_colon_command(line: str) -> bool:
    return line.lstrip().startswith(":") and "(" not in line[:4]
