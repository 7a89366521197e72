import json
import shutil
import zipfile
from pathlib import Path

import pytest

from snopar.course.lessons.folders import find_lesson
from snopar.course.lessons.packing import pack
from snopar.text.diagnostics import SnoparError
from snopar.views.handout import handout_page
from snopar.workbench.commands.course import before_suggesting
from tests.course.homework import CARELESS, GRAMMAR, SUITE, WORDS, rows_of
from tests.driving import Chat, last_reply, talk
from tests.making import write, zipped

LESSON = {
    "lesson.md": "# Gender\n\nMake the article agree.\n",
    "hints.md": "## Hint 1\nCompare them.\n## Hint 2\n    (CAT N (EQ G (GETF GEN)) (TO END))\n",
    "np.suite": SUITE,
    "np.atn": CARELESS,
    "np.lex": WORDS,
    "solution/np.atn": GRAMMAR,
    "old answer.txt": GRAMMAR,
}
LIST = "NP -> 'der' 'Hund' | 'die' 'Katze'\n"
# As the first version of the format has it. Never change it.
UNSEEN = """{"format": 1, "suite": [[1, "der Hund"]], "unseen": [{"line": 1, "sentence": "der Hund",
"good": true, "twins": [["der Baum", "der Baum"]], "rearranged": []}],
"scrambled": ["Hund der der"], "non-words": [], "notation": "woods"}"""


def source(**changes):
    for name, text in (LESSON | changes).items():
        write(f"teacher/gender/{name}", text)
    return "teacher/gender"


def test_a_packed_lesson_is_marked_without_its_solution(snopar):
    said = snopar("pack", source()).err
    assert "Hint 2" in said and "old answer.txt" in said and Path("gender.html").is_file()
    with zipfile.ZipFile("gender.zip") as archive:
        assert not any(b"(EQ G" in archive.read(name) for name in archive.namelist())
    shutil.move("teacher", "elsewhere")
    shown = talk(":lesson gender.zip", ":hint", ":submit")
    assert all(each in shown for each in ("article agree", "Compare them", "Mark: 5 out of 100"))
    assert sorted(path.name for path in Path("gender").iterdir()) == [
        *(".lesson", "lesson.md", "np.atn", "np.lex", "np.suite", "progress.json")
    ]
    write("gender/np.atn", GRAMMAR)
    Path("gender.zip").rename("gender (1).zip")
    assert "8 of 8 passed" in last_reply(":lesson gender (1).zip", ":submit")
    Path("gender").rename("moved")
    assert "lesson is done" in last_reply(":submit", load="moved/np.atn")
    assert "Mark: 0 out" in last_reply(":submit", load=write("moved/list.cfg", LIST))
    Path("in").mkdir()
    shutil.make_archive("in/Ada", "zip", "moved")
    (row,) = rows_of(snopar, "--lesson", "elsewhere/gender", "in")
    assert (row["student"], row["mark"], row["unseen"]) == ("Ada", "100", "8")


def test_a_zip_never_touches_the_folder_that_it_was_packed_from(snopar, monkeypatch):
    source()
    monkeypatch.chdir("teacher")
    snopar("pack", "gender", "--all-hints")
    assert "gender-work" in talk(":lesson gender.zip")
    assert "Hint 2" in Path("gender-work/.lesson/hints.md").read_text()
    assert not Path("gender/progress.json").exists()


@pytest.mark.parametrize(
    ("unseen", "said"),
    [
        (UNSEEN, "Should parse, and did not: der Baum"),
        (UNSEEN.replace('"format": 1', '"format": 2'), "a later SNOPAR"),
        (UNSEEN.replace("[1, ", "[2, "), "The suite has changed"),
        (UNSEEN[:90], "is damaged"),
    ],
    ids=["first", "later", "changed", "damaged"],
)
def test_the_format_has_a_version(unseen, said):
    files = {"lesson.md": "# A", "a.suite": "der Hund", "a.cfg": "S -> 'x'", "unseen.json": unseen}
    write("a.zip", zipped({f"top/{name}": text for name, text in files.items()}))
    assert said in last_reply(":lesson a.zip", ":fixup r 1 S -> 'der' 'Hund'", ":submit")


@pytest.mark.parametrize("content", [b"PK", zipped({"../a.cfg": "S -> 'a'"})], ids=["bad", "other"])
def test_what_is_no_lesson_leaves_nothing_behind(content):
    assert "a.zip" in last_reply(f":lesson {write('a.zip', content)}")
    assert [path.name for path in Path().iterdir()] == ["a.zip"]


def test_a_bundled_lesson_is_packed_with_its_editions_and_without_its_answer():
    packed = pack(find_lesson("7"))
    with zipfile.ZipFile(write("s.zip", packed.data)) as archive:
        assert json.loads(archive.read("edition-1/unseen.json"))["unseen"]
    assert any("Hint 3" in note for note in packed.notes) and packed == pack(find_lesson("7"))


def test_a_word_that_is_left_out_of_a_class_leaves_the_lesson_unfinished():
    lesson = find_lesson("12")
    text = lesson.solution.read_text().replace(
        "1], -TRANS] -> 'sleep' | 'arrive'", "1], -TRANS] -> 'sleep'"
    )
    write("12-features/unify.fcfg", text)
    shown = last_reply(":lesson 12", ":submit")
    assert "did not: I arrive" in shown and "lesson is done" not in shown


def test_a_lesson_can_turn_suggestions_off_or_count_them_as_its_last_hint():
    chat = Chat()
    chat.send(":lesson 1")
    before_suggesting(chat.bench)
    assert "no more hints" in chat.send(":hint")
    chat.send(":lesson " + source(**{"lesson.md": "# A\n<!-- suggest: off -->\n"}))
    with pytest.raises(SnoparError, match="turned off"):
        before_suggesting(chat.bench)


def test_the_page_keeps_text_as_text_and_examples_in_line():
    text = "# A <NP>\n\n<script>x</script>\n\n<!-- key -->Say:\n\nSo:\n(1) a  *b*\n    c  d\n\n"
    text += "![tree](t.svg) ![far](../../t.svg) N<sub>i</sub> <b onclick=x>\n"
    page = handout_page(find_lesson(source(**{"lesson.md": text, "t.svg": "<svg/>"})))
    assert "<pre>(1) a  <em>b</em>\n    c  d</pre>" in page and "N<sub>i</sub>" in page
    assert page.count("data:image/svg+xml;base64") == 1 and "[picture: far" in page
    assert not any(each in page for each in ("<NP>", "<script", "key", "<b on"))
