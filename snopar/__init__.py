"""SNOPAR: a shell and a library for learning and debugging transition-network grammars.

The names in `__all__` are the public API. Everything else may change between releases.
"""

from snopar.api import (
    Failure,
    Grammar,
    Lexicon,
    Result,
    SnoparError,
    load_grammar,
    load_lexicon,
    parse,
)

__version__ = "0.1.0"
__all__ = [
    "Failure",
    "Grammar",
    "Lexicon",
    "Result",
    "SnoparError",
    "load_grammar",
    "load_lexicon",
    "parse",
]
