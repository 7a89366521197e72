"""Run every benchmark: python -m tests.benchmarks [ATIS_GRAMMAR [ATIS_SENTENCES]]"""

import compileall
import os
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

import snopar
from tests.benchmarks import causes, dictionaries, library, processes


def main(arguments):
    paths = [Path(name).absolute() for name in arguments]
    runs = [processes.startup(), processes.batches(), library.lexicons(), library.compiled()]
    runs += [library.semantic_network(), library.counting(), causes.first_messages()]
    runs.append(dictionaries.formats())
    if paths:
        grammar = paths[0] / "atis.cfg" if paths[0].is_dir() else paths[0]
        runs.append(
            processes.atis(grammar, [*paths[1:], grammar.with_name("atis_sentences.txt")][0])
        )
    else:
        print("ATIS is left out. To include it, give the path of NLTK's atis.cfg.")
    missed = 0
    compileall.compile_dir(Path(snopar.__file__).parent, quiet=1)  # As an installer does.
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        os.environ["XDG_STATE_HOME"] = folder
        for figure in (figure for run in runs for figure in run):
            missed += not figure.holds
            target = f"{figure.bound} {figure.target}" + ", MISSED" * (not figure.holds)
            print(f"{figure.name:<46}{figure.value:>7.3g}  ({target})  {figure.detail}", flush=True)
    return int(bool(missed))


if __name__ == "__main__":
    raise SystemExit(main(sys.argv[1:]))
