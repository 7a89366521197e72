"""The configurations of an ATN (Woods, 1970), and the moves that an arc can make.

A `Config` holds a state, the input, the registers, the hold list and the stack of calls. Trying an
arc copies it, so backtracking is only a matter of picking up an older one.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from snopar.engines.atn.cycles import same_input, same_registers
from snopar.engines.atn.input_stack import Cell, InputText, words_ahead
from snopar.engines.atn.run import Run
from snopar.engines.atn.spans import mask, tagged, tagged_as_read
from snopar.engines.atn.words import NO_READINGS, Readings, Word, word_of
from snopar.languages.lisp.values import NIL, Value, as_list
from snopar.lexicon.entries import Sense
from snopar.parsing.events import (
    AnyEvent,
    Call,
    Called,
    Event,
    Miss,
    RegisterSet,
    Returned,
    WordRead,
)
from snopar.parsing.outline import ArcId
from snopar.text import faults, limits
from snopar.text.diagnostics import NOWHERE, Place
from snopar.text.words import fold

Registers = dict[str, Value]
_Value = TypeVar("_Value")
# Parts of a configuration that a built-in may read. With its space, neither names a register.
HOLD_LIST, INPUT = "hold list", "next input"

_IDLE_MOVES_BEFORE_LOOP_CHECK = 8
_STEPS_TO_RETURN = 4
_LEVELS_COMPARED = 40
_HOARD = 200  # So many items held, over so many calls that read no word, come only of a loop.
# Generating a reply reads no word, and may visit every node of the semantic network.
_IDLE_MOVES_A_NODE = 50


class State:
    """`arcs` gives the configuration after each way of taking each arc, in order."""

    __slots__ = (
        *("name", "arcs", "place", "size"),
        *("traced", "places", "tests_returns", "pops", "visits"),
    )

    def __init__(
        self,
        name: str,
        arcs: Callable[["Config"], Iterator["Config"]],
        place: Place = NOWHERE,
        size: int = 1,
    ) -> None:
        self.name, self.arcs, self.place, self.size = name, arcs, place, size
        # The same, but able to tell a recorder and to waive conditions.
        self.traced: Callable[..., Iterator[Config]] = arcs
        self.places: frozenset[Place] = frozenset()  # Of its arcs.
        # An arc of it may fail after its call has read more words. It is known once inlined.
        self.tests_returns = True
        self.pops = False
        self.visits = 0  # How often it has been entered or returned to before it was inlined.


DONE = State("", lambda at: iter(()))
POPPED = State("", lambda at: iter(()))
DEAD_END = State("", lambda at: iter(()), size=0)


class Aborted(Exception):
    """An action has given up the arc that was being taken."""


class Level(Call):
    """A call, with what is needed to go on when it returns."""

    __slots__ = ("arc", "entry", "kind", "register", "resume", "sent", "stalled", "waiting")

    arc: ArcId | None  # The caller's, if there is a recorder.
    entry: Cell | None
    kind: str
    register: str
    resume: Callable[["Config"], "Config"]
    sent: Registers
    stalled: int  # How many calls in a row have begun without a word being read.
    waiting: "Config | None"


class HeldItem(NamedTuple):
    category: str
    value: Value
    level: Level


# How a configuration was reached: the way to the one before, and which of its ways out this is.
Way = tuple["Way", int] | None


class Config:
    __slots__ = (
        *("run", "state", "level", "registers", "input", "read", "hold", "lifts", "sends"),
        *("star", "sense", "length", "net_size", "variables", "idle", "anchor"),
        *("tip", "has_left", "way", "taken"),
    )

    run: Run
    state: State
    level: Level
    registers: Registers
    input: Cell | None
    read: int  # How many words of the sentence are behind us.
    hold: tuple[HeldItem, ...]
    lifts: tuple[tuple[str, Value], ...]
    sends: tuple[tuple[str, Value], ...]
    star: Value
    sense: Sense | None
    length: int  # How many cells of the input `*` stands for.
    net_size: int
    variables: Registers  # The values of *NAME.
    idle: int  # How many moves have been made since a word was read.
    anchor: "Config | None"  # An earlier one of those, to which a loop would come back.
    way: "Way"  # The search sets this, and `taken`: how many ways out have been found so far.
    taken: int
    # These are set only by the runs that need them.
    tip: AnyEvent | None  # The last event on the way here.
    has_left: bool  # Whether an arc has been taken from here, so that another is backtracking.

    def fork(self, word: Word | None = None) -> "Config":
        """A copy on which to try one arc. `*` is one of the `readings`, or the top of the input."""
        c = Config()
        c.run = run = self.run
        c.state, c.level, c.registers = self.state, self.level, self.registers.copy()
        c.input = cell = self.input
        c.read, c.hold = self.read, self.hold
        c.lifts, c.sends = self.lifts, ()
        if word is None:
            c.star, c.sense, c.length = cell.top if cell else NIL, None, 1
        else:
            c.star, c.sense, c.length = word, word.sense, word.length
        c.net_size, c.variables = self.net_size, self.variables
        c.idle, c.anchor = self.idle, self.anchor
        if run.net_size != self.net_size:
            run.rewind(self.net_size)
        return c

    def step(self, cost: int = 1) -> None:
        self.run.step(cost)

    def charge(self, items: int) -> None:
        """Count a large list against the limit before it is made."""
        if items > 100:
            self.run.built += items
            if self.run.built * 10 > limits.TEXT_BUILT:
                idle = self.idle > 100
                raise (
                    faults.endless_loop(self.run.trail(), self.run.place)
                    if idle
                    else faults.too_much_text()
                )

    def emit(
        self, kind: type[Event[_Value]], name: str, value: _Value, start: int | None = None
    ) -> None:
        run = self.run
        recorder = run.recorder or (run.misses if issubclass(kind, Miss) else None)
        if recorder:
            call, state, at, rest = self.level, self.state.name, self.read, InputText(self.input)
            recorder.add(kind(call, state, run.place, at, rest, name, value, None, run.arc, start))

    # The ways that an arc can begin

    def readings(self) -> Readings:
        cell = self.input
        if cell is None:
            return NO_READINGS
        return self.run.look_up(cell) if cell.readings is None else cell.readings

    def cat(self, *keys: str) -> Iterable["Config"]:
        """One try for each sense of the next word that has one of these folded classes."""
        words = self.readings().among(keys)
        return map(self.fork, words) if words else ()

    def _in_turn(self, tries: list["Config"]) -> Iterator["Config"]:
        """Each try, without whatever those before it added to the semantic network."""
        for c in tries:
            self.run.rewind(self.net_size)
            yield c

    def wrd(self, *labels: str) -> Iterable["Config"]:
        top = self.input.top if self.input else NIL
        for label in labels if isinstance(top, str) else ():
            length = label.count(" ") + 1
            typed = str(top) if length == 1 else " ".join(words_ahead(self.input, length))
            if fold(typed) == fold(label) and self._case_fits(typed, (label,)):
                c = self.fork()
                c.star = top if length == 1 else tagged_as_read(typed, self.input, length)
                c.length = length
                return (c,)
        return ()

    def _case_fits(self, typed: str, spellings: Sequence[str]) -> bool:
        """Where case tells words apart, a word of the sentence must be as the grammar spells it."""
        exact = self.run.job.lexicon.exact_case and self.input and self.input.index >= 0
        return not exact or typed in spellings

    def class_or_word(
        self, classes: Collection[str], words: Mapping[str, Sequence[str]], longest: int
    ) -> Iterable["Config"]:
        """One try for each length of input that has one of the classes or is one of the words."""
        ahead, senses = words_ahead(self.input, longest), dict[int, Sense | None]()
        for length in range(1, len(ahead) + 1):
            typed = " ".join(ahead[:length])
            if fold(typed) in words and self._case_fits(typed, words[fold(typed)]):
                senses[length] = None
        if classes:
            fitting = self.readings().among(classes)
            senses |= {word.length: word.sense for word in reversed(fitting)}
        found = []
        for length in sorted(senses, reverse=True):
            c = self.fork()
            c.sense, c.length = senses[length], length
            c.star = c.typed_word()
            found.append(c)
        return found

    def typed_word(self) -> Value:
        """What is being read, as it was typed, where `*` on a CAT arc is its root."""
        text = self.run.as_typed(self.input, self.length) if self.input else NIL
        word = word_of(self.sense, text=text) if self.sense and isinstance(text, str) else text
        return tagged_as_read(word, self.input, self.length) if self.run.spans else word

    def vir(self, key: str) -> Iterable["Config"]:
        found = []
        for index in range(len(self.hold) - 1, -1, -1):
            if fold(self.hold[index].category) == key:
                c = self.fork()
                c.star, c.hold = self.hold[index].value, self.hold[:index] + self.hold[index + 1 :]
                if self.run.spans:
                    c.star = tagged(c.star, 0)
                c.input = Cell(c.star, -1, c.input)
                found.append(c)
        return self._in_turn(found) if found[1:] else found

    def scan(self) -> list["Config"]:
        """A try for an arc that takes anything, unless the input is empty."""
        return [self.fork()] if self.input else []

    def obstacle_to_pop(self) -> HeldItem | Cell | None:
        for held in self.hold:
            if held.level is self.level:
                return held
        return None if self.level.waiting else self.input

    # The ways that an arc can end

    def jump(self, state: State) -> "Config":
        self.state, self.net_size = state, self.run.net_size
        self.idle += 1
        if self.idle >= _IDLE_MOVES_BEFORE_LOOP_CHECK:
            watch_for_loop(self)
        return self

    def to(self, state: State, then: Value = NIL) -> "Config":
        cell, read, run = self.input, self.read, self.run
        if cell and self.length == 1:
            self.read, cell = cell.index + 1 if cell.index >= read else read, cell.rest
        else:
            while cell and self.length:
                self.read = max(self.read, cell.index + 1)
                cell, self.length = cell.rest, self.length - 1
        self.input = Cell(then, -1, cell) if then else cell
        if self.read == read:
            return self.jump(state)
        if self.read > run.most_read:
            run.most_read = self.read
        if run.recorder:
            self.emit(WordRead, " ".join(run.job.words[read : self.read]), self.sense, read)
        self.state, self.net_size, self.idle = state, run.net_size, 1
        return self

    def dead_end(self) -> "Config":
        """What a call arc gives when it cannot go on after the call has returned."""
        self.state = DEAD_END
        return self

    def call(
        self,
        kind: str,
        state: State,
        scanned: Value,
        register: str,
        resume: Callable[["Config"], "Config"],
    ) -> "Config":
        assert self.input
        top, index = self.input.top, self.input.index
        cell = self.input.rest if kind == "CALL" else None
        self.charge(len(as_list(scanned)) * 8)
        for item in reversed(as_list(scanned)):
            # Scanning * itself is still reading the sentence.
            cell = Cell(item, index if item is top and kind == "CALL" else -1, cell)
        return self.push(state, resume, (kind, register, cell))

    def push(
        self,
        state: State,
        resume: Callable[["Config"], "Config"],
        call: tuple[str, str, Cell | None] | None = None,
    ) -> "Config":
        """`call` is the kind, register and input of a call that is not a PUSH."""
        kind, register, cell = call or ("PUSH", "*", self.input)
        outer = self.level
        level = Level(state.name, outer)
        level.waiting, level.resume = self, resume
        level.kind, level.register = kind, register
        level.entry, level.sent = cell, {}
        for name, value in self.sends:
            level.sent[fold(name)] = tagged(value, 0) if self.run.spans else value
        began = outer.waiting.read if outer.waiting else 0
        level.stalled = outer.stalled + 1 if began == self.read else 0
        if level.stalled or level.depth >= limits.CALL_DEPTH:
            watch_for_recursion(level, self)
        self.net_size = self.run.net_size
        c = Config()
        c.run, c.state = self.run, state
        c.level, c.registers = level, level.sent
        c.input, c.read = cell, self.read
        c.hold, c.lifts = self.hold, ()
        c.star = cell.top if cell and kind != "PUSH" else self.star
        c.net_size, c.variables = self.net_size, self.variables
        c.idle, c.anchor = self.idle, self.anchor
        if self.run.recorder:
            c.emit(Called, "", None)
            level.arc, self.run.arc = self.run.arc, None
            for name, value in self.sends:
                c.emit(RegisterSet, name, value)
        return c

    def pop(self, value: Value) -> "Config":
        if self.run.spans:
            start = self.level.waiting.read if self.level.waiting else 0
            if start < self.read:
                value = tagged(value, mask(start, self.read), self.level.network)
        self.star = value
        if self.run.recorder:
            self.emit(Returned, "", value)
        if self.run.defers_returns:
            self.state = POPPED
            return self
        return self.return_to_caller()

    def return_to_caller(self) -> "Config":
        level, value = self.level, self.star
        waiting = level.waiting
        if waiting is None:
            self.state = DONE
            return self
        # One call may return many times, and each time the caller's actions are done again.
        self.run.steps += _STEPS_TO_RETURN
        self.state, self.level, self.registers = (
            waiting.state,
            waiting.level,
            waiting.registers.copy(),
        )
        lifts, self.lifts, self.length = self.lifts, waiting.lifts, 1
        if self.run.recorder:
            self.run.arc = level.arc
        for name, lifted in lifts:
            self.set_register(name, lifted)
        if level.kind == "PUSH":
            self.input = Cell(value, -1, self.input)
            return level.resume(self)
        assert waiting.input
        rest = waiting.input.rest if level.kind == "RCALL" else self.input
        self.star = waiting.input.top
        self.input = Cell(self.star, waiting.input.index, rest)
        self.set_register(level.register, value)
        return level.resume(self)

    def set_register(self, name: str, value: Value) -> None:
        if name == "*":
            self.star, self.sense = value, None
            cell = self.input
            self.input = Cell(value, cell.index, cell.rest) if cell else Cell(value, -1, None)
            return
        self.registers[fold(name)] = value
        if self.run.recorder:
            self.emit(RegisterSet, name, value)


def watch_for_loop(c: Config) -> None:
    """Brent's cycle detection: compare with an anchor, moved each time the idle spell doubles."""
    anchor, run = c.anchor, c.run
    if anchor and anchor.state is c.state and anchor.level is c.level and anchor.read == c.read:
        same = anchor.hold is c.hold and same_input(anchor.input, c.input)
        if same and same_registers(anchor.registers, c.registers):
            raise faults.endless_loop(run.trail(), run.place)
    if not c.idle & (c.idle - 1):
        c.anchor = c
    if c.idle > limits.IDLE_STEPS // 2 + _IDLE_MOVES_A_NODE * run.job.net_size:
        raise faults.endless_loop(run.trail(), run.place)


def watch_for_recursion(level: Level, c: Config) -> None:
    """Refuse a call that is just like one still running, or that is too deep."""
    if level.depth >= limits.CALL_DEPTH:
        stalled = [call.network for call in level.chain()[-1 - level.stalled :]]
        if level.stalled < limits.CALL_DEPTH // 2 or stalled.count(level.network) < 2:
            raise faults.too_deep(c.run.place)
        raise faults.left_recursion(stalled, c.run.place)
    outer, cycle = c.level, [level.network]
    for _ in range(min(level.stalled, _LEVELS_COMPARED)):
        if outer.network == level.network and same_input(outer.entry, level.entry):
            held = outer.waiting.hold if outer.waiting else ()
            is_hoarding = min(level.stalled, len(c.hold)) > _HOARD and len(c.hold) > len(held)
            if (held is c.hold or is_hoarding) and same_registers(outer.sent, level.sent):
                raise faults.left_recursion([level.network, *cycle[:0:-1]] * 2, c.run.place)
        if outer.waiting is None:
            return
        cycle.append(outer.network)
        outer = outer.waiting.level
