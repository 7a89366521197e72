"""Comparing words: case, Unicode forms, apostrophes and invisible marks."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator

# Direction marks and the soft hyphen say only how to lay a word out. Joiners do spell.
_LAYOUT_MARKS = "\xad\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
WITHOUT_LAYOUT = str.maketrans("", "", _LAYOUT_MARKS)
_PLAIN = str.maketrans("‘’‐‑“”", "''--\"\"", _LAYOUT_MARKS)
GLOTTAL_LETTERS = "\u02bc\u02bb\ua78c\ua78b"
_AS_APOSTROPHES = str.maketrans(dict.fromkeys(GLOTTAL_LETTERS, "'"))
# The letters that capitals or a keyboard cannot show, and what stands for each.
_AS_TYPED = _AS_APOSTROPHES | str.maketrans({"ß": "ss", "ı": "i"})
_AMBIGUOUS_CAPITALS = {"SS": "(?:ss|ß)", "I": "[iı]"}


def normalised(word: str) -> str:
    """A word in its own case, in one Unicode form, with straight quotes and no layout marks."""
    return word if word.isascii() else unicodedata.normalize("NFC", word.translate(_PLAIN))


class _Folded(dict[str, str]):
    """Memoised case folding. Engines fold at every step, and a look-up beats a call."""

    def __missing__(self, word: str) -> str:
        if word.isascii():
            folded = word.lower()
        else:
            # Unicode's folding makes ß into ss, and leaves the dot of İ above the i.
            parts = unicodedata.normalize("NFD", word.translate(_PLAIN)).replace("ẞ", "ß")
            lower = "ß".join(map(str.casefold, parts.split("ß"))).replace("i\u0307", "i")
            folded = unicodedata.normalize("NFC", lower)
        if len(word) < 100:
            if len(self) > 5_000:
                self.clear()
            self[word] = folded
        return folded


# The form in which words and names are compared: no case, one Unicode form.
fold: Callable[[str], str] = _Folded().__getitem__


def as_name(category: str) -> str:
    """A class as one name, where spaces and brackets cannot stand: Noun (proper) is Noun_proper."""
    return "_".join(re.findall(r"[^\s,;+()\[\]]+", category)) or category


class SimilarKeys:
    """An index of the keys that one typed word may mean: MASSE is masse or maße."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._special: dict[str, list[str]] = {}
        for key in keys:
            if not key.isascii() and (typed := key.translate(_AS_TYPED)) != key:
                self._special.setdefault(typed, []).append(key)

    def extended(self, keys: Iterable[str]) -> "SimilarKeys":
        more = SimilarKeys(keys)
        joined = {
            typed: [*self._special.get(typed, ()), *new] for typed, new in more._special.items()
        }
        more._special = self._special | joined
        return more

    def of(self, key: str) -> Iterable[str]:
        """This key first. `best_spellings` says which of the others really fit."""
        typed = key if key.isascii() else key.translate(_AS_TYPED)
        if typed == key and key not in self._special:
            return (key,)
        return dict.fromkeys([key, typed, *self._special.get(typed, ())])


def best_spellings(word: str, spellings: Iterable[str], exact_case: bool = False) -> list[str]:
    """The spellings that match a word exactly, else but for case, else but for glottal letters."""
    word, listed = normalised(word), {each: normalised(each) for each in spellings}
    readings = [listed]
    if "'" in word:
        readings.append({each: text.translate(_AS_APOSTROPHES) for each, text in listed.items()})
    for texts in readings:
        found = [each for each, text in texts.items() if text == word]
        if not found and not exact_case:
            found = [each for each, text in texts.items() if same_but_for_case(word, text)]
        if found:
            return found
        word = word.translate(_AS_APOSTROPHES)
    return []


def same_but_for_case(one: str, other: str) -> bool:
    return fold(one) == fold(other) or _is_capitals_of(one, other) or _is_capitals_of(other, one)


def _is_capitals_of(capitals: str, word: str) -> bool:
    letters = re.findall("SS|.", normalised(capitals))
    pattern = "".join(_AMBIGUOUS_CAPITALS.get(each) or re.escape(fold(each)) for each in letters)
    return bool(re.fullmatch(pattern, fold(word)))


class Spellings:
    """A set of words that can be asked for in any case."""

    def __init__(self, words: Iterable[str] = ()) -> None:
        self.exact = dict.fromkeys(words)
        self._folded: dict[str, list[str]] = {}
        for word in self.exact:
            self._folded.setdefault(fold(word), []).append(word)
        self._similar = SimilarKeys(self._folded)

    def get(self, word: str, exact_case: bool = False) -> str | None:
        """The word as it is spelt here, preferring an exact match."""
        if word in self.exact:
            return word
        near = self.near(word)
        return next(iter(best_spellings(word, near, exact_case)), None) if near else None

    def near(self, word: str) -> list[str]:
        """The spellings that a typed word could possibly mean."""
        return [each for key in self._similar.of(fold(word)) for each in self._folded.get(key, ())]

    def __contains__(self, word: str) -> bool:
        return fold(word) in self._folded

    def __iter__(self) -> Iterator[str]:
        return iter(self.exact)

    def __len__(self) -> int:
        return len(self.exact)
