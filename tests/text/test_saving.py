import os
from pathlib import Path

import pytest

from snopar.text.diagnostics import SnoparError
from snopar.text.saving import write_output, write_with_backup


def test_backups_are_numbered_and_as_private_as_the_file():
    path = Path("g.atn")
    path.write_text("first")
    path.chmod(0o600)
    kept = [write_with_backup(path, text) for text in ("second", "second", "first", "third")]
    assert kept == [Path("g.atn.bak"), None, Path("g.atn.2.bak"), Path("g.atn.bak")]
    assert [each.read_text() for each in kept if each] == ["first", "second", "first"]
    assert {each.stat().st_mode & 0o777 for each in Path().iterdir()} == {0o600}


def test_a_link_in_the_place_of_a_backup_is_not_followed():
    Path("g.atn").write_text("first")
    os.symlink("elsewhere", "g.atn.bak")
    assert write_with_backup(Path("g.atn"), "second") == Path("g.atn.2.bak")
    assert not Path("elsewhere").exists()


def test_a_read_only_file_gets_no_backup():
    Path("g.atn").write_text("first")
    os.chmod("g.atn", 0o444)
    with pytest.raises(SnoparError, match="read-only"):
        write_with_backup(Path("g.atn"), "second")
    assert os.listdir() == ["g.atn"]


def test_output_is_backed_up_only_if_someone_has_changed_it():
    path = Path("g.py")
    assert [write_output(path, "one"), write_output(path, "two")] == [None, None]
    path.write_text("two, with my notes")
    assert write_output(path, "three").read_text() == "two, with my notes"
