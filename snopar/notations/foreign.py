"""Naming the kinds of grammar that we do not run, so that each gets one message."""

import re

from snopar.notations import lisp
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source

_TREES = r"\(\s*(define-tree|compile-tree)\s"
_DEFINITION = r"(?m)^\s{0,2}\(\s*(=?def(?:un|macro|method|ine|struct|class|var|parameter|n))\s"
_GRAMMAR_OR_LEXICON = "|".join(
    [
        lisp.NODES,
        lisp.NETWORKS,
        r"\((?:to|jump)\s+[^\s()]+[\s)]|\(pop\s.*\st\s*\)",
        r"\s(?:>>>?|-->)\s|\((?:record|parse-word)\s",
        r"\(\s*(?:ctgy\b|defprop\s)|\(\s*(?:set[qf]|def\w+)\s+\S*abbrev\S*\s+'?\(",
    ]
)
_POP11 = re.compile(r"(?m)\benddefine[ \t]*;|\][ \t]*->[ \t]*\w+[ \t]*;|^vars[ \t]+[\w ,]+;")
_PROLOG_COMMENT = re.compile(r"(?m)^[ \t]*%.*|(?<=[.,])[ \t]+%.*|/\*(?s:.*?)\*/")
_PROLOG_CLAUSE = re.compile(r"[:?]-|[a-z]\w*(?:\(.*[,)]\s*\.?$|(?:\(.*\))?\s*(?::-|-->))")


def refuse_foreign(source: Source) -> None:
    """Raise if a file is plainly in a language or notation that no reader takes."""
    if found := _lisp(source) or _pop11(source) or _prolog(source):
        kind, advice = found
        raise SnoparError(f"{source.name} is {kind}, which SNOPAR does not run. {advice}")


def _lisp(source: Source) -> tuple[str, str] | None:
    found = lisp.search(source, _TREES) or lisp.search(source, _DEFINITION)
    if not found or lisp.has(source, _GRAMMAR_OR_LEXICON):
        return None
    if found[1].lower().endswith("-tree"):
        kind = f"a transition tree in Winston and Horn's later notation ({found[1].lower()})"
        return kind, "It does run their networks of IF rules: see :help winston."
    advice = "If it is an interpreter, load the file with the networks themselves."
    return f"a Lisp program ({found[1].upper()})", advice


def _pop11(source: Source) -> tuple[str, str] | None:
    if _POP11.search(re.sub(r"(?m)^[ \t]*(?:;|\*|#).*", "", source.sample)):
        return "POP-11", "It reads the same networks as they are written in Lisp: see :help rtn."
    return None


def _prolog(source: Source) -> tuple[str, str] | None:
    """Most lines at the margin begin a clause, and clauses end with a full stop."""
    lines = [line.rstrip() for line in _PROLOG_COMMENT.sub("", source.sample).split("\n")]
    starts = [line for line in lines if line[:1].strip()]
    clauses = sum(bool(_PROLOG_CLAUSE.match(line)) for line in starts)
    stops = sum(line.endswith(".") for line in lines)
    if 2 * clauses <= len(starts) or 3 * stops < 2 * clauses:
        return None
    if any("-->" in line for line in starts):
        advice = (
            "Write its rules as S -> NP VP in a .cfg file, or in a .fcfg if they have arguments."
        )
        return "a definite clause grammar in Prolog", advice
    return "Prolog", "It reads such networks as they are written in Lisp: see :help rtn."
