"""The built-in actions, forms and tests of an ATN, under their usual names.

Each declares what it reads and changes, and the compiler and the dataflow analysis take the rest
from that. It may read a register, `*`, the `INPUT`, the `HOLD_LIST` or the semantic network. It may
change one of the `STORES`, the "network" or "anything", or it may "abort" the arc or "fault".
"""

from collections.abc import Iterator
from contextlib import contextmanager

from snopar.engines.atn.arcs import lists_in
from snopar.engines.atn.configuration import HOLD_LIST, INPUT, Aborted, Config, HeldItem
from snopar.engines.atn.network_forms import NETWORK
from snopar.engines.atn.sentence_tests import SENTENCE_TESTS
from snopar.engines.atn.tree_forms import TREE_FORMS
from snopar.engines.atn.words import Word, feature_of
from snopar.languages.lisp.code import TermCode, atoms_of
from snopar.languages.lisp.details import WHOLE, WORD, building, same_detail
from snopar.languages.lisp.functions import COMMON, Functions, joined
from snopar.languages.lisp.table import built_in
from snopar.languages.lisp.terms import Apply, Needs
from snopar.languages.lisp.values import NIL, T, Value, as_list, has_any, head_of, same, shared
from snopar.lexicon import synthesis
from snopar.parsing.events import Held
from snopar.semantics.network import as_set
from snopar.text.diagnostics import Fault
from snopar.text.structures import show
from snopar.text.words import fold

FUNCTIONS = Functions(COMMON | TREE_FORMS | SENTENCE_TESTS)
# Each takes its value as it is written, and is otherwise the action beside it.
QUOTING = {"SETRQ": "SETR", "SENDRQ": "SENDR", "LIFTRQ": "LIFTR"}
STORES = ("set", "send", "lift", "hold")  # Where an action can put its one argument, under a name.
_CLOSING_MARKS = (".", "!", "?")


class AtnCode(TermCode):
    """Generates the code for terms, and knows which variable has the value of `*`."""

    star = "c.star"
    has_word = False  # Throughout this arc, `*` is the variable `word`.

    @contextmanager
    def before_copying(self, star: str) -> Iterator[None]:
        """Write code for `at`, with `*` in the variable `word` of a CAT arc, or else in `top`."""
        self.context, self.star, self.variables = "at", star, (star,)
        yield
        self.context, self.star, self.variables = "c", "c.star", ()


@built_in(needs=lambda term, detail: [("*", detail)], code=lambda code, term: code.star)
def STAR(c: Config) -> Value:
    return c.star


@built_in(
    needs=lambda term, detail: [("*", detail)],
    reads={"*": WORD},
    code=lambda code, term: "c.typed_word()",
)
def TYPED_WORD(c: Config) -> Value:
    """LEX, in a grammar that has no register of that name."""
    return c.typed_word()


def _getr_code(code: AtnCode, term: Apply) -> str:
    return f"{code.context}.registers.get({code.out.literal(term.name)}, {code.out.use('NIL')})"


@FUNCTIONS.add(named=True, needs=lambda term, detail: [(term.name, detail)], code=_getr_code)
def GETR(c: Config, register: str) -> Value:
    """(GETR REGISTER)

    The register's value, or NIL. The register's bare name means the same.

        (SETR OBJ (GETR SUBJ))
    """
    return c.registers.get(fold(register), NIL)


def _setr_statement(code: AtnCode, term: Apply) -> str | None:
    if term.name == "*":
        return None
    return f"c.registers[{code.out.literal(fold(term.name))}] = {code.value(term.parts[0])}"


@FUNCTIONS.add(named=True, changes="set", needs=same_detail, statement=_setr_statement)
def SETR(c: Config, register: str, value: Value, *more: Value) -> Value:
    """(SETR REGISTER FORM)

    Gives a register of this level a value. Several forms give it a list of their values.

        (SETR SUBJ *)
    """
    value = (value, *more) if more else value
    c.set_register(register, value)
    return value


