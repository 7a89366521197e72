"""SNOBOL statements typed after a parse."""

from snopar.frontends.shell.state import Shell
from snopar.notations.snobol.execution.examiner import Examiner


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
