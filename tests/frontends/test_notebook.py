from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import nbclient
import nbformat
import pytest

from snopar.frontends.notebook import Notebook
from tests.driving import ROOT

GRAMMAR = "S -> NP V\nNP -> DET N\n"
WORDS = "EL= (DET).\nPERRO= (N).\nLADRA= (V).\n"


def texts_in(bundle):
    svg = ElementTree.fromstring(bundle["image/svg+xml"])
    return [each.text for each in svg.iter() if each.tag.endswith("text")]


def test_the_shipped_notebook_runs_in_a_real_kernel(monkeypatch, tmp_path):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    book = nbformat.read(ROOT / "coursework/first-steps.ipynb", 4)
    more = ["%snopar this {cat} $x", "snopar.parse('cats', grammar)", "grammar"]
    book.cells += map(nbformat.v4.new_code_cell, more)
    nbclient.NotebookClient(book, timeout=60).execute()

    def shown(start):
        [cell] = [cell for cell in book.cells if cell.source.startswith(start)]
        return {kind: data for output in cell.outputs[::-1] for kind, data in output.data.items()}

    assert texts_in(shown("%snopar did you walk"))[-1] == "VILLAGE"  # In spite of its last ?.
    assert "3: CAT N" in texts_in(shown("%%grammar"))
    assert texts_in(shown("%snopar these")) == ["NP", "DET", "THESE", "ADJ", "OLD", "N", "DOGS"]
    assert "(EQ (GETF NBR) NBR)" in shown("%snopar this dogs")["text/plain"]
    assert 'srcdoc="&lt;!DOCTYPE html&gt;' in shown("%snopar :step")["text/html"]
    assert texts_in(shown("%%snopar"))[-1] == "CAT"
    assert texts_in(shown("import snopar"))[-1] == "sleep"
    assert shown("result.count")["text/plain"] == "(2, 'S', 'sleep')"
    assert "Reading a trace" in shown("%snopar :lesson")["text/plain"]
    # Nobody can be asked here, so the failure names the unknown word.
    assert "$x" in shown("%snopar this {")["text/plain"].partition("in the lexicon")[2]
    assert "DID NOT PARSE" in shown("snopar.parse")["text/plain"]
    assert "Network NP" in texts_in(shown("grammar"))


class Cells:
    """A notebook with no IPython behind it."""

    def __init__(self):
        self.bundles, self.next_cell = [], None
        self.display_pub = SimpleNamespace(publish=lambda bundle, _: self.bundles.append(bundle))
        self.notebook = Notebook(self)

    def set_next_input(self, text):
        self.next_cell = text

    def __call__(self, source):
        self.bundles.clear()
        first, newline, rest = source.partition("\n")
        name, _, line = first.lstrip("%").partition(" ")
        getattr(self.notebook, name)(line, rest if newline else None)
        return " ".join(" ".join(bundle["text/plain"] for bundle in self.bundles).split())


@pytest.fixture
def run():
    cells = Cells()
    cells("%%grammar\n" + GRAMMAR)
    cells("%%lexicon\n" + WORDS)
    return cells


def test_an_unknown_word_is_asked_for_and_outlasts_running_the_cells_again(run, monkeypatch):
    answers, seen = iter(["yes", "gato", "", ""]), []

    def ask(prompt):
        seen.append(run.bundles[-1]["text/plain"])
        return next(answers)

    monkeypatch.setattr("builtins.input", ask)
    assert "(N GATO)" in run("%snopar el gato ladra") and "GATO NOT IN LEXICON" in seen[0]
    run("%%lexicon\n" + WORDS + "UN= (DET).\n")
    run("%%grammar\n(S (CAT DET T (TO A)))(A (CAT N T (SETR N *) (TO B)))(B (POP (LIST 'X N) T))")
    assert "(X GATO)" in run("%snopar un gato")
    assert "DET" in run("%snopar :pop PATH all") + run("%snopar :looklex un")
    assert not list(Path().iterdir())