def _spliced(register: Value, values: tuple[Value, ...], at_left: bool) -> Value:
    if any(head_of(form) in (*SETTERS, "EVAL") for form in lists_in(values)):
        # The register is read last, since working out the values may set it.
        return (
            "LET",
            (("new items", ("NCONC", *values)),),
            _spliced(register, ("new items",), at_left),
        )
    old = ("GETR", register)
    return ("SETR", register, ("NCONC", *values, old) if at_left else ("NCONC", old, *values))


@FUNCTIONS.add(named=True, macro=True, changes="set")
def ADDR(register: Value, value: Value, *more: Value) -> Value:
    """(ADDR REGISTER FORM...)

    Adds values at the right end of a register's list. A list is spliced in, so wrap it in
    another to keep it whole.

        (ADDR PARTS (BUILDQ ((ADJ *))))
    """
    return _spliced(register, (value, *more), at_left=False)


@FUNCTIONS.add(named=True, macro=True, changes="set")
def ADDL(register: Value, value: Value, *more: Value) -> Value:
    """(ADDL REGISTER FORM...)

    Adds values at the left end of a register's list. A list is spliced in.

        (ADDL ADJECTIVES *)
    """
    return _spliced(register, (value, *more), at_left=True)


def _given(c: Config, register: str, values: tuple[Value, ...]) -> Value:
    """Lowering leaves one value, but a module from an earlier release may give any number."""
    return values[0] if len(values) == 1 else values or register_value(c, register)


def register_value(c: Config, register: str) -> Value:
    if fold(register) == "lex" and not c.run.sets_lex:
        return c.typed_word()
    return c.star if register == "*" else GETR(c, register)


def _sendr_statement(code: AtnCode, term: Apply) -> str:
    send = f"({code.out.literal(str(term.name))}, {code.value(term.parts[0])})"
    return f"send = {send}; c.sends += (send,)"


@FUNCTIONS.add(named=True, changes="send", needs=same_detail, statement=_sendr_statement)
def SENDR(c: Config, register: str, *values: Value) -> Value:
    """(SENDR REGISTER [FORM])

    On a PUSH or CALL arc: sets the register in the network about to be called, to the form's
    value or else to its value here.

        (PUSH RELATIVE T (SENDR HEAD) (SETR CLAUSE *) (TO END))
    """
    c.sends += ((register, _given(c, register, values)),)
    return c.sends[-1][1]


@FUNCTIONS.add(named=True, changes="lift", needs=same_detail)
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


@FUNCTIONS.add(named=True, changes="hold", needs=same_detail)
def HOLD(c: Config, category: str, value: Value) -> Value:
    """(HOLD CLASS FORM)

    Puts a constituent aside for a VIR arc to take. This level cannot POP until one has.

        (HOLD 'NP (GETR SUBJ))
    """
    c.charge(len(c.hold))
    c.hold += (HeldItem(category, value, c.level),)
    c.emit(Held, category, value)
    return value


@FUNCTIONS.add(named=True, macro=True)
def NULLR(register: Value) -> Value:
    """(NULLR REGISTER)

    True if the register is empty.

        (JUMP VERB (NULLR AUX))
    """
    return ("NOT", ("GETR", register))


def _getf_code(code: AtnCode, term: Apply) -> str | None:
    if term.parts or not (code.has_word or code.context == "at"):
        return None
    feature = code.out.literal(str(term.name))
    if code.has_word:
        return f"{'word' if code.context == 'at' else 'c.star'}.features[{feature}]"
    return code.call("GETF", feature, "top")


def _word_or_star(term: Apply, detail: int) -> Needs:
    return [(term.parts[0] if term.parts else "*", WORD)]


@FUNCTIONS.add(named=True, needs=_word_or_star, code=_getf_code)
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


@FUNCTIONS.add(needs=WORD, checks=slice(1, 2))
def GETP(c: Config, word: Value, feature: Value) -> Value:
    """(GETP WORD 'FEATURE)

    A property of a word in the lexicon. It is GETF with the word first and the name quoted.

        (PUSH NP (GETP (GETR V) 'TRANS) (SETR OBJ *) (TO S/OBJ))
    """
    if not isinstance(feature, str):
        raise Fault("GETP needs the name of a feature.", "Quote it, as in (GETP * 'TRANS).")
    return feature_of(c.run.job.lexicon, word, feature)


