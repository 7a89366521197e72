"""Constant folding: the values that a file builds from its own constants, as with APPEND."""

from collections.abc import Iterable, Iterator, Sequence

from snopar.notations.lisp.programs import bindings_in, constant_in
from snopar.text.sexpr import Atom, Group, Node
from snopar.text.words import fold

_SAME_VALUE = ("MAKE-PARAMETER", "COPY-TREE", "COPY-LIST")


class _NotConstant(Exception):
    pass


class Assembled:
    """The folded value of each binding, and the bindings it used, by the atom that names it."""

    def __init__(self, forms: Iterable[Node]) -> None:
        self.values: dict[Atom, Node] = {}
        self.parts: dict[Atom, list[Atom]] = {}  # The earlier bindings that each is made from.
        self._free: dict[str, Atom] = {}
        self._taken: list[Atom] = []
        for form in forms:
            for name, value in bindings_in(form):
                self._bind(name, value)

    def _bind(self, name: Atom, form: Node) -> None:
        self._taken = []
        try:
            self.values[name] = self._value(form)
        except _NotConstant:
            self._free.pop(fold(name.text), None)
        else:
            self._free[fold(name.text)], self.parts[name] = name, self._taken

    def sources_of(self, names: Iterable[Atom]) -> set[Atom]:
        """The bindings that went into these, however indirectly."""
        found, pending = set(), list(names)
        while pending:
            parts = self.parts.get(pending.pop(), [])
            found.update(parts)
            pending += parts
        return found

    def _value(self, form: Node) -> Node:
        if (value := constant_in(form)) is not None:
            return value
        if isinstance(form, Atom):
            if (name := self._free.pop(fold(form.text), None)) is None:
                raise _NotConstant
            self._taken.append(name)
            return self.values[name]
        match form.head, form.items[1:]:
            case "QUASIQUOTE", (template,):
                return self._filled(template)
            case "LIST", parts:
                items = [self._value(part) for part in parts]
            case "APPEND" | "NCONC", parts:
                items = [item for part in parts for item in self._items(part)]
            case "CONS", (first, rest):
                items = [self._value(first), *self._items(rest)]
            case head, (only,) if head in _SAME_VALUE:
                return self._value(only)
            case _:
                raise _NotConstant
        return form._replace(items=tuple(items))

    def _items(self, form: Node) -> Sequence[Node]:
        value = self._value(form)
        if isinstance(value, Atom) and value.text.upper() != "NIL":
            raise _NotConstant
        return value.items if isinstance(value, Group) else ()

    def _filled(self, template: Node) -> Node:
        if isinstance(template, Atom):
            return template
        return template._replace(items=tuple(self._spliced(iter(template.items))))

    def _spliced(self, items: Iterator[Node]) -> Iterator[Node]:
        for item in items:
            mark, form = after_comma(item, items)
            if form is None:
                raise _NotConstant
            if len(mark) > 1:
                yield from self._items(form)
            else:
                yield self._value(form) if mark else self._filled(form)


def after_comma(item: Node, later: Iterator[Node]) -> tuple[str, Node | None]:
    """An item of a template: its comma if it has one, and the form after that, if there is one.

    The reader leaves a symbol joined to its comma.
    """
    if not isinstance(item, Atom) or item.literal or not item.text.startswith(","):
        return "", item
    mark = item.text[:2] if item.text.startswith((",@", ",.")) else ","
    rest, start = item.text.removeprefix(mark), item.start + len(mark)
    if not rest.startswith("'"):
        return mark, Atom(rest, start, item.end) if rest else next(later, None)
    word = Atom(rest[1:], start + 1, item.end) if rest[1:] else next(later, None)
    return mark, word and Group((Atom("QUOTE", start, start + 1), word), start, word.end)
