"""Context-free rules, as NLTK, textbooks and courses write them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.notations import notation_named
from snopar.notations.cfg import syntax
from snopar.notations.cfg.syntax import PROGRAMS, has_features, has_rules, weighted_form
from snopar.text.source import Source

if TYPE_CHECKING:
    from pygments.lexer import Lexer

    from snopar.parsing.grammar import Grammar

NAME = "cfg"
TITLE = "context-free"
EXTENSIONS = (".cfg", ".pcfg", ".gr", *PROGRAMS)
COMMENT = syntax.COMMENT


def kind_of_rules(source: Source) -> str | None:
    """The name of the notation that a file's rules are in: this one, or that with features."""
    with_features = source.extension == ".fcfg"
    if source.extension in PROGRAMS:
        from snopar.notations.cfg.programs import rules_of

        source, with_features, _ = rules_of(source)
    if not has_rules(source.sample):
        return (
            NAME
            if source.extension in EXTENSIONS and weighted_form(source.sample, source.extension)
            else None
        )
    return "fcfg" if with_features or has_features(source.plain) else NAME


def recognise(source: Source) -> bool:
    return kind_of_rules(source) == NAME


def read(sources: Sequence[Source]) -> "Grammar":
    from snopar.notations.cfg.reader import read_cfg

    # The first feature may have been typed since the file was opened.
    if "fcfg" in map(kind_of_rules, sources):
        return notation_named("fcfg").read(sources)
    return read_cfg(sources)


def new_lexer() -> "Lexer":
    from snopar.notations.cfg.lexer import CfgLexer

    return CfgLexer()


def help_topics() -> dict[str, str]:
    from snopar.notations.cfg.manual import topics

    return topics()
