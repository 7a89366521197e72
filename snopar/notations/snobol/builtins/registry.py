"""The table of functions that a grammar can call. A function's docstring is its help."""

from collections.abc import Callable, Sized
from typing import Any, Literal, NamedTuple, TypeVar

from snopar.text.display import counted

# A test returns True or False and an action returns nothing; both have the null value.
# A `partial` function returns None when it fails, and a `value` or `pattern` never fails.
Returns = Literal["test", "action", "value", "partial", "pattern"]

_F = TypeVar("_F", bound=Callable[..., Any])


class Function(NamedTuple):
    name: str
    run: Callable[..., Any]
    returns: Returns
    least: int
    most: int
    names: int  # How many of its first arguments are names, such as a class or a register.

    @property
    def takes_a_pattern(self) -> bool:
        return self.name == "ARBNO"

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
RUNS: dict[str, Callable[..., Any]] = {}  # By the name in capitals.


def function(returns: Returns, names: int = 0) -> Callable[[_F], _F]:
    """Offer a Python function, whose first parameter is the machine, under its own name."""

    def register(run: _F) -> _F:
        most = run.__code__.co_argcount - 1
        least = most - len(run.__defaults__ or ())
        FUNCTIONS[run.__name__.lower()] = Function(run.__name__, run, returns, least, most, names)
        RUNS[run.__name__] = run
        return run

    return register
