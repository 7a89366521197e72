"""The missing words, stems and affixes of a corpus, ranked by greedy set cover."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from functools import lru_cache
from heapq import heapify, heappop, heappush
from itertools import islice
from typing import NamedTuple

from snopar.analysis.entries.offers import offer
from snopar.analysis.entries.unknown_words import (
    classes_asked_for,
    fitting_classes,
    likeliest_stems,
    parses_with,
    with_entries,
)
from snopar.lexicon.affixes import Split
from snopar.lexicon.entries import Entry
from snopar.lexicon.model import Lexicon, WordList
from snopar.lexicon.processes import is_affix
from snopar.lexicon.word_list import boundaries_of
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Fault
from snopar.text.source import Source
from snopar.text.words import fold
from snopar.workspace.session import Session

_MOST_MISSING = 4  # A sentence that lacks more words than this is far from being freed.
_WORDS_SPLIT = 2_000  # The commonest are searched for known affixes.
_WORDS_TRIED = 40  # For the very commonest, the grammar is asked which split is likeliest.
_SPLITS_WEIGHED = 4
_CLASSES_TRIED = 6
_ENTRIES_SAMPLED = 20_000
_SENTENCES_KEPT = 5_000
_SENTENCES_TRIED = 100  # For each piece.


class Missing(NamedTuple):
    piece: str  # A word, stem or affix.
    completes: int  # The sentences that lack no other word, once it and those before it are added.
    sentences: int  # All those that lack it.
    word: str  # A word that has it.
    split: Split | None  # How, if it is a part of that word.
    example: str
    completed: Sequence[str] = ()  # Some of the sentences that it completes.


class Fit(NamedTuple):
    """The classes that a missing piece could have."""

    classes: list[str]
    parses: bool = False  # Its example would parse with each of them.
    needs_affix: bool = False  # It is a whole word, where the grammar asks only for an affix.


class Advice(NamedTuple):
    missing: Missing
    fit: Fit
    frees: int  # The sentences that did parse, with the entries offered for it and those before.
    untried: int  # Others that it completes.


class Vocabulary:
    def __init__(self) -> None:
        self._counts = Counter[str]()  # By folded word, as are the others.
        self._together = Counter[frozenset[str]]()
        self._examples: dict[str, tuple[int, int, str, str]] = {}
        self._sentences: list[tuple[frozenset[str], str]] = []

    def add(self, sentence: str, unknown: Sequence[str]) -> None:
        keys = {fold(word): word for word in unknown}
        self._counts.update(keys.keys())
        if len(keys) <= _MOST_MISSING:
            self._together[frozenset(keys)] += 1
            if len(self._sentences) < _SENTENCES_KEPT:
                self._sentences.append((frozenset(keys), sentence))
        for key, word in keys.items():
            example = len(keys), len(sentence), sentence, word
            self._examples[key] = min(example, self._examples.get(key, example))

    def ranked(self, session: Session) -> list[Missing]:
        splits = self._splits(session)
        pieces = {key: fold(splits[key].new) if key in splits else key for key in self._counts}
        counts, words = Counter[str](), dict[str, list[str]]()
        for key, count in self._counts.items():
            counts[pieces[key]] += count
            words.setdefault(pieces[key], []).append(key)
        needs = [({pieces[key] for key in keys}, n) for keys, n in self._together.items()]
        cover = dict(_greedy_cover(needs, counts))
        rank, completed = {piece: n for n, piece in enumerate(cover)}, dict[str, list[str]]()
        for keys, sentence in self._sentences:
            last = max((pieces[key] for key in keys), key=rank.__getitem__)
            completed.setdefault(last, []).append(sentence)
        found = []
        for piece, completes in cover.items():
            key = min(words[piece], key=self._examples.__getitem__)
            *_, sentence, word = self._examples[key]
            spelt = splits[key].new if key in splits else word
            # A capital that only begins the sentence is no part of the word.
            if (
                spelt.istitle()
                and sentence.lstrip("\"'“‘(").startswith(word)
                and not session.lexicon.exact_case
            ):
                spelt = spelt.lower()
            split, some = splits.get(key), completed.get(piece, [])[:_SENTENCES_TRIED]
            found.append(Missing(spelt, completes, counts[piece], word, split, sentence, some))
        return found

    def _splits(self, session: Session) -> dict[str, Split]:
        """For each word, the split whose new piece the most other words share."""
        splitter = session.tokenizer.splitter
        choices = {
            key: splitter.around_stems(self._examples[key][-1])[:_SPLITS_WEIGHED]
            for key, _ in self._counts.most_common(_WORDS_SPLIT)
        }
        for key in islice((key for key in choices if choices[key][1:]), _WORDS_TRIED):
            *_, sentence, word = self._examples[key]
            job = session.parse(sentence, net=SemanticNet(), brackets=False).job
            choices[key] = likeliest_stems(word, job, session.grammar)[:_SPLITS_WEIGHED]
        shared = Counter(
            new for splits in choices.values() for new in {fold(s.new) for s in splits}
        )
        shared.update(key for key in choices if key in shared)
        best = {
            key: max(splits, key=lambda each: shared[fold(each.new)])
            for key, splits in choices.items()
            if splits
        }
        # One word is no evidence of a first affix.
        return {k: s for k, s in best.items() if splitter.has_affixes or shared[fold(s.new)] > 1}


def _greedy_cover(
    needs: Sequence[tuple[set[str], int]], counts: Counter[str]
) -> Iterator[tuple[str, int]]:
    """Each piece in turn is the one that frees most sentences, or else the commonest."""
    frees, users = Counter[str](), dict[str, list[tuple[set[str], int]]]()
    for need, number in needs:
        for piece in need:
            frees[piece] += number * (len(need) == 1)
            users.setdefault(piece, []).append((need, number))
    queue, done = [(-frees[piece], -count, piece) for piece, count in counts.items()], set[str]()
    heapify(queue)
    while queue:
        piece = heappop(queue)[2]
        if piece not in done:
            done.add(piece)
            yield piece, frees[piece]
            for need, number in users.get(piece, ()):
                need.remove(piece)
                if len(need) == 1:
                    (last,) = need
                    frees[last] += number
                    heappush(queue, (-frees[last], -counts[last], last))


def advice_on(missing: Sequence[Missing], session: Session) -> list[Advice]:
    """Try out the entry that each would be offered, in turn. Those that can have none go last."""
    trial, entries, found = copy(session), list[Entry](), []
    for each in missing:
        fit, frees = classes_for(each, session if trial.knows(each.word) else trial), 0
        if not fit.classes:
            found.append(Advice(each, fit, 0, 0))
            continue
        entries += offer(trial.lexicon, each.piece, fit.classes, each.piece.istitle())
        trial.lexicon = Lexicon([*session.lexicon.files, WordList(Source("", ""), [*entries])])
        for sentence in each.completed:
            with suppress(Fault):
                frees += trial.parse(sentence, net=SemanticNet(), brackets=False).ok
        found.append(Advice(each, fit, frees, each.completes - len(each.completed)))
    return sorted(found, key=lambda each: not each.fit.classes)


def classes_for(missing: Missing, session: Session) -> Fit:
    """Those with which its example would parse, or else those that the grammar asks for there.

    New words mostly join large classes, so those come first, and other unknown words get them.
    """
    job, grammar = (
        session.parse(missing.example, net=SemanticNet(), brackets=False).job,
        session.grammar,
    )
    word = missing.split.new if missing.split else missing.word
    job = job.with_split(missing.word, missing.split) if missing.split else job
    sizes = _class_sizes(session.lexicon, bool(missing.split and missing.split.has_new_affix))
    large = [name for name, _ in _class_sizes(session.lexicon, False).most_common(_CLASSES_TRIED)]
    job = with_entries([Entry(w, name) for w in job.unknown() if w != word for name in large], job)
    folded = {fold(name): size for name, size in sizes.items()}
    fitting = sorted(fitting_classes(word, job, grammar), key=lambda c: -folded.get(fold(c), 0))
    tried = fitting[:_CLASSES_TRIED]
    parsing = [name for name in tried if parses_with([Entry(word, name)], job, grammar)]
    needs_affix = not fitting and bool(classes_asked_for(word, job, grammar))
    return Fit(parsing or fitting, bool(parsing), needs_affix)


@lru_cache(maxsize=2)
def _class_sizes(lexicon: Lexicon, of_affixes: bool) -> Counter[str]:
    entries = islice(lexicon.entries(), _ENTRIES_SAMPLED)
    return Counter(
        e.category
        for e in entries
        if e.category and (any(boundaries_of(e.word)) or is_affix(e.word)) == of_affixes
    )
