"""Reading DEFNODE forms as states of the ATN engine."""

from collections.abc import Container, Iterable, Mapping, Sequence
from typing import NamedTuple

from snopar.engines.atn.arcs import Arc, StateDefinition, lists_in
from snopar.languages.lisp.values import Translated, Value, head_of, key
from snopar.notations.lisp.checker import name_in
from snopar.notations.lisp.translation import PlainLisp
from snopar.text.sexpr import Atom, Group, Node, written
from snopar.text.source import Source
from snopar.text.words import fold

USAGE = {
    "DEFNODE": "(defnode NODE ARC...)",
    "CAT": "(cat CLASS NEXT COMMAND...)",
    "DOWN": "(down NODE NEXT COMMAND...)",
    "JUMP": "(jump NEXT COMMAND...)",
    "UP": "(up FORM)",
    "SETR": "(setr REGISTER FORM)",
    "PUSHR": "(pushr REGISTER FORM)",
    "GETR": "(getr REGISTER)",
    "TYPES": "(defun types (WORD) TABLE)",
    "WITH-PARSES": "(with-parses NODE SENTENCE BODY...)",
}
_KINDS = {"CAT": "CAT", "DOWN": "PUSH", "JUMP": "JUMP", "UP": "POP"}
COMMANDS = ("SETR", "PUSHR")


class _Command(NamedTuple):
    text: str
    pushes: bool
    register: str
    form: Value


