"""Making networks of context-free rules. Rules that start alike share their first states."""

import re
from collections.abc import Iterator, Sequence

from snopar.engines.chart.grammar import ChartGrammar
from snopar.engines.chart.networks import Net, Node, Symbol
from snopar.notations import notation_named
from snopar.notations.cfg.rules import Production, RuleFile, combined, find_start, rules_in
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import Source

# How far from 1 NLTK lets the probabilities of a name's rules add up to.
_TOLERANCE = 0.01
_SIMPLE_NAME = re.compile(r"\w+", re.ASCII)
_SIMPLE_NAMES = re.compile(r" *+\w[\w ]*+", re.ASCII)
_PROBABILITY = re.compile(r"[ \t]*(\[[^\]]*\])")


def read_cfg(sources: Sequence[Source]) -> ChartGrammar:
    texts, problems = rules_in(sources)
    files = [_PlainFile(text) for text in texts]
    for file in files:
        file.read()
    _, start = find_start(files, problems)
    rules = combined(files)
    weighted = any(rule.probability is not None for _, rule in rules)
    if weighted and not errors_in(problems):
        problems += _probability_warnings(rules)
    nets = {name: _net(file.source, head) for file in files for name, head in file.heads.items()}
    for _, rule in rules:
        _add(nets[rule.left.label], rule, weighted)
    grammar = ChartGrammar(
        notation_named("cfg"), sources, problems, nets, start.label if start else ""
    )
    grammar.has_probabilities = weighted
    return grammar


class _PlainFile(RuleFile):
    def choices(self, left: Symbol, position: int, end: int) -> None:
        """Most lines of a large grammar have only simple names, and are read at one go."""
        if _SIMPLE_NAMES.fullmatch(self.text, position, end):
            names = _SIMPLE_NAME.finditer(self.text, position, end)
            right = [Symbol(name[0], name.start(), name.end()) for name in names]
            self.productions.append(Production(left, right, right[-1].end, None))
        else:
            super().choices(left, position, end)


def _net(source: Source, head: Symbol) -> Net:
    net = Net(head.label, source, head.start)
    net.initial.append(net.add_node(head.label, head.start))
    return net


def _add(net: Net, rule: Production, weighted: bool) -> None:
    node = net.initial[0]
    for symbol in rule.right:
        known = node.arcs.get(symbol.label)
        node = known[0][0] if known else _extend(net, node, symbol)
    if weighted and (node.exit is None or (rule.probability or 0) > node.probability):
        # Of a rule that is given twice, the likelier counts.
        node.probability = rule.probability or 0
        if written := _PROBABILITY.match(net.source.plain, rule.end):
            node.built = written.span(1)
    if node.exit is None:
        node.exit = rule.end


def _extend(net: Net, node: Node, symbol: Symbol) -> Node:
    """A new state, named after what has been read, as NP/Det is."""
    name = f"{node.name}/{net.source.plain[symbol.start : symbol.end]}"
    following = net.add_node(
        name if len(name) < 200 else f"{net.name}/{len(net.nodes)}", symbol.start
    )
    node.arcs[symbol.label] = [(following, symbol.start)]
    return following


def _probability_warnings(rules: Sequence[tuple[Source, Production]]) -> Iterator[Diagnostic]:
    totals: dict[str, float] = {}
    for _, rule in rules:
        totals[rule.left.label] = totals.get(rule.left.label, 0) + (rule.probability or 0)
    for source, (left, right, end, probability) in rules:
        if probability is None:
            totals.pop(left.label, 0)
            message = "This choice has no probability, so as in NLTK it has 0."
            advice = "Put one after it, as in [0.25]."
            start = right[0].start if right else end
            yield source.problem(start, end, "probability", message, advice, severity="warning")
    for source, (left, *_) in rules:
        if abs((total := totals.pop(left.label, 1)) - 1) >= _TOLERANCE:
            message = f"The probabilities of the rules for {left.label} add up to {total:.4g}."
            advice = "Change them so that they add up to 1, or NLTK will refuse the grammar."
            span = left.start, left.end
            yield source.problem(*span, "probability", message, advice, severity="warning")
