"""Reading feature strings such as `(N)(NBR SING)`, from files or from the prompt."""

import re
from functools import lru_cache

from snopar.lexicon.entries import Feature
from snopar.text.diagnostics import SnoparError

_GROUP = re.compile(r"\s*\(([^()]*)\)")
_EXAMPLE = "Put the class and each feature in brackets, as in (N)(NBR SING)."


class BadFeatures(SnoparError):
    """A feature string is malformed at `offset`."""

    def __init__(self, message: str, advice: str, offset: int) -> None:
        super().__init__(f"{message} {advice}")
        self.message, self.advice, self.offset = message, advice, offset


@lru_cache(maxsize=1024)
def read_features(text: str) -> tuple[str, str, tuple[Feature, ...]]:
    """The class, the root and the other features."""
    category = root = ""
    features: list[Feature] = []
    position = 0
    while group := _GROUP.match(text, position):
        name, *words = group[1].split() or [""]
        name, value = name.rstrip(","), " ".join(words)
        if not name:
            raise BadFeatures("These brackets are empty.", _EXAMPLE, group.start(1) - 1)
        if re.match(r"\w+(?:=\S|[=:] \S| [=:] )", f"{name} {value}"):
            advice = "Put only a space between them, as in (NBR SING)."
            raise BadFeatures("A mark joins this feature to its value.", advice, group.start(1))
        if name.upper() == "FORM":
            if not value:
                advice = "Name the root after it, as in (FORM GIRL)."
                raise BadFeatures("FORM has no root.", advice, group.start(1))
            root = value
        elif value or category:
            features.append(Feature(name, value or True))
        else:
            category = name
        position = group.end()
    if text[position:].strip() not in ("", "."):
        raise _stray(text, len(text) - len(text[position:].lstrip()))
    if not category and not root:
        advice = "Start with a class such as (N), or name a root as in (FORM GIRL)."
        raise BadFeatures("No class is given.", advice, len(text) - len(text.lstrip()))
    return category, root, tuple(features)


def _stray(text: str, offset: int) -> BadFeatures:
    if text[offset] == "(":
        return BadFeatures("This ( is not closed.", "Add a ) before the next feature.", offset)
    if text[offset] == ")":
        return BadFeatures("This ) closes nothing.", "Remove it, or add a ( before.", offset)
    return BadFeatures("This is not in brackets.", _EXAMPLE, offset)
