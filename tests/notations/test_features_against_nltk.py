"""Random small feature grammars and probabilistic ones, with NLTK as the judge."""

import os
import re
from itertools import product
from random import Random

import nltk
import pytest
from nltk.featstruct import SLASH, TYPE, FeatStruct, FeatStructReader
from nltk.sem.logic import Variable

from snopar.parsing.events import Recorder
from tests.making import session_of

# Set SNOPAR_GRAMMARS_TRIED for a long run.
SEEDS = range(int(os.environ.get("SNOPAR_GRAMMARS_TRIED", 12)))
SENTENCES = [list(words) for size in (1, 2, 3) for words in product("ab", repeat=size)]
READER = FeatStructReader((SLASH, TYPE))


def value(random, depth):
    if depth and random.random() < 0.25:
        return features(random, depth - 1) or "[]"
    return random.choice(["p", "q", "?x", "?x", "?y"])


def features(random, depth=2):
    pairs = [f"{name}={value(random, depth)}" for name in "FG" if random.random() < 0.5]
    if random.random() < 0.15:
        pairs.append(random.choice("+-") + "H")
    return f"[{', '.join(pairs)}]" if pairs else ""


def category(random, name, is_left=False):
    inside = features(random)
    if random.random() < 0.06:
        inside = f"[F=(1){features(random, 0) or '[]'}, G->(1)]"
    elif is_left and random.random() < 0.1:
        inside = random.choice(["[T=(?x + ?y)]", "[T=(p, ?x)]", "[F=(p + q)]", "[T={?x, p}]"])
        inside = inside.replace("?x", "?t").replace("?y", "q")
    elif random.random() < 0.1:
        inside = "[T=?t]"
    return name + inside + random.choice(["/C", "/?z", "/X", *[""] * 20])


def feature_grammar(random):
    """Only C may be empty and a lone name is a later one, so that NLTK always finishes."""
    sides = {
        "S": ["X Y", "S Y", "X C Y", "X", "Y C", "X 'a'", "X S"],
        "X": ["'a'", "'a'", "'b'", "Y", "C Y", "X Y"],
        "Y": ["'a'", "'b'", "'b'", "'b' C"],
        "C": ["", "'a'"],
    }
    lines = [f"%start {random.choice(['S', 'S', 'S', 'S[F=p]'])}"]
    for name, choices in sides.items():
        for side in random.choices(choices, k=random.randint(2, 4)):
            right = [each if each[0] == "'" else category(random, each) for each in side.split()]
            lines.append(f"{category(random, name, True)} -> {' '.join(right)}")
            if random.random() < 0.4:  # A near copy may come to the very same phrase.
                old, new = random.choice([("?x", "p"), ("?x", "?y"), ("=p", "=?x"), ("q", "q")])
                lines.append(lines[-1].replace(old, new))
    return "\n".join([*lines, "Unused -> 'a' 'b'"])


def atoms(structure, path=()):
    """What a category says for sure, down to a depth at which a cycle is cut."""
    for name, each in structure.items() if len(path) < 5 else ():
        if isinstance(each, FeatStruct):
            yield from atoms(each, (*path, str(name)))
        elif isinstance(each, tuple | frozenset):
            yield (*path, str(name)), type(each).__name__
        elif not isinstance(each, Variable) and not (name == SLASH and each is False):
            yield (*path, str(name)), str(each)


def theirs(tree):
    return tree if isinstance(tree, str) else str([sorted(atoms(tree.label())), *map(theirs, tree)])


def ours(tree):
    if isinstance(tree, str):
        return tree
    return str([sorted(atoms(READER.fromstring(tree[0].replace("?", "?v")))), *map(ours, tree[1:])])


def counts_one_phrase_twice(chart):
    """Given a rule twice, NLTK may rename an inherited ?x to ?x2 in one copy, and keep both."""
    edges = [edge for edge in chart.select(is_complete=True) if edge.rhs()]
    parts = [(edge, children) for edge in edges for children in chart.child_pointer_lists(edge)]
    return len({(re.sub(r"(\?\w)\d+", r"\1", str(edge)), each) for edge, each in parts}) < len(
        parts
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_feature_grammars_give_the_trees_and_counts_of_nltk(seed):
    random = Random(seed)
    text = feature_grammar(random)
    session = session_of(text, ".fcfg", "")
    peer = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))
    outcomes = [session.parse(" ".join(words), Recorder()) for words in SENTENCES]
    assert not any(each.fault for each in outcomes), text
    parsed = [each for each in outcomes if 0 < each.count() < 60]
    failed = [each for each in outcomes if not each.ok and each.failure.blocked]
    for outcome in [*random.sample(parsed, min(2, len(parsed))), *failed[:1]]:
        chart = peer.chart_parse(outcome.words)
        expected = sorted(map(theirs, chart.parses(peer.grammar().start())))
        trees = sorted(ours(found.structure) for found in outcome.every_parse())
        assert outcome.count() == len(trees) and set(trees) == set(expected), (text, outcome.words)
        assert trees == expected or counts_one_phrase_twice(chart), (text, outcome.words)


def probabilistic_grammar(random):
    lines = []
    for name, lone in (("S", ["X"]), ("X", [])):
        sides = ["'a'", "'b'", *random.sample(["S S", "S X", "X S", "X 'a' X", *lone], 3)]
        weights = [random.randint(1, 9) for _ in sides]
        pairs = zip(sides, weights, strict=True)
        lines.append(f"{name} -> " + " | ".join(f"{s} [{w / sum(weights):.4f}]" for s, w in pairs))
    return "\n".join(lines)


@pytest.mark.parametrize("seed", SEEDS[::3])
def test_parses_come_from_the_likeliest_down_with_the_probabilities_of_nltk(seed):
    random = Random(seed)
    text, words = probabilistic_grammar(random), random.choices("ab", k=3)
    trees = nltk.InsideChartParser(grammar := nltk.PCFG.fromstring(text)).parse(words)
    likelihood = {" ".join(str(tree).partition(" (p=")[0].split()): tree.prob() for tree in trees}
    parses = session_of(text, ".pcfg", "").parse(" ".join(words)).all_parses()
    assert {found.text: found.probability for found in parses} == pytest.approx(likelihood)
    assert [e.probability for e in parses] == pytest.approx(sorted(likelihood.values())[::-1])
    assert parses[0].probability == pytest.approx(
        next(nltk.ViterbiParser(grammar).parse(words)).prob()
    )
