"""Dictionaries as they are kept in the field, and examples glossed from them. Textbook forms."""

import codecs
from pathlib import Path

import pytest

from snopar.lexicon.entries import Entry
from snopar.workspace.session import Session
from tests.driving import last_reply, talk
from tests.lexicon.test_dictionaries import glossed, sfm
from tests.lexicon.test_formats import lexicon_of
from tests.lexicon.test_words import splits
from tests.making import write

FILES = ["g.cfg", "w.csv"]
TURKISH = "word;pos;gloss\nkız;n;girl\n".encode("cp1254")


def files(rules, rows, header="word,pos,gloss"):
    write("g.cfg", rules + "\n")
    write("w.csv", f"{header}\n{rows.replace('|', chr(10))}\n")
    return FILES


def test_a_sheet_in_a_guessed_encoding_keeps_its_bytes():
    write("g.cfg", "S -> n\n")
    Path("w.csv").write_bytes(TURKISH)
    talk(":add dağ (n)(ENG mountain)", ":save", load=FILES)
    assert Path("w.csv").read_bytes() == TURKISH
    assert "ENGLISH: mountain" in talk("dağ", load=FILES)


@pytest.mark.parametrize(
    "old", ["kız= (n).\n".encode("cp1254"), "çöğ= (n).\n".encode() + b"k\xfdz= (n).\n"]
)
def test_a_guessed_encoding_changes_only_with_a_backup(old):
    write("g.cfg", "S -> n\n")
    Path("g.lex").write_bytes(old)
    assert "kept as g.lex.bak" in talk(
        ":add dağ (n)", ":save", ":add ev (n)", ":save", load="g.cfg"
    )
    assert Path("g.lex.bak").read_bytes() == old


def test_a_sheet_that_moves_to_utf8_is_marked_for_excel():
    Path("w.csv").write_bytes(TURKISH)
    session = Session(encoding="cp1254")
    session.open(["w.csv"])
    for word in ("ʻai", "ev"):
        document = session.add_entry(Entry(word, "n"))
        document.save(document.save_path)
        session.refresh()
        data = Path("w.csv").read_bytes()
        assert data.count(codecs.BOM_UTF8) == 1 and data.decode("utf-8-sig").count("kız") == 1


def test_forget_says_what_else_goes():
    write("w.db", sfm(r"\lx ev \va év \ps n \ge house \xv Ev. \xe House. \se evli \ps adj"))
    said = last_reply(":forget ev", load="w.db")
    assert r"\xv and \xe" in said and r"in place of \se: evli" in said and "entry: év" in said
    assert ":undo" not in last_reply(":forget evli", load="w.db")


@pytest.mark.parametrize(
    ("fields", "senses", "warnings"),
    [
        (r"\ps n \ge a \1x x \ps v \ge b", "w n a|x v b", 1),
        (r"\ps n \ge a \lxX \ps v \ge b", "w n a|X v b", 1),
        ("\\ps n \\ge a\nlx x \\ps v \\ge b", "w n a|x v b", 1),
        ("\\ps n \\ge a\n/lx x\nps v\nge b", "w n a|x v b", 3),
        ("\\ps n \\de a\nse b", "w n a se b", 0),
        (r"\ps n \ge a \ix b \nt c", "w n a", 0),
        (r"\a x \ps n \ge a", "w n a|x n a", 0),
        (r"\ps adj, adv \ge a", "w adj a|w adv a", 0),
        (r"\ps vi/vt \ge a \ps n (a, b) \ge b", "w vi/vt a|w n (a, b) b", 0),
        (r"\ps n \lx au, wau \ps pro", "w n|au pro|wau pro", 0),
        (r"\ps n \lx paa1 \ps n \lx paa2 \ps v", "w n|paa n|paa v|paa1 n|paa2 v", 0),
        (r"\ps n \lx ni3 \ps p \lx ma1 \ps n \lx ma2 \ps v", "w n|ni3 p|ma1 n|ma2 v", 0),
    ],
)
def test_toolbox_as_people_type_it(fields, senses, warnings):
    lexicon = lexicon_of("w.db", sfm(rf"\lx w {fields}"))
    assert ("|".join(glossed(lexicon)), len(lexicon.diagnostics)) == (senses, warnings)


