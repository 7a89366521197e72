"""How often the first message names the test that rejects a sentence with one wrong form."""

from pathlib import Path

from snopar.analysis.causes.conditions import find_cause, find_obstacle
from snopar.analysis.causes.near_sentences import other_forms
from snopar.analysis.testing.suites import read_suite
from snopar.parsing.events import ArcTaken
from snopar.parsing.outcome import Outcome
from snopar.workspace.loading import open_suite
from snopar.workspace.session import Session
from tests.benchmarks.measuring import Figure
from tests.driving import GRAMMARS

_SENTENCES = 60  # Of each suite, evenly spread.


def _failures(outcome):
    return {(e.place, e.name, e.position) for e in outcome.record().blocked}


def _rejecting(good, bad):
    """The tests that fail only for the changed sentence, on the way that the good one took."""
    fresh = _failures(bad) - _failures(good)
    if not (good.grammar.backtracks and good.grammar.outline.traits.has_tests):
        return {(place, name) for place, name, _ in fresh}
    way = {(event.place, event.position) for event in good.record().history(ArcTaken)}
    return {(place, name) for place, name, at in _failures(bad) if (place, at) in way}


def _parses_without(bad, tests):
    """If not, it is the new form's class that stops the sentence, and no test."""
    job = bad.job.again()
    job.waived = frozenset(tests)
    return Outcome(bad.sentence, bad.grammar, job).ok


def _named_first(bad):
    cause = find_cause(bad)
    event = cause.event if cause else find_obstacle(bad) or next(iter(bad.failure.blocked), None)
    return {(event.place, event.name)} if event else set()


def starred_by_one_form(name):
    """Each such sentence that a test rejects, and whether that test is named first."""
    session = Session()
    session.open([name])
    cases = [c for c in read_suite(open_suite(Path(name).stem, None)).cases if c.parses != 0]
    for case in cases[:: 1 + len(cases) // _SENTENCES]:
        good = session.parse(case.sentence)
        for change in (each for each in other_forms(good, 0) if each.is_form and good.ok):
            bad = session.parse(good.job.reworded(change.words).punctuated, net=session.net.copy())
            tests = _rejecting(good, bad) if bad.failure else ()
            if tests and _parses_without(bad, tests):
                yield bad.sentence, bool(tests & _named_first(bad))


def first_messages():
    found = {path.name: dict(starred_by_one_form(path.name)) for path in GRAMMARS}
    right, total = (sum(map(f, found.values())) for f in (lambda v: sum(v.values()), len))
    detail = "; ".join(f"{name} {sum(v.values())} of {len(v)}" for name, v in found.items() if v)
    yield Figure("First message names the true cause", right / total, "at least", 0.95, detail)
