"""What a lexicon's headwords show of a language's spelling, such as which marks are letters."""

import re
import unicodedata
from collections.abc import Callable
from functools import cached_property

from snopar.lexicon.affixes import ENCLITICS, Morphology
from snopar.lexicon.model import Lexicon
from snopar.lexicon.processes import Sounds, hyphenated_processes, processes_of
from snopar.lexicon.punctuation import Apostrophe
from snopar.lexicon.word_list import BOUNDARIES
from snopar.text.words import GLOTTAL_LETTERS, Spellings, fold

MAY_BE_LETTERS = ".?!:;·"
_GLOTTAL = f"['{GLOTTAL_LETTERS}]"
_ODD_AFFIX = r"-.{1,4}-$|-?(?:[cv]+.?|red)-?$"  # It may be an infix or a copy.
_NOT_GLOTTAL = r"(?:n't|'(?:s|ll|re|ve|d|m)|^')$|^(?:[cdjlmnst]|.*qu)'$"


class Orthography:
    """Each fact takes a pass over the lexicon, so it is worked out only when first needed."""

    def __init__(
        self, lexicon: Lexicon, known: Spellings, spell: Callable[[str], str | None]
    ) -> None:
        self.lexicon, self.known, self.spell = lexicon, known, spell

    @cached_property
    def unusual_keys(self) -> list[str]:
        listed = (key for file in self.lexicon.files for key in file.unusual_keys)
        return [*listed, *(fold(word) for word in self.known if not word.isalpha())]

    def morphology(self) -> Morphology:
        lexicon = self.lexicon
        marked = (
            self.spell(key) or key for key in self.unusual_keys if key[0] in "<~" or key[-1] == "~"
        )
        processes = [
            p for word in dict.fromkeys(marked) for p in processes_of(word, lexicon.senses(word))
        ]
        affixes = (self.spell(key) or key for key in self.unusual_keys if re.match(_ODD_AFFIX, key))
        hyphenated = [
            process
            for word in dict.fromkeys(affixes)
            for process in hyphenated_processes(word, lexicon.senses(word))
        ]
        declared = [
            [each for file in lexicon.files for each in file.declared(kind)]
            for kind in ("vowels", "consonants")
            if processes or hyphenated
        ]
        return Morphology(processes, Sounds(*declared), lexicon.nulls, hyphenated)

    @cached_property
    def has_glottal_letter(self) -> bool:
        """Whether an apostrophe is part of the alphabet. A loan or two, as Kur'an, do not count."""
        keys = [key for file in self.lexicon.files for key in file.index if key not in ENCLITICS]
        return 100 * sum(map(bool, map(re.compile(_GLOTTAL).search, keys))) > len(keys)

    @cached_property
    def marks_as_letters(self) -> set[str]:
        """Such as the colon of `ka:`. Abbreviations, numbers and addresses do not count."""
        found: set[str] = set()
        for key in self.unusual_keys:
            if marks := set(MAY_BE_LETTERS).intersection(key):
                kinds = {unicodedata.category(each)[0] for each in set(key) - marks - set("-='")}
                if "L" in kinds and kinds <= {"L", "M"}:
                    found |= marks - {"."} if key.endswith(".") else marks
        return found

    @cached_property
    def apostrophe(self) -> Apostrophe:
        if self.spell("the"):
            return "punctuation"
        keys = (key.strip(BOUNDARIES) for key in self.unusual_keys)
        edged = (key for key in keys if key.startswith("'") or key.endswith("'"))
        if any(not re.search(_NOT_GLOTTAL, key) for key in edged):
            return "letter"
        if not set(GLOTTAL_LETTERS).isdisjoint(self.lexicon.alphabet):
            return "letter"
        return "punctuation" if any(map(self.spell, ("n't", "'s", "l'"))) else "unclear"
