import ast
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import snopar as api
from snopar.analysis.testing.suites import read_suite
from snopar.parsing.sentences import parse_sentence
from snopar.runtime.in_memory import compile_grammar
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Fault, SnoparError
from snopar.workspace.loading import open_suite
from snopar.workspace.session import Session
from tests.making import WORDS, environment, session_of, write
from tests.notations import test_snobol, test_winston, test_woods


def results(grammar, lexicon, sentences, max_steps):
    net, found = SemanticNet(), []
    for sentence in sentences:
        outcome = parse_sentence(sentence, grammar, lexicon, net=net, max_steps=max_steps)
        try:
            found.append(([each.text for each in outcome.every_parse()], outcome.fault is None))
        except Fault:
            found.append("fault")
    return found, list(net.arcs())


def agreed(session, sentences, max_steps=20_000):
    """The bare program is compared, since `--compiled` turns to the interpreter on a fault."""
    text, program = compile_grammar(session.require_grammar())
    ours = results(program, session.lexicon, sentences, max_steps)
    assert ours == results(session.grammar, session.lexicon, sentences, max_steps), text
    return ours[0]


@pytest.mark.parametrize(
    ("text", "extension", "sentence"),
    [(test_snobol.program(body), ".sno", words) for body, words, _ in test_snobol.PROGRAMS]
    + [(test_woods.program(arcs), ".atn", words) for arcs, words, _ in test_woods.PROGRAMS]
    + [(test_winston.program(*rule), ".wh", "") for *rule, _ in test_winston.PROGRAMS],
)
def test_every_function_compiles(text, extension, sentence):
    assert agreed(session_of(text, extension), [sentence])[0][0]


@pytest.mark.parametrize(
    "name", ["english", "embedding", "angas", "clauses", "questions", "dialogue"]
)
def test_bundled_grammars_agree_limits_included(name):
    session = Session()
    session.open([name])
    sentences = [case.sentence for case in read_suite(open_suite(name, None)).cases]
    assert any(parses for parses, _ in agreed(session, sentences))
    for max_steps in (10, 25, 40, 70, 110):
        agreed(session, sentences, max_steps)


awkward = (
    st.lists(
        st.sampled_from(
            ["'", '"', "\\", "\n", '"""', "a", "é", "{x}", "#", " ", ")", "\x0c", "\\N", "%"]
        ),
        min_size=1,
        max_size=4,
    )
    .map("".join)
    .filter(str.strip)
)


def lisp_string(text):
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


