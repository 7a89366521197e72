"""Networks, states and rules as they were read."""

from typing import NamedTuple

from snopar.languages.lisp.values import Value
from snopar.text.diagnostics import Place

ENDS = ("WIN", "LOSE")
PARSE_WORD = "PARSE-WORD"
VARIABLES = (
    "THIS-NODE",
    "PARENT-NODE",
    "FEATURES",
    "CURRENT-WORD",
    "REMAINING-WORDS",
    "LAST-PARSED",
)


class Rule(NamedTuple):
    place: Place
    text: str
    test: Value
    target: str
    actions: tuple[Value, ...]


class StateDefinition(NamedTuple):
    name: str
    place: Place
    last_line: int
    rules: tuple[Rule, ...]


class NetworkDefinition(NamedTuple):
    name: str
    place: Place
    states: tuple[StateDefinition, ...]
