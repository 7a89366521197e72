"""Lisp values: an atom is text, a list is a tuple, and NIL is the empty tuple."""

from collections.abc import Container
from functools import lru_cache
from typing import Protocol

from snopar.text.sexpr import Atom, Group, Node
from snopar.text.structures import Structure, show
from snopar.text.words import fold

Value = Structure
NIL: Value = ()
T: Value = "T"
_PUNCTUATION = frozenset(".,:!?-")
_SHORT_LIST = 16


class Literal(str):
    """Text that stands for itself where a symbol would name a register: a string or a number."""

    def __bool__(self) -> bool:
        return True

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"


class Dot(str):
    """The dot of a dotted pair. It is kept as an item, so (A . B) is the tuple (A, DOT, B)."""

    def __repr__(self) -> str:
        return "DOT"


DOT = Dot(".")


class Translated(tuple[Value, ...]):
    """A form that a reader made from another dialect's. It is shown as the user wrote it."""

    text: str

    @classmethod
    def of(cls, text: str, *items: Value) -> "Translated":
        form = cls(items)
        form.text = text
        return form


class Budget(Protocol):
    """Counts the work that a function does towards the limits on steps and on memory."""

    def step(self, cost: int = 1) -> None: ...

    def charge(self, items: int) -> None: ...


def is_number(value: Value) -> bool:
    if not isinstance(value, str):
        return False
    return value[value[:1] in ("+", "-") :].replace(".", "", 1).isdecimal()


def datum(node: Node) -> Value:
    if isinstance(node, Atom):
        return Literal(node.text) if node.literal else _symbol(node.text)
    # Most items are plain symbols, and a large grammar has tens of thousands.
    items = [_symbol(n.text) if type(n) is Atom and not n.literal else datum(n) for n in node.items]
    if len(items) > 2 and items[-2] == "." and is_dotted(node):
        return (*items[:-2], *tail_of(items[-1]))
    return tuple(items)


def is_dotted(node: Group) -> bool:
    """Whether a list is written as (A . B). Among other punctuation, a dot is only a full stop."""
    items = node.items
    if len(items) < 3 or not isinstance(dot := items[-2], Atom) or dot.text != "." or dot.literal:
        return False
    return not all(isinstance(n, Atom) and n.text in _PUNCTUATION for n in (items[-3], items[-1]))


def tail_of(value: Value) -> tuple[Value, ...]:
    """The items that follow the first, in a list whose CDR is this value."""
    return value if isinstance(value, tuple) else (DOT, value)


@lru_cache(maxsize=4096)
def _symbol(text: str) -> Value:
    return Literal(text) if is_number(text) else NIL if text.upper() == "NIL" else text


def head_of(form: Value) -> str:
    """A list's first symbol in capitals, or nothing."""
    return form[0].upper() if isinstance(form, tuple) and form and isinstance(form[0], str) else ""


def unquoted(form: Value) -> Value:
    return form[1] if head_of(form) == "QUOTE" and len(form) == 2 else form


def as_list(value: Value) -> tuple[Value, ...]:
    """The items of a value. A word counts as a list of itself, and (A . B) as (A B)."""
    if not isinstance(value, tuple):
        return (value,)
    return (*value[:-2], value[-1]) if len(value) > 2 and value[-2] is DOT else value


def is_constant(form: Value) -> bool:
    if isinstance(form, str):
        return isinstance(form, Literal) or form.upper() == "T"
    return not form or head_of(form) == "QUOTE"


def key(value: Value) -> str | None:
    """What an atom is compared by. A list has none."""
    return fold(value) if isinstance(value, str) else None


def same(budget: Budget, one: Value, other: Value) -> bool:
    if isinstance(one, str):
        return isinstance(other, str) and (one == other or fold(one) == fold(other))
    pending: list[tuple[Value, Value]] = [(one, other)]
    while pending:
        one, other = pending.pop()
        if isinstance(one, str):
            if not same(budget, one, other):
                return False
        elif one is not other:
            if isinstance(other, str) or len(one) != len(other):
                return False
            budget.step(1 + len(one) // 8)
            pending += zip(one, other, strict=True)
    return True


def shared(budget: Budget, one: Value, other: Value) -> list[Value]:
    """The items of one list that are also in another. An atom counts as a list of itself."""
    ones, others = as_list(one), as_list(other)
    if (pairs := len(ones) * len(others)) >= 16:
        budget.step(pairs // 16)
    found: list[Value] = []
    for item in ones if others else ():
        atom = fold(item) if isinstance(item, str) else None
        for each in others:
            if fold(each) == atom if isinstance(each, str) else same(budget, item, each):
                found.append(item)
                break
    return found


def has_any(budget: Budget, items: Value, keys: Container[str]) -> bool:
    """Whether a list has one of some words, given by their keys."""
    if isinstance(items, str):
        return fold(items) in keys
    if len(items) > _SHORT_LIST:
        budget.step(len(items) // 8)
    for item in items:  # noqa: SIM110 (a generator would take twice as long)
        if isinstance(item, str) and fold(item) in keys and item is not DOT:
            return True
    return False


def written(form: Value) -> str:
    """A form as it would be typed."""
    if isinstance(form, Translated):
        return form.text
    if isinstance(form, str):
        return f'"{form}"' if isinstance(form, Literal) and not is_number(form) else form
    if len(form) == 2 and head_of(form) == "QUOTE":
        return "'" + written(form[1])
    items = [item if type(item) is str else written(item) for item in form]
    return f"({' '.join(items)})" if form else show(form)
