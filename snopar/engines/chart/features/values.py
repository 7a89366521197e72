"""Feature structures, and their frozen form: canonical nested tuples that can be hashed.

Nothing changes a value once it is made. What unification learns is kept apart, in `Bindings`.
"""

import re
from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import Any

from snopar.semantics import logic
from snopar.text import limits
from snopar.text.diagnostics import Fault

# The features that hold a structure's name and what follows its slash. No file can spell these.
NAME, SLASH = " ", "~ "
# Structures unify only if they have one shape. That of a list is its length.
PLAIN, SLASHED = -1, -2

_LARGEST = 100_000
# Copying a structure takes about as long as copying this many more of its features.
_COST_OF_A_STRUCTURE = 6


class Term:
    """A value that is not an atom. Two are the same only if they are one object."""

    __slots__ = ()


class Bit:
    """The number 0 or 1. As in NLTK it unifies with false or true, but it is not shown as those."""

    def __init__(self, value: int) -> None:
        self.value = value

    def __repr__(self) -> str:
        return str(self.value)


# Python takes 1 and True for one key, so a memo table could not tell them apart.
_BITS = {0: Bit(0), 1: Bit(1)}


def number(value: int) -> int | Bit:
    return _BITS.get(value, value)


def compared_as(atom: object) -> object:
    return atom.value if isinstance(atom, Bit) else atom


Atom = str | int | Bit | None
Value = Term | Atom
Bindings = dict[Term, Value]
Path = tuple[str, ...]
# An atom, or a tuple that starts with a `Tag`.
Frozen = Any


class Tag(IntEnum):
    FEATURES = 0  # Then its shape, its features' names, and their values.
    SHARED = 1  # Then the number of a structure that came earlier.
    VARIABLE = 2  # Then its name.
    FORMULA = 3  # Then an expression, and the variables in it.
    TUPLE = 4  # These four are followed by their members.
    SET = 5
    CONCATENATION = 6
    UNION = 7


class Variable(Term):
    __slots__ = ("in_rule", "name")

    def __init__(self, name: str, in_rule: bool = False) -> None:
        self.name, self.in_rule = name, in_rule


class Features(Term):
    __slots__ = ("shape", "values")

    def __init__(self, values: dict[str, Value], shape: int = PLAIN) -> None:
        self.values, self.shape = values, shape


class Collection(Term):
    """A tuple or set, or several to be joined when their variables are known."""

    __slots__ = ("members", "tag")

    def __init__(self, tag: Tag, members: Iterable[Value]) -> None:
        self.tag, self.members = tag, tuple(members)


class Formula(Term):
    """A logical expression, with a numbered gap for each of its variables."""

    __slots__ = ("expression", "members")

    def __init__(self, expression: logic.Expression, variables: dict[str, Variable]) -> None:
        self.expression = logic.with_gaps(expression, variables)
        self.members = tuple(variables.values())


def resolve(value: Value, bindings: Bindings) -> Value:
    while value in bindings:
        value = bindings[value]
    return value


def terms_in(value: Value) -> Iterator[Term]:
    pending, seen = [value], set()
    for each in pending:
        if isinstance(each, Term) and each not in seen:
            seen.add(each)
            yield each
            if isinstance(each, Features):
                pending += each.values.values()
            elif isinstance(each, Collection | Formula):
                pending += each.members


