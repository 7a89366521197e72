"""Checking the tests, actions and forms on an arc, and noting the names that they use."""

import re
from collections.abc import Iterable, Iterator, Sequence

from snopar.engines.atn.functions import FUNCTIONS, QUOTING, SETTERS
from snopar.engines.atn.network_forms import NETWORK_FORMS
from snopar.languages.lisp.functions import CONTROL
from snopar.notations.lisp.checker import is_name, name_in
from snopar.notations.lisp.programs import bindings_in, constant_in
from snopar.notations.woods import variants
from snopar.parsing.outline import Mention
from snopar.text.display import counted
from snopar.text.sexpr import COMMENT, Atom, Group, Node, atoms_in
from snopar.text.source import Source
from snopar.text.words import fold

_SWITCH = re.compile(r"(?:[\w-]*::?)?\*[\w-]+\*")
_BINDING = re.compile(r"(?<![^\s(])(?:#|=\s+)([^\s()]+)")
_ON_THE_NETWORK = frozenset(["GETA", "WRDIZE", "WORDIZE", "VERBIZE", *NETWORK_FORMS])
_OWN = _ON_THE_NETWORK | {"GETR", "NULLR", "GETF", "GETP", *SETTERS}
_OWN |= {"BUILDQ", "EVAL", "^", "TO", "JUMP", "SETQ", "SETF"}
_ARCS_AND_TESTS = ("CAT", "WRD", "MEM")
_ONLY_VALUES = ("BUILDQ", *_ARCS_AND_TESTS)
_WITH_EFFECTS = {*QUOTING, *NETWORK_FORMS, "EVAL", "SETQ", "SETF", "TERPRI"}
_WITH_EFFECTS |= {
    name for name, function in FUNCTIONS.items() if function.changes not in ("", "fault")
}


def sets_switches(form: Node) -> bool:
    """Whether a form only sets another interpreter's switches, such as *PARSE-TREES*."""
    bindings = bindings_in(form)
    return bool(bindings) and all(
        _SWITCH.fullmatch(name.text) and constant_in(value) for name, value in bindings
    )


