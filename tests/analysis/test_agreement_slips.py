"""Slips that leave a grammar running, and wrong."""

import pytest

from snopar.analysis.checks.warnings import diagnose
from snopar.analysis.entries.checks import entry_warnings, typed_entry
from snopar.text.diagnostics import apply_edits
from tests.driving import last_reply
from tests.making import WORDS, session_of

GERMAN = """\
der= (DET)(GEN MASC)(CASE NOM).
die= (DET)(GEN FEM)(CASE NOM ACC).
"""
CASES = {
    ".sno": "S CAT('DET') AGREE(GETF('CASE'),'NOM ACC') DIFFER(GETF('GEN')) :S(RETURN)F(FRETURN)\n",
    ".atn": "(S (CAT DET (AND (GETF GEN) (OVERLAP (GETF CASE) '(NOM ACC))) (TO E))) (E (POP 'A T))",
}
LARGE = WORDS + "".join(f"W{n}= (V)(TNS PRES).\n" for n in range(100))


def said(text, extension, words=WORDS):
    return " ".join(f"{d.message} {d.advice}" for d in diagnose(session_of(text, extension, words)))


def on_adding(features, extension=".sno", words=GERMAN):
    session = session_of(CASES[extension], extension, words)
    lexicon, outline = session.lexicon, session.grammar.outline
    return " ".join(entry_warnings(typed_entry("x", features, lexicon, outline), lexicon, outline))


@pytest.mark.parametrize("extension", CASES)
@pytest.mark.parametrize("two", ["NOM, ACC", "NOM,ACC", "NOM/ACC", "NOM | ACC", "NOM)(CASE ACC"])
def test_two_values_that_are_read_as_one(extension, two):
    features, advice = f"(DET)(GEN NEUT)(CASE {two})", "write (CASE NOM ACC)."
    assert said(CASES[extension], extension, f"{GERMAN}das= {features}.").endswith(advice)
    assert on_adding(features, extension).endswith(advice)


@pytest.mark.parametrize(
    "features", ["(GEN 9/10)(CASE NOM)", "(GEN FEM)(CASE ALL ABL)(FR le/la)", "(GEN FEM)(CASE ACC)"]
)
def test_values_that_are_right(features):
    assert said(CASES[".sno"], ".sno", f"{GERMAN}x= (DET){features}.") == ""


def test_a_feature_grammar_takes_them_apart_itself():
    words = "das= (DET)(CASE nom, acc).\ndie= (DET)(CASE nom)(CASE acc).\n"
    assert said("S -> DET[CASE=acc]\n", ".fcfg", words) == ""


@pytest.mark.parametrize("odd", ["AKK", "AC", "ACCUSATIVE", "NOM CAC"])
def test_another_spelling_of_a_value(odd):
    features = f"(DET)(GEN MASC)(CASE {odd})"
    assert said(CASES[".sno"], ".sno", f"den= {features}.\n{GERMAN}").endswith("write ACC.")
    assert "Other words have (CASE ACC)" in on_adding(features)


def test_a_new_value_is_doubted_only_in_a_large_lexicon():
    assert on_adding("(DET)(GEN MASC NEUT)(CASE DAT GEN)", words=GERMAN * 6) == ""
    assert on_adding("(DET)(GEN MASC FEM)(CASE ACC NOM)", words=GERMAN * 60) == ""
    doubt = on_adding("(DET)(GEN MASC NEUT)(CASE NOM)", words=GERMAN * 60)
    assert doubt == "No other word has (GEN NEUT); they have MASC or FEM."


