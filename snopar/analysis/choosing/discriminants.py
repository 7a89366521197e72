"""The few ways in which some parses differ, each as a question with its answers."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from snopar.analysis.choosing.candidates import MEANING, STRUCTURE, Candidates, constituents_in
from snopar.analysis.testing.differences import difference
from snopar.parsing.constituents import Attachment, Constituent, Trait, features_in
from snopar.parsing.job import Choice
from snopar.text.display import shorten

_QUESTIONS_SHOWN, _QUESTIONS_WEIGHED = 3, 4
_ANSWERS_SHOWN = 9
_VARIANTS = 6


class Answer(NamedTuple):
    text: str
    parses: int
    choice: Choice
    words: tuple[str, ...] = ()  # If the question is how the words divide.


class Discriminant(NamedTuple):
    """Every parse has exactly one of the answers. The subject and an answer make a sentence."""

    subject: str
    answers: tuple[Answer, ...]


def discriminants(candidates: Candidates, words: Sequence[str]) -> list[Discriminant]:
    """The first few: words' classes, attachments from left to right, then labels and features."""
    finder, found, seen = _Finder(candidates, words), list[Discriminant](), set[object]()
    questions = (each for each in finder.of_constituents() if each.answers[1:])
    for question in chain(islice(questions, _QUESTIONS_WEIGHED), finder.last_resort(found)):
        split = frozenset(each.choice.only or each.parses for each in question.answers)
        if split in seen:
            continue
        if found and sum(len(each.answers) for each in (*found, question)) > _ANSWERS_SHOWN:
            break
        seen.add(split)
        found.append(question)
        if len(found) == _QUESTIONS_SHOWN or all(each.parses == 1 for each in question.answers):
            break
    return found


