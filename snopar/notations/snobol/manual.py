"""What `:help` says about this notation. Each function's help is its docstring."""

from snopar.notations.snobol.builtins.parser_functions import FUNCTIONS

_NOTATION = """SNOPAR grammars (.sno)

Each line is a statement. It succeeds or fails, and the goto after the colon says where to go
in each case. With no goto, the next line runs. A label starts in column 1 and names a state.
A label that is called, as in NP(), is a network.

    NP      CAT('DET')          :F(TO(.NOUN))
            SETR(.NP,'DET',Q)
    NOUN    CAT('N')            :F(FRETURN)
            SETR(.NP,'N',Q)
            NP = BUILDS(NP)     :(RETURN)

STR holds the words not yet read, WORD the word last looked at, and Q the last thing read or
built. A line that starts with * is a comment.

Each of these has its own help: {names}.
"""

_OTHERS = {
    "TO": """TO(.STATE)

    In a goto: goes to the state, pushes it on PATH and prints a block of the trace. A plain
    goto such as :(STATE) goes there silently.

        CAT('AUX')      :S(TO(.QUES))F(FRETURN)
    """,
    "BACK": """BACK(.STATE)

    In a goto: returns to a state that this network has passed, with the words and registers as
    they were. Ordinary variables keep their values, so a flag can steer the second try.

        TRIED = 1       :(BACK(.S))
    """,
    "RETURN": """:(RETURN)

    Ends a network with success. It returns the variable of its own name.

        NP = BUILDS(NP)     :(RETURN)
    """,
    "FRETURN": """:(FRETURN)

    Ends a network with failure. It gives back the words it read and undoes its registers.

        CAT('N')        :F(FRETURN)
    """,
    "ARB": """ARB

    A pattern for any characters, as few as will do.

        WORD POS(0) 'GE' ARB . STEM 'T' RPOS(0)
    """,
    "REM": """REM

    A pattern for all the remaining characters.

        WORD POS(0) 'UN' REM . STEM
    """,
}


def topics() -> dict[str, str]:
    functions = {function.name: function.run.__doc__ or "" for function in FUNCTIONS.values()}
    names = ", ".join(sorted(functions | _OTHERS))
    return {"snopar": _NOTATION.format(names=names)} | functions | _OTHERS
