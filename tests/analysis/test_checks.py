import pytest

from snopar.analysis.checks.repairs import repairs
from tests.driving import GRAMMARS
from tests.making import problems, session_of, write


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
        (".sno", "S S = BUILDS (S) :(RETURN)\n", ("syntax", 1)),
        (".sno", "S S = BUILDS('S') :(RETURN)\n", ("quote", 1)),
        (".sno", "S SETR('SS','N',Q)\n S = BUILDS(S) :(RETURN)\n", ("unknown-level", 1)),
        (".sno", "S IS(GETF('NBR'),PL) :(RETURN)\n", ("quote", 1)),
        (".sno", "S (CAT('N') | CAT('V')) :(RETURN)\n", ("choice", 1)),
        (".sno", "S :(RETURN)\nEND\nPP CAT('N') :(RETURN)\n", ("after-end", 3)),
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


@pytest.mark.parametrize(
    ("extension", "text"),
    [
        (".sno", "S PARSE(NP()) :S(TO(.VP))F(FRETURN)\nNP :(RETURN)\n"),
        (".sno", "S CAT('N') :S(POPNP)F(POPVP)\nPOPNP :(RETURN)\n"),
        (".atn", "(S (JUMP S/NP T))\n(S/NP (CAT V T (TO S/VP)) (POP 'A T))"),
        (".wh", "(N (STEP1 (IF T >>> STEP2)))"),
    ],
)
def test_a_state_that_is_not_yet_written_is_not_repaired_into_another(extension, text):
    session = session_of(text, extension)
    assert session.grammar.errors and repairs(session) == {}


def test_a_word_without_quotes_in_a_cfg():
    assert problems("S -> the NP\nNP -> N | Np\n", ".cfg", "") == [
        ("unknown-class", 1),
        ("unknown-class", 2),
    ]


def test_a_lexicon_is_checked_too():
    words = "A= (FORM B).\nB= (FORM A).\nC= (FORM GONE).\nD= (N\nE= (N).\n"
    found = problems("S CAT('N') :(RETURN)\n", words=words)
    assert found == [("root-cycle", 1), ("root-cycle", 2), ("missing-root", 3), ("bad-entry", 4)]


def test_a_constituent_that_addl_would_take_apart(snopar):
    text = "(S (CAT ADJ T (ADDL MODS {}) (TO S)) (POP MODS T))"
    assert (
        "ADJ loses its brackets"
        in snopar("check", write("g.atn", text.format("(BUILDQ (ADJ *))"))).out
    )
    for right in ("(LIST (BUILDQ (ADJ *)))", "(BUILDQ ((ADJ *)))", "*"):
        assert "no problems" in snopar("check", write("g.atn", text.format(right))).out


def test_a_number_that_regular_plurals_would_not_get(snopar):
    write("g.lex", '("dog" ((ctgy . n) (number . sg)))')
    grammar = write("g.atn", "(S (CAT N T (SETR X (GETF NUMBER)) (TO E))) (E (POP X T))")
    assert "A regular form gets its own NUM" in snopar("check", grammar).out


@pytest.mark.parametrize("path", GRAMMARS, ids=lambda path: path.name)
def test_the_bundled_grammars_have_no_problems(snopar, path):
    assert snopar("check", path.name).out.endswith("Found no problems.\n")
