"""A generated CFG of 29,000 rules, against NLTK's left-corner parser, as whole processes.

It has the shape of a grammar that was compiled from one with features, for a spoken dialogue
system: thousands of names in layers, each a variant of a few categories, and short commands.
"""

import sys
import time
from pathlib import Path
from random import Random

from snopar.workspace.session import Session
from tests.benchmarks.measuring import SNOPAR, Figure, best_times, process

_LAYERS = (1, 60, 400, 1_100, 1_500, 1_700)  # The number of names in each; the last lists words.
_RULES, _WORDS, _SENTENCES, _ONE_IN = 29_000, 1_800, 160, 4
_NLTK = """
import sys, time, nltk
grammar = nltk.CFG.fromstring(open(sys.argv[1]).read())
parser = nltk.parse.chart.LeftCornerChartParser(grammar)
began = time.perf_counter()
charts = (parser.chart_parse(line.split()) for line in sys.stdin)
whole = dict(start=0, lhs=grammar.start(), is_complete=True)
found = [int(any(True for _ in c.select(end=c.num_leaves(), **whole))) for c in charts]
print(time.perf_counter() - began, *found)
"""


def generated(seed=1):
    """The grammar's text, and sentences of which every eighth has two words exchanged."""
    random = Random(seed)
    kinds = ["SIGMA", "UTTERANCE", "CLAUSE", "VP", "NP", "CLASS"]
    layers = [
        [f"{kind}_{n}" for n in range(size)] for kind, size in zip(kinds, _LAYERS, strict=True)
    ]
    words = [f'"w{n}"' for n in range(_WORDS)]
    rules = {"SIGMA_0": {(name,): None for name in layers[1]}}
    depths = {name: depth for depth, layer in enumerate(layers) for name in layer if depth}

    def part(depth):
        if random.random() < 0.2:
            return random.choice(words[: random.choice((60, _WORDS))])
        return random.choice(layers[min(depth + random.choice((1, 1, 2, 3)), 5)])

    names, size = list(depths), len(layers[1])
    while size < _RULES:
        name = names[len(rules) - 1] if len(rules) <= len(names) else random.choice(names)
        own = rules.setdefault(name, {})
        if depths[name] == 5:
            right = (random.choice(words),)
        else:
            right = tuple(part(depths[name]) for _ in range(random.choice((1, 2, 2, 3, 3, 4))))
            right = (name, right[-1]) if own and random.random() < 0.05 else right
        size += right not in own
        own[right] = None

    def derive(name):
        if name not in rules:
            return [name.strip('"')]
        return [word for each in random.choice(list(rules[name])) for word in derive(each)]

    sentences = []
    while len(sentences) < _SENTENCES:
        if 3 <= len(found := derive("SIGMA_0")) <= 12:
            if len(sentences) % 8 == 7:
                found[0], found[-1] = found[-1], found[0]
            sentences.append(" ".join(found))
    lines = (f"{name} -> {' '.join(right)}\n" for name, own in rules.items() for right in own)
    return "".join(lines), sentences


def against_nltk():
    text, sentences = generated()
    Path("large.cfg").write_text(text)
    ours = process(SNOPAR, "parse", "-g", "large.cfg", "--count", text="\n".join(sentences))
    sample, printed = slice(_ONE_IN - 1, None, _ONE_IN), []
    theirs = process(sys.executable, "-c", _NLTK, "large.cfg", text="\n".join(sentences[sample]))
    (whole,) = best_times(lambda: printed.extend(theirs().split()), rounds=1)
    assert printed[1:] == [str(int(count != "0")) for count in ours().split()[sample]]
    # NLTK starts and reads the grammar once, however many sentences follow.
    top = whole + float(printed[0]) * (_ONE_IN - 1)
    (bottom,) = best_times(ours, rounds=3)
    detail = f"{top:.3g} s, parsing one sentence in {_ONE_IN} / {bottom:.3g} s"
    yield Figure(f"{_RULES:,} rules: NLTK / SNOPAR", top / bottom, "at least", 15, detail)
    began, session = time.process_time(), Session()
    session.open(["large.cfg"])
    assert session.grammar.automaton.has_entry
    read = time.process_time()
    assert sum(session.parse(each).count() for each in sentences)
    share = (read - began) / (time.process_time() - began)
    yield Figure("The share of reading and indexing in that", share, "at most", 1)
