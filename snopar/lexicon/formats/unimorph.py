"""UniMorph's tables of inflected forms: a lemma, a form and tags such as `N;PL` on each line."""

import re
from functools import lru_cache

from snopar.lexicon.entries import FULL_FORM, Entry, Feature
from snopar.lexicon.formats.left_out import LeftOut
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source

NAME = "UniMorph"
EXTENSIONS = (".um", ".unimorph")
INHERITS = False
COMMENT = r"^#.*"
PASSES_OVER = ""

_CLASS = r"(?:N|V|ADJ|ADV|PRO|PROPN|ADP|ART|AUX|CLF|COMP|CONJ|DET|INTJ|NUM|PART)(?:\.[A-Z]+)?"
_LINE = re.compile(rf"[^\t]+\t[^\t]+\t *(?:{_CLASS}[;|]|[A-Z0-9.]+;[A-Z0-9]|{_CLASS} *$)")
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
    "DEFINITENESS": "DEF|INDF",
}


def recognise(source: Source) -> bool:
    lines = [line for line in source.sample.split("\n") if line.strip() and line[0] != "#"]
    fitting = [line for line in lines if _LINE.match(line)]
    return 2 * len(fitting) > len(lines) and any(";" in line for line in fitting)


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    entries: list[Entry] = []
    left_out = LeftOut(source, "line")
    for number, line in enumerate(source.plain.split("\n"), 1):
        if not line.strip() or line[0] == "#":
            continue
        lemma, form, tags = (" ".join(cell.split()) for cell in f"{line}\t\t".split("\t")[:3])
        category, features = _class_and_features(tags)
        if not (lemma and form.strip("-–—") and category):
            left_out.add("without a lemma, a form and tags", number, lemma)
        elif entries or not tags.islower():  # Small letters on the first line are a header.
            root = lemma if lemma != form else ""
            entries.append(Entry(form, category, root, features, number, number, FULL_FORM))
    return entries, left_out.warnings()


@lru_cache(maxsize=4096)
def _class_and_features(text: str) -> tuple[str, tuple[Feature, ...]]:
    """Newer tables nest tags, as `NOM(3,SG)`, which is the flag NOM and its arguments' own."""
    category, *tags = re.findall(r"[^\s;|(),]+(?:\([^()]*\))?", text) or [""]
    features: dict[str, Feature] = {}
    for tag in tags:
        name, *inner = re.findall(r"[^\s;(),]+", tag)
        features[name] = Feature(name, " ".join(inner) or True)
        # On a noun they are its own, but on a verb they describe one of its arguments.
        for each in [name, *inner] if not category.startswith("V") else [name] * (not inner):
            for dimension, values in _DIMENSIONS.items():
                if re.fullmatch(values, each) and not (each in inner and name.startswith("PSS")):
                    features.setdefault(dimension, Feature(dimension, each))
    return category, tuple(features.values())
