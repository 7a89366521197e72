"""What `:help` says about this notation. Each function's help is its docstring."""

from snopar.languages.lisp.functions import COMMON, CONTROL
from snopar.languages.winston.functions import FUNCTIONS
from snopar.languages.winston.rules import VARIABLES

_NOTATION = """Winston and Horn's networks (.wh)

A network is a list of states, and a state a list of rules. The first rule whose test is true is
taken, and the parser never goes back. WIN and LOSE end a network; so does having no rule to take.

    (PARSE-NOUN-GROUP
      (S1 (IF (PARSE-WORD THIS-NODE 'DET) >>> S2))
      (S2 (IF (PARSE-WORD THIS-NODE 'N) >>> WIN
              AFTER (SETR 'NOUN LAST-PARSED))))

(NAME PARENT FEATURES) calls a network, which makes a node and attaches it to the parent if it
wins. Parsing begins in a network that nothing calls; of several, the last. :registers shows the
table of parents, children, registers and values.

The variables are {variables}.

Each of these has its own help: {names}.
:help lisp lists the everyday Lisp.
"""

_OTHERS = {
    "PARSE-WORD": """(PARSE-WORD PARENT FEATURES)

    Reads the next word if it has these features, and attaches it to the parent. NIL takes any
    word. It is supplied if your file does not define it.

        (IF (PARSE-WORD THIS-NODE '(VERB TENSED)) >>> S3)
    """,
    "SETQ": """(SETQ VARIABLE VALUE)

    Gives a variable a value. A variable of your own is shared by all networks.

        (SETQ HELD LAST-PARSED)
    """,
    "IF": """(IF TEST >>> STATE [AFTER ACTION...])

    A rule: if the test is true, do the actions and go to the state. >> and --> are arrows too.

        (IF (PARSE-WORD THIS-NODE 'ADJ) >>> S2 AFTER (ADDR 'ADJS LAST-PARSED))
    """,
    "DEFPROP": """(DEFPROP WORD VALUE PROPERTY)

    An entry of the dictionary, in a lexicon or beside the networks. The first of a word's
    FEATURES is its class.

        (DEFPROP ATE (VERB TENSED) FEATURES) (DEFPROP ATE EAT ROOT)
    """,
}


def topics() -> dict[str, str]:
    functions = FUNCTIONS.topics() | _OTHERS
    own = sorted({*FUNCTIONS, *CONTROL, *_OTHERS} - {*COMMON})
    overview = _NOTATION.format(variables=", ".join(VARIABLES), names=", ".join(own))
    return {"winston": overview} | functions
