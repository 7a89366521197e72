"""Finding the constants that an ATN compares with a word's features."""

from collections.abc import Iterable, Iterator

from snopar.engines.atn.arcs import StateDefinition, lists_in
from snopar.engines.atn.functions import SETTERS
from snopar.languages.lisp.values import Literal, Value, head_of, unquoted
from snopar.parsing.comparisons import UNKNOWN, Comparison, Origin, comparisons
from snopar.text.words import fold

_COMPARING = frozenset(["EQ", "EQL", "EQUAL", "NEQ", "MEMBER", "OVERLAP", "DISJOINT"])
_COPYING = ("SETR", "SENDR", "LIFTR")


def feature_comparisons(states: Iterable[StateDefinition]) -> Iterator[Comparison]:
    stores: dict[str, list[Origin]] = {"*": [UNKNOWN], "lex": [UNKNOWN]}
    tests = []
    for arc in (arc for state in states for arc in state.plain_arcs()):
        stores.setdefault(fold(arc.register), []).append(UNKNOWN)
        for form in (each for each in lists_in(arc.forms) if len(each) > 2):
            head = head_of(form)
            if head in _COMPARING:
                for one, other in (form[1:3], form[2:0:-1]):
                    if words := _constant(one):
                        tests.append((_origins(other), words, arc.place))
            elif head in SETTERS and isinstance(name := unquoted(form[1]), str):
                origins = _origins(form[2]) if head in _COPYING else [UNKNOWN]
                stores.setdefault(fold(name), []).extend(origins)
    return comparisons(tests, stores)


def _constant(form: Value) -> str:
    """The words of a quoted word or list, without T, which is the value of any flag."""
    if not isinstance(form, Literal) and head_of(form) != "QUOTE":
        return ""
    items = value if isinstance(value := unquoted(form), tuple) else (value,)
    return " ".join(each for each in items if isinstance(each, str) and each.upper() != "T")


def _origins(form: Value) -> list[Origin]:
    head = head_of(form)
    if not form or head == "QUOTE" or isinstance(form, Literal):
        return [Origin("constant", _constant(form))]
    if isinstance(form, str):
        return [Origin("store", fold(form))]
    if head in ("OR", "OVERLAP", "INTERSECTION"):
        return [origin for each in form[1:] for origin in _origins(each)]
    if head in ("GETF", "GETR") and form[1:] and isinstance(name := unquoted(form[1]), str):
        return [Origin("feature", name) if head == "GETF" else Origin("store", fold(name))]
    return [UNKNOWN]
