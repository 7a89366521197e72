"""Syntax colouring for feature grammars."""

from typing import Any, ClassVar

from pygments.lexer import RegexLexer
from pygments.token import Comment, Keyword, Name, Punctuation, String, Text

from snopar.notations.cfg.syntax import ARROW, COMMENT, name_pattern
from snopar.text.source import QUOTED

_VARIABLE = (r"\?\w+", Name.Variable)


class FcfgLexer(RegexLexer):
    name = "NLTK feature grammar"
    aliases = ("nltk-fcfg",)

    tokens: ClassVar[dict[str, list[Any]]] = {
        "root": [
            (COMMENT, Comment),
            (QUOTED, String),
            (rf"{ARROW}|[|(){{}},*+]|%\s*start|\\", Keyword),
            _VARIABLE,
            (name_pattern(), Name.Label),
            (r"\[", Punctuation, "features"),
            (r"\s+|.", Text),
        ],
        "features": [
            (r"\]", Punctuation, "#pop"),
            (r"\[", Punctuation, "#push"),
            (r"(?=\n)", Text, "#pop"),
            (rf"{QUOTED}|<.*?(?<!-)>", String),
            _VARIABLE,
            (r"[+-]\w+|\w+(?=\s*(?:=|->))", Name.Attribute),
            (r"\w+", Name),
            (r".", Text),
        ],
    }
