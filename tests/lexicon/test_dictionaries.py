"""Dictionaries as other programs write them. The forms are textbook Swahili, Spanish and German."""

from pathlib import Path

import pytest

from snopar.lexicon.entries import Entry, Feature
from snopar.lexicon.queries import feature_of, words_glossed
from snopar.text.diagnostics import SnoparError
from snopar.workspace.session import Session
from tests.driving import talk
from tests.lexicon.test_formats import facts, lexicon_of
from tests.making import write


def sfm(fields):
    """Fields on one line, for short tests."""
    return fields.replace(" \\", "\n\\") + "\n"


def glossed(lexicon):
    return [
        f"{sense.word} {sense.category} {sense.gloss}".strip()
        for word in lexicon.headwords
        for sense in lexicon.senses(word)
    ]


@pytest.mark.parametrize(
    ("fields", "senses"),
    [
        # The standard hierarchy.
        (r"\ps n \sn 1 \ge a \sn 2 \ge b \ps v \sn 1 \ge c", "w n a|w n b|w v c"),
        (r"\ps n \sn 1 \ge a \sn 2 \ge b \ps v \ge c", "w n a|w n b|w v c"),
        (r"\ps n \ge a \sn 2 \ge b", "w n a|w n b"),
        (r"\ps n \ge a \se x \ps v \sn 1 \ge b \sn 2 \ge c", "w n a|x v b|x v c"),
        (r"\ps n \sn 1 \ge a \se x \ps v \sn 1 \ge b \sn 2 \ge c", "w n a|x v b|x v c"),
        # The alternate one, in which the headword's senses go on after a subentry.
        (r"\sn 1 \ps n \ge a \sn 2 \ps v \ge b", "w n a|w v b"),
        (r"\sn 1 \ps n \ge a \sn 2 \ge b", "w n a|w n b"),
        (r"\sn 1 \ps n \ge a \se x \ps adj \ge b \sn 2 \ps v \ge c", "w n a|w v c|x adj b"),
        (r"\sn 1 \se x \ps adj \ge b \sn 2 \ps v \ge c", "w v c|x adj b"),
        # Glosses before their classes.
        (r"\ge a \ps n", "w n a"),
        (r"\ge a \ps n \ge b \ps v", "w n a|w v b"),
        (r"\ge a \ps n \ps v", "w n a|w v a"),
        (r"\sn 1 \ge a \ps n \sn 2 \ge b \ps v \sn 3 \ps x \ge c", "w n a|w v b|w x c"),
        (r"\sn 1 \ge a \ps n \sn 2 \ge b \ps v", "w n a|w v b"),
        (r"\sn 1 \ge a \ps n \sn 2 \ps v \ge b", "w n a|w v b"),
        (r"\ps n \ge a \ps v", "w n a|w v"),
        (r"\ps n \ps v \ge a", "w n|w v a"),
        # Where the gloss comes from.
        (r"\ps v \ge come_back ; return \ge go", "w v come back"),
        (r"\ps n \ge \re a \de b", "w n a"),
        (r"\ps n \re * \de a fv:b", "w n a b"),
        (r"\ps n \re * \gn a", "w n"),
        (r"\ps n \gl a", "w n a"),
        (r"\va x (North);y \ps n \ge a", "w n a|x n a|y n a"),
        (r"\mn x₂ \mn y \lx x \hm 1 \ps n \lx x \hm 2 \ps v \lx y \ps p", "w v|w p|x n|x v|y p"),
        # FieldWorks.
        (r"\lx_Ipa x \sn 1 \ps_Spa s \ps_Eng n \g_Spa b \g_Eng a", "w n a|x n a"),
        (r"\ps_Eng n \ps_Spa s \d_Eng a \g_Spa b \sn 2 \ps_Spa v \g_Spa c", "w n a|w v c"),
        # An empty template at the end of a record is no sense.
        (r"\ps n \ge a \sn \ps \ge \se \ps \ge", "w n a"),
    ],
)
def test_mdf_senses(fields, senses):
    lexicon = lexicon_of("w.db", sfm(rf"\lx w {fields}"))
    assert glossed(lexicon) == senses.split("|") and not lexicon.diagnostics


