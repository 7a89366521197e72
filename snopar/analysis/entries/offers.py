"""Entries to offer for a new word, modelled on those that the lexicon has."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, takewhile

from snopar.lexicon.entries import GLOSS, Entry, Feature
from snopar.lexicon.feature_strings import read_features
from snopar.lexicon.inflection import ENDINGS, Ending, analyses, inflect
from snopar.lexicon.model import Lexicon, WordList
from snopar.lexicon.paradigms import Lemmas
from snopar.lexicon.processes import is_affix
from snopar.lexicon.queries import inflection_suggestions, near_words
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean
from snopar.text.words import fold

_SAMPLE = 20_000
_MODELS = 1_500  # So many words of a class show what it is like.
_TELLING_ENDING = 3  # Letters.
_NOUNS, _VERBS, _NAMES = ("n", "noun"), ("v", "verb"), ("npr", "name", "pn", "propn", "propername")
# With a value, these spell that word's own forms.
_OF_ONE_WORD = (GLOSS, "PLUR", "PAST", "PASTP", "MSEG", "MGLOSS")
# A dictionary's notes on one word: its number, its sound, its glosses in other languages.
_MDF_OF_ONE_WORD = re.compile(r"(?:hm|g[nrv]|ph|lt|bw|mr|sc|sf|sg|pl|rd|[1-4][sdpei]|a|u)(?:_.*)?")
_COLUMN_OF_ONE_WORD = re.compile(r"(?i)id|no\.|ipa|(?:example|note|comment|date|definition)s?")
_MANY_VALUES = 8
_NEEDS_AN_E = re.compile(r"(?:[vcu]|[^z]z|[^nl]g|[^aeiourlw]l|[^aeo]at|[^s]s|[^aeo][iu][rdb])$")
_DOUBLED = re.compile(r"([^lsfzaeiou])\1e?$")


def offer(
    lexicon: Lexicon, word: str, fitting: Sequence[str], is_name: bool = False
) -> list[Entry]:
    """A complete entry for the word, after one for its root if that is needed too."""
    forms = regular_entries(lexicon, word)
    wanted = {fold(name) for name in fitting}
    guesses = (sense for sense in lexicon.senses(word) if sense.guessed)
    if guess := next((each for each in guesses if not wanted or each.key in wanted), None):
        return [Entry(word if fold(guess.root) in (fold(word), "") else guess.root, guess.category)]
    if forms := [each for each in forms if fold(each.category) in wanted] or forms:
        return forms[:1]
    members = _members(lexicon)
    classes = [name for name in fitting or lexicon.categories if fold(name) in members]
    if not fitting:  # A word is modelled on words, and an affix on affixes.
        bound = is_affix(word)
        alike = [c for c in classes if any(is_affix(e.word) == bound for e in members[fold(c)])]
        classes = alike or classes * bound
    if not classes:
        nouns_first = sorted(fitting, key=lambda name: fold(name) not in _NOUNS)
        return [Entry(word, name) for name in nouns_first[:1]]
    names = [name for name in classes if fold(name) in _NAMES and is_name]
    if not names and (pair := _with_root(lexicon, word, classes, members)):
        return pair
    best = max(names or classes, key=lambda name: _fit(word, name, members[fold(name)]))
    if is_english(lexicon):
        return [Entry(word, best, "", _usual_features(word, members[fold(best)]))]
    return [Entry(word, best, "", _features_by_ending(word, forms_in_class(lexicon, best)))]


def regular_entries(lexicon: Lexicon, word: str) -> list[Entry]:
    """The word as a regular form of a known one."""
    suggested = () if _has_lemmas(lexicon) else inflection_suggestions(lexicon, word)
    return [Entry(word, *read_features(each)) for each in suggested]


def forms_in_class(lexicon: Lexicon, category: str) -> list[Entry]:
    """Some words of a class and their inflected forms, with the features that they inherit."""
    key, found = fold(category), list[Entry]()
    names = {
        name
        for file in lexicon.files
        for name in file.classes
        if fold(lexicon.class_meant(name)) == key
    }
    for entry in islice(lexicon.entries(), _SAMPLE):
        if entry.root and entry.rules.inherits:
            senses = (s for s in lexicon.senses(entry.word) if s.place.line == entry.line)
            found += (entry._replace(features=s.features) for s in senses if s.key == key)
        elif entry.category in names:
            found.append(entry)
        if len(found) > _MODELS:
            break
    return found


def other_forms(lexicon: Lexicon, entries: Sequence[Entry]) -> list[Entry]:
    """The regular forms that these new English nouns and verbs still lack."""
    found = []
    for entry in entries if is_english(lexicon) else ():
        key, root = fold(entry.category), entry.root or entry.word
        irregular = any(
            _is_its_own(feature) and feature.name != GLOSS for feature in entry.features
        )
        inflected = not entry.root and any(
            fold(feature.text) in ("pl", "plur", "past", "mass") for feature in entry.features
        )
        if key in (*_NOUNS, *_VERBS) and root.isalpha() and not (irregular or inflected):
            for form in (inflect(root, ending) for ending in _endings(key)):
                if all(sense.key != key for sense in lexicon.senses(form)):
                    found += [e for e in regular_entries(lexicon, form) if fold(e.category) == key]
    return list(dict.fromkeys(found))


def entries_like(lexicon: Lexicon, word: str, model: str, fitting: Sequence[str]) -> list[Entry]:
    """The model's classes and features for another word, without its gloss or irregular forms."""
    written = [e for file in lexicon.files for e in file.index.get(fold(model), ()) if not e.root]
    found = [Entry(word, entry.category, "", entry.features) for entry in written] or [
        Entry(word, sense.category, "", sense.features) for sense in lexicon.senses(model)
    ]
    if not found:
        advice = did_you_mean(near_words(lexicon, model), "Name a word that it has.")
        raise SnoparError(f"{model} is not in the lexicon. {advice}")
    wanted = {fold(name) for name in fitting}
    found = [entry for entry in found if fold(entry.category) in wanted] or found
    private = _private_names(
        [m for entry in found for m in forms_in_class(lexicon, entry.category)]
    )
    return [entry._replace(features=_shared(entry.features, private)) for entry in found]


