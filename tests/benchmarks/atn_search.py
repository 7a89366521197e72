"""The search of an ATN: how its cost grows, and its speed against the releases."""

import re
import shutil
import sys
from pathlib import Path

import snopar
from snopar.views.text.results import explanation
from tests.benchmarks.measuring import SNOPAR, Figure, peak_of, process, ratio
from tests.benchmarks.release import SECOND, TODAY, command_in, old_and_new, release, time_to_limit
from tests.engines.random_atns import EXPLODING_ATN

_SHORT_SENTENCES = [
    *["Mary sleeps", "the dogs sleep", "the dogs sleeps", "the old grey dog chased a cat"],
    *["a cat was chased by the dogs", "does Mary like New York", "who does Mary like"],
    *["who does Mary like the cat", "the cat who the dogs chased sleeps"],
]
_TIME_SHORT = """
import sys, time, snopar
grammar, times = snopar.load_grammar(sys.argv[1]), []
for _ in range(20):
    began = time.process_time()
    for sentence in sys.argv[2:] * 20:
        snopar.parse(sentence, grammar).ok
    times.append((time.process_time() - began) / len(sys.argv[2:]) / 20)
print(min(times))
"""
# A test takes the subject apart, and the subject has Catalan(n) structures.
_TAKES_APART = """(S (PUSH NP T (SETR SUBJ *) (TO S/NP)))
(S/NP (POP SUBJ (EQUAL (CAR (CDR SUBJ)) 'none)))
(NP (WRD n T (SETR PARTS '(n)) (TO NP/N)))
(NP/N (PUSH PP T (ADDR PARTS (LIST *)) (TO NP/N)) (POP (CONS 'NP PARTS) T))
(PP (WRD p T (TO PP/P)))
(PP/P (PUSH NP T (SETR NP *) (TO PP/NP)))
(PP/NP (POP (LIST 'PP NP) T))
"""


def growth(attach):
    """Twice the phrases may cost 16 times as much."""
    nltk = process(sys.executable, "-c", "import nltk")
    for file, clause in (
        (attach, "the dog chases a cat"),
        ("questions.atn", "the dog saw the cat"),
    ):
        grammar, name = snopar.load_grammar(file), Path(file).name
        good = {size: clause + " in the park" * size for size in (20, 10)}
        bad = {size: sentence + " the" for size, sentence in good.items()}

        def count(sentence, grammar=grammar):
            return lambda: snopar.parse(sentence, grammar).count()

        def fail(sentence, grammar=grammar):
            return lambda: explanation(snopar.parse(sentence, grammar)._outcome, 80)

        start, phrase = clause.rsplit(" ", 2)[0], " ".join(clause.split()[-2:])
        bracketed = f"{start} [{phrase}{' in the park' * 10}]{' in the park' * 10}"

        def count_under_brackets(sentence=bracketed, grammar=grammar):
            return snopar.parse(sentence, grammar, brackets=True).count()

        assert count_under_brackets() == 282_105_616
        title = f"Counting, {name}: under brackets / without"
        yield ratio(title, count_under_brackets, count(good[20]), "at most", 3)
        with_brackets, without = (
            process(SNOPAR, "parse", "-g", str(file), "--count", "--brackets", sentence)
            for sentence in (bracketed, good[20])
        )
        yield ratio(f"{title}, whole process", with_brackets, without, "at most", 3)
        assert count(good[10])() == 58_786 and fail(bad[10])()
        for task, action, sentences, flags in (
            ("Counting", count, good, ["--count"]),
            ("Failing", fail, bad, []),
        ):
            longer, shorter = map(action, sentences.values())
            yield ratio(f"{task}, {name}: 20 / 10 phrases", longer, shorter, "at most", 16)
            memory = peak_of(longer) / peak_of(shorter)
            yield Figure(f"{task}, {name}: memory, 20 / 10", memory, "at most", 16)
            whole = process(SNOPAR, "parse", "-g", str(file), *flags, sentences[20])
            yield ratio(f"{task}, {name}: 20 / import nltk", whole, nltk, "at most", 3)


def against_release(movement):
    old, new = old_and_new(3, _TIME_SHORT, movement, *_SHORT_SENTENCES)
    detail = f"{old * 1e3:.3g} ms / {new * 1e3:.3g} ms"
    yield Figure("Short sentences, movement.atn: release / now", old / new, "at least", 4, detail)
    yield time_to_limit("a loop", "loop.atn", EXPLODING_ATN, "a " * 40)
    yield time_to_limit("nested phrases", "nested.atn", _TAKES_APART, "n" + " p n" * 20)


def explaining():
    """The time that `parse` takes beyond `parse --json`, on the second release's own files."""
    old = release(SECOND)
    suite = (old / "coursework/suites/reference.suite").read_text().splitlines()
    short = [line[1:] for line in suite if line.startswith("*") and len(line.split()) <= 8]
    sentences = short[:: len(short) // 40][:40]
    shutil.copy(old / "lexicons/reference.lex", old / "coursework/grammars")
    parse = ("parse", "-g", old / "coursework/grammars/reference.atn")
    times, causes = {}, {}
    for _ in range(3):
        for folder in (old, TODAY):
            for flags in (["--json"], []):
                seconds, said = command_in(folder, *parse, *flags, text="\n".join(sentences))
                times.setdefault((folder, bool(flags)), []).append(seconds)
            causes[folder] = re.findall(r"state (\S+) \(\S+ line (\d+)\)", said)
    assert causes[old] == causes[TODAY] and len(causes[old]) >= len(sentences)
    before, now = (min(times[each, False]) - min(times[each, True]) for each in (old, TODAY))
    detail = f"{before:.3g} s / {now:.3g} s for {len(sentences)} sentences"
    yield Figure("Explaining a failure: release / now", before / now, "at least", 4, detail)
