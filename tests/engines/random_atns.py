"""Small random ATNs with registers, tests, sends, lifts and holds, and sentences for them."""

from random import Random

WORDS = """A= (N)(NBR SING).
AS= (FORM A)(NBR PL).
B= (V)(NBR SING).
B= (N)(NBR PL).
C= (V)(NBR PL).
C= (V)(NBR SING).
"""
# Its test sees which way each word was read, so no two attempts are alike.
EXPLODING_ATN = """(S (WRD a T (ADDR X 'L) (TO S))
   (WRD a T (ADDR X 'R) (TO S))
   (POP X (EQUAL X '(Z))))
"""
REGISTERS = ["X", "Y", "Z"]
_LEAVES = ["*", "*", "{r}", "{r}", "{r}", "'A", "'PL", "NIL", "(GETF NBR)", "(GETF NBR {r})", "LEX"]
_FORMS = [
    *["(LIST {f} {f})", "(BUILDQ (P + *) {r})", "(BUILDQ (@ + (Q) +) {r} {r})", "(CONS {f} {f})"],
    *["(CAR {f})", "(CDR {f})", "(APPEND {f} {f})", "(IF {t} {f} {f})", "(OR {f} {f})"],
    *["(LET ((X {f})) (LIST X Y))", "(REVERSE {f})", "(COND ({t}) (T {f}))", "(SETR {r} {f})"],
]
_TESTS = [
    *["{r}", "(NULLR {r})", "(NOT {f})", "(EQ {f} 'A)", "(NOT (EQ (CAR {f}) 'P))", "(CDR {r})"],
    *["(EQ (GETF NBR {f}) (GETF NBR))", "(OVERLAP {f} {f})", "(MEMBER {f} '(A B SING))"],
    *["(NOT (EQUAL {r} {f}))", "(AND {t} {t})", "(OR {t} {t})", "(< (LENGTH {r}) 3)", "(ATOM {f})"],
    *["(NOT (MEMBER 'PL {r}))", "(DISJOINT {r} '(B P))", "(NOT (HELD {f}))"],
]
_ACTIONS = [
    *["(SETR {r} {f})"] * 5,
    *["(SETR {r} *)", "(ADDR {r} {f})", "(ADDL {r} {f})", "(LIFTR {r} {f})", "(LIFTR {r})"] * 2,
    *["(HOLD 'H {f})", "(HOLD 'H *)", "(IF {t} (HOLD 'K {f}))", "(WHEN {t} (SETR {r} {f}))"],
    *["(UNLESS {t} (LIFTR {r} {f}))", "(IF (NOT {t}) (ABORT))"],
]
_RARE_ACTIONS = ["(SETR * {f})", "(SETR {r} (BUILD K (^ {r})))", "(SETR {r} (EVAL '(CAR Y)))"]
_RARE_ACTIONS += ["(SETR {r} (FIND K A))", "(BUILD K A = V)", "(SETR {r} *V)"]


class _Parts(dict):
    """Fills each {f}, {t} and {r} of a shape with a new form, test or register."""

    def __init__(self, random, depth=2):
        self.random, self.depth = random, depth

    def __missing__(self, kind):
        if kind == "r":
            return self.random.choice(REGISTERS)
        if self.depth <= 0 or (kind == "f" and self.random.random() < 0.6):
            return self.random.choice(_LEAVES).format_map(self)
        shape = self.random.choice(_FORMS if kind == "f" else _TESTS)
        return shape.format_map(_Parts(self.random, self.depth - 1))


def _arc(random, network, state):
    parts = _Parts(random)
    test = "T" if random.random() < 0.7 else parts["t"]
    shapes = _ACTIONS + _RARE_ACTIONS * (random.random() < 0.1)
    actions = " ".join(random.choices(shapes, k=random.randint(0, 2))).format_map(parts)
    anywhere, onward = f"{network}{random.randint(1, 2)}", f"{network}{min(state + 1, 2)}"
    sends = "(SENDR {r} {f}) ".format_map(parts) * random.randint(0, 1)
    callee = random.choice("MN") + "0"
    arcs = [f"(CAT {random.choice(['N', 'V', '(N V)'])} {test} {actions} (TO {anywhere}))"] * 5
    arcs += [f"(VIR {random.choice('HHK')} {test} {actions} (TO {anywhere}))"] * 2
    # Most grammars should be free of loops and left recursion, but not all.
    if state or network == "S" or random.random() < 0.05:
        arcs += [f"(PUSH {callee} {test} {sends}{actions} (TO {anywhere}))"] * 5
    if state < 2 or random.random() < 0.05:
        arcs += [f"(JUMP {onward} {test} {actions})", f"(TST ANY {test} {actions} (TO {onward}))"]
        rare = [f"(PUSH {callee} {test} {actions} (JUMP {onward}))", f"(VIR H T (JUMP {onward}))"]
        rare += [f"(CALL {callee} * {test} {sends}X {actions} (TO {onward}))"]
        rare += [f"(GROUP {random.choice(arcs)} {random.choice(arcs)})"]
        arcs += random.sample(rare, 1)
    return random.choice(arcs)


def random_grammar(seed):
    random, states = Random(seed), []
    for network in "SMN":
        for state in range(3):
            arcs = [_arc(random, network, state) for _ in range(random.randint(2, 3))]
            if state == 2 or (state and random.random() < 0.5):
                test = "T" if random.random() < 0.8 else _Parts(random)["t"]
                value = random.choice([f"(LIST '{network} X Y Z)"] * 2 + REGISTERS)
                arcs.insert(random.randint(0, len(arcs)), f"(POP {value} {test})")
            states.append(f"({network}{state} " + "\n    ".join(arcs) + ")")
    return "\n".join(states)


def random_sentences(seed):
    random = Random(seed)
    return [" ".join(random.choices(["a", "as", "b", "c"], k=length)) for length in (2, 3, 4, 5)]
