"""The everyday Lisp that every Lisp-like notation has. A function's docstring is its help.

All of it is pure: a function's value depends on its arguments alone.
"""

from typing import Protocol

from snopar.languages.lisp.lists import CONS, LISTS, joined
from snopar.languages.lisp.macros import MACROS
from snopar.languages.lisp.numbers import NUMBERS
from snopar.languages.lisp.table import CONTROL, Functions
from snopar.languages.lisp.values import NIL, Budget, Literal, T, Value, is_number, same
from snopar.parsing.events import Kind
from snopar.text.structures import show

__all__ = ["COMMON", "CONS", "CONTROL", "PRINT", "Functions", "joined"]

COMMON = Functions(LISTS | NUMBERS | MACROS)


class Speaker(Budget, Protocol):
    def emit(self, kind: Kind, name: str = "", value: object = "") -> None: ...


@COMMON.add("EQ", "EQL", "EQUALP", "STRING-EQUAL", "STRING=")
def EQUAL(c: Budget, one: Value, other: Value) -> Value:
    """(EQUAL A B)

    True if the values are the same, whatever their case. EQ means the same.

        (EQUAL (GETR TYPE) 'QUESTION)
    """
    return T if same(c, one, other) else NIL


@COMMON.add("NULL", "ENDP")
def NOT(c: Budget, value: Value) -> Value:
    """(NOT VALUE)

    True if the value is NIL. NULL means the same.

        (NOT (GETR AUX))
    """
    return NIL if value else T


@COMMON.add()
def NEQ(c: Budget, one: Value, other: Value) -> Value:
    """(NEQ A B)

    True if the values differ.

        (NEQ (GETR TYPE) 'QUESTION)
    """
    return NIL if same(c, one, other) else T


@COMMON.add()
def ATOM(c: Budget, value: Value) -> Value:
    """(ATOM VALUE)

    True of a word, a number and NIL.

        (ATOM (GETR SUBJ))
    """
    return NIL if CONSP(c, value) else T


@COMMON.add()
def LISTP(c: Budget, value: Value) -> Value:
    """(LISTP VALUE)

    True of a list, and of NIL.

        (LISTP (GETR SUBJ))
    """
    return T if isinstance(value, tuple) else NIL


@COMMON.add()
def CONSP(c: Budget, value: Value) -> Value:
    """(CONSP VALUE)

    True of a list that has an item.

        (CONSP (GETR SUBJ))
    """
    return T if isinstance(value, tuple) and value else NIL


@COMMON.add()
def SYMBOLP(c: Budget, value: Value) -> Value:
    """(SYMBOLP VALUE)

    True of a word and of NIL, but not of a number or of text in double quotes.

        (SYMBOLP (GETR SUBJ))
    """
    return NIL if isinstance(value, Literal) or is_number(value) else ATOM(c, value)


@COMMON.add("PRINC", "PRIN1", "PPRINT")
def PRINT(c: Speaker, value: Value) -> Value:
    """(PRINT VALUE)

    Shows the value in the trace, and has that value itself.

        (PRINT (GETR SUBJ))
    """
    c.emit(Kind.OUTPUT, value=show(value) if value else "NIL")
    return value


@COMMON.add()
def TERPRI(c: Budget) -> Value:
    """(TERPRI)

    Does nothing, since each PRINT has a line of its own.

        (TERPRI)
    """
    return NIL
