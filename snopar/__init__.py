"""SNOPAR: a shell and a library for learning and debugging transition-network grammars.

The names in `__all__` are the public API. Everything else may change between releases.
"""

import sys

# `python -m snopar` looks for every module in the current folder first, where a student's csv.py
# would be run. This file is read before __main__.py, so the folder has to be dropped here.
if sys.argv[:1] == ["-m"] and sys.orig_argv[-len(sys.argv)] in ("snopar", "-msnopar"):
    del sys.path[: 0 if sys.flags.safe_path else 1]

TYPE_CHECKING = False  # Importing typing would cost more than all the rest of this file.
if TYPE_CHECKING:
    from snopar.api import (
        Failure,
        Grammar,
        Lexicon,
        Result,
        SnoparError,
        Tree,
        load_grammar,
        load_lexicon,
        parse,
        read_grammar,
        read_lexicon,
    )

__version__ = "0.1.0"
__all__ = [
    "Failure",
    "Grammar",
    "Lexicon",
    "Result",
    "SnoparError",
    "Tree",
    "load_grammar",
    "load_lexicon",
    "parse",
    "read_grammar",
    "read_lexicon",
]


def __getattr__(name: str) -> object:
    """The API is loaded when first used, so that the command and the shell need not wait for it."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import snopar.api

    globals().update({each: getattr(snopar.api, each) for each in __all__})
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def load_ipython_extension(ipython: object) -> None:
    """What `%load_ext snopar` calls."""
    from snopar.frontends.notebook import Notebook

    Notebook(ipython).install()
