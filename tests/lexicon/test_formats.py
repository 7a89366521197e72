from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from snopar.lexicon import formats
from snopar.lexicon.entries import Entry, Feature
from snopar.lexicon.formats import read_word_list
from snopar.lexicon.model import Lexicon
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source
from snopar.text.words import fold
from snopar.workspace.session import Session
from tests.driving import talk
from tests.making import write

FILES = {
    "w.lex": "* kept\nkaa= (V)(ENG gag).\n",
    "table.txt": "* kept\nLEX L<'kaa'> = '(V)(ENG gag)'\nEND\n",
    "w.lisp": "; kept\n(kaa ((CTGY . V) (ENG . gag)))\n",
    "wrapped.lisp": '; kept\n(("kaa" ((ctgy . V) (eng . gag))))\n',
    "props.txt": "; kept\n(DEFPROP kaa (V) FEATURES)\n(DEFPROP kaa gag ENG)\n",
    "w.csv": 'kept\r\nWord;POS;Notes;English\r\nkaa;V;"a; b";gag\r\n',
    "w.tsv": "kept\nword\tclass\tgloss\nkaa\tV\tgag",
    "w.dic": "\\_sh kept\n\n\\lx kaa\n\\ps V\n\\ge gag\n\\nt a note that\n  wraps\n",
}
letters = st.text("abÉʔǃ'\"-=*#;,.\\|+@<[ ", min_size=1, max_size=6)
texts = letters.map(lambda text: " ".join(text.split())).filter(bool)


def lexicon_of(name, text):
    return Lexicon([read_word_list(Source(name, text))])


def facts(lexicon, word):
    return [
        (s.word, s.category, s.root, {fold(each.name): each.text for each in s.features})
        for s in lexicon.senses(word)
    ]


@pytest.mark.parametrize("name", FILES)
@given(word=texts, gloss=texts, flag=st.booleans())
def test_adding_a_word_saving_and_loading_loses_nothing(name, word, gloss, flag):
    session = Session()
    session.open([write("g.cfg", "S -> ADJ"), write(name, FILES[name])])
    before = facts(session.lexicon, "kaa")
    features = (Feature("ENG", gloss), Feature("TONE", "HL"), *[Feature("rare")] * flag)
    try:
        document = session.add_entry(Entry(word, "ADJ", "", features))
    except SnoparError:
        assert not word.isalpha() or not gloss.isalpha()  # Only marks may be refused,
        assert not session.unsaved  # and then nothing has changed.
        return
    document.save(document.save_path)
    again = Session()
    again.open(["g.cfg", name])
    wanted = {"eng": gloss, "tone": "HL"} | ({"rare": "rare"} if flag else {})
    assert facts(again.lexicon, word) == [(word, "ADJ", word, wanted)]
    assert facts(again.lexicon, "kaa") == before
    assert all(each.code == "ditto" and gloss == '"' for each in again.lexicon.diagnostics)
    assert "kept" in Path(name).read_text()
    again.forget(word)
    assert again.lexicon.headwords == ("kaa",)


def test_a_spreadsheet_keeps_its_columns_and_its_cells_stay_text():
    talk(":add -ni (SUFFIX)(ENG =me)", ":save", load=write("w.csv", FILES["w.csv"]))
    assert Path("w.csv").read_bytes() == FILES["w.csv"].encode() + b"'-ni;SUFFIX;;'=me\r\n"


def test_a_noun_class_beside_the_part_of_speech_and_a_cell_with_two_classes():
    lexicon = lexicon_of("w.csv", 'word,class,pos\nkitabu,7,N\nrun,,"N, V"\n')
    assert facts(lexicon, "kitabu") == [("kitabu", "N", "kitabu", {"class": "7"})]
    assert [sense.category for sense in lexicon.senses("run")] == ["N", "V"]
    assert [problem.code for problem in lexicon.diagnostics] == ["header"]


def test_toolbox_senses_and_markers():
    text = (
        "\\lx kaa\n\\ph ka:\n\\ps V\n\\ge gag\n\\ps N\n\\ge a kind\n of tree\n\\lx kaa\n\\ps ADV\n"
    )
    assert facts(lexicon_of("w.dic", text), "kaa") == [
        ("kaa", "V", "kaa", {"eng": "gag", "ph": "ka:"}),
        ("kaa", "N", "kaa", {"eng": "a kind of tree", "ph": "ka:"}),
        ("kaa", "ADV", "kaa", {}),
    ]


@pytest.mark.parametrize(
    ("name", "text", "line"),
    [
        ("w.lex", "A= (N).\nB (N\nC= (N).\n", 2),
        ("w.lisp", "(A ((CTGY . N)))\n(B ((NUM . PL)))\n(C ((CTGY . N)))\n", 2),
        ("w.lex", "A= (N).\nB= (N)(NBR=PL).\nC= (N).\n", 2),
        ("w.lisp", "(A ((CTGY . N)))\n(B ((CTGY . N) (CTGY . V)))\n(C ((CTGY . N)))\n", 2),
        ("w.lisp", "(A ((CTGY . N)))\n(B ((CTGY . N) (NUM.PL)))\n(C ((CTGY . N)))\n", 2),
        ("w.csv", "word,class\nA,N\nB,N,extra\nC,N\n", 3),
        ("w.csv", 'word,class\nA,N\n"B,N\nC,N\n', 3),
        ("w.csv", "word,class\nA,N\n#NAME?,N\nC,N\n", 3),
        ("w.dic", "\\lx A\n\\ps N\n\\lx B\n\\lx C\n\\ps N\n", 3),
    ],
)
def test_a_bad_entry_is_reported_and_the_others_load(name, text, line):
    lexicon = lexicon_of(name, text)
    assert lexicon.headwords == ("A", "C")
    assert [problem.place.line for problem in lexicon.diagnostics] == [line]


