"""Base nodes made at the prompt, and generating from a node that is typed by name."""

from tests.driving import replies
from tests.making import write

TIMES = """(S (WRD note T (BUILD AT *NOW) (TO END)) (WRD recall (FIND AT *NOW) (TO END)))
(END (POP '(yes) T))"""


def test_a_base_node_typed_at_the_prompt_is_bound_and_a_comment_is_not():
    lines = ["#NOW", "note", "recall", "# now", "#LATER", "recall", "#now", "recall"]
    shown = replies(lines, [write("times.atn", TIMES)])[1:]
    assert "(B1)" in shown[0] and "(B2)" in shown[6]
    assert ["DID NOT PARSE" in shown[n] for n in (2, 5, 7)] == [False, False, True]


def test_a_node_is_said_by_the_network_that_the_hint_names():
    lines = [":trace off", "Mary saw a big dog", "m8", ":start FACTS", "m8", "M8 M6", "M99"]
    shown = replies(lines, ["dialogue.atn"])[1:]
    assert "first type :start FACTS" in shown[2]
    assert "Mary saw a big dog." in shown[4]
    assert "Mary saw a big dog and a dog is big." in shown[5]
    assert "has no node M99" in shown[6]
