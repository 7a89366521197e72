"""Recursive transition networks as Gazdar and Mellish write them. The chart parses with them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.notations import lisp
from snopar.text import sexpr
from snopar.text.source import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.parsing.grammar import Grammar

NAME = "rtn"
TITLE = "RTN"
EXTENSIONS = (".rtn",)
COMMENT = sexpr.COMMENT


def recognise(source: Source) -> bool:
    return lisp.has(source, r"\(\s*from\s+\S+\s+to\s|\(\s*setq\s+networks\b")


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.rtn.reader import read_rtn

    return read_rtn(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.rtn.lexer import RtnLexer

    return RtnLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.rtn.manual import topics

    return topics()
