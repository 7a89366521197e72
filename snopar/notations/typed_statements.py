"""Statements typed after a parse. They work on its stacks, whatever the grammar's notation."""

from collections.abc import Callable
from typing import Protocol

from snopar.parsing.job import Job
from snopar.parsing.stacks import Stacks


class Examination(Protocol):
    """Variables and labels last from line to line, and what is popped stays popped."""

    job: Job  # Its `lexicon` may be replaced between lines.
    trace_wanted: bool | None  # Set when a statement turns the trace on or off.

    def run_line(self, line: str) -> bool:
        """Run one line, or raise SnoparError. Returns False if the line ends the examination."""


def examine(job: Job, stacks: Stacks, say: Callable[[str], None]) -> Examination:
    """Begin examining a parse. `say` is given each line that is printed."""
    from snopar.notations.snobol.examiner import Examiner

    return Examiner(job, stacks, say)
