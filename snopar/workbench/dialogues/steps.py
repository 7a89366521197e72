"""The stepper's dialogue: moves by typed line or on a front end's own screen, and FIXUP."""

import re
from typing import NamedTuple

from snopar.analysis.record.stepping import Stepper
from snopar.parsing.outcome import Outcome
from snopar.workbench.arguments import first_and_rest
from snopar.workbench.dialogue import Question
from snopar.workbench.dialogues.fixup import Fixup
from snopar.workbench.dialogues.stepper_moves import GUIDE, MOVES, OTHERS, Moves, name_of
from snopar.workbench.failures import explain
from snopar.workbench.results import parse
from snopar.workbench.state import Workbench
from snopar.workbench.values import Verbatim


class CurrentStep(NamedTuple):
    stepper: Stepper
    outcome: Outcome


async def step_through(bench: Workbench) -> None:
    moves = _begin(bench)
    while True:
        ending = None if bench.classic else bench.front.step_through(moves)
        if ending is None:
            ending = await _typed_moves(bench, moves)
        if ending != "fixup" or not (edited := await _fixup(bench, moves)):
            break
        moves = edited
    if ending:
        bench.say(f"Left the stepper at step {moves.stepper.index + 1:,}.", "quiet")


def _begin(bench: Workbench) -> Moves:
    return Moves(bench.require_last(), bench.setup.stops, bench.session)


async def _typed_moves(bench: Workbench, moves: Moves) -> str:
    """Returns `fixup` or `quit`."""
    bench.say("Enter steps on, b steps back, h lists the moves and q leaves.", "quiet")
    bench.show(CurrentStep(moves.stepper, moves.outcome))
    while (line := await bench.next_line(Question("STEP> ", choices=MOVES + OTHERS))) is not None:
        name = name_of(line)
        if name in ("fixup", "quit"):
            return name
        with bench.reporting_errors():
            if line.lstrip().startswith(":") and name not in MOVES + OTHERS:
                await bench.run(name, first_and_rest(line.strip())[1])
            elif name == "help":
                bench.show(Verbatim(re.sub("(?m)^  ", "", GUIDE)))
            else:
                if message := moves.do(line):
                    bench.say(message, "warning")
                if name in MOVES:
                    bench.show(CurrentStep(moves.stepper, moves.outcome))
    return "quit"


async def _fixup(bench: Workbench, moves: Moves) -> Moves | None:
    """Edit at the current line. Returns the parse to go on with, if there still is one."""
    session, place = bench.session, moves.stepper.step.event.place
    await Fixup(bench, session.document_named(place.file or "grammar")).run_dialogue(place.line)
    if session.grammar.errors:
        bench.files.report_problems()
        return None
    if session.grammar is moves.outcome.grammar:
        return moves
    outcome = await parse(bench, moves.outcome.sentence, "off")
    if outcome.fault and not outcome.record().events:
        bench.show(explain(outcome))
        return None
    edited, index = _begin(bench), moves.stepper.index
    # Go on from the same step, or from where the edits first made a difference.
    pairs = zip(moves.stepper.steps[:index], edited.stepper.steps, strict=False)
    alike = [type(a.event) is type(b.event) and a.event.name == b.event.name for a, b in pairs]
    edited.stepper.move(alike.index(False) if False in alike else index)
    return edited
