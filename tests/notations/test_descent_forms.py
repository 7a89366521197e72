"""The plain, traced and tracking forms agree with an interpreter, and events name their arcs."""

import random
import runpy

import pytest

from snopar.engines.descent.backjumping import SenseSearch
from snopar.languages.snobol.builtins.registry import FUNCTIONS
from snopar.notations.snobol.tracking import TrackingMachine
from snopar.parsing.events import ArcRefused, ArcTaken, Called, Recorder, Returned, WordRead
from snopar.parsing.outline import RETURNS
from snopar.parsing.sentences import parse_sentence
from snopar.runtime.in_memory import compile_grammar
from snopar.text import limits
from snopar.text.diagnostics import Fault
from tests.driving import ROOT
from tests.making import session_of, structure, write
from tests.notations import test_snobol
from tests.notations.descent_oracle import SnobolOracle, WinstonOracle
from tests.notations.test_descent_senses import GERMAN

SENTENCES = ["dog", "saw", "the dog", "the big saw saw"]
VALUES = [
    "Q",
    "WORD",
    "X",
    "S",
    "'A'",
    "''",
    "1",
    "CAT('N')",
    "CAT('DET')",
    "GETR('R')",
    "T()",
    "POP(SAVEW)",
    "REM",
    "POS(0)",
    "GETF('NBR')",
    "FINDWRD('BIG')",
    "BUILDS(S)",
    "PARSE(T())",
]
OPERATIONS = ["({} {})", "({} | {})", "IS({},{})", "~{}", "?{}", "SETR(.S,'R',{})", "DIFFER({})"]
OPERATIONS += ["IDENT({})", "({} . X)", "(SIZE({}) - 1)", "${}", "R<{}>"]
STATEMENTS = ["{}", "{} {}", "X = {}", "Q = {} {}", "X {} = {}", "R<{}> = {}", "S = {}"]
GOTOS = ["", "", ":S(E)", ":F(TO(.E))", ":S(S)F(E)", ":F(FRETURN)", ":S(FRETURN)", ":F(BACK(.S))"]
FORMS = ["T", "NIL", "CURRENT-WORD", "LAST-PARSED", "V", "'DOG", "'(N SING)", "(GETR 'R)"]
FORMS += ["(PARSE-WORD THIS-NODE 'N)", "(PARSE-WORD THIS-NODE 'DET)", "(SUB THIS-NODE NIL)"]
LISP = ["(AND {} {})", "(OR {} {})", "(NOT {})", "(EQ {} {})", "(MEMBER {} {})", "(IF {} {})"]
LISP += ["(COND ({}) ({} 'C))", "(LIST {} {})", "(SETR 'R {})", "(SETQ V {})", "(TESTF {} {})"]
LISP += ["(GETF {})", "(GET {} 'ROOT)", "(SELECT {} {})"]


def nested(rng, leaves, shapes, depth=2):
    if not depth or rng.random() < 0.35:
        return rng.choice(leaves)
    return rng.choice(shapes).format(*(nested(rng, leaves, shapes, depth - 1) for _ in "12"))


def random_snopar(rng):
    lines = (
        rng.choice(STATEMENTS).format(*(nested(rng, VALUES, OPERATIONS) for _ in "12"))
        + f" {rng.choice(GOTOS)}\n "
        for _ in range(rng.randint(1, 4))
    )
    return (
        f"S X = 'x'\n {''.join(lines)}\nE S = Q X TESTR('R') STR; STR = :(RETURN)\n"
        "T CAT('V') SETR(.T,'R',Q) :F(FRETURN)\n T = Q :(RETURN)\n"
    )


def random_winston(rng):
    rules = (
        f"(IF {nested(rng, FORMS, LISP)} >>> {rng.choice(['S1', 'S2', 'S2', 'LOSE'])} "
        f"AFTER (SETR 'R {nested(rng, FORMS, LISP)}))"
        for _ in range(rng.randint(1, 3))
    )
    return (
        f"(SUB (S1 (IF (PARSE-WORD THIS-NODE 'V) >>> WIN)))\n(TOP (S1 {' '.join(rules)}) "
        "(S2 (IF (PARSE-WORD THIS-NODE NIL) >>> S2) "
        "(IF T >>> WIN AFTER (SETQ V (LIST V (GETR 'R))) (ATTACH V THIS-NODE))))"
    )


