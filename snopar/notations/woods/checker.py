"""Checking the tests, actions and forms on an arc, and noting the registers that they use."""

from collections.abc import Iterable, Iterator, Sequence

from snopar.engines.atn.functions import FUNCTIONS, SETTERS
from snopar.engines.atn.network_forms import NETWORK_FORMS
from snopar.notations.lisp.checker import FormChecker, name_in
from snopar.parsing.outline import Mention
from snopar.text.display import counted
from snopar.text.sexpr import Atom, Group, Node
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import Spellings


def atoms_in(node: Node) -> Iterator[Atom]:
    pending = [node]
    while pending:
        node = pending.pop()
        if isinstance(node, Atom):
            yield node
        else:
            pending += reversed(node.items)


class WoodsForms(FormChecker):
    functions = FUNCTIONS
    help_topic = "woods"

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.uses_network = False
        self.features_read: list[Mention] = []
        self.relations_built: list[str] = []
        self.relations_read: list[Atom] = []

    def special_names(self) -> Iterable[str]:
        return ["BUILDQ", "EVAL", "TO", "JUMP", *NETWORK_FORMS]

    def check_symbol(self, atom: Atom) -> None:
        if atom.text.startswith(("`", ",")) or atom.text.startswith("#'"):
            message = f"The Lisp mark {atom.text[0]} is not part of this notation."
            self.report(atom, "lisp", message, "Build a structure with BUILDQ.")
        elif not atom.text.startswith(("*", "%", "#", ":")):
            self.registers_read.append(self.mention(atom))

    def check_special(self, form: Group) -> bool:
        head, arguments = form.head, form.items[1:]
        name = name_in(arguments[0]) if arguments else None
        if name and name.text != "*":
            if head in SETTERS and head != "HOLD":
                self.registers_set.append(self.mention(name))
            if head in ("GETR", "NULLR") or (head in ("SENDR", "LIFTR") and len(arguments) == 1):
                self.registers_read.append(self.mention(name))
            if head == "GETF":
                self.features_read.append(self.mention(name))
            if head == "GETA":
                self.relations_read.append(name)
        self.uses_network |= head in ("GETA", "WRDIZE", "VERBIZE", *NETWORK_FORMS)
        if head == "BUILDQ":
            self._check_buildq(form)
        elif head in NETWORK_FORMS:
            self._check_network_form(form, arguments)
        elif head in ("EVAL", "^"):
            if len(arguments) != 1:
                self.report(form, "arguments", f"{head} takes one form.", f"Write ({head} FORM).")
            self.check_all(arguments)
        elif head in ("TO", "JUMP"):
            advice = "Make it the last thing in the arc, or look for a missing ) before it."
            self.report(form, "ending", f"({head} ...) cannot stand here.", advice)
        else:
            return False
        return True

    def _check_buildq(self, form: Group) -> None:
        advice = "Each + takes the next register, as in (BUILDQ (NP + +) DET NOUN)."
        if len(form.items) < 2:
            self.report(form, "arguments", "BUILDQ has no pattern.", advice)
            return
        registers = form.items[2:]
        slots = sum(atom.text == "+" and not atom.literal for atom in atoms_in(form.items[1]))
        if slots != len(registers):
            message = f"This BUILDQ has {slots} + but {counted(len(registers), 'register')}."
            self.report(form, "arguments", message, advice)
        self.check_all(registers)

    def _check_network_form(self, form: Group, arguments: Sequence[Node]) -> None:
        advice = f"Write ({form.head} RELATION VALUE RELATION VALUE ...)."
        rest = list(arguments)
        while rest:
            relation, value = name_in(rest[0]), rest[1:2]
            if relation is None or not value:
                self.report(rest[0], "arguments", "A relation and its value belong here.", advice)
                return
            if relation.text == "=" and not isinstance(value[0], Atom):
                self.report(value[0], "arguments", "A name belongs after =.", "Write = NAME.")
            elif isinstance(value[0], Group):
                self.check(value[0])
            if form.head in ("BUILD", "FINDORBUILD"):
                self.relations_built.append(relation.text.removesuffix("-"))
            elif relation.text != "=":
                self.relations_read.append(relation)
            del rest[:2]

    def check_relations(self, built: Spellings) -> None:
        """A relation may come from a saved network, so only a near miss is worth a warning."""
        for atom in self.relations_read:
            name = atom.text.removesuffix("-")
            if name not in built and len(name) > 2 and (near := nearest(name, built)):
                message, advice = f"Nothing builds an arc {name}.", did_you_mean(near)
                self.report(atom, "unknown-relation", message, advice, severity="warning")
