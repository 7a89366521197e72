import json

import pytest

from snopar.analysis.causes.acceptance import reasons_accepted
from snopar.analysis.causes.pieces import pieces_of
from tests.driving import last_reply
from tests.making import problems, session_of, write
from tests.parsing.grammars import GRAMMARS, WORDS

ITALIAN = """la= (DET)(GEN F).
il= (DET)(GEN M).
luna= (N)(GEN F).
sole= (N)(GEN M).
stella= (N).
splende= (V).
scalda= (V)(TRANS).
"""
UNLIFTED = """(S (PUSH D T (TO S/D)))
(S/D (CAT N (OR (NULLR GEN) (NOT (GETF GEN)) (EQ GEN (GETF GEN))) (TO S/N)))
(S/N (POP 'OK T))
(D (CAT DET T (SETR GEN (GETF GEN)) (TO D/END)))
(D/END (POP 'D T))
"""
UNSENT = """(S (CAT DET T (SETR GEN (GETF GEN)) (TO S/D)))
(S/D (PUSH NOM T (TO S/N)))
(S/N (POP 'OK T))
(NOM (CAT N (EQ GEN (GETF GEN)) (TO NOM/END)))
(NOM/END (POP 'N T))
"""
KEHLER = """S   CAT('DET')  :F(FRETURN)
    WANTED = GETF('GEN')
    CAT('N') AGREE(WANTED,GETF('GEN'))  :F(FRETURN)
    CAT('V')  :F(FRETURN)
    CAT('N')
    S = 'OK'  :(RETURN)
"""


def first_reason(text, extension, sentence, good=(), words=ITALIAN):
    session = session_of(text, extension, words)
    found = reasons_accepted(session, session.parse(sentence), good)[0]
    return found.kind, found.place.file, found.place.line, found.message


@pytest.mark.parametrize(
    ("text", "extension", "sentence"),
    [
        (KEHLER, ".sno", "il stella splende"),
        ("S -> DET[GEN=?g] N[GEN=?g]", ".fcfg", "il stella"),
        (UNLIFTED.replace("(SETR", "(LIFTR"), ".atn", "il stella"),
    ],
)
def test_a_word_with_no_value_agrees_with_anything(text, extension, sentence):
    *where, message = first_reason(text, extension, sentence)
    assert where == ["missing-value", "w.lex", 5] and "stella has no GEN" in message


@pytest.mark.parametrize(
    ("text", "extension", "line", "said"),
    [
        (UNLIFTED, ".atn", 4, "D sets GEN on line 4, but does not pass it up"),
        (UNSENT.replace("(EQ GEN (GETF GEN))", "(NULLR GEN)"), ".atn", 2, "does not send it down"),
        ("S -> D[GEN=?g] N[GEN=?g]\nD -> DET", ".fcfg", 2, "D does not pass GEN up from il"),
    ],
)
def test_a_value_that_is_not_passed(text, extension, line, said):
    kind, _, number, message = first_reason(text, extension, "il luna")
    assert (kind, number) == ("not-passed", line) and said in message


@pytest.mark.parametrize(("text", "extension"), [("S -> DET N", ".cfg"), ("S -> DET N", ".fcfg")])
def test_a_feature_that_nothing_compares(text, extension):
    assert "il has GEN M and luna has GEN F" in first_reason(text, extension, "il luna")[3]


def test_a_word_with_several_senses_is_judged_by_them_all():
    words = ITALIAN + "l'= (DET)(GEN F).\nl'= (DET)(GEN M).\n"
    found = first_reason("S -> DET N", ".fcfg", "la sole", ["l' sole", "l' luna"], words)
    assert found[0] == "not-compared"


def test_the_advice_and_check_name_the_variable_that_the_rule_has():
    rules = "S -> D[GEN=?g] N[GEN=?g]\nD[GEN=?x] -> DET[GEN=?d]"
    session = session_of(rules, ".fcfg", ITALIAN)
    assert "D[GEN=?d] -> " in reasons_accepted(session, session.parse("il luna"))[0].advice
    assert ("rare-feature", 2) in problems(rules, ".fcfg", ITALIAN)


