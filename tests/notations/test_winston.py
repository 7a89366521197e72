import pytest

from snopar.analysis.checks.repairs import repairs
from tests.making import problems, session_of, structure, write

GRAMMAR = """\
(GROUP (S1 (IF (PARSE-WORD THIS-NODE 'DET) >>> S2 AFTER (SETR 'DET LAST-PARSED)))
       (S2 (IF (PARSE-WORD THIS-NODE 'ADJ) >> S2 AFTER (ADDR 'ADJS LAST-PARSED))
           (IF (PARSE-WORD THIS-NODE 'N) --> WIN
               AFTER (PUTPROP THIS-NODE (LIST (SELECT '(SING PL) (GETF LAST-PARSED))) 'FEATURES))))
(RECORD CLAUSE
  (S1 (IF (GROUP THIS-NODE 'PL) >>> S2 AFTER (SETR 'SUBJECT LAST-PARSED)))
  (S2 (IF (PARSE-WORD THIS-NODE 'V) >>> WIN AFTER (SETR 'VERB (GET LAST-PARSED 'ROOT)))))
"""

# A test and actions that attach their answer to the node, and that answer.
PROGRAMS = [
    ("T", "(ATTACH (CONS 'A (CDR (APPEND '(B C) '(D)))) THIS-NODE)", "(A C D)"),
    ("(EQUAL CURRENT-WORD NIL)", "(SETQ X 'A Y X) (ATTACH Y THIS-NODE)", "A"),
    ("(TESTF 'SAW '(V PAST))", "(ATTACH (GET 'SAW 'ROOT) THIS-NODE)", "SEE"),
    ("(NOT (MEMBER 'A '(B C)))", "(ADDR 'R 1) (ADDR 'R 2) (ATTACH (GETR 'R) THIS-NODE)", "(2 1)"),
    ("(NULL REMAINING-WORDS)", "(COND (FEATURES 'NO) (T (ATTACH PARENT-NODE THIS-NODE)))", "ROOT"),
    ("(OR NIL (AND T (EQ 'a 'A)))", "(ATTACH (CAR (GETF 'DOGS)) THIS-NODE)", "N"),
]


def program(test, actions):
    return f"(N (S1 (IF {test} >>> WIN AFTER {actions})))"


@pytest.mark.parametrize(("test", "actions", "answer"), PROGRAMS)
def test_forms(test, actions, answer):
    assert structure(program(test, actions), "", ".wh") == f"(N {answer})"


def test_the_structure_is_the_tree_of_attached_nodes():
    assert structure(GRAMMAR, "the big dogs saw", ".wh") == "(CLAUSE (GROUP THE BIG DOGS) SAW)"


def test_a_call_checks_its_features_on_winning():
    assert structure(GRAMMAR, "the dog saw", ".wh") is None


def test_the_table_has_full_node_names_in_the_order_filled():
    session = session_of(GRAMMAR, ".wh")
    rows = session.grammar.register_table(session.parse("the dogs saw").record()).rows
    assert rows[0] == ("GROUP-2", "(THE)", "DET", "THE")
    assert rows[-2:] == [
        ("CLAUSE-1", "(GROUP-2 SAW)", "VERB", "SEE"),
        ("ROOT", "(CLAUSE-1)", "", ""),
    ]


def test_a_dictionary_may_stand_beside_the_networks():
    text = "(DEFPROP YAK (N) FEATURES)\n(N (S1 (IF (PARSE-WORD THIS-NODE 'N) >>> WIN)))"
    assert structure(text, "yak", ".wh", words="") == "(N YAK)"


@pytest.mark.parametrize(
    ("grammar", "said"),
    [
        ("(N (S1 (IF T >>> S2)) (S2 (IF T >>> S1)))", "loop that reads no word"),
        ("(N (S1 (IF (N THIS-NODE NIL) >>> WIN)))", "left recursion"),
        ("(N (S1 (IF T >>> WIN AFTER (ATTACH THIS-NODE THIS-NODE))))", "inside itself"),
    ],
)
def test_a_fault_is_named(grammar, said):
    assert said in session_of(grammar, ".wh").parse("").fault.message


