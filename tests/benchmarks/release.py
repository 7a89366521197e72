"""Timing a program with the first release's code and with today's, in turn."""

import io
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import snopar
from tests.benchmarks.measuring import Figure

RELEASE = "3c9c2e9"
_TIME_LIMIT = """
import sys, time, snopar
grammar, began = snopar.load_grammar(sys.argv[1]), time.process_time()
assert "limit" in snopar.parse(sys.argv[2], grammar).error
print(time.process_time() - began)
"""


def _release():
    """A folder with the release's code, from the repository's history."""
    root = Path(snopar.__file__).parent.parent
    packed = subprocess.run(["git", "archive", RELEASE], cwd=root, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(packed.stdout)) as archive:
        archive.extractall("release", filter="data")
    return Path("release").absolute()


def _seconds(folder, program, *arguments):
    """What a program prints, with the package in this folder."""
    command = [sys.executable, "-c", program, *map(str, arguments)]
    variables = os.environ | {"PYTHONPATH": str(folder)}
    return float(subprocess.run(command, env=variables, capture_output=True, check=True).stdout)


def old_and_new(rounds, program, *arguments):
    folders = (_release(), Path(snopar.__file__).parent.parent)
    pairs = [[_seconds(each, program, *arguments) for each in folders] for _ in range(rounds)]
    return map(min, zip(*pairs, strict=True))


def time_to_limit(name, file, text, sentence):
    Path(file).write_text(text)
    old, new = old_and_new(2, _TIME_LIMIT, file, sentence)
    detail = f"{old:.3g} s / {new:.3g} s"
    return Figure(f"Time to the limit, {name}: release / now", old / new, "at least", 3, detail)
