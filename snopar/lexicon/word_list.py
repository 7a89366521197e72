"""The entries of one lexicon file, indexed by word."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain

from snopar.lexicon.entries import Entry, Feature
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.words import SimilarKeys, Spellings, fold

# A line of its own, in whatever the format passes over: a comment, a header field or a title.
EXACT_CASE = re.compile(r"(?im)^[^\w\n]*_?case[: \t]+exact[^\w\n]*$")
PASSED_OVER = "passed-over"  # The code of a reader's count of what it had no use for.
BOUNDARIES = "-="  # Of an affix, and of a clitic.
NULL = "∅"
# As linguists and FieldWorks write them.
NULL_AFFIXES = [
    shape.format(null)
    for null in (NULL, "^0", "*0", "&0", "0", "Ø")
    for shape in ("-{}", "{}-", "-{}-", "={}", "{}=")
]


def boundaries_of(word: str) -> tuple[str, str]:
    """The marks on the left and right of an affix or clitic; empty on a free side."""
    if not word.strip(BOUNDARIES):
        return "", ""
    return word[0] * (word[0] in BOUNDARIES), word[-1] * (word[-1] in BOUNDARIES)


class WordList:
    """A format that makes entries by rule overrides `unlisted` and `guess`."""

    def __init__(
        self, source: Source, entries: Sequence[Entry], diagnostics: Iterable[Diagnostic] = ()
    ) -> None:
        self.source, said = source, tuple(diagnostics)
        self.diagnostics = tuple(each for each in said if each.code != PASSED_OVER)
        self.passed_over = "; ".join(each.message for each in said if each.code == PASSED_OVER)
        self.exact_case = bool(EXACT_CASE.search(source.sample))
        index: dict[str, list[Entry]] = {}
        self.index: Mapping[str, list[Entry]] = index
        self.contractions: dict[str, list[Entry]] = {}
        self.runs: dict[str, list[str]] = {}  # Headwords of several words, by their first.
        for entry in entries:
            word, into = entry.word, self.contractions if entry.rules.contracts else index
            key = word.lower() if word.isascii() else fold(word)  # Too many for fold's cache.
            into.setdefault(key, []).append(entry)
            if " " in key:
                self.runs.setdefault(key.partition(" ")[0], []).append(entry.word)
        if self.contractions:
            entries = [entry for entry in entries if not entry.rules.contracts]
        self._entries = entries
        self.inflects = bool(entries) and entries[0].rules.inflects
        self._similar = SimilarKeys(self.index)

    def extended(self, added: "WordList", source: Source) -> "WordList":
        """A copy with more entries at its end, which keeps what has been worked out so far."""
        longer = WordList(source, ())
        longer.diagnostics, longer.passed_over = self.diagnostics, self.passed_over
        longer.index = {
            **self.index,
            **{k: [*self.index.get(k, ()), *v] for k, v in added.index.items()},
        }
        longer.runs = self.runs | {k: [*self.runs.get(k, ()), *v] for k, v in added.runs.items()}
        longer._entries, longer.inflects = [*self.entries, *added.entries], self.inflects
        longer._similar = self._similar.extended(
            key for key in added.index if key not in self.index
        )
        for name in vars(self).keys() & {"features", "classes", "unusual_keys"}:
            vars(longer)[name] = [*dict.fromkeys([*getattr(self, name), *getattr(added, name)])]
        return longer

    @cached_property
    def features(self) -> list[Feature]:
        """Each name with each of its values, once, in the order written."""
        return [*dict.fromkeys(chain.from_iterable(entry.features for entry in self.entries))]

    @cached_property
    def classes(self) -> list[str]:
        return [*filter(None, dict.fromkeys(entry.category for entry in self.entries))]

    @cached_property
    def entries(self) -> Sequence[Entry]:
        return self._entries

    def rooted(self) -> Iterator[Entry]:
        """The entries that need their root to have one."""
        return (entry for entry in self.entries if entry.root and entry.rules.inherits)

    def with_roots(self) -> Iterable[Entry]:
        """The entries that name a root, in the order written."""
        return (entry for entry in self.entries if entry.root)

    def of_class(self, key: str) -> Iterator[Entry]:
        """The entries of a folded class, in the order written."""
        return (entry for entry in self.entries if fold(entry.category) == key)

    def has_feature(self, name: str) -> bool:
        """Whether some entry has the feature of this name, which is given in capitals."""
        return any(each.name.upper() == name for entry in self.entries for each in entry.features)

    def find(self, word: str) -> list[Entry]:
        """The entries that a typed word could possibly mean. The lexicon keeps the best spelt."""
        return [entry for key in self._similar.of(fold(word)) for entry in self.index.get(key, ())]

    def unlisted(self, word: str) -> Sequence[Entry]:
        """Entries worked out for a word as it was typed, which follow any that are written."""
        return ()

    def guess(self, word: str) -> Sequence[Entry]:
        """Entries for a word that has no other sense in any file."""
        return ()

    def has_telling_shape(self, word: str) -> bool:
        """Whether an unlisted word with a capital may, by its ending, be other than a name."""
        return False

    def declared(self, kind: str) -> list[str]:
        """The sounds in a line such as `vowels: a e i o u`, placed as `case: exact` is."""
        lines = re.findall(rf"(?im)^[^\w\n]*(?:_{kind}:?|{kind}:)(.*)", self.source.sample)
        return re.findall(r"[^\s,;\">-]+", " ".join(lines))

    @cached_property
    def parts(self) -> Spellings:
        """The words inside headwords of several."""
        return Spellings(part for runs in self.runs.values() for part in " ".join(runs).split())

    @cached_property
    def unusual_keys(self) -> list[str]:
        """Those with anything but letters in them, among which are the affixes."""
        return [key for key in self.index if not key.isalpha() and " " not in key]
