"""The shell follows its files as they change, and says nothing that has ceased to be true."""

from pathlib import Path

import pytest

from tests.driving import last_reply, replies, talk
from tests.making import write

NOUN = "; lexicon: {}\n(S (CAT N T (TO E)))\n(E (POP 'OK T))\n"
MAIN = "; include: parts/np.atn\n(S (PUSH NP T (SETR NP *) (TO E)))\n(E (POP NP T))\n"


def part(word):
    return f"(NP (WRD {word} T (TO NP/E)))\n(NP/E (POP '{word} T))\n"


def editor(monkeypatch, code):
    monkeypatch.setenv("EDITOR", f"sh -c '{code}'")


def test_an_editor_that_returns_at_once_can_save_later(monkeypatch):
    editor(
        monkeypatch, 'case $0 in *.lex) echo $0 > at;; *) echo "YAK= (NOUN)." >> $(cat at);; esac'
    )
    shown = last_reply(":edit lexicon", ":edit grammar", "yak", load="angas")
    assert "(NP(NOUN YAK))" in "".join(shown)


def test_after_stop_there_is_nothing_to_explain():
    shown = last_reply("the the", "the gnu sleeps", "stop", ":why")
    assert "was stopped" in shown and "THE THE" not in shown


def test_a_run_is_not_compared_with_another_grammars():
    shown = last_reply("the dog sleeps", ":load " + write("g.atn", part("the")), ":fixup run")
    assert "DID NOT PARSE" in shown and "before" not in shown


@pytest.mark.parametrize("change", [":fixup s /a.lex/b.lex/", ":edit"])
def test_a_changed_lexicon_comment_is_followed(monkeypatch, change):
    write("a.lex", "DOG= (N).\n"), write("b.lex", "YAK= (N).\n")
    write("other", NOUN.format("b.lex"))
    editor(monkeypatch, "cp other g.atn")
    assert "STRUCTURE OK" in last_reply(change, "yak", load=write("g.atn", NOUN.format("a.lex")))


def test_reload_follows_the_comment_unless_the_user_chose_the_lexicon(monkeypatch):
    write("a.lex", "DOG= (N).\n"), write("b.lex", "YAK= (N).\n"), write("c.lex", "GNU= (N).\n")
    write("other", NOUN.format("b.lex"))
    editor(monkeypatch, "cp other g.atn")
    for chosen, said in (([], "Lexicon: b.lex"), (["c.lex"], "you chose c.lex")):
        files = [write("g.atn", NOUN.format("a.lex")), *chosen]
        assert said in last_reply(":edit lexicon", ":reload", load=files)


def test_included_files_load_first_and_are_edited_in_place():
    write("parts/np.atn", part("yak"))
    shown = talk("yak", ":fixup s NP /yak/gnu/", "gnu", ":save", load=write("g.atn", MAIN))
    assert "DID NOT PARSE" not in shown and "gnu" in Path("parts/np.atn").read_text()


def test_a_file_replaces_the_states_of_a_bundled_grammar_that_it_includes(snopar):
    write("g.atn", "; include: questions\n" + part("yak").replace("T (TO", "T (LIFTR AGR 'PL) (TO"))
    assert snopar("parse", "-g", "g.atn", "yak slept").status == 0
    assert snopar("parse", "-g", "g.atn", "the dog slept").status == 1


@pytest.mark.parametrize("name", ["missing.atn", "../np.atn", "/etc/np.atn"])
def test_only_files_of_its_own_folder_are_included(snopar, name):
    write("np.atn", part("yak"))
    run = snopar("parse", "-g", write("in/g.atn", MAIN.replace("parts/np.atn", name)), "yak")
    assert run.status == 2 and "not in this grammar's folder" in run.err


def test_files_may_include_each_other():
    write("parts/np.atn", part("yak"))
    write("other.atn", "; include: g.atn\n(X (POP 1 T))")
    assert "STRUCTURE yak" in replies(["yak"], [write("g.atn", "; include: other.atn\n" + MAIN)])[1]


def test_fixup_finds_undoes_and_compares_across_included_files():
    write("parts/np.atn", part("yak"))
    edits = [":fixup s NP /yak/gnu/", ":fixup s E /POP NP/POP 'OK/"]
    lines = [*edits, ":fixup f gnu", ":fixup diff", ":fixup u", ":fixup u", ":fixup redo", "gnu"]
    found, diff, first, second, redone, parsed = replies(lines, [write("g.atn", MAIN)])[3:9]
    assert "In parts/np.atn:" in found and "o np.atn" in found
    assert "WRD gnu" in diff and "POP 'OK" in diff
    assert "POP NP" in first and "Now in parts/np.atn" in second and "WRD gnu" in redone
    assert "STRUCTURE yak" in parsed


