"""Unification failures that kept a phrase out of a rule: in words, and as conditions to waive."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from snopar.engines.chart.features.display import path_text, value_text
from snopar.engines.chart.features.parser import Combination, FeatureChart
from snopar.engines.chart.features.rules import FeatureRule
from snopar.engines.chart.features.transitions import DottedRule, Ignored
from snopar.engines.chart.features.unification import Clash
from snopar.engines.chart.features.values import (
    NAME,
    SLASH,
    Bindings,
    Features,
    Freezer,
    Path,
    Value,
    Variable,
    resolve,
)
from snopar.parsing.events import Blocked, Condition
from snopar.text.display import shorten

# In a large grammar most combinations fail on many features at once, and tell nobody anything.
_COMBINATIONS_EXAMINED = 1_500
_IN = " clashes in "
_SPECIAL = {path_text((name,)): name for name in (NAME, SLASH)}


class Refusal(NamedTuple):
    """One feature's clash. `condition` names the feature and the rule."""

    combination: Combination
    dotted: DottedRule
    condition: str
    blocked: Blocked


def ignored_by(waived: Iterable[Condition], rules: Sequence[FeatureRule]) -> Ignored:
    ignored: dict[FeatureRule, list[Path]] = {}
    for place, condition in waived:
        feature, _, text = condition.partition(_IN)
        for rule in rules:
            if rule.place == place and rule.text == text:
                names = feature.split(".")
                # A feature's own name may have a dot in it, or be one of our words for the rest.
                paths = {tuple(_SPECIAL.get(name, name) for name in names), (*names,), (feature,)}
                ignored.setdefault(rule, []).extend(paths)
    return ignored


def refusals(chart: FeatureChart) -> list[Refusal]:
    """The chart's clashes: the furthest first, and then those that came nearest to unifying."""
    taken = {_occasion(combination) for combination in chart.accepted}
    wanted = [
        combination
        for combination in chart.refused
        if combination.item is chart.beginning
        or combination.item.stage.network in chart.columns[combination.item.start].predicted
    ]
    wanted.sort(key=lambda m: (m.item.stage.atoms_clashing(m.category) > 1, -m.phrase.end))
    found = [
        refusal
        for combination in wanted[:_COMBINATIONS_EXAMINED]
        for refusal in _refusals(combination, chart.job.words, _occasion(combination) in taken)
    ]
    return sorted(found, key=lambda each: (-each.combination.phrase.end, -each.blocked.rank))


def _occasion(combination: Combination) -> object:
    item, phrase, _ = combination
    return item.stage.network, item.start, phrase.label, phrase.start, phrase.end


def _refusals(
    combination: Combination, words: Sequence[str], otherwise_taken: bool
) -> Iterator[Refusal]:
    """A combination's clashes. They rank lowest if another rule accepted the same words."""
    item, phrase, category = combination
    state, this = item.stage, _of(phrase.label, words[phrase.start : phrase.end])
    for dotted in state.members:
        rule, bindings = dotted.rule, dict(dotted.bindings)
        clashes = state.family.match(rule, dotted.position, category.features, bindings)
        for clash in clashes:
            feature = path_text(clash.path)
            other = _agrees_with(combination, dotted, clash, words)
            values = (
                (f"{feature} {other or 'in the rule'}", _text(clash, clash.wanted, bindings)),
                (f"{feature} {this}", _text(clash, clash.found, bindings)),
            )
            telling = not otherwise_taken and SLASH not in clash.path and phrase.start < phrase.end
            rank = telling * (1 + (len(clashes) == 1) + bool(other))
            blocked = Blocked(phrase.start, values, rank)
            yield Refusal(combination, dotted, feature + _IN + rule.text, blocked)


def _of(label: str, words: Sequence[str]) -> str:
    return f'of {label} "{shorten(" ".join(words), 40)}"' if words else f"of the empty {label}"


def _agrees_with(
    combination: Combination, dotted: DottedRule, clash: Clash, words: Sequence[str]
) -> str:
    """The earlier part that gave the wanted value through a variable, if one did."""
    written: Value = dotted.rule.right[dotted.position].features
    rest = clash.path
    while rest and isinstance(written, Features):
        written, rest = written.values.get(rest[0]), rest[1:]
    item, found = combination.item, ""
    # Going back through the parts, it is the last after which the value is still known.
    while isinstance(written, Variable) and (way := item.ways[0]):
        held = next((e.bindings for e in item.stage.members if e.rule is dotted.rule), {})
        value = resolve(written, held)
        for name in rest:
            value = value.values.get(name, written) if isinstance(value, Features) else written
        if isinstance(value, Variable):
            break
        item, part = way
        found = _of(part.label, words[part.start : part.end])
    return found


def _text(clash: Clash, value: Value, bindings: Bindings) -> str:
    if isinstance(value, bool):
        return "absent" if clash.path[-1] == SLASH else "-+"[value]
    text = value_text(Freezer(bindings).freeze(value, {}))
    return "any phrase" if clash.path[-1:] == (SLASH,) and text == "?1" else text
