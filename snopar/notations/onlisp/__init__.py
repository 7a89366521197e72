"""ATNs as Graham writes them in On Lisp, chapter 23. The ATN engine parses with them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.notations import lisp
from snopar.text import sexpr
from snopar.text.source import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.parsing.grammar import Grammar

NAME = "onlisp"
TITLE = "On Lisp ATN"
EXTENSIONS = (".lisp",)
COMMENT = sexpr.COMMENT


def recognise(source: Source) -> bool:
    return lisp.has(source, lisp.NODES + r"|\(\s*defun\s+types\s")


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.onlisp.files import read_onlisp

    return read_onlisp(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.onlisp.lexer import OnLispLexer

    return OnLispLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.onlisp.manual import topics

    return topics()
