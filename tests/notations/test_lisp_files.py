"""Slips that all the Lisp-like notations share, and files that hold more than a grammar."""

import pytest

from snopar.analysis.checks.warnings import diagnose
from snopar.lexicon.entries import Entry
from snopar.lexicon.formats import shapiro
from snopar.text.diagnostics import apply_edits
from snopar.text.source import Source
from snopar.workspace.loading import read_grammar
from tests.driving import talk
from tests.making import problems, session_of, structure, write

WOODS = """\
(NP (CAT DET T (TO NP/DET)))
(NP/DET (CAT N T (SETR N *) (TO NP/N))  ; the noun
        (CAT ADJ T (TO NP/DET)))
(NP/N (POP (LIST N) T))
"""
RTN = """\
(setq networks
  '((S ((Initial (0)) (Final (1))
        (From 0 to 1 by NP)))
    (NP ((Initial (0)) (Final (1))
         (From 0 to 1 by N)
         (From 0 to 0 by ADJ)))))
"""
NODES = """\
(defnode s
  (cat n e (setr head *))
  (cat adj s))
(defnode e (up (getr head)))
"""


@pytest.mark.parametrize(
    ("text", "changes", "line"),
    [
        (
            WOODS,
            {"NP/N))": "NP/N)))", "  (CAT ADJ T (TO NP/DET)))": "  (CAT ADJ T (TO NP/DET))"},
            2,
        ),
        (WOODS, {"NP/N))": "NP/N)))"}, 2),
        (WOODS, {"NP/N))": "NP/N)"}, 2),
        (WOODS, {"(SETR N *)": "(SETR N *"}, 2),
        (WOODS, {"(CAT ADJ": "CAT ADJ"}, 3),
        (WOODS, {"(CAT ADJ": "((CAT ADJ"}, 3),
        (WOODS, {"ADJ T (TO NP/DET)))": "ADJ T (TO NP/DET))"}, 3),
        (WOODS, {"ADJ T (TO NP/DET)))": "ADJ T (TO NP/DET))", "N) T))": "N) T)))"}, 3),
        (RTN, {"by N)": "by N)))))", "ADJ)))))": "ADJ)"}, 5),
        (RTN, {"by N)": "by N)))))"}, 5),
        (RTN, {"by NP)))": "by NP)"}, 3),
        (NODES, {"*))": "*)))", "adj s))": "adj s)"}, 2),
        (NODES, {"adj s))": "adj s)"}, 3),
    ],
)
def test_indentation_places_a_bracket(text, changes, line):
    slipped = text
    for old, new in changes.items():
        slipped = slipped.replace(old, new)
    session = session_of(slipped, ".lsp")
    (problem,) = diagnose(session)
    assert (problem.code, problem.place.line) == ("bracket", line)
    assert session.grammar.sources[0].text == text


@pytest.mark.parametrize(
    ("arc", "meant"),
    [
        ("(JUMP S T (SETR X (LIST 'A 'B))", "(SETR X (LIST 'A) 'B))"),
        ("(JUMP S T (SETRS X 'A))", "(SETR X 'A)"),
        ("(JUMP S T (SETQ X 'A))", "(SETR X 'A)"),
        ("(TST X (EQ * 'OF') (TO S))", "(EQ * 'OF)"),
        ("(WRD 'OF' T (TO S))", "(WRD 'OF T"),
        ("(TST X (MEMBER * '('OF IN)) (TO S))", "'(OF IN)"),
        ("(WRD 'NEW YORK' T (TO S))", '(WRD "NEW YORK" T'),
        ("(WRD (OF, IN) T (TO S))", "(OF IN)"),
    ],
)
def test_a_change_of_meaning_is_only_offered(arc, meant):
    text = f"(S {arc}\n   (POP T T))"
    (problem,) = session_of(text, ".atn").written.diagnostics
    assert not problem.repair
    assert any(meant in apply_edits(text, choice) for choice in problem.choices)


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("(S (POP (BUILD AT *NOW) T))", ["unbound-variable"]),
        ("(S (POP (* 'NOW) T))", ["unbound-variable"]),
        ("(S (POP (LIFTR X 'SING 2) T))", ["arguments"]),
        ("(S (POP (APPEND '(A) (LIST 'B)) T))", ["append"]),
        ("(S (POP (FIND * '(A B)) T))", ["find"]),
        ("#NOW (S (POP (BUILD AT *NOW) T))", []),
        ("(S (POP (LIST (BUILD AT (BUILD A B) = THEN) *THEN) T))", []),
        ("(S (CAT N (GETF A) (GETF B) (TO S)) (POP T T))", ["no-effect"]),
        ('(S (TST X (EQ * "DOGS\'") (TO S)) (POP LEX T))', []),
    ],
)
def test_what_would_fail_in_silence_is_warned_of(text, codes):
    assert [code for code, _ in problems(text, ".atn")] == codes


