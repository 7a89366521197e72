"""A treebank in CoNLL-U, the format of Universal Dependencies, read as a list of its forms."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice, product
from operator import itemgetter
from typing import NamedTuple

from snopar.lexicon.entries import (
    FULL_FORM,
    GLOSS,
    SEGMENT_GLOSSES,
    SEGMENTS,
    Entry,
    Feature,
    Rules,
)
from snopar.lexicon.formats.left_out import MORE_READINGS, MOST_READINGS, NO_CLASS, NO_WORD, LeftOut
from snopar.lexicon.formats.lines import numbered_lines
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.words import as_name, fold, same_but_for_case

NAME = "CoNLL-U"
EXTENSIONS = (".conllu", ".conllup", ".conll")
INHERITS = False
COMMENT = r"^#.*"
FOREIGN = True

_COLUMNS = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"
_WANTED = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "MISC")
_CONTRACTION = Rules(inherits=False, needs_root=False, contracts=True)
_GLOSSING = re.compile(rf"(?:^|\|)(Gloss|{SEGMENTS}|{SEGMENT_GLOSSES})=([^|]+)")


class Row(NamedTuple):
    """One line of a treebank. A cell that has _ is empty."""

    line: int
    number: str  # A range such as 2-3 for a multiword token.
    form: str
    lemma: str
    universal: str
    own_tag: str
    features: str
    head: str
    miscellany: str


class _Token(NamedTuple):
    form: str
    lemma: str
    category: str
    features: str
    glossing: tuple[tuple[str, str], ...]


def recognise(source: Source) -> bool:
    lines = [line for line in source.sample.split("\n") if line.strip() and line[0] != "#"]
    tokens = sum(bool(re.match(r"\d+(?:[-.]\d+)?(?:\t[^\t]*){5,}\t\S", line)) for line in lines)
    typed = source.extension in EXTENSIONS or re.search(r"(?m)^1(?:\t[^\t\n]+){9}$", source.sample)
    headed = bool(lines) and not lines[0][0].isdigit()  # A sheet with numbered rows.
    return bool(typed) and not headed and 2 * tokens > len(lines)


def rows(source: Source, lines: Iterable[tuple[int, str]], left_out: LeftOut) -> Iterator[Row]:
    """The words and multiword tokens. Empty nodes, which nobody said, are passed over."""
    declared = re.match(r"\s*# *global\.columns *=(.*)", source.sample)
    names = (declared[1] if declared else _COLUMNS).split()
    wanted = itemgetter(*(names.index(name) if name in names else -1 for name in _WANTED))
    for line, text in lines:
        bare = text.strip()
        if not bare or bare[0] == "#":
            continue
        cells = bare.split("\t") if "\t" in text else bare.split()
        if len(cells) != len(names):
            left_out.add(f"without {len(names)} columns", line)
            continue
        cells.append("")
        cells = ["" if cell == "_" else cell for cell in map(str.strip, wanted(cells))]
        if "." in cells[0]:
            left_out.passed_over["empty node"] += 1
        else:
            yield Row(line, *cells)


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    left_out = LeftOut(source, "line")
    counts: dict[_Token, list[int]] = {}  # How often each occurs, and on which line first.
    contractions: dict[tuple[str, str], int] = {}
    as_punctuation: Counter[str] = Counter()
    whole, parts, last_id = "", list[str](), ""
    dotless, links, tags = "ı" in source.plain, 0, 0
    for row in rows(source, numbered_lines(source), left_out):
        token, line = _token(row, dotless), row.line
        if "-" in row.number:
            whole, parts, last_id = token.form, [], row.number.partition("-")[2]
            continue
        if whole:
            parts += [token.form] * (token.category != "PUNCT")
            if row.number == last_id:
                if parts[1:]:
                    pair = _like(whole, parts[0], dotless), " ".join(parts)
                    contractions.setdefault(pair, line)
                whole = ""
        links, tags = links + bool(row.head), tags + bool(row.universal and row.own_tag)
        if token.category == "PUNCT":
            as_punctuation[token.form] += 1
            contractions.setdefault((token.form, ""), line)
        elif not token.form or not token.category:
            left_out.add(NO_CLASS if token.form else NO_WORD, line, token.form)
        else:
            counts.setdefault(token, [0, line])[0] += 1
    left_out.passed_over.update(
        {"dependency link": links, "XPOS tag": tags, "punctuation mark": as_punctuation.total()}
    )
    glossed = {token[:4] for token in counts if token.glossing}
    entries: list[Entry] = []
    # A form's commonest sense is its first.
    for token, (count, line) in sorted(counts.items(), key=lambda pair: -pair[1][0]):
        # One full stop tagged as a symbol must not make a word of every sentence's.
        is_word = count > as_punctuation.get(token.form, 0) or any(map(str.isalnum, token.form))
        if is_word and (token.glossing or token[:4] not in glossed):
            entries += _entries(token, line, left_out)
    for (word, words), line in contractions.items():
        if word:
            entries.append(Entry(word, "", words, (), line, line, _CONTRACTION))
    return entries, left_out.warnings()


def glossing(row: Row) -> tuple[tuple[str, str], ...]:
    return (
        tuple(_GLOSSING.findall(row.miscellany))
        if "Gloss=" in row.miscellany or SEGMENTS in row.miscellany
        else ()
    )


def _token(row: Row, dotless: bool) -> _Token:
    _, _, form, lemma, universal, own_tag, features, _, _ = row
    if not form.islower() and universal != "PROPN":
        form = _like(form, lemma, dotless)
    return _Token(form, lemma, universal or own_tag, features, glossing(row))


def _like(form: str, lemma: str, dotless: bool) -> str:
    """A form without the capitals that its lemma lacks. With `dotless`, I is the capital of ı."""
    if not lemma.islower() or form.islower():
        return form
    first = lemma[0] if same_but_for_case(form[:1], lemma[0]) else form[:1]
    rest = form[1:].replace("I", "ı") if dotless else form[1:]
    return (first + rest).replace("İ", "i").lower()


def _entries(token: _Token, line: int, left_out: LeftOut) -> Iterator[Entry]:
    """A form may also be typed as it is segmented."""
    form, lemma, category, written, glossing = token
    given = dict(glossing)
    gloss = given.pop("Gloss", "") or given.get(SEGMENT_GLOSSES)
    before = (Feature(GLOSS, gloss),) if gloss else ()
    after = tuple(map(Feature._make, given.items())) if given else ()
    root, readings = lemma if lemma != form else "", _feature_sets(written)
    if len(readings) > MOST_READINGS:
        left_out.add(MORE_READINGS, line, form)
        readings = readings[:MOST_READINGS]
    for features in readings:
        yield Entry(form, category, root, before + features + after, line, line, FULL_FORM)
    if (segments := given.get(SEGMENTS)) and fold(segments) != fold(form) and " " not in form:
        yield Entry(segments, "", form, (), line, line, _CONTRACTION)


@lru_cache(maxsize=4096)
def _feature_sets(text: str) -> list[tuple[Feature, ...]]:
    """`Case=Acc,Nom` gives one for each value. A layer, `Number[psor]`, is named Number_psor."""
    pairs = (part.partition("=") for part in text.split("|") if part)
    choices = [
        [Feature(as_name(name), value or True) for value in values.split(",")]
        for name, _, values in pairs
    ]
    return list(islice(product(*choices), MOST_READINGS + 1))
