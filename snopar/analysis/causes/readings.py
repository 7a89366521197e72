"""One parse as the words that it read, each with its class, features and the arcs down to it."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from snopar.analysis.changes.evidence import Use, Uses, class_features
from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.lexicon.queries import feature_of
from snopar.parsing.constituents import features_in, labelled
from snopar.parsing.events import Call, Returned
from snopar.parsing.grammar import Grammar
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Place
from snopar.text.words import fold

PRESENT = "+"  # The value of a flag such as TRANS.
_MOST_VALUES = 16


class Word(NamedTuple):
    """`use` is the arc that asked for it: for a word that a rule lists, the call of its class."""

    text: str
    category: str
    features: dict[str, str]
    entry: Place
    use: Use

    def values(self, name: str) -> set[str]:
        return set(fold(self.features.get(name, "")).split())


class Reading(NamedTuple):
    outcome: Outcome
    words: list[Word]
    uses: list[Use]
    returned: dict[Call, dict[str, str]]  # The features in the label of each phrase.


class Reader:
    """Reads the parses of one grammar and lexicon."""

    def __init__(self, grammar: Grammar, lexicon: Lexicon) -> None:
        self.grammar, self.lexicon, self._uses = grammar, lexicon, Uses(grammar)
        self._listed: dict[str, list[tuple[str, dict[str, str]]]] = {}
        self._classes: dict[str, dict[str, set[str]]] = {}

    @cached_property
    def _surveyed(self) -> dict[str, dict[str, set[str]]]:
        return {
            key: {
                name: {PRESENT if v == name else v for v in values} for name, values in own.items()
            }
            for key, own in class_features(self.lexicon).items()
        }

    def features_of(self, category: str) -> dict[str, set[str]]:
        """The features that words of a class have, each with its values."""
        if category not in self._classes:
            listed = self.grammar.values_in_class(category)
            own = {name: set(values) for name, values in listed if len(values) <= _MOST_VALUES}
            for name, values in self._surveyed.get(fold(category), {}).items():
                own[name] = (own.get(name, set()) | values) - {""}
            self._classes[category] = own
        return self._classes[category]

    def listed_words(self, category: str) -> list[tuple[str, dict[str, str]]]:
        """The words that the grammar's own rules put in a class, each with its features."""
        if category not in self._listed:
            self._listed[category] = list(self._list_words(category))
        return self._listed[category]

    def _list_words(self, category: str) -> Iterator[tuple[str, dict[str, str]]]:
        network = self.grammar.outline.network(category)
        for state in network.states if network else ():
            for arc in (each for each in state.arcs if each.kind == "word"):
                after = network.state(arc.target) if network else None
                built = next((each.actions for each in after.arcs), "") if after else ""
                yield arc.label, dict(_flattened(built))

    def classes_of(self, word: str) -> list[str]:
        lists = (each.name for each in self.grammar.outline.networks if each.lexical)
        own = [
            name for name in lists if fold(word) in (fold(e) for e, _ in self.listed_words(name))
        ]
        return list(dict.fromkeys([*own, *(each.category for each in self.lexicon.senses(word))]))

    def read(self, outcome: Outcome) -> Reading:
        record = outcome.record()
        uses = self._uses.of(record)
        returned = {e.call: dict(_flattened(_bundle(e.value))) for e in record.history(Returned)}
        return Reading(outcome, [self._word(e, returned) for e in uses if e.word], uses, returned)

    def _word(self, use: Use, returned: dict[Call, dict[str, str]]) -> Word:
        if use.sense:
            return Word(
                use.word,
                use.sense.category,
                self._either(use.word, use.sense.category) or self.of_sense(use.sense),
                use.sense.place,
                use,
            )
        if use.calls and _lists_words(use):
            call, site = use.calls[-1]
            asked = Use(site, use.calls[:-1], use.word)
            return Word(
                use.word,
                call.network,
                self._either(use.word, call.network) or returned.get(call, {}),
                use.site.arc.place,
                asked,
            )
        return Word(use.word, "", {}, use.site.arc.place, use)

    def _either(self, word: str, category: str) -> dict[str, str]:
        """The values in all of a word's senses of one class, if it has several.

        Where nothing tests them, the parse takes the first, which may not be the one that is meant.
        """
        senses = [
            self.of_sense(e)
            for e in self.lexicon.senses(word)
            if fold(e.category) == fold(category)
        ]
        senses += [own for text, own in self.listed_words(category) if fold(text) == fold(word)]
        names = (
            [name for name in senses[0] if all(name in each for each in senses)]
            if senses[1:]
            else []
        )
        return {name: " ".join(dict.fromkeys(each[name] for each in senses)) for name in names}

    def of_sense(self, sense: Sense) -> dict[str, str]:
        found = (
            feature_of(self.lexicon, [sense], name) for name in self.features_of(sense.category)
        )
        return {e.name: PRESENT if e.value is True else e.text for e in found if e}


def _lists_words(use: Use) -> bool:
    """Whether the word is all that its rule has, as in NP -> 'she'."""
    network, state, arc = use.site
    after = network.state(arc.target)
    return network.lexical or (
        state.name in network.initial
        and not arc.actions
        and all(each.kind == "jump" and not each.test for each in (after.arcs if after else ()))
    )


def _bundle(value: object) -> str:
    title = value[0] if isinstance(value, tuple) and value else ""
    return labelled(title, 0, 0).features if isinstance(title, str) else ""


def _flattened(bundle: str) -> Iterator[tuple[str, str]]:
    """Each feature under its innermost name. Variables and formulas are no values to compare."""
    for item in features_in(bundle):
        name, _, value = (item[1:], "", item[0]) if item[0] in "+-" else item.partition("=")
        if "[" in value and value[0] != "<":
            yield from _flattened(value[value.index("[") :])
        elif value[:1] not in ("", "?", "<"):
            yield name, value.strip("'")
