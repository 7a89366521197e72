"""What is said after a parse about the sentence's other parses."""

from snopar.parsing.outcome import Outcome
from snopar.workbench.state import Workbench


def mention_other_parses(bench: Workbench, outcome: Outcome) -> None:
    if outcome.grammar.backtracks and not (outcome.first and outcome.first.is_reply):
        bench.say(":next looks for another parse; :count counts them.", "quiet")
