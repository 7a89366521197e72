"""What users stored with a release opens in every later one. Never change the files in kept/."""

import json
import os
import runpy
import shutil
import zlib

import pytest

from snopar.workspace.loading import open_file
from snopar.workspace.recovery import Recovery
from tests.driving import ROOT, last_reply, talk
from tests.making import write

KEPT = ROOT / "tests/kept"


@pytest.mark.parametrize(
    ("notation", "sentence", "structure"),
    [
        ("sno", "undog", "(S(NEG UN)(SUBJ DOG))"),
        ("atn", "the dog", "(S THE DOGS)"),
        ("tabulating-atn", "the dog", "(S (THE DOG) (N dog) HIM (DOG SING) ONE (DOG DOG))"),
        ("wh", "the dog", "(S THE (GROUP DOG) DOG)"),
    ],
)
def test_compiled_modules(notation, sentence, structure):
    parse = runpy.run_path(str(KEPT / f"compiled-{notation}.txt"))["parse"]
    assert parse(sentence, "english.lex").structure == structure


def test_a_semantic_network():
    shutil.copy(KEPT / "network.json", ".")
    assert "Lucy saw a dog." in last_reply(
        ":net load network.json", "who saw a dog", load="dialogue"
    )


def test_progress():
    write("01-trace/progress.json", (KEPT / "progress.json").read_text())
    shown = talk(":lesson", ":lesson 1", ":hint")
    assert "7 of 11 pass" in shown and "Hint 2" in shown


def test_a_recovery_file():
    path, recovery = os.path.realpath(write("w.lex", "")), Recovery()
    content = json.loads((KEPT / "recovery.json").read_text()) | {"path": path}
    write(recovery.folder / f"{zlib.crc32(path.encode()):08x}-0.json", json.dumps(content))
    (recovered,) = recovery.find(open_file("w.lex", "lexicon"))
    assert (recovered.text, recovered.stale) == ("YAK= (N).\n", False)


def test_the_macros_that_the_first_release_called_as_functions():
    text = (KEPT / "compiled-atn.txt").read_text().replace("    NIL,", "    NIL, NULLR,")
    module = {"__name__": "kept"}
    exec(text.replace("not at.registers.get('x', NIL)", "NULLR(at, 'X')"), module)
    assert module["parse"]("the dog", "english.lex").structure == "(S THE DOGS)"
