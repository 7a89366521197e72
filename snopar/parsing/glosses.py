"""The glosses of a parsed sentence."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from snopar.lexicon.affixes import joined
from snopar.lexicon.alternatives import glosses_in
from snopar.lexicon.entries import GLOSS, SEGMENT_GLOSSES, SEGMENTS, Feature, Sense
from snopar.lexicon.word_list import BOUNDARIES
from snopar.parsing.events import WordRead
from snopar.parsing.outcome import Outcome
from snopar.text.words import fold, same_but_for_case

NO_GLOSS = "?"
_STEPS_FOR_A_RIVAL = 50_000

# The glosses that the user wants for a morpheme, one for each time that it occurs.
Choices = Mapping[str, Sequence[str]]


class _Morpheme(NamedTuple):
    form: str
    gloss: str  # Empty if it has none.
    sense: Sense | None


class _Word(NamedTuple):
    """There is a joint between each two morphemes."""

    morphemes: list[_Morpheme]
    joints: str
    shown: str = ""  # The word in Leipzig notation, if its morphemes do not stand in a row.


def glosses_of(
    outcome: Outcome, index: int = 0, strict: bool = False, choices: Choices | None = None
) -> list[tuple[str, str]]:
    """Each word and its gloss by the Leipzig rules, such as `a-li-rudi` and `3SG-PAST-come.back`.

    Unless `strict`, the gloss of a word in one piece is as the lexicon has it, spaces and all.
    """
    pairs, waiting = [], {form: list(wanted) for form, wanted in (choices or {}).items()}
    for morphemes, joints, shown in _words(outcome, index):
        glosses = []
        for form, gloss, _ in morphemes:
            if wanted := next((waiting[each] for each in waiting if _names(each, form)), None):
                glosses.append(_as_one_gloss(form, wanted.pop(0) if wanted[1:] else wanted[0]))
            else:
                glosses.append(_as_one_gloss(form, gloss) if strict or joints else gloss)
        forms = [each.form for each in morphemes]
        for number, (form, _, sense) in enumerate(morphemes):
            # A treebank may give the morphemes of a word that it lists whole.
            if (
                sense
                and sense.text_of(SEGMENT_GLOSSES)
                and not any(_names(c, form) for c in waiting)
            ):
                forms[number] = sense.text_of(SEGMENTS) or form
                glosses[number] = sense.text_of(SEGMENT_GLOSSES)
        gloss = joined((each or NO_GLOSS for each in glosses), joints) if any(glosses) else ""
        pairs.append((shown or joined(forms, joints), gloss))
    return pairs


def gloss_line(outcome: Outcome, index: int = 0) -> str | None:
    """The glosses in a row, a word without one standing for itself; None if all lack one."""
    words = _words(outcome, index) if outcome.job.lexicon.has_glosses else []
    if not any(each.gloss for word in words for each in word.morphemes):
        return None
    return " ".join(
        joined((each.gloss or each.form for each in morphemes), joints)
        for morphemes, joints, _ in words
    )


def has_morpheme(outcome: Outcome, index: int, name: str) -> bool:
    words = _words(outcome, index)
    return any(_names(name, each.form) for word in words for each in word.morphemes)


def read_choice(text: str) -> tuple[str, str] | None:
    """The morpheme and gloss in `paa=gazelle`, where _ is a space."""
    found = re.fullmatch(r"([-=]?[^\s=]+)=+(\S+)", text)
    return (found[1], found[2].replace("_", " ")) if found else None


def other_glosses(outcome: Outcome, index: int = 0, choices: Choices | None = None) -> list[str]:
    """Those that could as well stand in the example, each in the form that chooses it."""
    found = []
    pieces = outcome.words_in(index)
    morphemes = (each for word in _words(outcome, index) for each in word.morphemes)
    for form, gloss, sense in dict.fromkeys(morphemes):
        if sense and not any(_names(each, form) for each in choices or ()):
            name = "_".join(form.strip(BOUNDARIES).split())
            texts = (gloss, *(each.gloss for each in _rivals(outcome, pieces, form, sense)))
            others = (_as_one_gloss(form, each) for text in texts for each in glosses_in(text))
            shown = _as_one_gloss(form, gloss)
            found += [f"{name}={each}" for each in others if each not in ("", shown)]
    return list(dict.fromkeys(found))


def _names(name: str, form: str) -> bool:
    one, other = (each.strip(BOUNDARIES).replace("_", " ") for each in (name, form))
    return same_but_for_case(one, other)


def _rivals(outcome: Outcome, pieces: Sequence[str], form: str, sense: Sense) -> Iterator[Sense]:
    """The other senses of its class that the grammar allows here; if it failed, all the others."""
    job, key = outcome.job, fold(form)
    places = [each for each in pieces if fold(each) == key]
    for other in job.lexicon.senses(places[0] if places else sense.word):
        if other.gloss in ("", sense.gloss) or (outcome.ok and other.key != sense.key):
            continue
        if outcome.ok and len(places) == 1 and _grammatical(other) != _grammatical(sense):
            trial = job.again()
            trial.words, trial.lexicon = tuple(pieces), job.lexicon.with_only(places[0], other)
            trial.max_steps = min(job.max_steps, _STEPS_FOR_A_RIVAL)
            tried = Outcome("", outcome.grammar, trial)
            if not (tried.ok or tried.fault):
                continue
        yield other


def _grammatical(sense: Sense) -> list[Feature]:
    return [each for each in sense.features if each.name.upper() != GLOSS]


def _as_one_gloss(form: str, gloss: str) -> str:
    """The first alternative, with full stops for the spaces and hyphens that the form lacks."""
    between = r"[,;]?\s+" if "-" in form.strip("-") else r"[,;]?\s+|(?<=\w)[-=](?=\w)"
    return re.sub(rf"(?<=\S)\.?(?:{between})", ".", glosses_in(gloss)[0])


def _words(outcome: Outcome, index: int) -> list[_Word]:
    pieces = outcome.words_in(index)
    morphemes = _morphemes(outcome, index, pieces)
    if fold(" ".join(each.form for each in morphemes)) != fold(" ".join(pieces)):
        return [_Word([each], "") for each in morphemes]  # The grammar cut them up itself.
    splits = outcome.job.grouped(pieces)
    before = [joint for split in splits for joint in ("", *split.joints)]
    # A clitic that was written apart is shown so, without its mark.
    apart = [bool(split.typed and not split.joints) for split in splits for _ in split.pieces]
    shown = [str(split) if split.forms else "" for split in splits for _ in split.pieces]
    words: list[_Word] = []
    position = 0
    for each in morphemes:
        if joint := before[position]:
            words[-1] = _Word(
                [*words[-1].morphemes, each], words[-1].joints + joint, shown[position]
            )
        else:
            form = each.form.strip("=") if apart[position] else each.form
            words.append(_Word([each._replace(form=form)], ""))
        position += each.form.count(" ") + 1
    return words


def _morphemes(outcome: Outcome, index: int, words: tuple[str, ...]) -> list[_Morpheme]:
    """In the senses that the parse chose."""
    lexicon = outcome.job.lexicon
    first, position, plain = [], 0, True
    while position < len(words):
        matches = lexicon.matches(words, position)
        length, sense = matches[0] if matches else (1, None)
        first.append(_morpheme(" ".join(words[position : position + length]), sense))
        choices = {(size, sense.gloss) for size, sense in matches}
        plain = plain and (
            len(choices) == 1 or (not choices and words[position] in outcome.job.known)
        )
        position += length
    if plain or not outcome.ok:
        return first
    read = []
    for event in outcome.record(index).history(WordRead):
        senses = [event.value] if isinstance(event.value, Sense) else lexicon.senses(event.name)
        read.append(_morpheme(event.name, senses[0] if senses else None))
    return read or first


def _morpheme(form: str, sense: Sense | None) -> _Morpheme:
    return _Morpheme(form, sense.gloss if sense else "", sense)


def guessed_classes(outcome: Outcome) -> dict[str, list[str]]:
    """The words whose class was guessed from their ending, each with the class that it was given.

    If the sentence failed, each has all the classes that were tried.
    """
    words = [word for word in outcome.job.guessed() if not word[0].isupper()]
    events = outcome.record().history(WordRead) if words and outcome.ok else ()
    read = {event.name: event.value for event in events if event.value}
    senses = {w: [read[w]] if w in read else outcome.job.lexicon.senses(w) for w in words}
    return {word: [*dict.fromkeys(each.category for each in senses[word])] for word in words}
