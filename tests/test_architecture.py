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


def importers(pattern):
    return {m for m in MODULES if any(re.match(pattern, name) for name in imports_of(m))}


def mentioning(pattern):
    return {
        module for module, path in MODULES.items() if re.search(pattern, path.read_text("utf-8"))
    }


def above_the_notations(modules):
    layers = set(LAYERS[LAYERS.index("notations") + 1 :]) - {"runtime"}
    return {module for module in modules if layer_of(module) in layers}


def test_only_views_and_front_ends_know_the_terminal():
    assert set(map(layer_of, importers("rich|prompt_toolkit"))) == {"views", "frontends"}


def test_the_workbench_has_no_screen_and_never_blocks():
    using = mentioning(r"(?<![\w.])(?<!def )(?:print|input)\(|sys\.std|isatty|terminal_size")
    using |= importers("subprocess|threading|asyncio|multiprocessing")
    assert {module for module in using if layer_of(module) == "workbench"} == set()


@pytest.mark.parametrize("name", ["cli", "shell", "notebook", "web"])
def test_no_front_end_imports_another(name):
    """The exception is that a front end's own subcommand takes the usual options."""
    others = importers(rf"snopar\.frontends\.{name}(?!\.options|\.subcommands)")
    others -= {"snopar", "snopar.__main__"}
    assert {each for each in others if not each.startswith(f"snopar.frontends.{name}")} == set()


def test_only_the_writer_writes_files():
    writing = r"""\.write_(?:text|bytes)\(|os\.(?:replace|rename)\(|open\([^)]*["'][wax]b?["']"""
    writing += r"|shutil\.(?:copy|move)"
    assert mentioning(rf"(?m)^(?!.*devnull).*(?:{writing})") == {"snopar.text.saving"}


def test_nothing_plays_tricks_with_frames_or_code_objects():
    tricks = r"_getframe|currentframe|f_lasti|co_stacksize|__code__(?: =|\.replace)|FunctionType\("
    assert mentioning(tricks) == set()


def test_nothing_above_the_notations_asks_which_engine_or_notation_it_has():
    asking = mentioning(r"\.search (?:[=!]=|in )|notation\.(?:NAME|TITLE) (?:[=!]=|in )")
    asking |= importers(rf"snopar\.(?:engines|notations\.(?:{'|'.join(NOTATIONS.values())})\b)")
    assert above_the_notations(asking) == set()


@pytest.mark.parametrize("name", NOTATIONS)
def test_pygments_finds_each_lexer(name):
    alias = notation_named(name).new_lexer().aliases[0]
    assert alias in entry_points(group="pygments.lexers")[alias].load().aliases


def test_the_installed_command_has_its_files_in_any_folder():
    command = [Path(sys.executable).with_name("snopar")]
    done = subprocess.run(command, input="hello\n:lesson\n:test\n", capture_output=True, text=True)
    assert all(said in done.stdout for said in ("(INTERJ HELLO)", "Reading a trace", "18 of 18"))
