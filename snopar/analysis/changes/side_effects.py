"""What an edit does besides mending: to the structure of good sentences, and to unjudged ones.

With only a few judged sentences, these are all that tell a sound edit from a ruinous one.
"""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import islice
from statistics import median

from snopar.analysis.changes.probes import Probes
from snopar.analysis.changes.versions import Version
from snopar.analysis.testing.suites import Case
from snopar.text.words import fold

_STRINGS, _SAMPLE, _OFTEN = 700, 120, 4


class SideEffects:
    """`good` are the sentences that rightly parse before any edit."""

    def __init__(self, old: Version, good: Sequence[Case], sentences: Sequence[str]) -> None:
        self._old, self._sentences = old, sentences
        self._dropped = {case: _share_dropped(old, case.sentence) for case in good[:200]}

    def garbled(self, new: Version) -> list[Case]:
        """The good sentences whose structure would lose words."""
        return [e for e, was in self._dropped.items() if _share_dropped(new, e.sentence) > was]

    def words_dropped(self, new: Version, mended: Sequence[Case]) -> float:
        """The share of a mended sentence that is left out of its structure, beyond the usual."""
        good = [case.sentence for case in mended if case.parses != 0][:4]
        worst = max((_share_dropped(new, each) for each in good), default=0)
        if not self._dropped:  # With nothing to go by, the grammar may not build trees at all.
            return 0 if worst == 1 else min(worst, 0.5)
        return max(0, worst - median(self._dropped.values()))

    @cached_property
    def _sample(self) -> list[str]:
        """Random sentences that the grammar accepts now."""
        probes = Probes(self._old, self._old, self._sentences, (), False)
        for case in self._dropped:
            probes.note_accepted(case.sentence)
        strings = () if probes.is_large else dict.fromkeys(islice(probes.sentences(), _STRINGS))
        accepted = (each for each in strings if each and self._old.parse(each).ok)
        return list(islice(accepted, _SAMPLE))

    def words_lost(self, new: Version) -> float:
        """The share of the words often used in that sample that no sentence of it could keep."""
        counts = Counter(word for each in self._sample for word in set(each.split()))
        lost = often = {word for word, count in counts.items() if count >= _OFTEN}
        for each in self._sample:
            if not lost.isdisjoint(words := each.split()) and new.parse(each).ok:
                lost = lost.difference(words)
        return len(lost) / len(often) if often else 0


def _share_dropped(version: Version, sentence: str) -> float:
    """How much of a sentence is missing from its first structure."""
    outcome = version.parse(sentence)
    text = fold(outcome.first.text) if outcome.first else ""
    kept, dropped = text.replace("(", " ").replace(")", " ").split(), 0
    for word in outcome.words:
        forms = {fold(word), *(fold(sense.root) for sense in version.lexicon.senses(word))}
        if found := next((each for each in kept if each in forms), None):
            kept.remove(found)
        dropped += not found
    return dropped / (len(outcome.words) or 1)
