"""Turning another interpreter's forms into the engine's, as they are checked.

The checker knows which parts of a form are evaluated. Where such a part needs translating, it
notes the meaning, and `value` then puts the form together. Messages still show the user's text.
"""

from collections.abc import Iterator, Mapping
from itertools import zip_longest

from snopar.languages.lisp.functions import COMMON, Functions
from snopar.languages.lisp.values import NIL, T, Translated, Value, datum
from snopar.notations.lisp.checker import FormChecker
from snopar.notations.lisp.constants import after_comma
from snopar.text.sexpr import Atom, Group, Node, written
from snopar.text.source import Source
from snopar.text.words import fold

# Lisp's APPEND, which an ATN's is not, and Scheme's names.
_OTHER_NAMES = {"APPEND": "LISP-APPEND", "BEGIN": "PROGN", "MEMV": "MEMBER", "ASSV": "ASSOC"}
_OTHER_NAMES |= dict.fromkeys(["EQ?", "EQV?", "EQUAL?"], "EQUAL")
_OTHER_NAMES |= {"NULL?": "NULL", "EMPTY?": "NULL", "PAIR?": "CONSP", "LIST?": "LISTP"}
_OTHER_NAMES |= {"SYMBOL?": "SYMBOLP", "NUMBER?": "NUMBERP", "ZERO?": "ZEROP", "DISPLAY": "PRINT"}
_SCHEME_CONSTANTS = {"#t": T, "#true": T, "else": T, "#f": NIL, "#false": NIL, "null": NIL}
_SCHEME_CONSTANTS["empty"] = NIL


class Translator(FormChecker):
    """A checker that translates backquote templates. Each notation adds its own forms."""

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self._meanings: dict[tuple[int, int], Value] = {}

    def means(self, node: Node, *items: Value) -> None:
        self._meanings[node.start, node.end] = Translated.of(written(self.source, node), *items)

    def value(self, node: Node) -> Value:
        """The engine's form for a node that has been checked."""
        if not self._meanings:
            return datum(node)
        if (meaning := self._meanings.get((node.start, node.end))) is not None:
            return meaning
        if isinstance(node, Atom) or node.head == "QUOTE" or not node.items:
            return datum(node)
        return Translated.of(written(self.source, node), *map(self.value, node.items))

    def translated(self, node: Node) -> Value:
        self.check(node)
        return self.value(node)

    def check_call(self, form: Group) -> None:
        if len(form.items) == 2 and form.head == "QUASIQUOTE":
            self.means(form, *self._template(form.items[1]))
        else:
            super().check_call(form)

    def _template(self, node: Node) -> tuple[Value, ...]:
        if isinstance(node, Atom) or not node.items:
            return ("QUOTE", datum(node))
        parts = list(self._parts(iter(node.items)))
        if not any(spliced for spliced, _ in parts):
            return ("LIST", *(form for _, form in parts))
        joiner = "LISP-APPEND" if any(map(_is_dot, node.items)) else "NCONC"
        return (joiner, *(form if spliced else ("LIST", form) for spliced, form in parts))

    def _parts(self, items: Iterator[Node]) -> Iterator[tuple[bool, Value]]:
        """Each item of a template as a form, and whether its value is spliced in."""
        after_dot = False
        for item in items:
            mark, form = after_comma(item, items)
            if form is None:
                advice = "Put a form after it, as in `(np ,(getr head)), or remove it."
                self.report(item, "quote", "This comma stands before nothing.", advice)
            elif mark:
                yield after_dot or mark != ",", self.translated(form)
            elif _is_dot(item):
                after_dot = True
            else:
                yield after_dot, self._template(item)


class PlainLisp(Translator):
    """Forms as Common Lisp or Scheme would take them, with the constants that the files define."""

    functions = Functions(COMMON | {name: COMMON[ours] for name, ours in _OTHER_NAMES.items()})

    def __init__(self, source: Source, constants: Mapping[str, Node]) -> None:
        super().__init__(source)
        self.constants = constants
        self.constants_used: set[str] = set()

    def other_variable(self, atom: Atom) -> None:
        """Check a symbol that is not a constant."""

    def check_symbol(self, atom: Atom) -> None:
        key = fold(atom.text)
        if key in self.constants:
            self.constants_used.add(key)
            self.means(atom, "QUOTE", datum(self.constants[key]))
        elif key in _SCHEME_CONSTANTS:
            self.means(atom, "QUOTE", _SCHEME_CONSTANTS[key])
        elif key.startswith((":", "`")):
            self.means(atom, "QUOTE", atom.text.removeprefix("`"))
        elif key.startswith(","):
            advice = "Begin the structure with ` in place of ', or remove the comma."
            self.report(atom, "quote", "This comma is not inside a backquote.", advice)
        else:
            self.other_variable(atom)

    def check_call(self, form: Group) -> None:
        super().check_call(form)
        if form.head in _OTHER_NAMES:
            self.means(form, _OTHER_NAMES[form.head], *map(self.value, form.items[1:]))
        elif form.head == "QUOTE" and (comma := _comma_in(form)):
            advice = "Begin the structure with a backquote ` in place of '."
            message = "After ' a comma is only a word, and nothing is put in its place."
            mark = Atom("'", form.start, form.start + 1)
            is_mark = self.source.plain[form.start] != "("
            self.warn(mark if is_mark else comma, "quote", message, advice, ["`"] * is_mark)


def _is_dot(node: Node) -> bool:
    return isinstance(node, Atom) and node.text == "." and not node.literal


def _comma_in(form: Group) -> Atom | None:
    """A comma that is joined to what follows it, as in a template."""
    for item, following in zip_longest(form.items, form.items[1:]):
        if isinstance(item, Group):
            if found := _comma_in(item):
                return found
            continue
        is_joined = len(item.text) > 1 or (following and following.start == item.end)
        if item.text.startswith(",") and is_joined and not item.literal:
            return item
    return None
