"""The registers, variables and hold list at each step of a parse, for the stepper and replay."""

from collections.abc import Sequence
from typing import NamedTuple

from snopar.analysis.record.stepping import Step
from snopar.parsing.events import AnyEvent, Held, RegisterSet, Restarted, Unheld, VariableSet
from snopar.parsing.stacks import levels

_MOST_CALLS = 30


class Binding(NamedTuple):
    level: str  # The call that a register belongs to, or else "variable" or "on hold".
    name: str
    value: object
    is_latest: bool = False


class Snapshot(NamedTuple):
    variables: list[Binding]  # Null ones are left out, unless one has just become so.
    registers: list[Binding]  # Of the running calls, innermost first.
    hold: list[Binding]
    calls_left_out: int


class Snapshots:
    def __init__(self, steps: Sequence[Step]) -> None:
        self._steps = steps
        # Failure does not undo an assignment, so an event's history does not have them.
        self._assignments: list[VariableSet | None] = []
        latest = None
        for event, details in steps:
            if isinstance(event, Restarted):
                latest, details = None, event.past
            latest = next((e for e in reversed(details) if isinstance(e, VariableSet)), latest)
            self._assignments.append(latest)

    def at(self, index: int) -> Snapshot:
        step, assignment = self._steps[index], self._assignments[index]
        changed = {each.name for each in step.details if isinstance(each, VariableSet)}
        variables = [
            Binding("variable", name, value, name in changed)
            for name, value in (assignment.value.items() if assignment else ())
            if value or name in changed
        ]
        return snapshot_at(step.event)._replace(variables=variables)


def snapshot_at(event: AnyEvent) -> Snapshot:
    """The registers and hold list alone."""
    history, found, calls = event.history(), levels(event, popped=True), event.call.chain()
    latest = next((each for each in reversed(history) if isinstance(each, RegisterSet)), None)
    registers = [
        Binding(call.label, top.name, top.value, top is latest)
        for call in reversed(calls[-_MOST_CALLS:])
        for top in reversed([stack[-1] for stack in found.get(call, {}).values() if stack])
    ]
    held: list[AnyEvent] = []
    for each in history:
        if isinstance(each, Held):
            held.insert(0, each)
        elif isinstance(each, Unheld):
            held.remove(next((item for item in held if item.value is each.value), held[0]))
    hold = [Binding("on hold", each.name, each.value) for each in held]
    return Snapshot([], registers, hold, max(0, len(calls) - _MOST_CALLS))
