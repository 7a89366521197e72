"""Bounded comparisons of configurations, for detecting loops and left recursion."""

from collections.abc import Mapping

from snopar.engines.atn.input_stack import Cell
from snopar.languages.lisp.values import Value

_PARTS_COMPARED = 100


def same_input(one: Cell | None, other: Cell | None) -> bool:
    for _ in range(_PARTS_COMPARED):
        if one is other:
            return True
        if (
            not one
            or not other
            or one.index != other.index
            or not _plainly_same(one.top, other.top)
        ):
            return False
        one, other = one.rest, other.rest
    return False


def same_registers(one: Mapping[str, Value], other: Mapping[str, Value]) -> bool:
    return one.keys() == other.keys() and all(_plainly_same(one[key], other[key]) for key in one)


def _plainly_same(one: Value, other: Value) -> bool:
    """Equality that gives up on large values, so that watching stays cheap."""
    pending = [(one, other)]
    for _ in range(_PARTS_COMPARED):
        if not pending:
            return True
        one, other = pending.pop()
        if isinstance(one, str) or isinstance(other, str):
            if one != other:
                return False
        elif one is not other:
            if len(one) != len(other) or len(one) > _PARTS_COMPARED:
                return False
            pending += zip(one, other, strict=True)
    return False
