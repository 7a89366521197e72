"""Counting and comparing. A number is an atom of digits, so a typed word may be one."""

from collections.abc import Callable
from decimal import Decimal
from itertools import pairwise
from operator import eq, ge, gt, le, lt

from snopar.languages.lisp.details import WORD
from snopar.languages.lisp.table import Functions
from snopar.languages.lisp.values import NIL, Budget, Literal, T, Value, is_number, written
from snopar.text.diagnostics import Fault
from snopar.text.display import shorten
from snopar.text.structures import show

NUMBERS = Functions()
_MOST_DIGITS = 18
_ALL = slice(None)


def _number(value: Value) -> Decimal:
    if not isinstance(value, str) or not is_number(value):
        given = shorten(show(value), 40) if value else "NIL"
        advice = "Give the register a number first, or test it with NUMBERP."
        raise Fault(f"A number is needed here, but the value is {given}.", advice)
    if len(value) > _MOST_DIGITS:
        message = f"A number has grown past the limit of {_MOST_DIGITS} digits."
        raise Fault(message, "Look for a loop that keeps adding to it.")
    return Decimal(value)


def whole_number(value: Value) -> int:
    number = _number(value)
    if number < 0 or number != int(number):
        message = f"{written(value)} is not a place in a list."
        raise Fault(message, "Give a whole number, counting from 0.")
    return int(number)


def _atom(number: Decimal) -> Value:
    return Literal(f"{number:f}")


@NUMBERS.add(needs=WORD)
def NUMBERP(c: Budget, value: Value) -> Value:
    """(NUMBERP VALUE)

    True of a number written in digits.

        (NUMBERP (GETR COUNT))
    """
    return T if is_number(value) else NIL


@NUMBERS.add(checks=_ALL)
def ZEROP(c: Budget, number: Value) -> Value:
    """(ZEROP NUMBER)

    True of 0.

        (ZEROP (LENGTH (GETR PARTS)))
    """
    return NIL if _number(number) else T


@NUMBERS.add("+", checks=_ALL)
def PLUS(c: Budget, *numbers: Value) -> Value:
    """(+ NUMBER...)

    The sum.

        (+ (GETR TENS) (GETR UNITS))
    """
    return _atom(sum(map(_number, numbers), Decimal()))


@NUMBERS.add("-", checks=_ALL)
def DIFFERENCE(c: Budget, number: Value, *others: Value) -> Value:
    """(- NUMBER NUMBER...)

    The first number less the others. Alone, its negative.

        (- (LENGTH (GETR PARTS)) 1)
    """
    return _atom(_number(number) - sum(map(_number, others)) if others else -_number(number))


@NUMBERS.add("1+", checks=_ALL)
def ADD1(c: Budget, number: Value) -> Value:
    """(1+ NUMBER)

    One more.

        (1+ (GETR COUNT))
    """
    return _atom(_number(number) + 1)


@NUMBERS.add("1-", checks=_ALL)
def SUB1(c: Budget, number: Value) -> Value:
    """(1- NUMBER)

    One less.

        (1- (GETR COUNT))
    """
    return _atom(_number(number) - 1)


def _add_comparison(
    sign: str, name: str, holds: Callable[[Decimal, Decimal], bool], relation: str
) -> None:
    def run(c: Budget, one: Value, other: Value, *more: Value) -> Value:
        numbers = [_number(each) for each in (one, other, *more)]
        return T if all(holds(a, b) for a, b in pairwise(numbers)) else NIL

    run.__name__ = name
    run.__doc__ = (
        f"({sign} NUMBER NUMBER...)\n\nTrue if each number is {relation} the next.\n\n"
        f"    ({sign} (LENGTH (GETR PARTS)) 2)"
    )
    NUMBERS.add(sign, checks=_ALL)(run)


_add_comparison("=", "EQN", eq, "equal to")
_add_comparison("<", "LESSP", lt, "less than")
_add_comparison(">", "GREATERP", gt, "greater than")
_add_comparison("<=", "LEQ", le, "no greater than")
_add_comparison(">=", "GEQ", ge, "no less than")
