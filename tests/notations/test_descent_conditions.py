"""Each test that closes a way is told to the recorder, and can be waived by that name."""

import pytest

from snopar.parsing.outcome import Outcome
from tests.driving import talk
from tests.making import WORDS, session_of, write

SNO = (
    "S CAT('DET') :F(FRETURN)\n  D = GETF('NBR')\n  CAT('N') :F(FRETURN)\n{}\nOK S = Q :(RETURN)\n"
)
SNO += "BAD OUTPUT = 'no' :(FRETURN)\n"
WH = "(NOUN (A (IF (PARSE-WORD THIS-NODE 'N) >>> WIN)))\n"
WH += "(S (A (IF (PARSE-WORD THIS-NODE 'DET) >>> B))\n (B {}))"
READ = "(PARSE-WORD THIS-NODE 'N)"


def causes(text, extension):
    """The conditions whose waiving alone lets A DOGS parse."""
    outcome = session_of(text, extension).parse("a dogs")
    assert not outcome.ok
    found = []
    for event in outcome.record().blocked:
        job = outcome.job.again()
        job.waived = frozenset({(event.place, event.name)})
        if Outcome("", outcome.grammar, job).ok:
            found.append((event.name, [value for _, value in event.value.values]))
    return found


@pytest.mark.parametrize(
    ("lines", "name", "values"),
    [
        ("  DIFFER(D) IS(GETF('NBR'),D) :F(FRETURN)", "IS(GETF('NBR'),D)", ["PL", "SING"]),
        ("  IS(GETF('NBR'),D) :S(OK)F(BAD)", "IS(GETF('NBR'),D)", ["PL", "SING"]),
        ("  IS(D,'PL') :S(OK)\n  CAT('V') :F(FRETURN)", "IS(D,'PL')", ["SING"]),
        ("  D GETF('NBR') :F(FRETURN)", "D GETF('NBR')", ["SING", "PL"]),
        ("  DIFFER(D) DIFFER(D,'PL') :S(BAD)", "DIFFER(D) DIFFER(D,'PL') :S(BAD)", ["SING"]),
        ("  WORD 'S' RPOS(0) :S(FRETURN)", "WORD 'S' RPOS(0) :S(FRETURN)", ["DOGS"]),
        ("  ~DIFFER(D,'PL') :F(FRETURN)", "~DIFFER(D,'PL')", []),
    ],
)
def test_a_snopar_condition(lines, name, values):
    assert causes(SNO.format(lines), ".sno") == [(name, values)]


@pytest.mark.parametrize(
    ("rules", "name"),
    [
        (f"(IF (AND {READ} (TESTF LAST-PARSED 'SING) T) >>> WIN)", "(TESTF LAST-PARSED 'SING)"),
        ("(IF (PARSE-WORD THIS-NODE '(N SING)) >>> WIN)", "the features (N SING)"),
        ("(IF (NOUN THIS-NODE 'SING) >>> WIN)", "the features (SING)"),
        (
            f"(IF (TESTF CURRENT-WORD 'PL) >>> LOSE) (IF {READ} >>> WIN)",
            "IF (TESTF CURRENT-WORD 'PL) >>> LOSE",
        ),
    ],
)
def test_a_winston_condition(rules, name):
    assert [found for found, _ in causes(WH.format(rules), ".wh")] == [name]


def test_angas_numerals_agree_with_the_plural_word(snopar):
    phrases = ["as gak", "as mwa gak", "as bap", "as mwa bap"]
    assert [snopar("parse", "-g", "angas", each).status for each in phrases] == [0, 1, 1, 0]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("g.sno", "S CAT('N')\n KEPT = Q\n CAT('V') :(RETURN)"),
        ("g.wh", "(S (A (IF (PARSE-WORD THIS-NODE 'N) >>> WIN AFTER (SETQ KEPT LAST-PARSED))))"),
    ],
)
def test_the_stepper_shows_and_watches_variables(name, text):
    files = [write(name, text), write("w.lex", WORDS)]
    shown = talk(":watch kept", ":step dog run", "c", load=files)
    assert "The watched variable KEPT has changed" in shown and "* variable  KEPT = DOG" in shown
