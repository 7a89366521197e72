"""What the forms of an ATN do, interpreted and compiled."""

import pytest

from snopar.lexicon.model import Lexicon
from snopar.lexicon.synthesis import verb_group
from snopar.parsing.events import Recorder
from snopar.parsing.outcome import Outcome
from snopar.parsing.sentences import parse_sentence
from snopar.runtime.in_memory import compile_grammar
from snopar.text import limits
from tests.making import WORDS, session_of


def parses(text, sentence, words=WORDS):
    session = session_of(text, ".atn", words)
    outcome = session.parse(sentence)
    assert outcome.fault is None
    found = [each.text for each in outcome.every_parse()]
    program = compile_grammar(session.grammar)[1]
    compiled = parse_sentence(sentence, program, session.lexicon)
    assert [each.text for each in compiled.every_parse()] == found
    return found


@pytest.mark.parametrize(
    "grammar",
    [
        "(S (CAT N T (SETR X *) (TO E)))",
        "(S (CAT N T (ADDR L *) (TO A))) (A (JUMP E T (SETR X (CAR L))))",
        "(S (CAT N T (HOLD 'N *) (TO A))) (A (VIR N T (SETR X *) (TO E)))",
        "(S (CAT N T (HOLD 'N *) (TO A))) (A (VIR N T (JUMP B))) (B (CAT N T (SETR X *) (TO E)))",
        "(S (PUSH A T (TO E))) (A (CAT N T (LIFTR X *) (TO B))) (B (POP T T))",
        "(S (PUSH A T (SETR X *) (TO E))) (A (CAT N T (SETR W *) (TO B))) (B (POP W T))",
        "(S (CAT N T (SETR W *) (TO A))) (A (PUSH B T (SENDR W) (SETR X *) (TO E))) (B (POP W T))",
    ],
)
def test_a_word_keeps_the_features_of_its_form(grammar):
    grammar += "(E (POP (LIST X (GETF NBR X) (GETP X 'ENG)) T))"
    assert parses(grammar, "dogs") == ["(DOG PL CANIS)"]
    assert parses(grammar, "dog") == ["(DOG SING CANIS)"]


def test_two_forms_of_one_root_are_told_apart():
    grammar = """(S (CAT N T (SETR X *) (TO A)))
        (A (CAT N (EQ X *) (SETR Y (LIST (GETF NBR X) (GETF NBR))) (TO E))) (E (POP Y T))"""
    assert parses(grammar, "dogs dog") == ["(PL SING)"]


def test_a_root_gives_what_its_form_lacks_but_only_in_that_class():
    words = """("mice" ((ctgy . n) (root . "mouse") (num . plur)))
               ("mouse" ((ctgy . v) (trans . t)) ((ctgy . n) (size . small)))"""
    grammar = """(S (CAT N T (SETR X *) (TO E)))
        (E (POP (LIST (GETF NUM X) (GETF SIZE X) (GETF TRANS X)) T))"""
    assert parses(grammar, "mice", words) == ["(plur small ())"]


@pytest.mark.parametrize(
    ("arcs", "sentence", "answers"),
    [
        ("(CAT N T (SETR X * LEX (GETF NBR LEX)) (TO E))", "DOGS", ["(DOG DOGS PL)"]),
        ("(CAT NPR T (SETR X (GETR LEX)) (TO E))", "NEW YORK", ["NEW YORK"]),
        ("(CAT N (NULLR LEX) (SETR LEX 'OWN) (SETR X LEX) (TO E))", "dogs", ["OWN"]),
        ("(JUMP E T (SETR X (WORDIZE 'PLUR 'BOX)))", "", ["BOXES"]),
        ("(JUMP E T (SETR X (BUILDQ (# +) 'A)))", "", ["(# A)"]),
        (
            "(JUMP B T (HOLD 'N 'A) (SETR X (HELD 'A) (HELD 'B)))) (B (VIR N T (TO E))",
            "",
            ["(A ())"],
        ),
        ("(JUMP E T (SETR X (VERBIZE 'PASS 'PAST 'STOP)))", "", ["(WAS STOPPED)"]),
        ("(CAT (N V) T (IF (GETF TNS) (ABORT)) (SETR X *) (TO E))", "saw", ["SAW"]),
        ("(GROUP (CAT N T (ABORT) (TO E)) (CAT V T (SETR X *) (TO E)))", "saw", ["SEE"]),
        ("(PUSH A T (SETR X *) (IF (EQ * 'SAW) (ABORT)) (TO E))", "saw", ["SEE"]),
        ("(CAT N (ABORT) (TO E))", "saw", []),
        ("(CAT N T (SETR X (ENDOFSENTENCE)) (TO E))", "saw", ["()"]),
        ('(CAT N T (TO B))) (B (WRD "!" T (SETR X (ENDOFSENTENCE)) (TO E))', "saw!", ["T"]),
    ],
)
def test_forms(arcs, sentence, answers):
    rest = "(E (POP X T)) (A (CAT (N V) T (SETR X *) (TO E)))"
    assert parses(f"(S {arcs}) {rest}", sentence) == answers


