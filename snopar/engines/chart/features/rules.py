"""Rules with features as a reader gives them, and their networks with the features left out."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from snopar.engines.chart.features.values import NAME, Features, Variable, terms_in
from snopar.engines.chart.networks import JUMP, WORD, Net, Node, Symbol
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.source import Source


class Rule:
    """One choice of right side, which ends at the offset `end`.

    Rules may share structures, but no structure is on both a left and a right side.
    """

    def __init__(self, source: Source, left: Symbol, right: Sequence[Symbol], end: int) -> None:
        self.source, self.left, self.right, self.end = source, left, right, end
        self.name, self.labels = left.label, tuple([symbol.label for symbol in right])
        self.nodes: list[Node] = []  # The state before its first part, and after each.

    @cached_property
    def place(self) -> Place:
        return self.source.place(self.right[0].start if self.right else self.end)

    def written(self, symbol: Symbol) -> str:
        return " ".join(self.source.plain[symbol.start : symbol.end].split())

    @cached_property
    def text(self) -> str:
        return " ".join([self.written(self.left), "->", *map(self.written, self.right)])

    @cached_property
    def variables(self) -> list[list[Variable]]:
        """Those of each part, and last those of the left side."""
        parts = (terms_in(each.features) for each in (*self.right, self.left))
        return [[term for term in part if isinstance(term, Variable)] for part in parts]

    def warning(
        self,
        part: Symbol,
        pattern: str,
        code: str,
        message: str,
        advice: str,
        choices: Sequence[str] = (),
    ) -> Diagnostic:
        """Marks a pattern among one part's features, or the pattern's group if it has one."""
        found = re.compile(rf"(?<!\w){pattern}(?!\w)").search(
            self.source.plain, part.start + len(part.label), part.end
        )
        span = found.span(found.lastindex or 0) if found else (part.start, part.end)
        return self.source.problem(
            *span, code, message, advice, choices=choices if found else (), severity="warning"
        )


class TopRule(Rule):
    """What a whole sentence must be, as the one part of a rule with no name."""

    def __init__(self, source: Source, start: Symbol) -> None:
        super().__init__(source, Symbol("", 0, 0, Features({NAME: ""})), [start], start.end)

    @cached_property
    def text(self) -> str:
        return f"%start {self.written(self.right[0])}"


def backbone(rules: Iterable[Rule]) -> dict[str, Net]:
    """A network for each name, in which each rule has states of its own."""
    nets: dict[str, Net] = {}
    times_named: dict[str, int] = {}
    for rule in rules:
        net = nets.get(rule.name)
        if net is None:
            net = nets[rule.name] = Net(rule.name, rule.source, rule.left.start)
            net.initial.append(net.add_node(rule.name, rule.left.start))
        node, path = net.initial[0], rule.name
        rule.nodes.append(node)
        # An empty rule jumps, since a state has one way to return and there may be several.
        for symbol in rule.right or [Symbol(JUMP, rule.end - 1, rule.end - 1)]:
            word = symbol.label.removeprefix(WORD).replace(" ", "_")
            path = f"{path[:200]}.{word or 'empty'}"
            times = times_named[path] = times_named.get(path, 0) + 1
            following = net.add_node(path if times == 1 else f"{path}~{times}", symbol.start)
            if symbol.features:
                following.tested = symbol.start + len(symbol.label), symbol.end
            node.arcs.setdefault(symbol.label, []).append((following, symbol.start))
            rule.nodes.append(node := following)
        node.exit, node.built = rule.end, (rule.left.start + len(rule.name), rule.left.end)
    return nets
