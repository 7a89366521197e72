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
    columns = [names.index(name) if name in names else -1 for name in _WANTED]
    wanted = itemgetter(*columns)
    for line, text in lines:
        if not text.strip() or text.lstrip()[0] == "#":
            continue
        cells = text.strip().split("\t") if "\t" in text else text.split()
        if len(cells) != len(names):
            left_out.add(f"without {len(names)} columns", line)
            continue
        cells = ["" if cell == "_" else cell for cell in map(str.strip, [*cells, ""])]
        if "." in cells[columns[0]]:
            left_out.passed_over["empty node"] += 1
        else:
            yield Row(line, *wanted(cells))


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    left_out = LeftOut(source, "line")
    counts: Counter[_Token] = Counter()
    first_lines: dict[_Token, int] = {}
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
            counts[token] += 1
            first_lines.setdefault(token, line)
    left_out.passed_over.update(
        {"dependency link": links, "XPOS tag": tags, "punctuation mark": as_punctuation.total()}
    )
    glossed = {token[:4] for token in counts if token.glossing}
    entries: list[Entry] = []
    for token, count in counts.most_common():  # So a form's commonest sense is its first.
        # One full stop tagged as a symbol must not make a word of every sentence's.
        is_word = count > as_punctuation[token.form] or any(map(str.isalnum, token.form))
        if is_word and (token.glossing or token[:4] not in glossed):
            entries += _entries(token, first_lines[token], left_out)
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
    form = row.form if row.universal == "PROPN" else _like(row.form, row.lemma, dotless)
    return _Token(form, row.lemma, row.universal or row.own_tag, row.features, glossing(row))


def _like(form: str, lemma: str, dotless: bool) -> str:
    """A form without the capitals that its lemma lacks. With `dotless`, I is the capital of ı."""
    if not lemma.islower() or form.islower():
        return form
    first = lemma[0] if same_but_for_case(form[:1], lemma[0]) else form[:1]
    rest = form[1:].replace("I", "ı") if dotless else form[1:]
    return (first + rest).replace("İ", "i").lower()


def _entries(token: _Token, line: int, left_out: LeftOut) -> Iterator[Entry]:
    """A form may also be typed as it is segmented."""
    given = dict(token.glossing)
    gloss = given.pop("Gloss", "") or given.get(SEGMENT_GLOSSES)
    before, after = (
        (Feature(GLOSS, gloss),) if gloss else (),
        tuple(map(Feature._make, given.items())) if given else (),
    )
    root = token.lemma if token.lemma != token.form else ""
    readings = _feature_sets(token.features)
    if readings[MOST_READINGS:]:
        left_out.add(MORE_READINGS, line, token.form)
    for features in readings[:MOST_READINGS]:
        yield Entry(
            token.form, token.category, root, before + features + after, line, line, FULL_FORM
        )
    if (
        (segments := given.get(SEGMENTS))
        and fold(segments) != fold(token.form)
        and " " not in token.form
    ):
        yield Entry(segments, "", token.form, (), line, line, _CONTRACTION)


@lru_cache(maxsize=4096)
def _feature_sets(text: str) -> list[tuple[Feature, ...]]:
    """`Case=Acc,Nom` gives one for each value. A layer, `Number[psor]`, is named Number_psor."""
    pairs = (part.partition("=") for part in text.split("|") if part)
    choices = [
        [Feature(as_name(name), value or True) for value in values.split(",")]
        for name, _, values in pairs
    ]
    return list(islice(product(*choices), MOST_READINGS + 1))
