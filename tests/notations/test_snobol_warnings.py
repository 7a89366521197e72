"""The slips of agreement homework that would let a bad sentence through, or stop a good one."""

import pytest

from tests.making import problems

GRAMMAR = """\
S   PARSE(NP()) SETR(.S,'SUBJ',Q) :F(FRETURN)
    {outer}
    S = BUILDS(S) :(RETURN)
NP  CAT('DET') SETR(.NP,'DET',Q) :F(FRETURN)
    NBR = GETF('NBR')
    {inner}
    CAT('N') SETR(.NP,'N',Q) :F(FRETURN)
    NP = BUILDS(NP) :(RETURN)
"""


@pytest.mark.parametrize(
    ("outer", "inner", "code"),
    [
        ("", "CAT('ADJ') IS(NBR,GETF('NBR')) SETR(.NP,'ADJ',Q)", "lost-word"),
        ("", "CAT('ADJ') CAT('ADJ')", "lost-word"),
        ("", "CAT('ADJ') IS(NBR,GETF('NBR')) :F(FRETURN)", None),
        ("", "IS(NBR,'PL') CAT('ADJ') SETR(.NP,'ADJ',Q)", None),
        ("", "X = STR; CAT('ADJ') IS(NBR,GETF('NBR')) :S(RETURN); STR = X", None),
        ("", "NBR = GETF('NBR') :F(FRETURN)", "never-fails"),
        ("", "GETF('NBR') :F(FRETURN)", "never-fails"),
        ("", "IS(NBR,GETF('NBR'))", "unused-test"),
        ("", "IS(NBR,'PL') RESET('N','MANY')", None),
        ("", "DIFFER(GETF('NBR','DET')) :F(FRETURN)", "not-a-word"),
        ("DIFFER(GETF('NBR',R<'SUBJ'>)) :F(FRETURN)", "", "not-a-word"),
        ("IS(TESTR('DET'),'A') :F(FRETURN)", "", "lost-register"),
        ("", "DIFFER(TESTR('SUBJ')) :S(FRETURN)", None),
    ],
)
def test_a_warning_for_each_slip_and_none_for_its_cure(outer, inner, code):
    found = [each for each, _ in problems(GRAMMAR.format(outer=outer, inner=inner))]
    assert found == [code] * bool(code)
