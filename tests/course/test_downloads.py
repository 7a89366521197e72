import json
import os
import re
import zipfile
from pathlib import Path

import pytest

from snopar.course.grading import unpacking
from snopar.course.grading.labels import in_order
from tests.course.homework import CARELESS, FEW_WORDS, GRAMMAR, WORDS, delivered, rows_of, zipped
from tests.making import write

NAMING = "; lexicon: np.lex\n" + GRAMMAR
OTHER_WORDS = "der= (DET).\n"
MONDAY, FRIDAY = "attempt_2025-03-03-09-00-00", "attempt_2025-03-07-09-00-00"
ARTICLES, NOUNS = FEW_WORDS[: FEW_WORDS.index("Hund")], FEW_WORDS[FEW_WORDS.index("Hund") :]


def notebook(*sources):
    return json.dumps({"cells": [{"cell_type": "code", "source": [each]} for each in sources]})


# Each download, and its rows: the student, how many passed, and a part of the note.
DOWNLOADS = {
    "Canvas": (
        {
            "zeta_7_90_np.atn": NAMING,
            "zeta_7_91_np.lex": WORDS,
            "abel_LATE_8_92_np-1.atn": NAMING,
            "abel_LATE_8_93_np-2.lex": WORDS,
            "lee_5_94_work.zip": zipped({"hw/np.atn": GRAMMAR, "__MACOSX/hw/._np.atn": "\0"}),
            "lee_5_95_np.lex.txt": WORDS,
            "lee_6_96_np.atn": NAMING,
            "moss_9_text.html": "<p>Sorry</p>",
        },
        [
            ("abel", 4, ""),
            ("lee (5)", 4, ""),
            ("lee (6)", 2, "The lexicon np.lex was not found."),
            ("moss", 0, "No grammar was found in moss_9_text.html"),
            ("zeta", 4, ""),
        ],
    ),
    "Moodle": (
        {
            "hw/Ölz_1_assignsubmission_file/np (1).atn": NAMING,
            "hw/Ölz_1_assignsubmission_file/np.atn": CARELESS,
            "hw/Ölz_1_assignsubmission_file/NP.LEX": WORDS,
            "hw/Ölz_1_assignsubmission_onlinetext_/onlinetext.html": "",
            "hw/Pia R_2_assignsubmission_file_answer.txt": GRAMMAR,
            "hw/Pia R_2_assignsubmission_file_words.csv": "word,class\nder,DET\nHund,N\n",
        },
        [("Ölz", 4, "Graded np (1).atn, not np.atn."), ("Pia R", 3, "Took words.csv")],
    ),
    "Blackboard": (
        {
            f"Lab_2_ab_1_{MONDAY}.txt": "Name: Ann B (ab_1)\nAssignment: Lab 2\n",
            f"Lab_2_ab_1_{MONDAY}_np.atn": CARELESS,
            f"Lab_2_ab_1_{MONDAY}_np.lex": WORDS,
            f"Lab_2_ab_1_{FRIDAY}_final.atn": NAMING,
            f"Lab_2_cd_{MONDAY}_np.atn.txt": GRAMMAR,
            f"Lab_2_cd_{MONDAY}_np.lex": WORDS,
        },
        [("Ann B (ab_1)", 4, "2 attempts. np.lex is from an earlier attempt."), ("cd", 4, "")],
    ),
    "Classroom": (
        {
            "HW/np - Bo Li.atn": NAMING,
            "HW/np - Bo Li.lex": WORDS,
            "HW/np - Al Wu (1).atn": NAMING,
            "HW/np - Al Wu.lex": OTHER_WORDS,
        },
        [("Al Wu", 2, "Not in its lexicon: Hund"), ("Bo Li", 4, "")],
    ),
    "Brightspace": (
        {
            "index.html": "",
            "51-7 - Al Wu - Mar 7, 2025 900 AM/np.atn": CARELESS,
            "51-7 - Al Wu - Mar 7, 2025 900 AM/np.lex": WORDS,
            "51-7 - Al Wu - Mar 10, 2025 1100 AM/np.atn": GRAMMAR,
            "12-7 - Bo Li - Mar 8, 2025 100 PM - np.atn": GRAMMAR,
            "12-7 - Bo Li - Mar 8, 2025 100 PM - np.lex": WORDS,
        },
        [("Al Wu", 4, "the last of 2 attempts"), ("Bo Li", 4, "")],
    ),
    "Canvas, graded anonymously": (
        {
            "anon_aB3xQ_5001_np.atn": NAMING,
            "anon_aB3xQ_5002_np.lex": WORDS,
            "LATE_anon_48213_5003_np.atn": NAMING,
            "LATE_anon_48213_5004_np.lex": WORDS,
        },
        [("anon_48213", 4, ""), ("anon_aB3xQ", 4, "")],
    ),
    "Brightspace, with ids and other dates": (
        {
            "51-7 - N01 - Al Wu-Li- 7 March, 2025 900 AM - np.atn": CARELESS,
            "51-7 - N01 - Al Wu-Li- 12 March, 2025 900 AM - np.atn": GRAMMAR,
            "51-7 - N01 - Al Wu-Li- 12 March, 2025 900 AM - np.lex": WORDS,
            "52-7 - Bo - 03-04-2025 1300 - np.atn": GRAMMAR,
            "52-7 - Bo - 04-03-2025 1300 - np.atn": GRAMMAR,
            "52-7 - Bo - 04-03-2025 1300 - np.lex": WORDS,
        },
        [("Al Wu-Li", 4, "the last of 2"), ("Bo", 4, "order of its 2 attempts cannot be told")],
    ),
    "Moodle's groups": (
        {
            "Default group_assignsubmission_file/np.atn": GRAMMAR,
            "Default group_assignsubmission_file/np.lex": WORDS,
            "Default group_assignsubmission_onlinetext/onlinetext.html": "",
        },
        [("Default group", 4, "")],
    ),
    "Gradescope": (
        {
            "export/submission_metadata.yml": (
                "---\nsubmission_9001:\n  :submitters:\n  - :name: Zoë O'Wu\n    :sid: '7'\n"
                "  - :name: Bo Li\n    :sid:\n  :created_at: !ruby/object:Time {utc: 2025-03-07}\n"
            ),
            "export/submission_9001/np.atn": GRAMMAR,
            "export/submission_9001/np.lex": WORDS,
            "export/submission_9002/np.atn": GRAMMAR,
        },
        [("submission_9002", 2, "does not say whose"), ("Zoë O'Wu and Bo Li", 4, "")],
    ),
    "notebooks": (
        {
            "al.ipynb": notebook(
                f"%%grammar\n{CARELESS}", f"%%lexicon\n{WORDS}", f"%%grammar woods\n{GRAMMAR}"
            ),
            "bo_1_2_hw.ipynb": notebook(f"%%grammar\n{GRAMMAR}", f"%%lexicon w.lex\n{WORDS}"),
            "cy.ipynb": "{",
        },
        [
            ("al", 4, "the last of its 2 %%grammar"),
            ("bo", 4, ""),
            ("cy", 0, "cannot be read as a notebook"),
        ],
    ),
    "lexicons that were loaded by hand": (
        {"a/np.atn": GRAMMAR, "a/d.lex": ARTICLES, "a/n.lex": NOUNS, "a/old.lex": OTHER_WORDS}
        | {"b/np.atn": "; lexicon: angas.lex\n" + GRAMMAR, "b/np.lex": WORDS},
        [("a", 4, "Added n.lex for words that it lacked. Did not use old.lex"), ("b", 4, "np.lex")],
    ),
    "names of their own": (
        {"al_np.atn": NAMING, "al_np.lex": WORDS, "bo_np.atn": GRAMMAR, "bo_words.lex": WORDS},
        [("al_np.atn", 4, "Took al_np.lex"), ("bo_np.atn", 4, "Took bo_words.lex")],
    ),
    "no names": (
        {"np.atn": NAMING, "np.lex": OTHER_WORDS, "np(1).atn": NAMING, "np(1).lex": WORDS}
        | {"np(2).atn": NAMING, "np(3).atn": GRAMMAR},
        [
            ("np(1).atn", 4, ""),
            ("np(2).atn", 2, "may be another's"),
            ("np(3).atn", 2, "No lexicon was found"),
            ("np.atn", 2, "Not in its lexicon"),
        ],
    ),
    "a folder or zip each": (
        {
            "s10/main.atn": "; include: part.atn\n; lexicon: C:\\hw\\w.lex\n(END (POP 'X T))",
            "s10/part (1).atn": GRAMMAR,
            "s10/w.lex": WORDS,
            "s9.zip": zipped({"np.atn": "; include: ../s10/main.atn\n" + GRAMMAR}),
            "s11.zip": b"PK cut short",
        },
        [("s9", 0, "not in this grammar's folder"), ("s10", 4, ""), ("s11", 0, "unpacked")],
    ),
}


