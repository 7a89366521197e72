"""Commands for stepping through a parse."""

from snopar.workbench.commands import add_to_help, command
from snopar.workbench.dialogues.breakpoints import change_breakpoints, change_watches
from snopar.workbench.dialogues.stepper_moves import GUIDE
from snopar.workbench.results import parse_to_step_through
from snopar.workbench.state import Workbench

HEADING = "Debugging"


@command("step [SENTENCE]", "WORD")
async def step(bench: Workbench, arguments: str) -> None:
    """Go through a parse step by step, forwards and backwards.

    With no sentence it takes the last one. h lists the moves. A notebook shows a replay.

        :step did you walk
    """
    from snopar.workbench.dialogues.steps import step_through

    await parse_to_step_through(bench, arguments, "step")
    await step_through(bench)


add_to_help(step, f"The moves:\n\n{GUIDE}")


@command("break [STATE|LINE|WORD|clear]", "STATE clear")
def set_breakpoint(bench: Workbench, arguments: str) -> None:
    """Set a place for the stepper to stop.

    Naming it again takes it away. Quotes mark a word.

        :break NP
    """
    words = bench.last.outcome.words if bench.last else ()
    bench.say(change_breakpoints(bench.setup.stops, bench.session, words, arguments))


@command("watch [REGISTER|clear]", "REGISTER clear")
def watch(bench: Workbench, arguments: str) -> None:
    """Make the stepper stop when a register changes.

    Naming it again ends the watch.

        :watch SUBJ
    """
    bench.say(change_watches(bench.setup.stops, bench.session, arguments))
