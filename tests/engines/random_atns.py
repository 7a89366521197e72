"""Small random ATNs with registers, tests, sends, lifts and holds, and sentences for them.

Each has few tests. With many, every register would be visible, and nothing would be shared.
"""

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
_LEAVES = ["*", "*", "{r}", "{r}", "{r}", "'A", "'PL", "NIL", "(GETF NBR)", "(GETF NBR {r})", "LEX"]
_FORMS = [
    *["(LIST {f} {f})", "(BUILDQ (P + *) {r})", "(BUILDQ (@ + (Q) +) {r} {r})", "(CONS {f} {f})"],
    *["(CAR {f})", "(CDR {f})", "(APPEND {f} {f})", "(IF {t} {f} {f})", "(OR {f} {f})"],
    *["(LET ((X {f})) (LIST X Y))", "(REVERSE {f})", "(COND ({t}) (T {f}))", "(SETR {r} {f})"],
    *[
        "(CASE {f} ((A PL) {f}) (T 'B))",
        "(PROG1 {r} (SETR {r} {f}))",
        "(LEAF 'L {f})",
        "(POSITION)",
    ],
    *["(ASSOC {f} '((A . B) (B . A) (PL . A)))", "(UNION {f} {f})", "(1+ (LENGTH {f}))"],
]
_TESTS = [
    *["{r}", "(NULLR {r})", "(NOT {f})", "(EQ {f} 'A)", "(NOT (EQ (CAR {f}) 'P))", "(CDR {r})"],
    *["(EQ (GETF NBR {f}) (GETF NBR))", "(OVERLAP {f} {f})", "(MEMBER {f} '(A B SING))"],
    *["(NOT (EQUAL {r} {f}))", "(AND {t} {t})", "(OR {t} {t})", "(< (LENGTH {r}) 3)", "(ATOM {f})"],
    *["(NOT (MEMBER 'PL {r}))", "(DISJOINT {r} '(B P))", "(NOT (HELD {f}))", "(HELD 'A)"],
    *["(NEXTCAT 'N)", "(NOT (ENDOFSENTENCE))", "(NEQ (CDR {r}) 'A)", "(EQ (GETF NBR {r}) 'PL)"],
]
_ACTIONS = [
    *["(SETR {r} {f})"] * 5,
    *["(SETR {r} *)", "(ADDR {r} {f})", "(ADDL {r} {f})", "(LIFTR {r} {f})", "(LIFTR {r})"] * 2,
    *["(HOLD 'H {f})", "(HOLD 'H *)", "(HOLD {f})", "(WHEN {t} (SETR {r} {f}))"],
    "(UNLESS {t} (LIFTR {r} {f}))",
]
_RARE_ACTIONS = [
    *["(SETR * {f})", "(LIFTR * {f})", "(IF {t} (HOLD 'K {f}))", "(IF (NOT {t}) (ABORT))"] * 2,
    *["(SETR {r} (BUILD K (^ {r})))", "(SETR {r} (EVAL '(CAR Y)))", "(SETR {r} (FIND K A))"],
    *["(BUILD K A = V)", "(SETR {r} *V)", "(SETR {r} (1+ (OR {r} 0)))"],
]


class _Parts(dict):
    """Fills each {f}, {t} and {r} of a shape with a new form, test or register."""

    def __init__(self, random, depth=2):
        self.random, self.depth = random, depth

    def __missing__(self, kind):
        if kind == "r":
            return self.random.choice("XXY")
        if self.depth <= 0 or (kind == "f" and self.random.random() < 0.6):
            return self.random.choice(_LEAVES).format_map(self)
        shape = self.random.choice(_FORMS if kind == "f" else _TESTS)
        return shape.format_map(_Parts(self.random, self.depth - 1))


