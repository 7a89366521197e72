"""The meanings of parses, and their truth in a model."""

import json
from random import Random

import pytest
from nltk.sem import Assignment, Valuation
from nltk.sem import Model as NltkModel

from snopar.analysis.checks.warnings import diagnose
from snopar.semantics.logic import are_equivalent
from snopar.semantics.models import Model
from snopar.text.diagnostics import GrammarError
from snopar.text.source import Source
from tests.driving import last_reply, talk
from tests.making import problems, session_of, write

RULES = r"""%start S
S[SEM=<?np(?vp)>] -> NP[SEM=?np, NUM=?n] VP[SEM=?vp, NUM=?n]
NP[SEM=<?d(?n)>, NUM=?m] -> Det[SEM=?d] N[SEM=?n, NUM=?m]
VP[SEM=?v, NUM=?n] -> V[SEM=?v, NUM=?n] (Adv)
Det[SEM=<\P Q.all x.(P(x) -> Q(x))>] -> 'every' | 'each'
Det[SEM=<\P Q.all y.(P(y) -> Q(y))>] -> 'each'
Det[SEM=<\P Q.exists x.(P(x) & Q(x))>] -> 'some' | 'each'
N[SEM=<\x.owl(x)>, NUM=sg] -> 'owl'
V[SEM=<\x.hoot(x)>, NUM=sg, -AUX, AGR=[PER=3]] -> 'hoots'
Adv -> 'now'
"""
WORLD = "# Birds\nkim => k\nowl => {a, k}\nhoot => {a, c}\nsee => {(a, k), (k, k), (c, a)}\n"


def random_formula(random, bound, depth):
    terms, kind = ["kim", *bound], random.randrange(4) if depth else 0
    one, other = random.choices(terms, k=2)
    if kind == 0:
        return random.choice([f"owl({one})", f"-see({one},{other})", f"({one} = {other})"])
    if kind == 1:
        first, second = (random_formula(random, bound, depth - 1) for _ in "12")
        return f"({first} {random.choice(['&', '|', '->', '<->'])} {second})"
    name, quantifier = random.choice("xyz"), random.choice(["all", "exists", "-all", "-exists"])
    return f"{quantifier} {name}.({random_formula(random, [*bound, name], depth - 1)})"


def test_truth_is_that_of_nltk():
    random, ours, valuation = Random(1), Model(Source("w", WORLD)), Valuation.fromstring(WORLD)
    peer = NltkModel(valuation.domain, valuation)
    for formula in (random_formula(random, [], 3) for _ in range(60)):
        assert ours.truth_of(formula).value is peer.evaluate(formula, Assignment(peer.domain))


@pytest.mark.parametrize(
    ("formula", "value", "reason"),
    [
        ("all x.(owl(x) -> hoot(x))", False, "A counterexample is x = k (kim)."),
        ("exists y.(owl(y) & hoot(y))", True, "A witness is y = a."),
        ("-exists x.see(x,x)", False, "A counterexample is x = k"),
        ("([x],[owl(x), hoot(x)])", True, "A witness is x = a."),
        ("owl(kim) | fly(kim)", None, "has no fly"),
        ("see(kim)", None, "1 argument here, and 2 in the model"),
        ("owl(hoot)", None, "individual"),
        ("owl(x)", None, "Nothing binds the variable x"),
        (r"\x.owl(x)", None, "lacks an argument"),
        ("(a, b)", None, "not a formula"),
    ],
)
def test_a_verdict_has_its_reason(formula, value, reason):
    truth = Model(Source("w", WORLD)).truth_of(formula)
    assert truth.value is value and reason in truth.reason


@pytest.mark.parametrize("line", ["owl {a}", "see => {(a, b), c}", "kim => j", "owl => {a b}"])
def test_a_bad_line_of_a_model_is_refused(line):
    with pytest.raises(GrammarError, match="line 2"):
        Model(Source("w.val", f"kim => k\n{line}"))


def test_only_the_names_of_bound_variables_may_differ():
    assert are_equivalent("all x.exists y.see(x,y)", "all y.exists x.see(y, x)")
    assert are_equivalent("(p & (q & r))", "p & q & r")
    assert not are_equivalent("all x.see(x,x)", "all y.see(x,y)")
    assert not are_equivalent("all x.exists y.see(x,y)", "all y.exists x.see(x,y)")


def test_results_keep_the_grammars_names_for_variables():
    slip = RULES.replace("?np(?vp)", "?np(?v)")
    (warning,) = diagnose(session_of(slip, ".fcfg", ""))
    assert "?v " in warning.message and "?vp" in warning.advice
    assert session_of(slip, ".fcfg", "").parse("some owl hoots").first.meaning.endswith("?v(x))")
    text = "%start S\nS[SEM=<rel(?a,F16,z2)>] -> X[SEM=?a] Y\nX[SEM=<?gap>] -> 'a'\nY[A=?n,B=?n]->"
    found = session_of(text, ".fcfg", "").parse("a").first
    assert found.meaning == "rel(?gap,F16,z2)" and "(Y[A=?n,B=?n])" in found.text


def test_a_lexicon_gives_meanings():
    words = "flies= (V)(SEM <\\x.(fly(x) -> -(x = kim))>)(NUM sg).\n"
    found = session_of(RULES, ".fcfg", words).parse("some owl flies now").first
    assert found.meaning == "exists x.(owl(x) & (fly(x) -> -(x = kim)))"
    assert ("features", 2) in problems(RULES, ".fcfg", words + "is= (V)(SEM <\\x.(be(x)>).")


def test_the_shell_shows_meanings_readings_and_truth():
    files = [write("g.fcfg", RULES), write("w.val", WORLD)]
    shown = talk(
        ":trace off", ":load w.val", ":add calls like hoots", "some owl calls", load=files[0]
    )
    assert "MEANING: exists x.(owl(x) & hoot(x))\nTRUE in w.val. A witness is x = a." in shown
    listing = last_reply("each owl hoots", ":all", load=files)
    assert "(parses 1 and 2)\nFALSE in w.val" in listing and "2 distinct readings" in listing


def test_json_and_suites(snopar):
    grammar, model = write("g.fcfg", RULES), write("w.val", WORLD)
    row = json.loads(
        snopar("parse", "-g", grammar, "--model", model, "--json", "every owl hoots").out
    )
    assert (row["meanings"], row["truth"]) == (["all x.(owl(x) -> hoot(x))"], [False])
    lines = [
        f"{first}each owl hoots => <exists z.(owl(z) & hoot(z))>\n" for first in ("", "first : ")
    ]
    run = snopar("test", "-g", grammar, write("t.suite", "".join(lines) + "some owl hoots => <(>"))
    assert all(said in run.out for said in ("1 of 3", "got    <all x.", "cannot be read"))
