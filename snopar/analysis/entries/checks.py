"""What may be wrong with an entry, given the grammar and the other entries."""

import re
from collections.abc import Iterable, Iterator, Sequence

from snopar.analysis.checks.feature_values import (
    MOST_VALUES,
    NOT_TESTED,
    FeatureValues,
    features_tested,
    same_values,
)
from snopar.analysis.entries.offers import forms_in_class
from snopar.lexicon.entries import ALTERNATE, GLOSS, Entry, Sense
from snopar.lexicon.feature_strings import read_features
from snopar.lexicon.model import Lexicon
from snopar.parsing.outline import Outline
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.display import listed
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import Spellings, as_name, fold

_ESTABLISHED = 10  # A smaller lexicon may well need a new class or feature.
_GIVEN_BY_RULE = ("NUM", "TENSE")
_FULL_NAMES = ("NUMBER", "GENDER", "PERSON", "TENSE")


def known_classes(lexicon: Lexicon, outline: Outline) -> list[str]:
    """Those that a word has or an arc asks for."""
    return [*lexicon.categories, *(arc.label for arc in outline.arcs() if arc.kind == "class")]


def typed_entry(word: str, features: str, lexicon: Lexicon, outline: Outline) -> Entry:
    """`(transitive verb)` is a class, and no feature with a value, if anyone has such a class."""
    text = " ".join(features.split())
    for name in known_classes(lexicon, outline):
        if as_name(name) != name and (found := re.match(rf"(?i)\({re.escape(name)}\)", text)):
            return Entry(word, name, *read_features("(X)" + text[found.end() :])[1:])
    category, root, own = read_features(features)
    return Entry(word, lexicon.class_meant(category), root, own)


def senses_of_same_class(lexicon: Lexicon, entry: Entry) -> list[Sense]:
    """The word's senses that have this entry's class."""
    classes = {sense.key for sense in lexicon.senses(entry.root)} if entry.root else set()
    classes = {fold(entry.category)} if entry.category else classes
    return [sense for sense in lexicon.senses(entry.word) if sense.key in classes]


def is_listed(lexicon: Lexicon, entry: Entry) -> bool:
    """Whether the very same sense is written in the lexicon already."""

    def content(each: Entry) -> tuple[object, ...]:
        features = {fold(str(feature)) for feature in each.features}
        return each.word, fold(as_name(each.category)), fold(each.root), features

    written = (each for file in lexicon.files for each in file.index.get(fold(entry.word), ()))
    return content(entry) in map(content, written)


def entry_warnings(entry: Entry, lexicon: Lexicon, outline: Outline) -> Iterator[str]:
    established = sum(len(file.entries) for file in lexicon.files) >= _ESTABLISHED
    labels = (arc.label for arc in outline.arcs() if arc.kind != "word")
    classes = Spellings([*lexicon.categories, *labels])
    if established and entry.category and entry.category not in classes:
        yield f"The grammar never asks for the class {entry.category}."
    features, tested = lexicon.features, features_tested(outline)
    names, own = (Spellings(each.name for each in group) for group in (features, entry.features))
    unmet = [name for name in tested if name not in own]
    values = FeatureValues(lexicon, outline)
    joined = {fold(name): " ".join(said) for name, *said in values.misjoined(entry)}
    yield from joined.values()
    for name, value in (each for each in entry.features if each.name.upper() != GLOSS):
        if name not in names and name not in tested and name.upper() != ALTERNATE:
            if meant := features_meant(name, unmet):
                unmet = [each for each in unmet if each not in meant]
                yield f"No other word has the feature {name}. {did_you_mean(meant)}"
            elif established and names:
                yield f"No other word has the feature {name}; they have {listed(names)}."
        elif isinstance(value, str) and (inner := _features_within(value, names, tested)):
            yield f"The value of {name} is all of {value}. Give {inner[0]} brackets of its own."
        elif isinstance(value, str) and fold(name) not in joined:
            yield from _new_values(name, value, values)
    if lacking := [] if entry.root else _had_by_all(lexicon, entry.category, unmet):
        yield (
            f"It has no {listed(lacking, 'or')}, which the grammar tests "
            f"and every other {entry.category} has."
        )


