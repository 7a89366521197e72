"""Taking rules one part at a time. Each move is unified once, and then kept for every sentence.

NLTK counts a phrase once if two rules come to the same thing over the same parts, as
NP[NUM=?n] -> N[NUM=?n] and NP[NUM=pl] -> N[NUM=pl] do. Rules that might are followed together.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from snopar.engines.chart.features.display import value_text
from snopar.engines.chart.features.rules import Rule
from snopar.engines.chart.features.unification import Clash, QuickCheck, unify, without
from snopar.engines.chart.features.values import (
    NAME,
    Bindings,
    Features,
    Freezer,
    Frozen,
    Path,
    Term,
    Value,
    Variable,
    thaw,
)
from snopar.text.diagnostics import Fault

# For each rule, the features that it is to ignore.
Ignored = Mapping[Rule, Sequence[Path]]


class Category:
    """What a phrase is. There is one for each different feature structure."""

    def __init__(self, frozen: Frozen, check: QuickCheck) -> None:
        features = thaw(frozen, [], {})
        assert isinstance(features, Features)
        self.frozen, self.features, self.name = frozen, features, str(features.values[NAME])
        self.paths, self.atoms = check.bits(features, {})
        self.starts: list[State] | None = None  # The rules that it may be the first part of.

    @cached_property
    def title(self) -> str:
        return value_text(self.frozen, "")


class State:
    """Rules that have found their first `done` parts, each with what its variables then hold.

    It `wants` a label and `then` another, or is finished: one rule that has made a `category`.
    """

    __slots__ = (
        *("members", "done", "network", "wants", "then", "category"),
        *("paths", "atoms", "after", "family"),
    )

    def __init__(
        self, family: "Family", members: Sequence[tuple[Rule, Bindings]], done: int
    ) -> None:
        self.family, self.members, self.done = family, members, done
        self.network = members[0][0].name
        self.wants, self.then = (*members[0][0].labels[done : done + 2], "", "")[:2]
        self.category: Category | None = None
        self.paths = self.atoms = 0  # The quick check's bits for what all members want.
        self.after: dict[Category | None, tuple[State, ...]] = {}

    @property
    def rule(self) -> Rule:
        return self.members[0][0]

    @property
    def title(self) -> str:
        return self.category.title if self.category else self.network

    def atoms_clashing(self, category: Category) -> int:
        return (self.paths & category.paths).bit_count() - (self.atoms & category.atoms).bit_count()


class Family:
    """Rules that differ only in the values of their features."""

    def __init__(self, rules: Sequence[Rule], ignored: Ignored) -> None:
        self.rules, self.ignored = rules, ignored
        self.states: dict[object, State] = {}
        self.needed: dict[tuple[Rule, int], list[Variable]] = {}

    def still_needed(self, rule: Rule, done: int) -> list[Variable]:
        """The variables to carry on. Dropping the rest lets more attempts share a state."""
        found = self.needed.get((rule, done))
        if found is None:
            met = {each: None for part in rule.variables[:done] for each in part}
            later = met if self.rules[1:] else set().union(*rule.variables[done:])
            found = self.needed[rule, done] = [each for each in met if each in later]
        return found

    def match(self, rule: Rule, done: int, found: Features, bindings: Bindings) -> list[Clash]:
        """Unify a rule's next part with what was found, adding to `bindings`."""
        pair: Sequence[Value] = (rule.right[done].features, found)
        for path in self.ignored.get(rule, ()):
            pair = [without(each, path, bindings) for each in pair]
        clashes: list[Clash] = []
        unify(pair[0], pair[1], bindings, clashes)
        return clashes


