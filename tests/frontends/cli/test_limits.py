"""Each limit refuses clearly within 1 GB, and a bad machine gives no traceback."""

import json
import resource
import subprocess
from pathlib import Path

import pytest

from tests.driving import replies
from tests.engines.random_atns import EXPLODING_ATN
from tests.making import COMMAND, environment, process, write


def one_gigabyte():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


TRIPLE_SNO = "S PARSE(A()) :(RETURN)\nA PARSE(B()) :(RETURN)\nB FINDWRD('a') PARSE(S()) :(RETURN)\n"
TRIPLE_ATN = "(S (PUSH A T (TO E))) (A (PUSH B T (TO E))) (B (WRD a T (TO C)))"
TRIPLE_ATN += "(C (PUSH S T (TO E))) (E (POP 'X T))"


@pytest.mark.parametrize(
    ("name", "text", "sentence", "said"),
    [
        ("g.sno", b"*" * 50_000_001, "a", "50 MB"),
        ("g.atn", "(S (POP '" + "(" * 501 + ")" * 503, "a", "limit of 500"),
        ("g.sno", "S S = " + "(" * 501 + "1" + ")" * 501 + " :(RETURN)", "a", "limit of 500"),
        ("g.cfg", "S -> 'a'", "a " * 2_001, "2,000 words"),
        ("g.sno", TRIPLE_SNO, "a " * 1_900, "5,000"),
        ("g.atn", TRIPLE_ATN, "a " * 1_900, "5,000"),
        ("g.atn", EXPLODING_ATN, "a " * 40, "2,000,000 steps"),
        ("g.cfg", "S -> S S | 'a'", "a " * 1_000, "2,000,000 steps"),
        ("g.sno", "S X = X X 'a' FINDWRD('a') :S(S)F(RETURN)", "a " * 40, "10,000,000 characters"),
        (
            "g.atn",
            "(S (WRD a T (SETR X X X) (TO S)) (POP X T))",
            "a " * 40,
            "10,000,000 characters",
        ),
    ],
    ids=lambda value: value[:14] if isinstance(value, str) else "",
)
def test_a_limit_is_named(name, text, sentence, said):
    done = process("parse", "-g", write(name, text), sentence, before=one_gigabyte)
    assert done.returncode == 2 and said in done.stderr


def test_max_steps(snopar):
    run = snopar("parse", "--max-steps", "5", "--json", "the dog sleeps")
    assert run.status == 2 and "limit of 5 steps" in json.loads(run.out)["error"]


DEEP = {
    "g.sno": "S FINDWRD('in') FINDWRD('a') FINDWRD('box') SETR(.S,'N',Q) :F(FRETURN)\n"
    " PARSE(S()) SETR(.S,'IN',Q) :(TO(.E))\nE S = BUILDS(S) :(RETURN)\n",
    "g.atn": '(S (WRD "in a box" T (TO A))) (A (PUSH S T (SETR N *) (TO E)) (JUMP E T))'
    "(E (POP (BUILDQ (S box +) N) T))",
    "g.wh": "(S (A (IF (AND (PARSE-WORD THIS-NODE NIL) (PARSE-WORD THIS-NODE NIL)"
    " (PARSE-WORD THIS-NODE NIL)) >>> B AFTER (SETR 'N LAST-PARSED)))"
    " (B (IF (OR (S THIS-NODE NIL) T) >>> WIN)))"
    + "".join(f"(DEFPROP {word} (W) FEATURES)" for word in ("in", "a", "box")),
    "g.cfg": "S -> 'in' 'a' 'box' S | 'in' 'a' 'box'\n",
}


@pytest.mark.parametrize("name", DEEP)
def test_1500_words_in_500_phrases_can_be_drawn_examined_and_stepped(name):
    lines = ["in a box " * 500, ":tree", ":registers", ":pop SAVEQ", ":tree t.svg", ":tree penn"]
    lines += [":draw", ":step", "next 2000", "back", "out", "end", "q", ":trace all"]
    shown = replies(lines, [write(name, DEEP[name])], width=80)[1:]
    assert "DID NOT PARSE" not in shown[0] and shown[5].lower().count("box") == 500
    assert Path("t.svg").stat().st_size > 10_000
    assert "The sentence parsed." in shown[11]
    assert shown[13].count("COMPLEMENT STRING:") >= 500


def test_a_closed_pipe_ends_quietly():
    command = [*COMMAND, "generate", "-g", "attachment", "-n", "100000"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, env=environment(), **pipes) as running:
        running.stdout.readline()
        running.stdout.close()
        assert running.stderr.read() == b""
    assert running.returncode == 141


def test_an_ascii_locale():
    bare = {"LC_ALL": "C", "LANG": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = process("parse", "-g", write("g.cfg", "S -> 'ça'\n"), "ça", **bare)
    assert done.stdout == "(S ça)\n"


def test_a_full_disk_loses_nothing():
    def tiny_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2_000, 2_000))

    text = "DOG= (N).\n" * 500
    write("w.lex", text)
    typed = ":add yak (N)\n:save\n:looklex yak\n"
    # Bytecode written under the limit would be cut short, and break later runs.
    done = process("w.lex", typed=typed, before=tiny_disk, PYTHONDONTWRITEBYTECODE="1")
    assert "Cannot write" in done.stdout and "YAK= (N)" in done.stdout.split("Cannot write")[1]
    assert [path.name for path in Path().iterdir()] == ["w.lex"] and Path(
        "w.lex"
    ).read_text() == text


def test_a_kill_during_a_save_leaves_the_old_file_and_a_recovery_copy(tmp_path):
    killer = "import os, snopar.__main__\nreplace = os.replace\n"
    killer += "os.replace = lambda a, b: os.kill(os.getpid(), 9) "
    killer += "if str(b).endswith('.lex') else replace(a, b)\n"
    command = [COMMAND[0], "-c", killer + "snopar.__main__.main(['w.lex'])"]
    write("w.lex", "DOG= (N).\n")
    done = subprocess.run(
        command, input=b":add yak (N)\n:save\n", env=environment(), capture_output=True
    )
    assert done.returncode == -9 and Path("w.lex").read_text() == "DOG= (N).\n"
    (kept,) = (tmp_path / "state").rglob("*.json")
    assert "YAK= (N)." in kept.read_text()
