"""Several values in one cell or field of a dictionary: `adj, adv`, `au, wau`, `bear; bruin`."""

import re
from functools import lru_cache

from snopar.lexicon.word_list import boundaries_of

_OUTSIDE_BRACKETS = r"(?![^()\[\]]{0,200}[)\]])"
# With no spaces round it, a slash is part of a name: vi/vt, he/she.
_CLASSES = rf"(?:[,;]| / ){_OUTSIDE_BRACKETS}"
_WORD_CLASS = (
    r"(?i)(?:[nva]|v[it]|noun|verb|ad[jvp]\w*|pre?p\w*|post\w*|pro|pron\w*|conj\w*|cj|det\w*"
    r"|num|numeral|part|particle|interj\w*|intj)\.?"
)
# The Leipzig rules allow `to;ART;PL` as one gloss.
_GLOSSES = rf"(?:[,;] | / |(?<=[a-z])[,;](?=[a-z])){_OUTSIDE_BRACKETS}"
_FORMS = r" ?[,;] | [/~] "


def _parts(between: str, text: str) -> list[str]:
    return [part.strip() for part in re.split(between, text) if part.strip()] or [text]


@lru_cache(maxsize=512)
def classes_in(text: str) -> list[str]:
    """`n, v` is two classes. `verb, transitive` answers to either name, and to both as one."""
    parts = _parts(_CLASSES, text)
    is_qualified = not re.search("[;/]", text) and not all(
        re.fullmatch(_WORD_CLASS, part) for part in parts
    )
    return [*parts, text] if parts[1:] and is_qualified else parts


def glosses_in(text: str) -> list[str]:
    return _parts(_GLOSSES, text)


def forms_in(headword: str) -> list[str]:
    """A phrase with a comma in it is one form, and the ending in `bueno, -a` is none."""
    if " " not in headword:
        return [headword]
    first, *others = _parts(_FORMS, headword)
    if any(" " in form for form in (first, *others)):
        return [headword]
    return [first, *(form for form in others if boundaries_of(form) == boundaries_of(first))]
