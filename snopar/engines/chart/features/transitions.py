"""Advancing dotted rules over categories. Each unification is memoised, for all sentences.

NLTK counts a phrase once if two rules come to the same thing over the same parts, as
NP[NUM=?n] -> N[NUM=?n] and NP[NUM=pl] -> N[NUM=pl] do. Rules that might are followed together,
by subset construction. So are all the rules of a name that has optional or repeated parts.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from snopar.engines.chart.features.display import value_text
from snopar.engines.chart.features.rules import FeatureRule
from snopar.engines.chart.features.unification import Clash, QuickCheck, unify, without
from snopar.engines.chart.features.values import (
    NAME,
    Bindings,
    Features,
    Formula,
    Freezer,
    Frozen,
    Path,
    Term,
    Value,
    Variable,
    thaw,
)
from snopar.engines.chart.rules import START
from snopar.text.diagnostics import Fault

# For each rule, the features that it is to ignore.
Ignored = Mapping[FeatureRule, Sequence[Path]]


class Category:
    """An interned feature structure: there is one of these for each different one."""

    def __init__(self, frozen: Frozen, names: Iterable[tuple[str, str]], check: QuickCheck) -> None:
        features = thaw(frozen, [], {name: Variable(own) for name, own in names})
        assert isinstance(features, Features)
        self.frozen, self.features, self.name = frozen, features, str(features.values[NAME])
        self.paths, self.atoms = check.bits(features, {})
        self.starts: list[State] | None = None  # The rules that it may be the first part of.

    @cached_property
    def title(self) -> str:
        return value_text(Freezer({}, keep_names=True).freeze(self.features, {}), "")

    @property
    def meaning(self) -> str:
        """Its SEM as text, without the < and > of a formula."""
        value = next((e for name, e in self.features.values.items() if name.upper() == "SEM"), None)
        if value is None or isinstance(value, Variable):
            return ""
        frozen = Freezer({}, keep_names=True).freeze(value, {})
        return value_text(frozen)[1:-1] if isinstance(value, Formula) else value_text(frozen)


class DottedRule(NamedTuple):
    """A rule that wants its part at `position` next, with what its variables hold."""

    rule: FeatureRule
    position: int
    bindings: Bindings

    @property
    def label(self) -> str:
        """Empty at the end of the rule."""
        labels = self.rule.labels
        return labels[self.position] if self.position < len(labels) else ""


class State:
    """Dotted rules that all want one label, or else one finished rule and its `category`.

    `then` is the label wanted after that: empty if the rules end there, and None if they differ.
    """

    __slots__ = (
        *("members", "network", "wants", "then", "category"),
        *("paths", "atoms", "after", "family"),
    )

    def __init__(self, family: "Family", members: Sequence[DottedRule]) -> None:
        (rule, position, _), self.family, self.members = members[0], family, members
        self.network = rule.name
        self.category: Category | None = None
        self.wants, then = (*rule.labels[position : position + 2], "", "")[:2]
        self.then = None if family.has_operators else then
        self.paths = self.atoms = 0  # The quick check's bits for what all members want.
        self.after: dict[Category | None, tuple[State, ...]] = {}

    @property
    def rule(self) -> FeatureRule:
        return self.members[0].rule

    @property
    def title(self) -> str:
        return self.category.title if self.category else self.network

    def atoms_clashing(self, category: Category) -> int:
        return (self.paths & category.paths).bit_count() - (self.atoms & category.atoms).bit_count()


class Family:
    """Rules that differ only in the values of features, or all of a name that has operators."""

    def __init__(self, rules: Sequence[FeatureRule], ignored: Ignored) -> None:
        self.rules, self.ignored = rules, ignored
        self.has_operators = any(rule.has_operators for rule in rules)
        self.states: dict[object, State] = {}
        self.needed: dict[tuple[FeatureRule, int], list[Variable]] = {}

    def still_needed(self, rule: FeatureRule, position: int) -> list[Variable]:
        """The live variables at a position. Dropping the rest lets more items share a state."""
        found = self.needed.get((rule, position))
        if found is None:
            parts = rule.variables[: -1 if rule.has_operators else position]
            met = {each: None for part in parts for each in part}
            keeps_all = self.rules[1:] or rule.has_operators
            later = met if keeps_all else set().union(*rule.variables[position:])
            found = self.needed[rule, position] = [each for each in met if each in later]
        return found

    def match(
        self, rule: FeatureRule, position: int, found: Features, bindings: Bindings
    ) -> list[Clash]:
        """Unify a rule's next part with what was found, adding to `bindings`."""
        pair: Sequence[Value] = (rule.right[position].features, found)
        for path in self.ignored.get(rule, ()):
            pair = [without(each, path, bindings) for each in pair]
        clashes: list[Clash] = []
        unify(pair[0], pair[1], bindings, clashes)
        return clashes


