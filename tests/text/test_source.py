"""Every kind of file, in every form that people's programs save."""

import codecs
import unicodedata
from pathlib import Path

import pytest

from tests.driving import talk
from tests.making import process, write

FORMS = {
    "bom": lambda text: codecs.BOM_UTF8 + text.encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace("  ", "\t").encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "no final newline": lambda text: text.rstrip("\n").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "curly quotes": lambda text: (
        text.replace("('", "(‘").replace(" '", " ‘").replace("'", "’").encode()
    ),
    "lower case": lambda text: text.lower().encode(),
}
GRAMMARS = {
    "g.sno": "S  FINDWRD('ÇA') CAT('N') SETR(.S,'N',Q)  :F(FRETURN)\n  S = BUILDS(S)  :(RETURN)\n",
    "g.atn": "(S (WRD ÇA T (TO A)))\n(A (CAT N T (SETR X (LIST 'N *)) (TO B)))\n(B (POP X T))\n",
    "g.wh": "(S (A (IF (AND (EQ CURRENT-WORD 'ÇA) (PARSE-WORD THIS-NODE NIL)) >>> B))\n"
    "  (B (IF (PARSE-WORD THIS-NODE 'N) >>> WIN)))\n",
    "g.rtn": "(setq networks\n '((S ((Initial (0)) (Final (2))"
    " (From 0 to 1 by ça) (From 1 to 2 by N)))))\n",
    "g.cfg": "S -> 'ça' N\n",
}
LEXICONS = {
    "w.lex": "* words\nCAFÉ= (N)(ENG COFFEE).\n",
    "table.txt": "  L<'CAFÉ'> = '(N)(ENG COFFEE)'\n",
    "w.lisp": "(CAFÉ ((CTGY . N) (ENG . COFFEE)))\n",
    "props.txt": "(DEFPROP CAFÉ (N) FEATURES)\n(DEFPROP CAFÉ COFFEE ENG)\n",
    "w.csv": "My words\n\nWord,Part of speech,English\nCAFÉ,N,COFFEE\n",
    "w.dic": "\\_sh v3.0\n\n\\lx CAFÉ\n\\ps N\n\\ge COFFEE\n",
}
SUITE = "## Group\nça café => (S(N CAFÉ))\n*café\n1 : ça café\n"


def plain(text):
    return unicodedata.normalize("NFC", text).lower()


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_result_of_the_clean_file(snopar, form):
    clean = GRAMMARS | LEXICONS | {"s.txt": SUITE}
    runs = [("parse", "-g", name, "-l", "w.lex", "ça café") for name in GRAMMARS]
    runs += [("parse", "-g", "g.sno", "-l", name, "ça café") for name in LEXICONS]
    runs += [("test", "-g", "g.sno", "-l", "w.lex", "s.txt")]
    for name, text in clean.items():
        write(name, text)
    expected = [(0, plain(snopar(*run).out)) for run in runs]
    for name, text in clean.items():
        write(name, FORMS[form](text))
    assert [(got.status, plain(got.out)) for got in (snopar(*run) for run in runs)] == expected
    script = write("script.txt", FORMS[form](":trace off\nça café\n"))
    assert "(s(n café))" in plain(talk(f":script {script}", load=["g.sno", "w.lex"]))


@pytest.mark.parametrize("form", ["bom", "utf-16", "windows-1252", "cr", "non-breaking spaces"])
def test_standard_input(form):
    files = ("-g", write("g.sno", GRAMMARS["g.sno"]), "-l", write("w.lex", "CAFÉ= (N).\n"))
    done = process("parse", *files, typed=FORMS[form]("ça café\n\nça café\n"))
    assert done.stdout == "(S(N CAFÉ))\n" * 2
    assert ("Windows-1252" in done.stderr) == (form == "windows-1252")


def test_a_guessed_encoding_is_announced_unless_only_comments_depend_on_it(snopar):
    write("a.lex", "* café\nDOG= (N).\n".encode("cp1252"))
    write("b.lex", "СОБАКА= (N).\n".encode("cp1251"))
    assert "Windows-1252" not in snopar("check", "a.lex").out
    assert "Windows-1252" in snopar("check", "b.lex").out
    grammar = write("g.cfg", "S -> N\n")
    run = snopar("parse", "-g", grammar, "-l", "b.lex", "--encoding", "cp1251", "собака")
    assert (run.out, run.err) == ("(S (N СОБАКА))\n", "")


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"PK\x03\x04...", "Word, Excel"),
        (b"{\\rtf1 S}", "RTF"),
        (bytes(range(256)), "not a text file"),
    ],
)
def test_what_is_not_text_is_named(snopar, data, said):
    assert said in snopar("check", write("g.sno", data)).err


def test_saving_keeps_the_encoding_line_ends_and_permissions():
    path = Path(write("w.lex", "CAFÉ= (N).\r\n".encode("cp1252")))
    path.chmod(0o640)
    talk(":add thé (N)", ":save", load="w.lex")
    assert path.read_bytes() == "CAFÉ= (N).\r\nTHÉ= (N).\r\n".encode("cp1252")
    assert "now UTF-8" in talk(":add ʔa (N)", ":save", load="w.lex")
    assert path.read_bytes().decode().endswith("ʔA= (N).\r\n")
    assert path.stat().st_mode & 0o777 == 0o640


def test_one_stray_byte_does_not_garble_the_other_letters(snopar):
    write("w.lex", "MBÉ= (N).\nKÁÁ= (N).\n".encode() + "CAFÉ= (N).\n".encode("cp1252"))
    run = snopar("parse", "-g", write("g.cfg", "S -> N N\n"), "-l", "w.lex", "káá café")
    assert run.out == "(S (N KÁÁ) (N CAFÉ))\n" and "line 3" in run.err
