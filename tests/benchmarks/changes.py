"""How often `suggest --apply` undoes a slip and `diff` finds one, and how long `:suggest` takes.

python -m tests.benchmarks.changes [SLIPS A GRAMMAR] [--set tuning|unseen] [--only NAME] [-v]
"""

import resource
import subprocess
import sys
import time
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from random import Random
from statistics import median

from snopar.analysis.changes.differences import find_differences
from snopar.analysis.changes.suggestions import SECONDS, repeated
from snopar.analysis.changes.versions import Allowance, Version
from snopar.workspace.session import Session
from tests.benchmarks.measuring import Figure
from tests.benchmarks.slips import Judge, slips

ROOT = Path(__file__).parents[2]
OWN = Path(__file__).with_name("grammars")
BUNDLED = "english angas questions agreement attachment clauses headlines simple roles"
SOLUTIONS = (
    "05-agreement/solution/agree.sno 10-movement/solution/gaps.atn 12-features/solution/unify.fcfg"
)


def grammars(which: str) -> list[str]:
    """Those in `unseen` were written after the tuning was over."""
    own = [str(path) for path in sorted((OWN / which).glob("*")) if path.suffix != ".lex"]
    lessons = [str(ROOT / "coursework/lessons" / name) for name in SOLUTIONS.split()]
    return own + (BUNDLED.split() + lessons if which == "tuning" else [])


def nltk_seconds() -> float:
    times = []
    for _ in range(3):
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run([sys.executable, "-c", "import nltk"], check=True)
        times.append(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)
    return median(times)


def trial(judge, slip, cases, unseen, options, tally, times):
    said, right = [], judge.version
    if not options.no_suggest:
        began, rounds = time.process_time(), []
        for found in repeated(slip.version, cases, Allowance(SECONDS)):
            times += [time.process_time() - began] * (not rounds)
            rounds.append(found)
        mended, seen = rounds[-1].version, {case.sentence for case in cases}
        others = [*unseen, *(e for e in judge.sentences_of(mended, 150) if e not in seen)]
        wrong = [each for each in others if mended.parse(each).ok != judge.accepts(each)]
        tally.update(mended=not wrong, passing=not rounds[-1].wrong)
        said += [f"{'NOT MENDED' if wrong else 'mended'} {times[-1]:.1f}s/{rounds[0].tried}"]
        if wrong:
            said += [f"{len(rounds[0].wrong)}>{len(rounds[-1].wrong)} wrong, unseen: {wrong[0]}"]
            said += [f"\n      {each.best[0].description}" for each in rounds[:-1][:3]]
    if not options.no_diff:
        found = find_differences(right, slip.version).found
        for each in found:
            old, new = (version.parse(each.sentence) for version in (right, slip.version))
            trees = [sorted(parse.text for parse in e.all_parses()) for e in (old, new)]
            tally["false"] += trees[0] == trees[1] and old.count() == new.count()
        tally["told apart"] += bool(found)
        said += ["NOT TOLD APART"] * (not found)
    return " ".join(said)


def measure(options, which):
    tallies, times = {}, []
    for name in (each for each in grammars(which) if any(e in each for e in options.only)):
        session = Session()
        session.open([name])
        judge = Judge(Version(session), Random(options.seed))
        tally = tallies.setdefault(session.grammar.notation.NAME, Counter())
        left = options.slips
        for number, slip in enumerate(slips(judge.version, Random(options.seed))):
            judge.random.seed(number)
            if left and (suite := judge.suite_for(slip.version)):
                left, tally["slips"] = left - 1, tally["slips"] + 1
                said = trial(judge, slip, *suite, options, tally, times)
                if options.verbose > 1 or (options.verbose and "NOT" in said):
                    where = f"{Path(slip.file).name}:{slip.line}"
                    print(f"{where} {slip.kind} {slip.was[:70]!r}>{slip.now!r} {said}", flush=True)
            if not left or number > 8 * options.slips:
                break
    tallies["all"] = sum(tallies.values(), Counter())
    for name, tally in tallies.items():
        shares = (
            f"{e} {tally[e] / (tally['slips'] or 1):.0%}"
            for e in ("mended", "passing", "told apart")
        )
        print(
            f"{which} {name}: {tally['slips']} slips;", *shares, f"false {tally['false']}", sep="  "
        )
    if times:
        ratio = median(times) / nltk_seconds()
        print(f"{which}: median {median(times):.2f} s, {ratio:.1f} times import nltk")
        tallies["all"]["time"] = ratio
    return tallies["all"]


def arguments(*given):
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("slips", nargs="?", type=int, default=10)
    parser.add_argument("--set", choices=("tuning", "unseen"))
    parser.add_argument("--only", nargs="+", default=[""], metavar="NAME")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--no-diff", action="store_true")
    parser.add_argument("--no-suggest", action="store_true")
    parser.add_argument("-v", "--verbose", action="count", default=0)
    return parser.parse_args(given)


def figures():
    tally = measure(arguments("12"), "unseen")
    slips, detail = tally["slips"] / 100, f"of {tally['slips']} slips in unseen grammars"
    yield Figure(
        "Slips undone by suggest --apply, %", tally["mended"] / slips, "at least", 80, detail
    )
    yield Figure("Slips found by diff, %", tally["told apart"] / slips, "at least", 95, detail)
    yield Figure("False differences", tally["false"], "at most", 0)
    yield Figure("Median :suggest / import nltk", tally["time"], "at most", 5)


if __name__ == "__main__":
    options = arguments(*sys.argv[1:])
    for which in [options.set] if options.set else ["tuning", "unseen"]:
        measure(options, which)
