"""NEW writes the same grammar in each notation, with the conditions that it was told."""

from itertools import product
from pathlib import Path
from random import Random

import pytest

from snopar.analysis.checks.warnings import diagnose
from snopar.notations.new import as_features, as_rules, as_snopar, as_woods
from snopar.notations.new.conditions import split_off, written
from snopar.notations.new.table import EXIT, Plan, Row
from snopar.workspace.session import Session
from tests import driving
from tests.driving import Chat, talk
from tests.making import session_of, write

GERMAN = """\
der= (DET)(GEN M)(CASE NOM)(NBR SG).
der= (DET)(GEN F)(CASE DAT)(NBR SG).
den= (DET)(GEN M)(CASE ACC)(NBR SG).
die= (DET)(CASE NOM ACC)(NBR PL).
die= (DET)(GEN F)(CASE NOM ACC)(NBR SG).
kleine= (ADJ)(CASE NOM)(NBR SG).
kleine= (ADJ)(GEN F)(CASE ACC)(NBR SG).
kleinen= (ADJ)(GEN M)(CASE ACC)(NBR SG).
kleinen= (ADJ)(NBR PL).
Hund= (N)(GEN M)(CASE NOM ACC DAT)(NBR SG).
Hunde= (FORM Hund)(CASE NOM ACC)(NBR PL).
Katze= (N)(GEN F)(NBR SG).
sieht= (V)(NBR SG).
sehen= (V)(NBR PL).
"""
SINGULAR = ["der Hund", "der kleine Hund", "die Katze", "die kleine Katze"]
PLURAL = ["die Hunde", "die kleinen Hunde"]
OBJECTS = ["den Hund", "den kleinen Hund", "die Katze", "die kleine Katze", *PLURAL]
# The object may come first.
ANSWERS = """\
S | S VERB OBJ | network NP | VERB | SUBJ | has case nom | network NP has CASE ACC | V2 | OBJ |
| class V | OBJ | | this word agrees with subj in nbr | | network NP has (CASE ACC) | exit | OBJ |
| class V | SUBJ | | | network NP has CASE NOM and agrees with V in NBR | exit | SUBJ |
| | class DET agrees with N in GEN, CASE and NBR | MID | |
| class ADJ agrees with DET in GEN CASE NBR | MID | | class N | exit | | | |"""


def answers(text):
    return [each.strip() for each in text.split("|")]


def opened(name):
    session = Session()
    session.open([name])
    assert diagnose(session) == []
    return session


@pytest.fixture
def typing(monkeypatch):
    monkeypatch.setattr(driving._Script, "is_terminal", True)


@pytest.mark.parametrize("name", ["de.sno", "de.atn", "de.fcfg"])
def test_german_case_and_gender(name):
    talk(f":new {name}", *answers(ANSWERS), load=write("de.lex", GERMAN))
    session = opened(name)
    words = ("der", "den", "die"), ("", "kleine ", "kleinen "), ("Hund", "Hunde", "Katze")
    for phrase in ("{} {}{}".format(*each) for each in product(*words)):
        assert session.parse(f"{phrase} sieht den Hund").ok == (phrase in SINGULAR), phrase
        assert session.parse(f"den Hund sehen {phrase}").ok == (phrase in PLURAL), phrase
        assert session.parse(f"der Hund sieht {phrase}").ok == (phrase in OBJECTS), phrase
    tree = "(S(OBJ(NP(DETden)(ADJkleinen)(NHund)))(Vsieht)(SUBJ(NP(DETdie)(NKatze))))"
    found = session.parse("den kleinen Hund sieht die Katze").first.text.replace(" ", "")
    assert found.startswith("(S(NP[CASE=ACC," if name == "de.fcfg" else tree)


@pytest.mark.parametrize("name", ["de.sno", "de.atn", "de.fcfg"])
def test_a_choice_of_values_holds_for_the_words_that_agree(name):
    arcs = (
        "| | class DET has CASE ACC or DAT | B | | | | class ADJ agrees with DET in CASE | exit | |"
    )
    talk(f":new {name}", *answers(arcs + " |"), load=write("de.lex", GERMAN))
    results = map(opened(name).parse, ["den kleine", "der kleinen", "kleine den"])
    assert [each.ok for each in results] == [True, True, False]


def test_a_draft_keeps_its_notation_and_conditions():
    lexicon = write("de.lex", GERMAN)
    talk(":new de.atn", *answers("NP | | class DET has CASE ACC | B | | stop"), load=lexicon)
    rest = answers("class N agrees with DET in GEN | exit | |")
    talk(":new de.atn-draft.csv", *rest, load=lexicon)
    results = map(opened("de.atn").parse, ["den Hund", "der Hund", "den Katze"])
    assert [each.ok for each in results] == [True, False, False]


def test_an_unclear_partner_is_asked_about():
    arcs = "S | | class N | V | | | class V agrees with N in NBR, agrees with SUBJ in GEN | O | |"
    arcs += "| class N | exit | | | O2 | S | -"
    shown = talk(":new de", *answers(arcs), load=write("de.lex", GERMAN))
    assert "Choose N/S, N/O, N/ALL or -" in shown and "is called SUBJ" in shown
    assert opened("de.sno").parse("Hunde sehen Katze").ok
    assert not opened("de.sno").parse("Katze sehen Hunde").ok


