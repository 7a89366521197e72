"""A table of functions, and the control forms that go with any such table."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from snopar.text.display import counted

_F = TypeVar("_F", bound=Callable[..., Any])
_ANY_NUMBER = 10**9


class Function(NamedTuple):
    name: str
    run: Callable[..., Any]
    least: int
    most: int
    named: bool  # Its first argument is a name, which is not evaluated.
    macro: bool = False  # `run` takes the parts as written, and gives the form that they stand for.

    @property
    def wanted(self) -> str:
        if self.most == _ANY_NUMBER:
            return f"at least {counted(self.least, 'argument')}"
        most = counted(self.most, "argument")
        return most if self.least == self.most else f"{self.least} to {most}"

    @property
    def usage(self) -> str:
        return (self.run.__doc__ or self.name).partition("\n")[0]


class Functions(dict[str, Function]):
    """A notation's functions, by their names in capitals."""

    def add(self, *aliases: str, named: bool = False, macro: bool = False) -> Callable[[_F], _F]:
        """Offer a Python function under its own name. Its first parameter is the context."""

        def register(run: _F) -> _F:
            code = run.__code__
            wanted = code.co_argcount - (not macro)
            least = wanted - len(run.__defaults__ or ())
            has_rest = code.co_flags & 4
            most = _ANY_NUMBER if has_rest else wanted
            for name in (run.__name__, *aliases):
                self[name] = Function(name, run, least, most, named, macro)
            return run

        return register

    def topics(self) -> dict[str, str]:
        own = {name: function.run.__doc__ or "" for name, function in self.items()}
        return own | CONTROL | {"lisp": _OVERVIEW}


_OVERVIEW = """Everyday Lisp

These work in the tests and actions of every Lisp-like notation, and each has its own help.

Choosing: AND, OR, NOT, NULL, IF, COND, WHEN, UNLESS, CASE, LET, LET*, PROGN, PROG1, QUOTE.

Comparing: EQ, EQL, EQUAL, NEQ, MEMBER, SUBSETP, ATOM, LISTP, CONSP, SYMBOLP, NUMBERP.

Parts of lists: CAR, CDR, CADR and its family, FIRST to FIFTH, REST, NTH, NTHCDR, LAST, BUTLAST,
LENGTH, ASSOC.

New lists: LIST, CONS, NCONC, REVERSE, REMOVE, SUBST, ADJOIN, UNION, INTERSECTION, SET-DIFFERENCE.

Numbers: + - 1+ 1- = < > <= >= ZEROP.

PRINT shows a value in the trace. A word counts as a list of itself, and case is ignored. No other
Lisp is run, a file's own DEFUNs included.

    (IF (MEMBER (CAR (LAST PARTS)) '(BE HAVE)) 'AUX 'MAIN)
"""

# The forms that decide for themselves what to evaluate.
CONTROL = {
    "QUOTE": """(QUOTE VALUE)

    The value as it is written. 'VALUE means the same.

        (EQUAL (GETR TYPE) 'QUESTION)
    """,
    "AND": """(AND TEST...)

    True if every test is. It stops at the first that is NIL.

        (AND (GETR AUX) (EQUAL (GETR TYPE) 'QUESTION))
    """,
    "OR": """(OR TEST...)

    The first value that is not NIL.

        (OR (GETR SUBJ) 'SOMEONE)
    """,
    "IF": """(IF TEST THEN [ELSE])

    THEN if the test is true, else ELSE or NIL.

        (IF (GETR AUX) 'QUESTION 'STATEMENT)
    """,
    "COND": """(COND (TEST FORM...)...)

    The last form of the first clause whose test is true.

        (COND ((GETR AUX) 'QUESTION) (T 'STATEMENT))
    """,
}
