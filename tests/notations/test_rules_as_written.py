"""Rules as textbooks and courses write them."""

import re
from collections import Counter
from itertools import product
from random import Random

import nltk
import pytest

from snopar.analysis.checks.warnings import diagnose
from snopar.parsing.events import Recorder, StateEntered
from snopar.text.diagnostics import SnoparError
from tests.making import problems, session_of, structure

LONGEST = 4
SENTENCES = [" ".join(words) for n in range(LONGEST + 1) for words in product("ab", repeat=n)]


def joined(firsts, seconds):
    return {one + other for one in firsts for other in seconds if len(one + other) <= LONGEST}


def right_side(random, symbols, depth=2):
    """A random right side, and its expansions that are short enough to matter."""
    texts, expansions = [], {()}
    for _ in range(random.randint(1, 2)):
        kind = random.choice("..({" if depth else ".")
        if kind == ".":
            text = random.choice(symbols)
            own = {(text,)}
        else:
            inner = [right_side(random, symbols, depth - 1) for _ in range(1 + (kind == "{"))]
            text = kind + ", ".join(e[0] for e in inner) + {"(": ")", "{": "}"}[kind]
            own = set().union(*(e[1] for e in inner), [()] * (kind == "("))
        mark = random.choice(["", "", "", "*", "+"])
        for _ in range(LONGEST if mark else 0):
            own |= joined(own, own)
        texts.append(text + mark)
        expansions = joined(expansions, own | {()} if mark == "*" else own)
    return " ".join(texts), expansions


@pytest.mark.parametrize("seed", range(24))
def test_textbook_forms_equal_their_expansions(seed):
    random, features = Random(seed), seed % 2
    written = expanded = "%start S\nY -> 'b'\n"
    if features:
        written = expanded = f"{written}Y[F=p] -> 'a'\nY[F=q] -> 'a'\n"
    ys = ["Y[F=?f]", "Y[F=p]", "Y"] if features else ["Y"]
    for name, symbols in (("S", ["X", "'a'", *ys]), ("X", ["'a'", "'b'", *ys])):
        for left in (name, f"{name}[F=?f]" if features else name):
            text, expansions = right_side(random, symbols)
            if name == "X":  # An X that could be empty would make X* endless.
                text, expansions = f"{text} {ys[0]}", joined(expansions, {(ys[0],)})
            written += f"{left} -> {text}\n"
            expanded += "".join(f"{left} -> {' '.join(each)}\n" for each in sorted(expansions))
    ours, theirs = (session_of(e, ".fcfg" if features else ".cfg", "") for e in (written, expanded))
    for sentence in random.sample(SENTENCES, 6):
        outcome = ours.parse(sentence, Recorder())
        assert outcome.fault is None and (outcome.ok or outcome.failure)
        if outcome.count() < 150:
            wanted = {each.text for each in theirs.parse(sentence).all_parses()}
            assert Counter(e.text for e in outcome.all_parses()) == Counter(wanted), written


def rules_shown(text, extension, sentence):
    record = session_of(text, extension, "").parse(sentence, Recorder()).record()
    return [event.call.rule_at(event.state) for event in record.history(StateEntered)]


@pytest.mark.parametrize("extension", [".cfg", ".fcfg"])
def test_the_trace_has_the_rule_as_written(extension):
    text = "S -> 'a' 'z' | ('a') \\\n {'b', 'c'}* 'd'  % so\n"
    assert rules_shown(text, extension, "a c d") == [
        "S -> • ('a') {'b', 'c'}* 'd'",
        "S -> ('a') • {'b', 'c'}* 'd'",
        "S -> ('a') {'b', 'c'}* • 'd'",
        "S -> ('a') {'b', 'c'}* 'd' •",
    ]
    failure = session_of(text, extension, "").parse("b b").failure
    assert failure.where.startswith("the rule S -> ('a') {'b'")


def test_a_clash_in_a_repeated_part_is_explained_and_sentences_are_generated():
    text = "S -> A[N=?n]* B[N=?n]\nA[N=s] -> 'a'\nA[N=p] -> 'as'\nB[N=s] -> 'b'\n"
    session = session_of(text, ".fcfg", "")
    blocked = session.parse("a as b").failure.blocked[0]
    assert blocked.name == "N clashes in S -> A[N=?n]* B[N=?n]"
    sample = session.grammar.sampler(session.lexicon, "S")
    made = {sample(Random(seed), 4) for seed in range(30)} - {None}
    assert {"b", "a b", "a a b"} <= made and all(re.fullmatch("(a )*b", each) for each in made)


def test_a_rule_with_optional_parts_has_its_probability_at_each_use():
    session = session_of("S -> 'a' ('b') [0.25] | 'a' 'c'* [0.75]", ".pcfg", "")
    found = [session.parse(each).first.probability for each in ("a b", "a c c", "a")]
    assert found == [0.25, 0.75, 0.75]


