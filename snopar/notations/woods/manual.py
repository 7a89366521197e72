"""What `:help` says about this notation. Each function's help is its docstring."""

from snopar.engines.atn.arcs import USAGE
from snopar.engines.atn.functions import FUNCTIONS, QUOTING
from snopar.engines.atn.network_forms import NETWORK_FORMS
from snopar.languages.lisp.functions import COMMON

_NOTATION = """Woods and Shapiro ATNs (.atn)

A grammar is a list of states, each with its arcs. Arcs are tried in order, and when an attempt
fails the parser goes back to the last choice. * is the word or constituent in hand.

    (NP     (CAT DET T (SETR DET *) (TO NP/DET)))
    (NP/DET (CAT N T (SETR N *) (TO NP/N)))
    (NP/N   (POP (BUILDQ (NP (DET +) (N +)) DET N) T))

The start is S, or else the first state. A comment starts with a semicolon.

Each arc has its own help: {arcs}.

So does each action, form and test: {forms}.

Everyday Lisp such as EQ, AND, MEMBER, CADR and LET works too: see :help lisp.
"""

_ARCS = {
    "CAT": (
        "Reads a word of the class, once for each such sense. * is its root. As a test, "
        "(CAT CLASS) only looks at the next word.",
        "(CAT N T (SETR N *) (TO NP/N))",
    ),
    "WRD": (
        "Reads this very word, or any of a list of words. MEM means the same. As a test, "
        "(WRD WORD) is true if * is that word.",
        "(WRD BY (GETR PASSIVE) (TO S/BY))",
    ),
    "PUSH": (
        "Calls a network with fresh registers. What it returns becomes *.",
        "(PUSH NP T (SETR SUBJ *) (TO S/NP))",
    ),
    "POP": (
        "Returns the form's value, unless this level has something on hold, "
        "or it is the top level and words are left.",
        "(POP (BUILDQ (S + +) SUBJ VP) T)",
    ),
    "JUMP": (
        "Moves without reading. At the end of another arc, (JUMP STATE) leaves * on the input.",
        "(JUMP NP/DET (NULLR DET))",
    ),
    "TO": (
        "Moves and reads whatever is next. At the end of another arc it is written "
        "(TO STATE [FORM]). The form's value is scanned next.",
        "(TO (PAST (GETA BEFORE)) T)",
    ),
    "TST": (
        "Is taken if the test is true. The label is only a name.",
        "(TST PLURAL (EQ (GETF NBR) 'PL) (TO NP/N))",
    ),
    "VIR": (
        "Takes a constituent that HOLD put aside, newest first, as *.",
        "(VIR NP T (SETR OBJ *) (TO S/OBJ))",
    ),
    "CALL": (
        "Calls a network on the form's value in place of *, puts the result in the register, "
        "and puts * back.",
        "(CALL NP (GETA AGENT) T WORDS (ADDR STRING WORDS) (JUMP G/VERB))",
    ),
    "RCALL": (
        "Like CALL, but the form's value is the whole input until the network returns.",
        "(RCALL LIST (GETA MEMBER) T WORDS (JUMP G/END))",
    ),
    "GROUP": (
        "Tries only the first of its arcs that can be taken.",
        "(GROUP (CAT DET T (TO NP/DET)) (JUMP NP/DET T))",
    ),
}

_SPECIAL = {
    name: f"""({name} REGISTER VALUE)

    {action} with a value that is taken as it is written.

        ({name} TYPE QUESTION)
    """
    for name, action in QUOTING.items()
} | {
    "BUILDQ": """(BUILDQ PATTERN REGISTER...)

    The pattern with each + replaced by the next register's value, and * by its value.
    (@ LIST LIST) inside the pattern joins lists. If there are more forms than + marks, each #
    takes the next one too.

        (BUILDQ (@ (NP (DET +)) + ((N *))) DET ADJECTIVES)
    """,
    "EVAL": """(EVAL FORM)

    Evaluates the form, and then evaluates its value as a form of this notation.

        (EVAL (BUILDQ (FINDORBUILD WHICH + ADJ +) SUBJ ADJ))
    """,
}


def form_topics() -> dict[str, str]:
    return FUNCTIONS.topics() | NETWORK_FORMS.topics() | _SPECIAL


def topics() -> dict[str, str]:
    arcs = {
        name: f"{USAGE[name]}\n\n{text}\n\n    {example}" for name, (text, example) in _ARCS.items()
    }
    own = sorted(form_topics().keys() - COMMON.topics().keys())
    overview = _NOTATION.format(arcs=", ".join(arcs), forms=", ".join(own))
    return {"woods": overview, "atn": overview} | arcs | form_topics()
