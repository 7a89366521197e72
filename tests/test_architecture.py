import ast
import re
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter
from importlib.metadata import entry_points
from pathlib import Path

import pytest

from snopar.notations import NOTATIONS, notation_named
from tests.driving import ROOT

# Each may import only those before it.
LAYERS = [
    "text",
    "lexicon",
    "semantics",
    "parsing",
    "languages",
    "engines",
    "notations",
    "workspace",
    "analysis",
    "course",
    "api",
    "runtime",
    "workbench",
    "views",
    "frontends",
]
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in sorted((ROOT / "snopar").rglob("*.py"))
}


@cache
def imports_of(module):
    """Every import, also those inside functions and those for types."""
    found = set()
    for node in ast.walk(ast.parse(MODULES[module].read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.names[0].name != "__version__":
            assert not node.level, f"{module} has a relative import"
            inner = (f"{node.module}.{alias.name}" for alias in node.names)
            found |= {name if name in MODULES else node.module for name in inner}
        elif isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
    return found


def layer_of(module):
    return [*module.split("."), ""][1]


def test_imports_point_one_way():
    backwards = [
        (module, name)
        for module in MODULES.keys() - {"snopar", "snopar.__main__"}
        for name in imports_of(module)
        if name.startswith("snopar.")
        and LAYERS.index(layer_of(name)) > LAYERS.index(layer_of(module))
    ]
    assert backwards == []


def test_no_modules_import_each_other_in_a_loop():
    graph = {module: imports_of(module) & MODULES.keys() - {module} for module in MODULES}
    # Sorting raises CycleError, which names the loop.
    assert set(TopologicalSorter(graph).static_order()) == set(MODULES)


def test_only_views_and_the_shell_know_the_terminal():
    users = {
        layer_of(module)
        for module in MODULES
        for name in imports_of(module)
        if re.match("rich|prompt_toolkit", name)
    }
    assert users == {"views", "frontends"}


def test_no_command_asks_which_notation_is_loaded():
    packages = "|".join(NOTATIONS.values())
    for path in (ROOT / "snopar/workbench/commands").glob("*.py"):
        assert not re.search(rf"notations\.(?:{packages})|\.NAME\b", path.read_text("utf-8")), path


@pytest.mark.parametrize("name", NOTATIONS)
def test_pygments_finds_each_lexer(name):
    alias = notation_named(name).new_lexer().aliases[0]
    assert alias in entry_points(group="pygments.lexers")[alias].load().aliases


def test_the_installed_command_has_its_files_in_any_folder():
    command = [Path(sys.executable).with_name("snopar")]
    done = subprocess.run(command, input="hello\n:lesson\n:test\n", capture_output=True, text=True)
    assert all(said in done.stdout for said in ("(INTERJ HELLO)", "Reading a trace", "18 of 18"))
