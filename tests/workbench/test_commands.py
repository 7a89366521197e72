import sys
from pathlib import Path

import pytest

from snopar.notations import notations
from tests.driving import COMMANDS, SMALL_GRAMMARS, last_reply, replies, talk
from tests.making import WORDS, write

WALK = "did you walk to the village"


def test_the_trace_has_the_papers_blocks():
    assert "STATE QUES\nCOMPLEMENT STRING: YOU WALK TO THE VILLAGE\nBUILD STRUCTURE DID\n" in talk(
        WALK
    )


def test_the_trace_can_be_narrowed_widened_or_off():
    assert last_reply(":trace off", WALK).count("STATE") == 1
    narrowed = last_reply(":trace arcs PP", WALK)
    assert "took   line" in narrowed and "STATE QUES" not in narrowed


def test_popping_and_restoring():
    lines = [WALK, "POP(PATH)", "pop path", ":pop SUBJ all", ":getr SUBJ", ":rest", "GETR('SUBJ')"]
    shown = replies(lines)[2:]
    assert "POPS" in shown[0] and "POPVP" in shown[1] and "SUBJ is empty" in shown[3]
    assert "(NP(PRO YOU))  S, level 1" in shown[5]


def test_an_unknown_word_is_added_and_the_parse_goes_on():
    shown = talk("the zebra sleeps", "yes", "zebra", "(N", "(N)(NBR SING)", "", ":save")
    assert "ZEBRA NOT IN LEXICON" in shown and "This ( is not closed." in shown
    assert "(N ZEBRA)" in shown and Path("english.lex").read_text().endswith(
        "ZEBRA= (N)(NBR SING).\n"
    )


@pytest.mark.parametrize("name", ["questions", "clauses", "simple"])
def test_words_are_added_in_every_notation(name):
    shown = talk("the zebra sleeps", "yes", "zebra", "(N)(NBR SING)", "", load=name)
    assert "NOT IN LEXICON" in shown and "DID NOT PARSE" not in shown


def test_a_doubtful_entry_is_added_with_a_warning():
    assert "No other word has the feature TENSE" in talk(":add swum (V)(TENSE PAST)")
    assert "now has 2 senses as N" in talk(":add dog (N)(NBR PL)")


def test_a_test_that_blocks_is_shown_with_its_comment():
    assert "says: A singular noun needs a determiner" in last_reply("I saw dog")


def test_a_command_at_a_question_ends_the_dialogue_and_is_obeyed():
    talk(":add yak (N)", ":add gnu", ":save")
    assert "YAK" in Path("english.lex").read_text()


def test_a_regular_form_gets_a_ready_feature_string():
    assert "(N)(FORM YAK)(NBR PL)" in talk(":add yak (N)(NBR SING)", "the yaks sleep", "stop")


def test_an_aborted_sentence_leaves_the_semantic_network_alone():
    lines = ["Lucy saw a dog", "John saw a yak", "stop", ":net"]
    assert "The network has 6 nodes." in last_reply(*lines, load="dialogue")


@pytest.mark.parametrize("path", SMALL_GRAMMARS, ids=lambda path: path.name)
def test_every_command_serves_every_notation_within_80_columns(path):
    sentence = path.read_text().split("try: ")[1].split("\n")[0]
    lines = [sentence, ":registers", ":path", ":stack SAVEW", ":tree", ":next", ":all", ":count"]
    lines += [":why", ":list", ":check", ":draw", ":test", ":coverage", ":generate 2 seed 1"]
    lines += [
        ":step",
        "n",
        "o",
        "u",
        "c",
        "r",
        "q",
        ":fixup a 1 ; x",
        ":fixup u",
        ":fixup redo",
        ":fixup u",
        ":fixup run",
    ]
    backwards = sentence.split()[::-1]
    # These two would parse backwards.
    jumbled = {"headlines": backwards[:1], "english": ["the"]}.get(path.stem, backwards)
    lines += [" ".join(jumbled), ":why", ":step", "end", "q", ":files", ":help"]
    shown = replies(lines, [path.name], width=80)
    assert "DID NOT PARSE" not in shown[1] and "nearest misses" in shown[-7]
    assert [line for line in "".join(shown).split("\n") if len(line) > 80] == []


def test_next_shows_where_two_parses_differ():
    shown = last_reply("Mary saw a man in a park", ":next", load="questions")
    assert "This is parse 2" in shown and "parse 1: (VP (V SEE)" in shown


