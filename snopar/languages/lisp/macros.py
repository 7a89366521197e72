"""Macros: forms that expand into QUOTE, AND, OR, IF, COND, LET and plain functions.

A macro is an entry of the function table, so a grammar that uses its name for a network can
leave it out.
"""

from snopar.languages.lisp.table import Functions
from snopar.languages.lisp.values import NIL, Value, as_list, head_of, written
from snopar.text.diagnostics import Fault

MACROS = Functions()

# No symbol of a grammar has a space in it.
_HIDDEN = "hidden value"
# Lisp compares with EQL unless :TEST says otherwise. Here all these tests are one.
_TAKE_A_TEST = {"MEMBER", "ASSOC", "INTERSECTION", "UNION", "SETDIFFERENCE", "SUBSETP"}
_TAKE_A_TEST |= {"ADJOIN", "REMOVE", "SUBST"}
_EQUALITIES = ("EQ", "EQL", "EQUAL", "EQUALP", "STRING-EQUAL", "STRING=")
_TESTS = {mark + name for name in _EQUALITIES for mark in ("#'", "'")}


def expanded(form: Value, functions: Functions) -> Value:
    """The form itself, unless it is a macro or ends with a needless :TEST."""
    function = functions.get(head_of(form))
    if function is None or isinstance(form, str):
        return form
    parts = form[1:]
    if function.macro and function.least <= len(parts) <= function.most:
        return form if function.run is LET else expanded(function.run(*parts), functions)
    if len(parts) == function.most + 2 and function.run.__name__ in _TAKE_A_TEST:
        keyword, test = (written(part).upper() for part in parts[-2:])
        return form[:-2] if keyword == ":TEST" and test in _TESTS else form
    return form


def bindings_of(bindings: Value) -> list[tuple[str, Value]]:
    """Each variable of a LET, with the form that gives its value."""
    found = []
    for binding in as_list(bindings):
        name, *form = as_list(binding) or (NIL,)
        if not isinstance(name, str) or len(form) > 1:
            raise Fault("A variable of LET is not (NAME FORM).", f"Write {MACROS['LET'].usage}.")
        found.append((name, form[0] if form else NIL))
    return found


@MACROS.add(macro=True)
def LET(bindings: Value, *body: Value) -> Value:
    """(LET ((NAME FORM)...) FORM...)

    The value of the last form, in which each name stands for its value.

        (LET ((HEAD (CAR (GETR PARTS)))) (LIST HEAD HEAD))
    """
    return ("LET", bindings, *body)


@MACROS.add("LET*", macro=True)
def LETSTAR(bindings: Value, *body: Value) -> Value:
    """(LET* ((NAME FORM)...) FORM...)

    Like LET, but each form can use the names before it.

        (LET* ((PARTS (GETR NP)) (HEAD (CAR PARTS))) (LIST HEAD PARTS))
    """
    form: Value = ("PROGN", *body)
    for binding in reversed(as_list(bindings)):
        form = LET((binding,), form)
    return form


@MACROS.add(macro=True)
def PROGN(*forms: Value) -> Value:
    """(PROGN FORM...)

    Does each form in turn, and has the value of the last.

        (PROGN (PRINT (GETR SUBJ)) T)
    """
    return WHEN("T", *forms)


@MACROS.add(macro=True)
def PROG1(first: Value, *others: Value) -> Value:
    """(PROG1 FORM FORM...)

    Does each form in turn, and has the value of the first.

        (PROG1 (GETR SUBJ) (PRINT 'DONE))
    """
    return LET(((_HIDDEN, first),), *others, _HIDDEN)


@MACROS.add(macro=True)
def WHEN(test: Value, *forms: Value) -> Value:
    """(WHEN TEST FORM...)

    If the test is true, does each form and has the value of the last. Otherwise NIL.

        (WHEN (GETR AUX) 'QUESTION)
    """
    return ("COND", (test, *(forms or [NIL])))


@MACROS.add(macro=True)
def UNLESS(test: Value, *forms: Value) -> Value:
    """(UNLESS TEST FORM...)

    If the test is NIL, does each form and has the value of the last. Otherwise NIL.

        (UNLESS (GETR AUX) 'STATEMENT)
    """
    return ("COND", (test, NIL), ("T", *(forms or [NIL])))


@MACROS.add(macro=True)
def CASE(form: Value, *clauses: Value) -> Value:
    """(CASE FORM ((WORD...) FORM...)...)

    The last form of the first clause that lists the value. OTHERWISE or T stands for any value.

        (CASE (GETR PRONOUN) ((HE SHE IT) 'SING) (OTHERWISE 'PL))
    """
    tested = []
    for clause in clauses:
        words, *body = as_list(clause) or (NIL,)
        is_last = isinstance(words, str) and words.upper() in ("T", "OTHERWISE")
        test: Value = "T" if is_last else ("MEMBER", _HIDDEN, ("QUOTE", as_list(words)))
        tested.append((test, *(body or [NIL])))
    return LET(((_HIDDEN, form),), ("COND", *tested))
