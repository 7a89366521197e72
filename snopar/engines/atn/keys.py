"""The keys of the memo table, by hash-consing. Configurations with one key have the same future.

Compiled modules store a `Visible`, so its numbers and names must keep their meanings.
"""

from collections.abc import Hashable, Mapping
from typing import NamedTuple

from snopar.engines.atn.configuration import Config, HeldItem, State
from snopar.engines.atn.input_stack import Cell
from snopar.engines.atn.spans import Spans, Spoken, tags_of
from snopar.engines.atn.words import Word
from snopar.languages.lisp.details import EMPTY, LABEL, LENGTH, SPANS, WHOLE, WORD
from snopar.languages.lisp.values import DOT, NIL, Value
from snopar.text.words import fold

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

    def __init__(self, detail: int) -> None:
        self._detail = detail
        self._by_look: dict[Hashable, int] = {}
        self._alive: list[Value] = []  # So that no other value is given the identity of one here.

    def of(self, value: Value) -> int:
        number = self.get(id(value))
        if number is None:
            look = self._look(value)
            number = self[id(value)] = self._by_look.setdefault(look, len(self._by_look) + 1)
            self._alive.append(value)
        return number

    def _look(self, value: Value) -> Hashable:
        detail = self._detail
        if detail <= EMPTY:
            return bool(detail and value)
        if isinstance(value, str):
            kind = str if type(value) is Spoken else type(value)
            return value, kind, isinstance(value, Word) and id(value.sense)
        if detail == WHOLE:
            return tuple([self.get(id(item)) or self.of(item) for item in value])
        if not value:
            return NIL
        first = value[0] if detail & LABEL == LABEL else NIL
        label = self.of(first) if isinstance(first, str) else _A_LIST - bool(first)
        if detail & LENGTH != LENGTH:
            return _A_LIST, label
        # The CDR of a dotted list may be its last word.
        return (
            _A_LIST,
            label,
            len(value),
            len(value) > 2 and value[-2] is DOT and self.of(value[-1]),
        )


class _NumbersWithSpans(_Numbers):
    def __init__(self, plain: _Numbers, spans: Spans) -> None:
        super().__init__(plain._detail)
        self._plain, self._spans = plain, spans

    def _look(self, value: Value) -> Hashable:
        if self._detail != WHOLE:
            return self._detail > EMPTY and self._plain.of(value), self._spans.look(value)
        return super()._look(value), tags_of(value)


class Keys:
    """The keys of one search."""

    def __init__(self, visible: Visible, sentence: Cell | None, spans: Spans | None = None) -> None:
        self._visible, self._whole = visible, WHOLE | SPANS if spans else WHOLE
        parts = (0, EMPTY, WORD, LABEL, LENGTH, LABEL | LENGTH, WHOLE)
        self._numbers = {detail: _Numbers(detail) for detail in parts}
        if spans:
            self._numbers |= {d | SPANS: _NumbersWithSpans(self._numbers[d], spans) for d in parts}
        self._alive: list[object] = []
        self._inputs: dict[Hashable, int] = {}
        while sentence:
            sentence.key, sentence = -1 - sentence.index, sentence.rest

    def of_state(self, c: Config) -> list[Hashable]:
        """The part of a key that is the state, the input and the registers."""
        state, cell = c.state, c.input
        key: list[Hashable] = [state, c.read, cell and (cell.key or self.of_input(cell))]
        if seen := self._visible.registers.get(fold(state.name)):
            looks, every = [], seen.get(ANY, 0)
            for name, value in c.registers.items():
                if value is not NIL and (detail := every | seen.get(name, 0)):
                    numbers = self._numbers[detail]
                    looks.append((name, numbers.get(id(value)) or numbers.of(value)))
            key.append(frozenset(looks))
        return key

    def results_seen(self, network: State) -> Details:
        return self._visible.results.get(fold(network.name), {})

    def of_lifts(self, c: Config, seen: Details) -> Hashable:
        every = seen.get(ANY, 0)
        found = [
            (key, self.number(value, detail))
            for name, value in c.lifts
            if (detail := seen.get(key := fold(name), 0) | every or (key == "*") * self._whole)
        ]
        return frozenset(found) if found else None

    def of_held(self, held: HeldItem) -> Hashable:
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
        return self._numbers[detail].of(value)