def test_forgetting_one_numbered_homograph_leaves_the_other():
    write("w.db", sfm(r"\lx ev \ps n \lx paa1 \ps n \ge roof \lx paa2 \ps n \ge gazelle"))
    assert "paa= (n)(ENG gazelle)" in last_reply(":forget paa 1", ":looklex paa", load="w.db")


@pytest.mark.parametrize(
    ("rows", "senses"),
    [
        ("moe\tn; v\tbed; sleep", "moe n bed|moe v sleep"),
        ("w\tv / adj", "w v|w adj"),
        ("w\tn/a\ta", "w n/a a"),
        ("au, wau\tpro\tI", "au pro I|wau pro I"),
        ("Hund, der\tn\tdog\nder\tdet\tthe\nbueno, -a\tadj", "Hund n dog|der det the|bueno adj"),
    ],
)
def test_several_values_in_a_cell(rows, senses):
    assert "|".join(glossed(lexicon_of("w.tsv", f"word\tpos\tgloss\n{rows}\n"))) == senses


def test_slashes_and_dashes_in_features(snopar):
    write("g.fcfg", "S -> D[Case=?c] N[Case=?c, -Pl]\n")
    rows = "das,D,nom/acc,|dem,D,dat,|Kind,N,-,-|Kindes,N,gen,-|Haus,N,acc,-|Kinder,N,acc,+"
    files("", rows, "word,pos,Case,Pl")
    sentences = {"dem Kind": 0, "das Haus": 0, "das Kindes": 1, "das Kinder": 1}
    for sentence, status in sentences.items():
        assert snopar("parse", "-g", "g.fcfg", "-l", "w.csv", sentence).status == status


def test_the_spelling_comes_before_the_transcription():
    forms = '<form lang="sw-fonipa"><text>kitaɓu</text></form>'
    forms += '<form lang="sw"><text>kitabu</text></form>'
    sense = '<sense><grammatical-info value="N"/></sense>'
    text = f"<lift><entry><lexical-unit>{forms}</lexical-unit>{sense}</entry></lift>"
    assert lexicon_of("w.lift", text).senses("kitaɓu")[0].root == "kitabu"


def test_another_sense_is_named_and_can_be_chosen(snopar):
    load = files("S -> n | n n", "paa,n,roof|paa,n,gazelle|paa,v,ascend")
    assert "Also possible: paa=gazelle. " in last_reply("paa", ":gloss", load=load)
    kept = last_reply("paa", ":gloss paa=gazelle", ":gloss gb4e 'a=b c'", load=load)
    assert "gazelle\\\\" in kept and "a=b c" in kept and "Also" not in kept
    assert "gazelle  roof" in last_reply("paa paa", ":gloss paa=gazelle paa=roof", load=load)
    assert "pa is not a word" in last_reply("paa", ":gloss pa=x", load=load)
    batch = ["parse", "-g", "g.cfg", "-l", "w.csv", "--format", "gloss", "paa"]
    assert "--choose paa=gazelle" in snopar(*batch).err
    assert snopar(*batch, "--choose", "paa=gazelle")[1:] == ("paa\ngazelle\n", "")


def test_a_sense_that_the_grammar_rules_out_is_not_offered():
    write("g.fcfg", "S -> D[G=?g] N[G=?g]\n")
    files("", "der,D,the,m|See,N,lake,m|See,N,sea,f|See,N,loch,", "word,pos,gloss,G")
    assert "possible: See=loch. " in last_reply("der See", ":gloss", load=["g.fcfg", "w.csv"])


@pytest.mark.parametrize(
    ("gloss", "shown"),
    [("girl, daughter", "girl"), ("bear;bruin", "bear"), ("to;ART", "to;ART"), ("a / b", "a")],
)
def test_alternatives_are_not_fused(gloss, shown):
    said = last_reply("w", ":gloss", load=files("S -> n", f'w,n,"{gloss}"'))
    assert said.split("\n")[2] == shown and ("Also possible" in said) == (shown != gloss)


