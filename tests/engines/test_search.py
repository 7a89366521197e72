"""Sentences with very many attempts: what is shared, what is not, and what the user is told."""

import pytest

from snopar.engines.atn import search
from snopar.parsing.events import ArcTaken
from snopar.parsing.sentences import parse_sentence
from snopar.runtime.in_memory import compile_grammar
from snopar.workspace.session import Session
from tests.driving import replies
from tests.engines.random_atns import EXPLODING_ATN
from tests.making import problems, session_of

PHRASES = " in the park" * 20
NESTING = """(S (PUSH NP T (SETR SUBJ *) (TO S/NP)))
(S/NP (POP SUBJ {test}))
(NP (CAT N T (SETR PARTS (LIST *)) (LIFTR IS (LIST 'NP (GETF NBR))) (TO NP/N)))
(NP/N (WRD in T (TO NP/IN)) (POP (CONS 'NP PARTS) T))
(NP/IN (PUSH NP T {action} (ADDR PARTS (LIST *)) (TO NP/N)))
"""
LOOP = "(S (CAT N T {one} (TO S))\n(CAT V T {other} (TO S))\n(POP X (MEMBER 'A X)))"


@pytest.fixture(scope="module")
def questions():
    session = Session()
    session.open(["questions.atn"])
    return session


def test_twenty_phrases_are_counted_with_a_gap_on_hold(questions):
    assert questions.parse("the dog saw the cat" + PHRASES).count() == 24_466_267_020
    assert questions.parse("which dog did the boys chase" + PHRASES).count() == 6_564_120_420


def test_listing_many_parses_does_not_use_up_the_steps(questions):
    sentence = "the dog saw the cat" + " in the park" * 6
    outcome = parse_sentence(sentence, questions.grammar, questions.lexicon, max_steps=8_000)
    assert len({parse.text for parse in outcome.all_parses()}) == outcome.count() == 429


def test_a_compiled_module_shares_its_work_too(questions):
    program = compile_grammar(questions.grammar)[1]
    outcome = parse_sentence("the dog saw the cat" + PHRASES, program, questions.lexicon)
    assert outcome.count() == 24_466_267_020


def test_agreement_fails_after_twenty_phrases(questions):
    failure = questions.parse(f"the dog{PHRASES} sleep").failure
    assert (failure.word, failure.blocked[0].name) == ("SLEEP", "(MEMBER AGR WANTS)")


def test_the_shell_says_how_much_of_plain_search_it_skipped():
    lines = [":trace off", "the dog saw the cat" + " in the park" * 9 + " the"]
    shown = " ".join(replies(lines, ["questions.atn"])[2].split())
    assert "more states, so the record skips them" in shown and "words left over: THE" in shown


def test_what_plain_search_can_finish_is_not_stopped_by_the_cost_of_a_table():
    session = session_of(EXPLODING_ATN, ".atn")
    steps = session.grammar.states["s"].size * (2**11 - 1)
    session.max_steps = steps + 10
    assert steps > 10 * search.PLAIN_STEPS
    outcome = session.parse("a " * 10)
    assert (outcome.fault, outcome.failure.position) == (None, 10)
    session.max_steps = steps - 1
    assert "limit" in session.parse("a " * 10).fault.message


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (NESTING.format(test="(EQUAL SUBJ '(NP DOG))", action=""), [2]),
        (NESTING.format(test="(CADR SUBJ)", action=""), [2]),
        (NESTING.format(test="T", action="(BUILD IN (^ *))"), [5]),
        (NESTING.format(test="(AND (EQ (CAR SUBJ) 'NP) (CDR SUBJ))", action=""), []),
        (NESTING.format(test="(MEMBER 'PL IS)", action="(LIFTR IS (LIST 'NP (CADR IS)))"), []),
        (NESTING.format(test="(MEMBER 'PL IS :TEST #'EQ)", action=""), []),
        (LOOP.format(one="(ADDR X 'A)", other="(ADDR X 'B)"), [3]),
        (LOOP.format(one="(ADDR X *)", other="(SETR Y *)"), []),
        (LOOP.format(one="(SETR X (UNION X 'A))", other="(SETR X (UNION X 'B))"), []),
    ],
)
def test_check_names_the_line_that_prevents_sharing(text, lines):
    assert [line for code, line in problems(text, ".atn") if code == "slow-search"] == lines


def test_left_recursion_is_named_though_each_call_holds_something():
    text = "(A (JUMP B T (HOLD 'X 'Y)))\n(B (PUSH A T (TO C)))\n(C (POP T T))"
    assert "left recursion: A -> A" in session_of(text, ".atn").parse("a").fault.message


@pytest.mark.parametrize(
    "sentence", ["the dogs sleeps", "the dog saw the", "which dog the cat saw the"]
)
def test_a_failure_is_the_same_whatever_was_searched_before(questions, sentence):
    def seen(failure):
        return failure._replace(blocked=[(e.place, e.name, e.value) for e in failure.blocked])

    sentence = sentence.replace("dog ", "dog in the park with the cat ")
    alone, recorded, later = (questions.parse(sentence) for _ in range(3))
    recorded.record()
    expected = seen(alone.failure)
    assert questions.parse("the dog saw the cat").ok
    assert seen(recorded.failure) == seen(later.failure) == expected


def test_the_arcs_of_a_remembered_parse_are_those_of_its_record(questions):
    outcome = questions.parse("which dog did the boys chase in the park")
    quick = [(event.place, event.position) for event in outcome.arcs_taken]
    assert quick == [(e.place, e.position) for e in outcome.record().history(ArcTaken)] != []