@FUNCTIONS.add(changes="abort")
def ABORT(c: Config) -> Value:
    """(ABORT)

    Gives up the arc, as if its test had been false.

        (COND ((EQ (GETF NBR) 'PL) (ABORT)))
    """
    if c.run.abort_is_waived:
        return T
    raise Aborted


@FUNCTIONS.add(reads={HOLD_LIST: WHOLE})
def HELD(c: Config, value: Value) -> Value:
    """(HELD FORM)

    The form's value if it is on hold now, or else NIL.

        (JUMP S/END (NOT (HELD (GETR GAP))))
    """
    return value if any(same(c, value, held.value) for held in c.hold) else NIL


@FUNCTIONS.add(needs=building(spliced=[0]), never_nil=True)
def APPEND(c: Config, items: Value, value: Value, *more: Value) -> Value:
    """(APPEND LIST VALUE)

    The list with one more value at its end.

        (SETR PPS (APPEND (GETR PPS) *))
    """
    return joined(c, items, (value, *more))


def _overlap_test(code: AtnCode, term: Apply) -> str:
    for constant, items in (term.parts, term.parts[::-1]):
        if keys := atoms_of(constant):
            return code.call("has_any", code.value(items), code.set_of(keys))
    return code.call("overlaps", *code.values(term.parts))


@FUNCTIONS.add(test=_overlap_test)
def OVERLAP(c: Config, one: Value, other: Value) -> Value:
    """(OVERLAP A B)

    True if two lists share an item. A word counts as a list of itself.

        (OVERLAP (GETF NUM) (GETR NUM))
    """
    found = shared(c, one, other)
    return found[0] or T if len(found) == 1 else tuple(found)


def overlaps(c: Config, one: Value, other: Value) -> bool:
    """The truth of OVERLAP, without making its list."""
    if isinstance(one, str):
        if isinstance(other, str):
            return fold(one) == fold(other)
        return has_any(c, other, (fold(one),))
    if isinstance(other, str):
        return has_any(c, one, (fold(other),))
    return bool(one and other and shared(c, one, other))


@FUNCTIONS.add(test=lambda code, term: f"not {_overlap_test(code, term)}")
def DISJOINT(c: Config, one: Value, other: Value) -> Value:
    """(DISJOINT A B)

    True if two lists share no item.

        (DISJOINT * DONE)
    """
    return NIL if OVERLAP(c, one, other) else T


@FUNCTIONS.add(reads={INPUT: WORD})
def ENDOFSENTENCE(c: Config) -> Value:
    """(ENDOFSENTENCE)

    True if the input is empty, or holds only a last . or ! or ?.

        (POP (GETR PARTS) (ENDOFSENTENCE))
    """
    cell = c.input
    return T if not cell or (not cell.rest and cell.top in _CLOSING_MARKS) else NIL


@FUNCTIONS.add(
    named=True,
    needs=lambda term, detail: [(term.parts[0] if term.parts else "*", WHOLE)],
    reads={NETWORK: WHOLE},
)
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


@FUNCTIONS.add("WORDIZE", changes="fault")
def WRDIZE(c: Config, number: Value, noun: Value) -> Value:
    """(WRDIZE NUMBER NOUN)

    The noun as it is spelt: plural if the number is PL, by its PLUR feature or by rule.
    WORDIZE means the same.

        (WRDIZE 'PL (GETA LEX))
    """
    if isinstance(noun, tuple):
        return tuple([WRDIZE(c, number, _word(each, "WRDIZE")) for each in noun])
    return synthesis.noun_form(c.run.job.lexicon, noun, show(number))


@FUNCTIONS.add(changes="fault")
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


SETTERS = (*(name for name, each in FUNCTIONS.items() if each.changes in STORES), *QUOTING)
