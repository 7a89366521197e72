"""Choosing the events that the trace shows, as they happen."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from snopar.parsing import events
from snopar.text.words import fold
from snopar.workbench.front_end import Display
from snopar.workbench.values import Message

Detail = Literal["off", "on", "arcs"]

_BLOCKS_ON_A_TERMINAL = 120
_BLOCKS_IN_A_PIPE = 5_000
_STATES = (events.StateEntered, events.Backtracked)
_ARCS = (events.ArcTaken, events.ArcRefused, events.Called, events.Returned, events.Failed)
_SHOWN: dict[Detail, tuple[type, ...]] = {"off": (), "on": _STATES, "arcs": _STATES + _ARCS}


class Traced(NamedTuple):
    event: events.AnyEvent
    whole: bool  # Long values are cut less.


class Tracer:
    """A listener that shows events, and stops once a trace is very long unless it is `whole`."""

    def __init__(
        self, display: Display, detail: Detail, states: Collection[str] = (), whole: bool = False
    ) -> None:
        self.display, self.detail, self.states = display, detail, set(map(fold, states))
        self.allowance = _BLOCKS_ON_A_TERMINAL if display.is_terminal else _BLOCKS_IN_A_PIPE
        self.allowance *= 3 if detail == "arcs" else 1
        self.whole, self.shown, self.skipped = whole, 0, 0
        self._when_on: Detail = "arcs" if detail == "arcs" else "on"
        self._heard = (events.TraceSwitched, events.Printed, *_SHOWN[self._when_on])

    def __call__(self, event: events.AnyEvent) -> None:
        if not isinstance(event, self._heard):  # Most are not, so this comes first.
            return
        if isinstance(event, events.TraceSwitched):
            self.detail = self._when_on if event.value else "off"
        elif isinstance(event, events.Printed) or self._is_wanted(event):
            if self.shown >= self.allowance and not self.whole:
                self.skipped += 1
            else:
                self.shown += 1
                self.display.present(Traced(event, self.whole))

    def _is_wanted(self, event: events.AnyEvent) -> bool:
        return isinstance(event, _SHOWN[self.detail]) and not (
            self.states and self.states.isdisjoint(map(fold, (event.state, event.call.network)))
        )

    def finish(self) -> None:
        if self.skipped:
            note = f"... {self.skipped:,} more steps of the trace. :trace all shows every one."
            self.display.present(Message(note, "warning"))
