import csv
import json
import multiprocessing
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import snopar as api
from tests.driving import SMALL_GRAMMARS
from tests.making import WORDS, process, write

GOOD = "S CAT('DET') CAT('N') SETR(.S,'N',Q) :F(FRETURN)\n  S = BUILDS(S) :(RETURN)\n"


def rows(text):
    return [json.loads(line) for line in text.splitlines()]


@pytest.fixture
def small():
    write("g.lex", WORDS)
    return "-g", write("g.sno", GOOD)


def test_parse_json_and_exit_codes(snopar, small):
    run = snopar("parse", *small, "--json", "--trace", "the dog", "the yak")
    good, bad = rows(run.out)
    assert run.status == 1
    assert good == {
        "sentence": "the dog",
        "ok": True,
        "parses": ["(S(N DOG))"],
        "path": [],
        "trace": [],
        "gloss": "THE CANIS",
        "unknown": [],
    }
    where = {"state": "S", "file": "g.sno", "line": 1}
    assert bad["failure"] == {"position": 1, "word": "yak", "expected": ["N"], **where}
    assert bad["unknown"] == ["yak"]


def test_all_and_count(snopar):
    arguments = ("parse", "-g", "attachment", "--json", "she saw a bird on a hill")
    assert [len(row["parses"]) for row in rows(snopar(*arguments, "--all").out)] == [2]
    assert rows(snopar(*arguments, "--count").out)[0]["count"] == 2


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("missing.sno", None, "There is no file"),
        ("empty.sno", "", "no network"),
        ("empty.txt", "", "is empty"),
        ("broken.sno", "S CAT('N' :(RETURN)\n", "line 1"),
        ("words.lex", WORDS, "is a lexicon"),
    ],
)
def test_an_unusable_grammar(snopar, name, text, said):
    run = snopar("parse", "-g", name if text is None else write(name, text), "dog")
    assert (run.status, run.out) == (2, "") and said in run.err


def test_check_shows_repairs_and_fix_makes_them(snopar):
    text = GOOD.replace("FRETURN", "FRETRUN")
    run = snopar("check", write("g.sno", text), "--json")
    assert run.status == 1
    assert [(r["line"], r["code"], r["fixable"]) for r in rows(run.out)] == [
        (1, "unknown-state", True)
    ]
    assert "+S CAT" in snopar("check", "g.sno").out
    assert snopar("check", "--fix", "g.sno").status == 0
    assert (Path("g.sno").read_text(), Path("g.sno.bak").read_text()) == (GOOD, text)


SUITE = """\
## Good
the dog => (S (N dog))   # spacing and case do not matter
*dog
## Bad
dog
*a cat
2 : a dog
the cat => (S(N DOG))
"""


def test_a_suite_reports_each_kind_of_problem(snopar, small):
    run = snopar("test", *small, write("s.txt", SUITE))
    assert run.status == 1
    for said in ("Should parse, and did not:\n  line 5", "Should not parse, and did:\n  line 6"):
        assert said in run.out
    assert "wanted: (N DOG)\n      got:    (N CAT)" in run.out and "and has 1." in run.out
    assert run.out.endswith("  Good  2 of 2\n  Bad   0 of 4\ns.txt: 2 of 6 passed.\n")
    found = [row["problem"] for row in rows(snopar("test", *small, "--json", "s.txt").out)]
    assert found == [None, None, "did-not-parse", "parsed", "wrong-count", "wrong-structure"]


def test_a_malformed_suite_is_refused(snopar, small):
    run = snopar("test", *small, write("s.txt", "the dog\n*a dog => (S)\n"))
    assert run.status == 2 and "line 2" in run.err


@pytest.mark.parametrize("path", SMALL_GRAMMARS, ids=lambda path: path.name)
def test_each_bundled_grammar_passes_its_suite_and_has_coverage(snopar, path):
    run = snopar("test", "-g", path.name, "--coverage", path.stem)
    assert run.status == 0 and re.search("The parses (reached|took)", run.out)


def test_coverage_names_what_no_parse_took(snopar):
    *_, row = rows(
        snopar("test", "-g", "angas", "--coverage", "--json", write("s.txt", "as\n")).out
    )
    assert row["untaken_states"] == [{"network": "NP", "state": "NAME"}]
    assert "POSPRO" in [arc["label"] for arc in row["untaken_arcs"]]


def test_grading_costs_a_bad_file_only_its_own_row(small):
    slow = "(S (CAT N T (TO S)) (TO (S) T) (JUMP A T))\n(A (JUMP A T (ADDR X 'A)))"
    names = [
        write("=1+1.sno", GOOD),
        write("broken.sno", "S CAT(\n"),
        write("loop.sno", "S :(S)\n"),
    ]
    names += [write("huge.sno", b"*" * 50_000_001), write("slow.atn", slow), "absent.sno", "g.sno"]
    suite = write("s.txt", "## @Group\nthe dog\n" + "*dog\n" * 999)
    done = process(
        "grade", "--suite", suite, "-l", "g.lex", "--csv", "o.csv", "--timeout", "3", *names
    )
    header, *table = csv.reader(Path("o.csv").read_text("utf-8-sig").splitlines())
    assert done.returncode == 1
    assert header[:5] == ["grammar", "passed", "total", "'@Group (of 1000)", "note"]
    assert [row[1] for row in table] == ["1000", "0", "0", "0", "0", "0", "1000"]
    assert table[0][0] == "'=1+1.sno"
    for row, said in zip(
        table[1:], ["line 1", "loop", "50 MB", "3 seconds", "no file"], strict=False
    ):
        assert said in row[4]


def test_an_output_never_replaces_an_input(snopar, small):
    assert snopar("compile", "g.sno", "-o", "g.sno").status == 2
    assert Path("g.sno").read_text() == GOOD


@pytest.mark.parametrize(
    "command", ["parse hello", "check english", "test english", "generate", "draw english"]
)
def test_piped_batch_commands_import_neither_rich_nor_prompt_toolkit(command):
    imported = process(*command.split(), PYTHONPROFILEIMPORTTIME="1").stderr
    assert (
        "snopar.frontends.cli" in imported
        and " rich" not in imported
        and "prompt_toolkit" not in imported
    )


def test_the_python_api():
    grammar = api.load_grammar("attachment")
    result = api.parse("she saw a bird on a hill", grammar)
    assert (result.ok, result.count(), grammar.notation) == (True, 2, "cfg")
    assert next(result.parses()) == result.structure
    lexicon = api.load_lexicon(write("w.csv", "word,class\nyak,N\n"))
    assert "YAK" in lexicon and api.parse("she saw a yak", grammar, lexicon).ok
    assert api.parse("she she", grammar).failure.expected == ("V", "P")
    with pytest.raises(api.SnoparError, match="no file"):
        api.load_grammar("nothing.sno")


def test_grading_works_where_processes_are_spawned_as_on_windows(snopar, monkeypatch):
    monkeypatch.setattr(multiprocessing, "Process", multiprocessing.get_context("spawn").Process)
    assert "angas    8 of 8" in snopar("grade", "--suite", "angas", "angas").out


def test_all_the_parses_make_one_picture(snopar):
    done = snopar(
        "parse", "-g", write("g.cfg", "S -> S S | 'a'\n"), "--all", "--format=svg", "a a a"
    )
    assert {"Parse 1", "Parse 2"} <= {each.text for each in ElementTree.fromstring(done.out).iter()}


def test_an_option_that_has_no_effect_says_so(snopar):
    assert "--format is ignored" in snopar("parse", "--json", "--format", "penn", "hello").err
