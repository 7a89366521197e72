"""A grammar as networks, states and arcs, whatever its notation.

Completion, checks, drawings, coverage and generation know a grammar only through this.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from snopar.text.diagnostics import Place
from snopar.text.words import fold

# Targets that are not states. No notation allows a space in a state's name.
RETURNS = "<the network returns>"
FAILS = "<the network fails>"
COMPUTED = "<decided while parsing>"
OFF_THE_END = "<past the end of the grammar>"

ArcKind = Literal[
    "class",  # Reads a word of the class `label`.
    "word",  # Reads the word (or run of words) `label`.
    "any",  # Reads whatever comes next, or changes the input in its own way.
    "call",  # Calls the network `label`.
    "held",  # Takes a held constituent of the class `label`.
    "jump",  # Reads nothing.
]


class Arc(NamedTuple):
    """One way out of a state. A parse has taken it if it has an ArcTaken event at `place`.

    An `on_failure` arc is the other way out of the same line: its event is ArcRefused.
    Several arcs may share a place, as when one label is both a class and a word.
    """

    kind: ArcKind
    label: str
    target: str
    place: Place
    test: str = ""  # The condition as written, if there is one beyond the label.
    holds: str = ""  # The class of the constituent that it puts on hold.
    on_failure: bool = False
    actions: str = ""  # What taking it does, as written, for the key of a picture.
    before: str = ""  # What is done before it is tried, whether or not it is then taken.


class ArcId(NamedTuple):
    """Which arc of a network an event is about: `network.state(state).arcs[number]`."""

    state: str
    number: int


class State(NamedTuple):
    """An `implied` state has no name in the file: it lies between two steps of a named one."""

    name: str
    place: Place
    last_line: int
    arcs: tuple[Arc, ...]
    implied: bool = False


class Network(NamedTuple):
    """Holds every state that it can reach, and those written with it that nothing reaches."""

    name: str
    place: Place
    initial: tuple[str, ...]
    states: tuple[State, ...]
    lexical: bool = False  # It only lists words, as a class would.
    rules: tuple[str, ...] = ()  # As written, if the grammar is made of rules.

    def state(self, name: str) -> State | None:
        return next((state for state in self.states if state.name == name), None)


class Mention(NamedTuple):
    name: str
    place: Place


class Traits(NamedTuple):
    """What an engine says of itself. Checks, explanations and pictures ask this, not its name."""

    takes_first_arc: bool = False  # It commits to the first arc that fits, and never goes back.
    allows_left_recursion: bool = False
    has_tests: bool = False  # Arcs have tests and actions, and not only labels.
    builds_from_registers: bool = False  # Only a register that is read gets into the structure.
    bare_names: bool = False  # A label is a call if there is such a network, and else a class.
    quotes_words: bool = False  # A word in the grammar is written in quotes.
    lift: str = ""  # The actions that pass a register up to the caller and down to a call, if any.
    send: str = ""


class Outline(NamedTuple):
    """Names are spelt one way throughout: an arc's target or call is exactly a name here."""

    networks: tuple[Network, ...]
    start: str
    traits: Traits
    registers_set: tuple[Mention, ...] = ()
    registers_read: tuple[Mention, ...] = ()
    features_read: tuple[Mention, ...] = ()
    variables: tuple[str, ...] = ()  # The grammar's own, which a stepper can watch.

    def network(self, name: str) -> Network | None:
        exact = next((network for network in self.networks if network.name == name), None)
        key = fold(name)
        return exact or next((each for each in self.networks if fold(each.name) == key), None)

    def states(self) -> Iterator[tuple[Network, State]]:
        return ((network, state) for network in self.networks for state in network.states)

    def arcs(self) -> Iterator[Arc]:
        return (arc for _, state in self.states() for arc in state.arcs)

    def state_names(self) -> list[str]:
        """The names that a user can type: networks, then states."""
        states = (state.name for _, state in self.states() if not state.implied)
        return list(dict.fromkeys([*(network.name for network in self.networks), *states]))

    def lines_of(self, name: str, whole_network: bool = False) -> tuple[str, int, int] | None:
        """The file and the first and last line of a state, a NETWORK/STATE, or a network."""
        key = fold(name)
        for network, state in () if whole_network else self.states():
            names = (fold(state.name), fold(f"{network.name}/{state.name}"))
            if key in names and not state.implied:
                return state.place.file, state.place.line, state.last_line
        found = self.network(name)
        if found is None:
            return None
        file, line, _ = found.place
        ends = [state.last_line for state in found.states if state.place.file == file]
        return file, line, max([line, *ends])


def reachable(starts: Iterable[str], onward: Callable[[str], Iterable[str]]) -> set[str]:
    reached, pending = set(), list(starts)
    while pending:
        name = pending.pop()
        if name not in reached:
            reached.add(name)
            pending += onward(name)
    return reached


def states_reached(start: str, states: Mapping[str, State]) -> set[str]:
    """The start and every state that arcs lead to from it, without ends such as RETURNS."""

    def onward(name: str) -> list[str]:
        return [arc.target for arc in states[name].arcs] if name in states else []

    return reachable([start], onward) & states.keys()
