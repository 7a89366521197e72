"""The functions that make lists and take them apart. An atom counts as a list of itself."""

from collections.abc import Callable
from itertools import product

from snopar.languages.lisp.numbers import whole_number
from snopar.languages.lisp.table import Functions
from snopar.languages.lisp.values import NIL, Budget, Literal, T, Value, as_list, same, shared

LISTS = Functions()


class _Pair(tuple[Value, ...]):
    """(KEY . VALUE) as ASSOC found it, whose CDR is the value."""


@LISTS.add("MEMQ")
def MEMBER(c: Budget, item: Value, items: Value) -> Value:
    """(MEMBER ITEM LIST)

    True if the list has the item. The value is the list from there on.

        (MEMBER (GETR VERB) '(BE HAVE))
    """
    items = as_list(items)
    c.step(len(items) // 8)
    for index, each in enumerate(items):
        if same(c, item, each):
            return items[index:]
    return NIL


@LISTS.add("FIRST")
def CAR(c: Budget, items: Value) -> Value:
    """(CAR LIST)

    The first item of a list, or NIL. FIRST means the same.

        (CAR '(NP VP))
    """
    return as_list(items)[0] if items else NIL


@LISTS.add("REST")
def CDR(c: Budget, items: Value) -> Value:
    """(CDR LIST)

    A list without its first item. REST means the same.

        (CDR '(NP VP))
    """
    if isinstance(items, _Pair):
        return items[2]
    c.charge(len(items))
    return as_list(items)[1:]


@LISTS.add()
def CONS(c: Budget, item: Value, items: Value) -> Value:
    """(CONS ITEM LIST)

    The list with the item in front.

        (CONS 'NP (GETR PARTS))
    """
    c.charge(len(items))
    return (item, *as_list(items))


@LISTS.add()
def LIST(c: Budget, *items: Value) -> Value:
    """(LIST ITEM...)

    A list of the items.

        (LIST 'N (GETR NOUN))
    """
    return items


def joined(c: Budget, *lists: Value) -> tuple[Value, ...]:
    """The items of several lists in one. An atom counts as a list of itself."""
    items: list[Value] = []
    for each in lists:
        if isinstance(each, str):
            items.append(each)
        else:
            if len(each) > 100:
                c.charge(len(each))
            items += each
    return tuple(items)


@LISTS.add()
def NCONC(c: Budget, *lists: Value) -> Value:
    """(NCONC LIST...)

    The items of the lists in one new list.

        (NCONC '(NP) (GETR PARTS))
    """
    return joined(c, *lists)


def _path(letters: str) -> Callable[[Budget, Value], Value]:
    def run(c: Budget, items: Value) -> Value:
        for letter in reversed(letters):
            items = CAR(c, items) if letter == "A" else CDR(c, items)
        return items

    run.__name__ = name = f"C{letters}R"
    nested = "".join(f"(C{letter}R " for letter in letters) + "LIST" + ")" * len(letters)
    run.__doc__ = f"({name} LIST)\n\nShort for {nested}.\n\n    ({name} (GETR PARTS))"
    return run


_ORDINALS = {"AD": ["SECOND"], "ADD": ["THIRD"], "ADDD": ["FOURTH"], "ADDDD": ["FIFTH"]}
_PATHS = ["".join(letters) for size in (2, 3, 4) for letters in product("AD", repeat=size)]
for _letters in (*_PATHS, "ADDDD"):
    LISTS.add(*_ORDINALS.get(_letters, ()))(_path(_letters))


@LISTS.add()
def NTH(c: Budget, index: Value, items: Value) -> Value:
    """(NTH NUMBER LIST)

    The item at that place, counting from 0, or NIL.

        (NTH 1 '(NP VP))
    """
    return CAR(c, NTHCDR(c, index, items))


@LISTS.add()
def NTHCDR(c: Budget, count: Value, items: Value) -> Value:
    """(NTHCDR NUMBER LIST)

    The list without that many items at its front.

        (NTHCDR 2 '(S NP VP))
    """
    c.charge(len(items))
    return as_list(items)[whole_number(count) :]


@LISTS.add()
def LAST(c: Budget, items: Value) -> Value:
    """(LAST LIST)

    A list of the last item alone. (CAR (LAST LIST)) is the item itself.

        (LAST (GETR PARTS))
    """
    return as_list(items)[-1:]


@LISTS.add()
def BUTLAST(c: Budget, items: Value) -> Value:
    """(BUTLAST LIST)

    The list without its last item.

        (BUTLAST (GETR PARTS))
    """
    c.charge(len(items))
    return as_list(items)[:-1]


@LISTS.add()
def LENGTH(c: Budget, items: Value) -> Value:
    """(LENGTH LIST)

    How many items the list has.

        (> (LENGTH (GETR PARTS)) 1)
    """
    return Literal(len(as_list(items)))


@LISTS.add("NREVERSE")
def REVERSE(c: Budget, items: Value) -> Value:
    """(REVERSE LIST)

    The items in the opposite order.

        (REVERSE (GETR ADJECTIVES))
    """
    c.charge(len(items))
    return as_list(items)[::-1]


@LISTS.add("ASSQ")
def ASSOC(c: Budget, key: Value, table: Value) -> Value:
    """(ASSOC KEY TABLE)

    The first list in the table that begins with the key, or NIL.

        (CADR (ASSOC (GETR PRONOUN) '((HE HIM) (SHE HER))))
    """
    c.step(len(table) // 8)
    for row in as_list(table):
        if isinstance(row, tuple) and row and same(c, key, row[0]):
            is_pair = len(row) == 3 and row[1] == "." and not isinstance(row[1], Literal)
            return _Pair(row) if is_pair else row
    return NIL


@LISTS.add()
def INTERSECTION(c: Budget, one: Value, other: Value) -> Value:
    """(INTERSECTION A B)

    The items of A that are also in B, in A's order.

        (INTERSECTION (GETR CASES) '(NOM ACC))
    """
    return tuple(shared(c, one, other))


@LISTS.add("SET-DIFFERENCE")
def SETDIFFERENCE(c: Budget, one: Value, other: Value) -> Value:
    """(SET-DIFFERENCE A B)

    The items of A that are not in B.

        (SET-DIFFERENCE (GETR CASES) '(GEN))
    """
    common = set(map(id, shared(c, one, other)))
    return tuple([item for item in as_list(one) if id(item) not in common])


@LISTS.add()
def UNION(c: Budget, one: Value, other: Value) -> Value:
    """(UNION A B)

    The items of A, then those of B that A lacks.

        (UNION (GETR CASES) '(NOM ACC))
    """
    return joined(c, one, SETDIFFERENCE(c, other, one))


@LISTS.add()
def SUBSETP(c: Budget, one: Value, other: Value) -> Value:
    """(SUBSETP A B)

    True if every item of A is in B.

        (SUBSETP '(THIRD SING) (GETR FEATURES))
    """
    return NIL if SETDIFFERENCE(c, one, other) else T


@LISTS.add()
def ADJOIN(c: Budget, item: Value, items: Value) -> Value:
    """(ADJOIN ITEM LIST)

    The list with the item in front, unless it has it already.

        (ADJOIN 'PASSIVE (GETR FEATURES))
    """
    return items if MEMBER(c, item, items) else CONS(c, item, items)


@LISTS.add()
def REMOVE(c: Budget, item: Value, items: Value) -> Value:
    """(REMOVE ITEM LIST)

    The list without that item, wherever it stands.

        (REMOVE NIL (LIST (GETR DET) (GETR NOUN)))
    """
    return SETDIFFERENCE(c, items, (item,))


@LISTS.add()
def SUBST(c: Budget, new: Value, old: Value, tree: Value) -> Value:
    """(SUBST NEW OLD TREE)

    The tree with NEW in place of each OLD, however deep.

        (SUBST (GETR HEAD) 'GAP (GETR CLAUSE))
    """
    # Without recursion, since a structure may be thousands of levels deep.
    levels: list[tuple[tuple[Value, ...], list[Value]]] = [((tree,), [])]
    while True:
        items, done = levels[-1]
        c.step()
        if len(done) == len(items):
            levels.pop()
            if not levels:
                return done[0]
            levels[-1][1].append(tuple(done))
        elif same(c, item := items[len(done)], old):
            done.append(new)
        elif isinstance(item, str):
            done.append(item)
        else:
            levels.append((item, []))
