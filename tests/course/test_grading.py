import csv
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

from snopar.course.grading import workers
from tests.course.homework import CARELESS, GRAMMAR, SUITE, WORDS, delivered, rows_of
from tests.making import environment, write

LIST = "NP -> 'der' 'Hund' | 'die' 'Katze'\n"


def test_unseen_sentences_advice_and_feedback(snopar):
    write("key.lex", WORDS)
    loose = GRAMMAR.replace("(END ", "(END (CAT N T (TO END)) ")
    files = {"a/np.cfg": LIST, "b/np.atn": loose, "c/np.atn": "(NP (CAT N T (TO NP)) (POP 'N T))"}
    files |= {"d/np.atn": CARELESS + "(X (CAT", "b/np.lex": WORDS, "c/np.lex": WORDS}
    options = "--solution", write("key.atn", GRAMMAR), "--feedback", "in/back"
    rows = rows_of(snopar, *options, delivered(files))
    marks = [(row["passed"], row["unseen"], row["unseen total"]) for row in rows]
    assert marks == [("4", "4", "8"), ("4", "8", "8"), ("2", "4", "8"), ("0", "0", "8")]
    assert rows[1]["advice"].startswith('The grammar accepts "der Hund Hund"')
    a, b, c, d = (path.read_text() for path in sorted(Path("in/back").iterdir()))
    assert "lists the suite" in rows[0]["note"] and "lists the suite" in a and "(unseen)" in a
    assert "100 out of 100" in b and "costs no marks" in b and "such as" not in b
    assert "der Hund\n" in c and "^^^" in c and "In line 4" in d and "snopar-" not in c + d


def test_no_cell_is_a_formula_under_any_separator(snopar):
    names = [write(f'a{each}=1+1{each}-2{each}"@b.cfg', LIST) for each in ";,| :"]
    assert len(rows_of(snopar, *names, write('"=1.cfg', LIST))) == 6
    lines = Path("marks.csv").read_text("utf-8-sig").splitlines()
    for separator in ";,|\t :":
        cells = [cell for row in csv.reader(lines, delimiter=separator) for cell in row]
        assert not [cell for cell in cells if cell.lstrip('" ').startswith(tuple("=+-@"))]


def test_no_module_is_imported_from_the_current_folder(tmp_path):
    """With workers that are spawned, as they are on macOS and Windows."""
    spawning = "import multiprocessing; multiprocessing.set_start_method('spawn')"
    site = write(tmp_path / "site/sitecustomize.py", spawning).parent
    for name in ("struct", "csv", "typing", "multiprocessing", "zipfile"):
        write(f"{name}.py", "open('ran', 'w')")
    variables = environment()
    variables["PYTHONPATH"] += f":{site}"
    arguments = ["grade", "--suite", write("s", SUITE), write("a.cfg", LIST)]
    command = [sys.executable, "-m", "snopar", *arguments]
    done = subprocess.run(command, env=variables, capture_output=True, text=True)
    assert "4 of 4" in done.stdout and not Path("ran").exists()


def _meet(mine, other, send, folder):
    Path(mine).touch()
    while not Path(other).exists():
        time.sleep(0.01)
    send(folder)


def test_tasks_run_side_by_side_and_their_folders_go():
    runs = list(workers.run_tasks([partial(_meet, *"ab"), partial(_meet, *"ba")], 20, 2))
    assert [(run.ending, run.messages[0].exists()) for run in runs] == [("finished", False)] * 2


@pytest.mark.skipif(sys.platform != "linux", reason="a mock reaches only a forked worker")
@pytest.mark.parametrize("platform", ["linux", "darwin"])
def test_memory_is_limited_where_the_system_will_not_do_it(monkeypatch, platform):
    def refuse(*arguments):
        raise ValueError

    context = workers.multiprocessing.get_context("fork")
    monkeypatch.setattr(workers.multiprocessing, "Process", context.Process)
    monkeypatch.setattr("resource.setrlimit", refuse)
    monkeypatch.setattr(workers, "MEMORY", 1)
    monkeypatch.setattr(sys, "platform", platform)
    (run,) = workers.run_tasks([partial(_meet, *"ab")], 20, 1)
    assert run.ending == "died"


def test_windows_is_told_that_memory_is_not_limited(snopar, monkeypatch):
    monkeypatch.setattr("snopar.frontends.cli.grade.can_limit_memory", lambda: False)
    run = snopar("grade", "--suite", write("s", SUITE), write("a.cfg", LIST))
    assert run.status == 0 and "memory is not" in run.err


def test_grading_again_loses_nothing_that_a_teacher_wrote(snopar):
    suite, folder = write("np.suite", SUITE), delivered({"a/np.cfg": LIST})
    arguments = "grade", "--suite", suite, "--csv", "in/m.csv", "--feedback", "back", folder
    snopar(*arguments)
    assert ".bak" not in snopar(*arguments).err
    for comment in ("Well done.", "See me.", "See me."):
        write("back/a-feedback.txt", comment)
        write("in/m.csv", comment)
        said = snopar(*arguments).err
        assert said.count(".bak") == 2 and "Not graded" not in said
    for name in ("in/m.csv", "back/a-feedback.txt"):
        copies = {path.name.split(".", 2)[2]: path.read_text() for path in Path().glob(f"{name}.*")}
        assert copies == {"bak": "Well done.", "2.bak": "See me."}
