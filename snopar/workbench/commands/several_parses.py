"""Commands for a sentence that has more than one parse."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from snopar.parsing.grammar import Parse
from snopar.parsing.outcome import Outcome
from snopar.text import limits
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.structures import Tree
from snopar.workbench.commands import command
from snopar.workbench.dialogue import Question
from snopar.workbench.meanings import Readings
from snopar.workbench.results import new_tracer, show_result
from snopar.workbench.state import LastParse, Workbench
from snopar.workbench.values import Difference

if TYPE_CHECKING:
    from snopar.analysis.choosing.discriminants import Discriminant

HEADING = "Parsing"


class ParseList(NamedTuple):
    parses: Sequence[Parse]
    summaries: Sequence[str]  # For a screen: a line for each, with only the brackets that differ.


class Choices(NamedTuple):
    """The answers are numbered from 1, straight through all the questions."""

    total: int | float
    questions: Sequence["Discriminant"]


class SideBySide(NamedTuple):
    """Several parses, or the pieces of a sentence that failed, in one of the tree formats."""

    trees: Sequence[Tree]
    captions: Sequence[str]
    format: str = "tree"


@command("next [N]")
def next_parse(bench: Workbench, arguments: str) -> None:
    """Go to the next parse of the last sentence, or to parse N.

    It shows where the two parses differ, and the new one becomes the one to examine.

        :next 2
    """
    last = bench.require_last()
    outcome, before = last.outcome, last.require_parse()
    index = _index(arguments) if arguments.strip() else last.index + 1
    tracer = new_tracer(bench)
    with outcome.listening(tracer):
        found = outcome.parse(index)
    tracer.finish()
    if found is None:
        which = f"parse {index + 1:,}" if arguments.strip() else "other parse"
        bench.say(f"There is no {which}. {_total(outcome)}")
        return
    bench.last = LastParse(outcome, index)
    show_result(bench)
    other = "the one before" if index == last.index + 1 else f"parse {last.index + 1}"
    differs = f" It differs from {other} here:" * (index != last.index)
    bench.say(f"This is parse {index + 1}.{differs}", "strong")
    if differs and found.text == before.text:
        bench.say("  only in its path: the structure is the same.")
    elif differs:
        names = (f"parse {last.index + 1}", f"parse {index + 1}")
        bench.show(Difference(before.text, found.text, names))


def _index(typed: str) -> int:
    if not re.fullmatch(r"0*[1-9][0-9,]{0,80}", typed.strip()):
        raise SnoparError(f"{typed.strip()} is not the number of a parse. They are counted from 1.")
    return int(typed.replace(",", "")) - 1


@command("all")
def all_parses(bench: Workbench, arguments: str) -> None:
    """List the parses of the last sentence, one to a line.

    A screen shows only the brackets in which they differ. Up to 100 are listed, and then their
    meanings, if they have any.

        :all
    """
    from snopar.analysis.choosing.summaries import summaries

    last = bench.require_last()
    last.require_parse()
    outcome = last.outcome
    parses = list(islice(outcome.every_parse(), limits.PARSES_SHOWN))
    is_short = bench.display.is_terminal and parses[1:] and outcome.grammar.explains
    bench.show(ParseList(parses, summaries(outcome.untraced(), len(parses)) if is_short else ()))
    if any(each.meaning for each in parses):
        bench.show(Readings(outcome, bench.session.model))
    total = _total(outcome)
    if outcome.count() > limits.PARSES_SHOWN:
        total += f" Only {limits.PARSES_SHOWN} are listed; :which narrows them down."
    bench.say(total + " :next N shows one whole." * bool(is_short))


@command("count")
def count(bench: Workbench, arguments: str) -> None:
    """Count the parses of the last sentence.

    This is quick even when there are millions.

        :count
    """
    bench.say(_total(bench.require_last().outcome))


def _total(outcome: Outcome) -> str:
    if outcome.fault:
        raise outcome.fault
    total = outcome.count()
    if total == math.inf:
        return "There are infinitely many parses, because a network can contain just itself."
    how = (
        " that you chose" if outcome.wider else " with these brackets" * bool(outcome.job.brackets)
    )
    why = " This notation never goes back for another." * (
        outcome.ok and not outcome.grammar.backtracks
    )
    return f"The sentence has {counted(int(total), 'parse')}{how}.{why}"


@command("which [N...]", "back")
async def which(bench: Workbench, arguments: str) -> None:
    """Choose the parse that you mean, by answering a few questions.

    It shows where the parses of the last sentence differ. Type the number of an answer that is
    right, and only the parses that agree are left. back takes an answer back, and Enter stops.
    :test add then keeps your choice as brackets. You can also type those yourself, as in
    she saw [a bird on a hill] or [NP a bird].

        :which
    """
    from snopar.analysis.choosing.chooser import after, questions_about

    bench.require_last().require_parse()
    given, outcome = arguments.replace(",", " ").split(), bench.require_last().outcome
    while True:
        questions = questions_about(outcome) if outcome.count() > 1 else []
        answers = [answer for question in questions for answer in question.answers]
        if not (given or questions):
            _conclude(bench, outcome)
            return
        typed = given.pop(0) if given else await _ask(bench, outcome, questions, len(answers))
        if typed.lower() in ("b", "back"):
            if not outcome.wider:
                bench.say("There is no answer to take back.")
            outcome = outcome.wider or outcome
        elif typed.isdecimal() and 0 < int(typed[:9]) <= len(answers):
            outcome = after(outcome, answers[int(typed) - 1])
        elif typed.lower() in ("", "q"):
            bench.say(f"{_total(outcome)} :which goes on from here.")
            return
        elif typed.isdecimal() or arguments or typed.lower() in ("yes", "no", "y", "n"):
            hint = f"Type a number from 1 to {len(answers)}." if answers else "Type :which back."
            bench.say(f"{typed} is not one of the answers. {hint}", "warning")
            given = []
        else:
            bench.queue_first([typed])
            return
        bench.last, arguments = LastParse(outcome), arguments * bool(given)


async def _ask(
    bench: Workbench, outcome: Outcome, questions: Sequence["Discriminant"], answers: int
) -> str:
    bench.show(Choices(outcome.count(), questions))
    bench.say(f"Type a number{', back' * bool(outcome.wider)}, or Enter to stop.", "quiet")
    choices = [*map(str, range(1, answers + 1)), *["back"] * bool(outcome.wider)]
    with suppress(EOFError):
        return (await bench.ask(Question("WHICH? ", choices=choices))).strip()
    return ""


def _conclude(bench: Workbench, outcome: Outcome) -> None:
    from snopar.analysis.choosing.chooser import as_brackets

    if outcome.count() > 1:
        bench.say(f"{_total(outcome)} They have the same structure, and differ only in their path.")
    elif not outcome.wider:
        bench.say(f"{_total(outcome)} So there is nothing to choose.")
    if outcome.wider:
        show_result(bench)
        bench.say(f"You chose: {as_brackets(outcome)}", "strong")
        bench.say(":test add keeps this choice; :which back changes it.", "quiet")


def side_by_side(bench: Workbench, arguments: str) -> tuple[SideBySide | Parse, str]:
    """What `:tree` is to show, and the arguments that follow any numbers of parses."""
    from snopar.analysis.causes.pieces import pieces_of

    last, numbers = bench.require_last(), re.match(r"(?:[0-9]+(?:[\s,]+(?:and +)?|$))*", arguments)
    assert numbers
    outcome, rest = last.outcome, arguments[numbers.end() :]
    if not numbers[0] and (pieces := pieces_of(outcome)):
        return SideBySide([each.tree for each in pieces], [""] * len(pieces)), rest
    parses = {last.index: last.require_parse()} if not numbers[0] or not outcome.ok else {}
    indexes = [*map(_index, re.findall("[0-9]+", numbers[0]))]
    if outcome.ok and outcome.job.is_constrained and max(indexes, default=0) >= outcome.count():
        outcome = outcome.unconstrained
        bench.say(
            "These are numbered among all the sentence's parses, whatever you chose.", "quiet"
        )
    untraced = outcome.untraced() if indexes else outcome
    for index in indexes:
        if (found := untraced.parse(index)) is None:
            raise SnoparError(f"There is no parse {index + 1:,}. {_total(outcome)}")
        parses[index] = found
    if len(parses) == 1:
        return parses.popitem()[1], rest
    trees = [each.tree() or Tree(each.text, ()) for each in parses.values()]
    return SideBySide(trees, [f"Parse {index + 1}" for index in parses]), rest
