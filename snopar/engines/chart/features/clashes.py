"""The features that kept a phrase out of a rule, in words, and as conditions to be waived."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from snopar.engines.chart.features.display import path_text, value_text
from snopar.engines.chart.features.parser import FeatureChart, Meeting
from snopar.engines.chart.features.rules import Rule
from snopar.engines.chart.features.transitions import Ignored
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

# In a large grammar most meetings fail on many features at once, and tell nobody anything.
_MEETINGS_EXAMINED = 1_500
_IN = " clashes in "
_SPECIAL = {path_text((name,)): name for name in (NAME, SLASH)}


class Refusal(NamedTuple):
    """One feature's clash. `condition` names the feature and the rule."""

    meeting: Meeting
    rule: Rule
    condition: str
    blocked: Blocked


def ignored_by(waived: Iterable[Condition], rules: Sequence[Rule]) -> Ignored:
    ignored: dict[Rule, list[Path]] = {}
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
    """The most telling first: the furthest, and then those that came nearest to passing."""
    taken = {_occasion(meeting) for meeting in chart.accepted}
    wanted = [
        meeting
        for meeting in chart.refused
        if meeting.item is chart.beginning
        or meeting.item.stage.network in chart.columns[meeting.item.start].predicted
    ]
    wanted.sort(key=lambda m: (m.item.stage.atoms_clashing(m.category) > 1, -m.phrase.end))
    found = [
        refusal
        for meeting in wanted[:_MEETINGS_EXAMINED]
        for refusal in _refusals(meeting, chart.job.words, _occasion(meeting) in taken)
    ]
    return sorted(found, key=lambda each: (-each.meeting.phrase.end, -each.blocked.rank))


def _occasion(meeting: Meeting) -> object:
    item, phrase, _ = meeting
    return item.stage.network, item.start, phrase.label, phrase.start, phrase.end


def _refusals(meeting: Meeting, words: Sequence[str], otherwise_taken: bool) -> Iterator[Refusal]:
    """If another rule or reading did for the same words, this was only a choice between them."""
    item, phrase, category = meeting
    state, this = item.stage, _of(phrase.label, words[phrase.start : phrase.end])
    for rule, held in state.members:
        bindings = dict(held)
        clashes = state.family.match(rule, state.done, category.features, bindings)
        for clash in clashes:
            feature = path_text(clash.path)
            other = _agrees_with(meeting, rule, clash, words)
            values = (
                (f"{feature} {other or 'in the rule'}", _text(clash, clash.wanted, bindings)),
                (f"{feature} {this}", _text(clash, clash.found, bindings)),
            )
            telling = not otherwise_taken and SLASH not in clash.path and phrase.start < phrase.end
            rank = telling * (1 + (len(clashes) == 1) + bool(other))
            blocked = Blocked(phrase.start, values, rank)
            yield Refusal(meeting, rule, feature + _IN + rule.text, blocked)


def _of(label: str, words: Sequence[str]) -> str:
    return f'of {label} "{shorten(" ".join(words), 40)}"' if words else f"of the empty {label}"


def _agrees_with(meeting: Meeting, rule: Rule, clash: Clash, words: Sequence[str]) -> str:
    """The earlier part that gave the wanted value through a variable, if one did."""
    written: Value = rule.right[meeting.item.stage.done].features
    rest = clash.path
    while rest and isinstance(written, Features):
        written, rest = written.values.get(rest[0]), rest[1:]
    item, found = meeting.item, ""
    # Going back through the parts, it is the last after which the value is still known.
    while isinstance(written, Variable) and (way := item.ways[0]):
        value = resolve(written, dict(item.stage.members)[rule])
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
