"""What was made of a typed sentence: its pieces, its star, and the words that were guessed."""

from snopar.parsing.glosses import guessed_classes
from snopar.parsing.outcome import Outcome
from snopar.text.display import listed
from snopar.views.text.styled import Line, Prose


def pieces_lines(outcome: Outcome, index: int = 0) -> list[Line]:
    """Nothing, unless a word was split."""
    splits = outcome.job.grouped(outcome.words_in(index))
    if not any(split.joints for split in splits):
        return []
    text = f"PIECES: {' '.join(map(str, splits))}"
    if not outcome.ok and (ways := outcome.job.tokens.ways) > 1:
        text += f" (of {ways:,} ways to split it, this got furthest)"
    return [Prose(text)]


def judgment_lines(outcome: Outcome) -> list[Line]:
    """Nothing, unless the sentence had a star."""
    if outcome.fault or not outcome.job.tokens.starred:
        return []
    if outcome.ok:
        return [Prose("The grammar disagrees with your star: it accepts this sentence.", "warning")]
    if outcome.missing_words():
        text = "The grammar agrees with your star, but perhaps only because a word is unknown."
        return [Prose(text, "warning")]
    return [Prose("The grammar agrees with your star: it rejects this sentence.", "good")]


def guessed_lines(outcome: Outcome) -> list[Line]:
    """Nothing, unless a word that no lexicon lists was taken for a name or given a class."""
    shaped, said = guessed_classes(outcome), []
    if names := [word for word in outcome.job.guessed() if word not in shaped]:
        what = "is not in the lexicon, and was taken as a name"
        what = "are not in the lexicon, and were taken as names" if names[1:] else what
        said.append(f"{listed(names)} {what}.")
    for word, classes in shaped.items():
        said.append(f"{word} is not in the lexicon, and was guessed to be {listed(classes, 'or')}.")
    return [Prose(text, "warning") for text in said]
