"""The parse that the examining commands look at."""

from functools import cached_property
from typing import TYPE_CHECKING

from snopar.parsing.events import Record
from snopar.parsing.grammar import Parse
from snopar.parsing.outcome import Outcome
from snopar.parsing.stacks import Stacks
from snopar.text.diagnostics import SnoparError

if TYPE_CHECKING:
    from snopar.notations.snobol.execution.examiner import Examiner


class LastParse:
    """One of an outcome's parses, or its failure."""

    def __init__(self, outcome: Outcome, index: int = 0) -> None:
        self.outcome, self.index = outcome, index
        self.examiner: Examiner | None = None

    @property
    def record(self) -> Record:
        return self.outcome.record(self.index)

    @cached_property
    def stacks(self) -> Stacks:
        return Stacks(self.record)

    def require_parse(self) -> Parse:
        found = self.outcome.parse(self.index) if self.outcome.ok else None
        if found is None:
            raise SnoparError(
                "The last sentence did not parse. :why explains, and :registers shows."
            )
        return found
