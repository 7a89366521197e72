"""The glosses of a parsed sentence."""

from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.parsing.events import Kind
from snopar.parsing.outcome import Outcome


def glosses_of(outcome: Outcome, index: int = 0) -> list[tuple[str, str]]:
    """Each word with its gloss (empty if it has none), in the senses that the parse chose."""
    lexicon, words = outcome.job.lexicon, outcome.words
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


def gloss_line(outcome: Outcome, index: int = 0) -> str | None:
    """The glosses in a row, a word without one standing for itself; None if all lack one."""
    pairs = glosses_of(outcome, index) if outcome.job.lexicon.has_glosses else []
    if not any(gloss for _, gloss in pairs):
        return None
    return " ".join(gloss or word for word, gloss in pairs)


def _gloss(lexicon: Lexicon, word: str, sense: Sense | None) -> str:
    return sense.gloss if sense else next((each.gloss for each in lexicon.senses(word)), "")
