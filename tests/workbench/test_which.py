import re
from pathlib import Path

import pytest

from snopar.analysis.choosing.chooser import after, as_brackets, questions_about
from tests.driving import Chat
from tests.making import session_of, write
from tests.parsing.grammars import GRAMMARS, WORDS, with_phrases


def chat(extension=".cfg", text=None, **options):
    files = write(f"g{extension}", text or GRAMMARS[extension]), write("g.lex", WORDS)
    opened = Chat(*files, **options)
    opened.send(":trace off")
    return opened


def answers_to(outcome):
    return [question.answers for question in questions_about(outcome)]


@pytest.mark.parametrize("extension", [".cfg", ".fcfg", ".pcfg", ".atn"])
def test_the_answers_to_a_question_divide_the_parses_among_them(extension):
    outcome = session_of(GRAMMARS[extension], extension, WORDS).parse(with_phrases(4))
    every = sorted(found.text for found in outcome.every_parse())
    for answers in answers_to(outcome):
        groups = [[found.text for found in after(outcome, each).every_parse()] for each in answers]
        assert [len(group) for group in groups] == [each.parses for each in answers]
        assert sorted(text for group in groups for text in group) == every


@pytest.mark.parametrize(("extension", "phrases", "least"), [(".cfg", 13, 1e6), (".atn", 6, 400)])
def test_one_of_many_takes_an_answer_a_phrase_and_its_brackets_find_it_again(
    extension, phrases, least
):
    session = session_of(GRAMMARS[extension], extension, WORDS)
    outcome, given = session.parse(with_phrases(phrases)), 0
    assert outcome.count() > least
    while outcome.count() > 1:
        outcome = after(outcome, max(answers_to(outcome)[0], key=lambda each: each.parses))
        given += 1
    again = session.parse(as_brackets(outcome), brackets=True)
    assert given <= phrases and (again.count(), again.first.text) == (1, outcome.first.text)


def test_a_choice_can_be_taken_back_and_is_kept_as_brackets():
    shell = chat()
    assert "first of 5 parses" in shell.send(with_phrases(2))
    assert re.search(r"“with spoons” goes with\n +1 +“soup”.*\(3 parses\)", shell.send(":which"))
    assert "2 parses differ" in shell.send("2")
    assert "5 parses differ" in shell.send("back")
    assert "not one of the answers" in shell.send("17")
    assert "not one of the answers" in shell.send("yes")
    assert "You chose: cooks stir [soup with [spoons near towns]]" in shell.send("1", "1")
    shell.send(":test add")
    assert Path("g.suite").read_text() == "cooks stir [soup with [spoons near towns]]\n"
    assert "Parse 2" in shell.send(":tree 1 and 2")
    assert "3 parses differ" in shell.send(":which back")
    assert "3 parses that you chose" in shell.send(":count")


@pytest.mark.parametrize(
    ("extension", "rules", "sentence", "asked"),
    [
        (".cfg", "S -> N | V", "cooks", "“cooks” is\n  1  an N (1 parse)\n  2  a V"),
        (".fcfg", "S -> X\nX[A=1] -> 'x'\nX[A=2] -> 'x'", "x", "“x” has\n  1  A=1 (1 parse)"),
        (".atn", "(S (WRD x T (TO E)))\n(E (POP '(A B) T) (POP '(A C) T))", "x", "1  (A B)"),
    ],
)
def test_classes_features_and_whole_structures_are_differences_too(
    extension, rules, sentence, asked
):
    assert asked in chat(extension, rules).send(sentence, ":which")


def test_twenty_features_of_two_values_take_twenty_answers():
    rules = "S -> X S | X\nX[A=1] -> 'x'\nX[A=2] -> 'x'"
    outcome = session_of(rules, ".fcfg", "").parse("x " * 20)
    for _ in range(20):
        outcome = after(outcome, answers_to(outcome)[0][1])
    assert (outcome.count(), outcome.first.text.count("A=2")) == (1, 20)


def test_next_goes_to_any_parse_and_refuses_one_that_is_not_there():
    shell = chat()
    shell.send(with_phrases(13))
    assert "This is parse 2000000." in shell.send(":next 2,000,000")
    assert "This is parse 2000001." in shell.send(":next")
    assert "There is no parse 9,000,000" in shell.send(":next 9000000")
    assert "not the number of a parse" in shell.send(":next 0")


def test_a_screen_gives_each_parse_a_line_of_its_own():
    shell = chat(width=80)
    shell.screen.is_terminal = True
    shell.send(with_phrases(4))
    lines = re.sub(r"\x1b\[[0-9;]*m", "", shell.send(":all")).splitlines()[1:43]
    assert [int(line.split(".")[0]) for line in lines] == list(range(1, 43))
    assert len({line.split(". ")[1] for line in lines}) == 42


def test_two_parses_are_drawn_side_by_side():
    shell = chat(width=120)
    shell.send(with_phrases(1))
    assert re.search("Parse 1 +Parse 2", shell.send(":tree 1 2"))
    shell.send(":tree 1 2 both.svg")
    assert Path("both.svg").read_text().count("<svg") == 1
