"""Spelling out nouns and verb groups for generation, by the lexicon or else by rule."""

from collections.abc import Iterable

from snopar.lexicon.entries import Sense
from snopar.lexicon.inflection import inflect
from snopar.lexicon.model import Lexicon
from snopar.text.words import fold

# Singular present, plural present, past singular, past plural, past participle.
_BUILT_IN = {
    "be": ("is", "are", "was", "were", "been"),
    "have": ("has", "have", "had", "had", "had"),
    "do": ("does", "do", "did", "did", "done"),
    "go": ("goes", "go", "went", "went", "gone"),
}
# Each with its past.
_MODALS = {"will": "would", "shall": "should", "can": "could", "may": "might", "must": "must"}
_MODALS |= {past: past for past in _MODALS.values()}
# The option, its auxiliary, and the form of the verb that follows.
_AUXILIARIES = (
    ("perfect", "have", "participle"),
    ("progressive", "be", "ing"),
    ("passive", "be", "participle"),
)
_SPELLINGS = {
    "usual": "sing singular sg pres present act active decl declarative thirdperson person3 p3 "
    "non-prog non-progr non-progressive non-perf non-perfect affirmative",
    "plural": "pl plur plural",
    "first": "firstperson person1 p1",
    "second": "secondperson person2 p2",
    "past": "past",
    "future": "fut futr ftr future",
    "passive": "pass passive",
    "progressive": "prog progr prgr progress progressive",
    "perfect": "perf pft perfect perfective",
    "negative": "neg nega negated negative not",
    "question": "int interrogative ynq ques question",
    "imperative": "imp imper imperative command",
    "infinitive": "inf infin infinitive",
    "gerund": "ger gerund",
}
_OPTIONS = {word: option for option, words in _SPELLINGS.items() for word in words.split()}
_OPTIONS |= {modal: modal for modal in _MODALS}


def _sense(lexicon: Lexicon, word: str, key: str) -> Sense | None:
    senses = lexicon.senses(word)
    own = [sense for sense in senses if sense.key == key]
    return next((sense for sense in own if fold(sense.root) == fold(word)), next(iter(own), None))


def noun_form(lexicon: Lexicon, noun: str, number: str) -> str:
    """A word of any other class is left as it is."""
    sense = _sense(lexicon, noun, "n")
    if sense is None and lexicon.senses(noun):
        return noun
    # SAW names SAW1 as its root and SAW1 names SAW as its spelling.
    spelt = sense.root if sense and not any(map(str.isdigit, sense.root[-1:])) else noun
    if _OPTIONS.get(fold(number)) != "plural":
        return spelt
    return (sense.text_of("PLUR") if sense else "") or inflect(spelt, "s")


def is_option(word: str) -> bool:
    return fold(word) in _OPTIONS


def verb_group(lexicon: Lexicon, verb: str, options: Iterable[str]) -> tuple[str, ...]:
    """Each auxiliary decides the form of the verb after it: might have been being seen."""

    def cased(word: str) -> str:
        return word.upper() if verb.isupper() else word

    chosen = {_OPTIONS[fold(option)] for option in options if is_option(option)}
    mood = next((each for each in ("imperative", "infinitive", "gerund") if each in chosen), "")
    modal = next((each for each in _MODALS if each in chosen), "will" * ("future" in chosen))
    sense = _sense(lexicon, verb, "v")
    root = sense.root if sense else verb
    helpers = [(word, form) for option, word, form in _AUXILIARIES if option in chosen]
    needs_do = chosen & {"negative", "question"} and not helpers and fold(root) != "be"
    if modal and not mood:
        helpers.insert(0, (modal, "base"))
    elif (needs_do and not mood) or (mood == "imperative" and "negative" in chosen):
        helpers.insert(0, ("do", "base"))
    form = {"": "finite", "gerund": "ing"}.get(mood, "base")
    words = []
    for word, next_form in helpers:
        words.append(_verb_form(cased(word), None, form, chosen, is_modal=word == modal))
        form = next_form
    words.append(_verb_form(root, sense, form, chosen))
    if mood == "infinitive":
        words.insert(0, cased("to"))
    if "negative" in chosen:
        words.insert(0 if mood in ("infinitive", "gerund") else 1, cased("not"))
    return tuple(words)


def _verb_form(
    root: str, sense: Sense | None, form: str, chosen: set[str], is_modal: bool = False
) -> str:
    def cased(word: str) -> str:
        return word.upper() if root.isupper() else word

    def listed(feature: str) -> str:
        return sense.text_of(feature) if sense else ""

    if is_modal:
        return cased(_MODALS[fold(root)]) if "past" in chosen else root
    if form in ("base", "ing"):
        return root if form == "base" else inflect(root, "ing")
    forms = [cased(each) for each in _BUILT_IN.get(fold(root), ())]
    if not forms:
        past = listed("PAST") or inflect(root, "ed")
        forms = [inflect(root, "s"), root, past, past, listed("PASTP") or past]
    if form == "participle":
        return forms[4]
    as_plural = bool(chosen & {"plural", "second"})
    if "past" in chosen:
        return forms[2 + as_plural]
    if "first" in chosen and not as_plural:
        return cased("am") if fold(root) == "be" else forms[1]
    return forms[as_plural]
