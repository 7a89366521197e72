"""Whole processes: starting up, long batches, and ATIS against NLTK."""

import sys
import time

import pexpect

from tests.benchmarks.measuring import SNOPAR, Figure, best_times, peak_of_process, process, ratio

_NLTK = """
import sys, nltk
grammar = nltk.CFG.fromstring(open(sys.argv[1], encoding="latin-1").read())
# Later versions give up on a sentence after 5 seconds unless told not to.
patience = {"max_time": None} if hasattr(nltk.parse.chart, "DEFAULT_MAX_TIME") else {}
parser = nltk.parse.chart.LeftCornerChartParser(grammar, **patience)
for line in sys.stdin:
    try:
        parser.chart_parse(line.split())
    except ValueError:  # A word is not in the grammar.
        pass
"""


def atis(grammar, sentences):
    lines = sentences.read_text("latin-1").splitlines()
    cases = [line.split(":", 1) for line in lines if line[:1].isdigit()]
    text = "".join(sentence.strip() + "\n" for _, sentence in cases)
    ours = process(SNOPAR, "parse", "-g", str(grammar), "--count", text=text)
    assert ours().split() == [count.strip() for count, _ in cases]
    theirs = process(sys.executable, "-c", _NLTK, str(grammar), text=text)
    yield ratio(f"ATIS, {len(cases)} sentences: NLTK / SNOPAR", theirs, ours, "at least", 35, 2)


def _seconds_to_prompt():
    began = time.perf_counter()
    shell = pexpect.spawn(SNOPAR, dimensions=(24, 80))
    shell.expect("snopar>")
    taken = time.perf_counter() - began
    shell.ptyproc.delayafterclose = 0
    shell.close(force=True)
    return taken


def startup():
    one = process(SNOPAR, "parse", "did you walk to the village")
    nltk = process(sys.executable, "-c", "import nltk")
    yield ratio("One sentence / import nltk", one, nltk, "at most", 0.25, 15)
    toolkit = process(sys.executable, "-c", "import prompt_toolkit")
    pairs = [(_seconds_to_prompt(), *best_times(toolkit, rounds=1)) for _ in range(15)]
    prompt, bare = map(min, zip(*pairs, strict=True))
    detail = f"{prompt:.3g} s / {bare:.3g} s"
    yield Figure("First prompt / import prompt_toolkit", prompt / bare, "at most", 1.5, detail)


def batches():
    def sentences(count):
        kinds = ["did you walk to the village", "the old man saw a dog", "the the", "a w{} sleeps"]
        return "".join(kinds[n % 4].format(n) + "\n" for n in range(count))

    command, texts = (SNOPAR, "parse", "--json"), [sentences(10_000), sentences(1_000)]
    runs = [process(*command, text=text) for text in texts]
    yield ratio("10,000 / 1,000 sentences: time", *runs, "at most", 12, 2)
    more, fewer = (peak_of_process(*command, text=text) for text in texts)
    yield Figure("10,000 / 1,000 sentences: peak memory", more / fewer, "at most", 1.2)
