"""How much of a value matters, and so how much of each argument of the form that makes it."""

from collections.abc import Iterator

from snopar.engines.atn.effects import Form, plain
from snopar.engines.atn.evaluation import symbol_kind
from snopar.engines.atn.functions import FUNCTIONS, SETTERS
from snopar.engines.atn.keys import EMPTY, LABEL, LENGTH, WHOLE, WORD
from snopar.languages.lisp.functions import COMMON
from snopar.languages.lisp.values import NIL, Value, as_list, head_of, is_constant, unquoted
from snopar.text.words import fold

HOLD_LIST = "hold list"  # Given in place of a register, by a form that looks at what is on hold.
NESTED = 32  # With WHOLE: the value matters because it becomes an item of a list that does.
GROWN = 64  # With WHOLE: it matters because it is joined with others into a list that does.

_OF_EVERY_ARGUMENT = {"NOT": EMPTY, "LENGTH": LENGTH, "GETP": WORD}
_OF_EVERY_ARGUMENT |= dict.fromkeys(["ATOM", "LISTP", "CONSP", "SYMBOLP", "NUMBERP"], WORD)

_GIVE_ONE_ITEM = ("LEAF", "INDEXED", "TRACE")
# Their values are about as large as their arguments. Others pick a part, or make a set.
_KEEP_ITEMS = ("CDR", "REVERSE", "BUTLAST", "REMOVE", "SUBST", "INDEXED", "RENUMBER")

Wanted = Iterator[tuple[Value, int]]


def registers_wanted(form: Value, detail: int) -> Iterator[tuple[str, int]]:
    """The registers, with * as one, that decide this much of a form's value."""
    pending = [(form, detail)]
    while pending:
        form, detail = pending.pop()
        if not detail or is_constant(form):
            continue
        if isinstance(form, str):
            if symbol_kind(form) in ("", "star"):
                yield fold(form), detail
            continue
        form = plain(form)
        if isinstance(form, str) or is_constant(form):
            pending.append((form, detail))
        elif head_of(form) in ("GETR", "NULLR") and form[1:]:
            yield fold(str(unquoted(form[1]))), detail if head_of(form) == "GETR" else EMPTY
        else:
            pending += _parts_wanted(head_of(form), form[1:], detail)


def _parts_wanted(head: str, parts: Form, detail: int) -> Wanted:
    name = FUNCTIONS[head].run.__name__ if head in FUNCTIONS else head
    if name in ("AND", "OR", "IF", "COND", "LET", "PRINT"):
        yield from _chosen(name, parts, detail)
    elif name in ("LIST", "CONS", "APPEND", "NCONC"):
        yield from _built(name, parts, detail)
    elif name in _GIVE_ONE_ITEM and detail | LENGTH == LENGTH:
        return
    elif name == "GETF":
        yield (parts[1] if parts[1:] else "*"), WORD
    elif name in SETTERS and parts:
        yield ("GETR", parts[0]), detail
        yield from ((part, WHOLE) for part in parts[1:] if name not in ("SETR", "ADDR", "ADDL"))
    else:
        each = _of_each_argument(name, parts, detail)
        yield from ((part, each) for part in parts)
        if name == "HELD":
            yield HOLD_LIST, WHOLE
        elif name not in ("OVERLAP", "DISJOINT") and head not in COMMON:
            yield "*", WHOLE if name == "LEAF" or (name == "GETA" and not parts[1:]) else WORD


def _of_each_argument(name: str, parts: Form, detail: int) -> int:
    constants = [unquoted(part) for part in parts if is_constant(part)]
    if name in ("EQUAL", "NEQ") and constants:
        return WORD if isinstance(constants[0], str) else WHOLE if constants[0] else EMPTY
    if name == "MEMBER" and parts[1:] and is_constant(parts[1]):
        return WORD if all(isinstance(each, str) for each in as_list(constants[-1])) else WHOLE
    if name == "CAR" and detail | WORD == WORD:
        return LABEL
    if name in ("CDR", "REVERSE", "RENUMBER") and detail | LENGTH == LENGTH:
        return LENGTH if name == "CDR" else detail
    return _OF_EVERY_ARGUMENT.get(name, detail | WHOLE if name in _KEEP_ITEMS else WHOLE)


def _chosen(name: str, parts: Form, detail: int) -> Wanted:
    """The forms whose value is that of one of their parts."""
    if name == "COND":
        for clause in map(as_list, parts):
            yield from ((test, EMPTY) for test in clause[:1])
            yield (clause[-1] if clause else NIL), detail
    elif name in ("OR", "IF"):
        for index, part in enumerate(parts):
            yield part, EMPTY if name == "IF" and not index else detail
    else:
        yield from ((part, EMPTY) for part in parts if name == "AND")
        yield from ((part, detail) for part in parts[name == "LET" :][-1:])


def _built(name: str, parts: Form, detail: int) -> Wanted:
    """The forms that make a list. Some of their parts become items, and others are spliced in."""
    spliced = {"LIST": (), "CONS": (1,), "APPEND": (0,)}.get(name, range(len(parts)))
    has_items = len(spliced) < len(parts) or any(map(_has_items, parts))
    may_be_first = True
    for index, part in enumerate(parts):
        gives_label = may_be_first and detail & LABEL == LABEL
        if detail & WHOLE == WHOLE:
            yield part, detail | (GROWN if index in spliced else NESTED)
        elif index not in spliced:
            yield part, WORD if gives_label else 0
        else:
            yield part, LABEL if gives_label else 0 if has_items else EMPTY
            yield part, LENGTH if detail & LENGTH == LENGTH else 0
        may_be_first = may_be_first and index in spliced and not _has_items(part)


def _has_items(form: Value) -> bool:
    form = plain(form)
    if is_constant(form):
        return bool(unquoted(form))
    return head_of(form) in ("LIST", "CONS", "APPEND", *_GIVE_ONE_ITEM) and len(form) > 1