SWAHILI = sfm(
    r"\_sh v3.0 \lx paa \hm 1 \ps n \ge roof \nt a note \dt 01/Jan/2001"
    r" \lx paa \hm 2 \ps v \ge ascend ; rise \xv ndege inapaa \xe the plane is rising"
    r" \lx soma \lc kusoma \ps v \ge read \se msomaji \ps n \ge reader \nc 1"
    r" \lx kupaa \mn paa2 \lx asante \va ahsante \ps intj \ge thanks"
    r" \lx ahsante \mn asante \dialect coast"
)


def test_variants_homographs_and_clutter():
    lexicon = lexicon_of("w.db", SWAHILI)
    assert facts(lexicon, "paa") == [
        ("paa", "n", "paa", {"eng": "roof", "hm": "1"}),
        ("paa", "v", "paa", {"eng": "ascend", "hm": "2"}),
    ]
    assert facts(lexicon, "kupaa") == [("kupaa", "v", "paa", {"eng": "ascend"})]
    assert facts(lexicon, "kusoma") == [("kusoma", "v", "soma", {"eng": "read"})]
    assert facts(lexicon, "msomaji") == [("msomaji", "n", "msomaji", {"eng": "reader", "nc": "1"})]
    assert len(lexicon.senses("ahsante")) == 1
    assert words_glossed(lexicon, "rise") == ["paa"]


def test_a_record_whose_headword_is_in_another_script_only_is_no_variant():
    text = sfm(r"\lx_Xyz a \lx_Ipa b \ps_Eng n \lx_Ipa c \ps_Eng v \se_Xyz d \se_Ipa e \ps_Eng x")
    assert glossed(lexicon_of("w.sfm", text)) == ["a n", "b n", "c v", "d x", "e x"]


def test_records_that_cannot_be_used_are_counted_once_for_each_reason():
    text = "".join(f"\\lx w{n}\n\\ge a\n" for n in range(50)) + sfm(r"\lx x \mn y \lx y \mn x")
    assert [each.message for each in lexicon_of("w.db", text).diagnostics] == [
        "Left out 50 records with no class: w0, w1, w2 and 47 more.",
        "Left out 2 records whose main entry is missing or has no class: x and y.",
    ]


def opened(name, content):
    session = Session()
    session.open([write("g.cfg", "S -> n\n"), write(name, content)])
    return session


@pytest.mark.parametrize(("word", "gone"), [("ahsante", []), ("msomaji", []), ("soma", ["kusoma"])])
def test_forgetting_takes_no_other_word_of_the_record(word, gone):
    session = opened("w.db", SWAHILI)
    before = glossed(session.lexicon)
    session.forget(word)
    assert glossed(session.lexicon) == [s for s in before if s.split()[0] not in (word, *gone)]


def test_forgetting_one_sense_never_takes_the_rest_of_its_record():
    text = sfm(r"\lx paa \ps n \ge roof \ps v \ge ascend")
    said = talk(":forget paa 2", ":save", load=write("w.db", text))
    assert "nothing was taken out" in said and Path("w.db").read_text() == text


@pytest.mark.parametrize("word", ["niño", "ʔa"])
@pytest.mark.parametrize(
    "data",
    [
        "\\lx año\r\n\\ps n\r\n\\ge year  \r\n\r\n\x1a".encode("cp1252"),
        "\ufeff\\lx año\r\n\\ps n\n\n\\ge year\r\n\r\n\\nt\xa0end".encode(),
        "\\lx añoñañ\n\\ps n\n\\nt ".encode() + b"\x92\n",
        "\\lx año\r\\ps n\r".encode("utf-16"),
    ],
)
def test_adding_to_a_toolbox_file_changes_no_other_byte(data, word):
    session = opened("w.db", data)
    document = session.add_entry(Entry(word, "n"))
    document.save(document.save_path)
    assert Path("w.db").read_bytes().startswith(data)
    assert opened("w.db", Path("w.db").read_bytes()).parse(word).ok


def test_a_file_padded_with_nulls_still_opens_after_a_word_is_added():
    document = opened("w.db", b"\\lx a\n\\ps n\n\0\0").add_entry(Entry("b", "n"))
    document.save(document.save_path)
    assert opened("w.db", Path("w.db").read_bytes()).parse("b").ok


def form(tag, text, language="es"):
    return f'<{tag}><form lang="{language}"><text>{text}</text></form></{tag}>'


def lift(*entries, doctype=""):
    body = "\n".join(entries)
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n{doctype}<lift version="0.13">\n{body}\n</lift>'
    )


