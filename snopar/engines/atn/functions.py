"""The actions, forms and tests of an ATN, under their usual names."""

from collections.abc import Container

from snopar.engines.atn.configuration import Aborted, Config, Held
from snopar.engines.atn.sentence_tests import SENTENCE_TESTS
from snopar.engines.atn.tree_forms import TREE_FORMS
from snopar.engines.atn.words import Word, feature_of
from snopar.languages.lisp.functions import COMMON, Functions, joined
from snopar.languages.lisp.values import NIL, T, Value, as_list, same, shared
from snopar.lexicon import synthesis
from snopar.parsing.events import Kind
from snopar.semantics.network import as_set
from snopar.text.diagnostics import Fault
from snopar.text.structures import show
from snopar.text.words import fold

FUNCTIONS = Functions(COMMON | TREE_FORMS | SENTENCE_TESTS)
# Each takes its value as it is written, and is otherwise the action beside it.
QUOTING = {"SETRQ": "SETR", "SENDRQ": "SENDR", "LIFTRQ": "LIFTR"}
SETTERS = ("SETR", "ADDR", "ADDL", "SENDR", "LIFTR", "HOLD", *QUOTING)
_SHORT_LIST = 16
_UNCHARGED = 100  # Making a list of so many items counts against no limit.
_CLOSING_MARKS = (".", "!", "?")


@FUNCTIONS.add(named=True)
def GETR(c: Config, register: str) -> Value:
    """(GETR REGISTER)

    The register's value, or NIL. The register's bare name means the same.

        (SETR OBJ (GETR SUBJ))
    """
    key = fold(register)
    if key == "lex" and not c.run.sets_lex:
        return c.typed_word()
    return c.star if key == "*" else c.registers.get(key, NIL)


@FUNCTIONS.add(named=True)
def SETR(c: Config, register: str, value: Value, *more: Value) -> Value:
    """(SETR REGISTER FORM)

    Gives a register of this level a value. Several forms give it a list of their values.

        (SETR SUBJ *)
    """
    value = (value, *more) if more else value
    c.set_register(register, value)
    return value


@FUNCTIONS.add(named=True)
def ADDR(c: Config, register: str, value: Value, *more: Value) -> Value:
    """(ADDR REGISTER FORM...)

    Adds values at the right end of a register's list. A list is spliced in, so wrap it in
    another to keep it whole.

        (ADDR PARTS (BUILDQ ((ADJ *))))
    """
    return SETR(c, register, joined(c, GETR(c, register), value, *more))


@FUNCTIONS.add(named=True)
def ADDL(c: Config, register: str, value: Value, *more: Value) -> Value:
    """(ADDL REGISTER FORM...)

    Adds values at the left end of a register's list. A list is spliced in.

        (ADDL ADJECTIVES *)
    """
    return SETR(c, register, joined(c, value, *more, GETR(c, register)))


def _given(c: Config, register: str, values: tuple[Value, ...]) -> Value:
    return values[0] if len(values) == 1 else values or GETR(c, register)


@FUNCTIONS.add(named=True)
def SENDR(c: Config, register: str, *values: Value) -> Value:
    """(SENDR REGISTER [FORM])

    On a PUSH or CALL arc: sets the register in the network about to be called, to the form's
    value or else to its value here.

        (PUSH RELATIVE T (SENDR HEAD) (SETR CLAUSE *) (TO END))
    """
    c.sends += ((register, _given(c, register, values)),)
    return c.sends[-1][1]


@FUNCTIONS.add(named=True)
def LIFTR(c: Config, register: str, *values: Value) -> Value:
    """(LIFTR REGISTER [FORM])

    Sets the register in the calling network when this one returns, to the form's value or
    else to its value here.

        (LIFTR NUMBER (GETF NBR))
    """
    value, others = values[0] if len(values) == 1 else _given(c, register, values), c.lifts
    if others:
        others = tuple([lift for lift in others if fold(lift[0]) != fold(register)])
    c.lifts = (*others, (register, value))
    return value


@FUNCTIONS.add(named=True)
def HOLD(c: Config, category: str, value: Value) -> Value:
    """(HOLD CLASS FORM)

    Puts a constituent aside for a VIR arc to take. This level cannot POP until one has.

        (HOLD 'NP (GETR SUBJ))
    """
    c.charge(len(c.hold))
    c.hold += (Held(category, value, c.level),)
    c.emit(Kind.HOLD, category, value)
    return value


@FUNCTIONS.add(named=True)
def NULLR(c: Config, register: str) -> Value:
    """(NULLR REGISTER)

    True if the register is empty.

        (JUMP VERB (NULLR AUX))
    """
    return NIL if GETR(c, register) else T


@FUNCTIONS.add(named=True)
def GETF(c: Config, feature: str, word: Value | None = None) -> Value:
    """(GETF FEATURE [FORM])

    A feature of the word being read, or of the word that the form gives. A flag is T, and a
    feature that is absent is NIL.

        (CAT N (EQ (GETF NBR) 'PL) (TO END))
    """
    if word is None:
        word = c.star
        if c.sense and isinstance(word, Word):
            return word.features[feature]
    return feature_of(c.run.job.lexicon, word, feature)


@FUNCTIONS.add()
def GETP(c: Config, word: Value, feature: Value) -> Value:
    """(GETP WORD 'FEATURE)

    A property of a word in the lexicon. It is GETF with the word first and the name quoted.

        (PUSH NP (GETP (GETR V) 'TRANS) (SETR OBJ *) (TO S/OBJ))
    """
    if not isinstance(feature, str):
        raise Fault("GETP needs the name of a feature.", "Quote it, as in (GETP * 'TRANS).")
    return feature_of(c.run.job.lexicon, word, feature)


