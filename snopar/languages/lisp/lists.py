"""The functions that make lists and take them apart. An atom counts as a list of itself."""

from collections.abc import Callable
from itertools import product

from snopar.languages.lisp import details
from snopar.languages.lisp.code import TermCode, atoms_of, tuple_of
from snopar.languages.lisp.details import (
    EMPTY,
    LABEL,
    WHOLE,
    WORD,
    building,
    each_part,
    most_items,
    same_detail,
)
from snopar.languages.lisp.numbers import whole_number
from snopar.languages.lisp.table import Functions
from snopar.languages.lisp.terms import ANY_NUMBER, Apply, Constant, Needs
from snopar.languages.lisp.values import (
    DOT,
    NIL,
    Budget,
    Literal,
    T,
    Value,
    as_list,
    key,
    same,
    shared,
    tail_of,
)
from snopar.text.words import fold

LISTS = Functions()


def _member_needs(term: Apply, detail: int) -> Needs:
    return [(term.parts[0], WORD)] if atoms_of(term.parts[1]) else each_part(term, detail)


def _member_test(code: TermCode, term: Apply) -> str | None:
    item, items = term.parts
    if type(item) is Constant and isinstance(item.value, str):
        return code.call("has_any", code.value(items), code.set_of(atoms_of(item)))
    if keys := atoms_of(items):
        return f"{code.out.use('key')}({code.value(item)}) in {code.set_of(keys)}"
    return None