def random_sessions(extension, seeds):
    make = random_snopar if extension == ".sno" else random_winston
    sessions = (session_of(make(random.Random(seed)), extension) for seed in range(seeds))
    return [each for each in sessions if not each.grammar.errors]


def result_of(machine):
    try:
        with limits.deep_recursion():
            found = machine.attempt()
    except Fault:
        return "fault"
    return found and found.text


def check_forms(session, sentence, oracle):
    grammar, program = session.grammar, compile_grammar(session.grammar)[1]
    outcomes = [
        parse_sentence(sentence, which, session.lexicon, recorder=recorder, max_steps=300)
        for which, recorder in ((grammar, None), (grammar, Recorder()), (program, None))
    ]
    found = {"fault" if each.fault else each.first and each.first.text for each in outcomes}
    job = outcomes[0].job.again()
    job.lexicon = session.lexicon
    assert found == {result_of(oracle(grammar).machine(job))}, (grammar.sources[0].text, sentence)
    if oracle is SnobolOracle and found != {"fault"}:
        job = job.again()
        job.max_steps, job.lexicon = 10_000, session.lexicon
        assert found == {result_of(grammar.tracking_machine(job, SenseSearch()))}
    return found.pop()


@pytest.mark.parametrize(("extension", "oracle"), [(".sno", SnobolOracle), (".wh", WinstonOracle)])
def test_random_grammars_agree_with_an_interpreter(extension, oracle):
    sessions = random_sessions(extension, 40)
    results = [check_forms(each, words, oracle) for each in sessions for words in SENTENCES]
    assert len(set(results)) > 15


def test_every_function_changes_only_what_it_declares(monkeypatch):
    def parts(m):
        variables = {key: each for key, each in (m.variables | m.lists).items() if each != ""}
        return {
            "input": (m.text, m.word),
            "Q": m.q,
            "variable": variables,
            "register": dict(m.registers),
        }

    def checked(m, function, *arguments):
        before, result = parts(m), apply(m, function, *arguments)
        declared = {"register" if "stack" in part else part for part in function.changes}
        assert {part for part, now in parts(m).items() if now != before[part]} <= declared
        used.add(function.name)
        return result

    apply, used = TrackingMachine.apply, set()
    monkeypatch.setattr(TrackingMachine, "apply", checked)
    for body, words, _ in test_snobol.PROGRAMS:
        check_forms(session_of(test_snobol.program(body)), words, SnobolOracle)
    check_forms(session_of("S PARSE(T()) :(RETURN)\nT T = 't' :(RETURN)"), "", SnobolOracle)
    storing = {each.name for each in FUNCTIONS.values() if each.changes.keys() - {"output"}}
    assert storing <= used


@pytest.mark.parametrize(
    ("extension", "text"),
    [
        (".sno", "S S = " + "TRIM(" * 240 + "CAT('N') Q" + ")" * 240 + " :(RETURN)"),
        (".sno", "S " + "~(" * 200 + "CAT('N')" + ")" * 200 + "; S = Q :(RETURN)"),
        (".sno", "S S = CAT('N') " + "IS(Q,Q) BUMP('M') " * 200 + "Q :(RETURN)"),
        (
            ".wh",
            "(S (A (IF " + "(LIST " * 300 + "(PARSE-WORD THIS-NODE 'N)" + ")" * 300 + " >>> WIN)))",
        ),
    ],
    ids=["calls", "negations", "tests", "forms"],
)
def test_a_line_may_nest_more_deeply_than_python_code(extension, text):
    session = session_of(text, extension)
    for recorder in (None, Recorder()):
        outcome = parse_sentence("dog", session.grammar, session.lexicon, recorder=recorder)
        assert outcome.first.text in ("DOG", "(S DOG)")


