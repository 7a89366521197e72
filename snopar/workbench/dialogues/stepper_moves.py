"""The stepper's moves. They are typed lines in `stepper`, and keys in `stepper_screen`."""

from snopar.analysis.record.stepping import Stepper, Stops
from snopar.text.diagnostics import SnoparError
from snopar.workbench.arguments import first_and_rest
from snopar.workbench.dialogues.breakpoints import change_breakpoints, change_watches
from snopar.workbench.state import LastParse
from snopar.workspace.session import Session

GUIDE = """\
    n, next [N]   one step on (or Enter)     b, back [N]   one step back
    o, over       past a network's call      u, out        out of this network
    c, continue   on to a breakpoint         r, reverse    back to a breakpoint
    start, end    the first or last step     f, fixup      edit the current line
    break WHERE   a state, line or word      watch NAME    stop when it is set
    h, help       this list                  q, quit       back to the shell"""

MOVES = ("next", "back", "over", "out", "continue", "reverse", "start", "end")
OTHERS = ("break", "watch", "fixup", "help", "quit")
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


class Moves:
    def __init__(self, last: LastParse, stops: Stops, session: Session) -> None:
        self.stops, self.session = stops, session
        self.outcome, self.number = last.outcome, last.index
        self.stepper = Stepper(last.record, last.outcome.words, stops)
        if not self.stepper.steps:
            raise self.outcome.fault or SnoparError(
                "This parse has no steps. Try another sentence."
            )

    def do(self, line: str) -> str:
        """Make a move, or set a stop. Returns what there is to say."""
        name, rest, stepper = name_of(line), first_and_rest(line.strip())[1], self.stepper
        if name in ("next", "back") and rest and not (rest.isdecimal() and len(rest) < 10):
            raise SnoparError(f"Say how many steps, as in: {name} 5. For a breakpoint, type break.")
        if rest and name in MOVES[2:]:
            raise SnoparError(f"Type {name} alone. Only next and back take a number.")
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
                return change_breakpoints(self.stops, self.session, self.outcome.words, rest)
            case "watch":
                return change_watches(self.stops, self.session, rest)
        raise SnoparError(f"The stepper has no move {name}. h lists them, and q leaves.")
