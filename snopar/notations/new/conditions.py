"""What can be said of an arc's word or phrase: has CASE NOM, agrees with DET in GEN, gives NBR."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from snopar.text.diagnostics import SnoparError
from snopar.text.words import fold

EXAMPLES = "has CASE NOM, or agrees with DET in GEN NBR"
_OPENING = re.compile(
    r"(?i)(?:^|[\s,;]+)(?:and\s+)?(?:(?:this\s+(?:word|phrase)|it|which|that)\s+)?"
    r"(has|agrees?|gives)(?=\s|$)"
)
_AGREEMENT = re.compile(r"(?i)with\s+(.+?)\s+(?:in|on)\s+(.+)")
_AND = re.compile(r"(?i)\s*,\s*(?:and\s+)?|\s+and\s+")
_FEATURE = re.compile(r"[^\W\d][\w.-]{0,39}")
_VALUE = re.compile(r"[\w.+/:-]{1,40}")


class Condition(NamedTuple):
    """`others` has the values that will do, or the one name of the arcs to agree with."""

    verb: Literal["has", "agrees", "gives"]
    feature: str
    others: tuple[str, ...] = ()


def split_off(text: str) -> tuple[str, tuple[Condition, ...]]:
    """The text before the first condition, and the conditions."""
    # In `word has`, HAS is the word.
    arc = re.match(r"""(?i)(?:word|wrd|w)\s+\S+|\S+\s+(["']).*?\1""", text)
    start = arc.end() if arc and not _OPENING.match(text) else 0
    before, *pieces = _OPENING.split(text[start:])
    clauses = zip(pieces[::2], pieces[1::2], strict=True)
    found = (each for verb, rest in clauses for each in _read(verb.lower(), rest.strip(" ,;.")))
    return text[:start] + before, tuple(dict.fromkeys(found))


def _read(verb: str, text: str) -> Iterator[Condition]:
    if verb == "gives":
        yield from (Condition("gives", name) for name in _features(text, "gives CASE"))
    elif verb == "has":
        for part in _AND.split(re.sub(r"\)\s*\(", ",", text)):
            name, _, rest = re.sub("[()=]", " ", part).strip().partition(" ")
            values = re.split(r"(?i)\s+or\s+", rest.strip()) if rest else []
            if not all(map(_VALUE.fullmatch, values)):
                raise SnoparError(
                    f"{rest.strip()} is not one value. Write has CASE NOM or ACC for a choice, "
                    "and has CASE NOM and GEN FEM for two features."
                )
            (feature,) = _features(name, "has CASE NOM")
            yield Condition("has", feature, tuple(map(in_capitals, values)))
    elif agreement := _AGREEMENT.fullmatch(text):
        for partner in _AND.split(agreement[1]):
            for name in _features(agreement[2], "agrees with DET in GEN"):
                yield Condition("agrees", name, (in_capitals(partner.strip("'\"")),))
    else:
        raise SnoparError("Say with what, and in which features: agrees with DET in GEN NBR.")


def _features(text: str, example: str) -> list[str]:
    names = _AND.sub(" ", text).split()
    for name in names or [""]:
        if not _FEATURE.fullmatch(name):
            what = f"{name} cannot name a feature" if name else "The feature is missing"
            raise SnoparError(f"{what}. Write it as in: {example}.")
    return [in_capitals(name) for name in names]


def in_capitals(text: str) -> str:
    """Unless that would make it another word, as with ß."""
    return text.upper() if fold(text.upper()) == fold(text) else text


def written(conditions: Iterable[Condition]) -> str:
    """As they would be typed."""
    clauses: dict[str, list[str]] = {}
    for verb, feature, others in conditions:
        if verb == "has":
            clauses[f"has {feature} {' or '.join(others)}".strip()] = []
        else:
            opening = f"agrees with {others[0]} in" if others else verb
            clauses.setdefault(opening, []).append(feature)
    return ", ".join(" ".join([opening, *rest]) for opening, rest in clauses.items())