LIFT = lift(
    f'<entry id="a">{form("lexical-unit", "gat")}{form("citation", "gato")}'
    '<trait name="morph-type" value="bound root"/><sense id="s1">'
    '<grammatical-info value="n"><trait name="inflection-feature" value="{agr}[agr:[gen:m]]"/>'
    '</grammatical-info><trait name="semantic-domain-ddp4" value="1.6 Animal"/>'
    '<gloss lang="fr"><text>chat</text></gloss><gloss lang="en"><text>cat; tom</text></gloss>'
    f'<example><form lang="es"><text>el gato</text></form></example><subsense id="s2">'
    f"{form('definition', 'car <span>jack</span>', 'en')}</subsense></sense></entry>",
    f'<entry id="b">{form("lexical-unit", "s")}<trait name="morph-type" value="suffix"/>'
    f'{form("variant", "es")}<sense><grammatical-info value="pl"/></sense></entry>',
    f'<entry id="c">{form("lexical-unit", "gatos")}<relation type="_component-lexeme" ref="s2">'
    '<trait name="variant-type" value="Plural"/></relation></entry>',
    f'<entry id="d">{form("lexical-unit", "gato montés")}'
    '<relation type="_component-lexeme" ref="a">'
    '<trait name="complex-form-type" value="Compound"/></relation></entry>',
    f'<entry id="e" dateDeleted="2020-01-01T00:00:00Z">{form("lexical-unit", "x")}</entry>',
)


def test_lift():
    lexicon = lexicon_of("w.lift", LIFT)
    assert facts(lexicon, "gato") == [
        ("gato", "n", "gat", {"eng": "cat", "agr.gen": "m", "gen": "m"}),
        ("gato", "n", "gat", {"eng": "car jack", "agr.gen": "m", "gen": "m"}),
    ]
    assert glossed(lexicon)[4:] == ["-s pl", "-es pl", "gatos n car jack"]
    (left_out,) = lexicon.diagnostics
    assert (left_out.place.line, left_out.message[-12:]) == (6, "gato montés.")


def lift_entry(word, kind, *classes, more=""):
    senses = "".join(
        f'<sense><grammatical-info value="{each}"/><gloss lang="en"><text>g</text></gloss></sense>'
        for each in classes
    )
    trait = f'<trait name="morph-type" value="{kind}"/>'
    return f'<entry id="{word}">{form("lexical-unit", word)}{trait}{senses}{more}</entry>'


@pytest.mark.parametrize(
    ("entry", "senses"),
    [
        (lift_entry("re", "prefix", ""), "re- prefix g"),
        (lift_entry("se", "clitic", "p"), "se p g|=se p g|se= p g"),
        (lift_entry("*habl", "bound stem", "v"), "habl v g"),
        (lift_entry("casar", "stem", "", more='<relation type="BaseForm" ref="casa"/>'), ""),
        (lift_entry("c", "stem", "", more='<relation type="_component-lexeme" ref="casa"/>'), ""),
    ],
)
def test_lift_morph_types_and_derived_words(entry, senses):
    lexicon = lexicon_of("w.lift", lift(lift_entry("casa", "stem", "n"), entry))
    assert "|".join(glossed(lexicon)[1:]) == senses


def test_a_sense_that_is_left_out_is_told_from_a_word():
    (said,) = lexicon_of("w.lift", lift(lift_entry("casa", "stem", "n", ""))).diagnostics
    assert said.message.endswith(": a sense of casa.") and said.advice


@pytest.mark.parametrize(
    "typed", [":add ver (transitive verb)", ":add ver (Transitive_verb)", ":add ver like leer"]
)
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("w.lift", lift(lift_entry("leer", "stem", "Transitive verb"))),
        ("w.db", sfm(r"\lx leer \ps Transitive verb")),
        ("w.csv", "word,pos\nleer,Transitive verb\n"),
    ],
)
def test_a_word_is_added_to_a_class_that_has_a_space(name, text, typed):
    talk(typed, ":save", load=[write("g.cfg", "S -> Transitive_verb\n"), write(name, text)])
    lexicon = opened(name, Path(name).read_text()).lexicon
    assert [each.key for each in lexicon.senses("ver")] == ["transitive verb"]
    assert lexicon.categories == ("Transitive verb",)


@pytest.mark.parametrize("answer", ["+", "like gato"])
def test_a_new_word_gets_no_other_words_notes(answer):
    text = sfm(r"\lx gato \hm 1 \ph gato \ps count noun \ge cat \gn chat \gen m")
    files = [write("g.cfg", "S -> count_noun\n"), write("w.db", text)]
    talk("perro", "yes", "perro", answer, "", ":save", load=files)
    assert Path("w.db").read_text() == text + "\n" + sfm(r"\lx perro \ps count noun \gen m")


