"""A dictionary's variants: other forms of a word, and entries that point to a main one."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from snopar.lexicon.entries import GLOSS, Entry
from snopar.lexicon.formats.left_out import NO_CLASS, NO_MAIN_ENTRY, NO_WORD, LeftOut
from snopar.text.words import fold

HOMOGRAPH = "hm"
_LONGEST_CHAIN = 5


class Article(NamedTuple):
    """All that a dictionary says under one headword. It has a sense, if only an empty one."""

    senses: list[Entry]
    forms: list[str]  # Other spellings, with the same senses.
    mains: list[str]  # What it is a variant of, in the format's own way of referring.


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
    for article in articles:
        head = article.senses[0]
        if not head.word:
            left_out.add(NO_WORD, head.line)
            continue
        senses = _resolved(article, find, _LONGEST_CHAIN)
        usable = [sense for sense in senses if sense.category or sense.root]
        if len(usable) < len(senses):
            which = f"a sense of {head.word}" if usable else head.word
            left_out.add(NO_MAIN_ENTRY if article.mains else NO_CLASS, head.line, which)
        yield from usable
        for form in dict.fromkeys(article.forms):
            if form != head.word and (form, head.line) not in with_entries:
                yield from (sense._replace(word=form, root=_root(sense)) for sense in usable)


def _root(sense: Entry) -> str:
    return sense.root or sense.word


def _resolved(
    article: Article, find: Callable[[str], Sequence[Article]], links: int
) -> list[Entry]:
    if not article.mains or not links:
        return article.senses
    named = (main for name in article.mains for main in find(name) if main is not article)
    mains = islice(named, _LONGEST_CHAIN)
    bases = [each for main in mains for each in _resolved(main, find, links - 1) if each.category]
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
