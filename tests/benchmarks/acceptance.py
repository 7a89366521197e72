"""How often the first cause of a wrongly accepted sentence names the slip's line, word or feature.

python -m tests.benchmarks.acceptance [SLIPS A GRAMMAR] [--set tuning|unseen] [-v]
"""

import re
from argparse import ArgumentParser
from collections import Counter
from itertools import islice
from pathlib import Path
from random import Random

from snopar.analysis.causes.acceptance import reasons_accepted
from snopar.analysis.changes.evidence import class_features
from snopar.analysis.changes.versions import Version
from snopar.text.words import fold
from snopar.workspace.session import Session
from tests.benchmarks.changes import grammars
from tests.benchmarks.slips import Judge, slips

_SLIPS_TRIED = 120


def _names(text):
    return set(re.findall(r"\w+", fold(text)))


def _telling_names(right, slip):
    """The features in the text that was changed, and the word if its line is an entry."""
    line = next(each for each in right.sources if each.name == slip.file).line(slip.line)
    features = {fold(name) for own in class_features(right.lexicon).values() for name in own}
    features |= _names(" ".join(re.findall(r"(\w+)=\S", right.grammar.sources[0].text)))
    changed = _names(slip.was)
    changed |= _names(" ".join(re.findall(rf"(\w+)[= ]\??{re.escape(slip.was or '#')}\b", line)))
    is_entry = slip.file not in (each.name for each in right.grammar.sources)
    return (changed & features) | (_names(line.partition("=")[0]) if is_entry else set())


def trials(name, most, seed):
    """For each slip that lets in a starred sentence: it, the sentence, and the first cause."""
    session = Session()
    session.open([name])
    judge, made = Judge(Version(session), Random(seed)), 0
    for slip in islice(slips(judge.version, Random(seed)), _SLIPS_TRIED):
        cases, _ = judge.suite_for(slip.version) or ([], [])
        starred = (slip.version.parse(each.sentence) for each in cases if each.parses == 0)
        if outcome := next((each for each in starred if each.ok), None):
            good = [each.sentence for each in cases if each.parses != 0]
            bad = [each.sentence for each in cases if each.parses == 0]
            first = next(iter(reasons_accepted(slip.version.session, outcome, good, bad)), None)
            lines = range(slip.line, slip.line + 1 + slip.was.count("\n"))
            is_named = first and (
                (first.place.file == slip.file and first.place.line in lines)
                or any(f"line {number} " in first.message for number in lines)
                or _names(first.message) & _telling_names(judge.version, slip)
            )
            yield slip, outcome.sentence, first, bool(is_named)
            if (made := made + 1) == most:
                return


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("slips", nargs="?", type=int, default=10)
    parser.add_argument("--set", default="unseen", choices=("tuning", "unseen"))
    parser.add_argument("--only", default="")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("-v", action="store_true", help="show each slip that is missed")
    options, total = parser.parse_args(), Counter()
    for name in (each for each in grammars(options.set) if options.only in each):
        own = Counter()
        for slip, sentence, first, is_named in trials(name, options.slips, options.seed):
            own[is_named] += 1
            if options.v and not is_named:
                print(f"  {slip.kind}, line {slip.line}: {slip.was[:70]} > {slip.now}  *{sentence}")
                print(f"      {first and (first.message, first.place.line)}")
        print(f"{Path(name).name}: {own[True]} of {own.total()}", flush=True)
        total += own
    print(f"In all: {total[True]} of {total.total()} ({total[True] / total.total():.0%}; aim 85%)")


if __name__ == "__main__":
    main()
