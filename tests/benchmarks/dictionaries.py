"""Loading 100,000 entries against 10,000, in each format of lexicon."""

from pathlib import Path
from random import Random

from tests.benchmarks.library import opened
from tests.benchmarks.measuring import Figure, peak_of, ratio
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


def formats(extensions=WRITERS):
    """Memory is what Python allocates, so for workbooks it leaves out the library's own."""
    random = Random(1)
    words = ["".join(random.choices("abcdefghijklmnoprstuvw", k=8)) for _ in range(100_000)]
    rows = [(word, random.choice(["N", "V", "ADJ"]), word[::-1]) for word in words]
    for extension in extensions:

        def loading(size, extension=extension):
            path, content = Path(f"{size}.{extension}"), WRITERS[extension](rows[:size])
            path.write_bytes(content.encode() if isinstance(content, str) else content)
            assert len(opened(path.name).lexicon.headwords) > 0.99 * size
            return lambda: opened("attachment.cfg", path.name).parse("a")

        large, small, name = loading(100_000), loading(10_000), f".{extension}, 100,000 / 10,000"
        yield ratio(f"{name}: time", large, small, "at most", 12, rounds=3)
        yield Figure(f"{name}: peak memory", peak_of(large) / peak_of(small), "at most", 12)