class Transitions:
    """`work` grows with the size of all that has been built, which is also all that is kept."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self.work = 0
        self._check = QuickCheck()
        self._categories: dict[Frozen, Category] = {}
        self._by_first: dict[str, list[Rule]] = {}
        self._initial: dict[str, list[State]] = {}
        for rule in rules:
            self._by_first.setdefault(rule.labels[0] if rule.labels else "", []).append(rule)

    def starting_with(self, label: str) -> list[State]:
        """The first states of the rules that start so; with no label, of the empty rules."""
        found = self._initial.get(label)
        if found is None:
            alike: dict[object, list[Rule]] = {}
            for rule in self._by_first.get(label, ()):
                symbols = (rule.left, *rule.right)
                names = [frozenset(each.features.values) for each in symbols if each.features]
                alike.setdefault((rule.name, rule.labels, *names), []).append(rule)
            found = self._initial[label] = [self.initial(each, {}) for each in alike.values()]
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
        return state if ignored.keys().isdisjoint(rules) else self.initial(rules, ignored)

    def initial(self, rules: Sequence[Rule], ignored: Ignored) -> State:
        return self._waiting(Family(rules, ignored), [(rule, {}) for rule in rules], 0)

    def category(self, features: Value, bindings: Bindings) -> Category:
        freezer = Freezer(bindings)
        frozen = freezer.freeze(features, {})
        self.work += freezer.size
        found = self._categories.get(frozen)
        if found is None:
            found = self._categories[frozen] = Category(frozen, self._check)
        return found

    def move(self, state: State, category: Category | None) -> tuple[State, ...]:
        """Where a state goes on finding a category, or else its word or its empty right side."""
        members, family = [], state.family
        for rule, bindings in state.members:
            bindings = dict(bindings)
            if not (category and family.match(rule, state.done, category.features, bindings)):
                members.append((rule, bindings))
        try:
            if not members:
                found: tuple[State, ...] = ()
            elif state.then:
                found = (self._unfinished(family, members, state.done + 1),)
            else:
                found = self._finished(family, members)
        except Fault as fault:
            raise Fault(fault.message, fault.advice, state.rule.place) from None
        state.after[category] = found
        return found

    def _unfinished(self, family: Family, members: list[tuple[Rule, Bindings]], done: int) -> State:
        key = []
        for rule, bindings in members:
            freezer, seen = Freezer(bindings, in_rule=True), dict[Features, int]()
            values = [freezer.freeze(each, seen) for each in family.still_needed(rule, done)]
            self.work += freezer.size + len(values)
            key.append((rule, *values))
        state = family.states.get((done, *key))
        if state is None:
            members = [(rule, _bound(family.still_needed(rule, done), held)) for rule, *held in key]
            state = family.states[done, *key] = self._waiting(family, members, done)
        return state

    def _waiting(self, family: Family, members: list[tuple[Rule, Bindings]], done: int) -> State:
        state = State(family, members, done)
        if state.wants and not family.ignored:
            for index, (rule, bindings) in enumerate(members):
                if wanted := rule.right[done].features:
                    paths, atoms = self._check.bits(wanted, bindings)
                    if index:
                        atoms &= state.atoms
                        paths = self._check.paths_of(atoms)
                    state.paths, state.atoms = paths, atoms
        return state

    def _finished(self, family: Family, members: list[tuple[Rule, Bindings]]) -> tuple[State, ...]:
        if members[1:]:
            members = list({_in_full(*member): member for member in members[::-1]}.values())[::-1]
        found = []
        for rule, bindings in members:
            category = self.category(rule.left.features, bindings)
            state = family.states.get((rule, category))
            if state is None:
                state = family.states[rule, category] = State(family, [(rule, {})], len(rule.right))
                state.category = category
            found.append(state)
        return tuple(found)


def _bound(variables: Sequence[Variable], frozen: Sequence[Frozen]) -> Bindings:
    made, named = list[Features](), dict[str, Variable]()
    bindings: dict[Term, Value] = {}
    for variable, each in zip(variables, frozen, strict=True):
        if (value := thaw(each, made, named)) is not variable:
            bindings[variable] = value
    return bindings


def carried(rule: Rule, bindings: Bindings) -> Bindings:
    """Only what the rule's variables hold, without the other features of its parts."""
    variables = [each for part in rule.variables for each in part]
    freezer, seen = Freezer(bindings, in_rule=True), dict[Features, int]()
    return _bound(variables, [freezer.freeze(each, seen) for each in variables])


def _in_full(rule: Rule, bindings: Bindings) -> Frozen:
    freezer = Freezer(carried(rule, bindings), in_rule=True)
    return tuple(freezer.freeze(each.features, {}) for each in (rule.left, *rule.right))
