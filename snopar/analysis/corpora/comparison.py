"""Comparing a first parse with a corpus's analysis: PARSEVAL, crossing brackets and glosses."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from snopar.analysis.corpora.sentences import (
    Analysis,
    Glossed,
    Span,
    boundaries,
    letters,
    morphemes_in,
)
from snopar.lexicon.word_list import NULL_AFFIXES
from snopar.parsing.glosses import glosses_of
from snopar.parsing.outcome import Outcome
from snopar.text.structures import Tree
from snopar.text.words import fold


class Difference(NamedTuple):
    kind: str  # crossing, split or gloss
    got: str
    wanted: str = ""


class Comparison(NamedTuple):
    """Counts that add up over a corpus."""

    counts: Counter[str]
    differences: list[Difference]


def compare(outcome: Outcome, analysis: Analysis) -> Comparison:
    found = Comparison(Counter(unaligned=int(analysis.unaligned)), [])
    job = outcome.job
    pairs = zip(job.tokens.words, job.grouped(), strict=False)
    places = boundaries((token.typed, split.typed or split.pieces) for token, split in pairs)
    if analysis.brackets or analysis.subtrees:
        phrases = [
            (label, (places[start], places[end]), " ".join(outcome.words[start:end]))
            for label, start, end in _phrases(outcome)
            if end < len(places) and places[start] < places[end]
        ]
        if analysis.brackets:
            _compare_brackets(phrases, analysis.brackets, found)
        else:
            _count_crossing(phrases, analysis.subtrees, found)
    if analysis.words:
        _compare_glosses(outcome, analysis.words, found)
    return found


def _phrases(outcome: Outcome) -> list[tuple[str, int, int]]:
    """The nodes above the words' classes. A structure that reorders words has its constituents."""
    words, found, at = [*map(fold, outcome.words)], list[tuple[str, int, int]](), 0
    tree = outcome.first.tree() if outcome.first else None
    stack: list[tuple[Tree | str, int]] = [(tree, -1)] if tree else []
    while stack:
        node, start = stack.pop()
        if isinstance(node, str):
            parts = fold(node).split()
            at += len(parts) * (words[at : at + len(parts)] == parts)
        elif start < 0:
            stack += [(node, at), *((child, -1) for child in reversed(node.children))]
        elif node.children[1:] or any(isinstance(child, Tree) for child in node.children):
            found.append((node.label, start, at))
    if at == len(words):
        return found
    spans = {
        (c.start, c.end): c.label for c in sorted(outcome.constituents()) if c.end > c.start + 1
    }
    return [(label, *span) for span, label in spans.items()]


def _compare_brackets(
    phrases: Sequence[tuple[str, Span, str]], gold: Sequence[tuple[str, Span]], found: Comparison
) -> None:
    own = [(re.split(r"(?<=.)[-\[]", fold(label))[0], span) for label, span, _ in phrases]
    labelled = Counter(own) & Counter((fold(label), span) for label, span in gold)
    spans = Counter(span for _, span in own) & Counter(span for _, span in gold)
    found.counts.update(
        trees=1, gold=len(gold), own=len(own), matched=spans.total(), labelled=labelled.total()
    )
    found.differences.extend(_crossing(phrases, [span for _, span in gold]))


def _count_crossing(
    phrases: Sequence[tuple[str, Span, str]], subtrees: Sequence[Span], found: Comparison
) -> None:
    longer = [*{span: (label, span, text) for label, span, text in phrases if " " in text}.values()]
    crossing = [*_crossing(longer, subtrees)]
    found.counts.update(dependencies=1, constituents=len(longer), crossing=len(crossing))
    found.differences.extend(crossing)


def _crossing(
    phrases: Sequence[tuple[str, Span, str]], gold: Sequence[Span]
) -> Iterator[Difference]:
    for label, (start, end), text in phrases:
        if any(start < left < end < right or left < start < right < end for left, right in gold):
            yield Difference("crossing", f"[{label.partition('[')[0]} {text}]")


def _compare_glosses(outcome: Outcome, words: Sequence[Glossed], found: Comparison) -> None:
    gold, start = {word.start: word for word in words}, 0
    tokens = iter(outcome.job.tokens.words)
    for form, gloss in glosses_of(outcome, strict=True):
        wanted = gold.get(start)
        start += sum(letters(token.typed) for _, token in zip(form.split(), tokens, strict=False))
        if wanted:
            same = _spoken(morphemes_in(form)) == _spoken(wanted.morphemes)
            found.counts.update(words=1, split_alike=int(same))
            if not same:
                found.differences.append(Difference("split", form, "-".join(wanted.morphemes)))
            elif wanted.glosses:
                same = _plain(morphemes_in(gloss)) == _plain(wanted.glosses)
                found.counts.update(glossed=1, glossed_alike=int(same))
                if not same:
                    shown = f"{form} {gloss or '?'}"
                    found.differences.append(Difference("gloss", shown, "-".join(wanted.glosses)))


def _spoken(morphemes: Sequence[str]) -> list[str]:
    """In no order, since programs differ in where they put an infix."""
    return sorted(fold(each) for each in morphemes if f"-{each}" not in NULL_AFFIXES)


def _plain(glosses: Sequence[str]) -> list[str]:
    return sorted(part for gloss in glosses for part in re.findall(r"[^\W_]+", fold(gloss)))
