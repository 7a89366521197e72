"""Marking one grammar: the suite, unseen sentences, then the same again with any slips repaired.

`examine` reports each finding as soon as it has it, and `Judgment` collects them. So a grammar
that is stopped at a time limit keeps what it has earned, and a lesson needs no other process.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

from snopar.analysis.causes.brackets import Clash
from snopar.analysis.changes.differences import find_differences
from snopar.analysis.changes.versions import Allowance, Version
from snopar.analysis.testing.suites import Case, Verdict, passes, run_cases
from snopar.analysis.testing.trees import spans_of, tokens_of
from snopar.course.grading import formula
from snopar.course.grading.assignments import Assignment, Baseline
from snopar.course.grading.formula import Cap, Credit, Mark
from snopar.course.grading.repairing import mend
from snopar.course.grading.slips import Slip
from snopar.course.grading.unseen import Choice, choose, try_unseen, usual_twins, without_brackets
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Fault
from snopar.workspace.session import Session

SECONDS_FOR_SLIPS = 10.0
_SHARE_OF_SCRAMBLED = 0.75


class Stage(NamedTuple):
    """The start of a step, which in a worker has the whole time limit again."""

    name: str


class _Repaired(NamedTuple):
    slips: list[Slip]


class _ForTheMark(NamedTuple):
    """Replaces the verdict before it in the mark, though not in the count of sentences passed."""

    verdict: Verdict


class _AcceptsAnything(NamedTuple):
    pass


SUITE, UNSEEN, SLIPS = map(Stage, ("suite", "unseen", "slips"))


class Trial:
    """One run of the sentences. Any that was never tried has failed."""

    def __init__(self, assignment: Assignment) -> None:
        self.seen = [Verdict(case, "error") for case in assignment.cases]
        self.for_the_mark = list(self.seen)
        self.choice = Choice(usual_twins(assignment.variants))
        self.unseen = [Verdict(case, "error") for case in self.choice.cases]
        self.tried_seen = self.tried_unseen = 0
        self.accepts_anything = False

    @property
    def is_complete(self) -> bool:
        return (self.tried_seen, self.tried_unseen) == (len(self.seen), len(self.unseen))

    @property
    def failed_twins(self) -> list[Verdict]:
        """The unseen sentences that failed though the suite's own passed."""
        passed = {each.case.line for each in self.for_the_mark if not each.problem}
        return [each for each in self.unseen if each.problem and each.case.line in passed]


class Judgment:
    def __init__(self, assignment: Assignment) -> None:
        self.assignment, self.slips, self._stage = assignment, list[Slip](), SUITE
        self.as_handed_in = self.trial = Trial(assignment)

    def add(self, finding: object) -> None:
        trial = self.trial
        match finding:
            case Stage():
                self._stage = finding
            case Verdict() if self._stage == SUITE:
                trial.seen[trial.tried_seen] = trial.for_the_mark[trial.tried_seen] = finding
                trial.tried_seen += 1
            case Verdict():
                trial.unseen[trial.tried_unseen] = finding
                trial.tried_unseen += 1
            case _ForTheMark():
                trial.for_the_mark[trial.tried_seen - 1] = finding.verdict
            case Choice():
                trial.choice = finding
                trial.unseen = [Verdict(case, "error") for case in finding.cases]
            case _AcceptsAnything():
                trial.accepts_anything = True
            case _Repaired():
                self.slips, self.trial = finding.slips, Trial(self.assignment)

    @property
    def credits(self) -> list[Credit]:
        trial = self.trial
        return formula.credits(trial.for_the_mark, trial.unseen, self.assignment.non_words)

    @property
    def mark(self) -> Mark:
        mark, cap = Mark(formula.parts_of(self.credits), bool(self.slips)), self._cap()
        return mark._replace(cap=cap) if cap and mark.total > 0 else mark

    def _cap(self) -> Cap | None:
        trial, starter = self.trial, self.assignment.starter
        if trial.accepts_anything:
            return "anything"
        if starter and len(self.slips) >= starter.slips:
            pairs = zip(self._suite_credits(), starter.credits, strict=True)
            if all(own <= before for own, before in pairs):
                return "starter"
        is_caught = any(each.problem == "did-not-parse" for each in trial.failed_twins)
        return "list" if trial.choice.is_list and is_caught else None

    def _suite_credits(self) -> list[float]:
        found = formula.credits(self.trial.for_the_mark, (), self.assignment.non_words)
        return [each.share for each in found]

    @property
    def baseline(self) -> Baseline | None:
        """For a starter file. None if it leaves nothing of the suite to do."""
        credits = self._suite_credits()
        return Baseline(credits, len(self.slips)) if self.slips or min(credits) < 1 else None