@pytest.mark.parametrize(
    ("test", "words", "ending"),
    [
        ("DIFFER(GETF('NUM'))", WORDS, "Did you mean NBR?"),
        ("IS(NUMBER,'SG')", WORDS, "has NBR SG. Did you mean SING?"),
        ("IS(GETF('TNS'),'PRESENT')", LARGE, "Did you mean PRES?"),
        ("IS('DUAL',NUMBER)", LARGE, "Its words have SING or PL."),
        ("IS(NUMBR,'PL')", WORDS, "Did you mean NUMBER? To mean the text itself"),
        ("IS('DUAL',NUMBER)", WORDS, ""),
        ("IS(GETF('TNS'),'PASTP')", WORDS, ""),
        ("IS(NUMBER,'SG') :S(RETURN)\n NUMBER = 'SG'\n DIFFER(NUMBER)", LARGE, ""),
        ("IS(NUMBER,'SG') :S(RETURN)\n NUMBER = Q\n DIFFER(NUMBER)", LARGE, ""),
    ],
    ids=lambda each: each[:25],
)
def test_a_test_that_no_word_can_pass(test, words, ending):
    text = f"S CAT('N') :F(FRETURN)\n NUMBER = GETF('NBR')\n {test} :S(RETURN)F(FRETURN)\n"
    found = said(text, ".sno", words)
    assert ending in found and bool(found) == bool(ending)


def test_a_value_in_an_atn_is_followed_through_registers_to_its_own_line():
    text = "(S (CAT N T (SETR U (GETF NBR)) (TO E)))\n(E (POP 'A\n (EQ (GETR U) 'SG)))"
    (found,) = diagnose(session_of(text, ".atn"))
    assert (found.code, found.place.line) == ("unknown-value", 3)


def test_regular_forms_have_values_that_no_entry_lists():
    text = "(S (CAT N (EQ (GETF NUM) 'PLUR) (TO E))) (E (POP 'A T))"
    assert said(text, ".atn", '("men" ((ctgy . n) (num . pl)))\n("dog" ((ctgy . n)))') == ""


@pytest.mark.parametrize(
    ("action", "ending"),
    [
        ("(ADDR PART *)", "PART is never read. Did you mean PARTS?"),
        ("(SETR PARTZ *)", "PARTZ is never read. Did you mean PARTS?"),
        ("(SETR PART *) (ADDR PARTS *)", ""),
        ("(SETR PARTS2 *)", ""),
        ("(SETR X (EQ * OF))", "put a quote before it: 'OF"),
        ("(SETR X PL)", "put a quote before it: 'PL"),
        ("(SETR X (GETR DOG))", "Set it with SETR first, or correct its name."),
    ],
)
def test_slips_in_the_name_of_a_register(action, ending):
    text = f"(S (CAT ADJ T (ADDR PARTS *) (TO S))\n (CAT N T {action} (TO S)) (POP PARTS T))"
    found = said(text, ".atn")
    assert found.endswith(ending) and bool(found) == bool(ending)


def test_lesson_9_needs_the_phrase_in_the_tree():
    arc = "r 15 (NP/N (PUSH PP T (ADDR PART (LIST *)) (TO NP/N)) (JUMP NP/END T))"
    lines = [":lesson 9", ":fixup", arc, "s 8 /PP T/PP (NOT (EQ * 'OF))/", "q", ":submit"]
    assert "2 sentences left" in last_reply(*lines)


@pytest.mark.parametrize(("first", "second"), [("", "  "), ("", ""), ("    ", "  "), (" ", " ")])
@pytest.mark.parametrize("at_the_end", ["", ")"])
def test_a_bracket_missing_before_to_is_found_however_arcs_are_indented(first, second, at_the_end):
    text = (
        f"(S\n{first}(CAT ADJ T (ADDR P (BUILDQ ((ADJ *)))%s (TO S))\n"
        f"{second}(CAT N T\n{second}  (TO S))\n{second}(POP P T))%s\n"
    )
    slip = text % ("", at_the_end)
    (found,) = diagnose(session_of(slip, ".atn"))
    assert found.place.line == 2
    assert apply_edits(slip, found.repair or found.choices[0]) == text % (")", "")


def test_words_with_capitals_and_no_quotes():
    found = said("S -> Det N\nN -> Hund | Katze\n", ".cfg", "")
    assert "'Hund'" in found and "'Katze'" in found and "Det" not in found
    assert said("S -> NP Verb\nNP -> Person | Det Nom\nNom -> Noun | Pronoun\n", ".cfg", "") == ""
