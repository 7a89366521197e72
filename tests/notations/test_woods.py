import pytest

from snopar.parsing.events import RegisterSet
from tests.making import problems, session_of, structure

# The arcs of S, which go on to E, the words that they read, and what E pops.
PROGRAMS = [
    ("(CAT N T (SETR X *) (TO E))", "dogs", "DOG"),
    ("(CAT V (SETR X (LIST * (GETF TNS) (GETF TRANS))) (TO E))", "saw", "(SEE PAST T)"),
    ("(WRD (HI HELLO) T (SETR X *) (TO E))", "hello", "HELLO"),
    ("(TST ANY (EQ * 'CAT) (SETR X 'YES) (TO E))", "cat", "YES"),
    ("(TO (E) T (SETR X *))", "big", "BIG"),
    ("(CAT NPR T (SETR X *) (TO E))", "new york", "NEW YORK"),
    ("(JUMP E T (ADDR X 'B '(C D)) (ADDL X 'A))", "", "(A B C D)"),
    ("(JUMP E T (SETR A '(1 2)) (SETR X (BUILDQ (N + (@ (M) +)) A A)))", "", "(N (1 2) (M 1 2))"),
    ("(JUMP E T (SETR X (APPEND '(A) '(B))))", "", "(A (B))"),
    ("(JUMP E T (SETR X (CONS (CAR '(A B)) (REST '(C D)))))", "", "(A D)"),
    ("(JUMP E T (SETR X (COND ((NULLR X) 'A 'B) (T 'C))))", "", "B"),
    ("(JUMP E T (IF X (SETR X 'A) (SETR X (OR NIL 'B))))", "", "B"),
    ("(JUMP E (AND (MEMBER 'B '(A B)) (EQUAL \"ab\" 'AB)) (SETR X 'OK))", "", "OK"),
    ("(JUMP E (DISJOINT '(A) 'B) (SETR X (OVERLAP '(A B) '(B C))))", "", "B"),
    ("(JUMP E (ENDOFSENTENCE) (SETR X (EVAL (BUILDQ (LIST 'A +) ''B))))", "", "(A B)"),
    ("(JUMP E T (SETR X '(|a b| c\\)d)))", "", "(a b c)d)"),
    ("(PUSH SUB T (SENDR GIVEN 'G) (ADDR X *) (TO E))", "cat", "(UP G CAT)"),
    ("(CAT N T (HOLD 'NP *) (TO V))) (V (VIR NP T (SETR X *) (TO E))", "cat", "CAT"),
    ("(CALL SUB 'DOG T R (SETR X R *) (TO E))", "big", "((DOG) BIG)"),
    ("(RCALL SUB '(DOG) T R (SETR X R) (JUMP T))) (T (CAT ADJ T (TO E))", "big", "(DOG)"),
    ("(TO (T 'CAT) T)) (T (CAT N T (SETR X *) (TO E))", "big", "CAT"),
    ("(CAT N T (JUMP T))) (T (CAT V T (SETR X *) (TO E))", "saw", "SEE"),
    ("(GROUP (CAT V T (SETR X *) (TO E)) (CAT N T (SETR X 'NO) (TO E)))", "saw", "SEE"),
    (
        "(JUMP E T (SETR X (WRDIZE 'PL 'BOX) (VERBIZE 'PL 'PAST 'PASS 'STOP)))",
        "",
        "(BOXES (WERE STOPPED))",
    ),
    (
        "(JUMP E T (BUILD A (BUILD LEX DOG) = N) (SETR X *N (GETA LEX *N) (GETA A- *N)))",
        "",
        "(M1 DOG M2)",
    ),
    (
        "(JUMP E T (BUILD A W) (BUILD A W) (SETR X (FIND A W) (FINDORBUILD B W)))",
        "",
        "((M2 M1) M3)",
    ),
    ("(JUMP E T (BUILD A W B W) (BUILD A W B Y) (SETR X (DEDUCE A %X B %X)))", "", "M1"),
    (
        "(JUMP E T (BUILD A (BUILD LEX W)) (SETR X (DEDUCE A (TBUILD LEX W)) (TBUILD LEX Z)))",
        "",
        "(M2 ())",
    ),
]


def program(arcs):
    return f"""(S {arcs})
(E (POP X T))
(SUB (CAT N T (ADDR GIVEN *) (IF (CDR GIVEN) (LIFTR X 'UP)) (TO SUB/E)))
(SUB/E (POP GIVEN T))
"""


def all_parses(grammar, sentence):
    return [found.text for found in session_of(grammar, ".atn").parse(sentence).every_parse()]


@pytest.mark.parametrize(("arcs", "sentence", "answer"), PROGRAMS)
def test_arcs_and_forms(arcs, sentence, answer):
    assert all_parses(program(arcs), sentence) == [answer]


def test_parses_come_depth_first_and_backtracking_undoes_registers():
    grammar = program("(CAT N T (ADDR X 'N) (TO E)) (CAT V T (ADDR X 'V) (TO E))")
    assert all_parses(grammar, "saw") == ["(N)", "(V)"]