@given(awkward, awkward, awkward)
def test_no_word_name_or_comment_becomes_code(word, name, comment):
    w, n, note = lisp_string(word), lisp_string(name + "x"), comment.replace("\n", " ")
    quote = '"' if "'" in word else "'"
    text = quote + word.replace(quote, "").replace("\n", " ") + "w" + quote
    grammars = {
        ".atn": f"; {note}\n(S (WRD {w} T (SETR {n} * {w}) (TO {n})))\n({n} (POP (GETR {n}) T))",
        ".wh": f"(N ({n} ; {note}\n (IF (PARSE-WORD THIS-NODE NIL) >>> WIN "
        f"AFTER (ATTACH {w} THIS-NODE))))",
        ".sno": f"* {note}\nS FINDWRD({text}) SETR(.S,{text},Q)\n* {note}\n+ :(E)\n"
        f"E S = {text} STR; STR = :(RETURN)\n",
    }
    for extension, grammar in grammars.items():
        session = session_of(grammar, extension)
        agreed(session, [word, text[1:-1], "dog"])
        tree = ast.parse(compile_grammar(session.grammar)[0])
        imports = [node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
        assert [node.module.rpartition(".")[0] for node in imports] == ["snopar.runtime"]


def nested(leaves, shapes):
    def deeper(inner):
        return st.builds(
            lambda shape, *parts: shape.format(*parts), st.sampled_from(shapes), inner, inner
        )

    return st.recursive(st.sampled_from(leaves), deeper, max_leaves=5)


SENTENCES = ["", "dog", "saw", "the dog", "the big saw saw", "saw the cat run"]
snobol_values = nested(
    [
        "Q",
        "WORD",
        "X",
        "S",
        "'A'",
        "''",
        "1",
        "CAT('N')",
        "CAT('DET')",
        "GETR('R')",
        "T()",
        "POP(SAVEW)",
        "REM",
        "POS(0)",
    ],
    [
        "({} {})",
        "({} | {})",
        "IS({},{})",
        "~{}",
        "?{}",
        "SETR(.S,'R',{})",
        "DIFFER({})",
        "IDENT({})",
        "({} . X)",
        "SIZE({})",
        "${}",
        "R<{}>",
        "PARSE(T())",
    ],
)
statements = st.builds(
    lambda shape, one, other, goto: f"  {shape.format(one, other)} {goto}\n",
    st.sampled_from(["{}", "{} {}", "X = {}", "Q = {} {}", "X {} = {}", "R<{}> = {}", "S = {}"]),
    snobol_values,
    snobol_values,
    st.sampled_from(
        ["", "", ":S(E)", ":F(TO(.E))", ":S(S)F(E)", ":F(FRETURN)", ":(E)", ":F(BACK(.S))"]
    ),
)


@given(st.lists(statements, min_size=1, max_size=4))
def test_random_snopar_grammars_agree(lines):
    ending = "E S = Q X TESTR('R') STR; STR = :(RETURN)\n"
    ending += "T CAT('V') SETR(.T,'R',Q) :F(FRETURN)\n T = Q :(RETURN)\n"
    session = session_of("S X = 'x'\n" + "".join(lines) + ending)
    assert session.grammar.errors or len(agreed(session, SENTENCES, 500)) == len(SENTENCES)


LISP = [
    "(AND {} {})",
    "(OR {} {})",
    "(NOT {})",
    "(EQ {} {})",
    "(MEMBER {} {})",
    "(CONS {} {})",
    "(IF {} {})",
    "(COND ({}) ({} 'C))",
    "(CAR {})",
    "(LIST {} {})",
]
woods_forms = nested(
    [
        "T",
        "NIL",
        "*",
        "R",
        "'DOG",
        "'(A DOG)",
        '""',
        "(GETF NBR)",
        "(NULLR R)",
        "(GETR *)",
        "*V",
        "(FIND A B)",
    ],
    [
        *LISP,
        "(SETR R {})",
        "(ADDR R {})",
        "(SETR * {})",
        "(BUILDQ (X + (@ + *)) {} {})",
        "(HOLD 'NP {})",
        "(LIFTR R {})",
        "(BUILD A B C (^ {}) = V)",
    ],
)
woods_arcs = st.builds(
    lambda shape, test, action: shape.format(test, f"(SETR Y {action})"),
    st.sampled_from(
        [
            "(CAT N {} {} (TO S))",
            "(CAT (N V) {} {} (TO E))",
            "(WRD THE {} {} (TO S))",
            "(JUMP E {} {})",
            "(TO (E) {} {})",
            "(PUSH P {} {} (TO E))",
            "(VIR NP {} {} (TO E))",
            "(CALL P * {} R {} (TO S))",
            "(GROUP (CAT V {} (TO E)) (JUMP E T {}))",
        ]
    ),
    woods_forms,
    woods_forms,
)


@given(st.lists(woods_arcs, min_size=1, max_size=4))
def test_random_atns_agree(arcs):
    text = (
        f"(S {' '.join(arcs)})\n(E (POP (LIST R Y) T) (TO (E) T))\n(P (CAT V T (LIFTR R *) (TO E)))"
    )
    assert len(agreed(session_of(text, ".atn"), SENTENCES, 2_000)) == len(SENTENCES)


winston_forms = nested(
    [
        "T",
        "NIL",
        "CURRENT-WORD",
        "LAST-PARSED",
        "V",
        "'DOG",
        "'(N SING)",
        "(GETR 'R)",
        "(PARSE-WORD THIS-NODE 'N)",
        "(SUB THIS-NODE NIL)",
    ],
    [
        *LISP,
        "(SETR 'R {})",
        "(SETQ V {})",
        "(TESTF {} {})",
        "(GETF {})",
        "(GET {} 'ROOT)",
        "(PARSE-WORD THIS-NODE {})",
        "(SELECT {} {})",
    ],
)


@given(
    st.lists(
        st.tuples(winston_forms, winston_forms, st.sampled_from(["S1", "S2", "LOSE"])),
        min_size=1,
        max_size=3,
    )
)
def test_random_winston_grammars_agree(rules):
    first = " ".join(
        f"(IF (OR {t} NIL) >>> {to} AFTER (OR {a} NIL) (SETR 'R {a}))" for t, a, to in rules
    )
    last = "(IF (PARSE-WORD THIS-NODE NIL) >>> S2) "
    last += "(IF T >>> WIN AFTER (SETQ V (LIST V (GETR 'R))) (ATTACH V THIS-NODE))"
    text = f"(SUB (S1 (IF (PARSE-WORD THIS-NODE 'V) >>> WIN)))\n(TOP (S1 {first}) (S2 {last}))"
    assert len(agreed(session_of(text, ".wh"), SENTENCES, 300)) == len(SENTENCES)


def test_a_module_parses_from_python_and_as_a_program(snopar):
    assert snopar("compile", "angas", "-o", "angas_parser.py").status == 0
    assert "# 39: POPNP NP = BUILDS(NP) :(RETURN)" in Path("angas_parser.py").read_text()
    parse = runpy.run_path("angas_parser.py")["parse"]
    assert parse("as mwa", api.load_lexicon("angas")).structure == "(NP(NOUN AS)(PL MWA))"
    assert not parse("mwa", "angas.lex").ok
    command = [sys.executable, "angas_parser.py", "-l", "angas.lex", "as mwa", "mwa"]
    done = subprocess.run(command, capture_output=True, text=True, env=environment())
    assert (done.returncode, done.stdout) == (1, "(NP(NOUN AS)(PL MWA))\nDID NOT PARSE\n")


@pytest.mark.parametrize("sentence", ["dog", "the", "cat cat"])
def test_compiled_json_is_the_interpreters_with_failures_and_faults(snopar, sentence):
    grammar = write(
        "g.sno", "S CAT('DET') :S(LOOP)\n CAT('N') :S(RETURN)F(FRETURN)\nLOOP :(LOOP)\n"
    )
    arguments = ("parse", "--json", "-g", grammar, "-l", write("w.lex", WORDS), sentence)
    assert snopar(*arguments, "--compiled") == snopar(*arguments)


def test_what_cannot_be_compiled_is_refused_clearly(snopar):
    assert "are not compiled" in snopar("compile", "simple.rtn").err
    deep = "(S (POP '" + "(LIST " * 300 + ")" * 300 + " T))"
    with pytest.raises(SnoparError, match="nests more deeply"):
        compile_grammar(session_of(deep, ".atn").grammar)
