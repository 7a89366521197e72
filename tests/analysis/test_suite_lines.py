import pytest

from snopar.analysis.testing.suites import passes, read_suite, run_cases
from snopar.text.diagnostics import GrammarError
from snopar.text.source import Source
from tests.making import session_of
from tests.parsing.grammars import GRAMMARS, WORDS, with_phrases

TENSED = """(S (CAT N T (SETR WHO *) (TO S1)))
(S1 (CAT V T (TO S2)))
(S2 (POP (BUILDQ (S (TENSE PRESENT) (N +) (V stir)) WHO) T))
"""


def verdict(line, text, extension):
    session = session_of(text, extension, WORDS)
    (case,) = read_suite(Source("t.suite", line)).cases
    (found,) = run_cases(session, [case])
    assert passes(session, case) == (not found.problem)
    return found


@pytest.mark.parametrize("extension", [".cfg", ".atn"])
@pytest.mark.parametrize(
    ("line", "problem"),
    [
        ("cooks stir [soup with spoons]", ""),
        ("[cooks stir] soup", "wrong-structure"),
        ("*[cooks stir] soup", ""),
        ("*cooks [stir soup]", "parsed"),
        ("1 : cooks stir [soup with spoons]", ""),
        ("2 : cooks stir [soup with spoons]", "wrong-count"),
        ("cooks [stir soup", "error"),
        ("cooks stir soup => [S [NP [N cooks]] [VP [V stir] [NP [N soup]]]]", ""),
        ("cooks stir soup => [.S [.NP [.N cooks]][VP [V stir][NP[N soup]]]]", ""),
        ("cooks stir soup => [S [NP [N cooks]] [V stir] [NP [N soup]]]", "wrong-structure"),
    ],
)
def test_brackets_and_square_trees(line, problem, extension):
    assert verdict(line, GRAMMARS[extension], extension).problem == problem


def test_first_asks_it_of_the_parse_that_comes_first():
    near, far = "cooks stir [soup with spoons]", "cooks [stir soup] with spoons"
    assert not verdict(f"first : {near}", GRAMMARS[".pcfg"], ".pcfg").problem
    assert not verdict(far, GRAMMARS[".pcfg"], ".pcfg").problem
    assert "first does not" in verdict(f"First: {far}", GRAMMARS[".pcfg"], ".pcfg").clash.reason


@pytest.mark.parametrize(
    ("tree", "fits"),
    [
        ("(S (NP (N cooks)) (VP (V stir) (NP (N soup))))", True),
        ("[S [NP[NBR=PL] [N cooks]] [VP [V stir] [NP [N[ NBR = 'sing' ] soup]]]]", True),
        ("(S (NP[NBR=SING] (N cooks)) (VP (V stir) (NP (N soup))))", False),
        ("(S (NP[CASE=nom] (N cooks)) (VP (V stir) (NP (N soup))))", False),
    ],
)
def test_a_tree_may_leave_out_features(tree, fits):
    assert (not verdict(f"cooks stir soup => {tree}", GRAMMARS[".fcfg"], ".fcfg").problem) == fits


@pytest.mark.parametrize(
    ("tree", "fits"),
    [
        ("(S (N cooks) (V stir))", True),
        ("(S (TENSE PRESENT) (N cooks) (V stir))", True),
        ("(S (TENSE PAST) (N cooks) (V stir))", False),
        ("(S (V stir))", False),
    ],
)
def test_a_node_with_no_word_in_it_is_a_feature(tree, fits):
    assert (not verdict(f"cooks stir => {tree}", TENSED, ".atn").problem) == fits


def test_a_mismatch_is_shown_without_the_features_that_were_not_asked_for():
    line = "cooks stir soup => (S (NP (N cooks)) (VP (V stir) (N soup)))"
    got = verdict(line, GRAMMARS[".fcfg"], ".fcfg").compared[1]
    assert got == "(S (NP (N cooks)) (VP (V stir) (NP (N soup))))"


def test_a_tree_is_found_among_thousands_of_parses():
    session, sentence = session_of(GRAMMARS[".cfg"], ".cfg", WORDS), with_phrases(7)
    last = session.parse(sentence).parse(1_429).text
    assert not verdict(f"{sentence} => {last}", GRAMMARS[".cfg"], ".cfg").problem


@pytest.mark.parametrize("line", ["1 : *cooks stir", "*2: cooks", "first : *[a b]", "first : a b"])
def test_a_line_that_contradicts_itself_or_asks_nothing_is_an_error(line):
    with pytest.raises(GrammarError):
        read_suite(Source("t.suite", line))


def test_a_weight_holds_until_the_next_heading():
    suite = read_suite(Source("t.suite", "## A\n# weight: 2,5\na\n## B\nb\n# Weight: heavy\nc"))
    assert [case.weight for case in suite.cases] == [2.5, 1, 1]
    assert [each.code for each in suite.warnings] == ["bad-weight"]
