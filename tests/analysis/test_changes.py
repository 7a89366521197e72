"""Comparing two grammars, and listing every sentence of some words."""

import json
from itertools import product

import pytest

from snopar.analysis.changes.differences import find_differences
from snopar.analysis.changes.versions import Allowance, Version, compare, effects
from snopar.analysis.generation.enumeration import Enumeration
from snopar.parsing.editing import patch
from snopar.text.diagnostics import Edit
from snopar.workspace.session import Session
from tests.driving import Chat
from tests.making import WORDS, session_of, write

RULES = "S -> NP V\nNP -> DET N\n"
ARCS = """(S (PUSH NP T (SETR NP *) (TO S/NP))) (S/NP (CAT V T (SETR V *) (TO S/V)))
(S/V (POP (BUILDQ (S + (V +)) NP V) T))
(NP (CAT DET T (SETR D *) (TO NP/D))) (NP/D (CAT N T (SETR N *) (TO NP/N)))
(NP/N (POP (BUILDQ (NP (DET +) (N +)) D N) T))"""
FEW = "the= (DET).\nowl= (N).\nhoots= (V).\nbig= (ADJ).\n"


def version(text, extension=".cfg", words=FEW):
    return Version(session_of(text, extension, words))


def found(old, new, **options):
    comparison = find_differences(old, new, effort=0.05, **options)
    return [(each.sentence, each.change) for each in comparison.found]


@pytest.mark.parametrize(
    ("new", "change"),
    [
        ("S -> NP V\nNP -> N\n", "lost"),
        (RULES + "S -> DET N V\n", "count"),
        ("S -> DET X\nX -> N V\n", "structure"),
        ("%start S\nNP -> DET N\nS -> NP V\n", None),
    ],
)
def test_each_sort_of_change(new, change):
    difference = compare(version(RULES), version(new), "the owl hoots")
    assert (difference and difference.change) == change


def test_another_order_of_the_same_trees_is_no_difference():
    arcs = "(CAT N T (TO A))", "(CAT N T (TO B))"
    old, new = (
        version(f"(S {a} {b}) (A (POP 'A T)) (B (POP 'B T))", ".atn") for a, b in (arcs, arcs[::-1])
    )
    comparison = find_differences(old, new, ["owl"], effort=0.05)
    assert [each.change for each in comparison.given] == ["order"] and not comparison.differs


def test_across_notations_only_the_brackets_count():
    arcs = version(ARCS, ".atn")
    assert found(version(RULES), arcs) == []
    assert found(version("S -> DET X\nX -> N V\n"), arcs) == [("the owl hoots", "structure")]
    assert found(version(RULES + "NP -> DET ADJ N\n"), arcs) == [("the big owl hoots", "lost")]


def test_a_difference_far_beyond_what_can_be_listed():
    rules = "S -> A A A A A A A A A {}\nA -> DET | N | V | ADJ\n"
    [(sentence, _)] = found(version(rules.format("N")), version(rules.format("V")), most=1)
    assert len(sentence.split()) == 10


def test_a_parse_that_goes_wrong_is_a_loss_but_the_searchs_own_limit_is_not(monkeypatch):
    monkeypatch.setattr("snopar.analysis.changes.differences._STEPS", 50)
    good = "S CAT('N') :S(RETURN)F(FRETURN)\n"
    slow = "S BUMP('M')\n  LT(M,600) :S(S)\n  CAT('N') :S(RETURN)F(FRETURN)\n"
    old = version(good, ".sno")
    assert found(old, version("S PARSE(S()) :(RETURN)\n", ".sno"), words=["owl"]) == [
        ("owl", "lost")
    ]
    quick = find_differences(old, version(slow, ".sno"), words=["owl"], effort=0.001)
    assert not quick.differs and quick.reach.faults


