"""The parts of SNOBOL4, and of its dialects, that this notation does not have.

Each is refused by name, with what to write instead, and is never taken for a slip.
"""

_LISTS = "Keep values in registers with SETR, or in variables named with $."
_NO_FILES = "A grammar reads only its sentence, which is in STR, and prints with OUTPUT = X."
_TEXT = "Build the text with patterns, REPLACE and DUPL."
_WRITE_OUT = "Write the statements out, or choose a state with a goto such as :($NEXT)."
_ADVICE_FOR_FUNCTIONS = {
    "ARRAY TABLE ITEM PROTOTYPE DATA FIELD COPY SORT RSORT": _LISTS,
    "EVAL CODE APPLY OPSYN LOAD UNLOAD ARG LOCAL FUNCTION SETEXIT": _WRITE_OUT,
    "INPUT OUTPUT DETACH ENDFILE REWIND BACKSPACE EJECT SET HOST EXIT DATE TIME": _NO_FILES,
    "CONVERT DATATYPE": "Every value is text or a pattern. INTEGER(X) tests for a whole number.",
    "VALUE": "Write $X for the value of the variable that X names.",
    "CLEAR COLLECT": "Each parse starts afresh. X = with nothing after it makes X null.",
    "DUMP STOPTR": "Use :step to see the variables, and TRACE('OFF') to stop the trace.",
    "LEQ LNE LLT LLE LGE": "Compare text with IS, DIFFER or LGT.",
    "REVERSE SUBSTR LPAD RPAD CHAR ORD": _TEXT,
    "BREAKX": "Use BREAK, or ARB and then ANY.",
    "FENCE": "Write FENCE alone, with no brackets after it.",
    "SIN COS TAN ATAN EXP LN LOG SQRT CHOP": "Numbers here are whole, with + - * / and REMDR.",
}
FUNCTIONS = {name: text for names, text in _ADVICE_FOR_FUNCTIONS.items() for name in names.split()}

_POWER = "raises to a power", "Multiply instead, as in N * N."
_UNDEFINED = "is left for OPSYN to define", "Remove it. For a remainder, use REMDR(A,B)."
_NOT = "negates in some dialects", "Write ~ before the test."
BINARY_OPERATORS = {
    "**": _POWER,
    "^": _POWER,
    "↑": _POWER,
    "!": _POWER,
    "?": ("matches in some dialects", "Write the subject, a blank and the pattern."),
    "&": ("is left for OPSYN to define", "A blank between two tests means that both must hold."),
    **dict.fromkeys("%@~", _UNDEFINED),
}
UNARY_OPERATORS = {
    "*": ("puts off a pattern's evaluation", "Use ARBNO to repeat. A comment is a whole line."),
    "@": ("records the cursor", "Capture the text before that place, and take its SIZE."),
    **dict.fromkeys("\\¬", _NOT),
    **dict.fromkeys("%/", _UNDEFINED),
}

_ADVICE_FOR_KEYWORDS = {
    "ANCHOR": "Begin a pattern with POS(0) to anchor it.",
    "STLIMIT": "Set the limit with --max-steps.",
    **dict.fromkeys(("TRACE", "FTRACE", "DUMP"), "Use TRACE(), :trace or :step."),
    **dict.fromkeys(("ALPHABET", "UCASE", "LCASE"), "Write the letters out in quotes."),
    **dict.fromkeys(("ABORT", "ARB", "BAL", "FAIL", "FENCE", "REM", "SUCCEED"), "Remove the &."),
}
INPUT = _NO_FILES


def refusal(what: str) -> str:
    return f"SNOPAR does not have SNOBOL4's {what}."


def keyword_advice(name: str) -> str:
    return _ADVICE_FOR_KEYWORDS.get(name.upper(), "No keyword can be read or set here; remove it.")
