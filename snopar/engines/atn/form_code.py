"""The Python for the forms of an ATN. It mirrors `evaluation`."""

from collections.abc import Iterator

from snopar.engines.atn.evaluation import is_form, is_mark, slots, symbol_kind, with_quotes
from snopar.engines.atn.functions import FUNCTIONS, QUOTING
from snopar.engines.atn.network_forms import NETWORK_FORMS
from snopar.engines.lisp.form_code import Form, FormCode, tuple_of
from snopar.engines.lisp.values import Value, head_of, unquoted
from snopar.engines.python_writer import PythonWriter
from snopar.text.words import fold


class WoodsFormCode(FormCode):
    functions = FUNCTIONS
    context = "c"

    def __init__(self, out: PythonWriter, sets_lex: bool) -> None:
        super().__init__(out)
        self.sets_lex = sets_lex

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
        return (
            f"{self.context}.star"
            if key == "*"
            else f"{self.context}.registers.get({key!r}, {nil})"
        )

    def function(self, name: str, arguments: Form) -> str:
        if name == "GETR":
            return self._register(unquoted(arguments[0]))
        return super().function(name, arguments)

    def test(self, form: Value, bare: bool = False) -> str:
        if head_of(form) == "NULLR":
            return f"not {self._register(unquoted(form[1]))}"
        return super().test(form, bare)

    def action(self, form: Value) -> None:
        if head_of(form) == "SETR" and len(form) == 3 and unquoted(form[1]) != "*":
            self.out.line(f"c.registers[{fold(str(unquoted(form[1])))!r}] = {self.value(form[2])}")
        else:
            super().action(form)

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
        return self.call("joined", *items[1:]) if is_mark(template[0], "@") else tuple_of(items)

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
