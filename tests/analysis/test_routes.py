"""Only arcs that were taken are marked, in the order in which they were taken."""

import pytest

from snopar.analysis.record.routes import route_of
from snopar.analysis.testing.suites import read_suite
from snopar.parsing.outline import COMPUTED, RETURNS
from snopar.text.source import read_source
from snopar.workspace.session import Session
from tests.driving import ROOT
from tests.making import write

LEXICON = (
    "THE= (DET).\nDOG= (N).\nHE= (PRO).\nRAN= (V).\nBIG= (ADJ).\nIT= (PRO)(A).\nIT= (PRO)(B).\n"
)


def route(name, grammar, sentence):
    session = Session()
    session.open([write(name, grammar), write("w.lex", LEXICON)])
    moves = route_of(session.grammar.outline, session.parse(sentence).record())
    return [f"{w.state} {w.arc.label or w.arc.kind} {words}".strip() for w, words in moves]


def test_of_the_words_or_classes_on_one_line_only_the_one_read():
    grammar = "(S (WRD (A THE) T (TO S1)))(S1 (CAT (PRO N) T (TO S2)))(S2 (POP T T))"
    assert route("g.atn", grammar, "the dog") == ["S THE THE", "S1 N DOG", "S2 jump"]
    rule = "(S (A (IF (OR (PARSE-WORD THIS-NODE 'N) (PARSE-WORD THIS-NODE 'PRO)) >>> WIN)))"
    assert route("g.wh", rule, "he") == ["A PRO HE"]


def test_a_dead_end_is_not_taken_and_a_call_has_its_words():
    grammar = """(S (CAT DET T (TO S2)) (PUSH NP T (TO S2))) (S2 (POP T T))
    (NP (CAT DET T (TO NP)) (CAT N T (TO NP1))) (NP1 (POP T T))"""
    taken = ["S NP THE DOG", "NP DET THE", "NP N DOG", "NP1 jump", "S2 jump"]
    assert route("g.atn", grammar, "the dog") == taken


def test_shared_states_are_marked_only_in_the_network_that_was_called(snopar):
    shown = snopar("draw", "questions", "--network", "CLAUSE", "--sentence", "he slept").out
    assert "S/START" in shown and " *\n" not in shown


def test_a_statement_that_follows_a_success_is_not_the_arc_for_a_failure():
    grammar = "S  CAT('DET')\n   SETR(.S,'A',Q) :(N)\nN  CAT('N') :S(RETURN)F(FRETURN)\n"
    assert route("g.sno", grammar, "the dog") == ["S DET THE", "N N DOG"]
    assert route("g.sno", grammar, "dog") == ["S jump", "N N DOG"]


def test_a_line_that_fails_half_way_takes_its_first_arc_and_then_the_other_way():
    grammar = "S  CAT('DET') CAT('ADJ') :S(RETURN)\n   CAT('N') :S(RETURN)F(FRETURN)\n"
    assert route("g.sno", grammar, "the dog") == ["S DET THE", "S+0.1 jump", "S+1 N DOG"]
    assert route("g.sno", grammar, "the big") == ["S DET THE", "S+0.1 ADJ BIG"]


def test_a_network_that_failed_leaves_no_marks():
    grammar = """S  PARSE(NP()) :S(RETURN)
   CAT('DET') CAT('V') :S(RETURN)F(FRETURN)
NP CAT('DET') CAT('N') :S(RETURN)F(FRETURN)
"""
    assert route("g.sno", grammar, "the ran") == ["S DET THE", "S+1.1 V RAN"]


def test_a_second_run_with_another_sense_is_one_path():
    grammar = """S  CAT('ADJ') :S(S)F(P)
P  CAT('DET')
   CAT('PRO') :F(FRETURN)
   B = GETF('B')
   CAT('V') DIFFER(B) :S(RETURN)F(FRETURN)
"""
    taken = ["S jump", "P DET THE", "P+1 PRO IT", "P+3 V RAN"]
    assert route("g.sno", grammar, "the it ran") == taken


@pytest.mark.parametrize(
    "suite", sorted((ROOT / "coursework/suites").glob("*.suite")), ids=lambda path: path.stem
)
def test_every_route_is_an_unbroken_walk_that_ends_by_returning(suite):
    session = Session()
    session.open(grammars=[{"everyday": "reference"}.get(suite.stem, suite.stem)])
    outline, cases = session.grammar.outline, read_suite(read_source(suite)).cases
    sentences = [case.sentence for case in cases[:15]]
    outcomes = [outcome for outcome in map(session.parse, sentences) if outcome.ok]
    assert outcomes
    for outcome in outcomes:
        expected = [(outline.start, outline.network(outline.start).initial)]
        for way, _ in route_of(outline, outcome.record()):
            network, states = expected.pop()
            assert way.network == network and (way.state in states or COMPUTED in states)
            expected += [(network, [way.arc.target])] * (way.arc.target != RETURNS)
            called = outline.network(way.arc.label) if way.arc.kind == "call" else None
            if called and not all(state.implied for state in called.states):  # Not a list of words.
                expected.append((called.name, called.initial))
        assert expected == []
