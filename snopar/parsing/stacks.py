"""The stacks and registers of a parse, read from its record, to be examined and popped."""

from typing import NamedTuple

from snopar.parsing.events import (
    AnyEvent,
    Call,
    Called,
    Failed,
    Held,
    Record,
    RegisterPopped,
    RegisterSet,
    Returned,
    WordRead,
)
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.structures import show
from snopar.text.words import fold

OWN_STACKS = ("PATH", "SAVEW", "SAVEQ", "HOLD")
_STACK_OF: dict[type, str] = {WordRead: "SAVEW", Returned: "SAVEQ", Held: "HOLD"}


class Item(NamedTuple):
    value: object
    level: Call


class Stacks:
    """Popping only hides values, so `restore` can put everything back."""

    def __init__(self, record: Record) -> None:
        self._names = {fold(name): name for name in OWN_STACKS}
        self._all: dict[str, list[Item]] = {key: [] for key in self._names}
        self._all["path"] = [Item(event.name, event.call) for event in record.path]
        for event in record.history(WordRead, Returned, Held, RegisterSet):
            name = _STACK_OF.get(type(event))
            value = event.name if isinstance(event, WordRead) else event.value
            key = fold(name or event.name)
            self._names.setdefault(key, event.name)
            self._all.setdefault(key, []).append(Item(value, event.level))
        self._left: dict[str, int] = {}
        self.structure = final_structure(record)
        self.rest = show(record.last.rest) if record.last else ""
        self.word = show(self._all["savew"][-1].value) if self._all["savew"] else ""

    def names(self) -> list[str]:
        return list(self._names.values())

    def spelling(self, name: str) -> str:
        if fold(name) in self._names:
            return self._names[fold(name)]
        advice = did_you_mean(nearest(name, self.names()))
        raise SnoparError(
            f"The last parse put nothing in a register {name}. "
            + (advice or f"It has {listed(self.names(), most=30)}.")
        )

    def items(self, name: str) -> list[Item]:
        """What is still on a stack, top first."""
        key = fold(self.spelling(name))
        return self._all[key][: self._left.get(key)][::-1]

    def pop(self, name: str, count: int = 1) -> list[Item]:
        items = self.items(name)
        self._left[fold(name)] = max(0, len(items) - count)
        return items[:count]

    def was_popped(self, name: str) -> bool:
        return len(self.items(name)) < len(self._all[fold(name)])

    def restore(self) -> None:
        self._left.clear()


def final_structure(record: Record) -> str:
    """What the parse had in hand when it ended, for the last block of the trace."""
    ending = (each for each in reversed(record.events[-3:]) if isinstance(each, Returned | Failed))
    last: AnyEvent | None = next((each for each in ending if not each.call.depth), None)
    last = last or (record.path[-1] if record.path else None)
    return show(last.value) if last else ""


def levels(last: AnyEvent | None, popped: bool = False) -> dict[Call, dict[str, list[AnyEvent]]]:
    """Each call up to an event, with the SET events of each of its registers, oldest first.

    With `popped`, values that the grammar has since popped are left out.
    """
    found: dict[Call, dict[str, list[AnyEvent]]] = {}
    for event in last.history() if last else ():
        if isinstance(event, Called):
            found.setdefault(event.call, {})
        elif isinstance(event, RegisterSet):
            found.setdefault(event.level, {}).setdefault(fold(event.name), []).append(event)
        elif popped and isinstance(event, RegisterPopped):
            registers = found.get(event.level, {})
            registers[fold(event.name)] = registers.get(fold(event.name), [])[:-1]
    return found
