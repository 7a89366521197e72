"""A small assignment, and ways of handing it in."""

import csv
from pathlib import Path

from tests.making import write, zipped

SUITE = "der Hund\ndie Katze\n*die Hund\n*der Katze\n"
GRAMMAR = """\
(NP (CAT DET T (SETR G (GETF GEN)) (TO NOUN)))
(NOUN (CAT N (EQ G (GETF GEN)) (TO END)))
(END (POP 'NP T))
"""
CARELESS = GRAMMAR.replace("(EQ G (GETF GEN))", "T")
FEW_WORDS = "der= (DET)(GEN M).\ndie= (DET)(GEN F).\nHund= (N)(GEN M).\nKatze= (N)(GEN F).\n"
WORDS = (
    FEW_WORDS + "Baum= (N)(GEN M).\nTisch= (N)(GEN M).\nBlume= (N)(GEN F).\nLampe= (N)(GEN F).\n"
)


def delivered(files, as_zip=False):
    if as_zip:
        return write("in.zip", zipped(files))
    for name, content in files.items():
        write(f"in/{name}", content)
    return "in"


def rows_of(snopar, *arguments):
    snopar("grade", "--suite", write("np.suite", SUITE), "--csv", "marks.csv", *arguments)
    return list(csv.DictReader(Path("marks.csv").read_text("utf-8-sig").splitlines()))
