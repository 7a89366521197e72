"""Timing a program with a release's code and with today's, in turn."""

import compileall
import io
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import snopar
from tests.benchmarks.measuring import Figure

FIRST, SECOND = "3c9c2e9", "f4e8abc"
TODAY = Path(snopar.__file__).parent.parent
_TIME_LIMIT = """
import sys, time, snopar
grammar, began = snopar.load_grammar(sys.argv[1]), time.process_time()
assert "limit" in snopar.parse(sys.argv[2], grammar).error
print(time.process_time() - began)
"""


def release(commit):
    """A folder with a release's files, from the repository's history."""
    if not (folder := Path(commit).absolute()).exists():
        packed = subprocess.check_output(["git", "archive", commit], cwd=TODAY)
        with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
            archive.extractall(folder, filter="data")
        compileall.compile_dir(folder / "snopar", quiet=1)
    return folder


def command_in(folder, *arguments, text=""):
    """The CPU time of a command with the package in this folder, and all that it printed."""
    command, before = [sys.executable, "-m", "snopar", *map(str, arguments)], os.times()
    variables = os.environ | {"PYTHONPATH": str(folder)}
    done = subprocess.run(command, env=variables, input=text, capture_output=True, text=True)
    assert "Traceback" not in done.stderr, done.stderr
    return sum(os.times()[2:4]) - sum(before[2:4]), done.stdout + done.stderr


def _seconds(folder, program, *arguments):
    """What a program prints, with the package in this folder."""
    command = [sys.executable, "-c", program, *map(str, arguments)]
    variables = os.environ | {"PYTHONPATH": str(folder)}
    return float(subprocess.run(command, env=variables, capture_output=True, check=True).stdout)


def old_and_new(rounds, program, *arguments):
    folders = (release(FIRST), TODAY)
    pairs = [[_seconds(each, program, *arguments) for each in folders] for _ in range(rounds)]
    return map(min, zip(*pairs, strict=True))


def time_to_limit(name, file, text, sentence):
    Path(file).write_text(text)
    old, new = old_and_new(2, _TIME_LIMIT, file, sentence)
    detail = f"{old:.3g} s / {new:.3g} s"
    return Figure(f"Time to the limit, {name}: release / now", old / new, "at least", 3, detail)
