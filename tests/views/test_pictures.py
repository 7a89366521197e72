import re
import shutil
import struct
import sys
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest

from snopar.text.diagnostics import SnoparError
from snopar.text.structures import Tree
from snopar.views.pictures import graphviz
from snopar.views.pictures.labels import labels_of
from snopar.views.pictures.shapes import Group, Text, text_width
from snopar.views.pictures.slides import HEIGHT, SMALLEST_TEXT, WIDTH, slides_of
from snopar.views.pictures.svg import svg
from snopar.views.pictures.trees import tree_picture, trees_picture
from snopar.workspace.session import Session
from tests.driving import last_reply, talk
from tests.frontends.shell.test_terminal import Terminal
from tests.making import write

DOT = shutil.which("dot")

WORDS = ["a_b", "[x]", "<y>", '"z"', "&amp;", "\\N", "50%", "ŋʔɛ", "кот"]


@pytest.fixture(autouse=True)
def no_graphviz_is_installed(monkeypatch):
    monkeypatch.setenv("PATH", "")


def texts_in(picture):
    return [
        each.text for each in ElementTree.fromstring(picture).iter() if each.tag.endswith("text")
    ]


def png_size(name):
    data = Path(name).read_bytes()
    assert data.startswith(b"\x89PNG")
    return struct.unpack(">II", data[16:24])


def placed(shapes, x=0, y=0, scale=1):
    """Each text with its size and its left, top, right and bottom."""
    for shape in shapes:
        if isinstance(shape, Group):
            at = x + shape.x * scale, y + shape.y * scale
            yield from placed(shape.shapes, *at, scale * shape.scale)
        elif isinstance(shape, Text):
            size, middle = shape.size * scale, y + shape.y * scale
            across = text_width(shape.text, size, shape.bold)
            left = x + shape.x * scale - across / 2 * shape.centred
            yield shape.text, size, (left, middle - size * 0.4, left + across, middle + size * 0.4)


