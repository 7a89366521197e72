"""Parsing again with one thing changed, within a budget, to learn why a sentence failed."""

from collections.abc import Sequence

from snopar.parsing.events import Condition
from snopar.parsing.outcome import Outcome

# One unit pays for a short parse, so that what is found does not depend on the machine's speed.
_WORDS_A_UNIT = 12
_UNITS_A_REPORT = 15
_MOST_STEPS = 500_000


class Experiments:
    """None of these changes the semantic network or asks a question."""

    def __init__(self, failed: Outcome, budget: int) -> None:
        self._failed, self._budget = failed, budget

    @property
    def exhausted(self) -> bool:
        return self._budget <= 0

    def parse(
        self, words: Sequence[str] | None = None, waived: Condition | None = None
    ) -> Outcome | None:
        """The outcome, if the sentence parses with these words or with that condition waived."""
        job = self._failed.job.again() if words is None else self._failed.job.reworded(words)
        job.waived = frozenset([waived] if waived else [])
        job.max_steps, job.on_progress = min(job.max_steps, _MOST_STEPS), self._charge
        self._budget -= 1 + len(job.words) // _WORDS_A_UNIT
        outcome = Outcome(" ".join(job.words), self._failed.grammar, job)
        if outcome.fault:
            self._budget -= _UNITS_A_REPORT
        return outcome if outcome.ok else None

    def _charge(self, steps: int) -> None:
        self._budget -= _UNITS_A_REPORT
