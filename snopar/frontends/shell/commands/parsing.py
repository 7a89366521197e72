"""Commands that parse, and that set how parsing is shown."""

import math

from snopar.frontends.shell.arguments import words_of
from snopar.frontends.shell.commands import command
from snopar.frontends.shell.last_parse import LastParse
from snopar.frontends.shell.parsing import new_tracer, parse_and_show, show_result
from snopar.frontends.shell.state import Shell
from snopar.parsing.outcome import Outcome
from snopar.text import limits
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import Spellings
from snopar.views.text.brackets import difference_lines, labelled
from snopar.views.text.results import last_block, probability_lines
from snopar.views.text.trace import Detail, Tracer


@command("parse TEXT", "WORD")
def parse(shell: Shell, arguments: str) -> None:
    """Parse a sentence, even one that looks like a command.

    A sentence typed on its own is parsed without this.

        :parse help
    """
    if not arguments:
        raise shell.commands.wrong_usage("parse")
    parse_and_show(shell, arguments)


@command("run")
def run(shell: Shell, arguments: str) -> None:
    """Parse the last sentence again.

    Edits, added words and files that have changed on disk all take effect.

        :run
    """
    sentence = arguments or shell.last_sentence
    if not sentence:
        raise SnoparError("Nothing has been parsed yet. Type a sentence first.")
    parse_and_show(shell, sentence)


@command("start [NETWORK]", "NETWORK")
def start(shell: Shell, arguments: str) -> None:
    """Parse from another network.

    Use it to try one part of a grammar alone. With no name, the grammar's own start is used.

        :start NP
    """
    session = shell.session
    name = session.require_grammar().start_named(arguments.strip())
    session.start = name if name != session.grammar.start else None
    shell.screen.say(f"Sentences are now parsed from {name}.")


@command("trace on|off|arcs|all [STATE...]", "on off arcs all STATE")
def trace(shell: Shell, arguments: str) -> None:
    """Choose how much of a parse is shown.

    on shows each state entered. arcs also shows each arc tried, and each backtrack. Names of
    states or networks narrow the trace to them. all prints the last parse's whole trace again,
    however long it is.

        :trace arcs NP
    """
    details: dict[str, Detail] = {"on": "on", "off": "off", "arcs": "arcs"}
    words = words_of(arguments)
    first = words[0].lower() if words else ""
    if first == "all":
        _replay(shell)
        return
    if words:
        known = Spellings(shell.session.grammar.outline.state_names())
        names = words[first in details :]
        for name in names:
            if name not in known:
                advice = did_you_mean(
                    nearest(name, [*details, *known]), "Use on, off, arcs or a state."
                )
                raise SnoparError(f"There is no state {name}. {advice}")
        shell.trace = details.get(first, "on")
        shell.bench.traced_states = tuple(known.get(name) or name for name in names)
    only = f", in {', '.join(shell.bench.traced_states)} only" if shell.bench.traced_states else ""
    shell.screen.say(
        f"The trace is {'on, with arcs' if shell.trace == 'arcs' else shell.trace}{only}."
    )


def _replay(shell: Shell) -> None:
    last = shell.require_last()
    tracer = Tracer(
        shell.screen,
        "arcs" if shell.trace == "arcs" else "on",
        shell.bench.traced_states,
        whole=True,
    )
    for event in last.record.events:
        tracer(event)
    if not last.record.complete:
        shell.screen.say(f"Only the first {len(last.record.events):,} steps were kept.", "warning")
    shell.screen.show(last_block(last.outcome, shell.screen.width, last.index))


@command("next")
def next_parse(shell: Shell, arguments: str) -> None:
    """Find the next parse of the last sentence.

    It shows where the two parses differ, and the new one becomes the one to examine.

        :next
    """
    last = shell.require_last()
    outcome, before = last.outcome, last.require_parse()
    tracer = new_tracer(shell)
    with outcome.listening(tracer):
        found = outcome.parse(last.index + 1)
    tracer.finish()
    if found is None:
        shell.screen.say(f"There is no other parse. {_total(outcome)}")
        return
    shell.last = LastParse(outcome, last.index + 1)
    show_result(shell)
    shell.screen.say(
        f"This is parse {last.index + 2}. It differs from the one before here:", "strong"
    )
    if found.text == before.text:
        shell.screen.say("  only in its path: the structure is the same.")
    else:
        names = (f"parse {last.index + 1}", f"parse {last.index + 2}")
        shell.screen.show(difference_lines(before.text, found.text, names, shell.screen.width))


@command("all")
def all_parses(shell: Shell, arguments: str) -> None:
    """List the parses of the last sentence.

    The first 20 are shown, with the total.

        :all
    """
    last = shell.require_last()
    last.require_parse()
    for number, found in zip(
        range(1, limits.PARSES_SHOWN + 1), last.outcome.every_parse(), strict=False
    ):
        shell.screen.show(labelled(f"{number}.", found.text, shell.screen.width, most=40))
        shell.screen.show(probability_lines(found))
    total = _total(last.outcome)
    if last.outcome.count() > limits.PARSES_SHOWN:
        total += f" At most {limits.PARSES_SHOWN} are shown at once; :next goes through them."
    shell.screen.say(total)


@command("count")
def count(shell: Shell, arguments: str) -> None:
    """Count the parses of the last sentence.

    With an RTN or a context-free grammar this is quick even when there are millions.

        :count
    """
    shell.screen.say(_total(shell.require_last().outcome))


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
