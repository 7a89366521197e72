"""The tabulating search, and compiled states, against plain interpreted backtracking."""

import os
from itertools import islice

import pytest

from snopar.engines.atn import linking, search
from snopar.parsing.events import Kind, Recorder
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Fault
from snopar.text.structures import show
from tests.engines.random_atns import WORDS, random_grammar, random_sentences
from tests.making import session_of

GRAMMARS = int(os.environ.get("RANDOM_ATNS", "30"))
MOST_PARSES = 40


@pytest.fixture
def tabulating(monkeypatch):
    monkeypatch.setattr(search, "PLAIN_STEPS", 0)
    monkeypatch.setattr(search, "PLAIN_STEPS_AN_ARC", 0)
    monkeypatch.setattr(linking, "VISITS_BEFORE_COMPILING", 2)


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
    return [(e.kind, e.name, e.position, e.place, e.call.depth, show(e.value)) for e in last]


def misses(events):
    return list(dict.fromkeys((e.kind, e.name, e.position, e.place) for e in events))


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
    if len(plain) < MOST_PARSES:
        assert grammar.search(job.again()).count() == len(plain)
    whole = Outcome("", grammar, job.again(Recorder())).record()
    summary = Outcome("", grammar, job.again(Recorder(summary=True))).record()
    assert told(summary) == told(whole) or not (plain or whole.misses)
    if whole.complete:
        states = sum(event.kind is Kind.STATE for event in whole.events)
        assert grammar.search(job.again()).plain_states() == states
    if not plain:
        assert misses(summary.misses) == misses(whole.misses)
        assert misses(summary.blocked) == misses(whole.blocked)
        stops = [Outcome("", grammar, job.again(each)).failure for each in (None, Recorder())]
        assert len({(f.position, f.classes, f.words, f.left_over) for f in stops}) == 1
        for event in whole.blocked[:1]:
            job.waived, job.max_steps = frozenset({(event.place, event.name)}), 2_000
            waived = listed(grammar, job.again(Recorder()))
            if all(isinstance(each, str) for each in waived):
                job.max_steps = 100_000
                assert listed(grammar, job.again()) == waived


@pytest.mark.parametrize("seed", range(GRAMMARS))
def test_random_grammars_give_the_same_parses_order_count_and_record(seed, tabulating):
    session = session_of(random_grammar(seed), ".atn", WORDS)
    for sentence in random_sentences(seed):
        compare(session, sentence)
