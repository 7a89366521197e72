"""Non-concatenative morphology: infixes such as `<um>`, and reduplication such as `CV~`.

Each process is defined by how it changes a base. Analysis proposes bases and checks them by that.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from snopar.lexicon.entries import Sense
from snopar.lexicon.word_list import boundaries_of
from snopar.text.words import fold

INFIX, COPY = ">", "~"  # The joints between a process and its base.
MARKS = "<>~"
_WHOLE = "red"
_LONGEST_SOUND = 4  # In characters, with any accents.
_INFIX = r"<([^\s<>~=-]+)>"
_COPY = r"(\w+)~|~(\w+)"
_HYPHENATED_COPY = r"-?([CV]+|cv[cv]*|C[aeiou]|RED)-|-([CV]+|RED)"
_HYPHENATED_INFIX = r"-([^\W\d_]{1,4})-"
_USUAL_VOWELS = "aeiouæøœəɛɔɪʊɨʉɯɤʌɑɒɐɜɘɵɞʏɶıаеиоуыэюяієαεηιουω"


class Sounds:
    """Divides a word into consonants and vowels. A lexicon may declare some, such as ng."""

    def __init__(self, vowels: Sequence[str] = (), consonants: Sequence[str] = ()) -> None:
        self._vowels, self._consonants = (
            {*map(fold, vowels)} or {*_USUAL_VOWELS},
            {*map(fold, consonants)},
        )
        declared = sorted(map(re.escape, self._vowels | self._consonants), key=len, reverse=True)
        self._segment = re.compile(rf"(?i)(?:{'|'.join(declared)}|.)[\u0300-\u036fːʰʷʲ:]*")

    def segments(self, word: str) -> list[tuple[str, str]]:
        """Each sound's letters, with C or V."""
        return [(each, self._kind(fold(each))) for each in self._segment.findall(word)]

    def _kind(self, sound: str) -> str:
        is_vowel = sound in self._vowels or unicodedata.normalize("NFD", sound)[0] in self._vowels
        return "V" if is_vowel and sound not in self._consonants else "C"


class Process(NamedTuple):
    spelling: str  # Of its entry.
    joint: str
    template: str  # An infix's place, or the shape of a copy, in which small letters are fixed.
    at_end: bool = False  # The template is matched from the end of the base.
    letters: str = ""  # Of an infix.

    @property
    def follows(self) -> bool:
        """Whether the grammar reads it after its base."""
        return self.joint == COPY and self.at_end

    def change(self, base: str, sounds: Sounds) -> tuple[int, str] | None:
        """Where in the base it puts which letters. None if the base has not the right shape."""
        if fold(self.template) == _WHOLE:
            return len(base) * self.at_end, base
        step = -1 if self.at_end else 1
        rest, taken = sounds.segments(base)[::step], list[str]()
        for number, slot in enumerate(self.template[::step]):
            # A copy leaves out the rest of a cluster: ta~trabaho. An infix follows all of it.
            while slot == "V" and rest and rest[0][1] == "C" and (number or self.joint == INFIX):
                taken += [rest.pop(0)[0]] * (self.joint == INFIX)
            if slot not in "CV":
                taken.append(slot)
            elif rest and rest[0][1] == slot:
                taken.append(rest.pop(0)[0])
            elif number or slot == "V":  # Only the outermost consonant may be lacking: a~alis.
                return None
        text = "".join(taken[::step])
        if self.joint == COPY:
            return (len(base) * self.at_end, text) if text else None
        return len(base) - len(text) if self.at_end else len(text), self.letters

    def marked(self, shown: str, sounds: Sounds) -> str | None:
        """The base with this process in Leipzig notation. It may show others already."""
        change = self.change(unmarked(shown), sounds)
        if change is None:
            return None
        place, text = change
        if self.joint == COPY:
            return f"{shown}~{text}" if self.at_end else f"{text}~{shown}"
        ends = [0, *(n for n, each in enumerate(shown, 1) if each not in MARKS)]
        return f"{shown[: ends[place]]}<{text}>{shown[ends[place] :]}"

    def bases(self, word: str, sounds: Sounds) -> Iterator[str]:
        """Each base that it would make into this word."""
        if self.joint == INFIX:
            found = re.finditer(f"(?i)(?={re.escape(self.letters)})", word)
            cuts = [(each.start(), each.start() + len(self.letters)) for each in found]
        else:
            sizes = [*range(1, min(_LONGEST_SOUND * len(self.template) + 1, len(word)))]
            sizes = [len(word) // 2] if fold(self.template) == _WHOLE else sizes
            cuts = [(len(word) - n, len(word)) if self.at_end else (0, n) for n in sizes]
        for start, end in cuts:
            base = word[:start] + word[end:]
            change = self.change(base, sounds) if base else None
            if change and change[0] == start and fold(change[1]) == fold(word[start:end]):
                yield base


def unmarked(text: str) -> str:
    return re.sub(f"[{MARKS}]", "", text)


def is_affix(word: str) -> bool:
    """Whether it is written as an affix, infix or copy. A clitic is none of these."""
    return not word.isalpha() and ("-" in boundaries_of(word) or bool(processes_of(word)))


def hyphenated_processes(spelling: str, senses: Iterable[Sense]) -> list[Process]:
    """What a dictionary may mean by `-um-` or `CV-`, besides an ordinary affix."""
    if copy := re.fullmatch(_HYPHENATED_COPY, spelling):
        leipzig = f"{copy[1]}~" if copy[1] else f"~{copy[2]}"
    elif infix := re.fullmatch(_HYPHENATED_INFIX, spelling):
        leipzig = f"<{infix[1]}>"
    else:
        return []
    return [each._replace(spelling=spelling) for each in processes_of(leipzig, senses)]


def processes_of(spelling: str, senses: Iterable[Sense] = ()) -> list[Process]:
    """None, unless the word is written as one. An infix may say (AFTER CV) or (BEFORE VC)."""
    if infix := re.fullmatch(_INFIX, spelling):
        places = [(sense.text_of("AFTER"), sense.text_of("BEFORE")) for sense in senses]
        return [
            Process(spelling, INFIX, (before or after or "C").upper(), bool(before), infix[1])
            for after, before in dict.fromkeys(places or [("", "")])
        ]
    if copy := re.fullmatch(_COPY, spelling):
        template = copy[1] or copy[2]
        template = template if template.strip("cv") else template.upper()
        if fold(template) == _WHOLE or not {"C", "V"}.isdisjoint(template):
            return [Process(spelling, COPY, template, bool(copy[2]))]
    return []
