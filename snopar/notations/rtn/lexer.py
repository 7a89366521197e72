"""Syntax colouring for recursive transition networks."""

from pygments.lexer import RegexLexer

from snopar.languages.lisp.functions import COMMON
from snopar.notations.lisp.lexer import FLAGS, rules
from snopar.notations.lisp.programs import BINDERS


class RtnLexer(RegexLexer):
    name = "Recursive transition network"
    aliases = ("rtn",)
    filenames = ("*.rtn",)
    flags = FLAGS
    tokens = rules(
        ["from", "to", "by", "abbreviates", "#", "|#|", "star", "hold"],
        ["initial", "final", "registers", "append", *BINDERS, *COMMON.topics()],
    )
