"""Differential testing: a search for the shortest sentences on which two grammars differ.

Whether two grammars are equivalent cannot be decided, so the search says how far it went.
"""

from collections.abc import Container, Hashable, Iterable, Sequence
from itertools import combinations, islice
from typing import NamedTuple, get_args

from snopar.analysis.changes.probes import Probes
from snopar.analysis.changes.versions import (
    Allowance,
    Change,
    Difference,
    Version,
    compare,
    effects,
)
from snopar.analysis.generation.enumeration import Enumeration
from snopar.analysis.generation.spelling import as_written
from snopar.analysis.generation.variations import example_cases
from snopar.text.display import listed
from snopar.text.words import fold
from snopar.workspace.session import Session

SECONDS = 10
REAL_CHANGES = tuple(change for change in get_args(Change) if change != "order")
# Each method has a fixed number of tries, so that a result does not depend on the machine.
_STRINGS, _PROBES, _PROBES_AFTER_A_FIND, _SHRINKINGS = 2_500, 12_000, 300, 150
_FEW_WORDS, _LONGEST_LISTED, _ALWAYS_COUNTED = 40, 12, 4
_STEPS, _FAULTS_BORNE = 100_000, 5


class Reach(NamedTuple):
    """How far a search went."""

    given: int = 0  # How many of the user's sentences were compared.
    given_total: int = 0
    words: tuple[str, ...] = ()
    every_kind: bool = True  # Whether `words` has one of each kind that the grammars tell apart.
    length: int = 0  # Every sentence of those words was compared, up to this length.
    others: int = 0  # How many more were compared.
    faults: int = 0  # How many were passed over, because a parse met a limit or went wrong.
    stopped: str = ""  # Why it ended early, if it did.
    first_only: bool = False  # Of the longer others, only the first parses were compared.
    is_same_text: bool = False  # So no search was needed.


class Comparison(NamedTuple):
    given: list[Difference]  # Among the user's sentences, in their order.
    found: list[Difference]  # Among others, shortest first.
    reach: Reach

    def with_stars(self, starred: Iterable[str]) -> "Comparison":
        """For showing, with a star before each of these sentences."""
        keys = set(map(fold, starred))
        given = [
            e._replace(sentence="*" * (fold(e.sentence) in keys) + e.sentence) for e in self.given
        ]
        return self._replace(given=given)

    @property
    def differs(self) -> bool:
        """The same trees in another order do not count."""
        return any(each.change != "order" for each in (*self.given, *self.found))


def find_differences(
    old: Version,
    new: Version,
    sentences: Sequence[str] = (),
    allowance: Allowance | None = None,
    *,
    seeds: Sequence[str] = (),
    changes: Container[Change] = REAL_CHANGES,
    most: int = 5,
    words: Sequence[str] = (),
    shared_words: bool = False,
    only_new: bool = False,
    effort: float = 1,
) -> Comparison:
    """Compare `sentences`, then search for up to `most` others that show one of the `changes`.

    The allowance is for that search. It starts from `seeds`; `only_new` leaves those out.
    It uses only `words`, if any are given, and with `shared_words` only those that both know.
    `effort` scales the number of tries.
    """
    allowance = allowance or Allowance(SECONDS)
    given = effects(old, new, sentences, allowance, is_limited=False)
    allowance.renew()
    known = {_plain(each) for each in (*sentences, *(seeds if only_new else ()))}
    search = _Search(old, new, changes, allowance, most, known)
    examples = (case.sentence for each in (old, new) for case in example_cases(each.session))
    seeds = list(dict.fromkeys([*sentences, *seeds, *examples]))
    try:
        if old.has_same_text(new):
            search.reach = Reach(is_same_text=True)
        elif not allowance.interrupted:
            search.run(Probes(old, new, seeds, words, shared_words), seeds, effort)
    except KeyboardInterrupt:
        allowance.interrupted = True
    reach = search.reach._replace(
        given=given.tried, given_total=given.total, stopped=allowance.stopped
    )
    return Comparison(given.differences, list(search.shortest()), reach)


