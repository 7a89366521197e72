"""Slips that leave a feature grammar readable. A misspelt feature simply agrees with anything."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain

from snopar.engines.chart.features.rules import FeatureRule
from snopar.engines.chart.features.unification import Clash, unify
from snopar.engines.chart.features.values import (
    NAME,
    SLASH,
    Collection,
    Features,
    Formula,
    Value,
    Variable,
    terms_in,
)
from snopar.engines.chart.rules import Symbol
from snopar.notations.cfg.rules import offer_start
from snopar.text.diagnostics import Diagnostic
from snopar.text.display import listed
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import fold

_VARIABLE = re.compile(r"\?\w+")


def misspellings(source: Source, pairs: Iterable[tuple[str, Value]]) -> Iterator[Diagnostic]:
    """Names that differ only in case or in the order of their letters, and a forgotten ?."""
    alike: dict[tuple[str, str], dict[str, None]] = {}
    for feature, atom in pairs:
        alike.setdefault(("", _letters(feature)), {})[feature] = None
        if isinstance(atom, str):
            alike.setdefault((feature, _letters(atom)), {})[atom] = None
            if len(atom) < 4 and f"{feature}=?{atom}" in source.plain:
                yield from _forgotten_mark(source, feature, atom)
    for (feature, _), spellings in alike.items():
        if len(spellings) > 1:
            yield from _rare_spellings(source, feature, list(spellings))


@lru_cache(maxsize=1_000)
def _letters(name: str) -> str:
    key = fold(name)
    return "".join(sorted(key)) if len(key) > 2 and key.isalpha() else key


def _uses(source: Source, feature: str, name: str) -> list[re.Match[str]]:
    """Where a value of a feature is written or, with no `feature`, the name of a feature."""
    before = rf"\b{re.escape(feature)}\s*=\s*" if feature else r"[\[,]\s*[+-]?"
    found = re.finditer(rf"#.*|{before}({re.escape(name)})(?!\w)", source.plain)
    return [each for each in found if each[1]]


def _rare_spellings(source: Source, feature: str, spellings: list[str]) -> Iterator[Diagnostic]:
    uses = {name: _uses(source, feature, name) for name in spellings}
    usual = max(spellings, key=lambda name: len(uses[name]))
    for name, found in uses.items():
        if name != usual and len(found) == 1:
            what = f"value {name} of {feature}" if feature else f"feature {name}"
            message, advice = f"Only this rule has the {what}.", f"Did you mean {usual}?"
            span = found[0].span(1)
            yield source.problem(
                *span, "rare-feature", message, advice, choices=[usual], severity="warning"
            )


def _forgotten_mark(source: Source, feature: str, atom: str) -> Iterator[Diagnostic]:
    variable = re.compile(rf"\?{re.escape(atom)}\b")
    uses = _uses(source, feature, atom)
    for use in uses if len(uses) == 1 else ():
        start = source.plain.rfind("\n", 0, use.start()) + 1
        if variable.search(source.plain[start:].partition("\n")[0]):
            message = f"Here {atom} is a value, and not the variable ?{atom}."
            advice = f"If the two should agree, write ?{atom}."
            yield source.problem(
                *use.span(1),
                "rare-feature",
                message,
                advice,
                choices=[f"?{atom}"],
                severity="warning",
            )


def unchecked_features(rules: Sequence[FeatureRule]) -> Iterator[Diagnostic]:
    """Warn of features that a rule tests on its parts, but that no rule gives them."""
    given: dict[str, set[str]] = {}  # The features of each name's left sides,
    dropped: dict[
        tuple[str, str], FeatureRule
    ] = {}  # and one that a rule learns but does not pass up.
    atoms: dict[str, dict[str, None]] = {}
    for rule in rules:
        given.setdefault(rule.name, set()).update(rule.left.features.values)
    parts = [(rule, part) for rule in rules for part in rule.right if part.features]
    lefts = {rule.left.features for rule in rules}
    for name, value in {pair for left in lefts for pair in left.values.items()}:
        if isinstance(value, str):
            atoms.setdefault(name, {})[value] = None
    for rule, part in parts:
        for name in part.features.values.keys() - given[rule.name]:
            if isinstance(part.features.values[name], Variable):
                dropped.setdefault((rule.name, name), rule)
    # A name without rules is a lexicon's class, whose words may have any feature.
    is_whole = all(part.label in given for _, part in parts)
    anywhere, seen = set[str]().union(*given.values()), set[object]()
    for rule, part in parts:
        for name, value in part.features.values.items() if part.label in given else ():
            if name in given[part.label]:
                if is_whole and isinstance(value, str) and value not in atoms.get(name, (value,)):
                    yield from _value_never_given(rule, part, name, value, sorted(atoms[name]))
            elif name != SLASH and (part.label, name) not in seen and _tests(rule, part, value):
                if giver := dropped.get((part.label, name)):
                    advice = (
                        f"Pass it up in the rule on line {giver.place.line}, "
                        f"by writing {name}=?x on both sides of its arrow."
                    )
                elif is_whole and name not in anywhere:
                    own = sorted(given[part.label] - {NAME, SLASH})
                    advice = f"Give it to {part.label} on the left of a rule"
                    advice += f", or write {listed(own[:6], 'or')}." if own else "."
                else:
                    continue
                seen.add((part.label, name))
                message = f"No rule gives {part.label} the feature {name}, so this tests nothing."
                yield rule.warning(part, re.escape(name), "unchecked-feature", message, advice)


def _tests(rule: FeatureRule, part: Symbol, value: Value) -> bool:
    """Whether a value constrains a part. A variable does so only if another part has it too."""
    if not isinstance(value, Variable):
        return True
    pairs = zip(rule.right, rule.variables, strict=False)
    return any(value in variables for other, variables in pairs if other is not part)


def _value_never_given(
    rule: FeatureRule, part: Symbol, name: str, value: str, given: list[str]
) -> Iterator[Diagnostic]:
    """Words with another value may be still to come, so only a likely slip is worth a warning."""
    near = [each for each in given if _abbreviates(each, value) or _abbreviates(value, each)]
    if len(value) == 1 and all(len(each) > 1 for each in given):
        near.append(f"?{value}")
    if value and near:
        message = f"No rule gives {name} the value {value}."
        pattern = rf"{re.escape(name)}\s*=\s*['\"]?({re.escape(value)})"
        yield rule.warning(part, pattern, "rare-feature", message, did_you_mean(near), near)


def _abbreviates(short: str, long: str) -> bool:
    """Whether one value is short for another, as sg is for sing, and pl for plural."""
    letters = iter(fold(long))
    is_shorter = 0 < len(short) < len(long) and long.isalpha() and fold(short[0]) == fold(long[0])
    return is_shorter and all(letter in letters for letter in fold(short))


def lone_variables(rule: FeatureRule) -> Iterator[Diagnostic]:
    """Warn of a variable that is used once and looks like another, as ?N beside ?n."""
    parts = [part for part in (rule.left, *rule.right) if part.features]
    names = [_VARIABLE.findall(rule.source.plain, part.start, part.end) for part in parts]
    alike: dict[str, str] = {}
    for name, uses in Counter(chain(*names)).most_common():
        usual = alike.setdefault(_letters(name[1:]), name)
        if usual != name and uses == 1:
            part = next(part for part, own in zip(parts, names, strict=True) if name in own)
            message = f"{name} and {usual} are different variables, so they need not agree."
            advice = f"If they should, write {usual}."
            yield rule.warning(part, re.escape(name), "rare-feature", message, advice, [usual])
    yield from _not_passed_up(rule, Counter(chain(*names)))


def _not_passed_up(rule: FeatureRule, uses: Counter[str]) -> Iterator[Diagnostic]:
    """Both sides give a feature a variable, but not the same one: VP[NUM=?x] -> V[NUM=?n]."""

    def variables(part: Symbol) -> list[tuple[str, str]]:
        return re.findall(r"(\w+) *= *(\?\w+)", rule.source.plain[part.start : part.end])

    for feature, name in (each for each in variables(rule.left) if uses[each[1]] == 1):
        given = [v for part in rule.right for f, v in variables(part) if f == feature]
        if given and _letters(given[0][1:]) != _letters(name[1:]):
            message = f"{name} is used only here, so {rule.name} gets no {feature} from its parts."
            advice = f"To pass it up, write {given[0]}."
            yield rule.warning(
                rule.left, re.escape(name), "rare-feature", message, advice, given[:1]
            )


def unbound_variables(rule: FeatureRule) -> Iterator[Diagnostic]:
    """A variable in a formula on the left that no part gives would stay in the meaning."""
    given = {each.name: None for part in rule.variables[:-1] for each in part}
    terms = list(terms_in(rule.left.features))
    # A rule above may give one that is also a feature of its own, as in [AGR=?a, SEM=<f(?a)>].
    passed = {e for term in terms if isinstance(term, Features) for e in term.values.values()}
    used = {e for term in terms if isinstance(term, Formula) for e in term.members}
    for each in rule.variables[-1]:
        if each in used and each not in passed and each.name[0] == "?" and each.name not in given:
            message = f"No part of this rule gives {each.name} a value, so it stays in the formula."
            unused = [
                e for e in given if e[0] == "?" and all(e != v.name for v in rule.variables[-1])
            ]
            near = nearest(each.name, unused) or unused[:3]
            advice = did_you_mean(near, f"Give it to a part, as in V[SEM={each.name}].")
            yield rule.warning(
                rule.left, re.escape(each.name), "unbound-variable", message, advice, near
            )


def narrow_start(rules: Sequence[FeatureRule]) -> Iterator[Diagnostic]:
    """Without %start, warn if the first rule's features would restrict every sentence."""
    first, *others = (rule for rule in rules if rule.name == rules[0].name)
    never = any(isinstance(each, Collection | Formula) for each in terms_in(first.left.features))
    clashes: list[Clash] = []
    for rule in others:
        unify(first.left.features, rule.left.features, {}, clashes)
    if (never and first.variables[-1]) or any(SLASH not in each.path for each in clashes):
        written = first.written(first.left)
        message = f"A sentence must match {written}, features and all, as that is the first rule."
        advice = f"To accept any {first.name}, put the line %start {first.name} above."
        yield offer_start(first.source, first.left, message, advice, [first.name])
