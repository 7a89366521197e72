"""The command that explains a failure, an acceptance, or a register's value."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from snopar.parsing.events import AnyEvent, RegisterSet
from snopar.parsing.failure import Failure, word_index
from snopar.parsing.grammar import Grammar
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.words import fold
from snopar.workbench.arguments import unquoted
from snopar.workbench.commands import command
from snopar.workbench.state import Workbench

if TYPE_CHECKING:
    from snopar.analysis.causes.explanations import NearMiss
    from snopar.analysis.causes.near_sentences import Change
    from snopar.analysis.causes.pieces import Piece
    from snopar.workbench.failures import Acceptance

HEADING = "Debugging"
_CAUSES, _ALL_CAUSES = 3, 12


class Diagnosis(NamedTuple):
    """The full explanation of a failure."""

    outcome: Outcome
    position: int
    cause: AnyEvent | None
    misses: Sequence["NearMiss"]
    near: Sequence["Change"]  # Similar sentences that do parse.
    hints: Sequence[str]
    everything: bool
    pieces: Sequence["Piece"]


class Origins(NamedTuple):
    """Each time that a register was set."""

    settings: Sequence[RegisterSet]
    grammar: Grammar


@command("why [REGISTER|all]", "REGISTER all")
def why(bench: Workbench, arguments: str) -> None:
    """Explain why the last sentence failed or parsed, or where a register got its value.

    If one test alone rejects the sentence, it is shown with its values. Otherwise, or with all,
    you see the attempts that came closest. Then come similar sentences that do parse. If the
    sentence parsed and should not have, you get the likeliest causes: they are surer the more good
    sentences you have typed, or have in your suite.

        :why SUBJ
    """
    from snopar.workbench.failures import explain

    outcome, name = bench.require_last().outcome, unquoted(arguments)
    if name and name.lower() != "all":
        _explain_register(bench, name)
    elif outcome.failure and outcome.words:
        bench.show(diagnose_failure(outcome, outcome.failure, everything=bool(name)))
    elif outcome.ok:
        _explain_acceptance(bench, outcome, everything=bool(name))
    else:
        bench.show(explain(outcome))


def _causes_of_acceptance(bench: Workbench, outcome: Outcome, most: int) -> "Acceptance":
    from snopar.workbench.changes import merged, suite_cases, typed_cases
    from snopar.workbench.failures import why_accepted

    try:
        suite = suite_cases(bench.session, bench.setup.suite_path)
    except SnoparError:  # :test says what is wrong with it.
        suite = []
    cases = merged(suite, typed_cases(bench.setup.typed))
    return why_accepted(bench.session, outcome, cases, most)


def mention_likeliest_cause(bench: Workbench, outcome: Outcome) -> None:
    """For a starred sentence that has just parsed."""
    bench.show(found := _causes_of_acceptance(bench, outcome, 1))
    if found.reasons:
        bench.say(":why gives advice, and any other causes.", "quiet")


def _explain_acceptance(bench: Workbench, outcome: Outcome, everything: bool) -> None:
    found = _causes_of_acceptance(bench, outcome, _ALL_CAUSES if everything else _CAUSES)
    if not found.reasons:
        bench.say(
            "The last sentence parsed, and nothing in its parse looks amiss. If it should not "
            "have, type some similar good sentences, and then this one with a star."
        )
    else:
        doubt = "" if outcome.job.tokens.starred else "If it should not have, "
        bench.say(
            f"The last sentence parsed. {f'{doubt}the'.capitalize()} likeliest causes are:",
            "strong",
        )
        bench.show(found)
    bench.say(":why REGISTER says which line set a register.", "quiet")


def diagnose_failure(outcome: Outcome, failure: Failure, everything: bool = False) -> Diagnosis:
    from snopar.analysis.causes.conditions import find_cause
    from snopar.analysis.causes.explanations import hints, nearest_misses, unpassed_registers
    from snopar.analysis.causes.near_sentences import near_sentences
    from snopar.analysis.causes.pieces import pieces_of

    if cause := find_cause(outcome):
        failure = failure._replace(blocked=(cause.event,), classes=(), left_over="")
    misses = nearest_misses(outcome.record()) if everything or not cause else []
    position = word_index(cause.event) if cause else failure.position
    near = near_sentences(outcome, failure, position, cause.waived if cause else None)
    advice = [*unpassed_registers(outcome, failure.blocked), *hints(outcome, failure, bool(cause))]
    event = cause.event if cause else None
    return Diagnosis(outcome, position, event, misses, near, advice, everything, pieces_of(outcome))


def _explain_register(bench: Workbench, name: str) -> None:
    last = bench.require_last()
    grammar = last.outcome.grammar
    settings = [e for e in last.record.history(RegisterSet) if fold(e.name) == fold(name)]
    places = [each.place for each in grammar.outline.registers_set if fold(each.name) == fold(name)]
    if not settings and places:
        lines = listed(dict.fromkeys(str(place.line) for place in places), "or")
        bench.say(f"{name} has no value: this parse did not go through line {lines}.")
    elif not settings:
        stack = last.stacks.spelling(name)
        raise SnoparError(f"The parser itself fills {stack}. See it with :stack {stack}.")
    bench.show(Origins(settings, grammar))
