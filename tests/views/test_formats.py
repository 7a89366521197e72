"""Words stay text in everything that we write."""

import nltk
import pytest

from snopar.text.display import width
from snopar.text.structures import Tree
from snopar.views.text.styled import plain
from snopar.views.text.trees import tree_lines
from tests.driving import last_reply, talk
from tests.making import write

WORDS = ["a_b", "[x]", "<y>", '"z"', "[bold]", "&amp;", "\\N", "50%"]
SENTENCE = " ".join(WORDS)


@pytest.fixture
def files():
    grammar = write("g.cfg", "S -> " + " ".join(f"'{word}'" for word in WORDS) + "\n")
    return "-g", grammar, "-l", write("w.lex", "".join(f"{w}= (N)(ENG {w} {w}).\n" for w in WORDS))


def test_nltk_reads_the_penn_format(snopar, files):
    tree = nltk.Tree.fromstring(snopar("parse", *files, "--format", "penn", SENTENCE).out)
    assert (tree.label(), tree.leaves()) == ("S", WORDS)
    english = snopar("parse", "--format", "penn", "did you walk").out
    assert nltk.Tree.fromstring(english).leaves() == ["QUESTION", "DID", "PAST", "YOU", "WALK"]


def test_latex(snopar, files):
    forest = snopar("parse", *files, "--format", "forest", SENTENCE).out
    assert r"[{a\_b}] [{[x]}] [{\textless{}y\textgreater{}}] [{\texttt{\char34}z" in forest
    assert r"[{\&amp;}] [{\textbackslash{}N}] [{50\%}]" in forest
    assert r"{a\_b a\_b} {[x] [x]}" in snopar("parse", *files, "--format", "gb4e", SENTENCE).out


def test_the_last_path_is_marked():
    drawing = last_reply("as mwa", ":draw", load="angas", width=80)
    marked = [line for line in drawing.splitlines() if line.endswith(" *")]
    assert any(" PL " in line for line in marked) and not any("POSPRO" in line for line in marked)
    assert max(map(len, drawing.splitlines())) <= 80


def test_control_characters_are_shown_escaped():
    shown = talk("\x1b[2Jdog", "stop", ":looklex \x07")
    assert "\x1b" not in shown and "\x07" not in shown and "\\x1b[2J" in shown


def test_wide_and_combining_letters_line_up():
    tree = Tree("S", (Tree("N", ("犬犬",)), Tree("V", ("e\u0301",))))
    assert len({width(plain(line)) for line in tree_lines(tree, 80)}) == 1
    files = [write("g.cfg", "S -> N N\n"), write("w.lex", "犬= (N)(ENG dog).\nné= (N)(ENG x).\n")]
    assert last_reply("犬 né", ":gloss", load=files).endswith("犬   né\ndog  x\n")
