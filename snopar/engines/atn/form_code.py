"""The Python for the forms of an ATN. It mirrors `evaluation`."""

from collections.abc import Iterator
from contextlib import contextmanager

from snopar.engines.atn.arcs import lists_in
from snopar.engines.atn.evaluation import is_form, is_mark, slots, symbol_kind, with_quotes
from snopar.engines.atn.functions import FUNCTIONS, QUOTING, SETTERS
from snopar.engines.atn.network_forms import NETWORK_FORMS
from snopar.languages.lisp.form_code import Form, FormCode, tuple_of
from snopar.languages.lisp.macros import expanded
from snopar.languages.lisp.values import (
    Literal,
    Value,
    as_list,
    head_of,
    is_constant,
    key,
    unquoted,
)
from snopar.languages.python_writer import PythonWriter
from snopar.text.words import fold


class WoodsFormCode(FormCode):
    functions = FUNCTIONS
    context = "c"

    def __init__(self, out: PythonWriter, sets_lex: bool) -> None:
        super().__init__(out)
        self.sets_lex, self._star = sets_lex, "c.star"
        self.has_word = False  # Throughout this arc, `*` is the variable `word`.

    @contextmanager
    def before_copying(self, star: str) -> Iterator[None]:
        """Write code for `at`, with `*` in the variable `word` of a CAT arc, or else in `top`."""
        self.context, self._star = "at", star
        try:
            yield
        finally:
            self.context, self._star = "c", "c.star"

    def constant(self, value: Value) -> str:
        code = super().constant(value)
        # Python itself makes a constant of a tuple of plain strings.
        return self.out.constant("value", code) if isinstance(value, Literal) else code

    def symbol(self, name: str) -> str:
        match symbol_kind(name):
            case "*":
                return self.call("variable", repr(name[1:]))
            case "#":
                return self.call("base_node", repr(name[1:]))
            case "%":
                return f"{self.out.use('Free')}({name!r})"
            case ":":
                return repr(name)
        return self._register(name)

    def _register(self, name: Value) -> str:
        key, nil = fold(str(name)), self.out.use("NIL")
        if key == "lex" and not self.sets_lex:
            return "c.typed_word()"
        return self._star if key == "*" else f"{self.context}.registers.get({key!r}, {nil})"

    def function(self, name: str, arguments: Form) -> str:
        if name == "GETR":
            return self._register(unquoted(arguments[0]))
        if name == "GETF" and not arguments[1:] and (self.context == "at" or self.has_word):
            feature = repr(str(unquoted(arguments[0])))
            return f"word.features[{feature}]" if self.has_word else self.call(name, feature, "top")
        if name == "NULLR":
            return self.call("NOT", self._register(unquoted(arguments[0])))
        if name == "LIST":
            return tuple_of([self.value(each) for each in arguments])
        return super().function(name, arguments)

    def test(self, form: Value, bare: bool = False) -> str:
        form = expanded(form, self.functions)
        head, parts = head_of(form), tuple(form[1:])
        if head == "NULLR":
            return f"not {self._register(unquoted(parts[0]))}"
        if head == "MEMBER" and isinstance(unquoted(parts[0]), str) and is_constant(parts[0]):
            return self._shares(*parts)
        if head == "MEMBER" and (keys := self._keys(parts[1])):
            return f"{self.out.use('key')}({self.value(parts[0])}) in {keys}"
        if head in ("OVERLAP", "DISJOINT"):
            return "not " * (head == "DISJOINT") + self._shares(*parts)
        return super().test(form, bare)

    def _shares(self, one: Value, other: Value) -> str:
        for constant, items in ((one, other), (other, one)):
            if keys := self._keys(constant):
                return self.call("has_any", self.value(items), keys)
        return self.call("overlaps", self.value(one), self.value(other))

    def _keys(self, form: Value) -> str:
        """The set of the keys of a constant word or list of words; nothing for another form."""
        keys = [key(item) for item in as_list(unquoted(form))] if is_constant(form) else []
        if not keys or None in keys:
            return ""
        return self.out.constant("keys", f"{{{', '.join(map(repr, keys))}}}")

    def action(self, form: Value) -> None:
        head, parts = head_of(form), tuple(form[1:])
        # Forms that set registers must run in their turn, which is left to the functions.
        if head not in ("SETR", "ADDR", "SENDR") or unquoted(parts[0]) == "*" or _may_set(parts):
            super().action(form)
            return
        name, values = str(unquoted(parts[0])), [self.value(each) for each in parts[1:]]
        value = tuple_of(values) if values[1:] else values[0] if values else self._register(name)
        if head == "SENDR":
            self.out.line(f"c.sends += (({name!r}, {value}),)")
            return
        if head == "ADDR":
            value = self._joined([self._register(name), *values])
        self.out.line(f"c.registers[{fold(name)!r}] = {value}")

    def other_form(self, form: Form) -> str:
        name, arguments = head_of(form), form[1:]
        if name == "BUILDQ":
            template = slots(arguments[0], len(arguments) - 1)
            return self._filled(template, map(self.value, arguments[1:]))
        if name in QUOTING:
            return self.value(with_quotes(form))
        if name == "^":
            return self.value(arguments[0])
        if name == "EVAL":
            return self.call("EVAL", self.value(arguments[0]))
        return self.call(NETWORK_FORMS[name].run.__name__, *self._arcs(arguments))

    def _filled(self, template: Value, values: Iterator[str]) -> str:
        if is_mark(template, "+"):
            return next(values)
        if isinstance(template, str) or not template:
            return self._register("*") if is_mark(template, "*") else self.constant(template)
        items = [self._filled(item, values) for item in template]
        return self._joined(items[1:]) if is_mark(template[0], "@") else tuple_of(items)

    def _joined(self, lists: list[str]) -> str:
        return self.call("added" if len(lists) == 2 else "joined", *lists)

    def _arcs(self, arguments: Form) -> list[str]:
        arcs: list[tuple[str, str]] = []
        for name, value in zip(map(unquoted, arguments[::2]), arguments[1::2], strict=True):
            if name != "=":
                arcs.append((repr(str(name)), self._end(value)))
            elif arcs and isinstance(value, str):
                arcs[-1] = (arcs[-1][0], self.call("bind", repr(str(value)), arcs[-1][1]))
        return [tuple_of(arc) for arc in arcs]

    def _end(self, value: Value) -> str:
        if head_of(value) == "TBUILD":
            return self.call("pattern", *self._arcs(tuple(value[1:])))
        evaluated = symbol_kind(value) if isinstance(value, str) else is_form(value)
        return self.value(value) if evaluated else self.constant(value)


def _may_set(forms: Form) -> bool:
    return any(head_of(form) in (*SETTERS, "EVAL") for form in lists_in(forms))
