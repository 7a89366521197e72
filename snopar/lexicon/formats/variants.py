"""A dictionary's variants: other forms of a word, and entries that point to a main one."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from snopar.lexicon.entries import GLOSS, Entry, Feature
from snopar.lexicon.formats.inflected_forms import Inflector, features_of_label
from snopar.lexicon.formats.left_out import (
    NO_CLASS,
    NO_MAIN_ENTRY,
    NO_WORD,
    UNCLEAR_INFLECTION,
    LeftOut,
)
from snopar.lexicon.word_list import boundaries_of
from snopar.text.words import fold

HOMOGRAPH = "hm"
_LONGEST_CHAIN = 5


class Inflected(NamedTuple):
    """A form that is listed under its headword, such as a plural. It may be of one class only."""

    form: str
    label: str
    category: str = ""


class Article(NamedTuple):
    """All that a dictionary says under one headword. It has a sense, if only an empty one."""

    senses: list[Entry]
    forms: list[str]  # Other spellings, with the same senses.
    mains: list[str]  # What it is a variant of, in the format's own way of referring.
    inflected: Sequence[Inflected] = ()
    label: str = ""  # Which inflected form of its main entry it is, if it is one.


def entries_of(
    articles: Sequence[Article], find: Callable[[str], Sequence[Article]], left_out: LeftOut
) -> Iterator[Entry]:
    """Each sense of each form. `find` gives the articles that a reference means."""
    # A variant is often named under its main entry and has an entry too, which says more.
    with_entries = {
        (article.senses[0].word, main.senses[0].line)
        for article in articles
        for name in article.mains
        for main in find(name)[:_LONGEST_CHAIN]
    }
    inflector = Inflector(sense for article in articles for sense in article.senses)
    for article in articles:
        head = article.senses[0]
        if not head.word:
            left_out.add(NO_WORD, head.line)
            continue
        senses = _resolved(article, find, inflector, _LONGEST_CHAIN)
        if article.label and not features_of_label(article.label):
            left_out.add(UNCLEAR_INFLECTION, head.line, head.word)
        usable = [sense for sense in senses if sense.category or sense.root]
        if len(usable) < len(senses):
            which = f"a sense of {head.word}" if usable else head.word
            left_out.add(NO_MAIN_ENTRY if article.mains else NO_CLASS, head.line, which)
        forms = [*_inflected(article.inflected, usable, inflector)] if article.inflected else []
        if forms:
            labels = (each for each in article.inflected if not features_of_label(each.label))
            loses = any(inflector.inflected(s.features, "") != s.features for s in usable)
            if unclear := next(labels, None) if loses else None:
                left_out.add(UNCLEAR_INFLECTION, head.line, unclear.form)
            usable = [_singular(sense, article.inflected, inflector) for sense in usable]
        yield from usable
        yield from (each for each in forms if (each.word, head.line) not in with_entries)
        for form in dict.fromkeys(article.forms):
            if form != head.word and (form, head.line) not in with_entries:
                yield from (sense._replace(word=form, root=_root(sense)) for sense in usable)


def _inflected(
    forms: Sequence[Inflected], senses: Sequence[Entry], inflector: Inflector
) -> Iterator[Entry]:
    for form, label, category in dict.fromkeys(forms):
        for sense in (each for each in senses if category in ("", each.category)):
            features = inflector.inflected(sense.features, label)
            named = () if features_of_label(label) else (Feature("PARADIGM", label),)
            yield sense._replace(word=form, root=_root(sense), features=(*features, *named))


def _singular(sense: Entry, forms: Sequence[Inflected], inflector: Inflector) -> Entry:
    """A headword that lists its plural and no singular is the singular."""
    labels = {features_of_label(f.label) for f in forms if f.category in ("", sense.category)}
    is_singular = features_of_label("pl") in labels and features_of_label("sg") not in labels
    if not is_singular or inflector.has_number(sense) or any(boundaries_of(sense.word)):
        return sense
    return sense._replace(features=inflector.inflected(sense.features, "sg"))


def _root(sense: Entry) -> str:
    return sense.root or sense.word


def _resolved(
    article: Article, find: Callable[[str], Sequence[Article]], inflector: Inflector, links: int
) -> list[Entry]:
    if not article.mains or not links:
        return article.senses
    named = (main for name in article.mains for main in find(name) if main is not article)
    mains = islice(named, _LONGEST_CHAIN)
    bases = [b for main in mains for b in _resolved(main, find, inflector, links - 1) if b.category]
    if article.label:
        bases = [b._replace(features=inflector.inflected(b.features, article.label)) for b in bases]
    return [variant for sense in article.senses for variant in _completed(sense, bases)]


def _completed(sense: Entry, bases: list[Entry]) -> list[Entry]:
    """A variant's sense, with whatever it does not say taken from the main entry."""
    fitting = [base for base in bases if fold(sense.category) in ("", fold(base.category))]
    if not fitting:
        return [sense._replace(root=_root(bases[0]))] if bases else [sense]
    own = {fold(feature.name) for feature in sense.features} | {HOMOGRAPH}
    return [
        sense._replace(
            category=base.category,
            root=_root(base),
            features=(*sense.features, *(f for f in base.features if fold(f.name) not in own)),
        )
        for base in (fitting[:1] if sense.category and fold(GLOSS) in own else fitting)
    ]
