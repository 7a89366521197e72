"""The dialogue of 1976, with its `*` prompt for SNOBOL statements."""

from snopar.notations.snobol.examiner import Examiner
from snopar.shell.keyboard import Question
from snopar.shell.meaning import is_command
from snopar.shell.parsing import parse_and_show
from snopar.shell.shell import Shell


def converse(shell: Shell) -> None:
    while True:
        shell.screen.say("INPUT STRUCTURE TO BE PARSED")
        line = shell.next_line(Question("", "main"))
        if line is None or not line.strip() or is_command(shell.session, line):
            shell.obey(line)
            continue
        with shell.surviving():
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
        line = shell.next_line(Question("*"))
        if line is None or line.strip().upper() in ("EOF", "EXAMIN"):
            return
        if line.strip().upper() in ("FIXUP", "NEW", "HELP", "QUIT", "EXIT") or _is_colon_command(
            line
        ):
            shell.obey(line)
        elif line.strip():
            with shell.surviving():
                staying = run_statement(shell, line)


def _is_colon_command(line: str) -> bool:
    return line.lstrip().startswith(":") and "(" not in line[:4]


def run_statement(shell: Shell, line: str) -> bool:
    """Run SNOBOL on the last parse's stacks. Returns False if it went to EXAMIN."""
    last = shell.require_last()
    if last.examiner is None:
        last.examiner = Examiner(
            last.outcome.job, last.stacks, lambda text: shell.screen.show([text])
        )
    last.examiner.job.lexicon = shell.session.lexicon
    staying = last.examiner.run_line(line)
    if last.examiner.trace_wanted is not None:
        shell.trace = "on" if last.examiner.trace_wanted else "off"
        last.examiner.trace_wanted = None
    return staying
