"""Kehler's SNOPAR notation: a grammar is a list of SNOBOL4 statements.

`syntax` reads statements, `compiler` turns each state into a Python function, and `machine` runs
those. Their meaning, and the functions of the paper's Table 1, are in `languages.snobol`.
"""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.text.source import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.parsing.grammar import Grammar

NAME = "snopar"
TITLE = "SNOPAR"
EXTENSIONS = (".sno",)
COMMENT = r"^\*.*"

_SIGNS = re.compile(
    r"(?im)^(?![*;#(]|[ \t]*[(;]).*"
    r"(?:\s:\s*[SF]?\((?:TO\(|F?RETURN\)|\w+\))|\b(?:CAT|FINDWRD|PARSE|SETR|BUILDS)\(['\"‘“.\w])"
)


def recognise(source: Source) -> bool:
    return bool(_SIGNS.search(source.sample))


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.snobol.grammar import SnoparGrammar

    return SnoparGrammar(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.snobol.lexer import SnoparLexer

    return SnoparLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.snobol.manual import topics

    return topics()
