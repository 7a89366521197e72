"""Error mining: the words and sequences of classes that are most to blame for failed parses.

After van Noord (2004), a form is suspect if the sentences that have it seldom parse. After Sagot
and de la Clergerie (2006), the forms of a failed sentence share its blame, by iteration to a fixed
point, so that a form which only keeps bad company is cleared.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from snopar.text.words import fold

_ROUNDS = 12
_FAILURES_KEPT = 2_000
_AT_THE_STOP = 4.0  # How much likelier a form is to blame if it stands where the parse stopped.
_EDGE = "#"

_Form = tuple[str, ...]  # A word in quotes, or up to three classes.


class Suspect(NamedTuple):
    form: str
    failed: int  # Of the sentences that have it.
    sentences: int
    example: str


def _forms(words: Sequence[str], classes: Sequence[str]) -> Iterator[tuple[_Form, range]]:
    """Each with the places of its words."""
    yield from (((f"'{fold(word)}'",), range(at, at + 1)) for at, word in enumerate(words))
    row = (_EDGE, *classes, _EDGE)
    for size in (1, 2, 3):
        for at in range(size == 1, len(row) - size + (size > 1)):
            yield row[at : at + size], range(at - 1, at - 1 + size)


class ErrorMiner:
    """It counts every sentence, but keeps only the first few thousand failures."""

    def __init__(self) -> None:
        self._parsed, self._failed = Counter[_Form](), Counter[_Form]()
        self._failures: list[tuple[str, dict[_Form, float]]] = []
        self._names: dict[_Form, _Form] = {}  # One copy of each.

    def add_parsed(self, words: Sequence[str], classes: Sequence[str]) -> None:
        self._parsed.update({form for form, _ in _forms(words, classes)})

    def add_failed(
        self, sentence: str, words: Sequence[str], classes: Sequence[str], stop: int
    ) -> None:
        weights: dict[_Form, float] = {}
        for form, places in _forms(words, classes):
            form = self._names.setdefault(form, form)
            weights[form] = max(weights.get(form, 1), _AT_THE_STOP * (stop in places))
        self._failed.update(weights.keys())
        if len(self._failures) < _FAILURES_KEPT:
            self._failures.append((sentence, weights))

    def suspects(self, most: int) -> list[Suspect]:
        kept = Counter(form for _, weights in self._failures for form in weights)
        rate = {f: self._failed[f] / (self._failed[f] + self._parsed[f]) for f in kept}
        suspicion = dict(rate)
        blame: dict[_Form, float] = {}
        for _ in range(_ROUNDS):
            blame = dict.fromkeys(kept, 0.0)
            for _, weights in self._failures:
                total = sum(suspicion[form] * weight for form, weight in weights.items())
                for form, weight in weights.items():
                    blame[form] += suspicion[form] * weight / total
            # The extra sentence keeps a form that was seen once from taking all the blame.
            suspicion = {f: blame[f] / (kept[f] / rate[f] + 1) + 1e-12 for f in kept}
        found: list[Suspect] = []
        unexplained = self._failures
        # Of equals, the shorter is the more general, and a class is more so than a word.
        for form in sorted(kept, key=lambda f: (-blame[f] * rate[f], len(f), f[0][0] == "'")):
            own = [sentence for sentence, weights in unexplained if form in weights]
            if len(found) == most or blame[form] < 0.05:
                break
            if own and rate[form] > 0.5:
                total = self._failed[form] + self._parsed[form]
                found.append(Suspect(" ".join(form), self._failed[form], total, min(own, key=len)))
                unexplained = [each for each in unexplained if form not in each[1]]
        return found
