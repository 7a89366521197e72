"""The facts about a parse that may explain why it was accepted, weighed against good sentences.

A fact that also holds in a good sentence is no cause, and one that they all avoid is the likelier.
"""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import lru_cache

from snopar.analysis.causes.experiments import Experiments
from snopar.analysis.causes.readings import PRESENT, Reader, Reading, Word
from snopar.analysis.causes.reasons import Reason
from snopar.analysis.causes.registers import Unpassed, unpassed_at
from snopar.analysis.causes.spectrum import Spectrum, arc_key, clash, sequels, settings, word_pairs
from snopar.analysis.changes.evidence import routes_between
from snopar.analysis.entries.paradigms import Paradigms
from snopar.analysis.generation.word_kinds import WordKinds
from snopar.parsing.editing import Site
from snopar.parsing.events import ArcTaken
from snopar.parsing.outcome import Outcome
from snopar.semantics.network import SemanticNet
from snopar.text.display import listed, shorten
from snopar.text.words import fold
from snopar.workspace.session import Session

_WORDS_OF_GOOD = 400
_EXPERIMENTS = 30


def contrasting_reasons(
    session: Session, outcome: Outcome, good: Iterable[str]
) -> Iterator[Reason]:
    reader = _reader(outcome.grammar, outcome.job.lexicon)
    contrast, words_read = Spectrum(reader), 0
    for sentence in good:
        if words_read < _WORDS_OF_GOOD:
            parsed = session.parse(sentence, net=SemanticNet(), brackets=True)
            words_read += len(parsed.words)
            if [*map(fold, parsed.words)] != [*map(fold, outcome.words)]:
                contrast.add(parsed)
    return _Diagnosis(reader, reader.read(outcome), contrast, WordKinds(session)).reasons()


_reader = lru_cache(maxsize=1)(Reader)


