"""The trace: the paper's block for each state entered, and on request each arc tried."""

from collections.abc import Collection
from typing import Literal

from snopar.parsing.events import Call, Event, Kind
from snopar.text.display import shorten
from snopar.text.structures import show
from snopar.text.words import fold
from snopar.views.screen import Screen
from snopar.views.text.brackets import labelled
from snopar.views.text.styled import Line, spans, wrap

Detail = Literal["off", "on", "arcs"]

_DEEPEST_INDENT = 10
_MOST_LINES_OF_A_VALUE = 12
_BLOCKS_ON_A_TERMINAL = 120
_BLOCKS_IN_A_PIPE = 5_000


def block(
    state: str, rest: str, structure: str, room: int, depth: int = 0, most: int = 0
) -> list[Line]:
    margin = "  " * min(depth, _DEEPEST_INDENT) if room else ""
    label = "COMPLEMENT STRING:"
    rest_lines = wrap(shorten(rest, room * 2), room - len(margin + label) - 1) if room else [rest]
    style = "bad" if rest == "DID NOT PARSE" else ""
    return [
        [("", margin), ("quiet", "STATE "), ("state", state)],
        [("", margin), ("quiet", label), (style, " " + rest_lines[0])],
        *(" " * len(f"{margin}{label} ") + more for more in rest_lines[1:]),
        *labelled("BUILD STRUCTURE", structure, room, margin, most),
    ]


def _return_lines(call: Call, room: int) -> list[Line]:
    """Where each waiting network will go on, innermost first."""
    if not call.returns_to:
        return []
    margin = "  " * min(call.depth, _DEEPEST_INDENT) if room else ""
    states = " ".join(each.returns_to for each in reversed(call.chain()[1:]))
    text = shorten(states, room - len(margin) - 11) if room else states
    return [[("quiet", f"{margin}RETURN TO: "), ("", text)]]


class Tracer:
    """A listener that prints events as they happen, and stops once a trace is very long."""

    def __init__(
        self, screen: Screen, detail: Detail, states: Collection[str] = (), whole: bool = False
    ) -> None:
        self.screen, self.detail, self.room = screen, detail, screen.width
        self.states = set(map(fold, states))
        self.allowance = _BLOCKS_ON_A_TERMINAL if screen.is_terminal else _BLOCKS_IN_A_PIPE
        self.allowance *= 3 if detail == "arcs" else 1
        self.whole, self.printed, self.skipped = whole, 0, 0
        self._first_detail = detail

    def __call__(self, event: Event) -> None:
        kind = event.kind
        if kind is Kind.TRACE:
            self.detail = (
                ("arcs" if self._first_detail == "arcs" else "on") if event.value else "off"
            )
        elif kind is Kind.OUTPUT or (kind in _SHOWN[self.detail] and self._is_wanted(event)):
            if self.printed >= self.allowance and not self.whole:
                self.skipped += 1
                return
            self.printed += 1
            self.screen.show(self._lines(event))

    def _is_wanted(self, event: Event) -> bool:
        names = (event.state, event.call.network)
        return not self.states or not self.states.isdisjoint(map(fold, names))

    def _lines(self, event: Event) -> list[Line]:
        room, depth = self.room, event.call.depth
        if event.kind is Kind.OUTPUT:
            return [*show(event.value).split("\n")]
        if event.kind is Kind.STATE:
            most = _MOST_LINES_OF_A_VALUE * (5 if self.whole else 1)
            lines = block(event.name, show(event.rest), show(event.value), room, depth, most)
            if room and not fold(event.name).startswith(fold(event.call.network)):
                lines[0] = [*spans(lines[0]), ("quiet", f"  in {event.call.network}")]
            return lines + _return_lines(event.call, room)
        margin = "  " * (min(depth, _DEEPEST_INDENT) if room else 0) + "  "
        style, mark, text = _arc_line(event)
        return [
            [
                (style, margin + mark),
                ("", shorten(text, room - len(margin + mark)) if room else text),
            ]
        ]

    def finish(self) -> None:
        if self.skipped:
            note = f"... {self.skipped:,} more steps of the trace. :trace all shows every one."
            self.screen.say(note, "warning")
        self.printed = self.skipped = 0


_SHOWN: dict[Detail, frozenset[Kind]] = {
    "off": frozenset(),
    "on": frozenset({Kind.STATE, Kind.BACKTRACK}),
    "arcs": frozenset(
        {Kind.STATE, Kind.BACKTRACK, Kind.TAKEN, Kind.REFUSED, Kind.CALL, Kind.RETURN, Kind.FAIL}
    ),
}


def _arc_line(event: Event) -> tuple[str, str, str]:
    line = f"line {event.place.line}: "
    match event.kind:
        case Kind.TAKEN:
            return "good", "took   ", line + (event.name or "the goto")
        case Kind.REFUSED:
            return "quiet", "failed ", line + event.name
        case Kind.CALL:
            return "keyword", "call   ", event.call.label
        case Kind.RETURN:
            return "keyword", "return ", f"from {event.call.label}"
        case Kind.FAIL:
            return "keyword", "fail   ", f"from {event.call.label}"
        case Kind.BACKTRACK if event.value:
            return "warning", "", show(event.value)
    return "warning", "BACKTRACK ", f"to {event.name}"
