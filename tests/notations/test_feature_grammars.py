"""Feature grammars as courses write them: their values, their failures and students' slips."""

import sys

import nltk
import pytest

from snopar.analysis.checks.warnings import diagnose
from snopar.semantics import logic
from tests.driving import last_reply, talk
from tests.making import session_of, write

WORDS = "\nN[NUM=sg] -> 'owl'\nN[NUM=pl] -> 'owls'\nV[NUM=sg] -> 'hoots'\nV[NUM=pl] -> 'hoot'\n"
AGREEING = "S -> N[NUM=?n] V[NUM=?n]" + WORDS
LAMBDAS = r"""% start S
S[SEM=<?np(?vp)>] -> NP[SEM=?np] VP[SEM=?vp]
NP[SEM=<?det(?n)>] -> Det[SEM=?det] N[SEM=?n]
N[SEM=<\x.owl(x)>] -> 'owl'
VP[SEM=<\x.hoot(x)>] -> 'hoots'
Det[SEM=<\P Q.all x.(P(x) -> Q(x))>] -> 'every'
"""
BOXES = r"""% start S
S[SEM=<app(?det,?vp)>] -> NP[SEM=?det] VP[SEM=?vp]
NP[SEM=<\Q.(DRS([x],[owl(x)]) + Q(x))>] -> 'every' 'owl'
VP[SEM=<\y.DRS([],[hoot(y)])>] -> 'hoots'
"""
STORES = r"""% start S
S[SEM=[CORE=<?vp(?np)>, STORE=(?a+?b)]] -> NP[SEM=[CORE=?np, STORE=?a]] VP[CORE=?vp, STORE=?b]
NP[SEM=[CORE=<@x>, STORE=(<bo(owl,@x)>)]] -> 'every' 'owl'
VP[CORE=<\x.hoot(x)>, STORE=(/)] -> 'hoots'
"""
JOINED = """% start S
S[SEM=(?np + WHERE + ?vp), ALL={?a + ?b}] -> NP[SEM=?np, ALL=?a] VP[SEM=?vp, ALL=?b]
NP[SEM=(SELECT, '*'), ALL={b, a}] -> 'every' 'owl'
VP[SEM='call="hoot"', ALL={b, c}] -> 'hoots'
"""


def first_problem(text, extension=".fcfg", words=""):
    return diagnose(session_of(text, extension, words))[0]


@pytest.mark.parametrize(
    ("text", "label"),
    [
        (LAMBDAS, "S[SEM=<all x.(owl(x) -> hoot(x))>]"),
        (BOXES, "S[SEM=<([x],[owl(x), hoot(x)])>]"),
        (STORES, "S[SEM=[CORE=<hoot(@x)>,STORE=(<bo(owl,@x)>)]]"),
        (JOINED, """S[ALL={a,b,c},SEM=(SELECT,'*',WHERE,'call="hoot"')]"""),
    ],
    ids=["lambdas", "boxes", "stores", "joined"],
)
def test_meanings_are_put_together(text, label):
    session = session_of(text, ".fcfg", "")
    outcome = session.parse("every owl hoots")
    assert (diagnose(session), outcome.count(), outcome.first.structure[0]) == ([], 1, label)


def test_a_formula_is_that_of_nltk():
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(LAMBDAS))
    (tree,) = parser.parse(["every", "owl", "hoots"])
    ours = session_of(LAMBDAS, ".fcfg", "").parse("every owl hoots").first.structure[0]
    assert ours == f"S[SEM=<{tree.label()['SEM']}>]"


def test_without_nltk_one_message_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "nltk.sem", None)
    logic.package.cache_clear()
    (error,) = session_of(LAMBDAS, ".fcfg", "").written.errors
    assert "pip install nltk" in error.advice
    assert session_of(JOINED, ".fcfg", "").parse("every owl hoots").ok


