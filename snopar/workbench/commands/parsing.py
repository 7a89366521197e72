"""Commands that parse, and that set how parsing is shown."""

from snopar.text.diagnostics import SnoparError
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import Spellings
from snopar.workbench.arguments import words_of
from snopar.workbench.commands import command
from snopar.workbench.results import LastBlock, new_tracer, parse_and_show
from snopar.workbench.state import Workbench
from snopar.workbench.trace import Detail

HEADING = "Parsing"


@command("parse TEXT", "WORD")
async def parse(bench: Workbench, arguments: str) -> None:
    """Parse a sentence, even one that looks like a command.

    :parse help
    """
    if not arguments:
        raise bench.commands.wrong_usage("parse")
    await parse_and_show(bench, arguments)


@command("run [SENTENCE]", "WORD")
async def run(bench: Workbench, arguments: str) -> None:
    """Parse the last sentence again.

    :run
    """
    sentence = arguments or bench.last_sentence
    if not sentence:
        raise SnoparError("Nothing has been parsed yet. Type a sentence first.")
    await parse_and_show(bench, sentence)


@command("start [NETWORK]", "NETWORK")
def start(bench: Workbench, arguments: str) -> None:
    """Parse from another network.

    With no name, the grammar's own start is used.

        :start NP
    """
    session = bench.session
    name = session.require_grammar().start_named(arguments.strip())
    session.start = name if name != session.grammar.start else None
    bench.say(f"Sentences are now parsed from {name}.")


@command("trace on|off|arcs|all [STATE...]", "on off arcs all STATE")
def trace(bench: Workbench, arguments: str) -> None:
    """Choose how much of a parse is shown.

    on shows each state entered. arcs also shows each arc tried, and each backtrack. Names of
    states or networks narrow the trace to them. all prints the last parse's whole trace again.

        :trace arcs NP
    """
    details: dict[str, Detail] = {"on": "on", "off": "off", "arcs": "arcs"}
    words = words_of(arguments)
    first = words[0].lower() if words else ""
    if first == "all":
        bench.note_ignored(":trace all", " ".join(words[1:]))
        _replay(bench)
        return
    if words:
        known = Spellings(bench.session.grammar.outline.state_names())
        names = words[first in details :]
        for name in names:
            if name not in known:
                advice = did_you_mean(
                    nearest(name, [*details, *known]), "Use on, off, arcs or a state."
                )
                raise SnoparError(f"There is no state {name}. {advice}")
        bench.chosen_trace = details.get(first, "on")
        bench.setup.traced_states = tuple(known.get(name) or name for name in names)
    only = f", in {', '.join(bench.setup.traced_states)} only" if bench.setup.traced_states else ""
    bench.say(f"The trace is {'on, with arcs' if bench.trace == 'arcs' else bench.trace}{only}.")


def _replay(bench: Workbench) -> None:
    last = bench.require_last()
    tracer = new_tracer(bench, "arcs" if bench.trace == "arcs" else "on", whole=True)
    for event in last.record.events:
        tracer(event)
    if not last.record.complete:
        bench.say(f"Only the first {len(last.record.events):,} steps were kept.", "warning")
    bench.show(LastBlock(last.outcome, last.index))
