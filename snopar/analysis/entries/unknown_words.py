"""What a grammar would make of a word that the lexicon lacks."""

from functools import lru_cache

from snopar.analysis.causes.conditions import find_cause
from snopar.lexicon.affixes import Split
from snopar.lexicon.entries import Entry
from snopar.lexicon.model import Lexicon, WordList
from snopar.lexicon.processes import is_affix
from snopar.parsing.events import ClassMissing, Recorder
from snopar.parsing.grammar import Grammar
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.text.source import Source
from snopar.text.words import fold

_STEPS_TO_LOOK_AHEAD = 50_000
_STEMS_TRIED = 6
_CLASSES_TRIED = 12


def _trial(job: Job, grammar: Grammar) -> Outcome:
    trial = job.again(Recorder(summary=True))
    trial.max_steps = min(job.max_steps, _STEPS_TO_LOOK_AHEAD)
    return Outcome("", grammar, trial)


def is_blameless(job: Job, grammar: Grammar) -> bool:
    """Whether a test is why the parse fails, in a grammar that splits unknown words itself."""
    return grammar.splits_words and find_cause(_trial(job, grammar)) is not None


def fitting_classes(word: str, job: Job, grammar: Grammar) -> list[str]:
    """The classes that the grammar asks for at the word. A whole word takes none of an affix."""
    asked = classes_asked_for(word, job, grammar)
    if is_affix(word) or all(fold(token.typed) != fold(word) for token in job.tokens.words):
        return asked
    return [name for name in asked if fold(name) not in _affix_classes(job.lexicon)]


@lru_cache(maxsize=2)
def _affix_classes(lexicon: Lexicon) -> set[str]:
    """The folded classes that only affixes have."""
    affixes = (
        entry
        for file in lexicon.files
        for key in file.unusual_keys
        for entry in file.index.get(key, ())
        if is_affix(entry.word)
    )
    return {
        fold(lexicon.class_meant(name))
        for name in {entry.category for entry in affixes}
        if all(is_affix(e.word) for file in lexicon.files for e in file.of_class(fold(name)))
    }


def classes_asked_for(word: str, job: Job, grammar: Grammar) -> list[str]:
    record = _trial(job, grammar).record()
    misses = [
        event for event in (*record.events, *record.misses) if isinstance(event, ClassMissing)
    ]
    furthest = max((miss.position for miss in misses), default=0)
    position = job.words.index(word) if word in job.words else furthest
    names = (miss.name for miss in misses if miss.position == position)
    return list(dict.fromkeys(map(job.lexicon.class_meant, names)))


def likeliest_stems(word: str, job: Job, grammar: Grammar) -> list[Split]:
    """Splits round an unknown stem or affix, first those that the grammar reads furthest."""
    splits = job.splits_around_stems(word)

    def unread(split: Split) -> int:
        trial = job.with_split(word, split)
        classes = fitting_classes(split.new, trial, grammar)[:_CLASSES_TRIED]
        trial = with_entries([Entry(split.new, name) for name in classes], trial)
        outcome = _trial(trial, grammar)
        if outcome.ok:
            return -1
        reached = max((miss.position for miss in outcome.record().misses), default=0)
        # A stem that cannot stand here at all is no likelier for being long.
        return len("".join(trial.words[reached:])) if classes else len("".join(job.words)) * 2

    if splits and splits[0].has_new_affix:  # Any new stem would have a known one inside it.
        splits = [each for each in splits if each.has_new_affix]
    tried = splits[:_STEMS_TRIED]
    return [*sorted(tried, key=unread), *splits[len(tried) :]] if splits[1:] else splits


def with_entries(entries: list[Entry], job: Job) -> Job:
    trial = job.again()
    trial.lexicon = Lexicon([*job.lexicon.files, WordList(Source("", ""), entries)])
    return trial


def parses_with(entries: list[Entry], job: Job, grammar: Grammar) -> bool:
    """Whether these entries would make the sentence parse."""
    trial = with_entries(entries, job)
    trial.max_steps = min(job.max_steps, _STEPS_TO_LOOK_AHEAD)
    return Outcome("", grammar, trial).ok
