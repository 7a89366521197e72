"""What is said after a parse about the sentence's other parses."""

import math

from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Fault
from snopar.workbench.state import Workbench

_STEPS = 15_000  # A count that takes more is not worth an unasked wait.


def mention_other_parses(bench: Workbench, outcome: Outcome) -> None:
    if not outcome.grammar.backtracks or (outcome.first and outcome.first.is_reply):
        return
    try:
        total = outcome.untraced(_STEPS).count()
    except Fault:
        total = 0
    if total > 1:
        number = "infinitely many" if total == math.inf else f"{total:,}"
        bench.say(f"This is the first of {number} parses. :which chooses; :next goes on.", "strong")
    elif not (total and bench.display.is_terminal):
        bench.say(":next looks for another parse; :count counts them.", "quiet")
