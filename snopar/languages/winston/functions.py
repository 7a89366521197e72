"""The functions of Winston and Horn's notation, under their own names.

A function reaches the state of a parse only through property lists and variables. Dependencies are
tracked in those two stores, so a function need not say which entries it reads.
"""

from snopar.languages.lisp.functions import COMMON, joined
from snopar.languages.lisp.table import Functions
from snopar.languages.lisp.values import NIL, T, Value, shared
from snopar.languages.winston.code import Environment, inline
from snopar.parsing.events import RegisterSet
from snopar.text.structures import show

FUNCTIONS = Functions(COMMON)


@FUNCTIONS.add(statement=inline("m.properties.put(m.this_node, {}, {})"))
def SETR(m: Environment, register: Value, value: Value) -> Value:
    """(SETR 'REGISTER VALUE)

    Gives a register of THIS-NODE a value.

        (SETR 'SUBJECT LAST-PARSED)
    """
    m.properties.put(m.this_node, register, value)
    if m.recorder:
        m.emit(RegisterSet, show(register), value)
    return value


@FUNCTIONS.add(code=inline("m.properties.get(m.this_node, {})"))
def GETR(m: Environment, register: Value) -> Value:
    """(GETR 'REGISTER)

    The value of a register of THIS-NODE, or NIL.

        (EQUAL (GETR 'VERB) 'BE)
    """
    return m.properties.get(m.this_node, register)


@FUNCTIONS.add()
def ADDR(m: Environment, register: Value, value: Value) -> Value:
    """(ADDR 'REGISTER VALUE)

    Adds a value at the front of a register's list.

        (ADDR 'ADJECTIVES LAST-PARSED)
    """
    items = m.properties.add(m.this_node, register, value)
    m.charge(len(items) - 1)
    if m.recorder:
        m.emit(RegisterSet, show(register), items)
    return items


@FUNCTIONS.add(code=inline("m.properties.get({}, 'FEATURES')"))
def GETF(m: Environment, node: Value) -> Value:
    """(GETF NODE)

    The list of a word's or node's features. An entry (N)(NBR SING) has the features (N SING).

        (GETF LAST-PARSED)
    """
    return m.properties.get(node, "FEATURES")


@FUNCTIONS.add(test=inline("m.properties.has_features({}, {})"))
def TESTF(m: Environment, node: Value, features: Value) -> Value:
    """(TESTF NODE FEATURES)

    True if the word or node has this feature, or all of this list of them.

        (TESTF (GETR 'VERB) 'TRANSITIVE)
    """
    return T if m.properties.has_features(node, features) else NIL


@FUNCTIONS.add()
def SELECT(m: Environment, choices: Value, features: Value) -> Value:
    """(SELECT CHOICES LIST)

    The first of the choices that is in the list, or NIL.

        (SELECT '(SINGULAR PLURAL) (GETF LAST-PARSED))
    """
    found = shared(m, choices, features)
    return found[0] if found else NIL


@FUNCTIONS.add(code=inline("m.properties.get({}, {})"))
def GET(m: Environment, node: Value, name: Value) -> Value:
    """(GET NODE 'PROPERTY)

    A property of a word, or a register of another node.

        (GET LAST-PARSED 'ROOT)
    """
    return m.properties.get(node, name)


@FUNCTIONS.add()
def PUTPROP(m: Environment, node: Value, value: Value, name: Value) -> Value:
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
def ATTACH(m: Environment, child: Value, parent: Value) -> Value:
    """(ATTACH CHILD PARENT)

    Makes a word or node the last child of a node. A network that wins does this for itself.

        (ATTACH 'YOU THIS-NODE)
    """
    m.attach(child, parent)
    return child


@FUNCTIONS.add()
def APPEND(m: Environment, *lists: Value) -> Value:
    """(APPEND LIST...)

    The lists joined into one.

        (APPEND (GETR 'ADJECTIVES) (LIST LAST-PARSED))
    """
    return joined(m, *lists)
