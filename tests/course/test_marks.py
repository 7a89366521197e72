import re
from functools import cache
from pathlib import Path

import pytest

from snopar.analysis.checks.warnings import diagnose
from snopar.analysis.testing.suites import read_suite
from snopar.course.grading.assignments import from_json, set_assignment, to_json
from snopar.course.grading.marking import Judgment, examine, own_files, with_starter
from snopar.course.lessons.folders import teachers_lesson
from snopar.text.diagnostics import apply_edits
from snopar.text.source import Source
from tests.course import german
from tests.course.german import CLASS, FCFG, SNO, changed
from tests.course.homework import delivered
from tests.making import session_of, write

BANDS = {
    **dict.fromkeys(["correct", "other labels"], (100, 100)),
    **dict.fromkeys(["a misspelt name", "a missing bracket"], (85, 99)),
    **dict.fromkeys(["a misspelt feature", "a misspelt word"], (85, 99)),
    "wrong constituents": (40, 90),
    "no agreement": (30, 85),
    "a broken rule": (50, 85),
    **dict.fromkeys(["a list of sentences", "a list of phrases"], (0, 30)),
    **dict.fromkeys(["nothing", "everything", "the starter"], (0, 10)),
}
NAMED = {"name": "as VP", "bracket": "missing", "feature": "GENDRE as GENDER", "word": "as Katze"}
WORDS = german.lexicon()


def cases_of(text):
    return read_suite(Source("s.suite", text)).cases


def judged(assignment, text, extension=".cfg", words=""):
    session, judgment = session_of(text, extension, words), Judgment(assignment)
    examine(session, assignment, own_files(session), judgment.add)
    return judgment


def mark(suite, text, solution=None):
    assignment = set_assignment(cases_of(suite), solution and session_of(solution, ".cfg", ""))
    return judged(assignment, text).mark.total


@cache
def assignment_for(extension=None):
    if extension:
        starter = session_of(CLASS[extension]["the starter"], extension, WORDS)
        return with_starter(assignment_for(), starter)
    return set_assignment(cases_of(german.SUITE), session_of(FCFG, ".fcfg", WORDS))


@pytest.mark.parametrize("name", BANDS)
@pytest.mark.parametrize("extension", CLASS)
def test_a_class_falls_in_the_bands(extension, name):
    words = german.files_of(extension).get(f"{name}/satz.lex", "")
    judgment = judged(assignment_for(extension), CLASS[extension][name], extension, words)
    least, most = BANDS[name]
    assert least <= judgment.mark.total <= most
    if said := NAMED.get(name.split()[-1]):
        (slip,) = judgment.slips
        assert said in slip.change
    elif name != "a broken rule":
        assert not judgment.slips


WORD_RULES = "N -> 'owls' | 'bats'\nV -> 'hoot' | 'see'\nD -> 'the'\n"
RIGHT = "S -> NP VP\nNP -> N | D N\nVP -> V | V NP\n" + WORD_RULES
SUITE = "owls hoot\nowls see the bats\n## Order\n*hoot owls\n*owls see bats the\n"


def test_a_starred_sentence_counts_as_far_as_its_neighbours_are_accepted():
    assert mark(SUITE, RIGHT) == 100
    assert mark(SUITE, changed(RIGHT, " | V NP", "")) == 45


def test_a_starred_sentence_earns_nothing_by_an_unknown_word_unless_it_is_no_word():
    suite = SUITE + "*owls hoots\n"
    assert mark(suite, RIGHT) == mark(suite, RIGHT, RIGHT + "X -> 'hoots'") == 75
    assert mark(suite, RIGHT, RIGHT) == 100


def test_a_weight_counts_for_its_group():
    loose = RIGHT + "S -> V N\n"
    weights = ("", "# weight: 3\n", "# weight: 0\n")
    assert [mark(SUITE.replace("Order\n", f"Order\n{e}"), loose) for e in weights] == [67, 56, 100]


def test_brackets_and_the_first_parse_carry_over_to_unseen_sentences():
    twins = [each.asked for each in assignment_for().variants if each.original.line in (4, 5)]
    assert all(e.sentence.startswith("[NP die ") and "] [VP " in e.sentence for e in twins[0])
    assert all(e.first and e.sentence.endswith("]]") for e in twins[1])
    flat = "S -> N V D N\nS -> NP V\nNP -> N\n" + WORD_RULES
    assert mark("owls [see the bats]\n", flat, RIGHT) == 57
    assert mark("owls [Pred see the bats]\n", RIGHT) == 57


