"""A machine that follows where each value came from, for the search among senses.

Moving a value, or building a structure from it, only hands on its serial number. Any other use
observes it. Compiled code uses some values directly, so a value notices those uses by itself.
"""

import sys
from collections.abc import Callable, Hashable, Iterator, Sequence
from types import FunctionType
from typing import Any, NamedTuple

from snopar.engines.descent.calls import Follower, State
from snopar.engines.descent.sense_search import Location, SenseSearch, Situation, Source
from snopar.lexicon.entries import Sense
from snopar.notations.snobol.builtins.parser_functions import FUNCTIONS
from snopar.notations.snobol.builtins.registry import Function
from snopar.notations.snobol.builtins.word_functions import own_entries
from snopar.notations.snobol.machine import Linked, Machine, Network, Register, Word
from snopar.notations.snobol.patterns import BUILT_IN, Pattern, Value
from snopar.parsing.job import Job
from snopar.text.words import fold


class _Traced(Word):
    """Asking whether it is null observes it, and so does hashing it, as `fold` does."""

    machine: "SnoparFollower"
    serial: int

    def __bool__(self) -> bool:
        self.machine.depend_on(self)
        return len(self) > 0

    def __hash__(self) -> int:
        self.machine.depend_on(self)
        return str.__hash__(self)


def _plain(value: Any) -> Any:
    if not isinstance(value, _Traced):
        return value
    word = Word(value)
    word.sense = value.sense
    return word


def _serials(*values: object) -> list[Source]:
    return [value.serial for value in values if isinstance(value, _Traced)]


class _Variables(dict[str, Value]):
    def __init__(self, machine: "SnoparFollower", values: dict[str, Value]) -> None:
        super().__init__(values)
        self.machine = machine

    def __setitem__(self, key: str, value: Value) -> None:
        super().__setitem__(key, self.machine.traced(value))

    def get(self, key: str, default: Any = "") -> Any:
        if key not in self:
            super().__setitem__(key, self.machine.traced("", ("variable", None, key)))
        return self[key]

    def copy(self) -> "_Variables":
        return _Variables(self.machine, self)


class _Kept(NamedTuple):
    """What a machine has now, or will go back to on failure or BACK."""

    where: Hashable
    text: str
    registers: dict[str, Register]
    variables: dict[str, Value]


def _traced_attribute(name: str) -> Any:
    def write(m: "SnoparFollower", value: str) -> None:
        m.__dict__[name] = m.traced(value)

    return property(lambda m: m.__dict__[name], write)


