from pathlib import Path

import pytest

from snopar.course.grading.gradebooks import Gradebook, Marked
from snopar.course.grading.labels import Person
from snopar.text.diagnostics import SnoparError
from tests.course.homework import GRAMMAR, SUITE, WORDS, delivered
from tests.making import write

ADA, BO = Person("Ada Byron", ("11",)), Person("libo", ("12",))
# In each sheet, {} stands where a mark goes.
MOODLE = (
    '\ufeffIdentifier,"Full name","ID number",Status,Grade,"Maximum Grade","Feedback comments"\r\n'
    '"Participant 12","Bo Li",11,"Submitted, late",{},20.00,"He said ""no"",\nand left"\r\n'
    '"Participant 13","Ada Byron",7,None,,20.00,\r\n'
    '"Participant 11","Ada Byron",12,Submitted,{},20.00,=1+1\r\n'
)
GERMAN = (
    "ID;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)\n"
    "Teilnehmer/in12;Abgegeben;{};15,00;-\nTeilnehmer/in11;Abgegeben;{};15,00;-"
)
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (501),Lab 10 (502),Current Score\n"
    ",,,,,Manual Posting,,\n"
    "    Points Possible,,,,,10.00,50.00,(read only)\n"
    '"Li, Bo",12,11,bli,A,{},3.00,30\n'
    '"Byron, Ada",99,N2,ab,A,{},EX,\n'
    '"Student, Test",5,,x,A,,,\n'
)
BLACKBOARD = (
    '"Last Name"\t"First Name"\t"Username"\t"Lab [Total Pts: 8 Score] |77"\n'
    '"Li"\t"Bo"\t"12"\t"{}"\n"Byron"\t"Ada"\t"11"\t"{}"\n'
)


def filled(sheet, column=None, encoding="utf-8", people=(ADA, BO)):
    data = sheet.replace("{}", "").encode(encoding)
    marked = [Marked(each.name, [each], mark) for each, mark in zip(people, (95, 33), strict=False)]
    return Gradebook(data, "s.csv", column, None).fill(marked)


@pytest.mark.parametrize(
    ("sheet", "column", "encoding", "marks", "warned"),
    [
        (MOODLE, None, "utf-8", ("6.60", "19.00"), ["Ada Byron (Participant 13)"]),
        (GERMAN, None, "cp1252", ("4,95", "14,25"), []),
        (GERMAN.replace(",00", ".00").replace(";", ","), None, "utf-8", ("4.95", "14.25"), []),
        (f"sep=;\nLab 2\n{GERMAN}\nSumme;;;30;", None, "utf-8", ("4,95", "14,25"), []),
        (CANVAS, "lab 1", "utf-8", ("3.30", "9.50"), ["by name, since no id fits: Byron", "Test"]),
        (BLACKBOARD, None, "utf-16", ("2.64", "7.6"), []),
    ],
    ids=["Moodle", "translated", "commas", "more rows", "Canvas", "Blackboard"],
)
def test_only_the_marks_change(sheet, column, encoding, marks, warned):
    result = filled(sheet, column, encoding)
    assert result.data == sheet.format(*marks).encode(encoding)
    assert all(part in said for part, said in zip(warned, result.warnings, strict=True))


def test_moodle_matches_by_id_alone_and_a_group_by_its_name():
    result = filled(MOODLE, people=[Person("Ada Byron", ("40",)), Person("Cy Wu", ("12",))])
    said = " ".join(result.warnings)
    assert result.written == 1 and "Ada Byron (mark 95)" in said and "Cy Wu as Bo Li" in said
    sheet = "Identifier,Group,Grade,Maximum Grade\nParticipant 3,B,,10\n"
    sheet += "Participant 4,A,{},10\nParticipant 5,A,{},10\n"
    assert filled(sheet, people=[Person("A", ("3",))]).data.decode() == sheet.format(9.5, 9.5)


def test_namesakes_are_not_guessed_at():
    sheet = CANVAS.replace("Li, Bo", "Byron, Ada")
    result = filled(sheet, "Lab 1", people=[Person("Ada Byron")])
    assert result.written == 0 and "Ada Byron (mark 95)" in result.warnings[0]


@pytest.mark.parametrize(
    ("sheet", "column", "said"),
    [
        (CANVAS, None, r'--column .*"Lab 1 \(501\)" or "Lab 10'),
        (CANVAS, "Lab", "several columns"),
        (CANVAS, "Current Score", "no column of marks"),
        (CANVAS.replace("10.00", "0.00"), "Lab 1", "worth 0 points"),
        ("Identifier,Grade,Scale\nParticipant 1,,Pass\n", None, "graded in points"),
        ("word,class\ndog,N\n", None, "no column of ids or names"),
        ("", None, "no rows"),
    ],
)
def test_a_sheet_that_cannot_be_filled_says_why(sheet, column, said):
    with pytest.raises(SnoparError, match=said):
        filled(sheet, column)


def test_the_command_fills_a_copy_and_never_the_export(snopar):
    files = {"libo_12_1_np.atn": GRAMMAR, "libo_12_2_np.lex": WORDS, "wucy_14_3_np.pdf": ""}
    sheet = write("in/export.csv", CANVAS.format("4.00", ""))
    arguments = "grade", "--suite", write("s", SUITE), delivered(files), "--gradebook", sheet
    for wrong in ([], ["-o", sheet]):
        assert snopar(*arguments, "--column", "Lab 1", *wrong).status == 2
    said = snopar(*arguments, "--column", "Lab 1", "-o", "out.csv").err
    assert Path("out.csv").read_text() == CANVAS.format("10.00", "")
    assert all(each in said for each in ("another mark", "wucy (mark 0)", "Byron, Ada (99)"))
    assert Path(sheet).read_text() == CANVAS.format("4.00", "") and "Not graded" not in said
