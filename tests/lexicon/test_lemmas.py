"""The format of lemmas under headings, and the forms that it finds by rule."""

import pytest

from snopar.lexicon.entries import Entry, Feature
from snopar.lexicon.formats import lemmas
from snopar.lexicon.model import Lexicon
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source
from tests.driving import talk
from tests.making import write

TEXT = """\
* A comment.
(V)(FRAME END): bake walk stop see/saw/seen admit/admitted
    organize
(V)(FRAME THAT)(STATIVE): see
(N): box city child/children ice_cream café
(N)(NBR PL): police
(N)(MODIFIES): police
(N)(MASS ONLY): rice
(ADJ)(ER)(LY): happy big
(ADJ): aloof good/better/best
(NPR): Bill
"""


def lexicon_of(text=TEXT):
    return Lexicon([lemmas.word_list(Source("w.lex", text))])


def senses(word, text=TEXT):
    return [sense.feature_string for sense in lexicon_of(text).senses(word)]


def test_the_headings_of_one_class_add_up():
    assert senses("see") == ["(V)(INFL BASE PRES)(FRAME END THAT)(STATIVE)"]
    assert senses("police") == ["(N)(NBR PL)(MODIFIES)"]


@pytest.mark.parametrize(
    ("word", "beginning"),
    [
        ("boxes", "(N)(FORM box)(NBR PL)"),
        ("cities", "(N)(FORM city)(NBR PL)"),
        ("children", "(N)(FORM child)(NBR PL)"),
        ("cafés", "(N)(FORM café)(NBR PL)"),
        ("baking", "(V)(FORM bake)(INFL ING)(FRAME END)"),
        ("stopped", "(V)(FORM stop)(INFL PAST)"),
        ("sees", "(V)(FORM see)(INFL PRES)(AGR 3SG)"),
        ("seen", "(V)(FORM see)(INFL PERF PASS)"),
        ("admitting", "(V)(FORM admit)(INFL ING)"),
        ("bigger", "(ADJ)(FORM big)(DEGREE COMPARATIVE)"),
        ("best", "(ADJ)(FORM good)(DEGREE SUPERLATIVE)"),
        ("happily", "(ADV)"),
        ("aloofness", "(N)(NBR SG)(MASS ONLY)"),
        ("walkers", "(N)(NBR PL)"),
        ("unseen", "(ADJ)"),
        ("rebaked", "(V)(FORM bake)(INFL PAST)"),
        ("organised", "(V)(FORM organize)(INFL PAST)"),
        ("1,000", "(NUM)(NBR PL)"),
        ("3rd", "(ADJ)(IS ORDINAL)"),
    ],
)
def test_forms_are_listed_or_found_by_rule(word, beginning):
    assert senses(word)[0].startswith(beginning)


@pytest.mark.parametrize(
    "word", ["childs", "seed", "stoped", "admiting", "rices", "aloofer", "60,"]
)
def test_wrong_forms_are_unknown(word):
    assert senses(word) == []


def test_only_a_capital_makes_an_unknown_word_a_name():
    assert [sense.guessed for sense in lexicon_of().senses("Zork")] == [True]
    assert not lexicon_of().senses("Bill")[0].guessed and not senses("zork")


def test_a_phrase_is_one_word():
    assert [length for length, _ in lexicon_of().matches(["ice", "cream"])] == [2]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("(N) dog", "This heading has no colon."),
        ("(N): dog, cat", "A , cannot stand among the words."),
        ("(N): ox/oxen/oxes", "These are not the forms of a word of class N."),
        ("(V)(FORM go): went", "The root go of went has no entry."),
    ],
)
def test_a_mistake_is_reported_and_the_rest_loads(line, message):
    lexicon = lexicon_of(f"{TEXT}{line}\n")
    assert [(d.place.line, d.message) for d in lexicon.diagnostics] == [(12, message)]
    assert lexicon.senses("box")


def test_words_are_added_and_removed():
    source = Source("w.lex", TEXT)
    added = lemmas.add(source, Entry("yak", "N", "", (Feature("NBR", "SG"), Feature("MODIFIES"))))
    assert added == f"{TEXT}(N)(MODIFIES): yak\n"
    without = lemmas.remove(source, lemmas.word_list(source).find("see"))
    assert not senses("saw", without) and senses("bake", without) and "STATIVE" not in without
    with pytest.raises(SnoparError, match="cannot hold"):
        lemmas.add(source, Entry("and/or", "CONJ"))


def test_glosses_are_found_without_making_every_entry():
    plain = lexicon_of(f"{TEXT}(N): length\n")
    assert not plain.has_glosses and "entries" not in vars(plain.files[0])
    assert lexicon_of(f"{TEXT}(N)(ENG dog): mbwa\n").has_glosses


GUESSING = TEXT + "(N)(GUESS): - -ness\n(V)(GUESS)(FRAME END): - -ize\n(ADJ)(GUESS): -ous\n"


@pytest.mark.parametrize(
    ("word", "found"),
    [
        ("glorp", ["(N)(NBR SG)(GUESS)", "(V)(INFL BASE PRES)(GUESS)(FRAME END)"]),
        ("frumious", ["(ADJ)(GUESS)"]),
        ("glorpizes", ["(V)(FORM glorpize)(INFL PRES)(AGR 3SG)(GUESS)(FRAME END)"]),
        ("glorping", ["(V)(FORM glorp)(INFL ING)(GUESS)(FRAME END)"]),
        *[(slip, []) for slip in ("childs", "childrens", "seeed", "stoped", "gooder", "wlak")],
        *[(other, []) for other in ("xyz", "qwrt", "hisself", "gl0rp", "cream", "-ness")],
    ],
)
def test_a_class_is_guessed_from_an_ending_only_where_that_is_safe(word, found):
    assert senses(word, GUESSING) == found
    assert not senses(word)


def test_the_result_says_what_was_guessed():
    files = [write("g.cfg", "S -> N V | NPR NPR V\n"), write("w.lex", GUESSING)]
    said = talk("Glorpness snirks", "J. Corp. walks.", load=files)
    assert "glorpness is not in the lexicon, and was guessed to be N." in said
    assert "snirks is not in the lexicon, and was guessed to be V." in said
    assert "J. and Corp. are not in the lexicon, and were taken as names." in said


def test_a_figure_takes_the_entry_that_has_0_in_its_place():
    text = TEXT + "(N)(IS MONEY): $0 0bn\n"
    assert senses("$3.50", text) == senses("1,200bn", text) == ["(N)(NBR SG)(IS MONEY)"]
    assert senses("5%", text) == senses(".5", text) == ["(NUM)(NBR PL)"]


def test_a_capital_that_is_a_word_need_not_be_an_initial():
    from snopar.workspace.session import Session

    session = Session()
    session.open(grammars=["reference"])
    words = session.tokenizer.read("'So do I.' J. Smith knows more than I.").words
    readings = [[split.pieces[0] for split in words[n].splits] for n in (2, 3, -1)]
    assert readings == [["I.", "I"], ["J."], ["I"]]