class Freezer:
    """Copies values with their bindings filled in. Variables are numbered in the order met.

    With `keep_names`, those that the grammar named keep their names. With `in_rule`, a rule's own
    variables stay themselves, since more of the rule is to come.
    """

    __slots__ = ("_names", "bindings", "in_rule", "keep_names", "shown", "size")

    def __init__(self, bindings: Bindings, in_rule: bool = False, keep_names: bool = False) -> None:
        self.bindings, self.in_rule, self.keep_names = bindings, in_rule, keep_names
        self.size = 0
        self._names: dict[Variable, Frozen] = {}
        self.shown: set[Frozen] = set()  # Variables that a tree shows: lone ones say nothing.

    def own_names(self) -> tuple[tuple[str, str], ...]:
        """For each variable that is shown, its frozen name and its name in the grammar."""
        names = self._names.items() if self.shown else ()
        return tuple([(frozen[1], each.name) for each, frozen in names if frozen in self.shown])

    def freeze(self, value: Value, seen: dict[Features, int], depth: int = 0) -> Frozen:
        """`seen` numbers the structures so far, so that sharing is kept."""
        value = resolve(value, self.bindings)
        if isinstance(value, Variable):
            if known := self._names.get(value):
                self.shown.add(known)
            return known or self._name(value)
        if not isinstance(value, Term):
            return value
        if depth > limits.BRACKET_DEPTH or self.size > _LARGEST:
            raise Fault(
                "A feature's value grew past the limit of its size.",
                "Look for a rule that keeps adding to it without reading a word.",
            )
        if isinstance(value, Features):
            if value in seen:
                return Tag.SHARED, seen[value]
            seen[value], values = len(seen), value.values
            names = tuple(sorted(values))
            self.size += len(names) + _COST_OF_A_STRUCTURE
            inner = [
                self.freeze(each, seen, depth + 1) if isinstance(each, Term) else each
                for each in map(values.__getitem__, names)
            ]
            if inner and isinstance(inner[0], tuple) and names[0] == NAME:
                self.shown.add(inner[0])
            return Tag.FEATURES, value.shape, names, *inner
        assert isinstance(value, Collection | Formula)
        members = [self.freeze(each, {}, depth + 1) for each in value.members]
        self.size += len(members)
        self.shown.update(each for each in members if tag_of(each) is Tag.VARIABLE)
        if isinstance(value, Formula):
            return self._formula(value.expression, members)
        return _joined(value.tag, members)

    def _name(self, variable: Variable) -> Frozen:
        if variable.in_rule and self.in_rule:
            return Tag.VARIABLE, "?_" + variable.name, variable  # No other has such a name.
        name = variable.name
        if name[0] == "?" and (not self.keep_names or name[1:].isdecimal()):
            name = f"?{len(self._names) + 1}"
        else:  # A free variable of logic always keeps its letter, which says what kind it is.
            taken = {each[1] for each in self._names.values()}
            stem, suffix = re.sub(r"\d+$", "", name), 1
            while name in taken:
                name = f"{stem}{(suffix := suffix + 1)}"
        self._names[variable] = Tag.VARIABLE, name
        return self._names[variable]

    def _formula(self, expression: logic.Expression, members: list[Frozen]) -> Frozen:
        fillers, variables = [], {}
        for member in members:
            if tag_of(member) is Tag.VARIABLE:
                fillers.append(logic.variable(member[1], expression))
                variables[member[1]] = member
            elif tag_of(member) is Tag.FORMULA:
                fillers.append(member[1])
                variables |= {each[1]: each for each in member[2:]}
            else:
                raise Fault(
                    "A variable inside <...> stands for a value that is not a formula.",
                    "Put that value between < and > too, as in SEM=<kim>.",
                )
        filled = logic.filled(expression, fillers)
        self.size += logic.cost(filled)
        left = logic.variable_names(filled) if variables else ()
        return Tag.FORMULA, filled, *[variables[name] for name in left if name in variables]


def tag_of(frozen: Frozen) -> Tag | None:
    return frozen[0] if isinstance(frozen, tuple) else None


def _joined(tag: Tag, members: list[Frozen]) -> Frozen:
    """As in NLTK, + makes one tuple or set of its parts once none of them is a variable."""

    def spliced(inner: Tag) -> list[Frozen]:
        return [
            part for each in members for part in (each[1:] if tag_of(each) is inner else [each])
        ]

    if tag in (Tag.CONCATENATION, Tag.UNION):
        members = spliced(tag)
        if all(tag_of(each) is not Tag.VARIABLE for each in members):
            tag = Tag.TUPLE if tag is Tag.CONCATENATION else Tag.SET
            members = spliced(tag)
        elif len(members) == 1:
            return members[0]
    if tag in (Tag.SET, Tag.UNION):
        members = sorted(dict.fromkeys(members), key=repr)
    return tag, *members


def thaw(frozen: Frozen, made: list[Features], variables: dict[str, Variable]) -> Value:
    """A new value. `made` and `variables` gather its parts, for others to share."""
    if not isinstance(frozen, tuple):
        return frozen  # type: ignore[no-any-return]
    tag = frozen[0]
    if tag is Tag.VARIABLE:
        if len(frozen) > 2:
            return frozen[2]  # type: ignore[no-any-return]
        return variables.get(frozen[1]) or variables.setdefault(frozen[1], Variable(frozen[1]))
    if tag is Tag.FEATURES:
        made.append(features := Features({}, frozen[1]))
        inner = [thaw(e, made, variables) if isinstance(e, tuple) else e for e in frozen[3:]]
        features.values = dict(zip(frozen[2], inner, strict=True))
        return features
    if tag is Tag.SHARED:
        return made[int(frozen[1])]
    if tag is Tag.FORMULA:
        own: Any = {each[1]: thaw(each, made, variables) for each in frozen[2:]}
        return Formula(frozen[1], own)
    return Collection(tag, [thaw(each, [], variables) for each in frozen[1:]])
