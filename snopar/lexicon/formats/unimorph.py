"""UniMorph's tables of inflected forms: a lemma, a form and tags such as `N;PL` on each line."""

import re
from functools import lru_cache
from itertools import islice, product

from snopar.lexicon.entries import FULL_FORM, Entry, Feature
from snopar.lexicon.formats.left_out import LeftOut
from snopar.text.diagnostics import Diagnostic
from snopar.text.sheets import rows_of
from snopar.text.source import Source

NAME = "UniMorph"
EXTENSIONS = (".um", ".unimorph")
INHERITS = False
COMMENT = r"^#.*"
PASSES_OVER = ""

_CLASS = r"(?:N|V|ADJ|ADV|PRO|PROPN|ADP|ART|AUX|CLF|COMP|CONJ|DET|INTJ|NUM|PART)(?:\.[A-Z]+)?"
_TAGS = re.compile(rf"(?i:{_CLASS})(?:[;|]|$)|[A-Z0-9.]+;[A-Z0-9]")
_LINES_SAMPLED = 50
_MOST_READINGS = 24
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
            entries += (Entry(form, category, root, f, line, line, FULL_FORM) for f in readings)
        else:
            left_out.add("without a lemma, a form and tags", line, lemma)
    return entries, left_out.warnings()


@lru_cache(maxsize=4096)
def _class_and_readings(text: str) -> tuple[str, list[tuple[Feature, ...]]]:
    category, *tags = re.findall(r"[^\s;|(),]+(?:\([^()]*\))?", text) or [""]
    readings = islice(product(*map(_alternatives, tags)), _MOST_READINGS)
    return category, [_features(category, each) for each in readings]


def _alternatives(tag: str) -> list[str]:
    """`NOM/ACC` and `MASC+FEM` give a sense for each, so that either can agree. IN+ESS is one."""
    parts = re.split("[/+]", tag.strip("{}"))
    if any(all(re.fullmatch(values, each) for each in parts) for values in _DIMENSIONS.values()):
        return parts
    return [tag]


def _features(category: str, tags: tuple[str, ...]) -> tuple[Feature, ...]:
    """Newer tables nest tags, as `NOM(3,SG)`, which is the flag NOM and its arguments' own."""
    features: dict[str, Feature] = {}
    for tag in tags:
        name, *inner = re.findall(r"[^\s;(),]+", tag)
        features[name] = Feature(name, " ".join(inner) or True)
        # On a noun they are its own, but on a verb they describe one of its arguments.
        for each in [name, *inner] if not category.startswith("V") else [name] * (not inner):
            for dimension, values in _DIMENSIONS.items():
                if re.fullmatch(values, each.upper()) and not (
                    each in inner and name.startswith("PSS")
                ):
                    features.setdefault(dimension, Feature(dimension, each))
    return tuple(features.values())
