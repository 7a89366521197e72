"""Rules inside Python files and notebooks."""

import json
from pathlib import Path

import pytest

from snopar.analysis.checks.warnings import diagnose
from tests.driving import talk
from tests.making import problems, session_of, structure, write

TREE = "(S (N owl) (V hoots))"
RULES = "\nS -> N V\nN -> 'owl'\nV -> 'hoots'\n"
BLOCK = f'import nltk\ngrammar = nltk.CFG.fromstring("""{RULES}""")\n'
REST = "S -> N V\\nV -> 'hoots'\\n"
PROGRAMS = {
    "block": BLOCK,
    "raw": f"g = CFG.fromstring(r'''{RULES} ''')",
    "escapes": """g = CFG.fromstring("S -> N V\\nN -> \\"\\x6fwl\\"\\n" 'V -> \\'hoots\\'')""",
    "added": f'WORDS = "N -> \'owl\'"\nPHRASES = "{REST}"\nCFG.fromstring(PHRASES + WORDS)',
    "grown": f'rules = "{REST}"\nrules += "N -> \'owl\'"\nCFG.fromstring(rules.strip())',
    "list": f"self.r = {RULES.strip().splitlines()}\nCFG.fromstring('\\n'.join(self.r))",
    "appended": f'r = ["{REST}"]\nr.append("N -> \'owl\'")\nCFG.fromstring(r)',
    "dictionary": f"G = {{'en': '''{RULES}''', 'x': \"S -> 'x'\"}}\nCFG.fromstring(G['en'])",
    "f-string": f'word = "\'owl\'"\nCFG.fromstring(f"{REST}N -> {{word}}")',
    "format": f'CFG.fromstring("{REST}N -> {{n}}".format(n="\'owl\'"))',
    "percent": f"CFG.fromstring(\"{REST}N -> '%s'\" % 'owl')",
    "python 2": f'print "S -> X"\ng = nltk.parse_cfg(u"""{RULES}""")',
    "prompts": ">>> " + BLOCK[12:].strip().replace("\n", "\n... "),
    "handed on": f'def show(r):\n    """Maps a -> b"""\n    CFG.fromstring(r)\nshow("""{RULES}""")',
    "returned": f'def rules() -> str:\n    return """{RULES}"""',
    "dedented": f'RULES = textwrap.dedent("""{RULES}""")',
    "only parts": f'PHRASES = "{REST}"\nWORDS = "N -> \'owl\'"',
}


def notebook(*cells):
    output = {"output_type": "stream", "text": ['x = """S -> X\n', '"""\n']}
    code = [
        {"cell_type": "code", "outputs": [output], "source": each.splitlines(keepends=True)}
        for each in cells
    ]
    prose = {"cell_type": "markdown", "source": ['CFG.fromstring("S -> Y")']}
    return json.dumps({"cells": [*code, prose]}, indent=1)


@pytest.mark.parametrize("name", PROGRAMS)
def test_rules_are_found_however_they_are_quoted(name):
    for text, extension in ((PROGRAMS[name], ".py"), (notebook("!ls", PROGRAMS[name]), ".ipynb")):
        session = session_of(text, extension, "")
        assert (diagnose(session), session.parse("owl hoots").first.text) == ([], TREE)


def test_a_cell_that_writes_a_file_is_a_grammar():
    text = notebook("%%writefile g.fcfg\nS -> N[NUM=sg]\nN[NUM=sg] -> 'owl'", "load('g.fcfg')")
    assert structure(text, "owl", ".ipynb", "") == "(S (N[NUM=sg] owl))"


def test_a_program_is_never_run_and_what_it_would_work_out_is_reported():
    text = f"""open('ran', 'w')\nrules = '''{RULES}'''
for word in words:\n    rules += f"N -> '{{word}}'"\nCFG.fromstring(rules)"""
    assert problems(text, ".py", "") == [("computed", 8)]
    assert structure(text, "owl hoots", ".py", "") == TREE and not Path("ran").exists()


def test_strings_that_double_for_ever_are_given_up():
    text = "a = \"S -> 'a'\\n\"\n" + "a = a + a\nb = [a, a]\na = a.join(b + b)\n" * 40
    assert session_of(text + "CFG.fromstring(a)", ".py", "").parse("a").count() == 1


def test_of_several_grammars_the_last_is_used_unless_a_comment_chooses():
    text = BLOCK + "other = CFG.fromstring(\"S -> 'x'\")\n"
    assert problems(text, ".py", "") == [("several-grammars", 7)]
    assert structure(text, "x", ".py", "") == "(S x)"
    assert structure("# grammar: grammar\n" + text, "owl hoots", ".py", "") == TREE


@pytest.mark.parametrize("name", ["g.py", "g.ipynb"])
def test_slips_have_their_true_lines_and_are_mended_in_place(name, snopar):
    good = BLOCK if name == "g.py" else notebook(BLOCK)
    write(name, good.replace("N -> ", "N --> "))
    line = good[: good.index("N -> ")].count("\n") + 1
    assert f"{name}, line {line}: error" in snopar("check", name).out
    snopar("check", "--fix", name)
    assert Path(name).read_text() == good
    said = talk(":fixup", f'a {line} N -> "cat"', f"d {line + 2},{line + 3}", "w", load=name)
    assert "would no longer be Python" in said
    assert snopar("parse", "-g", name, "cat hoots").out == "(S (N cat) (V hoots))\n"
