import ast
import re
import subprocess
import sys
from importlib.metadata import entry_points
from pathlib import Path

import pytest

from snopar.notations import NOTATIONS
from tests.driving import ROOT

# Each may import only those before it.
LAYERS = [
    "core",
    "lexicon",
    "notations",
    "workspace",
    "analysis",
    "api",
    "runtime",
    "views",
    "shell",
    "cli",
]
MODULES = [
    path
    for path in sorted((ROOT / "snopar").rglob("*.py"))
    if path.parent.name != "snopar" or path.stem == "api"
]


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def layer_of(path):
    return path.relative_to(ROOT / "snopar").parts[0].removesuffix(".py")


def test_imports_point_one_way():
    backwards = [
        (path.name, name)
        for path in MODULES
        for name in imports_of(path)
        if name.startswith("snopar.")
        and LAYERS.index(name.split(".")[1]) > LAYERS.index(layer_of(path))
    ]
    assert backwards == []


def test_only_views_and_the_shell_know_the_terminal():
    users = {
        layer_of(p)
        for p in MODULES
        for name in imports_of(p)
        if re.match("rich|prompt_toolkit", name)
    }
    assert users == {"views", "shell"}


def test_no_command_asks_which_notation_is_loaded():
    packages = "|".join(NOTATIONS.values())
    for path in (ROOT / "snopar/shell/commands").glob("*.py"):
        assert not re.search(rf"notations\.(?:{packages})|\.NAME\b", path.read_text("utf-8")), path


@pytest.mark.parametrize("alias", ["snopar", "woods-atn", "winston-atn", "rtn", "nltk-cfg"])
def test_pygments_finds_each_lexer(alias):
    assert alias in entry_points(group="pygments.lexers")[alias].load().aliases


def test_the_installed_command_has_its_files_in_any_folder():
    command = [Path(sys.executable).with_name("snopar")]
    done = subprocess.run(command, input="hello\n:lesson\n:test\n", capture_output=True, text=True)
    assert all(said in done.stdout for said in ("(INTERJ HELLO)", "Reading a trace", "18 of 18"))
