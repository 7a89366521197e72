"""What a student is told: failures grouped by cause, and the mistakes that `check` can name."""

from collections.abc import Callable, Collection, Hashable, Sequence
from itertools import product
from typing import NamedTuple

from snopar.analysis.causes.acceptance import reasons_accepted
from snopar.analysis.changes.versions import Allowance
from snopar.analysis.checks.warnings import diagnose
from snopar.analysis.testing.suites import Case, Verdict
from snopar.course.grading.formula import lacking_words
from snopar.course.grading.marking import Judgment
from snopar.course.grading.unseen import without_brackets
from snopar.course.grading.vocabulary import Vocabulary, bare
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Diagnostic
from snopar.text.display import listed
from snopar.text.words import fold
from snopar.workspace.session import Session

_SECONDS_FOR_REASONS, _MOST_EXPLAINED = 3, 4
_LISTS = "The grammar lists sentences or phrases"
_TOO_MUCH = "The rules let starred sentences through"
_ALIKE = "Words are not told apart, so nothing makes them agree"
_ACCEPTED = {
    "missing-value": "A missing value agrees with anything",
    "not-passed": "A feature is not passed on",
    "not-compared": "Words that should agree are not compared",
    "not-tested": "A feature is never tested",
    "other-reading": "A word has a reading that lets starred sentences through",
}


class Cause(NamedTuple):
    kind: str  # In words that hold for any grammar, so that a class's causes can be counted.
    example: Verdict
    sentences: int
    is_unseen: bool  # Whether the example is.
    explanation: str = ""


class _MinimalPair(NamedTuple):
    good: str
    right: str  # Its word, where a starred sentence has `wrong`.
    wrong: str


class Feedback(NamedTuple):
    mistakes: Sequence[Diagnostic] = ()  # What `check` can put a name to, and was not repaired.
    causes: Sequence[Cause] = ()
    advice: str = ""


def feedback_on(
    session: Session,
    judgment: Judgment,
    own: Collection[str],
    explain: Callable[[Session, Verdict], str] | None = None,
) -> Feedback:
    """`session` is the one that was marked, and `own` names the student's files in it."""
    causes = [] if session.grammar.errors else _causes_of(session, judgment)
    for index, cause in enumerate(causes[:_MOST_EXPLAINED]):
        if explain and not cause.explanation:
            causes[index] = cause._replace(explanation=explain(session, cause.example))
    problems = diagnose(session) if causes or session.grammar.errors else []
    named = (e for e in problems if e.is_error or e.repair or e.choices or "you mean" in e.advice)
    return Feedback([each for each in named if each.place.file in own][:_MOST_EXPLAINED], causes)


def _causes_of(session: Session, judgment: Judgment) -> list[Cause]:
    """The commonest first, each with its shortest sentence, from the suite if possible."""
    trial, non_words = judgment.trial, judgment.assignment.non_words
    seen = [v for v in trial.for_the_mark if v.problem or lacking_words(v, non_words)]
    failures = [*((each, False) for each in seen), *((each, True) for each in trial.failed_twins)]
    groups: dict[tuple[str, Hashable], list[tuple[Verdict, bool]]] = {}
    good = [each.case.sentence for each in trial.for_the_mark if each.case.parses != 0]
    allowance = Allowance(_SECONDS_FOR_REASONS)
    alike = _treated_alike(session, [e for e, _ in failures if e.problem == "parsed"], good)
    for verdict, is_unseen in failures:
        if verdict.problem == "parsed" and not allowance.is_spent:
            verdict = _with_reason(session, verdict, good)
        cause = (
            (_LISTS, "") if is_unseen and trial.choice.memorised else _cause_of(session, verdict)
        )
        names_a_feature = verdict.reason and verdict.reason.feature
        if verdict.case in alike and cause[0] != _LISTS and not names_a_feature:
            cause = _ALIKE, ""
        groups.setdefault(cause, []).append((verdict, is_unseen))
    found = []
    for (kind, _), members in groups.items():
        example, is_unseen = min(members, key=lambda m: (m[1], len(m[0].case.sentence.split())))
        words = dict.fromkeys(
            word for each, _ in members for word in lacking_words(each, non_words)
        )
        detail = f"The grammar does not know {listed(words, most=6)}." * bool(words)
        detail = trial.choice.memorised if kind == _LISTS else detail
        if kind == _ALIKE and example.case in alike:
            cases = (example.case, *(each.case for each, _ in members))
            detail = _contrast([alike[each] for each in cases if each in alike])
        found.append(Cause(kind, example, len(members), is_unseen, detail))
    return sorted(found, key=lambda each: -each.sentences)


def _treated_alike(
    session: Session, accepted: Sequence[Verdict], good: Sequence[str]
) -> dict[Case, _MinimalPair]:
    """The starred sentences that differ from a good one in a word that the grammar takes for it."""
    if not accepted:
        return {}
    vocabulary, found = Vocabulary(session), dict[Case, _MinimalPair]()
    sentences = [without_brackets(session, each) for each in good]
    for verdict, sentence in product(accepted, sentences):
        rights, wrongs = ([*map(bare, e.split())] for e in (sentence, verdict.case.sentence))
        pairs = [(a, b) for a, b in zip(rights, wrongs, strict=False) if fold(a) != fold(b)]
        if len(rights) == len(wrongs) and len(pairs) == 1:
            one, other = map(vocabulary.profile, pairs[0])
            if one is not None and one == other:
                found.setdefault(verdict.case, _MinimalPair(sentence, *pairs[0]))
    return found


def _contrast(pairs: Sequence[_MinimalPair]) -> str:
    first, *others = {frozenset(each[1:]): each for each in pairs}.values()
    more = listed((f"{each.right}/{each.wrong}" for each in others), most=4)
    return (
        f"“{pairs[0].good}” is good, but the grammar treats {first.right} and {first.wrong} alike"
        f"{f', and so too {more}' * bool(more)}. Words that must agree, or that go with different "
        "words, need features or classes that differ."
    )


def _cause_of(session: Session, verdict: Verdict) -> tuple[str, Hashable]:
    """The kind of cause, and what tells two causes of that kind apart."""
    case = verdict.case
    if verdict.problem == "error":
        return "The grammar goes wrong while it parses", verdict.got[:60]
    if verdict.unknown:
        return "Words are missing", ""
    if verdict.problem == "parsed":
        reason = verdict.reason
        if reason and reason.kind == "missing-value" and not reason.feature:
            return _ALIKE, ""
        return _ACCEPTED.get(reason.kind if reason else "", _TOO_MUCH), ""
    if verdict.problem == "wrong-count":
        return "The number of parses is wrong", ""
    if verdict.problem == "wrong-structure":
        return "The structure is wrong", ""
    failure = session.parse(without_brackets(session, case.sentence), net=SemanticNet()).failure
    if failure and failure.blocked:
        return "A test or feature blocks good sentences", failure.blocked[0].place
    return "No rule fits some good sentences", failure and frozenset(failure.expected)


def _with_reason(session: Session, verdict: Verdict, good: Sequence[str]) -> Verdict:
    """Why a starred sentence was accepted. The advice is left out, as it would be the answer."""
    outcome = session.parse(verdict.case.sentence, net=SemanticNet(), brackets=True)
    reasons = reasons_accepted(session, outcome, good)
    return verdict._replace(reason=reasons[0]._replace(advice="")) if reasons else verdict
