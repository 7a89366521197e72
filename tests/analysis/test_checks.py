import pytest

from snopar.analysis.repairs import repairs
from tests.making import problems, session_of


@pytest.mark.parametrize(
    ("extension", "text", "expected"),
    [
        (".sno", "S CAT('N') :S(RETURN)F(FRETURN)\nLOST :(RETURN)\n", ("unreachable", 2)),
        (".sno", "S CAT('N') :S(S)F(FRETURN)\n", ("cannot-return", 1)),
        (".sno", "S PARSE(T()) :F(FRETURN)\nT CAT('N') :(RETURN)\n", ("falls-through", 1)),
        (".sno", "S S = TESTR('X') :(RETURN)\n", ("unset-register", 1)),
        (".sno", "S CAT('NOUN') :S(RETURN)F(FRETURN)\n", ("unknown-class", 1)),
        (".sno", "S CAT('N') :S(RETURN)\n CAT('N') :S(S)F(FRETURN)\n", ("hidden-arc", 2)),
        (".sno", "S CAT('N') :S(RETURN)F(FRETURN)\n CAT('V') :S(RETURN)\n", ("hidden-arc", 2)),
        (".sno", "S PARSE(S()) :S(RETURN)\n CAT('N') :(RETURN)\n", ("left-recursion", 1)),
        (".sno", "S CAT('N') :S(RETURN)F(A)\nA :(S)\n", ("empty-loop", 2)),
        (".atn", "(S (POP 'A T))\n(LOST (POP 'B T))", ("unreachable", 2)),
        (".atn", "(S (PUSH S T (TO S)) (POP 'A T))", ("left-recursion", 1)),
        (".sno", "S CAT('V') GETF('TNS') :(RETURN)\n", ("unused-value", 1)),
        (".sno", "S S = GETF('TENSE') :(RETURN)\n", ("unknown-feature", 1)),
        (".atn", "(S (POP X T))", ("unset-register", 1)),
        (
            ".wh",
            "(N (S1 (IF T >>> WIN)\n (IF (PARSE-WORD THIS-NODE 'N) >>> S1)))",
            ("hidden-arc", 2),
        ),
        (".cfg", "S -> 'a' | T\nT -> T 'b'\n", ("cannot-return", 2)),
    ],
)
def test_warnings_serve_every_notation(extension, text, expected):
    assert expected in problems(text, extension)


def test_a_repair_changes_nothing_else():
    text = "* note  \nS\tCAT('N')   :S(TO(.FINSH))F(FRETURN)\n\nFINISH :(RETURN)"
    assert list(repairs(session_of(text)).values()) == [text.replace("FINSH", "FINISH")]


def test_there_is_no_repair_when_two_names_are_as_near():
    text = "S CAT('N') :S(NOUN1)F(NOUN)\nNOUN1 :(NOUN2)\nNOUN2 :(RETURN)\n"
    assert repairs(session_of(text)) == {}


def test_a_lexicon_is_checked_too():
    words = "A= (FORM B).\nB= (FORM A).\nC= (FORM GONE).\nD= (N\nE= (N).\n"
    found = problems("S CAT('N') :(RETURN)\n", words=words)
    assert found == [("root-cycle", 1), ("root-cycle", 2), ("missing-root", 3), ("bad-entry", 4)]
