"""What an arc changes, as a flat list in the order that it happens. `visibility` reads it."""

from collections.abc import Iterator
from typing import NamedTuple

from snopar.engines.atn.arcs import CALLS, Arc
from snopar.engines.atn.evaluation import is_mark, slots, symbol_kind, with_quotes
from snopar.engines.atn.functions import FUNCTIONS, QUOTING
from snopar.engines.atn.network_forms import NETWORK_FORMS
from snopar.languages.lisp.macros import bindings_of, expanded
from snopar.languages.lisp.numbers import NUMBERS
from snopar.languages.lisp.values import NIL, Literal, Value, as_list, head_of, unquoted
from snopar.text.words import fold

Form = tuple[Value, ...]

_TARGETS = {"SETR": "set", "ADDR": "set", "ADDL": "set", "SENDR": "send", "LIFTR": "lift"}
_TARGETS["HOLD"] = "hold"
# They change the semantic network, or may meet a fault, so their arguments always matter.
_STRICT = frozenset({"WRDIZE", "WORDIZE", "VERBIZE", *NETWORK_FORMS})
# The arguments that are a fault unless they are a number, or a name.
_CHECKED = dict.fromkeys(NUMBERS.keys() - {"NUMBERP"}, slice(None))
_CHECKED |= {"NTH": slice(1), "NTHCDR": slice(1), "GETP": slice(1, 2)}


class Effect(NamedTuple):
    """The kinds are those of `_TARGETS`, and:

    test: the way is closed if `form` is false.  strict: `form` is evaluated for its own sake.
    eval: anything may happen.  scan: a CALL's input is `form`.  return: the call comes back.
    input: `form` is left on the input.  pop: it is the level's value.
    checked: there is a fault unless `form` is a word of the right kind.
    """

    kind: str
    name: str = ""
    form: Value = NIL
    guards: Form = ()  # It happens or not according to which of these are true.
    is_certain: bool = False  # It replaces the register's earlier value whenever the arc is taken.


def plain(form: Value) -> Value:
    """A form without shorthand: no macro, SETRQ, ^ or BUILDQ at its top."""
    form = expanded(form, FUNCTIONS)
    if isinstance(form, str) or len(form) < 2:
        return form
    head = head_of(form)
    if head == "BUILDQ":
        return _as_lists(slots(form[1], len(form) - 2), iter(form[2:]))
    return with_quotes(form) if head in QUOTING else plain(form[1]) if head == "^" else form


def _as_lists(template: Value, forms: Iterator[Value]) -> Value:
    if is_mark(template, "+"):
        return next(forms, NIL)
    if isinstance(template, str) or not template:
        return "*" if is_mark(template, "*") else ("QUOTE", template)
    items = [_as_lists(item, forms) for item in template]
    return ("NCONC", *items[1:]) if is_mark(template[0], "@") else ("LIST", *items)


class Effects(list[Effect]):
    def __init__(self, arc: Arc) -> None:
        self._note("test", arc.test)
        self.end_of_call = -1
        if arc.kind in CALLS:
            for action in arc.before:
                self._walk(action, (), is_action=True)
            if arc.kind != "PUSH":
                self._note("scan", arc.form)
            self.end_of_call = len(self)
            self.append(Effect("return", fold(arc.register)))
            self._note("test", arc.test_on_return)
        for action in arc.actions:
            self._walk(action, (), is_action=True)
        if arc.kind == "POP":
            self._note("pop", arc.form)
        elif not arc.reads:
            if arc.kind in (*CALLS, "VIR"):
                self._note("input", "*")
        elif arc.next_input:
            self._note("input", arc.next_input)

    def _note(self, kind: str, form: Value) -> None:
        self._walk(form, ())
        self.append(Effect(kind, "", form))

    def _walk(self, form: Value, guards: Form, is_action: bool = False) -> None:
        if isinstance(form, str):
            if form[:1] == "#" and symbol_kind(form) and not isinstance(form, Literal):
                self.append(Effect("strict", "#", NIL, guards))
            return
        head = head_of(form)
        if head == "BUILDQ":
            form = form[1:]
        elif head != "^":
            form = as_list(plain(form))
            head = head_of(form)
        parts = form[1:]
        if head in ("AND", "OR", "IF", "COND"):
            self._walk_choice(head, parts, guards)
        elif head == "LET" and parts:
            # A variable is taken for a register that may have been set, which is on the safe side.
            for name, value in bindings_of(parts[0]):
                self._walk(value, guards)
                self.append(Effect("set", fold(name), value, guards))
            for part in parts[1:]:
                self._walk(part, guards)
        elif head != "QUOTE":
            for part in parts:
                self._walk(part, guards)
            if head in _TARGETS and parts:
                self._assign(head, parts, guards, is_action)
            elif head in _STRICT or head == "ABORT":
                self.append(Effect("strict", head, form, guards))
            elif head in _CHECKED:
                self.extend(Effect("checked", head, each, guards) for each in parts[_CHECKED[head]])
            elif head == "EVAL":
                self.append(Effect("eval", head, form, guards))

    def _walk_choice(self, head: str, parts: Form, guards: Form) -> None:
        for index, part in enumerate(parts):
            test, *body = (as_list(part) or (NIL,)) if head == "COND" else (part,)
            self._walk(test, guards)
            if head != "IF" or not index:
                guards = (*guards, test)
            for form in body:
                self._walk(form, guards)

    def _assign(self, head: str, parts: Form, guards: Form, is_action: bool) -> None:
        name, values = str(unquoted(parts[0])), parts[1:]
        before: Value = ("GETR", name)
        if head in ("ADDR", "ADDL"):
            form: Value = (
                ("NCONC", before, *values) if head == "ADDR" else ("NCONC", *values, before)
            )
        else:
            form = values[0] if len(values) == 1 else ("LIST", *values) if values else before
        self.append(Effect(_TARGETS[head], fold(name), form, guards, is_action))
        if name == "*" and _TARGETS[head] in ("set", "lift"):
            self.append(Effect("input", "", form if head == "LIFTR" else "*", guards))
