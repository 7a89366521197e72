"""Finding the text that a grammar compares with a word's features."""

from collections.abc import Iterator

from snopar.languages.snobol.program import Program
from snopar.languages.snobol.tree import (
    Call,
    Expression,
    Lookup,
    Operation,
    Text,
    Variable,
    literal,
)
from snopar.parsing.comparisons import UNKNOWN, Comparison, Origin, comparisons
from snopar.text.words import fold

_COMPARING = ("is", "isnt", "ident", "differ", "agree", "shared")
_GIVEN = ("q", "word", "str")


def feature_comparisons(program: Program) -> Iterator[Comparison]:
    given = (name for each in program.prototypes.values() for name in each.parameters)
    stores = {fold(name): [UNKNOWN] for name in (*_GIVEN, *given)}
    tests = []
    for statement in program.statements:
        subject, value = statement.subject, statement.replacement
        if isinstance(subject, Lookup) and value:
            return  # It writes its own entries or registers.
        if isinstance(subject, Variable) and value:
            origins = [UNKNOWN] if statement.pattern else _origins(value)
            stores.setdefault(fold(subject.name), []).extend(origins)
        for part in statement.expressions:
            if isinstance(part, Operation) and part.operator == "$" and len(part.operands) == 1:
                return  # Any variable may have any value.
            if isinstance(part, Operation) and part.operator in (".", "$"):
                stores.setdefault(fold(str(part.operands[-1][0])), []).append(UNKNOWN)
            if not isinstance(part, Call):
                continue
            name, arguments = fold(part.name), part.arguments
            if name in ("setr", "chgnam") and len(arguments) > 2:
                text = literal(part, 1 if name == "setr" else 2)
                origins = _origins(arguments[2]) if name == "setr" else [UNKNOWN]
                if text:
                    stores.setdefault(_register(text), []).extend(origins)
            elif name in _COMPARING and len(arguments) == 2:
                for one, other in (arguments, arguments[::-1]):
                    if isinstance(one, Text):
                        place = statement.source.place(one.start)
                        tests.append((_origins(other), one.value, place))
    yield from comparisons(tests, stores)


def _register(name: Text) -> str:
    """The space keeps this key apart from every variable's name."""
    return f"register {fold(name.value)}"


def _origins(value: Expression) -> list[Origin]:
    if isinstance(value, Text):
        return [Origin("constant", value.value)]
    if isinstance(value, Variable):
        return [Origin("store", fold(value.name))]
    if isinstance(value, Call):
        name, text = fold(value.name), literal(value)
        if name == "shared":
            return [origin for each in value.arguments for origin in _origins(each)]
        if text and name == "getf":
            return [Origin("feature", text.value)]
        if text and name in ("getr", "testr"):
            return [Origin("store", _register(text))]
    return [UNKNOWN]
