"""Explaining a false test, from the values that its closure noted."""

from snopar.languages.lisp.values import (
    NIL,
    Translated,
    Value,
    as_list,
    head_of,
    is_constant,
    written,
)
from snopar.parsing.events import Blocked

Seen = dict[int, Value]  # The value that each part of a test had, by the part's identity.
# The value of one of these says little, so an explanation gives the values of its parts.
_LOGIC = {"AND", "OR", "NOT", "NULL", "IF", "COND", "WHEN", "UNLESS", "=", "<", ">", "<=", ">="}
_LOGIC |= {"EQ", "EQL", "EQUAL", "EQUALP", "NEQ", "MEMBER", "MEMQ"}
_LOGIC |= {"OVERLAP", "DISJOINT", "SUBSETP", "INTERSECTION"}


def _culprit(test: Value, seen: Seen) -> tuple[Value, int]:
    """The part of a false test that made it so, and how many parts before it were true."""
    passed = 0
    while head_of(test) == "AND":
        false = next(i for i, part in enumerate(test) if i and not seen.get(id(part)))
        test, passed = test[false], passed + false - 1
    return test, passed


def _evaluated_parts(form: Value, seen: Seen) -> list[Value]:
    """Those that the user wrote, that were reached, and that are not constants."""
    parts = as_list(form)[1:]
    if head_of(form) == "COND":
        parts = tuple([part for clause in parts for part in as_list(clause)])
    inner = [each for each in parts if id(each) in seen and not is_constant(each)]
    is_made_up = isinstance(form, Translated) and tuple in map(type, inner)
    return [] if is_made_up else inner


def why_false(test: Value, seen: Seen, word_index: int, rank: int = 1) -> Blocked:
    """The values that a false test compared."""
    part, passed = _culprit(test, seen)
    values, pending = [], [part]
    while pending:
        form = pending.pop()
        head = head_of(form)
        is_opened = head in _LOGIC or (form is part and head not in ("GETF", "GETA", "GETR"))
        if is_opened and (inner := _evaluated_parts(form, seen)):
            pending += reversed(inner)
        elif not is_constant(form):
            values.append((written(form), seen.get(id(form), NIL) or "NIL"))
    return Blocked(word_index, tuple(dict(values).items()), rank and rank + passed)