def test_a_tree_for_rules_asks_a_notation_with_registers_only_for_its_phrases():
    cases = cases_of("der Hund schläft => (S (NP (DET der) (N Hund)) (VP (IV schläft)))")
    assignment = set_assignment(cases, session_of(FCFG, ".fcfg", WORDS))
    assert judged(assignment, SNO, ".sno", WORDS).mark.total == 100
    assert judged(assignment, CLASS[".sno"]["wrong constituents"], ".sno", WORDS).mark.total < 90


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        ("NP VP", "NPVP", "read NPVP as NP VP"),
        ("NP VP", "NO VP", "read NO as NP"),
        ("VP -> V |", "VP -> V\nVp ->", "read Vp as VP"),
        ("'owls' | 'bats'", "'owls' 'bats' | 'mice'", "put in a missing |"),
        ("D -> 'the'", "D -> the", "read the as 'the'"),
        ("VP -> V | V NP\n", "", None),
        ("'owls'", "'owl'", None),
    ],
)
def test_typing_is_repaired_and_linguistics_is_not(old, new, change):
    judgment = judged(set_assignment(cases_of(SUITE), None), changed(RIGHT, old, new))
    assert [slip.change for slip in judgment.slips] == [change] * bool(change)
    assert (judgment.mark.total == 95) == bool(change)


@pytest.mark.parametrize(
    ("text", "extension", "old", "new"),
    [
        (SNO, ".sno", "WANTED = 'ACC'", "WANTED 'ACC'"),
        (SNO, ".sno", "IS(GETF('GENDER')", "ISGETF('GENDER')"),
        (FCFG, ".fcfg", "CASE=acc", "CASEacc"),
    ],
    ids=["an assignment", "a call", "a feature"],
)
def test_a_missing_mark_between_two_names_is_put_in(text, extension, old, new):
    text = changed(text, old, new) + german.WORD_RULES * (extension == ".fcfg")
    assert judged(assignment_for(), text, extension, WORDS).mark.total == 95


def test_a_class_for_each_word_is_a_list_too():
    suite = "the owls hoot\nsome bats hoot\nthe bats see\n*hoot the owls\n"
    words = "".join(f"W{each} -> '{each}'\n" for each in ("the", "some", "owls", "bats"))
    rules = "S -> NP V\nNP -> Wthe Wowls | Wthe Wbats | Wsome Wbats\nV -> 'hoot' | 'see'\n"
    assert mark(suite, rules + words, RIGHT + "D -> 'some'") <= 25


def test_a_starter_with_a_slip_earns_nothing_until_it_is_mended():
    broken = changed(RIGHT, "NP VP", "NP Vp")
    assignment = with_starter(set_assignment(cases_of(SUITE), None), session_of(broken, ".cfg", ""))
    texts = (broken, "# Mine\n" + broken, RIGHT)
    assert [judged(assignment, each).mark.total for each in texts] == [5, 5, 100]


def test_an_assignment_is_stored_whole():
    assignment = assignment_for()
    assert from_json(to_json(assignment), "", assignment.cases) == assignment


def test_feedback_fits_a_screen_and_the_teacher_gets_a_summary(snopar):
    suite = (
        "er schläft\ner sieht die Kinder\ndie Kinder schlafen\n*er schlafen\n*Hund der schläft\n"
    )
    loose = CLASS[".fcfg"]["no agreement"]
    files = {"a/s.fcfg": changed(loose, "NP VP", "NP Vp"), "b/s.lex": WORDS}
    files |= {"b/s.sno": CLASS[".sno"]["no agreement"]}
    files |= {"c_LATE_7_1_s.fcfg": CLASS[".fcfg"]["the starter"]}
    options = "--suite", write("s.suite", suite), "--feedback", "back", "--csv", "m.csv"
    table, summary = snopar("grade", *options, delivered(files)).out.split("\n\n", 1)
    assert "read Vp as VP" in table and "Handed in late." in table
    assert "2  line 4: *er schlafen" in summary and "1  Slips of typing" in summary
    assert Path("m.csv").read_text().splitlines()[-1].endswith(",7,yes")
    pages = [path.read_text().splitlines() for path in sorted(Path("back").iterdir())]
    assert all(len(page) <= 30 and max(map(len, page)) <= 80 for page in pages)
    assert pages[0][0] == "a: 62 out of 100" and "Did you mean VP?" in pages[0][1]
    assert "no test compares them" in " ".join(pages[1]) and "IS(" not in " ".join(pages[1])


FRENCH_SUITE = "il dort\nil l'aime\nil dort aujourd'hui\nquelqu'un m'aime\n*il aime\n*il l'dort\n"
FRENCH = """S -> NP VP (Adv)
VP -> Vi | Cl Vt
NP -> 'il' | "quelqu'un"
Cl -> "l'" | "m'" | "t'" | "s'"
Adv -> "aujourd'hui" | "d'abord"
Vi -> 'dort'
Vt -> 'aime'
"""