@pytest.mark.parametrize(
    ("doctype", "said"),
    [
        ('<!DOCTYPE lift [<!ENTITY e "secret">]>', "not expanded"),
        ('<!DOCTYPE lift [<!ENTITY e SYSTEM "secret.txt">]>', "not expanded"),
        ('<!DOCTYPE lift SYSTEM "secret.txt">', "not expanded"),
        ("", "not well-formed"),
    ],
)
def test_lift_expands_no_entity_and_opens_no_file(doctype, said):
    write("secret.txt", '<!ENTITY e "secret">')
    entry = (
        f'<entry>{form("lexical-unit", "&e;")}<sense><grammatical-info value="n"/></sense></entry>'
    )
    lexicon = lexicon_of("w.lift", lift(entry, doctype=doctype))
    assert not lexicon.headwords and [said in each.message for each in lexicon.diagnostics] == [
        True
    ]


def conllu(*tokens):
    rows = (token.split() for token in tokens)
    lines = (f"{n}\t{w}\t{lemma}\t{pos}\t_\t{f}\t_\t_\t_\t{m}\n" for n, w, lemma, pos, f, m in rows)
    return "# text = a sentence\n" + "".join(lines) + "\n"


TREEBANK = conllu(
    "1 Die der DET Case=Acc,Nom|Number=Plur _",
    "2 Kinder Kind NOUN Number=Plur Gloss=children|SpaceAfter=No",
    "2.1 gehen gehen VERB _ _",
    "3-4 zum _ _ _ _",
    "3 zu zu ADP _ _",
    "4 dem der DET Case=Dat _",
    "5 Haus Haus NOUN _ _",
    "6 . . PUNCT _ _",
)


def test_a_treebank_gives_forms_and_contractions():
    session = Session()
    session.open([write("g.cfg", "S -> DET NOUN ADP DET NOUN\n"), write("t.conllu", TREEBANK)])
    assert session.lexicon.headwords == ("die", "Kinder", "zu", "dem", "Haus")
    assert [sense.text_of("case") for sense in session.lexicon.senses("die")] == ["Acc", "Nom"]
    assert facts(session.lexicon, "Kinder") == [
        ("Kinder", "NOUN", "Kind", {"eng": "children", "number": "Plur"})
    ]
    assert session.parse("Die Kinder zum Haus.").first.text == (
        "(S (DET die) (NOUN Kinder) (ADP zu) (DET dem) (NOUN Haus))"
    )


def test_a_treebanks_stray_stops_and_turkish_capitals():
    tokens = ("1 KIZI kız NOUN _ _", "2 . . SYM _ _", "3 . . PUNCT _ _", "4 % % SYM _ _")
    assert lexicon_of("t.conllu", conllu(*tokens)).headwords == ("kızı", "%")


def test_unimorph_alternatives_are_senses():
    lexicon = lexicon_of("lat", "templum\ttempla\tN;NOM/ACC;PL\ntalo\ttalossa\tN;IN+ESS;SG\n")
    assert [each.text_of("case") for each in lexicon.senses("templa")] == ["NOM", "ACC"]
    assert [each.text_of("case") for each in lexicon.senses("talossa")] == ["IN+ESS"]


UNIMORPH = "casa\tcasa\tN;FEM;SG\ncasa\tcasas\tN;FEM;PL\n\nir\tno vayas\tV;NEG;IMP;2;SG\n"


def test_a_unimorph_form_has_its_own_tags_and_not_its_lemmas():
    lexicon = lexicon_of("spa", UNIMORPH)
    senses = lexicon.senses("casas")
    assert [(each.category, each.root) for each in senses] == [("N", "casa")]
    assert feature_of(lexicon, senses, "PL") == Feature("PL")
    assert feature_of(lexicon, senses, "number") == Feature("NUMBER", "PL")
    assert feature_of(lexicon, senses, "SG") is None
    assert lexicon.matches(["no", "vayas"])[0][0] == 2


