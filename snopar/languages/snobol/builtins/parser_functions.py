"""The parser functions of Kehler's Table 1 and Example 3 that work on registers and stacks."""

from collections.abc import Callable
from functools import partial

from snopar.languages.snobol.builtins import snobol4
from snopar.languages.snobol.builtins.registry import FUNCTIONS, function
from snopar.languages.snobol.builtins.word_functions import set_entry
from snopar.languages.snobol.environment import Environment, Register
from snopar.languages.snobol.patterns import Value
from snopar.parsing.events import RegisterPopped, RegisterSet, TraceSwitched
from snopar.text import limits
from snopar.text.words import fold

__all__ = ["FUNCTIONS", "snobol4"]

Assigner = Callable[[Value], None]


@function("action", changes={"Q": 0})
def PARSE(m: Environment, structure: str) -> None:
    """PARSE(NETWORK())

    Calls a network. If it returns, its structure goes into Q and on to SAVEQ. If it fails,
    PARSE fails, and the words that the network read are given back.

        PARSE(NP())         :S(TO(.SUBJECT))F(FRETURN)
    """
    m.q, m.saveq = structure, (structure, m.saveq)


@function("action", names=2, reads={"variable": 0}, changes={"variable": 0, "register": 1})
def SETR(m: Environment, level: str, name: str, value: str) -> None:
    """SETR(.LEVEL,'REGISTER',VALUE)

    Pushes a value on a register's stack, and adds the register to the level's list, which
    BUILDS reads. The value stays until that level's network returns.

        SETR(.NP,'DET',Q)
    """
    level_key, key = fold(level), fold(name)
    owner = m.running.get(level_key) or m.frame
    m.registers[key] = (value, owner, m.calls, m.registers.get(key))
    m.owned[owner].add(key)
    listed = m.lists.get(level_key)
    if isinstance(listed, str):
        m.lists[level_key] = f"{listed}{name}/" if listed else f"/{level}/{name}/"
    elif level_key:
        m.put(level_key, f"{m.string(m.get(level_key) or f'/{level}/')}{name}/")
    if m.recorder:
        m.emit(RegisterSet, name, value, owner)


@function(
    "value", names=1, reads={"register stack": 0, "register": 0}, changes={"register stack": 0}
)
def GETR(m: Environment, name: str) -> str:
    """GETR('REGISTER')

    The register's top value. It is popped off, unless it is the only one. Null if the
    register is empty. To look without popping, use TESTR.

        SETR(.VP,'OBJ',GETR('SUBJ'))
    """
    top = m.registers.get(fold(name))
    if top and top[3]:
        m.registers[fold(name)] = top[3]
        m.pops += 1
        m.emit(RegisterPopped, name, top[0], top[1])
    return top[0] if top else ""


@function("value", names=1, reads={"register": 0})
def TESTR(m: Environment, name: str) -> str:
    """TESTR('REGISTER')

    The register's top value, left where it is. R<'REGISTER'> means the same.

        IS(TESTR('TYPE'),'QUESTION')    :S(TO(.ASK))
    """
    top = m.registers.get(fold(name))
    return top[0] if top else ""


@function("action", names=1, reads={"register stack": 0}, changes={"register": 0})
def RESET(m: Environment, name: str, value: str) -> None:
    """RESET('REGISTER',VALUE)

    Replaces the register's top value, or gives an empty register one. R<'REGISTER'> = VALUE
    means the same.

        RESET('TYPE','PASSIVE')
    """
    key = fold(name)
    _, owner, calls, below = m.registers.get(key) or ("", m.frame, m.calls, None)
    m.registers[key] = (value, owner, calls, below)
    m.owned[owner].add(key)
    if m.recorder:
        m.emit(RegisterSet, name, value, owner)


@function("value", reads={"listed registers": 0})
def BUILDS(m: Environment, names: str) -> str:
    """BUILDS(LEVEL)

    Builds a structure from a level's list of registers: /NP/DET/N/ gives
    (NP(DET THE)(N VILLAGE)). You can also write a list out, as in BUILDS('/S/SUBJ/PRED/').

        NP = BUILDS(NP)     :(RETURN)
    """
    head, *registers = names.strip("/ ").split("/")
    pieces, size = [], 0
    unused: dict[str, Register | None] = {}
    for name in reversed(registers):
        key = fold(name)
        top = unused[key] if key in unused else m.registers.get(key)
        unused[key] = top and top[3]
        pieces.append(piece := f"({name} {top[0]})" if top and top[0] else f"({name})")
        if (size := size + len(piece)) > limits.VALUE_CHARACTERS:
            break
    m.charge(size)
    return f"({head or m.frame.network}{''.join(pieces[::-1])})"