@pytest.mark.parametrize(("name", "as_zip"), [*((n, True) for n in DOWNLOADS), ("Moodle", False)])
def test_one_row_for_each_student_in_order_of_name(snopar, name, as_zip):
    files, wanted = DOWNLOADS[name]
    rows = rows_of(snopar, delivered(files, as_zip))
    assert [(row["student"], int(row["passed"])) for row in rows] == [each[:2] for each in wanted]
    for row, (_, _, said) in zip(rows, wanted, strict=True):
        assert said in row["note"] and bool(said) == bool(row["note"])


RULES = "NP -> 'der' M | 'die' F\nM -> 'Hund'\nF -> 'Katze'\n"
PYTHON = f'g = nltk.CFG.fromstring("""\n{RULES}""")\n'
PATTERN = "NP  CAT('DET') CAT('N')  :S(RETURN)F(FRETURN)\n"


def docx(*paragraphs):
    runs = (p.replace("->", "</t><sym char='F0E0'/><del><t>x</t></del><t>") for p in paragraphs)
    body = "".join(f"<p><pPr><tabs><tab/></tabs></pPr><r><t>{each}</t></r></p>" for each in runs)
    return zipped({"word/document.xml": f"<document xmlns='w'><body>{body}</body></document>"})


def odt(text):
    body = "".join(f"<p><span>{each}</span></p>\n" for each in text.split("\n"))
    return zipped({"content.xml": f"<text xmlns='t'>{body.replace('  ', '<s/><tab/>')}</text>"})


