import math
from itertools import product

import nltk
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.driving import talk
from tests.making import problems, session_of, structure, write

NAMES, LETTERS = ["S", "X", "Y"], ["a", "b"]
SENTENCES = [list(words) for size in range(5) for words in product(LETTERS, repeat=size)]
right_sides = st.lists(st.sampled_from([*NAMES, "'a'", "'b'"]), max_size=3).map(" ".join)
rules = st.lists(right_sides, min_size=1, max_size=3, unique=True).map(" | ".join)


def flat(tree):
    return tree if isinstance(tree, str) else f"({' '.join([tree.label(), *map(flat, tree)])})"


@given(st.tuples(rules, rules, rules))
def test_trees_and_counts_are_those_of_nltk(sides):
    text = "".join(f"{name} -> {side}\n" for name, side in zip(NAMES, sides, strict=True))
    text += "Unused -> 'a' 'b'\n"
    session, peer = session_of(text, ".cfg", ""), nltk.ChartParser(nltk.CFG.fromstring(text))
    for words in SENTENCES[1:]:
        outcome = session.parse(" ".join(words))
        if outcome.count() > 200:
            continue  # NLTK lists every tree, and cuts infinite ambiguity short in its own way.
        theirs = sorted({flat(tree) for tree in peer.parse(words)})
        assert sorted(found.text for found in outcome.every_parse()) == theirs
        assert outcome.count() == len(theirs)
        assert outcome.ok or outcome.failure.position <= len(words)


arcs = st.tuples(st.integers(0, 2), st.integers(0, 2), st.sampled_from([*LETTERS, *NAMES, "#"]))
networks = st.tuples(st.lists(arcs, min_size=1, max_size=5, unique=True), st.integers(0, 2))


def as_rtn(nets):
    def network(name, moves, final):
        lines = " ".join(f"(From {start} to {end} by {label})" for start, end, label in moves)
        return f"({name} ((Initial (0)) (Final ({final})) {lines}))"

    networks = (network(name, *net) for name, net in zip(NAMES, nets, strict=True))
    return f"(setq networks '({' '.join(networks)}))"


def as_atn(nets):
    states = []
    for name, (moves, final) in zip(NAMES, nets, strict=True):
        called = [name, f"{name}1", f"{name}2"]
        for number, state in enumerate(called):
            out = ["(POP 'OK T)"] * (number == final)
            for _, end, label in (move for move in moves if move[0] == number):
                kind = "PUSH" if label in NAMES else "WRD"
                out.append(
                    f"(JUMP {called[end]} T)"
                    if label == "#"
                    else f"({kind} {label} T (TO {called[end]}))"
                )
            states.append(f"({state} {' '.join(out)})")
    return "\n".join(states)


@given(st.tuples(networks, networks, networks))
def test_an_atn_without_registers_accepts_what_its_rtn_accepts(nets):
    rtn, atn = as_rtn(nets), as_atn(nets)
    chart, search = session_of(rtn, ".rtn", ""), session_of(atn, ".atn", "", "woods")
    outcomes = [(search.parse(" ".join(w)), chart.parse(" ".join(w))) for w in SENTENCES]
    sound = [pair for pair in outcomes if not pair[0].fault]  # An ATN refuses left recursion.
    assume(sound)
    assert [one.ok for one, _ in sound] == [other.ok for _, other in sound]


def test_millions_of_parses_are_counted_and_the_first_is_built_alone():
    session = session_of("S -> S S | 'a'\n", ".cfg", "")
    session.max_steps = 10_000
    outcome = session.parse("a " * 17)
    assert outcome.count() == 35_357_670
    assert outcome.first.text.count("a") == 17


def test_infinite_ambiguity_is_reported(snopar):
    assert session_of("S -> S | 'a'\n", ".cfg", "").parse("a").count() == math.inf
    run = snopar("parse", "-g", write("g.cfg", "S -> S | 'a'\n"), "--count", "a")
    assert run.out == "infinite\n" and "infinitely ambiguous" in run.err


RTN = """(setq networks
 '((S ((Initial (0)) (Final (2)) (From 0 to 1 by NP) (From 1 to 2 by V) (From 2 to 2 by now)))
   (NP ((Initial (0)) (Final (2)) (From 0 to 1 by D) (From 0 to 1 by |#|) (From 1 to 0 by #)
        (From 1 to 2 by N)))))
(setq abbreviations '((D abbreviates this that)))"""


def test_a_label_is_a_network_an_abbreviation_a_class_or_a_word():
    assert structure(RTN, "this dog run now", ".rtn") == "(S (NP (D this) (N DOG)) (V RUN) now)"


def test_the_trace_shows_the_return_locations():
    assert (
        "STATE NP/1\nCOMPLEMENT STRING: DOG RUN\nBUILD STRUCTURE (D this)\nRETURN TO: S/1"
        in talk(
            "this dog run", load=[write("g.rtn", RTN), write("w.lex", "DOG= (N).\nRUN= (V).\n")]
        )
    )


def test_a_failure_says_what_was_wanted():
    failure = session_of(RTN, ".rtn").parse("this run").failure
    assert (failure.position, set(failure.expected)) == (1, {"D", "N"})


def test_the_details_of_nltks_notation():
    text = "# comment\n%start T\nS -> 'x'\nT -> S \\\n  \"it's\" | # nothing\n"
    assert structure(text, "x it's", ".cfg", "") == "(T (S x) it's)"
    assert structure(text, "", ".cfg", "") == "(T)"


def test_a_misspelt_name_is_noticed_without_a_lexicon():
    assert ("unknown-class", 1) in problems("S -> Nuon 'a'\nNoun -> 'dog'\n", ".cfg", "")
