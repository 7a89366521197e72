"""Corpora: their formats, comparison with their analyses, and the report of what to do next."""

import json
from pathlib import Path

import pytest

from snopar.analysis.testing.suites import read_suite
from snopar.frontends.cli import test as test_command
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source
from tests.driving import Chat, talk
from tests.making import process, write

WORDS = """\
mbwa= (n)(ENG dog).
paka= (n)(ENG cat).
mkubwa= (adj)(ENG big).
lala= (v)(ENG sleep).
ona= (v)(ENG see).
a-= (sp)(ENG 3SG).
na-= (t)(ENG PRS).
"""
GRAMMAR = "S -> NP VP\nNP -> n\nVP -> V | V NP\nV -> sp t v\n"


def conllu(*rows):
    """Each row has a number, a form, a class and a head."""
    cells = (row.split() for row in rows)
    return "".join(
        f"{n}\t{form}\t_\t{tag}\t_\t_\t{head}\t_\t_\t_\n" for n, form, tag, head in cells
    )


def flextext(*words):
    def item(kind, text):
        return f'<item type="{kind}" lang="en">{text}</item>'

    def word(text, *morphs):
        inner = "".join(f"<morph>{item('txt', f)}{item('gls', g)}</morph>" for f, g in morphs)
        return (
            f"<word>{item('txt' if morphs else 'punct', text)}<morphemes>{inner}</morphemes></word>"
        )

    body = "".join(word(*each) for each in words)
    return f"<document><phrases><phrase><words>{body}</words></phrase></phrases></document>"


@pytest.fixture
def run(snopar):
    files = "-g", write("g.cfg", GRAMMAR), "-l", write("w.lex", WORDS)
    return lambda text, *flags: snopar("test", *files, write("c.txt", text), *flags).out


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("a [b] c\n# d\ne\n", "a [b] c|e"),
        (
            "Mr. A came. 'Did\nhe?' said Bo. Yes!\n\nA title\n\nNo. Never.",
            "Mr. A came.|'Did he?' said Bo.|Yes!|A title|No.|Never.",
        ),
        (
            "\\ref 1\n\\tx a b\n\\mb a b\n\n\\tx c\nd\n\\ft x\n\\tx e\n\\ref 2\n\\tx f",
            "a b c d|e|f",
        ),
        ("\\tx a b\n\\ge x y\n\\tx c", "a b|c"),
        (
            "( (S (NP-SBJ (-NONE- *)) (VB do) (RB n't)\n (-LRB- -LRB-) (CD 1\\/2) (-RRB- -RRB-)) )"
            "(X (Y z))",
            "don't (1/2)|z",
        ),
        (
            conllu(
                "1-2 au _ _",
                "1 à ADP 0",
                "2 le DET 1",
                "3 / PUNCT 1",
                "3.1 x X _",
                "4 . PUNCT 1",
                "1 b X 0",
            ),
            "au.|b",
        ),
        (flextext(("a", ("a", "x")), (",",), ("b", ("b", "y"))), "a, b"),
    ],
)
def test_each_format_is_known_by_its_content(text, sentences):
    cases = read_suite(Source("c.txt", text)).cases
    assert "|".join(case.sentence for case in cases) == sentences
    assert not any(case.brackets for case in cases)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("(S (N a)\n(S (N b))", "line 1: this tree is never closed"),
        ("(S (N a)))", r"line 1: \) is outside any tree"),
        ("<document><phrases>\n</document>", "line 2: This is not well-formed"),
        ("<ANNOTATION_DOCUMENT></ANNOTATION_DOCUMENT>", "not a FieldWorks text"),
        ("\\ref 1\n\\po a", r"no \\tx field"),
    ],
)
def test_a_broken_corpus_is_refused_with_its_line(text, said):
    with pytest.raises(SnoparError, match=said):
        read_suite(Source("c.txt", text))


def test_brackets_are_compared_as_by_evalb(run):
    said = run("(S (NP-SBJ (n mbwa)) (X (v anaona) (NP (n paka))) (. .))")
    assert "precision 80%, recall 100%. With their labels: precision 60%, recall 75%." in said


def test_constituents_that_cross_a_subtree_are_counted(run):
    right = conllu("1 mbwa N 2", "2 anaona V 0", "3 paka N 2")
    said = run(right + "\n" + conllu("1 mbwa N 2", "2 anaona V 3", "3 paka N 0"))
    assert "dependency subtree: 1 of 6" in said and "line 5: [VP a- na- ona paka] crosses" in said


@pytest.mark.parametrize(
    "text",
    [
        "\\ref 1\n\\tx Mbwa anaona\n\\mb mbwa a- na- ona\n\\ge dog 3SG- PST see\n\n"
        "\\tx paka.\n\\mb pa -ka\n\\ge x -y\n",
        flextext(
            ("Mbwa", ("mbwa", "dog")),
            ("anaona", ("a-", "3SG"), ("na-", "PST"), ("ona", "see")),
            ("paka", ("pa", "x"), ("-ka", "y")),
        ),
    ],
)
def test_splits_and_glosses_are_compared(run, text):
    said = run(text)
    assert "split as in the text: 2 of 3. Their glosses agree in 1 of 2." in said
    assert "a-na-ona 3SG-PRS-see, but the text has 3SG-PST-see" in said
    assert "paka, but the text has pa-ka" in said