def test_ctrl_c_and_the_limit_keep_what_was_found():
    def interrupt(progress):
        raise KeyboardInterrupt

    old, new, allowance = version(RULES), version("S -> V\n"), Allowance(9, interrupt)
    allowance._told -= 1
    assert find_differences(old, new, [], allowance).reach.stopped == "by Ctrl-C"
    assert effects(old, new, ["hoots", "owl"], Allowance(1e-9))[1:] == (1, 2)


def test_an_edit_leaves_the_session_alone_and_one_with_errors_is_refused():
    session = session_of(RULES, ".cfg", FEW)
    old, source = Version(session), session.grammar.sources[0]
    new = old.edited(patch("", 1, source, Edit(0, 0, "S -> V\n")))
    assert new.parse("hoots").ok and not session.parse("hoots").ok
    assert old.diff(new).splitlines()[2:] == ["@@ -0,0 +1 @@", "+S -> V"]
    assert old.edited(patch("", 1, source, Edit(0, 0, "S -> 'a\n"))) is None


def test_the_diff_command(snopar):
    old, new = write("old.atn", ARCS), write("new.atn", ARCS.replace("CAT V", "CAT ADJ"))
    write("new.lex", FEW)
    run = snopar("diff", old, new, write("s.suite", "the owl hoots\n"), "--json")
    assert run.status == 1 and "both use new.lex" in run.err and "Compared your 1" in run.err
    assert [json.loads(line) for line in run.out.splitlines()] == [
        {"sentence": "the owl hoots", "change": "lost", "before": 1, "after": 0},
        {"sentence": "the owl big", "change": "gained", "before": 0, "after": 1},
    ]
    run = snopar(
        "diff", new, write("same.atn", "; A comment.\n" + ARCS.replace("CAT V", "CAT ADJ"))
    )
    assert run.status == 0 and "may still differ" in run.out
    other = write("other.lex", FEW.replace("(ADJ)", "(N)"))
    assert "the big hoots" in snopar("diff", "new.lex", other, "-g", old).out
    assert snopar("diff", "new.lex", other).status == 2


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("english", "dogs like next to"),
        ("questions", "who dogs chase"),
        ("clauses", "dogs were chased by"),
        ("agreement", "what does she sing"),
        ("roles", "who was chased"),
        ("simple", "dogs chase and"),
    ],
)
def test_pruning_by_prefixes_loses_no_sentence(name, words):
    session, words = Session(), words.split()
    session.open([name])
    every = (" ".join(each) for size in range(1, 5) for each in product(words, repeat=size))
    wanted = [each for each in every if session.parse(each).ok]
    strings = filter(None, Enumeration([session], words).strings(4))
    assert wanted and [each for each in strings if session.parse(each).ok] == wanted


def test_every_sentence_of_some_words_shortest_first(snopar):
    grammar, lexicon = write("g.cfg", "S -> NP V\nNP -> DET N | NPR\n"), write("w.lex", WORDS)
    run = snopar("generate", "-g", grammar, "-l", lexicon, "--words", "the,dog,run,new,york")
    assert run.out.splitlines() == ["new york run", "the dog run"][::-1]
    assert "That is every sentence" in run.err
    run = snopar("generate", "-g", "simple", "--words", "dogs,sleep,and", "-n", "1")
    assert run.out == "dogs sleep\n" and "Stopped after 1 sentence." in run.err
    run = snopar("generate", "-g", grammar, "-l", lexicon, "--words", "the,dgo")
    assert run.status == 2 and "Did you mean DOG" in run.err


def test_the_report_after_an_edit_does_not_wait_for_a_slow_parse(monkeypatch):
    monkeypatch.setattr("snopar.workbench.changes._SECONDS", 1e-9)
    monkeypatch.setattr("snopar.text.limits.STEPS_BETWEEN_REPORTS", 100)
    write("g.lex", FEW)
    chat = Chat(write("g.sno", "S CAT('N') :S(RETURN)F(FRETURN)\n"))
    chat.send("owl")
    write("g.sno", "S CAT('N')\nL BUMP('M')\n LT(M,999) :S(L)F(RETURN)\n")
    assert "slow to parse" in chat.send(":reload")
