"""Each of SNOBOL4's names and operators works or is refused by name, and no repair guesses."""

import pytest

from snopar.parsing.repairs import runnable
from snopar.text.diagnostics import apply_edits
from tests.making import session_of, structure
from tests.notations.test_snobol import program

FUNCTIONS = """ANY APPLY ARBNO ARG ARRAY BACKSPACE BREAK CLEAR CODE COLLECT CONVERT COPY DATA
DATATYPE DATE DETACH DIFFER DUMP DUPL ENDFILE EQ EVAL FIELD GE GT IDENT INPUT INTEGER ITEM LE LEN
LGT LOAD LOCAL LT NE NOTANY OPSYN OUTPUT POS PROTOTYPE REMDR REPLACE REWIND RPOS RTAB SIZE SPAN
STOPTR TAB TABLE TIME TRACE TRIM UNLOAD VALUE BREAKX LEQ LLT REVERSE SUBSTR"""


def problems(line):
    return session_of(program("X = 'a'\n " + line)).written.diagnostics


def test_every_function_is_there_or_refused_by_name():
    for name in FUNCTIONS.split():
        for problem in problems(f"S = {name}(X)"):
            assert problem.code in ("arguments", "unsupported") and name in problem.message
            assert not problem.repair


@pytest.mark.parametrize(
    ("line", "named"),
    [
        ("S = 1.5 + 1", "1.5 is a real"),
        ("S = 2.", "2. is a real"),
        ("S = .5", ".5 is a real"),
        ("S = 1E3", "1E3 is a real"),
        ("S = 2 ** 3", "operator **"),
        ("S = X**2", "operator **"),
        ("S = 2 ! 3", "operator !"),
        ("S = 2 ^ 3", "operator ^"),
        ("S = 7 % 2", "operator %"),
        ("X ? 'b'", "operator ?"),
        ("X *X", "operator *"),
        ("S = 'a' | *X", "operator *"),
        ("X 'a' @S", "operator @"),
        ("X & X", "operator &"),
        ("\\IS(X)", "operator \\"),
        ("S = .R<'A'>", "operator ."),
        ("&ANCHOR = 1", "keyword &ANCHOR"),
        ("S = SIZE(&ALPHABET)", "keyword &ALPHABET"),
        ("S = INPUT", "variable INPUT"),
        ("TERMINAL = X", "variable TERMINAL"),
        ("S = X<1>", "no table X"),
        (":F(NRETURN)", "NRETURN"),
        (":<X>", "direct goto"),
        ("\n-INCLUDE 'more.sno'", "-INCLUDE"),
    ],
)
def test_what_is_missing_is_refused_by_name(line, named):
    (problem,) = problems(line)
    assert named in problem.message and problem.advice and not problem.repair


def test_labels_and_variables_may_look_like_what_is_refused():
    grammar = "S INPUT = 'a' :(1.5)\n1.5 IDENT(FAIL) :S(010)\n010 FAIL = INPUT :(TO(.5))\n"
    assert structure(grammar + "5 S = FAIL :(RETURN)\n", "") == "a"


SNO = "S CAT('N') :F(FRETURN)\n WANTED = 'V'\n {}\n S = BUILDS(S) :(RETURN)\n"
WH = "(S (ONE (IF (PARSE-WORD THIS-NODE 'N) >>> TWO AFTER (SETQ NOUNS T)))\n (TWO {}))"


@pytest.mark.parametrize(
    ("extension", "slip", "choice"),
    [
        (".sno", "SETRQ(.S,'N',Q)", "SETR(.S"),
        (".sno", "S = BUILDQ(S)", "S = BUILDS(S)\n S"),
        (".sno", "NIS(Q,'DOG')", "IS(Q"),
        (".sno", "CAT(WANTD)", "CAT(WANTED)"),
        (".sno", "FINDWRD('baker's')", 'FINDWRD("baker\'s")'),
        (".sno", "WORD 'don't' | 'can't'", 'WORD "don\'t" |'),
        (".sno", "RETURN", " :(RETURN)\n S"),
        (".wh", "(UNLESS (GETR 'A) >>> WIN)", "(IF (GETR"),
        (".wh", "(IF (GETR 'A) ELSE WIN)", ">>> WIN"),
        (".wh", "(IF T >>> WIN BEFORE (SETR 'A T))", "AFTER (SETR 'A"),
        (".wh", "(IF (EQUAL LAST-PARSED NOUN) >>> WIN)", "LAST-PARSED 'NOUN)"),
    ],
)
def test_a_change_that_could_alter_the_meaning_is_only_offered(extension, slip, choice):
    text = (SNO if extension == ".sno" else WH).format(slip)
    grammar = session_of(text, extension).written
    (error,) = runnable(grammar).errors
    assert not error.repair
    assert any(choice in apply_edits(text, edits) for edits in error.choices)


@pytest.mark.parametrize(
    ("typed", "is_label"),
    [
        ("STR POS(0) 'MW' = 'M'", False),
        ("WANTED 'V'", False),
        ("Q CAT('V')", True),
        ("NEXT IS(Q,'A')", True),
    ],
)
def test_fixup_indents_a_line_that_starts_with_a_variable(typed, is_label):
    assert (session_of(SNO.format("")).grammar.tidy_line(typed) == typed) == is_label
