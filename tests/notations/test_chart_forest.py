"""The chart's typed events and its packed forest, for each kind of grammar that it runs."""

from random import Random

import pytest

from snopar.parsing.events import ArcTaken, Called, Recorder, WordRead
from snopar.parsing.outline import RETURNS
from snopar.parsing.selection import Selection
from tests.making import session_of
from tests.notations.test_chart import RTN, SENTENCES

GRAMMARS = [
    (".cfg", "S -> S S | 'a' | E 'a' 'a'\nE ->\n", "a a a a"),
    (".pcfg", "S -> S S [0.4] | 'a' [0.5] | 'a' S [0.1]\n", "a a a a"),
    (".fcfg", "%start S\nS[F=?f] -> S[F=?f] S\nS[F=p] -> 'a'\nS[F=q] -> 'a' E\nE ->\n", "a a a"),
    (".rtn", RTN, "this this dog run now"),
]


@pytest.mark.parametrize(("extension", "text", "sentence"), GRAMMARS)
def test_each_event_names_the_arc_of_the_outline(extension, text, sentence):
    session = session_of(text, extension)
    outcome, outline = session.parse(sentence, Recorder()), session.grammar.outline
    events = list(outcome.record().history(ArcTaken, Called, WordRead))[1:]
    for event in events:
        call = event.call.caller if isinstance(event, Called) else event.call
        arc = outline.network(call.network).state(event.arc.state).arcs[event.arc.number]
        if isinstance(event, Called):
            assert (arc.kind, arc.label) == ("call", event.call.network)
        else:
            assert arc.place == event.place and (arc.target == RETURNS) == (event.name == "return")
    spans = [event.span for event in events if isinstance(event, WordRead)]
    assert spans == [(n, n + 1) for n in range(len(outcome.words))]


@pytest.mark.parametrize(("extension", "text", "sentence"), GRAMMARS)
def test_the_forest_has_the_listed_parses_and_their_constituents(extension, text, sentence):
    outcome = session_of(text, extension).parse(sentence)
    parses, forest = outcome.all_parses(), outcome.searches[0].forest()
    selection = Selection(forest)
    derivations = (forest.derivation_at(n) or selection.derivation(n) for n in range(len(parses)))
    assert [forest.parse(each, None).text for each in derivations] == [e.text for e in parses]
    for wanted in {each for found in parses for each in found.constituents()}:
        having = [p for p in parses if any(e.satisfies(wanted) for e in p.constituents())]
        assert Selection(forest, [wanted]).total == len(having)


@pytest.mark.parametrize("seed", range(12))
def test_a_large_grammars_chart_and_shared_bits_give_the_same_parses(seed, monkeypatch):
    random, parts = Random(seed), ["S", "X", "Y", "'a'", "'b'", "'a'", "'b'", "X+"]
    sides = (" ".join(random.choices(parts, k=random.randint(1, 3))) for _ in range(9))
    text = "S -> Y\nX -> 'a'\n" + "".join(map("{} -> {}\n".format, "SXY" * 3, sides))

    def results():
        session = session_of(text, ".cfg", "b= (Y).")
        for outcome in (session.parse(" ".join(words)) for words in SENTENCES[1::2]):
            trees = outcome.count() < 100 and {each.text for each in outcome.every_parse()}
            yield outcome.count(), trees, outcome.ok or outcome.failure.position

    usual = list(results())
    monkeypatch.setattr("snopar.engines.chart.grammar._MANY_NETWORKS", 0)
    monkeypatch.setattr("snopar.engines.chart.lookahead._BITS", 3 + seed % 4)
    assert list(results()) == usual
