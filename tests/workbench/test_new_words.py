from pathlib import Path

import pytest

from snopar.analysis.entries.offers import offer
from snopar.lexicon.entries import feature_string
from snopar.workspace.session import Session
from tests.driving import last_reply, talk
from tests.making import write

GERMAN = """\
die= (DET)(CASE NOM)(GEN F).
die= (DET)(CASE ACC)(GEN F).
Hund= (N)(GEN M)(ENG dog).
Mann= (N)(GEN M).
Tisch= (N)(GEN M).
Zeitung= (N)(GEN F).
"""


def saved(*lines):
    talk(*lines, ":save", load=write("w.lex", GERMAN))
    return Path("w.lex").read_text().removeprefix(GERMAN)


def test_adding_a_sense_keeps_the_others():
    assert saved(":add die (DET)(CASE DAT)") == "die= (DET)(CASE DAT).\n"
    assert saved(":add die (DET)(GEN F)(CASE ACC)") == ""


def test_one_sense_can_be_forgotten():
    assert saved(":forget die 1") == GERMAN.partition("\n")[2]
    assert "has 2 senses" in last_reply(":forget die 3", load=write("w.lex", GERMAN))


@pytest.mark.parametrize(
    "lines", [[":forget die Hund"], [":add", "a (N)", "b (N)", ""], [":add Haus like Hund"]]
)
def test_one_undo_takes_back_one_command(lines):
    assert saved(":add Kind (N)", *lines, ":fixup lexicon u") == "Kind= (N).\n"


def test_like_copies_features_but_not_the_gloss():
    assert saved(":add Baum like Hund") == "Baum= (N)(GEN M).\n"
    assert "Hund" in last_reply(":add Baum like Hudn", load=write("w.lex", GERMAN))


def test_the_offer_follows_the_ending_and_a_script_must_ask_for_it():
    assert (
        saved(":add Wohnung", "+", ":add Baum", "+") == "Wohnung= (N)(GEN F).\nBaum= (N)(GEN M).\n"
    )
    assert saved(":add Wohnung", "") == ""


@pytest.fixture(scope="module")
def english():
    session = Session()
    session.open()
    return session.lexicon


@pytest.mark.parametrize(
    ("word", "fitting", "first"),
    [
        ("YAK", ["DEG", "ADJ", "N"], "YAK (N)(NBR SING)"),
        ("GLUMLY", ["ADV", "V", "AUX"], "GLUMLY (ADV)"),
        ("YAKS", ["ADJ", "N"], "YAK (N)(NBR SING)"),
        ("TRUSSES", ["N"], "TRUSS (N)(NBR SING)"),
        ("SOLVING", ["V"], "SOLVE (V)"),
        ("EMITTED", ["V"], "EMIT (V)"),
        ("PONIES", ["N"], "PONY (N)"),
        ("DOGGED", ["V"], "DOG (V)"),
    ],
)
def test_the_entry_on_offer(english, word, fitting, first):
    entry = offer(english, word, fitting)[0]
    assert f"{entry.word} {feature_string(entry)}".startswith(first)


def test_adding_the_root_is_enough_for_the_form_that_was_asked_about():
    shown = talk("she interviewed him", "yes", "interview", "like chase", "", ":add +", ":save")
    assert "(V INTERVIEW)" in shown
    assert "INTERVIEWED= (V)(FORM INTERVIEW)(TNS PAST)" in Path("english.lex").read_text()


def test_the_other_forms_of_a_new_verb_are_offered():
    talk(":add interview like chase", ":add +", ":save")
    added = [line.partition("=")[0] for line in Path("english.lex").read_text().splitlines()[-4:]]
    assert added == ["INTERVIEW", "INTERVIEWS", "INTERVIEWED", "INTERVIEWING"]


SPANISH = "gato= (N)(GEN M)(NUM SG).\ngatos= (FORM gato)(NUM PL).\n"
AGREEING = """\
(S (CAT DET T (SETR G (GETF GEN)) (SETR U (GETF NUM)) (TO S1)))
(S1 (CAT ADJ T (TO S1)) (CAT N (AND (EQ G (GETF GEN)) (EQ U (GETF NUM))) (TO S2)))
(S2 (POP 'OK T))
"""


