"""SNOPAR and Winston grammars: speed without asking for it, and the time to the limit on steps."""

from pathlib import Path

from snopar.analysis.testing.suites import read_suite
from snopar.parsing.sentences import parse_sentence
from snopar.runtime.in_memory import Compiled
from snopar.workspace.loading import open_suite
from tests.benchmarks.library import opened
from tests.benchmarks.measuring import ratio
from tests.benchmarks.release import time_to_limit

# Each reads the rest of the sentence twice for every word.
_EXPLODING = {
    "twice.sno": """\
S   CAT('N') SETR(.S,'N',Q) :F(FRETURN)
    PARSE(T()) :S(RETURN)
    PARSE(S()) :S(RETURN)F(FRETURN)
T   PARSE(S()) CAT('V') :S(RETURN)F(FRETURN)
""",
    "twice.wh": """\
(U (A (IF (AND (S THIS-NODE NIL) (PARSE-WORD THIS-NODE 'V)) >>> WIN)))
(S (A (IF (PARSE-WORD THIS-NODE 'N) >>> B AFTER (SETR 'N LAST-PARSED)))
   (B (IF (U THIS-NODE NIL) >>> WIN) (IF (S THIS-NODE NIL) >>> WIN)))
""",
}


def unasked():
    for name in ("english.sno", "embedding.sno", "clauses.wh"):
        session = opened(name)
        cases = read_suite(open_suite(Path(name).stem, None)).cases

        def parsing(grammar, lexicon=session.lexicon, cases=cases):
            return lambda: [parse_sentence(c.sentence, grammar, lexicon).ok for c in cases * 20]

        plain, compiled = parsing(session.grammar), parsing(Compiled(session.grammar))
        assert plain() == compiled()
        yield ratio(f"Unasked / --compiled, {name}", plain, compiled, "at most", 1.2, 15)


def step_limit():
    Path("twice.lex").write_text("A= (N).\nB= (V).\n")
    for name, text in _EXPLODING.items():
        yield time_to_limit(name, name, text, "a " * 40)
