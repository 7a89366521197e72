"""Reading feature strings such as `(N)(NBR SING)`, from files or from the prompt."""

import re
from functools import lru_cache

from snopar.lexicon.entries import Feature
from snopar.text.diagnostics import SnoparError

# A formula between < and > may have brackets of its own, as in (SEM <\x.fly(x)>).
WITH_FORMULA = r"[^\s()]+\s(?:[^()<]|<(?:->|[^>\n])*+>)*+"
_GROUP = re.compile(rf"\s*\(([^()]*|{WITH_FORMULA})\)")
_AS_IN_A_RULE = re.compile(r"\s*(\w+)\[((?:\s*(?:\w+ ?= ?\w+|\+\w+)\s*,?)++(?<!,))\]\s*")
_EXAMPLE = "Put the class and each feature in brackets, as in (N)(NBR SING)."


class BadFeatures(SnoparError):
    """A feature string is malformed at `offset`."""

    def __init__(self, message: str, advice: str, offset: int) -> None:
        super().__init__(f"{message} {advice}")
        self.message, self.advice, self.offset = message, advice, offset


@lru_cache(maxsize=1024)
def read_features(text: str) -> tuple[str, str, tuple[Feature, ...]]:
    """The class, the root and the other features. `V[NUM=sg, +AUX]`, as in a rule, is read too."""
    if rule := _AS_IN_A_RULE.fullmatch(text):
        pairs = (item.strip().lstrip("+").replace("=", " ") for item in rule[2].split(","))
        text = "".join(f"({each})" for each in (rule[1], *pairs))
    category = root = ""
    features: list[Feature] = []
    position = 0
    while group := _GROUP.match(text, position):
        try:
            feature = _feature(group[1])
        except BadFeatures as bad:
            raise BadFeatures(bad.message, bad.advice, group.start(1) + bad.offset) from None
        name, value = feature
        if name == "FORM":
            root = str(value)
        elif category or value is not True:
            features.append(feature)
        else:
            category = name
        position = group.end()
    if text[position:].strip() not in ("", "."):
        raise _stray(text, len(text) - len(text[position:].lstrip()))
    if not category and not root:
        advice = "Start with a class such as (N), or name a root as in (FORM GIRL)."
        raise BadFeatures("No class is given.", advice, len(text) - len(text.lstrip()))
    return category, root, tuple(features)


@lru_cache(maxsize=1024)
def _feature(text: str) -> Feature:
    """What stands in one pair of brackets. A lexicon has the same few again and again."""
    name, *words = text.split() or [""]
    name, value = name.rstrip(","), " ".join(words)
    if not name:
        raise BadFeatures("These brackets are empty.", _EXAMPLE, -1)
    if ("=" in text or ":" in text) and re.match(r"\w+(?:=\S|[=:] \S| [=:] )", f"{name} {value}"):
        advice = "Put only a space between them, as in (NBR SING)."
        raise BadFeatures("A mark joins this feature to its value.", advice, 0)
    if name.upper() != "FORM":
        return Feature(name, value or True)
    if not value:
        raise BadFeatures("FORM has no root.", "Name the root after it, as in (FORM GIRL).", 0)
    return Feature("FORM", value)


def _stray(text: str, offset: int) -> BadFeatures:
    if text[offset] == "(":
        return BadFeatures("This ( is not closed.", "Add a ) before the next feature.", offset)
    if text[offset] == ")":
        return BadFeatures("This ) closes nothing.", "Remove it, or add a ( before.", offset)
    return BadFeatures("This is not in brackets.", _EXAMPLE, offset)
