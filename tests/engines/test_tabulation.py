"""The memoised search and both compiled forms, against each other and a plain interpreter."""

import os
from contextlib import suppress
from itertools import islice

import pytest

from snopar.engines.atn import linking, search
from snopar.parsing.events import (
    ArcTaken,
    Called,
    ClassMissing,
    Recorder,
    StateEntered,
    TestFailed,
    WordRead,
)
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Fault
from snopar.text.structures import show
from tests.engines.plain_interpreter import Interpreter, Unsupported
from tests.engines.random_atns import WORDS, random_grammar, random_sentences
from tests.making import session_of

GRAMMARS = int(os.environ.get("RANDOM_ATNS", "30"))
MOST_PARSES = 40


@pytest.fixture
def tabulating(monkeypatch):
    monkeypatch.setattr(search, "PLAIN_STEPS", 0)
    monkeypatch.setattr(search, "PLAIN_STEPS_AN_ARC", 0)
    monkeypatch.setattr(linking, "VISITS_BEFORE_INLINING", 2)


def listed(grammar, job):
    """The first parses, and then the fault if there is one."""
    found = []
    try:
        for parse in islice(grammar.search(job).parses(), MOST_PARSES):
            found.append(parse.text)
    except Fault as fault:
        found.append(fault)
    return found


def told(record):
    last = record.last.history() if record.last else ()
    return [(type(e), e.name, e.span, e.place, e.arc, e.call.depth, show(e.value)) for e in last]


def places_taken(record):
    return [event.place for event in record.history(ArcTaken)]


def misses(events):
    return list(dict.fromkeys((type(e), e.name, e.position, e.place) for e in events))


def check_arcs(grammar, events):
    """Each event that names an arc names the outline's own, with the label that was read."""
    for event in events:
        if isinstance(event, ArcTaken | WordRead | ClassMissing | TestFailed | Called):
            call = event.call.caller if isinstance(event, Called) else event.call
            if call:
                state = grammar.outline.network(call.network).state(event.arc.state)
                arc = state.arcs[event.arc.number]
                assert arc.place == event.place
                if isinstance(event, WordRead) and event.value and arc.kind == "class":
                    assert arc.label.lower() == event.value.key


def compare(session, sentence):
    grammar, words = session.grammar, tuple(sentence.upper().split())
    job = Job(words, session.lexicon, "S0", grammar.words, session.net, max_steps=2_000)
    plain = listed(grammar, job.again(Recorder()))
    fault = plain.pop() if plain and isinstance(plain[-1], Fault) else None
    if fault and "limit" in fault.message:
        return
    job.max_steps = 100_000
    shared = listed(grammar, job.again())
    if fault:
        met = shared.pop()
        assert (shared, met.message[:30], met.place) == (plain, fault.message[:30], fault.place)
        return
    assert shared == plain
    with suppress(Unsupported):
        oracle = Interpreter(grammar, session.lexicon, words).parses("S0")
        assert plain == list(islice(oracle, MOST_PARSES))
    if len(plain) < MOST_PARSES:
        assert grammar.search(job.again()).count() == len(plain)
    whole = Outcome("", grammar, job.again(Recorder())).record()
    check_arcs(grammar, whole.events)
    summary = Outcome("", grammar, job.again(Recorder(summary=True))).record()
    assert told(summary) == told(whole) or not (plain or whole.misses)
    if plain:
        arcs = Outcome("", grammar, job.again(Recorder(summary=True, arcs_only=True)))
        last, every = len(plain) - 1, Outcome("", grammar, job.again(Recorder()))
        assert places_taken(arcs.record(last)) == places_taken(every.record(last))
    if whole.complete:
        states = sum(isinstance(event, StateEntered) for event in whole.events)
        assert grammar.search(job.again()).plain_states() == states
    if not plain:
        assert misses(summary.misses) == misses(whole.misses)
        assert misses(summary.blocked) == misses(whole.blocked)
        stops = [Outcome("", grammar, job.again(each)).failure for each in (None, Recorder())]
        assert len({(f.position, f.classes, f.words, f.left_over) for f in stops}) == 1
        for event in whole.blocked[:3]:
            job.waived, job.max_steps = frozenset({(event.place, event.name)}), 2_000
            waived = listed(grammar, job.again(Recorder()))
            if all(isinstance(each, str) for each in waived):
                job.max_steps = 100_000
                assert listed(grammar, job.again()) == waived


@pytest.mark.parametrize("seed", range(GRAMMARS))
def test_random_grammars_give_the_same_parses_order_count_and_record(seed, tabulating):
    extension = (".atn", ".atn", ".atn", ".rtn", ".lisp")[seed % 5]
    session = session_of(random_grammar(seed, extension), extension, WORDS)
    assert not session.grammar.errors
    for sentence in random_sentences(seed):
        compare(session, sentence)


