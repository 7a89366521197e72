"""Questions that people and grammars ask of a lexicon."""

import re
from collections.abc import Iterator, Sequence
from fnmatch import translate
from itertools import islice

from snopar.lexicon.entries import ALTERNATE, GLOSS, Entry, Feature, Sense, feature_string
from snopar.lexicon.inflection import ENDINGS, Ending, analyses, inflect
from snopar.lexicon.model import PARTICIPLE, Lexicon
from snopar.text.spelling import nearest
from snopar.text.words import fold

# Beyond this many words we look only one slip away, which takes no longer in a larger lexicon.
_SMALL_LEXICON = 8_000


def feature_of(lexicon: Lexicon, senses: Sequence[Sense], name: str) -> Feature | None:
    """A feature of the first sense that has it, else of that sense's root."""
    for sense in senses:
        if found := sense.feature(name):
            return found
        if sense.root != sense.word:
            if name.upper() in ("FORM", "ROOT"):
                return Feature(name, sense.root)
            roots = () if sense.rules.full_form else lexicon.senses(sense.root)
            for root in [each for each in roots if each.key == sense.key] or roots:
                if found := root.feature(name):
                    return found
    return None


def entry_lines(lexicon: Lexicon, word: str) -> list[str]:
    return [f"{sense.word}= {sense.feature_string}." for sense in lexicon.senses(word)]


def words_glossed(lexicon: Lexicon, gloss: str) -> list[str]:
    """The words whose gloss is this text, then those whose gloss has it as a word."""
    key, whole, partly = fold(gloss), [], []
    for entry in lexicon.entries():
        shown = (feature.text for feature in entry.features if feature.name.upper() == GLOSS)
        for text in map(fold, (*shown, *entry.other_glosses)):
            if key in text:
                if text == key:
                    whole.append(entry.word)
                elif key in re.split(r"[\s,;./]+", text):
                    partly.append(entry.word)
    return list(dict.fromkeys(whole + partly))


def glosses_either_way(lexicon: Lexicon, word: str) -> list[str]:
    glosses = [sense.gloss for sense in lexicon.senses(word) if sense.gloss]
    return glosses or words_glossed(lexicon, word)


def words_matching(lexicon: Lexicon, pattern: str) -> list[str]:
    """Words that fit a pattern with `*` and `?`."""
    fits = re.compile(translate(fold(pattern).replace("[", "[[]"))).match
    return [word for word in lexicon.headwords if fits(fold(word))]


def words_of_class(lexicon: Lexicon, category: str) -> list[str]:
    key = fold(category)
    return [word for word in lexicon.headwords if any(s.key == key for s in lexicon.senses(word))]


def words_by_class(lexicon: Lexicon) -> dict[str, list[str]]:
    """Every form by its folded class or alternate class, with those that need no entry."""
    stems = (entry.word for entry in lexicon.entries() if entry.rules.inflects)
    regular = (inflect(stem, ending) for stem in stems for ending in ENDINGS)
    found: dict[str, dict[str, None]] = {}
    listed = dict.fromkeys(lexicon.headwords)
    for word in (*listed, *regular):
        for sense in lexicon.senses(word):
            if sense.feature(PARTICIPLE.name) and word not in listed:
                continue  # Few verbs make a likely noun or adjective.
            for key in (sense.key, *fold(sense.text_of(ALTERNATE)).split()):
                found.setdefault(key, {})[word] = None
    return {key: list(words) for key, words in found.items()}


def near_words(lexicon: Lexicon, word: str) -> list[str]:
    key = fold(word)
    if len(key) > 40:
        return []
    if sum(len(file.index) for file in lexicon.files) <= _SMALL_LEXICON:
        near = nearest(word, lexicon.headwords)
    else:
        slips = _one_slip_away(key, lexicon.alphabet)
        near = [
            file.index[slip][0].word
            for slip in slips
            for file in lexicon.files
            if slip in file.index
        ]
    return sorted(set(near), key=lambda each: (sorted(fold(each)) != sorted(key), each))[:5]


def _one_slip_away(word: str, alphabet: str) -> Iterator[str]:
    for cut in range(len(word) + 1):
        head, tail = word[:cut], word[cut:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for letter in alphabet:
            yield head + letter + tail
            yield head + letter + tail[1:]


def inflection_suggestions(lexicon: Lexicon, word: str) -> list[str]:
    """Feature strings for a regular form of a known word, modelled on the lexicon's own forms."""
    found = []
    for stem, ending in analyses(fold(word)):
        for sense in lexicon.senses(stem):
            kind = {"n": "n", "noun": "n", "v": "v", "verb": "v"}.get(sense.key)
            if fold(sense.root) == stem and (kind == "v" or (kind and ending == "s")):
                features = _features_like(lexicon, sense, ending) or _USUAL[kind, ending]
                found.append(feature_string(Entry(word, sense.category, sense.word, features)))
    return list(dict.fromkeys(found))


_USUAL = {
    ("n", "s"): (Feature("NBR", "PL"),),
    ("v", "s"): (Feature("TNS", "PRES"), Feature("NBR", "SING")),
    ("v", "ed"): (Feature("TNS", "PAST"),),
    ("v", "ing"): (Feature("TNS", "PPRG"),),
}


def _features_like(lexicon: Lexicon, base: Sense, ending: Ending) -> tuple[Feature, ...]:
    """The features of another word of this class with this ending."""
    for entry in islice(lexicon.entries(), _SMALL_LEXICON):
        if entry.root and entry.features and entry.word.lower().endswith(ending):
            regular = (fold(entry.root), ending) in analyses(entry.word)
            for sense in lexicon.senses(entry.word) if regular else ():
                if sense.key == base.key and sense.own:
                    own = sense.features[: sense.own]
                    return tuple(feature for feature in own if feature.name.upper() != GLOSS)
    return ()
