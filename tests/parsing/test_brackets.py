import math
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from snopar.analysis.causes.brackets import bracket_clash
from snopar.parsing.events import Recorder, Returned
from snopar.parsing.sentences import parse_sentence
from snopar.text.structures import Tree
from tests.making import session_of
from tests.parsing.grammars import GRAMMARS, RULES, WORDS, through_the_api, with_phrases


@cache
def session_for(extension):
    return session_of(GRAMMARS[extension], extension, WORDS)


def parse(session, sentence, recorder=None):
    grammar, lexicon = session.grammar, session.lexicon
    return parse_sentence(sentence, grammar, lexicon, recorder=recorder, brackets=True)


def nodes(tree, start=0):
    """The oracle: these grammars keep every word in order, so a node's span is its leaves'."""
    found, end = set(), start
    for child in tree.children:
        inner, end = nodes(child, end) if isinstance(child, Tree) else (set(), end + 1)
        found |= inner
    return found | {(tree.label.partition("[")[0].upper(), start, end)}, end


@st.composite
def bracketings(draw):
    phrases = st.sampled_from(["soup", "hot soup", "cooks"])
    more = draw(st.lists(phrases.map("with {}".format), max_size=4))
    words = " ".join([draw(phrases), "stir", draw(phrases), *more]).split()
    spans = []
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(words) - 1))
        end = draw(st.sampled_from([len(words), *range(start + 1, len(words) + 1)]))
        if not any(a < start < b < end or start < a < end < b for _, a, b in spans):
            spans.append((draw(st.sampled_from(["", "", "", "NP", "PP", "VP"])), start, end))
    for label, start, end in sorted(spans, key=lambda each: each[2] - each[1]):
        words[start] = f"[{label} {words[start]}"
        words[end - 1] += "]"
    return " ".join(words), spans


@pytest.mark.parametrize("extension", GRAMMARS)
@settings(max_examples=60)
@given(bracketings())
def test_parsing_under_brackets_equals_filtering_the_listed_parses(extension, bracketing):
    sentence, spans = bracketing
    outcome = parse(session_for(extension), sentence)

    def has_them(found):
        own = nodes(found.tree())[0]
        return all(
            (label, a, b) in own if label else b - a == 1 or any(n[1:] == (a, b) for n in own)
            for label, a, b in spans
        )

    wanted = [found.text for found in outcome.unconstrained.every_parse() if has_them(found)]
    got = [found.text for found in outcome.every_parse()]
    # Parses of equal probability may come in either order.
    assert sorted(got) == sorted(wanted) if extension == ".pcfg" else got == wanted
    assert outcome.count() == len(wanted) and outcome.misbracketed == (not wanted)


@pytest.mark.parametrize("extension", [".cfg", ".fcfg", ".atn"])
def test_a_parse_is_reached_by_its_number_and_has_its_own_record(extension):
    session, sentence = session_for(extension), with_phrases(4)
    listed = [found.text for found in parse(session, sentence).every_parse()]
    outcome = parse(session, sentence, Recorder())
    for index in (29, 3, 41, 1):
        assert outcome.parse(index).text == listed[index]
        assert len(listed) == 42
        spans = {(e.call.network, *e.span) for e in outcome.record(index).history(Returned)}
        assert spans <= nodes(outcome.parse(index).tree())[0]
    assert outcome.parse(42) is None


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("cooks stir [soup with spoons]", 1),
        ("[np cooks][vp stir soup with spoons]", 2),
        ("Cooks stir [.NP soup] with spoons!", 2),
        ("cooks [V stir] soup", 1),
        ("cooks [N stir] soup", 0),
        ("cooks [XP stir soup]", 0),
        ("[cooks stir] soup", 0),
        ("cooks stir [] soup", 1),
        ("cooks st[ir soup]", 0),
    ],
)
def test_the_ways_that_brackets_are_written(sentence, count):
    assert through_the_api(sentence, brackets=True).count() == count


def test_the_api_drops_brackets_unless_asked():
    assert through_the_api("[cooks stir] soup").ok


@pytest.mark.parametrize(
    ("sentence", "said"), [("cooks [stir soup", "never closed"), ("cooks] stir", "closes nothing")]
)
def test_a_lone_bracket_is_an_error(sentence, said):
    assert said in through_the_api(sentence, brackets=True).error


def test_a_label_that_is_also_a_word_is_a_word_unless_it_has_a_dot():
    session = session_of("S -> NP 'won'\nNP -> A N | 'a' A N\nA -> 'big'\nN -> 'cat'", ".cfg", "")
    assert parse(session, "[A big cat] won").first.text == "(S (NP a (A big) (N cat)) won)"
    assert parse(session, "[.A big] cat won").first.text == "(S (NP (A big) (N cat)) won)"


def test_a_grammar_that_has_a_bracket_as_a_word_keeps_it():
    session = session_of("E -> '[' E ']' | 'x'", ".cfg", "")
    assert parse(session, "[ x ]").first.text == "(E [ (E x) ])"


def test_a_bracket_may_ask_for_features():
    session = session_for(".fcfg")
    assert parse(session, "cooks stir [NP[NBR=SING] soup with spoons]").ok
    assert not parse(session, "cooks stir [NP[NBR=PL] soup with spoons]").ok


def test_brackets_may_group_the_pieces_of_a_word():
    words = "un-= (UN).\nlock= (V).\n-able= (ABLE).\n"
    session = session_of("A -> UN A | V ABLE\nV -> UN V", ".cfg", words)
    assert parse(session, "unlockable").count() == 2
    assert parse(session, "[unlockable]").count() == 2
    assert parse(session, "[unlock]able").first.text.startswith("(A (V (UN")
    assert parse(session, "un[lockable]").first.text.startswith("(A (UN")


def test_brackets_can_leave_a_finite_part_of_endless_parses():
    session = session_of("S -> A 'c' | 'a' B\nA -> A | 'a' 'b'\nB -> 'b' 'c'", ".cfg", "")
    assert parse(session, "[a b] c").count() == math.inf
    assert parse(session, "a [b c]").count() == 1


@pytest.mark.parametrize(
    ("sentence", "reason", "grouping"),
    [
        ("[cooks stir] soup", "[cooks stir] as a constituent", "[S cooks [VP stir soup]]"),
        ("cooks [NP stir soup]", "with another label", "[VP stir soup]"),
        ("cooks [VP stir soup] [with soup] with [NP[X=1] towns]", "another label", "[NP towns]"),
    ],
)
def test_a_false_bracket_shows_what_the_grammar_grouped(sentence, reason, grouping):
    clash = bracket_clash(parse(session_of(RULES, ".cfg", WORDS), sentence))
    assert reason in clash.reason and grouping in clash.grouping


def test_a_sentence_that_fails_anyway_fails_as_it_does_without_brackets():
    outcome = parse(session_for(".sno"), "[cooks hot] soup", Recorder())
    assert (outcome.misbracketed, outcome.failure.word) == (False, "hot")
