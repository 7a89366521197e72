import pytest

from snopar.parsing.events import StateEntered
from snopar.parsing.stacks import Stacks
from tests.making import WORDS, problems, session_of, structure, write

NP = """\
NP      CAT('DET') SETR(.NP,'DET',Q)
ADJ     CAT('ADJ') SETR(.NP,'ADJ',Q)    :S(TO(.ADJ))
        CAT('N') SETR(.NP,'N',Q)        :F(FRETURN)
        NP = BUILDS(NP)                 :(RETURN)
"""

# Statements that leave their answer in S, the words that they read, and that answer.
PROGRAMS = [
    ("S = 'A' 'B' 3", "", "AB3"),
    ("S = 2 + 3 * 4 - 7 / 2", "", "11"),
    ("S = -(1 - 3)", "", "2"),
    ("S = 'no'; DUPL('a',30) POS(0) ARB ARB ARB ARB ARB ARB ARB 'z' . S", "", "no"),
    ("S = 'no'; DUPL('a',40) ARBNO('a' | 'aa') 'z' . S", "", "no"),
    ("S = AGREE('A b','B C') AGREE('','F') SHARED('A b C','B c') SHARED('','D')", "", "b CD"),
    ("X = 'BANANA'; X 'AN' = 'O'; S = X", "", "BOANA"),
    ("X = 'ab'; X 'B' =; S = X", "", "a"),
    ("'WALKING' RTAB(3) . S 'ING'", "", "WALK"),
    ("'UNDO' POS(0) ('RE' | 'UN') REM . S", "", "DO"),
    ("'A-B' BREAK('-') . S", "", "A"),
    ("'AB12C' SPAN('0123456789') . S", "", "12"),
    ("'KITAB' NOTANY('AIU') ANY('AIU') . S", "", "I"),
    ("'GESAGT' 'GE' ARB . S 'T' RPOS(0)", "", "SAG"),
    ("'ABCD' LEN(1) TAB(3) . S", "", "BC"),
    ("S = SIZE('é' 'ab') TRIM('x  ') DUPL('-',2) REPLACE('abc','Bb','yx')", "", "3x--axc"),
    ("N = 'X'; $N = 'HI'; S = $N X", "", "HIHI"),
    ("S = 'no'; S = LT(1,2) LE(2,2) GT(3,2) GE(2,2) EQ(0,'') NE(1,2) 'yes'", "", "yes"),
    ("S = 'kept'; S = IDENT('a','b') 'lost'", "", "kept"),
    ("S = ~DIFFER('a','A') ?SIZE('x') 'same'", "", "same"),
    ("BUMP('M') BUMP('M'); S = M", "", "2"),
    ("CAT('N'); S = Q WORD GETF('NBR') GETF('ENG') GETCL()", "dogs", "DOGDOGSPLCANISN"),
    ("CAT('V'); S = Q GETF('TNS') GETF('TRANS') GETF('NBR','CAT')", "saw", "SEEPASTTRANSSING"),
    ("Q = 'x'; CAT('V'); S = '[' Q ']' WORD; STR =", "dog", "[]DOG"),
    ("CAT('V','ALT'); S = Q", "walk", "WALK"),
    ("CAT('NPR'); S = Q", "new york", "NEW YORK"),
    ("FINDWRD('HI'); S = Q", "hi", "HI"),
    ("S = Q CAT('DET') Q CAT('N') Q", "the cat", "THECAT"),
    ("SETR(.S,'A',1) SETR(.S,'A',2); S = GETR('A') GETR('A') GETR('A')", "", "211"),
    ("SETR(.S,'A',1) SETR(.S,'A',2) RESET('A',3); S = BUILDS(S)", "", "(S(A 1)(A 3))"),
    ("R<'A'> = 'x'; S = R<'A'> TESTR('A') BUILDS('/T/A/B/')", "", "xx(T(A x)(B))"),
    ("SETR(.S,'A',1) CHGNAM(.S,'A','B') HASNAM(.S,'B'); S = BUILDS(S)", "", "(S(B 1))"),
    ("S = BUILDS('')", "", "(S)"),
    ("CAT('DET') CAT('N'); S = POP(SAVEW) POP(SAVEW)", "a cat", "CATA"),
    ("S = GETENG('DOG') ' ' GETENG('CANIS') ' ' L<'RUN'>", "", "CANIS DOG (V)"),
    ("L<'YAK'> = '(N)'; CAT('N'); S = Q", "yak", "YAK"),
    ("STR 'DOGS' = 'DOG S'; CAT('N') FINDWRD('S'); S = WORD", "dogs", "S"),
    ("S = 'abcd'; S FAIL = 'Z'; S FENCE 'b' = 'Z'; S 'a' ABORT = 'Z'; S FENCE 'a' =", "", "bcd"),
    ("S = 'ab-c'; S ('-' ABORT | 'c') = 'Z'; S 'b' SUCCEED =", "", "a-c"),
    ("'(a(b))c)' BAL . S; '(x(y)z' BAL . X 'z'; S = S X", "", "(a(b))x(y)"),
    ("'abc' LEN(1) $ S FAIL", "", "c"),
    ("'kitabu' POS(0) ARBNO(LEN(1) ANY('AIU')) . S 'bu'", "", "kita"),
    ("S = 007 00 REMDR(-7,2) LGT('b','A') INTEGER('12') ~INTEGER('1.5')", "", "70-1"),
    ("S = 'A'\n+ 'B'", "", "AB"),
]


