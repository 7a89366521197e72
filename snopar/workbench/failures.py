"""Finding out, in short, why a sentence did not parse."""

from typing import TYPE_CHECKING, NamedTuple

from snopar.analysis.causes.conditions import find_cause, find_obstacle
from snopar.parsing.events import AnyEvent
from snopar.parsing.outcome import Outcome

if TYPE_CHECKING:
    from snopar.analysis.causes.brackets import Clash


class Explanation(NamedTuple):
    outcome: Outcome
    cause: AnyEvent | None = None  # The one test without which the sentence would parse.
    obstacle: AnyEvent | None = None  # Failing that, the test that best explains the failure.
    hints: tuple[str, ...] = ()
    clash: "Clash | None" = None  # If it parses, but not with the brackets that were typed.


def explain(outcome: Outcome) -> Explanation:
    if outcome.misbracketed and not outcome.fault:
        from snopar.analysis.causes.brackets import bracket_clash

        return Explanation(outcome, clash=bracket_clash(outcome))
    if outcome.fault or not outcome.failure:
        return Explanation(outcome)
    hints = tuple(outcome.grammar.hints(outcome.job))
    if outcome.words and (cause := find_cause(outcome)):
        return Explanation(outcome, cause.event, None, hints)
    return Explanation(outcome, None, find_obstacle(outcome) if outcome.words else None, hints)
