"""Winston and Horn's networks of IF rules, with the syntax analyzer of Lazaro (1982)."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.notations import lisp
from snopar.text import sexpr
from snopar.text.source import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.parsing.grammar import Grammar

NAME = "winston"
TITLE = "Winston and Horn"
EXTENSIONS = (".wh",)
COMMENT = sexpr.COMMENT


def recognise(source: Source) -> bool:
    return lisp.has(source, r"\s(?:>>>?|-->)\s|\((?:record|compile|parse-word)\s")


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.winston.grammar import WinstonGrammar

    return WinstonGrammar(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.winston.lexer import WinstonLexer

    return WinstonLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.winston.manual import topics

    return topics()
