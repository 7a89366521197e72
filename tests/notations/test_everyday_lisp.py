import pytest

from snopar.parsing.events import Printed
from snopar.parsing.job import Job
from snopar.runtime.in_memory import compile_grammar
from snopar.semantics.network import SemanticNet
from tests.making import problems, session_of

# The values are Common Lisp's.
VALUES = [
    ("(CADR '(A B C))", "B"),
    ("(CDDR '(A B C))", "(C)"),
    ("(CAADR '(A (B C)))", "B"),
    ("(LIST (SECOND '(A B)) (THIRD '(A B C)) (FIFTH '(A B C D E)))", "(B C E)"),
    ("(LIST (NTH 1 '(A B)) (NULL (NTH 5 '(A B))) (NTHCDR 1 '(A B)))", "(B T (B))"),
    ("(LIST (LAST '(A B)) (BUTLAST '(A B)) (LENGTH '(A B)) (LENGTH NIL))", "((B) (A) 2 0)"),
    ("(AND (ATOM 'A) (ATOM NIL) (LISTP NIL) (CONSP '(A)) (NUMBERP 3) (SYMBOLP 'A))", "T"),
    ("(NOT (OR (ATOM '(A)) (LISTP 'A) (CONSP NIL) (NUMBERP 'A) (SYMBOLP 3)))", "T"),
    ("(ASSOC 'B '((A 1) (B 2)))", "(B 2)"),
    ("(CDR (ASSOC 'B '((A . X) (B . Y))))", "Y"),
    ("(LIST (CDR '(A . B)) (CONS 'A 'B) (CDR (CONS 'A 'B)))", "(B (A . B) B)"),
    ("(LIST '(A . (B C)) '(A . NIL) (CONS 'A (CONS 'B 'C)))", "((A B C) (A) (A B . C))"),
    ("(LIST (CDDR '(A B . C)) (NTHCDR 1 '(A . B)) (LAST '(A B . C)))", "(C B (B . C))"),
    ("(LIST (EQUAL (CONS 'A 'B) '(A . B)) (NULL (EQUAL '(A . B) '(A B))))", "(T T)"),
    ("(LIST (SUBST '(X) 'B '(A . B)) (BUTLAST '(A B . C)))", "((A X) (A))"),
    ("(CDR (ASSOC 'A (LIST (CONS 'A 'X))))", "X"),
    ("(MEMBER '(B) '(A (B) C) :TEST #'EQUAL)", "((B) C)"),
    ("(REVERSE '(A (B C) D))", "(D (B C) A)"),
    ("(LIST (INTERSECTION '(A B) '(B C)) (UNION '(A B) '(B C)))", "((B) (A B C))"),
    ("(LIST (SET-DIFFERENCE '(A B) '(B)) (SUBSETP '(A) '(B A)))", "((A) T)"),
    ("(LIST (ADJOIN 'A '(A)) (ADJOIN 'B '(A)) (REMOVE NIL '(A NIL B)))", "((A) (B A) (A B))"),
    ("(SUBST 'X 'A '(A (B A) NIL))", "(X (B X) ())"),
    ("(NCONC '(A) NIL '(B (C)))", "(A B (C))"),
    ("(LIST (+ 1 2 3) (- 5 7) (- 2) (1+ 0) (1- 1.5))", "(6 -2 -2 1 0.5)"),
    ("(AND (< 1 2 3) (> 10 9) (<= 2 2) (>= 2 2) (= 2 2.0) (ZEROP 0) (NEQ 'A 'B))", "T"),
    ("(LET ((A 'X) (B 'Y) C) (LET ((A B) (B A)) (LIST A B (NULL C))))", "(Y X T)"),
    ("(LET* ((A 'X) (B (LIST A))) (LIST A B))", "(X (X))"),
    ("(LET ((A 'X)) (LET ((A 'Y)) A) A)", "X"),
    ("(LIST (PROGN 'A 'B) (PROG1 'A 'B) (NULL (PROGN)))", "(B A T)"),
    (
        "(LIST (WHEN T 'A 'B) (UNLESS NIL 'C) (NULL (WHEN NIL 'A)) (NULL (UNLESS T 'A)))",
        "(B C T T)",
    ),
    ("(CASE 'B ((A B) (CASE 'Q (P 'NO) (OTHERWISE 'YES))) (T 'NO))", "YES"),
    (
        "(LIST (CASE 'B (B 'ONE)) (NULL (CASE 'Z (B 'ONE))) (CASE NIL ((NIL) 'NONE)))",
        "(ONE T NONE)",
    ),
    ("(PRINT 'A)", "A"),
]