class NodeReader(PlainLisp):
    """Reads nodes. Only the registers in `pushed` are kept as lists, as the book keeps all."""

    help_topic = "onlisp"

    def __init__(
        self, source: Source, constants: Mapping[str, Node], pushed: Container[str]
    ) -> None:
        super().__init__(source, constants)
        self.pushed = pushed
        self.states: dict[str, StateDefinition] = {}
        self.state_uses: list[Atom] = []
        self._arc_kind = ""

    def special_names(self) -> Iterable[str]:
        return ["GETR", "FAIL"]

    def other_variable(self, atom: Atom) -> None:
        if atom.text != "*":
            advice = (
                f"Write (getr {atom.text}) for a register, or '{atom.text} for the word itself."
            )
            choices = [f"(getr {atom.text})", f"'{atom.text}"]
            message = f"There is no variable {atom.text}."
            self.report(atom, "unknown-variable", message, advice, choices=choices)
        elif self._arc_kind == "JUMP":
            message = "A jump reads nothing, so here * is taken as the next word."
            self.warn(atom, "star", message, "Keep what you need in a register on an earlier arc.")

    def check_special(self, form: Group) -> bool:
        head, parts = form.head, form.items[1:]
        if head == "FAIL" and not parts:
            self.means(form, "ABORT")
        elif head == "GETR" and len(parts) == 1 and (name := self._register(parts[0])):
            self.registers_read.append(self.mention(name))
            items = ("GETR", _engine_name(name.text))
            unwrapped = ("IF", ("CDR", items), items, ("CAR", items))
            self.means(form, *(unwrapped if fold(name.text) in self.pushed else items))
        elif head == "GETR":
            self.report(form, "arguments", "getr takes a register's name.", _usage(head))
        elif head in COMMANDS or head in _KINDS:
            advice = "Look for a missing ) before it."
            self.report(form.items[0], "syntax", f"{head.lower()} cannot stand in a form.", advice)
        else:
            return False
        return True

    def _register(self, node: Node) -> Atom | None:
        self.check_word(node)
        return name_in(node)

    def add_node(self, form: Group) -> None:
        name = form.items[1] if len(form.items) > 1 else form
        if not isinstance(name, Atom):
            self.report(form, "syntax", "This node has no name.", _usage("DEFNODE"))
            return
        if earlier := self.states.get(fold(name.text)):
            message = f"The node {name.text} is also on line {earlier.place.line}."
            advice = "This later one is used, as in Lisp. To use both, put their arcs together."
            self.warn(name, "duplicate-label", message, advice)
        arcs = tuple(arc for node in form.items[2:] if (arc := self._arc(node)))
        place, last = self.source.place(name.start), self.source.place(form.end - 1).line
        self.states[fold(name.text)] = StateDefinition(name.text, place, last, arcs)

    def _arc(self, node: Node) -> Arc | None:
        if isinstance(node, Atom) and node.literal:
            return None  # It documents the node.
        if isinstance(node, Atom) or not node.items or isinstance(node.items[0], Group):
            self.report(node, "syntax", "This is not an arc.", _usage("CAT"))
            return None
        head, parts = node.head, node.items[1:]
        if head not in _KINDS:
            advice = "The arcs are cat, down, jump and up."
            message = f"There is no arc type {node.items[0].text}."
            if head in COMMANDS or not self.is_files_own(node.items[0]):
                self.report_unknown(node.items[0], "unknown-arc", message, _KINDS, advice)
            return None
        self._arc_kind = kind = _KINDS[head]
        arc = Arc(kind, self.source.place(node.start), written(self.source, node))
        if kind == "POP" and len(parts) == 1:
            return arc._replace(form=self.translated(parts[0]))
        size = 1 if kind == "JUMP" else 2
        names = [part for part in parts[:size] if isinstance(part, Atom) and part.text.strip()]
        if kind == "POP" or len(names) < size:
            self.report(node, "arguments", "This arc has the wrong parts.", _usage(head))
            return None
        self.state_uses += names[kind == "CAT" :]
        commands = [command for part in parts[size:] if (command := self._command(part))]
        return arc._replace(
            labels=tuple(name.text for name in names[:-1]),
            actions=self._actions(commands),
            reads=kind != "JUMP",
            target=names[-1].text,
            as_typed=kind == "CAT",
        )

    def _command(self, node: Node) -> _Command | None:
        advice = "After the next node come setr and pushr, as in (cat n np/n (setr head *))."
        first = node.items[0] if isinstance(node, Group) and node.items else node
        if isinstance(node, Atom) or not isinstance(first, Atom) or node.head not in COMMANDS:
            near = self.near(first, COMMANDS) if isinstance(first, Atom) else []
            is_misplaced = isinstance(node, Atom) or node.head in USAGE
            if is_misplaced or not self.is_files_own(first):
                self.report(first, "syntax", "This is not a command.", advice, choices=near)
            return None
        name = self._register(node.items[1]) if len(node.items) == 3 else None
        if name is None:
            message = f"{first.text} takes a register and a value."
            self.report(node, "arguments", message, _usage(node.head))
            return None
        self.registers_set.append(self.mention(name))
        text, form = written(self.source, node), self.translated(node.items[2])
        return _Command(text, node.head == "PUSHR", name.text, form)

    def _actions(self, commands: Sequence[_Command]) -> tuple[Value, ...]:
        """An arc's commands as actions. As in the book, each sees the registers as they were."""
        if not _interfere(commands):
            return tuple([self._setting(each, each.form) for each in commands])
        values = [(f"value {index}", each.form) for index, each in enumerate(commands)]
        steps = [
            self._setting(each, name) for each, (name, _) in zip(commands, values, strict=True)
        ]
        text = " ".join(each.text for each in commands)
        return (Translated.of(text, "LET", tuple(values), *steps[::-1]),)

    def _setting(self, command: _Command, value: Value) -> Value:
        name = _engine_name(command.register)
        if command.pushes:
            value = ("CONS", value, ("GETR", name))
        elif fold(command.register) in self.pushed:
            value = ("LIST", value)
        return Translated.of(command.text, "SETR", name, value)


def _engine_name(register: str) -> str:
    """Rename the registers * and LEX, which the engine takes for the word being read."""
    return f"{register}-register" if fold(register) in ("*", "lex") else register


def _interfere(commands: Sequence[_Command]) -> bool:
    """Whether a command reads or sets a register that one before it has set."""
    earlier: set[str | None] = set()
    for command in commands:
        own = key(_engine_name(command.register))
        read = {key(form[-1]) for form in lists_in([command.form]) if head_of(form) == "GETR"}
        if own in earlier or read & earlier:
            return True
        earlier.add(own)
    return False


def _usage(head: str) -> str:
    return f"Write {USAGE[head]}."