def examine(
    session: Session, assignment: Assignment, own: Collection[str], send: Callable[[object], None]
) -> Session | None:
    """Returns the session that was marked, if any could run. `own` names the student's files."""
    if not session.grammar.errors:
        _try(session, assignment, send)
    send(SLIPS)
    mended, slips = mend(session, assignment, own, SECONDS_FOR_SLIPS)
    if mended is None or not slips:
        return None if session.grammar.errors else session
    send(_Repaired(slips))
    _try(mended, assignment, send)
    return mended


def with_starter(assignment: Assignment, starter: Session, repaired: bool = True) -> Assignment:
    """It need not be `repaired` to be compared with a grammar that had no slips."""
    judgment = Judgment(assignment._replace(variants=(), scrambled=()))
    if repaired or starter.written.errors:
        own = own_files(starter) | {starter.grammars[-1].name}  # Even if it is bundled.
        examine(starter, judgment.assignment, own, judgment.add)
    else:
        _try(starter, judgment.assignment, judgment.add)
    return assignment._replace(starter=judgment.baseline)


def own_files(session: Session, excepted: Iterable[object] = ()) -> set[str]:
    return {each.name for each in session.documents if not each.bundled and each not in excepted}


def _try(session: Session, assignment: Assignment, send: Callable[[object], None]) -> None:
    send(SUITE)
    passed = set()
    for verdict in run_cases(session, assignment.cases):
        send(verdict)
        if not verdict.problem:
            passed.add(verdict.case.line)
        elif (fairer := _reconsidered(session, verdict, assignment)) is not None:
            send(_ForTheMark(fairer))
    send(UNSEEN)
    taken = sum(passes(session, Case(each, brackets=False)) for each in assignment.scrambled)
    if taken > max(2, _SHARE_OF_SCRAMBLED * len(assignment.scrambled)):
        send(_AcceptsAnything())
    send(choice := choose(session, assignment.variants, assignment.cases, passed))
    for verdict in try_unseen(session, choice.cases):
        send(_reconsidered(session, verdict, assignment) or verdict)


def _reconsidered(session: Session, verdict: Verdict, assignment: Assignment) -> Verdict | None:
    """Two failures that come of how the suite is written, and not of the grammar's linguistics."""
    case = verdict.case
    labels = [word for word in verdict.unknown if f"[{word} " in case.sentence]
    if verdict.problem == "did-not-parse" and labels:
        # A label that the grammar lacks, such as Nom, has been taken for an unknown word.
        plain = case.sentence
        for label in labels:
            plain = plain.replace(f"[{label} ", "[")
        if passes(session, Case(without_brackets(session, plain))):
            clash = Clash(f"The grammar has no phrase called {labels[0]}.", "")
            return Verdict(case, "wrong-structure", clash=clash)
    is_foreign = assignment.notation not in ("", session.grammar.notation.NAME)
    if any(verdict.compared) and is_foreign and session.grammar.outline.traits.has_tests:
        return Verdict(case) if _has_phrases_of_tree(session, case) else None
    return None


def _has_phrases_of_tree(session: Session, case: Case) -> bool:
    """A notation with registers builds structure in its own way, so only the phrases can match."""
    outcome = session.parse(without_brackets(session, case.sentence), net=SemanticNet())
    spans = spans_of(tokens_of(case.structure), outcome.words)
    try:
        if case.first:
            own = outcome.constituents()
            return bool(spans) and all(any(e.satisfies(span) for e in own) for span in spans)
        return bool(spans) and outcome.with_brackets(spans).ok
    except Fault:
        return False


def advice(student: Session, solution: Session, cases: Sequence[Case], seconds: float) -> str:
    """The shortest sentence found that one of the two accepts and the other does not."""
    seeds = [without_brackets(solution, case.sentence) for case in cases]
    found = find_differences(
        *(Version(solution), Version(student), (), Allowance(seconds)),
        seeds=seeds,
        changes=("gained", "lost"),
        most=1,
        shared_words=True,
        effort=0.15,
    ).found
    if not found:
        return ""
    verb, other = ("accepts", "rejects") if found[0].change == "gained" else ("rejects", "accepts")
    return f'The grammar {verb} "{found[0].sentence}", which the solution {other}.'
