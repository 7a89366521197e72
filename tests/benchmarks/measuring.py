"""Timing things in turn, so that a busy machine slows both sides of a ratio alike."""

import gc
import subprocess
import sys
import time
import tracemalloc
from pathlib import Path
from typing import NamedTuple

SNOPAR = str(Path(sys.executable).with_name("snopar"))
_PEAK = (
    "import resource, subprocess, sys;"
    "subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


class Figure(NamedTuple):
    name: str
    value: float
    bound: str  # "at most" or "at least"
    target: float
    detail: str = ""

    @property
    def holds(self):
        return self.value <= self.target if self.bound == "at most" else self.value >= self.target


def best_times(*actions, rounds=5):
    """The least time that each action took."""
    times = [[] for _ in actions]
    for _ in range(rounds):
        for action, taken in zip(actions, times, strict=True):
            gc.collect()
            began = time.perf_counter()
            action()
            taken.append(time.perf_counter() - began)
    return [min(taken) for taken in times]


def ratio(name, above, below, bound, target, rounds=5):
    top, bottom = best_times(above, below, rounds=rounds)
    return Figure(name, top / bottom, bound, target, f"{top:.3g} s / {bottom:.3g} s")


def process(*command, text=""):
    """An action that runs a whole process, and returns what it printed."""

    def run():
        done = subprocess.run(command, input=text, capture_output=True, text=True)
        assert done.returncode in (0, 1) and "Traceback" not in done.stderr, done.stderr
        return done.stdout

    return run


def peak_of_process(*command, text=""):
    return int(process(sys.executable, "-c", _PEAK, *command, text=text)())


def peak_of(action):
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
