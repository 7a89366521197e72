"""The table of built-in functions. A function's docstring is its help.

Each declares what it reads and changes, and that is all that dependency tracking knows of it. One
that can fail, or that builds a pattern, depends on all that it is given or reads. Any other only
passes that on to its result. A variable that it changes depends on what it read, and a register
must get one of its arguments or a value that it depends on.
"""

from collections.abc import Callable, Mapping, Sized
from typing import Any, Literal, NamedTuple, TypedDict, TypeVar, Unpack

from snopar.text.display import counted

# A test returns True or False and an action returns nothing; both have the null value.
# A `partial` function returns None when it fails, and a `value` or `pattern` never fails.
Returns = Literal["test", "action", "value", "partial", "pattern"]

# A part of the environment. A declaration maps it to the index of the argument that names it.
Part = Literal[
    "variable",
    "register",  # Its top value.
    "register stack",  # How many values it has, and which calls own them.
    "listed registers",  # Those in a list such as /NP/DET/N/.
    "sense",  # That of the word given, or else of the word last looked at.
    "any stack",  # PATH, SAVEW, SAVEQ or a register.
    "input",  # STR and ALT, and when changed, WORD too.
    "Q",
    "output",
]

_F = TypeVar("_F", bound=Callable[..., Any])


class Declaration(TypedDict, total=False):
    names: int  # How many of its first arguments are names, such as a class or a register.
    reads: Mapping[Part, int]
    changes: Mapping[Part, int]
    takes_a_pattern: bool  # Its argument need not be text.
    inline: str  # Quicker Python for a call with one argument, which stands as {}.


class Function(NamedTuple):
    """A built-in: its code, how many arguments it takes, and its `Declaration`."""

    name: str
    run: Callable[..., Any]
    returns: Returns
    least: int
    most: int
    names: int = 0
    reads: Mapping[Part, int] = {}
    changes: Mapping[Part, int] = {}
    takes_a_pattern: bool = False
    inline: str = ""

    @property
    def reads_words(self) -> bool:
        return "input" in self.changes

    def accepts(self, arguments: Sized) -> bool:
        return self.least <= len(arguments) <= self.most

    @property
    def wanted(self) -> str:
        most = counted(self.most, "argument")
        if self.least == self.most:
            return most
        return f"{self.least} to {most}" if self.least else f"at most {most}"

    @property
    def usage(self) -> str:
        return (self.run.__doc__ or self.name).partition("\n")[0]


FUNCTIONS: dict[str, Function] = {}  # By folded name.


def function(returns: Returns, **declared: Unpack[Declaration]) -> Callable[[_F], _F]:
    """Offer a Python function, whose first parameter is the environment, under its own name."""

    def register(run: _F) -> _F:
        most = run.__code__.co_argcount - 1
        least = most - len(run.__defaults__ or ())
        name = run.__name__
        FUNCTIONS[name.lower()] = Function(name, run, returns, least, most, **declared)
        return run

    return register
