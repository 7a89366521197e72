"""The actions, forms and tests of an ATN, under their usual names."""

from snopar.engines.atn.configuration import Config, Held
from snopar.engines.lisp.functions import COMMON, Functions, joined
from snopar.engines.lisp.values import NIL, T, Value, as_list, shared
from snopar.lexicon import synthesis
from snopar.lexicon.entries import GLOSS, Sense
from snopar.parsing.events import Kind
from snopar.semantics.network import as_set
from snopar.text.diagnostics import Fault
from snopar.text.structures import show
from snopar.text.words import fold

FUNCTIONS = Functions(COMMON)
_ROOT = ("root", "form")
SETTERS = ("SETR", "ADDR", "ADDL", "SENDR", "LIFTR", "HOLD")


@FUNCTIONS.add(named=True)
def GETR(c: Config, register: str) -> Value:
    """(GETR REGISTER)

    The register's value, or NIL. The register's bare name means the same.

        (SETR OBJ (GETR SUBJ))
    """
    return c.star if register == "*" else c.registers.get(fold(register), NIL)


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
    others = tuple([lift for lift in c.lifts if fold(lift[0]) != fold(register)])
    c.lifts = (*others, (register, _given(c, register, values)))
    return c.lifts[-1][1]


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
    if c.sense and (word is None or word is c.star):
        return _feature(c.sense, feature)
    word = c.star if word is None else word
    for sense in c.run.job.lexicon.senses(word) if isinstance(word, str) else ():
        if value := _feature(sense, feature):
            return value
    return NIL


def _feature(sense: Sense, name: str) -> Value:
    found = sense.feature(name)
    if found is None:
        key = fold(name)
        return (sense.category or NIL) if key == "ctgy" else sense.root if key in _ROOT else NIL
    if found.value is True:
        return T
    if isinstance(found.value, str) and " " in found.value and name.upper() != GLOSS:
        return tuple(found.value.split())
    return found.value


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

    True if the input is empty.

        (POP (GETR PARTS) (ENDOFSENTENCE))
    """
    return NIL if c.input else T


@FUNCTIONS.add(named=True)
def GETA(c: Config, relation: str, nodes: Value | None = None) -> Value:
    """(GETA RELATION [FORM])

    The nodes at the end of that arc from * or from the form's nodes. REL- goes against the arc.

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


@FUNCTIONS.add()
def WRDIZE(c: Config, number: Value, noun: Value) -> Value:
    """(WRDIZE NUMBER NOUN)

    The noun as it is spelt: plural if the number is PL, by its PLUR feature or by rule.

        (WRDIZE 'PL (GETA LEX))
    """
    if isinstance(noun, tuple):
        return tuple([WRDIZE(c, number, _word(each, "WRDIZE")) for each in noun])
    return synthesis.noun_form(c.run.job.lexicon, noun, show(number))


@FUNCTIONS.add()
def VERBIZE(c: Config, number: Value, tense: Value, voice: Value, verb: Value) -> Value:
    """(VERBIZE NUMBER TENSE VOICE VERB)

    The words of the verb group, for PRES, PAST or FUTR and for ACT or PASS. Irregular forms come
    from the verb's PAST and PASTP features.

        (VERBIZE 'SING 'PAST 'PASS 'SEE)
    """
    lexicon, word = c.run.job.lexicon, _word(verb, "VERBIZE")
    return synthesis.verb_group(lexicon, word, show(number), show(tense), show(voice))
