"""Reading the function TYPES as the table of words that it is. It is never run."""

from collections.abc import Iterator, Mapping, Sequence

from snopar.lexicon.entries import Entry
from snopar.notations.lisp.programs import constant_in
from snopar.notations.lisp.reporter import Reporter
from snopar.text.sexpr import Atom, Group, Node
from snopar.text.words import fold

_Row = tuple[Sequence[Node], Sequence[Node]]  # Some words, and the classes of each.
_TESTS = ("MEMBER", "MEMQ", "FIND", "EQ", "EQL", "EQUAL", "EQ?", "EQUAL?")


class _NoTable(Exception):
    def __init__(self, node: Node) -> None:
        self.node = node


class WordTable:
    def __init__(self, out: Reporter, constants: Mapping[str, Node]) -> None:
        self.out, self.constants = out, constants
        self.word = ""  # The function's parameter.
        self.constants_used: set[str] = set()

    def entries(self, definition: Group) -> list[Entry]:
        """As in Lisp, a word has the classes of the first row that lists it."""
        try:
            rows = list(self._rows(self._body(definition)))
        except _NoTable as refusal:
            message = "This is Lisp that SNOPAR does not run, so types gives no words."
            advice = "Write it as (case word ((fish) '(n v)) ...), or load a lexicon."
            self.out.warn(refusal.node, "lisp", message, advice)
            return []
        found: dict[str, list[Entry]] = {}
        for words, classes in rows:
            for word in (each for each in words if isinstance(each, Atom) and each.text.strip()):
                line = self.out.source.place(word.start).line
                names = [each.text for each in classes if isinstance(each, Atom)]
                senses = [Entry(word.text, name, line=line, last_line=line) for name in names]
                if found.setdefault(fold(word.text), senses) is not senses:
                    message = f"An earlier row has {word.text}, so this one is not used for it."
                    advice = "Give a word all its classes in one row."
                    self.out.warn(word, "duplicate-word", message, advice)
        return [entry for senses in found.values() for entry in senses]

    def _body(self, definition: Group) -> Node:
        name, *rest = definition.items[1:]
        parameters = name.items[1:] if isinstance(name, Group) else self._list(rest.pop(0))
        body = [form for form in rest if isinstance(form, Group) and form.head != "DECLARE"]
        if len(parameters) != 1 or not isinstance(parameters[0], Atom) or len(body) != 1:
            raise _NoTable(name)
        self.word = fold(parameters[0].text)
        return body[0]

    def _is_word(self, node: Node) -> bool:
        return isinstance(node, Atom) and fold(node.text) == self.word

    def _list(self, node: Node) -> Sequence[Node]:
        """A list's items, which may be written NIL or with a dot."""
        if isinstance(node, Atom):
            if node.text.upper() not in ("NIL", "#F"):
                raise _NoTable(node)
            return ()
        *first, dot, last = node.items if len(node.items) > 2 else (node, node)
        if isinstance(dot, Atom) and dot.text == "." and isinstance(last, Group):
            return [*first, *self._list(last)]
        return node.items

    def _constant(self, node: Node) -> Node:
        if isinstance(node, Atom) and fold(node.text) in self.constants:
            self.constants_used.add(fold(node.text))
            return self.constants[fold(node.text)]
        if isinstance(node, Group) and node.head == "LIST":
            return node._replace(items=tuple(map(self._constant, node.items[1:])))
        if (value := constant_in(node)) is None:
            raise _NoTable(node)
        return value

    def _rows(self, body: Node) -> Iterator[_Row]:
        head, (_, *parts) = (body.head, body.items) if isinstance(body, Group) else ("", [body])
        if head in ("CASE", "ECASE") and parts and self._is_word(parts[0]):
            yield from self._clauses(parts[1:], is_case=True)
        elif head == "COND":
            yield from self._clauses(parts, is_case=False)
        elif head in ("CDR", "REST", "CADR", "SECOND") and len(parts) == 1:
            call = self._list(parts[0])
            if (
                len(call) < 3
                or not _is_named(call[0], "ASSOC", "ASSQ")
                or not self._is_word(call[1])
            ):
                raise _NoTable(parts[0])
            for row in map(self._list, self._list(self._constant(call[2]))):
                is_second = head in ("CADR", "SECOND") and len(row) > 1
                classes = self._list(row[1]) if is_second else row[1:]
                if lists := [each for each in classes if isinstance(each, Group)]:
                    raise _NoTable(lists[0])
                yield row[:1], [each for each in classes if not _is_named(each, ".")]
        else:
            raise _NoTable(body)

    def _clauses(self, clauses: Sequence[Node], is_case: bool) -> Iterator[_Row]:
        for clause in clauses:
            test, *forms = self._list(clause) or [clause]
            if _is_named(test, "T", "OTHERWISE", "ELSE"):
                value = constant_in(forms[-1]) if forms else None
                if isinstance(value, Group) and value.items:
                    message = "Other words are not given these classes, but are asked for."
                    self.out.warn(test, "lisp", message, "List them, or add them with :add.")
            elif len(forms) != 1:
                raise _NoTable(clause)
            else:
                keys = test if is_case else self._tested(test)
                if isinstance(keys, Group) and keys.head == "QUOTE":
                    message = "The words of a CASE clause are not quoted."
                    self.out.warn(keys, "quote", message, "Remove the quote mark.")
                words = [keys] if isinstance(keys, Atom) else keys.items
                yield words, self._classes(self._constant(forms[0]))

    def _classes(self, node: Node) -> Sequence[Node]:
        if isinstance(node, Group) and node.head == "QUOTE":
            mark, message = Atom("'", node.start, node.start + 1), "This is quoted twice."
            self.out.warn(mark, "quote", message, "Remove one of the marks.", choices=[""])
            return ()
        return self._list(node)

    def _tested(self, test: Node) -> Node:
        """The words in (MEMBER WORD '(...)) or (EQ WORD '...)."""
        parts = self._list(test)
        if len(parts) < 3 or not _is_named(parts[0], *_TESTS) or not self._is_word(parts[1]):
            raise _NoTable(test)
        return self._constant(parts[2])


def _is_named(node: Node, *names: str) -> bool:
    return isinstance(node, Atom) and not node.literal and node.text.upper() in names