@pytest.mark.parametrize(
    ("arc", "name", "values"),
    [
        ("(CAT N (AND T (EQ (GETF NBR) 'SING) *) (TO E))", "(EQ (GETF NBR) 'SING)", ["PL"]),
        (
            "(CAT N T (IF (EQ (GETF NBR) 'PL) (ABORT)) (TO E))",
            "(IF (EQ (GETF NBR) 'PL) (ABORT))",
            ["PL"],
        ),
        ("(CAT N T (HOLD 'N *) (TO E))", "(POP 'YES T)", ["DOG"]),
    ],
)
def test_a_condition_is_reported_and_can_be_waived(arc, name, values):
    session = session_of(f"(S {arc}) (E (POP 'YES T))", ".atn")
    outcome = session.parse("dogs")
    (blocked,) = outcome.record().blocked
    assert (blocked.name, [value for _, value in blocked.value.values]) == (name, values)
    for recorder in (None, Recorder()):
        job = outcome.job.again(recorder)
        job.waived = frozenset({(blocked.place, blocked.name)})
        assert Outcome("dogs", session.grammar, job).ok


@pytest.mark.parametrize(
    ("options", "verb", "group"),
    [
        ("", "walk", "walks"),
        ("plur past", "be", "were"),
        ("firstperson", "be", "am"),
        ("firstperson", "walk", "walk"),
        ("pass progr perf past may", "chase", "might have been being chased"),
        ("futr pass", "stop", "will be stopped"),
        ("neg past", "walk", "did not walk"),
        ("neg", "be", "is not"),
        ("neg inf perf", "go", "not to have gone"),
        ("imp neg", "be", "do not be"),
        ("gerund pass", "STOP", "BEING STOPPED"),
    ],
)
def test_verb_groups(options, verb, group):
    assert " ".join(verb_group(Lexicon(), verb, options.split())) == group


def test_forms_nested_more_deeply_than_python_allows():
    lists = "(LIST " * 300 + "X *" + ")" * 300
    clauses = " ".join(f"((EQ * 'W{n}) (SETR Y {n}))" for n in range(400))
    tests = "(NOT " * 300 + "(GETF NBR)" + ")" * 300
    arc = f"(CAT N {tests} (COND {clauses} (T (SETR Y (LET ((X 'A)) {lists})))) (TO E))"
    assert parses(f"(S {arc}) (E (POP Y T))", "dog") == ["(" * 300 + "A DOG" + ")" * 300]


def test_a_long_chain_of_distinct_calls_is_too_deep_and_not_left_recursion(monkeypatch):
    monkeypatch.setattr(limits, "CALL_DEPTH", 50)
    chain = " ".join(f"(N{n} (PUSH N{n + 1} T (TO E)))" for n in range(51))
    fault = session_of(f"{chain} (N51 (CAT N T (TO E))) (E (POP T T))", ".atn").parse("dog").fault
    assert "nested past the limit" in fault.message
    growing = "(S (PUSH S T (SENDR X (LIST X)) (TO E))) (E (POP T T))"
    assert "left recursion: S -> S" in session_of(growing, ".atn").parse("dog").fault.message


def test_a_form_for_eval_that_doubles_in_size_meets_the_limit():
    grammar = "(S (JUMP S T (SETR X (LIST X X)) (EVAL (LIST 'BUILDQ (LIST 'QUOTE X)))))"
    session = session_of(grammar, ".atn")
    session.max_steps = 5_000
    assert "limit" in session.parse("dog").fault.message
