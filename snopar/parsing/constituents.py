"""The constituents of a parse: its words, its calls of networks, and the nodes that it built."""

import re
from collections.abc import Iterator, Sequence
from itertools import starmap
from typing import NamedTuple

from snopar.lexicon.entries import Sense
from snopar.parsing.events import Record, Returned, Unheld, WordRead
from snopar.parsing.parse import Parse
from snopar.text.structures import Tree, read_brackets, show, to_tree
from snopar.text.words import fold

_PARTS = re.compile(r"<(?:<->|->|[^>])*>|'[^']*'|\"[^\"]*\"|[][(){},]|[^][(){},<'\"]+|.")
_BUNDLE = re.compile(r"\[\s*(?:[+-]\w|[^\s\][=]+\s*=|\])")
_Path = tuple[int, ...]  # Which child to take at each level of a tree.


class Constituent(NamedTuple):
    """The words from `start` up to `end`. `features` is written as in `[NUM=pl, PER=3]`."""

    label: str
    start: int
    end: int
    features: str = ""

    def satisfies(self, bracket: "Constituent") -> bool:
        """A bracket may leave out the label, and any of the features."""
        return (
            self.start == bracket.start
            and self.end == bracket.end
            and (not bracket.label or fold(self.label) == fold(bracket.label))
            and has_features(self.features, bracket.features)
        )

    def crosses(self, other: "Constituent") -> bool:
        left, right = sorted([(self.start, self.end), (other.start, other.end)])
        return left[0] < right[0] < left[1] < right[1]


class Attachment(NamedTuple):
    """The words before and after `position` first come together in a `label` begun at `start`."""

    position: int
    start: int
    label: str


# What a parse may have or lack, and so be told from another by.
Trait = Constituent | Attachment


def word_constituent(sense: Sense | None, start: int, end: int) -> Constituent:
    """A word that was read, with the class and features of its sense."""
    if sense is None:
        return Constituent("", start, end)
    items = (f"+{f.name}" if f.value is True else f"{f.name}={f.text}" for f in sense.features)
    return Constituent(sense.category, start, end, f"[{', '.join(items)}]" * bool(sense.features))


def end_of_features(text: str, start: int) -> int:
    """Where a bundle such as `[NUM=pl]` ends, or `start` if none begins there."""
    depth = 0
    for part in _PARTS.finditer(text, start) if _BUNDLE.match(text, start) else ():
        depth += (part[0] == "[") - (part[0] == "]")
        if not depth:
            return part.end()
    return start


def labelled(title: str, start: int, end: int) -> Constituent:
    """A constituent from a node's title, such as `NP[NUM=pl]`."""
    label, bracket, rest = title.partition("[")
    return Constituent(label, start, end, bracket + rest)


def has_features(features: str, wanted: str) -> bool:
    """Whether one bundle of features has all that another has, at every depth (subsumption)."""
    if not wanted:
        return True
    own = _bundle(features)
    return all(
        name in own and (has_features(own[name], value) if value[:1] == "[" else own[name] == value)
        for name, value in _bundle(wanted).items()
    )


def features_in(bundle: str) -> list[str]:
    """The features at the top of a bundle, each as it is written."""
    items, depth = [""], 0
    for part in _PARTS.findall(bundle[1 : end_of_features(bundle, 0) - 1] if bundle else ""):
        depth += (part in "[({") - (part in "])}")
        if part == "," and not depth:
            items.append("")
        else:
            items[-1] += part
    return [item.strip() for item in items if item.strip()]


def _bundle(text: str) -> dict[str, str]:
    items = filter(None, (re.sub(r"[\s'\"]", "", fold(item)) for item in features_in(text)))
    signs = {"+": "true", "-": "false"}
    pairs = (
        (item[1:], "", signs[item[0]]) if item[0] in signs else item.partition("=")
        for item in items
    )
    return {name: value for name, _, value in pairs}


