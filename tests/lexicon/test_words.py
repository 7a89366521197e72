"""Finding words in what is typed: affixes, case, apostrophes, punctuation and stars."""

import json
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from snopar.lexicon.lookalikes import lookalike_notes
from snopar.lexicon.tokens import tokenizer
from snopar.parsing.glosses import gloss_line, glosses_of
from snopar.text.words import Spellings
from tests.driving import talk
from tests.lexicon.test_formats import facts, lexicon_of
from tests.making import session_of, write


def read(listed, sentence, spelt="", title=""):
    """Each word has a class of its own."""
    rows = "".join(f"{word}\tC{number}\n" for number, word in enumerate(listed.split()))
    lexicon = lexicon_of("w.tsv", f"{title}\nword\tpos\n{rows}")
    return tokenizer(lexicon, Spellings(spelt.split())).read(sentence)


def splits(*arguments, **options):
    return "|".join(" ".join(words) for words in read(*arguments, **options).splits())


@pytest.mark.parametrize(
    ("listed", "sentence", "found"),
    [
        ("ev -ler =de", "Evlerde", "ev -ler =de"),
        ("ev -ler =de", "ev-ler=de ev-lerde", "ev -ler =de ev -ler =de"),
        ("ev -ler", "lerev ler-ev ler", "lerev ler ev ler"),
        ("ev -ler evler", "evler", "evler"),
        ("ev -ler", "evev", "evev"),
        ("ni- na- soma", "ninasoma somani", "ni- na- soma somani"),
        ("ni- -na- -soma", "ninasoma", "ni- -na- -soma"),
        ("ni na soma", "ni-na-soma ninasoma", "ni na soma ninasoma"),
        ("ev evi -in -n", "evin", "evi -n|ev -in"),
        ("pek-pek -ler", "pek-pekler", "pek-pek -ler"),
        ("ev -ler", "kitap-lar kedi-ler ev-lar", "kitap-lar kedi -ler ev -lar"),
        ("ray", "x-ray", "x-ray"),
        ("3 4", "3-4", "3-4"),
        ("x y -", "x-y", "x-y"),
        ("did can will n't", "didn’t can't won't", "did n't can n't will n't"),
        ("ca n't", "CAN'T", "ca n't"),
        ("'s ' boys", "Kim's boys'", "Kim 's boys '"),
        ("l' homme", "L'homme", "l' homme"),
        ("ka 'ai", "ka'ai", "ka'ai"),
        # Case.
        ("rain Rain", "Rain Rain", "Rain Rain|rain Rain"),
        ("rain Rain 's", "Rain's Rain's", "Rain 's Rain 's|rain 's Rain 's"),
        ("deniz Deniz -ler", "Denizler", "Deniz -ler|deniz -ler"),
        ("Maße", "MASSE Masse MAẞE maße", "Maße Masse Maße Maße"),
        ("STRASSE", "Straße", "STRASSE"),
        ("inek ırmak", "İnek Irmak IRMAK irmak", "inek ırmak ırmak irmak"),
        ("Irmak ırmak", "Irmak", "Irmak|ırmak"),
        ("İzmir", "izmir İZMİR", "İzmir İzmir"),
        ("ırmak -lar", "IRMAKLAR", "ırmak -lar"),
        # Apostrophes and invisible marks.
        ("ʻai kaʼa ꞌu", "'Ai ka’a 'u", "ʻai kaʼa ꞌu"),
        ("'ai ʻai", "'ai 'AI ʻai", "'ai 'ai ʻai"),
        ("Haus", "\u200fHa\xadus\u200e \u200f", "Haus"),
        ("ab", "a\u200cb a\u200db", "a\u200cb a\u200db"),
        # Marks.
        ("p.m. ?", '"ʔa-ǃkung", don’t (má) p.m. go?', "ʔa-ǃkung don’t má p.m. go ?"),
        ("3 4", "3 * - 4% #", "3 * - 4 % #"),
        ("3 4", ".3 ...4.", ".3 4"),
        ("ka: mi", "ka: mi: mi:.", "ka: mi: mi:"),
        ("?a mi", "?mi mi? mi?", "?mi mi? mi"),
        ("?a mi", 'mi ? "mi?"', "mi ? mi"),
        ("?a mi", "mi?.", "mi?"),
        ("mi? mi", "mi?", "mi?|mi"),
        ("mi -ka?", "mika?", "mi -ka?"),
        ("ka kaː mi", "ka: mi: ka", "ka: mi ka"),
        ("a ǃa ʔa aʔ", "!a ?a a? a?", "!a ?a a? a"),
        ("ka -miː -mi", "kami:", "kami:"),
        ("a b 's", "‘a b.’", "a b"),
        ("a b 'u", "'a b'", "'a b'"),
        ("a b kaʼa", "'a b'", "'a b'"),
        ("Mr. 10:30 dog", "dog. dog: dog", "dog dog dog"),
    ],
)
def test_words(listed, sentence, found):
    assert splits(listed, sentence) == found


