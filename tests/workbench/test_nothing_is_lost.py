import os
from pathlib import Path

import pytest

from snopar.frontends.shell.editor import editor_command
from tests.driving import last_reply, talk
from tests.making import process, write


def meddling(monkeypatch, code):
    """A line that changes files behind the shell's back, as another program would."""
    monkeypatch.setenv("EDITOR", f"sh -c '{code}'")
    return ":edit grammar"


def test_leaving_with_unsaved_work_asks_first():
    shown = talk(":add yak (N)", "quit", "cancel", "quit", "yes")
    assert (
        shown.count("Save them before leaving?") == 2 and "YAK" in Path("english.lex").read_text()
    )


def test_a_file_changed_by_another_shell_is_not_overwritten_unasked(monkeypatch):
    write("w.lex", "DOG= (N).\n")
    other = meddling(monkeypatch, "echo CAT= >> w.lex")
    shown = talk(":add yak (N)", other, ":save", "no", load="w.lex")
    assert "changed by someone else" in shown and "YAK" not in Path("w.lex").read_text()
    talk(":add yak (N)", other, ":save", "yes", load="w.lex")
    assert "YAK" in Path("w.lex").read_text() and Path("w.lex.bak").read_text().count("CAT") == 2


def test_a_changed_file_is_read_again_before_the_next_parse(monkeypatch):
    write("w.lex", "AS= (NOUN).\n")
    other = meddling(monkeypatch, 'echo "YAK= (NOUN)." >> w.lex')
    assert "(NP(NOUN YAK))" in last_reply(other, "yak", load=["angas", "w.lex"])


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
