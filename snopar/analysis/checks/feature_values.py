"""Values of features that can never agree: misspelt, or several that are read as one."""

import re
from collections import Counter
from collections.abc import Container, Iterable, Iterator
from functools import cached_property
from itertools import islice

from snopar.lexicon.entries import ALTERNATE, GLOSS, Entry, Feature
from snopar.lexicon.inflection import ENDINGS, inflect
from snopar.lexicon.model import Lexicon
from snopar.parsing.outline import Outline
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.spelling import only_slip
from snopar.text.words import Spellings, fold

NOT_TESTED = (GLOSS, ALTERNATE, "FORM", "ROOT", "CTGY")
# A feature with more values than this, or in a smaller lexicon, may well need a new one.
_FEW_VALUES, _COMPLETE = 6, 100
MOST_VALUES, _MOST_WARNINGS, _STEMS_TRIED = 60, 20, 200
# Likeness alone would not do: PAST is not PASTPART, nor is ALL the ABL of another word.
_SYNONYMS = (
    *("sg sing singular", "pl plu plur plural", "pres prs present", "past pst"),
    *("m masc mask masculine", "f fem feminine", "n nt neut neuter"),
    *("nom nominative", "acc akk accusative", "dat dative", "gen genitive"),
)
_USUAL = {name: names for names in _SYNONYMS for name in names.split()}
_MARK = re.compile(r"\s*[,;|/]\s*")
_WORD = re.compile(r"""[^\s()'"\[\],=]+""")


def features_tested(outline: Outline) -> Spellings:
    names = {fold(mention.name): mention.name for mention in outline.features_read}
    return Spellings(name for name in names.values() if name.upper() not in NOT_TESTED)


def same_values(value: str, others: Iterable[str]) -> list[str]:
    """Those that it is surely another spelling of."""

    key = fold(value)
    letters = set(key) - {"k", "c"}

    def plain(text: str) -> str:
        return re.sub(r"(.)\1", r"\1", fold(text).replace("k", "c"))

    def is_same(other: str) -> bool:
        if key in _USUAL and fold(other) in _USUAL:
            return _USUAL[key] == _USUAL[fold(other)]
        is_word = letters.issubset(fold(other)) and (value + other).isalpha() and len(other) > 2
        return is_word and (plain(value) == plain(other) or bool(only_slip(value, [other])))

    return [each for each in others if fold(each) != key and is_same(each)]


