"""Syntax colouring for SNOPAR grammars and lexicons."""

import re
from typing import Any, ClassVar

from pygments.lexer import RegexLexer, words
from pygments.token import Comment, Keyword, Name, Number, Operator, Punctuation, String, Text

from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS
from snopar.languages.snobol.tree import NAME
from snopar.text.source import QUOTED


class SnoparLexer(RegexLexer):
    name = "SNOPAR"
    aliases = ("snopar",)
    filenames = ("*.sno",)
    flags = re.MULTILINE | re.IGNORECASE

    tokens: ClassVar[dict[str, list[Any]]] = {
        "root": [
            (r"^[ \t]*\*.*", Comment),
            (rf"^{NAME}", Name.Label),
            (QUOTED, String),
            (r"\b(?:F?RETURN\b|(?:TO|BACK)(?=\())|(?<=[:)])[SF](?=\()|:", Keyword),
            (words(tuple(FUNCTIONS), suffix=r"(?=\()"), Name.Builtin),
            (rf"{NAME}(?=\()|\.{NAME}", Name.Label),
            (r"\d+\b", Number),
            (NAME, Name),
            (r"[-+*/|.$=~?]", Operator),
            (r"[(),<>;]", Punctuation),
            (r"[ \t]+|\n|.", Text),
        ]
    }
