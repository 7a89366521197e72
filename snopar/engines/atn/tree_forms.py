"""Forms that build surface trees: leaves as typed, and gaps that share an index with a phrase."""

import re
from collections import Counter
from collections.abc import Iterator

from snopar.engines.atn.configuration import Config
from snopar.languages.lisp.functions import Functions, joined
from snopar.languages.lisp.values import NIL, Value, as_list, is_number
from snopar.text import limits
from snopar.text.structures import show

TREE_FORMS = Functions()

_INDEXED = re.compile(r"(.+?)-(-?\d+)")
_GAP = re.compile(r"\*\w*\*(?:--?\d+)?")


@TREE_FORMS.add()
def LEAF(c: Config, label: Value, *features: Value) -> Value:
    """(LEAF LABEL FEATURE...)

    The word being read, as it was typed, under a label. Features that are not NIL join
    the label, as in (N.PL men). The node comes inside a list, which ADDR takes off.

        (ADDR PARTS (LEAF 'N (GETF NBR)))
    """
    name = ".".join(map(show, joined(c, label, *features)))
    return ((name, *show(c.typed_word()).split()),)


def _with_index(name: Value, index: Value) -> str:
    number = as_list(index)[0] if index else NIL
    return f"{show(name)}-{show(number)}" if is_number(number) else show(name)


@TREE_FORMS.add()
def INDEXED(c: Config, phrase: Value, index: Value) -> Value:
    """(INDEXED PHRASE INDEX)

    The phrase with a number on its label, as in (NP-1 ...), inside a list for ADDR. If the index
    is a list, its first item is the number. A gap is left as it is, since it has its own.

        (ADDR PARTS (INDEXED * (POSITION)))
    """
    if isinstance(phrase, str) or not phrase or _is_gap(phrase[-1]):
        return (phrase,)
    return ((_with_index(phrase[0], index), *phrase[1:]),)


@TREE_FORMS.add()
def TRACE(c: Config, label: Value, index: Value, mark: Value = "T") -> Value:
    """(TRACE LABEL INDEX [MARK])

    A gap such as (NP *T*-1), inside a list for ADDR. The index is as for INDEXED, and a mark
    takes the place of T, as in (NP *PRO*-1).

        (ADDR PARTS (TRACE 'NP SUBJ 'PRO))
    """
    return ((label, _with_index(f"*{show(mark)}*", index)),)


@TREE_FORMS.add()
def RENUMBER(c: Config, tree: Value) -> Value:
    """(RENUMBER TREE)

    The tree with its indices counted from 1, and without those that it uses only once.

        (POP (RENUMBER TREE) T)
    """
    with limits.deep_recursion():
        uses = Counter(_indices(c, tree))
        shared = [index for index, count in uses.items() if count > 1]
        return _renumbered(tree, {index: str(new) for new, index in enumerate(shared, 1)})


def _is_gap(item: Value) -> bool:
    return isinstance(item, str) and item[:1] == "*" and bool(_GAP.fullmatch(item))


def _index_of(item: Value, position: int) -> re.Match[str] | None:
    """Only labels and gaps have indices: a word such as B-52 has none."""
    if isinstance(item, str) and "-" in item and (position == 0 or _is_gap(item)):
        return _INDEXED.fullmatch(item)
    return None


def _indices(c: Config, tree: Value) -> Iterator[str]:
    c.step()
    for position, item in enumerate(tree if isinstance(tree, tuple) else ()):
        if isinstance(item, tuple):
            yield from _indices(c, item)
        elif found := _index_of(item, position):
            yield found[2]


def _renumbered(tree: Value, numbers: dict[str, str]) -> Value:
    if isinstance(tree, str):
        return tree
    items = []
    for position, item in enumerate(tree):
        found = _index_of(item, position)
        new = _with_index(found[1], numbers.get(found[2], ())) if found else None
        items.append(new or _renumbered(item, numbers))
    return tuple(items)
