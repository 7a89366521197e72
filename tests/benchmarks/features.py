"""The Alvey feature grammar against NLTK, which is too slow to be given every sentence."""

import sys

from tests.benchmarks.measuring import SNOPAR, Figure, best_times, process

_ONE_IN = 10
_NLTK = """
import sys, time, nltk
grammar = nltk.grammar.FeatureGrammar.fromstring(open(sys.argv[1], encoding="latin-1").read())
# Later versions give up on a sentence after 5 seconds unless told not to.
patience = {"max_time": None} if hasattr(nltk.parse.chart, "DEFAULT_MAX_TIME") else {}
parser = nltk.FeatureChartParser(grammar, **patience)
began = time.perf_counter()
counts = [sum(1 for _ in parser.parse(line.split())) for line in sys.stdin]
print(time.perf_counter() - began, *counts)
"""


def alvey(grammar, sentences):
    lines = sentences.read_text("latin-1").splitlines()
    counts, texts = zip(*(line.split(":", 1) for line in lines if line[:1].isdigit()), strict=True)
    ours = process(SNOPAR, "parse", "-g", str(grammar), "--count", text="\n".join(texts))
    assert tuple(ours().split()) == counts
    sample, printed = slice(_ONE_IN // 2, None, _ONE_IN), []
    theirs = process(sys.executable, "-c", _NLTK, str(grammar), text="\n".join(texts[sample]))
    (whole,) = best_times(lambda: printed.extend(theirs().split()), rounds=1)
    assert tuple(printed[1:]) == counts[sample]
    # NLTK starts and reads the grammar once, however many sentences follow.
    top = whole + float(printed[0]) * (len(texts) / len(texts[sample]) - 1)
    (bottom,) = best_times(ours, rounds=3)
    detail = f"{top:.3g} s, from {len(texts[sample])} of them / {bottom:.3g} s"
    name = f"Alvey, {len(texts)} sentences: NLTK / SNOPAR"
    yield Figure(name, top / bottom, "at least", 50, detail)
