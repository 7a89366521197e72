"""Moving to and fro through the record of a parse."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from snopar.parsing.events import (
    AnyEvent,
    ArcRefused,
    ArcTaken,
    ArcTried,
    Backtracked,
    Called,
    Failed,
    Record,
    RegisterPopped,
    RegisterSet,
    Returned,
    StateEntered,
    VariableSet,
    WordsLeftOver,
)
from snopar.text.words import fold

_STEPS = (
    *(Called, StateEntered, ArcTaken, ArcRefused),
    *(Returned, Failed, Backtracked, WordsLeftOver),
)


class Step(NamedTuple):
    """A moment worth stopping at, with the smaller things that happened since the one before."""

    event: AnyEvent
    details: Sequence[AnyEvent]


class Stops:
    """Breakpoints and watched registers. Names are kept by their folded form."""

    def __init__(self) -> None:
        self.states: dict[str, str] = {}
        self.words: dict[str, str] = {}
        self.registers: dict[str, str] = {}
        self.lines: set[int] = set()

    def breakpoints(self) -> list[str]:
        return [
            *(f"state {name}" for name in self.states.values()),
            *(f"line {number}" for number in sorted(self.lines)),
            *(f"the word {word}" for word in self.words.values()),
        ]


def steps_of(record: Record) -> list[Step]:
    steps, details, events = list[Step](), list[AnyEvent](), record.events
    for index, event in enumerate(events, 1):
        following = events[index] if index < len(events) else None
        # Being about to try an arc is worth a stop only if that will call a network.
        if isinstance(event, _STEPS) or (
            isinstance(event, ArcTried) and isinstance(following, Called)
        ):
            just_called = bool(steps) and isinstance(steps[-1].event, Called) and not details
            if not (
                isinstance(event, StateEntered)
                and just_called
                and steps[-1].event.state == event.name
            ):
                steps.append(Step(event, details))
                details = []
        elif not isinstance(event, ArcTried) or not following:
            details.append(event)
    return [*steps, Step(details[-1], details)] if details else steps


class Stepper:
    """Each move returns why it stopped, if that is worth saying."""

    def __init__(self, record: Record, words: Sequence[str], stops: Stops) -> None:
        self.record, self.words, self.stops = record, words, stops
        self.steps, self.index = steps_of(record), 0

    @property
    def step(self) -> Step:
        return self.steps[self.index]

    @property
    def at_the_end(self) -> bool:
        return self.index == len(self.steps) - 1

    def move(self, count: int) -> str:
        before, self.index = self.index, max(0, min(len(self.steps) - 1, self.index + count))
        return (
            "" if self.index != before else f"This is the {'last' if count > 0 else 'first'} step."
        )

    def over(self) -> str:
        """To the next step of this call, passing over any network that it calls."""
        depth = self.step.event.call.depth
        return self._run(1, lambda event: event.call.depth <= depth)

    def out(self) -> str:
        depth = self.step.event.call.depth
        return self._run(1, lambda event: event.call.depth < depth)

    def to_next_stop(self, direction: int) -> str:
        return self._run(direction, lambda event: False)

    def _run(self, direction: int, far_enough: Callable[[AnyEvent], bool]) -> str:
        while not (edge := self.move(direction)):
            if reason := self._reason_to_stop():
                return reason
            if far_enough(self.step.event):
                return ""
        return edge

    def _reason_to_stop(self) -> str:
        (event, details), stops = self.step, self.stops
        before = self.steps[self.index - 1].event if self.index else None
        for each in details:
            if (
                isinstance(each, RegisterSet | RegisterPopped)
                and fold(each.name) in stops.registers
            ):
                return f"The watched register {each.name} has changed."
            if isinstance(each, VariableSet) and fold(each.name) in stops.registers:
                return f"The watched variable {each.name} has changed."
        same_call = before is not None and before.call is event.call
        arrived = isinstance(event, StateEntered | Called) or (
            same_call and before is not None and before.state != event.state
        )
        called = [event.call.network] if isinstance(event, Called) else []
        for name in [event.state, *called] if arrived else ():
            if fold(name) in stops.states:
                return f"Breakpoint: state {name}."
        if event.place.line in stops.lines and not (before and before.place == event.place):
            return f"Breakpoint: line {event.place.line}."
        moved = before is None or before.position != event.position
        for word in self.words[event.position : event.position + moved]:
            if fold(word) in stops.words:
                return f"Breakpoint: the next word is {word}."
        return ""