def check_readable(picture, smallest):
    texts = list(placed(picture.shapes))
    for text, size, (left, top, right, bottom) in texts:
        assert size >= smallest, text
        assert 0 <= left < right <= picture.width and 0 <= top < bottom <= picture.height, text
    for (one, _, a), (other, _, b) in combinations(texts, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (one, other)
    return [text for text, *_ in texts]


def slides(grammar, name):
    session = Session()
    session.open([grammar])
    outline = session.grammar.outline
    network = outline.network(name)
    return slides_of(network, labels_of(network, outline.traits), "", trim=False)


@pytest.mark.parametrize(
    ("grammar", "network"),
    [("questions", "S"), ("english", "NP"), ("clauses", "CLAUSE"), ("simple", "NP")],
)
def test_a_network_is_one_slide_on_which_no_text_overlaps(grammar, network):
    [slide] = slides(grammar, network)
    assert (slide.width, slide.height) == (WIDTH, HEIGHT)
    check_readable(slide, SMALLEST_TEXT)


def test_a_network_too_big_for_a_slide_comes_in_parts_that_have_every_arc_once():
    arcs = (f"(S{n} (CAT C{n} (GETF F{n}) (TO S{n + 1})))" for n in range(60))
    parts = slides(write("g.atn", "\n".join([*arcs, "(S60 (POP T T))"])), "S0")
    texts = [text for part in parts for text in check_readable(part, SMALLEST_TEXT - 2)]
    assert len(parts) > 1 and f"Network S0, part 2 of {len(parts)}" in texts and "part 2" in texts
    for n in range(60):
        assert texts.count(f"{n + 1}: CAT C{n}") == texts.count(f"if (GETF F{n})") == 1


def test_labels_are_short_and_the_rest_is_in_the_key(snopar):
    grammar = "(S (CAT V (GETF TRANS) (SETR V *) (TO S/V)))\n(S/V (POP V T))\n"
    files = write("g.atn", grammar), "-l", write("w.lex", "SEE= (V)(TRANS).\n")
    snopar("draw", *files, "--sentence", "see", "-o", "g.svg")
    svg = Path("g.svg").read_text("utf-8")
    texts = texts_in(svg)
    assert texts[texts.index("1: CAT V") :][:3] == ["1: CAT V", "1", "SEE"]
    assert texts[-4:] == ["1:", "if (GETF TRANS) then (SETR V *)", "2:", "V"]
    assert svg.count("<ellipse") == 3  # The final state has two rings.


def test_words_stay_text_in_every_format(snopar):
    grammar = write("g.cfg", "S -> " + " ".join(f"'{word}'" for word in WORDS) + "\n")
    assert texts_in(snopar("parse", "-g", grammar, "--format", "svg", " ".join(WORDS)).out) == [
        "S",
        *WORDS,
    ]
    for name in ("g.svg", "g.png", "g.pdf", "g.dot"):
        assert snopar("draw", grammar, "-o", name) == (0, "", f"Wrote {name}.\n")
    labels = {f'{number}: "{word}"' for number, word in enumerate(WORDS, 1)}
    assert labels <= set(texts_in(Path("g.svg").read_text("utf-8")))
    assert labels <= set(texts_in(graphviz.draw(Path("g.dot").read_text("utf-8"), "svg")))
    assert png_size("g.png") == (1920, 1080) and Path("g.pdf").read_bytes().startswith(b"%PDF")


def test_a_letter_that_no_font_has_is_reported(snopar):
    run = snopar("draw", write("g.cfg", "S -> '\U00016e60'\n"), "-o", "g.png")
    assert run.status == 0 and "No font on this computer has \U00016e60, so g.png" in run.err


def test_a_whole_grammar_goes_in_one_file_or_a_file_for_each_network(snopar):
    assert "Add --each" in snopar("draw", "simple", "-o", "g.svg").err
    svg = Path("g.svg").read_text("utf-8")
    assert 'width="1280"' in svg and {"Network S", "Network PP"} <= set(texts_in(svg))
    grammar = write("g.cfg", "S -> S/NP Np NP\nS/NP -> 'a'\nNp -> 'b'\nNP -> 'c'\n")
    snopar("draw", grammar, "--each", "-o", "a.svg")
    written = {path.name for path in Path().glob("a*")}
    assert written == {"a-S.svg", "a-S_NP.svg", "a-Np.svg", "a-NP_.svg"}
    assert "Wrote b-NP.pdf" in talk(":draw each NP b.pdf", load="simple")


@pytest.mark.parametrize(
    ("line", "said"),
    [
        (":draw g.jpg", "End it in .svg, .png, .pdf or .dot"),
        (":draw each", "Say how to name them"),
        (":draw each g.dot", "Slides are pictures"),
        (":tree t.jpg", "End the name in .png"),
        (":tree png", "as in :tree walk.png"),
        (":tree penn t.png", "For a picture, type :tree t.png"),
    ],
)
def test_a_wrong_name_gets_advice(line, said):
    assert said in last_reply("as mwa", line, load="angas") and not list(Path().iterdir())


def test_trees_as_files():
    talk("as mwa", ":tree t.png", ":tree pdf t.pdf", ":tree t.svg", load="angas")
    assert min(png_size("t.png")) > 100 and Path("t.pdf").read_bytes().startswith(b"%PDF")
    assert texts_in(Path("t.svg").read_text("utf-8")) == ["NP", "NOUN", "AS", "PL", "MWA"]


def test_a_tree_keeps_its_words_apart_and_in_order():
    wide = Tree("A-VERY-LONG-LABEL", (Tree("N", ("犬犬",)),))
    picture = tree_picture(Tree("S", (wide, "x", Tree("EMPTY", ()), Tree("V", (wide, "y")))))
    check_readable(picture, 20)
    lefts = [box[0] for text, _, box in placed(picture.shapes) if not text.isupper()]
    assert len(lefts) == 4 and lefts == sorted(lefts)


def test_a_nodes_features_go_one_below_another():
    tree = Tree("VP[AGR=[NUM=pl,PER=3],-FIN]/NP", (Tree("V[]", ("[a,b]",)), Tree("X[", ())))
    texts = [each.text for each in tree_picture(tree).shapes if isinstance(each, Text)]
    assert texts == ["VP/NP", "AGR=[NUM=pl,PER=3]", "-FIN", "V", "[a,b]", "X["]


def test_a_large_graph_is_drawn_in_another_process_and_a_huge_one_is_refused():
    def chain(length):
        return "digraph { " + "".join(f"{n} -> {n + 1};" for n in range(length)) + " }"

    assert len(re.findall(b'class="edge"', graphviz.rendered(chain(120), "g.svg"))) == 120
    with pytest.raises(SnoparError, match="too large to draw"):
        graphviz.rendered(chain(graphviz.MOST_EDGES + 1), "g.svg")


def test_on_a_terminal_graphviz_says_nothing_of_its_own():
    shell = Terminal("angas")
    try:
        shell.type(":replay as mwa", "Wrote replay.html.")
        shell.type(":draw g.png", "Wrote g.png.")
    finally:
        shell.child.close(force=True)
    assert "snopar> :draw g.png\nWrote g.png." in shell.text and "warning" not in shell.text.lower()


def test_trees_side_by_side_are_one_picture_in_which_nothing_overlaps():
    trees = [Tree("S", (Tree("NP", ("owls",) * n), "hoot")) for n in range(1, 15)]
    picture = trees_picture(trees)
    check_readable(picture, 12)
    texts = [text.text for text in ElementTree.fromstring(svg(picture)).findall(".//{*}text")]
    assert [text for text in texts if "Parse" in text] == [f"Parse {n}" for n in range(1, 15)]


def test_without_graphviz_drawing_says_what_to_do(snopar, monkeypatch):
    monkeypatch.setitem(sys.modules, "pygraphviz", None)
    assert "graphviz.org" in snopar("draw", "angas", "-o", "a.svg").err
    assert snopar("draw", "angas", "-o", "a.dot").status == 0


@pytest.mark.skipif(not DOT, reason="Graphviz's own program, dot, is not on PATH")
def test_without_pygraphviz_the_program_dot_draws(snopar, monkeypatch):
    monkeypatch.setitem(sys.modules, "pygraphviz", None)
    monkeypatch.setenv("PATH", str(Path(DOT).parent))
    assert snopar("draw", write("g.cfg", "S -> '\"' 'é\\\\'\n"), "-o", "a.png").status == 0
    assert png_size("a.png") == (1920, 1080)


def test_rules_are_shown_as_written(snopar):
    grammar = write("g.cfg", "S -> (Det) N*\nDet -> 'a'\nN -> 'owl'\n")
    for name in ("g.svg", "g.dot"):
        snopar("draw", grammar, "--network", "S", "-o", name)
        assert "S -> (Det) N*" in Path(name).read_text().replace("&gt;", ">")
