"""A generated CFG of 29,000 rules, against NLTK's left-corner parser, as whole processes.

It has the shape of a grammar that was compiled from one with features, for a dialogue system: each
category has many variants with long names, and each rule is repeated for those variants.
"""

import sys
import time
from pathlib import Path
from random import Random

from snopar.workspace.session import Session
from tests.benchmarks.measuring import SNOPAR, Figure, best_times, process

_CATEGORIES = (3, 12, 20, 25, 30, 40)  # How many there are in each layer. The last lists words.
_VARIANTS, _RULES, _WORDS, _SENTENCES, _ONE_IN = 36, 29_000, 1_000, 160, 8
_NLTK = """
import sys, time, nltk
grammar = nltk.CFG.fromstring(open(sys.argv[1]).read())
patience = {"max_time": None} if hasattr(nltk.parse.chart, "DEFAULT_MAX_TIME") else {}
parser = nltk.parse.chart.LeftCornerChartParser(grammar, **patience)
began = time.perf_counter()
charts = (parser.chart_parse(line.split()) for line in sys.stdin)
whole = dict(start=0, lhs=grammar.start(), is_complete=True)
found = [int(any(True for _ in c.select(end=c.num_leaves(), **whole))) for c in charts]
print(time.perf_counter() - began, *found)
"""


def generated(seed=1):
    """The grammar's text, and sentences of which every seventh has two words exchanged."""
    random = Random(seed)
    layers = [[f"C{depth}_{n}" for n in range(size)] for depth, size in enumerate(_CATEGORIES)]
    words = [f'"w{n}"' for n in range(_WORDS)]

    def part(depth):
        if random.random() < 0.15:
            return random.choice(words[:80])
        return random.choice(layers[min(depth + random.choice((1, 1, 2, 3)), 5)])

    def variant(name):
        return (
            name if name[0] == '"' else f"{name}_FEATURES_{random.randrange(_VARIANTS)}_OF_DOMAIN"
        )

    schemata = {name: [(word,) for word in words[n::40]] for n, name in enumerate(layers[5])}
    for depth, name in ((d, name) for d, layer in enumerate(layers[:5]) for name in layer):
        sizes = random.choices((1, 2, 3, 4), (3, 4, 2, 1), k=7)
        schemata[name] = [[part(depth) for _ in range(size)] for size in sizes]
        schemata[name].append([name, part(depth)])
    names = [f"{name}_FEATURES_{n}_OF_DOMAIN" for name in schemata for n in range(_VARIANTS)]
    rules = {"SIGMA": {(name,): None for name in names if name.startswith("C0")}}
    size = len(rules["SIGMA"])
    while size < _RULES:
        name = names[len(rules) - 1] if len(rules) <= len(names) else random.choice(names)
        own, choices = rules.setdefault(name, {}), schemata[name.partition("_F")[0]]
        right = tuple(map(variant, random.choice(choices if own else choices[:-1])))
        size += right not in own
        own[right] = None

    def derive(name):
        if name not in rules:
            return [name.strip('"')]
        return [word for each in random.choice(list(rules[name])) for word in derive(each)]

    sentences = []
    while len(sentences) < _SENTENCES:
        if 3 <= len(found := derive("SIGMA")) <= 12:
            if len(sentences) % 7 == 6:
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
    began, session = time.process_time(), Session()
    session.open(["large.cfg"])
    assert session.grammar.automaton.has_entry
    read = time.process_time()
    assert sum(session.parse(each).count() for each in sentences)
    share = (read - began) / (time.process_time() - began)
    detail = f"{top:.3g} s / {bottom:.3g} s; reading and indexing are {share:.0%} of our work"
    yield Figure(f"{_RULES:,} rules: NLTK / SNOPAR", top / bottom, "at least", 15, detail)
