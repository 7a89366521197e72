"""Syntax colouring for Winston and Horn's networks."""

from pygments.lexer import RegexLexer

from snopar.languages.winston.functions import FUNCTIONS
from snopar.languages.winston.rules import ENDS, PARSE_WORD
from snopar.notations.lisp.lexer import FLAGS, rules
from snopar.notations.winston.analyzer import ARROWS


class WinstonLexer(RegexLexer):
    name = "Winston and Horn ATN"
    aliases = ("winston-atn",)
    filenames = ("*.wh",)
    flags = FLAGS
    tokens = rules(
        ["IF", "AFTER", *ARROWS, *ENDS], [*FUNCTIONS.topics(), "SETQ", "DEFPROP", PARSE_WORD]
    )
