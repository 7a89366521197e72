"""The reference grammar against suites with linguists' judgments, and against the clock."""

import sys
import time
from statistics import median

from snopar.workspace.session import Session
from tests.benchmarks.measuring import SNOPAR, Figure, best_times, process, ratio

_HELD_OUT = slice(4, None, 5)


def _lines(path):
    return [line for line in path.read_text("utf-8").splitlines() if line and line[0] != "#"]


def _tried(session, lines):
    """For each line, its outcome and the seconds that it took."""
    for line in lines:
        began = time.perf_counter()
        outcome = session.parse(line.removeprefix("*"))
        seconds = time.perf_counter() - began
        is_good = line[0] != "*"
        parses = outcome.count() if outcome.ok and is_good else int(outcome.ok)
        yield is_good, parses, bool(outcome.fault), seconds


def _accuracy(name, rows, least, most):
    for word, wanted, bound, target in (
        ("good", True, "at least", least),
        ("starred", False, "at most", most),
    ):
        parsed = [parses > 0 for is_good, parses, _, _ in rows if is_good == wanted]
        detail = f"{sum(parsed)} of {len(parsed)}"
        yield Figure(f"{name}: {word} parsed", sum(parsed) / len(parsed), bound, target, detail)


def against_judgments(csli, cola):
    session = Session()
    session.open(["reference"])
    in_csli, in_cola = (list(_tried(session, _lines(path))) for path in (csli, cola))
    yield from _accuracy("CSLI", in_csli, 0.97, 0.07)
    used = [row for number, row in enumerate(in_cola) if number % 5 != _HELD_OUT.start]
    yield from _accuracy("CoLA, the part used", used, 0.92, 0.4)
    yield from _accuracy("CoLA, the fifth set aside", in_cola[_HELD_OUT], 0.92, 0.4)
    rows = in_csli + in_cola
    if (alice := cola.with_name("alice.suite")).exists():
        parsed = [parses > 0 for _, parses, _, _ in _tried(session, _lines(alice))]
        detail = f"{sum(parsed)} of {len(parsed)}"
        yield Figure("Alice: parsed", sum(parsed) / len(parsed), "at least", 0.8, detail)
    yield Figure("Sentences that reach a limit", sum(row[2] for row in rows), "at most", 0)
    counts = [parses for is_good, parses, _, _ in rows if is_good and parses]
    yield Figure("Parses of the median good sentence", median(counts), "at most", 2)
    nltk = process(sys.executable, "-c", "import nltk")
    one = process(SNOPAR, "parse", "-g", "reference", "which book did the students read")
    yield ratio("Reference: one sentence / import nltk", one, nltk, "at most", 1, 15)
    middle, (whole,) = median(row[3] for row in rows), best_times(nltk)
    detail = f"{middle * 1000:.2f} ms / {whole:.3g} s"
    yield Figure("Reference: median parse / import nltk", middle / whole, "at most", 0.02, detail)
