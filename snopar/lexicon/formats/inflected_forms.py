"""A dictionary's inflected forms: the features that a label such as `Plural` or `1s` stands for."""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache

from snopar.lexicon.entries import GLOSS, Entry, Feature
from snopar.text.words import fold

# Each inflectional category, with the usual spellings of each value. The first is our own.
_VALUES = {
    "NUMBER": ("sg sing singular", "pl plu plur plural", "du dual"),
    "TENSE": ("prs pres present", "pst past", "fut future"),
    "CASE": ("nom nominative", "acc accusative", "gen genitive", "dat dative", "erg ergative"),
    "GENDER": ("masc masculine", "fem feminine", "neut neuter"),
    "PERSON": ("1", "2", "3", "4"),
    "CLUSIVITY": ("incl inclusive", "excl exclusive"),
}
_MEANINGS = {
    spelling: Feature(name, spellings.split()[0].upper())
    for name, values in _VALUES.items()
    for spellings in values
    for spelling in spellings.split()
}
_NAMES = {"num": "NUMBER", "nbr": "NUMBER", "tns": "TENSE", "pers": "PERSON", "per": "PERSON"}
_AFTER_A_PERSON = {"s": "sg", "d": "du", "p": "pl", "e": "pl excl", "i": "pl incl"}  # As in MDF.
_INHERENT = "GENDER"  # A noun keeps it in every form.


@lru_cache(maxsize=512)
def features_of_label(label: str) -> tuple[Feature, ...]:
    key = fold(label)
    if short := re.fullmatch(r"([1-4])([sdpei])", key):
        key = f"{short[1]} {_AFTER_A_PERSON[short[2]]}"
    found = [_MEANINGS[word] for word in re.findall(r"\d+|[a-z]+", key) if word in _MEANINGS]
    # A bare figure is more likely the number of a class or a variant than a person.
    return tuple(found) if any(each.name != "PERSON" for each in found) else ()


def _category(feature: Feature) -> str:
    """The inflectional category of one of the dictionary's own features, or nothing."""
    name = fold(feature.name).rpartition(".")[2]
    meaning = _MEANINGS.get(fold(feature.text))
    if feature.name == GLOSS or name == "variant-type":
        return ""
    if meaning and meaning.name != "PERSON":
        return meaning.name
    return _NAMES.get(name, name.upper() * (name.upper() in _VALUES))


class Inflector:
    """Gives a form the features of its label, named and spelt as the dictionary has them."""

    def __init__(self, senses: Iterable[Entry]) -> None:
        self._senses = senses

    @cached_property
    def _own(self) -> dict[str, list[Feature]]:
        found: dict[str, list[Feature]] = {}
        for feature in dict.fromkeys(each for sense in self._senses for each in sense.features):
            if feature.value is not True and (category := _category(feature)):
                found.setdefault(category, []).append(feature)
        return found

    def inflected(self, features: tuple[Feature, ...], label: str) -> tuple[Feature, ...]:
        """For a label that we cannot read, the form loses the number, tense and so on instead."""
        meant = features_of_label(label)
        if not meant:
            return tuple(each for each in features if _category(each) in ("", _INHERENT))
        for wanted in meant:
            old = [each for each in features if _category(each) == wanted.name]
            known = self._own.get(wanted.name, [])
            same = (each.text for each in known if _MEANINGS.get(fold(each.text)) == wanted)
            value = next(
                same, wanted.text.lower() if known and known[0].text.islower() else wanted.text
            )
            names = [each.name for each in old if each.value is not True]
            names = names or [each.name for each in known if "." not in each.name][:1]
            added = (Feature(name, value) for name in names or [wanted.name])
            features = (*(each for each in features if each not in old), *added)
        return features

    def has_number(self, sense: Entry) -> bool:
        return any(_category(each) == "NUMBER" for each in sense.features)
