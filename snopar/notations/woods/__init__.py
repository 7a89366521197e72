"""Augmented transition networks in the Lisp notation of Woods, as Shapiro generalised it.

`reader` turns a file into the ATN engine's arcs, and `files` joins several into a grammar.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.notations import lisp
from snopar.text import sexpr
from snopar.text.source import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.parsing.grammar import Grammar

NAME = "woods"
TITLE = "Woods ATN"
EXTENSIONS = (".atn",)
COMMENT = sexpr.COMMENT


def recognise(source: Source) -> bool:
    arcs = r"\((?:cat|wrd|push|pop|jump|vir|tst|to|r?call)\s"
    others = r"\(\s*(?:ctgy\s*\.|defnode\s|from\s+\S+\s+to\s)"
    return lisp.has(source, arcs) and not lisp.has(source, others)


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.woods.files import read_woods

    return read_woods(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.woods.lexer import WoodsLexer

    return WoodsLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.woods.manual import topics

    return topics()
