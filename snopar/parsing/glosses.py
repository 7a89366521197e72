"""The glosses of a parsed sentence."""

import re
from typing import NamedTuple

from snopar.lexicon.affixes import joined
from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.parsing.events import Kind
from snopar.parsing.outcome import Outcome
from snopar.text.words import fold

NO_GLOSS = "?"


class _Word(NamedTuple):
    """Each morpheme's form and gloss (empty if it has none), with a joint between each two."""

    morphemes: list[tuple[str, str]]
    joints: str


def glosses_of(outcome: Outcome, index: int = 0, strict: bool = False) -> list[tuple[str, str]]:
    """Each word and its gloss by the Leipzig rules, such as `a-li-rudi` and `3SG-PAST-come.back`.

    Unless `strict`, the gloss of a word in one piece is as the lexicon has it, spaces and all.
    """
    pairs = []
    for morphemes, joints in _words(outcome, index):
        glosses = [_as_one_gloss(*each) if strict or joints else each[1] for each in morphemes]
        gloss = joined((each or NO_GLOSS for each in glosses), joints) if any(glosses) else ""
        pairs.append((joined((form for form, _ in morphemes), joints), gloss))
    return pairs


def gloss_line(outcome: Outcome, index: int = 0) -> str | None:
    """The glosses in a row, a word without one standing for itself; None if all lack one."""
    words = _words(outcome, index) if outcome.job.lexicon.has_glosses else []
    if not any(gloss for word in words for _, gloss in word.morphemes):
        return None
    return " ".join(
        joined((gloss or form for form, gloss in morphemes), joints) for morphemes, joints in words
    )


def _as_one_gloss(form: str, gloss: str) -> str:
    """Full stops join its words, since a space or hyphen must have its match in the line above."""
    between = r"[,;]?\s+" if "-" in form.strip("-") else r"[,;]?\s+|(?<=\w)[-=](?=\w)"
    return re.sub(rf"(?<=\S)\.?(?:{between})", ".", gloss)


def _words(outcome: Outcome, index: int) -> list[_Word]:
    pieces = outcome.words_in(index)
    morphemes = _morphemes(outcome, index, pieces)
    if fold(" ".join(form for form, _ in morphemes)) != fold(" ".join(pieces)):
        return [_Word([each], "") for each in morphemes]  # The grammar cut them up itself.
    before = [joint for split in outcome.job.grouped(pieces) for joint in ("", *split.joints)]
    words: list[_Word] = []
    position = 0
    for form, gloss in morphemes:
        if joint := before[position]:
            words[-1] = _Word([*words[-1].morphemes, (form, gloss)], words[-1].joints + joint)
        else:
            words.append(_Word([(form, gloss)], ""))
        position += form.count(" ") + 1
    return words


def _morphemes(outcome: Outcome, index: int, words: tuple[str, ...]) -> list[tuple[str, str]]:
    """In the senses that the parse chose."""
    lexicon = outcome.job.lexicon
    pairs, position, plain = [], 0, True
    while position < len(words):
        matches = lexicon.matches(words, position)
        length = matches[0][0] if matches else 1
        gloss = next((sense.gloss for size, sense in matches if size == length), "")
        pairs.append((" ".join(words[position : position + length]), gloss))
        choices = {(size, sense.gloss) for size, sense in matches}
        plain = plain and (
            len(choices) == 1 or (not choices and words[position] in outcome.job.known)
        )
        position += length
    if plain or not outcome.ok:
        return pairs
    read = [
        (event.name, event.value if isinstance(event.value, Sense) else None)
        for event in outcome.record(index).history(Kind.WORD)
    ]
    return [(word, _gloss(lexicon, word, sense)) for word, sense in read] or pairs


def _gloss(lexicon: Lexicon, word: str, sense: Sense | None) -> str:
    return sense.gloss if sense else next((each.gloss for each in lexicon.senses(word)), "")
