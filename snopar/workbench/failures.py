"""Finding out, in short, why a sentence did not parse, or why a starred one did."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from snopar.analysis.causes.conditions import find_cause, find_obstacle
from snopar.analysis.causes.explanations import unpassed_registers
from snopar.analysis.causes.pieces import pieces_of
from snopar.parsing.events import AnyEvent
from snopar.parsing.grammar import Grammar
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import NOWHERE, Place

if TYPE_CHECKING:
    from snopar.analysis.causes.brackets import Clash
    from snopar.analysis.causes.pieces import Piece
    from snopar.analysis.causes.reasons import Reason
    from snopar.analysis.testing.suites import Case
    from snopar.workspace.session import Session


class Explanation(NamedTuple):
    outcome: Outcome
    cause: AnyEvent | None = None  # The one test without which the sentence would parse.
    obstacle: AnyEvent | None = None  # Failing that, the test that best explains the failure.
    hints: tuple[str, ...] = ()
    clash: "Clash | None" = None  # If it parses, but not with the brackets that were typed.
    pieces: Sequence["Piece"] = ()


class Acceptance(NamedTuple):
    """Why a sentence was accepted, the likeliest cause first."""

    reasons: Sequence["Reason"]
    grammar: Grammar
    most: int


def explain(outcome: Outcome) -> Explanation:
    if outcome.misbracketed and not outcome.fault:
        from snopar.analysis.causes.brackets import bracket_clash

        return Explanation(outcome, clash=bracket_clash(outcome))
    cause = find_cause(outcome)  # First, since its record saves a search for the failure.
    if not outcome.failure:
        return Explanation(outcome)
    blocked = [cause.event] if cause else outcome.failure.blocked
    hints = (*outcome.grammar.hints(outcome.job), *unpassed_registers(outcome, blocked))
    if cause:  # Then all the words fit together but for one test, and pieces would add nothing.
        return Explanation(outcome, cause.event, None, hints)
    obstacle = find_obstacle(outcome) if outcome.words else None
    return Explanation(
        outcome, None, obstacle, hints, pieces=() if obstacle else pieces_of(outcome)
    )


def why_accepted(
    session: "Session", outcome: Outcome, judged: Sequence["Case"] = (), most: int = 1
) -> Acceptance:
    from snopar.analysis.causes.acceptance import reasons_accepted

    good, starred = (
        [e.sentence for e in judged if (e.parses == 0) == bad] for bad in (False, True)
    )
    return Acceptance(reasons_accepted(session, outcome, good, starred), outcome.grammar, most)


def as_json(session: "Session", outcome: Outcome) -> dict[str, object]:
    """The keys that `parse --json --explain` adds."""
    found, causes = explain(outcome), list[tuple[str, str, Place]]()
    if outcome.ok and outcome.job.tokens.starred:
        causes += [(e.kind, e.message, e.place) for e in why_accepted(session, outcome).reasons]
    if found.clash:
        causes.append(("brackets", found.clash.reason, NOWHERE))
    if event := found.cause or found.obstacle:
        causes.append(("test", f"This test blocked the way: {event.name}", event.place))
    causes += [("hint", hint, NOWHERE) for hint in found.hints]
    for word in outcome.missing_words() if outcome.failure else ():
        causes.append(("unknown-word", f"{word} is not in the lexicon.", NOWHERE))
    if outcome.failure and not causes:
        failure = outcome.failure
        at = f"at {failure.word}" if failure.word else "at the end"
        causes.append(("no-arc", f"It stopped {at}, in {failure.where}.", failure.place))
    rows = [
        {"kind": kind, "message": message, "file": place.file or None, "line": place.line or None}
        for kind, message, place in causes
    ]
    return {"pieces": [str(each) for each in pieces_of(outcome)], "causes": rows}
