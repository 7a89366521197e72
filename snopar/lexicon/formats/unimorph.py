"""UniMorph's tables of inflected forms: a lemma, a form and tags such as `N;PL` on each line."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from snopar.lexicon.entries import FULL_FORM, Entry, Feature
from snopar.lexicon.formats.left_out import MORE_READINGS, MOST_READINGS, LeftOut
from snopar.text.diagnostics import Diagnostic
from snopar.text.sheets import rows_of
from snopar.text.source import Source

NAME = "UniMorph"
EXTENSIONS = (".um", ".unimorph")
INHERITS = False
COMMENT = r"^#.*"
FOREIGN = True

_CLASS = r"(?:N|V|ADJ|ADV|PRO|PROPN|ADP|ART|AUX|CLF|COMP|CONJ|DET|INTJ|NUM|PART)(?:\.[A-Z]+)?"
_TAGS = re.compile(rf"(?i:{_CLASS})(?:[;|]|$)|[A-Z0-9.]+;[A-Z0-9]")
_LINES_SAMPLED = 50
_SUBJECTS = ("NOM", "ERG", "ABS")  # The first of these that a verb agrees with is its subject.
_ROLES = {"NO": "NOM", "AC": "ACC", "AB": "ABS", "ER": "ERG", "DA": "DAT", "BE": "BEN"}
_NUMBERS = {"S": "SG", "D": "DU", "P": "PL"}
# A tag is a flag. These are also the values of features, since agreement compares values.
_DIMENSIONS = {
    "NUMBER": "SG|PL|DU|TRI|PAUC|GRPL|GPAUC|INVN",
    "PERSON": "[0-4]",
    "GENDER": r"MASC|FEM|NEUT|BANTU[\d-]+|NAKH\d",
    "CASE": "NOM|ACC|ERG|ABS|NOMS|DAT|BEN|PRP|GEN|REL|PRT|INS|COM|VOC|COMPV|EQTV|PRIV|PROPR"
    "|AVR|FRML|TRANS|BYWAY|LOC|(?:[A-Z]+[+])?(?:ESS|ALL|ABL|APPRX|TERM)",
    "TENSE": "PRS|PST|FUT",
    "ASPECT": "IPFV|PFV|PRF|PROG|PROSP|ITER|HAB",
    "MOOD": "IND|SBJV|IMP|COND|OPT|POT|REAL|IRR",
    "DEFINITENESS": "DEF|INDF|NDEF",
}


class _Tag(NamedTuple):
    name: str
    above: str = ""  # The tag in whose brackets it stands.


def _delimiter(source: Source) -> str | None:
    """A tab, unless the table has been through a spreadsheet."""
    top = Source(source.name, re.sub(f"(?m){COMMENT}", "", source.sample))
    for delimiter in "\t,;":
        rows = islice((row for row in rows_of(top, delimiter) if any(row.cells)), _LINES_SAMPLED)
        tags = ["".join(row.cells[2:3]) for row in rows]
        fitting = [each for each in tags if _TAGS.match(each)]
        if 2 * len(fitting) > len(tags) and any(";" in each for each in fitting):
            return delimiter
    return None


def recognise(source: Source) -> bool:
    return _delimiter(source) is not None


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    entries: list[Entry] = []
    left_out = LeftOut(source, "line")
    for cells, line, _, trouble in rows_of(source, _delimiter(source) or "\t"):
        lemma, form, tags = (" ".join(cell.split()) for cell in [*cells, "", "", ""][:3])
        if lemma.startswith("#") or not (trouble or lemma or form or tags):
            continue
        category, readings = _class_and_readings(tags)
        if lemma.lower() == "lemma" and not entries and ";" not in tags:
            continue  # A header.
        if lemma and form.strip("-–—") and category:
            root = lemma if lemma != form else ""
            kept = readings[:MOST_READINGS]
            entries += (Entry(form, category, root, f, line, line, FULL_FORM) for f in kept)
            if readings[MOST_READINGS:]:
                left_out.add(MORE_READINGS, line, form)
            if cells[3:]:
                left_out.passed_over["extra cell"] += sum(map(bool, cells[3:]))
        else:
            left_out.add("without a lemma, a form and tags", line, lemma)
    return entries, left_out.warnings()


@lru_cache(maxsize=4096)
def _class_and_readings(text: str) -> tuple[str, list[tuple[Feature, ...]]]:
    """One reading more than the limit, if there are too many."""
    tags = [*_tags(text)]
    classes = (tag for tag in tags if not tag.above and re.fullmatch(_CLASS, tag.name))
    first = next(classes, tags[0]) if tags else _Tag("")
    choices = [
        [tag._replace(name=n) for n in _alternatives(tag.name)] for tag in tags if tag is not first
    ]
    readings = islice(product(*choices), MOST_READINGS + 1)
    return first.name, [_features(first.name, each) for each in readings]


def _tags(text: str) -> Iterator[_Tag]:
    """Newer tables nest tags, as in `NOM(3,SG)`. Older ones write that as ARGNO3S."""
    above: list[str] = []
    for name, opening, closing in re.findall(r"([^\s;|(),]+)(\()?|(\))", text):
        if name:
            yield _Tag(name, above[-1] if above else "")
        if opening:
            above.append(name)
        elif closing:
            del above[-1:]


def _alternatives(tag: str) -> list[str]:
    """`NOM/ACC` and `MASC+FEM` give a sense for each, so that either can agree. IN+ESS is one."""
    parts = re.split("[/+]", tag.strip("{}"))
    if any(all(re.fullmatch(values, each) for each in parts) for values in _DIMENSIONS.values()):
        return parts
    return [tag]


def _features(category: str, tags: tuple[_Tag, ...]) -> tuple[Feature, ...]:
    """A verb has its subject's number and person. Those of an object are NUMBER_ACC and so on."""
    features: dict[str, Feature] = {}
    for name, above in tags:
        if not above:
            features[name] = Feature(
                name, " ".join(t.name for t in tags if t.above == name) or True
            )
    for name, _ in tags:
        if old := re.fullmatch(r"(?:ARG([A-Z]{2})|PSS)([1-4])(?:([SDP]))?[A-Z]*", name):
            role = _ROLES.get(old[1] or "", old[1] or "PSS")
            tags += (_Tag(old[2], role), _Tag(_NUMBERS.get(old[3], ""), role))
    roles = [*dict.fromkeys(tag.above for tag in tags if tag.above)]
    is_verb = category.startswith(("V", "AUX")) and "." not in category
    subject = next((role for role in _SUBJECTS if role in roles), "")
    for name, above in tags:
        is_own = above in ("", subject) or not (is_verb or above.startswith("PSS"))
        for dimension, values in _DIMENSIONS.items():
            if re.fullmatch(values, name.upper()) and not (is_verb and name in roles):
                full = dimension if is_own else f"{dimension}_{above}"
                features.setdefault(full, Feature(full, name))
    return tuple(features.values())
