"""Large lexicons in each format, adding a word to one, and long corpora."""

import sys
from itertools import count
from pathlib import Path
from random import Random

from tests.benchmarks.library import opened
from tests.benchmarks.measuring import Figure, peak_of, peak_of_process, process, ratio
from tests.driving import Chat
from tests.lexicon.test_dictionaries import form, lift
from tests.lexicon.test_sheets import ods, xlsx

HEADER = ("word", "pos", "gloss")


def _lines(pattern, top=""):
    return lambda rows: top + "".join(pattern.format(*row) + "\n" for row in rows)


def _lift_entry(word, category, gloss):
    sense = f'<grammatical-info value="{category}"/><gloss lang="en"><text>{gloss}</text></gloss>'
    return f'<entry id="{word}">{form("lexical-unit", word)}<sense>{sense}</sense></entry>'


# SNOPAR's own format is measured in `library`.
WRITERS = {
    "table": _lines("L<'{0}'> = '({1})(ENG {2})'"),
    "lisp": _lines("({0} ((CTGY . {1}) (ENG . {2})))"),
    "props": _lines("(DEFPROP {0} ({1}) FEATURES)"),
    "csv": _lines('{0},{1},"{2}, a"', "word,pos,gloss\n"),
    "tsv": _lines('{0}\t{1}\t"', "word\tpos\tgloss\n"),
    "db": _lines("\\lx {0}\n\\ps {1}\n\\ge {2}\n\\xv {0} {0}\n\\dt 01/Jan/2001\n"),
    "lift": lambda rows: lift(*(_lift_entry(*row) for row in rows)),
    "conllu": _lines("1\t{0}s\t{0}\t{1}\t_\tNumber=Plur\t0\troot\t_\tGloss={2}\n"),
    "unimorph": _lines("{0}\t{0}s\t{1};PL"),
    "xlsx": lambda rows: xlsx({"Words": [HEADER, *rows]}),
    "ods": lambda rows: ods([HEADER, *rows]),
}


def _rows():
    random = Random(1)
    words = ["".join(random.choices("abcdefghijklmnoprstuvw", k=8)) for _ in range(100_000)]
    return [(word, random.choice(["N", "V", "ADJ"]), word[::-1]) for word in words]


def adding():
    writers = {"lex": _lines("{0}= ({1})(ENG {2})."), "db": WRITERS["db"], "csv": WRITERS["csv"]}
    for extension, writer in writers.items():
        name = f"added.{extension}"
        Path(name).write_text(writer(_rows()))
        chat, numbers = Chat("english.sno", name, typing=True), count(1)

        def add(chat=chat, numbers=numbers):
            assert "Added" in chat.send(f":add {'z' * next(numbers)} (N)(ENG new)")

        def load(name=name):
            return Chat("english.sno", name, typing=True)

        yield ratio(f".{extension}, 100,000 entries: :add / loading", add, load, "at most", 0.1, 3)


def corpora():
    """Half of the sentences are scrambled, and half lack a word."""
    random, rows = Random(1), _rows()[:3_000]
    Path("c.cfg").write_text("S -> NP V NP\nNP -> N | ADJ NP\n")
    Path("c.csv").write_text(WRITERS["csv"](rows[:2_500]))
    kinds = {kind: [row[0] for row in rows if row[1] == kind] for kind in ("N", "V", "ADJ")}

    def sentence():
        classes = ["ADJ", "N", "V", "N"]
        classes = random.sample(classes, 4) if random.random() < 0.5 else classes
        row = "{0}\t{1}\t_\t{2}\t_\t_\t{3}\t_\t_\t_\n".format
        return "".join(row(n + 1, random.choice(kinds[c]), c, n) for n, c in enumerate(classes))

    def command(size):
        Path(f"{size}.conllu").write_text("\n".join(sentence() for _ in range(size)))
        return (
            sys.executable,
            "-m",
            "snopar",
            "test",
            "-g",
            "c.cfg",
            "-l",
            "c.csv",
            f"{size}.conllu",
        )

    large, small, name = command(40_000), command(4_000), "A corpus, 40,000 / 4,000 sentences"
    yield ratio(f"{name}: time", process(*large), process(*small), "at most", 12, rounds=1)
    yield Figure(
        f"{name}: memory", peak_of_process(*large) / peak_of_process(*small), "at most", 1.5
    )


def formats(extensions=WRITERS):
    """Memory is what Python allocates, so for workbooks it leaves out the library's own."""
    rows = _rows()
    for extension in extensions:

        def loading(size, extension=extension):
            path, content = Path(f"{size}.{extension}"), WRITERS[extension](rows[:size])
            path.write_bytes(content.encode() if isinstance(content, str) else content)
            assert len(opened(path.name).lexicon.headwords) > 0.99 * size
            return lambda: opened("attachment.cfg", path.name).parse("a")

        large, small, name = loading(100_000), loading(10_000), f".{extension}, 100,000 / 10,000"
        yield ratio(f"{name}: time", large, small, "at most", 12, rounds=3)
        yield Figure(f"{name}: peak memory", peak_of(large) / peak_of(small), "at most", 12)
