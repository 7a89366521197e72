"""What `:help` says about this notation."""

from snopar.languages.lisp.functions import COMMON
from snopar.notations.onlisp.reader import USAGE

_NOTATION = """ATNs from On Lisp (.lisp)

This is the notation of Graham's chapter 23. Each node lists its arcs, which are tried in order
with backtracking. * is the word just read, or what a network has returned.

    (defun types (word)
      (case word ((the) '(det)) ((fish) '(n v))))
    (defnode np (cat det np/det (setr det *)))
    (defnode np/det (cat n np/n (setr head *)))
    (defnode np/n (up `(np ,(getr det) ,(getr head))))

The start is the node that with-parses names, or else s, or else the first. Words come from types,
and from any lexicon that is loaded.

Each has its own help: defnode, cat, down, jump, up, setr, pushr, getr, types, with-parses.
Everyday Lisp and backquotes work in their forms: see :help lisp.
"""

_PARTS = {
    "defnode": ("A state, with the arcs that leave it.", "(defnode s (down np s/np))"),
    "cat": ("Reads a word of the class, which becomes *.", "(cat n np/n (setr head *))"),
    "down": (
        "Calls the network that begins at a node, with fresh registers. Its value becomes *.",
        "(down np s/np (setr subject *))",
    ),
    "jump": ("Moves without reading.", "(jump np/det (setr det nil))"),
    "up": (
        "Returns the form's value. At the top, every word must have been read.",
        "(up `(np ,(getr head)))",
    ),
    "setr": (
        "Makes the register a list of this one value. All the commands of an arc see the "
        "registers as they were before it.",
        "(setr head *)",
    ),
    "pushr": ("Adds a value at the front of the register's list.", "(pushr adjectives *)"),
    "getr": (
        "The register's list, or its one item if it has only one, or NIL.",
        "(up `(np ,(getr adjectives)))",
    ),
    "types": (
        "Gives each word its classes. It is read as a table, in a CASE, a COND or an ASSOC.",
        "(defun types (w) (cdr (assoc w '((fish n v) (the det)))))",
    ),
    "with-parses": (
        "Names the start, and a sentence to try. Its body is not run.",
        "(with-parses s '(the fish swim) (print parse))",
    ),
}


def topics() -> dict[str, str]:
    parts = {
        name: f"{USAGE[name.upper()]}\n\n{text}\n\n    {example}"
        for name, (text, example) in _PARTS.items()
    }
    return {"onlisp": _NOTATION} | parts | COMMON.topics()
