"""One slip at a time in each bundled grammar."""

import re
from random import Random

import pytest

from snopar.analysis.checks import diagnose
from snopar.analysis.suites import read_suite, run_cases
from snopar.workspace.loading import open_suite
from snopar.workspace.session import Session
from tests.driving import GRAMMARS

SLIPS_OF_EACH_KIND = 20


def slips(text, comment, random):
    """Each kind of slip at some places outside comments, as an offset, a length and new text."""
    code = re.sub(f"(?m){comment}", lambda found: " " * len(found[0]), text)
    kinds = [
        (r"[()]", lambda mark: ""),
        (r"[()]", lambda mark: mark * 2),
        (r"['\"]", lambda mark: ""),
        (r"['\"]", lambda mark: mark * 2),
        (
            r"(?<![\w'])[A-Za-z]{3,}|(?<=')[A-Z]{3,}",
            lambda name: name[0] + name[2] + name[1] + name[3:],
        ),
        (r"(?m)^[^\s]", lambda first: "  " + first),
    ]
    for pattern, change in kinds:
        places = list(re.finditer(pattern, code))
        for found in random.sample(places, min(len(places), SLIPS_OF_EACH_KIND)):
            yield found.start(), len(found[0]), change(found[0])


@pytest.mark.parametrize("path", GRAMMARS, ids=lambda path: path.name)
def test_slips_that_break_a_grammar_are_pointed_at(path):
    session = Session()
    session.open([path.name])
    assert diagnose(session) == []
    (document,), cases = session.grammars, read_suite(open_suite(path.stem, None)).cases
    text, session.max_steps = document.source.text, 20_000
    broken, missed = 0, []
    for start, length, new in slips(text, session.grammar.notation.COMMENT, Random(1)):
        document.change(text[:start] + new + text[start + length :])
        session.refresh()
        found, line = diagnose(session), text.count("\n", 0, start) + 1
        if session.written.errors or any(verdict.problem for verdict in run_cases(session, cases)):
            broken += 1
            if not found or abs(found[0].place.line - line) > 2:
                missed.append(
                    (
                        line,
                        text[start : start + length],
                        new,
                        found and (found[0].place.line, found[0].message),
                    )
                )
    print(f"{path.name}: {broken - len(missed)} of {broken}", *missed, sep="\n")
    assert broken > 20 and len(missed) <= broken / 10
