"""A treebank in CoNLL-U, the format of Universal Dependencies, read as a list of its forms."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from snopar.lexicon.entries import FULL_FORM, GLOSS, Entry, Feature, Rules
from snopar.lexicon.formats.left_out import NO_CLASS, NO_WORD, LeftOut
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.words import same_but_for_case

NAME = "CoNLL-U"
EXTENSIONS = (".conllu", ".conllup", ".conll")
INHERITS = False
COMMENT = r"^#.*"
PASSES_OVER = "punctuation and dependencies"

_COLUMNS = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"
_WANTED = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "MISC")
_CONTRACTION = Rules(inherits=False, needs_root=False, contracts=True)
_GLOSS = re.compile(r"(?:^|\|)Gloss=([^|]*)")
_MOST_COMBINATIONS = 24


class _Token(NamedTuple):
    form: str
    lemma: str
    category: str
    features: str
    gloss: str


def recognise(source: Source) -> bool:
    lines = [line for line in source.sample.split("\n") if line.strip() and line[0] != "#"]
    tokens = sum(bool(re.match(r"\d+(?:[-.]\d+)?(?:\t[^\t]*){5,}\t\S", line)) for line in lines)
    typed = source.extension in EXTENSIONS or re.search(r"(?m)^1(?:\t[^\t\n]+){9}$", source.sample)
    headed = bool(lines) and not lines[0][0].isdigit()  # A sheet with numbered rows.
    return bool(typed) and not headed and 2 * tokens > len(lines)


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    left_out = LeftOut(source, "line")
    counts: Counter[_Token] = Counter()
    first_lines: dict[_Token, int] = {}
    contractions: dict[tuple[str, str], int] = {}
    as_punctuation: Counter[str] = Counter()
    whole, parts, last_id = "", list[str](), ""
    dotless = "ı" in source.plain
    for line, number, token in _tokens(source, dotless, left_out):
        if "-" in number:
            whole, parts, last_id = token.form, [], number.partition("-")[2]
            continue
        if whole:
            parts += [token.form] * (token.category != "PUNCT")
            if number == last_id:
                if parts[1:]:
                    contractions.setdefault(
                        (_like(whole, parts[0], dotless), " ".join(parts)), line
                    )
                whole = ""
        if token.category == "PUNCT":
            as_punctuation[token.form] += 1
        elif not token.form or not token.category:
            left_out.add(NO_CLASS if token.form else NO_WORD, line, token.form)
        else:
            counts[token] += 1
            first_lines.setdefault(token, line)
    glossed = {token[:4] for token in counts if token.gloss}
    entries = [
        entry
        for token, count in counts.most_common()  # So a form's commonest sense is its first.
        if token.gloss or token[:4] not in glossed
        # One full stop tagged as a symbol must not make a word of every sentence's.
        if count > as_punctuation[token.form] or any(map(str.isalnum, token.form))
        for entry in _entries(token, first_lines[token])
    ]
    for (word, words), line in contractions.items():
        entries.append(Entry(word, "", words, (), line, line, _CONTRACTION))
    return entries, left_out.warnings()


def _tokens(source: Source, dotless: bool, left_out: LeftOut) -> Iterator[tuple[int, str, _Token]]:
    """Each with its line and its ID. Empty nodes, which nobody said, are passed over."""
    declared = re.match(r"\s*# *global\.columns *=(.*)", source.plain)
    names = (declared[1] if declared else _COLUMNS).split()
    columns = [names.index(name) if name in names else -1 for name in _WANTED]
    for line, text in enumerate(source.plain.split("\n"), 1):
        if not text.strip() or text.lstrip()[0] == "#":
            continue
        cells = text.strip().split("\t") if "\t" in text else text.split()
        if len(cells) != len(names):
            left_out.add(f"without {len(names)} columns", line)
            continue
        cells = [*("" if cell == "_" else cell for cell in map(str.strip, cells)), ""]
        number, form, lemma, universal, own, features, more = (cells[n] for n in columns)
        if "." not in number:
            gloss = found[1] if "Gloss=" in more and (found := _GLOSS.search(more)) else ""
            form = form if universal == "PROPN" else _like(form, lemma, dotless)
            yield line, number, _Token(form, lemma, universal or own, features, gloss)


def _like(form: str, lemma: str, dotless: bool) -> str:
    """A form without the capitals that its lemma lacks. With `dotless`, I is the capital of ı."""
    if not lemma.islower() or form.islower():
        return form
    first = lemma[0] if same_but_for_case(form[:1], lemma[0]) else form[:1]
    rest = form[1:].replace("I", "ı") if dotless else form[1:]
    return (first + rest).replace("İ", "i").lower()


def _entries(token: _Token, line: int) -> Iterator[Entry]:
    gloss = (Feature(GLOSS, token.gloss),) if token.gloss else ()
    root = token.lemma if token.lemma != token.form else ""
    for features in _feature_sets(token.features):
        yield Entry(token.form, token.category, root, gloss + features, line, line, FULL_FORM)


@lru_cache(maxsize=4096)
def _feature_sets(text: str) -> list[tuple[Feature, ...]]:
    """`Case=Acc,Nom` gives one for each value, so that either can agree."""
    pairs = (part.partition("=") for part in text.split("|") if part)
    choices = [[Feature(name, v or True) for v in values.split(",")] for name, _, values in pairs]
    return list(islice(product(*choices), _MOST_COMBINATIONS))
