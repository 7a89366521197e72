"""An arc's lowered terms, and its side effects in order, as their built-ins declare them."""

from functools import cached_property
from typing import NamedTuple

from snopar.engines.atn.arcs import CALLS, Arc
from snopar.engines.atn.functions import STAR, STORES
from snopar.engines.atn.lowering import AtnLowering
from snopar.engines.atn.network_forms import NETWORK
from snopar.languages.lisp.terms import And, Apply, Constant, If, Let, Or, Term, applications
from snopar.languages.lisp.values import NIL
from snopar.text.words import fold


class Effect(NamedTuple):
    """`kind` is what a built-in declares that it `changes`, or else one of these:

    test: the arc is not taken if `term` is false.  scan: a CALL's input is `term`.
    return: the call comes back.  input: `term` is left on the input.  pop: it is the call's value.
    checked: there is a fault unless `term` is a word of the right kind.
    local: it is the value of a variable of LET.
    """

    kind: str
    name: str = ""
    term: Term = Constant(NIL)
    guards: tuple[Term, ...] = ()  # Whether it happens depends on which of these are true.
    is_certain: bool = False  # It replaces the register's earlier value whenever the arc is taken.


class ArcTerms:
    """Each field of an `Arc` that is evaluated, lowered."""

    def __init__(self, arc: Arc, sets_lex: bool) -> None:
        self.arc, lowering = arc, AtnLowering(sets_lex)
        self.before, self.actions = lowering.terms(arc.before), lowering.terms(arc.actions)
        single = lowering.terms((arc.test, arc.form, arc.test_on_return, arc.next_input))
        self.test, self.form, self.test_on_return, self.next_input = single
        every = applications(*single, *self.before, *self.actions)
        changes = {(each.function.changes, each.name) for each in every if each.function.changes}
        self.may_abort = not changes.isdisjoint([("abort", ""), ("anything", "")])
        self.sets_star = not changes.isdisjoint([("set", "*"), ("anything", "")])

    @cached_property
    def effects(self) -> "Effects":
        return Effects(self)


def only_looks(term: Term) -> bool:
    """Whether a term changes nothing, and can be evaluated before the configuration is copied."""
    functions = (each.function for each in applications(term))
    return not any(f.changes or "*" in f.reads or NETWORK in f.reads for f in functions)


class Effects(list[Effect]):
    def __init__(self, terms: ArcTerms) -> None:
        arc = terms.arc
        self._note("test", terms.test)
        self.end_of_call = -1
        if arc.kind in CALLS:
            for action in terms.before:
                self._walk(action, (), is_action=True)
            if arc.kind != "PUSH":
                self._note("scan", terms.form)
            self.end_of_call = len(self)
            self.append(Effect("return", fold(arc.register)))
            self._note("test", terms.test_on_return)
        for action in terms.actions:
            self._walk(action, (), is_action=True)
        if arc.kind == "POP":
            self._note("pop", terms.form)
        elif not arc.reads:
            if arc.kind in (*CALLS, "VIR"):
                self._note("input", Apply(STAR))
        elif arc.next_input:
            self._note("input", terms.next_input)

    def _note(self, kind: str, term: Term) -> None:
        self._walk(term, ())
        self.append(Effect(kind, "", term))

    def _walk(self, term: Term, guards: tuple[Term, ...], is_action: bool = False) -> None:
        for number, part in enumerate(term.parts):
            if part.parts or type(part) is Apply:
                self._walk(part, guards)
            if type(term) in (And, Or) or (type(term) is If and not number):
                guards = (*guards, part)
            elif type(term) is Let and number < len(term.variables):
                self.append(Effect("local", term.variables[number].name, part, (), True))
        if type(term) is not Apply:
            return
        changes = term.function.changes
        for part in term.parts[term.function.checks]:
            self.append(Effect("checked", "", part, guards))
        if changes in STORES:
            self.append(Effect(changes, fold(term.name), term.parts[0], guards, is_action))
            if term.name == "*" and changes in ("set", "lift"):
                top = term.parts[0] if changes == "lift" else Apply(STAR)
                self.append(Effect("input", "", top, guards))
        elif changes and changes != "output":
            self.append(Effect(changes, term.function.name, term, guards))
