"""Spelling out nouns and verb groups for generation, by the lexicon or else by rule."""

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


def _is_plural(number: str) -> bool:
    return fold(number) in ("pl", "plur")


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
    if not _is_plural(number):
        return spelt
    return (sense.text_of("PLUR") if sense else "") or inflect(spelt, "s")


def verb_group(lexicon: Lexicon, verb: str, number: str, tense: str, voice: str) -> tuple[str, ...]:
    def cased(word: str) -> str:
        return word.upper() if verb.isupper() else word

    sense = _sense(lexicon, verb, "v")
    root = sense.root if sense else verb
    forms = [cased(form) for form in _BUILT_IN.get(fold(root), ())]
    if not forms:
        past = (sense.text_of("PAST") if sense else "") or inflect(root, "ed")
        participle = (sense.text_of("PASTP") if sense else "") or past
        forms = [inflect(root, "s"), root, past, past, participle]
    if fold(voice) == "pass":
        return (*verb_group(Lexicon(), cased("be"), number, tense, "ACT"), forms[4])
    if fold(tense) in ("futr", "fut"):
        return (cased("will"), root)
    return (forms[2 * (fold(tense) == "past") + _is_plural(number)],)
