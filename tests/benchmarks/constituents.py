"""Counting under brackets, and choosing one of millions of parses."""

import time

from snopar.analysis.choosing.chooser import after, as_brackets, questions_about
from tests.benchmarks.measuring import Figure, ratio
from tests.making import session_of
from tests.parsing.grammars import GRAMMARS, WORDS, with_phrases


def brackets():
    plain = with_phrases(20)
    forms = {
        "a call": plain.replace("with", "[with", 1) + "]",
        "a verb phrase": plain.replace("stir", "[VP stir") + "]",
    }
    for extension in (".cfg", ".fcfg", ".atn"):
        session = session_of(GRAMMARS[extension], extension, WORDS)
        for name, sentence in forms.items():
            runs = (
                lambda e=e, s=session: s.parse(e, brackets=True).count() for e in (sentence, plain)
            )
            yield ratio(f"Counting {extension} with {name} / without", *runs, "at most", 3)


def choosing():
    for extension in (".cfg", ".atn"):
        outcome, waits = (
            session_of(GRAMMARS[extension], extension, WORDS).parse(with_phrases(13)),
            [],
        )
        total = outcome.count()
        while outcome.count() > 1:
            began = time.process_time()
            outcome = after(
                outcome, max(questions_about(outcome)[0].answers, key=lambda e: e.parses)
            )
            waits.append(time.process_time() - began)
        began = time.process_time()
        as_brackets(outcome)
        detail = f"{total:,} parses; longest wait {max(waits):.2f} s"
        detail += f"; the brackets {time.process_time() - began:.2f} s"
        yield Figure(f"Answers to reach one parse, {extension}", len(waits), "at most", 20, detail)
