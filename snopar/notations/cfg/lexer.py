"""Syntax colouring for context-free grammars."""

from typing import Any, ClassVar

from pygments.lexer import RegexLexer
from pygments.token import Comment, Keyword, Name, String, Text

from snopar.text.source import QUOTED


class CfgLexer(RegexLexer):
    name = "NLTK context-free grammar"
    aliases = ("nltk-cfg",)

    tokens: ClassVar[dict[str, list[Any]]] = {
        "root": [
            (r"#.*", Comment),
            (QUOTED, String),
            (r"->|→|\||%\s*start|\\", Keyword),
            (r"[\w/][\w/^<-]*(?=\s*(?:->|→))", Name.Label),
            (r"\w+", Name),
            (r"\s+|.", Text),
        ]
    }