def in_spanish(*lines, words=SPANISH):
    return talk(*lines, load=[write("g.atn", AGREEING), write("w.lex", words)])


@pytest.mark.parametrize(
    ("word", "features"),
    [("perros", "(GEN M)(NUM PL)"), ("perro", "(GEN M)(NUM SG)"), ("mesa", "(GEN F)(NUM SG)")],
)
def test_outside_english_the_nearest_ending_decides(word, features):
    said = in_spanish(f":add {word}", "", words=SPANISH + "casa= (N)(GEN F)(NUM SG).\n")
    assert f"{word}= (N){features}." in said
    assert "NUM may be SG or PL" in said and "Check GEN and NUM" in said


@pytest.mark.parametrize(
    ("features", "warning"),
    [
        ("(N)(GENDER F)(NUM SG)", "the feature GENDER. Did you mean GEN? To take"),
        ("(N)(GEN F)(NUM SING)", "(NUM SG), which will not agree with SING"),
        ("(N)(NUM SG)", "It has no GEN"),
        ("(N)(GEN F)(NUM SG)", ""),
    ],
)
def test_an_entry_that_would_agree_wrongly_gets_a_warning(features, warning):
    said = " ".join(in_spanish(f":add casa {features}").split())
    assert warning in said and ("take this back" in said) == bool(warning)


def test_the_first_word_of_a_class_is_asked_for_what_the_grammar_tests():
    said = in_spanish("el gato", "yes", "el", "", "", words="")
    assert "The grammar tests GEN and NUM" in said and "(DET)(GEN ...)" in said
    assert "sol= (N)." in in_spanish("el sol", "yes", "sol", "", "", words="el= (DET).\n")


def test_a_later_word_is_not_offered_the_class_of_the_one_that_paused():
    assert "perro= (N)(GEN M)" in in_spanish("el perro", "yes", "perro", "", "")


def test_a_lexicon_of_lemmas_is_offered_no_regular_form_and_a_plain_name():
    session = Session()
    session.open(lexicons=["reference.lex"])
    assert [each.word for each in offer(session.lexicon, "blorped", ["V"])] == ["blorp"]
    assert [*map(feature_string, offer(session.lexicon, "Zork", []))] == ["(NPR)"]


def test_a_feature_grammar_says_what_its_own_words_of_the_class_have():
    rules = "S -> N[GND=?g]\nN[GND=masc] -> 'Hund'\nN[GND=fem] -> 'Katze'\n"
    shown = talk("Maus", "yes", "Maus", "-", "", load=write("g.fcfg", rules))
    assert "The grammar tests GND" in shown and "GND may be masc or fem." in shown


SINGULAR = "(S (CAT N (EQ (GETF NBR) 'SG) (TO E)))\n(E (POP 'OK T))\n"


def test_another_name_for_a_tested_feature_is_found_on_adding_and_by_check(snopar):
    write("g.lex", "gato= (N)(NBR SG).\n")
    shown = talk(":add gatos (N)(NUM PL)", ":save", load=write("g.atn", SINGULAR))
    assert "Did you mean NBR?" in shown
    assert "gatos has the feature NUM, which no test asks for" in snopar("check", "g.atn").out


def test_slips_in_a_typed_entry_are_named():
    write("g.lex", "gato= (N)(GEN M)(NBR SG).\n")
    lines = [":add casa (N)(GEN F, NBR SG)", ":add las N GEN F NBR PL", "-"]
    shown = talk(*lines, load=write("g.atn", SINGULAR))
    assert "Give NBR brackets of its own" in shown and "las (N)(GEN F)(NBR PL)" in shown


def test_features_may_be_typed_at_the_first_question():
    write("g.lex", "")
    assert "STRUCTURE OK" in talk("gato", "(N)(NBR SG)", load=write("g.atn", SINGULAR))


def test_a_feature_grammar_notices_a_misnamed_feature_too(snopar):
    write("g.lex", "gato= (N)(NUM sg).\nduerme= (V)(NUM sg).\n")
    rules = write("g.fcfg", "S -> N[NUM=?n] V[NUM=?n]\n")
    assert "Did you mean NUM?" in talk(":add duermen (V)(NBR pl)", ":save", load=rules)
    assert "duermen has the feature NBR" in snopar("check", rules).out