def check_arcs(session, sentence):
    """In each call, the arcs crossed must be an unbroken walk that reads what the events say."""
    outline, outcome = session.grammar.outline, session.parse(sentence)
    at, crossings = {}, 0

    def arc_of(call, arc):
        return outline.network(call.network).state(arc.state).arcs[arc.number]

    for event in outcome.record().events[:300]:
        if isinstance(event, Called):
            at[event.call] = outline.network(event.call.network).initial[0]
        elif isinstance(event, WordRead):
            assert outcome.job.words[slice(*event.span)] == tuple(event.name.split())
            assert arc_of(event.call, event.arc).place == event.place
        elif isinstance(event, ArcTaken | ArcRefused):
            for arc in event.value:
                assert (arc.state, arc_of(event.call, arc).place) == (at[event.call], event.place)
                at[event.call], crossings = arc_of(event.call, arc).target, crossings + 1
        elif isinstance(event, Returned):
            assert at[event.call] == RETURNS
    return crossings


@pytest.mark.parametrize("extension", [".sno", ".wh"])
def test_the_arcs_on_events_are_a_walk_through_the_outline(extension):
    sessions = random_sessions(extension, 30)
    for each in sessions:
        each.max_steps = 100
    if extension == ".wh":  # A rule that fails half way is in no state of the outline.
        sessions = [
            s for s in sessions if not any(t.implied for _, t in s.grammar.outline.states())
        ]
    assert sum(check_arcs(each, words) for each in sessions for words in SENTENCES) > 50


def labels_and_spans(text, extension, sentence, *kinds):
    session = session_of(text, extension)
    found = []
    for event in session.parse(sentence).record().history(*kinds):
        call = event.call.caller if isinstance(event, Called) else event.call
        if event.arc:
            state = session.grammar.outline.network(call.network).state(event.arc.state)
            found.append((state.arcs[event.arc.number].label, *event.span))
    return found


def test_each_word_and_call_names_its_own_arc_of_a_line_with_several():
    sno = "S CAT('PREP') PARSE(NP()) CAT('V') :S(RETURN)\nNP CAT('NPR') :S(RETURN)F(FRETURN)"
    wh = """(NP (A (IF (OR (PARSE-WORD THIS-NODE 'N) (PARSE-WORD THIS-NODE 'NPR)) >>> WIN)))
    (S (A (IF (AND (PARSE-WORD THIS-NODE 'PREP) (OR (PARSE-WORD THIS-NODE 'ADJ) (NP THIS-NODE NIL)))
           >>> WIN AFTER (PARSE-WORD THIS-NODE 'V))))"""
    for text, extension in ((sno, ".sno"), (wh, ".wh")):
        found = labels_and_spans(text, extension, "in new york run", WordRead, Called)
        assert found == [("PREP", 0, 1), ("NP", 1, 1), ("NPR", 1, 3), ("V", 3, 4)]
        returned = session_of(text, extension).parse("in new york run").record().history(Returned)
        assert [(each.call.network, *each.span) for each in returned] == [("NP", 1, 3), ("S", 0, 4)]


@pytest.mark.parametrize(("last", "said"), [("N0", "left recursion"), ("LAST", "nested past")])
def test_a_long_chain_of_distinct_calls_is_not_left_recursion(monkeypatch, last, said):
    monkeypatch.setattr(limits, "CALL_DEPTH", 40)
    names = [f"N{number}" for number in range(45 if last == "LAST" else 30)]
    lines = (
        f"{one} {other}() :S(RETURN)\n"
        for one, other in zip(names, [*names[1:], last], strict=True)
    )
    assert said in session_of("".join(lines) + "LAST :(RETURN)").parse("dog").fault.message


def test_a_value_in_the_middle_of_a_statement_counts_when_senses_are_searched():
    words = "a= (N)(F 1).\na= (N)(F 2).\n"
    for test in ("IS(X + 0,CAT('N') '2')", "'2' (X | 'no') CAT('N')"):
        grammar = f"S CAT('N'); X = GETF('F')\n {test} :F(FRETURN)\n S = X :(RETURN)"
        assert structure(grammar, "a a", words=words) == "2"


@pytest.mark.parametrize("notation", ["sno", "wh"])
def test_modules_of_the_second_release_still_search_among_senses(notation):
    parse = runpy.run_path(str(ROOT / f"tests/kept/compiled-senses-{notation}.txt"))["parse"]
    lexicon = write("g.lex", GERMAN)
    assert "(NP" in parse("der Hund hilft der Katze", lexicon).structure
    failed = parse("der Hund hilft die Katze", lexicon)
    assert not failed.ok and not failed.error