def test_a_question_that_cannot_be_asked_says_what_to_do(run):
    assert "in a cell that begins %%snopar" in run("%snopar :fixup")


def test_cells_of_different_names_add_up_and_one_of_the_same_name_replaces(run):
    assert "4 words" in run("%%lexicon more.lex\nword,class\ngato,N\n")
    assert "2 words" in run("%%lexicon\nEL= (DET).\n")


def test_unnamed_cells_add_up_and_an_edited_one_replaces_its_own_words(run):
    assert "5 words" in run("%%lexicon\ngato= (N).\npato= (N).\n")
    shown = run("%%lexicon\ngato= (N).\noso= (N).\n")
    assert "5 words" in shown and "no longer has pato" in shown
    assert "no longer" not in run("%%lexicon\nPERRO= (V).\ncome= (V).\n")
    assert "(N PERRO)" in run("%snopar el perro come").upper()


@pytest.mark.parametrize("name", [lambda x: {"cellId": x}, lambda x: {"colab": {"cell_id": x}}])
def test_jupyter_and_colab_say_which_cell_is_run_again(run, name):
    for cell_id, word, words in [("x", "gato", 4), ("y", "oso", 5), ("x", "pato", 5)]:
        run.get_parent = lambda cell_id=cell_id: {"metadata": name(cell_id)}
        assert f"{words} words" in run(f"%%lexicon\n{word}= (N).\n")
    assert not run.notebook.session.knows("gato")


def test_another_grammar_cell_says_that_it_does_not_add(run):
    assert "whole grammar" not in run("%%grammar\n" + GRAMMAR + "NP -> N\n")
    assert "whole grammar" in run("%%grammar\nPP -> P N\n")


def test_a_grammar_brings_the_lexicon_that_it_names(run):
    run("%%grammar\n# lexicon: english.lex\n" + GRAMMAR)
    assert "(S (NP (DET THE) (N PERRO)) (V SLEEPS))" in run("%snopar the perro sleeps")


def test_an_included_grammar_brings_its_lexicon_too(run):
    run("%%grammar\n; include: questions.atn\n(S (PUSH NP T (SETR A *) (TO E)))(E (POP A T))")
    assert "(N DOG)" in run("%snopar el dog")


def test_changes_that_a_cell_replaces_can_be_had_back(run):
    run("%snopar :fixup d 2")
    assert "type :fixup grammar.cfg u" in run("%%grammar\n" + GRAMMAR)
    run("%snopar :fixup grammar.cfg u")
    assert run.notebook.session.grammars[0].source.text == "S -> NP V\n"


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        ("%%grammar\nhello there", "not in a notation"),
        ("%%grammar\n" + WORDS, "This is a lexicon"),
        ("%%lexicon\n" + GRAMMAR, "This is a grammar"),
        ("%%grammar S -> A\nA -> B", "The grammar begins on the next line"),
        ("%%grammar\n(S (CAT N T (TO NOWHERE)))", "line 1: error"),
        ("%snopar quit", "just close the notebook"),
    ],
)
def test_mistakes_get_advice(run, cell, said):
    assert said in run(cell)


def test_words_stay_text(run):
    run("%snopar :looklex <script>")
    assert "&lt;script&gt;" in run.bundles[0]["text/html"].lower()


def test_a_lesson_from_beginning_to_end():
    run = Cells()
    assert ":submit" in run("%snopar :lesson 1")
    assert "STATE NOUN" in run("%snopar the dog walks")
    run("%snopar :edit")
    first_line, _, text = run.next_cell.partition("\n")
    assert text == Path("01-trace/walk.sno").read_text("utf-8")
    solution = (ROOT / "coursework/lessons/01-trace/solution/walk.sno").read_text("utf-8")
    assert ":save writes your changes" in run(f"{first_line}\n{solution}")
    assert "The lesson is done" in run("%%snopar\n:submit\n:save")
    assert Path("01-trace/walk.sno").read_text("utf-8") == solution
