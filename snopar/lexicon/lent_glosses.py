"""Glosses for those words of a dictionary or list of forms that it leaves without one."""

import re
from collections.abc import Sequence

from snopar.lexicon.entries import GLOSS, Feature, Sense

# Labels such as .NOM and -3SG, which are true of one form only.
_GRAMMATICAL = r"[-.=:;\\][0-9]*[A-Z][A-Z0-9]+(?![^\W_])|[-.=:;][123](?![^\W_])"


def _glossed(sense: Sense, gloss: str) -> Sense:
    return sense._replace(features=(Feature(GLOSS, gloss), *sense.features), own=sense.own + 1)


def with_added_glosses(senses: Sequence[Sense], lacking: Sequence[Sense]) -> list[Sense]:
    """Give the `lacking` senses the gloss of another file's entry that has only class and gloss.

    That entry is not kept as a sense, since with no features it would agree with anything.
    """
    found: list[Sense] = []
    for sense in senses:
        bare = len(sense.features) == 1 and sense.gloss and sense.root == sense.word
        takers = [
            index
            for index, each in enumerate(found if bare else ())
            if each in lacking and each.key == sense.key and each.place.file != sense.place.file
        ]
        for index in takers:
            found[index] = _glossed(found[index], sense.gloss)
        found += [] if takers else [sense]
    return found


def with_lemma_gloss(sense: Sense, of_lemma: Sequence[Sense]) -> Sense:
    for base in of_lemma:
        same = base.key == sense.key and base.text_of("hm") == sense.text_of("hm")
        if same and base.gloss and base.root == base.word:
            return _glossed(sense, re.sub(_GRAMMATICAL, "", base.gloss))
    return sense
