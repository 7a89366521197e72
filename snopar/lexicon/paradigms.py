"""The forms of English lemmas. Irregular ones are listed, and the rest are found when asked for."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from snopar.lexicon.entries import FULL_FORM, Entry, Feature
from snopar.lexicon.guessing import by_ending, is_ordinary, is_slip
from snopar.lexicon.inflection import inflect
from snopar.lexicon.word_list import WordList
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.words import SimilarKeys, fold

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

# The classes that each prefix goes with
_PREFIXES: dict[str, tuple[str, ...]] = {
    "un": ("ADJ",),
    "non": ("ADJ",),
    "re": ("V",),
    "mis": ("V",),
}
_PREFIXES |= dict.fromkeys(["over", "under", "pre"], ("ADJ", "V"))
_AGENT = Feature("IS", "ANIMATE")
# What each suffix is added to, and what it makes
_SUFFIXES = {
    "ness": ("ADJ", "N", (_PLAIN["N"], _UNCOUNTED)),
    "ly": ("ADJ", "ADV", ()),
    "er": ("V", "N", (_PLAIN["N"], _AGENT)),
    "ers": ("V", "N", (Feature("NBR", "PL"), _AGENT)),
    "able": ("V", "ADJ", ()),
    "less": ("N", "ADJ", ()),
}
_BRITISH = re.compile(r"(?<=...)(?:is(?=(?:e[sd]?|ing|ations?)$)|our(?=(?:s|ed|ing)?$))")
_AMERICAN = {"is": "iz", "our": "or"}

_FIGURES = re.compile(r"\.?\d(?:[\d,.:/–-]*\d)?")
_NUMERAL = re.compile(rf"[$£€¥]?{_FIGURES.pattern}%?")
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
    if ending in ("er", "ers", "est", "able"):
        return inflect(stem, "ed")[:-2] + ending
    if ending in ("ness", "less"):
        return re.sub("(?<=..[^aeiou])y$", "i", stem) + ending
    if ending != "ly":
        return inflect(stem, "s" if ending == "s" else "ed" if ending == "ed" else "ing")
    for tail, adverb in (("ic", "ically"), ("ll", "lly"), ("ue", "uly")):
        if stem.endswith(tail):
            return stem[:-2] + adverb
    if re.search("[^aeiou]le$", stem):
        return stem[:-1] + "y"
    return re.sub("(?<=..[^aeiou])y$", "i", stem) + "ly"


def _stems(word: str, ending: str) -> Iterable[str]:
    """The candidate stems of a word with this ending, undoing each spelling rule."""
    bare = word.removesuffix(ending)
    tails = ("", "e", "le", "l")
    shorter = (bare[:-1], bare[:-1] + "y", bare[:-2], bare[:-2] + "y", bare[:-1] + "ie")
    return dict.fromkeys([*(bare + tail for tail in tails), *shorter])


class Lemmas(WordList):
    """Lemmas, with their regular forms, numerals, and guesses from a capital or an ending."""

    def __init__(
        self,
        source: Source,
        index: Mapping[str, list[Entry]],
        diagnostics: Iterable[Diagnostic],
        irregular: Mapping[tuple[str, str], Sequence[str]],
        phrases: Iterable[str],
        rooted: Iterable[str],
        endings: Mapping[str, Sequence[Entry]],
    ) -> None:
        """`phrases` are the headwords of several words, and `rooted` the keys given a FORM.

        `endings` are those under a heading with GUESS, each with the entries that it stands for.
        """
        super().__init__(source, (), diagnostics)
        self.index, self._similar = index, SimilarKeys(index)
        self._irregular, self._rooted, self._endings = irregular, rooted, endings
        for phrase in dict.fromkeys(phrases):
            self.runs.setdefault(fold(phrase).partition(" ")[0], []).append(phrase)

    @cached_property
    def entries(self) -> Sequence[Entry]:
        return sorted((e for found in self.index.values() for e in found), key=attrgetter("line"))

    def rooted(self) -> Iterator[Entry]:
        return (e for key in dict.fromkeys(self._rooted) for e in self.index[key] if e.root)

    def has_feature(self, name: str) -> bool:
        """Features stand in headings, so a glance there usually saves making every entry."""
        headings = "\n".join(re.findall(r"\(.*", self.source.text)).upper()
        return bool(re.search(rf"\b{re.escape(name)}\b", headings)) and super().has_feature(name)

    def unlisted(self, word: str) -> list[Entry]:
        key = fold(word)
        return self._inflected(key) or ([] if key in self.index else self._complex(key))

    def guess(self, word: str) -> list[Entry]:
        if word[:1].isupper():
            return [] if _CLITIC.search(word) else [Entry(word, "NPR")]
        return [entry for _, entry in self._by_shape(fold(word))]

    def has_telling_shape(self, word: str) -> bool:
        return any(size for size, _ in self._by_shape(fold(word)))

    def _by_shape(self, key: str) -> list[tuple[int, Entry]]:
        """The guesses that account for the longest ending. A likely mistake gets none."""
        if not (self._endings and is_ordinary(key)) or key in self.parts:
            return []
        if self._is_misinflected(key) or is_slip(key, lambda each: bool(self._simple(each))):
            return []
        found = [*by_ending(key, self._endings)]
        for ending in ("s", "ed", "ing") if not key.endswith(("ss", "us")) else ():
            stems = _stems(key, ending) if key.endswith(ending) else ()
            lemmas = (pair for stem in stems for pair in by_ending(stem, self._endings))
            for size, lemma in lemmas:
                if _spelt(lemma.word, ending) == key:
                    # Its root is in no file, so the form must carry the lemma's features itself.
                    found += (
                        (size + len(ending), _whole(form, lemma))
                        for form in self._regular(lemma, ending, [])
                    )
        longest = max((size for size, _ in found), default=0)
        best = {
            (e.category, e.features): (size, e) for size, e in reversed(found) if size == longest
        }
        return [*reversed(best.values())]

    def _is_misinflected(self, key: str) -> bool:
        """Such as goed, childrens and stoped: a listed word with an ending that it cannot have."""
        return any(
            entry.category.upper() == kind
            for kind, forms in PARADIGMS.items()
            for ending in {form.ending for form in forms if key.endswith(form.ending)}
            for stem in _stems(key, ending)
            if key in (stem + ending, _spelt(stem, ending))
            if stem
            for entry in self.index.get(stem, ())
        )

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
        """Numerals, and words made of listed ones, which are looked for only as a last resort."""
        if (shape := _FIGURES.sub("0", key)) not in ("0", key) and shape in self.index:
            return [entry._replace(word=key) for entry in self.index[shape]]
        if _NUMERAL.fullmatch(key):
            return [Entry(key, "NUM", "", (Feature("NBR", "SG" if key == "1" else "PL"),))]
        if _ORDINAL.fullmatch(key):
            return [Entry(key, "ADJ", "", (Feature("IS", "ORDINAL"),))]
        return [*self._prefixed(key), *self._suffixed(key)] or self._respelt(key)

    def _prefixed(self, key: str) -> Iterator[Entry]:
        """Such as unread, well-fed, rebuilt and tea-cups."""
        first, hyphen, last = key.rpartition("-")
        kinds: tuple[str, ...]
        if hyphen:
            is_known = first in (*_PREFIXES, "co", "ex", "anti") or self._simple(
                first.rpartition("-")[2]
            )
            kinds = ("ADJ", "N", "V", "NUM") if is_known or _NUMERAL.match(first) else ()
        else:
            first = max((each for each in _PREFIXES if key.startswith(each)), key=len, default="")
            kinds, last = _PREFIXES.get(first, ()), key.removeprefix(first)
        for head in self._simple(last) if kinds and len(last) > 2 else ():
            if "ADJ" in kinds and (head.category == "ADJ" or _is_participle(head)):
                yield Entry(key, "ADJ", "", (), head.line, head.line)
            elif head.category in kinds:
                yield head._replace(word=key, root=head.root or head.word)

    def _suffixed(self, key: str) -> Iterator[Entry]:
        """Such as aloofness, bakers, readable and jokingly."""
        for ending, (source, kind, features) in _SUFFIXES.items():
            for stem in _stems(key, ending) if key.endswith(ending) else ():
                for base in self._simple(stem) if len(stem) > 2 else ():
                    is_plain = base.category == source and not base.root
                    fits = is_plain or (source == "ADJ" and _is_participle(base))
                    if fits and _spelt(stem, ending) == key:
                        yield Entry(key, kind, "", features, base.line, base.line)
                        return

    def _respelt(self, key: str) -> list[Entry]:
        """The British spelling of a word that is listed in the American one."""
        other = _BRITISH.sub(lambda found: _AMERICAN[found[0]], key)
        heads = self._simple(other) if other != key else ()
        return [head._replace(word=key, root=head.root or head.word) for head in heads]


def _whole(form: Entry, lemma: Entry) -> Entry:
    own = {each.name for each in form.features}
    features = (*form.features, *(each for each in lemma.features if each.name not in own))
    return form._replace(features=features, rules=FULL_FORM)


def _is_participle(entry: Entry) -> bool:
    return any(
        each.name == "INFL" and each.value in ("PERF PASS", "ING") for each in entry.features
    )
