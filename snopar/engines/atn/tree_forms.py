"""Forms that build surface trees: leaves as typed, and gaps that share an index with a phrase."""

import re
from collections import Counter
from collections.abc import Iterator

from snopar.engines.atn.configuration import Config
from snopar.engines.atn.spans import tagged_like
from snopar.languages.lisp.details import (
    LABEL,
    LENGTH,
    SPANS,
    WHOLE,
    WORD,
    each_part,
    most_items,
    same_detail,
)
from snopar.languages.lisp.functions import Functions, joined
from snopar.languages.lisp.terms import Apply, Needs
from snopar.languages.lisp.values import NIL, Value, as_list, is_number
from snopar.text import limits
from snopar.text.structures import show

TREE_FORMS = Functions()

_INDEXED = re.compile(r"(.+?)-(-?\d+)")
_GAP = re.compile(r"\*\w*\*(?:--?\d+)?")


def _one_item(term: Apply, detail: int) -> Needs:
    """The length of a list that has one item does not depend on what it is."""
    return [] if detail | LENGTH == LENGTH else most_items(term, detail)


def _leaf_needs(term: Apply, detail: int) -> Needs:
    return (
        []
        if detail | LENGTH == LENGTH
        else [*each_part(term, detail), ("*", WHOLE | detail & SPANS)]
    )


@TREE_FORMS.add(needs=_leaf_needs, never_nil=True, reads={"*": 0})
def LEAF(c: Config, label: Value, *features: Value) -> Value:
    """(LEAF LABEL FEATURE...)

    The word being read, as it was typed, under a label. Features that are not NIL join
    the label, as in (N.PL men). The node comes inside a list, which ADDR takes off.

        (ADDR PARTS (LEAF 'N (GETF NBR)))
    """
    name = ".".join(map(show, joined(c, label, *features)))
    word = c.typed_word()
    if c.run.spans:
        return ((name, *[tagged_like(each, word) for each in show(word).split()]),)
    return ((name, *show(word).split()),)


def _with_index(name: Value, index: Value) -> str:
    number = as_list(index)[0] if index else NIL
    return f"{show(name)}-{show(number)}" if is_number(number) else show(name)


def _indexed_needs(term: Apply, detail: int) -> Needs:
    if detail & SPANS and detail & WHOLE != WHOLE:
        return [(term.parts[0], SPANS | WORD)]
    return _one_item(term, detail)


@TREE_FORMS.add(needs=_indexed_needs, never_nil=True)
def INDEXED(c: Config, phrase: Value, index: Value) -> Value:
    """(INDEXED PHRASE INDEX)

    The phrase with a number on its label, as in (NP-1 ...), inside a list for ADDR. If the index
    is a list, its first item is the number. A gap is left as it is, since it has its own.

        (ADDR PARTS (INDEXED * (POSITION)))
    """
    if isinstance(phrase, str) or not phrase or isinstance(phrase[0], tuple) or _is_gap(phrase[-1]):
        return (phrase,)
    return (tagged_like((_with_index(phrase[0], index), *phrase[1:]), phrase),)


@TREE_FORMS.add(needs=_one_item, never_nil=True)
def TRACE(c: Config, label: Value, index: Value, mark: Value = "T") -> Value:
    """(TRACE LABEL INDEX [MARK])

    A gap such as (NP *T*-1), inside a list for ADDR. The index is as for INDEXED, and a mark
    takes the place of T, as in (NP *PRO*-1).

        (ADDR PARTS (TRACE 'NP SUBJ 'PRO))
    """
    return ((label, _with_index(f"*{show(mark)}*", index)),)


def _renumber_needs(term: Apply, detail: int) -> Needs:
    return (most_items if detail & LABEL == LABEL else same_detail)(term, detail)


@TREE_FORMS.add(needs=_renumber_needs)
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
        items.append(tagged_like(new, item) if new else _renumbered(item, numbers))
    return tagged_like(tuple(items), tree)
