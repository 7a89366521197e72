"""Tracks which properties and variables are read, for dependency-directed backjumping.

The two stores note every read and write, so the same compiled code serves with and without this.
"""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from snopar.engines.descent.backjumping import Location, SenseSearch, Situation, Source, Tracker
from snopar.engines.descent.calls import State
from snopar.languages.lisp.values import Literal, Value
from snopar.languages.winston.properties import Lexeme, Properties, SenseFeatures
from snopar.lexicon.entries import Sense
from snopar.notations.winston.machine import Machine, Network
from snopar.parsing.job import Job
from snopar.text.structures import show
from snopar.text.words import fold

_DEEPEST_COMPARED = 4


def _comparable(value: Any, depth: int = 0) -> Hashable:
    """A key for comparing values, in which two occurrences of one word differ."""
    if isinstance(value, str):
        return (value, value.left) if isinstance(value, Lexeme) else (value, type(value) is Literal)
    if depth > _DEEPEST_COMPARED:
        return object()
    return tuple([_comparable(each, depth + 1) for each in value])


def _location(owner: Value, name: Value) -> Location:
    return "property", fold(show(owner)), fold(show(name))


class _Variables(dict[str, Value]):
    def __init__(self, machine: "TrackingMachine") -> None:
        self.machine = machine

    def __setitem__(self, key: str, value: Value) -> None:
        super().__setitem__(key, value)
        self.machine.written(("variable", key), _comparable(value))

    def get(self, key: str, default: Any = None) -> Any:
        self.machine.read(("variable", key))
        return self.machine.in_hand(super().get(key, default))


class _Properties(Properties):
    machine: "TrackingMachine"

    def attach(self, child: Value, parent: Value) -> tuple[Value, ...]:
        children, location = super().attach(child, parent), _location(parent, "children")
        self.machine.written(_location(child, "parent"), _comparable(parent))
        self.machine.written(location, _comparable(children), self.machine.source(location))
        return children

    def add(self, owner: Value, name: Value, item: Value) -> tuple[Value, ...]:
        """The rest of the list is only handed on, and is not observed."""
        machine, location = self.machine, _location(owner, name)
        earlier, machine.unobserved = machine.source(location), location
        items = super().add(owner, name, item)
        machine.unobserved = None
        machine.written(location, _comparable(items), earlier)
        return items

    def put(self, owner: Value, name: Value, value: Value) -> None:
        super().put(owner, name, value)
        self.machine.written(_location(owner, name), _comparable(value))

    def get(self, owner: Value, name: Value) -> Value:
        self.machine.read(_location(owner, name))
        self._read_senses(owner)
        value: Value = self.machine.in_hand(super().get(owner, name))
        return value

    def take(self, word: Value, features: Value) -> bool:
        if features or isinstance(word, Lexeme):
            self.machine.read(_location(word, "features"))
        if not features:
            self._read_senses(word)
        return bool(self.machine.in_hand(super().take(word, features)))

    def has_features(self, owner: Value, features: Value) -> bool:
        self.machine.read(_location(owner, "features"))
        self._read_senses(owner)
        return bool(self.machine.in_hand(super().has_features(owner, features)))

    def _read_senses(self, word: Value) -> None:
        if isinstance(word, str):
            self.machine.read(("senses", _comparable(word)))

    def _narrow(self, word: str, readings: Sequence[SenseFeatures]) -> None:
        super()._narrow(word, readings)
        self.machine.written(("senses", _comparable(word)), tuple(each.sense for each in readings))


class TrackingMachine(Tracker, Machine):
    """Every read counts as a test. What a running state has read counts as control state."""

    def __init__(self, job: Job, networks: Mapping[str, Network], search: SenseSearch) -> None:
        super().__init__(job, networks)
        self.track(search)
        self.variables = _Variables(self)
        self.unobserved: Location | None = None
        self._cells: dict[Location, tuple[Source, Hashable]] = {}
        self._in_hand: list[list[Hashable]] = [[]]  # For each running call.
        self._nodes: Counter[str] = Counter()

    def new_properties(self) -> Properties:
        return _Properties(self)

    def node_name(self, network: str) -> str:
        """A name that does not depend on how many calls have failed before."""
        name = f"{network}-{self.input_left()}-{len(self._in_hand)}"
        self._nodes[name] += 1
        return f"{name}-{self._nodes[name]}"

    def source(self, location: Location) -> Source:
        return self._cells[location][0] if location in self._cells else location

    def written(self, location: Location, gist: Hashable, *sources: Source) -> None:
        self._cells[location] = self.search.derive(*sources), gist

    def read(self, location: Location) -> None:
        if location != self.unobserved:
            self.search.observe(self.source(location))

    def in_hand(self, value: Any) -> Any:
        if self.unobserved is None:
            self._in_hand[-1].append(value if isinstance(value, bool) else _comparable(value))
        return value

    def _own_variables(self) -> Hashable:
        nodes = self.this_node, self.parent_node, self.features, self.last_parsed
        words = self.remaining_words
        is_rest = words == self.properties.lexemes[len(self.properties.lexemes) - len(words) :]
        return _comparable((*nodes, self.current_word)), len(words) if is_rest else _comparable(
            words
        )

    def choose(self, word: Hashable, senses: Sequence[Sense]) -> int:
        index = super().choose(word, senses)
        self._in_hand[-1].append(index)
        return index

    def attend(self, state: State) -> None:
        self.check_steps()
        self._in_hand[-1][1:] = [state.name, self._own_variables()]

    def call(self, network: Network, parent: Value, features: Value) -> Value:
        self._in_hand.append([(network.name, self._own_variables())])
        result = super().call(network, parent, features)
        self._in_hand.pop()
        return self._after(result)

    def parse_word(self, parent: Value, features: Value) -> Value:
        self._in_hand[-1].append(_comparable((parent, features)))
        return self._after(super().parse_word(parent, features))

    def _after(self, result: Value) -> Value:
        self.least_left = min(self.least_left, self.input_left())
        self._in_hand[-1].append((_comparable(result), self._own_variables()))
        return result

    def situation(self) -> Situation:
        return Situation((self._own_variables(), *map(tuple, self._in_hand)), self._cells.copy())
