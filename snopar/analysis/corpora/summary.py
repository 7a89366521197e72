"""Adding up a run, one sentence at a time, into what to do next."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from snopar.analysis.corpora.comparison import Difference
from snopar.analysis.corpora.error_mining import ErrorMiner, Suspect
from snopar.analysis.corpora.findings import Finding
from snopar.analysis.corpora.vocabulary import Advice, Missing, Vocabulary, advice_on
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Fault
from snopar.workspace.session import Session

_SAMPLE = 400  # Parses are counted for at most so many sentences, evenly spaced.
_DIFFERENCES_KEPT = 1_000
_WORTH_ADVICE = 3  # Fewer failures in a suite speak for themselves.


class CommonCause(NamedTuple):
    cause: str
    sentences: int
    example: str


class Summary(NamedTuple):
    """Starred sentences are left out of all of it."""

    sentences: int
    parsed: int
    vocabulary: int  # Those that failed and have an unknown word.
    grammar: int
    errors: int
    parses: list[int | float]  # How many each has, in order, for a sample of those that parse.
    missing: list[Missing]
    advice: list[Advice]  # For the first of the missing.
    causes: list[CommonCause]
    other_causes: list[CommonCause]  # The rarer ones, for which there is no room.
    suspects: list[Suspect]

    @property
    def examples(self) -> list[str]:
        rows: list[CommonCause | Suspect] = [*self.causes, *self.suspects, *self.other_causes]
        return [*dict.fromkeys(each.example for each in rows)]


class Agreement(NamedTuple):
    """How far the first parses agree with the corpus's analyses."""

    counts: Counter[str]
    differences: list[tuple[Difference, int, int]]  # The commonest first, each with a line.


class Tally:
    """Its size grows with the vocabulary, and not with the number of sentences."""

    def __init__(self) -> None:
        self.counts, self._compared = Counter[str](), Counter[str]()
        self._vocabulary, self._miner = Vocabulary(), ErrorMiner()
        self._causes: dict[str, CommonCause] = {}
        self._differences: dict[Difference, tuple[int, int]] = {}
        self._sample: list[str] = []
        self._stride = 1

    def add(self, found: Finding) -> None:
        verdict, sentence = found.verdict, found.verdict.case.sentence
        if verdict.case.parses == 0:
            return
        if verdict.problem == "error":
            self.counts["errors"] += 1
        elif verdict.problem != "did-not-parse":
            self._add_parsed(found)
        elif verdict.unknown:
            self.counts["vocabulary"] += 1
            self._vocabulary.add(sentence, verdict.unknown)
        else:
            self.counts["grammar"] += 1
            self._miner.add_failed(sentence, found.words, found.classes, found.position)
            cause = found.cause or "no parse"
            _, count, example = self._causes.get(cause, (cause, 0, sentence))
            self._causes[cause] = CommonCause(cause, count + 1, min(example, sentence, key=len))

    def _add_parsed(self, found: Finding) -> None:
        case = found.verdict.case
        if not self.counts["parsed"] % self._stride:
            self._sample.append(case.sentence)
            if len(self._sample) > _SAMPLE:
                self._sample, self._stride = self._sample[::2], self._stride * 2
        self.counts["parsed"] += 1
        self._miner.add_parsed(found.words, found.classes)
        if found.comparison:
            self._compared.update(found.comparison.counts)
            for each in found.comparison.differences:
                count, line = self._differences.get(each, (0, case.line))
                if count or len(self._differences) < _DIFFERENCES_KEPT:
                    self._differences[each] = count + 1, line

    def wants_advice(self, is_corpus: bool) -> bool:
        failed = self.counts["vocabulary"] + self.counts["grammar"]
        return failed >= (1 if is_corpus else _WORTH_ADVICE)

    def agreement(self) -> Agreement:
        ranked = sorted(self._differences.items(), key=lambda pair: (-pair[1][0], len(pair[0].got)))
        return Agreement(+self._compared, [(each, *where) for each, where in ranked])

    def summary(self, session: Session, is_brief: bool) -> Summary:
        """A brief one fits a screen of 24 lines."""
        most, words = (3, 6) if is_brief else (10, 30)
        missing, counts = self._vocabulary.ranked(session), self.counts
        causes = sorted(
            self._causes.values(), key=lambda each: (-each.sentences, len(each.example))
        )
        advice = advice_on(missing[:words], session)
        shown = most + (len(causes) == most + 1)  # A row takes no more room than "1 more".
        return Summary(
            counts.total(),
            counts["parsed"],
            counts["vocabulary"],
            counts["grammar"],
            counts["errors"],
            sorted(self._numbers_of_parses(session)),
            [*(each.missing for each in advice), *missing[words:]],
            advice,
            causes[:shown],
            causes[shown:],
            self._miner.suspects(most),
        )

    def _numbers_of_parses(self, session: Session) -> Iterator[int | float]:
        for sentence in self._sample:
            with suppress(Fault):
                yield session.parse(sentence, net=SemanticNet(), brackets=False).count() or 1