def test_glossing_what_did_not_parse():
    load = files("S -> v v", "yüz,n,face|yüz,v,swim")
    said = last_reply("*yüz", ":gloss", load=load)
    assert "*yüz\n face\n" in said and "did not parse" in said and "yüz=swim" in said
    assert "\\ex[*]{" in last_reply("*yüz", ":gloss gb4e", load=load)


@pytest.mark.parametrize("command", [":gloss x.docx 'a'", ":gloss x.html", ":tree x.odt"])
def test_text_is_not_written_under_another_kind_of_name(command):
    last_reply("ev", command, load=files("S -> n", "ev,n,house"))
    assert not list(Path().glob("x.*"))


def test_glosses_for_a_list_that_is_never_written():
    write("g.cfg", "S -> NOUN\n")
    rows = [("Hund", "Sing", "Gloss=dog.NOM"), ("Hunde", "Plur", "_")]
    lines = (f"1\t{w}\tHund\tNOUN\t_\tNumber={n}\t0\troot\t_\t{g}\n\n" for w, n, g in rows)
    write("w.conllu", "".join(lines))
    load = ["g.cfg", "w.conllu"]
    assert "ENGLISH: dog\n" in talk("Hunde", load=load)
    said = talk(":add Hunde (NOUN)(ENG dog.PL)", "Hunde", load=load)
    assert "(ENG dog.PL)(Number Plur)" in said and "ENGLISH: dog.PL" in said
    assert "senses" not in said and ":forget" not in talk(":add Hund (NOUN)(ENG cur)", load=load)


def test_a_grammar_with_no_lexicon_keeps_the_one_that_was_chosen():
    files("S -> n", "ev,n,house")
    write("h.cfg", "S -> n n\n")
    write("other.cfg", "S -> 'x'\n")
    assert "Lexicon: w.csv" in last_reply(":load g.cfg", ":load h.cfg", load="w.csv")
    for load, name in (("w.csv", "other.cfg"), (FILES, "h.cfg")):
        said = last_reply(f":load {name}", load=load)
        assert "Lexicon: empty" in said and "To use it, type :load w.csv" in said
    assert "Lexicon: angas.lex" in last_reply(":load angas", load="w.csv")


@pytest.mark.parametrize(
    ("listed", "sentence", "found"),
    [
        ("İstanbul -da", "İstanbul'da Ankara’da", "İstanbul -da Ankara -da"),
        ("ev -de", "Ev'de", "Ev'de"),
        ("Kama -i ʻai", "Kama'i", "Kama'i"),
        ("gel =mi -sin", "gel mi gel misin", "gel =mi gel =mi -sin"),
        ("gel =mi", "mi gel", "mi gel"),
        ("ev -ler na-", "ev -ler na- ev", "ev -ler na- ev"),
        ("ev -ler na-", "-ler ev na-", "ler ev na"),
        ("ua ʻai ai keiki", "‘Ua ‘ai keiki.’", "ua ʻai keiki"),
        ("ua ʻai ai keiki", "‘‘Ai keiki!’", "ʻai keiki"),
        ("ʻai ai kaʼ ka", "'ai ka'", "ʻai kaʼ"),
        ("ua keiki", "ua keiki,’ ua", "ua keiki ua"),
    ],
)
def test_apostrophes_clitics_and_affixes_apart(listed, sentence, found):
    assert splits(listed, sentence) == found


def test_the_stem_asked_for_is_one_that_the_grammar_can_use():
    load = files("S -> n pl | v agr", "-lar,pl,PL|-m,agr,1SG")
    assert "Type Adam, " in talk("Adamlar", "YES", "", load=load)


@pytest.mark.parametrize("name", ["g.cfg", "g.fcfg"])
def test_a_grammar_of_one_word_asks_for_that_word(snopar, name):
    write(name, "S -> 'x'\n")
    assert 'would take "x" here' in snopar("parse", "-g", name, "y").err
