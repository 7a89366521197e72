"""The intermediate representation of tests and actions, and what a built-in function declares.

`lowering` turns a form into a term. Code generation (`code`) and dependency analysis (`details`)
know only these few kinds of term, and learn the rest from each function's declaration.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple, TypedDict

from snopar.languages.lisp.values import Value
from snopar.text.display import counted

ANY_NUMBER = 10**9
# Terms, or named parts of the parser's state, each with the detail of it that matters.
Needs = Iterable[tuple["Term | str", int]]
# Given a `TermCode` and an application, gives its Python, or None to call the function as usual.
Inliner = Callable[[Any, "Apply"], str | None]


class Declaration(TypedDict, total=False):
    """What a built-in may say of itself. One that says nothing is pure, and may see everything."""

    named: bool  # Its first argument is a name, which is not evaluated.
    macro: bool  # It takes its parts as written, and gives the form that they stand for.
    # The detail of each argument that decides its value, or how to find that from what is wanted.
    needs: int | Callable[["Apply", int], Needs]
    never_nil: bool  # Given any argument, it gives a list that has an item.
    reads: Mapping[str, int]  # The parts of the parser's state that it reads, and in what detail.
    changes: str  # Its side effect. Each engine has its own kinds.
    checks: slice  # The arguments that cause a fault if they are of the wrong type.
    code: Inliner  # A quicker expression for its value,
    test: Inliner  # for its truth alone,
    statement: Inliner  # and a statement for its effect alone.


class Function(NamedTuple):
    """A built-in: its code, how many arguments it takes, and its `Declaration`."""

    name: str
    run: Callable[..., Any]
    least: int
    most: int
    named: bool = False
    macro: bool = False
    needs: int | Callable[["Apply", int], Needs] | None = None
    never_nil: bool = False
    reads: Mapping[str, int] = {}
    changes: str = ""
    checks: slice = slice(0)
    code: Inliner | None = None
    test: Inliner | None = None
    statement: Inliner | None = None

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
    """A term whose value is kept for an explanation, under the identity of its written form."""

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