class FeatureValues:
    """The values that a lexicon gives to each feature, beside a grammar that tests some."""

    def __init__(self, lexicon: Lexicon, outline: Outline) -> None:
        self.lexicon, self.outline, self.tested = lexicon, outline, features_tested(outline)
        self._values: dict[str, Spellings] = {}

    @cached_property
    def _by_name(self) -> dict[str, list[Feature]]:
        found: dict[str, list[Feature]] = {}
        for feature in (each for each in self.lexicon.features if each.name != GLOSS):
            found.setdefault(fold(feature.name), []).append(feature)
        return found

    @cached_property
    def spelt(self) -> Container[str]:
        """The folded words in the grammar's tests and actions."""
        text = " ".join(f"{arc.test} {arc.actions} {arc.before}" for arc in self.outline.arcs())
        return set(map(fold, set(_WORD.findall(text))))

    @cached_property
    def by_rule(self) -> list[Feature]:
        """The features of regular forms that need no entry."""
        files = (file for file in self.lexicon.files if file.inflects)
        stems = islice((entry.word for file in files for entry in file.entries), _STEMS_TRIED)
        forms = (inflect(stem, ending) for stem in stems for ending in ENDINGS)
        senses = (sense for form in forms for sense in self.lexicon.senses(form))
        return list(dict.fromkeys(each for sense in senses for each in sense.features))

    def of(self, name: str) -> Spellings:
        """Each value alone, though a word may have several."""
        key = fold(name)
        if key not in self._values:
            texts = (each.text for each in self._by_name.get(key, ()) if each.value is not True)
            words = {fold(word): word for text in texts for word in text.split()}
            self._values[key] = Spellings(words.values())
        return self._values[key]

    def is_closed(self, name: str) -> bool:
        """Whether the lexicon seems to have every value of this feature already."""
        size = sum(len(file.entries) for file in self.lexicon.files)
        return size >= _COMPLETE and 1 < len(self.of(name)) <= _FEW_VALUES

    def misjoined(self, entry: Entry) -> Iterator[tuple[str, str, str]]:
        """Features whose values are not given as several: the name, a message and advice."""
        if not self.outline.traits.has_tests:
            return  # A feature grammar takes them apart itself.
        given: dict[str, list[Feature]] = {}
        for feature in entry.features:
            if feature.value is not True and feature.name in self.tested:
                given.setdefault(fold(feature.name), []).append(feature)
        for first, *later in given.values():
            words = (w for each in (first, *later) for w in _MARK.sub(" ", each.text).split())
            advice = f"For several values, write ({first.name} {' '.join(dict.fromkeys(words))})."
            if any(fold(each.text) != fold(first.text) for each in later):
                message = f"{entry.word} has {first.name} more than once, and only {first} counts."
                yield first.name, message, advice
            elif self._is_joined(first):
                mark = _MARK.findall(first.text)[0].strip()
                yield first.name, f'In {first}, the "{mark}" is read as part of a value.', advice

    def _is_joined(self, feature: Feature) -> bool:
        """A noun class such as 9/10 is one value, unless its parts are values too."""
        parts = _MARK.split(feature.text)
        if len(parts) == 1 or not all(map(str.isalnum, filter(None, parts))):
            return False
        return fold(feature.text) not in self.spelt and any(
            (len(part) > 1 and fold(part) in _USUAL)
            or (part.isalpha() and fold(part) in self.spelt)
            or self._stands_alone(feature.name, part)
            for part in parts
        )

    def _stands_alone(self, name: str, value: str) -> bool:
        return len(self.of(name)) <= MOST_VALUES and value in self.of(name)

    def warnings(self) -> Iterator[Diagnostic]:
        if self.tested:
            yield from islice(self._misjoined_entries(), _MOST_WARNINGS)
            yield from islice(self._odd_spellings(), _MOST_WARNINGS)

    def _misjoined_entries(self) -> Iterator[Diagnostic]:
        """Each way of writing is reported for the first word that has it."""
        tested = [each for name in self.tested for each in self._by_name.get(fold(name), ())]
        names = {same[0].name for same in self._by_name.values()}
        # A name that is spelt in a second way may be a repeat that dict would not see.
        doubtful = {e for e in tested if _MARK.search(e.text) or e.name not in names}
        said = set[str]()
        for file in self.lexicon.files:
            for entry in file.entries:
                own = entry.features
                if len(dict(own)) == len(own) and (not doubtful or doubtful.isdisjoint(own)):
                    continue
                for name, message, advice in self.misjoined(entry):
                    if (way := message.removeprefix(entry.word)) not in said:
                        said.add(way)
                        yield _warning(file.source, entry, name, "joined-values", message, advice)

    def _odd_spellings(self) -> Iterator[Diagnostic]:
        """Of two spellings, the odd one is that which no test has, or else the rarer."""
        for name in self.tested:
            values = [*self.of(name)] if len(self.of(name)) <= MOST_VALUES else []
            pairs = [(value, other) for value in values for other in same_values(value, values)]
            if not (pairs := [pair for pair in pairs if fold(pair[0]) not in self.spelt]):
                continue
            uses = list(self._uses(name))
            counts = Counter(value for value, _, _ in uses)
            rank = {v: (fold(v) in self.spelt, counts[fold(v)], -n) for n, v in enumerate(values)}
            for value, other in (pair for pair in pairs if rank[pair[0]] < rank[pair[1]]):
                source, entry = next(use[1:] for use in uses if use[0] == fold(value))
                message = f"{entry.word} has {name} {value}, which will not agree with {other}."
                advice = f"If they mean the same, write {other}."
                yield _warning(source, entry, value, "odd-value", message, advice)

    def _uses(self, name: str) -> Iterator[tuple[str, Source, Entry]]:
        features = set(self._by_name[fold(name)])
        for file in self.lexicon.files:
            for entry in file.entries:
                for feature in features.intersection(entry.features):
                    yield from ((fold(word), file.source, entry) for word in feature.text.split())


def _warning(
    source: Source, entry: Entry, name: str, code: str, message: str, advice: str
) -> Diagnostic:
    line = max(entry.line, 1)
    found = re.search(rf"(?i)(?<!\w){re.escape(name)}(?!\w)", source.line(line))
    start = source.offset(line) + (found.start() if found else 0)
    end = start + (len(name) if found else 1)
    return source.problem(start, end, code, message, advice, severity="warning")
