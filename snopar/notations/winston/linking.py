"""The names that compiled code uses, and the machines that run a grammar's networks."""

from collections.abc import Mapping

from snopar.engines.descent.calls import Follower
from snopar.engines.descent.backjumping import SenseSearch
from snopar.engines.descent.senses import Machines
from snopar.languages.lisp.values import NIL, Literal, T, key
from snopar.notations.winston.functions import FUNCTIONS, SETQ
from snopar.notations.winston.machine import LOSE, WIN, Machine, Network
from snopar.parsing.job import Job

NAMES: dict[str, object] = {
    **{name: function.run for name, function in FUNCTIONS.items()},
    **{function.run.__name__: function.run for function in FUNCTIONS.values()},
    "LOSE": LOSE,
    "WIN": WIN,
    "NIL": NIL,
    "T": T,
    "SETQ": SETQ,
    "Literal": Literal,
    "key": key,
}


def machines(networks: Mapping[str, Network], for_search: Mapping[str, Network]) -> Machines:
    """The states of `for_search` must not change from run to run, as hot ones do."""

    def following(job: Job, search: SenseSearch) -> Follower:
        from snopar.notations.winston.follower import WinstonFollower

        return WinstonFollower(job, for_search, search)

    return Machines(lambda job: Machine(job, networks), following)
