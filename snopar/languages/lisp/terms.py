"""The intermediate representation of tests and actions, and what a built-in function declares.

`lowering` turns a form into a term. Code generation (`code`, `closures`) and dependency analysis
(`details`) know only these few kinds of term, and learn the rest from each function's declaration.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from snopar.languages.lisp.values import Value
from snopar.text.display import counted

ANY_NUMBER = 10**9
# Terms, or named parts of the parser's state, each with the detail of it that matters.
Needs = Iterable[tuple["Term | str", int]]
# Given a `TermCode` and an application, gives its Python, or None to call the function as usual.
Inliner = Callable[[Any, "Apply"], str | None]


class Function(NamedTuple):
    """A built-in, with what it declares. One that declares nothing is pure, and may see all."""

    name: str
    run: Callable[..., Any]
    least: int
    most: int
    named: bool = False  # Its first argument is a name, which is not evaluated.
    macro: bool = False  # It takes its parts as written, and gives the form that they stand for.
    # The detail of each argument that decides its value, or how to find that from what is wanted.
    needs: int | Callable[["Apply", int], Needs] | None = None
    never_nil: bool = False  # Given any argument, it gives a list that has an item.
    reads: Mapping[str, int] = {}  # The parts of the parser's state that it reads, in what detail.
    changes: str = ""  # Its side effect. Each engine has its own kinds.
    checks: slice = slice(0)  # The arguments that cause a fault if they are of the wrong type.
    code: Inliner | None = None  # A quicker expression for its value,
    test: Inliner | None = None  # for its truth alone,
    statement: Inliner | None = None  # and a statement for its effect alone.

    @property
    def wanted(self) -> str:
        if self.most == ANY_NUMBER:
            return f"at least {counted(self.least, 'argument')}"
        most = counted(self.most, "argument")
        return most if self.least == self.most else f"{self.least} to {most}"

    @property
    def usage(self) -> str:
        return (self.run.__doc__ or self.name).partition("\n")[0]


class Constant(NamedTuple):
    value: Value
    parts: tuple[()] = ()


class Local(NamedTuple):
    """A variable of a LET."""

    number: int
    parts: tuple[()] = ()

    @property
    def name(self) -> str:
        return f"let {self.number}"  # With its space, it is no name of the grammar's.


class Apply(NamedTuple):
    function: Function
    parts: tuple["Term", ...] = ()
    name: str = ""  # The first argument of a `named` function.


class And(NamedTuple):
    parts: tuple["Term", ...]


class Or(NamedTuple):
    parts: tuple["Term", ...]


class If(NamedTuple):
    parts: tuple["Term", "Term", "Term"]  # The test, then the two branches.


class Let(NamedTuple):
    """Evaluates its parts in turn. The first ones give `variables` their values."""

    variables: tuple[Local, ...]
    parts: tuple["Term", ...]


class Noted(NamedTuple):
    """A term whose closure keeps its value for an explanation, under the identity of its form."""

    form: Value
    parts: tuple["Term"]


Term = Constant | Local | Apply | And | Or | If | Let | Noted


def applications(*terms: Term) -> Iterator[Apply]:
    """Every use of a function in some terms."""
    pending = list(terms)
    while pending:
        term = pending.pop()
        if type(term) is Apply:
            yield term
        pending += term.parts


def is_true(term: Term) -> bool:
    return type(term) is Constant and bool(term.value)