@given(
    prefixes=st.sets(st.text("ab", min_size=1, max_size=2), max_size=3),
    stems=st.sets(st.text("ab", min_size=1, max_size=3), min_size=1, max_size=3),
    word=st.text("ab", min_size=4, max_size=6),
)
def test_every_split_is_found(prefixes, stems, word):
    listed = " ".join([*(f"{each}-" for each in prefixes), *stems])
    wanted = {
        (*(f"{each}-" for each in before), stem)
        for size in range(1, 6)
        for before in product(prefixes, repeat=size)
        for stem in stems
        if "".join(before) + stem == word
    }
    assert set(read(listed, word).splits()) == (wanted or {(word,)})


def test_too_many_splits_is_a_fault_that_says_what_to_type():
    session = session_of("S -> N\n", ".cfg", "a= (N).\n-a= (X).\n-aa= (X).\n")
    assert "Type hyphens" in str(session.parse("a" * 100).fault)
    assert session.parse("a" * 100 + "b").fault is None


def test_exact_case_is_asked_for_by_a_line_of_the_lexicon():
    assert splits("qan -Qa", "Qan qan qanQa qanqa", title="Case: exact") == "Qan qan qan -Qa qanqa"
    for name, text in [
        ("w.lex", "* case: exact\nq= (N)."),
        ("w.db", "\\_case exact\n\\lx q\n\\ps N"),
    ]:
        lexicon = lexicon_of(name, text)
        assert lexicon.senses("q") and not lexicon.senses("Q") and not lexicon.diagnostics


def test_dropped_marks_and_stars():
    tokens = read("a b *kuningaz", '* ¿a, -- "b"?')
    assert (tokens.marks, tokens.starred) == (("¿", ',--"', '"?'), True)
    assert not read("*kuningaz", "*kuningaz.").starred
    assert not read("3", "* 3", spelt="*").starred
    assert read("* a", "*a").starred and not read("* a", "* a").starred


TURKISH = "ev= (N)(ENG house).\nevi= (X).\n-ler= (PL)(ENG PL).\n-in= (GEN)(ENG GEN).\n-n= (X).\n"
GRAMMARS = {
    ".cfg": "S -> N GEN\n",
    ".rtn": "(setq networks '((S ((Initial (0)) (Final (2))"
    " (From 0 to 1 by N) (From 1 to 2 by GEN)))))",
    ".atn": "(S (CAT N T (TO A)))\n(A (CAT GEN T (TO B)))\n(B (POP 'OK T))\n",
    ".sno": "S  CAT('N') CAT('GEN')  :F(FRETURN)\n  S = 'OK'  :(RETURN)\n",
    ".wh": "(S (A (IF (PARSE-WORD THIS-NODE 'N) >>> B))"
    " (B (IF (PARSE-WORD THIS-NODE 'GEN) >>> WIN)))",
}


@pytest.mark.parametrize("extension", GRAMMARS)
def test_each_engine_finds_the_split_that_parses(extension):
    outcome = session_of(GRAMMARS[extension], extension, TURKISH).parse("Evin.")
    assert (outcome.words, outcome.count(), gloss_line(outcome)) == (("ev", "-in"), 1, "house-GEN")
    assert (outcome.job.typed, outcome.job.marks) == (("Ev", "in"), ("", "", "."))