def values_in_class(lexicon: Lexicon, entry: Entry) -> Iterator[tuple[str, list[str]]]:
    """Each of the entry's features for which other words of its class have a few other values."""
    if is_english(lexicon):
        others = _members(lexicon).get(fold(entry.category), [])
    else:
        others = forms_in_class(lexicon, entry.category)
    features = [feature for other in others for feature in other.features]
    for name in (feature.name for feature in entry.features if feature.value is not True):
        values = dict.fromkeys(each.text for each in features if fold(each.name) == fold(name))
        if 1 < len(values) < 8:
            yield name, list(values)


def _is_its_own(feature: Feature) -> bool:
    return feature.name.upper() in _OF_ONE_WORD and feature.value is not True


def _private_names(members: Sequence[Entry]) -> set[str]:
    """Features such as a pronunciation, whose value for one word would be false of the next."""
    values: dict[str, list[object]] = {}
    private = set()
    for entry in members:
        for name, value in entry.features:
            values.setdefault(name, []).append(value)
            if entry.rules.full_form and _MDF_OF_ONE_WORD.fullmatch(name):
                private.add(name)
    for name, found in values.items():
        varied = len(set(found)) > max(_MANY_VALUES, len(found) // 2)
        if varied or _COLUMN_OF_ONE_WORD.fullmatch(name):
            private.add(name)
    return private


def _shared(features: Sequence[Feature], private: set[str]) -> tuple[Feature, ...]:
    return tuple(each for each in features if not _is_its_own(each) and each.name not in private)


def is_english(lexicon: Lexicon) -> bool:
    return bool(lexicon.senses("the"))


def _has_lemmas(lexicon: Lexicon) -> bool:
    """Such a lexicon works out the regular forms itself."""
    return any(isinstance(file, Lemmas) for file in lexicon.files)


def _endings(key: str) -> tuple[Ending, ...]:
    return ENDINGS if key in _VERBS else ("s",) if key in _NOUNS else ()


def _members(lexicon: Lexicon) -> dict[str, list[Entry]]:
    """The entries that are not forms of others, by folded class."""
    members: dict[str, list[Entry]] = {}
    for entry in islice(lexicon.entries(), _SAMPLE):
        if entry.category and fold(entry.root) in ("", fold(entry.word)):
            members.setdefault(fold(lexicon.class_meant(entry.category)), []).append(entry)
    return members


def _names(entry: Entry) -> list[str]:
    return list(dict.fromkeys(fold(feature.name) for feature in entry.features))


def _shared_ending(word: str, entry: Entry) -> int:
    pairs = zip(fold(word)[::-1], fold(entry.word)[::-1], strict=False)
    return sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], pairs))


