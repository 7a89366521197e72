"""The stepper's dialogue: moves by key or typed line, and FIXUP on the way."""

from snopar.frontends.shell.arguments import first_and_rest
from snopar.frontends.shell.dialogues.fixup import Fixup
from snopar.frontends.shell.dialogues.stepper_moves import GUIDE, MOVES, OTHERS, Moves, name_of
from snopar.frontends.shell.parsing import parse
from snopar.frontends.shell.state import Shell
from snopar.frontends.shell.terminal.keyboard import Question
from snopar.views.text.results import explanation
from snopar.views.text.steps import step_lines


class Stepping:
    def __init__(self, shell: Shell) -> None:
        self.shell = shell
        self.moves = self._begin()

    def _begin(self) -> Moves:
        return Moves(self.shell.require_last(), self.shell.bench.stops, self.shell.session)

    def run_dialogue(self) -> None:
        whole_screen = self.shell.keyboard.has_screen and not self.shell.classic
        ask = self._keyed_moves if whole_screen else self._typed_moves
        while ask() == "fixup" and self._fixup():
            pass
        self.shell.screen.say(
            f"Left the stepper at step {self.moves.stepper.index + 1:,}.", "quiet"
        )

    def _keyed_moves(self) -> str:
        from snopar.frontends.shell.dialogues.stepper_screen import StepperScreen

        return StepperScreen(self.moves, self.shell.screen).run()

    def _typed_moves(self) -> str:
        """Returns `fixup` or `quit`."""
        shell, screen = self.shell, self.shell.screen
        screen.say("Enter steps on, b steps back, h lists the moves and q leaves.", "quiet")
        screen.show(step_lines(self.moves.stepper, self.moves.outcome, screen.width))
        while (
            line := shell.keyboard.next_line(Question("STEP> ", choices=MOVES + OTHERS))
        ) is not None:
            name = name_of(line)
            if name in ("fixup", "quit"):
                return name
            with shell.reporting_errors():
                if line.lstrip().startswith(":") and name not in MOVES + OTHERS:
                    shell.commands.find(name).run(shell, first_and_rest(line.strip())[1])
                elif name == "help":
                    screen.show(each.removeprefix("  ") for each in GUIDE.split("\n"))
                else:
                    if message := self.moves.do(line):
                        screen.say(message, "warning")
                    if name in MOVES:
                        screen.show(
                            step_lines(self.moves.stepper, self.moves.outcome, screen.width)
                        )
        return "quit"

    def _fixup(self) -> bool:
        """Edit at the current line. Returns whether there is still a parse to step through."""
        shell, session, place = self.shell, self.shell.session, self.moves.stepper.step.event.place
        Fixup(shell, session.document_named(place.file or "grammar")).run_dialogue(place.line)
        if session.grammar.errors:
            shell.files.report_problems()
            return False
        if session.grammar is not self.moves.outcome.grammar:
            index = self.moves.stepper.index
            outcome = parse(shell, self.moves.outcome.sentence, "off")
            if outcome.fault and not outcome.record().events:
                shell.screen.show(explanation(outcome, shell.screen.width))
                return False
            old = self.moves.stepper.steps
            self.moves = self._begin()
            # Go on from the same step, or from where the edits first made a difference.
            pairs = zip(old[:index], self.moves.stepper.steps, strict=False)
            alike = [
                a.event.kind is b.event.kind and a.event.name == b.event.name for a, b in pairs
            ]
            self.moves.stepper.move(alike.index(False) if False in alike else index)
        return True
