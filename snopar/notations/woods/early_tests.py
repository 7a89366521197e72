"""Finding a call's test that reads a register which only that call could lift."""

from collections.abc import Iterable, Iterator, Mapping

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition, lists_in
from snopar.languages.lisp.values import Value, head_of, key, unquoted
from snopar.parsing.outline import reachable
from snopar.text.words import fold

_SETTERS = ("SETR", "SETRQ", "ADDR", "ADDL")


def early_tests(states: Mapping[str, StateDefinition]) -> Iterator[tuple[Arc, str]]:
    """Each such arc, with the register, if no path to the arc can have set it."""
    arcs = {name: state.plain_arcs() for name, state in states.items()}
    every = [arc for own in arcs.values() for arc in own]
    lifting = [arc for arc in every if "liftr" in arc.text.lower()]
    lifted = _named_by(lifting, "LIFTR", "LIFTRQ")

    def after(first: Iterable[Arc]) -> set[str]:
        starts = [fold(arc.target) for arc in first]
        return set(reachable(starts, lambda name: [fold(a.target) for a in arcs.get(name, ())]))

    after_calls = after(arc for arc in every if arc.kind in CALLS) if lifted else set(arcs)
    calls = [(name, a) for name in arcs if name not in after_calls for a in arcs[name]]
    asked = [(name, a, r) for name, a in calls if a.kind in CALLS for r in _read_by(a.test)]
    asked = [each for each in asked if fold(each[2]) in lifted]
    sent = _named_by(every, "SENDR", "SENDRQ") if asked else set()
    for name, arc, register in (each for each in asked if fold(each[2]) not in sent):
        setting = (a for a in every if fold(register) in _named_by([a], *_SETTERS))
        if name not in after(setting):
            yield arc, register


def _named_by(arcs: Iterable[Arc], *actions: str) -> set[str | None]:
    forms = lists_in(form for arc in arcs for form in arc.forms)
    return {key(unquoted(form[1])) for form in forms if form[1:] and head_of(form) in actions}


def _read_by(test: Value) -> Iterator[str]:
    if isinstance(test, str):
        yield test
    elif head_of(test) != "QUOTE":
        for part in test[2 if head_of(test) == "GETF" else 1 :]:
            yield from _read_by(part)
