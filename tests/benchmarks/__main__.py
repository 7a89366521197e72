"""Measure the figures in docs/limits.md."""

import argparse
import compileall
import os
import tempfile
from contextlib import chdir
from pathlib import Path

import snopar
from tests.benchmarks import (
    atn_search,
    causes,
    changes,
    constituents,
    descent,
    dictionaries,
    features,
    large_grammar,
    library,
    processes,
    reference_grammar,
)

# Each benchmark, with the files of other people's that it needs.
BENCHMARKS = {
    "startup": (processes.startup, []),
    "batches": (processes.batches, []),
    "lexicons": (library.lexicons, []),
    "dictionaries": (dictionaries.formats, []),
    "adding": (dictionaries.adding, []),
    "corpora": (dictionaries.corpora, []),
    "unasked": (descent.unasked, []),
    "descent-limit": (descent.step_limit, []),
    "meaning": (library.semantic_network, []),
    "counting": (library.counting, []),
    "brackets": (constituents.brackets, []),
    "which": (constituents.choosing, []),
    "changes": (changes.figures, []),
    "explaining": (atn_search.explaining, []),
    "causes": (causes.first_messages, []),
    "atn-growth": (atn_search.growth, ["attach.atn"]),
    "atn-speed": (atn_search.against_release, ["movement.atn"]),
    "reference": (reference_grammar.against_judgments, ["csli.suite", "cola.suite"]),
    "atis": (processes.atis, ["atis.cfg", "atis_sentences.txt"]),
    "large": (large_grammar.against_nltk, []),
    "alvey": (features.alvey, ["alvey.fcfg", "alvey_sentences.txt"]),
}


def figures(names, data):
    for name in names:
        benchmark, needed = BENCHMARKS[name]
        files = [data and next(data.rglob(each), None) for each in needed]
        if all(files):
            yield from benchmark(*files)
        else:
            print(f"{name} is left out. It needs {' and '.join(needed)} in a folder, with --data.")


def main():
    parser = argparse.ArgumentParser("python -m tests.benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--data", type=lambda name: Path(name).absolute(), metavar="FOLDER")
    options = parser.parse_args()
    if unknown := set(options.names) - set(BENCHMARKS):
        parser.error(f"There is no benchmark {unknown.pop()}.")
    missed = 0
    compileall.compile_dir(Path(snopar.__file__).parent, quiet=1)  # As an installer does.
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        os.environ["XDG_STATE_HOME"] = folder
        for figure in figures(options.names or BENCHMARKS, options.data):
            missed += not figure.holds
            target = f"{figure.bound} {figure.target}" + ", MISSED" * (not figure.holds)
            print(f"{figure.name:<46}{figure.value:>7.3g}  ({target})  {figure.detail}", flush=True)
    return int(bool(missed))


if __name__ == "__main__":
    raise SystemExit(main())
