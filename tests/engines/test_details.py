"""What each built-in declares that it needs, against the function itself.

Two sets of registers that look alike in the details wanted must give values that look alike.
"""

from random import Random

import pytest

from snopar.engines.atn.backtracking import Backtracking
from snopar.engines.atn.configuration import HOLD_LIST, INPUT, Aborted, HeldItem
from snopar.engines.atn.functions import FUNCTIONS, SETTERS
from snopar.engines.atn.input_stack import Cell
from snopar.engines.atn.keys import Keys, Visible
from snopar.engines.atn.lowering import AtnLowering
from snopar.engines.atn.spans import Spans, tagged
from snopar.engines.atn.words import word_of
from snopar.languages.lisp.closures import closure_of
from snopar.languages.lisp.details import EMPTY, LABEL, LENGTH, SPANS, WHOLE, WORD, state_needed
from snopar.languages.lisp.lists import ASSOC
from snopar.languages.lisp.values import NIL, Literal
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault
from tests.engines.random_atns import WORDS
from tests.making import session_of

NAMES = ["x", "y", "*", HOLD_LIST]
PLAIN = {f.run.__name__: f for f in FUNCTIONS.values() if not f.macro and f.name not in SETTERS}
CONSTANTS = [NIL, Literal("1"), ("QUOTE", "A"), ("QUOTE", ("A", "B")), ("QUOTE", (("A",), NIL))]
CONTROL = [("AND", 2), ("OR", 2), ("IF", 3), ("WHEN", 3), ("UNLESS", 2), ("PROGN", 2)]


def random_form(random, depth, name=None):
    if not depth:
        return random.choice(["X", "X", "Y", "*", random.choice(CONSTANTS)])
    if name is None and random.random() < 0.3:
        name, size = random.choice(CONTROL)
        return (name, *[random_form(random, depth - 1) for _ in range(size)])
    name = name or random.choice([*PLAIN, *["LIST", "CONS", "NCONC", "CAR", "CDR"] * 8])
    function = PLAIN[name]
    size = random.randint(function.least, min(function.most, function.least + 2))
    parts = [random_form(random, random.randrange(depth)) for _ in range(size)]
    if function.named:
        parts[0] = "NBR" if name == "GETF" else "X"
    return (function.name, *parts)


@pytest.fixture(scope="module")
def scene():
    session = session_of("(S (POP T T))", ".atn", WORDS)
    grammar = session.grammar
    job = Job(("A", "B"), session.lexicon, "S", grammar.words, session.net)
    start = Backtracking(job, grammar._linked, None).beginning()
    atoms = [NIL, "A", "B", Literal("1"), Literal("2"), *map(word_of, session.lexicon.senses("B"))]
    lists = [("A",), ("B",), (NIL,), ("A", "A"), ("A", "B"), ("B", "A"), ("A", "B", "A")]
    nested = [(("A",),), (("B",),), (("A", "B"), "A"), ("A", ("B",)), ("A", ("A", "B"))]
    pairs = [ASSOC(start, "A", (("A", ".", value),)) for value in ("A", "B", NIL)]
    start.run.spans = Spans(job)
    atoms += [tagged("A", 1), tagged("A", 2), tagged("B", 0)]
    nested += [tagged(("A", "B"), 3), ("A", tagged("A", 2)), ("A-1", tagged(("A", "B"), 3), "B")]
    return start, [*atoms, *lists, *nested, *pairs, ("A", ".", "B")]


def value_of(form, start, values):
    c = start.fork()
    c.registers, c.star = {"x": values["x"], "y": values["y"]}, values["*"]
    c.input, c.hold = Cell(c.star, -1, c.input), (HeldItem("H", values[HOLD_LIST], c.level),)
    try:
        return closure_of(AtnLowering(False).term(form))(c, {})
    except (Fault, Aborted):
        return None


@pytest.mark.parametrize("name", PLAIN)
def test_a_value_depends_only_on_the_details_wanted(name, scene, tries=30):
    (start, pool), random = scene, Random(name)
    number = Keys(Visible({}, {}, {}, 0), None, start.run.spans).number
    for _ in range(tries):
        form = random_form(random, random.randint(1, 3), name)
        detail = random.choice([EMPTY, WORD, LABEL, LENGTH, LABEL | LENGTH, WHOLE])
        detail |= random.choice([0, SPANS])
        wanted = dict.fromkeys(NAMES, 0)
        for register, each in state_needed(AtnLowering(False).term(form), detail):
            name_read = "*" if register == INPUT else register
            wanted[name_read] = wanted.get(name_read, 0) | each & (WHOLE | SPANS)
        one = {register: random.choice(pool) for register in NAMES}
        other = {
            register: random.choice([v for v in pool if number(v, d) == number(one[register], d)])
            for register, d in wanted.items()
            if register in NAMES
        }
        values = [value_of(form, start, each) for each in (one, other)]
        if None not in values:
            assert number(values[0], detail) == number(values[1], detail), (form, one, other)
