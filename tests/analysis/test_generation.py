from itertools import islice

import pytest

from snopar.analysis.generation.sampling import Generator
from snopar.workspace.session import Session
from tests.driving import ROOT, SMALL_GRAMMARS
from tests.making import session_of, write

OWN = sorted(path for path in (ROOT / "tests/analysis/grammars").iterdir() if path.suffix != ".lex")


@pytest.mark.parametrize("path", SMALL_GRAMMARS + OWN, ids=lambda path: path.name)
def test_fifty_distinct_sentences_parse_back(path):
    session = Session()
    session.open([str(path)])
    sentences = list(islice(Generator(session).sentences(1, None), 50))
    assert len({sentence.lower() for sentence in sentences}) == 50
    assert all(session.parse(sentence).ok for sentence in sentences)


def test_a_small_language_is_listed_whole_with_its_agreement():
    grammar = """(S (CAT DET T (SETR NBR (GETF NBR)) (TO N)))
                 (N (CAT N (OR (NULLR NBR) (EQ NBR (GETF NBR))) (TO E))) (E (POP 'OK T))"""
    found = set(Generator(session_of(grammar, ".atn")).sentences(1, None))
    assert found == {f"{det} {noun}" for det in ("THE", "A") for noun in ("DOG", "CAT", "SAW")} | {
        "THE WALK",
        "THE DOGS",
    }


def test_a_seed_repeats_and_a_length_is_kept(snopar):
    arguments = ("generate", "-g", "questions", "-n", "8", "--max-words", "4", "--seed")
    first = snopar(*arguments, "7").out
    assert first == snopar(*arguments, "7").out != snopar(*arguments, "8").out
    assert [len(line.split()) <= 4 for line in first.splitlines()] == [True] * 8


@pytest.mark.parametrize(
    ("name", "text", "status", "said"),
    [
        ("g.cfg", "S -> S S | | 'a'\n", 0, ""),
        ("g.cfg", "S -> 'a' | 'b'\n", 0, "Only 2 different"),
        ("g.cfg", "S -> S 'a'\n", 1, "No sentence"),
        ("g.sno", "S PARSE(S()) :(RETURN)\n", 2, "left recursion"),
    ],
)
def test_it_always_ends_and_says_why(snopar, name, text, status, said):
    run = snopar("generate", "-g", write(name, text), "-n", "5", "--seed", "1")
    assert run.status == status and said in run.err


def test_morphemes_are_joined_into_words(snopar):
    grammar = ROOT / "coursework/lessons/07-swahili/solution/verb.sno"
    sentences = snopar("generate", "-g", grammar, "-n", "20", "--seed", "1").out.splitlines()
    assert len(sentences) == 20 and snopar("parse", "-g", grammar, *sentences).status == 0


def test_a_broad_grammar_comes_to_the_end_of_a_sentence(snopar):
    sentences = snopar("generate", "-g", "reference", "-n", "2", "--max-words", "4", "--seed", "1")
    assert len(set(sentences.out.splitlines())) == 2


def test_words_that_seldom_agree_by_chance_are_chosen_by_their_features():
    words = "".join(f"W[F=v{n}] -> 'w{n}'\n" for n in range(30))
    session = session_of("S -> " + "W[F=?x] " * 6 + "\n" + words, ".fcfg")
    found = list(islice(Generator(session).sentences(1, None), 10))
    assert [len(set(sentence.split())) for sentence in found] == [1] * 10


def test_sentences_are_spelt_as_they_are_written():
    grammar = """(S (CAT N T (TO A))) (A (WRD "'S" T (TO B))) (B (WRD OWN T (TO C)))
                 (C (CAT PL T (TO E))) (E (POP T T))"""
    words = "Ann= (N).\nown= (ADJ).\n-er= (PL).\n"
    assert list(Generator(session_of(grammar, ".atn", words)).sentences(1, None)) == ["Ann's owner"]


@pytest.mark.parametrize("rules", ["S -> DET N\n", "S -> DET[NBR=?n] N[NBR=?n]\n"])
def test_the_user_says_which_words_to_draw_on(rules):
    found = set(Generator(session_of(rules, ".cfg"), ["the", "dog"]).sentences(1, None))
    assert found == {"THE DOG", "THE DOGS"}
