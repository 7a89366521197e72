"""The true cause of a failure: a condition that alone keeps the sentence from parsing."""

from collections.abc import Iterator, Sequence
from itertools import islice, takewhile
from typing import NamedTuple
from weakref import WeakKeyDictionary

from snopar.analysis.causes.comments import states_a_rule
from snopar.analysis.causes.experiments import Experiments
from snopar.analysis.causes.near_sentences import other_forms
from snopar.parsing.events import AnyEvent, Blocked, Condition, rank_of
from snopar.parsing.failure import word_index
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Place
from snopar.text.structures import show

_BUDGET = 100
_RIVALS = 4  # Conditions compared, when more than one would let the sentence through.
_BUDGET_FOR_FORMS = 25

_found: "WeakKeyDictionary[Outcome, Cause | None]" = WeakKeyDictionary()


class Cause(NamedTuple):
    event: AnyEvent  # The condition's failure, on the way that would have led to a parse.
    waived: Outcome  # The sentence parsed without it.


def find_cause(outcome: Outcome) -> Cause | None:
    if outcome not in _found:
        _found[outcome] = _search(outcome) if outcome.has_failure and outcome.words else None
    return _found[outcome]


def find_obstacle(outcome: Outcome) -> AnyEvent | None:
    """For when no single test is the cause, but another form of one word mends the sentence.

    It is the first test that the sentence fails on the way that the mended one takes.
    """
    failure, grammar = outcome.failure, outcome.grammar
    chooses_by_tests = grammar.backtracks and grammar.outline.traits.has_tests
    if not failure or not chooses_by_tests or outcome.job.unknown():
        return None
    mended = next(_mended(outcome, failure.position), None)
    if mended is None:
        return None
    way, in_both = _arcs(mended), {_instance(event) for event in mended.record().blocked}
    met = [event for event in outcome.record().blocked if (event.place, event.position) in way]
    return min(
        met,
        key=lambda e: (_instance(e) in in_both, not states_a_rule(e, grammar), e.position),
        default=None,
    )


def _instance(event: AnyEvent) -> tuple[Place, str, int]:
    return event.place, event.name, event.position


def _search(outcome: Outcome) -> Cause | None:
    if outcome.job.unknown() and not outcome.grammar.splits_words:
        return None
    causes = list(islice(_causes(outcome), _RIVALS))
    if len(causes) < 2:
        return causes[0] if causes else None
    spelt_out = {arc.place for arc in outcome.grammar.outline.arcs() if arc.kind == "word"}
    position, ways = word_index(causes[0].event), {cause: _arcs(cause.waived) for cause in causes}

    def plausibility(cause: Cause) -> tuple[bool, int]:
        # A reading that asks for a word by name, as a passive does for BY, explains more.
        return _compares_values(cause.event), sum(at in spelt_out for at, _ in ways[cause])

    causes.sort(key=plausibility, reverse=True)
    # Where another form of a word mends the sentence, its parse is the reading that was meant.
    meant = []
    for way in map(_arcs, islice(_mended(outcome, position), _RIVALS)):
        if way == ways[causes[0]]:
            return causes[0]  # No rival can be more like it.
        meant.append(way)
    return max(causes, key=lambda c: max((_likeness(ways[c], way) for way in meant), default=0))


def _causes(outcome: Outcome) -> Iterator[Cause]:
    failures: dict[Condition, list[AnyEvent]] = {}
    for event in sorted(outcome.record().blocked, key=_promise, reverse=True):
        failures.setdefault((event.place, event.name), []).append(event)
    rules = {each: 0 for each in failures if states_a_rule(failures[each][0], outcome.grammar)}
    experiments, found = Experiments(outcome, _BUDGET), False
    for group in (rules, [each for each in failures if each not in rules]):
        for condition in takewhile(lambda _: not experiments.exhausted, () if found else group):
            if waived := experiments.parse(waived=condition):
                found = True
                yield Cause(_on_the_way(failures[condition], waived), waived)


def _promise(event: AnyEvent) -> tuple[bool, int, float]:
    return _compares_values(event), event.position, rank_of(event)


def _compares_values(event: AnyEvent) -> bool:
    """A clash of two values is a likelier cause than a register that is empty, or is not."""
    values = event.value.values if isinstance(event.value, Blocked) else ()
    return any((type(v) is tuple and v) or show(v) not in ("", "NIL", "T") for _, v in values)


def _on_the_way(failures: Sequence[AnyEvent], waived: Outcome) -> AnyEvent:
    """A condition may also fail in dead ends, whose values would only mislead."""
    if len(failures) == 1:
        return failures[0]
    taken = {event.position for event in waived.arcs_taken if event.place == failures[0].place}
    return next((event for event in failures if event.position in taken), failures[0])


def _arcs(parsed: Outcome) -> set[tuple[Place, int]]:
    return {(event.place, event.position) for event in parsed.arcs_taken}


def _likeness(one: set[tuple[Place, int]], other: set[tuple[Place, int]]) -> float:
    return len(one & other) / (len(one | other) or 1)


def _mended(outcome: Outcome, position: int) -> Iterator[Outcome]:
    experiments = Experiments(outcome, _BUDGET_FOR_FORMS)
    changes = other_forms(outcome, position)
    tried = takewhile(lambda _: not experiments.exhausted, changes)
    return filter(None, (experiments.parse(change.words) for change in tried))
