"""Keys under which attempts are tabulated. Two with one key have the same future.

Compiled modules store a `Visible`, so its numbers and names must keep their meanings.
"""

from collections.abc import Hashable, Mapping
from typing import NamedTuple

from snopar.engines.atn.configuration import Config, Held, State
from snopar.engines.atn.input_stack import Cell
from snopar.engines.atn.words import Word
from snopar.engines.lisp.values import NIL, Value
from snopar.text.words import fold

# How much of a value tests can see. Two details are joined with |.
EMPTY = 1  # Whether it is NIL.
WORD = 3  # That, and which word it is, if it is one.
LABEL = 7  # That, and the same of a list's first item.
LENGTH = 11  # As WORD, and how many items a list has.
WHOLE = 31

ANY = "any name"  # Stands for every register, or every class on hold.
VALUE = "popped value"  # Among the results of a network, beside its lifts.

Details = dict[str, int]
_A_LIST = -1


class Visible(NamedTuple):
    """What tests can see. All names are folded."""

    registers: Mapping[str, Details]  # On entering each state.
    results: Mapping[str, Details]  # What the callers of each network can see of its results.
    hold: Details
    input: int  # Of what the grammar itself puts on the input.


class _Numbers(dict[int, int]):
    """A number for each value, the same for those that look alike. It is found by identity."""

    def __init__(self, detail: int, whole: "_Numbers | None" = None) -> None:
        self._detail, self._whole = detail, self if whole is None else whole
        self._by_look: dict[Hashable, int] = {}
        self._alive: list[Value] = []  # So that no other value is given the identity of one here.
        self[id(None)] = self.of(NIL)

    def of(self, value: Value) -> int:
        number = self.get(id(value))
        if number is None:
            look = self._look(value)
            number = self[id(value)] = self._by_look.setdefault(look, len(self._by_look))
            self._alive.append(value)
        return number

    def _look(self, value: Value) -> Hashable:
        detail = self._detail
        if detail <= EMPTY:
            return bool(detail and value)
        if isinstance(value, str):
            return value, value.sense if isinstance(value, Word) else type(value)
        if type(value) is not tuple and detail & LENGTH == LENGTH:
            return type(value), *map(self._whole.of, value)  # CDR takes ASSOC's pair apart.
        if detail == WHOLE or not value:
            return tuple([self.of(item) for item in value])
        first = value[0] if detail & LABEL == LABEL else NIL
        label = self.of(first) if isinstance(first, str) else _A_LIST - bool(first)
        return _A_LIST, label, len(value) if detail & LENGTH == LENGTH else 0


class Keys:
    """The keys of one search."""

    def __init__(self, visible: Visible, sentence: Cell | None) -> None:
        self._visible = visible
        self._numbers: dict[int, _Numbers] = {}
        self._groups: dict[State, list[tuple[_Numbers, list[str]]] | None] = {}
        self._alive: list[object] = []
        self._inputs: dict[Hashable, int] = {}
        while sentence:
            sentence.key, sentence = -1 - sentence.index, sentence.rest

    def of_state(self, c: Config) -> list[Hashable]:
        """The part of a key that is the state, the input and the registers."""
        state, registers = c.state, c.registers
        key: list[Hashable] = [state, c.read, c.input and (c.input.key or self.of_input(c.input))]
        try:
            groups = self._groups[state]
        except KeyError:
            groups = self._groups[state] = self._grouped(state)
        if groups is None:
            return key + [(name, self.number(each, WHOLE)) for name, each in registers.items()]
        for numbers, names in groups:
            found = [*map(numbers.get, map(id, map(registers.get, names)))]
            key += [numbers.of(registers.get(n, NIL)) for n in names] if None in found else found
        return key

    def _grouped(self, state: State) -> list[tuple[_Numbers, list[str]]] | None:
        details = self._visible.registers.get(fold(state.name), {})
        if ANY in details:
            return None
        return [
            (self._numbered(detail), [name for name in details if details[name] == detail])
            for detail in set(details.values())
        ]

    def results_seen(self, network: State) -> Details:
        return self._visible.results.get(fold(network.name), {})

    def of_lifts(self, c: Config, seen: Details) -> Hashable:
        every = seen.get(ANY, 0)
        found = [
            (key, self.number(value, detail))
            for name, value in c.lifts
            if (detail := seen.get(key := fold(name), 0) | every or (key == "*") * WHOLE)
        ]
        return frozenset(found) if found else None

    def of_held(self, held: Held) -> Hashable:
        category, seen = fold(held.category), self._visible.hold
        return category, self.number(held.value, seen.get(category, 0) | seen.get(ANY, 0))

    def of_input(self, cell: Cell | None) -> int:
        above = []
        while cell and not cell.key:
            above.append(cell)
            cell = cell.rest
        key = cell.key if cell else 0
        for cell in reversed(above):
            look = (self.number(cell.top, self._visible.input), cell.index, key)
            key = cell.key = self._inputs.setdefault(look, len(self._inputs) + 1)
        return key

    def of_network(self, c: Config) -> Hashable:
        """The semantic network and its variables are the same only if nothing was done to them."""
        newest = c.run.net.newest()
        self._alive.append((newest, c.variables))
        return id(newest), id(c.variables)

    def number(self, value: Value, detail: int) -> int:
        return (self._numbers.get(detail) or self._numbered(detail)).of(value)

    def _numbered(self, detail: int) -> _Numbers:
        if detail not in self._numbers:
            self._numbers[detail] = _Numbers(detail, None if detail == WHOLE else self._numbered(WHOLE))
        return self._numbers[detail]
