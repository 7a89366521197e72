"""Commands for a sentence that has more than one parse."""

import math
from typing import NamedTuple

from snopar.parsing.grammar import Parse
from snopar.parsing.outcome import Outcome
from snopar.text import limits
from snopar.text.display import counted
from snopar.workbench.commands import command
from snopar.workbench.results import new_tracer, show_result
from snopar.workbench.state import LastParse, Workbench
from snopar.workbench.values import Difference

HEADING = "Parsing"


class NumberedParse(NamedTuple):
    number: int
    parse: Parse


@command("next")
def next_parse(bench: Workbench, arguments: str) -> None:
    """Find the next parse of the last sentence.

    It shows where the two parses differ, and the new one becomes the one to examine.

        :next
    """
    last = bench.require_last()
    outcome, before = last.outcome, last.require_parse()
    tracer = new_tracer(bench)
    with outcome.listening(tracer):
        found = outcome.parse(last.index + 1)
    tracer.finish()
    if found is None:
        bench.say(f"There is no other parse. {_total(outcome)}")
        return
    bench.last = LastParse(outcome, last.index + 1)
    show_result(bench)
    bench.say(f"This is parse {last.index + 2}. It differs from the one before here:", "strong")
    if found.text == before.text:
        bench.say("  only in its path: the structure is the same.")
    else:
        names = (f"parse {last.index + 1}", f"parse {last.index + 2}")
        bench.show(Difference(before.text, found.text, names))


@command("all")
def all_parses(bench: Workbench, arguments: str) -> None:
    """List the parses of the last sentence.

    The first 20 are shown, with the total.

        :all
    """
    last = bench.require_last()
    last.require_parse()
    for number, found in zip(
        range(1, limits.PARSES_SHOWN + 1), last.outcome.every_parse(), strict=False
    ):
        bench.show(NumberedParse(number, found))
    total = _total(last.outcome)
    if last.outcome.count() > limits.PARSES_SHOWN:
        total += f" At most {limits.PARSES_SHOWN} are shown at once; :next goes through them."
    bench.say(total)


@command("count")
def count(bench: Workbench, arguments: str) -> None:
    """Count the parses of the last sentence.

    With an RTN or a context-free grammar this is quick even when there are millions.

        :count
    """
    bench.say(_total(bench.require_last().outcome))


def _total(outcome: Outcome) -> str:
    if outcome.fault:
        raise outcome.fault
    total = outcome.count()
    if total == math.inf:
        return "There are infinitely many parses, because a network can contain just itself."
    why = " This notation never goes back for another." * (
        outcome.ok and not outcome.grammar.backtracks
    )
    return f"The sentence has {counted(int(total), 'parse')}.{why}"
