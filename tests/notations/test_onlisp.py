import pytest

from tests.making import problems, session_of

TYPES = "(defun types (w) (case w ((fish) '(n v)) ((big) '(adj)) (otherwise nil)))\n"


def parses(text, sentence, words=""):
    outcome = session_of(text, ".lisp", words).parse(sentence)
    assert outcome.fault is None
    return [found.text for found in outcome.every_parse()]


def value_after(commands, form):
    first = "(defnode s (cat adj two (setr a 'old) (pushr b 'old)))"
    return parses(
        f"{TYPES}{first}(defnode two (cat n e {commands})) (defnode e (up {form}))", "big fish"
    )


# The values are those that the book's macros give.
@pytest.mark.parametrize(
    ("commands", "form", "value"),
    [
        ("", "(list (getr a) (getr b))", "(old old)"),
        ("(setr a '())", "(list (getr a) '(()))", "(NIL (NIL))"),
        ("(pushr b *)", "(getr b)", "(fish old)"),
        ("(setr b '(x y))", "(getr b)", "(x y)"),
        ("(setr a nil) (setr c (getr a))", "(list (getr a) (getr c))", "(NIL old)"),
        ("(setr a 'first) (setr a 'second)", "(getr a)", "first"),
        ("(pushr b 'first) (pushr b 'second)", "(getr b)", "(first second old)"),
        (
            "(pushr b *)",
            "`(x ,@(getr b) (y ,(getr a)) . ,(getr b))",
            "(x fish old (y old) fish old)",
        ),
        ("(setr lex *)", "(append (list (getr lex)) '(z))", "(fish z)"),
        ("", "(let ((n (getr a))) `(,n , n ,'n))", "(old old n)"),
    ],
)
def test_registers_and_templates(commands, form, value):
    assert value_after(commands, form) == [value]


@pytest.mark.parametrize(
    "types",
    [
        TYPES,
        "(DEFUN TYPES (W) \"doc\" (ECASE W (fish '(N V)) (big (LIST 'ADJ))))",
        "(defun types (w) (cdr (assoc w '((fish n v) (big . (adj))) :test #'equal)))",
        "(defparameter *l* '((fish (n v)) (big (adj)))) (defun types (w) (second (assoc w *l*)))",
        "(defun types (w) (cond ((member w '(fish)) '(n v)) ((eq w 'big) '(adj)) (t nil)))",
        "(define (types w) (case w ((fish) '(n v)) ((big) '(adj)) (else '())))",
    ],
)
def test_types_is_read_as_a_lexicon(types):
    session = session_of(types + "(defnode s (cat n s) (up t))", ".lisp", "")
    assert session.grammar.diagnostics == []
    classes = [[s.category.lower() for s in session.lexicon.senses(w)] for w in ("fish", "big")]
    assert classes == [["n", "v"], ["adj"]]


def test_other_types_gets_one_warning_and_a_lexicon_serves():
    text = "(defun types (w) (gethash w *words*))\n(defnode s (cat n e (setr x *)))"
    text += "(defnode e (up (getr x)))"
    words = "BANK= (N)(ENG SHORE).\nBANK= (N)(ENG LENDER).\n"
    assert problems(text, ".lisp", words) == [("lisp", 1)]
    assert parses(text, "bank", words) == ["bank"]


def test_with_parses_names_the_start_and_later_definitions_win():
    macros = "(defmacro cat (c next) `(if (member ',c (types *)) (with-parses e x (,next))))\n"
    nodes = "(defnode e (up 'early)) (defnode e (up 'late)) (defnode top (cat n e))"
    text = f"{macros}{TYPES}{nodes}(defun main () (with-parses top '(fish) (print parse)))"
    grammar = session_of(text, ".atn", "").grammar
    assert (grammar.start, grammar.example) == ("top", "fish")
    assert parses(text, "fish") == ["late"]


def test_a_part_that_is_tried_out_before_s_is_written_is_not_the_start():
    part = "(defnode np (cat n np) (up t)) (with-parses np '(fish))"
    whole = "(defnode s (down np np))"
    assert session_of(TYPES + part + whole, ".lisp", "").grammar.start == "s"
    assert session_of(TYPES + whole + part, ".lisp", "").grammar.start == "np"


@pytest.mark.parametrize("row", ["((fish) ''(n))", "('fish '(n))"])
def test_a_stray_quote_in_types_is_reported(row):
    text = f"(defun types (w) (case w {row}))\n(defnode s (cat n s) (up t))"
    assert problems(text, ".lisp", "")[0] == ("quote", 1)


def test_a_files_own_arcs_and_commands_are_named_once():
    macros = "(defmacro word (w next) nil) (defmacro addr (r v regs) nil)\n"
    arcs = "(word the s) (word a s) (cat n s (addr x *)) (cat v s (addr x *))"
    (problem,) = session_of(f"{TYPES}{macros}(defnode s {arcs} (up t))", ".lisp").written.errors
    assert "word (line 3) and addr (line 3)" in problem.message


def test_pictures_and_failures_show_the_users_text():
    arc = "(cat n e (pushr b (if (eq * 'fish) (fail) *)))"
    session = session_of(f"{TYPES}(defnode s {arc}) (defnode e (up `(x ,(getr b))))", ".lisp", "")
    actions = [each.actions for each in session.grammar.outline.arcs()]
    assert actions == ["(pushr b (if (eq * 'fish) (fail) *))", "`(x ,(getr b))"]
    (blocked,) = session.parse("fish").failure.blocked
    assert "(fail)" in blocked.name


def test_counting_is_polynomial():
    text = """(defnode s (cat n more (pushr parts *)))
              (defnode more (up `(np ,(getr parts))) (cat adj inner))
              (defnode inner (down s more (pushr parts *)))"""
    outcome = session_of(TYPES + text, ".lisp", "").parse("fish" + " big fish" * 20)
    assert outcome.count() == 6564120420


@pytest.mark.parametrize(
    ("arc", "code"),
    [
        ("(cta n s)", "unknown-arc"),
        ("(cat n nowhere)", "unknown-state"),
        ("(cat n (setr x *))", "arguments"),
        ("(cat n s (print *))", "syntax"),
        ("(cat n s (setr x head))", "unknown-variable"),
        ("(cat n s (setr x '(np ,*)))", "quote"),
        ("(cat n s (setr x (getr y)))", "unset-register"),
        ("(cat n s (setr x (types *)))", "unknown-function"),
        ("(cat n s (setr x *)", "bracket"),
    ],
)
def test_a_slip_is_reported_on_its_line(arc, code):
    assert problems(f"{TYPES}(defnode s\n  {arc}\n  (up t))", ".lisp", "") == [(code, 3)]