def test_at_most_a_hundred_parses_are_shown():
    shown = last_reply("she saw a bird" + " on a hill" * 6, ":all", load="attachment")
    assert "\n100. " in shown and "\n101. " not in shown and "429 parses" in shown


class TestFixup:
    def test_edit_run_undo_and_diff(self):
        lines = [
            WALK,
            ":fixup",
            "s QUES /QUESTION/ASKING/",
            "run",
            "diff",
            "u",
            "diff",
            "redo",
            "w",
        ]
        shown = replies(lines)[3:]
        assert (
            "before: (TYPE QUESTION)" in shown[1]
            and "+        SETR(.S,'TYPE','ASKING')" in shown[2]
        )
        assert "no unsaved changes" in shown[4] and "ASKING" in Path("english.sno").read_text()

    def test_errors_are_shown_at_once_and_stay_editable(self):
        shown = replies([":fixup", "a 12 CAT('N'", "run dog", "d 13"], ["angas"])
        assert "never closed" in shown[2] and "never closed" in shown[3]
        assert "No errors now." in shown[4]

    def test_run_says_what_the_edits_mended_and_broke(self):
        lines = [":test", ":fixup", "s NUM /'BAP'/'GAK'/", "run", "u", "run"]
        shown = replies(lines, ["angas"])
        assert "broke 1 sentence:\n  *as bap" in shown[4] and "mended 1 sentence" in shown[6]


class TestWhy:
    def why(self, grammar, sentence):
        write("g.lex", WORDS)
        return last_reply(sentence, ":why", load=write("g.sno", grammar))

    def test_a_word_lacks_a_class(self):
        assert "DOG lacks the class V" in self.why("S CAT('V') :S(RETURN)F(FRETURN)\n", "dog")

    def test_a_word_lacks_a_feature(self):
        shown = self.why("S CAT('DET') IS(GETF('NBR'),'PL') :S(RETURN)F(FRETURN)\n", "the")
        assert "GETF('NBR') is null" in shown and "THE lacks the feature NBR" in shown

    def test_a_network_returned_too_early(self):
        grammar = "S PARSE(NP()) CAT('V') :S(RETURN)F(FRETURN)\nNP CAT('DET') :(NEXT)\n"
        grammar += "NEXT CAT('ADJ') :S(RETURN)\n CAT('N') :S(RETURN)F(FRETURN)\n"
        assert "NP returned too early: it never tried line 4" in self.why(
            grammar, "the big dog run"
        )

    def test_a_network_took_what_its_caller_needed(self):
        grammar = "S PARSE(NP()) CAT('V') :S(RETURN)F(FRETURN)\nNP CAT('N') :S(NP)F(RETURN)\n"
        assert "NP took SAW, which could also be the V" in self.why(grammar, "dog saw")

    def test_a_register(self):
        assert "SETR(.S,'TENSE',GETF('TNS'))" in last_reply(WALK, ":why tense")


class TestStepper:
    def test_moves_are_typed_lines(self):
        shown = replies([f":step {WALK}", "", "next 3", "b", "end", "n"])[1:]
        assert [each.split("Step ")[1].split()[0] for each in shown[:4]] == ["1", "2", "5", "4"]
        assert "The sentence parsed." in shown[4] and "This is the last step." in shown[5]

    @pytest.mark.parametrize(
        ("stop", "said"),
        [
            (":break PP", "Calls  S > VP > PP"),
            (":break 107", "line 107"),
            (":break village", "THE ▶VILLAGE"),
            (":watch TENSE", "* S  TENSE = PAST"),
        ],
    )
    def test_continuing_to_a_stop_and_back_again(self, stop, said):
        shown = replies([stop, f":step {WALK}", "c", "n", "r"])
        assert said in shown[3] and said in shown[5]

    def test_over_and_out(self):
        shown = replies(
            [":break NP", f":step {WALK}", "c", "u", ":break clear", "r", "next 9", "o"]
        )
        assert "level 2" in shown[3] and "level 1" in shown[4]
        assert "Trying PARSE(NP())" in shown[7] and "Took PARSE(NP())" in shown[8]

    def test_fixup_opens_at_the_line_and_stepping_goes_on(self):
        lines = [":step as mwa", "next 2", "f", "s 12 /'NOUN',Q/'HEAD',Q/", "q"]
        shown = replies(lines, ["angas"])
        assert "Type 12 to edit the current line" in shown[3] and "HEAD = AS" in shown[5]


