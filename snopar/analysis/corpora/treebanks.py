"""Reading the sentences of treebanks: CoNLL-U, and trees in Penn's brackets."""

import re
from collections.abc import Iterator, Sequence

from snopar.analysis.corpora.sentences import (
    Analysis,
    Lines,
    Sentence,
    Span,
    as_printed,
    boundaries,
    glossed_words,
    letters,
)
from snopar.lexicon.entries import SEGMENT_GLOSSES, SEGMENTS
from snopar.lexicon.formats import conllu
from snopar.lexicon.formats.conllu import Row
from snopar.lexicon.formats.left_out import LeftOut
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source

_ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "(", "-RCB-": ")"}
_SYMBOLS = ("$", "#", "%", "&", "£", "€", "+", "=")  # These are words, and no punctuation.
_WRAPPERS = ("", "ROOT", "TOP")
_UNSPOKEN = ("-NONE-", "ID", "CODE", "METADATA")
_EMPTY_WORD = r"\*.*|0"  # In the historical Penn corpora, which have no -NONE-.


def dependency_sentences(head: Source, lines: Lines, left_out: LeftOut) -> Iterator[Sentence]:
    rows: list[Row] = []
    for row in conllu.rows(head, lines, left_out):
        # Numbering starts again with each sentence, even where the empty line is missing.
        if rows and row.number.partition("-")[0] == "1" and not rows[-1].number.startswith("1-"):
            yield _dependency_sentence(rows)
            rows = []
        rows.append(row)
    if rows:
        yield _dependency_sentence(rows)


def _dependency_sentence(rows: Sequence[Row]) -> Sentence:
    tokens: list[tuple[Row, list[Row]]] = []  # Each with its words.
    last = ""
    for row in rows:
        if last:
            tokens[-1][1].append(row)
        else:
            tokens.append((row, [] if "-" in row.number else [row]))
        last = row.number.partition("-")[2] or ("" if row.number == last else last)
    tokens = [(token, words or [token]) for token, words in tokens if token.form]
    # A mark such as -LRB- has letters, but takes no room.
    spoken = [(t, words) for t, words in tokens if t.universal != "PUNCT"]
    places = boundaries((token.form, [each.form for each in words]) for token, words in spoken)
    subtrees = _subtrees([word for _, words in spoken for word in words], places)
    glossed = glossed_words(
        (token.form, given.get(SEGMENTS, ""), given.get(SEGMENT_GLOSSES, ""))
        for token, _ in spoken
        for given in [dict(conllu.glossing(token))]
    )
    text = as_printed((token.form, token.universal == "PUNCT") for token, _ in tokens)
    return Sentence(text, rows[0].line, Analysis((), subtrees, tuple(glossed)))


def _subtrees(words: Sequence[Row], places: Sequence[float]) -> tuple[Span, ...]:
    heads = {word.number: word.head for word in words if word.head}
    below: dict[str, list[int]] = {}
    for at, word in enumerate(words):
        node, seen = word.number, set[str]()
        while node in heads and node not in seen:
            seen.add(node)
            below.setdefault(node, []).append(at)
            node = heads[node]
    whole = (each for each in below.values() if each[-1] - each[0] == len(each) - 1)
    return tuple((places[each[0]], places[each[-1] + 1]) for each in whole)


def has_trees(head: Source) -> bool:
    """A sentence may begin with a bracket too, but it has no labelled bracket inside that."""
    text = re.sub(r"(?m)^(?:[*#;%].*|=+)$", "", head.sample)
    return bool(re.match(r"\s*\(\s*[^\s()]*\s*\(\s*[^\s()]+\s*[^\s)]", text))


def tree_sentences(head: Source, lines: Lines, left_out: LeftOut) -> Iterator[Sentence]:
    """Function tags and empty elements are left out, as they are by evalb."""
    opened: list[tuple[list[str], int, int]] = []  # Label and words, first letter, brackets before.
    tokens, brackets = list[tuple[str, bool]](), list[tuple[str, Span]]()
    place = first = count = 0
    for number, line in lines:
        if not opened and not line.lstrip().startswith(("(", ")")):
            continue
        if opened and line.startswith(("( (", "((")):
            break
        for part in re.findall(r"[()]|[^\s()]+", line):
            if part == "(":
                first, count = first if opened else number, count + 1
                if opened and not opened[-1][0]:
                    opened[-1][0].append("")
                opened.append(([], place, count))
            elif not opened:
                raise SnoparError(
                    f"{head.name}, line {number}: {part} is outside any tree. "
                    "Check the brackets before it."
                )
            elif part != ")":
                said = opened[-1][0]
                said.append(part)
                if said[1:] and said[0] not in _UNSPOKEN and not _is_empty(*said[:2]):
                    word = _ESCAPES.get(part) or re.sub(r"\\(?=[/*])", "", part)
                    tokens.append(
                        (word, not letters(word) and word not in _SYMBOLS and said[0] != "POS")
                    )
                    place += letters(word)
            else:
                said, start, before = opened.pop()
                label = re.split(r"(?<=.)[-=]", said[0])[0] if said else ""
                if (
                    (count > before or said[2:])
                    and start < place
                    and (opened or label not in _WRAPPERS)
                ):
                    brackets.append((label, (start, place)))
                if not opened:
                    yield Sentence(as_printed(tokens), first, Analysis(tuple(brackets)))
                    tokens, brackets, place = [], [], 0
    if opened:
        raise SnoparError(
            f"{head.name}, line {first}: this tree is never closed. Add the ) that it lacks."
        )


def _is_empty(label: str, word: str) -> bool:
    return bool(re.fullmatch(_EMPTY_WORD, word)) and label not in ("CD", "NUM", "SYM")
