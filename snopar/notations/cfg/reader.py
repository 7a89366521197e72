"""Reading context-free rules without features, with or without probabilities."""

import re
from collections.abc import Iterator, Sequence

from snopar.engines.chart.grammar import ChartGrammar
from snopar.engines.chart.networks import WORD
from snopar.engines.chart.rules import Rule, RuleNet, Symbol
from snopar.notations import notation_named
from snopar.notations.cfg.rules import RuleFile, combined, find_start, plain_name, rules_in
from snopar.notations.cfg.slips import summarised
from snopar.notations.cfg.syntax import HEADER, NAME, weighted_form
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import Source

# How far from 1 NLTK lets the probabilities of a name's rules add up to.
_TOLERANCE = 0.01
_NAME = re.compile(NAME)
_ODD_HEAD = re.compile(
    r"""(?m)^[ \t]*(?!.\w+['"] )([^\s#%]\S*(?= -> .*\[[\d.e-]+\][ \t]*$)|\w[^\s+]*\+\w\S*(?= ->))"""
)
_SIMPLE_WORD = re.compile(r"""'[^'\\|\s]+'|"[^"\\|\s]+\"""")


def read_cfg(sources: Sequence[Source]) -> ChartGrammar:
    texts, problems = rules_in(sources)
    files = [_file_for(text) for text in texts]
    for file in files:
        file.read()
    nets = {name: RuleNet(file.source, head) for file in files for name, head in file.heads.items()}
    for file in files:
        file.find_words(nets)
    _, start = find_start(files, problems)
    rules = combined(files)
    weighted = any(rule.probability is not None for rule in rules)
    if weighted and not errors_in(problems):
        problems += _probability_warnings(rules)
    for rule in rules:
        nets[rule.name].rules.append(rule)
    problems, name = summarised(problems, texts), start.label if start else ""
    grammar = ChartGrammar(notation_named("cfg"), sources, problems, nets, name)
    grammar.has_probabilities = weighted
    return grammar


def _file_for(source: Source) -> RuleFile:
    if form := weighted_form(source.sample, source.extension):
        from snopar.notations.cfg.weights import WeightedFile

        return WeightedFile(source, form)
    return _PlainFile(source)


class _Labels(dict[str, str]):
    """The label of each token that is a whole name or a simple word. Others raise KeyError."""

    def __missing__(self, token: str) -> str:
        if _SIMPLE_WORD.fullmatch(token):
            self[token] = WORD + token[1:-1]
        elif token.isidentifier() and token.isascii():
            self[token] = token
        elif _NAME.fullmatch(token):
            self[token] = plain_name(token)
        else:
            raise KeyError(token)
        return self[token]


class _PlainFile(RuleFile):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self._label = _Labels().__getitem__
        # A grammar drawn from a treebank has names such as -NONE-, S+VP and a comma.
        if HEADER.search(text := self.text, 0, 2_000):
            self.odd_names = set(re.findall(r"(?m)^[ \t]*(\S+) ->", text))
        elif "[" in text or "+" in text:
            self.odd_names = {name for name in _ODD_HEAD.findall(text) if not _NAME.fullmatch(name)}

    def quick_line(self, line: str, start: int) -> bool:
        """Most lines of a large grammar are one rule, of names and words with a space between."""
        head, _, side = line.partition(" -> ")
        side, label = side.rstrip(" "), self._label
        try:
            name, labels = label(head), tuple(map(label, side.split(" ")))
        except KeyError:
            return False
        if name[0] == WORD or self.odd_names:
            return False
        at = start + len(head) + 4
        if name not in self.heads:
            self.heads[name] = Symbol(name, start, at - 4)
        self.rules.append(Rule(self.source, name, labels, start, at, at + len(side)))
        return True


def _probability_warnings(rules: Sequence[Rule]) -> Iterator[Diagnostic]:
    totals: dict[str, float] = {}
    for rule in rules:
        totals[rule.name] = totals.get(rule.name, 0) + (rule.probability or 0)
    for rule in rules:
        if rule.probability is None:
            totals.pop(rule.name, 0)
            message = "This choice has no probability, so as in NLTK it has 0."
            advice, span = "Put one after it, as in [0.25].", (rule.start, rule.end)
            yield rule.source.problem(*span, "probability", message, advice, severity="warning")
    for rule in rules:
        if abs((total := totals.pop(rule.name, 1)) - 1) >= _TOLERANCE:
            message = f"The probabilities of the rules for {rule.name} add up to {total:.4g}."
            advice = "Change them so that they add up to 1, or NLTK will refuse the grammar."
            span = rule.left.start, rule.left.end
            yield rule.source.problem(*span, "probability", message, advice, severity="warning")