def test_keeping_sentences_in_a_suite():
    talk("as", ":test add", ":test add", "mwa", ":test add", load="angas")
    kept = Path("angas.suite").read_text()
    assert kept.endswith("*as bap\nas => (NP(NOUN AS))\n*mwa\n")
    assert "10 of 10 passed" in talk(":test", load="angas")


def test_the_semantic_network_is_listed_saved_cleared_and_loaded():
    lines = [
        "Lucy saw a dog",
        "Lucy is sweet",
        ":net",
        ":net M2",
        ":net save n.json",
        ":net dot n.dot",
    ]
    lines += [":net clear", "who saw a dog", ":net load n.json", "who saw a dog", ":net load n.dot"]
    shown = replies(lines, ["dialogue"])[1:]
    assert "\n  M6  AGENT M2 " in shown[2] and "\n+ M8  WHICH M2  ADJ M7 (sweet)" in shown[2]
    assert "M3" not in shown[3] and 'M8 -> M2 [label="WHICH"]' in Path("n.dot").read_text()
    assert "I don't know." in shown[7] and "Sweet Lucy saw a dog." in shown[9]
    assert "not JSON" in shown[10]


class TestNew:
    def test_a_table_in_a_file(self):
        table = (
            "Network;State;Arc;Label;Next;Register\nS;0;network;NP;1;SUBJ\n;1;word;don't;exit;NEG\n"
        )
        table += "NP;0;class;DET;1;DET\n;;jump;;1\n;1;class;N;END;N\n;END;exit\n"
        shown = talk(f":new {write('plan.csv', table)}", "the dogs don't", ":check")
        assert "(S(SUBJ (NP(DET THE)(N DOG)))(NEG DON'T))" in shown and "no problems" in shown

    def test_a_bad_row_is_reported(self):
        shown = talk(":new " + write("plan.csv", "network,state,arc\nS,A,clas\n"))
        assert (
            "line 2" in shown and "Did you mean class?" in shown and not Path("plan.sno").exists()
        )

    def test_stopping_keeps_the_answers_and_no_file_is_replaced(self):
        write("mine.sno", "kept")
        talk(":new mine", "", "", "class N", "B", "", "stop")
        assert "(S(N DOG))" in talk(":new mine-draft.csv", "exit", "dog")
        assert Path("mine.sno").read_text() == "kept" and Path("mine-2.sno").exists()


def test_the_classic_dialogue():
    shown = talk(WALK, "YES", "OT OUTPUT = POP(PATH) :S(OT)F(EXAMIN)", "NO", classic=True)
    assert shown.count("DO YOU WANT TO EXAMINE THE REGISTERS ?") == 2
    assert "PRO\nQUES\nDO YOU" in shown


def test_a_script_runs_and_a_log_records_it():
    talk(":log out.log", ":script " + write("s.txt", ":trace off\nhello\n"), ":log off")
    assert "snopar> hello\nSTATE S" in Path("out.log").read_text()


def test_the_editor_gets_its_arguments_and_its_edits_are_used(monkeypatch):
    script = write("my editor.py", "import sys\nopen(sys.argv[1], 'a').write('YAK= (N).\\n')")
    monkeypatch.setenv("EDITOR", f'"{sys.executable}" "{script}"')
    assert "YAK= (N)" in last_reply(":edit lexicon", ":looklex yak")


@pytest.mark.parametrize(
    ("line", "said"),
    [
        (":regsiters", "Did you mean :registers?"),
        (":s", "could be"),
        (":pop PATH", "Nothing has been parsed"),
        (":load nothing", "There is no file"),
        (":start NQ", "Did you mean NP?"),
        (":generate many", "Write it as"),
        (":break nowhere-at-all", "not a state"),
        (":hint", "No lesson is open"),
        (":lesson 99", "There is no lesson"),
    ],
)
def test_a_mistake_gets_a_clear_answer(line, said):
    assert said in last_reply(line)


def test_help_covers_every_command_and_function_with_an_example():
    topics = [f":{name}" for name in COMMANDS]
    topics += [topic for notation in notations() for topic in notation.help_topics()]
    shown = replies([f":help {topic}" for topic in topics], width=80)[1:]
    assert [t for t, page in zip(topics, shown, strict=False) if "\n    " not in page] == []