@pytest.mark.parametrize(
    ("extension", "grammar"),
    [
        (".cfg", "S -> N GEN S | N GEN\n"),
        (".atn", "(S (CAT N T (TO A)) (POP 'OK T))\n(A (CAT GEN T (TO S)))\n"),
    ],
)
def test_many_words_that_each_split_in_two_ways(extension, grammar):
    session = session_of(grammar, extension, TURKISH)
    assert session.parse("evin " * 20).count() == 1
    assert session.parse("evin " * 10 + "evler " + "evin " * 10).failure.word == "-ler"


def test_a_first_capital_adds_readings_but_no_duplicates():
    def count(grammar, words, sentence):
        return session_of(grammar, ".cfg", words).parse(sentence).count()

    assert count("S -> N | PN\n", "rain= (N).\nRain= (PN).\n", "Rain") == 2
    assert count("S -> N\n", "the= (N).\nThe= (N).\n", "The") == 1
    assert count("S -> A | B\nA -> 'The'\nB -> 'the'\n", "", "The") == 1
    assert count("S -> A | B 'x'\nA -> 'Rain'\nB -> 'rain'\n", "", "Rain x") == 1


def test_a_grammar_that_cuts_words_itself_gets_them_whole():
    grammar = "S  STR '-' = ' AND '\n  CAT('N') FINDWRD('AND') CAT('N')  :S(RETURN)F(FRETURN)\n"
    assert session_of(grammar).parse("dog-cat").ok


def test_a_word_inside_a_phrase_can_still_be_split():
    session = session_of("S -> N PL | PH\n", ".cfg", TURKISH + "eski evler= (PH).\n")
    assert session.parse("evler").ok and session.parse("eski evler").ok


SWAHILI = "a-= (SP)(ENG 3SG).\nli-= (T)(ENG PAST).\nrudi= (V)(ENG come back).\n"
SWAHILI += "mkwe= (N)(ENG in-law).\n"


def test_leipzig_glosses_with_a_translation():
    files = [write("g.cfg", "S -> N SP T V\n"), write("w.lex", SWAHILI)]
    lines = ("mkwe alirudi", ":gloss 'The in-law's back.'", ':gloss gb4e "x y.tex" "100% back"')
    said = talk(*lines, load=files)
    assert "mkwe    a-li-rudi\nin.law  3SG-PAST-come.back\n‘The in-law's back.’\n" in said
    with open("x y.tex") as file:
        assert "in.law 3SG-PAST-come.back\\\\\n\\glt `100\\% back'\n" in file.read()
    outcome = session_of("S -> SP X\n", ".cfg", SWAHILI + "soma= (X).\n").parse("asoma")
    assert glosses_of(outcome) == [("a-soma", "3SG-?")]


def test_the_dialogue_offers_the_stem_and_the_parse_goes_on_with_it():
    files = [write("g.cfg", "S -> SP T V\n"), write("w.lex", SWAHILI)]
    said = talk("alisoma", "yes", "soma", "(V)(ENG read)", "", load=files)
    assert "may be a-li-soma" in said and "would fit here: V" in said
    assert "PIECES: a-li-soma\nENGLISH: 3SG-PAST-read" in said


def test_an_affix_on_its_own_is_explained(snopar):
    files = ("-g", write("g.cfg", "S -> N PL\n"), "-l", write("w.lex", TURKISH))
    assert "listed only as -ler" in snopar("parse", *files, "ev ler").err


def test_batch_output_has_the_marks_the_judgment_and_the_flag(snopar):
    files = ("-g", write("g.cfg", "S -> N\n"), "-l", write("w.lex", SWAHILI))
    run = snopar("parse", "--json", *files, "*mkwe!", "*rudi", "mkwе")
    first, second, third = map(json.loads, run.out.splitlines())
    assert (first["dropped"], first["agrees"], second["agrees"]) == (["!"], False, True)
    assert "starred" not in third and "CYRILLIC" in third["hints"][0]
    assert "disagrees with your star" in snopar("parse", *files, "*mkwe").err
    assert "CAPITAL LETTER M" in snopar("parse", "--exact-case", *files, "Mkwe").err
    assert "CYRILLIC" in snopar("test", *files, write("s.suite", "mkwе\n")).out