def program(statements):
    return f"S       {statements}\n        :(RETURN)\n"


@pytest.mark.parametrize(("statements", "sentence", "answer"), PROGRAMS)
def test_statements(statements, sentence, answer):
    assert structure(program(statements), sentence) == answer


def test_a_network_builds_its_registers_in_order():
    assert structure(NP, "the big big dogs") == "(NP(DET THE)(ADJ BIG)(ADJ BIG)(N DOG))"
    assert structure(NP, "the dog the") is None


def test_a_failed_network_gives_back_its_words_and_registers():
    grammar = (
        "S  PARSE(NP()) :S(FRETURN)\n   CAT('DET') CAT('V'); S = '[' TESTR('DET') ']' :(RETURN)\n"
    )
    assert structure(grammar + NP, "the run") == "[]"


def test_back_restores_words_and_registers_but_not_variables():
    grammar = """\
S       IDENT(TRIED) CAT('N') SETR(.S,'N',Q)    :F(VERB)
        TRIED = 1                               :(BACK(.S))
VERB    CAT('V') SETR(.S,'V',Q); S = BUILDS(S)  :(RETURN)
"""
    assert structure(grammar, "saw") == "(S(V SEE))"


def test_define_gives_arguments_and_private_variables():
    grammar = (
        " DEFINE('F(A)B')\nS B = 'outer'; S = F('x') B :(RETURN)\nF B = 'in'; F = A B :(RETURN)\n"
    )
    assert structure(grammar, "") == "xinouter"


def test_a_gram_block_names_the_start_and_is_not_run():
    grammar = "GRAM PARSE(NP()) :(NXT.COM)\nOTHER :(FRETURN)\n" + NP + "EOG\nanything at all\n"
    assert structure(grammar, "dog") == "(NP(N DOG))"


def test_a_computed_goto():
    assert structure("S N = .B :($N)\nA S = 'a' :(RETURN)\nB S = 'b' :(RETURN)\n", "") == "b"


def test_the_record_has_the_stacks():
    record = session_of(NP).parse("the big big dog").record()
    stacks = Stacks(record)
    assert [item.value for item in stacks.items("savew")] == ["DOG", "BIG", "BIG", "THE"]
    assert [event.name for event in record.history(StateEntered)] == ["ADJ", "ADJ"]


@pytest.mark.parametrize(
    ("grammar", "said"),
    [
        ("S :(A)\nA :(TO(.B))\nB :(A)\n", "loop that reads no word"),
        ("S X = X 'a' :(S)\n", "loop that reads no word"),
        ("S PARSE(T()) :(RETURN)\nT PARSE(S()) :(RETURN)\n", "left recursion"),
        ("S X = DUPL('ab',9999999) :(RETURN)\n", "10,000,000"),
        ("S X = 1 / 0 :(RETURN)\n", "divides by zero"),
        ("S X = 'a' + 1 :(RETURN)\n", "not a whole number"),
        ("S CAT('N')\n", "ran past the end"),
    ],
)
def test_a_fault_is_named_and_placed(grammar, said):
    fault = session_of(grammar).parse("dog").fault
    assert said in fault.message
    assert fault.place.line


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("  CAT('N' :(RETURN)", "bracket"),
        ("  CAT('N) :(RETURN)", "quote"),
        ("  KAT('N') :(RETURN)", "unknown-function"),
        ("  CAT('N') :(TO(.NOWHERE))", "unknown-state"),
        ("  SETR('N',Q) :(RETURN)", "arguments"),
        ("  CAT('N') S(RETURN)", "goto"),
        ("S CAT('N') :(RETURN)", "duplicate-label"),
        ("CAT('N') :(RETURN)", "indent"),
        ("  NEXT CAT('N') :(RETURN)", "indented-label"),
    ],
)
def test_a_slip_is_reported_on_its_line(line, code):
    assert problems(f"S CAT('DET')\n{line}\n")[0] == (code, 2)


def test_a_later_file_replaces_a_network(snopar):
    write("a.sno", "S PARSE(NP()) :F(FRETURN)\n  S = Q :(RETURN)\n" + NP)
    write("b.sno", "NP CAT('V') :F(FRETURN)\n  NP = '(VERBAL)' :(RETURN)\n")
    run = snopar("parse", "-g", "a.sno", "-g", "b.sno", "-l", write("w.lex", WORDS), "run")
    assert run.out == "(VERBAL)\n"


def test_angas_numerals_agree_with_mwa(snopar):
    phrases = ["as gak", "as mwa bap", "as mwa gak", "as bap"]
    assert [snopar("parse", "-g", "angas", each).status for each in phrases] == [0, 0, 1, 1]