def _new_values(name: str, text: str, values: FeatureValues) -> Iterator[str]:
    known = values.of(name)
    for value in re.findall(r"[^\s,;|/]+", text) if text not in known else ():
        if value not in known and (meant := values_meant(value, name, values)):
            yield f"Other words have ({name} {meant[0]}), which will not agree with {value}."
        elif value not in known and values.is_closed(name) and fold(value) not in values.spelt:
            yield f"No other word has ({name} {value}); they have {listed(known, 'or')}."


def values_meant(value: str, name: str, values: FeatureValues) -> list[str]:
    """The feature's values that one which no word has may be a slip for."""
    known = values.of(name)
    if len(known) > MOST_VALUES:
        return []
    # PASTP is not PAST, and PRESPART is not PRES.
    spellings = (each for each in _other_spellings(value, known) if not _extends(value, each))
    return same_values(value, known) or [*spellings]


def _extends(one: str, other: str) -> bool:
    short, long = sorted((fold(one), fold(other)), key=len)
    return len(short) > 2 and long.startswith(f"{short}p")


def _features_within(value: str, *names: Spellings) -> list[str]:
    return [word for word in value.split()[1:-1] if any(word in each for each in names)]


def features_meant(name: str, tested: Sequence[str]) -> list[str]:
    """Those that a feature's name may be a slip for, or another name of, as NUM is of NBR."""
    return other_names(name, tested) or nearest(name, tested) or _other_spellings(name, tested)


def other_names(name: str, names: Iterable[str]) -> list[str]:
    """Those that are short for the same word as this name is."""
    full = [each for each in _FULL_NAMES if len(name) > 2 and _shortens(name, each)]
    return [each for each in names if any(_shortens(each, one) for one in full)]


def _shortens(short: str, long: str) -> bool:
    letters = iter(fold(long))
    return fold(short[:1]) == fold(long[:1]) and all(each in letters for each in fold(short))


def _other_spellings(name: str, names: Iterable[str]) -> list[str]:
    """Those that shorten it or that it shortens, as with SG and SING."""
    words = (each for each in names if name.isalpha() and each.isalpha())
    return [each for each in words if _shortens(each, name) or _shortens(name, each)]


def misnamed_features(lexicon: Lexicon, outline: Outline) -> Iterator[Diagnostic]:
    """A word whose feature has the wrong name agrees with anything, and no parse would show it."""
    tested = features_tested(outline)
    valued = (each.name for each in lexicon.features if isinstance(each.value, str))
    for name in Spellings(dict.fromkeys(valued) if tested else ()):
        if name in tested or name.upper() in NOT_TESTED:
            continue
        for meant in features_meant(name, [*tested])[:1]:
            for file, entry in ((f, e) for f in lexicon.files for e in f.entries):
                own = {fold(each.name) for each in entry.features}
                if fold(name) not in own:
                    continue
                message = f"{entry.word} has the feature {name}, which no test asks for."
                advice = did_you_mean([meant])
                if entry.rules.inflects and name.upper() in _GIVEN_BY_RULE:
                    message = f"A regular form gets its own {name}, but its root's {meant}."
                    advice = f"Write {name} for {meant} here and in the grammar, or list each form."
                elif fold(meant) in own:
                    continue
                place = Place(file.source.name, entry.line)
                yield Diagnostic(place, "warning", "unread-feature", message, advice)
                break


def _had_by_all(lexicon: Lexicon, category: str, names: list[str]) -> list[str]:
    forms = forms_in_class(lexicon, category) if names else []
    valued = [{fold(name) for name, value in each.features if value is not True} for each in forms]
    return [name for name in names if valued and all(fold(name) in each for each in valued)]
