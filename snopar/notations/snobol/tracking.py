"""Tracks which values each test reads, for dependency-directed backjumping among word senses.

This is dynamic taint analysis. Every stored value is tagged with a serial number. Copying a value,
or building a structure from it, only hands the tag on; a test observes it. Nothing here knows any
one function: the declarations in `builtins` say what each reads and changes.
"""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from snopar.engines.descent.backjumping import Location, SenseSearch, Situation, Source, Tracker
from snopar.languages.snobol.builtins.registry import Function, Part
from snopar.languages.snobol.builtins.word_functions import own_entries
from snopar.languages.snobol.environment import Register, Word
from snopar.languages.snobol.patterns import BUILT_IN, Pattern, Value
from snopar.lexicon.entries import Sense
from snopar.notations.snobol.machine import Linked, Machine, Network
from snopar.parsing.job import Job
from snopar.text.words import fold

_Value = TypeVar("_Value")
_Cells = dict[Location, tuple[Source, Hashable]]


class _Tagged(Word):
    serial: int


class _Snapshot(NamedTuple):
    """What a machine has now, or will go back to on failure or BACK."""

    where: Hashable
    text: str
    registers: dict[str, Register]
    variables: dict[str, Value]


class ExhaustiveMachine(Tracker, Machine):
    """Tries every choice of senses, for a compiled module whose source cannot be recovered."""

    def __init__(self, job: Job, linked: Linked, search: SenseSearch) -> None:
        super().__init__(job, linked)
        self.track(search)

    def check_steps(self) -> None:
        Machine.check_steps(self)


