"""Networks with registers: a test and a list of actions follow Initial, Final and each arc."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from snopar.engines.atn.arcs import Arc
from snopar.languages.lisp.values import NIL, T, Value
from snopar.lexicon.entries import Entry
from snopar.notations.lisp.checker import is_variable
from snopar.notations.lisp.translation import PlainLisp
from snopar.notations.rtn.augmented import Builder, Shown
from snopar.notations.rtn.reader import JUMP, Abbreviation, Network, Part, RtnFile
from snopar.text.sexpr import Atom, Group, Node, atoms_in, written
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean
from snopar.text.words import Spellings, fold

_HOLD = "hold"
_SETTERS = {
    "SETQ": "(setq REGISTER FORM)",
    "SETF": "(setf REGISTER FORM)",
    "SET!": "(set! REGISTER FORM)",
    "PUSH": "(push FORM REGISTER)",
    "POP": "(pop REGISTER)",
}


class RegisterForms(PlainLisp):
    """The tests and actions of one file. A bare name is a register of the network in hand."""

    help_topic = "rtn"

    def __init__(self, source: Source, constants: Mapping[str, Node]) -> None:
        super().__init__(source, constants)
        self.star_has_value = False
        self.declared = Spellings([])
        self.set: list[Atom] = []
        self.read: list[Atom] = []

    def special_names(self) -> Iterable[str]:
        return _SETTERS

    def check_symbol(self, atom: Atom) -> None:
        if atom.text in self.declared or fold(atom.text) in ("star", _HOLD):
            self.other_variable(atom)
        else:
            super().check_symbol(atom)

    def other_variable(self, atom: Atom) -> None:
        if fold(atom.text) != "star":
            self.read.append(atom)
            self.means(atom, "GETR", atom.text)
        elif self.star_has_value:
            self.means(atom, "GETR", "*")
        else:
            self.means(atom, "QUOTE", NIL)

    def check_special(self, form: Group) -> bool:
        head, parts = form.head, form.items[1:]
        if head not in _SETTERS:
            return False
        names = parts[-1:] if head in ("PUSH", "POP") else parts[::2]
        atoms = [name for name in names if isinstance(name, Atom) and is_variable(name)]
        size = 1 if head == "POP" else 2 * len(atoms)
        if not atoms or len(parts) != size or any(fold(a.text) in ("star", "*") for a in atoms):
            self.report(form, "arguments", "This has the wrong parts.", f"Write {_SETTERS[head]}.")
            return True
        self.set += atoms
        name = atoms[0].text
        if head == "PUSH":
            self.means(form, "SETR", name, ("CONS", self.translated(parts[0]), ("GETR", name)))
        elif head == "POP":
            rest = ("SETR", name, ("CDR", ("GETR", name)))
            self.means(form, "PROG1", ("CAR", ("GETR", name)), rest)
        else:
            pairs = zip(atoms, parts[1::2], strict=True)
            steps = [("SETR", atom.text, self.translated(value)) for atom, value in pairs]
            whole: tuple[Value, ...] = ("PROGN", *steps) if steps[1:] else steps[0]
            self.means(form, *whole)
        return True

    def actions(self, part: Part) -> list[Value]:
        first = part.actions[0] if part.actions else None
        name = first.text.upper() if isinstance(first, Atom) and len(part.actions) > 1 else ""
        if (name in _SETTERS or name in self.functions) and name not in self.declared:
            whole = part.form.items[-1]
            advice = "Put another pair of brackets round it, as in ((setq subj star))."
            wrapped = f"({self.source.text[whole.start : whole.end]})"
            self.report(whole, "bracket", "Actions go in a list.", advice, choices=[wrapped])
            return []
        return [self.translated(action) for action in part.actions]

    def check_registers(self, network: Network) -> None:
        """Report names that are not declared, which the book would take for global variables."""
        known = Spellings([*self.declared, _HOLD])
        were_set = Spellings(atom.text for atom in self.set)
        first_uses = {fold(atom.text): atom for atom in [*self.set, *self.read][::-1]}
        for atom in (each for each in first_uses.values() if each.text not in known):
            message = f"{atom.text} is not among the Registers of {network.name.text}."
            if atom.text not in were_set:
                near = self.near(atom, [*known, *were_set, "star"])
                advice = f"Declare it there. To mean the word itself, quote it: '{atom.text}."
                advice, choices = did_you_mean(near, advice), [*near, f"'{atom.text}"]
                self.report(atom, "unknown-variable", message, advice, choices=choices)
            elif fold(atom.text) in self.constants:
                advice = "Add it there. Of global variables, arcs can set only hold."
                self.report(atom, "unknown-variable", message, advice)
            elif network.registers is not None:
                near = self.near(atom, known)
                advice = "Add it there. It is taken as one of them, and not as a global variable."
                self.warn(atom, "unknown-variable", message, did_you_mean(near, advice), near)


class RegisterBuilder(Builder):
    """`hold` is one variable for all levels, so each call sends it down and lifts it back."""

    def __init__(
        self,
        networks: Mapping[str, Network],
        abbreviations: Sequence[Abbreviation],
        forms: Mapping[RtnFile, RegisterForms],
    ) -> None:
        super().__init__(networks, abbreviations)
        self.forms = forms
        parts = (part for network in networks.values() for part in network.parts)
        self.shares_hold = any(_mentions_hold(form) for part in parts for form in part.actions)

    def entries(self, abbreviation: Abbreviation) -> Iterator[Entry]:
        for word in abbreviation.members:
            if isinstance(word, Atom) and word.text.strip():
                line = abbreviation.file.source.place(word.start).line
                yield Entry(word.text, abbreviation.name.text, line=line, last_line=line)

    def add_network(self, network: Network) -> None:
        forms = self.forms[network.file]
        forms.declared = Spellings(atom.text for atom in network.registers or ())
        forms.set, forms.read = [], []
        super().add_network(network)
        forms.check_registers(network)
        self.registers_set += map(forms.mention, forms.set)

    def arcs(self, network: Network, part: Part, bare: Arc) -> Iterator[Shown]:
        forms, source, label = self.forms[network.file], network.file.source, part.label
        forms.star_has_value = isinstance(label, Atom) and label.text != JUMP
        test = T if part.test is None else forms.translated(part.test)
        actions = forms.actions(part)
        test_text = "" if part.test is None else written(source, part.test)
        text = " ".join(written(source, action) for action in part.actions)
        for arc in self.readings(label, bare) if isinstance(label, Atom) else [bare]:
            if arc.kind == "POP":
                arc = self._returning(arc._replace(test=test), part, actions)
            elif arc.kind == "PUSH":
                before = (("SENDR", _HOLD),) if self.shares_hold else ()
                arc = arc._replace(before=before, test_on_return=test, actions=tuple(actions))
            else:
                arc = arc._replace(test=test, actions=tuple(actions))
            yield arc, test_text, text

    def _returning(self, arc: Arc, part: Part, actions: list[Value]) -> Arc:
        """The POP arc of a Final clause, whose last action gives the value."""
        *earlier, value = actions or [NIL]
        lift = ("LIFTR", _HOLD)
        if self.shares_hold and actions and _mentions_hold(part.actions[-1]):
            value = ("PROG1", value, lift)
        elif self.shares_hold:
            earlier.append(lift)
        return arc._replace(actions=tuple(earlier), form=value)


def _mentions_hold(node: Node) -> bool:
    return any(fold(atom.text) == _HOLD for atom in atoms_in(node))
