"""The values written <...>, which are left to NLTK's logic package. It is imported on first use."""

import re
import sys
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from snopar.text.diagnostics import Fault

Expression = Any

_FRAMES = 3_000
_MADE_UP = re.compile(r"\b(z|F|e0)\d+\b")
# About as long as this many of the chart's steps goes on each letter of a new formula.
_STEPS_A_LETTER = 4


@cache
def _package() -> Any:
    from nltk.sem import logic

    return logic


@cache
def _boxes() -> Any:
    """Discourse representation theory, which has expressions of its own."""
    from nltk.sem import drt

    return drt


def read(text: str, has_boxes: bool) -> Expression:
    """Raises ImportError without NLTK, and ValueError with NLTK's reason for a bad formula."""
    package = _package()
    try:
        return (_boxes().DrtParser if has_boxes else package.LogicParser)().parse(text)
    except (package.LogicalExpressionException, AssertionError, RecursionError) as error:
        raise ValueError(" ".join(str(error).partition("\n")[0].split())) from None


def variable_names(expression: Expression) -> list[str]:
    """Those that start with ? or @, and any that are free."""
    names = sorted(each.name for each in expression.variables())
    # NLTK calls a box's referent free in what is joined to the box, where it is not.
    has_boxes = isinstance(expression, _boxes().DrtExpression)
    return [name for name in names if name[0] in "?@" or not has_boxes]


def variable(name: str, within: Expression) -> Expression:
    has_boxes = isinstance(within, _boxes().DrtExpression)
    make = _boxes().DrtVariableExpression if has_boxes else _package().VariableExpression
    return make(_package().Variable(name))


def with_gaps(expression: Expression, names: Iterable[str]) -> Expression:
    for number, name in enumerate(names):
        expression = expression.replace(
            _package().Variable(name), variable(f"?_{number}", expression)
        )
    return expression


def filled(expression: Expression, fillers: Sequence[Expression]) -> Expression:
    """With its gaps filled and its lambdas reduced."""
    # NLTK recurses through C, so a formula that reduces for ever needs a lower limit than ours.
    before = sys.getrecursionlimit()
    try:
        sys.setrecursionlimit(min(before, _FRAMES))
        for number, filler in enumerate(fillers):
            expression = expression.replace(_package().Variable(f"?_{number}"), filler)
        return expression.simplify()
    except (RecursionError, ValueError):
        raise Fault(
            "A formula keeps growing as its lambdas are reduced.",
            "Look for a function that is applied to itself.",
        ) from None
    finally:
        sys.setrecursionlimit(before)


def cost(expression: Expression) -> int:
    return len(str(expression)) * _STEPS_A_LETTER


def text_of(expression: Expression) -> str:
    """NLTK numbers its new variables through the whole process, and we within the formula."""
    names: dict[str, str] = {}
    return _MADE_UP.sub(
        lambda found: names.setdefault(found[0], f"{found[1]}{len(names) + 1}"), str(expression)
    )
