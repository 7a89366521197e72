import pytest

from snopar.analysis.testing.suites import read_suite, run_cases
from snopar.course.grading.marking import advice
from snopar.course.grading.unseen import choose, make_variants, try_unseen
from snopar.course.lessons.folders import bundled_lessons
from snopar.text.source import Source, read_source
from tests.course.homework import CARELESS, FEW_WORDS, GRAMMAR, SUITE, WORDS
from tests.driving import last_reply
from tests.making import session_of, write

CASES = read_suite(Source("s", SUITE)).cases
RULES = "NP -> 'der' M | 'die' F\nM -> 'Hund'{}\nF -> 'Katze'\n"
ANIMATE = WORDS.replace("Hund= (N)", "Hund= (N)(ALIVE)").replace("Katze= (N)", "Katze= (N)(ALIVE)")
MORE = "ein= (DET)(GEN M).\neine= (DET)(GEN F).\n"
ARCS = "(NP (WRD der T (TO M)) (WRD die T (TO F))) (E (POP 'NP T))"
ARCS += "(M (WRD (Hund Mond) T (TO E))) (F (WRD (Katze Sonne) T (TO E)))"
TYPES = """
(defnode np (cat der m) (cat die f))
(defnode m (cat masc end))
(defnode f (cat fem end))
(defnode end (up `(np)))
(defun types (w) (case w (der '(der)) (die '(die)) ((hund baum) '(masc)) (katze '(fem))))
"""


def unseen(student, solution=None, cases=CASES):
    verdicts = list(run_cases(student, cases))
    assert not any(verdict.problem for verdict in verdicts)
    variants = make_variants(solution or session_of(GRAMMAR, ".atn", WORDS), cases, "")
    return list(
        try_unseen(student, choose(student, variants, cases, [case.line for case in cases]).cases)
    )


@pytest.mark.parametrize(
    ("text", "extension", "words", "asked"),
    [
        (GRAMMAR.replace("GEN", "SEX"), ".atn", WORDS.replace("GEN", "SEX"), 8),
        (GRAMMAR, ".atn", FEW_WORDS + "Baum= (N)(GEN M).\n", 2),
        (
            GRAMMAR.replace("(EQ G (GETF GEN))", "(AND (GETF ALIVE) (EQ G (GETF GEN)))"),
            ".atn",
            ANIMATE,
            0,
        ),
        (
            GRAMMAR.replace("(EQ G (GETF GEN))", "(AND (NOT (EQ * 'Baum)) (EQ G (GETF GEN)))"),
            ".atn",
            WORDS,
            6,
        ),
        (RULES.format(" | 'Tisch'"), ".cfg", "", 2),
        (RULES.format(""), ".cfg", WORDS, 0),
        (ARCS, ".atn", "", 0),
        (TYPES, ".lisp", "", 2),
        ("NP -> 'der' 'Hund' | 'die' F\nF -> 'Katze' | 'Lampe'\n", ".cfg", "", 2),
    ],
    ids=[
        "names",
        "few words",
        "more features",
        "an exception",
        "rules",
        "rules only",
        "arcs",
        "a table of words",
        "one set phrase",
    ],
)
def test_a_correct_grammar_never_loses(text, extension, words, asked):
    verdicts = unseen(session_of(text, extension, words))
    assert [verdict.problem for verdict in verdicts] == [""] * asked


@pytest.mark.parametrize("words", ["", FEW_WORDS, WORDS], ids=["none", "few", "all"])
@pytest.mark.parametrize(
    ("text", "extension"),
    [
        ("NP -> 'der' 'Hund' | 'die' 'Katze'\n", ".cfg"),
        ("NP STR POS(0) ('der Hund' | 'die Katze') = :S(RETURN)F(FRETURN)\n", ".sno"),
    ],
    ids=["rules", "a pattern"],
)
def test_a_list_loses_whatever_its_lexicon(text, extension, words):
    failed = [each for each in unseen(session_of(text, extension, words)) if each.problem]
    assert {each.case.sentence for each in failed} == {
        *("der Baum", "der Tisch", "die Blume", "die Lampe")
    }


def test_one_listed_sentence_among_rules_loses():
    rules = "NP -> 'der' 'Hund' | DET[GEN=f] N[GEN=f]\n"
    failed = [each for each in unseen(session_of(rules, ".fcfg", WORDS)) if each.problem]
    assert {each.case.sentence for each in failed} == {"der Baum", "der Tisch"}


def test_a_list_of_the_starred_sentences_loses():
    text = "NP STR POS(0) ('die Hund' | 'der Katze') :S(FRETURN)\n CAT('DET') CAT('N') :(RETURN)\n"
    failed = [each for each in unseen(session_of(text, ".sno", WORDS + MORE)) if each.problem]
    assert {each.case.sentence for each in failed} == {
        *("die Baum", "die Tisch", "der Blume", "der Lampe")
    }


CLASSES = """
NP -> D N
D -> 'this' | 'that' | 'some'
N -> 'dog' | 'cat' | 'girl'
V -> 'looks' | 'listens' | 'waits'
P -> 'at' | 'to' | 'near'
"""


