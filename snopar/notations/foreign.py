"""Naming the kinds of grammar that we do not run, so that each gets one message."""

import re
from typing import TYPE_CHECKING

from snopar.notations import lisp
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source

if TYPE_CHECKING:
    from snopar.text.sexpr import Node

_TREES = r"\(\s*(define-tree|compile-tree)\s"
_DEFINITION = r"(?m)^\s{0,2}\(\s*(=?def(?:un|macro|method|ine|struct|class|n))\s"
_COMMAND = r"(?m)^\(\s*(defvar|defparameter|set[qf]|let\*?|format|print)\s"
_GRAMMAR_OR_LEXICON = "|".join(
    [
        lisp.NODES,
        lisp.NETWORKS,
        r"\(\s*(?:cat|wrd|push|pop|jump|vir|tst|to|r?call|initial|record|parse-word)\s",
        r"\s(?:>>>?|-->)\s|\(\s*(?:ctgy\b|defprop\s|def\w+\s+\(?types\s)",
        r"\(\s*(?:set[qf]|def\w+)\s+\S*abbrev\S*\s+['`(]",
    ]
)
_PATR = re.compile(r"(?m)^Rule\b(?s:.{0,400}?)<[^<>\n]+>\s*=")
_FEATURES_INSTEAD = "It does run feature grammars in NLTK's notation: see :help fcfg."
_PLATFORMS = (
    (
        "a TRALE or ALE grammar",
        (".trale", ".ale"),
        r"(?m)^[ \t]*(?:type_hierarchy\s*$|(?:cats?|sem_head)>\s|\w+ sub \[)"
        r"|^\w+ (?:rule|##)\s[^#;]{0,400}===>"
        r"|^[\w']+[ \t]+(?:--->|~~>)\s*(?:@|\(\s*\w+\s*[,:]|\w+\s*[,:]\s*[(\w]\S*:)",
    ),
    (
        "a Grammatical Framework (GF) grammar",
        (".gf",),
        r"(?m)^[ \t]*(?:incomplete +)?(?:abstract|resource|interface|concrete +\w+ +of)"
        r" +\w+\s*=[^=;]{0,400}\{",
    ),
    ("a grammar in TDL", (".tdl",), r"(?m)^[\w*+-]+\s+:[=+<]\s+[\w*+-]+\s*(?:&|\.\s*$)|^:begin :"),
    (
        "an LFG grammar for XLE",
        (".lfg",),
        r"(?m)^\S+[ \t]+\S+[ \t]+(?:CONFIG|RULES|LEXICON|TEMPLATES)[ \t]+\(\d\.\d\)"
        r"|^[ \t]*\w+[ \t]*-->[^#]{0,200}?\w\*?:\s*(?:\(\s*\^\s*\w+\s*\)|\^)\s*=\s*!",
    ),
)
_NATR = re.compile(r"(?m)^\s*Name\s+\S+\s*:\s+Initial\s")
_POP11 = re.compile(r"(?m)\benddefine[ \t]*;|\][ \t]*->[ \t]*\w+[ \t]*;|^vars[ \t]+[\w ,]+;")
_IN_LISP = "It reads such networks as they are written in Lisp: see :help rtn."
_PROLOG_COMMENT = re.compile(r"(?m)^[ \t]*%.*|(?<=[.,])[ \t]+%.*|/\*(?s:.*?)\*/")
_PROLOG_CLAUSE = re.compile(r"[:?]-|[a-z]\w*(?:\(.*[,)]\s*\.?$|(?:\(.*\))?\s*(?::-|-->))")


def refuse_foreign(source: Source) -> None:
    """Raise if a file is plainly in a language or notation that no reader takes."""
    if source.extension in (".py", ".ipynb"):  # Their strings may hold anything.
        return
    kinds = (_platform, _lisp, _pop11, _prolog, _book_notation)
    if found := next(filter(None, (kind(source) for kind in kinds)), None):
        kind, advice = found
        raise SnoparError(f"{source.name} is {kind}, which SNOPAR does not run. {advice}")


def _platform(source: Source) -> tuple[str, str] | None:
    """Other systems for writing grammars, known by an extension or a line that only they have."""
    for kind, extensions, sign in _PLATFORMS:
        if source.extension in extensions or re.search(sign, source.sample):
            return kind, _FEATURES_INSTEAD
    return None


def _lisp(source: Source) -> tuple[str, str] | None:
    searches = (lisp.search(source, each) for each in (_TREES, _DEFINITION, _COMMAND))
    found = next(filter(None, searches), None)
    if not found or _has_grammar(source, found[1]):
        return None
    if found[1].lower().endswith("-tree"):
        kind = f"a transition tree in Winston and Horn's later notation ({found[1].lower()})"
        return kind, "It does run their networks of IF rules: see :help winston."
    advice = "If it is an interpreter, load the file with the networks themselves."
    if lisp.has(source, r"\(\s*[^\s()]+\s+->\s"):
        advice = "Write its rules as S -> NP VP in a .cfg file."
    return f"a Lisp program ({found[1].upper()})", advice


def _has_grammar(source: Source, first_word: str) -> bool:
    """An interpreter's functions name every kind of arc, so what they hold does not count."""
    from snopar.text.sexpr import read_forms, written

    if not lisp.has(source, _GRAMMAR_OR_LEXICON):
        return False
    if re.fullmatch(_COMMAND, f"({first_word} ", re.IGNORECASE):
        return True
    forms, damaged, problems = read_forms(source)
    outside = [written(source, form) for form in (*forms, *damaged) if not _is_code(form)]
    is_found = re.search(_GRAMMAR_OR_LEXICON, " ".join(outside), re.IGNORECASE)
    return bool(is_found or problems)


def _is_code(form: "Node") -> bool:
    """But TYPES is a lexicon, and a function with no parameters may only wrap a network."""
    from snopar.notations.lisp.programs import defined_by, wrapped_by
    from snopar.text.sexpr import Atom

    if isinstance(form, Atom):
        return False
    if (name := defined_by(form)) is None:
        return form.head.endswith("-TREE")
    return name.text.upper() != "TYPES" and not wrapped_by(form)


def _book_notation(source: Source) -> tuple[str, str] | None:
    if _PATR.search(source.sample):
        return "a PATR grammar", _FEATURES_INSTEAD
    return ("a network in NATR", _IN_LISP) if _NATR.search(source.sample) else None


def _pop11(source: Source) -> tuple[str, str] | None:
    if _POP11.search(re.sub(r"(?m)^[ \t]*(?:;|\*|#).*", "", source.sample)):
        return "POP-11", _IN_LISP
    return None


def _prolog(source: Source) -> tuple[str, str] | None:
    """Most lines at the margin begin a clause, and clauses end with a full stop."""
    lines = [line.rstrip() for line in _PROLOG_COMMENT.sub("", source.sample).split("\n")]
    starts = [line for line in lines if line[:1].strip()]
    clauses = sum(bool(_PROLOG_CLAUSE.match(line)) for line in starts)
    stops = sum(line.endswith(".") for line in lines)
    if 2 * clauses <= len(starts) or 3 * stops < 2 * clauses:
        return None
    if source.extension == ".lex" and not any(":-" in line or "-->" in line for line in starts):
        return None  # More likely, its entries lack their = signs.
    if any("-->" in line for line in starts):
        advice = (
            "Write its rules as S -> NP VP in a .cfg file, or in a .fcfg if they have arguments."
        )
        return "a definite clause grammar in Prolog", advice
    return "Prolog", _IN_LISP