@pytest.mark.parametrize("extension", [".atn", ".rtn", ".lisp"])
def test_the_table_may_take_over_at_any_step(extension, tabulating, monkeypatch):
    for seed in range(GRAMMARS):
        session = session_of(random_grammar(seed, extension), extension, WORDS)
        job = Job(("B", "B"), session.lexicon, "S0", session.grammar.words, session.net, 1_000)
        plain = listed(session.grammar, job.again(Recorder()))
        if 1 < len(plain) < 10 and all(isinstance(each, str) for each in plain):
            break
    job.max_steps = 100_000
    for steps in range(40):
        monkeypatch.setattr(search, "PLAIN_STEPS", steps)
        assert listed(session.grammar, job.again()) == plain
        assert session.grammar.search(job.again()).count() == len(plain)


# Each way for a value to travel to X. FORK is two arcs that read one word, and whose ends differ
# only in what they have for VALUE.
_SETS_Y = "(SETR Y VALUE) (TO NEXT)"
_CALLED = "(M FORK) (NEXT (POP Y T))"
ROUTES = {
    "register": ("(S0 FORK)", "(SETR X VALUE) (TO TEST)"),
    "guard": ("(S0 FORK) (NEXT (JUMP TEST T (WHEN (EQ Y 'A) (SETR X 'A))))", _SETS_Y),
    "eval": ("(S0 FORK) (NEXT (JUMP TEST T (EVAL '(SETR X Y))))", _SETS_Y),
    "send": ("(S0 FORK) (NEXT (PUSH TEST T (SENDR X Y) (TO END)))", _SETS_Y),
    "lift": ("(S0 (PUSH M T (TO TEST))) (M FORK)", "(LIFTR X VALUE) (TO END)"),
    "pop": (f"(S0 (PUSH M T (SETR X *) (TO TEST))) {_CALLED}", _SETS_Y),
    "call": (f"(S0 (CALL M * T X (TO TEST))) {_CALLED}", _SETS_Y),
    "scan": ("(S0 FORK) (NEXT (JUMP C T (SETR * 'Z))) (C (RCALL INPUT Y T Z (TO END)))", _SETS_Y),
    "hold": ("(S0 FORK) (NEXT (VIR H T (SETR X *) (TO TEST)))", "(HOLD 'H VALUE) (TO NEXT)"),
    "held": (
        "(S0 FORK) (NEXT (JUMP V T (SETR X (HELD 'A)))) (V (VIR H T (TO TEST)))",
        "(HOLD 'H VALUE) (TO NEXT)",
    ),
    "variable": (
        "(S0 FORK) (NEXT (JUMP TEST T (SETR X *V)))",
        "(FIND K (^ VALUE) = V) (TO NEXT)",
    ),
    "network": (
        "(S0 FORK) (NEXT (JUMP TEST T (SETR X (GETA K (FIND K A)))))",
        "(BUILD K (^ VALUE)) (TO NEXT)",
    ),
    "input": ("(S0 FORK)", "(TO INPUT VALUE)"),
    "star to input": ("(S0 FORK)", "(SETR * VALUE) (JUMP INPUT)"),
    "pop to input": (f"(S0 (PUSH M T (JUMP INPUT))) {_CALLED}", _SETS_Y),
    "call to input": (f"(S0 (CALL M * T * (JUMP INPUT))) {_CALLED}", _SETS_Y),
    "rcall to input": (f"(S0 (RCALL M * T * (JUMP INPUT))) {_CALLED}", _SETS_Y),
    "hold to input": ("(S0 FORK) (NEXT (VIR H T (JUMP INPUT)))", "(HOLD 'H VALUE) (TO NEXT)"),
    "lift to input": (
        "(S0 (PUSH M T (TO INPUT))) (M FORK) (NEXT (JUMP END T (LIFTR * Y)))",
        _SETS_Y,
    ),
}


@pytest.mark.parametrize("route", ROUTES)
def test_attempts_that_a_later_test_tells_apart_are_not_shared(route, tabulating):
    states, ending = ROUTES[route]
    rest = "(INPUT (TO (TEST) T (SETR X *))) (TEST (JUMP END (EQ X 'A))) (END (POP T T))"
    for values in (("'A", "'B"), ("'B", "'A")):
        fork = " ".join(f"(CAT N T {ending.replace('VALUE', each)})" for each in values)
        session = session_of(states.replace("FORK", fork) + rest, ".atn", WORDS)
        assert session.parse("a").count() == 1


def test_a_fault_in_a_register_that_no_test_reads_is_still_met(tabulating):
    fork = "(S0 (CAT N T (SETR X 1) (TO NEXT)) (CAT N T (SETR X 'ONE) (TO NEXT)))"
    session = session_of(fork + "(NEXT (POP (1+ X) T))", ".atn", WORDS)
    with pytest.raises(Fault, match="A number is needed"):
        session.parse("a").count()
