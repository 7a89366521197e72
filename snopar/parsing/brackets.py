"""Square brackets in a sentence, which state its constituents: `she saw [NP a bird]`."""

import re
from collections.abc import Iterable
from functools import lru_cache

from snopar.lexicon.model import Lexicon
from snopar.parsing.constituents import Constituent, end_of_features, labelled
from snopar.parsing.grammar import Grammar
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault
from snopar.text.words import fold

_FIRST = re.compile(r"\s*([._]?)([^\s\][]+)")
_SPACE_BEFORE_WORDS = re.compile(r"\s+(?=[^\s\]])|(?=\[)")


def read_brackets(
    typed: str, grammar: Grammar, lexicon: Lexicon
) -> tuple[str, tuple[Constituent, ...]]:
    """The sentence without its brackets, and the brackets as ranges of its characters."""
    if not re.search(r"[][]", typed) or any(m in grammar.words or lexicon.senses(m) for m in "[]"):
        return typed, ()
    text, at, found, opened = "", 0, list[Constituent](), list[tuple[str, int, int]]()
    while at < len(typed):
        letter, at = typed[at], at + 1
        if letter == "[":
            text += " " * (typed[: at - 1].endswith("]") and text[-1:].isalnum())
            label, after = _label_at(typed, at, grammar, lexicon)
            opened.append((label, len(text), at))
            at = after
        elif letter != "]":
            text += letter
        elif opened:
            label, start, _ = opened.pop()
            found.append(labelled(label, start, len(text)))
        else:
            raise Fault(
                f"The ] after “{text[-30:].strip()}” closes nothing.",
                "Put a [ where that phrase begins, or remove the ].",
            )
    if opened:
        raise Fault(
            f"The [ before “{typed[opened[-1][2] :][:30].strip()}” is never closed.",
            "Put a ] where that phrase ends, or remove the [.",
        )
    return text, tuple(found)


def _label_at(typed: str, at: int, grammar: Grammar, lexicon: Lexicon) -> tuple[str, int]:
    """The label that opens a bracket, if there is one, and where the words begin."""
    first = _FIRST.match(typed, at)
    if not first:
        return "", at
    end = end_of_features(typed, first.end())
    words = _SPACE_BEFORE_WORDS.match(typed, end)
    is_marked = first[1] or end > first.end()
    if words and (is_marked or _is_label(first[2], typed, grammar, lexicon)):
        return typed[first.start(2) : end], words.end()
    return "", at


def _is_label(name: str, typed: str, grammar: Grammar, lexicon: Lexicon) -> bool:
    if _is_word(name, grammar, lexicon):
        return False
    if fold(name) in _names_in(grammar) or fold(name) in map(fold, lexicon.categories):
        return True
    # Any other name in capitals is a label that the grammar lacks, and not an unknown word.
    return name.isupper() and name[0].isalpha() and not typed.isupper() and not lexicon.senses(name)


def _is_word(name: str, grammar: Grammar, lexicon: Lexicon) -> bool:
    return name in grammar.words or any(not sense.guessed for sense in lexicon.senses(name))


@lru_cache(maxsize=4)
def _names_in(grammar: Grammar) -> frozenset[str]:
    """A label may be built by an action, so any name in the grammar's text could be one."""
    texts = (
        re.sub(grammar.notation.COMMENT, "", each.plain, flags=re.M) for each in grammar.sources
    )
    names = (name for text in texts for name in re.findall(r"[^\W\d][\w-]*", text))
    return frozenset(map(fold, (*names, *(each.name for each in grammar.outline.networks))))


def word_offsets(job: Job) -> list[tuple[int, int]]:
    """Where each of a job's words stands in its sentence, in characters."""
    offsets, at = list[tuple[int, int]](), 0
    for token, split in zip(job.tokens.words, job.grouped(), strict=False):
        start, at = _find(token.typed, job.sentence, at, len(job.sentence)) or (at, at)
        for piece in (split.typed or split.pieces) if split.pieces[1:] else (token.typed,):
            found = _find(piece.strip("-=") or piece, job.sentence, start, at)
            offsets.append(found or (min(start, at - 1), min(start + 1, at)))
            start = found[1] if found else start
    return offsets


def _find(word: str, text: str, start: int, end: int) -> tuple[int, int] | None:
    if (at := text.find(word, start, end)) >= 0 and not any(map(str.isalnum, text[start:at])):
        return at, at + len(word)
    # The word may have been read without its layout marks, or with its accents composed.
    for first in range(start, end):
        for last in range(first + 1, min(end, first + 3 * len(word)) + 1):
            if fold(text[first:last]) == fold(word) and not text[first].isspace():
                return first, last
    return None


def brackets_over_words(job: Job) -> list[Constituent]:
    """A job's brackets as spans of its words. One that cuts a word has a span of none."""
    found, offsets = list[Constituent](), word_offsets(job) if job.brackets else []
    for bracket in job.brackets:
        inside = [i for i, (start, _) in enumerate(offsets) if bracket.start <= start < bracket.end]
        text = job.sentence[bracket.start : bracket.end]
        if any(a < edge < b for a, b in offsets for edge in (bracket.start, bracket.end)):
            found.append(bracket._replace(start=-1, end=-1))
        elif inside and (bracket.label or (inside[1:] and not _is_one_word(text, job))):
            found.append(bracket._replace(start=inside[0], end=inside[-1] + 1))
    return found


def _is_one_word(text: str, job: Job) -> bool:
    return any(fold(token.typed) == fold(text.strip()) for token in job.tokens.words)


def with_brackets(job: Job, grammar: Grammar, brackets: Iterable[Constituent]) -> str:
    """A job's sentence with brackets round these spans of words, which must not cross."""
    offsets, marks = word_offsets(job), dict[int, list[str]]()
    for label, start, end, features in sorted(brackets, key=lambda each: (each.start, -each.end)):
        dot = "." * bool(label and not _is_label(label, job.sentence, grammar, job.lexicon))
        marks.setdefault(offsets[start][0], []).append(
            f"[{dot}{label}{features}" + " " * bool(label)
        )
        marks.setdefault(offsets[end - 1][1], []).insert(0, "]")
    letters = enumerate([*job.sentence, ""])
    return "".join("".join(marks.get(at, ())) + letter for at, letter in letters).strip()


def nested(constituents: Iterable[Constituent]) -> list[Constituent]:
    """Those that cross none before them, and so can be written as brackets."""
    kept: list[Constituent] = []
    for each in constituents:
        if not any(each.crosses(other) for other in kept):
            kept.append(each)
    return kept
