"""The library in this process: large lexicons, compiled grammars and the semantic network."""

from pathlib import Path
from random import Random

from snopar.lexicon.queries import near_words
from snopar.workbench.completion import completions
from snopar.workbench.conversation import MAIN
from snopar.workspace.session import Session
from tests.benchmarks.measuring import Figure, best_times, peak_of, ratio
from tests.driving import Chat


def opened(*files):
    session = Session()
    session.open(files)
    session.notices()
    return session


def lexicons():
    random = Random(1)
    words = ["".join(random.choices("abcdefghijklmnoprstuvw", k=8)) for _ in range(100_000)]
    for size in (100_000, 10_000):
        pairs = (f"{w}= (N)(NBR SING).\n{w}s= (FORM {w})(NBR PL).\n" for w in words[: size // 2])
        Path(f"{size}.lex").write_text("".join(pairs))
    large, small = (
        (lambda: opened("100000.lex").parse("a")),
        (lambda: opened("10000.lex").parse("a")),
    )
    yield ratio("Lexicon of 100,000 / 10,000: time", large, small, "at most", 12)
    memory = peak_of(large) / peak_of(small)
    yield Figure("Lexicon of 100,000 / 10,000: peak memory", memory, "at most", 12)
    bench = Chat("100000.lex").bench
    completing, suggesting = best_times(
        lambda: list(completions(bench, MAIN, "the a")),
        lambda: near_words(bench.session.lexicon, words[7][:-1] + "z"),
        rounds=1,  # The first time is the one that a user would notice.
    )
    yield Figure("First completion in 100,000 words, seconds", completing, "at most", 0.1)
    yield Figure("First spelling suggestion, seconds", suggesting, "at most", 0.1)


def semantic_network():
    """Everybody sees or chases a dog, so only a name narrows the search."""
    Path("names.lex").write_text("".join(f"(P{n} ((CTGY . NPR)))\n" for n in range(10_000)))

    def asking(statements):
        session = opened("dialogue.atn", "dialogue.lex", "names.lex")
        for n in range(statements):
            assert session.parse(f"P{n} {('saw', 'chased')[n % 2]} a big dog").ok
        questions = [
            q.format(n)
            for n in range(0, 200, 2)
            for q in ("what did P{} see", "did P{} see a big dog")
        ]
        assert "P0 saw a big dog" in session.parse(questions[0]).first.text
        return lambda: [session.parse(question) for question in questions]

    name = "A question over 10,000 / 1,000 statements"
    yield ratio(name, asking(10_000), asking(1_000), "at most", 2)


def counting():
    session = opened("attachment.cfg")

    def count(phrases):
        return session.parse("she watched the bird" + " on the roof" * phrases).count()

    assert (count(15), count(7)) == (35_357_670, 1_430)
    name = "Counting 35 million / 1,430 parses"
    yield ratio(name, lambda: count(15), lambda: count(7), "at most", 8)