def constituents_of(parse: Parse, record: Record | None = None) -> set[Constituent]:
    """Those of one parse: as its engine gives them, or else from its structure and its record."""
    if parse.constituents:
        return set(starmap(Constituent, parse.constituents()))
    assert record
    found, returns = set[Constituent](), list[Returned]()
    for event in record.history(WordRead):
        found.add(word_constituent(event.value, *event.span))
    for call in record.history(Returned):
        found.add(Constituent(call.call.network, *call.span))
        returns.append(call)
    if returns and (tree := parse.tree()):
        alignment = _Alignment(record, returns)
        alignment.align(tree, returns[-1])
        found.update(alignment.constituents())
    return {each for each in found if each.start < each.end}


def _tree_of(value: object) -> Tree | None:
    if isinstance(value, tuple):
        return to_tree(value)
    structure = read_brackets(show(value))
    return to_tree(structure, fold_wrappers=True) if isinstance(structure, tuple) else None


class _Alignment:
    """Finds the words under each node of a structure, which may reorder, drop and copy them.

    A node that an inner call returned stands for all that the call read. Any other leaf is the
    first free word of its call that is spelt so. What was held, or came from outside the call, was
    spoken elsewhere, so it adds no words to the nodes above it.
    """

    def __init__(self, record: Record, returns: Sequence[Returned]) -> None:
        self._returns: dict[Tree | None, list[Returned]] = {}
        for event in sorted(returns, key=lambda each: (each.start, each.call.depth)):
            self._returns.setdefault(_tree_of(event.value), []).append(event)
        self._moved = {_tree_of(event.value) for event in record.history(Unheld)}
        self._words: dict[str, list[WordRead]] = {}
        for read in record.history(WordRead):
            names = (read.name, read.value.word, read.value.root) if read.value else (read.name,)
            for name in {fold(name) for name in names}:
                self._words.setdefault(name, []).append(read)
        self._shown: set[int] = set()  # The words that the structure has accounted for.
        self._leaves: set[int] = set()  # Those of them that are its leaves.
        self._nodes: list[tuple[str, set[int]]] = []

    def align(self, tree: Tree, call: Returned) -> set[int]:
        inner: dict[_Path, set[int]] = {}
        self._find_calls(tree, call, (), inner)
        self._collect(tree, call, (), inner)
        self._shown.update(words := set(range(*call.span)))
        return words

    def _find_calls(
        self, tree: Tree, call: Returned, path: _Path, inner: dict[_Path, set[int]]
    ) -> None:
        for event in self._returns.get(tree, ()):
            inside = call.start <= event.start < event.position <= call.position
            if inside and event.call.depth > call.call.depth and event.start not in self._shown:
                words = self.align(tree, event)
                inner[path] = set() if tree in self._moved else words
                return
        for number, child in enumerate(tree.children):
            if isinstance(child, Tree):
                self._find_calls(child, call, (*path, number), inner)

    def _collect(
        self, tree: Tree, call: Returned, path: _Path, inner: dict[_Path, set[int]]
    ) -> set[int]:
        if path in inner:
            return inner[path]
        words = set[int]()
        for number, child in enumerate(tree.children):
            if isinstance(child, Tree):
                words |= self._collect(child, call, (*path, number), inner)
            else:
                words.update(self._claim(child, call))
        self._nodes.append((tree.label, words))
        return words

    def _claim(self, leaf: str, call: Returned) -> range:
        reads = self._words.get(fold(leaf), ())
        free = [
            e for e in reads if call.start <= e.start < call.position and e.start not in self._shown
        ]
        read = min(free, key=lambda each: each.call is not call.call, default=None)
        self._shown.update(words := range(*read.span) if read else range(0))
        self._leaves.update(words)
        return words

    def constituents(self) -> Iterator[Constituent]:
        """The nodes whose words stand together, apart from any that the structure leaves out."""
        for title, words in self._nodes:
            if words and self._leaves.isdisjoint(set(range(min(words), max(words))) - words):
                yield labelled(title, min(words), max(words) + 1)
