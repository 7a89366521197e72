"""Rules whose categories have features, and their context-free backbone as networks."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from snopar.engines.chart.features.values import NAME, Features, Variable, terms_in
from snopar.engines.chart.networks import JUMP, WORD, Node
from snopar.engines.chart.rules import START, Rule, RuleNet, Symbol
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.source import Source


class FeatureRule(Rule):
    """A rule with features. Equal categories share a structure, but never across the arrow."""

    @cached_property
    def place(self) -> Place:
        return self.source.place(self.start)

    def written(self, symbol: Symbol) -> str:
        return " ".join(self.source.plain[symbol.start : symbol.end].split())

    @cached_property
    def variables(self) -> list[list[Variable]]:
        """The variables of each part, and last those of the left side."""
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


class TopRule(FeatureRule):
    """The augmented start rule. It has no name, and its one part is a whole sentence."""

    def __init__(self, source: Source, start: Symbol) -> None:
        super().__init__(source, "", (start.label,), 0, start.start, start.end)
        self.left, self.right = Symbol("", 0, 0, Features({NAME: ""})), [start]

    def _with_right_side(self, right: str) -> str:
        return f"%start {self.written(self.right[0])}"


class FeatureNet(RuleNet):
    """Each rule has states of its own, since its arcs test its own features."""

    def _state(self, before: Node, symbol: Symbol) -> Node:
        word = symbol.label.removeprefix(WORD).replace(" ", "_") or "empty"
        node = self.named_node(f"{before.name.partition('~')[0]}.{word}", symbol.start)
        if symbol.features:
            node.tested = symbol.start + len(symbol.label), symbol.end
        return node

    def add_exit(self, node: Node, rule: Rule) -> None:
        # An empty rule jumps, since a state has one way to return and there may be several.
        if node is self.nodes[0]:
            first, node = node, self._state(node, Symbol(JUMP, rule.end - 1, rule.end - 1))
            first.arcs.setdefault(JUMP, []).append((node, node.offset))
            self.dots[node.name] = rule, START
        node.exit, self.endings[node] = rule.end, rule
        node.built = rule.left.start + len(rule.name), rule.left.end


def backbone(rules: Iterable[FeatureRule]) -> dict[str, FeatureNet]:
    nets: dict[str, FeatureNet] = {}
    for rule in rules:
        if rule.name not in nets:
            nets[rule.name] = FeatureNet(rule.source, rule.left)
        nets[rule.name].rules.append(rule)
    return nets
