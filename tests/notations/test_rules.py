"""The rules of a .cfg or .pcfg: their names, their probabilities and students' slips."""

import pytest

from snopar.analysis.checks.warnings import diagnose
from tests.driving import last_reply
from tests.making import problems, session_of, structure

WORDS = "\nN -> 'owl'\nV -> 'hoots'\n"


def test_names_may_have_primes_dollars_and_any_script():
    text = "संज्ञा -> PRP$ N'\nN' -> 'old' N' | 'owl'\nPRP$ -> 'her'\n"
    assert structure(text, "her owl", ".cfg", "") == "(संज्ञा (PRP$ her) (N' owl))"


@pytest.mark.parametrize("extension", [".cfg", ".fcfg"])
def test_a_dictionarys_classes_can_be_named(extension):
    words = "word,pos\na,n.fem\nb,v.tr:cjt\nc,vi/vt\nd,transitive verb\ne,Noun (proper)\n"
    text = "S -> n.fem v.tr:cjt vi/vt transitive_verb Noun_proper"
    assert structure(text, "a b c d e", extension, words) and not problems(text, extension, words)


def test_a_line_may_have_only_a_backslash():
    assert structure("S -> 'a' \\\n\\\n 'b'\n\\\nT -> 'c'", "a b", ".cfg", "") == "(S a b)"


def test_empty_quotes_match_nothing_as_in_nltk():
    text = "S -> 'go' Adv\nAdv -> 'now' | ''\n"
    assert structure(text, "go now", ".cfg", "") and not structure(text, "go", ".cfg", "")
    assert problems(text, ".cfg", "") == [("empty-word", 2)]


@pytest.mark.parametrize(
    ("rules", "said"),
    [
        ("N -> 'cat'\nS -> N V", "%start S"),
        ("S -> N V | a", "'a'"),
        ("S -> N V | 'baker's'", '"baker\'s"'),
        ("S -> N V | 'cat | dog'", "'cat' | 'dog'"),
        ("S -> N V | 'cat', 'dog'", "Put | between"),
        ("S -> N V | 'cat' / 'dog'", "Put | between"),
        ("S -> N V | 'cat' or 'dog'", "Put | between"),
        ("S -> N V | ε", "write nothing at all"),
        ("S -> N V.", "Remove the full stop"),
        ("S -> N V;", "ends where its line does"),
        ("S -> N + V", "only a space"),
        ("S -> N? V", "round brackets"),
        ("S -> N * V", "straight after"),
        ("S -> N+V", "only a space"),
        ("S -> (N V", "Put a )"),
        ("S -> N) V", "Remove it"),
        ("S -> {N, V) V", "Close that with }"),
        ("S -> (N, V) V", "braces"),
        ("S -> {N,} V", "round brackets"),
        ("S -> (N)+ V", "{A B}+"),
        ("%strat S\nS -> N V", "%start S"),
        ("1 S -> N V\n2 S -> V\n3 S -> N", "Remove the number"),
        ("S -> N V |\n  V", "backslash"),
        ("1. S -> N V", "Remove the number"),
        ("// Rules\nS -> N V", "comment with #"),
        ("S -> N V\nProper Noun -> 'Kim'", "Proper_Noun"),
        ("S -> N V\n'cat' -> N", "class on the left"),
        ("start = S\nS -> N V", "Write ->"),
        ("Note: two rules\nS -> N V", "Write ->"),
        ('g = CFG.fromstring("""\nS -> N V', "end its name with .py"),
        ("S -> N V [0,5]", "with a point"),
        ("S -> N V (0.5)", "square brackets"),
        ("S -> N V 0.5", "square brackets"),
    ],
)
def test_a_slip_gets_its_own_advice_and_no_repair(rules, said):
    found = diagnose(session_of(rules + WORDS, ".cfg", ""))
    assert said in found[0].advice and not any(each.repair for each in found)
    assert len({(each.place, each.code) for each in found}) == len(found)


@pytest.mark.parametrize("arrow", ["-->", "=>", "⟶", "::=", "- >"])
def test_another_arrow_is_repaired(arrow):
    assert structure(f"S {arrow} N V" + WORDS, "owl hoots", ".cfg", "")


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ("S -> 'a' [0.5] | 'b' [0.4]", "add up to 0.9"),
        ("S -> 'a' [1.0] | 'b'", "no probability"),
        ("S -> 'a' [0.0] 'b' [1.0]", "two probabilities"),
        ("S -> 'a' [1.5]", "not a probability"),
    ],
)
def test_probabilities_are_checked(rule, said):
    (found,) = diagnose(session_of(rule, ".pcfg", ""))
    assert said in found.message


def test_each_parse_is_shown_with_its_probability_from_the_likeliest_down():
    reply = last_reply("she found the moth with a lamp", ":all", load="likelihood.pcfg")
    shown = [float(line.split()[1]) for line in reply.split("\n") if "PROBABILITY" in line]
    rest = 0.2 * 0.5 * 0.6 * 0.5 * (0.6 * 0.6 * 0.4) * 0.6 * (0.6 * 0.4 * 0.3)
    assert shown == pytest.approx([0.3 * rest, 0.2 * rest], rel=1e-5)
