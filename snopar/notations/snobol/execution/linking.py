"""The names that compiled code uses, and the machines that run a linked grammar."""

from snopar.engines.descent.calls import Follower
from snopar.engines.descent.sense_search import SenseSearch
from snopar.engines.descent.senses import Machines
from snopar.notations.snobol.builtins.parser_functions import assigner, named
from snopar.notations.snobol.builtins.registry import RUNS
from snopar.notations.snobol.builtins.word_functions import entry_of
from snopar.notations.snobol.machine import END, FRETURN, RETURN, Linked, Machine
from snopar.notations.snobol.patterns import AT_THE_START, capture, either, sequence
from snopar.parsing.job import Job
from snopar.text.words import fold

NAMES: dict[str, object] = {
    **RUNS,
    **{each.__name__: each for each in (assigner, entry_of, named, capture, either, sequence)},
    **{each.name: each for each in (END, FRETURN, RETURN)},
    "AT_THE_START": AT_THE_START,
    "fold": fold,
}


def machines(linked: Linked, for_search: Linked) -> Machines:
    """The states of `for_search` must not change from run to run, as hot ones do."""

    def following(job: Job, search: SenseSearch) -> Follower:
        from snopar.notations.snobol.execution.follower import SnoparFollower

        return SnoparFollower(job, for_search, search)

    return Machines(lambda job: Machine(job, linked), following)