@LISTS.add("MEMQ", needs=_member_needs, test=_member_test)
def MEMBER(c: Budget, item: Value, items: Value) -> Value:
    """(MEMBER ITEM LIST)

    True if the list has the item. The value is the list from there on.

        (MEMBER (GETR VERB) '(BE HAVE))
    """
    items = as_list(items)
    c.step(len(items) // 8)
    atom = key(item)
    for index, each in enumerate(items):
        if fold(each) == atom if isinstance(each, str) else atom is None and same(c, item, each):
            return items[index:]
    return NIL


def _car_needs(term: Apply, detail: int) -> Needs:
    return each_part(term, detail, LABEL if detail | WORD == WORD else None)


@LISTS.add("FIRST", needs=_car_needs)
def CAR(c: Budget, items: Value) -> Value:
    """(CAR LIST)

    The first item of a list, or NIL. FIRST means the same.

        (CAR '(NP VP))
    """
    return items if isinstance(items, str) else items[0] if items else NIL


def _cdr_needs(term: Apply, detail: int) -> Needs:
    return each_part(
        term,
        detail,
        details.LENGTH if detail | details.LENGTH == details.LENGTH else detail | WHOLE,
    )


@LISTS.add("REST", needs=_cdr_needs)
def CDR(c: Budget, items: Value) -> Value:
    """(CDR LIST)

    A list without its first item, or the B of a dotted pair (A . B). REST means the same.

        (CDR '(NP VP))
    """
    if isinstance(items, str):
        return NIL
    c.charge(len(items))
    return items[2] if len(items) == 3 and items[1] is DOT else items[1:]


@LISTS.add(needs=building(spliced=[1]), never_nil=True)
def CONS(c: Budget, item: Value, items: Value) -> Value:
    """(CONS ITEM LIST)

    The list with the item in front. With a word for the list, the dotted pair (ITEM . WORD).

        (CONS 'NP (GETR PARTS))
    """
    c.charge(len(items))
    return (item, *tail_of(items))


@LISTS.add(
    needs=building(spliced=[]),
    never_nil=True,
    code=lambda code, term: tuple_of(code.values(term.parts)),
)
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
            items += as_list(each)
    return tuple(items)


def added(c: Budget, items: Value, more: Value) -> Value:
    """`joined`, made quick for two short lists."""
    if type(items) is tuple and type(more) is tuple:
        both = items + more
        if len(both) <= 100 and (len(items) < 3 or items[-2] is not DOT):
            return both if len(more) < 3 or more[-2] is not DOT else as_list(both)
    return joined(c, items, more)


def _nconc_code(code: TermCode, term: Apply) -> str:
    return code.call("added" if len(term.parts) == 2 else "joined", *code.values(term.parts))


@LISTS.add(needs=building(spliced=range(ANY_NUMBER)), code=_nconc_code)
def NCONC(c: Budget, *lists: Value) -> Value:
    """(NCONC LIST...)

    The items of the lists in one new list.

        (NCONC '(NP) (GETR PARTS))
    """
    return joined(c, *lists)


def _append_needs(term: Apply, detail: int) -> Needs:
    yield from building(spliced=range(ANY_NUMBER))(term, detail)
    yield from each_part(term, detail, WORD if detail & WORD == WORD else EMPTY)


@LISTS.add("LISP-APPEND", needs=_append_needs)
def LISPAPPEND(c: Budget, *lists: Value) -> Value:
    """(LISP-APPEND LIST...)

    As NCONC, but a word at the end makes a dotted list, as it does with Lisp's own APPEND.

        (LISP-APPEND '(NP) (GETR PARTS))
    """
    front, last = joined(c, *lists[:-1]), lists[-1] if lists else NIL
    c.charge(len(last))
    return (*front, *tail_of(last)) if front else last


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


@LISTS.add(checks=slice(1))
def NTH(c: Budget, index: Value, items: Value) -> Value:
    """(NTH NUMBER LIST)

    The item at that place, counting from 0, or NIL.

        (NTH 1 '(NP VP))
    """
    return CAR(c, NTHCDR(c, index, items))


@LISTS.add(checks=slice(1))
def NTHCDR(c: Budget, count: Value, items: Value) -> Value:
    """(NTHCDR NUMBER LIST)

    The list without that many items at its front.

        (NTHCDR 2 '(S NP VP))
    """
    c.charge(len(items))
    rest = items if isinstance(items, tuple) else (items,)
    rest = rest[whole_number(count) :]
    return rest[1] if rest and rest[0] is DOT else rest


@LISTS.add()
def LAST(c: Budget, items: Value) -> Value:
    """(LAST LIST)

    A list of the last item alone. (CAR (LAST LIST)) is the item itself.

        (LAST (GETR PARTS))
    """
    return items[-3:] if len(items) > 2 and items[-2] is DOT else as_list(items)[-1:]


@LISTS.add(needs=most_items)
def BUTLAST(c: Budget, items: Value) -> Value:
    """(BUTLAST LIST)

    The list without its last item.

        (BUTLAST (GETR PARTS))
    """
    c.charge(len(items))
    return as_list(items)[: -2 if len(items) > 2 and items[-2] is DOT else -1]


@LISTS.add(needs=details.LENGTH)
def LENGTH(c: Budget, items: Value) -> Value:
    """(LENGTH LIST)

    How many items the list has.

        (> (LENGTH (GETR PARTS)) 1)
    """
    return Literal(len(as_list(items)))


def _reverse_needs(term: Apply, detail: int) -> Needs:
    return (most_items if detail & LABEL == LABEL else same_detail)(term, detail)


@LISTS.add("NREVERSE", needs=_reverse_needs)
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
            # Modules compiled by earlier releases have a plain word for the dot.
            is_pair = len(row) == 3 and row[1] == "." and type(row[1]) is str
            return (row[0], *tail_of(row[2])) if is_pair else row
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
    return items if MEMBER(c, item, items) else CONS(c, item, as_list(items))


@LISTS.add(needs=most_items)
def REMOVE(c: Budget, item: Value, items: Value) -> Value:
    """(REMOVE ITEM LIST)

    The list without that item, wherever it stands.

        (REMOVE NIL (LIST (GETR DET) (GETR NOUN)))
    """
    return SETDIFFERENCE(c, items, (item,))


@LISTS.add(needs=most_items)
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
            is_pair = len(done) > 2 and done[-2] is DOT
            levels[-1][1].append((*done[:-2], *tail_of(done[-1])) if is_pair else tuple(done))
        elif (item := items[len(done)]) is not DOT and same(c, item, old):
            done.append(new)
        elif isinstance(item, str):
            done.append(item)
        else:
            levels.append((item, []))