@pytest.mark.parametrize(
    ("listed", "typed", "said"),
    [
        ("ɡo", "go", "where that has U+0261"),
        ("kaː", "ka:", "U+003A COLON where"),
        ("ʔa", "?a", "where that has U+0294"),
        ("ʻai", "ʼai", "where that has U+02BB"),
        ("ab", "a\u200cb", "also has U+200C"),
        ("Maße", "Masse", "where that has U+00DF"),
        ("şi", "și", "COMMA BELOW where"),
    ],
)
def test_the_differing_character_is_named(listed, typed, said):
    (note,) = lookalike_notes(lexicon_of("w.lex", f"{listed}= (N).\n"), Spellings(), [typed, "zz"])
    assert said in note


def test_the_differing_character_is_named_inside_a_word_with_affixes():
    (note,) = lookalike_notes(lexicon_of("w.lex", TURKISH), Spellings(), ["evlеr", "kediler"])
    assert "looks like ev-ler, but it has U+0435 CYRILLIC" in note


def test_shapiros_participles_are_adjectives_and_nouns():
    text = "(paint ((ctgy . v)))\n(build ((ctgy . v)))\n(building ((ctgy . n) (big . t)))\n"
    lexicon = lexicon_of("w.lisp", text)
    assert [fact[1:3] for fact in facts(lexicon, "painting")] == [
        ("v", "paint"),
        ("adj", "painting"),
        ("n", "painting"),
    ]
    assert [sense.category for sense in lexicon.senses("painted")] == ["v", "adj"]
    assert [sense.category for sense in lexicon.senses("building")] == ["n", "v", "adj"]


ENGLISH = "the boys hats dog I 'm 's ' 'tis and oh"


@pytest.mark.parametrize(
    ("listed", "sentence", "found"),
    [
        (ENGLISH, "'I'm the dog,' and 'oh!'", "['] I 'm the dog [,'] and ['] oh [!']"),
        (ENGLISH, "‘The dog", "[‘] the dog"),
        (ENGLISH, "the dog!’", "the dog [!’]"),
        (ENGLISH, "the dog' and", "the dog ['] and"),
        (ENGLISH, "the boys' hats", "the boys ' hats"),
        (ENGLISH, "'the boys' hats'", "['] the boys ' hats [']"),
        (ENGLISH, "'boys' and 'hats'", "['] boys ['] and ['] hats [']"),
        (ENGLISH, "''Tis the dog'", "['] 'tis the dog [']"),
        (ENGLISH, "'--oh--\"'", "['--] oh [--\"']"),
        (ENGLISH, "and--oh—dog...hats", "and [--] oh [—] dog [...] hats"),
        (ENGLISH, "`` the dog , '' and the boys ' hats", "[``] the dog [,''] and the boys ' hats"),
        (ENGLISH, "the '90s", "the '90s"),
        ("$ 5 % US$", "$5, 5% US$", "$ 5 [,] 5 % US$"),
        ("a--b", "a--b.", "a--b [.]"),
        ("l' homme", "'l'homme", "['] l' homme"),
        # With no sign of how the language uses it, only a pair is dropped.
        ("ai ka", "ka 'ai", "ka 'ai"),
        ("ai ka", "ka 'ai ka' ai", "ka ['] ai ka ['] ai"),
        # Where it is a letter, a word that has it is never taken for one that lacks it.
        ("ai ka 'u", "'ai ka'", "'ai ka'"),
        ("ai ka 'u", "''u ka,' ai", "['] 'u ka [,'] ai"),
        ("ai ka 'u", "'ai ka,' ai", "['] ai ka [,'] ai"),
        ("ka:' ka:", "ka:' ka:", "ka:' ka:"),
    ],
)
def test_quotation_marks_and_dashes_as_they_are_printed(listed, sentence, found):
    tokens = read(listed, sentence)
    words = (" ".join(token.splits[0].pieces) for token in tokens.words)
    parts = zip((mark and f"[{mark}]" for mark in tokens.marks), [*words, ""], strict=True)
    assert " ".join(text for part in parts for text in part if text) == found
