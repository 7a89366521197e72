"""Phrase-structure rules as a reader gives them, and the network that one name's rules make."""

import re
from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import chain
from operator import attrgetter
from typing import Any, NamedTuple

from snopar.engines.chart.networks import Net, Node
from snopar.text.source import Source

_TOKEN = re.compile(r"[^\s\\]+")
_CLOSING = re.compile(r"(?:\s*[)}]|[*+])*")
_PROBABILITY = re.compile(r"[ \t]*(\[[^\]]*\])")
_LONGEST_NAME = 200

# A position automaton: the parts that may follow each part of a right side, and then those that may
# come first. A part is known by its index, and the number of parts stands for the rule's end.
Follow = Sequence[Sequence[int]]
START = -1


class Symbol(NamedTuple):
    """One name or word of a rule, at these offsets."""

    label: str
    start: int
    end: int
    features: Any = None  # For a name, in a grammar that has them.


@cache
def _in_sequence(size: int) -> Follow:
    return [*[(index + 1,) for index in range(size)], (0,)]


class Rule:
    """One choice of right side, written between the offsets `start` and `end`."""

    probability: float | None = None
    has_operators = False  # Whether it has optional, repeated or alternative parts.

    def __init__(
        self, source: Source, name: str, labels: tuple[str, ...], head: int, start: int, end: int
    ) -> None:
        self.source, self.name, self.labels = source, name, labels
        self._head, self.start, self.end = head, start, end

    @cached_property
    def left(self) -> Symbol:
        """The reader sets this and `right`, unless spaces are all that is between the parts."""
        return Symbol(self.name, self._head, self.source.plain.index(" ", self._head))

    @cached_property
    def right(self) -> Sequence[Symbol]:
        tokens = _TOKEN.finditer(self.source.plain, self.start, self.end)
        return [Symbol(label, *e.span()) for label, e in zip(self.labels, tokens, strict=True)]

    @cached_property
    def follow(self) -> Follow:
        return _in_sequence(len(self.labels))

    @cached_property
    def text(self) -> str:
        return self._with_right_side(self.source.plain[self.start : self.end])

    def dotted(self, position: int) -> str:
        """As written, with a dot after the part at this position, or at the START."""
        text, at = self.source.plain, self.start
        if position != START and self.right:
            closing = _CLOSING.match(text, self.right[position].end, self.end)
            at = closing.end() if closing else at
        return self._with_right_side(f"{text[self.start : at]} • {text[at : self.end]}")

    def _with_right_side(self, right: str) -> str:
        text = f"{self.source.plain[self.left.start : self.left.end]} -> {right}"
        return " ".join(re.sub(r"\\[ \t]*\n", " ", text).split())


class RuleNet(Net):
    """The network of one name's rules. Its states are built lazily, as parsing needs only rules.

    Rules that start alike share their first states, as in a trie, unless they have operators.
    """

    def __init__(self, source: Source, head: Symbol) -> None:
        super().__init__(head.label, source, head.start)
        self.rules: list[Rule] = []
        # These are filled along with `nodes`.
        self.states_of: dict[Rule, list[Node]] = {}  # That after each part, and then the first.
        self.dots: dict[str, tuple[Rule, int]] = {}  # By state: its first rule, and where in it.
        self.endings: dict[Node, Rule] = {}
        self._times_named: dict[str, int] = {}

    @property
    def has_operators(self) -> bool:
        return any(map(attrgetter("has_operators"), self.rules))

    def labels(self) -> Iterable[str]:
        return chain.from_iterable([rule.labels for rule in self.rules])

    @cached_property
    def initial(self) -> list[Node]:
        return self.nodes[:1]

    @cached_property
    def nodes(self) -> list[Node]:
        self.nodes = []
        self.add_node(self.name, self.offset)
        trie: dict[tuple[Node, str], Node] = {}
        for rule in self.rules:
            self.dots.setdefault(self.name, (rule, START))
            self._add(rule, trie)
        return self.nodes

    def _add(self, rule: Rule, trie: dict[tuple[Node, str], Node]) -> None:
        node, states = self.nodes[0], list[Node]()
        for position, symbol in enumerate(rule.right):
            before = self.nodes[0] if rule.has_operators else node
            shares = not rule.has_operators and not rule.left.features
            node = (shares and trie.get((before, symbol.label))) or self._state(before, symbol)
            self.dots.setdefault(node.name, (rule, position))
            if shares:
                trie[before, symbol.label] = node
            states.append(node)
        self.states_of[rule] = states = [*states, self.nodes[0]]
        for index in range(START, len(rule.right)):
            node = states[index]
            for following in rule.follow[index]:
                if following == len(rule.right):
                    self.add_exit(node, rule)
                elif self.dots[(end := states[following]).name][0] is rule:
                    node.arcs.setdefault(rule.labels[following], []).append((end, end.offset))

    def _state(self, before: Node, symbol: Symbol) -> Node:
        """A new state, named after what has been read, as NP/Det is."""
        name = f"{before.name}/{self.source.plain[symbol.start : symbol.end]}"
        return self.named_node(name, symbol.start)

    def named_node(self, name: str, offset: int) -> Node:
        name = name if len(name) < _LONGEST_NAME else f"{self.name}/{len(self.nodes)}"
        times = self._times_named[name] = self._times_named.get(name, 0) + 1
        return self.add_node(name if times == 1 else f"{name}~{times}", offset)

    def add_exit(self, node: Node, rule: Rule) -> None:
        """Of two rules that end in one state, the likelier counts."""
        if node.exit is None or (rule.probability or 0) > node.probability:
            node.exit, self.endings[node] = node.exit or rule.end, rule
            node.probability = rule.probability or 0
            if written := _PROBABILITY.match(self.source.plain, rule.end):
                node.built = written.span(1)