@pytest.mark.parametrize(
    ("rules", "loses"),
    [
        ("S -> 'this' 'dog' V P NP | 'that' 'cat' V P NP", True),
        ("S -> NP V P 'this' 'dog' | NP V P 'that' 'cat'", True),
        ("S -> NP V | NP 'looks' 'at' NP | NP 'listens' 'to' NP", False),
        ("S -> NP 'looks' P NP | NP 'listens' 'to' 'this' 'dog'", False),
        ("S -> NP V P NP | 'this' 'dog' V P NP | 'that' 'cat' V P NP", False),
    ],
    ids=["subjects", "objects", "verbs and prepositions", "one idiom", "needless rules"],
)
def test_phrases_that_are_spelt_out_lose_unless_they_are_honest_exceptions(rules, loses):
    suite = "this dog looks at that cat\nthat cat listens to this dog\n"
    solution, student = (session_of(e + CLASSES, ".cfg", "") for e in ("S -> NP V P NP", rules))
    verdicts = unseen(student, solution, read_suite(Source("s", suite)).cases)
    assert any(each.problem for each in verdicts) == loses


def test_the_sentences_that_a_program_tries_are_no_part_of_its_grammar():
    program = 'g = CFG.fromstring("""\n{}""")\ntry_it("der Hund")'.format(RULES.format(" | 'Baum'"))
    assert [each.problem for each in unseen(session_of(program, ".py", ""))] == ["", ""]


PAIRS = [("der", "Hund"), ("der", "Baum"), ("der", "Tisch"), ("die", "Katze"), ("die", "Lampe")]
VERBS = ["steht", "liegt", "kommt", "geht", "bleibt"]
SENTENCES = [(*pair, verb) for pair, verb in zip(PAIRS, VERBS, strict=True)]


@pytest.mark.parametrize(
    ("rule", "loses"),
    [
        ("S -> '{0}' '{1}' '{2}' | '{0}' '{1}' 'padding'", True),
        ("S -> '{0}' N{1} V{2}\nN{1} -> '{1}'\nV{2} -> '{2}'", True),
        ("S -> '{0}' N{0} V\nN{0} -> '{1}'\nV -> '{2}'", False),
    ],
    ids=["padded", "a category for each word", "true categories"],
)
def test_a_list_loses_however_it_is_written(rule, loses):
    words = WORDS + "".join(f"{verb}= (V).\n" for verb in VERBS)
    solution = session_of("S -> DET[GEN=?g] N[GEN=?g] V\n", ".fcfg", words)
    cases = read_suite(Source("s", "\n".join(map(" ".join, SENTENCES)))).cases
    student = session_of("\n".join(rule.format(*each) for each in SENTENCES), ".cfg", "")
    verdicts = unseen(student, solution, cases)
    assert verdicts and any(each.problem for each in verdicts) == loses


@pytest.mark.parametrize("number", [4, 5, 7])
def test_a_list_does_not_finish_a_lesson(number):
    cases = read_suite(read_source(bundled_lessons()[number - 1].suite)).cases
    good = (case.sentence.split() for case in cases if case.parses != 0)
    folder = bundled_lessons()[number - 1].folder.name
    write(f"{folder}/list.cfg", "S -> " + " | ".join(" ".join(map(repr, each)) for each in good))
    shown = last_reply(f":lesson {number}", f":load {folder}/list.cfg", ":submit")
    assert f"{len(cases)} of {len(cases)} passed" in shown and "lesson is done" not in shown
    assert "Should parse, and did not:" in shown


def test_a_feature_grammars_words_are_alike_only_if_their_rules_are():
    rules = "S -> D[G=?g] N[G=?g]\nD[G=m] -> 'der'\nD[G=f] -> 'die'\nN[G=m] -> 'Hund' | 'Baum'\n"
    solution = session_of(rules + "N[G=f] -> 'Katze'\nN[G=f] -> 'Lampe'\n", ".fcfg", "")
    student = session_of(rules + "N[G=f] -> 'Katze'\nN[G=n] -> 'Lampe'\n", ".fcfg", "")
    assert len(unseen(solution, solution)) == 4
    assert [each.case.sentence for each in unseen(student, solution)] == ["der Baum", "die Baum"]


def test_a_swap_keeps_to_what_a_neighbour_may_depend_on():
    words = "a= (D).\nan= (D).\nowl= (N).\neel= (N).\ncat= (N).\nyak= (N).\n"
    session = session_of("S -> D N\n", ".cfg", words)
    verdicts = unseen(session, session, read_suite(Source("s", "an owl\nA cat.\n")).cases)
    assert [verdict.case.sentence for verdict in verdicts] == ["an eel", "A yak."]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (GRAMMAR.replace("NOUN", "OTHER"), ""),
        (CARELESS, 'accepts "d'),
        (GRAMMAR.replace("(NOUN ", "(NOUN (POP 'NP (EQ G 'F)) "), 'accepts "die"'),
        (GRAMMAR.replace("DET T", "DET (EQ (GETF GEN) 'M)"), 'rejects "die Katze"'),
    ],
    ids=["the same", "careless", "more", "less"],
)
def test_the_shortest_disagreement(text, wanted):
    student, solution = (session_of(each, ".atn", WORDS) for each in (text, GRAMMAR))
    said = advice(student, solution, CASES, 5)
    assert wanted in said and bool(said) == bool(wanted)
