"""The regular expressions by which grammars of rules are recognised, read and coloured."""

import re

PROGRAMS = (".py", ".ipynb")
# Word makes --> a letter of the Wingdings font, and has another arrow in the Symbol font.
ARROW = "->|→|\uf0e0|\uf0ae"
COMMENT = r"#.*|%(?![ \t]*start\b).*"
# Outside ASCII anything but a quote, dash or arrow may be in a name, vowel signs and joiners too.
LETTER = r"[^\s\0-/:-@\[-^`{-\x7f‘’“”„′–—→⇒⟶\uf0e0\uf0ae]"
# A prime is a quote that opens no word, as in N' but not in N'dog'.
_PRIMES = rf"(?:['’′]+(?=[\s|\[/#%]|[)}},*+](?!['’])|{ARROW}|$))?"


def name_pattern(more: str = "") -> str:
    """Such as NP, N', PRP$, n.fem and v.tr:cjt. `more` gives other marks that may be in it."""
    inner = rf"{LETTER}|[$.{more}]|-(?!-*\s*>)|:(?={LETTER})"
    return rf"{LETTER}(?:{inner})*+{_PRIMES}"


# Chomsky normal form gives names such as S|<V-N>^<TOP>.
NAME = rf"(?:{name_pattern('^<>')}|/)++(?:\|<[^\s>]*>(?:\^<[^\s>]*>)?)?"
# The first line of what NLTK prints for a grammar.
HEADER = re.compile(r"(?m)^[ \t]*Grammar with \d+ productions \(start state = (.+)\)[ \t]*$")

_WEIGHT = r"(?P<weight>(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)"
_SIDES = rf"(?P<left>\S+?)[ \t]*(?:{ARROW})"
# A # after the first part begins a comment.
_RIGHT = r"(?P<right>(?:[ \t]*\S+(?:[ \t]+[^\s#]\S*)*+)?)"
WEIGHT_LAST = re.compile(
    rf"[ \t]*+(?![#%](?![ \t]*(?:{ARROW})))(?>{_SIDES})(?P<right>(?:.*\S)?)[ \t]*+;"
    rf"[ \t]*{_WEIGHT}[ \t]*(?:[#%].*)?$"
)
WEIGHT_FIRST = re.compile(rf"[ \t]*{_WEIGHT}[ \t]+{_SIDES}{_RIGHT}")
NO_ARROW = re.compile(rf"[ \t]*{_WEIGHT}[ \t]+(?!{ARROW}|.*\s(?:{ARROW})\s)(?P<left>\S+){_RIGHT}")

_RULE = re.compile(
    rf"(?m)^[ \t]*(?:{_WEIGHT}[ \t]+)?(?:{LETTER}|/)[^\s=,;(]*(?:\[.*\]\S*)?[ \t]*(?:{ARROW})"
)
_FEATURES = re.compile(
    r"""#.*|%(?!\s*start).*|(?<!\S)(?:'[^'\n]*'|"[^"\n]*")|(\S\[\s*(?:[+-]\w|[^\s\[\]=]++\s*=)|/\?\w)"""
)


def has_rules(text: str) -> bool:
    return bool(_RULE.search(text))


def weighted_form(sample: str, extension: str) -> re.Pattern[str] | None:
    """The pattern of a course's weighted rules that most of a file's lines have, if they do."""
    lines = re.findall(r"(?m)^[ \t]*[^#%\s].*", sample[:4_000])
    for form in (WEIGHT_LAST, WEIGHT_FIRST, NO_ARROW):
        weights = [line["weight"] for line in map(form.match, lines) if line]
        is_numbered = weights == [str(n + 1) for n in range(len(weights))] and weights[1:]
        if len(weights) * 2 >= max(1, len(lines)) and (extension == ".gr" or not is_numbered):
            return form if form is not NO_ARROW or extension in (".gr", ".pcfg", ".cfg") else None
    return None


def has_features(text: str) -> bool:
    """Whether a name has features in brackets after it, or a variable after its slash."""
    if "[" not in text and "/?" not in text:
        return False
    return any(found[1] for found in _FEATURES.finditer(text))
