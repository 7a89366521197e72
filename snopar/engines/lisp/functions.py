"""The list functions that both notations have. A function's docstring is its help."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from snopar.engines.lisp.values import NIL, Budget, T, Value, as_list, same
from snopar.text.display import counted

_F = TypeVar("_F", bound=Callable[..., Any])
_ANY_NUMBER = 10**9


class Function(NamedTuple):
    name: str
    run: Callable[..., Any]
    least: int
    most: int
    named: bool  # Its first argument is a name, which is not evaluated.

    @property
    def wanted(self) -> str:
        if self.most == _ANY_NUMBER:
            return f"at least {counted(self.least, 'argument')}"
        most = counted(self.most, "argument")
        return most if self.least == self.most else f"{self.least} to {most}"

    @property
    def usage(self) -> str:
        return (self.run.__doc__ or self.name).partition("\n")[0]


class Functions(dict[str, Function]):
    """A notation's functions, by their names in capitals."""

    def add(self, *aliases: str, named: bool = False) -> Callable[[_F], _F]:
        """Offer a Python function, whose first parameter is the context, under its own name."""

        def register(run: _F) -> _F:
            code = run.__code__
            least = code.co_argcount - 1 - len(run.__defaults__ or ())
            has_rest = code.co_flags & 4
            most = _ANY_NUMBER if has_rest else code.co_argcount - 1
            for name in (run.__name__, *aliases):
                self[name] = Function(name, run, least, most, named)
            return run

        return register

    def topics(self) -> dict[str, str]:
        return {name: function.run.__doc__ or "" for name, function in self.items()} | CONTROL


COMMON = Functions()

# The forms that decide for themselves what to evaluate.
CONTROL = {
    "QUOTE": """(QUOTE VALUE)

    The value as it is written. 'VALUE means the same.

        (EQUAL (GETR TYPE) 'QUESTION)
    """,
    "AND": """(AND TEST...)

    True if every test is. It stops at the first that is NIL.

        (AND (GETR AUX) (EQUAL (GETR TYPE) 'QUESTION))
    """,
    "OR": """(OR TEST...)

    The first value that is not NIL.

        (OR (GETR SUBJ) 'SOMEONE)
    """,
    "IF": """(IF TEST THEN [ELSE])

    THEN if the test is true, else ELSE or NIL.

        (IF (GETR AUX) 'QUESTION 'STATEMENT)
    """,
    "COND": """(COND (TEST FORM...)...)

    The last form of the first clause whose test is true.

        (COND ((GETR AUX) 'QUESTION) (T 'STATEMENT))
    """,
}


@COMMON.add("EQ")
def EQUAL(c: Budget, one: Value, other: Value) -> Value:
    """(EQUAL A B)

    True if the values are the same, whatever their case. EQ means the same.

        (EQUAL (GETR TYPE) 'QUESTION)
    """
    return T if same(c, one, other) else NIL


@COMMON.add("NULL")
def NOT(c: Budget, value: Value) -> Value:
    """(NOT VALUE)

    True if the value is NIL. NULL means the same.

        (NOT (GETR AUX))
    """
    return NIL if value else T


@COMMON.add()
def MEMBER(c: Budget, item: Value, items: Value) -> Value:
    """(MEMBER ITEM LIST)

    True if the list has the item. The value is the list from there on.

        (MEMBER (GETR VERB) '(BE HAVE))
    """
    items = as_list(items)
    c.step(len(items) // 8)
    for index, each in enumerate(items):
        if same(c, item, each):
            return items[index:]
    return NIL


@COMMON.add("FIRST")
def CAR(c: Budget, items: Value) -> Value:
    """(CAR LIST)

    The first item of a list, or NIL. FIRST means the same.

        (CAR '(NP VP))
    """
    return as_list(items)[0] if items else NIL


@COMMON.add("REST")
def CDR(c: Budget, items: Value) -> Value:
    """(CDR LIST)

    A list without its first item. REST means the same.

        (CDR '(NP VP))
    """
    c.charge(len(items))
    return as_list(items)[1:]


@COMMON.add()
def CONS(c: Budget, item: Value, items: Value) -> Value:
    """(CONS ITEM LIST)

    The list with the item in front.

        (CONS 'NP (GETR PARTS))
    """
    c.charge(len(items))
    return (item, *as_list(items))


@COMMON.add()
def LIST(c: Budget, *items: Value) -> Value:
    """(LIST ITEM...)

    A list of the items.

        (LIST 'N (GETR NOUN))
    """
    return items


def joined(c: Budget, *lists: Value) -> tuple[Value, ...]:
    """The items of several lists in one. An atom counts as a list of itself."""
    items: list[Value] = []
    for each in lists:
        if isinstance(each, str):
            items.append(each)
        else:
            if len(each) > 100:
                c.charge(len(each))
            items += each
    return tuple(items)
