"""The little Lisp that Woods's and Winston and Horn's notations share. It is only ever data."""

import re

from snopar.text.sexpr import COMMENT
from snopar.text.source import Source


def has(source: Source, pattern: str) -> bool:
    """Whether a Lisp-like file has this pattern outside its comments, in any case."""
    code = re.sub(COMMENT, "", source.sample)
    starts_as_lisp = re.match(r"\s*[('#^]", code)
    return bool(starts_as_lisp and re.search(pattern, code, re.IGNORECASE))
