"""The table of arcs that NEW fills in, and the rules for what may stand in it."""

import re
from collections.abc import Container, Iterable
from itertools import count
from typing import NamedTuple

from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS
from snopar.notations.new.conditions import EXAMPLES, Condition, in_capitals
from snopar.parsing import outline
from snopar.text.diagnostics import NOWHERE, SnoparError
from snopar.text.display import listed
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import fold

EXIT = "EXIT"
KINDS: dict[str, outline.ArcKind] = {
    "class": "class",
    "word": "word",
    "network": "call",
    "jump": "jump",
    "exit": "jump",
}
_OTHER_NAMES = {"cat": "class", "wrd": "word", "push": "network", "call": "network", "pop": "exit"}
RESERVED = frozenset(
    {"end", "eog", "return", "freturn", "gram", "exit", "to", "back"}
    | {"q", "word", "str", "output", "alt", "arb", "rem"}
)


class Row(NamedTuple):
    network: str
    state: str
    kind: str
    label: str = ""
    target: str = EXIT
    register: str = ""
    conditions: tuple[Condition, ...] = ()

    @property
    def name(self) -> str:
        """What another arc calls this one, to agree with it."""
        return self.register or self.label

    @property
    def has_features(self) -> bool:
        return self.kind in ("class", "network")

    def with_conditions(self, more: Iterable[Condition]) -> "Row":
        conditions = tuple(dict.fromkeys([*self.conditions, *more]))
        if conditions and not self.has_features:
            raise SnoparError(
                "Only a class or network arc can have a condition, since features come from the "
                "lexicon. Give the word a class there, and use that."
            )
        return self._replace(conditions=conditions)

    @property
    def always_taken(self) -> bool:
        return self.kind in ("jump", "exit")


def kind_named(text: str) -> str:
    key = _OTHER_NAMES.get(text.lower(), text.lower())
    if found := next((kind for kind in KINDS if key in (kind, kind[0])), None):
        return found
    advice = did_you_mean(nearest(text, KINDS), f"Choose {listed(KINDS, 'or')}.")
    raise SnoparError(f"{text or 'An empty cell'} is not a kind of arc. {advice}")


def checked_name(text: str, what: str) -> str:
    """The name of a network, state or register, in capitals."""
    if not re.fullmatch(r"\w[\w.]{0,39}", text):
        raise SnoparError(
            f"{text or 'An empty cell'} cannot name a {what}. Use letters, digits and dots."
        )
    function = FUNCTIONS.get(fold(text))
    taken = fold(text) in RESERVED or text[0].isdigit() or (function and not function.least)
    if (what == "network" and taken) or (what == "state" and text.upper() == EXIT):
        raise SnoparError(f"{text} has another meaning here. Give the {what} another name.")
    return text.upper()


def checked_label(kind: str, text: str, spaced_classes: Container[str] = ()) -> str:
    """A class with a space in it must be among these folded names, or it is likelier a slip."""
    if kind == "network":
        return checked_name(text, "network")
    if not text or not text.isprintable() or ("'" in text and '"' in text):
        raise SnoparError(f"Give the {kind} in ordinary letters, with at most one kind of quote.")
    if kind == "class" and " " in text and fold(text) not in spaced_classes:
        raise SnoparError(
            f"The lexicon has no class {text}. Use an arc for each class. A condition may follow "
            f"the class: {EXAMPLES}."
        )
    return in_capitals(text)


def unused(name: str, taken: set[str], joint: str = ".") -> str:
    """The name, numbered if it must be, which is then taken."""
    names = (f"{name}{joint}{number}" if number > 1 else name for number in count(1))
    found = next(each for each in names if fold(each) not in taken)
    taken.add(fold(found))
    return found


def checked_target(text: str) -> str:
    return EXIT if text.lower() in ("exit", "return", "pop") else checked_name(text, "state")


class Plan:
    def __init__(self) -> None:
        self.rows: list[Row] = []
        self.states: dict[str, list[str]] = {}  # Of each network; the first is where it starts.

    def mention(self, network: str, *states: str) -> None:
        known = self.states.setdefault(network, [])
        known += [state for state in dict.fromkeys(states) if state not in (*known, EXIT)]

    def add(self, row: Row) -> None:
        if any(earlier.always_taken for earlier in self.arcs(row.network, row.state)):
            raise SnoparError(
                f"This arc of {row.state} could never be tried. Put the jump or exit last."
            )
        self.rows.append(row)
        self.mention(row.network, row.state, row.target)
        if row.kind == "network":
            self.mention(row.label)

    def replace(self, old: Row, new: Row) -> None:
        self.rows[:] = [new if row is old else row for row in self.rows]

    def arcs(self, network: str, state: str) -> list[Row]:
        return [row for row in self.rows if row[:2] == (network, state)]

    def undescribed(self) -> tuple[str, str] | None:
        """The next network and state to ask about. The state is empty if none is named yet."""
        for network, states in self.states.items():
            for state in states or [""]:
                if not self.arcs(network, state):
                    return network, state
        return None

    def graph(self, network: str) -> outline.Network:
        def arc(row: Row) -> outline.Arc:
            target = outline.RETURNS if row.target == EXIT else row.target
            return outline.Arc(KINDS[row.kind], row.label, target, NOWHERE)

        names = self.states[network]
        states = [
            outline.State(n, NOWHERE, 0, tuple(map(arc, self.arcs(network, n)))) for n in names
        ]
        return outline.Network(network, NOWHERE, tuple(names[:1]), tuple(states))