class TrackingMachine(Tracker, Machine):
    """Runs the tracking form. The tag of WORD also stands for the sense that CAT last matched."""

    def __init__(self, job: Job, linked: Linked, search: SenseSearch) -> None:
        super().__init__(job, linked)
        self.track(search)
        for key in ("q", "word", *self.lists):
            self._store(key, "")
        self._site: Hashable = None  # The call or CAT that is being made.
        self._in_hand: list[Hashable] = []  # The texts in this statement's patterns and subscripts.
        self._callers: list[_Snapshot] = []

    def _tagged(self, value: Any, *sources: Source) -> Any:
        if not isinstance(value, str):
            return value
        made = _Tagged(value)
        made.sense = getattr(value, "sense", None)
        made.serial = self.search.derive(*_serials(value), *sources)
        return made

    def _depend_on(self, sources: Sequence[Source]) -> None:
        for source in sources:
            self.search.observe(source)

    def reach(self, site: Hashable) -> None:
        self._site = site

    def begin_statement(self) -> None:
        self._in_hand = []

    def observe(self, value: _Value) -> _Value:
        self._depend_on(_serials(value))
        self._in_hand.append(value.key if isinstance(value, Pattern) else str(value))
        return value

    def choice_matters(self, senses: Sequence[Sense]) -> bool:
        return len({sense.word.count(" ") for sense in senses}) > 1  # It decides how much is read.

    # Built-in functions

    def apply(self, function: Function, *arguments: Any) -> Any:
        if "output" in function.changes:
            return None
        given = dict(enumerate(arguments))
        read = [s for part, n in function.reads.items() for s in self._read(part, given.get(n, ""))]
        if function.returns in ("value", "action"):
            self._depend_on(_serials(*arguments[: function.names]))
        else:
            self._depend_on([*_serials(*arguments), *read])
        self.chosen = -1
        result = function.run(self, *arguments)
        read += [self.chosen] * (self.chosen >= 0)
        for part, index in function.changes.items():
            self._retag(part, given.get(index, ""), read)
        if isinstance(result, Pattern):
            key = hash((function.name, *[getattr(each, "key", each) for each in arguments]))
            return self.observe(result._replace(key=key))
        return self._tagged(result, *_serials(*arguments), *read)

    def _read(self, part: Part, name: str) -> list[Source]:
        """Where the value of one part of the environment came from."""
        match part:
            case "variable" | "input":
                return _serials(self.get(fold(name) if part == "variable" else "alt"))
            case "register":
                return self._tops([name])
            case "listed registers":
                return self._tops(name.strip("/ ").split("/")[1:])
            case "sense" if not getattr(name, "sense", None):
                return _serials(self.word)
            case "register stack":
                self.search.observe(_stack(fold(name)))
            case "any stack":
                self.search.observe_everything()  # PATH, SAVEW and SAVEQ are not tracked.
        return []

    def _tops(self, names: Sequence[str]) -> list[Source]:
        """A register that is named again gives the next value down."""
        sources, used = list[Source](), dict[str, Register | None]()
        for key in map(fold, names):
            top = used[key] if key in used else self.registers.get(key)
            sources += _serials(top[0]) if top else [_stack(key)]
            used[key] = top and top[3]
        return sources

    def _retag(self, part: Part, name: str, read: Sequence[Source]) -> None:
        """Give what a function may have stored a tag of its own."""
        key = fold(name)
        if part == "register" and (top := self.registers.get(key)):
            self.registers[key] = (self._tagged(top[0]), *top[1:])
        elif part == "variable":
            self._store(key, self._tagged(self.get(key), *read))
        elif part == "Q":
            self.q = self._tagged(self.q, *read)
        elif part == "input":
            self.word = self._tagged(self.word, *read)
            self.least_left = min(self.least_left, len(self.text))

    # Variables and operators

    def get(self, key: str) -> Value:
        if key not in self.variables and key not in self.lists and key not in ("q", "word", "str"):
            self.variables[key] = self._tagged("", ("variable", None, key))
        return super().get(key)

    def _store(self, key: str, value: Value) -> None:
        if key == "str":
            self._depend_on(_serials(value))
        value = self.string(value) if key in ("q", "word") else value
        super()._store(key, self._tagged(value, *_serials(self.word) * (key == "word")))

    def number(self, value: Value) -> int:
        self._depend_on(_serials(value))
        return super().number(value)

    def calculate(self, left: Value, operator: str, right: Value) -> Any:
        return self._tagged(super().calculate(left, operator, right))

    def join(self, *values: Value) -> Any:
        if Pattern in map(type, values):
            return super().join(*map(self.observe, values))
        return self._tagged(super().join(*values), *_serials(*values))

    def match(self, subject: Value, pattern: Value) -> tuple[str, str] | None:
        self._depend_on(_serials(subject, pattern))
        around = super().match(subject, pattern)
        return around and (self._tagged(around[0]), self._tagged(around[1]))

    # Snapshots, for nogoods

    def call(self, network: Network, arguments: Sequence[Value] = ()) -> Value | None:
        for name in (network.key, *network.own):
            self.get(name)  # So that a null variable has a value to compare while it is hidden.
        in_hand = self._in_hand
        self._callers.append(self._snapshot())
        if network.key in self.lists and not network.own:
            network = Network(network.name, network.entry, private=[network.key])
        result = super().call(network, arguments)
        self._callers.pop()
        self._in_hand = in_hand
        return result

    def _snapshot(self) -> _Snapshot:
        variables = {**self.variables, **self.lists, "q": self.q, "word": self.word}
        return _Snapshot((self._site, *self._in_hand), self.text, self.registers.copy(), variables)

    def _snapshots(self) -> Iterator[tuple[Hashable, _Snapshot]]:
        yield None, self._snapshot()
        yield from enumerate(self._callers)
        running = self.frame.chain()
        for (call, state), ((text, registers, lists, _, _), q, _) in self._marks.items():
            if call.depth < len(running) and running[call.depth] is call:
                yield (call.depth, state), _Snapshot(None, text, registers, {**lists, "q": q})

    def situation(self) -> Situation:
        shape: list[Hashable] = [tuple(own_entries(self))]
        cells: _Cells = {("sense",): (_serials(self.word)[0], self.sense)}
        owners: dict[str, list[Hashable]] = {}
        for name, (where, text, registers, variables) in self._snapshots():
            shape.append((name, where, text))
            for key, value in variables.items():
                if isinstance(value, _Tagged):
                    cells["variable", name, key] = value.serial, _comparable(value)
                elif isinstance(value, Pattern) and value is not BUILT_IN.get(key):
                    shape.append((name, key, value.key))
            for key, top in registers.items():
                owners.setdefault(key, []).append((name, _add_register(cells, (name, key), top)))
        cells |= {_stack(key): (_stack(key), tuple(each)) for key, each in owners.items()}
        return Situation(tuple(shape), cells)


def _serials(*values: object) -> list[Source]:
    return [value.serial for value in values if isinstance(value, _Tagged)]


def _comparable(value: _Tagged) -> Hashable:
    return (str(value), value.sense) if value else None


def _stack(key: str) -> Location:
    """Stands for how many values a register has, and which calls own them."""
    return "stack", key


def _add_register(cells: _Cells, name: Location, top: Register | None) -> int:
    """Make a cell of each value of a register. Which one is on top later depends on the owners."""
    owners = depth = 0
    while top:
        value, owners, depth = top[0], hash((owners, top[1].depth)), depth + 1
        assert isinstance(value, _Tagged)
        cells["register", name, depth] = value.serial, (_comparable(value), owners)
        top = top[3]
    return owners