def test_a_clash_names_the_rule_the_feature_and_both_values():
    reply = last_reply(":trace off", "owls hoots", load=write("g.fcfg", AGREEING))
    assert "NUM clashes in S -> N[NUM=?n] V[NUM=?n]" in reply
    assert 'NUM of N "owls" is pl' in reply and 'NUM of V "hoots" is sg' in reply


def test_a_missing_gap_is_told_in_words():
    reply = last_reply(":trace off", "what does she hear her", load="agreement.fcfg")
    assert "slash in the rule is any phrase" in reply and '"her" is absent' in reply


def test_features_and_variables_are_registers():
    said = talk("owls hoot", ":registers", ":watch NUM ?n", load=write("g.fcfg", AGREEING))
    assert "?n = pl" in said and "NUM = pl" in said and "stops when NUM or ?n is set" in said


def test_a_word_of_the_lexicon_brings_its_features_to_where_the_rules_look():
    text = "S -> N[AGR=?a] V[AGR=?a]\nV[AGR=[NUM=sg]] -> 'hoots'\n"
    session = session_of(text, ".fcfg", "OWL= (N)(NUM SG).\nOWLS= (N)(NUM PL).\n")
    assert session.parse("owl hoots").ok and not session.parse("owls hoots").ok
    assert diagnose(session) == []
    assert session.grammar.values_in_class("v") == [("NUM", ["sg"])]


def test_a_lexicon_that_calls_a_feature_something_else_is_noticed():
    found = first_problem(AGREEING, words="OWLETS= (N)(NUMBER PL).\n")
    assert "no NUM" in found.message and "NUMBER" in found.advice


@pytest.mark.parametrize(
    ("rules", "marked", "said"),
    [
        ("S -> NP[NUM=?n] V[NUM=?n]\nNP -> N[NUM=?n]", "NUM", "Pass it up in the rule on line 2"),
        ("S -> N[AGR=?n] V[AGR=?n]", "AGR", "or write NUM"),
        ("S -> N[NUM=?n] V[NUM=?N]", "?N", "write ?n"),
        ("S -> N[NUM=?n] V[NUM=n]", "n", "write ?n"),
        ("S -> N[NUM=sing] V", "sing", "Did you mean sg?"),
        ("S -> N[NMU=?n] V[NUM=?n]", "NMU", "Did you mean NUM?"),
        ("S[NUM=sg] -> N V\nS[NUM=pl] -> V", "S[NUM=sg]", "%start S"),
        ("S[SEM=(?a + ?b)] -> N[NUM=?a] V[NUM=?b]", "S[SEM=(?a + ?b)]", "%start S"),
        ("S -> N V\n?x -> ?x 'and' ?x", "?x", "once for each name"),
        ("S -> N[NUM=n?] V", "?", "Write it first"),
        ("S -> N[NUM=sg V", "[", "Add a ]"),
        ("S -> N[NUM=sg|pl] V", "|", "a rule for each value"),
        ("S -> N[NUM=sg, NUM=pl] V", "NUM", "Keep one"),
        ("S -> N[SUB-CAT=a] V", "SUB-CAT", "Write _"),
        ("S -> N[WH=+] V", "+", "+NAME or -NAME"),
        ("S -> N(NUM=sg) V", "(", "square brackets"),
        ("S -> N[NUM=sg][PER=3] V", "[", "one pair of brackets"),
        ("S -> N V 'now'[NUM=sg]", "[", "to its class"),
        ("S -> N V [0.5]", "[0.5]", "Remove this one"),
        ("S -> N[SEM=<owl(>] V", "<owl(>", "End of input"),
    ],
)
def test_a_slip_is_marked_and_never_repaired_by_guess(rules, marked, said):
    found = first_problem(rules + WORDS)
    assert found.excerpt[found.place.column - 1 :][: found.length] == marked
    assert said in found.advice and not found.repair


def test_a_missing_comma_and_a_stray_space_are_repaired():
    session = session_of("S -> N [NUM=?n PER=3] V[NUM=?n]" + WORDS, ".fcfg", "")
    assert session.written.errors
    assert session.parse("owl hoots").ok and not session.parse("owl hoot").ok
