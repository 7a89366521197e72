import gc
import os
import sys
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from snopar.__main__ import main

# Without bytecode, each of the many processes that the tests start would compile SNOPAR again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False

_ALWAYS = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=100, derandomize=True, **_ALWAYS)
settings.register_profile("long", max_examples=3_000, **_ALWAYS)
settings.load_profile("quick")


def pytest_collection_finish():
    """As the command does. Otherwise much of the run goes on looking over pytest's own objects."""
    gc.freeze()
    gc.set_threshold(100_000)


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    monkeypatch.setenv("SNOPAR_DEBUG", "1")  # So that the shell does not swallow our own bugs.
    for name in ("VISUAL", "EDITOR", "NO_COLOR"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def snopar(capsys):
    """Run the command in this process."""

    def run(*arguments):
        status = main([str(each) for each in arguments])
        return Run(status, *capsys.readouterr())

    return run