def both_ways(text, extension):
    """What a grammar gives for one word, which must be the same when it is compiled."""
    session = session_of(text, extension)
    grammar = session.grammar
    assert not grammar.errors
    job = Job(("DOG",), session.lexicon, grammar.start, grammar.words, SemanticNet())
    compiled = next(compile_grammar(grammar)[1].run(job)).text
    assert session.parse("dog").first.text == compiled
    return compiled


def test_values_in_an_atn():
    forms = " ".join(form for form, _ in VALUES)
    found = both_ways(f"(S (TO (E) T)) (E (POP (LIST {forms}) T))", ".atn")
    assert found == f"({' '.join(value for _, value in VALUES)})"


def test_values_in_winstons_networks():
    tests = " ".join(f"(EQUAL {form} '{value})" for form, value in VALUES)
    assert both_ways(f"(S (A (IF (AND (PARSE-WORD THIS-NODE 'N) {tests}) --> WIN)))", ".wh")


def test_a_let_hides_a_register_only_inside_it():
    text = "(S (TO (E) T (SETR A 'R) (LET ((A *)) (WHEN A (SETR B A))))) (E (POP (LIST A B) T))"
    assert both_ways(text, ".atn") == "(R DOG)"
    assert problems(text, ".atn") == []


def test_a_network_may_have_a_macros_name():
    text = "(S (A (IF (CASE THIS-NODE NIL) --> WIN)))"
    text += "(CASE (A (IF (PARSE-WORD THIS-NODE 'N) --> WIN)))"
    assert "DOG" in both_ways(text, ".wh")


@pytest.mark.parametrize(
    "form",
    ["(LET A A)", "(LET ((A 1 2)) A)", "(LET ((T 1)) T)", "(CASE 'A B)", "(WHEN)", "(NTH 1)"],
)
def test_a_malformed_form_is_reported_when_it_is_read(form):
    assert ("arguments", 1) in problems(f"(S (POP {form} T))", ".atn")


def test_arithmetic_on_a_word_names_its_line():
    fault = session_of("(S (TO (E) T))\n(E (POP (1+ 'DOG) T))", ".atn").parse("dog").fault
    assert "DOG" in fault.message and fault.place.line == 2


def test_print_reaches_the_record():
    outcome = session_of("(S (TO (E) T (PRINT *))) (E (POP 'A T))", ".atn").parse("dog")
    assert [e.value for e in outcome.record().events if isinstance(e, Printed)] == ["DOG"]


@pytest.mark.parametrize(
    ("form", "value"),
    [("`(x . ,w)", "(x . dog)"), ("`(x . ,(list w))", "(x dog)"), ("(append '(x) w)", "(x . dog)")],
)
def test_templates_and_append_make_dotted_lists_as_lisp_does(form, value):
    text = f"(defnode s (cat n e (setr w *))) (defnode e (up (let ((w (getr w))) {form})))"
    assert session_of(text, ".lisp").parse("dog").first.text == value


def test_a_dot_in_a_list_of_words():
    grammar = "(S (TO (E) (MEMBER * '({})))) (E (POP T T))"
    assert ("quote", 1) in problems(grammar.format("DOG . CAT"), ".atn")
    assert ("quote", 1) not in problems(grammar.format("! . ?"), ".atn")
