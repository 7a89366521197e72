"""The sentences nearest to a failed one that do parse: a word changed, dropped, added or moved."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, takewhile
from typing import NamedTuple

from snopar.analysis.causes.experiments import Experiments
from snopar.analysis.entries.paradigms import Paradigms
from snopar.lexicon.entries import Sense
from snopar.parsing.events import ClassMissing, WordMissing, WordRead
from snopar.parsing.failure import Failure
from snopar.parsing.outcome import Outcome
from snopar.parsing.outline import Outline
from snopar.text.spelling import distance
from snopar.text.words import fold

_BUDGET_OF_EACH_KIND = 40
_OF_EACH_KIND = 2
_SHOWN = 4
_FURTHEST_MOVE = 3
_SPELT_ALIKE = 8


class Change(NamedTuple):
    words: tuple[str, ...]
    description: str
    is_form: bool = False


def near_sentences(
    outcome: Outcome, failure: Failure, position: int, waived: Outcome | None
) -> list[Change]:
    """Changes near `position` are tried first. `waived` is the parse with its cause let through."""
    words, found = outcome.words, dict[tuple[str, ...], Change]()
    order = _nearest_first(words, position)
    for change in islice(_that_parse(outcome, other_forms(outcome, position)), _OF_EACH_KIND):
        # Another word altogether is worth showing only if no other form will do.
        if change.is_form or not any(each.is_form for each in found.values()):
            found[change.words] = change
    kinds = (
        _other_pieces(outcome, waived) if outcome.grammar.splits_words else (),
        _dropped(words, order),
        _moved(words, order),
        _added(outcome, failure),
    )
    for changes in kinds:
        if len(found) < _SHOWN:
            for change in islice(_that_parse(outcome, changes), _OF_EACH_KIND):
                found.setdefault(change.words, change)
    return [*found.values()][:_SHOWN]


def _that_parse(outcome: Outcome, changes: Iterable[Change]) -> Iterator[Change]:
    experiments, seen = Experiments(outcome, _BUDGET_OF_EACH_KIND), {outcome.words, ()}
    for change in takewhile(lambda _: not experiments.exhausted, changes):
        if change.words not in seen:
            seen.add(change.words)
            if experiments.parse(change.words):
                yield change


def _nearest_first(words: Sequence[str], position: int) -> list[int]:
    return sorted(range(len(words)), key=lambda index: (abs(index - position), index))


def _replaced(words: tuple[str, ...], index: int, word: str, is_form: bool = False) -> Change:
    changed = (*words[:index], word, *words[index + 1 :])
    return Change(changed, f"{word} for {words[index]}", is_form)


def other_forms(outcome: Outcome, position: int) -> Iterator[Change]:
    """Forms of the same root first; then, in a small class such as articles, its other words."""
    words, paradigms = outcome.words, Paradigms(outcome.job.lexicon)
    order = _nearest_first(words, position)
    for related, is_form in ((paradigms.forms, True), (paradigms.small_class, False)):
        for index in order:
            yield from (_replaced(words, index, form, is_form) for form in related(words[index]))
    lists = [*_word_lists(outcome.grammar.outline)]
    for index in order:
        key = fold(words[index])
        fellows = {word: None for each in lists if key in map(fold, each) for word in each}
        alike = sorted(fellows, key=lambda word: distance(fold(word), key))
        yield from (_replaced(words, index, word) for word in alike[:_SPELT_ALIKE])


def _word_lists(outline: Outline) -> Iterator[list[str]]:
    """The words of each category that the grammar itself spells out."""
    for network in outline.networks:
        if network.lexical:
            yield [arc.label for s in network.states for arc in s.arcs if arc.kind == "word"]


def _other_pieces(outcome: Outcome, waived: Outcome | None) -> Iterator[Change]:
    """Another morpheme in place of one, in a word that the grammar has cut up."""
    lexicon = outcome.job.lexicon
    read = (waived or outcome).record().history(WordRead)
    pieces = [event.name for event in read if isinstance(event.value, Sense)]
    for index, word in enumerate(outcome.words):
        for piece in () if lexicon.senses(word) else pieces:
            for found in re.finditer(re.escape(piece), word, re.IGNORECASE):
                for other in Paradigms(lexicon).small_class(piece):
                    other = other.lower() if word.islower() else other
                    changed = word[: found.start()] + other + word[found.end() :]
                    yield _replaced(outcome.words, index, changed)


def _dropped(words: tuple[str, ...], order: Sequence[int]) -> Iterator[Change]:
    return (Change(words[:i] + words[i + 1 :], f"without {words[i]}") for i in order)


def _moved(words: tuple[str, ...], order: Sequence[int]) -> Iterator[Change]:
    for reach in range(1, _FURTHEST_MOVE + 1):
        for index in order[: _FURTHEST_MOVE * 2]:
            rest = words[:index] + words[index + 1 :]
            for place in (index - reach, index + reach):
                if 0 <= place <= len(rest):
                    moved = (*rest[:place], words[index], *rest[place:])
                    yield Change(moved, f"{words[index]} moved")


def _added(outcome: Outcome, failure: Failure) -> Iterator[Change]:
    """A word that the grammar asked for, at the place where it asked."""
    words, paradigms, seen = outcome.words, Paradigms(outcome.job.lexicon), set()
    record = outcome.record()
    misses = [
        e for e in (*record.misses, *record.events) if isinstance(e, ClassMissing | WordMissing)
    ]
    misses.sort(key=lambda miss: abs(miss.position - failure.position))
    for miss in misses:
        if (key := (type(miss), miss.position, fold(miss.name))) not in seen:
            seen.add(key)
            wanted = [miss.name] if isinstance(miss, WordMissing) else paradigms.examples(miss.name)
            for word in (each for each in wanted if each[:1].isalnum()):  # No clitics or marks.
                added = (*words[: miss.position], *word.split(), *words[miss.position :])
                yield Change(added, f"{word} added")