@pytest.mark.parametrize(
    ("name", "answer", "reply"),
    [
        ("g", "has CASE NOM", "Give the arc first"),
        ("g", "class N has CASE NOM GEN F", "is not one value"),
        ("g", "class N has", "The feature is missing"),
        ("g", "class N agrees with DET", "in which features"),
        ("g", "word der has CASE NOM", "Only a class or network arc"),
        ("g", "class DET N", "no class DET N"),
        ("g.cfg", "class N has CASE NOM", "A .cfg has no features"),
        ("g.wh", "", "cannot write a .wh file"),
    ],
)
def test_what_cannot_be_said_is_explained(name, answer, reply):
    assert reply in talk(f":new {name}", "", "", answer)


def test_conditions_read_back_and_a_word_is_no_condition():
    _, conditions = split_off("has CASE nom or acc and TRANS, agrees with A and B in X Y gives Z")
    assert len(conditions) == 7 and split_off(written(conditions)) == ("", conditions)
    assert split_off("word has") == ("word has", ())


@pytest.mark.parametrize("name", ["g.sno", "g.atn", "g.cfg", "g.fcfg"])
def test_any_class_of_a_dictionary_can_be_named(name):
    write("w.csv", "word,class\na,n.fem\nb,v.tr:cjt\nc,vi/vt\nd,transitive verb\n")
    arcs = "| | class n.fem | A | | | class v.tr:cjt | B | | | class vi/vt | C | | |"
    arcs += "class transitive verb | D | | | word don't | exit | |"
    talk(f":new {name}", *answers(arcs), load="w.csv")
    assert opened(name).parse("a b c d don't").ok


def test_on_a_terminal_the_words_go_to_a_lexicon_of_its_own(typing):
    talk(":new de.cfg", *answers("| | | class N | exit | | :add Hund (N) | :save"))
    assert sorted(path.name for path in Path().iterdir()) == ["de.cfg", "de.lex"]
    assert opened("de.cfg").parse("Hund").first.text == "(S (N Hund))"


def test_a_dictionary_that_is_waiting_is_offered(typing):
    shown = talk(":new g", *answers("nosuch | | | | exit"), load=write("de.lex", GERMAN))
    assert "LEXICON [de.lex]?" in shown and "no file nosuch" in shown
    assert "lexicon: de.lex" in Path("g.sno").read_text()


def test_a_script_can_start_a_lexicon():
    shown = talk(":new de.lex", ":add Hund (N)", ":save", ":new de.lex")
    assert "Hund= (N)" in Path("de.lex").read_text() and "already exists" in shown


def random_plan(random):
    plan = Plan()
    for network, called in (("T", "S"), ("S", None)):
        plan.mention(network, "A")
        for state in "ABC":
            kinds = [("class", "X"), ("class", "Y"), ("word", "Z"), ("network", called)]
            for kind, label in random.sample(kinds[: 4 if called else 3], random.randint(1, 2)):
                target = random.choice([*"ABC", EXIT, EXIT])
                register = random.choice(["", "T", "PARTS", "1"])
                plan.add(Row(network, state, kind, label, target, register))
            if random.random() < 0.5 and (called or state != "A"):
                plan.add(Row(network, state, "jump", "", "C" if state < "C" else EXIT))
    return plan


def test_random_tables_mean_the_same_in_each_notation():
    random, parsed = Random(1), 0
    sentences = [" ".join(each) for size in (1, 2, 3) for each in product("xyz", repeat=size)]
    for _ in range(12):
        plan = random_plan(random)
        sno, atn, cfg, fcfg = (
            session_of(writer.grammar_text(plan, []), extension, "x= (X).\ny= (Y).\n")
            for writer, extension in zip(
                (as_snopar, as_woods, as_rules, as_features),
                (".sno", ".atn", ".cfg", ".fcfg"),
                strict=True,
            )
        )
        for sentence in sentences:
            outcome, first = atn.parse(sentence), sno.parse(sentence).first
            assert (
                outcome.ok == cfg.parse(sentence).ok == fcfg.parse(sentence).ok
                and not outcome.fault
            )
            if first:  # SNOPAR never goes back, so it may miss what the others find.
                parsed += 1
                assert first.text.replace(" ", "") == outcome.first.text.replace(" ", "")
    assert parsed > 30


def test_typed_rules_are_in_a_draft_until_the_grammar_is_written():
    chat = Chat(typing=True)
    chat.send(":new mine.cfg", "", "S -> NP 'duerme'", "NP -> 'ella'")
    assert Path("mine-draft.cfg").read_text() == "S -> NP 'duerme'\nNP -> 'ella'\n"
    assert ".fcfg" in chat.send("help")
    chat.send("")
    assert "NP -> 'ella'" in Path("mine.cfg").read_text() and not Path("mine-draft.cfg").exists()
