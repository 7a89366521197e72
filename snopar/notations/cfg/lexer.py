"""Syntax colouring for context-free grammars."""

from typing import Any, ClassVar

from pygments.lexer import RegexLexer
from pygments.token import Comment, Keyword, Name, Number, String, Text

from snopar.notations.cfg.syntax import ARROW, COMMENT, NAME
from snopar.text.source import QUOTED


class CfgLexer(RegexLexer):
    name = "NLTK context-free grammar"
    aliases = ("nltk-cfg",)

    tokens: ClassVar[dict[str, list[Any]]] = {
        "root": [
            (COMMENT, Comment),
            (QUOTED, String),
            (rf"{ARROW}|[|(){{}},*+]|%\s*start|\\", Keyword),
            (rf"{NAME}(?=\s*(?:{ARROW}))", Name.Label),
            (r"\[[\d.]+\]", Number),
            (NAME, Name),
            (r"\s+|.", Text),
        ]
    }