@pytest.mark.parametrize(
    ("name", "text"), [("w.lift", LIFT), ("w.conllu", TREEBANK), ("w", UNIMORPH)]
)
def test_added_words_go_to_a_lex_that_loads_with_the_file(name, text):
    files = [write("g.cfg", "S -> n\n"), write(name, text)]
    said = talk(":add perro (n)", ":save", f":save lexicon {name}", load=files)
    assert "Added to w.lex" in said and Path("w.lex").read_text() == "perro= (n).\n"
    assert Path(name).read_text() == text
    session = opened(name, text)
    assert session.parse("perro").ok and "w.lex" in session.understood()[1]
    with pytest.raises(SnoparError, match="never changes"):
        session.forget(session.lexicon.headwords[0])


def test_a_linked_lex_is_not_read():
    Path("w.lex").symlink_to(write("elsewhere/secret.lex", "perro= (n).\n"))
    assert not opened("w.lift", LIFT).knows("perro")


def test_loading_says_what_was_understood():
    assert opened("w.db", SWAHILI).understood() == [
        "w.db (Toolbox): 7 words; v 4, n 2, intj 2. "
        "Left out: 2 example fields, 1 note field and 1 date field."
    ]


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("w.xml", '<?xml version="1.0"?>\n<TEI>\n' + "<entry/>\n" * 20, "a TEI document"),
        ("w.eaf", "<ANNOTATION_DOCUMENT>\n</ANNOTATION_DOCUMENT>\n", "ELAN"),
        ("w.lift", "<lift-ranges>\n</lift-ranges>\n", "ranges"),
        ("w.fods", "<office:document >\n</office:document>\n", "flat OpenDocument"),
        ("w.json", '[\n  {"word": "a"}\n]\n', "JSON"),
        ("w.db", sfm(r"\_sh v3.0 \ref 1 \tx ninasoma \mb ni- na- soma"), "interlinear"),
        ("w.dic", "2\ngato/S\ncasa/S\n", "Hunspell"),
        ("w.txt", "gato\ncasa\nperro\nagua\nsol\nluna\n", "without classes"),
        ("w.txt", "Some prose about words.\n" * 40, "not in a lexicon format"),
    ],
)
def test_a_file_of_another_kind_gets_one_message(name, text, kind):
    assert [kind in each.message for each in lexicon_of(name, text).diagnostics] == [True]


def strings(lexicon, word):
    return "|".join(sense.feature_string for sense in lexicon.senses(word))


@pytest.mark.parametrize(
    ("fields", "word", "senses"),
    [
        (r"\lx kiti \ps n \pl viti", "viti", "(n)(FORM kiti)(NUMBER PL)"),
        (r"\lx kiti \ps n \pl viti", "kiti", "(n)(NUMBER SG)"),
        (r"\lx kiti \ps n \nbr sing \pl viti", "viti", "(n)(FORM kiti)(nbr pl)"),
        (r"\lx kiti \ps n \pl vi-", "kiti", "(n)(pl vi-)"),
        (r"\lx walk \ps n \pl walks \ps v", "walks", "(n)(FORM walk)(NUMBER PL)"),
        (r"\lx ser \ps v \1s soy", "soy", "(v)(FORM ser)(PERSON 1)(NUMBER SG)"),
        (r"\lx ser \ps v \pdl 3pl \pdv son", "son", "(v)(FORM ser)(PERSON 3)(NUMBER PL)"),
        (r"\lx ser \ps v \pdl gerund \pdv siendo", "siendo", "(v)(FORM ser)(PARADIGM gerund)"),
        (r"\lx ona \ps verb, transitive", "ona", "(verb)|(transitive)|(verb, transitive)"),
        (r"\id 1 \nc 7 \lx kiti \ps n \id 2 \nc 9 \lx paka \ps n", "paka", "(n)(id 2)(nc 9)"),
        (r"\id 1 \nc 7 \lx kiti \ps n \id 2 \nc 9 \lx paka \ps n", "kiti", "(n)(id 1)(nc 7)"),
        (r"\id title \lx kiti \ps n \lx paka \ps n", "kiti", "(n)"),
        (r"\lx \lc kiti \ps n", "kiti", "(n)"),
        ("\\lx soma \\ps v\n \\lc kiti \\ps n", "kiti", "(n)"),
    ],
)
def test_toolbox_paradigms_classes_and_record_markers(fields, word, senses):
    assert strings(lexicon_of("w.db", sfm(fields)), word) == senses


def test_a_record_that_opens_before_its_headword_is_added_and_removed_whole():
    text = sfm(r"\id 1 \lx kiti \ps n \pl viti \id 2 \lx paka \ps n")
    files = [write("g.cfg", "S -> n"), write("w.db", text)]
    talk(":forget paka", ":forget viti", ":add mbwa (n)", ":save", load=files)
    assert Path("w.db").read_text() == "\\id 1\n\\lx kiti\n\\ps n\n\n\\id\n\\lx mbwa\n\\ps n\n"


