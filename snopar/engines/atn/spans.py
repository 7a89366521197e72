"""Provenance: which words of the sentence lie under each node of the structure that is built.

A run that needs constituents tags each word that it reads with its position, and each value that
a call returns with all that the call read. What is held or sent down is tagged with no words,
since it was spoken elsewhere. A set of words is a bit mask.
"""

import re
from collections.abc import Hashable, Iterable, Sequence
from functools import cache, reduce
from operator import or_

from snopar.engines.atn.input_stack import Cell
from snopar.engines.atn.words import Word, word_of
from snopar.languages.lisp.values import Value, as_list
from snopar.parsing.constituents import Constituent
from snopar.parsing.job import Job
from snopar.text.words import fold

_INDEX = re.compile(r"(--?[\d.+]+)+$")  # As on NP-1. It is no part of the label.


class Spoken(str):
    words: int


class Phrase(tuple[Value, ...]):
    words: int  # Those that it adds to the nodes above it.
    read: int  # Those of the call that returned it,
    network: str  # and that call's network.


def mask(start: int, end: int) -> int:
    return (1 << end) - (1 << start)


def tagged(value: Value, words: int, network: str = "") -> Value:
    """A copy with these words under it, as a `network` may have returned it.

    Numbers, strings and semantic nodes have none.
    """
    copy: Word | Spoken | Phrase
    if isinstance(value, Word):
        copy = word_of(value.sense, value.length, value)
    elif type(value) in (str, Spoken):
        copy = Spoken(value)
    elif isinstance(value, tuple) and value:
        copy = Phrase(value)
        copy.read = words or getattr(value, "read", 0)
        copy.network = network if words else getattr(value, "network", "")
    else:
        return value
    copy.words = words
    return copy


def tagged_like(value: Value, original: Value) -> Value:
    """For a function that relabels a node or splits a word."""
    if not hasattr(original, "words"):
        return value
    return tagged(
        tagged(value, getattr(original, "read", 0), getattr(original, "network", "")),
        original.words,
    )


def tagged_as_read(value: Value, cell: Cell | None, length: int) -> Value:
    """A value that stands for so many items of the input."""
    if not cell or not hasattr(cell.top, "words"):
        return value
    words = 0
    while cell and length:
        words |= getattr(cell.top, "words", 0)
        cell, length = cell.rest, length - 1
    return tagged(value, words)


# All that a value gives to the constituents of a structure that contains it: the words under it,
# the words that it shows as leaves (moved ones too), and its nodes. Each node comes with its gaps,
# the words between its first and last that are not under it.
_Summary = tuple[int, int, frozenset[tuple[Constituent, int]]]
_NO_NODES: frozenset[tuple[Constituent, int]] = frozenset()
_TOO_WIDE = -1  # Any words that no one bracket contains.


class Spans:
    """Abstract interpretation of structures. With `brackets`, it keeps only what bears on them.

    Structures that differ in nothing else then look alike to the memo table.
    """

    def __init__(self, job: Job, brackets: Sequence[Constituent] | None = None) -> None:
        self._brackets = brackets
        self._masks = [mask(each.start, each.end) for each in brackets or ()]
        self._inside = -1 if brackets is None else reduce(or_, self._masks, 0)
        self._known: dict[int, tuple[_Summary, Value]] = {}
        self._clipped = cache(self._clip)
        self._node = cache(self._wanted_node)
        # A word that the grammar spells out stands for the sentence's, if it has just one such.
        self._spelt: dict[str, int] = {}
        for position, word in enumerate(job.words):
            for name in {_stem(word), *(_stem(sense.root) for sense in job.lexicon.senses(word))}:
                self._spelt[name] = 0 if name in self._spelt else 1 << position

    def constituents(self, structure: Value) -> set[Constituent]:
        """The nodes whose words stand together, apart from any that the structure leaves out."""
        _, leaves, nodes = self._summary(structure)
        return {node for node, gaps in nodes if not gaps & leaves}

    def look(self, value: Value) -> Hashable:
        """Equal for values that act alike when they are nested, joined or reversed.

        A word at either end of a list is kept apart, since it may yet become a label.
        """
        if isinstance(value, str):
            return _stem(value), self._summary(value)
        items = as_list(value)
        first = bool(items) and isinstance(items[0], str)
        last = len(items) > 1 and isinstance(items[-1], str)
        ends = first and self.look(items[0]), last and self.look(items[-1])
        inner = self._merged(items[first : len(items) - last])
        tags = type(value) is Phrase and (self._summary(value), self._clipped(value.read))
        return min(len(items), 2), ends, inner, tags

    def _summary(self, value: Value) -> _Summary:
        known = self._known.get(id(value))
        if known is None:
            known = self._known[id(value)] = self._summarise(value), value
        return known[0]

    def _summarise(self, value: Value) -> _Summary:
        if isinstance(value, str):
            words = value.words if hasattr(value, "words") else self._spelt.get(_stem(value), 0)
            return self._clipped(words), words & self._inside, _NO_NODES
        items = as_list(value)
        label = items[0] if items and isinstance(items[0], str) else ""
        words, leaves, nodes = self._merged(items[bool(label) :])
        if label:
            nodes |= self._node(label, words)
        if type(value) is not Phrase:
            return words, leaves, nodes
        if label:
            nodes |= self._node(label, value.read)
        if nodes and self._brackets:
            # The call is a constituent too, and no node is needed for a bracket that it satisfies.
            calls = [call for call, _ in self._node(value.network, value.read)]
            unmet = [b for b in self._brackets if not any(call.satisfies(b) for call in calls)]
            nodes = frozenset(each for each in nodes if any(map(each[0].satisfies, unmet)))
        return self._clipped(value.words), leaves, nodes

    def _merged(self, items: Iterable[Value]) -> _Summary:
        words, leaves, nodes, known = 0, 0, _NO_NODES, self._known
        for item in items:
            own = found[0] if (found := known.get(id(item))) else self._summary(item)
            words, leaves = words | own[0], leaves | own[1]
            if own[2]:
                nodes |= own[2]
        return self._clipped(words), leaves, nodes

    def _clip(self, words: int) -> int:
        fits = self._brackets is None or any(not words & ~each for each in self._masks)
        return words if fits or not words else _TOO_WIDE

    def _wanted_node(self, label: str, words: int) -> frozenset[tuple[Constituent, int]]:
        start, end = (words & -words).bit_length() - 1, words.bit_length()
        node = Constituent(_INDEX.sub("", label), start, end)
        is_wanted = self._brackets is None or any(map(node.satisfies, self._brackets))
        return frozenset([(node, mask(start, end) & ~words)] if words > 0 and is_wanted else ())


def tags_of(value: Value) -> Hashable:
    return tuple([getattr(value, tag, None) for tag in ("words", "read", "network")])


def _stem(atom: str) -> str:
    return fold(_INDEX.sub("", atom) if "-" in atom else atom)
