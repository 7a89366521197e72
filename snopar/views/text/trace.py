"""The trace: the paper's block for each state entered, and on request each arc tried."""

import re

from snopar.parsing import events
from snopar.parsing.events import AnyEvent, Call
from snopar.text.display import shorten
from snopar.text.structures import show
from snopar.text.words import fold
from snopar.views.layout import lines_view
from snopar.views.text.brackets import labelled
from snopar.views.text.styled import Line, Span, flowed, spans, wrap
from snopar.workbench.trace import Traced

_DEEPEST_INDENT = 10
_OPERATOR = re.compile(r"[)}*+](?: |$)")
_MOST_LINES_OF_A_VALUE = 12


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


@lines_view.register
def _event_lines(value: Traced, room: int) -> list[Line]:
    event, depth = value.event, value.event.call.depth
    if isinstance(event, events.Printed):
        return [*show(event.value).split("\n")]
    if isinstance(event, events.StateEntered):
        most = _MOST_LINES_OF_A_VALUE * (5 if value.whole else 1)
        lines = block(event.name, show(event.rest), show(event.value), room, depth, most)
        if room and not fold(event.name).startswith(fold(event.call.network)):
            lines[0] = [*spans(lines[0]), ("quiet", f"  in {event.call.network}")]
        if rule := event.call.rule_at(event.name):  # On a screen, it takes the state's place.
            text = shorten(rule, room * 2) if room else rule
            line: list[Span] = [*spans(lines[0])[:1], ("quiet", "RULE "), ("state", text)]
            if room:
                return [*flowed(line, room, 2 * min(depth, _DEEPEST_INDENT) + 5), *lines[1:]]
            # A pipe keeps its blocks as scripts know them, unless states could not show the rule.
            if _OPERATOR.search(re.sub("<[^>]*>|'[^']*'", "", rule.replace("->", ""))):
                return [*lines, *_return_lines(event.call, room), line]
        return lines + _return_lines(event.call, room)
    style, mark, text = _arc_line(event)
    mark = "  " * (min(depth, _DEEPEST_INDENT) if room else 0) + "  " + mark
    return [[(style, mark), ("", shorten(text, room - len(mark)) if room else text)]]


def _arc_line(event: AnyEvent) -> tuple[str, str, str]:
    line = f"line {event.place.line}: "
    match event:
        case events.ArcTaken():
            return "good", "took   ", line + (event.name or "the goto")
        case events.ArcRefused():
            return "quiet", "failed ", line + event.name
        case events.Called():
            return "keyword", "call   ", event.call.label
        case events.Returned():
            return "keyword", "return ", f"from {event.call.label}"
        case events.Failed():
            return "keyword", "fail   ", f"from {event.call.label}"
        case events.Backtracked() if event.value:
            return "warning", "", show(event.value)
    return "warning", "BACKTRACK ", f"to {event.name}"