def test_comments_primes_and_words_arrow():
    text = "% start with this\n% start S % here\nN' -> 'a'\nS \uf0e0 (N') {N', '%'}+ % 'x'\n"
    assert structure(text, "a a", ".cfg", "") == "(S (N' a) (N' a))"
    assert not problems(text, ".cfg", "")


@pytest.mark.parametrize(
    ("extension", "text"),
    [
        (
            ".pcfg",
            "X -> n't ; 0.75\nX -> # ; 0.25\nT ; 1 # start\nT -> X|<,> ; 1\nX|<,> -> X ; 1",
        ),
        (".cfg", "0.75 X -> n't\n.25 X -> ( # a bracket\n1 X|<,> -> X\n1.0 TOP -> X|<,>"),
        (".cfg", "1.0 T -> X ('x')\n0.75 X -> \"n't\"\n0.25 X -> 'y'"),
        (".gr", "# Words\n2 X n't\n1\tX\t,\n1 X n't # again\n1 , ,\n\n9\tSTART\tX"),
        (".gr", "3 X -> n't\n1 X -> X X\n2 ROOT -> X"),
    ],
)
def test_courses_weighted_grammars(extension, text):
    session = session_of(text, extension, "")
    assert not session.grammar.diagnostics
    assert [each.probability for each in session.parse("n't").all_parses()] == [0.75]


def test_numbers_are_still_names():
    assert structure("0 -> 1 1\n1 -> 'a'", "a a", ".cfg", "") == "(0 (1 a) (1 a))"


def test_brackets_in_a_grammar_without_quotes_get_a_warning():
    assert ("quote", 1) in problems("S -> (N) N ; 1.0\nN -> owls ; 1.0", ".pcfg", "")


def test_a_treebank_grammar_as_nltk_prints_it():
    tree = nltk.Tree.fromstring("(T (S (VP (V go) (, ,) (# x) ('' a\\b) (-NONE- y) (P$ it's))))")
    tree.collapse_unary()
    tree.chomsky_normal_form(vertMarkov=1)
    text = str(nltk.induce_pcfg(nltk.Nonterminal("T"), tree.productions()))
    found = structure(text, " ".join(tree.leaves()), ".pcfg", "")
    assert found == " ".join(str(tree).split())


def test_quoted_values_are_pythons_and_true_is_not_1():
    text = "S -> A[P=?a] B[P=?a]\nA[P='\\xe9\\q'] -> 'a'\nB[P=r'''é\\q'''] -> 'b'\n"
    session = session_of(text + "A[P=1] -> 'one'\nA[+P] -> 'yes'\nB[P=True] -> 'c'", ".fcfg", "")
    assert session.parse("a b").ok
    assert session.parse("one c").first.text == "(S (A[P=1] one) (B[+P] c))"
    assert session.parse("yes c").first.text == "(S (A[+P] yes) (B[+P] c))"
    assert problems("S[P='\\u12'] -> 'a'", ".fcfg", "") == [("features", 1)]


def test_features_nest_100_deep():
    def nested(depth):
        return problems("S" + "[A=" * depth + "b" + "]" * depth + " -> 'a'", ".fcfg", "")

    assert (nested(100), nested(101)) == ([], [("features", 1)])


def test_a_file_that_is_wrong_throughout_gets_one_message():
    lines = [f"X{n} : ({n}) ?" if n % 2 else f"X{n} -> a ; b" for n in range(3_000)]
    (found,) = diagnose(session_of("\n".join(lines), ".cfg", ""))
    assert "2,999 more lines" in found.message
    arrows = session_of("".join(f"X{n} => 'a'\n" for n in range(50)), ".cfg", "")
    assert len(arrows.written.errors) == 1 and arrows.parse("a").ok


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("TRALE", "s_rule rule\n(s) ===>\ncat> (np),\ncat> (vp).\n"),
        ("TRALE", "bot sub [cat, agr].\n"),
        ("GF", "abstract Birds = {\n  cat S ; NP ;\n  fun Pred : NP -> S ;\n}\n"),
        ("GF", "concrete BirdsEng of Birds = open Prelude in {\n lincat S = Str ;\n}\n"),
        ("TDL", "; Types\nnoun-lex := lex-item &\n  [ HEAD noun ].\n"),
        ("XLE", "TOY ENGLISH RULES (1.0)\nS --> NP VP.\n----\n"),
        ("XLE", "S --> NP: (^ SUBJ)=!;\n  VP: ^=!.\n"),
    ],
)
def test_other_systems_grammars_are_named(name, text):
    with pytest.raises(SnoparError, match=name):
        session_of(text, ".txt", "")