def retyped(before, after, apostrophe="'"):
    def word(found):
        return before + found[0][1:-1].replace("'", apostrophe) + after

    return re.sub(r"""".*?"|'.*?'""", word, FRENCH)


@pytest.mark.parametrize("extension", [".cfg", ".fcfg"])
@pytest.mark.parametrize(
    "text",
    [
        *(retyped("", ""), retyped("", "", "’"), retyped("'", "'"), retyped("‘", "’", "’")),
        *(retyped("'", "'", "\\'"), changed(FRENCH, '"l\'"', "'l'")),
        changed(FRENCH, "'dort'", "'dort''"),
        changed(retyped("", ""), "NP VP", "NP Vp"),
        changed(retyped("", ""), "(Adv)", "(Adv"),
    ],
    ids=range(9),
)
def test_words_that_are_unquoted_or_have_apostrophes_are_one_slip(text, extension):
    assignment = set_assignment(cases_of(FRENCH_SUITE), None)
    assert judged(assignment, text, extension).mark.total == 95


def test_quoting_leaves_classes_and_values_alone():
    suite = "a noun sleeps\n*noun a sleeps\n"
    text = "S -> A[F=a] noun V\nA[F=a] -> a\nV -> sleeps\n"
    judgment = judged(set_assignment(cases_of(suite), None), text, ".fcfg", "noun= (NOUN).\n")
    assert [each.change for each in judgment.slips] == ["read a as 'a' (and 1 more likewise)"]


@pytest.mark.parametrize("typed", ["l'", "l’", "'l''", "‘l’’"])
def test_check_advises_double_quotes_for_an_apostrophe(typed):
    (problem,) = diagnose(session_of(f"S -> Cl 'aime'\nCl -> {typed} | 'les'\n", ".cfg", ""))
    assert 'quotes: "l\'".' in problem.advice
    assert apply_edits(f"S -> Cl 'aime'\nCl -> {typed} |", problem.choices[0]).endswith('"l\'" |')


def test_a_missing_word_costs_only_the_lines_that_have_it():
    suite = "owls hoot\nowls see the bats\n*owls see hoot bats\n*bats the\n"
    judgment = judged(set_assignment(cases_of(suite), None), changed(RIGHT, "'the'", "'some'"))
    assert [each.share for each in judgment.credits] == [1, 0, 1, 0]


def test_a_grammar_without_features_is_told_of_agreement_and_the_table_is_brief(snopar):
    rules = "S -> D N\nD -> 'le' | 'la'\nN -> 'chat' | 'fille'\n"
    solution = "S -> 'le' M | 'la' F\nM -> 'chat' | 'chien'\nF -> 'fille' | 'femme'\n"
    options = "--suite", write("s.suite", "le chat\nla fille\n*la chat\n"), "--csv", "m.csv"
    options += "--solution", write("key.cfg", solution), "--feedback", "back"
    out = snopar("grade", *options, write("a.cfg", rules), write("b.cfg", "S -> 'x'\n")).out
    assert out.count("unseen sentences") == 1 and re.search(r"b.cfg +1 of 3 +- +0", out)
    assert "could not fairly be asked" in Path("m.csv").read_text()
    page = " ".join(Path("back/a.cfg-feedback.txt").read_text().split())
    assert "nothing makes them agree" in page and "treats le and la alike" in page


def test_an_apostrophe_is_repaired_in_snobol_too():
    text = "S FINDWRD('l'') :F(FRETURN)\n  FINDWRD('aime') :F(FRETURN)S(RETURN)\n"
    judgment = judged(set_assignment(cases_of("l'aime\n*aime\n"), None), text, ".sno")
    assert [each.change for each in judgment.slips] == ["read 'l'' as \"l'\""]


def test_a_lesson_is_read_once_and_again_only_when_it_changes():
    Path("lab/solution").mkdir(parents=True)
    for name, text in {"lesson.md": "# A", "a.suite": SUITE, "a.cfg": "S -> 'x'"}.items():
        write(f"lab/{name}", text)
    write("lab/solution/a.cfg", RIGHT)
    lesson, student = teachers_lesson("lab"), session_of("S -> 'y'", ".cfg", "")
    assert lesson.open_solution(student).grammar is lesson.open_solution(student).grammar
    write("lab/solution/a.cfg", RIGHT + "N -> 'mice'")
    assert lesson.open_solution(student).knows("mice") and not student.knows("mice")
