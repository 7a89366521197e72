import subprocess
import sys

import nltk
import pytest

import snopar
from snopar import Tree

GRAMMAR = """
    S -> NP V
    NP -> DET N
"""


@pytest.mark.parametrize(
    "entries",
    [
        "\n    el= (DET).\r\n    perro= (N).\r\n    ladra= (V).\r\n",
        "\n    word,class\n    el,DET\n    perro,N\n    ladra,V\n    ",
    ],
)
def test_a_tree_from_strings_as_data_and_for_nltk(entries):
    grammar, lexicon = snopar.read_grammar(GRAMMAR), snopar.read_lexicon(entries)
    result = snopar.parse("el perro ladra", grammar, lexicon)
    subject = Tree("NP", (Tree("DET", ("el",)), Tree("N", ("perro",))))
    assert result.tree == Tree("S", (subject, Tree("V", ("ladra",))))
    assert result.to_nltk() == nltk.Tree.fromstring(result.structure)
    failed = snopar.parse("perro", grammar, lexicon)
    assert failed.tree is None and failed.to_nltk() is None


def test_an_indented_snopar_grammar_with_the_lexicon_that_it_names():
    grammar = snopar.read_grammar("""
        * lexicon: english.lex
        S   CAT('N') SETR(.S,'N',Q)  :F(FRETURN)
            S = BUILDS(S)            :(RETURN)
    """)
    assert grammar.notation == "snopar"
    assert snopar.parse("dog", grammar).tree == ("S", (("N", ("DOG",)),))


def test_exact_case():
    assert "qa" in snopar.read_lexicon("Qa= (N).")
    assert "qa" not in snopar.read_lexicon("Qa= (N).", exact_case=True)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "not in a notation"),
        ("english.sno", "use load_grammar"),
        ("DOG= (N).", "This is a lexicon"),
        ("(S (CAT N T (TO NOWHERE)))", "<grammar>, line 1"),
    ],
)
def test_text_that_is_no_grammar(text, said):
    with pytest.raises(snopar.SnoparError, match=said):
        snopar.read_grammar(text)


def test_a_bad_entry_is_a_warning_at_the_callers_line():
    with pytest.warns(UserWarning, match="line 2") as caught:
        assert len(snopar.read_lexicon("DOG= (N).\nno entry")) == 1
    assert caught[0].filename == __file__


def test_without_nltk_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "nltk", None)
    with pytest.raises(snopar.SnoparError, match="pip install nltk"):
        snopar.parse("hello", snopar.load_grammar("english")).to_nltk()


def test_importing_the_package_loads_nothing_else_of_it():
    code = "import snopar, sys; print([m for m in sys.modules if 'snopar.' in m or 'IPy' in m])"
    code += "; print('parse' in dir(snopar)); from snopar import *; print(Tree.__name__)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.stdout == "[]\nTrue\nTree\n"


def test_a_search_that_was_stopped_has_no_count():
    result = snopar.parse("the dog walks", snopar.load_grammar("english.sno"), max_steps=1)
    for ask in (result.count, lambda: list(result.parses())):
        with pytest.raises(snopar.SnoparError, match="limit"):
            ask()


def test_a_list_of_words_is_a_sentence_and_a_failure_counts_none():
    grammar = snopar.read_grammar("S -> 'a' 'b'")
    assert snopar.parse(["a", "b"], grammar).ok
    for failed in (snopar.parse(["b"], grammar), snopar.parse([], grammar)):
        assert not failed.ok and failed.count() == 0


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda g: snopar.parse(g, "a"), "sentence comes first"),
        (lambda g: snopar.parse("a", "g.cfg"), "load_grammar"),
        (lambda g: snopar.parse("a", nltk.CFG.fromstring("S -> 'a'")), "NLTK"),
        (lambda g: snopar.parse("a", g, {"a": "N"}), "read_lexicon"),
        (lambda g: snopar.parse("a", g, start=nltk.Nonterminal("S")), "name of a network"),
        (lambda g: snopar.load_grammar(GRAMMAR), "read_grammar"),
        (lambda g: snopar.read_lexicon(["a"]), "as a string"),
    ],
)
def test_the_wrong_kind_of_argument_gets_advice(call, said):
    with pytest.raises(snopar.SnoparError, match=said):
        call(snopar.read_grammar("S -> 'a'"))
