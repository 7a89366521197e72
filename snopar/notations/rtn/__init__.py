"""Transition networks as Gazdar and Mellish write them.

Plain networks go to the chart. Those with registers, and transducers, go to the ATN engine.
"""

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
    return lisp.has(source, lisp.NETWORKS + r"|\(\s*(?:set[qf]|def\w+)\s+\S*abbreviations\S*\s+'\(")


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.rtn.files import read_rtn

    return read_rtn(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.rtn.lexer import RtnLexer

    return RtnLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.rtn.manual import topics

    return topics()
