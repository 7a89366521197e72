"""The colouring rules that the Lisp-like notations share."""

import re
from collections.abc import Iterable
from typing import Any

from pygments.token import Comment, Keyword, Name, Punctuation, String, Text

from snopar.text.sexpr import COMMENT

FLAGS = re.MULTILINE | re.IGNORECASE
_SYMBOL = r"[^\s()\";]+"


def rules(keywords: Iterable[str], functions: Iterable[str] = ()) -> dict[str, list[Any]]:
    def any_of(names: Iterable[str]) -> str:
        return "(?:" + "|".join([*map(re.escape, names), "(?!)"]) + r")(?![^\s()])"

    return {
        "root": [
            (COMMENT + r"|^#lang\b.*", Comment),
            (rf"\"(?:[^\"\\]|\\.)*\"|'{_SYMBOL}", String),
            (any_of(keywords), Keyword),
            (r"(?<=\()" + any_of(functions), Name.Builtin),
            (rf"(?:(?<=^\()|(?<=^ \()|(?<=^  \()){_SYMBOL}", Name.Label),
            (r"[()'`]|,@?", Punctuation),
            (_SYMBOL, Name),
            (r"\s+|.", Text),
        ]
    }
