import gc
import os
from pathlib import Path

import pytest

from snopar.frontends.shell.editor import editor_command
from tests.driving import Chat, last_reply, talk
from tests.making import process, write


def text(name):
    return Path(name).read_text("utf-8")


def test_leaving_with_unsaved_work_asks_first():
    shown = talk(":add yak (N)", "quit", "cancel", "quit", "yes")
    assert (
        shown.count("Save them before leaving?") == 2 and "YAK" in Path("english.lex").read_text()
    )


def test_a_file_changed_by_someone_else_is_replaced_only_after_asking_and_with_a_backup():
    chat = Chat(write("w.lex", "DOG= (N).\n"))
    write("w.lex.bak", "last week's")
    chat.send(":add yak (N)")
    write("w.lex", "CAT= (N).\n")
    assert "changed by someone else" in chat.send(":save", "no") and "YAK" not in text("w.lex")
    assert "w.lex.2.bak" in chat.send(":save", "yes") and "YAK" in text("w.lex")
    assert (text("w.lex.bak"), text("w.lex.2.bak")) == ("last week's", "CAT= (N).\n")


def test_a_changed_file_is_read_again_before_the_next_parse():
    chat = Chat("angas", write("w.lex", "AS= (NOUN).\n"))
    write("w.lex", "AS= (NOUN).\nYAK= (NOUN).\n")
    assert "(NP(NOUN YAK))" in chat.send("yak")


def test_an_old_recovery_copy_does_not_erase_later_work_even_after_a_second_crash():
    Chat(write("w.lex", "DOG= (N).\n")).send(":add yak (N)")
    write("w.lex", "DOG= (N).\nLATER= (N).\n")
    for _ in range(2):
        chat = Chat("w.lex", typing=True)
        assert "has changed since" in chat.send("yes")
    assert "later changes" in chat.send(":save", "yes")
    assert "YAK" in text("w.lex") and "LATER" in text("w.lex.bak")


@pytest.mark.parametrize(
    "lines", [[":reload", ":save"], [":save"], [":quit", "y"], [":load angas", "y"]]
)
def test_the_last_copy_of_a_deleted_file_is_not_dropped(lines):
    chat = Chat(write("g.cfg", "S -> 'a'\n"))
    os.remove("g.cfg")
    shown = chat.send(*lines)
    assert "no longer on disk" in shown and "othing new" not in shown
    assert text("g.cfg") == "S -> 'a'\n"


def test_a_deleted_file_is_kept_when_the_input_ends():
    chat = Chat(write("g.cfg", "S -> 'a'\n"))
    os.remove("g.cfg")
    chat.conversation.throw(EOFError())
    assert text(chat.news().split()[-1]) == "S -> 'a'\n"


@pytest.mark.parametrize(("comment", "name"), [("", "g.lex"), ("# lexicon: w.lex\n", "w.lex")])
def test_a_lexicon_made_after_the_start_is_read(comment, name):
    chat = Chat(write("g.cfg", comment + "S -> N\n"))
    write(name, "YAK= (N).\n")
    assert "(S (N yak))" in chat.send("yak").replace("YAK", "yak")
    chat.send(":add gnu (N)", ":save")
    assert text(name) == "YAK= (N).\nGNU= (N).\n"


def test_reload_takes_a_new_lexicon_in_place_of_unsaved_words():
    chat = Chat(write("g.cfg", "S -> N\n"))
    chat.send(":add gnu (N)")
    write("g.lex", "YAK= (N).\n")
    assert "YAK= (N)" in chat.send(":reload", "yes", ":looklex yak")


@pytest.mark.parametrize(("word", "encoding"), [("CAFÉ", None), ("ДОМ", "cp1251")])
@pytest.mark.parametrize("edited_first", [False, True])
def test_a_file_converted_to_utf8_stays_so(word, encoding, edited_first):
    Path("w.lex").write_text(f"{word}= (N).\n", encoding or "cp1252")
    chat = Chat("w.lex", encoding=encoding)
    chat.send(*[":add yak (N)"] * edited_first)
    Path("w.lex").write_text(f"{word}= (N).\n", "utf-8")
    chat.send(":add yak (N)", ":save")
    assert text("w.lex") == f"{word}= (N).\nYAK= (N).\n"