def inflected_entry(word, category, features):
    trait = f'<trait name="inflection-feature" value="{features}"/>'
    sense = f'<sense><grammatical-info value="{category}">{trait}</grammatical-info></sense>'
    return f'<entry id="{word}">{form("lexical-unit", word)}{sense}</entry>'


def variant_entry(word, main, kind):
    relation = f'<relation type="_component-lexeme" ref="{main}">'
    trait = f'<trait name="variant-type" value="{kind}"/>'
    return f"<entry>{form('lexical-unit', word)}{relation}{trait}</relation></entry>"


def test_lift_keeps_nested_features_apart_and_inflects_its_variants():
    text = lift(
        inflected_entry("nitawaona", "v", "{Infl}[sbj:[num:sg] obj:[num:pl] tns:fut]"),
        inflected_entry("Haus", "n", "{nagr}[nagr:[gen:n num:sg]]"),
        variant_entry("Häuser", "Haus", "Plural"),
        variant_entry("Häusern", "Haus", "Irregularly Inflected Form"),
    )
    lexicon = lexicon_of("w.lift", text)
    assert strings(lexicon, "nitawaona") == "(v)(sbj.num sg)(obj.num pl)(tns fut)"
    (plural,), (other,) = lexicon.senses("Häuser"), lexicon.senses("Häusern")
    assert [plural.text_of(name) for name in ("num", "nagr.num", "gen")] == ["pl", "pl", "n"]
    assert [other.text_of(name) for name in ("num", "gen")] == ["", "n"]
    assert "unclear label, in 1 record: Häusern" in lexicon.diagnostics[0].message


@pytest.mark.parametrize(
    ("tags", "wanted"),
    [
        ("V;IND;NOM(3,SG)", {"NUMBER": "SG", "PERSON": "3", "CASE": ""}),
        ("V;ACC(1,PL);NOM(3,SG)", {"NUMBER": "SG", "NUMBER_ACC": "PL"}),
        ("V;ABS(3,PL);ERG(1,SG)", {"PERSON": "1", "PERSON_ABS": "3"}),
        ("V;ARGNO1P;ARGAC3S", {"NUMBER": "PL", "PERSON": "1", "NUMBER_ACC": "SG"}),
        ("N;ACC(PSS(1,SG);PL)", {"NUMBER": "PL", "CASE": "ACC", "NUMBER_PSS": "SG"}),
    ],
)
def test_unimorph_gives_a_verb_the_features_of_its_subject(tags, wanted):
    (sense,) = lexicon_of("w.um", f"a\tb\t{tags}\n").senses("b")
    assert {name: sense.text_of(name) for name in wanted} == wanted


def test_a_treebank_keeps_its_layers_morphemes_and_punctuation():
    rows = [
        "1 evim ev NOUN _ Number[psor]=Sing 0 root _ MSeg=ev-im|MGloss=house-1SG",
        "2 / / PUNCT _ _ 1 punct _ _",
        "3 | | PUNCT _ _ 1 punct _ _",
    ]
    files = [write("g.fcfg", "S -> NOUN[Number_psor=Sing]"), write("w.conllu", "\n".join(rows))]
    said = talk(":trace off", "/ ev-im| //", ":gloss", ":load w.conllu", load=files)
    assert "Left out: 3 dependency links and 2 punctuation marks." in said
    assert "ev-im\nhouse-1SG\n" in said
    assert lexicon_of("w.conllu", rows[0]).senses("evim")[0].text_of("Number[psor]") == "Sing"


def test_what_cannot_be_represented_is_said():
    (halves,) = lexicon_of("w.lift", lift(lift_entry("ge- -t", "circumfix", "v"))).diagnostics
    assert "circumfix, in 1 record: ge- -t" in halves.message
    lexicon = lexicon_of(
        "w.db", sfm(r"\lx ser \ps v \ge be \de exist \tns pres \pdl ger \pdv siendo")
    )
    assert "unclear label, in 1 record: siendo" in lexicon.diagnostics[0].message
    assert lexicon.files[0].passed_over == "1 translation field"
    many = "1 a a X _ A=1,2,3,4,5|B=1,2,3,4,5 0 root _ _"
    assert "readings after the first 24" in lexicon_of("w.conllu", many).diagnostics[0].message
