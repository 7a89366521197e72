"""The forms of English lemmas. Irregular ones are listed, and the rest are found when asked for."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from snopar.lexicon.entries import Entry, Feature
from snopar.lexicon.inflection import inflect
from snopar.lexicon.word_list import WordList
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.words import fold

LACKING = "-"


class Form(NamedTuple):
    name: str
    ending: str
    features: tuple[Feature, ...]


_DEGREES = (
    Form("comparative", "er", (Feature("DEGREE", "COMPARATIVE"),)),
    Form("superlative", "est", (Feature("DEGREE", "SUPERLATIVE"),)),
)
# In the order in which irregular forms are written after their lemma.
PARADIGMS = {
    "N": (Form("plural", "s", (Feature("NBR", "PL"),)),),
    "V": (
        Form("past", "ed", (Feature("INFL", "PAST"),)),
        Form("participle", "ed", (Feature("INFL", "PERF PASS"),)),
        Form("ing", "ing", (Feature("INFL", "ING"),)),
        Form("s", "s", (Feature("INFL", "PRES"), Feature("AGR", "3SG"))),
    ),
    "ADJ": _DEGREES,
    "ADV": _DEGREES,
}
_PLAIN = {"N": Feature("NBR", "SG"), "V": Feature("INFL", "BASE PRES")}
_GRADABLE, _GIVES_ADVERB, _UNCOUNTED = Feature("ER"), Feature("LY"), Feature("MASS", "ONLY")
_ENDINGS = ("s", "ed", "ing", "er", "est", "ly")

_NUMERAL = re.compile(r"[$£€]?\d[\d,.:/-]*%?")
_CLITIC = re.compile(r"['’](?![A-Z])")
_ORDINAL = re.compile(r"\d+(?:st|nd|rd|th)")


def lemma_features(category: str, features: tuple[Feature, ...]) -> tuple[Feature, ...]:
    """A noun is singular, and a verb is in its plain form, unless its heading says otherwise."""
    plain = _PLAIN.get(category.upper())
    if plain is None or any(feature.name.upper() == plain.name for feature in features):
        return features
    return (plain, *features)


def listed_forms(lemma: str, kind: str, written: Sequence[str], line: int) -> Iterator[Entry]:
    for form, spellings in zip(PARADIGMS[kind], _completed(lemma, kind, written), strict=False):
        for word in spellings.split("|"):
            if word != LACKING:
                yield Entry(word, kind, lemma, form.features, line, line)


def _completed(lemma: str, kind: str, written: Sequence[str]) -> list[str]:
    """A verb's participle is like its past, and ADMITTED shows how to spell ADMITTING."""
    forms = list(written)
    if kind == "V" and len(forms) == 1:
        forms.append(forms[0])
    if kind == "V" and len(forms) == 2:
        pasts = [past for past in forms[0].split("|") if past.startswith(lemma)]
        if any(past[len(lemma) :] in (lemma[-1] + "ed", "ked") for past in pasts):
            forms.append("|".join(past[:-2] + "ing" for past in pasts))
    return forms


def _spelt(stem: str, ending: str) -> str:
    if ending in ("er", "est"):
        return inflect(stem, "ed")[:-2] + ending
    if ending != "ly":
        return inflect(stem, "s" if ending == "s" else "ed" if ending == "ed" else "ing")
    for tail, adverb in (("ic", "ically"), ("ll", "lly"), ("ue", "uly")):
        if stem.endswith(tail):
            return stem[:-2] + adverb
    if re.search("[^aeiou]le$", stem):
        return stem[:-1] + "y"
    return re.sub("(?<=..[^aeiou])y$", "i", stem) + "ly"


def _stems(word: str, ending: str) -> Iterable[str]:
    """Whatever might be spelt as this word when it has this ending."""
    bare = word.removesuffix(ending)
    tails = ("", "e", "le", "l")
    shorter = (bare[:-1], bare[:-1] + "y", bare[:-2], bare[:-2] + "y", bare[:-1] + "ie")
    return dict.fromkeys([*(bare + tail for tail in tails), *shorter])


class Lemmas(WordList):
    """Lemmas, with their regular forms, numerals, and a guess that a capital marks a name."""

    def __init__(
        self,
        source: Source,
        entries: Sequence[Entry],
        diagnostics: Iterable[Diagnostic],
        irregular: Mapping[tuple[str, str], Sequence[str]],
    ) -> None:
        super().__init__(source, entries, diagnostics)
        self._irregular = irregular

    def unlisted(self, word: str) -> list[Entry]:
        key = fold(word)
        return self._inflected(key) or ([] if key in self.index else self._complex(key))

    def guess(self, word: str) -> list[Entry]:
        return [Entry(word, "NPR")] if word[:1].isupper() and not _CLITIC.search(word) else []

    def _simple(self, key: str) -> list[Entry]:
        return [*self.index.get(key, ()), *self._inflected(key)]

    def _inflected(self, key: str) -> list[Entry]:
        listed = self.index.get(key, [])
        found: list[Entry] = []
        for ending in _ENDINGS:
            if key.endswith(ending):
                for stem in _stems(key, ending):
                    lemmas = self.index.get(stem)
                    if lemmas and _spelt(stem, ending) == key:
                        for lemma in lemmas:
                            found += self._regular(lemma, ending, listed)
        return found

    def _regular(self, lemma: Entry, ending: str, listed: list[Entry]) -> Iterator[Entry]:
        kind, features, line = lemma.category.upper(), lemma.features, lemma.line
        if lemma.root or kind not in PARADIGMS:
            return
        word = _spelt(lemma.word, ending)
        if ending == "ly":
            if _GIVES_ADVERB in features and all(each.category != "ADV" for each in listed):
                yield Entry(word, "ADV", "", (), line, line)
        elif _PLAIN.get(kind, _GRADABLE) in features and _UNCOUNTED not in features:
            written = _completed(lemma.word, kind, self._irregular.get((lemma.word, kind), ()))
            for form in PARADIGMS[kind][len(written) :]:
                if form.ending == ending:
                    yield Entry(word, lemma.category, lemma.word, form.features, line, line)

    def _complex(self, key: str) -> list[Entry]:
        """Numerals, and words made of listed ones: unread, well-fed, rebuilt, tea-cups."""
        if _NUMERAL.fullmatch(key):
            return [Entry(key, "NUM", "", (Feature("NBR", "SG" if key == "1" else "PL"),))]
        if _ORDINAL.fullmatch(key):
            return [Entry(key, "ADJ", "", (Feature("IS", "ORDINAL"),))]
        first, hyphen, last = key.rpartition("-")
        if not hyphen:
            first, last = key[:2], key[2:]
        if not (self._simple(first.rpartition("-")[2]) if hyphen else first in ("un", "re")):
            return []
        found = []
        for head in self._simple(last) if len(last) > 2 else ():
            kind = head.category.upper()
            is_participle = any(
                f.name == "INFL" and f.value in ("PERF PASS", "ING") for f in head.features
            )
            if first != "re" and (kind == "ADJ" or is_participle):
                found.append(Entry(key, "ADJ", "", (), head.line, head.line))
            elif kind in (("N", "V", "NUM") if hyphen else ("V",) if first == "re" else ()):
                found.append(head._replace(word=key, root=head.root or head.word))
        return found
