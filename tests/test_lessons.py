import json
import re
from pathlib import Path

import pytest

from snopar.course.lessons.folders import bundled_lessons
from tests.driving import check_transcript, last_reply, talk, transcript_of
from tests.making import write

each_lesson = pytest.mark.parametrize(
    "lesson", bundled_lessons(), ids=lambda each: each.folder.name
)


@each_lesson
def test_the_start_fails_and_the_solution_passes(snopar, lesson):
    (solution,) = [path for path in (lesson.folder / "solution").iterdir() if path.suffix != ".lex"]
    assert snopar("test", "-g", lesson.folder / solution.name, lesson.suite).status != 0
    assert snopar("test", "-g", solution, lesson.suite).status == 0
    said = snopar("check", solution).out
    # A grammar that it includes has its own tests.
    is_clean = (
        "; include:" in solution.read_text() and "error" not in said and solution.name not in said
    )
    assert is_clean or said == "Found no problems.\n"
    assert re.search(r"(?m)^\*", lesson.suite.read_text())


@each_lesson
def test_the_text_shows_what_the_shell_does(lesson):
    assert check_transcript("\n\n".join(lesson.sections()), [f":lesson {lesson.folder.name}"]) >= 3


@each_lesson
def test_following_the_text_and_the_last_hint_finishes_the_lesson(lesson, monkeypatch):
    monkeypatch.setattr("snopar.workbench.commands.course._SECONDS_FOR_ADVICE", 1e-9)
    typed = [line for line, _ in transcript_of("\n\n".join(lesson.sections()))]
    typed += re.findall(r"(?m)^    (.*)", lesson.hints[-1])
    assert "The lesson is done." in last_reply(f":lesson {lesson.folder.name}", *typed, ":submit")


def test_progress_and_work_are_kept():
    shown = talk(":lesson 1", ":hint", ":submit", ":fixup s 1 /first/changed/", ":save")
    assert "Hint 1" in shown and "4 sentences left" in shown
    assert "Hint 2" in talk(":hint", load="01-trace/walk.sno")
    assert "7 of 11 pass" in talk(":lesson 1", ":lesson")
    assert "changed" in Path("01-trace/walk.sno").read_text()
    assert sorted(path.name for path in Path("01-trace").iterdir()) == [
        *("lesson.md", "progress.json", "walk.sno", "walk.suite")
    ]


def test_submitting_uses_the_lessons_own_suite():
    talk(":lesson 1")
    write("01-trace/walk.suite", "the dog sleeps\n")
    assert "7 of 11" in last_reply(":lesson 1", ":submit")


def test_a_teachers_lesson_is_loaded_by_its_path():
    write("mine/lesson.md", "# Mine\n\n```\nan example\n```\n")
    write("mine/a.cfg", "S -> 'a'\n")
    write("mine/a.suite", "a\nb\n")
    shown = talk(":lesson mine", ":fixup a 1 S -> 'b'", ":submit", ":save")
    assert "Mine\n\n    an example" in shown and "The lesson is done." in shown
    assert Path("mine/a.cfg").read_text() == "S -> 'a'\n"
    assert json.loads(Path("mine-work/progress.json").read_text())["done"]


@pytest.mark.parametrize(
    ("number", "good", "bad"),
    [
        (7, "anamwona, nilimwita, mtalala, tunampenda", "anamona, nilimita, tunamwpenda"),
        (
            10,
            "John said that Mary arrived, who did Mary think John said chased the dog",
            "who Mary chased, what John thought Mary chased, who did Mary think that arrived",
        ),
    ],
)
def test_a_solution_is_right_beyond_its_suite(snopar, number, good, bad):
    lines = [*good.split(", "), *(f"*{each}" for each in bad.split(", "))]
    solution = bundled_lessons()[number - 1].solution
    assert snopar("test", "-g", solution, write("s.suite", "\n".join(lines))).status == 0


def test_a_copy_of_an_earlier_edition_is_finished_as_it_was():
    write("mine/lesson.md", "# Old text\n")
    write("mine/a.cfg", "S -> 'a'\n")
    write("mine/a.suite", "a\n")
    talk(":lesson mine")
    write("mine-work/progress.json", json.dumps({"lesson": str(Path("mine").absolute())}))
    write("mine/edition-1/a.suite", "a\n")
    write("mine/edition-1/hints.md", "## Old hint\n")
    write("mine/hints.md", "## New hint\n")
    write("mine/lesson.md", "# New text\n")
    write("mine/a.suite", "a\nb\n")
    shown = talk(":lesson mine", ":hint", ":submit")
    assert all(said in shown for said in ("revised", "Old text", "Old hint", "lesson is done"))
    Path("mine-work").rename("kept")
    shown = talk(":lesson mine", ":hint", ":submit")
    assert all(said in shown for said in ("New text", "New hint", "1 sentence left"))
