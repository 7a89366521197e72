"""Why a sentence failed: the nearest misses, and the causes that are plain."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from snopar.analysis.causes.registers import unpassed_at
from snopar.lexicon.entries import Sense
from snopar.lexicon.queries import feature_of, near_words
from snopar.parsing.events import (
    AnyEvent,
    ArcTried,
    Blocked,
    Miss,
    Record,
    Returned,
    TestFailed,
    WordRead,
    WordsLeftOver,
    rank_of,
)
from snopar.parsing.failure import Failure, word_index
from snopar.parsing.outcome import Outcome
from snopar.parsing.outline import Arc
from snopar.text.display import listed, shorten
from snopar.text.structures import show
from snopar.text.words import fold

_GETF = re.compile(r"(?i)\(?GETF[( ]\s*['\"]?([^\s'\",()]+)['\"]?\s*\)")


class NearMiss(NamedTuple):
    """One test that closed the way, or all the arcs of one state that did not fit one word."""

    word_index: int
    events: list[AnyEvent]


def nearest_misses(record: Record) -> list[NearMiss]:
    """Furthest first, and at each word the tests that nearly passed before the rest."""
    groups: dict[object, dict[object, AnyEvent]] = {}
    for miss in (
        *record.misses,
        *record.blocked,
        *(event for event in record.events if isinstance(event, Miss)),
    ):
        apart = miss.place if isinstance(miss, TestFailed | WordsLeftOver) else None
        key = word_index(miss), miss.call.network, miss.state, apart
        groups.setdefault(key, {}).setdefault((type(miss), fold(miss.name)), miss)
    found = [list(group.values()) for group in groups.values()]
    found.sort(key=lambda group: (-group[0].position, -rank_of(group[0])))
    return [NearMiss(word_index(group[0]), group) for group in found]


def hints(outcome: Outcome, failure: Failure, cause_is_known: bool) -> list[str]:
    if cause_is_known:
        return list(dict.fromkeys(_missing_features(outcome, failure)))
    found = [*_unknown_words(outcome), *_missing_features(outcome, failure)]
    if outcome.grammar.outline.traits.takes_first_arc:
        found += _no_going_back(outcome, failure)
    return list(dict.fromkeys([*found, *_missing_class(outcome, failure)]))


def unpassed_registers(outcome: Outcome, blocked: Sequence[AnyEvent]) -> list[str]:
    """For tests that failed because a register was set in another call, and not passed."""
    outline = outcome.grammar.outline
    gaps = (
        gap
        for event in blocked[:3]
        for gap in unpassed_at(outline, [event], event.history())
        # A network that calls itself usually means the inner call to start afresh.
        if gap.setter != gap.reader
        and re.search(rf"(?i)(?<![\w-]){re.escape(gap.register)}(?![\w-])", event.name)
    )
    return [f"{gap.message()} {gap.advice(outline)}" for gap in islice(gaps, 1)]


def _senses_at(outcome: Outcome, position: int) -> list[Sense]:
    words = outcome.words
    found = outcome.job.lexicon.matches(words, position) if 0 <= position < len(words) else []
    return [sense for _, sense in found]


def _unknown_words(outcome: Outcome) -> Iterator[str]:
    for word in outcome.missing_words()[:3]:
        near = near_words(outcome.job.lexicon, word)
        guess = f" If it is not a slip for {listed(near[:3], 'or')}, add" if near else " Add"
        yield f"{word} is not in the lexicon.{guess} it with :add {word}"


def _missing_class(outcome: Outcome, failure: Failure) -> Iterator[str]:
    senses = _senses_at(outcome, failure.position)
    tested = any(rank_of(miss) > 1 for miss in failure.blocked)
    if senses and failure.classes and not tested and not failure.piece:
        have, word = {sense.key for sense in senses}, senses[0].word
        if lacking := [name for name in failure.classes if fold(name) not in have]:
            example = next((name for name in lacking if fold(name) in ("n", "v")), lacking[0])
            yield (
                f"{word} lacks the class {listed(lacking, 'or', most=6)}. If it should have one, "
                f"add a sense, as in :add {word} ({example}). If not, the grammar needs an arc "
                f"for {senses[0].category} here."
            )


def _missing_features(outcome: Outcome, failure: Failure) -> Iterator[str]:
    for miss in failure.blocked:
        senses = _senses_at(outcome, word_index(miss))
        if not senses or not isinstance(miss.value, Blocked):
            continue
        names = [
            found[1]
            for part, value in miss.value.values
            if show(value) in ("", "NIL") and (found := _GETF.fullmatch(part))
        ]
        for name in [*names, *miss.value.lacking]:
            if not feature_of(outcome.job.lexicon, senses, name):
                yield (
                    f"{senses[0].word} lacks the feature {name}, which line {miss.place.line} "
                    f"asks for. Its entry is in {senses[0].place}; :fixup lexicon edits it."
                )


def _no_going_back(outcome: Outcome, failure: Failure) -> Iterator[str]:
    """A network that returned too early, or took a word that its caller needed."""
    events, words = outcome.record().events, outcome.words
    rule = "This notation does not go back into a network that has returned"
    returns = [event for event in events if isinstance(event, Returned) and event.call.depth]
    for returned in [each for each in returns if each.position == failure.position][-3:]:
        name = returned.call.network
        if arc := _untried_arc(outcome, returned):
            yield (
                f"{name} returned too early: it never tried line {arc.place.line}, which could "
                f"read {words[returned.position]}. {rule}, so try the longer way first."
            )
            return
        read = [event.value for event in returned.history() if isinstance(event, WordRead)]
        taken = read[-1].key if read and isinstance(read[-1], Sense) else None
        others = [s for s in _senses_at(outcome, returned.position - 1) if taken and s.key != taken]
        if wanted := [each.category for each in others if each.key in map(fold, failure.classes)]:
            yield (
                f"{name} took {words[returned.position - 1]}, which could also be the {wanted[0]} "
                f"that was wanted next. {rule}. Add a test or use BACK, or write a Woods ATN."
            )
            return
    if failure.left_over and any(
        isinstance(miss, WordsLeftOver) for miss in outcome.record().misses
    ):
        yield (
            f"{outcome.job.start} returned too early, before {shorten(failure.left_over, 40)}. "
            f"{rule}, so it needs an arc for these words before its way out."
        )


def _untried_arc(outcome: Outcome, returned: AnyEvent) -> Arc | None:
    network, position = outcome.grammar.outline.network(returned.call.network), returned.position
    if network is None or position >= len(outcome.words):
        return None
    fitting = {("class", sense.key) for sense in _senses_at(outcome, position)}
    fitting.add(("word", fold(outcome.words[position])))
    mine = [event for event in outcome.record().events if event.call is returned.call]
    tried = {
        event.place for event in mine if event.position == position and isinstance(event, ArcTried)
    }
    passed = {fold(event.state) for event in mine if event.position == position}
    for state in network.states:
        for arc in state.arcs if fold(state.name.partition("+")[0]) in passed else ():
            at_start = state.name in network.initial and mine[0].position < position
            if (arc.kind, fold(arc.label)) in fitting and arc.place not in tried and not at_start:
                return arc
    return None
