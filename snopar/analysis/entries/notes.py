"""Notes on an unknown word: the word that it looks like, or the known pieces that it has."""

from collections.abc import Sequence

from snopar.lexicon.affixes import Split
from snopar.lexicon.lookalikes import lookalike_notes
from snopar.lexicon.tokens import tokenizer
from snopar.parsing.job import Job
from snopar.text.display import listed

_WORDS_EXPLAINED = 3


def unknown_word_notes(job: Job, words: list[str], ranked: Sequence[Split] = ()) -> list[str]:
    """For one word, `ranked` may give its splits in a better order than spelling alone can."""
    notes = []
    for word in words[:_WORDS_EXPLAINED]:
        alike = list(lookalike_notes(job.lexicon, job.known, [word]))
        if bound := tokenizer(job.lexicon, job.known).splitter.bound_forms(word):
            forms = listed(bound, "or")
            notes.append(
                f"{word} is listed only as {forms}, which joins a word on its marked side."
            )
        elif not alike and (splits := ranked or job.splits_around_stems(word)):
            # A stem that contains a known stem is not worth advising beside the affix.
            splits = [each for each in splits if each.has_new_affix == splits[0].has_new_affix]
            new = listed(dict.fromkeys(each.new for each in splits[:_WORDS_EXPLAINED]), "or")
            ways = listed(dict.fromkeys(map(str, splits[:_WORDS_EXPLAINED])), "or")
            kind = "affix" if splits[0].has_new_affix else "stem"
            notes.append(f"{word} may be {ways}. If so, add only the {kind}: {new}.")
        notes += alike
    return notes
