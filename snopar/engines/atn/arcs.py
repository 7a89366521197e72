"""States and arcs as they were read."""

from typing import NamedTuple

from snopar.engines.lisp.values import NIL, T, Value
from snopar.text.diagnostics import Place


class Arc(NamedTuple):
    kind: str  # CAT, WRD, PUSH, POP, JUMP, TO, TST, VIR, CALL, RCALL or GROUP.
    place: Place
    text: str
    labels: tuple[str, ...] = ()  # The classes, the words, or the state that it calls.
    form: Value = NIL  # What POP returns, or what CALL scans.
    test: Value = T
    before: tuple[Value, ...] = ()  # The actions done before a call.
    register: str = "*"  # Where a call's value goes.
    actions: tuple[Value, ...] = ()
    reads: bool = False  # It ends with TO, not JUMP.
    target: str = ""
    next_input: Value = NIL  # The form of (TO state form).
    members: tuple["Arc", ...] = ()  # Of a GROUP.


class StateDefinition(NamedTuple):
    name: str
    place: Place
    last_line: int
    arcs: tuple[Arc, ...]

    @property
    def size(self) -> int:
        """The steps that entering it counts as: one for each arc, and one for each action."""
        return sum(1 + len(arc.before + arc.actions) for arc in self.plain_arcs()) or 1

    def plain_arcs(self) -> list[Arc]:
        """The arcs with each GROUP opened up."""
        return [arc for each in self.arcs for arc in each.members or (each,)]


CALLS = ("PUSH", "CALL", "RCALL")

USAGE = {
    "CAT": "(CAT CLASS TEST ACTION... (TO STATE))",
    "WRD": "(WRD WORD TEST ACTION... (TO STATE))",
    "PUSH": "(PUSH STATE TEST ACTION... (TO STATE))",
    "POP": "(POP FORM TEST)",
    "JUMP": "(JUMP STATE TEST ACTION...)",
    "TO": "(TO (STATE [FORM]) TEST ACTION...)",
    "TST": "(TST LABEL TEST ACTION... (TO STATE))",
    "VIR": "(VIR CLASS TEST ACTION... (TO STATE))",
    "CALL": "(CALL STATE FORM TEST ACTION... REGISTER ACTION... (TO STATE))",
    "RCALL": "(RCALL STATE FORM TEST ACTION... REGISTER ACTION... (TO STATE))",
    "GROUP": "(GROUP ARC...)",
}
