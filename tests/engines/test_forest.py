"""The ATN engine's packed forest, against listing the parses and filtering them."""

import os
from itertools import islice
from random import Random

import pytest

from snopar.parsing.constituents import Constituent
from snopar.parsing.events import ArcTaken, Recorder
from snopar.parsing.job import Job
from snopar.parsing.selection import Selection
from snopar.text.diagnostics import Fault
from snopar.workspace.session import Session
from tests.engines.random_atns import WORDS, random_grammar, random_sentences
from tests.making import session_of

GRAMMARS = int(os.environ.get("RANDOM_ATNS", "6"))
MOST_PARSES = 60


def compare(grammar, job, random):
    """Returns how many sets of brackets were compared."""
    try:
        parses = list(islice(grammar.search(job.again()).parses(), MOST_PARSES))
    except Fault:
        return 0
    forest = grammar.search(job.again()).forest() if 0 < len(parses) < MOST_PARSES else None
    if forest is None:
        return 0
    direct = [forest.parse(forest.derivation_at(n), None).text for n in range(len(parses))]
    assert direct == [each.text for each in parses]
    assert forest.derivation_at(len(parses)) is None
    job.max_steps = 2_000_000
    owned = [set(each.constituents()) for each in parses]
    every = sorted(set().union(*owned))
    for _ in range(4):
        chosen = random.sample(every, min(len(every), random.randint(1, 2)))
        brackets = [Constituent(random.choice(["", c.label]), c.start, c.end) for c in chosen]
        wanted = [
            parse.text
            for parse, own in zip(parses, owned, strict=True)
            if all(any(each.satisfies(bracket) for each in own) for bracket in brackets)
        ]
        selection = Selection(forest := grammar.search(job.again()).forest(brackets), brackets)
        found = [forest.parse(selection.derivation(n), None).text for n in range(selection.size)]
        assert found == wanted, brackets
    return 4


@pytest.mark.parametrize("extension", [".atn", ".rtn", ".lisp"])
def test_selecting_from_the_forest_equals_filtering_the_list(extension):
    compared = 0
    for seed in range(GRAMMARS):
        session = session_of(random_grammar(seed, extension), extension, WORDS)
        for sentence in random_sentences(seed)[:3]:
            words = tuple(sentence.upper().split())
            job = Job(words, session.lexicon, "S0", session.grammar.words, session.net, 3_000)
            compared += compare(session.grammar, job, Random(seed))
    assert compared >= GRAMMARS


def opened(name):
    session = Session()
    session.open([name])
    return session


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("questions.atn", "which dog did the boys chase in the park in the park"),
        ("questions.atn", "the cat was chased by the dog in the park in the park"),
        ("reference", "which book did she put on the table in the kitchen"),
    ],
)
def test_with_moved_phrases_too(name, sentence):
    session = opened(name)
    job = session.parse(sentence).job
    assert all(compare(session.grammar, job, Random(seed)) for seed in range(1))


# No network reads a verb phrase: only the structure has one.
FLAT = """(S (PUSH NP T (SETR SUBJ *) (TO S/NP)))
(S/NP (CAT V T (SETR V *) (TO S/V)))
(S/V (PUSH NP T (SETR VP (BUILDQ (VP (V +) *) V)) (TO S/VP)))
(S/VP (PUSH PP T (ADDR VP (LIST *)) (TO S/VP)) (JUMP S/END T))
(S/END (PUSH PP T (ADDR MODS (LIST *)) (TO S/END)) (POP (BUILDQ (@ (S + +) +) SUBJ VP MODS) T))
(NP (CAT DET T (TO NP/DET)))
(NP/DET (CAT N T (SETR PARTS (LIST *)) (TO NP/N)))
(NP/N (PUSH PP T (ADDR PARTS (LIST *)) (TO NP/N)) (POP (CONS 'NP PARTS) T))
(PP (CAT PREP T (TO PP/P)))
(PP/P (PUSH NP T (SETR NP *) (TO PP/NP)))
(PP/NP (POP (LIST 'PP NP) T))
"""


def test_a_node_that_no_network_reads_is_counted_among_very_many_parses():
    session = session_of(FLAT, ".atn")
    job = session.parse("the dog saw the cat" + " in the cat" * 20).job
    brackets = [Constituent("VP", 2, 35)]
    forest = session.grammar.search(job.again()).forest(brackets)
    # Ten phrases are inside it, and ten are outside: two Catalan numbers.
    assert Selection(forest, brackets).total == 58_786 * 16_796


def test_any_parse_is_traced_without_finding_those_before_it():
    session = opened("questions.atn")
    job = session.parse("the dog saw the cat" + " in the park" * 20).job
    forest, recorder = session.grammar.search(job.again()).forest(), Recorder()
    last = forest.parse(forest.derivation_at(24_466_267_019), recorder)
    assert last.text.count("PARK") == 20
    assert 60 < len(list(recorder.record().history(ArcTaken))) < len(recorder.events) < 5_000


def test_a_moved_phrase_counts_where_it_was_spoken():
    found = opened("questions.atn").parse("which dog did the boys chase").first.constituents()
    spans = {(each.label, each.start, each.end) for each in found}
    assert {("NP", 0, 2), ("NP", 3, 5)} <= spans
    assert {(start, end) for label, start, end in spans if label == "VP"} == {(5, 6)}