CURLED = re.sub(r"'(\w+)'", r"‘\1’", RULES).split("\n")
# One student's files, how many passed, and a part of the note.
WORK = {
    "a string": ({"a.ipynb": notebook("import nltk", PYTHON)}, 4, ""),
    "written files": (
        {
            "a.ipynb": notebook(
                "%%writefile np.atn\n" + NAMING,
                "%%writefile np.lex\n" + ARTICLES,
                "%%writefile -a np.lex\n" + NOUNS,
            )
        },
        4,
        "",
    ),
    "a written file and a toy": (
        {"a.ipynb": notebook("%%writefile np.cfg\n" + RULES, "CFG.fromstring(\"S -> 'a'\")")},
        4,
        "Graded np.cfg, not a.ipynb.",
    ),
    "two lexicon cells": (
        {
            "a.ipynb": notebook(
                "%%grammar\n" + GRAMMAR,
                "%%lexicon\n" + ARTICLES + "Hund= (V).\nKatze= (V).\n",
                "%%lexicon\n" + NOUNS,
            )
        },
        4,
        "",
    ),
    "a toy last": ({"a.py": PYTHON + "toy = CFG.fromstring(\"S -> 'a'\")"}, 2, "in use (toy)"),
    "the wrong start": ({"np.cfg": "M -> 'Hund'\n" + RULES}, 2, "Parsing started at M."),
    "nothing": ({"np.cfg": "S -> 'x'"}, 2, "It parses none of the good sentences"),
    "a heading": ({"np.cfg": f"Al O'Wu\n\n{RULES}Bo helped (a bit).\n"}, 4, "lines 1 and 6"),
    "a heading on arcs": ({"np.atn": "Name: Al\n" + GRAMMAR, "np.lex": WORDS}, 4, "Name: Al"),
    "a heading on states": ({"np.sno": "Al Wu, lab 2\n" + PATTERN, "np.lex": WORDS}, 2, "line 1"),
    "a slip among rules": ({"np.cfg": RULES.replace("M ->", "M")}, 0, "“M 'Hund'”"),
    "a slip in the last rule": ({"np.cfg": RULES + "F -> [\n"}, 0, "1 error; line 4"),
    "fences": ({"np.cfg": f"```cfg\n{RULES}```"}, 4, "fences"),
    "markdown": (
        {"hw.md": f"# Lab\nMine:\n```\n{GRAMMAR}```\n```\nder Hund\n```\n", "np.lex": WORDS},
        4,
        "fences",
    ),
    "a write-up": ({"np.md": "NP -> 'x'\n", "mine.txt": RULES}, 4, ""),
    "Word": ({"a.docx": docx("My lab", CURLED[0], "Now the nouns:", *CURLED[1:])}, 4, "1 and 3"),
    "OpenDocument": ({"a.odt": odt(PATTERN), "words.odt": odt(WORDS)}, 2, "Took words.odt"),
    "a report beside the grammar": ({"np.docx": docx("NP -> 'x'"), "mine.cfg": RULES}, 4, ""),
    "a damaged document": ({"np.docx": b"PK"}, 0, "cannot be read as a document"),
    "not text": ({"np.rtf": RULES}, 0, "must be plain text"),
}