class WoodsForms(variants.Variants):
    functions = FUNCTIONS
    help_topic = "woods"

    def __init__(self, source: Source, held_classes: Sequence[str]) -> None:
        super().__init__(source, held_classes)
        self.uses_network = False
        self.sends = 0  # How many SENDR actions have been met.
        self.set_atoms: list[Atom] = []
        self.read_atoms: list[Atom] = []
        self.feature_atoms: list[Atom] = []
        self.variables_read: dict[str, Atom] = {}  # The first use of each *NAME.
        self.relations_built: list[str] = []
        self.relations_read: list[Atom] = []

    def mentions(self, atoms: Iterable[Atom]) -> Iterator[Mention]:
        """Where registers are named, but for LEX, which always has a value."""
        return (self.mention(atom) for atom in atoms if atom.text.upper() != "LEX")

    def variables_bound(self) -> list[str]:
        """The names bound by # or =, found in the text since a form for EVAL may bind one."""
        return _BINDING.findall(re.sub(COMMENT, " ", self.source.plain))

    def special_names(self) -> Iterable[str]:
        return ["BUILDQ", "EVAL", "TO", "JUMP", *QUOTING, *NETWORK_FORMS]

    def check_symbol(self, atom: Atom) -> None:
        mark = atom.text[0]
        if mark not in "*%#:`,":
            self.read_atoms.append(atom)
        elif mark in "`," or atom.text.startswith("#'"):
            message = f"The Lisp mark {mark} cannot stand here."
            self.report(atom, "lisp", message, "Build a structure with BUILDQ.")
        elif mark == "*" and atom.text != "*":
            self.variables_read.setdefault(fold(atom.text), atom)

    def check_special(self, form: Group) -> bool:
        head = form.head
        if head == "QUOTE" and self.source.plain[form.start + 1 : form.end].isalnum():
            return True  # A large grammar has thousands of quoted words, and these have no slip.
        if head in variants.HEADS and self.check_variant(form):
            return True
        if head == "AGREE" and head not in self.defined:
            advice = "Compare features with EQ, or with OVERLAP if they may have several values."
            self.report(
                form.items[0], "unknown-function", "An ATN has no AGREE of its own.", advice
            )
            return True
        if head in _ARCS_AND_TESTS:
            advice = f"Look for a missing ) before it. As a test, it is written ({head} NAME)."
            self.report(form.items[0], "syntax", f"This {head} arc is inside another arc.", advice)
            return True
        if head not in _OWN:
            return False
        arguments = form.items[1:]
        self._note_names(head, arguments)
        if head in FUNCTIONS:
            return False
        if head == "BUILDQ":
            self._check_buildq(form)
        elif head in NETWORK_FORMS:
            self._check_network_form(form, arguments)
        elif head in QUOTING:
            if len(arguments) < 2 or not is_name(arguments[0]):
                message = f"{head} takes a register and a value."
                self.report(form, "arguments", message, f"Write ({head} REGISTER VALUE).")
        elif head in ("EVAL", "^"):
            if len(arguments) != 1:
                self.report(form, "arguments", f"{head} takes one form.", f"Write ({head} FORM).")
            self.check_all(arguments)
        elif head in ("TO", "JUMP"):
            advice = "Make it the last thing in the arc, or look for a missing ) before it."
            self.report(form, "ending", f"({head} ...) cannot stand here.", advice)
        elif sets_switches(form):
            self.means(form, "PROGN", self.value(arguments[-1]))
        else:
            setr = "SETR" if form.items[0][0] == head else "setr"
            message, advice = f"{head} sets Lisp's own variables.", "Set a register with SETR."
            self.report(form.items[0], "unknown-function", message, advice, choices=[setr])
        return True

    def check_effect(self, action: Group) -> None:
        """Warn of an action with no side effect, such as a test in the wrong place."""
        head = action.head
        if head in _ARCS_AND_TESTS and len(action.items) > 3:
            return  # It has been reported as an arc.
        if head in SETTERS:
            for value in action.items[3:]:
                if isinstance(value, Group) and value.head in SETTERS:
                    message = f"This {value.head} is inside the {head} before it."
                    self.warn(value.items[0], "bracket", message, "Put a ) between the two.")
        elif (head in FUNCTIONS or head in CONTROL or head in _ONLY_VALUES) and not any(
            atom.text.upper() in _WITH_EFFECTS for atom in atoms_in(action)
        ):
            message = f"This {head} stands among the actions, where its value is not used."
            advice = "If it is a test, join it to the arc's test with AND. If not, SETR its value."
            self.warn(action.items[0], "no-effect", message, advice)

    def _note_names(self, head: str, arguments: Sequence[Node]) -> None:
        self.uses_network |= head in _ON_THE_NETWORK
        self.sends += head in ("SENDR", "SENDRQ")
        name = name_in(arguments[-1 if head == "GETP" else 0]) if arguments else None
        if name is None or name.text == "*":
            return
        if head in SETTERS and head != "HOLD":
            self.set_atoms.append(name)
        if head in ("GETR", "NULLR") or (head in ("SENDR", "LIFTR") and len(arguments) == 1):
            self.read_atoms.append(name)
        elif head == "GETF" or (head == "GETP" and name is not arguments[-1]):
            self.feature_atoms.append(name)
        elif head == "GETA":
            self.relations_read.append(name)

    def _check_buildq(self, form: Group) -> None:
        advice = "Each + takes the next register, as in (BUILDQ (NP + +) DET NOUN)."
        if len(form.items) < 2:
            self.report(form, "arguments", "BUILDQ has no pattern.", advice)
            return
        registers = form.items[2:]
        marks = [atom.text for atom in atoms_in(form.items[1]) if not atom.literal]
        pluses, hashes = marks.count("+"), marks.count("#")
        if len(registers) not in (pluses, pluses + hashes):
            slots = f"{pluses} +" + f" and {hashes} #" * bool(hashes)
            message = f"This BUILDQ has {slots} but {counted(len(registers), 'register')}."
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
            elif isinstance(value[0], Group) or value[0].text.startswith("*"):
                self.check(value[0])
            if form.head in ("BUILD", "FINDORBUILD"):
                self.relations_built.append(relation.text.removesuffix("-"))
            elif relation.text != "=":
                self.relations_read.append(relation)
            del rest[:2]