def test_an_entry_may_be_written_as_in_a_rule():
    load = write("g.fcfg", "S -> N[GEN=F]"), write("g.lex", ITALIAN)
    assert "acqua= (N)(GEN F)(MASS)" in last_reply(":add acqua N[GEN=F, +MASS]", load=load)


def test_good_sentences_show_which_feature_matters():
    good = ["il sole scalda luna", "la luna splende"]
    kind, _, line, message = first_reason(KEHLER, ".sno", "il sole splende luna", good)
    assert (kind, line) == ("not-tested", 5) and "nothing looks at TRANS" in message


def test_two_words_that_nothing_tells_apart():
    rules = "S -> D N\nD -> 'le' | 'la'\nN -> 'chat' | 'lune'"
    found = first_reason(rules, ".cfg", "la chat", ["le chat"], "")
    assert found[2] == 2 and "la and le are both D with no features" in found[3]


def test_a_missing_value_is_seen_when_no_other_word_of_its_class_has_the_right_one():
    rules = "S -> D[G=?g] N[G=?g]\nD[G=m] -> 'il'\nD[G=f] -> 'la'\nN[G=m] -> 'sole'\nN -> 'luna'"
    assert first_reason(rules, ".fcfg", "il luna", words="")[:3] == ("missing-value", "g.fcfg", 5)


def test_another_class_of_a_word():
    found = first_reason(GRAMMARS[".cfg"], ".cfg", "soup cooks towns", ["cooks stir soup"], WORDS)
    assert found[0] == "other-reading" and "cooks was read as V, not as N" in found[3]


def test_a_line_that_no_good_sentence_needs():
    good = ["cooks stir soup", "cooks stir hot soup", "cooks stir soup with spoons"]
    rules = GRAMMARS[".cfg"] + "NP -> NP ADJ\n"
    assert first_reason(rules, ".cfg", "cooks stir soup hot", good, WORDS)[1:3] == ("g.cfg", 5)


def test_the_shell_gives_the_cause_at_once_and_more_on_asking():
    load = write("g.atn", UNLIFTED), write("g.lex", ITALIAN)
    assert "Likeliest cause: il has GEN M" in last_reply("*il luna", load=load)
    assert "Add (LIFTR GEN)" in last_reply("*il luna", ":why", load=load)


@pytest.mark.parametrize(("text", "line"), [(UNLIFTED, 2), (UNSENT, 4)])
def test_check_names_a_register_that_is_never_passed(text, line):
    assert ("unpassed-register", line) in problems(text, ".atn", ITALIAN)
    mended = UNSENT.replace("NOM T", "NOM T (SENDR GEN)"), UNLIFTED.replace("(SETR", "(LIFTR")
    assert [problems(each, ".atn", ITALIAN) for each in mended] == [[], []]


def test_a_failure_names_the_missing_sendr():
    load = write("g.atn", UNSENT), write("g.lex", ITALIAN)
    assert "Add (SENDR GEN) to the call on line 2" in last_reply("la luna", load=load)


@pytest.mark.parametrize("extension", GRAMMARS)
def test_pieces_go_past_the_point_of_failure(extension):
    outcome = session_of(GRAMMARS[extension], extension, WORDS).parse("with hot soup hot towns zog")
    assert [*map(str, pieces_of(outcome))] == ["[PP with hot soup]", "[NP hot towns]", "[? zog]"]


def test_the_pieces_are_the_fewest_and_not_the_first_found():
    rules = "S -> 'z' X Y Z\nX -> 'a' | 'a' 'b'\nY -> 'b' 'c' 'd'\nZ -> 'c' | 'd'"
    outcome = session_of(rules, ".cfg", "").parse("a b c d")
    assert [*map(str, pieces_of(outcome))] == ["[X a]", "[Y b c d]"]


def test_json_has_the_pieces_and_the_causes(snopar):
    files = "-g", write("g.atn", UNLIFTED), "-l", write("g.lex", ITALIAN)
    out = snopar("parse", "--json", "--explain", *files, "luna la", "*il luna").out
    failed, accepted = map(json.loads, out.splitlines())
    assert failed["pieces"] == ["[N luna]", "[D la]"] and failed["causes"][0]["kind"] == "no-arc"
    assert (accepted["causes"][0]["kind"], accepted["causes"][0]["line"]) == ("not-passed", 4)