class Transitions:
    """The memo tables of states and categories. `work` measures their size, for the limits."""

    def __init__(self, rules: Sequence[FeatureRule]) -> None:
        self.work = 0
        self._check = QuickCheck()
        self._categories: dict[Frozen, Category] = {}
        self._by_first: dict[str, list[FeatureRule]] = {}
        self._initial: dict[str, list[State]] = {}
        named: dict[str, list[FeatureRule]] = {
            rule.name: [] for rule in rules if rule.has_operators
        }
        for rule in rules:
            named.get(rule.name, []).append(rule)
            for position in rule.follow[START]:
                label = rule.labels[position] if position < len(rule.labels) else ""
                self._by_first.setdefault(label, []).append(rule)
        self._with_operators = {name: Family(each, {}) for name, each in named.items()}

    def starting_with(self, label: str) -> list[State]:
        """The first states of the rules that start so; with no label, of the empty rules."""
        found = self._initial.get(label)
        if found is None:
            alike: dict[object, list[FeatureRule]] = {}
            for rule in self._by_first.get(label, ()):
                symbols = (rule.left, *rule.right)
                names = [frozenset(each.features.values) for each in symbols if each.features]
                key = self._with_operators.get(rule.name) or (rule.name, rule.labels, *names)
                alike.setdefault(key, []).append(rule)
            found = self._initial[label] = [
                self.initial(key if isinstance(key, Family) else Family(rules, {}), label)
                for key, rules in alike.items()
            ]
        return found

    def starts_of(self, category: Category) -> list[State]:
        if category.starts is None:
            paths, atoms = category.paths, category.atoms
            category.starts = [
                state
                for state in self.starting_with(category.name)
                if (state.paths & paths).bit_count() == (state.atoms & atoms).bit_count()
            ]
        return category.starts

    def ignoring(self, state: State, ignored: Ignored) -> State:
        """A first state, made anew if one of its rules is to ignore a feature."""
        rules = state.family.rules
        if ignored.keys().isdisjoint(rules):
            return state
        return self.initial(Family(rules, ignored), state.wants)

    def initial(self, family: Family, label: str) -> State:
        firsts = (DottedRule(rule, at, {}) for rule in family.rules for at in rule.follow[START])
        return self._waiting(family, [each for each in firsts if each.label == label])

    def category(self, features: Value, bindings: Bindings) -> Category:
        freezer = Freezer(bindings)
        frozen = freezer.freeze(features, {})
        self.work += freezer.size
        found = self._categories.get(key := (frozen, freezer.own_names()))
        if found is None:
            found = self._categories[key] = Category(*key, self._check)
        return found

    def move(self, state: State, category: Category | None) -> tuple[State, ...]:
        """Where a state goes on finding a category, or else its word or its empty right side."""
        family, onward = state.family, dict[str, list[DottedRule]]()
        for rule, position, bindings in state.members:
            bindings = dict(bindings)
            if not (category and family.match(rule, position, category.features, bindings)):
                for following in rule.follow[position] if state.wants else (position,):
                    member = DottedRule(rule, following, bindings)
                    onward.setdefault(member.label, []).append(member)
        try:
            finished = self._finished(family, onward.pop("")) if "" in onward else ()
            found = (*finished, *[self._unfinished(family, each) for each in onward.values()])
        except Fault as fault:
            raise Fault(fault.message, fault.advice, state.rule.place) from None
        state.after[category] = found
        return found

    def _unfinished(self, family: Family, members: list[DottedRule]) -> State:
        frozen: list[Frozen] = []
        for rule, position, bindings in members:
            freezer, seen = Freezer(bindings, True, keep_names=True), dict[Features, int]()
            values = [freezer.freeze(each, seen) for each in family.still_needed(rule, position)]
            self.work += freezer.size + len(values) + family.has_operators
            frozen.append((rule, position, *values))
        # Two paths through a rule with operators may meet.
        key = tuple(dict.fromkeys(frozen) if family.has_operators else frozen)
        state = family.states.get(key)
        if state is None:
            members = [
                DottedRule(rule, position, _bound(family.still_needed(rule, position), held))
                for rule, position, *held in key
            ]
            state = family.states[key] = self._waiting(family, members)
        return state

    def _waiting(self, family: Family, members: list[DottedRule]) -> State:
        state = State(family, members)
        if state.wants and not family.ignored:
            for index, (rule, position, bindings) in enumerate(members):
                if wanted := rule.right[position].features:
                    paths, atoms = self._check.bits(wanted, bindings)
                    if index:
                        atoms &= state.atoms
                        paths = self._check.paths_of(atoms)
                    state.paths, state.atoms = paths, atoms
        return state

    def _finished(self, family: Family, members: list[DottedRule]) -> Iterable[State]:
        if members[1:] and not family.has_operators:
            distinct = {instantiated(each.rule, each.bindings): each for each in members[::-1]}
            members = list(distinct.values())[::-1]
        found: dict[object, State] = {}
        for rule, position, bindings in members:
            category = self.category(rule.left.features, bindings)
            state = family.states.get((rule, category))
            if state is None:
                state = State(family, [DottedRule(rule, position, {})])
                state.category, family.states[rule, category] = category, state
            # With operators one tree counts once, whichever rules and parts could have made it.
            found.setdefault(
                value_text(category.frozen) if family.has_operators else len(found), state
            )
        return found.values()


def _bound(variables: Sequence[Variable], frozen: Sequence[Frozen]) -> Bindings:
    made, named = list[Features](), dict[str, Variable]()
    bindings: dict[Term, Value] = {}
    for variable, each in zip(variables, frozen, strict=True):
        if (value := thaw(each, made, named)) is not variable:
            bindings[variable] = value
    return bindings


def carried(rule: FeatureRule, bindings: Bindings) -> Bindings:
    """Only what the rule's variables hold, without the other features of its parts."""
    variables = [each for part in rule.variables for each in part]
    freezer, seen = Freezer(bindings, True, keep_names=True), dict[Features, int]()
    return _bound(variables, [freezer.freeze(each, seen) for each in variables])


def instantiated(rule: FeatureRule, bindings: Bindings) -> Frozen:
    """All the categories of a rule, with its variables filled in."""
    freezer = Freezer(carried(rule, bindings), in_rule=True)
    return tuple(freezer.freeze(each.features, {}) for each in (rule.left, *rule.right))
