"""Syntax colouring for Woods and Shapiro ATNs."""

from pygments.lexer import RegexLexer

from snopar.engines.atn.arcs import USAGE
from snopar.notations.lisp.lexer import FLAGS, rules
from snopar.notations.woods.manual import form_topics


class WoodsLexer(RegexLexer):
    name = "Woods ATN"
    aliases = ("woods-atn",)
    filenames = ("*.atn",)
    flags = FLAGS
    tokens = rules(USAGE, form_topics())