def _fit(word: str, category: str, members: Sequence[Entry]) -> tuple[int, bool, int]:
    """Rank a class by its words with the same ending, then by being nouns, then by size."""
    telling = _TELLING_ENDING - fold(word).endswith("ly")
    alike = sum(_shared_ending(word, entry) >= telling for entry in members)
    return alike if alike > 2 else 0, fold(category) in _NOUNS, len(members)


def _usual_features(word: str, members: Sequence[Entry]) -> tuple[Feature, ...]:
    """The features that most of a class has, with the values of words that end alike."""
    names = Counter(name for entry in members for name in _names(entry))
    alike = [entry for entry in members if _shared_ending(word, entry) >= _TELLING_ENDING]
    usual: dict[str, Feature] = {}
    private = _private_names(members)
    for group in (members, alike):
        counts = Counter(each for entry in group for each in _shared(entry.features, private))
        for feature in sorted(counts, key=counts.__getitem__):
            if names[fold(feature.name)] * 2 > len(members):
                usual[fold(feature.name)] = feature
    order = [fold(feature.name) for entry in members[:50] for feature in entry.features]
    return tuple(usual[name] for name in dict.fromkeys([*order, *usual]) if name in usual)


def _features_by_ending(word: str, forms: Sequence[Entry]) -> tuple[Feature, ...]:
    """The commonest features of the words that share the longest ending with this one."""
    names = Counter(name for entry in forms for name in _names(entry))
    private = _private_names(forms)
    longest = max((_shared_ending(word, each) for each in forms), default=0)

    def usual(entry: Entry) -> tuple[Feature, ...]:
        shared = _shared(entry.features, private)
        kept = [each for each in shared if names[fold(each.name)] * 2 > len(forms)]
        repeated = [Feature(each.text) for each in kept]  # UniMorph has (PL) beside (NUMBER PL).
        return tuple(each for each in shared if each in kept or each in repeated)

    nearest = (entry for entry in forms if _shared_ending(word, entry) == longest)
    counts = Counter(map(usual, nearest))
    best = max(counts, key=lambda features: (len(features), counts[features]), default=())
    order = list(names)
    return tuple(sorted(best, key=lambda feature: order.index(fold(feature.name))))


def _with_root(
    lexicon: Lexicon, word: str, classes: Sequence[str], members: dict[str, list[Entry]]
) -> list[Entry]:
    """For ZEBRAS or INTERVIEWED, the root in a class that fits, and the word as its form."""
    if not is_english(lexicon) or fold(word).endswith(("ss", "us", "is")):
        return []
    stems = sorted(analyses(word), key=lambda pair: _stem_doubts(lexicon, *pair))
    for stem, ending in stems[:1]:
        for name in sorted(classes, key=lambda name: fold(name) not in _NOUNS):
            if ending in _endings(fold(name)):
                spelt = stem.upper() if word.isupper() else stem
                root = Entry(spelt, name, "", _usual_features(stem, members[fold(name)]))
                larger = Lexicon([*lexicon.files, WordList(Source("", ""), [root])])
                forms = [e for e in regular_entries(larger, word) if e.category == name]
                return [root, *forms[:1]]
    return []


def _stem_doubts(lexicon: Lexicon, stem: str, ending: Ending) -> tuple[bool, bool, bool]:
    """A sort key that puts unlikely stems, such as ARRIV and ADMITT, last."""
    odd = bool(_DOUBLED.search(stem) or (ending != "s" and _NEEDS_AN_E.search(stem)))
    odd |= ending == "s" and stem.endswith(("ie", "che", "she", "sse", "xe"))
    return not lexicon.senses(stem), odd, stem.endswith("i")
