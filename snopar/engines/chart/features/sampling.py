"""Random sentences by top-down derivation with backtracking, using only what unifies."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from snopar.engines.chart.features.rules import FeatureRule
from snopar.engines.chart.features.unification import Clash, QuickCheck, unify
from snopar.engines.chart.features.values import Bindings, Features, Freezer, Frozen, Variable, thaw
from snopar.engines.chart.networks import WORD
from snopar.engines.chart.rules import START

# Some words of a class, in a random order, each with one of its readings.
ClassWords = Callable[[str, Random], Iterable[tuple[str, Features]]]

_HASTES = (0, 0.05, 0.3)
_RULES_TRIED = 100
_DEEPEST_BEYOND_WORDS = 8


class _Goal(NamedTuple):
    """A name or word that is still to come, with the goals after it."""

    label: str
    features: Features | None
    depth: int
    rest: "_Goal | None"


class _Draft(NamedTuple):
    words: tuple[str, ...]
    goal: _Goal | None
    bindings: Bindings
    spare: float  # How many words it may have beyond the fewest that its goals need.


class Sampler:
    def __init__(
        self, rules: Sequence[FeatureRule], top: FeatureRule, class_words: ClassWords
    ) -> None:
        self._top, self._class_words, self._check = top, class_words, QuickCheck()
        self._rules: dict[str, list[FeatureRule]] = {}
        for rule in rules:
            self._rules.setdefault(rule.name, []).append(rule)
        self._bits = {rule: self._check.bits(rule.left.features, {}) for rule in rules}
        self._haste = 0.0
        self._frozen: dict[FeatureRule, list[Frozen]] = {}
        self._least = {name: 1 if self._is_class(name) else math.inf for name in self._rules}
        while shorter := [rule for rule in rules if self._need(rule) < self._least[rule.name]]:
            for rule in shorter:
                self._least[rule.name] = min(self._least[rule.name], self._need(rule))

    def _is_class(self, name: str) -> bool:
        return any(self._class_words(name, Random(0)))

    def _need(self, rule: FeatureRule, positions: Iterable[int] | None = None) -> float:
        """The fewest words in these parts of a rule, or else on the shortest path through it."""
        sizes = [self._least.get(label, 1) for label in rule.labels]
        if positions is not None or not rule.has_operators:
            return sum(sizes if positions is None else [sizes[each] for each in positions])
        fewest = [*sizes, 0]  # From each position to the end. No shortest path goes back.
        for at in reversed(range(len(sizes))):
            fewest[at] += min(fewest[each] for each in rule.follow[at] if each > at)
        return min(fewest[each] for each in rule.follow[START])

    def attempt(self, random: Random, most_words: int) -> str | None:
        start, self._haste = self._top.right[0], random.choice(_HASTES)
        goal = _Goal(start.label, start.features, 0, None)
        first = _Draft((), goal, {}, most_words - self._need(self._top))
        choices: list[Iterator[_Draft]] = [iter([first] if first.spare >= 0 else [])]
        for _ in range(_RULES_TRIED + most_words * 10):
            while choices and (draft := next(choices[-1], None)) is None:
                choices.pop()
            if not choices or draft is None:
                break
            if draft.goal is None:
                return " ".join(draft.words)
            if draft.goal.depth < most_words + _DEEPEST_BEYOND_WORDS:
                choices.append(self._ways_on(draft, draft.goal, random))
        return None

    def _ways_on(self, draft: _Draft, goal: _Goal, random: Random) -> Iterator[_Draft]:
        if goal.features is None:
            yield draft._replace(
                words=(*draft.words, goal.label.removeprefix(WORD)), goal=goal.rest
            )
            return
        room = draft.spare + self._least.get(goal.label, 1)
        paths, atoms = self._check.bits(goal.features, draft.bindings)
        options: list[FeatureRule | None] = [
            rule
            for rule in self._rules.get(goal.label, ())
            if (self._bits[rule][0] & paths).bit_count()
            == (self._bits[rule][1] & atoms).bit_count()
            and self._need(rule) <= room
        ]
        options += [None] * (room >= 1)  # A word of the lexicon.
        # Deeper down, short rules are tried first, or a large grammar would seldom finish.
        haste = goal.depth * self._haste
        options.sort(key=lambda rule: random.random() + haste * _phrases_in(rule))
        ways: Iterable[tuple[Features | None, _Draft]]
        for rule in options:
            if rule:
                positions, rest = _random_path(rule, random), goal.rest
                left, *right = self._fresh(rule, positions)
                for position, features in zip(positions[::-1], right[::-1], strict=True):
                    rest = _Goal(rule.labels[position], features, goal.depth + 1, rest)
                spare = room - self._need(rule, positions)
                ways = [(left, _Draft(draft.words, rest, {}, spare))] if spare >= 0 else []
            else:
                ways = (
                    (features, _Draft((*draft.words, word), goal.rest, {}, room - 1))
                    for word, features in self._class_words(goal.label, random)
                )
            for found, way in ways:
                bindings, clashes = dict(draft.bindings), list[Clash]()
                unify(goal.features, found, bindings, clashes)
                if not clashes:
                    yield way._replace(bindings=bindings)

    def _fresh(self, rule: FeatureRule, positions: Sequence[int]) -> list[Features | None]:
        """A rule's categories with new variables, since one tree may use it many times."""
        if rule not in self._frozen:
            freezer = Freezer({})
            symbols = (rule.left, *rule.right)
            self._frozen[rule] = [freezer.freeze(each.features, {}) for each in symbols]
        variables: dict[str, Variable] = {}
        copies = [thaw(self._frozen[rule][at + 1], [], variables) for at in (START, *positions)]
        return [each if isinstance(each, Features) else None for each in copies]


def _random_path(rule: FeatureRule, random: Random) -> Sequence[int]:
    """The positions of the parts in one expansion of a rule."""
    if not rule.has_operators:
        return range(len(rule.right))
    path, at = list[int](), START
    while (at := random.choice(_onward(rule, at, len(path)))) < len(rule.right):
        path.append(at)
    return path


def _onward(rule: FeatureRule, at: int, length: int) -> list[int]:
    return [each for each in rule.follow[at] if each > at or length < 3 * len(rule.right)]


def _phrases_in(rule: FeatureRule | None) -> int:
    return sum(symbol.features is not None for symbol in rule.right) if rule else 0
