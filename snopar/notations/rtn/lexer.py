"""Syntax colouring for recursive transition networks."""

from pygments.lexer import RegexLexer

from snopar.notations.lisp.lexer import FLAGS, rules


class RtnLexer(RegexLexer):
    name = "Recursive transition network"
    aliases = ("rtn",)
    filenames = ("*.rtn",)
    flags = FLAGS
    tokens = rules(["from", "to", "by", "abbreviates", "#"], ["setq", "initial", "final"])