def test_list_shows_the_main_file_and_names_those_that_it_includes():
    write("parts/np.atn", part("yak"))
    whole, one = replies([":list", ":list np.atn"], [write("g.atn", MAIN)])[1:3]
    assert "PUSH NP" in whole and "parts/np.atn  2      NP" in whole and "WRD" not in whole
    assert "WRD yak" in one and "PUSH" not in one


def test_only_the_default_grammar_points_to_the_reference_grammar():
    assert ":load reference" in last_reply("the the")
    assert ":load reference" not in last_reply("the the", load="questions")


def late_editor(monkeypatch, change):
    """`:edit lexicon` returns at once, and `:edit grammar` stands for saving there later."""
    editor(monkeypatch, f"case $0 in *.lex) echo $0 > at;; *) {change} $(cat at);; esac")


def test_an_editors_late_save_keeps_what_was_added_meanwhile(monkeypatch):
    late_editor(monkeypatch, 'echo "YAK= (NOUN)." >>')
    talk(":edit lexicon", ":add gnu (NOUN)", ":edit angas.sno", ":save", load="angas")
    assert {"YAK= (NOUN).", "GNU= (NOUN)."} <= set(Path("angas.lex").read_text().split("\n"))


def test_edits_to_the_same_line_are_said_to_clash(monkeypatch):
    late_editor(monkeypatch, "sed -i.old s/DOG/HOUND/")
    lines = [":edit lexicon", ":fixup lexicon s /DOG/CUR/", ":edit angas.sno", ":save", ":undo"]
    shown = replies(lines, ["angas"])
    assert "also changed here" in shown[4] and "HOUND" in Path("angas.lex").read_text()
    assert "CUR" in shown[5]


def test_a_new_lexicon_follows_its_grammars_new_name(snopar):
    talk(":save grammar mine.fcfg", ":add yak (N)", ":save", load="agreement")
    assert Path("mine.lex").exists() and not Path("agreement.lex").exists()


def test_an_own_grammar_is_not_taken_for_a_bundled_one_of_its_stem(snopar):
    write("roles.atn", part("yak"))
    assert snopar("parse", "-g", "roles", "yak").out == "yak\n"
    talk("yak", ":test add", load="roles")
    assert Path("roles.suite").read_text() == "yak => yak\n"


def test_a_star_is_kept_as_the_users_judgment():
    talk("*yak", ":test add", "*yak yak", ":test add", load=write("g.atn", part("yak")))
    assert Path("g.suite").read_text() == "*yak\n*yak yak\n"


def test_a_suite_is_edited_and_not_taken_for_a_grammar(monkeypatch, snopar):
    editor(monkeypatch, "echo as > $0")
    assert "1 of 1 passed" in last_reply(":edit my.suite", ":test my.suite", load="angas")
    assert "is a suite of sentences" in snopar("check", "my.suite").err


def test_a_file_open_in_an_editor_keeps_both_sides_words(monkeypatch):
    late_editor(monkeypatch, 'echo "YAK= (NOUN)." >>')
    files = ["angas", write("w.lex", "AS= (NOUN).\n")]
    talk(":edit lexicon", ":add gnu (NOUN)", ":edit angas.sno", ":save", load=files)
    assert Path("w.lex").read_text() == "AS= (NOUN).\nGNU= (NOUN).\nYAK= (NOUN).\n"


def test_a_lexicon_saved_under_another_name_is_said_not_to_come_with_the_grammar():
    write("a.lex", "DOG= (N).\n")
    grammar = write("g.atn", NOUN.format("a.lex"))
    assert "lexicon: b.lex" in last_reply(":save lexicon b.lex", load=grammar)
    assert "lexicon:" not in last_reply(":save lexicon a.lex", load=grammar)


def test_undo_takes_back_a_kept_sentence_before_an_earlier_word():
    write("angas.suite", "as\n")
    shown = last_reply(":add gnu (NOUN)", "gnu", ":test add", ":undo", ":looklex gnu", load="angas")
    assert Path("angas.suite").read_text() == "as\n" and "GNU= (NOUN)" in shown


def test_a_comment_withholds_the_trace_until_it_is_asked_for():
    grammar = write("g.atn", "; trace: off\n" + part("yak"))
    quiet, _, traced = replies(["yak", ":trace on", "yak"], [grammar])[1:4]
    assert "STATE NP/E" not in quiet and ":trace on shows it" in quiet
    assert "STATE NP/E" in traced and ":trace on" not in traced


def test_fixup_opens_at_a_state_in_whichever_file():
    write("parts/np.atn", part("yak"))
    assert "FIXUP on parts/np.atn" in talk(":fixup NP/E", "q", load=write("g.atn", MAIN))
