"""Closure generation: a term as nested Python functions, with no source code to compile.

It is several times quicker to make than `code`, and slower to run, so it suits a form that is
seldom evaluated. It calls each built-in itself, and knows none of them by name.
"""

from collections.abc import Callable, Sequence
from typing import Any

from snopar.languages.lisp.terms import And, Apply, Constant, If, Let, Local, Noted, Term
from snopar.languages.lisp.values import NIL, Value

# Takes the built-ins' context, and a dictionary for `Noted` values and for the variables of LET.
Closure = Callable[[Any, dict[Any, Value]], Value]


def closure_of(term: Term) -> Closure:
    if type(term) is Constant:
        value = term.value
        return lambda c, seen: value
    if type(term) is Apply:
        return _application(term)
    if type(term) is Local:
        name = term.name
        return lambda c, seen: seen[name]
    parts = [closure_of(part) for part in term.parts]
    if type(term) is Noted:
        return _keeping(id(term.form), parts[0], term.form)
    if type(term) is If:
        test, then, otherwise = parts
        return lambda c, seen: then(c, seen) if test(c, seen) else otherwise(c, seen)
    if type(term) is Let:
        bindings = [_keeping(v.name, part) for v, part in zip(term.variables, parts, strict=False)]
        return _in_turn(bindings + parts[len(bindings) :], None)
    return _in_turn(parts, until_empty=type(term) is And)


def _application(term: Apply) -> Closure:
    run, parts = term.function.run, [closure_of(part) for part in term.parts]
    if term.function.named:
        name = str(term.name)
        if not parts:
            return lambda c, seen: run(c, name)
        parts.insert(0, lambda c, seen: name)
    if len(parts) == 1:
        (only,) = parts
        return lambda c, seen: run(c, only(c, seen))
    if len(parts) == 2:
        first, second = parts
        if type(last := term.parts[-1]) is Constant:
            value = last.value
            return lambda c, seen: run(c, first(c, seen), value)
        return lambda c, seen: run(c, first(c, seen), second(c, seen))
    return lambda c, seen: run(c, *[part(c, seen) for part in parts])


def _keeping(key: object, part: Closure, form: Value = NIL) -> Closure:
    """The closure holds on to `form`, so that no other form is given its identity."""

    def keep(c: object, seen: dict[Any, Value], form: Value = form) -> Value:
        value = seen[key] = part(c, seen)
        return value

    return keep


def _in_turn(parts: Sequence[Closure], until_empty: bool | None) -> Closure:
    """AND stops at an empty value, OR at any other, and with None nothing stops it."""

    def run(c: object, seen: dict[Any, Value]) -> Value:
        for part in parts:
            if (not (value := part(c, seen))) is until_empty:
                break
        return value

    return run
