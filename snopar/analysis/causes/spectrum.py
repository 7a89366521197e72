"""The facts that a parse can have, and how often the parses of the good sentences have each."""

from collections import Counter
from collections.abc import Hashable, Iterator
from itertools import combinations, islice, pairwise

from snopar.analysis.causes.readings import Reader, Reading, Word
from snopar.analysis.changes.evidence import Use, routes_between
from snopar.parsing.editing import Site
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Place
from snopar.text.words import fold

_LONGEST, _FAILURES_READ = 30, 8


def arc_key(site: Site) -> Hashable:
    return site.arc.place, site.arc.label, site.arc.on_failure


def word_pairs(
    reader: Reader, reading: Reading
) -> Iterator[tuple[Word, Word, str, Hashable, Hashable]]:
    """Two words, a feature of both their classes, the arcs between them, and those arcs' labels."""
    for one, other in combinations(reading.words, 2):
        theirs = reader.features_of(other.category)
        if names := [name for name in reader.features_of(one.category) if name in theirs]:
            first, second = routes_between(one.use, other.use)
            arcs = tuple(map(arc_key, first)), tuple(map(arc_key, second))
            roles = tuple(tuple(site.arc.label for site in route) for route in (first, second))
            yield from ((one, other, name, (arcs, name), (roles, name)) for name in names)


def settings(reading: Reading) -> Iterator[tuple[Word, Use, Hashable]]:
    """Each word with the arcs that might test it: those above it, and after it in its call."""
    for word in reading.words:
        own, at = arc_key(word.use.site), word.use.calls[-1:]
        yield word, word.use, own
        for depth, (_, site) in islice(reversed(list(enumerate(word.use.calls))), 2):
            below = tuple(each.arc.label for _, each in word.use.calls[depth + 1 :])
            yield word, Use(site, ()), (word.category, below, arc_key(site))
        beside = [use for use in reading.uses if use.calls[-1:] == at and not use.word]
        later = [
            e for n, e in enumerate(beside) if own in map(arc_key, (u.site for u in beside[:n]))
        ]
        yield from (
            (word, use, (own, arc_key(use.site))) for use in later if arc_key(use.site) != own
        )


def sequels(reading: Reading) -> Iterator[tuple[Use, Use]]:
    """Each arc that reads something, with the next such arc of its call or the call's way out."""
    by_call: dict[Hashable, list[Use]] = {}
    for use in reading.uses:
        if not use.word and not use.site.arc.on_failure and not use.site.network.lexical:
            by_call.setdefault(use.calls[-1:], []).append(use)
    return (pair for uses in by_call.values() for pair in pairwise(uses))


def clash(one: Word, other: Word, name: str) -> bool:
    values = one.values(name), other.values(name)
    return all(values) and values[0].isdisjoint(values[1])


class Spectrum:
    """What the parses of the good sentences have, counted."""

    def __init__(self, reader: Reader) -> None:
        self.reader, self.sentences, self.seen = reader, 0, Counter[Hashable]()
        self.values: dict[Hashable, Counter[str]] = {}
        self.refused: set[str] = set()  # The words of good sentences that do not parse.
        self.readings: list[Reading] = []
        self.failures, self.stops = 0, Counter[Place]()  # How many of those stop at each arc.

    def add(self, outcome: Outcome) -> None:
        if not outcome.ok:
            self.refused.update(map(fold, outcome.words))
            if self.failures < _FAILURES_READ and not outcome.job.unknown() and outcome.failure:
                self.failures += 1
                self.stops.update({miss.place for miss in outcome.record().misses})
        if not outcome.ok or len(outcome.words) > _LONGEST:
            return
        reading, seen = self.reader.read(outcome), self.seen
        self.sentences += 1
        self.readings.append(reading)
        seen.update({arc_key(use.site) for use in reading.uses})
        seen.update({(arc_key(one.site), arc_key(other.site)) for one, other in sequels(reading)})
        seen.update(
            {key for e in reading.words for key in (fold(e.text), (fold(e.text), e.category))}
        )
        for one, other, name, *keys in word_pairs(self.reader, reading):
            values = one.features.get(name, ""), other.features.get(name, "")
            state = "clash" if clash(one, other, name) else "agree" if all(values) else "open"
            seen.update(fact for key in keys for fact in ((key, state), (key, values)))
            for word, value in ((one, values[1]), (other, values[0])):
                seen[fold(word.text), name, value] += 1
        for word, _, key in settings(reading):
            for name in self.reader.features_of(word.category):
                self.values.setdefault((key, name), Counter())[word.features.get(name, "")] += 1