class _Finder:
    def __init__(self, candidates: Candidates, words: Sequence[str]) -> None:
        self.candidates, self.words, self.tally = candidates, words, candidates.tally
        self.by_span: dict[tuple[int, int], list[Constituent]] = {}
        for each in sorted(constituents_in(self.tally), key=lambda c: (c.end - c.start, c.start)):
            self.by_span.setdefault((each.start, each.end), []).append(each)
        self.wholes = self.by_span.pop((0, 0), [])

    def of_constituents(self) -> Iterator[Discriminant]:
        words = [span for span in self.by_span if span[1] - span[0] == 1]
        phrases = [span for span in self.by_span if span[1] - span[0] > 1]
        # That a word is also a whole phrase in some parses is better asked as an attachment.
        yield from (each for each in map(self._label, words) if self._is_class(each))
        attachments = False
        for each in self._attachments():
            attachments = True
            yield each
        yield from self._wholes(MEANING)
        yield from map(self._features, words)
        if not attachments:  # Otherwise these would mostly ask the same again.
            yield from map(self._label, [*words, *phrases])
            yield from map(self._features, phrases)

    def last_resort(self, found: Sequence[Discriminant]) -> Iterator[Discriminant]:
        yield from () if found else self._wholes(STRUCTURE)

    @staticmethod
    def _is_class(question: Discriminant) -> bool:
        return not any(answer.text.startswith("no") for answer in question.answers)

    def _quoted(self, start: int, end: int) -> str:
        words = self.words[start:end]
        times = sum(self.words[at : at + len(words)] == words for at in range(len(self.words)))
        return (
            f"“{' '.join([*words[:3], '…', *words[-2:]] if len(words) > 6 else words)}”"
            + f" (word {start + 1})" * (times > 1)
        )

    def _attachments(self) -> Iterator[Discriminant]:
        by_gap: dict[int, dict[int, list[Attachment]]] = {}
        for each in sorted(t for t in self.tally if isinstance(t, Attachment)):
            by_gap.setdefault(each.position, {}).setdefault(each.start, []).append(each)
        for gap, by_start in by_gap.items():
            if len(by_start) > 1:
                every = {each for group in by_start.values() for each in group}
                answers = (self._attached(by_start[start], every) for start in reversed(by_start))
                yield Discriminant(
                    f"{self._phrase_from(gap, len(self.words))} goes with", tuple(answers)
                )

    def _attached(self, group: Sequence[Attachment], every: set[Attachment]) -> Answer:
        gap, start, _ = group[0]
        kept = self.candidates.narrowed((), every.difference(group))
        labels = " or ".join(dict.fromkeys(each.label for each in group if each.label))
        text = self._phrase_from(start, gap) + f", in {_a(labels)}" * bool(labels)
        return Answer(text, sum(self.tally[each] for each in group), kept.choice)

    def _phrase_from(self, start: int, limit: int) -> str:
        """The shortest phrase that starts at a word and ends in time, or else the word."""
        ends = (end for first, end in self.by_span if first == start and start + 1 < end <= limit)
        return self._quoted(start, next(ends, start + 1))

    def _label(self, span: tuple[int, int]) -> Discriminant:
        counts = Counter[str]()
        for each in self.by_span[span]:
            counts[each.label] += self.tally[each]
        # A parse may have one label twice over the same words, so a greater count proves nothing.
        size = self.candidates.size
        every = {each.label for each in self.by_span[span] if self.tally[each] == size}
        labels = [
            name for name in sorted(counts) if name and name not in every and counts[name] != size
        ]
        variants = [(_a(name), Constituent(name, *span)) for name in labels]
        variants = [e for e in variants if counts[e[1].label] < size or self._divides(e[1])]
        rest = f"not {variants[0][0]}" if len(variants) == 1 else "none of these"
        return Discriminant(f"{self._quoted(*span)} is", self._partition(variants, rest))

    def _divides(self, wanted: Constituent) -> bool:
        return self.candidates.narrowed([wanted], ()).size < self.candidates.size

    def _features(self, span: tuple[int, int]) -> Discriminant:
        some = [
            c for c in self.by_span[span] if c.features and self.tally[c] < self.candidates.size
        ]
        some = [each for each in some if each.label == some[0].label]
        some.sort(key=lambda each: (-len(features_in(each.features)), each))
        shared = (
            set.intersection(*(set(features_in(c.features)) for c in some)) if some[1:] else set()
        )
        own = ([item for item in features_in(each.features) if item not in shared] for each in some)
        texts = [shorten(", ".join(items), 200) or "no more features" for items in own]
        variants = list(zip(texts, some, strict=True))
        return Discriminant(
            f"{self._quoted(*span)} has", self._partition(variants, "none of these")
        )

    def _partition(
        self, variants: Iterable[tuple[str, Constituent]], rest: str
    ) -> tuple[Answer, ...]:
        """The parses with the first variant, then those left with the second, and so on."""
        answers, taken = list[Answer](), set[Trait]()
        for text, wanted in variants:
            if (
                len(answers) < _VARIANTS
                and (kept := self.candidates.narrowed([wanted], taken)).size
            ):
                answers.append(Answer(text, kept.size, kept.choice))
                taken.update(
                    c for c in self.by_span[wanted.start, wanted.end] if c.satisfies(wanted)
                )
        if answers and (kept := self.candidates.narrowed((), taken)).size:
            answers.append(Answer(rest, kept.size, kept.choice))
        return tuple(answers)

    def _wholes(self, label: str) -> Iterator[Discriminant]:
        every = sorted(each for each in self.wholes if each.label == label)
        if len(every) < 2:
            return
        answers, shown = [], every[:_VARIANTS]
        for each in shown:
            other = every[1] if each is every[0] else every[0]
            part = "".join(difference(each.features, other.features)[0])
            kept = self.candidates.narrowed((), set(every) - {each})
            text = each.features or "none" if label == MEANING else shorten(part, 200)
            answers.append(Answer(text, kept.size, kept.choice))
        if (kept := self.candidates.narrowed((), shown)).size:
            answers.append(Answer("none of these", kept.size, kept.choice))
        subject = "The meaning is" if label == MEANING else "The structure has"
        yield Discriminant(subject, tuple(answers))


def _a(label: str) -> str:
    """A label that is spelt out, as NP is, takes its article from the name of its first letter."""
    letters = (
        "AEFHILMNORSX" if len(label.split()[0]) < 3 and label.split()[0].isupper() else "AEIOaeio"
    )
    return f"{'an' if label[0] in letters else 'a'} {label}"