class _Search:
    def __init__(
        self,
        old: Version,
        new: Version,
        changes: Container[Change],
        allowance: Allowance,
        most: int,
        known: Container[str],
    ) -> None:
        self._old, self._new, self._changes = old, new, changes
        self._quick = Version(old.session, _STEPS), Version(new.session, _STEPS)
        self._allowance, self._most, self._known = allowance, most, known
        self._tried: dict[str, Difference | None] = {}
        self._found: list[Difference] = []
        self.reach = Reach()

    def run(self, probes: Probes, seeds: Sequence[str], effort: float) -> None:
        self._probes = probes
        self._list_short_sentences(int(_STRINGS * effort))
        listed, before = len(self._found), len(self._tried)
        try:
            for seed in sorted(seeds, key=len):
                if self._allowance.share_used < 0.75 and len(self._found) < 4 * self._most:
                    self._try(seed)
            left = int(_PROBES * effort)
            for sentence in probes.sentences() if listed < self._most else ():
                if (left := left - 1) < 0 or self._is_over(0.9 if self._found else 1):
                    break
                self._try(sentence)
                left = min(left, _PROBES_AFTER_A_FIND) if self._found else left
            for each in sorted(self._found[listed:], key=_length)[: self._most + 2]:
                self._shrink(each)
        finally:
            self.reach = self.reach._replace(others=len(self._tried) - before)

    def _is_over(self, share: float = 1) -> bool:
        return self._allowance.share_used >= share or self.reach.faults >= 10 * _FAULTS_BORNE

    def _list_short_sentences(self, tries: int) -> None:
        is_large = self._probes.is_large
        words = self._probes.few_words(_FEW_WORDS // 2 if is_large else _FEW_WORDS)
        strings = Enumeration([each.session for each in self._quick], words)
        self.reach = Reach(
            words=tuple(words),
            every_kind=len(words) == len(self._probes.words),
            first_only=is_large,
        )
        for sentence in islice(strings.strings(_LONGEST_LISTED), tries):
            self.reach = self.reach._replace(length=strings.length)
            if self._is_over(0.25 if is_large else 0.4) or len(self._found) >= 2 * self._most:
                return
            self._try(sentence or "")
        length = _LONGEST_LISTED if strings.is_complete else strings.length
        self.reach = self.reach._replace(length=length)

    def _try(self, sentence: str) -> Difference | None:
        if sentence in self._tried or not sentence or not self._probes.is_usable(sentence):
            return self._tried.get(sentence)
        self._allowance.report(f"Compared {len(self._tried):,} sentences")
        if self.reach.first_only and len(sentence.split()) > _ALWAYS_COUNTED:
            # In a large grammar, counting parses takes most of the time.
            old, new = (each.parse(sentence).first for each in self._quick)
            if (old and old.text) == (new and new.text):
                self._tried[sentence] = None
                if old:
                    self._probes.note_accepted(sentence)
                return None
        difference = compare(*self._quick, sentence)
        results = [each.result(sentence) for each in self._quick]
        if any(each.fault for each in results):
            # The search's own low limit must not pass for a difference.
            is_worth_it = difference and self.reach.faults < _FAULTS_BORNE
            difference = compare(self._old, self._new, sentence) if is_worth_it else None
            self.reach = self.reach._replace(faults=self.reach.faults + 1)
        if difference and difference.change not in self._changes:
            difference = None
        self._tried[sentence] = difference
        if difference and _plain(sentence) not in self._known:
            self._found.append(difference)
        if any(each.parses for each in results):
            self._probes.note_accepted(sentence)
        return difference

    def _shrink(self, difference: Difference | None) -> None:
        """Delta debugging: drop a run of words, or put one word for it, while it differs."""
        while difference and not self._is_over():
            words = difference.sentence.split()
            runs = sorted(combinations(range(len(words) + 1), 2), key=lambda run: run[0] - run[1])
            shorter = [words[:i] + words[j:] for i, j in runs]
            shorter += [
                [*words[:i], word, *words[j:]]
                for i, j in reversed(runs)
                for word in self.reach.words
                if 1 < j - i < 4
            ]
            tries = (" ".join(each) for each in shorter[:_SHRINKINGS] if not self._is_over())
            difference = next(filter(None, map(self._try, tries)), None)

    def shortest(self) -> Iterable[Difference]:
        """The shortest of each sort of change is among them, and none merely extends another."""
        kept: list[Difference] = []
        for each in sorted(self._found, key=self._oddness)[:200]:
            if not any(e.change == each.change and _is_within(e, each) for e in kept):
                kept.append(each)
        # Five sentences that differ in one word would all show the same thing.
        ranks, seen = {}, set[Hashable]()
        for each in kept:
            words = each.sentence.split()
            frames = {(each.change, *words[:n], "", *words[n + 1 :]) for n in range(len(words))}
            ranks[each.sentence] = (each.change in seen) + bool(frames & seen)
            seen |= {each.change, *frames}
        kept.sort(key=lambda each: ranks[each.sentence])
        return map(self._as_written, sorted(kept[: self._most], key=_length))

    def _oddness(self, difference: Difference) -> tuple[int, int]:
        words = difference.sentence.split()
        return len(words), sum(not self._probes.is_familiar(word) for word in words)

    def _as_written(self, difference: Difference) -> Difference:
        accepting = self._quick[bool(difference.after.parses)].session
        sentence = as_written(accepting, difference.sentence)
        if sentence == difference.sentence:
            return difference
        again = compare(self._old, self._new, sentence)
        return again if again and again.change == difference.change else difference


def _plain(sentence: str) -> str:
    return fold(sentence).rstrip(".?! ")


def _length(difference: Difference) -> int:
    return len(difference.sentence.split())


def _is_within(short: Difference, long: Difference) -> bool:
    rest = iter(fold(long.sentence).split())
    return all(word in rest for word in fold(short.sentence).split())


def share_lexicon(one: Session, other: Session) -> str:
    """A copy of a grammar under another name has lost its lexicon, so lend it the other's.

    Returns what to tell the user, if that was done.
    """
    for bare, lender in ((one, other), (other, one)):
        classes = {fold(arc.label) for arc in bare.grammar.outline.arcs() if arc.kind == "class"}
        if not bare.lexicon.headwords and classes & {*map(fold, lender.lexicon.categories)}:
            bare.use([*bare.grammars, *lender.lexicons])
            names = listed(each.name for each in lender.lexicons)
            return f"{bare.grammars[-1].name} has no lexicon of its own, so both use {names}."
    return ""
