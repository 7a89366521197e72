"""Registers that one call of a network sets and another reads, with nothing to pass them."""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from snopar.parsing.events import AnyEvent, Call, RegisterSet
from snopar.parsing.outline import Arc, Mention, Network, Outline
from snopar.text.diagnostics import Place
from snopar.text.structures import show
from snopar.text.words import fold


class Unpassed(NamedTuple):
    register: str
    setter: str  # The network that sets it, at `set_at`.
    set_at: Place
    reader: str
    read_at: Place
    is_below: bool  # Whether the reader calls the setter. If not, the setter calls the reader.
    mend_at: Place  # Where it should be passed.
    value: str = ""  # What it was set to, if this was seen in a parse.

    def message(self) -> str:
        return (
            f"{self.setter} sets {self.register} on line {self.set_at.line}, but does not "
            f"{'pass it up' if self.is_below else 'send it down'}, so it is empty where "
            f"{self.reader} reads it on line {self.read_at.line}."
        )

    def advice(self, outline: Outline) -> str:
        action = outline.traits.lift if self.is_below else outline.traits.send
        if not action:
            return (
                f"A register lasts only until {self.setter} returns. Keep the value in a variable."
            )
        where = "after it is set" if self.is_below else f"to the call on line {self.mend_at.line}"
        return f"Add ({action} {self.register}) {where}."


class _Mentions:
    """The registers that each arc reads and sets. A mention belongs to the last arc before it."""

    def __init__(self, outline: Outline) -> None:
        self.outline, places = outline, sorted({arc.place for arc in outline.arcs()})

        def by_arc(mentions: Iterable[Mention]) -> dict[Place, list[Mention]]:
            found: dict[Place, list[Mention]] = {}
            for each in mentions:
                if at := bisect(places, each.place):
                    found.setdefault(places[at - 1], []).append(each)
            return found

        self.read, self.set = by_arc(outline.registers_read), by_arc(outline.registers_set)


_latest: list[_Mentions] = []  # An outline takes too long to hash for a cache by value.


def _mentions_in(outline: Outline) -> _Mentions:
    if not _latest or _latest[0].outline is not outline:
        _latest[:] = [_Mentions(outline)]
    return _latest[0]


def _passed(arc: Arc, action: str) -> set[str]:
    names = re.findall(rf"(?i)\({action}Q?\s+'?([^\s()]+)", f"{arc.test} {arc.actions}")
    return set(map(fold, names))


def _arcs(network: Network) -> list[Arc]:
    return [arc for state in network.states for arc in state.arcs]


def never_passed(outline: Outline) -> Iterator[Unpassed]:
    """For `check`: a network reads a register that only a network above or below it ever has."""
    lift, send = outline.traits.lift, outline.traits.send
    if not lift:
        return
    mentions, arcs = _mentions_in(outline), {each.name: _arcs(each) for each in outline.networks}
    every = [(name, arc) for name in arcs for arc in arcs[name]]
    calls = [(name, arc) for name, arc in every if arc.kind == "call" and arc.label in arcs]
    has: dict[str, dict[str, Place]] = {name: {} for name in arcs}
    for name, arc in every:
        away = _passed(arc, lift) | _passed(arc, send)
        own = [each for each in mentions.set.get(arc.place, ()) if fold(each.name) not in away]
        kept = _passed(arc, "(?:SETR|ADDR|ADDL)")
        has[name] = (
            dict.fromkeys(kept, arc.place) | {fold(e.name): e.place for e in own} | has[name]
        )
    lifted = {
        name: {r: arc.place for arc in arcs[name] for r in _passed(arc, lift)} for name in arcs
    }
    for caller, arc in calls:
        has[caller] = dict.fromkeys(lifted[arc.label], arc.place) | has[caller]
        has[arc.label] = dict.fromkeys(_passed(arc, send), arc.place) | has[arc.label]
    # A state may be in several networks, and it is enough that one of them has the register.
    owners: dict[Place, list[str]] = {}
    for name, arc in every:
        owners.setdefault(arc.place, []).append(name)
    said: set[tuple[str, str]] = set()
    for place, names in owners.items():
        for register, read_at in mentions.read.get(place, ()):
            key, reader = fold(register), names[0]
            if (reader, key) in said or any(key in has[name] for name in names):
                continue
            said.add((reader, key))
            below = [a.label for name, a in calls if name in names and key in has[a.label]]
            above = [(name, a) for name, a in calls if a.label in names and key in has[name]]
            for setter in below[:1]:
                yield Unpassed(
                    register, setter, has[setter][key], reader, read_at, True, has[setter][key]
                )
            for setter, call in [] if below else above[:1]:
                yield Unpassed(
                    register, setter, has[setter][key], reader, read_at, False, call.place
                )


def unpassed_at(
    outline: Outline, events: Sequence[AnyEvent], history: Sequence[AnyEvent]
) -> Iterator[Unpassed]:
    """Where the arcs of these events found a register empty that a call above or below had set."""
    traits, mentions = outline.traits, _mentions_in(outline)
    order = {event: index for index, event in enumerate(history)}
    settings = [e for e in history if isinstance(e, RegisterSet)]
    for event in events if traits.lift or traits.takes_first_arc else ():
        for register, read_at in mentions.read.get(event.place, ()):
            now = order.get(event, len(history))
            same = [e for e in settings if fold(e.name) == fold(register) and order[e] < now]
            same = [e for e in same if show(e.value) not in ("", "NIL", "()")]
            seen = [event.call] if traits.send else event.call.chain()
            if any(each.level in seen for each in same):
                continue
            for each in reversed(same):
                if (is_below := _calls(event.call, each.level)) or _calls(each.level, event.call):
                    mend_at = (
                        each.place if is_below else _call_place(each.level, event.call, history)
                    )
                    where = each.level.network, each.place, event.call.network, read_at
                    yield Unpassed(register, *where, is_below, mend_at, show(each.value))
                    break


def _calls(upper: Call, lower: Call) -> bool:
    return upper in lower.chain()[-3:-1]


def _call_place(upper: Call, lower: Call, history: Sequence[AnyEvent]) -> Place:
    called = next(each for each in lower.chain() if each.caller is upper)
    return next(event.place for event in history if event.call is called)