NETWORKS = {
    "N1": "(N)",
    "N2": "(N ())",
    "N3": "(N (S1))",
    "N4": "(N S1)",
    "N5": "(N (() (IF T >>> WIN)))",
    "N6": "(N ((()) (IF T >>> WIN)))",
    "N7": "(N ((S1) (IF T >>> WIN)))",
    "N8": "(N ((S1 S2) (IF T >>> WIN)))",
    "N9": "(N (((S1 S2)) (IF T >>> WIN)))",
}
RULES = """
R1 () | R2 (FI T >>> WIN) | R3 (T >>> WIN) | R4 (IF) | R5 (IF () >>> WIN) | R6 (IF (()) >>> WIN)
R7 (IF X >>> WIN) | R8 (IF T) | R9 (IF T => WIN) | R10 (IF T WIN) | R11 (IF T >>>)
R12 (IF T >>> ()) | R13 (IF T >>> (())) | R14 (IF T >>> (WIN)) | R15 (IF T >>> (ELSEWHERE))
R16 (IF T >>> ((A B))) | R17 (IF T >>> (A B)) | R18 (IF T >>> ELSEWHERE)
R19 (IF T >>> WIN THEN (SETR 'A 'B)) | R20 (IF (T) >>> WIN) | R21 (IF T >>> WIN AFTER)
R22 (IF T >>> WIN AFTER ()) | R23 (IF T >>> WIN AFTER (())) | R24 (IF T >>> WIN AFTER X) | R25 X
R26 (() T >>> WIN) | R27 ((()) T >>> WIN) | R28 ((A B) T >>> WIN) | R29 (IF T () WIN)
R30 (IF T (()) WIN) | R31 (IF T (A B) WIN) | R32 (IF T >>> WIN () (SETR 'A 'B))
R33 (IF T >>> WIN (()) (SETR 'A 'B)) | R34 (IF T >>> WIN (A B) (SETR 'A 'B))
"""
_PAIRS = (each.strip().split(" ", 1) for each in RULES.strip().replace("\n", "|").split("|"))
DIAGNOSES = NETWORKS | {code: f"(N (S1 {rule}))" for code, rule in _PAIRS}


def test_there_are_43_diagnoses():
    assert len(DIAGNOSES) == 43


@pytest.mark.parametrize(("code", "text"), DIAGNOSES.items())
def test_each_diagnosis_and_whether_it_has_a_repair(code, text):
    session = session_of(f"{text} ; kept", ".wh", notation="winston")
    assert [error.code for error in session.written.errors] == [code]
    assert session.repaired == (code in ("N7", "R2", "R3", "R9", "R10", "R14", "R19", "R20"))
    if session.repaired:
        after = " AFTER (SETR 'A 'B)" * (code == "R19")
        assert list(repairs(session).values()) == [f"(N (S1 (IF T >>> WIN{after}))) ; kept"]


def test_one_run_reports_every_problem():
    text = "(N (S1 (FI T >>> S2)\n (IF T >>>))\n (S2 (IF T WIN)))"
    assert problems(text, ".wh") == [("R2", 1), ("R11", 2), ("R10", 3)]


WRAPPED = """\
(DEFUN RECORD-THING ()
  (RECORD THING (S1 (IF (PARSE-WORD THIS-NODE 'N) >>> WIN
    AFTER (LET ((X (CADR (GETF LAST-PARSED)))) (WHEN X (ATTACH X THIS-NODE)))))))
(RECORD-THING)
"""


def test_lazaros_wrapper_and_everyday_lisp():
    assert problems(WRAPPED, ".wh") == []
    assert structure(WRAPPED, "cat", ".wh") == "(THING CAT SING)"


def test_other_lisp_gets_one_message_and_the_networks_still_run():
    text = "(LOAD 'ATN)\n(DEFUN F (X) X)\n(DEFUN G (X) X)\n(SETQ S '(A B))\n(THING 'ROOT NIL)\n"
    assert problems(text + WRAPPED, ".wh") == [("lisp", 2)]
    assert structure(text + WRAPPED, "cat", ".wh")


def test_a_value_given_outside_the_networks_is_not_lost_in_silence():
    text = "(SETQ WANTED 'N)\n(S (A (IF (PARSE-WORD THIS-NODE WANTED) >>> WIN)))"
    assert [each.place.line for each in session_of(text, ".wh").grammar.errors] == [1]


def test_a_rule_added_below_its_states_last_bracket_is_put_inside():
    text = "(S\n  (A (IF (PARSE-WORD THIS-NODE 'N) >>> B))\n"
    text += "     (IF (PARSE-WORD THIS-NODE 'V) >>> B)\n"
    assert structure(text + "  (B (IF T >>> WIN)))", "run", ".wh") == "(S RUN)"


@pytest.mark.parametrize("name", ["n.fem", "v.tr:cjt", "vi/vt", "transitive verb"])
def test_any_class_of_a_dictionary_can_be_named(snopar, name):
    write("w.csv", f"word,class\nkasi,{name}\n")
    quoted = f'"{name}"' if " " in name else f"'{name}"
    write("g.wh", f"(S (A (IF (PARSE-WORD THIS-NODE {quoted}) >>> WIN)))")
    write("g.sno", f"S CAT('{name}') :F(FRETURN)\n S = '(S ' Q ')' :(RETURN)")
    for grammar in ("g.wh", "g.sno"):
        assert snopar("parse", "-g", grammar, "-l", "w.csv", "kasi")[1:] == ("(S kasi)\n", "")
        assert "no problems" in snopar("check", grammar, "w.csv").out


def test_a_node_that_lacks_a_feature_is_blamed_on_the_calling_state(snopar):
    text = "(NP (INNER (IF (PARSE-WORD THIS-NODE 'N) >>> WIN)))\n"
    write("g.wh", text + "(S (OUTER (IF (NP THIS-NODE 'PL) >>> WIN)))")
    run = snopar("parse", "-g", "g.wh", "-l", write("w.lex", "DOG= (N)."), "dog")
    assert "OUTER (g.wh, line 2)" in run.out + run.err
