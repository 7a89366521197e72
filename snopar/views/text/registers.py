"""Registers and stacks after a parse."""

from snopar.parsing.events import AnyEvent, Record, RegisterSet
from snopar.parsing.grammar import Grammar, Table
from snopar.parsing.stacks import levels
from snopar.text.display import pad, shorten, width
from snopar.text.structures import show
from snopar.views.layout import lines_view
from snopar.views.text.brackets import coloured, labelled
from snopar.views.text.styled import Line
from snopar.workbench.commands.registers import Levels, StackItems

_DEEPEST_INDENT = 12
_MOST_LINES = 10


def register_table(grammar: Grammar, record: Record) -> Table:
    """Every register in the order it was filled, in the notation's own table if it has one."""
    rows = [(e.level.label, e.name, show(e.value)) for e in record.history(RegisterSet)]
    return grammar.register_table(record) or Table(("LEVEL", "REGISTER", "VALUE"), [*rows])


@lines_view.register
def _level_lines(value: Levels, room: int) -> list[Line]:
    """Each level, nested, with every value that each of its registers was given."""
    record, wanted = value
    lines: list[Line] = []
    for call, registers in levels(record.last).items():
        if wanted is None or call in wanted:
            margin = "  " * min(call.depth, _DEEPEST_INDENT) if wanted is None else ""
            note = "" if registers else "  (no registers)"
            lines.append(
                [("", margin), ("state", call.label), ("quiet", f"  level {call.depth + 1}{note}")]
            )
            lines += _register_lines(list(registers.values()), margin + "  ", room)
    return lines or ["No network was called."]


def _register_lines(registers: list[list[AnyEvent]], margin: str, room: int) -> list[Line]:
    size = max((width(events[0].name) for events in registers), default=0)
    return [
        line
        for events in registers
        for event in events
        for line in labelled(
            pad(event.name, size) + " =", show(event.value), room, margin, _MOST_LINES
        )
    ]


@lines_view.register
def _item_lines(value: StackItems, room: int) -> list[Line]:
    """Values from the top of a stack down, each with its level."""
    texts = [show(item.value) or "(null)" for item in value.items]
    notes = [f"{item.level.label}, level {item.level.depth + 1}" for item in value.items]
    fits = (room or 80) - max(map(width, notes), default=0) - 4
    size = max((width(text) for text in texts if len(text) <= fits), default=0)
    lines: list[Line] = []
    for text, note in zip(texts, notes, strict=True):
        if room and (len(text) > fits or width(text) > fits):
            lines += labelled("", text, room, "  ", _MOST_LINES)
            lines.append([("quiet", " " * (size + 4) + shorten(note, room - size - 4))])
        else:
            shown = coloured(text) if room else [("", text)]
            lines.append(
                [("", "  "), *shown, ("quiet", " " * max(2, size + 2 - width(text)) + note)]
            )
    return lines
