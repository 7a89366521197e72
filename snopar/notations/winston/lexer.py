"""Syntax colouring for Winston and Horn's networks."""

from pygments.lexer import RegexLexer

from snopar.notations.lisp.lexer import FLAGS, rules
from snopar.notations.winston.analyzer import ARROWS
from snopar.notations.winston.functions import FUNCTIONS
from snopar.notations.winston.rules import ENDS, PARSE_WORD


class WinstonLexer(RegexLexer):
    name = "Winston and Horn ATN"
    aliases = ("winston-atn",)
    filenames = ("*.wh",)
    flags = FLAGS
    tokens = rules(
        ["IF", "AFTER", *ARROWS, *ENDS], [*FUNCTIONS.topics(), "SETQ", "DEFPROP", PARSE_WORD]
    )