def _arc(random, network, state, test):
    parts = _Parts(random)
    shapes = _ACTIONS + _RARE_ACTIONS * (random.random() < 0.1)
    actions = " ".join(random.choices(shapes, k=random.randint(0, 2))).format_map(parts)
    anywhere, onward = f"{network}{random.randint(1, 2)}", f"{network}{min(state + 1, 2)}"
    sends = "(SENDR {r} {f}) ".format_map(parts) * random.randint(0, 1)
    callee = random.choice("MN") + "0"
    classes = random.choice(["N", "V", "(N V)", "(N V)"])
    arcs = [f"(CAT {classes} {test} {actions} (TO {anywhere}))"] * 6
    arcs += [f"(VIR {random.choice('HHK')} {test} {actions} (TO {anywhere}))"] * 2
    arcs += [f'(WRD (A "B C") {test} {actions} (TO {anywhere}))']
    # Most grammars should be free of loops and left recursion, but not all.
    if state or network == "S" or random.random() < 0.05:
        arcs += [f"(PUSH {callee} {test} {sends}{actions} (TO {anywhere}))"] * 5
    if state < 2 or random.random() < 0.05:
        arcs += [f"(JUMP {onward} {test} {actions})", f"(TST ANY {test} {actions} (TO {onward}))"]
        call, register = random.choice(["CALL", "RCALL"]), random.choice("X*")
        ending = random.choice(["TO", "JUMP"])
        rare = [f"(PUSH {callee} {test} {actions} (JUMP {onward}))", f"(VIR H T (JUMP {onward}))"]
        rare += [f"({call} {callee} * {test} {sends}{register} {actions} ({ending} {onward}))"]
        rare += [f"(GROUP {random.choice(arcs)} {random.choice(arcs)})"]
        rare += [f"(CAT N {test} {actions} (TO {onward} {parts['f']}))"]
        arcs += random.sample(rare, 2)
    return random.choice(arcs)


def _woods(random, test):
    for network in "SMN":
        for state in range(3):
            arcs = [_arc(random, network, state, test()) for _ in range(random.randint(2, 3))]
            if state == 2 or (state and random.random() < 0.5):
                value = random.choice([f"(LIST '{network} X Y)"] * 2 + ["X", "Y"])
                arcs.insert(random.randint(0, len(arcs)), f"(POP {value} {test()})")
            yield f"({network}{state} " + "\n    ".join(arcs) + ")"


# What the other notations can say. There {r} is a register as they read it, and {s} is `*`.
_PLAIN_FORMS = ["{s}", "{s}", "{r}", "'a", "nil", "(list {s} {r})", "(cons {s} {r})", "(car {r})"]
_PLAIN_TESTS = ["{r}", "(null {r})", "(equal {r} 'b)", "(not (equal {s} {r}))", "(cdr {r})"]
_PLAIN_TESTS += ["(not (member 'a {r}))", "(eq (car {r}) 'b)", "(atom {s})"]


def _gazdar_mellish(random, density):
    def filled(shapes):
        return random.choice(shapes).format(s="star", r=random.choice(["x", "y", "hold"]))

    def parts(*value):
        test = filled(_PLAIN_TESTS) if random.random() < density else "t"
        setting = f"(setq {random.choice(['x', 'y', 'hold'])} {filled(_PLAIN_FORMS)})"
        action = random.choice([setting, setting, "(push star x)", "(pop hold)", ""])
        return f"{test} ({' '.join([action, *value])})"

    yield "(setq networks '("
    for network in ("S0", "M0", "N0"):
        yield f"({network} ((Registers (x y)) (Initial (0) t ())"
        yield f"(Final (1 2) {parts(random.choice(['x', '(list x y)']))})"
        for state in (0, 0, 1, 1, 1, 2):
            labels = ["N", "V", "b"] + ["M0", "N0"] * (state > 0 or network == "S0")
            label = "|#|" if state == 1 and random.random() < 0.2 else random.choice(labels)
            target = 2 if label == "|#|" else random.randint(1, 2)
            yield f"(From {state} to {target} by {label} {parts()})"
        yield "))"
    yield "))"


def _on_lisp(random, density):
    def filled(shapes):
        return random.choice(shapes).format(s="*", r=f"(getr {random.choice('xy')})")

    def form():
        value = filled(_PLAIN_FORMS)
        return f"(if {filled(_PLAIN_TESTS)} {value} (fail))" if random.random() < density else value

    for network in "SMN":
        for state in range(3):
            arcs = [f"(up {form()})"] if state else []
            for _ in range(2):
                ways = ["cat n", "cat v"] + ["down M0", "down N0"] * (state > 0 or network == "S")
                commands = [f"({random.choice(['setr', 'pushr'])} {r} {form()})" for r in "xy"]
                chosen = " ".join(random.sample(commands, random.randint(0, 2)))
                arcs.append(f"({random.choice(ways)} {network}{random.randint(1, 2)} {chosen})")
            random.shuffle(arcs)
            yield f"(defnode {network}{state} " + "\n    ".join(arcs) + ")"


def random_grammar(seed, extension=".atn"):
    """It starts at S0."""
    random = Random(seed)
    density = random.choice([0.04, 0.1, 0.3])
    if extension == ".atn":
        lines = _woods(random, lambda: _Parts(random)["t"] if random.random() < density else "T")
    else:
        lines = {".rtn": _gazdar_mellish, ".lisp": _on_lisp}[extension](random, density)
    return "\n".join(lines)


def random_sentences(seed):
    random = Random(seed)
    return [" ".join(random.choices(["a", "as", "b", "c"], k=length)) for length in (2, 3, 4, 5)]
