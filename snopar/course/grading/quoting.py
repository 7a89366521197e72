"""Slips in the quoting of words, which the words of the suite show how to repair."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence

from snopar.analysis.changes.versions import Version
from snopar.course.grading.assignments import Assignment
from snopar.course.grading.file_names import PROGRAMS
from snopar.course.grading.slips import Candidate
from snopar.course.grading.vocabulary import bare
from snopar.text.diagnostics import Diagnostic, Edit
from snopar.text.source import QUOTED, Source
from snopar.text.words import fold

_PART = re.compile(rf"""{QUOTED}|\[.*?\]|=\s*\w+|[^][\s|(){{}},*+=>→\uf0e0\uf0ae'"‘’“”]+['’]?""")
_APOSTROPHE = re.compile(r'"[^"]*\'')


def words_asked(assignment: Assignment) -> list[str]:
    twins = (case for each in assignment.variants for case in each.fresh)
    tokens = (word for case in (*assignment.cases, *twins) for word in case.sentence.split())
    return list(dict.fromkeys(bare(each.strip("[]")) for each in tokens))


def with_pieces(words: Iterable[str]) -> set[str]:
    """Folded, and with the parts that a grammar may have for them: l'aime gives l' and aime."""
    cuts = (r"$", r"(?<=')|-", r"(?=-|'(?:[smd]|ll|[rv]e)$)", r"(?=n't)")
    return {piece for word in words for cut in cuts for piece in re.split(cut, fold(word))} - {""}


def evident_repair(error: Diagnostic, words: Container[str]) -> Sequence[Edit]:
    """An error's sure repair. Whether 'l'' is l' or l, the suite can tell."""
    first = "".join(edit.text for edits in error.choices[:1] for edit in edits)
    if error.code != "quote" or not _APOSTROPHE.match(first):
        return error.repair
    return max(error.choices, key=lambda edits: fold(edits[0].text[1:-1]) in words)


def unquoted_words(
    version: Version, source: Source, text: str, words: Container[str]
) -> Iterator[Candidate]:
    """One repair for all the names that have no rule and are words, as textbooks write them.

    It also mends 'l' where the suite has only l'. `text` is the source's, without its comments.
    """
    outline, lexicon = version.grammar.outline, version.lexicon
    if not (outline.traits.bare_names and outline.traits.quotes_words):
        return
    classes = set(map(fold, lexicon.categories))
    names = {fold(arc.label) for arc in outline.arcs() if arc.kind == "class"} - classes
    names -= {fold(each.name) for each in outline.networks if not each.name.isupper()}
    names = {each for each in names if each in words or lexicon.senses(each)}
    heads = {each.name for each in outline.networks}
    lines = {arc.place.line for arc in outline.arcs()}
    edits = []
    for found in _PART.finditer(text):
        word, inside = found[0].replace("’", "'"), fold(found[0][1:-1])
        if word[0] in "'‘" and inside not in words and f"{inside}'" in words:
            word = f"{word[1:-1]}'"
        elif fold(word) not in names or word in heads or text.startswith("[", found.end()):
            continue
        if source.extension not in PROGRAMS or source.place(found.start()).line in lines:
            edits.append(Edit(*found.span(), f'"{word}"' if "'" in word else f"'{word}'"))
    if edits:
        yield Candidate(source, edits, said="A word needs quotes, or it is read as a name.")
