import pytest

from tests.benchmarks.causes import starred_by_one_form
from tests.driving import last_reply
from tests.making import session_of, write

WORDS = """\
THE= (DET).
A= (DET)(NBR SING).
DO= (AUX).
DOG= (N)(NBR SING).
DOGS= (FORM DOG)(NBR PL).
BARK= (V)(NBR PL).
BARKS= (FORM BARK)(NBR SING).
"""
AGREEING = {
    "g.atn": """\
(S (CAT AUX T (SETR AUX *) (TO S)) (CAT DET T (TO S/DET)))
(S/DET (CAT N T (SETR NBR (GETF NBR)) (TO S/N)))
(S/N (CAT V (GETR AUX) (TO S/V))
     (CAT V (AND (NULLR AUX)
                 ; The verb takes its subject's number.
                 (EQ (GETF NBR) NBR))
          (TO S/V)))
(S/V (POP 'OK T))
""",
    "g.sno": """\
S   CAT('DET') CAT('N')  :F(FRETURN)
    NBR = GETF('NBR')
    CAT('V')  :F(FRETURN)
* The verb takes its subject's number.
    IS(GETF('NBR'),NBR)  :F(FRETURN)
    S = 'OK'  :(RETURN)
""",
}


def reply(name, *lines):
    files = [write(name, AGREEING[name]), write("g.lex", WORDS)]
    return last_reply(":trace off", *lines, load=files)


@pytest.mark.parametrize(("name", "line"), [("g.atn", 6), ("g.sno", 5)])
def test_the_one_test_that_rejects_a_sentence_is_the_whole_message(name, line):
    shown = reply(name, "the dogs barks")
    assert "The grammar says: The verb takes its subject's number." in shown
    assert f"line {line})" in shown and shown.count("A test blocked") == 1
    assert "would take" not in shown and "(GETR AUX)" not in shown


@pytest.mark.parametrize("name", AGREEING)
@pytest.mark.parametrize(
    ("sentence", "near"),
    [
        ("the dogs barks", "THE DOGS BARK "),
        ("the dogs barks", "THE DOG BARKS "),
        ("the dog dog barks", "THE DOG BARKS  (without DOG)"),
        ("dog barks", "(THE added)"),
        ("the barks dog", "THE DOG BARKS  (BARKS moved)"),
    ],
)
def test_why_shows_the_nearest_sentences_that_parse(name, sentence, near):
    assert near in reply(name, sentence, ":why").partition("that do parse")[2]


def test_a_word_cut_into_known_pieces_is_not_asked_about_when_a_test_rejects_it():
    grammar = """\
S   STR POS(0) 'UN' = 'UN '  :F(PLAIN)
    CAT('NEG') CAT('ADJ') IS(GETF('NEG'),'YES')  :S(DONE)
    STR = 'UNBIG'
PLAIN CAT('ADJ')  :F(FRETURN)
DONE S = 'OK'  :(RETURN)
"""
    files = [write("g.sno", grammar), write("g.lex", "UN= (NEG).\nBIG= (ADJ)(NEG NO).\n")]
    shown = last_reply("unbig", load=files)
    assert "NOT IN LEXICON" not in shown and "GETF('NEG') is NO" in shown


@pytest.mark.parametrize("name", ["english.sno", "questions.atn"])
def test_a_wrong_form_is_blamed_on_the_test_that_rejects_it(name):
    verdicts = dict(starred_by_one_form(name))
    assert len(verdicts) >= 10 and sum(verdicts.values()) >= 0.9 * len(verdicts)


def test_another_form_is_offered_from_the_words_that_a_grammar_spells_out():
    rules = """S -> Det[AGR=?a] N[AGR=?a]
Det[AGR=m] -> 'der'\nDet[AGR=f] -> 'die'\nN[AGR=m] -> 'Hund'\nN[AGR=f] -> 'Katze'\n"""
    shown = last_reply("die Hund", ":why", load=write("g.fcfg", rules))
    assert "(der for die)" in shown and "(Katze for Hund)" in shown


def test_misses_at_a_repeated_word_say_which_one():
    assert "At THE (word 2), in state" in last_reply("the the dog", ":why", load="questions")


STEERED = """\
(S (CAT DET T (TO S)) (CAT N T (SETR NBR (GETF NBR)) (TO V)))
(V (CAT V (EQ NBR 'NONE) (TO E))
   (CAT V (AND T
               ; The verb must agree.
               (EQ (GETF NBR) NBR){})
      (TO E)))
(E (POP 'OK T))
"""


def test_a_test_with_its_own_comment_is_blamed_before_one_that_only_steers():
    files = [write("g.atn", STEERED.format("")), write("w.lex", WORDS)]
    shown = last_reply("the dogs barks", load=files)
    assert "The grammar says: The verb must agree." in shown and "NONE" not in shown


def test_with_two_tests_against_a_form_the_first_on_the_mended_way_is_shown():
    grammar = STEERED.format(" (MEMBER NBR (LIST (GETF NBR)))").replace(
        "'NONE) (TO E)", "'X) (TO V)"
    )
    shown = last_reply("the dogs barks", load=[write("g.atn", grammar), write("w.lex", WORDS)])
    assert "The verb must agree." in shown and "But for" not in shown and "'X" not in shown


@pytest.mark.parametrize("changed", ["A, DOGS BARK", "A, DOG", "DOG A, DOG BARK", "DOG BARK"])
def test_a_changed_sentence_keeps_its_commas(changed):
    job = session_of(STEERED.format(""), ".atn", WORDS).parse("a, dog bark.").job
    assert job.reworded(changed.replace(",", "").split()).punctuated == changed


def test_a_reason_is_that_of_the_test_itself_and_not_of_text_like_it():
    grammar = """(S (CAT DET T (SETR AUX T) (TO E)) (CAT N (AND (OR AUX T)
                   ; An auxiliary, or AUX, is needed.
                   AUX) (TO E)))
                 (E (POP 'OK T))"""
    shown = last_reply("dog", load=[write("g.atn", grammar), write("w.lex", WORDS)])
    assert "The grammar says: An auxiliary" in shown and "line 3" in shown
