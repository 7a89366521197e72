"""What the page holds. test_replay_page.py steps through it in a browser."""

import io
import json
import re
from pathlib import Path

import pytest

from snopar.text import limits
from snopar.views.replay import steps as replay_steps
from tests.driving import GRAMMARS, last_reply, talk
from tests.making import write


def parses_in(name="r.html"):
    page = Path(name).read_text("utf-8")
    data = json.loads(re.search(r'type="application/json">(.*?)</script>', page)[1])
    for parse in data["parses"]:
        parse["steps"] = [{k: data["values"][at] for k, at in s.items()} for s in parse["steps"]]
    return data["parses"], re.findall(r"(?s)^<svg.*?</svg>", page, re.MULTILINE)


def ending_of(parse):
    return ["".join(text for _, text in line["spans"]) for line in parse["ending"]["lines"]]


def replay_of(snopar, *arguments):
    assert snopar("replay", *arguments, "-o", "r.html").status == 0
    return parses_in()[0][0]


def test_every_notation_lights_arcs_that_are_in_its_diagrams(snopar):
    files = [path for path in GRAMMARS if path.is_file() and "reference" not in path.name]
    for path in {path.suffix: path for path in files}.values():
        sentence = re.search(r"try: *(.*)", path.read_text("utf-8"))[1]
        assert snopar("replay", "-g", path.name, sentence, "-o", "r.html").status == 0
        [parse], diagrams = parses_in()
        *steps, last = parse["steps"]
        assert last["headline"] == "The sentence parsed." and any(step["taken"] for step in steps)
        for step in steps:
            diagram, state = step["spot"]
            assert f'class="state state{state}"' in diagrams[diagram], (path.name, step)
            for arc in (step["tried"] + step["taken"])[:1]:
                assert f'class="label arc{arc}"' in diagrams[diagram], (path.name, step)


def test_sentences_come_from_standard_input(snopar, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"as mwa\n\nmwa\n")))
    run = snopar("replay", "-g", "angas", "-o", "r.html")
    assert run.status == 0 and '"mwa" did not parse' in run.err
    good, bad = parses_in()[0]
    assert ending_of(good) == ["ENGLISH: DOG PLUR"]
    assert any("would take NOUN" in text for text in ending_of(bad))


def test_what_is_missing_is_named(snopar, monkeypatch):
    assert "-o lecture.html" in snopar("replay", "hello").err
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"")))
    assert "no sentence to replay" in snopar("replay", "-o", "r.html").err
    assert "Type :replay and a sentence" in last_reply(":replay")
    assert not list(Path().iterdir())


def test_the_shell_replays_a_sentence_or_the_parse_last_shown():
    talk("the girl saw a man with a hat", ":replay", ":next", ':replay "b 2.html"', load="simple")
    [first], [second] = parses_in("replay.html")[0], parses_in("b 2.html")[0]
    assert first["steps"][-1]["built"] != second["steps"][-1]["built"]
    talk(":replay as mwa r.html", load="angas")
    assert parses_in()[0][0]["words"] == ["AS", "MWA"]


def test_the_word_that_is_lit_at_the_end_is_the_one_that_the_explanation_marks(snopar):
    grammar = "(S (WRD a T (SETR X *) (TO A)))(A (JUMP B (EQ X 'b)) (WRD b T (TO C)))"
    grammar += "(B (WRD b T (TO D)))(C (WRD a T (TO E)))(D (WRD c T (TO E)))(E (POP T T))"
    snopar("replay", "-g", write("g.atn", grammar), "a b c", "-o", "r.html")
    [parse], _ = parses_in()
    sentence, carets, *_ = ending_of(parse)
    assert sentence[carets.index("^")] == parse["words"][parse["steps"][-1]["position"]] != "c"


def test_a_fault_ends_on_its_message(snopar):
    snopar("replay", "-g", write("g.atn", "(S (JUMP S T) (POP T T))"), "a", "-o", "r.html")
    [parse], _ = parses_in()
    assert parse["steps"][-1]["headline"] == "The sentence was stopped."
    assert "a loop that reads no word" in " ".join(ending_of(parse))


@pytest.mark.parametrize("events_kept", [limits.EVENTS_KEPT, 100])
def test_a_long_record_keeps_its_beginning_and_the_way_to_its_end(snopar, monkeypatch, events_kept):
    monkeypatch.setattr(replay_steps, "MOST_STEPS", 90)
    monkeypatch.setattr(limits, "EVENTS_KEPT", events_kept)
    grammar = """(S (PUSH A T (TO X)) (WRD A T (TO Y))) (X (WRD C T (TO Z))) (Z (POP 'OK T))
    (A (WRD A T (TO A)) (WRD A T (TO A)) (POP T T)) (Y (WRD A T (TO Y)) (WRD B T (TO Z)))"""
    snopar("replay", "-g", write("g.atn", grammar), "a a a a a a b", "-o", "r.html")
    steps = parses_in()[0][0]["steps"]
    said = [step["headline"] for step in steps]
    assert len(steps) <= 91 and "left out before this one" in "".join(map(str, steps))
    assert said[:2] == ["S begins.", "Took arc 1: PUSH A"]
    assert sum(text.endswith("WRD B") and "Took" in text for text in said) == 1
    assert said[-2:] == ["S returns OK", "The sentence parsed."]


def test_in_hebrew_the_word_is_marked_and_the_carets_are_hidden(snopar):
    grammar = write("g.cfg", "S -> 'הַיֶּלֶד' 'רָץ' 'מהר'\n")
    sentence, carets, *_ = replay_of(snopar, "-g", grammar, "הַיֶּלֶד מהר רָץ")["ending"]["lines"]
    assert ["marked", "מהר"] in sentence["spans"] and carets["hidden"]


def test_registers_that_are_left_out_are_counted(snopar):
    actions = " ".join(f"(SETR R{number} 'X)" for number in range(205))
    grammar = write("g.atn", f"(S (WRD A T {actions} (TO E))) (E (POP T T))")
    last = replay_of(snopar, "-g", grammar, "a")["steps"][-1]
    assert (len(last["registers"]), last["omitted"]) == (200, "Not shown: 5 more registers.")


def test_variables_are_shown_and_an_arc_that_was_not_tried_is_not_struck_out(snopar):
    grammar = "S     COUNT = 7\n      CAT('DET') CAT('ADJ') CAT('N')  :S(RETURN)F(FRETURN)\nEND\n"
    steps = replay_of(snopar, "-g", write("g.sno", grammar), "-l", "english", "the dog")["steps"]
    [failed] = [step for step in steps if step.get("tried")]
    assert len(failed["tried"]) == 1 and "CAT ADJ failed" in failed["headline"]
    for step in (failed, steps[-1]):
        assert ["variable", "COUNT", "7"] in [row[:3] for row in step["registers"]]


def test_a_new_network_has_built_nothing_and_a_held_phrase_is_not_input(snopar):
    steps = replay_of(snopar, "-g", "questions", "which dog did the boys chase")["steps"]
    assert {step["built"] for step in steps if step["tone"] == "call"} == {""}
    assert {step["rest"] for step in steps if re.match("Took.*VIR", step["headline"])} <= {
        "",
        "DID THE BOYS CHASE",
    }


def test_other_parses_are_mentioned(snopar):
    ambiguous = replay_of(snopar, "-g", "simple", "the girl saw a man with a hat")
    assert ambiguous["others"] == "This is parse 1 of 2."
    assert replay_of(snopar, "-g", "simple", "the girl saw a man")["others"] == ""
