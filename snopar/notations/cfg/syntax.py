"""The patterns by which NLTK's grammars are known, read and coloured."""

import re

PROGRAMS = (".py", ".ipynb")
ARROW = "->|→"
# Outside ASCII anything but a quote, dash or arrow may be in a name, vowel signs and joiners too.
LETTER = r"[^\s\0-/:-@\[-^`{-\x7f‘’“”„′–—→⇒⟶]"
# A prime is a quote that opens no word, as in N' but not in N'dog'.
_PRIMES = r"(?:['’′]+(?=[\s|\[/#]|->|→|$))?"


def name_pattern(more: str = "") -> str:
    """Such as NP, N', PRP$, n.fem and v.tr:cjt. `more` gives other marks that may be in it."""
    inner = rf"{LETTER}|[$.{more}]|-(?!-*\s*>)|:(?={LETTER})"
    return rf"{LETTER}(?:{inner})*+{_PRIMES}"


NAME = rf"(?:{name_pattern('^<>')}|/)++"

_RULE = re.compile(rf"(?m)^[ \t]*(?:{LETTER}|/)[^\s=,;(]*(?:\[.*\]\S*)?[ \t]*(?:{ARROW})")
_FEATURES = re.compile(
    r"""#.*|(?<!\S)(?:'[^'\n]*'|"[^"\n]*")|(\S\[\s*(?:[+-]\w|[^\s\[\]=]++\s*=)|/\?\w)"""
)


def has_rules(text: str) -> bool:
    return bool(_RULE.search(text))


def has_features(text: str) -> bool:
    """Whether a name has features in brackets after it, or a variable after its slash."""
    if "[" not in text and "/?" not in text:
        return False
    return any(found[1] for found in _FEATURES.finditer(text))
