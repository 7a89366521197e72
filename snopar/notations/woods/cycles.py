"""Noticing that a search has come back to where it was."""

from typing import TYPE_CHECKING

from snopar.core import faults, limits
from snopar.notations.lisp.values import Value

if TYPE_CHECKING:
    from snopar.notations.woods.attempts import Cell, Config, Level, Registers

_PARTS_COMPARED = 100
_LEVELS_COMPARED = 40
# Generating a reply reads no word, and may visit every node of the semantic network.
_IDLE_MOVES_A_NODE = 50


def watch_for_loop(c: "Config") -> None:
    """Compare with an earlier configuration, moved on each time the idle spell doubles."""
    anchor, run = c.anchor, c.run
    if anchor and anchor.state is c.state and anchor.level is c.level and anchor.read == c.read:
        same = anchor.hold is c.hold and _same_input(anchor.input, c.input)
        if same and _same_registers(anchor.registers, c.registers):
            raise faults.endless_loop(run.trail(), run.place)
    if not c.idle & (c.idle - 1):
        c.anchor = c
    if c.idle > limits.IDLE_STEPS // 2 + _IDLE_MOVES_A_NODE * run.job.net_size:
        raise faults.endless_loop(run.trail(), run.place)


def watch_for_recursion(level: "Level", c: "Config") -> None:
    """Refuse a call that is just like one still running, or that is too deep."""
    if level.depth >= limits.CALL_DEPTH:
        if level.stalled < limits.CALL_DEPTH // 2:
            raise faults.too_deep(c.run.place)
        raise faults.left_recursion([call.network for call in level.chain()], c.run.place)
    outer, cycle = c.level, [level.network]
    for _ in range(min(level.stalled, _LEVELS_COMPARED)):
        if outer.network == level.network and _same_input(outer.entry, level.entry):
            held = outer.waiting.hold if outer.waiting else ()
            if held is c.hold and _same_registers(outer.sent, level.sent):
                raise faults.left_recursion([level.network, *cycle[:0:-1]] * 2, c.run.place)
        if outer.waiting is None:
            return
        cycle.append(outer.network)
        outer = outer.waiting.level


def _same_input(one: "Cell | None", other: "Cell | None") -> bool:
    for _ in range(_PARTS_COMPARED):
        if one is other:
            return True
        if not one or not other or one[1] != other[1] or not _plainly_same(one[0], other[0]):
            return False
        one, other = one[2], other[2]
    return False


def _same_registers(one: "Registers", other: "Registers") -> bool:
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