@pytest.mark.parametrize(
    ("before", "codes"),
    [("JUMP T T", ["early-test"]), ("JUMP T T (SETR CASE 'ACC)", []), ("PUSH NP T (TO T)", [])],
)
def test_a_calls_test_cannot_see_what_the_call_lifts(before, codes):
    text = f"""(S ({before})) (T (PUSH NP (EQ CASE 'ACC) (TO E))) (E (POP T T))
    (NP (CAT N T (SETR CASE (GETF NBR)) (LIFTR CASE) (TO NP/N))) (NP/N (POP T T))"""
    assert [code for code, _ in problems(text, ".atn")] == codes


@pytest.mark.parametrize(("gap", "is_sure"), [("\n", True), ("\n\n", False)])
def test_an_arc_at_the_margin_goes_to_the_state_above(gap, is_sure):
    text = f"(S (CAT N T (TO S))){gap}(POP T T)\n"
    (problem,) = session_of(text, ".atn").written.diagnostics
    assert bool(problem.repair) == is_sure
    edits = problem.repair or problem.choices[0]
    assert apply_edits(text, edits) == f"(S (CAT N T (TO S)){gap}(POP T T))\n"


def test_a_file_with_no_indentation_gets_one_message_for_one_bracket():
    text = "(S\n(CAT N T (TO E))\n(CAT V T (TO E)))\n(E\n(CAT N T (TO E)\n(POP T T))\n"
    assert len(session_of(text, ".atn").written.diagnostics) == 1


def test_the_forms_of_woods_and_sneps():
    text = """(^^ define agent act) (^^ setq *trace-level* 0)
    (defparameter *atn* '(
      (s (jump s1 t (setf parser::*all-parses* nil *parse-trees* t)))
      (s1 (push np t (sendrq role (the doer)) (setrq mood plain) (setr np *) (to e)))
      (np (mem (dog cat) t (setr n *) (to np1)))
      (np1 (pop (buildq (np + #) n (cadr role)) t))
      (e (pop `(,mood ,@np) t))))"""
    assert problems(text, ".atn") == []
    assert structure(text, "cat", ".atn") == "(plain np cat doer)"


def test_an_arc_that_is_indented_too_far_is_still_put_inside():
    text = "(S (CAT N T (TO S)))\n\t(CAT V T\n\t   (TO S)))\n"
    (problem,) = session_of(text, ".atn").written.diagnostics
    assert apply_edits(text, problem.repair) == text.replace(")))", "))", 1)


def test_the_lisp_that_a_grammar_needs_is_named_once():
    arcs = "".join(f"(CAT N (CHECK-{n} *) (SETR X #!((FIND A B))) (TO S))\n" for n in range(20))
    text = f"(DEFUN CHECK-0 (X) X)\n(S {arcs} (POP X T))"
    (problem,) = diagnose(session_of(text, ".atn"))
    assert problem.is_error and "CHECK-0 (line 2), #! (line 2)" in problem.message


def test_a_failed_test_gives_the_values_that_it_compared():
    test = "(OR (OVERLAP A B) (COND (A (MEMBER A B))))"
    text = f"(S (JUMP E T (SETR A 'SG) (SETR B '(PL)))) (E (CAT N {test} (TO E)))"
    (blocked,) = session_of(text, ".atn").parse("dog").failure.blocked
    assert blocked.value.values == (("A", "SG"), ("B", ("PL",)))


