"""The functions of Winston and Horn's notation, under their own names."""

from collections.abc import Container

from snopar.languages.lisp.functions import COMMON, Functions, joined
from snopar.languages.lisp.values import NIL, T, Value, shared
from snopar.notations.winston.machine import Machine
from snopar.notations.winston.rules import VARIABLES
from snopar.parsing.events import Kind
from snopar.text.structures import show
from snopar.text.words import fold

FUNCTIONS = Functions(COMMON)


@FUNCTIONS.add()
def SETR(m: Machine, register: Value, value: Value) -> Value:
    """(SETR 'REGISTER VALUE)

    Gives a register of THIS-NODE a value.

        (SETR 'SUBJECT LAST-PARSED)
    """
    m.properties.put(m.this_node, register, value)
    if m.recorder:
        m.emit(Kind.SET, show(register), value)
    return value


@FUNCTIONS.add()
def GETR(m: Machine, register: Value) -> Value:
    """(GETR 'REGISTER)

    The value of a register of THIS-NODE, or NIL.

        (EQUAL (GETR 'VERB) 'BE)
    """
    return m.properties.get(m.this_node, register)


@FUNCTIONS.add()
def ADDR(m: Machine, register: Value, value: Value) -> Value:
    """(ADDR 'REGISTER VALUE)

    Adds a value at the front of a register's list.

        (ADDR 'ADJECTIVES LAST-PARSED)
    """
    items = m.properties.add(m.this_node, register, value)
    m.charge(len(items) - 1)
    if m.recorder:
        m.emit(Kind.SET, show(register), items)
    return items


@FUNCTIONS.add()
def GETF(m: Machine, node: Value) -> Value:
    """(GETF NODE)

    The list of a word's or node's features. An entry (N)(NBR SING) has the features (N SING).

        (GETF LAST-PARSED)
    """
    return m.properties.get(node, "FEATURES")


@FUNCTIONS.add()
def TESTF(m: Machine, node: Value, features: Value) -> Value:
    """(TESTF NODE FEATURES)

    True if the word or node has this feature, or all of this list of them.

        (TESTF (GETR 'VERB) 'TRANSITIVE)
    """
    return T if m.properties.has_features(node, features) else NIL


@FUNCTIONS.add()
def SELECT(m: Machine, choices: Value, features: Value) -> Value:
    """(SELECT CHOICES LIST)

    The first of the choices that is in the list, or NIL.

        (SELECT '(SINGULAR PLURAL) (GETF LAST-PARSED))
    """
    found = shared(m, choices, features)
    return found[0] if found else NIL


@FUNCTIONS.add()
def GET(m: Machine, node: Value, name: Value) -> Value:
    """(GET NODE 'PROPERTY)

    A property of a word, or a register of another node.

        (GET LAST-PARSED 'ROOT)
    """
    return m.properties.get(node, name)


@FUNCTIONS.add()
def PUTPROP(m: Machine, node: Value, value: Value, name: Value) -> Value:
    """(PUTPROP NODE VALUE 'PROPERTY)

    Gives a word or node a property, for this sentence only. A node's FEATURES are what its
    caller's features are checked against.

        (PUTPROP THIS-NODE '(PLURAL) 'FEATURES)
    """
    if node is m.this_node:
        return SETR(m, name, value)
    m.properties.put(node, name, value)
    return value


@FUNCTIONS.add()
def ATTACH(m: Machine, child: Value, parent: Value) -> Value:
    """(ATTACH CHILD PARENT)

    Makes a word or node the last child of a node. A network that wins does this for itself.

        (ATTACH 'YOU THIS-NODE)
    """
    m.attach(child, parent)
    return child


@FUNCTIONS.add()
def APPEND(m: Machine, *lists: Value) -> Value:
    """(APPEND LIST...)

    The lists joined into one.

        (APPEND (GETR 'ADJECTIVES) (LIST LAST-PARSED))
    """
    return joined(m, *lists)


def functions_beside(networks: Container[str]) -> Functions:
    """The functions whose names a grammar has not taken for its networks."""
    return Functions({name: each for name, each in FUNCTIONS.items() if fold(name) not in networks})


def attribute_for(variable: str) -> str:
    """The machine's attribute for one of the notation's six variables; nothing for any other."""
    return variable.lower().replace("-", "_") if variable.upper() in VARIABLES else ""


def SETQ(m: Machine, variable: str, value: Value) -> Value:
    if attribute := attribute_for(variable):
        setattr(m, attribute, value)
    else:
        m.variables[fold(variable)] = value
        if m.recorder:
            shown = {name.upper(): each or "NIL" for name, each in m.variables.items()}
            m.emit(Kind.ASSIGN, variable.upper(), shown)
    return value