class SnoparFollower(Follower, Machine):
    q, word = _traced_attribute("q"), _traced_attribute("word")

    def __init__(self, job: Job, linked: Linked, search: SenseSearch) -> None:
        self.search, self.functions = search, _FOLLOWED
        self.quiet = False  # While a function only moves values, looking at one does not count.
        self.inputs: list[Source] = []  # What the values that such a function stores come from.
        super().__init__(job, linked)
        self.follow(search)
        self.variables = _Variables(self, self.variables)
        self.lists = _Variables(self, {key: self.traced("") for key in self.lists})
        self.at: Hashable = None  # The state that is running.
        self.instruction = 0  # Where in its compiled code.
        self._callers: list[_Kept] = []
        self._twins: dict[State, State] = {}

    @property
    def sense(self) -> Sense | None:
        if not self.quiet:
            self.search.observe(self.sense_serial)
        return self._sense

    @sense.setter
    def sense(self, sense: Sense | None) -> None:
        self._sense, self.sense_serial = sense, self.search.derive(*self.inputs)

    def traced(self, value: Any, *sources: Source) -> Any:
        if not isinstance(value, str):
            return value
        made = _Traced(value)
        made.machine, made.sense = self, getattr(value, "sense", None)
        made.serial = self.search.derive(*_serials(value), *self.inputs, *sources)
        return made

    def depend_on(self, *values: Value) -> None:
        for serial in () if self.quiet else _serials(*values):
            self.search.observe(serial)

    def quietly(self, inputs: list[Source], run: Callable[..., Any], *arguments: Any) -> Any:
        """Run something that decides nothing. Whatever it stores or returns comes from `inputs`."""
        before, self.quiet, self.inputs = (self.quiet, self.inputs), True, inputs
        try:
            return self.traced(run(*arguments))
        finally:
            self.quiet, self.inputs = before

    def choose(self, word: Hashable, senses: Sequence[Sense]) -> int:
        index = super().choose(word, senses)
        self.inputs.append(self.chosen)
        if len({sense.word.count(" ") for sense in senses}) > 1:
            self.search.observe(self.chosen)  # It decides how many words are read.
        return index

    def attend(self, state: State) -> State:
        """Compiled code names its functions, so it is run with ours under those names."""
        self.check_steps()
        self.at, body = (state.name, state.place), state.body
        if not isinstance(body, FunctionType) or "grammar" not in body.__globals__:
            return state
        if state not in self._twins:
            body = FunctionType(body.__code__, body.__globals__ | _FOLLOWED)
            self._twins[state] = State(state.name, body, state.place, state.size, state.remembered)
        return self._twins[state]

    def call(self, network: Network, arguments: Sequence[Value] = ()) -> Value | None:
        for name in (network.key, *network.own):
            self.get(name)  # So that a null variable has a value to compare while it is hidden.
        self.instruction, at = sys._getframe(1).f_lasti, self.at
        self._callers.append(self._kept(network.key))
        result = super().call(network, arguments)
        self._callers.pop()
        self.at = at
        return result

    def number(self, value: Value) -> int:
        self.depend_on(value)
        return super().number(value)

    def join(self, *values: Value) -> Value:
        if any(isinstance(value, Pattern) for value in values):
            return super().join(*values)
        joined: Value = self.quietly(_serials(*values), super().join, *values)
        return joined

    def match(self, subject: Value, pattern: Value) -> tuple[str, str] | None:
        self.depend_on(subject, pattern)
        around = super().match(_plain(subject), _plain(pattern))
        return around and (self.traced(around[0]), self.traced(around[1]))

    def fingerprint(self) -> Hashable:
        hashed: int = self.quietly([], hash, super().fingerprint())
        return hashed

    def _kept(self, calling: str = "") -> _Kept:
        variables = {**self.variables, **self.lists, "q": self.q, "word": self.word}
        where = self.at, self.site, self.instruction, calling
        return _Kept(where, self.text, self.registers.copy(), variables)

    def _all_kept(self) -> Iterator[tuple[Hashable, _Kept]]:
        yield None, self._kept()
        yield from enumerate(self._callers)
        running = self.frame.chain()
        for (call, state), ((text, registers, lists, _, _), q, _) in self._marks.items():
            if call.depth < len(running) and running[call.depth] is call:
                yield (call.depth, state), _Kept(None, text, registers, {**lists, "q": q})

    def situation(self) -> Situation:
        shape: list[Hashable] = [tuple(own_entries(self))]
        cells: dict[Location, tuple[Source, Hashable]] = {}
        cells["sense",] = self.sense_serial, self._sense
        owners: dict[str, list[Hashable]] = {}
        for name, (where, text, registers, variables) in self._all_kept():
            shape.append((name, where, text))
            for key, value in variables.items():
                if isinstance(value, _Traced):
                    cells["variable", name, key] = value.serial, _gist(value)
                elif isinstance(value, Pattern) and value is not BUILT_IN.get(key):
                    shape.append((name, key, value.key))
            for key, top in registers.items():
                owners.setdefault(key, []).append((name, _enter(cells, (name, key), top)))
        cells |= {_stack(key): (_stack(key), tuple(each)) for key, each in owners.items()}
        return Situation(tuple(shape), cells)


def _gist(value: _Traced) -> Hashable:
    return (str(value), value.sense) if len(value) else None


def _stack(key: str) -> Location:
    """Stands for how many values a register has, and which calls own them."""
    return "stack", key


