"""Translating the forms that other interpreters of Woods's notation spell differently."""

import re
from collections.abc import Iterable, Sequence

from snopar.languages.lisp.values import Value, datum, is_number
from snopar.notations.lisp.checker import name_in
from snopar.notations.lisp.translation import Translator
from snopar.text.sexpr import Atom, Group, Node, without_quote
from snopar.text.source import Source

HEADS = frozenset(
    ["CAT", "WRD", "MEM", "HOLD", "GETF", "LIFTR", "SENDR", "APPEND", "FIND", "*", "ADDL", "ADDR"]
)
_VIR = re.compile(r"(?i)\(\s*vir\s+'?([^\s();\"]+)")
_HELD = "held value"  # No symbol of a grammar has a space in it.


def classes_taken_from_hold(sources: Iterable[Source]) -> tuple[str, ...]:
    return tuple(sorted({name for source in sources for name in _VIR.findall(source.plain)}))


class Variants(Translator):
    def __init__(self, source: Source, held_classes: Sequence[str]) -> None:
        super().__init__(source)
        self.held_classes = held_classes

    def check_variant(self, form: Group) -> bool:
        """Check and translate a form if it is one of these, and return whether it was."""
        match form.head, form.items[1:]:
            case "CAT", (classes,) if names := _names(classes):
                self.means(form, "NEXTCAT", *[("QUOTE", datum(name)) for name in names])
            case "WRD" | "MEM", (words, *register) if len(register) < 2 and (
                names := _names(words)
            ):
                self.check_word(words)
                self.check_words(words)
                word = self.translated(register[0]) if register else "*"
                self.means(form, "MEMBER", word, ("QUOTE", tuple(map(datum, names))))
            case "HOLD", (constituent,):
                self.means(form, *self._held_by_its_label(self.translated(constituent)))
            case "GETF", (word, feature) if (
                _is_word(word) and name_in(feature) and not _is_word(feature)
            ):
                swapped = form._replace(items=(form.items[0], feature, word))
                self.check(swapped)
                self.means(form, "GETF", datum(feature), self.value(word))
            case "*", (Group(head="QUOTE", items=(_, Atom() as name)),):
                self.check_symbol(name._replace(text=f"*{name.text}"))
                self.means(form, "PROGN", f"*{name.text}")
            case "LIFTR" | "SENDR", (_, _, Atom(literal=False) as last) if is_number(last.text):
                message = f"Here {last.text} is a second value for the register, and not a level."
                advice = f"Remove it. {form.head} reaches one level, so repeat it to go further."
                self.warn(last, "arguments", message, advice, choices=[""])
                return False
            case "APPEND", (_, Group(head="LIST", items=(_, _))):
                message = "APPEND adds one value here, as in Mellish, so this adds a list of one."
                advice = "For Lisp's APPEND, which joins lists, write NCONC."
                self.warn(form.items[0], "append", message, advice, [_cased("NCONC", form)])
                return False
            case "ADDL" | "ADDR", (
                _,
                Group(head="BUILDQ", items=(_, Group(items=(Atom() as label, _, *_)), *_)) as built,
            ) if self._names_a_phrase(label[0]):
                message = (
                    f"{form.head} adds a list's items one by one, so {label[0]} loses its brackets."
                )
                advice = "To add it as one constituent, write (LIST (BUILDQ ...))."
                self.warn(built.items[0], "splice", message, advice)
                return False
            case "FIND", (_, Group(head="QUOTE", items=(_, Group()))):
                message = "FIND searches the semantic network here, and not a list."
                advice = "To look for a word in a list, use MEMBER."
                self.warn(form.items[0], "find", message, advice, [_cased("MEMBER", form)])
                return False
            case _:
                return False
        return True

    def _names_a_phrase(self, name: str) -> bool:
        """Whether a name is a class or a network, and not a relation of a semantic network."""
        arc = rf"(?i)\(\s*(?:cat|push)\s+{re.escape(name)}/?[\s)]"
        return bool(re.search(arc, self.source.plain))

    def _held_by_its_label(self, constituent: Value) -> tuple[Value, ...]:
        """In Woods's own HOLD, the class is the first item of the constituent."""
        clauses = [((name,), ("HOLD", name, _HELD)) for name in self.held_classes]
        otherwise = ("T", ("HOLD", "CONSTITUENT", _HELD))
        return ("LET", ((_HELD, constituent),), ("CASE", ("CAR", _HELD), *clauses, otherwise))


def _cased(name: str, form: Group) -> str:
    return name if form.items[0][0] == form.head else name.lower()


def _names(node: Node) -> list[Atom]:
    """One name or a list of them, quoted or not."""
    node = without_quote(node)
    items = node.items if isinstance(node, Group) else (node,)
    names = [item for item in items if isinstance(item, Atom)]
    return names if len(names) == len(items) else []


def _is_word(node: Node) -> bool:
    """Whether it is a form, where the name of a feature would stand."""
    return node.text == "*" if isinstance(node, Atom) else node.head not in ("", "QUOTE")
