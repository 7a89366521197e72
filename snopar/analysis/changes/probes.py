"""Sentences that are likely to tell two grammars apart: grammar-based and mutation fuzzing."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property, partial
from itertools import count
from random import Random

from snopar.analysis.changes.versions import Version
from snopar.analysis.generation.derivations import Derivations
from snopar.analysis.generation.spelling import spelt
from snopar.analysis.generation.word_kinds import WordKinds
from snopar.parsing.editing import Site
from snopar.parsing.events import StateEntered
from snopar.parsing.outline import Arc, Outline
from snopar.text.words import fold

_SEEDS_KEPT = 3_000
_EVERYDAY_KINDS, _MANY_KINDS = 6, 600


class Probes:
    """Sentences use `only` some words, or else one of each kind: perhaps just `shared_words`."""

    def __init__(
        self,
        old: Version,
        new: Version,
        familiar: Sequence[str],
        only: Sequence[str],
        shared_words: bool,
    ) -> None:
        self.versions, self._random = (old, new), Random(0)
        self._kinds = WordKinds(old.session), WordKinds(new.session)
        self.shared_words, self._splits = shared_words, new.grammar.splits_words
        self._splits |= old.grammar.splits_words
        self._same_lexicon = [each.source.text for each in old.lexicon.files] == [
            each.source.text for each in new.lexicon.files
        ]
        if self._same_lexicon:
            self._kinds[1].classes = self._kinds[0].classes
        self._familiar = {fold(word.strip(".,?!")) for each in familiar for word in each.split()}
        self._groups = [[word] for word in only] or self._group_words()
        self._chosen = {fold(word): group[0] for group in self._groups for word in group}
        self._labels: dict[tuple[int, str, str], list[str]] = {}
        self._seeds: list[list[str]] = []

    def _group_words(self) -> list[list[str]]:
        """Words that both grammars treat alike, with familiar words and large groups first."""
        words: dict[str, str] = {}
        for version, kinds in zip(self.versions, self._kinds, strict=True):
            for word in (*(e for each in kinds.classes.values() for e in each), *kinds.spelt_out):
                is_shouted = version.lexicon.in_capitals and not version.lexicon.exact_case
                key = word if version.lexicon.exact_case else word.lower()
                words.setdefault(key, key if is_shouted else spelt(version.session, word))
        groups: dict[Hashable, list[str]] = {}
        for word in sorted(words.values(), key=lambda each: not self.is_familiar(each)):
            if self.is_usable(word):
                groups.setdefault(tuple(each.kind(word) for each in self._kinds), []).append(word)
        return sorted(groups.values(), key=lambda each: (not self.is_familiar(each[0]), -len(each)))

    @property
    def is_large(self) -> bool:
        return len(self._groups) > _MANY_KINDS

    def is_familiar(self, word: str) -> bool:
        return fold(word) in self._familiar

    def is_usable(self, text: str) -> bool:
        if not self.shared_words or self._splits:
            return True
        words = [word.strip(".,?!") for word in text.split()]
        return all(each.session.knows(word) for each in self.versions for word in words)

    @cached_property
    def words(self) -> list[str]:
        """One word of each kind."""
        return [group[0] for group in self._groups]

    def few_words(self, most: int) -> list[str]:
        """One of each kind. If those are too many, some that cover the classes and features."""
        if len(self.words) <= most:
            return self.words
        chosen, seen = dict.fromkeys(self.changed_words[: most // 4]), set[Hashable]()
        for by_class in (True, False):
            for word in self.words:
                traits = {
                    sense.key if by_class else kinds.tested_features(sense)
                    for kinds in self._kinds
                    for sense in kinds.lexicon.senses(word)
                }
                if not (traits or {word}) <= seen:
                    chosen[word], seen = None, seen | traits | {word}
        return list(chosen)[:most]

    @cached_property
    def changed_words(self) -> list[str]:
        """Those whose entries differ."""
        if self._same_lexicon:
            return []
        old, new = (each.lexicon for each in self.versions)
        return [
            word
            for word in self.words
            if [each[1:4] for each in old.senses(word)] != [each[1:4] for each in new.senses(word)]
        ]

    @cached_property
    def changed_sites(self) -> list[tuple[int, Site]]:
        """The arcs that one grammar has and the other lacks, or that read a changed word."""
        sites = [_sites_by_content(each.grammar.outline) for each in self.versions]
        classes = {
            sense.key
            for each in self.versions
            for word in self.changed_words
            for sense in each.lexicon.senses(word)
        }
        return [
            (side, site)
            for side in (0, 1)
            for content, site in sites[side].items()
            if content not in sites[1 - side] or fold(site.arc.label) in classes
        ]

    def _words_for(self, side: int, arc: Arc) -> list[str]:
        key = side, arc.kind, arc.label
        if key not in self._labels:
            kinds = self._kinds[side]
            own = [arc.label] * (arc.kind == "word" or arc.label in kinds.grammar.words)
            words = (kinds.of_class(arc.label) if arc.kind == "class" else ()) or own
            chosen = {self._chosen.get(fold(word)) for word in words}
            found = [word for word in self.words if word in chosen]
            # Most kinds in a large lexicon are oddities, which would crowd out the usual ones.
            changed = [word for word in self.changed_words if word in chosen]
            found += found[:_EVERYDAY_KINDS] * (len(found) // _EVERYDAY_KINDS)
            self._labels[key] = found + changed * (len(found) // (len(changed) + 1))
        return self._labels[key]

    @cached_property
    def _derivations(self) -> list[Derivations]:
        return [
            Derivations(
                each.grammar.outline,
                each.session.start or each.grammar.outline.start,
                partial(self._words_for, side),
            )
            for side, each in enumerate(self.versions)
        ]

    def note_accepted(self, sentence: str) -> None:
        """Keep a sentence to mutate."""
        if len(self._seeds) < _SEEDS_KEPT:
            self._seeds.append(sentence.rstrip(".?!").split())

    def sentences(self) -> Iterator[str]:
        """Without end, by each method in turn. Many are empty, or have been given before."""
        random = self._random
        samplers = [
            each.grammar.sampler(each.lexicon, walks.start) or walks.attempt
            for each, walks in zip(self.versions, self._derivations, strict=True)
        ]
        for turn in count():
            if self.changed_sites:
                for _ in range(3):
                    side, site = random.choice(self.changed_sites)
                    spare = random.randint(0, min(7, 1 + turn // 20))
                    yield self._joined(self._derivations[side].attempt_through(site, random, spare))
            sampled = samplers[turn % 2](random, random.randint(2, min(12, 4 + turn // 20))) or ""
            yield self._joined(" ".join(self._chosen.get(fold(e), e) for e in sampled.split()))
            if self._seeds and self.words:
                seed = min(random.choice(self._seeds), random.choice(self._seeds), key=len)
                for _ in range(3):
                    yield " ".join(self._mutated(seed, random.randint(0, len(seed))))
                yield from self._spliced(seed)

    def _joined(self, sentence: str | None) -> str:
        """In a grammar of morphology a derivation gives morphemes, so guess which are joined."""
        if not (sentence and self._splits):
            return sentence or ""
        gaps = self._random.choice((("",), ("", "", " ")))
        return "".join(self._random.choice(gaps) + piece for piece in sentence.split()).strip()

    def _mutated(self, seed: list[str], at: int) -> list[str]:
        """With a word replaced by one of its class or by any, added, dropped, or moved on."""
        random, head, tail = self._random, seed[:at], seed[at:]
        word = random.choice(random.choice((self.words, self.changed_words or self.words[:40])))
        chance = random.random()
        if tail and chance < 0.5:
            senses = self.versions[0].lexicon.senses(tail[0])
            label = random.choice(senses).category if senses else ""
            alike = self._words_for(0, Arc("class", label, "", senses[0].place)) if senses else ()
            return [*head, random.choice(alike or [word]), *tail[1:]]
        if chance < 0.75:
            return [*head, word, *tail[random.randint(0, 1) :]]
        return head + random.choice((tail[1:], tail[1:2] + tail[:1] + tail[2:]))

    def _spliced(self, seed: list[str]) -> Iterator[str]:
        """Where a sentence's parse passes a changed arc, put in words that the arc could read.

        A large grammar accepts hardly any random derivation, so there this finds the most.
        """
        if len(self.words) < 100 or not 0 < len(self.changed_sites) < 200:
            return
        random = self._random
        side, site = random.choice(self.changed_sites)
        outcome = self.versions[side].parse(" ".join(seed))
        entered = outcome.record().history(StateEntered) if outcome.ok else ()
        positions = [event.position for event in entered if event.name == site.state.name]
        for at in random.choices(positions, k=12) if positions else ():
            words = self._derivations[side].words_of(site.arc, random).split()
            spliced = [*seed[:at], *words, *seed[at + random.choice((0, 1, 2, len(seed))) :]]
            yield " ".join(spliced)
            yield " ".join(self._mutated(random.choice((seed, spliced)), at + random.randint(0, 1)))


def _sites_by_content(outline: Outline) -> dict[Hashable, Site]:
    return {
        (network.name, state.name, arc[:3], arc[4:]): Site(network, state, arc)
        for network, state in outline.states()
        for arc in state.arcs
    }