@pytest.mark.parametrize("name", WORK)
def test_a_grammar_is_found_wherever_it_was_put_or_the_row_says_why_not(snopar, name):
    files, passed, said = WORK[name]
    (row,) = rows_of(snopar, delivered({f"al_1_2_{each}": text for each, text in files.items()}))
    assert said in row["note"] and bool(said) == bool(row["note"])
    assert int(row["passed"]) == passed


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("Mar 9, 2025 1159 PM", "Mar 10, 2025 1200 AM"),
        ("7 March, 2025 1230 AM", "7 March, 2025 100 AM"),
        ("7 March 2025 1130 AM", "7 March 2025 1205 PM"),
        ("30 déc. 2024 23 h 59", "2 janvier 2025 9 h 05"),
        ("7 de marzo de 2025 900", "1 de abril de 2025 830 a. m."),
        ("2025-03-09 2300", "2025-03-10 0900"),
        ("03-09-2025 900 AM", "03-13-2025 900 AM"),
    ],
)
def test_attempts_are_put_in_order_of_time(earlier, later):
    is_sure = not earlier.startswith("03-09")  # That may be the 3rd of September.
    order, said = in_order([later, earlier])
    assert said == is_sure and (order == [earlier, later] or not is_sure)


def test_files_that_are_named_keep_their_order_and_find_their_own_lexicons(snopar):
    delivered(DOWNLOADS["Canvas"][0] | {"np (1).atn": NAMING, "np (1).lex": WORDS})
    names = ["in/zeta_7_90_np.atn", "in/np (1).atn", "in/lee_6_96_np.atn"]
    rows = rows_of(snopar, *names)
    assert list(rows[0]) == ["grammar", "passed", "total", "note", "mark", "id", "late"]
    assert [(row["grammar"], row["passed"]) for row in rows] == [*zip(names, "442", strict=True)]


def test_each_of_several_folders_is_a_student(snopar):
    delivered({"b/np.atn": GRAMMAR, "b/draft.atn": CARELESS, "b/np.lex": WORDS, "a/np.pdf": ""})
    rows = rows_of(snopar, "in/b", "in/a")
    assert [(row["student"], row["passed"]) for row in rows] == [("a", "0"), ("b", "4")]


def test_a_file_in_no_row_is_named_and_the_teachers_own_are_passed_over(snopar):
    delivered({"a.atn": GRAMMAR, "b.docx": "", "key.atn": GRAMMAR, "key.lex": WORDS})
    run = snopar("grade", "--suite", write("s", "der Hund"), "--solution", "in/key.atn", "in")
    assert "b.docx" in run.err and "a.atn" in run.out and "key.atn" not in run.out


@pytest.mark.parametrize("argument", ["in", "in/a/np.atn"])
@pytest.mark.parametrize("grammar", [GRAMMAR, NAMING], ids=["by stem", "by comment"])
def test_a_linked_lexicon_is_not_read(snopar, argument, grammar):
    delivered({"a/np.atn": grammar})
    os.symlink(Path(write("private.lex", WORDS)).absolute(), "in/a/np.lex")
    (row,) = rows_of(snopar, argument)
    assert row["passed"] == "2" and "np.lex is a link" in row["note"]


def test_a_zip_writes_nothing_outside_and_its_excesses_cost_one_row(snopar, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "temporary"))
    monkeypatch.setattr(unpacking, "_MOST_FILES", 5)
    (tmp_path / "temporary").mkdir()
    link, deep = zipfile.ZipInfo("link/np.atn"), zipped({"np.atn": GRAMMAR})
    link.external_attr = 0o120777 << 16
    for _ in range(3):
        deep = zipped({"z.zip": deep})
    files = {"climb/../../../np.atn": GRAMMAR, "climb/..\\..\\np.lex": WORDS, link: "../np.suite"}
    files |= {"deep.zip": deep, "huge/np.atn": bytes(50_000_001)}
    rows = rows_of(snopar, delivered(files | {f"many/{n}.atn": "" for n in range(6)}, True))
    assert rows[0]["passed"] == "4"
    for row, said in zip(rows[1:], ["other zips", "50 MB", "link", "5 files"], strict=True):
        assert said in row["note"]
    left = {path.name for path in tmp_path.rglob("*") if "state" not in path.parts}
    assert left == {"temporary", "work", "in.zip", "np.suite", "marks.csv"}


@pytest.mark.parametrize("content", [b"not a zip", zipped({"notes.pdf": ""})], ids=["bad", "bare"])
def test_an_unusable_download_is_one_message(snopar, content):
    run = snopar("grade", "--suite", write("s", "a"), write("in.zip", content))
    assert (run.status, run.out, run.err.count("\n")) == (2, "", 1) and "in.zip" in run.err
