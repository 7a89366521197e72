"""A cause of a sentence's being accepted, as a value."""

from typing import Literal, NamedTuple

from snopar.text.diagnostics import Place

Kind = Literal[
    "missing-value",
    "not-passed",
    "not-compared",
    "not-tested",
    "other-reading",
    "unusual-arc",
    "suspect-line",
]


class Reason(NamedTuple):
    kind: Kind
    message: str
    advice: str
    place: Place
    likelihood: float  # Only for ranking: about 1 for a cause that the evidence bears out.
    feature: str = ""
