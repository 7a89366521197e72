"""What `:help` says about this notation. Each function's help is its docstring."""

from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS

_NOTATION = """SNOPAR grammars (.sno)

Each line is a statement. It succeeds or fails, and the goto after the colon says where to go
in each case. With no goto, the next line runs. A label starts in column 1 and names a state.
Call a label, as in NP(), and it serves as a network.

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
    they were. Your own variables are left alone: set one to go another way this time.

        TRIED = 1       :(BACK(.S))
    """,
    "RETURN": """:(RETURN)

    Ends a network with success. It returns the variable of its own name.

        NP = BUILDS(NP)     :(RETURN)
    """,
    "FRETURN": """:(FRETURN)

    Ends a network with failure. The input and the registers go back to what they were at its call.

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
    "BAL": """BAL

    A pattern for one or more characters in which the brackets balance, as few as will do.

        Q '(SUBJ ' BAL . SUBJECT ')'
    """,
    "FAIL": """FAIL

    A pattern that never matches, so that every other way is tried.

        WORD ANY('AEIOU') $ OUTPUT FAIL
    """,
    "FENCE": """FENCE

    A pattern that matches nothing, and fails the whole match if what follows it fails.

        WORD ANY('AEIOU') FENCE 'N'     :S(TO(.NASAL))
    """,
    "ABORT": """ABORT

    A pattern that fails the whole match as soon as it is reached.

        WORD ('-' ABORT | 'ING')        :S(TO(.ING))
    """,
    "SUCCEED": """SUCCEED

    A pattern that matches nothing, again and again, for as long as what follows it fails.

        WORD SUCCEED 'A'
    """,
}


def topics() -> dict[str, str]:
    functions = {function.name: function.run.__doc__ or "" for function in FUNCTIONS.values()}
    names = ", ".join(sorted(functions | _OTHERS))
    return {"snopar": _NOTATION.format(names=names)} | functions | _OTHERS
