"""Infixes, reduplication, null affixes and new affixes, in textbook Tagalog, Malay and Turkish."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from snopar.lexicon.tokens import tokenizer
from snopar.parsing.glosses import glosses_of
from snopar.text.words import Spellings
from tests.driving import Chat, talk
from tests.lexicon.test_dictionaries import lift, lift_entry
from tests.lexicon.test_formats import lexicon_of
from tests.making import session_of, write

TAGALOG = """\
* consonants: ng
sulat= (v)(ENG write).
alis= (v)(ENG leave).
ngiti= (v)(ENG smile).
trabaho= (v)(ENG work).
buku= (v)(ENG book).
<um>= (x)(ENG AV).
<in>= (x)(ENG PFV).
CV~= (x)(ENG IPFV).
~RED= (x)(ENG PL).
nag-= (x)(ENG AV.PFV).
pa-= (x)(ENG CAUS).
i-= (x)(ENG CV).
-an= (x)(ENG LV).
"""
ANY = "S -> W | W S\nW -> v | x\n"


@pytest.mark.parametrize(
    ("typed", "pieces", "shown", "gloss"),
    [
        ("Sumulat", "<um> sulat", "s<um>ulat", "<AV>write"),
        ("s<um>ulat", "<um> sulat", "s<um>ulat", "<AV>write"),
        ("umalis", "<um> alis", "<um>alis", "<AV>leave"),
        ("su~sulat", "CV~ sulat", "su~sulat", "IPFV~write"),
        ("aalis", "CV~ alis", "a~alis", "IPFV~leave"),
        ("sumusulat", "<um> CV~ sulat", "s<um>u~sulat", "<AV>IPFV~write"),
        ("s<um>u~sulat", "<um> CV~ sulat", "s<um>u~sulat", "<AV>IPFV~write"),
        ("ngumingiti", "<um> CV~ ngiti", "ng<um>i~ngiti", "<AV>IPFV~smile"),
        ("nagtatrabaho", "nag- CV~ trabaho", "nag-ta~trabaho", "AV.PFV-IPFV~work"),
        ("sinusulatan", "<in> CV~ sulat -an", "s<in>u~sulat-an", "<PFV>IPFV~write-LV"),
        ("ipinasulat", "i- <in> pa- sulat", "i-p<in>a-sulat", "CV-<PFV>CAUS-write"),
        ("buku-buku", "buku ~RED", "buku~buku", "book~PL"),
        ("bukubuku", "buku ~RED", "buku~buku", "book~PL"),
    ],
)
def test_infixes_and_copies_combine_with_each_other_and_with_affixes(typed, pieces, shown, gloss):
    outcome = session_of(ANY, ".cfg", TAGALOG).parse(typed)
    assert (" ".join(outcome.words), glosses_of(outcome)) == (pieces, [(shown, gloss)])


@pytest.mark.parametrize(
    "typed", ["sulumat", "umsulat", "sasulat", "su<m>ulat", "sus~ulat", "alumis"]
)
def test_a_piece_in_the_wrong_place_is_not_found(typed):
    assert not session_of(ANY, ".cfg", TAGALOG).parse(typed).ok


@pytest.mark.parametrize(
    ("entry", "shown"),
    [
        ("<x>= (x)(AFTER CV).", "tra<x>bay"),
        ("<x>= (x)(BEFORE C).", "traba<x>y"),
        ("<x>= (x)(BEFORE V).\n* vowels: a ay", "trab<x>ay"),
        ("CVC~= (x).", "tab~trabay"),
        ("Ce~= (x).", "te~trabay"),
        ("~VC= (x).", "trabay~ay"),
    ],
)
def test_places_templates_and_vowels_can_be_stated(entry, shown):
    typed = "".join(filter(str.isalpha, shown))
    outcome = session_of(ANY, ".cfg", f"trabay= (v).\n{entry}\n").parse(typed)
    assert [str(each) for each in outcome.job.grouped()] == [shown]


@given(
    stem=st.text("atk", min_size=2, max_size=4).filter(lambda text: "a" in text),
    before=st.lists(st.sampled_from(["<um>", "CV~", "RED~"]), min_size=1, unique=True),
)
def test_whatever_is_written_can_be_split_again(stem, before):
    lexicon = lexicon_of("w.lex", "".join(f"{each}= (x).\n" for each in (stem, *before)))
    splitter = tokenizer(lexicon, Spellings()).splitter
    (word,) = splitter.written([*before, stem])
    assert (*before, stem) in [each.pieces for each in splitter.splits(word)]


def test_lift_has_infixes_and_null_affixes():
    entries = [("sulat", "stem", "v"), ("um", "infix", "x"), ("^0", "suffix", "end")]
    files = [
        write("g.cfg", "S -> x v end"),
        write("w.lift", lift(*(lift_entry(*e) for e in entries))),
    ]
    assert talk("sumulat", "s<um>ulat-∅", load=files).count("PIECES: s<um>ulat-∅") == 2


NOUNS = "ev= (n)(ENG house).\nkitap= (n)(ENG book).\n-ler= (num)(ENG PL).\n-de= (case)(ENG LOC).\n"
NULLS = NOUNS + "-∅= (num)(ENG SG).\n-∅= (case)(ENG NOM).\n"


def test_null_affixes_stand_wherever_the_grammar_needs_them():
    session = session_of("S -> W | W S\nW -> n num case", ".cfg", NULLS)
    outcome = session.parse("ev evde evler evlerde " * 4)
    glosses = ["house-SG-NOM", "house-SG-LOC", "house-PL-NOM", "house-PL-LOC"]
    assert [gloss for _, gloss in glosses_of(outcome)] == glosses * 4
    assert outcome.count() == 1


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("kitaplar", "kitaplar may be kitap-lar. If so, add only the affix: -lar."),
        ("kitaplarde", "may be kitap-lar-de or"),
        ("kediler", "kediler may be kedi-ler. If so, add only the stem: kedi."),
        ("sumayaw", "may be s<um>ayaw. If so, add only the stem: sayaw."),
    ],
)
def test_the_unknown_piece_is_proposed(snopar, typed, said):
    files = "-g", write("g.cfg", "S -> n num"), "-l", write("w.lex", NOUNS + "<um>= (x).\n")
    assert said in " ".join(snopar("parse", *files, typed).err.split())


@pytest.mark.parametrize("words", [NOUNS, "kitap= (n).\n"])
@pytest.mark.parametrize("answers", [["(num)"], ["yes", "lar", "(num)", ""]])
def test_a_piece_typed_with_its_hyphen_is_added_as_an_affix(words, answers):
    files = [write("g.cfg", "S -> n num"), write("w.lex", words)]
    assert "PIECES: kitap-lar" in talk("kitap-lar", *answers, ":save", load=files)
    assert Path("w.lex").read_text() == words + "-lar= (num).\n"


def test_like_asks_for_the_gloss_but_a_script_need_not_answer():
    files = [write("g.cfg", "S -> n"), write("w.lex", NOUNS)]
    chat = Chat(*files, typing=True)
    chat.send(":add kedi like ev", "cat", ":save")
    said = talk(":add at like ev", "at", ":add su like ev", ":save", load=files)
    assert Path("w.lex").read_text() == NOUNS + "kedi= (n)(ENG cat).\nat= (n).\nsu= (n).\n"
    assert "(S (n at))" in said


HYPHENATED = TAGALOG.replace("<um>", "-um-").replace("CV~", "CV-").replace("~RED", "-RED")


@pytest.mark.parametrize(
    ("typed", "pieces", "gloss"),
    [
        ("Sumulat alis", "-um- sulat alis", ("s<um>ulat", "<AV>write")),
        ("s-um-ulat", "-um- sulat", ("s<um>ulat", "<AV>write")),
        ("sinusulat", "<in> CV- sulat", ("s<in>u~sulat", "<PFV>IPFV~write")),
        ("alis buku-buku", "alis buku buku", ("alis", "leave")),
        ("nagumalis", "nag- -um- alis", ("nag-um-alis", "AV.PFV-AV-leave")),
    ],
)
def test_toolbox_hyphens_mark_an_infix_or_copy_if_nothing_else_fits(typed, pieces, gloss):
    outcome = session_of(ANY, ".cfg", HYPHENATED).parse(typed)
    assert (outcome.ok, " ".join(outcome.words), glosses_of(outcome)[0]) == (True, pieces, gloss)


@pytest.mark.parametrize(
    ("typed", "without", "first"),
    [
        ("sinulat", "<in>", "s<in>ulat"),
        ("sinusulat", "<in>", "s<in>u~sulat"),
        ("ipinasulat", "<in>", "i-p<in>a-sulat"),
        ("susulat", "CV~", "su~sulat"),
        ("nagalis", "nag-", "nag-alis"),
    ],
)
def test_a_new_infix_or_copy_is_proposed(typed, without, first):
    lexicon = lexicon_of("w.lex", TAGALOG.replace(f"{without}=", "zzz="))
    split = tokenizer(lexicon, Spellings()).splitter.around_stems(typed)[0]
    assert (split.new, str(split)) == (without, first)


def test_a_new_infix_can_be_added_in_the_middle_of_a_parse():
    words = "sulat= (v).\n<um>= (voice).\n"
    files = [write("g.cfg", "S -> voice v"), write("w.lex", words)]
    assert "PIECES: s<in>ulat" in talk("sinulat", "yes", "in", "(voice)", "", ":save", load=files)
    assert Path("w.lex").read_text() == words + "<in>= (voice).\n"


def test_a_hyphen_alone_between_words_is_a_dash():
    session = session_of("S -> n n", ".cfg", NOUNS)
    assert session.parse("ev - kitap").ok
    assert "-" in session.parse("ev - 2").words
    assert session_of("S -> n '-' n", ".cfg", NOUNS).parse("ev - kitap").words[1] == "-"


def test_a_translation_stays_until_the_next_sentence():
    chat = Chat(write("g.cfg", "S -> n"), write("w.lex", NOUNS))
    chat.send("ev", ":gloss 'a home'")
    assert "a home" in chat.send(":gloss gb4e")
    assert "a home" not in chat.send(":gloss ''", ":gloss gb4e")
    chat.send(":gloss 'a home'", "kitap")
    assert "a home" not in chat.send(":gloss")
