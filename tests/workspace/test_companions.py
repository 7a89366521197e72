import os
from pathlib import Path

import pytest

from snopar.workspace.companions import (
    companion_lexicons,
    lexicon_names,
    named_lexicon,
    path_inside,
)
from snopar.workspace.loading import open_file
from tests.making import write


@pytest.mark.parametrize(
    "name",
    ["../x.lex", "a/../../x.lex", "/x.lex", "//host/x", r"\\host\x", "..\\x", "a\0", "", "."],
)
@pytest.mark.parametrize("follow_links", [False, True])
def test_a_name_that_leads_out_is_refused_without_asking_the_disk(monkeypatch, name, follow_links):
    folder, asked = Path.cwd(), []
    with monkeypatch.context() as patch:
        for call in ("stat", "lstat", "readlink"):
            patch.setattr(os, call, lambda *arguments, **_: asked.append(arguments))
        found = path_inside(name, folder, follow_links)
    assert (found, asked) == (None, [])


@pytest.mark.parametrize("name", ["a/x.lex", "./a/x.lex", "a\\x.lex", "../work/a/x.lex"])
def test_a_name_inside_is_found_however_it_is_spelt(name):
    assert path_inside(name, Path.cwd()) == Path("a/x.lex").absolute()


@pytest.mark.parametrize("comment", ["", "# lexicon: g.lex\n", "# lexicon: out/g.lex\n"])
def test_links_are_followed_only_for_the_users_own_files(comment):
    write("elsewhere/g.lex", "DOG= (N).\n")
    grammar = open_file(write("in/g.cfg", f"{comment}S -> N\n"), "grammar")
    os.symlink("../elsewhere/g.lex", "in/g.lex")
    os.symlink("../elsewhere", "in/out")
    assert named_lexicon(comment[11:-1] or "g", grammar, follow_links=False) is None
    assert [each.name for each in companion_lexicons([grammar], None)[0]] == ["in/g.lex"]


def test_the_names_in_the_comments():
    grammar = open_file(write("g.cfg", "# Lexicon: 'a.lex', b.\nS -> N\n"), "grammar")
    assert lexicon_names(grammar.source) == ["a.lex", "b"]