@pytest.mark.parametrize("lines", [[":save"], [":quit", "yes"]])
def test_a_read_only_grammar_does_not_keep_the_lexicon_from_being_saved(lines):
    os.chmod(write("g.cfg", "S -> N\n"), 0o444)
    chat = Chat("g.cfg")
    assert "read-only" in chat.send(":fixup a 1 S -> N N", ":add yak (N)", *lines)
    assert "yak" in text("g.lex") and chat.conversation.question


def test_lines_being_added_in_fixup_are_recovered():
    Chat(write("g.cfg", "S -> 'a'\n")).send(":fixup", "a 1", "S -> 'b'", "S -> 'c'")
    gc.collect()  # As when the process ends with the dialogue still waiting.
    Chat("g.cfg", typing=True).send("yes", ":save")
    assert text("g.cfg") == "S -> 'a'\nS -> 'b'\nS -> 'c'\n"


@pytest.mark.parametrize(
    "what", ["lexicon w.csv", "lexicon w.lift", "lexicon w.sno", "grammar g.lex"]
)
def test_saving_never_gives_a_file_the_name_of_another_format(what):
    assert "does not convert" in last_reply(f":save {what}") and os.listdir() == []


def test_output_never_destroys_another_file(snopar):
    write("g.atn", "(S (POP T T))\n")
    assert snopar("compile", "g.atn", "-o", write("other.atn", "mine")).status == 2
    assert "mine.py.bak" in snopar("compile", "g.atn", "-o", write("mine.py", "mine")).err
    assert ".bak" not in snopar("compile", "english", "-o", "mine.py").err
    assert text("other.atn") == text("mine.py.bak") == "mine"


def test_a_transcript_is_not_added_to_a_grammar():
    assert "is a grammar" in talk(":log " + write("other.atn", "mine"))
    assert text("other.atn") == "mine"


def test_check_repairs_what_it_can_write(snopar):
    broken = "(S (WRD A T (TO E))\n(E (POP T T))\n"
    os.chmod(write("a.atn", broken), 0o444)
    done = snopar("check", "--fix", "a.atn", write("b.atn", broken))
    assert done.status == 2 and "read-only" in done.err and "Left 1 error" in done.out
    assert text("a.atn") == text("b.atn.bak") == broken != text("b.atn")


def test_check_does_not_call_all_well_after_refusing_a_file(snopar):
    done = snopar("check", "english.sno", "missing.sno")
    assert done.status == 2 and "no problems" not in done.out
    assert "1 file could not be checked" in done.out


def test_a_broken_file_leaves_the_working_one_in_place():
    shown = talk(":load " + write("g.sno", "S CAT(\n"), "hello")
    assert "english.sno is still in use" in shown and "(INTERJ HELLO)" in shown


def test_a_read_only_file_can_be_saved_elsewhere():
    os.chmod(write("w.lex", "DOG= (N).\n"), 0o444)
    shown = talk(":add yak (N)", ":save", ":save lexicon mine.lex", load="w.lex")
    assert "read-only" in shown and Path("mine.lex").read_text() == "DOG= (N).\nYAK= (N).\n"


def test_a_home_folder_that_cannot_be_written():
    done = process(typed=":add yak (N)\n:save\n", XDG_STATE_HOME=os.path.abspath(write("file", "")))
    assert "Use :save often" in done.stdout and "YAK" in Path("english.lex").read_text()


def test_an_editors_path_keeps_its_backslashes_on_windows(monkeypatch):
    monkeypatch.setattr("shutil.which", lambda name: name if name.endswith(".exe") else None)
    setting = r'"C:\Program Files\Edit\edit.exe" --wait'
    assert editor_command(setting, windows=True) == [r"C:\Program Files\Edit\edit.exe", "--wait"]


@pytest.mark.parametrize("home", ["~", "$HOME", "${HOME}"])
def test_the_editor_may_be_named_from_the_home_folder(home, tmp_path, monkeypatch):
    editor = tmp_path / "my-editor"
    editor.touch(mode=0o755)
    monkeypatch.setenv("HOME", str(tmp_path))
    assert editor_command(f"{home}/my-editor --wait") == [str(editor), "--wait"]
