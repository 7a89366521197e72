"""NLTK's feature grammars: context-free rules whose categories have features that must unify."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.notations.cfg import kind_of_rules, syntax
from snopar.notations.cfg.syntax import PROGRAMS
from snopar.text.source import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.parsing.grammar import Grammar

NAME = "fcfg"
TITLE = "feature-based"
EXTENSIONS = (".fcfg", *PROGRAMS)
COMMENT = syntax.COMMENT


def recognise(source: Source) -> bool:
    return kind_of_rules(source) == NAME


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.fcfg.reader import read_fcfg

    return read_fcfg(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.fcfg.lexer import FcfgLexer

    return FcfgLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.fcfg.manual import topics

    return topics()
