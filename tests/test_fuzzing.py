"""Damaged files and random commands give messages, never a crash. `--hypothesis-profile long`."""

import tempfile
from contextlib import chdir, suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from snopar.analysis.checks.repairs import repairs
from snopar.analysis.checks.warnings import diagnose
from snopar.analysis.testing.suites import read_suite
from snopar.lexicon.formats import read_word_list
from snopar.lexicon.model import Lexicon
from snopar.notations.new.as_snopar import grammar_text
from snopar.notations.new.table_files import read_plan
from snopar.runtime.in_memory import compile_grammar
from snopar.semantics import files as semantic_files
from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import decode
from snopar.text.source import Source
from snopar.views.layout import lines_of
from snopar.views.pictures.networks import Drawing
from snopar.views.text.networks import networks_lines
from snopar.views.text.results import explanation
from snopar.workbench.results import ParseTree
from tests.driving import COMMANDS, talk
from tests.frontends.cli.test_commands import SUITE
from tests.lexicon.test_formats import FILES
from tests.making import session_of
from tests.notations import test_chart, test_snobol, test_winston, test_woods

PIECES = [
    *"()'\"\n\t ;:.,*+-=<>|#$\\%@^[]é’\x00",
    "NIL",
    "T",
    "S",
    "()",
    " IF ",
    ">>>",
    "(TO S)",
    "->",
    "Q",
]
PIECES += [
    "END",
    "QUOTE",
    "(POP ",
    "BUILDQ",
    "GROUP",
    "SETQ",
    "0",
    "##",
    "=>",
    "\\lx",
    "DEFINE(",
    "{}",
    "null",
]
edits = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 9), st.sampled_from(["", *PIECES])), max_size=4
)


def damaged(text, changes):
    for where, length, new in changes:
        start = int(where * len(text))
        text = text[:start] + new + text[start + length :]
    return text


GRAMMARS = {
    "snopar": [test_snobol.NP, *(test_snobol.program(row[0]) for row in test_snobol.PROGRAMS)],
    "woods": [test_woods.program(row[0]) for row in test_woods.PROGRAMS],
    "winston": [
        test_winston.GRAMMAR,
        *(test_winston.program(*row[:2]) for row in test_winston.PROGRAMS),
    ],
    "rtn": [test_chart.RTN],
    "cfg": ["%start S\nS -> NP V | S 'now' \\\n |\nNP -> DET N | 'it' # note\n"],
}


@pytest.mark.parametrize("notation", GRAMMARS)
@given(data=st.data(), changes=edits)
def test_grammars(notation, data, changes):
    text = damaged(data.draw(st.sampled_from(GRAMMARS[notation])), changes)
    session = session_of(text, ".txt", notation=notation)
    session.max_steps = 2_000
    assert all(str(problem) and problem.place.line for problem in diagnose(session))
    repairs(session)
    assert (
        "".join(
            each[2] for each in session.grammar.notation.new_lexer().get_tokens_unprocessed(text)
        )
        == text
    )
    if not session.grammar.errors:
        networks = session.grammar.outline.networks
        assert (
            networks_lines(networks, None, 80)
            and Drawing(networks, session.grammar.outline.traits).dot()
        )
        for sentence in ("", "saw", "the big dogs saw"):
            outcome = session.parse(sentence)
            assert outcome.ok or explanation(outcome, 80)
            assert not outcome.first or lines_of(ParseTree(outcome.first, "tree"), 80) is not None
        if notation not in ("rtn", "cfg"):
            compile_grammar(session.grammar)


@given(st.sampled_from(list(FILES)), edits)
def test_lexicons(name, changes):
    lexicon = Lexicon([read_word_list(Source(name, damaged(FILES[name], changes)))])
    assert all(str(problem) and problem.place.line for problem in lexicon.diagnostics)
    assert all(sense.word for word in lexicon.headwords for sense in lexicon.senses(word))


NET = """{"kind": "snopar semantic network", "format": 1, "variables": {"x": [{"node": "B1"}]},
"nodes": [{"name": "B1", "arcs": []},
{"name": "M1", "arcs": [["AT", {"node": "B1"}], ["LEX", "a"]]}]}"""
PLAN = "network,state,arc,label,next,register\nS,A,class,N,B,R\n,B,word,x,exit,\n,,jump,,A,\n"


@given(edits, st.binary(max_size=30))
def test_other_files(changes, data):
    with suppress(SnoparError):
        assert all(case.sentence for case in read_suite(Source("s", damaged(SUITE, changes))).cases)
    with suppress(SnoparError):
        net = semantic_files.loads(Source("n", damaged(NET, changes)))
        assert len(semantic_files.loads(Source("n", semantic_files.dumps(net)))) == len(net)
    with suppress(SnoparError):
        plan = read_plan(Source("p", damaged(PLAN, changes)))
        assert plan.undescribed() or not session_of(grammar_text(plan, [])).written.errors
    with suppress(SnoparError):
        assert "\r" not in decode(data, "f")[0]


ARGUMENTS = [
    "",
    "",
    "",
    "1",
    "12,14",
    "NP",
    "PATH",
    "all",
    "off",
    "arcs",
    "add",
    "clear",
    "fix",
    "lexicon",
    "f.txt",
]
ARGUMENTS += [
    "'",
    "dog",
    "yak (N)",
    "-1",
    "²",
    "9" * 30,
    "save n",
    "load n",
    "angas",
    "simple",
    "dialogue",
    "clauses",
    ".",
    "\x00",
]
LINES = [
    "the dog sleeps",
    "as mwa",
    "Lucy saw a dog",
    "the the",
    "a yak",
    "yes",
    "no",
    "stop",
    "",
    "(N)",
    "POP(PATH)",
    "OUT(Q",
]
LINES += [
    "q",
    "u",
    "n",
    "b",
    "c",
    "f",
    "o",
    "end",
    "run",
    "w",
    "d 12",
    "d 1,$",
    "s /T/(/",
    "a 3",
    ".",
    "undo",
    "exit",
    "class N",
]
command_lines = st.builds(
    ":{} {}".format,
    st.sampled_from([name for name in COMMANDS if name != "edit"]),
    st.sampled_from(ARGUMENTS),
)


@given(
    st.sampled_from(["angas", "clauses", "simple", "dialogue"]),
    st.lists(command_lines | st.sampled_from(LINES), min_size=3, max_size=14),
    st.booleans(),
)
def test_random_lines_in_the_shell(grammar, lines, on_a_terminal):
    lines = [line for line in lines if not line.startswith(":generate") or line.endswith(" 1")]
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        assert "\x00" not in talk(*lines, load=grammar, width=80 * on_a_terminal)
