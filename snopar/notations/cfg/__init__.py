"""NLTK's context-free grammars, read as recursive transition networks for the chart."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.text.source import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.parsing.grammar import Grammar

NAME = "cfg"
TITLE = "context-free"
EXTENSIONS = (".cfg",)
COMMENT = r"#.*"


def recognise(source: Source) -> bool:
    return bool(re.search(r"(?m)^[ \t]*[\w/][^\s=,;(]*(?:\[.*\])?[ \t]*(?:->|→)", source.sample))


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.cfg.reader import read_cfg

    return read_cfg(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.cfg.lexer import CfgLexer

    return CfgLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.cfg.manual import topics

    return topics()
