"""The everyday Lisp that every Lisp-like notation has. A function's docstring is its help.

Each function's value depends on its arguments alone, and only PRINT has a side effect.
"""

from typing import Protocol

from snopar.languages.lisp.code import TermCode
from snopar.languages.lisp.details import EMPTY, WHOLE, WORD, each_part, same_detail
from snopar.languages.lisp.lists import CONS, LISTS, added, joined
from snopar.languages.lisp.macros import MACROS
from snopar.languages.lisp.numbers import NUMBERS
from snopar.languages.lisp.table import CONTROL, Functions, built_in
from snopar.languages.lisp.terms import Apply, Constant, Needs
from snopar.languages.lisp.values import (
    DOT,
    NIL,
    Budget,
    Literal,
    T,
    Value,
    has_any,
    is_number,
    key,
    same,
)
from snopar.parsing.events import Printed
from snopar.text.diagnostics import Fault
from snopar.text.structures import show

__all__ = ["COMMON", "CONS", "CONTROL", "FAULT", "NAMES", "PRINT", "Functions", "joined"]

COMMON = Functions(LISTS | NUMBERS | MACROS)


class Speaker(Budget, Protocol):
    def emit(self, kind: type[Printed], name: str, value: str) -> None: ...


@built_in(changes="fault")
def FAULT(c: Budget, message: str, advice: str) -> Value:
    raise Fault(message, advice)


def _equal_needs(term: Apply, detail: int) -> Needs:
    values = [part.value for part in term.parts if type(part) is Constant]
    if values and isinstance(values[0], str):
        return each_part(term, detail, WORD)
    return each_part(term, detail, EMPTY if values and not values[0] else WHOLE)


def _equal_test(code: TermCode, term: Apply) -> str | None:
    one, other = term.parts
    if type(other) is Constant and isinstance(other.value, str):
        return f"{code.out.use('key')}({code.value(one)}) == {code.out.literal(key(other.value))}"
    return None


@COMMON.add("EQ", "EQL", "EQUALP", "STRING-EQUAL", "STRING=", needs=_equal_needs, test=_equal_test)
def EQUAL(c: Budget, one: Value, other: Value) -> Value:
    """(EQUAL A B)

    True if the values are the same, whatever their case. EQ means the same.

        (EQUAL (GETR TYPE) 'QUESTION)
    """
    return T if same(c, one, other) else NIL


@COMMON.add("NULL", "ENDP", needs=EMPTY, test=lambda code, term: f"not {code.test(term.parts[0])}")
def NOT(c: Budget, value: Value) -> Value:
    """(NOT VALUE)

    True if the value is NIL. NULL means the same.

        (NOT (GETR AUX))
    """
    return NIL if value else T


@COMMON.add(needs=_equal_needs)
def NEQ(c: Budget, one: Value, other: Value) -> Value:
    """(NEQ A B)

    True if the values differ.

        (NEQ (GETR TYPE) 'QUESTION)
    """
    return NIL if same(c, one, other) else T


@COMMON.add(needs=WORD)
def ATOM(c: Budget, value: Value) -> Value:
    """(ATOM VALUE)

    True of a word, a number and NIL.

        (ATOM (GETR SUBJ))
    """
    return NIL if CONSP(c, value) else T


@COMMON.add(needs=WORD)
def LISTP(c: Budget, value: Value) -> Value:
    """(LISTP VALUE)

    True of a list, and of NIL.

        (LISTP (GETR SUBJ))
    """
    return T if isinstance(value, tuple) else NIL


@COMMON.add(needs=WORD)
def CONSP(c: Budget, value: Value) -> Value:
    """(CONSP VALUE)

    True of a list that has an item.

        (CONSP (GETR SUBJ))
    """
    return T if isinstance(value, tuple) and value else NIL


@COMMON.add(needs=WORD)
def SYMBOLP(c: Budget, value: Value) -> Value:
    """(SYMBOLP VALUE)

    True of a word and of NIL, but not of a number or of text in double quotes.

        (SYMBOLP (GETR SUBJ))
    """
    return NIL if isinstance(value, Literal) or is_number(value) else ATOM(c, value)


@COMMON.add("PRINC", "PRIN1", "PPRINT", needs=same_detail, changes="output")
def PRINT(c: Speaker, value: Value) -> Value:
    """(PRINT VALUE)

    Shows the value in the trace, and has that value itself.

        (PRINT (GETR SUBJ))
    """
    c.emit(Printed, "", show(value) if value else "NIL")
    return value


@COMMON.add()
def TERPRI(c: Budget) -> Value:
    """(TERPRI)

    Does nothing, since each PRINT has a line of its own.

        (TERPRI)
    """
    return NIL


# What the code for these functions may refer to. Compiled modules import it, so a name must stay.
NAMES: dict[str, object] = {"NIL": NIL, "T": T, "DOT": DOT, "Literal": Literal}
NAMES |= {each.run.__name__: each.run for each in (*COMMON.values(), FAULT)}
NAMES |= {each.__name__: each for each in (added, has_any, joined, key)}
