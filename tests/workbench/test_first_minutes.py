"""What a newcomer meets first, and what a front end that cannot wait needs."""

import re
from pathlib import Path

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


@pytest.mark.parametrize("typing", [False, True])
def test_new_takes_rules_as_they_are_typed(typing):
    chat = Chat(typing=typing)
    rules = ["S -> N V", "N -> 'x'", "undo", "N gatti", "N -> 'gatti'", "V → 'dormono'", ""]
    shown = chat.send(":new it.cfg", *[""] * typing, *rules, "gatti dormono")
    assert "needs an arrow" in shown and "(S (N gatti) (V dormono))" in shown
    assert "'x'" not in Path("it.cfg").read_text("utf-8")


def test_typed_rules_are_kept_when_the_input_ends():
    talk(":new it.fcfg", "S -> N[NUM=?n] V[NUM=?n]")
    assert "S -> N[NUM=?n]" in Path("it.fcfg").read_text("utf-8")


@pytest.mark.parametrize(("answers", "quoted"), [(["all"], 3), (["1", "q"], 1), (["no", "all"], 2)])
def test_many_questions_about_repairs_can_be_answered_at_once(answers, quoted):
    chat = Chat(write("g.cfg", "S -> N V\nN -> owls | mice\nV -> hoot | 'eat'\n"), typing=True)
    chat.send(":check fix", *answers)
    assert chat.conversation.question == MAIN
    assert chat.session.grammars[0].source.text.count("'") == 2 + 2 * quoted


def test_rules_start_with_no_trace_on_a_terminal_and_tips_come_once():
    chat = on_a_terminal("attachment")
    shown = chat.send("*she slept", "*saw she")
    assert "COMPLEMENT" not in shown
    assert shown.count(":trace on shows") == shown.count(":test add keeps") == 1
    assert "RULE" in chat.send(":trace on", "she slept")
