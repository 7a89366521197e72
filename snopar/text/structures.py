"""What a parse builds: nested lists, their bracket text, and the tree they stand for.

Nothing here recurses far, because a structure may be thousands of levels deep.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from snopar.text import faults, limits

Structure = str | tuple["Structure", ...]

_TOKEN = re.compile(r"[()]|[^\s()]+")
_CLOSE = object()


class Tree(NamedTuple):
    label: str
    children: tuple["Tree | str", ...]


def show(value: object) -> str:
    """A value as text: a tuple in brackets, anything else as `str` gives it."""
    if not isinstance(value, tuple):
        return str(value)
    return _show_small(value, 30) or _show_large(value)


def _show_small(items: tuple[object, ...], depth: int) -> str:
    """The quick way, which gives up with nothing on a structure that is deep or long."""
    if not depth or len(items) > 50:
        return ""
    texts = []
    for item in items:
        if isinstance(item, str):
            texts.append(item)
        elif not isinstance(item, tuple):
            texts.append(str(item))
        elif len(item) == 2 and isinstance(item[1], str) and isinstance(item[0], str):
            texts.append(f"({item[0]} {item[1]})")  # Most nodes are a class and its word.
        elif text := _show_small(item, depth - 1):
            texts.append(text)
        else:
            return ""
    text = f"({' '.join(texts)})"
    return text if len(text) < 5_000 else ""


def _show_large(value: tuple[object, ...]) -> str:
    pieces: list[str] = []
    pending: list[object] = [value]
    size, spaced = 0, False
    while pending:
        item = pending.pop()
        if item is _CLOSE:
            piece, spaced = ")", True
        elif isinstance(item, tuple):
            piece, spaced = " (" if spaced else "(", False
            pending.append(_CLOSE)
            pending += item[::-1]
        else:
            piece, spaced = f" {item}" if spaced else str(item), True
        pieces.append(piece)
        size += len(piece)
        if size > limits.VALUE_CHARACTERS:
            raise faults.value_too_long()
    return "".join(pieces)


def read_brackets(text: str) -> Structure | None:
    """Bracket text as nested tuples (several items make one list), or None if unbalanced."""
    levels: list[list[Structure]] = [[]]
    for token in _TOKEN.findall(text):
        if token == "(":
            levels.append([])
        elif token != ")":
            levels[-1].append(token)
        elif len(levels) == 1:
            return None
        else:
            finished = tuple(levels.pop())
            levels[-1].append(finished)
    if len(levels) > 1:
        return None
    return levels[0][0] if len(levels[0]) == 1 else tuple(levels[0])


def to_tree(structure: Structure, fold_wrappers: bool = False) -> Tree:
    """Read a list's first word as its label. A list without one gives its items to its parent.

    With `fold_wrappers`, `(PP (PP ...))` becomes one node.
    """
    top: list[Tree | str] = []
    pending: list[tuple[str | None, Iterator[Structure], list[Tree | str]]]
    pending = [(None, iter((structure,)), top)]
    while pending:
        label, items, children = pending[-1]
        item = next(items, None)
        if isinstance(item, str):
            children.append(item)
        elif item and isinstance(item[0], str):
            pending.append((item[0], iter(item[1:]), []))
        elif item is not None:
            pending.append((None, iter(item), children))
        else:
            pending.pop()
            if label is not None:
                pending[-1][2].append(_node(label, children, fold_wrappers))
    return top[0] if len(top) == 1 and isinstance(top[0], Tree) else Tree("", tuple(top))


def _node(label: str, children: list[Tree | str], fold_wrappers: bool) -> Tree:
    lone = children[0] if fold_wrappers and len(children) == 1 else None
    if isinstance(lone, Tree) and lone.label.lower() == label.lower():
        return lone
    return Tree(label, tuple(children))


def walk(tree: Tree) -> Iterator[tuple[int, Tree | str]]:
    """Every node and leaf, parents first, each with its depth."""
    pending: list[tuple[int, Tree | str]] = [(0, tree)]
    while pending:
        depth, node = pending.pop()
        yield depth, node
        if isinstance(node, Tree):
            pending += [(depth + 1, child) for child in reversed(node.children)]