def test_the_search_is_lazy():
    grammar = "(S (CAT N T (TO S)) (CAT V T (TO S)) (POP 'DONE T))"
    assert structure(grammar, "saw " * 60, ".atn") == "DONE"


def test_pop_waits_for_what_is_on_hold():
    outcome = session_of(program("(CAT N T (HOLD 'NP *) (TO E))"), ".atn").parse("cat")
    assert "still on hold" in outcome.failure.blocked[0].value.values[0][0]


def test_the_stacks_are_those_of_the_parse_found():
    grammar = program("(CAT N T (SETR X 'WRONG) (TO SUB)) (CAT V T (SETR X 'RIGHT) (TO E))")
    record = session_of(grammar, ".atn").parse("saw").record()
    assert [event.value for event in record.history(RegisterSet)] == ["RIGHT"]
    assert [event.name for event in record.path] == ["S", "E"]


@pytest.mark.parametrize(
    ("grammar", "said"),
    [
        ("(S (PUSH NP T (TO S)))\n(NP (PUSH S T (TO NP)))", "left recursion: "),
        ("(S (JUMP A T))\n(A (JUMP S T))", "loop that reads no word"),
        ("(S (JUMP S T (ADDR X 'A)))", "loop that reads no word"),
        ("(S (JUMP S T (SETR X '(EVAL X)) (EVAL X)))", "nested past the limit"),
    ],
)
def test_a_fault_is_named_and_placed(grammar, said):
    fault = session_of(grammar, ".atn").parse("dog").fault
    assert said in fault.message
    assert fault.place.line


@pytest.mark.parametrize(
    ("arc", "code"),
    [
        ("(KAT N T (TO S))", "unknown-arc"),
        ("(CAT N T (SETR X *))", "ending"),
        ("(CAT N T (TO NOWHERE))", "unknown-state"),
        ("(CAT N T (SETR X) (TO S))", "arguments"),
        ('(CAT N (OPEN "/etc/passwd") (TO S))', "unknown-function"),
        ("(CAT N T (SETR X * (TO S))", "bracket"),
    ],
)
def test_a_slip_is_reported_on_its_line(arc, code):
    assert problems(f"(S (CAT V T (TO S))\n   {arc}\n   (POP 'A T))\n", ".atn")[0] == (code, 2)


class TestSnepsDialect:
    GRAMMAR = "(s (cat n t (setr x (buildq (np (n *)))) (to e)))\n(e (pop (list x (list x)) t))\n"
    TREE = "((np (n dog)) ((np (n dog))))"

    @pytest.mark.parametrize(
        "text",
        [
            GRAMMAR,
            f"({GRAMMAR})",
            "(setq *parse-trees* t)\n" + GRAMMAR,
            "(setf parser::*all-parses* nil)\n" + GRAMMAR,
            "^(setq parser:*parse-trees* t)\n" + GRAMMAR,
            "#| a comment\n(with brackets |#\n" + GRAMMAR,
        ],
    )
    def test_grammars_load_unchanged_and_structures_are_not_flattened(self, text):
        assert structure(text, "dogs", ".lisp", '("dog" ((ctgy . n)))') == self.TREE

    def test_other_lisp_is_passed_over_by_name(self):
        (warning,) = session_of("(defun f (x) x)\n" + self.GRAMMAR, ".atn").grammar.diagnostics
        assert "defun f" in warning.message and not warning.is_error

    def test_strings_and_symbols_are_equal_and_lexemes_may_be_several_words(self):
        words = """("New" ((ctgy . multi-start) (multi-rest . ("York"))))
                   ("New York" ((ctgy . npr) (num . (sing plur))))"""
        grammar = """(s (wrd "in" t (to n)))
                     (n (cat npr (overlap (getf num) "SING") (setr x *) (to e))) (e (pop x t))"""
        assert structure(grammar, "IN new york", ".atn", words) == "New York"


class TestSemanticNetwork:
    GRAMMAR = """#NOW
(S (CAT N T (BUILD DEAD END) (TO NEVER))
   (CAT N T (SETR X (BUILD NOUN (^ *) AT *NOW)) (TO E))
   (CAT V T (SETR X (BUILD VERB (^ *))) (TO E)))
(NEVER (WRD NEVER T (TO E)))
(E (POP X T))"""

    def test_it_lasts_and_keeps_nothing_from_dead_ends(self):
        session = session_of(self.GRAMMAR, ".atn")
        assert [session.parse(word).first.text for word in ("dog", "cat")] == ["M1", "M2"]
        assert session.net.nodes() == ["B1", "M1", "M2"]
        assert ("M2", "AT", "B1") in session.net.arcs()

    def test_failures_and_further_parses_leave_it_as_it_was(self):
        session = session_of(self.GRAMMAR, ".atn")
        outcome = session.parse("saw")
        before = list(session.net.arcs())
        assert outcome.count() == 2 and outcome.parse(1).text == "M1"
        assert outcome.record(1).path and not session.parse("dog dog").ok
        assert list(session.net.arcs()) == before
