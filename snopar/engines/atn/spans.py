"""Provenance: which words of the sentence lie under each node of the structure that is built.

A run that needs constituents tags each word that it reads with its position, and each value that
a call returns with all that the call read. What is held or sent down is tagged with no words,
since it was spoken elsewhere. A set of words is a bit mask.
"""

import re
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from snopar.engines.atn.input_stack import Cell
from snopar.engines.atn.words import Word, word_of
from snopar.languages.lisp.values import Value, as_list
from snopar.parsing.constituents import Constituent
from snopar.text.words import fold

_INDEX = re.compile(r"(--?[\d.+]+)+$")  # As on NP-1. It is no part of the label.


class Spoken(str):
    words: int


class Phrase(tuple[Value, ...]):
    words: int  # Those that it adds to the nodes above it.
    read: int  # Those of the call that returned it.


def mask(start: int, end: int) -> int:
    return (1 << end) - (1 << start)


def tagged(value: Value, words: int) -> Value:
    """A copy with these words under it. Numbers, strings and semantic nodes have none."""
    copy: Word | Spoken | Phrase
    if isinstance(value, Word):
        copy = word_of(value.sense, value.length, value)
    elif type(value) in (str, Spoken):
        copy = Spoken(value)
    elif isinstance(value, tuple) and value:
        copy = Phrase(value)
        copy.read = words or getattr(value, "read", 0)
    else:
        return value
    copy.words = words
    return copy


def tagged_like(value: Value, original: Value) -> Value:
    """For a function that relabels a node or splits a word."""
    if not hasattr(original, "words"):
        return value
    return tagged(tagged(value, getattr(original, "read", 0)), original.words)


def tagged_as_read(value: Value, cell: Cell | None, length: int) -> Value:
    """A value that stands for so many items of the input."""
    if not cell or not hasattr(cell.top, "words"):
        return value
    words = 0
    while cell and length:
        words |= getattr(cell.top, "words", 0)
        cell, length = cell.rest, length - 1
    return tagged(value, words)


class _Summary(NamedTuple):
    """All that a value contributes to the constituents of a structure that contains it."""

    words: int = 0
    leaves: int = 0  # The words that it shows, those of moved phrases included.
    # Its nodes, each with the words between its first and last that are not under it.
    nodes: frozenset[tuple[Constituent, int]] = frozenset()


class Spans:
    """Abstract interpretation of structures. With `brackets`, it keeps only nodes that match one.

    Structures that differ in nothing that bears on the brackets then look alike to the memo table.
    """

    def __init__(
        self, spellings: Sequence[Iterable[str]], brackets: Sequence[Constituent] | None = None
    ) -> None:
        self._brackets = brackets
        self._spans = {(each.start, each.end) for each in brackets or ()}
        self._known: dict[int, tuple[_Summary, Value]] = {}
        # A word that the grammar spells out stands for the sentence's, if it has just one such.
        self._spelt: dict[str, int] = {}
        for position, names in enumerate(spellings):
            for name in set(map(_stem, names)):
                self._spelt[name] = 0 if name in self._spelt else 1 << position

    def constituents(self, structure: Value) -> set[Constituent]:
        """The nodes whose words stand together, apart from any that the structure leaves out."""
        summary = self._summary(structure)
        return {node for node, gaps in summary.nodes if not gaps & summary.leaves}

    def look(self, value: Value) -> Hashable:
        """Equal for values that act alike when they are nested, joined or reversed.

        A word at either end of a list is kept apart, since it may yet become a label.
        """
        if isinstance(value, str):
            return _stem(value), self._summary(value).words
        items = as_list(value)
        first = bool(items) and isinstance(items[0], str)
        last = len(items) > 1 and isinstance(items[-1], str)
        ends = first and self.look(items[0]), last and self.look(items[-1])
        inner = self._merged(items[first : len(items) - last])
        return min(len(items), 2), ends, inner, tags_of(value)

    def _summary(self, value: Value) -> _Summary:
        known = self._known.get(id(value))
        if known is None:
            known = self._known[id(value)] = self._summarise(value), value
        return known[0]

    def _summarise(self, value: Value) -> _Summary:
        tag = getattr(value, "words", None)
        if isinstance(value, str):
            words = self._spelt.get(_stem(value), 0) if tag is None else tag
            return _Summary(words, words)
        items = as_list(value)
        label = items[0] if items and isinstance(items[0], str) else None
        words, leaves, nodes = self._merged(items[label is not None :])
        for under in {words, getattr(value, "read", 0)} - {0} if label is not None else ():
            start, end = (under & -under).bit_length() - 1, under.bit_length()
            if self._brackets is None or (start, end) in self._spans:
                node = Constituent(_INDEX.sub("", str(label)), start, end)
                if self._brackets is None or any(map(node.satisfies, self._brackets)):
                    nodes |= {(node, mask(start, end) & ~under)}
        return _Summary(words if tag is None else tag, leaves, nodes)

    def _merged(self, items: Iterable[Value]) -> _Summary:
        words, leaves, nodes = _Summary()
        for item in items:
            each = self._summary(item)
            words, leaves = words | each.words, leaves | each.leaves
            if each.nodes:
                nodes |= each.nodes
        return _Summary(words, leaves, nodes)


def tags_of(value: Value) -> Hashable:
    return getattr(value, "words", None), getattr(value, "read", None)


def _stem(atom: str) -> str:
    return fold(_INDEX.sub("", atom) if "-" in atom else atom)