def test_a_form_inherits_from_its_roots_senses_of_its_own_class():
    lexicon = lexicon_of(
        "w.lex", "CAN= (N)(NBR SING).\nCAN= (AUX)(TNS PRES).\nCOULD= (AUX)(FORM CAN)(TNS PAST).\n"
    )
    assert facts(lexicon, "could") == [("COULD", "AUX", "CAN", {"tns": "PAST"})]


def test_the_exact_spelling_wins_and_accents_are_never_dropped():
    lexicon = lexicon_of("w.lex", "May= (NPR).\nmay= (AUX).\nmá= (N).\n")
    assert [len(lexicon.senses(word)) for word in ("May", "MAY", "MÁ", "ma")] == [1, 2, 1, 0]


@pytest.mark.parametrize(
    ("form", "root", "feature"),
    [
        ("boxes", "box", ("num", "PLUR")),
        ("puppies", "puppy", ("num", "PLUR")),
        ("carried", "carry", ("tense", "PAST")),
        ("stopped", "stop", ("tense", "PAST")),
        ("chasing", "chase", ("tense", "PRESP")),
        ("box", "box", ("num", "SING")),
    ],
)
def test_shapiros_format_has_defaults_and_regular_inflection(form, root, feature):
    nouns, verbs = ("box", "puppy"), ("carry", "stop", "chase")
    text = "".join(f"({w} ((ctgy . {'n' if w in nouns else 'v'})))\n" for w in nouns + verbs)
    _, _, found, features = facts(lexicon_of("w.lisp", text), form)[0]
    assert found == root and feature in features.items()


def test_the_english_lexicon_is_large_and_has_irregular_forms():
    session = Session()
    session.open()
    assert len(session.lexicon.headwords) >= 2_000
    assert [session.lexicon.senses(word)[0].root for word in ("went", "mice")] == ["GO", "MOUSE"]


CAT = (
    '<entry><lexical-unit><form lang="sw"><text>paka</text></form></lexical-unit>'
    '<sense><grammatical-info value="n"/></sense></entry>'
)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("w.lift", f"<lift><!--\n\\lx simba\n\\ps v\n-->{CAT}</lift>"),
        ("w.xml", "<?xml version='1.0'?><!--\n" + "\\lx simba\n" * 900 + f"--><lift>{CAT}</lift>"),
        ("w.lift", f"<!--\n(DEFPROP a (V) FEATURES)\n-->\n<lift>{CAT}</lift>"),
        ("w.lift", f"<lift><!--\na= (V).\nb= (V).\nc= (V).\n-->{CAT}</lift>"),
        ("w.csv", 'word,pos,note\npaka,n,"It was\n\\lx simba"\nmbwa,n,\n'),
        ("w.txt", "\\lx paka\n\\ps n\n\\nt It was\n(DEFPROP a (V) FEATURES)\n"),
        ("w.lex", "<um>= (voice).\npaka= (n).\n"),
    ],
)
def test_a_format_is_known_by_its_structure_and_not_by_what_it_quotes(name, text):
    lexicon = lexicon_of(name, text)
    assert [sense.category for sense in lexicon.senses("paka")] == ["n"]
    assert not lexicon.senses("simba") and not lexicon.diagnostics


@pytest.mark.parametrize("name", ["w.lift", "w.csv", "w.conllu"])
def test_a_file_whose_name_and_content_disagree_is_never_written(name):
    text = "\\lx paka\n\\ps n\n"
    said = talk(
        ":check", ":add maji (n)", ":save", load=[write("g.cfg", "S -> n"), write(name, text)]
    )
    assert "but its content is Toolbox" in said
    assert Path(name).read_text() == text and "maji" in Path("w.lex").read_text()


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("word", ["zoo", "kaa", "Maße", "New York"])
def test_reading_only_an_addition_gives_the_same_as_reading_all(name, word, monkeypatch):
    monkeypatch.setattr(formats, "_QUICKLY_READ", 0)
    source = Source(name, FILES[name].replace("\r", ""))
    before, entry = read_word_list(source), Entry(word, "N", "", (Feature("ENG", "x"),))
    assert before.features and before.classes == ["V"]
    longer = source.with_text(formats.writer_of(source).add(source, entry))
    quick, slow = formats.read_with_addition(before, longer), read_word_list(longer)
    for view in ("entries", "index", "runs", "features", "classes", "diagnostics"):
        assert getattr(quick, view) == getattr(slow, view)
    assert quick.find(word.upper()) == slow.find(word.upper()) and len(before.entries) == 1
