"""The forms of an ATN that are not plain functions: symbols, BUILDQ, EVAL and network forms."""

from collections.abc import Iterable, Iterator

from snopar.engines.atn import network_forms
from snopar.engines.atn.arcs import StateDefinition, lists_in
from snopar.engines.atn.configuration import Config
from snopar.engines.atn.functions import FUNCTIONS, GETR, QUOTING, SETTERS
from snopar.engines.atn.network_forms import NETWORK_FORMS
from snopar.languages.lisp.evaluator import Evaluator, Seen
from snopar.languages.lisp.functions import CONTROL, joined
from snopar.languages.lisp.values import NIL, Literal, Value, head_of, key, unquoted
from snopar.semantics.network import Node
from snopar.semantics.retrieval import Free, Pattern
from snopar.text.diagnostics import Fault

SPECIAL = ("BUILDQ", "EVAL", "^", *QUOTING)
_SET_REGISTERS = frozenset(SETTERS) - {"HOLD"}
_DEEPEST_EVAL = 200


def symbol_kind(name: str) -> str:
    """The mark that gives a symbol a special meaning, or nothing for a register."""
    if name == "*":
        return "star"
    return name[0] if len(name) > 1 and name[0] in "*%#:" else ""


def is_mark(item: Value, mark: str) -> bool:
    return isinstance(item, str) and item == mark and not isinstance(item, Literal)


def slots(template: Value, forms: int) -> Value:
    """A pattern of BUILDQ with each # as a +, unless the + marks alone use up its forms."""
    return template if _pluses(template) >= forms else _with_pluses(template)


def _pluses(template: Value) -> int:
    return is_mark(template, "+") if isinstance(template, str) else sum(map(_pluses, template))


def _with_pluses(template: Value) -> Value:
    if isinstance(template, str):
        return "+" if is_mark(template, "#") else template
    return tuple([_with_pluses(item) for item in template])


def with_quotes(form: tuple[Value, ...]) -> tuple[Value, ...]:
    """(SETRQ X Y) as (SETR X 'Y), and so on."""
    return (QUOTING[head_of(form)], *form[1:2], *[("QUOTE", each) for each in form[2:]])


def may_abort(*forms: Value) -> bool:
    return any(head_of(form) in ("ABORT", "EVAL") for form in lists_in(forms))


def sets_lex(states: Iterable[StateDefinition]) -> bool:
    """Whether LEX is one of a grammar's own registers, and so not the word as typed."""
    arcs = [arc for state in states for arc in state.plain_arcs() if "lex" in arc.text.lower()]
    forms = lists_in(form for arc in arcs for form in arc.forms)
    names = [unquoted(form[1]) for form in forms if form[1:] and head_of(form) in _SET_REGISTERS]
    return "lex" in map(key, [*names, *(arc.register for arc in arcs)])


def is_form(value: Value) -> bool:
    head = head_of(value)
    return head in FUNCTIONS or head in NETWORK_FORMS or head in CONTROL or head in SPECIAL


class WoodsEvaluator(Evaluator[Config]):
    functions = FUNCTIONS

    def symbol(self, c: Config, name: str) -> Value:
        if type(name) is str and name[:1] not in "*%#:":
            return GETR(c, name)
        if isinstance(name, Node | Free):
            return name
        match symbol_kind(name):
            case "star":
                return c.star
            case "*":
                return network_forms.variable(c, name[1:])
            case "#":
                return network_forms.base_node(c, name[1:])
            case "%":
                return Free(name)
            case ":":
                return name
        return GETR(c, name)

    def other_form(self, c: Config, form: tuple[Value, ...], seen: Seen | None) -> Value:
        match head_of(form), form[1:]:
            case "BUILDQ", (template, *registers):
                values = [self.evaluate(c, each) for each in registers]
                return self._fill(c, slots(template, len(values)), iter(values))
            case name, _ if name in QUOTING:
                return self.evaluate(c, with_quotes(form))
            case "^", (inner,):
                return self.evaluate(c, inner)
            case "EVAL", (inner,):
                return EVAL(c, self.evaluate(c, inner))
            case name, arguments if name in NETWORK_FORMS:
                found: Value = NETWORK_FORMS[name].run(c, *self._arcs(c, arguments))
                return found
        return super().other_form(c, form, seen)

    def _fill(self, c: Config, template: Value, values: Iterator[Value]) -> Value:
        if isinstance(template, str):
            if is_mark(template, "+"):
                return next(values, NIL)
            return c.star if is_mark(template, "*") else template
        items = [self._fill(c, item, values) for item in template]
        return joined(c, *items[1:]) if items and is_mark(template[0], "@") else tuple(items)

    def _arcs(self, c: Config, arguments: tuple[Value, ...]) -> list[network_forms.Arc]:
        arcs: list[network_forms.Arc] = []
        for name, value in zip(map(unquoted, arguments[::2]), arguments[1::2], strict=False):
            if not isinstance(name, str):
                raise Fault(
                    "A list stands where a relation belongs.", "Write RELATION VALUE in turn."
                )
            if name != "=":
                arcs.append((name, self._end(c, value)))
            elif arcs and isinstance(value, str):
                arcs[-1] = (arcs[-1][0], network_forms.bind(c, value, arcs[-1][1]))
        return arcs

    def _end(self, c: Config, value: Value) -> Value | Pattern:
        """Here a bare symbol is a word, not a register."""
        if isinstance(value, str):
            return self.evaluate(c, value) if symbol_kind(value) else value
        if head_of(value) == "TBUILD":
            return network_forms.pattern(c, *self._arcs(c, value[1:]))
        return self.evaluate(c, value) if is_form(value) else value


class _MeteredEvaluator(WoodsEvaluator):
    """For forms made while parsing, which may be of any size or evaluate themselves."""

    def __init__(self) -> None:
        self.depth = 0

    def evaluate(self, c: Config, form: Value, seen: Seen | None = None) -> Value:
        c.step(1 + len(form) // 8)
        return super().evaluate(c, form, seen)

    def _fill(self, c: Config, template: Value, values: Iterator[Value]) -> Value:
        c.step()
        return super()._fill(c, template, values)

    def other_form(self, c: Config, form: tuple[Value, ...], seen: Seen | None) -> Value:
        self.depth += 1
        if self.depth > _DEEPEST_EVAL:
            message = f"Forms under EVAL are nested past the limit of {_DEEPEST_EVAL}."
            raise Fault(message, "Look for a form that evaluates itself.")
        is_eval = head_of(form) == "EVAL" and len(form) == 2
        value = (
            self.evaluate(c, self.evaluate(c, form[1]))
            if is_eval
            else super().other_form(c, form, seen)
        )
        self.depth -= 1
        return value


def EVAL(c: Config, form: Value) -> Value:
    return _MeteredEvaluator().evaluate(c, form)