def test_words_may_stand_in_a_file_of_their_own(snopar):
    write("nodes.lisp", NODES)
    write("words.lisp", "(defun types (w) (case w (owl '(n)) (old '(adj))))")
    assert snopar("parse", "-g", "nodes.lisp", "-g", "words.lisp", "old owl").out == "owl\n"


def test_only_a_changed_file_is_read_again():
    first, second = Source("a.atn", "(S (PUSH NP T (TO NP)))"), Source("b.atn", "(NP (POP T T))")
    before = read_grammar([first, second])
    after = read_grammar([first, second.with_text("(VP (POP T T))")])
    assert after.states["s"] is before.states["s"]
    assert after.errors and not read_grammar([first, second]).errors


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("t.wh", "(define-tree order\n  (brnchs (tea rtn 'hot)))", "define-tree"),
        ("p.atn", "; parser\n(defun f (x)\n  (push x y) (pop y))\n(defun g () 1)", "Lisp program"),
        ("i.lisp", "(defun go (a) (case a (jump (f a)) (to (g))))\n(go 1)", "Lisp program"),
        ("s.lisp", '#!/usr/bin/sbcl --script\n(format t "hi")', "Lisp program"),
        ("t.lsp", "(define-tree go (brnchs (from here to there rtn 1)))", "define-tree"),
        ("g.txt", "Rule {clause}\n S -> NP VP:\n <NP num> = <VP num>.", "PATR"),
        ("n.pl", "% nets\ninitial(0).\narc(0,1,np).\ngo(X) :-\n    initial(X).", "Prolog"),
        ("d.cfg", "s --> np, vp.\nnp --> [kim].\nvp --> [ran].", "definite clause grammar"),
        ("n.p", ";;; nets\nvars net;\n[[Initial 1] [Final 1]] -> net;", "POP-11"),
    ],
)
def test_a_file_that_is_not_run_is_named_in_one_message(snopar, name, text, kind):
    write(name, text)
    for run in (snopar("check", name), snopar("parse", "-g", name, "tea")):
        assert run.status == 2 and kind in run.err and (run.out + run.err).count("\n") == 1
    assert kind in " ".join(talk(f":load {name}").split())


@pytest.mark.parametrize(
    ("arc", "sentence", "value"),
    [
        ("(PUSH N (OR (CAT (ADJ N)) (WRD THE)) (SETR X *) (TO E))", "dogs", "(NP DOG ())"),
        ("(PUSH N (OR (CAT ADJ) (WRD (A THE))) (SETR X *) (TO E))", "dogs", None),
        ("(PUSH N (! (SENDR Y 'SENT)) (SETR X *) (TO E))", "dogs", "(NP DOG SENT)"),
        ("(CAT N (SETR X *) (SETR X (WRD (CAT DOG) X)) (TO E))", "dogs", "(DOG)"),
        ("(CAT N T (SETR X (LIST (GETF * NBR) (GETF (GETR *) ENG))) (TO E))", "dogs", "(PL CANIS)"),
        ("(PUSH N T (HOLD *) (TO V))", "dogs", "(NP DOG ())"),
        ("(PUSH N T (HOLD (CONS 'PP *)) (TO V))", "dogs", None),
    ],
)
def test_the_spellings_of_other_interpreters(arc, sentence, value):
    text = f"""(S {arc}) (E (POP X T)) (V (VIR NP T (SETR X *) (TO E)))
    (N (CAT N T (SETR X (LIST 'NP * Y)) (TO E)))"""
    assert structure(text, sentence, ".atn") == value


@pytest.mark.parametrize(
    "wrapping",
    [
        "(in-package :snepsul)\n{}",
        "'({})",
        '(load "x")\n(defparameter *words* \'(\n{}))',
        "(in-package :x)\n({})",
    ],
)
def test_a_lexicon_may_stand_among_lisp(wrapping):
    source = Source("w.lisp", wrapping.format("(quote ((ctgy . v)))\n(load ((ctgy . n)))"))
    assert shapiro.recognise(source)
    entries, found = shapiro.read(source.with_text(shapiro.add(source, Entry("owl", "n"))))
    assert ([entry.word for entry in entries], found) == (["quote", "load", "owl"], [])