TEXT = """\
mbwa analala
mbwa anaona paka
simba anakula
paka anakula
mbwa anakula paka
mbwa alilala
mbwa mkubwa analala
paka anaona mbwa mkubwa
paka mkubwa anaona mbwa
analala
"""


def test_the_summary_says_what_to_do_next(run):
    *rows, last = map(json.loads, run(TEXT, "--json", "--summary").splitlines())
    summary = last["summary"]
    assert [summary[key] for key in ("parsed", "vocabulary", "grammar")] == [2, 4, 4]
    assert [(each["word"], each["frees"], each["classes"]) for each in summary["missing"]] == [
        ("kula", 2, ["v"]),
        ("li-", 1, ["t"]),
        ("simba", 1, ["n"]),
    ]
    cause = {"cause": "adj in place of sp", "sentences": 2, "example": "mbwa mkubwa analala"}
    assert summary["causes"][0] == cause
    assert (summary["suspects"][0]["form"], summary["suspects"][0]["failed"]) == ("adj", 3)
    assert (rows[0]["failure"], rows[-1]["failure"]["expected"]) == (None, ["n"])


def test_a_streamed_or_parallel_run_gives_the_same_report(run, monkeypatch):
    whole = run(TEXT * 12)
    assert process("test", "-g", "g.cfg", "-l", "w.lex", "c.txt", "--jobs", "2").stdout == whole
    monkeypatch.setattr(test_command, "_STREAMED_BYTES", 0)
    assert run(TEXT * 12) == whole and "24 of 120 passed" in whole


def test_sentences_that_build_on_each_other_stay_in_order():
    assert process("test", "-g", "dialogue", "dialogue", "--jobs", "2").returncode == 0


def test_the_shell_adds_the_missing_words_in_order_and_parses_an_example():
    chat = Chat(write("g.cfg", GRAMMAR), write("w.lex", WORDS), typing=True)
    write("c.txt", TEXT)
    chat.send(":test c.txt", ":add +", "(v)(ENG eat)", "-", "", ":save")
    assert Path("w.lex").read_text() == WORDS + "kula= (v)(ENG eat).\nsimba= (n).\n"
    said = talk(":test c.txt", ":test 1", ":test 99", load=["g.cfg", "w.lex"])
    assert "5 of 10 passed" in said and "mbwa mkubwa a- na- lala" in said
    assert "The last report has 3 examples" in said


def test_a_treebank_is_both_lexicon_and_corpus_and_is_never_written():
    text = conllu("1 mbwa N 2", "2 / PUNCT 1", "3 analala V 0")
    files = [write("g.cfg", "S -> N V"), write("t.conllu", text)]
    said = talk(":test t.conllu", "mbwa analala", ":test add", load=files)
    assert "1 of 1 passed" in said and "is a corpus (CoNLL-U), which is never changed" in said
    assert Path("t.conllu").read_text() == text


def test_a_sentence_is_freed_only_if_it_then_parses(run):
    text = "simba analala\nsimba mkubwa analala\nmbwa xyz\n"
    missing = json.loads(run(text, "--json", "--summary").splitlines()[-1])["summary"]["missing"]
    rows = [(each["word"], each["completes"], each["frees"], each["classes"]) for each in missing]
    assert rows == [("simba", 2, 1, ["n"]), ("xyz", 1, 0, [])]
    assert "(needs an affix)" in run(text)
    assert " 100+ " in run("simba analala\n" * 101)


def test_an_empty_line_takes_an_entry_that_frees_any_sentence():
    chat = Chat(write("g.cfg", GRAMMAR), write("w.lex", WORDS), typing=True)
    write("c.txt", "simba paka\nsimba analala\n")
    assert "Added to w.lex" in chat.send(":test c.txt", ":add +", "")


def test_an_empty_line_does_not_give_a_whole_word_the_class_of_an_affix():
    chat = Chat(write("g.cfg", GRAMMAR), write("w.lex", WORDS), typing=True)
    write("c.txt", "mbwa xyz\n")
    for lines in ([":test c.txt", ":add +", ""], ["mbwa xyz", "yes", "xyz", "", ""]):
        said = chat.send(*lines)
        assert "Only an affix would fit" in said and "xyz was not added" in said
        assert "(sp)" not in said


@pytest.mark.parametrize(("causes", "more"), [(11, False), (13, True)])
def test_no_cause_is_dropped_in_silence(causes, more):
    words = [f"w{letter}" for letter in "abcdefghijklm"[:causes]]
    lexicon = WORDS + "".join(f"{word}= (c{word}).\n" for word in words)
    write("c.txt", "\n".join(words))
    files = [write("g.cfg", GRAMMAR), write("w.lex", lexicon)]
    report, example = talk(":test c.txt", f":test {causes}", load=files).split("for :why")
    assert ("and 3 more, in 3 sentences" in report) == more
    assert report.count("in place of n") == (10 if more else 11)
    assert "DID NOT PARSE" in example
