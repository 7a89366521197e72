"""Syntax colouring for On Lisp's ATNs."""

from pygments.lexer import RegexLexer

from snopar.languages.lisp.functions import COMMON
from snopar.notations.lisp.lexer import FLAGS, rules


class OnLispLexer(RegexLexer):
    name = "On Lisp ATN"
    aliases = ("onlisp-atn",)
    flags = FLAGS
    tokens = rules(
        ["defnode", "cat", "down", "jump", "up", "with-parses", "defun"],
        ["setr", "pushr", "getr", "fail", "append", *COMMON.topics()],
    )
