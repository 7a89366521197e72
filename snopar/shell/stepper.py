"""The stepper's moves. They are typed lines here, and keys in `stepper_screen`."""

from snopar.analysis.stepping import Stepper
from snopar.core.diagnostics import SnoparError
from snopar.shell import files
from snopar.shell.commands import find_command, first_and_rest
from snopar.shell.fixup import Fixup
from snopar.shell.keyboard import Question
from snopar.shell.parsing import parse
from snopar.shell.shell import Shell
from snopar.shell.stops import change_breakpoints, change_watches
from snopar.views.results import explanation
from snopar.views.steps import step_lines

GUIDE = """\
    n, next [N]   one step on (or Enter)     b, back [N]   one step back
    o, over       past a network's call      u, out        out of this network
    c, continue   on to a breakpoint         r, reverse    back to a breakpoint
    start, end    the first or last step     f, fixup      edit the current line
    break WHERE   a state, line or word      watch NAME    stop when it is set
    h, help       this list                  q, quit       back to the shell"""

_MOVES = ("next", "back", "over", "out", "continue", "reverse", "start", "end")
_OTHERS = ("break", "watch", "fixup", "help", "quit")
_SHORT = {
    "": "next",
    "n": "next",
    "s": "next",
    "step": "next",
    "forward": "next",
    "b": "back",
    "p": "back",
    "prev": "back",
    "o": "over",
    "u": "out",
    "up": "out",
    "c": "continue",
    "r": "reverse",
    "f": "fixup",
    "w": "watch",
    "h": "help",
    "?": "help",
    "q": "quit",
    "exit": "quit",
}


def name_of(line: str) -> str:
    first = first_and_rest(line.strip().removeprefix(":"))[0].lower()
    return _SHORT.get(first, first)


class Stepping:
    def __init__(self, shell: Shell) -> None:
        self.shell = shell
        self._begin()

    def _begin(self) -> None:
        last = self.shell.require_last()
        self.outcome = last.outcome
        self.stepper = Stepper(last.record, last.outcome.words, self.shell.stops)
        if not self.stepper.steps:
            raise self.outcome.fault or SnoparError(
                "This parse has no steps. Try another sentence."
            )

    def do(self, line: str) -> str:
        """Make a move, or set a stop. Returns what there is to say."""
        name, rest, stepper = name_of(line), first_and_rest(line.strip())[1], self.stepper
        if name in ("next", "back") and rest and not (rest.isdecimal() and len(rest) < 10):
            raise SnoparError(f"Say how many steps, as in: {name} 5. For a breakpoint, type break.")
        match name:
            case "next" | "back":
                return stepper.move(int(rest or 1) * (1 if name == "next" else -1))
            case "start" | "end":
                return stepper.move(len(stepper.steps) * (1 if name == "end" else -1))
            case "continue" | "reverse":
                return stepper.to_next_stop(1 if name == "continue" else -1)
            case "over":
                return stepper.over()
            case "out":
                return stepper.out()
            case "break":
                return change_breakpoints(self.shell, rest)
            case "watch":
                return change_watches(self.shell, rest)
        raise SnoparError(f"The stepper has no move {name}. h lists them, and q leaves.")

    def converse(self) -> None:
        ask = self._typed_moves
        if self.shell.keyboard.has_screen and not self.shell.classic:
            from snopar.shell.stepper_screen import StepperScreen

            ask = StepperScreen(self).run
        while ask() == "fixup" and self._fixup():
            pass
        self.shell.screen.say(f"Left the stepper at step {self.stepper.index + 1:,}.", "quiet")

    def _typed_moves(self) -> str:
        """Returns `fixup` or `quit`."""
        shell, screen = self.shell, self.shell.screen
        screen.say("Enter steps on, b steps back, h lists the moves and q leaves.", "quiet")
        screen.show(step_lines(self.stepper, self.outcome, screen.width))
        while (line := shell.next_line(Question("STEP> ", choices=_MOVES + _OTHERS))) is not None:
            name = name_of(line)
            if name in ("fixup", "quit"):
                return name
            with shell.surviving():
                if line.lstrip().startswith(":") and name not in _MOVES + _OTHERS:
                    find_command(name).run(shell, first_and_rest(line.strip())[1])
                elif name == "help":
                    screen.show(each.removeprefix("  ") for each in GUIDE.split("\n"))
                else:
                    if message := self.do(line):
                        screen.say(message, "warning")
                    if name in _MOVES:
                        screen.show(step_lines(self.stepper, self.outcome, screen.width))
        return "quit"

    def _fixup(self) -> bool:
        """Edit at the current line. Returns whether there is still a parse to step through."""
        shell, session, place = self.shell, self.shell.session, self.stepper.step.event.place
        Fixup(shell, session.document_named(place.file or "grammar")).converse(place.line)
        if session.grammar.errors:
            files.report_problems(shell)
            return False
        if session.grammar is not self.outcome.grammar:
            index = self.stepper.index
            outcome = parse(shell, self.outcome.sentence, "off")
            if outcome.fault and not outcome.record().events:
                shell.screen.show(explanation(outcome, shell.screen.width))
                return False
            old = self.stepper.steps
            self._begin()
            # Go on from the same step, or from where the edits first made a difference.
            pairs = zip(old[:index], self.stepper.steps, strict=False)
            alike = [
                a.event.kind is b.event.kind and a.event.name == b.event.name for a, b in pairs
            ]
            self.stepper.move(alike.index(False) if False in alike else index)
        return True
