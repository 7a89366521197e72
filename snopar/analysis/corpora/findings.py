"""Trying the sentences of a suite or corpus, on one core or on several."""

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from snopar.analysis.corpora.comparison import Comparison, compare
from snopar.analysis.record.coverage import Coverage
from snopar.analysis.testing.suites import Case, Verdict, verdict_on
from snopar.parsing.failure import Failure
from snopar.parsing.job import Job
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Fault
from snopar.text.display import listed
from snopar.workspace.session import Session

_BATCH = 50
_CLASSES_NAMED = 2
_EXPECTED_NAMED = 3
_sessions: list[Session] = []  # In a worker process, its own.


class Finding(NamedTuple):
    """A verdict, with what the summary needs of the parse. It can pass between processes."""

    verdict: Verdict
    words: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()  # Of each word.
    failure: dict[str, object] | None = None  # As `parse --json` gives it.
    position: int = 0
    cause: str = ""
    comparison: Comparison | None = None


def findings(
    session: Session,
    cases: Iterable[Case],
    coverage: Coverage | None = None,
    net: SemanticNet | None = None,
) -> Iterator[Finding]:
    """The sentences share one semantic network, in order."""
    net = SemanticNet() if net is None else net
    for case in cases:
        outcome = session.parse(case.sentence, net=net, brackets=case.brackets)
        verdict = verdict_on(case, outcome, coverage)
        classes = tuple(_class_of(word, outcome.job) for word in outcome.words)
        found = Finding(verdict, outcome.words, classes)
        if verdict.problem == "did-not-parse" and (failure := outcome.failure):
            row = {"position": failure.position, "word": failure.word, "expected": failure.expected}
            row |= {"state": failure.state, "file": failure.place.file, "line": failure.place.line}
            found = found._replace(
                failure=dict(row), position=failure.position, cause=_cause(failure, classes)
            )
        elif case.analysis and outcome.ok:
            with suppress(Fault):
                found = found._replace(comparison=compare(outcome, case.analysis))
        yield found


def _class_of(word: str, job: Job) -> str:
    """Such as `N/V`, for a sentence that fails does not show which is meant."""
    classes = dict.fromkeys(sense.category for sense in job.lexicon.senses(word))
    return "/".join(islice(classes, _CLASSES_NAMED)) or f"'{word}'"


def _cause(failure: Failure, classes: Sequence[str]) -> str:
    """What stopped the parse at its furthest point, in words that like failures share."""
    if failure.blocked:
        place = failure.blocked[0].place
        return f"the test at {Path(place.file).name}, line {place.line}"
    found = classes[failure.position] if failure.position < len(classes) else "the end"
    if not failure.expected:
        return f"{found} after a complete sentence"
    if len(failure.expected) > _EXPECTED_NAMED:
        return f"{found} in {failure.where}"
    return f"{found} in place of {listed(sorted(failure.expected), 'or')}"


def findings_in_parallel(
    session: Session, cases: Iterable[Case], load: Callable[[], Session], jobs: int
) -> Iterator[Finding]:
    """The same findings in the same order. Each process calls `load` for a session of its own.

    Once a sentence adds to the semantic network, the rest depend on it, and are tried here.
    """
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    rest = iter(cases)
    waiting: deque[tuple[list[Case], Future[list[Finding] | None]]] = deque()
    batch: list[Case] = []
    with suppress(BrokenExecutor, NotImplementedError):
        pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(load,))
        try:
            while True:
                while len(waiting) < 2 * jobs and (batch := [*islice(rest, _BATCH)]):
                    waiting.append((batch, pool.submit(_try_batch, batch)))
                    batch = []
                if not waiting or (found := waiting[0][1].result()) is None:
                    break
                waiting.popleft()
                yield from found
        finally:
            pool.shutdown(cancel_futures=True)
    yield from findings(session, chain(*(cases for cases, _ in waiting), batch, rest))


def _start_worker(load: Callable[[], Session]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C for all.
    _sessions.append(load())


def _try_batch(cases: list[Case]) -> list[Finding] | None:
    net = SemanticNet()
    found = [*findings(_sessions[0], cases, None, net)]
    return None if len(net) else found
