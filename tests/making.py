"""Grammars and lexicons from text, and real processes."""

import io
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from snopar.analysis.checks.warnings import diagnose
from snopar.text.source import Source
from snopar.workspace.document import Document
from snopar.workspace.session import Session
from tests.driving import ROOT

COMMAND = [sys.executable, "-m", "snopar"]
WORDS = """\
THE= (DET).
A= (DET)(NBR SING).
BIG= (ADJ).
DOG= (N)(NBR SING)(ENG CANIS).
DOGS= (FORM DOG)(NBR PL).
CAT= (N)(NBR SING).
SAW= (N)(NBR SING).
SEE= (V)(TRANS).
SAW= (V)(FORM SEE)(TNS PAST).
RUN= (V).
WALK= (N)(ALT V).
NEW YORK= (NPR).
IN= (PREP).
"""


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return name


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def session_of(text, extension=".sno", words=WORDS, notation=None):
    session = Session(notation)
    grammar = Document("grammar", Source("g" + extension, text))
    session.use([grammar, Document("lexicon", Source("w.lex", words))])
    return session


def structure(text, sentence, extension=".sno", words=WORDS):
    outcome = session_of(text, extension, words).parse(sentence)
    assert outcome.fault is None
    return outcome.first and outcome.first.text


def problems(text, extension=".sno", words=WORDS):
    return [(d.code, d.place.line) for d in diagnose(session_of(text, extension, words))]


def environment(**more):
    return os.environ | {"PYTHONPATH": str(ROOT), "SNOPAR_DEBUG": ""} | more


def process(*arguments, typed="", before=None, **variables):
    done = subprocess.run(
        [*COMMAND, *arguments],
        input=typed if isinstance(typed, bytes) else typed.encode(),
        capture_output=True,
        env=environment(**variables),
        preexec_fn=before,
        timeout=120,
    )
    done.stdout, done.stderr = (each.decode() for each in (done.stdout, done.stderr))
    assert "Traceback" not in done.stderr and "itself went wrong" not in done.stdout
    return done
