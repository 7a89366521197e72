"""Reading and checking the forms that the Lisp-like notations share."""

import re
from functools import lru_cache

from snopar.text.sexpr import COMMENT
from snopar.text.source import Source

# A book's file may hold a whole interpreter before its grammar.
_CHARACTERS_SEARCHED = 300_000
_STARTS_AS_LISP = re.compile(r"\s*[('#^]")

# What tells each notation from the others, and from a mere Lisp program.
NODES = r"\(\s*(?:[\w-]+::?)?defnode\s"
NETWORKS = r"\(\s*from\s+\S+\s+to\s|\(\s*setq\s+networks\b"


@lru_cache(maxsize=4)
def _code(source: Source) -> str:
    start = re.sub(COMMENT, "", source.sample)
    if not _STARTS_AS_LISP.match(start):
        return ""
    if len(source.sample) >= len(source.plain):
        return start
    return re.sub(COMMENT, "", source.plain[:_CHARACTERS_SEARCHED])


def search(source: Source, pattern: str) -> re.Match[str] | None:
    """A pattern in a Lisp-like file, outside its comments and in any case."""
    return re.search(pattern, _code(source), re.IGNORECASE)


def has(source: Source, pattern: str) -> bool:
    return search(source, pattern) is not None
