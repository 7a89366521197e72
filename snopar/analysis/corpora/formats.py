"""Telling a corpus's format by its content, and reading plain text. A long file is streamed."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice, pairwise
from pathlib import Path
from typing import NamedTuple

from snopar.analysis.corpora import interlinear, treebanks
from snopar.analysis.corpora.sentences import Lines, Sentence, letters
from snopar.lexicon.formats import conllu
from snopar.lexicon.formats.left_out import LeftOut
from snopar.lexicon.formats.lines import numbered_lines
from snopar.lexicon.formats.xml_files import root_element
from snopar.text.diagnostics import SnoparError
from snopar.text.source import LineStream, Source

PLAIN = "plain text"
_SAMPLED_LINES = 600
_LONGEST_SENTENCE = 5_000  # Characters, in a text that has no stops.
_SUITE_MARK = (
    r"\s*(?:[*∗＊](?!\s*\*)|##|\\|\d+\s*:\s|(?i:first)\s*:\s|#\s*weight)|.*(?:=>|⇒|\uf0e8)"
)
_COMMENT = r"^\s*#.*|\s#(?:\s.*)?$"
_STOP = r"""[.?!…。？！।؟።]['’"”»)\]]*"""
_SENTENCE_END = rf"""(\S*?){_STOP}(?: +(?=['‘"“«(\[¿¡]*(\w))|(?<=[。？！])(?=\w))"""


class Corpus(NamedTuple):
    head: Source  # The whole file, or else its beginning.
    kind: str
    lines: Callable[[], Lines]
    reader: Callable[[Source, Lines, LeftOut], Iterator[Sentence]]

    def sentences(self, left_out: LeftOut) -> Iterator[Sentence]:
        is_empty = True
        for sentence in self.reader(self.head, self.lines(), left_out):
            if letters(sentence.text) or (sentence.text and self.kind == PLAIN):
                is_empty = False
                yield sentence
            else:
                left_out.add("that begins a sentence with no words", sentence.line)
        if is_empty:
            raise SnoparError(f"{self.head.name} has no sentences. Export a text that has some.")


def corpus_in(head: Source, lines: Callable[[], Lines] | None = None) -> Corpus | None:
    """None for a suite: a file that is named as one, or that has a suite's marks."""
    lines = lines or (lambda: numbered_lines(head))
    if head.extension == ".suite":
        return None
    if (root := root_element(head)) is not None:
        if root != "document" and "<interlinear-text" not in head.sample:
            raise SnoparError(
                f"{head.name} is XML, but not a FieldWorks text. Export it as .flextext, "
                "as Toolbox text or as plain text."
            )
        return Corpus(head, "FieldWorks text", lines, interlinear.fieldworks_sentences)
    if conllu.recognise(head):
        return Corpus(head, conllu.NAME, lines, treebanks.dependency_sentences)
    if interlinear.is_toolbox_text(head):
        return Corpus(head, "Toolbox text", lines, interlinear.toolbox_sentences)
    if treebanks.has_trees(head):
        return Corpus(head, "bracketed trees", lines, treebanks.tree_sentences)
    if re.search(r"(?m)\A\\_sh\b|^\\(?:ref|lx)\b", head.sample):
        raise SnoparError(f"{head.name} has no \\tx field. Put each sentence in one.")
    is_prose = _is_prose(head)
    marked = Counter(bool(re.match(_SUITE_MARK, line)) for _, line in lines() if line.strip())
    # A long text may have a footnote's star or an arrow somewhere.
    if marked[True] > is_prose * marked.total() // 100:
        return None
    if is_prose:
        return Corpus(head, "running text", lines, _prose_sentences)
    if not any(_line_sentences(head, lines(), LeftOut(head, ""))):
        return None
    return Corpus(head, PLAIN, lines, _line_sentences)


def streamed_corpus(
    path: Path, name: str, encoding: str | None, tell: Callable[[str], None]
) -> Corpus | None:
    """It is read afresh each time, so its length costs no memory."""
    told: set[str] = set()

    def lines() -> Lines:
        with path.open("rb") as file:
            stream = LineStream(file, encoding)
            yield from enumerate(stream, 1)
        for notice in set(stream.notices) - told:
            told.add(notice)
            tell(notice)

    beginning = "".join(f"{line}\n" for _, line in islice(lines(), _SAMPLED_LINES))
    return corpus_in(Source(name, beginning, path), lines)


def _line_sentences(head: Source, lines: Lines, left_out: LeftOut) -> Iterator[Sentence]:
    for number, line in lines:
        if text := " ".join((re.sub(_COMMENT, "", line) if "#" in line else line).split()):
            yield Sentence(text, number)


def _is_prose(head: Source) -> bool:
    """Whether many lines have several sentences, or break off in the middle of one."""
    lines = [re.sub(_COMMENT, "", line).strip() for line in head.sample.split("\n")]
    several = sum(any(_ends(line)) for line in lines)
    stops = sum(bool(re.search(f"{_STOP}$", line)) for line in lines)
    wrapped = sum(
        len(line) > 50 and not re.search(f"{_STOP}$", line) and after[:1].islower()
        for line, after in pairwise(lines)
    )
    return 4 * (several + min(wrapped, 4 * stops)) > sum(map(bool, lines))


def _ends(text: str) -> Iterator[int]:
    """Where a sentence ends inside a text. The stop of Mr., J. or e.g. ends none."""
    for found in re.finditer(rf"(?<!\S){_SENTENCE_END}|(?<=[。？！])(?=\w)", text):
        word = (found[1] or "").lstrip("'‘\"“([")
        is_short = re.fullmatch(r"[A-Z]|Mrs?|Ms|Dr|St|Prof|.*\w\.\w", word)
        if not (found[2] or "").islower() and not (is_short and found[0].rstrip().endswith(".")):
            yield found.end()


def _prose_sentences(head: Source, lines: Lines, left_out: LeftOut) -> Iterator[Sentence]:
    """A sentence ends at a stop before a capital, and at the end of its paragraph."""
    text, first = "", 0
    for number, line in lines:
        line = " ".join(line.split()) if letters(line) and not line.startswith("#") else ""
        if text and (not line or len(text) > _LONGEST_SENTENCE):
            yield Sentence(text, first)
            text = ""
        first, start = first if text else number, 0
        text = f"{text} {line}".strip()
        for end in _ends(text):
            yield Sentence(text[start:end].strip(), first)
            first, start = number, end
        text = text[start:]
    if text:
        yield Sentence(text, first)
