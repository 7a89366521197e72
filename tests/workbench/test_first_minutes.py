"""What a newcomer meets first, and what a front end that cannot wait needs."""

import re

import pytest

from snopar.workbench.completion import completions, marked_line
from snopar.workbench.conversation import MAIN, greet
from tests.driving import COMMANDS, Chat, last_reply, talk
from tests.making import write


def on_a_terminal(*files):
    return Chat(*files, width=80, typing=True)


def test_a_parse_waits_at_an_unknown_word_and_its_trace_is_shown_once():
    chat = Chat()
    shown = chat.send("the zork likes the blick")
    prompts = []
    for line in ("yes", "zork (N)(NBR SING)", "", "yes", "blick (N)(NBR SING)", ""):
        prompts.append(chat.conversation.question.prompt)
        shown += chat.send(line)
    assert prompts == ["> ", "WORD? ", "WORD? "] * 2 and chat.conversation.question == MAIN
    states = re.compile("(?m)^STATE .*")
    assert states.findall(shown) == states.findall(chat.send(":run")) and chat.bench.last.outcome.ok


def test_ctrl_c_at_a_question_returns_to_the_prompt():
    chat = Chat()
    chat.send("the zork")
    assert chat.conversation.throw(KeyboardInterrupt()) == MAIN and "Stopped" in chat.news()


def test_completion_and_marking_need_no_terminal():
    bench = Chat(write("my.cfg", "S -> 'owls' 'hoot'\n")).bench
    offered = [completions(bench, MAIN, typed)[0].text for typed in (":rel", "ow", ":load my")]
    assert offered == [":reload", "owls", "my.cfg"]
    assert marked_line(bench, "owls sing") == [("", "owls"), ("", " "), ("unknown", "sing")]


def test_the_trace_is_explained_once_and_only_on_a_terminal():
    assert on_a_terminal().send("hello", "hello").count("words not yet read") == 1
    assert "words not yet read" not in talk("hello")


def test_with_the_trace_off_a_terminal_shows_just_the_result():
    shown = on_a_terminal().send(":trace off", "hello", "the")
    assert "(INTERJ HELLO)" in shown and "DID NOT PARSE" in shown and "STATE " not in shown
    assert "COMPLEMENT STRING:" in talk(":trace off", "hello")


def test_the_first_screen_of_help_fits_and_the_rest_is_one_step_away():
    assert len(last_reply(":help", width=80).splitlines()) <= 22
    assert all(f":{name} " in last_reply(":help commands") for name in COMMANDS)


@pytest.mark.parametrize(
    ("query", "page"), [("sem", "fcfg"), ("logic", "fcfg"), ("unknown words", "lexicon")]
)
def test_help_searches(query, page):
    shown = last_reply(f":help {query}")
    assert f":help {page}" in shown or "SEM" in shown


def test_the_greeting_suits_the_grammar():
    chats = [Chat("english"), Chat("attachment"), Chat(write("g.sno", "S CAT(\n"))]
    for chat, hint in zip(chats, (":pop PATH", ":which", ":check"), strict=True):
        chat.news()
        greet(chat.bench)
        assert hint in chat.news().split("Then try")[1]


@pytest.mark.parametrize("name", [each.name for each in COMMANDS.values() if " " not in each.usage])
def test_no_command_ignores_an_argument_in_silence(name):
    assert "xyzzy is ignored" in last_reply("hello", f":{name} xyzzy")
