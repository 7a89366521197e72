"""The table of a notation's built-in functions, and the help for the control forms."""

from collections.abc import Callable
from typing import Any, TypeVar

from snopar.languages.lisp.terms import ANY_NUMBER, Function

_F = TypeVar("_F", bound=Callable[..., Any])
_HAS_VARARGS = 4  # The flag of a function that takes *arguments.


def built_in(**declared: Any) -> Callable[[Callable[..., Any]], Function]:
    """Declare the fields of a `Function`. Its first parameter is the context, but not a macro's."""

    def declare(run: Callable[..., Any]) -> Function:
        wanted = run.__code__.co_argcount - (not declared.get("macro"))
        most = ANY_NUMBER if run.__code__.co_flags & _HAS_VARARGS else wanted
        return Function(run.__name__, run, wanted - len(run.__defaults__ or ()), most, **declared)

    return declare


class Functions(dict[str, Function]):
    """A notation's functions, by their names in capitals."""

    def add(self, *aliases: str, **declared: Any) -> Callable[[_F], _F]:
        """Offer a `built_in` to grammars, under its own name and any others."""

        def register(run: _F) -> _F:
            self[run.__name__] = function = built_in(**declared)(run)
            self.update({name: function._replace(name=name) for name in aliases})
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

PRINT shows a value in the trace. Case is ignored. A word counts as a list of itself, except
that CONS onto one makes a dotted pair. No other Lisp is run, a file's own DEFUNs included.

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