@FUNCTIONS.add()
def ABORT(c: Config) -> Value:
    """(ABORT)

    Gives up the arc, as if its test had been false.

        (COND ((EQ (GETF NBR) 'PL) (ABORT)))
    """
    if c.run.abort_is_waived:
        return T
    raise Aborted


@FUNCTIONS.add()
def HELD(c: Config, value: Value) -> Value:
    """(HELD FORM)

    The form's value if it is on hold now, or else NIL.

        (JUMP S/END (NOT (HELD (GETR GAP))))
    """
    return value if any(same(c, value, held.value) for held in c.hold) else NIL


@FUNCTIONS.add()
def APPEND(c: Config, items: Value, value: Value, *more: Value) -> Value:
    """(APPEND LIST VALUE)

    The list with one more value at its end.

        (SETR PPS (APPEND (GETR PPS) *))
    """
    return joined(c, items, (value, *more))


@FUNCTIONS.add()
def OVERLAP(c: Config, one: Value, other: Value) -> Value:
    """(OVERLAP A B)

    True if two lists share an item. A word counts as a list of itself.

        (OVERLAP (GETF NUM) (GETR NUM))
    """
    found = shared(c, one, other)
    return found[0] or T if len(found) == 1 else tuple(found)


def added(c: Config, items: Value, more: Value) -> Value:
    """`joined` for two values, which are nearly always short lists. It is for compiled code."""
    if type(items) is tuple and type(more) is tuple and len(items) + len(more) <= _UNCHARGED:
        return items + more
    return joined(c, items, more)


def has_any(c: Config, items: Value, keys: Container[str]) -> bool:
    """OVERLAP as a mere test, of a list and the keys of some words. It is for compiled code."""
    if isinstance(items, str):
        return fold(items) in keys
    if len(items) > _SHORT_LIST:
        c.step(len(items) // 8)
    for item in items:  # noqa: SIM110 (a generator would take twice as long)
        if isinstance(item, str) and fold(item) in keys:
            return True
    return False


def overlaps(c: Config, one: Value, other: Value) -> bool:
    """OVERLAP as a mere test."""
    if isinstance(one, str):
        if isinstance(other, str):
            return fold(one) == fold(other)
        return has_any(c, other, (fold(one),))
    if isinstance(other, str):
        return has_any(c, one, (fold(other),))
    return bool(one and other and shared(c, one, other))


@FUNCTIONS.add()
def DISJOINT(c: Config, one: Value, other: Value) -> Value:
    """(DISJOINT A B)

    True if two lists share no item.

        (DISJOINT * DONE)
    """
    return NIL if OVERLAP(c, one, other) else T


@FUNCTIONS.add()
def ENDOFSENTENCE(c: Config) -> Value:
    """(ENDOFSENTENCE)

    True if the input is empty, or holds only a last . or ! or ?.

        (POP (GETR PARTS) (ENDOFSENTENCE))
    """
    cell = c.input
    return T if not cell or (not cell.rest and cell.top in _CLOSING_MARKS) else NIL


@FUNCTIONS.add(named=True)
def GETA(c: Config, relation: str, nodes: Value | None = None) -> Value:
    """(GETA RELATION [FORM])

    Follows the relation from *, or from the form's nodes, and gives where it leads. REL- goes back.

        (GETA LEX (GETA VERB))
    """
    starts = [each for each in as_list(c.star if nodes is None else nodes) if isinstance(each, str)]
    ends = [end for start in starts for end in c.run.net.ends(start, relation.upper())]
    c.step((len(starts) + len(ends)) // 4)
    return as_set(ends)


def _word(value: Value, form: str) -> str:
    if isinstance(value, tuple):
        advice = "Give it one word, such as (GETA LEX) of a node that has one."
        raise Fault(
            f"{form} needs a word, but was given {show(value[:5]) if value else 'NIL'}.", advice
        )
    return value


@FUNCTIONS.add("WORDIZE")
def WRDIZE(c: Config, number: Value, noun: Value) -> Value:
    """(WRDIZE NUMBER NOUN)

    The noun as it is spelt: plural if the number is PL, by its PLUR feature or by rule.
    WORDIZE means the same.

        (WRDIZE 'PL (GETA LEX))
    """
    if isinstance(noun, tuple):
        return tuple([WRDIZE(c, number, _word(each, "WRDIZE")) for each in noun])
    return synthesis.noun_form(c.run.job.lexicon, noun, show(number))


@FUNCTIONS.add()
def VERBIZE(c: Config, first: Value, *more: Value) -> Value:
    """(VERBIZE OPTION... VERB)

    The words of the verb group. The options come in any order: SING or PL; FIRSTPERSON,
    SECONDPERSON or THIRDPERSON; PRES, PAST or FUTR; ACT or PASS; PROGR; PERF; NEG; a modal such as
    CAN; DECL, INT, IMP, INF or GERUND. Irregular forms come from the features PAST and PASTP.

        (VERBIZE 'PAST 'PASS 'SEE)
    """
    *given, verb = first, *more
    options = [show(option) for each in given for option in as_list(each)]
    unknown = [option for option in options if not synthesis.is_option(option)]
    # In Shapiro's form, with number, tense and voice, any other word stands for the usual value.
    if unknown and len(given) != 3:
        raise Fault(f"VERBIZE has no option {unknown[0]}.", "Type :help VERBIZE for the options.")
    return synthesis.verb_group(c.run.job.lexicon, _word(verb, "VERBIZE"), options)