@function("test")
def IS(m: Environment, one: str, other: str = "") -> bool:
    """IS(A,B)

    Succeeds if the two values are the same, whatever their case.

        IS(GETF('NBR'),TESTR('NBR'))    :F(FRETURN)
    """
    return one == other or fold(one) == fold(other)


@function("action", names=1, reads={"variable": 0}, changes={"variable": 0})
def BUMP(m: Environment, name: str) -> None:
    """BUMP('VARIABLE')

    Adds 1 to a variable. It serves to number registers: ADJ, ADJ1, ADJ2.

        SETR(.NP,'ADJ' M,Q) BUMP('M')
    """
    m.put(fold(name), str(m.number(m.get(fold(name))) + 1))


@function("test", names=2, reads={"variable": 0})
def HASNAM(m: Environment, level: str, name: str) -> bool:
    """HASNAM(.LEVEL,'REGISTER')

    Succeeds if the level's list has this register, that is, if SETR has filled it.

        HASNAM(.S,'AUX')    :S(TO(.BARE))
    """
    return fold(name) in fold(m.string(m.get(fold(level)))).split("/")[2:-1]


@function(
    "test",
    names=3,
    reads={"variable": 0, "register stack": 1},
    changes={"variable": 0, "register": 2},
)
def CHGNAM(m: Environment, level: str, old: str, new: str) -> bool:
    """CHGNAM(.LEVEL,'OLD','NEW')

    Renames a register in the level's list, and gives the new name the old one's top value.
    Fails if the list does not have it.

        CHGNAM(.NP,'NPR','POSSESSOR')
    """
    names = m.string(m.get(fold(level))).split("/")
    places = [i for i in range(2, len(names) - 1) if fold(names[i]) == fold(old)]
    if not places:
        return False
    names[places[-1]] = new
    SETR(m, level, new, TESTR(m, old))
    m.put(fold(level), "/".join(names))
    return True


@function("action")
def DEFINE(m: Environment, prototype: str, entry: str = "") -> None:
    """DEFINE('NETWORK(ARGUMENTS)PRIVATE')

    Gives a network arguments, or variables that are private to each call. A network that
    needs neither needs no DEFINE. It takes effect wherever it stands.

        DEFINE('NP()M,N')
    """


class Named(str):
    """The value of a variable given to POP or OUT. If it is null, the name means a stack."""

    name = ""


def named(m: Environment, name: str) -> str:
    value = Named(m.string(m.get(fold(name))))
    value.name = "" if value or fold(name) in ("q", "str", "word") else name
    return value


@function("partial", reads={"any stack": 0}, changes={"any stack": 0})
def POP(m: Environment, stack: str) -> str | None:
    """POP(STACK)

    Takes the top value off PATH, SAVEW, SAVEQ or a register. Fails if the stack is empty.

        OT  OUTPUT = POP(PATH)  :S(OT)
    """
    key = fold(getattr(stack, "name", "") or stack)
    if key in ("path", "savew", "saveq") and (linked := getattr(m, key)):
        setattr(m, key, linked[1])
        m.pops += 1
        return str(linked[0])
    top = m.registers.pop(key, None)
    if top is None:
        return None
    if top[3]:
        m.registers[key] = top[3]
    m.pops += 1
    m.emit(RegisterPopped, key.upper(), top[0], top[1])
    return top[0]


@function("action", reads={"any stack": 0}, changes={"output": 0})
def OUT(m: Environment, value: str, text: str | None = None, structure: str = "") -> None:
    """OUT(VALUE)

    Prints a value, or a whole stack from the top down. OUT('STATE',STR,Q) prints a block
    like those of the trace.

        OUT(Q)
    """
    if text is not None:
        lines = [f"STATE {value}", f"COMPLEMENT STRING: {text}", f"BUILD STRUCTURE {structure}"]
    else:
        lines = m.stack_values(fold(getattr(value, "name", ""))) or [value]
    for line in lines:
        m.output(line.rstrip())


@function("action", changes={"output": 0})
def TRACE(m: Environment, on: str = "ON") -> None:
    """TRACE()

    Turns the trace on for the rest of this parse. TRACE('OFF') or TRACE(0) turns it off.

        VP  TRACE()
    """
    m.emit(TraceSwitched, "", fold(on) not in ("off", "no", "0", ""))


def assigner(m: Environment, table: str, name: str) -> Assigner:
    """What gives a value to a variable, or to a place in the table R or L."""
    return partial(_assign, m, table, str(m.observe(name)))


def _assign(m: Environment, table: str, name: str, value: Value) -> None:
    if table == "R":
        m.apply(FUNCTIONS["reset"], name, m.string(value))
    elif table:
        set_entry(m, name, m.string(value))
    else:
        m.put(fold(name), value)
