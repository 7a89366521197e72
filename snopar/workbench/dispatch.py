"""Running a typed line: a command, one of the paper's forms, or a sentence."""

import re

from snopar.text.source import QUOTED
from snopar.workbench.dialogue import Question
from snopar.workbench.registry import PAPER_FORM
from snopar.workbench.state import Leave, Workbench
from snopar.workbench.values import Verbatim

_ONE_NAME = re.compile(rf"\s*(?:({QUOTED})|\.?([^\s(),'\"]*))\s*\)\s*")


async def dispatch(bench: Workbench, line: str | None) -> None:
    """Do what a line says, and report whatever stops it. None is the end of the input."""
    with bench.reporting_errors():
        if line is None:
            await bench.files.close(at_end=True)
            raise Leave
        if line.strip():
            bench.report_edits()  # Silent as a rule: it notes the version that edits start from.
            await _run_line(bench, line.strip())
            bench.report_edits()


async def _run_line(bench: Workbench, line: str) -> None:
    if line.startswith("#") and not bench.session.knows(line.split()[0]):
        if reply := bench.session.grammar.declare(line, bench.session.net):
            bench.show(Verbatim(reply))
    elif not bench.is_command(line):
        await bench.run("parse", line)
    elif form := PAPER_FORM.match(line):
        await _paper_form(bench, form[1].lower(), form[2])
    else:
        name, *arguments = line.removeprefix(":").split(None, 1) or ["help"]
        await bench.run(name, "".join(arguments))


async def _paper_form(bench: Workbench, name: str, rest: str) -> None:
    """The simple forms are commands by other names. Anything more is run as SNOBOL."""
    simple = _ONE_NAME.fullmatch(rest)
    argument = (simple[1][1:-1] if simple[1] else simple[2]) if simple else ""
    if simple and name == "trace":
        await bench.run(name, {"": "on", "1": "on", "0": "off"}.get(argument, argument))
    elif simple and name in bench.commands and (simple[1] or argument.upper() not in ("WORD", "Q")):
        await bench.run(name, argument)
    else:
        _run_statement(bench, f"{name.upper()}({rest}")


def _run_statement(bench: Workbench, line: str) -> bool:
    """Run SNOBOL on the last parse's stacks. Returns False if it went to EXAMIN."""
    from snopar.notations.typed_statements import examine

    last = bench.require_last()
    examiner = last.examiner = last.examiner or examine(
        last.outcome.job, last.stacks, lambda text: bench.show(Verbatim(text))
    )
    examiner.job.lexicon = bench.session.lexicon
    staying = examiner.run_line(line)
    if examiner.trace_wanted is not None:
        bench.chosen_trace = "on" if examiner.trace_wanted else "off"
        examiner.trace_wanted = None
    return staying


async def classic_dialogue(bench: Workbench) -> None:
    """The dialogue of 1976, with its `*` prompt for SNOBOL statements."""
    while True:
        bench.say("INPUT STRUCTURE TO BE PARSED")
        line = await bench.next_line(Question("", "main"))
        if line is None or not line.strip() or bench.is_command(line):
            await dispatch(bench, line)
            continue
        with bench.reporting_errors():
            await bench.run("parse", line.strip())
            while await _wants_to_examine(bench):
                await _examine(bench)


async def _wants_to_examine(bench: Workbench) -> bool:
    bench.say("DO YOU WANT TO EXAMINE THE REGISTERS ?")
    try:
        return await bench.choose("", {"YES": "examine", "NO": ""}) == "examine"
    except EOFError:
        return False


async def _examine(bench: Workbench) -> None:
    staying = True
    while staying:
        line = await bench.next_line(Question("*"))
        if line is None or line.strip().upper() in ("EOF", "EXAMIN"):
            return
        is_command = line.lstrip().startswith(":") and "(" not in line[:4]  # :(X) is a goto.
        if is_command or line.strip().upper() in ("FIXUP", "NEW", "HELP", "QUIT", "EXIT"):
            await dispatch(bench, line)
        elif line.strip():
            with bench.reporting_errors():
                staying = _run_statement(bench, line)
