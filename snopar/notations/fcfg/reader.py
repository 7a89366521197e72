"""Reading rules such as `NP[NUM=?n] -> Det[NUM=?n] N[NUM=?n]`."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence

from snopar.engines.chart.features.grammar import FeatureGrammar
from snopar.engines.chart.features.rules import FeatureRule, TopRule
from snopar.engines.chart.features.values import NAME, Features, Variable
from snopar.engines.chart.rules import Rule, Symbol
from snopar.notations import notation_named
from snopar.notations.cfg.rules import (
    RuleFile,
    Slip,
    combined,
    find_start,
    plain_name,
    rules_in,
)
from snopar.notations.cfg.slips import summarised
from snopar.notations.cfg.syntax import name_pattern
from snopar.notations.fcfg.categories import NEEDS_NLTK, BadCategory, CategoryReader, read_value
from snopar.notations.fcfg.warnings import (
    lone_variables,
    misspellings,
    narrow_start,
    unbound_variables,
    unchecked_features,
)
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import Source

_HEADS = re.compile(rf"(?m)^[ \t]*({name_pattern()})")
_SPACE_BEFORE_FEATURES = re.compile(r"[ \t]+(?=\[\s*(?:[+-]\w|\w+\s*=))")
_TAGGED_OR_VARIABLE = re.compile(r"\s*(\(\d+\)\s*\w|\?\w)")
# A category with no quote or formula in it, to look up in case it has been read before.
_PLAIN = r"[^\[\]'\"<]*+"
_BRACKETS = re.compile(rf"\[{_PLAIN}(?:\[{_PLAIN}(?:\[{_PLAIN}\]{_PLAIN})*+\]{_PLAIN})*+\](?!\s*/)")


def read_fcfg(sources: Sequence[Source]) -> FeatureGrammar:
    texts, problems = rules_in(sources)
    heads = {plain_name(name) for text in texts for name in _HEADS.findall(text.plain)}
    files = [_FeatureFile(text, heads) for text in texts]
    for file in files:
        file.read()
    source, start = find_start(files, problems)
    # NLTK is one thing to install, however many formulas need it.
    problems = [each for each in problems if each.message == NEEDS_NLTK][:1] or problems
    rules = [rule for rule in combined(files) if isinstance(rule, FeatureRule)]
    if not errors_in(problems):
        problems += _warnings(files, rules)
    top, problems = start and TopRule(source, start), summarised(problems, texts)
    return FeatureGrammar(notation_named("fcfg"), sources, problems, rules, top, read_value)


def _warnings(
    files: Sequence["_FeatureFile"], rules: Sequence[FeatureRule]
) -> Iterable[Diagnostic]:
    """The warnings, one for each place: a misspelt feature is also one that nothing gives."""
    found = [each for file in files for each in misspellings(file.source, file.reader.pairs)]
    found += [each for rule in rules for each in lone_variables(rule)]
    found += [each for rule in rules for each in unbound_variables(rule)]
    found += unchecked_features(rules)
    if rules and not any(file.start for file in files):
        found += narrow_start(rules)
    return {each.place: each for each in reversed(found)}.values()


class _FeatureFile(RuleFile):
    """A file of rules with features. `defined` has the names that have rules, in any file."""

    rule_class = FeatureRule

    def __init__(self, source: Source, defined: Container[str]) -> None:
        super().__init__(source)
        self.defined, self.reader = defined, CategoryReader("")
        self._known: dict[tuple[str, bool], Features] = {}

    def read(self) -> None:
        super().read()
        usable = [each for each in self.rules if not list(self._variable_names(each))]
        for rule in self.rules if len(usable) < len(self.rules) else ():
            self.problems += list(self._variable_names(rule))[:1]
        self.rules = usable
        self.heads = {name: head for name, head in self.heads.items() if name[0] != "?"}

    def _variable_names(self, rule: Rule) -> Iterator[Diagnostic]:
        for symbol in (rule.left, *rule.right):
            if symbol.label[0] == "?":
                message = "A variable cannot name a phrase, so this rule is never used."
                advice = "Write the rule once for each name that it could stand for."
                span = symbol.start, symbol.start + len(symbol.label)
                yield self.source.problem(*span, "variable", message, advice, severity="warning")

    def first_symbol(self, start: int, end: int, is_left: bool) -> Symbol | None:
        if odd := _TAGGED_OR_VARIABLE.match(self.text, start, end):
            return self._category(odd.start(1), odd.start(1), end, None)
        return super().first_symbol(start, end, is_left)

    def other_symbol(self, start: int, line_end: int) -> Symbol:
        if _TAGGED_OR_VARIABLE.match(self.text, start, line_end):
            return self._category(start, start, line_end, None)
        if self.text[start] == "]":
            raise self.slip(start, start + 1, "This ] closes nothing.", "Remove it, or add a [.")
        return super().other_symbol(start, line_end)

    def probability(self, start: int, end: int) -> float:
        message = "A grammar with features cannot have probabilities too."
        raise self.slip(start - 1, end + 1, message, "Remove this one.")

    def symbol(self, name: str, start: int, end: int, line_end: int, is_left: bool) -> Symbol:
        # In vi/vt the slash is part of a class's name, since no rule makes a vi.
        if "/" in name and (
            plain_name(name.partition("/")[0]) in self.defined or name.endswith("/")
        ):
            name = name.partition("/")[0]
            end = start + len(name)
        self._refuse_space(end, line_end)
        brackets = _BRACKETS.match(self.text, end, line_end)
        if brackets is None:
            return self._category(start, end, line_end, name)
        key = name + brackets[0], is_left
        if key not in self._known:
            self._known[key] = self._category(start, end, line_end, name).features
        return Symbol(plain_name(name), start, brackets.end(), self._known[key])

    def _refuse_space(self, end: int, line_end: int) -> None:
        if gap := _SPACE_BEFORE_FEATURES.match(self.text, end, line_end):
            message, advice = "A space parts this name from its features.", "Remove the space."
            raise Slip(self.source.problem(*gap.span(), "syntax", message, advice, replace_with=""))

    def _category(self, start: int, position: int, end: int, name: str | None) -> Symbol:
        self.reader.text = self.text
        try:
            features = self.reader.category(position, end, name)
        except BadCategory as bad:
            problem = self.source.problem(
                bad.start, bad.end, "features", bad.message, bad.advice, replace_with=bad.repair
            )
            raise Slip(problem) from None
        label = features.values.get(NAME)
        if label is None:
            raise self.slip(start, start + 1, "This category has no name.", "Put one before it.")
        label = label.name if isinstance(label, Variable) else str(label)
        return Symbol(label, start, self.reader.position, features)