def _enter(
    cells: dict[Location, tuple[Source, Hashable]], name: Location, top: Register | None
) -> int:
    """Make a cell of each value of a register. Which one is on top later depends on the owners."""
    owners = depth = 0
    while top:
        value, owners, depth = top[0], hash((owners, top[1].depth)), depth + 1
        assert isinstance(value, _Traced)
        cells["register", name, depth] = value.serial, (_gist(value), owners)
        top = top[3]
    return owners


def _follow(function: Function) -> Callable[..., Any]:
    """A function as the search runs it."""
    special = _SPECIAL.get(function.name)

    def followed(m: SnoparFollower, *arguments: Any) -> Any:
        m.instruction = sys._getframe(1).f_lasti
        m.depend_on(*arguments[: function.names])
        if special:
            return special(m, function.run, *arguments)
        if function.returns == "value":
            return m.quietly(_serials(*arguments), function.run, m, *map(_plain, arguments))
        m.depend_on(*arguments)
        result = function.run(m, *map(_plain, arguments))
        if isinstance(result, Pattern) and not function.takes_a_pattern:
            return result._replace(key=hash((function.name, *map(str, arguments))))
        return m.traced(result)

    return followed


Run = Callable[..., Any]


def _reading(m: SnoparFollower, run: Run, *arguments: str) -> Any:
    m.depend_on(*arguments, m.get("alt"))
    found = m.quietly([], run, m, *map(_plain, arguments))
    m.least_left = min(m.least_left, len(m.text))
    return found


def _asking_of_a_word(m: SnoparFollower, run: Run, *arguments: str) -> Any:
    inputs = _serials(*arguments)
    given = arguments[FUNCTIONS[fold(run.__name__)].names :]
    if not (given and getattr(given[0], "sense", None)):
        inputs += [m.sense_serial, *_serials(m.word)]
    return m.quietly(inputs, run, m, *map(_plain, arguments))


def _parse(m: SnoparFollower, run: Run, structure: str) -> None:
    run(m, structure)


def _setr(m: SnoparFollower, run: Run, level: str, name: str, value: str) -> None:
    m.quietly(_serials(m.get(fold(level))), run, m, str(level), str(name), m.traced(value))


def _reset(m: SnoparFollower, run: Run, name: str, value: str) -> None:
    m.search.observe(_stack(fold(name)))
    run(m, name, m.traced(value))


def _testr(m: SnoparFollower, run: Run, name: str) -> Any:
    return m.quietly([] if fold(name) in m.registers else [_stack(fold(name))], run, m, name)


def _getr(m: SnoparFollower, run: Run, name: str) -> Any:
    m.search.observe(_stack(fold(name)))
    return m.quietly([], run, m, name)


def _builds(m: SnoparFollower, run: Run, names: str) -> Any:
    inputs, unused = _serials(names), m.registers.copy()
    for key in map(fold, names.strip("/ ").split("/")[1:]):
        top = unused.pop(key, None)
        inputs += _serials(top[0]) if top else [_stack(key)]
        if top and top[3]:
            unused[key] = top[3]
    return m.quietly(inputs, run, m, names)


def _chgnam(m: SnoparFollower, run: Run, level: str, old: str, new: str) -> Any:
    m.depend_on(m.get(fold(level)))
    return run(m, level, old, new)


def _pop(m: SnoparFollower, run: Run, stack: str) -> Any:
    m.search.observe_everything()  # PATH, SAVEW and SAVEQ are not followed.
    return m.traced(run(m, stack))


_SPECIAL: dict[str, Callable[..., Any]] = {
    **dict.fromkeys(("CAT", "FINDWRD"), _reading),
    **dict.fromkeys(("GETF", "GETCL"), _asking_of_a_word),
    **dict.fromkeys(("OUT", "TRACE"), lambda *_: None),
    "PARSE": _parse,
    "SETR": _setr,
    "RESET": _reset,
    "TESTR": _testr,
    "GETR": _getr,
    "BUILDS": _builds,
    "CHGNAM": _chgnam,
    "POP": _pop,
}
_FOLLOWED = {function.name: _follow(function) for function in FUNCTIONS.values()}
