"""The abstract syntax of an ATN: states and arcs, with their forms as they were read."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from snopar.languages.lisp.values import NIL, T, Value
from snopar.text.diagnostics import Place
from snopar.text.words import fold


class Arc(NamedTuple):
    kind: str  # CAT, WRD, PUSH, POP, JUMP, TO, TST, VIR, CALL, RCALL or GROUP.
    place: Place
    text: str
    labels: tuple[str, ...] = ()  # The classes, the words, or the state that it calls.
    form: Value = NIL  # What POP returns, or what CALL scans.
    test: Value = T
    before: tuple[Value, ...] = ()  # The actions done before a call.
    register: str = "*"  # Where a call's value goes.
    test_on_return: Value = T  # Made when a call has returned, before the actions.
    actions: tuple[Value, ...] = ()
    reads: bool = False  # It ends with TO, not JUMP.
    target: str = ""
    next_input: Value = NIL  # The form of (TO state form).
    members: tuple["Arc", ...] = ()  # Of a GROUP.
    # A CAT or WRD arc that is tried once however many senses fit, with * the word as typed.
    as_typed: bool = False
    also: tuple[str, ...] = ()  # With `as_typed`: words that fit a CAT, or classes that fit a WRD.

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(map(fold, self.labels))

    @property
    def callee(self) -> str:
        return self.labels[0] if self.kind in CALLS else ""

    @property
    def classes_and_words(self) -> tuple[tuple[str, ...], dict[str, list[str]], int]:
        """What a CAT or WRD arc takes, by folded names, and the most words in one of the latter."""
        names, spellings = (self.labels, self.also)[:: 1 if self.kind == "CAT" else -1]
        classes, words = tuple(map(fold, names)), dict[str, list[str]]()
        for spelling in spellings:
            words.setdefault(fold(spelling), []).append(spelling)
        return classes, words, max((word.count(" ") + 1 for word in words), default=0)

    @property
    def outline_labels(self) -> tuple[str, ...]:
        """The labels for which the outline shows an arc each."""
        is_split = self.kind in ("CAT", "WRD") and self.reads
        return self.labels if is_split else self.labels[:1] or ("",)

    @property
    def forms(self) -> tuple[Value, ...]:
        """Every test, action and form of the arc."""
        after = (self.test_on_return, *self.actions, self.next_input)
        return (self.test, *self.before, self.form, *after)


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


def lists_in(forms: Iterable[Value]) -> Iterator[tuple[Value, ...]]:
    """Each list among some forms, at any depth."""
    pending = list(forms)
    while pending:
        form = pending.pop()
        if isinstance(form, tuple):
            yield form
            pending += form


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