class _Diagnosis:
    def __init__(self, reader: Reader, reading: Reading, good: Spectrum, kinds: WordKinds) -> None:
        self.reader, self.reading, self.good, self.kinds = reader, reading, good, kinds
        self.outline, self.seen = reader.grammar.outline, good.seen
        self.unit = "test" if self.outline.traits.has_tests else "rule"
        self.experiments = Experiments(reading.outcome, _EXPERIMENTS)
        record = reading.outcome.record()
        history = record.last.history() if record.last else []
        self.unpassed = list(unpassed_at(self.outline, list(record.history(ArcTaken)), history))
        # How far it counts that no good sentence has something.
        self.confidence = good.sentences / (good.sentences + 4)

    def reasons(self) -> Iterator[Reason]:
        for one, other, name, arcs, roles in word_pairs(self.reader, self.reading):
            if clash(one, other, name):
                yield from self._not_compared(one, other, name, arcs, roles)
            elif bool(one.values(name)) != bool(other.values(name)):
                yield from self._missing_value(one, other, name, roles)
        yield from self._not_tested()
        yield from self._other_readings()
        yield from self._unusual_arcs()
        yield from self._minimal_pairs()

    def _not_compared(
        self, one: Word, other: Word, name: str, arcs: Hashable, roles: Hashable
    ) -> Iterator[Reason]:
        if self.seen[arcs, "clash"]:
            return
        routes, agreed = routes_between(one.use, other.use), self.seen[roles, "agree"]
        likelihood = 0.75 + 0.5 * agreed / (agreed + 1) - 0.04 * sum(map(len, routes))
        likelihood -= 0.3 * (one.category == other.category) + 0.6 * bool(self.seen[roles, "clash"])
        fact = f"{one.text} has {_has(one, name)} and {other.text} has {_has(other, name)}"
        values = one.values(name) | other.values(name)
        for gap in (each for each in self.unpassed if values & set(fold(each.value).split())):
            yield self._unpassed(fact, gap, likelihood + 0.3)
            return
        for word, route in zip((one, other), routes, strict=True):
            if reason := self._lost_on_the_way(word, route, name, fact, likelihood):
                yield reason
                return
        top = routes[1][0]
        if not self.kinds.mentions(name):
            message = f"{fact}, but nothing in the grammar looks at {name}."
        else:
            message = f"{fact}, but no {self.unit} compares them in {top.network.name}."
        advice = f"If they must agree, keep the first {name} and test the second against it."
        advice += " :suggest can often write that test."
        if not self.outline.traits.has_tests:
            advice = f"If they must agree, give both parts the same variable, as in [{name}=?x]."
        reading = routes[1][-1] if self.outline.traits.has_tests else top
        yield Reason("not-compared", message, advice, reading.arc.place, likelihood, name)

    def _unpassed(self, fact: str, gap: Unpassed, likelihood: float) -> Reason:
        advice = gap.advice(self.outline)
        return Reason(
            "not-passed", f"{fact}. {gap.message()}", advice, gap.mend_at, likelihood, gap.register
        )

    def _lost_on_the_way(
        self, word: Word, route: Sequence[Site], name: str, fact: str, likelihood: float
    ) -> Reason | None:
        """In a feature grammar, the lowest phrase above a word that does not have its feature."""
        calls = word.use.calls[len(word.use.calls) - len(route) + 1 :]
        for (call, above), inside in zip(reversed(calls), reversed(route), strict=False):
            if not self.outline.traits.has_tests and name not in self.reading.returned.get(
                call, {}
            ):
                arcs = (arc for state in inside.network.states for arc in state.arcs)
                is_wanted = bool(above.arc.test) or any(arc.actions for arc in arcs)
                message = f"{fact}, but {call.network} does not pass {name} up from {word.text}."
                used = re.search(rf"{re.escape(name)} *= *(\?\w+)", inside.arc.test)
                shared = f"[{name}={used[1] if used else '?x'}]"
                advice = f"Give {call.network} and {inside.arc.label} the same variable: "
                advice += f"{call.network}{shared} -> ... {inside.arc.label}{shared} ..."
                place = inside.arc.place
                return Reason(
                    "not-passed", message, advice, place, likelihood + 0.3 * is_wanted - 0.1, name
                )
        return None

    def _missing_value(
        self, one: Word, other: Word, name: str, roles: Hashable
    ) -> Iterator[Reason]:
        lacking, having = (other, one) if one.values(name) else (one, other)
        value, values = having.features[name], tuple(e.features.get(name, "") for e in (one, other))
        if (
            value == PRESENT
            or self.seen[fold(lacking.text), name, value]
            or self.seen[roles, "clash"]
        ):
            return
        fact = f"{lacking.text} has no {name}"
        advice = f"If it should have one, give it {name} in its entry."
        agreed, is_usual = self.seen[roles, "agree"], bool(self.seen[roles, values])
        likelihood = 0.25 + 0.3 * agreed / (agreed + 1) - 0.25 * is_usual
        if self._would_be_refused(lacking, having, name):
            message = (
                f"{fact}, so it agrees with anything, even {having.text} with {_has(having, name)}."
            )
            yield Reason("missing-value", message, advice, lacking.entry, likelihood + 0.55, name)
            return
        # An elsewhere form, as SLEEP is beside SLEEPS, goes only with the other values.
        others = self.reader.features_of(having.category)[name] - {value}
        is_picky = any(self.seen[fold(lacking.text), name, each] for each in others)
        if is_picky or not is_usual:
            message = (
                f"{fact}, and no {self.unit} keeps it from {having.text} with {_has(having, name)}."
            )
            advice = f"If such a form needs another {name}, test for that here."
            likelihood += 0.3 * is_picky + 0.25 * self.confidence * bool(
                self.seen[roles, "open"] or agreed
            )
            yield Reason(
                "not-compared", message, advice, other.use.site.arc.place, likelihood, name
            )

    def _would_be_refused(self, word: Word, partner: Word, name: str) -> bool:
        """An experiment: whether two words of these classes are rejected here when they clash."""
        values = partner.values(name)
        swaps = {word.text: next(self._classmates(word, name, values), "")}
        if not swaps[word.text]:  # All that have a value have the partner's, so change both.
            swaps[word.text] = next(self._classmates(word, name, set()), "")
            swaps[partner.text] = next(self._classmates(partner, name, values), "")
        if not all(swaps.values()) or self.experiments.exhausted:
            return False
        swaps = {fold(old): new for old, new in swaps.items()}
        words = [swaps.pop(fold(each), each) for each in self.reading.outcome.words]
        return not swaps and not self.experiments.parse(words)

    def _classmates(self, word: Word, name: str, unwanted: set[str]) -> Iterator[str]:
        """Those most like the word first, so that only this feature makes the difference."""
        lexicon, paradigms = self.reader.lexicon, Paradigms(self.reader.lexicon)
        found = dict(self.reader.listed_words(word.category))
        for text in (*paradigms.forms(word.text), *self.kinds.of_class(word.category)[:200]):
            senses = [e for e in lexicon.senses(text) if fold(e.category) == fold(word.category)]
            found.update({text: self.reader.of_sense(senses[0])} if len(senses) == 1 else {})
        unlike = {
            text: len(features.items() ^ word.features.items())
            for text, features in found.items()
            if features.get(name) and unwanted.isdisjoint(fold(features[name]).split())
        }
        return iter(sorted(unlike, key=unlike.__getitem__))

    def _not_tested(self) -> Iterator[Reason]:
        """A word has a value that no good sentence has at that arc, or that nothing looks at."""
        for word, use, key in settings(self.reading):
            for name in self.reader.features_of(word.category):
                value, usual = (
                    word.features.get(name, ""),
                    self.good.values.get((key, name), Counter()),
                )
                is_used = self.kinds.mentions(name) or bool(value and self.kinds.mentions(value))
                fact = f"{word.text} has {_has(word, name)}"
                advice = f"If that matters here, test {name} on this line."
                is_usual = usual[value] or any(
                    e and {*e.split()} <= {*value.split()} for e in usual
                )
                if usual and not is_usual:
                    others = listed(_shown(name, each) for each in sorted(usual))
                    times, where = usual.total(), _described(use.site)
                    looks = f"no {self.unit} stops it" if is_used else f"nothing looks at {name}"
                    message = (
                        f"{fact}, and {looks} {where}, where your good sentences have {others}."
                    )
                    likelihood = 0.3 + 0.6 * times / (times + 2 * len(usual)) + 0.1 * (not is_used)
                    yield Reason(
                        "not-tested", message, advice, use.site.arc.place, likelihood, name
                    )
                elif not (is_used or usual) and use is word.use and value:
                    message = f"{fact}, but nothing in the grammar looks at {name}."
                    yield Reason("not-tested", message, advice, use.site.arc.place, 0.3, name)

    def _other_readings(self) -> Iterator[Reason]:
        for word in (each for each in self.reading.words if each.category):
            text, classes = fold(word.text), self.reader.classes_of(word.text)
            others = [each for each in classes if fold(each) != fold(word.category)]
            if self.seen[text, word.category]:
                continue
            if others:
                meant = [each for each in others if self.seen[text, each]]
                rivals = listed(meant or others, "or")
                message = f"{word.text} was read as {word.category}, not as {rivals}."
                likelihood = 0.85 if meant else 0.4 if classes[0] in others else 0.1
                advice = f"If it cannot be {word.category} here, add a test or remove that entry."
                yield Reason("other-reading", message, advice, word.entry, likelihood)
            elif text in self.good.refused:
                has = listed(_has(word, name) for name in word.features) or "no features"
                message = f"{word.text} is {word.category} with {has}, and "
                message += "the good sentences that have it do not parse."
                yield Reason("other-reading", message, "Check its entry.", word.entry, 0.5)

    def _minimal_pairs(self) -> Iterator[Reason]:
        """A good sentence differs in one word, and nothing tells the two words apart."""
        own = self.reading.words
        for good in (each for each in self.good.readings if len(each.words) == len(own)):
            pairs = [
                (a, b) for a, b in zip(own, good.words, strict=True) if fold(a.text) != fold(b.text)
            ]
            for word, other in pairs if len(pairs) == 1 else ():
                if word.category and (word.category, word.features) == (
                    other.category,
                    other.features,
                ):
                    sentence = good.outcome.job.punctuated
                    alike = "the same features" if word.features else "no features"
                    message = (
                        f"{word.text} and {other.text} are both {word.category} with {alike}, so "
                        f"nothing tells this from your good sentence “{sentence}”."
                    )
                    advice = "Give them a feature in which they differ, and test it."
                    yield Reason("missing-value", message, advice, word.entry, 0.9)
                    return

    def _unusual_arcs(self) -> Iterator[Reason]:
        advice = "If that reading is wrong, remove it or add a test."
        taken = [use for use in self.reading.uses if not use.word and not use.site.network.lexical]
        for use in taken if self.good.sentences else ():
            if not self.seen[arc_key(use.site)] and not use.site.arc.on_failure:
                way = _described(use.site, "for")
                message = (
                    f"This sentence needs the step {way}, which no good sentence of yours uses."
                )
                # A call is often unusual only because of an arc inside it.
                likelihood = (
                    0.2 + 0.6 * self.confidence - 0.05 * (use.site.arc.kind in ("call", "jump"))
                )
                yield Reason("unusual-arc", message, advice, use.site.arc.place, likelihood)
        for use in taken:
            if stopped := self.good.stops[use.site.arc.place]:
                share, is_usual = stopped / self.good.failures, bool(self.seen[arc_key(use.site)])
                message = (
                    f"The step {_described(use.site, 'for')} may be wrong: it lets this sentence "
                    f"through, and stops {stopped} of your good sentences."
                )
                likelihood = 0.5 + 0.45 * share * self.confidence + 0.15 * (not is_usual)
                yield Reason(
                    "unusual-arc", message, "Check this line.", use.site.arc.place, likelihood
                )
        for one, other in sequels(self.reading):
            keys = arc_key(one.site), arc_key(other.site)
            if all(self.seen[key] for key in keys) and not self.seen[keys]:
                message = (
                    f"In this sentence {_named(other.site)} on line {other.site.arc.place.line} "
                    f"follows {_named(one.site)} on line {one.site.arc.place.line}, and in no "
                    "good sentence of yours."
                )
                likelihood = 0.15 + 0.55 * self.confidence
                yield Reason("unusual-arc", message, advice, one.site.arc.place, likelihood)


def _shown(name: str, value: str) -> str:
    return (
        f"no {name}"
        if not value
        else name
        if value == PRESENT
        else f"{name} {value.replace(' ', ' or ')}"
    )


def _has(word: Word, name: str) -> str:
    return _shown(name, word.features.get(name, ""))


def _named(site: Site) -> str:
    is_exit = " " in site.arc.target and not re.search("fail|past", site.arc.target)
    return shorten(site.arc.label, 30) or ("the way out" if is_exit else "the jump")


def _described(site: Site, preposition: str = "at") -> str:
    return f"{preposition} {_named(site)} in {site.network.name}"
