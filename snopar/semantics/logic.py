"""Formulas of the lambda calculus, by way of NLTK's logic package, imported on first use."""

import re
import sys
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import count
from typing import Any

from snopar.text.diagnostics import Fault

Expression = Any

_FRAMES = 3_000
# Alpha-conversion makes up variables. Ours get long numbers, so that none is a grammar's own.
_NUMBERS = count(10**8, 10**4)
_MADE_UP = re.compile(r"\b(z|F|e0)[1-9]\d{8,}\b")
_BOX = re.compile(r"\(\s*\[[\w\s,]*\]\s*,?\s*\[")
# About as long as this many of the chart's steps goes on each letter of a new formula.
_STEPS_A_LETTER = 4


@cache
def package() -> Any:
    from nltk.sem import logic

    return logic


@cache
def _boxes() -> Any:
    """Discourse representation theory, which has expressions of its own."""
    from nltk.sem import drt

    return drt


def read(text: str, has_boxes: bool) -> Expression:
    """Raises ImportError without NLTK, and ValueError with NLTK's reason for a bad formula."""
    try:
        return (_boxes().DrtParser if has_boxes else package().LogicParser)().parse(text)
    except (package().LogicalExpressionException, AssertionError, RecursionError) as error:
        raise ValueError(" ".join(str(error).partition("\n")[0].split())) from None


def variable_names(expression: Expression) -> list[str]:
    """Those that start with ? or @, and any that are free."""
    names = sorted(each.name for each in expression.variables())
    # NLTK calls a box's referent free in what is joined to the box, where it is not.
    has_boxes = isinstance(expression, _boxes().DrtExpression)
    return [name for name in names if name[0] in "?@" or not has_boxes]


def variable(name: str, within: Expression) -> Expression:
    has_boxes = isinstance(within, _boxes().DrtExpression)
    make = _boxes().DrtVariableExpression if has_boxes else package().VariableExpression
    return make(package().Variable(name))


def with_gaps(expression: Expression, names: Iterable[str]) -> Expression:
    for number, name in enumerate(names):
        expression = expression.replace(
            package().Variable(name), variable(f"?_{number}", expression)
        )
    return expression


def filled(expression: Expression, fillers: Sequence[Expression]) -> Expression:
    """With its gaps filled, and then beta-reduced."""
    # NLTK recurses through C, so a formula that reduces for ever needs a lower limit than ours.
    before, counter = sys.getrecursionlimit(), package()._counter
    counted, counter._value = counter._value, next(_NUMBERS)
    try:
        sys.setrecursionlimit(min(before, _FRAMES))
        for number, filler in enumerate(fillers):
            expression = expression.replace(package().Variable(f"?_{number}"), filler)
        return expression.simplify()
    except (RecursionError, ValueError):
        raise Fault(
            "A formula keeps growing as its lambdas are reduced.",
            "Look for a function that is applied to itself.",
        ) from None
    finally:
        sys.setrecursionlimit(before)
        counter._value = counted


def cost(expression: Expression) -> int:
    return len(str(expression)) * _STEPS_A_LETTER


def text_of(expression: Expression) -> str:
    """The variables that were made up are numbered from 1, passing over names that are in use."""
    text, numbers = str(expression), count(1)
    taken = set(re.findall(r"\w+", text))
    for found in {each[0]: each for each in _MADE_UP.finditer(text)}.values():
        name = next(each for number in numbers if (each := f"{found[1]}{number}") not in taken)
        text = re.sub(rf"\b{found[0]}\b", name, text)
    return text


@lru_cache(maxsize=256)
def _normal_form(text: str, has_boxes: bool) -> Expression:
    """Reduced, and then read again as it is printed, which loses the grouping of & and of |."""
    return read(text_of(filled(read(text, has_boxes), ())), has_boxes)


def unreadable(text: str) -> str:
    """Why a text is not a formula, or nothing if it is one."""
    try:
        _normal_form(text, bool(_BOX.search(text)))
    except (ImportError, ValueError) as error:
        return str(error)
    return ""


def are_equivalent(one: str, other: str) -> bool:
    """Whether two formulas differ at most in the names of bound variables."""
    if "".join(one.split()) == "".join(other.split()):
        return True
    try:
        first, second = (_normal_form(e, bool(_BOX.search(one + other))) for e in (one, other))
    except (ImportError, ValueError):
        return False
    # NLTK's comparison can capture a free variable of its right side.
    return bool(first == second and second == first)


def first_order(text: str) -> Expression:
    """A formula, with any boxes translated. Raises ValueError if that cannot be done."""
    if reason := unreadable(text):
        raise ValueError(reason)
    formula = _normal_form(text, has_boxes := bool(_BOX.search(text)))
    try:
        return formula.fol() if has_boxes else formula
    except Exception as error:  # NLTK raises just that for an empty box.
        raise ValueError(str(error)) from None
